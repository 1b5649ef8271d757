//! How each measure of a symbol code is worked out, and the bounds on its mean length.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::sync::Arc;

use num_bigint::BigUint;

use super::Blocks;
use crate::exact::{LogSum, Rational, Real, ratio, whole};
use crate::problem::figures::{Figures, MOST_TERMS, figures};
use crate::problem::values::*;
use crate::problem::worked::{Bound, Unit, Worked};
use crate::problem::{Solution, sums};
use crate::text::{Text, formula, msg};
use crate::theory::code::Measures;
use crate::theory::source::Source;

/// Each length with its probability: word by word, or length by length when the words are many.
fn weighted_lengths(source: &Source, lengths: &[usize]) -> Vec<(Rational, usize)> {
    if lengths.len() <= MOST_TERMS {
        return lengths.iter().enumerate().map(|(symbol, &length)| (source.probability(symbol), length)).collect();
    }
    let mut weights: BTreeMap<usize, BigUint> = BTreeMap::new();
    for (weight, &length) in source.weights.iter().zip(lengths) {
        *weights.entry(length).or_default() += weight;
    }
    weights.into_iter().map(|(length, weight)| (source.share(&weight), length)).collect()
}

fn mean_length(source: Arc<Source>, lengths: Arc<[usize]>, radix: u32) -> Worked {
    let remark = (lengths.len() > MOST_TERMS).then(msg::worked_by_length);
    let (count, given) = (lengths.len(), (source.clone(), lengths.clone()));
    let mut worked = Worked::new(formula!("Σ p·l"), move |_| {
        let terms = weighted_lengths(&source, &lengths);
        vec![Figures::sum(terms.len(), |term| figures!("{}·{}", &terms[term].0, terms[term].1))]
    });
    worked.remark = remark;
    worked
        .counting(Unit::of_radix(radix))
        .summing(count, move |symbol, _| Some(figures!("{}·{}", given.0.probability(symbol), given.1[symbol])))
}

fn variance(source: Arc<Source>, lengths: Arc<[usize]>) -> Worked {
    let (count, given) = (lengths.len(), (source.clone(), lengths.clone()));
    let term = move |symbol: usize, known: &Values| {
        Some(figures!("{}·({} − {})²", given.0.probability(symbol), given.1[symbol], known.figures(&MEAN_LENGTH)))
    };
    Worked::new(formula!("Σ p·(l − L)²"), move |known| {
        let (terms, mean) = (weighted_lengths(&source, &lengths), known.figures(&MEAN_LENGTH));
        vec![Figures::sum(terms.len(), |term| figures!("{}·({} − {})²", &terms[term].0, terms[term].1, mean.clone()))]
    })
    .summing(count, term)
}

/// H over what a symbol costs: `spent` digits, each worth log₂ radix bits.
fn efficiency(spent: &'static ValueSpec, radix: u32) -> Worked {
    let letter = Text::notation(spent.notation);
    let formula = if radix == 2 { formula!("H/{}", letter) } else { formula!("H/({}·log₂{})", letter, radix) };
    Worked::new(formula, move |known| {
        let (entropy, digits) = (known.figures(&ENTROPY), known.figures(spent));
        vec![if radix == 2 {
            figures!("{}/{}", entropy, digits)
        } else {
            figures!("{}/({}·log₂{})", entropy, digits, radix)
        }]
    })
}

impl Blocks {
    /// The mean length of a code for these blocks.
    pub fn mean_length(&self, lengths: Arc<[usize]>, radix: u32) -> Worked {
        mean_length(self.source.clone(), lengths, radix)
    }

    /// Records the way to every measure, and keeps the main ones in the brief list.
    pub(super) fn work_out_measures(&self, solution: &mut Solution, lengths: &[usize], measures: &Measures) {
        let (lengths, radix, size): (Arc<[usize]>, _, _) = (lengths.into(), solution.setting.radix, self.size);
        let unit = Unit::of_radix(radix);
        solution.presentation.work_out(&ENTROPY, sums::entropy(self.letters.clone()));
        let mut mean = self.mean_length(lengths.clone(), radix);
        if size > 1 {
            mean.remark = Some(Text::list(mean.remark.take().into_iter().chain([msg::counted_per_block(size)]), " "));
        }
        solution.presentation.work_out(&MEAN_LENGTH, mean);
        if size == 1 {
            solution.presentation.omit(&RATE);
        } else {
            let rate = move |known: &Values| vec![figures!("{}/{}", known.figures(&MEAN_LENGTH), size)];
            solution.presentation.work_out(&RATE, Worked::new(formula!("L/k"), rate).counting(unit));
        }
        solution.presentation.work_out(&EFFICIENCY, efficiency(if size == 1 { &MEAN_LENGTH } else { &RATE }, radix));
        let redundancy = |known: &Values| vec![figures!("1 − {}", known.figures(&EFFICIENCY))];
        solution.presentation.work_out(&REDUNDANCY, Worked::new(formula!("1 − η"), redundancy));
        solution.presentation.work_out(&VARIANCE, variance(self.source.clone(), lengths.clone()).named(formula!("V")));
        solution.presentation.work_out(&KRAFT_SUM, sums::kraft_sum(lengths, radix));
        solution.presentation.fold(&[&REDUNDANCY, &VARIANCE, &KRAFT_SUM]);
        self.work_out_gains(solution, measures);
    }

