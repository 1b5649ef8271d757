//! A symbol code over a whole text: the counts, the total length, and how far and how deep the code goes.

use std::sync::Arc;

use num_bigint::BigUint;
use num_traits::CheckedDiv;

use super::Blocks;
use super::coded_stream::SAVED_LENGTH;
use crate::exact::{self, LogSum, Rational, Real, whole};
use crate::problem::Solution;
use crate::problem::figures::{Figures, figures};
use crate::problem::sizes::{Baseline, Coded, Compression};
use crate::problem::values::*;
use crate::problem::worked::{Unit, Worked};
use crate::text::{Text, formula, msg};
use crate::theory::code::cost;

/// The numbers of a list that a student gave.
fn numbers(list: &Value) -> Option<Vec<Rational>> {
    list.items().into_iter().map(Value::fraction).collect()
}

impl Blocks {
    /// What the gains of a code in `radix` are measured from.
    pub(crate) fn baseline(&self, radix: u32) -> Baseline {
        Baseline::of_blocks(self.letters.len(), self.size, self.source.len(), radix).stating(self.symbol_bits)
    }

    /// How often each letter occurs, if the source was given by counts.
    fn counts(&self) -> Option<Vec<BigUint>> {
        let total = self.counted.as_ref()?;
        if *total == self.letters.total {
            return Some(self.letters.weights.clone());
        }
        Some(self.letters.weights.iter().map(|weight| weight * total / &self.letters.total).collect())
    }

    /// Σ count·length. Blocks have no counts of their own.
    pub(crate) fn total_length(&self, lengths: &[usize]) -> Option<BigUint> {
        Some(cost(&self.counts().filter(|_| self.size == 1)?, lengths))
    }

    /// The bits per letter that a code of this `mean` length spends above the entropy.
    pub(crate) fn excess(&self, mean: &Rational, radix: u32) -> LogSum {
        LogSum::log2(&whole(radix)).times(&(mean / whole(self.size))).minus(&self.entropy)
    }

    /// Adds the excess and the height and, for a source of counts, those counts and the total length.
    pub(super) fn put_totals(&self, solution: &mut Solution, lengths: &[usize], mean: &Rational) {
        self.put_excess(solution, mean);
        put_height(solution, lengths);
        let per_symbol = Coded::PerSymbol(if self.size == 1 { &MEAN_LENGTH } else { &RATE });
        let has_total = self.counted.is_some() && self.size == 1;
        let coded = if has_total { Coded::Total(&TOTAL_LENGTH) } else { per_symbol };
        solution.compression =
            Some(Compression::new(self.baseline(solution.setting.radix), self.counted.clone(), coded));
        let Some(counts) = self.counts() else { return };
        solution.put(&COUNTS, Value::by_symbol(&self.letters.symbols, counts.iter().cloned().map(Value::count)));
        if has_total {
            put_total_length(solution, counts, lengths.into());
        }
    }

    /// Measures the sizes on a message of `blocks` blocks, rather than on the counts.
    pub(crate) fn measure_message(&self, solution: &mut Solution, blocks: usize) {
        let (baseline, symbols) = (self.baseline(solution.setting.radix), blocks * self.size);
        if solution.value(SAVED_LENGTH.name).is_some() {
            solution.commentary.notes.push(msg::original_is_of_message());
            solution.pitfalls.derivations.retain(|way| !way.inputs.contains(&ORIGINAL_LENGTH.name));
        }
        let rate_of = |spec: &ValueSpec| solution.value(spec.name).and_then(Value::fraction);
        let of_message = rate_of(&ENCODED_LENGTH).and_then(|length| length.checked_div(&whole(symbols)));
        if let Some((of_source, of_message)) = rate_of(&RATE).zip(of_message) {
            let (ratio, gain) = (baseline.ratio(&of_source), baseline.gain_ratio(&of_message));
            solution
                .pitfalls
                .rival_value(&COMPRESSION_RATIO, msg::rival_of_source(), move || Some(ratio.clone().into()));
            solution.pitfalls.rival_value(&GAIN_RATIO, msg::rival_of_message(), move || Some(gain.clone().into()));
        }
        solution.compression = Some(Compression::new(baseline, Some(symbols.into()), Coded::Total(&ENCODED_LENGTH)));
    }

