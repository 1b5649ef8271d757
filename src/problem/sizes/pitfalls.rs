//! How sizes and ratios follow from one another, and the other ways in which courses rate a coding.

use num_traits::{CheckedDiv, One};

use super::{Baseline, Coded, Compression};
use crate::exact::{self, Rational, Real, whole};
use crate::problem::Solution;
use crate::problem::values::{COMPRESSION_RATIO, GAIN_RATIO, ORIGINAL_LENGTH, Value, ValueSpec};
use crate::text::{Text, msg};

/// The three numbers that courses call a compression ratio.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Rating {
    Saved,
    Left,
    Inverse,
}

impl Rating {
    fn of(self, baseline: &Baseline, rate: &Rational) -> Option<Value> {
        Some(match self {
            Rating::Saved => baseline.gain_ratio(rate).into(),
            Rating::Left => baseline.ratio(rate).into(),
            Rating::Inverse => {
                let coded = Some(baseline.worth(rate)).filter(|coded| coded.sign().is_gt())?;
                Real::quotient(&baseline.width().into(), &coded).into()
            }
        })
    }

    fn name(self) -> Text {
        match self {
            Rating::Saved => msg::rival_share_saved(),
            Rating::Left => msg::rival_share_left(),
            Rating::Inverse => msg::rival_inverse_ratio(),
        }
    }
}

impl Solution {
    /// Declares every other rating and baseline for `target`, the relative gain or the compression ratio.
    pub fn rival_ratings(&mut self, target: &ValueSpec, baseline: &Baseline, rate: &Rational) {
        let own = if target.name == GAIN_RATIO.name { Rating::Saved } else { Rating::Left };
        let others = [Rating::Left, Rating::Saved, Rating::Inverse].into_iter().filter(|&rating| rating != own);
        let mut declare = |name, rating: Rating, baseline: &Baseline| {
            let (baseline, rate) = (baseline.clone(), rate.clone());
            self.rival_value(target, name, move || rating.of(&baseline, &rate));
        };
        others.clone().for_each(|rating| declare(rating.name(), rating, baseline));
        for other in baseline.others() {
            declare(other.name.clone(), own, &other.baseline);
            for rating in others.clone() {
                declare(msg::rival_both(other.name.clone(), rating.name()), rating, &other.baseline);
            }
        }
    }

    /// Records the wrong ways to a relative gain that is 1 − τ.
    pub fn put_gain_pitfalls(&mut self, compression: &Compression, rate: &Rational) {
        let baseline = &compression.baseline;
        self.rival_ratings(&GAIN_RATIO, baseline, rate);
        let (saved, coded) = (baseline.gain(rate), baseline.worth(rate));
        self.slip(&GAIN_RATIO, msg::slip_share_of_coded(), move || {
            coded.sign().is_gt().then(|| Real::quotient(&saved, &coded).into())
        });
    }

    /// Records the ways to the compression ratio and to the original size, right and wrong.
    pub fn put_ratio_pitfalls(&mut self, compression: &Compression, rate: &Rational) {
        let baseline = compression.baseline.clone();
        self.rival_ratings(&COMPRESSION_RATIO, &baseline, rate);
        let (coded, in_force) = (compression.coded.spec(), baseline.clone());
        if let Coded::Total(_) = compression.coded {
            self.formula(&COMPRESSION_RATIO, &[coded, &ORIGINAL_LENGTH], move |sizes| {
                Real::from(in_force.worth(&sizes[0])).approximation()?.checked_div(&sizes[1])
            });
        } else {
            self.derive(&COMPRESSION_RATIO, &[coded], move |rate| Some(in_force.ratio(&rate[0].fraction()?).into()));
        }
        let gain = self.value(GAIN_RATIO.name).and_then(Value::fraction);
        if gain
            .zip(Real::from(baseline.gain_ratio(rate)).approximation())
            .is_some_and(|(own, plain)| exact::equal(&own, &plain))
        {
            self.formula(&COMPRESSION_RATIO, &[&GAIN_RATIO], |saved| Some(Rational::one() - &saved[0]));
            self.formula(&GAIN_RATIO, &[&COMPRESSION_RATIO], |left| Some(Rational::one() - &left[0]));
        }
        let Some(symbols) = compression.symbols.clone() else { return };
        for other in baseline.others() {
            let size = other.baseline.size_of(&symbols);
            self.rival_value(&ORIGINAL_LENGTH, other.name, move || size.clone().map(Value::count));
        }
        self.slip(&ORIGINAL_LENGTH, msg::slip_symbols_not_bits(), move || Some(Value::count(symbols.clone())));
        self.slip_bytes(&ORIGINAL_LENGTH);
        if let Coded::Total(coded) = compression.coded {
            self.confusion(coded, &ORIGINAL_LENGTH);
            self.confusion(&ORIGINAL_LENGTH, coded);
            self.slip_bytes(coded);
        }
    }

    /// Records that a size in bits may be given in bytes without saying so.
    fn slip_bytes(&mut self, target: &ValueSpec) {
        let bits = self.value(target.name).and_then(Value::fraction).filter(|_| self.radix == 2);
        self.slip(target, msg::slip_bytes_not_bits(), move || Some((bits.as_ref()? / whole(8)).into()));
    }
}
