//! How sizes and ratios follow from one another, and the other ways in which courses rate a coding.

use num_traits::{CheckedDiv, One};

use crate::exact::{self, Rational, Real, whole};
use crate::problem::Solution;
use crate::problem::sizes::{Baseline, Coded, Compression};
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

/// Declares every other rating and baseline for `target`, the relative gain or the compression ratio.
pub fn rival_ratings(solution: &mut Solution, target: &ValueSpec, baseline: &Baseline, rate: &Rational) {
    let own = if target.name == GAIN_RATIO.name { Rating::Saved } else { Rating::Left };
    let others = [Rating::Left, Rating::Saved, Rating::Inverse].into_iter().filter(|&rating| rating != own);
    let mut declare = |name, rating: Rating, baseline: &Baseline| {
        let (baseline, rate) = (baseline.clone(), rate.clone());
        solution.pitfalls.rival_value(target, name, move || rating.of(&baseline, &rate));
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
pub fn put_gain_pitfalls(solution: &mut Solution, compression: &Compression, rate: &Rational) {
    let baseline = &compression.baseline;
    rival_ratings(solution, &GAIN_RATIO, baseline, rate);
    let (saved, coded) = (baseline.gain(rate), baseline.worth(rate));
    solution.pitfalls.slip(&GAIN_RATIO, msg::slip_share_of_coded(), move || {
        coded.sign().is_gt().then(|| Real::quotient(&saved, &coded).into())
    });
}

/// Records the ways to the compression ratio and to the original size, right and wrong.
pub fn put_ratio_pitfalls(solution: &mut Solution, compression: &Compression, rate: &Rational) {
    let baseline = compression.baseline.clone();
    rival_ratings(solution, &COMPRESSION_RATIO, &baseline, rate);
    let (coded, in_force) = (compression.coded.spec(), baseline.clone());
    if let Coded::Total(_) = compression.coded {
        solution.pitfalls.formula(&COMPRESSION_RATIO, &[coded, &ORIGINAL_LENGTH], move |sizes| {
            Real::from(in_force.worth(&sizes[0])).approximation()?.checked_div(&sizes[1])
        });
    } else {
        solution
            .pitfalls
            .derive(&COMPRESSION_RATIO, &[coded], move |rate| Some(in_force.ratio(&rate[0].fraction()?).into()));
    }
    let gain = solution.value(GAIN_RATIO.name).and_then(Value::fraction);
    if gain
        .zip(Real::from(baseline.gain_ratio(rate)).approximation())
        .is_some_and(|(own, plain)| exact::equal(&own, &plain))
    {
        solution.pitfalls.formula(&COMPRESSION_RATIO, &[&GAIN_RATIO], |saved| Some(Rational::one() - &saved[0]));
        solution.pitfalls.formula(&GAIN_RATIO, &[&COMPRESSION_RATIO], |left| Some(Rational::one() - &left[0]));
    }
    let Some(symbols) = compression.symbols.clone() else { return };
    for other in baseline.others() {
        let size = other.baseline.size_of(&symbols);
        solution.pitfalls.rival_value(&ORIGINAL_LENGTH, other.name, move || size.clone().map(Value::count));
    }
    solution.pitfalls.slip(&ORIGINAL_LENGTH, msg::slip_symbols_not_bits(), move || Some(Value::count(symbols.clone())));
    slip_bytes(solution, &ORIGINAL_LENGTH);
    if let Coded::Total(coded) = compression.coded {
        slip_bytes(solution, coded);
    }
}

/// Records that a size in bits may be given in bytes without saying so.
fn slip_bytes(solution: &mut Solution, target: &ValueSpec) {
    let bits = solution.value(target.name).and_then(Value::fraction).filter(|_| solution.setting.radix == 2);
    solution.pitfalls.slip(target, msg::slip_bytes_not_bits(), move || Some((bits.as_ref()? / whole(8)).into()));
}
