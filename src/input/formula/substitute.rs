//! A formula in which a name has become a number.

use num_traits::Signed;

use super::literal::Literal;
use super::tree::{Expr, Link, Node};
use crate::exact::Rational;

impl Expr {
    /// The same formula with `value` wherever it has `name`.
    pub fn substituted(&self, name: &str, value: &Rational) -> Expr {
        let inner = |part: &Expr| part.substituted(name, value);
        let node = match &self.node {
            Node::Name(own) if own == name => {
                let size = Node::Number(Literal { value: value.abs(), precision: None });
                if value.is_negative() {
                    Node::Negative(Box::new(Expr { node: size, span: self.span.clone() }))
                } else {
                    size
                }
            }
            Node::Negative(part) => Node::Negative(inner(part).into()),
            Node::Percent(part) => Node::Percent(inner(part).into()),
            Node::Power(base, exponent) => Node::Power(inner(base).into(), inner(exponent).into()),
            Node::Chain(first, links) => {
                let link = |link: &Link| Link { operator: link.operator, operand: inner(&link.operand) };
                Node::Chain(inner(first).into(), links.iter().map(link).collect())
            }
            Node::Call(function, arguments) => Node::Call(*function, arguments.iter().map(inner).collect()),
            other => other.clone(),
        };
        Expr { node, span: self.span.clone() }
    }
}