    fn put_excess(&self, solution: &mut Solution, mean: &Rational) {
        let (radix, spent) = (solution.setting.radix, if self.size == 1 { &MEAN_LENGTH } else { &RATE });
        solution.put(&EXCESS, self.excess(mean, radix));
        solution.presentation.fold(&[&EXCESS]);
        let in_bits = move |digits: Figures| if radix == 2 { digits } else { figures!("{}·log₂{}", digits, radix) };
        let formula = formula!("{} − H", in_bits(Text::notation(spent.notation).into()).text());
        let difference =
            move |known: &Values| vec![figures!("{} − {}", in_bits(known.figures(spent)), known.figures(&ENTROPY))];
        solution.presentation.work_out(&EXCESS, Worked::new(formula, difference));
        solution.pitfalls.formula(&EXCESS, &[&ENTROPY, &RATE], move |given| {
            Some(Real::from(LogSum::log2(&whole(radix)).times(&given[1])).approximation()? - &given[0])
        });
        let opposite = self.excess(mean, radix).times(&whole(-1));
        solution.pitfalls.slip(&EXCESS, msg::slip_excess_sign(), move || Some(opposite.clone().into()));
        let (entropy, rate) = (self.entropy.clone(), LogSum::from(mean / whole(self.size)));
        solution.pitfalls.slip(&EXCESS, msg::slip_radix(), move || Some(rate.minus(&entropy).into()));
    }
}

/// Measures the sizes on a message of `symbols` symbols, for a code of `words` words that comes without a source.
pub(crate) fn measure_without_source(solution: &mut Solution, words: usize, symbols: usize) {
    let baseline = Baseline::of_blocks(words, 1, words, solution.setting.radix);
    solution.compression = Some(Compression::new(baseline, Some(symbols.into()), Coded::Total(&ENCODED_LENGTH)));
}

/// Adds the length of the longest word.
pub(crate) fn put_height(solution: &mut Solution, lengths: &[usize]) {
    let height = lengths.iter().copied().max().unwrap_or(0);
    solution.put(&HEIGHT, height);
    solution.presentation.fold(&[&HEIGHT]);
    solution.presentation.work_out(&HEIGHT, Worked::in_words(msg::define_height()));
    solution
        .pitfalls
        .derive(&HEIGHT, &[&LENGTHS], |given| numbers(&given[0])?.into_iter().max_by(exact::compare).map(Value::from));
    solution.pitfalls.slip(&HEIGHT, msg::slip_levels_not_branches(), move || Some((height + 1).into()));
}

fn put_total_length(solution: &mut Solution, counts: Vec<BigUint>, lengths: Arc<[usize]>) {
    let symbols = whole(counts.iter().sum::<BigUint>());
    solution.put(&TOTAL_LENGTH, Value::count(cost(&counts, &lengths)));
    let once_each: usize = lengths.iter().sum();
    solution.pitfalls.slip(&TOTAL_LENGTH, msg::slip_each_word_once(), move || Some(once_each.into()));

    solution.pitfalls.derive(&TOTAL_LENGTH, &[&COUNTS, &LENGTHS], |given| {
        let (counts, lengths) = (numbers(&given[0])?, numbers(&given[1])?);
        Some(counts.iter().zip(lengths).map(|(count, length)| count * length).sum::<Rational>().into())
    });
    let count = symbols.clone();
    solution.pitfalls.formula(&TOTAL_LENGTH, &[&MEAN_LENGTH], move |mean| Some(&mean[0] * &count));
    solution.pitfalls.formula(&MEAN_LENGTH, &[&TOTAL_LENGTH], move |total| total[0].checked_div(&symbols));
    solution.pitfalls.derive(&MEAN_LENGTH, &[&TOTAL_LENGTH, &COUNTS], |given| {
        given[0].fraction()?.checked_div(&numbers(&given[1])?.into_iter().sum()).map(Value::from)
    });

    let worked = Worked::new(formula!("Σ n(x)·l(x)"), move |_| {
        vec![Figures::sum(counts.len(), |term| figures!("{}·{}", Figures::count(counts[term].clone()), lengths[term]))]
    });
    let worked = worked.named(formula!("B")).remarking(msg::worked_counts());
    solution.presentation.work_out(&TOTAL_LENGTH, worked.counting(Unit::of_radix(solution.setting.radix)));
}
