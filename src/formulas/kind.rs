//! What a formula measures, read from its shape. That decides how strictly an answer is marked.

use crate::exact::Real;
use crate::input::formula::{Expr, Function, Node, Operator};
use crate::problem::definitions::{Operand, name_of};
use crate::problem::values::Kind;

/// A whole number of more bits, about a million, is usually written rounded.
const LONGEST_COUNT_BITS: u64 = 20;

/// The kind of value that a formula defines.
pub fn of(tree: &Expr, operands: &[Operand], result: &Real) -> Kind {
    let is_small_and_whole =
        result.rational().is_some_and(|value| value.is_integer() && value.numer().bits() <= LONGEST_COUNT_BITS);
    match measured(tree, operands) {
        Kind::Count if is_small_and_whole => Kind::Count,
        kind @ (Kind::Bits | Kind::Share) => kind,
        _ => Kind::Number,
    }
}

fn measured(tree: &Expr, operands: &[Operand]) -> Kind {
    let parts: Vec<Kind> = tree.parts().into_iter().map(|part| measured(part, operands)).collect();
    let all = |kind: Kind| parts.iter().all(|part| *part == kind);
    let has = |operator: Operator| operators(tree).contains(&operator);
    let is_sum = has(Operator::Plus) || has(Operator::Minus);
    match &tree.node {
        Node::Number(_) if tree.integer().is_some() => Kind::Count,
        Node::Name(_) | Node::Applied(_) => {
            let name = name_of(tree);
            operands.iter().find(|operand| Some(&operand.name) == name.as_ref()).map_or(Kind::Number, Operand::kind)
        }
        Node::Call(Function::Ceil | Function::Floor | Function::Factorial | Function::Binomial, _) => Kind::Count,
        Node::Call(Function::BinaryEntropy | Function::Entropy, _) => Kind::Bits,
        Node::Call(Function::Sum | Function::Entries, _) if all(Kind::Bits) => Kind::Bits,
        Node::Call(Function::Sum | Function::Entries, _) if all(Kind::Count) => Kind::Count,
        Node::Chain(..) if is_sum && all(Kind::Bits) => Kind::Bits,
        Node::Chain(..) if !has(Operator::Over) && all(Kind::Count) => Kind::Count,
        Node::Negative(_) | Node::Power(..) | Node::Call(Function::Abs | Function::Min | Function::Max, _)
            if all(Kind::Count) =>
        {
            Kind::Count
        }
        _ => Kind::Number,
    }
}

/// The operators of a chain.
pub fn operators(tree: &Expr) -> Vec<Operator> {
    match &tree.node {
        Node::Chain(_, links) => links.iter().map(|link| link.operator).collect(),
        _ => Vec::new(),
    }
}

/// Whether a formula is a product with this number among its factors.
pub fn has_factor(tree: &Expr, factor: i64) -> bool {
    let Node::Chain(first, links) = &tree.node else { return false };
    let is_product =
        !links.iter().any(|link| matches!(link.operator, Operator::Plus | Operator::Minus | Operator::Modulo));
    let others = links.iter().filter(|link| link.operator != Operator::Over).map(|link| &link.operand);
    is_product && others.chain([&**first]).any(|part| part.integer() == Some(factor))
}
