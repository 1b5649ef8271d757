//! A formula that gives a share may be answered as a percentage, and the reverse.

use std::sync::Arc;

use num_traits::Zero;

use crate::exact::{Rational, ratio, whole};
use crate::problem::Solution;
use crate::problem::definitions::Formula;
use crate::problem::values::{Kind, Value};
use crate::text::msg;

/// Declares the other way to give its result.
pub fn record(solution: &mut Solution, formula: &Arc<Formula>) {
    let is_share = formula.result.compare(&whole(0)).is_gt() && formula.result.compare(&whole(1)).is_lt();
    if formula.is_percentage {
        solution.pitfalls.rival_value(
            formula.spec,
            msg::rival_as_share(),
            from_result(formula, |result| result * ratio(1, 100)),
        );
    } else if is_share && formula.spec.kind == Kind::Number {
        let in_percent = from_result(formula, |result| result * whole(100));
        solution.pitfalls.rival_value(formula.spec, msg::rival_as_percentage(), in_percent);
    }
}

/// Another value that follows from the result, unless that is 0.
fn from_result(formula: &Formula, change: fn(Rational) -> Rational) -> impl Fn() -> Option<Value> + use<> {
    let result = formula.result.clone();
    move || Some(change(result.approximation().filter(|result| !result.is_zero())?).into())
}
