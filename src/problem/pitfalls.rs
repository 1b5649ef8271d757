//! The slips and rival definitions that several methods share.

use std::sync::Arc;

use num_traits::{CheckedDiv, One, Zero};

use super::Solution;
use super::values::{GAIN_RATIO, Value, ValueSpec};
use crate::exact::{LogSum, Rational, whole};
use crate::text::msg;
use crate::theory::source::Source;

/// The bits of a character that is stored as a byte, the baseline of many courses.
pub const BYTE: usize = 8;

/// Σ −log₂p over the possible symbols, divided by `divisor`.
fn sum_of_surprises(source: &Source, divisor: usize) -> Value {
    let possible = source.weights.iter().filter(|weight| !weight.is_zero());
    let terms = possible.flat_map(|weight| [(source.total.clone(), 1.into()), (weight.clone(), (-1).into())]);
    LogSum::new(terms, &divisor.into()).into()
}

impl Solution {
    /// Records that `target` is often mistaken for another of the values.
    pub(super) fn confusion(&mut self, target: &ValueSpec, other: &ValueSpec) {
        let value = self.value(other.name).cloned();
        self.slip(target, msg::slip_other_value(other.title()), move || value.clone());
    }

    /// Records the usual ways to get the entropy of a source wrong.
    pub(super) fn entropy_slips(&mut self, target: &ValueSpec, source: Arc<Source>) {
        let count = source.len();
        self.slip(target, msg::slip_equally_likely(), move || Some(LogSum::log2(&whole(count)).into()));
        let averaged = source.clone();
        self.slip(target, msg::slip_unweighted(), move || Some(sum_of_surprises(&averaged, count)));
        self.slip(target, msg::slip_unweighted_sum(), move || Some(sum_of_surprises(&source, 1)));
    }

    /// Declares the other ways to rate a coding that turns `before` digits into `after`.
    /// `in_bytes` is the size before, at one byte per symbol, if the code is binary.
    pub(super) fn gain_rivals(&mut self, before: Rational, after: Rational, in_bytes: Option<Rational>) {
        let mut declare = |name, value: Option<Rational>| {
            self.rival_value(&GAIN_RATIO, name, move || value.clone().map(Value::from));
        };
        declare(msg::rival_share_left(), after.checked_div(&before));
        declare(msg::rival_inverse_ratio(), before.checked_div(&after));
        if let Some(bytes) = in_bytes {
            let left = after.checked_div(&bytes);
            declare(msg::rival_bytes(), left.as_ref().map(|left| Rational::one() - left));
            declare(msg::rival_both(msg::rival_bytes(), msg::rival_share_left()), left);
            declare(msg::rival_both(msg::rival_bytes(), msg::rival_inverse_ratio()), bytes.checked_div(&after));
        }
    }
}
