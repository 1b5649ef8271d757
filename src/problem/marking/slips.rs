//! The slips and rival definitions that several methods share.

use std::sync::Arc;

use num_traits::Zero;

use crate::exact::{LogSum, whole};
use crate::problem::Solution;
use crate::problem::values::{Value, ValueSpec};
use crate::text::msg;
use crate::theory::source::Source;

/// Σ −log₂p over the possible symbols, divided by `divisor`.
fn sum_of_surprises(source: &Source, divisor: usize) -> Value {
    let possible = source.weights.iter().filter(|weight| !weight.is_zero());
    let terms = possible.flat_map(|weight| [(source.total.clone(), 1.into()), (weight.clone(), (-1).into())]);
    LogSum::new(terms, &divisor.into()).into()
}

impl Solution {
    /// Records that `target` is often mistaken for another of the values.
    pub fn confusion(&mut self, target: &ValueSpec, other: &ValueSpec) {
        let value = self.value(other.name).cloned();
        self.slip(target, msg::slip_other_value(other.title()), move || value.clone());
    }

    /// Records the usual ways to get the entropy of a source wrong.
    pub fn entropy_slips(&mut self, target: &ValueSpec, source: Arc<Source>) {
        let count = source.len();
        self.slip(target, msg::slip_equally_likely(), move || Some(LogSum::log2(&whole(count)).into()));
        let averaged = source.clone();
        self.slip(target, msg::slip_unweighted(), move || Some(sum_of_surprises(&averaged, count)));
        self.slip(target, msg::slip_unweighted_sum(), move || Some(sum_of_surprises(&source, 1)));
    }
}
