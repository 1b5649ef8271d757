//! How the measures of a code follow from one another, and how students get them wrong.

use std::sync::LazyLock;

use num_traits::{CheckedDiv, One};

use super::Blocks;
use crate::exact::{LogSum, Rational, Real, whole};
use crate::methods::shared::entropy_slips;
use crate::problem::values::*;
use crate::problem::{Solution, ratios};
use crate::text::msg;
use crate::theory::code::{Measures, kraft_sum};
use crate::theory::source::Source;

/// The measures of the lengths that a student gave.
fn measured(source: &Source, lengths: &Value, radix: u32) -> Option<Measures> {
    let length = |item: &Value| usize::try_from(item.fraction()?.to_integer()).ok();
    let lengths: Vec<usize> = lengths.items().into_iter().map(length).collect::<Option<_>>()?;
    let is_plausible = lengths.iter().all(|&length| length <= crate::limits::Limit::CodeLength.max());
    (is_plausible && lengths.len() == source.len()).then(|| Measures::new(source, &lengths, radix))
}

impl Blocks {
    /// Records the formulas that lead from the lengths and the entropy to every measure.
    pub(super) fn put_derivations(&self, solution: &mut Solution) {
        let (size, radix) = (self.size, solution.setting.radix);
        let source = self.source.clone();
        solution
            .pitfalls
            .derive(&MEAN_LENGTH, &[&LENGTHS], move |given| Some(measured(&source, &given[0], radix)?.mean.into()));
        let source = self.source.clone();
        solution
            .pitfalls
            .derive(&KRAFT_SUM, &[&LENGTHS], move |given| Some(measured(&source, &given[0], radix)?.kraft.into()));
        // Σ p·l² − L² and Σ p·(l − L)² part ways once L is rounded.
        let variances: [fn(&Measures, &Rational) -> Rational; 2] = [
            |exact, mean| &exact.variance + &exact.mean * &exact.mean - mean * mean,
            |exact, mean| &exact.variance + (&exact.mean - mean) * (&exact.mean - mean),
        ];
        for variance in variances {
            let source = self.source.clone();
            solution.pitfalls.derive(&VARIANCE, &[&LENGTHS, &MEAN_LENGTH], move |given| {
                Some(variance(&measured(&source, &given[0], radix)?, &given[1].fraction()?).into())
            });
        }
        let digit = move || Real::from(LogSum::log2(&whole(radix))).approximation();
        solution.pitfalls.formula(&RATE, &[&MEAN_LENGTH], move |mean| Some(&mean[0] / whole(size)));
        solution
            .pitfalls
            .formula(&EFFICIENCY, &[&ENTROPY, &RATE], move |given| given[0].checked_div(&(&given[1] * digit()?)));
        solution.pitfalls.formula(&REDUNDANCY, &[&EFFICIENCY], |efficiency| Some(Rational::one() - &efficiency[0]));
        // A redundancy that is given in bits, as L − H, is read as a share with the exact entropy.
        let entropy = Real::from(self.entropy.clone());
        let exact = LazyLock::new(move || entropy.approximation());
        solution.pitfalls.formula(&REDUNDANCY, &[&ENTROPY, &RATE], move |given| {
            let excess = &given[1] * digit()? - &given[0];
            excess.checked_div(&(&excess + exact.as_ref()?))
        });
        let baseline = self.baseline(radix);
        let before = baseline.width() * whole(size);
        solution.pitfalls.formula(&GAIN_RATIO, &[&GAIN], move |gain| Some(&gain[0] / &before));
        solution.pitfalls.derive(&GAIN, &[&MEAN_LENGTH], move |mean| {
            Some(baseline.gain(&(mean[0].fraction()? / whole(size))).times(&whole(size)).into())
        });
    }

    /// Records the slips that students make on the measures of these lengths.
    pub(super) fn put_slips(&self, solution: &mut Solution, lengths: &[usize], measures: &Measures) {
        let (radix, rate) = (solution.setting.radix, &measures.mean / whole(self.size));

        let fractions = [
            (&VARIANCE, msg::slip_no_square_of_mean(), &measures.variance + &measures.mean * &measures.mean),
            (&RATE, msg::slip_per_block(), measures.mean.clone()),
        ];
        for (target, feedback, value) in fractions {
            solution.pitfalls.slip(target, feedback, move || Some((&value).into()));
        }
        let baseline = self.baseline(radix);
        let (saved, coded) = (baseline.gain(&rate), baseline.worth(&rate));
        solution
            .pitfalls
            .slip(&GAIN_RATIO, msg::slip_share_of_coded(), move || Some(Real::quotient(&saved, &coded).into()));
        let binary = lengths.to_vec();
        solution.pitfalls.slip(&KRAFT_SUM, msg::slip_binary_kraft(), move || Some(kraft_sum(&binary, 2).into()));
        entropy_slips::record(solution, &ENTROPY, self.letters.clone());
        let (entropy, per_digit) = (self.entropy.clone(), rate.recip());
        solution.pitfalls.slip(&EFFICIENCY, msg::slip_radix(), move || Some(entropy.times(&per_digit).into()));
        let (entropy, per_word) = (self.entropy.clone(), measures.mean.recip());
        solution
            .pitfalls
            .slip(&EFFICIENCY, msg::slip_letter_over_block(), move || Some(entropy.times(&per_word).into()));

        let (entropy, most) = (self.entropy.clone(), LogSum::log2(&whole(self.letters.len())));
        solution.pitfalls.slip(&EFFICIENCY, msg::slip_source_efficiency(), move || {
            most.sign().is_gt().then(|| Real::quotient(&entropy, &most).into())
        });
    }

    /// Declares the other definitions that courses give of the measures.
    pub(super) fn put_rivals(&self, solution: &mut Solution, measures: &Measures) {
        let (radix, size) = (solution.setting.radix, whole(self.size));
        let (digit, rate) = (LogSum::log2(&whole(radix)), &measures.mean / &size);
        let (entropy, spent) = (self.entropy.clone(), digit.times(&rate));
        solution.pitfalls.rival_value(&REDUNDANCY, msg::rival_difference(), move || Some(spent.minus(&entropy).into()));
        if radix > 2 {
            let entropy = self.entropy.clone();
            solution
                .pitfalls
                .rival_value(&ENTROPY, msg::rival_digits(radix), move || Some(Real::quotient(&entropy, &digit).into()));
        }
        let baseline = self.baseline(radix);
        for other in baseline.others() {
            let saved = other.baseline.gain(&rate).times(&size);
            solution.pitfalls.rival_value(&GAIN, other.name, move || Some(saved.clone().into()));
        }
        ratios::rival_ratings(solution, &GAIN_RATIO, &baseline, &rate);
        if self.size > 1 {
            let entropy = self.entropy.clone();
            solution.pitfalls.rival_value(&ENTROPY, msg::rival_per_block(), move || Some(entropy.times(&size).into()));
            let excess =
                LogSum::log2(&whole(solution.setting.radix)).times(&rate).minus(&self.entropy).times(&whole(self.size));
            solution.pitfalls.rival_value(&EXCESS, msg::rival_excess_per_block(), move || Some(excess.clone().into()));
            solution.pitfalls.rival_value(&MEAN_LENGTH, msg::rival_per_symbol(), move || Some((&rate).into()));
        }
    }
}
