//! The usual ways to get an entropy wrong.

use std::sync::Arc;

use crate::exact::{LogSum, whole};
use crate::problem::Solution;
use crate::problem::values::ValueSpec;
use crate::text::msg;
use crate::theory::source::Source;

/// Records the usual ways to get the entropy of a source wrong.
pub fn record(solution: &mut Solution, target: &ValueSpec, source: Arc<Source>) {
    let count = source.len();
    solution.pitfalls.slip(target, msg::slip_equally_likely(), move || Some(LogSum::log2(&whole(count)).into()));
}
