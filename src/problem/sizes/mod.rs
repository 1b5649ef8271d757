//! Sizes before and after coding, and the baseline that every gain is measured from.
//!
//! "Compressed by 60 %" means nothing until the size of an uncoded symbol is known. The course takes the
//! shortest fixed-length code; many sheets take a byte, which the key `symbol_bits` states.

mod baseline;
mod pitfalls;
#[cfg(test)]
mod tests;

pub(crate) use baseline::Baseline;
use num_bigint::BigUint;
use num_traits::CheckedDiv;

use super::keys::SYMBOL_BITS;
use super::results::worked::{Worked, figures};
use super::values::{COMPRESSION_RATIO, GAIN, GAIN_RATIO, ORIGINAL_LENGTH, Value, ValueSpec};
use super::{Problem, Solution};
use crate::exact::{Rational, whole, width_for};
use crate::input::{Error, Result, number};
use crate::limits::Limit;
use crate::text::{Text, formula, msg};

/// What a method has coded. [`Problem::solve`] makes the sizes and the ratios of it.
pub(crate) struct Compression {
    baseline: Baseline,
    /// How many symbols there are, if a message or counts tell.
    symbols: Option<BigUint>,
    coded: Coded,
    /// The way to the coded size, for a method whose main results are its sizes.
    counted: Option<Worked>,
}

/// The value that holds the size after coding.
#[derive(Clone, Copy)]
pub(crate) enum Coded {
    /// That of all the symbols.
    Total(&'static ValueSpec),
    /// That of one symbol, on average.
    PerSymbol(&'static ValueSpec),
}

impl Coded {
    fn spec(self) -> &'static ValueSpec {
        let (Coded::Total(spec) | Coded::PerSymbol(spec)) = self;
        spec
    }
}

impl Compression {
    /// A binary coding of `symbols` symbols, which take `width` bits each unless the problem states otherwise.
    pub fn of_message(symbols: usize, width: usize, coded: &'static ValueSpec) -> Compression {
        Compression::new(Baseline::binary(width), Some(symbols.into()), Coded::Total(coded))
    }

    /// Any coding.
    pub fn new(baseline: Baseline, symbols: Option<BigUint>, coded: Coded) -> Compression {
        Compression { baseline, symbols, coded, counted: None }
    }

    /// The same with its sizes among the main results; `counted` leads to the coded one.
    pub fn in_sight(self, counted: Worked) -> Compression {
        Compression { counted: Some(counted), ..self }
    }

    /// How many symbols the coded size is that of.
    fn symbols_coded(&self) -> Rational {
        match (self.coded, &self.symbols) {
            (Coded::Total(_), Some(symbols)) => whole(symbols.clone()),
            _ => whole(1),
        }
    }
}

impl Problem {
    /// The size of an uncoded symbol, if the problem states it.
    pub(crate) fn symbol_bits(&self) -> Result<Option<usize>> {
        self.optional(&SYMBOL_BITS, |text| {
            number::bounded(text.trim().trim_end_matches("bits").trim_end_matches("bit"), 1, Limit::CodeLength)
        })
    }

