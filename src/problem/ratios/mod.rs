//! The size before coding, and the ratios that compare it with the size after.

mod pitfalls;
#[cfg(test)]
mod tests;

use num_traits::CheckedDiv;
pub use pitfalls::rival_ratings;

use super::Problem;
use super::commentary::Convention;
use super::figures::{Writing, figures};
use super::keys::SYMBOL_BITS;
use super::sizes::{BYTE, Coded, Compression};
use super::solution::Solution;
use super::values::{COMPRESSION_RATIO, GAIN, GAIN_RATIO, ORIGINAL_LENGTH, Value, ValueSpec, Values};
use super::worked::Worked;
use crate::input::Result;
use crate::text::{Text, formula, msg};

/// Adds the size before coding and the ratios, from what the method has left in `compression`.
pub fn put_compression(solution: &mut Solution, problem: &Problem) -> Result<()> {
    let Some(mut compression) = solution.compression.take() else { return Ok(()) };
    compression.baseline.stated = problem.symbol_bits()?;
    let coded = compression.coded.spec();
    let Some(size) = solution.value(coded.name).and_then(Value::fraction) else { return Ok(()) };
    let counted = compression.counted.take();
    let (is_main, baseline) = (counted.is_some(), compression.baseline.clone());
    let Some(rate) = size.checked_div(&compression.symbols_coded()) else { return Ok(()) };
    solution.setting.symbol_bits = baseline.stated;

    put_original(solution, &compression);
    counted.into_iter().for_each(|counted| solution.presentation.work_out(coded, counted));
    solution.put(&COMPRESSION_RATIO, baseline.ratio(&rate));
    solution.presentation.work_out(&COMPRESSION_RATIO, worked_ratio(&compression));
    let has_own_gain = solution.value(GAIN_RATIO.name).is_some();
    if !has_own_gain {
        solution.put(&GAIN_RATIO, baseline.gain_ratio(&rate));
        solution.presentation.work_out(&GAIN_RATIO, worked_gain(coded, is_main));
        pitfalls::put_gain_pitfalls(solution, &compression, &rate);
    }
    pitfalls::put_ratio_pitfalls(solution, &compression, &rate);

    if is_main {
        let original = solution.value(ORIGINAL_LENGTH.name).map_or(Text::EMPTY, |original| original.text(1));
        solution.presentation.headline.push(msg::bits_for_bits(size.to_string(), original));
        solution.presentation.headline.push(GAIN_RATIO.brief(&baseline.gain_ratio(&rate).into()));
        // A symbol that is sent as it is grows with the baseline, and the coded size with it.
        solution.pitfalls.rival_key(&SYMBOL_BITS, BYTE, msg::rival_bytes());
    }
    if is_main || baseline.stated.is_some() {
        solution.commentary.state(Convention::of(&SYMBOL_BITS, baseline.convention()));
    }
    if baseline.stated.is_none() {
        keep_sizes_quiet(solution, &compression, is_main);
    }
    Ok(())
}

/// Until a baseline is stated, the ratios wait for those who open the results.
fn keep_sizes_quiet(solution: &mut Solution, compression: &Compression, is_main: bool) {
    solution.presentation.fold(&[&COMPRESSION_RATIO]);
    if !is_main {
        solution.presentation.fold(&[&ORIGINAL_LENGTH, &GAIN_RATIO]);
    }
    // With neither message nor counts, the ratio is only the other side of the gain.
    if compression.symbols.is_none() && solution.value(GAIN.name).is_some() {
        solution.presentation.omit(&COMPRESSION_RATIO);
    }
}

fn put_original(solution: &mut Solution, compression: &Compression) {
    let (Some(symbols), baseline) = (compression.symbols.clone(), &compression.baseline) else { return };
    let Some(original) = baseline.size_of(&symbols) else { return };
    solution.put(&ORIGINAL_LENGTH, Value::count(original));
    let (remark, width) = (baseline.remark(Some(&symbols)), baseline.width());
    let product = move |_: &Values| {
        vec![figures!("{}·{}", Figures::count(symbols.clone()), Figures::Number((&width).into(), Writing::Fraction))]
    };
    let worked = Worked::new(formula!("n·b"), product).named(formula!("B₀"));
    solution.presentation.work_out(&ORIGINAL_LENGTH, worked.counting(baseline.unit()).remarking(remark));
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
        Coded::Total(_) => (Text::notation(compression.letter), formula!("B₀"), None),
        Coded::PerSymbol(spec) => (Text::notation(spec.notation), formula!("b"), Some(baseline.remark(None))),
    };
    let formula = formula!("{}/{}", baseline.in_own_unit(above.into()).text(), below);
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
