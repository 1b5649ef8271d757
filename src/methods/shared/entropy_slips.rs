//! The usual ways to get an entropy wrong.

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

/// Records the usual ways to get the entropy of a source wrong.
pub fn record(solution: &mut Solution, target: &ValueSpec, source: Arc<Source>) {
    let count = source.len();
    solution.pitfalls.slip(target, msg::slip_equally_likely(), move || Some(LogSum::log2(&whole(count)).into()));
    let averaged = source.clone();
    solution.pitfalls.slip(target, msg::slip_unweighted(), move || Some(sum_of_surprises(&averaged, count)));
    solution.pitfalls.slip(target, msg::slip_unweighted_sum(), move || Some(sum_of_surprises(&source, 1)));
}