    /// The bits of a symbol that a coder sends as it is, among `letters`.
    pub(crate) fn literal_bits(&self, letters: usize) -> Result<usize> {
        let least = width_for(letters, 2);
        match self.symbol_bits()? {
            Some(bits) if bits < least => {
                Err(Error::from(msg::too_few_symbol_bits(letters, least)).in_key(SYMBOL_BITS.name))
            }
            stated => Ok(stated.unwrap_or(least)),
        }
    }
}

impl Solution {
    /// Adds the size before coding and the ratios, from what the method has left in `compression`.
    pub fn put_compression(&mut self, problem: &Problem) -> Result<()> {
        let Some(mut compression) = self.compression.take() else { return Ok(()) };
        compression.baseline.stated = problem.symbol_bits()?;
        let coded = compression.coded.spec();
        let Some(size) = self.value(coded.name).and_then(Value::fraction) else { return Ok(()) };
        let counted = compression.counted.take();
        let (is_main, baseline) = (counted.is_some(), compression.baseline.clone());
        let Some(rate) = size.checked_div(&compression.symbols_coded()) else { return Ok(()) };
        self.symbol_bits = baseline.stated;

        self.put_original(&compression);
        counted.into_iter().for_each(|counted| self.work_out(coded, counted));
        self.put(&COMPRESSION_RATIO, baseline.ratio(&rate));
        self.work_out(&COMPRESSION_RATIO, worked_ratio(&compression));
        let has_own_gain = self.value(GAIN_RATIO.name).is_some();
        if !has_own_gain {
            self.put(&GAIN_RATIO, baseline.gain_ratio(&rate));
            self.work_out(&GAIN_RATIO, worked_gain(coded, is_main));
            self.put_gain_pitfalls(&compression, &rate);
        }
        self.put_ratio_pitfalls(&compression, &rate);

        if is_main {
            let original = self.value(ORIGINAL_LENGTH.name).map_or(Text::EMPTY, |original| original.text(1));
            self.headline.push(msg::bits_for_bits(size.to_string(), original));
            self.headline.push(GAIN_RATIO.brief(&baseline.gain_ratio(&rate).into()));
            // A symbol that is sent as it is grows with the baseline, and the coded size with it.
            self.rival_key(&SYMBOL_BITS, baseline::BYTE, msg::rival_bytes());
        }
        if is_main || baseline.stated.is_some() {
            self.state_convention(baseline.convention());
        }
        if baseline.stated.is_none() {
            self.keep_sizes_quiet(&compression, is_main);
        }
        Ok(())
    }

    /// Until a baseline is stated, the ratios wait for those who open the results.
    fn keep_sizes_quiet(&mut self, compression: &Compression, is_main: bool) {
        self.fold(&[&COMPRESSION_RATIO]);
        if !is_main {
            self.fold(&[&ORIGINAL_LENGTH, &GAIN_RATIO]);
        }
        // With neither message nor counts, the ratio is only the other side of the gain.
        if compression.symbols.is_none() && self.value(GAIN.name).is_some() {
            self.omit(&COMPRESSION_RATIO);
        }
    }

    fn put_original(&mut self, compression: &Compression) {
        let (Some(symbols), baseline) = (compression.symbols.clone(), &compression.baseline) else { return };
        let Some(original) = baseline.size_of(&symbols) else { return };
        self.put(&ORIGINAL_LENGTH, Value::count(original));
        let (remark, width) = (baseline.remark(Some(&symbols)), baseline.width());
        let product = move |_: &Solution| vec![figures!("{}·{}", Text::from(&symbols), Text::fraction(&width))];
        let worked = Worked::new(formula!("n·b"), product).named(formula!("B₀"));
        self.work_out(&ORIGINAL_LENGTH, worked.counting(baseline.unit()).remarking(remark));
    }

    /// Adds a convention to those that are shown.
    pub fn state_convention(&mut self, convention: Text) {
        self.convention = Some(Text::list(self.convention.take().into_iter().chain([convention]), " · "));
    }
}

/// The relative gain, from the sizes when they are in sight and the ratio is not.
fn worked_gain(coded: &'static ValueSpec, from_sizes: bool) -> Worked {
    if !from_sizes {
        return Worked::new(formula!("1 − τ"), |known| vec![figures!("1 − {}", known.figures(&COMPRESSION_RATIO))]);
    }
    Worked::new(formula!("(B₀ − B)/B₀"), move |known| {
        let original = known.figures(&ORIGINAL_LENGTH);
        vec![figures!("({} − {})/{}", original.clone(), known.figures(coded), original)]
    })
}

/// The coded size over the original one, both in bits if the baseline is.
fn worked_ratio(compression: &Compression) -> Worked {
    let (baseline, coded) = (compression.baseline.clone(), compression.coded);
    let (above, below, remark) = match coded {
        Coded::Total(spec) if spec.name == "codeword_length" => (formula!("l"), formula!("B₀"), None),
        Coded::Total(_) => (formula!("B"), formula!("B₀"), None),
        Coded::PerSymbol(spec) => (Text::notation(spec.notation), formula!("b"), Some(baseline.remark(None))),
    };
    let formula = formula!("{}/{}", baseline.in_own_unit(above.into()).text, below);
    let mut worked = Worked::new(formula, move |known| {
        let original = match coded {
            Coded::Total(_) => known.figures(&ORIGINAL_LENGTH),
            Coded::PerSymbol(_) => baseline.width().into(),
        };
        vec![figures!("{}/{}", baseline.in_own_unit(known.figures(coded.spec())), original)]
    });
    worked.remark = remark;
    worked
}
