//! The mistakes that the shape of a formula invites: a rounding, a base, a factor of 8, a ratio upside down.

use std::sync::Arc;

use num_traits::Zero;

use super::kind;
use crate::exact::{Rational, ratio, whole};
use crate::input::formula::{Expr, Function, Node, Operator};
use crate::problem::Solution;
use crate::problem::definitions::Formula;
use crate::problem::values::{Kind, Value};
use crate::text::{Text, msg};

/// Gives the part that a student would write in place of this one, if the slip concerns it.
type Rewrite = fn(&Expr) -> Option<Node>;

/// Records the slips that a formula allows.
pub fn record(solution: &mut Solution, formula: &Arc<Formula>) {
    let rewrites: [(Rewrite, Text); 6] = [
        (|part| called(part, Function::Ceil, Function::Floor), msg::slip_rounded_down()),
        (|part| called(part, Function::Floor, Function::Ceil), msg::slip_rounded_up()),
        (unrounded, msg::slip_not_rounded()),
        (|part| in_base(part, || Some(Node::Euler)), msg::slip_nats()),
        (|part| in_base(part, || number("10")), msg::slip_log_ten()),
        (without_eight, msg::slip_bits_and_bytes()),
    ];
    for (rewrite, feedback) in rewrites {
        let shared = formula.clone();
        solution.pitfalls.slip(formula.spec, feedback, move || {
            let mut tree = shared.tree.clone();
            rewrite_all(&mut tree, rewrite).then(|| shared.value_of(&tree, &|_| None))?
        });
    }
    if kind::operators(&formula.tree) == [Operator::Over] {
        solution.pitfalls.slip(formula.spec, msg::slip_upside_down(), from_result(formula, |result| result.recip()));
    }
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

/// Makes a slip wherever it can be made, and tells whether there was such a place.
fn rewrite_all(tree: &mut Expr, rewrite: Rewrite) -> bool {
    let mut is_changed = false;
    for part in tree.parts_mut() {
        is_changed |= rewrite_all(part, rewrite);
    }
    let Some(node) = rewrite(tree) else { return is_changed };
    tree.node = node;
    true
}

fn called(part: &Expr, right: Function, mistaken: Function) -> Option<Node> {
    match &part.node {
        Node::Call(function, arguments) if *function == right => Some(Node::Call(mistaken, arguments.clone())),
        _ => None,
    }
}

fn unrounded(part: &Expr) -> Option<Node> {
    match &part.node {
        Node::Call(Function::Ceil | Function::Floor, arguments) => Some(arguments.first()?.node.clone()),
        _ => None,
    }
}

/// A logarithm in base 2, taken in another.
fn in_base(part: &Expr, base: fn() -> Option<Node>) -> Option<Node> {
    let Node::Call(Function::Log, arguments) = &part.node else { return None };
    let is_binary = arguments.get(1).is_none_or(|base| base.integer() == Some(2));
    let base = Expr { node: base()?, span: part.span.clone() };
    is_binary.then_some(Node::Call(Function::Log, vec![arguments.first()?.clone(), base]))
}

/// A quotient that is no longer divided by 8.
fn without_eight(part: &Expr) -> Option<Node> {
    let Node::Chain(first, links) = &part.node else { return None };
    let (last, others) = links.split_last()?;
    let is_by_eight = last.operator == Operator::Over && last.operand.integer() == Some(8);
    let is_fraction = others.is_empty() && first.integer().is_some();
    (is_by_eight && !is_fraction).then(|| Node::Chain(first.clone(), others.to_vec()))
}

fn number(digits: &str) -> Option<Node> {
    Some(crate::input::formula::parse(digits, &[]).ok()?.node)
}
