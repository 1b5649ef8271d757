//! What comes out of a symbol code: its bits per second, its size for many symbols, and its share of zeros.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::CheckedDiv;

use super::Blocks;
use crate::exact::{LogSum, Rational, Real, whole};
use crate::methods::shared::stream::{self, Stream};
use crate::problem::Solution;
use crate::problem::figures::{Figures, figures};
use crate::problem::sizes::{Coded, Compression};
use crate::problem::values::*;
use crate::problem::worked::{Unit, Worked};
use crate::text::{Text, formula, msg};
use crate::theory::code::{Code, cost};

values! {
    pub BIT_RATE = "bit_rate", value_bit_rate, "", Number, define_bit_rate,
        asked(|_| msg::ask_bit_rate()).in_unit(BitsPerSecond);
    pub EXPECTED_LENGTH = "expected_length", value_expected_length, "", Number, define_expected_length,
        asked(|_| msg::ask_expected_length()).in_unit(CodeDigits);
    pub LONGEST_LENGTH = "longest_length", value_longest_length, "", Count, define_longest_length,
        asked(|_| msg::ask_longest_length()).in_unit(CodeDigits);
    pub SAVED_LENGTH = "saved_length", value_saved_length, "", Number, define_saved_length,
        asked(|problem| msg::ask_saved_length(baseline(problem))).in_unit(Uncoded);
    pub ZERO_SHARE = "zero_share", value_zero_share, "", Share, define_zero_share,
        asked(|_| msg::ask_zero_share());
}

/// The values of this file.
pub static OF_STREAM: [&ValueSpec; 5] = [&BIT_RATE, &EXPECTED_LENGTH, &LONGEST_LENGTH, &SAVED_LENGTH, &ZERO_SHARE];
/// The mean length, for a method to list with them.
pub static MEAN_LENGTH_OF_STREAM: ValueSpec = MEAN_LENGTH.leading_to(&OF_STREAM);

fn zeros(code: &Code) -> Vec<usize> {
    code.words.iter().map(|word| word.matches('0').count()).collect()
}

fn bits(digits: &Rational, radix: u32) -> LogSum {
    LogSum::log2(&whole(radix)).times(digits)
}

impl Blocks {
    /// One of [`OF_STREAM`] that the `lengths` of a code settle.
    pub(super) fn of_stream(&self, stream: &Stream, name: &str, lengths: &[usize], radix: u32) -> Option<Real> {
        let spent = || self.source.share(&cost(&self.source.weights, lengths)) / whole(self.size);
        if name == BIT_RATE.name {
            return Some(bits(&(stream.rate.as_ref()? * spent()), radix).into());
        }
        let length = stream.length.as_ref()?;
        match name {
            _ if name == EXPECTED_LENGTH.name => Some((spent() * whole(length.clone())).into()),
            _ if name == LONGEST_LENGTH.name => Some((self.words_for(length) * *lengths.iter().max()?).into()),
            _ if name == SAVED_LENGTH.name => {
                Some(self.baseline(radix).gain(&spent()).times(&whole(length.clone())).into())
            }
            _ => None,
        }
    }

    /// The words that some symbols take; an unfinished block takes one too.
    fn words_for(&self, symbols: &BigUint) -> BigUint {
        symbols.div_ceil(&self.size.into())
    }

    /// The share of zeros in what a code sends.
    pub(super) fn zero_share(&self, code: &Code) -> Option<Rational> {
        let total = |digits: &[usize]| whole(cost(&self.source.weights, digits));
        total(&zeros(code)).checked_div(&total(&code.lengths()))
    }