    /// Records the way to the gains, which are main results once the problem states their baseline.
    fn work_out_gains(&self, solution: &mut Solution, measures: &Measures) {
        let baseline = self.baseline(solution.setting.radix);
        let (before, unit) = (baseline.width() * whole(self.size), baseline.unit());
        let remark = match baseline.stated {
            Some(_) => msg::worked_stated_word(&before),
            None => msg::worked_fixed_length(self.source.len(), &measures.fixed, unit.name(&before.clone().into())),
        };
        let difference = formula!("L₀ − {}", baseline.in_own_unit(formula!("L").into()).text());
        let original = before.clone();
        let saved =
            move |known: &Values| figures!("{} − {}", &original, baseline.in_own_unit(known.figures(&MEAN_LENGTH)));
        let share = saved.clone();
        let gain = Worked::new(difference.clone(), move |known| vec![saved(known)]);
        solution.presentation.work_out(&GAIN, gain.counting(unit).remarking(remark));
        let share = move |known: &Values| vec![figures!("({})/{}", share(known), &before)];
        solution.presentation.work_out(&GAIN_RATIO, Worked::new(formula!("({})/L₀", difference), share));
        solution.presentation.fold(&[&GAIN]);
        if self.symbol_bits.is_none() {
            solution.presentation.fold(&[&GAIN_RATIO]);
        }
    }

    /// The source-coding bounds on a code of this `mean` length. `slack` is the 1 of H + 1.
    pub(super) fn bounds(&self, mean: &Rational, radix: u32, slack: usize) -> Bound {
        let (rate, slack) = (mean / whole(self.size), ratio(slack, self.size));
        let digit = LogSum::log2(&whole(radix));
        let lower = Real::quotient(&self.entropy, &digit);
        let upper = Real::quotient(&self.entropy.plus(&digit.times(&slack)), &digit);
        let (above, below) = (lower.compare(&rate).is_le(), upper.compare(&rate) == Ordering::Greater);
        let floor = if radix == 2 { formula!("H") } else { formula!("H/log₂{}", radix) };
        let (spent, margin) = match self.size {
            1 => (formula!("L"), slack.into()),
            size => (formula!("R"), formula!("{}/{}", slack * whole(size), size)),
        };
        let (first, second) = (if above { "≤" } else { ">" }, if below { "<" } else { "≥" });
        Bound {
            title: msg::worked_bounds(),
            claim: formula!("{} ≤ {} < {} + {}", floor.clone(), spent, floor, margin),
            holds: above && below,
            figures: figures!("{} {} {} {} {}", lower, Text::from(first), rate, Text::from(second), upper).text(),
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::formulas::Solve;
    use crate::testing::{english, problem};

    fn notes(method: &str, keys: &[(&str, &str)]) -> String {
        problem(method, keys).solve().unwrap().commentary.notes.iter().map(english).collect()
    }

    #[test]
    fn a_formula_is_told_that_lengths_are_per_block() {
        for (method, ratio) in [("huffman", "x = L/H"), ("sfe", "x = mean_length - H"), ("compare", "x = fano/H")] {
            let with_block = |size| notes(method, &[("source", "0.9 0.1"), ("block", size), ("let", ratio)]);
            assert!(with_block("3").contains("write L/3"), "{method}");
            assert!(!with_block("1").contains("per block"), "{method}");
        }
    }

    #[test]
    fn the_mean_length_of_blocks_says_what_it_counts() {
        let remark = |size| {
            let solution = problem("huffman", &[("source", "0.9 0.1"), ("block", size)]).solve().unwrap();
            solution.presentation.worked("mean_length").unwrap().remark.as_ref().map(english)
        };
        assert!(remark("2").unwrap().contains("per block of 2 symbols"));
        assert_eq!(remark("1"), None);
    }

    #[test]
    fn a_bound_that_fails_names_the_hypothesis_that_is_missing() {
        assert!(notes("shannon", &[("source", "a=1")]).contains("no symbol is certain"));
        assert!(notes("fixed", &[("source", "0.98 0.01 0.01")]).contains("not for every code"));
        assert!(!notes("shannon", &[("source", "0.98 0.01 0.01")]).contains("theorem"));
    }

    #[test]
    fn the_measures_of_an_ambiguous_code_come_with_a_warning() {
        let of_code = |code| notes("classify", &[("code", code), ("source", "1 1 1")]);
        assert!(of_code("0 1 01").contains("may exceed 100"));
        assert_eq!(of_code("0 01 11"), "");
    }
}