    /// The value that counts the digits per source symbol.
    fn spent(&self) -> &'static ValueSpec {
        if self.size == 1 { &MEAN_LENGTH } else { &RATE }
    }

    /// Adds what the source and its code come to over a stream. The measures of the code must be there.
    pub(crate) fn put_stream(&self, solution: &mut Solution, stream: &Stream, code: &Code) {
        stream.put_information(solution, &ENTROPY, &self.entropy);
        let lengths = code.lengths();
        for spec in OF_STREAM {
            if let Some(number) = self.of_stream(stream, spec.name, &lengths, code.radix) {
                solution.put(spec, number);
            }
        }
        if let Some(rate) = &stream.rate {
            self.explain_bit_rate(solution, rate.clone());
        }
        if let Some(length) = &stream.length {
            self.explain_sizes(solution, length, lengths.iter().copied().max().unwrap_or(0));
            self.explain_saving(solution, length);
            let (baseline, coded) = (self.baseline(code.radix), Coded::PerSymbol(self.spent()));
            solution.compression = Some(Compression::new(baseline, Some(length.clone()), coded));
        }
        self.put_zero_share(solution, code);
    }

    fn explain_bit_rate(&self, solution: &mut Solution, rate: Rational) {
        let (radix, spent, written) = (solution.setting.radix, self.spent(), Figures::from(&rate));
        let product = move |rate: Figures, digits: Figures| match radix {
            2 => figures!("{}·{}", rate, digits),
            _ => figures!("{}·{}·log₂{}", rate, digits, radix),
        };
        let formula = product(formula!("r").into(), Text::notation(spent.notation).into()).text();
        let worked = Worked::new(formula, move |known| vec![product(written.clone(), known.figures(spent))]);
        solution.presentation.work_out(&BIT_RATE, stream::per_second(worked, &rate));
        solution
            .pitfalls
            .derive(&BIT_RATE, &[spent], move |given| Some(bits(&(given[0].fraction()? * &rate), radix).into()));
    }

    fn explain_sizes(&self, solution: &mut Solution, length: &BigUint, height: usize) {
        let (unit, spent) = (Unit::of_radix(solution.setting.radix), self.spent());
        let (written, symbols) = (Figures::count(length.clone()), whole(length.clone()));
        let product = move |known: &Values| vec![figures!("{}·{}", written.clone(), known.figures(spent))];
        let worked = Worked::new(formula!("n·{}", Text::notation(spent.notation)), product);
        solution.presentation.work_out(&EXPECTED_LENGTH, worked.counting(unit));
        solution.pitfalls.formula(&EXPECTED_LENGTH, &[spent], move |spent| Some(&spent[0] * &symbols));

        let words = self.words_for(length);
        let (written, remark) = (Figures::count(words.clone()), msg::worked_longest(&words, height));
        let worked = Worked::new(formula!("w·h"), move |_| vec![figures!("{}·{}", written.clone(), height)]);
        solution.presentation.work_out(&LONGEST_LENGTH, worked.counting(unit).remarking(remark));
        solution.pitfalls.formula(&LONGEST_LENGTH, &[&HEIGHT], move |height| Some(&height[0] * whole(words.clone())));
    }

    fn explain_saving(&self, solution: &mut Solution, length: &BigUint) {
        let (baseline, spent, symbols) = (self.baseline(solution.setting.radix), self.spent(), whole(length.clone()));
        let formula = formula!("n·(b − {})", baseline.in_own_unit(Text::notation(spent.notation).into()).text());
        let (written, own) = (Figures::count(length.clone()), baseline.clone());
        let worked = Worked::new(formula, move |known| {
            vec![figures!("{}·({} − {})", written.clone(), own.width(), own.in_own_unit(known.figures(spent)))]
        });
        solution
            .presentation
            .work_out(&SAVED_LENGTH, worked.counting(baseline.unit()).remarking(baseline.remark(None)));

        let rate = solution.value(spent.name).and_then(Value::fraction);
        for other in baseline.others() {
            let (rate, symbols) = (rate.clone(), symbols.clone());
            let saved = move || Some(other.baseline.gain(rate.as_ref()?).times(&symbols).into());
            solution.pitfalls.rival_value(&SAVED_LENGTH, other.name, saved);
        }
        for (input, per) in [(spent, whole(1)), (&EXPECTED_LENGTH, symbols.clone())] {
            let (baseline, symbols) = (baseline.clone(), symbols.clone());
            solution.pitfalls.derive(&SAVED_LENGTH, &[input], move |given| {
                Some(baseline.gain(&(given[0].fraction()? / &per)).times(&symbols).into())
            });
        }
        solution.pitfalls.formula(&SAVED_LENGTH, &[&ORIGINAL_LENGTH, &EXPECTED_LENGTH], move |sizes| {
            Some(&sizes[0] - Real::from(baseline.worth(&sizes[1])).approximation()?)
        });
    }

    fn put_zero_share(&self, solution: &mut Solution, code: &Code) {
        let Some(share) = self.zero_share(code) else { return };
        solution.put_unlisted(&ZERO_SHARE, share);
        let (source, zeros) = (self.source.clone(), zeros(code));
        let in_table = whole(zeros.iter().sum::<usize>()).checked_div(&whole(code.lengths().iter().sum::<usize>()));
        solution.pitfalls.slip(&ZERO_SHARE, msg::slip_zeros_unweighted(), move || in_table.clone().map(Value::from));
        let per_word = source.share(&cost(&source.weights, &zeros));
        solution.pitfalls.formula(&ZERO_SHARE, &[&MEAN_LENGTH], move |mean| per_word.checked_div(&mean[0]));
        let worked = Worked::new(formula!("(Σ p·z)/L"), move |known| {
            let sum = Figures::sum(zeros.len(), |word| figures!("{}·{}", source.probability(word), zeros[word]));
            vec![figures!("({})/{}", sum, known.figures(&MEAN_LENGTH))]
        });
        solution.presentation.work_out(&ZERO_SHARE, worked.remarking(msg::worked_zeros()));
    }
}
