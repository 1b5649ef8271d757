//! A formula as a tree, which keeps enough of how it was written to be shown again.

use std::ops::Range;

use num_traits::ToPrimitive;

use super::literal::{self, Literal, Precision};
use crate::exact::{Rational, power_of_ten, whole};

/// A formula, or a part of one.
#[derive(Clone, Debug)]
pub struct Expr {
    /// What it is.
    pub node: Node,
    /// Its bytes in the typed text.
    pub span: Range<usize>,
}

/// The kinds of formula. Brackets leave no node: the shape of the tree holds them.
#[derive(Clone, Debug)]
pub enum Node {
    /// `0,25`.
    Number(Literal),
    /// Euler's number.
    Euler,
    /// `p`, `lengths.d`.
    Name(String),
    /// A value of a random variable that is no plain word: `"+"`, `01`.
    Label(String),
    /// `−x`.
    Negative(Box<Expr>),
    /// `x %`.
    Percent(Box<Expr>),
    /// Operators of one rank, applied from the left: `a − b + c`. A list keeps a long sum shallow.
    Chain(Box<Expr>, Vec<Link>),
    /// A base and its exponent.
    Power(Box<Expr>, Box<Expr>),
    /// A function and as many arguments as it takes.
    Call(Function, Vec<Expr>),
    /// `I(X;Y|Z)`.
    Applied(Applied),
}

/// A call to a function of the scope, which reads its own arguments.
#[derive(Clone, Debug)]
pub struct Applied {
    /// The name of the function.
    pub function: String,
    /// What was typed between its brackets.
    pub arguments: String,
    /// The bytes of that in the typed text.
    pub arguments_span: Range<usize>,
}

/// One step of a chain.
#[derive(Clone, Debug)]
pub struct Link {
    /// What is done to the result so far.
    pub operator: Operator,
    /// With what.
    pub operand: Expr,
}

/// What stands between two operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Plus,
    Minus,
    Times,
    /// A product written without a sign.
    Beside,
    Over,
    Modulo,
    /// This one and those after it stand only between random variables.
    Xor,
    And,
    Or,
    /// One of `= ≠ < ≤ > ≥`. A chain of them holds when each does.
    Relation(char),
}

/// The functions that a formula may call.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    /// Its second argument, if any, is the degree.
    Root,
    Exp,
    Ln,
    /// Its second argument, if any, is the base; otherwise that is 2.
    Log,
    Ceil,
    Floor,
    Abs,
    Min,
    Max,
    Sum,
    /// The entries of a list that is added up. Each is a name: that of the list, then `[1]`, `[2]`…
    Entries,
    Factorial,
    Binomial,
    BinaryEntropy,
    /// Of the probabilities of a law; of one alone, it is the binary entropy.
    Entropy,
    /// The contrary of an event.
    Not,
    /// Whether its first argument is one of the others, or lies in one that is a range.
    Among,
    /// The two ends of such a range.
    Range,
}

impl Expr {
    /// The formulas that it is directly made of, from left to right.
    pub fn parts(&self) -> Vec<&Expr> {
        match &self.node {
            Node::Number(_) | Node::Euler | Node::Name(_) | Node::Label(_) | Node::Applied(_) => Vec::new(),
            Node::Negative(inner) | Node::Percent(inner) => vec![inner],
            Node::Power(base, exponent) => vec![base, exponent],
            Node::Chain(first, links) => [&**first].into_iter().chain(links.iter().map(|link| &link.operand)).collect(),
            Node::Call(_, arguments) => arguments.iter().collect(),
        }
    }

    /// The same parts, to be changed.
    pub(crate) fn parts_mut(&mut self) -> Vec<&mut Expr> {
        match &mut self.node {
            Node::Number(_) | Node::Euler | Node::Name(_) | Node::Label(_) | Node::Applied(_) => Vec::new(),
            Node::Negative(inner) | Node::Percent(inner) => vec![inner],
            Node::Power(base, exponent) => vec![base, exponent],
            Node::Chain(first, links) => {
                [&mut **first].into_iter().chain(links.iter_mut().map(|link| &mut link.operand)).collect()
            }
            Node::Call(_, arguments) => arguments.iter_mut().collect(),
        }
    }

    /// The parts that take their value from the scope, from left to right: names, and calls to its functions.
    pub fn mentions(&self) -> Vec<&Expr> {
        match &self.node {
            Node::Name(_) | Node::Applied(_) => vec![self],
            _ => self.parts().into_iter().flat_map(Expr::mentions).collect(),
        }
    }

    /// The names that it uses, from left to right.
    pub fn names(&self) -> Vec<&str> {
        self.mentions().into_iter().filter_map(Expr::name).collect()
    }

    /// The name that it is, if it is one.
    pub fn name(&self) -> Option<&str> {
        match &self.node {
            Node::Name(name) => Some(name),
            _ => None,
        }
    }

    /// How precisely it is written, if it is one decimal, with or without a power of ten or a percent sign.
    pub fn precision(&self) -> Option<Precision> {
        let (written, scale) = match &self.node {
            Node::Number(literal) => return literal.precision.clone(),
            Node::Negative(inner) => return inner.precision(),
            Node::Percent(inner) => (inner, power_of_ten(-2)),
            Node::Chain(first, links) => match &links[..] {
                [Link { operator: Operator::Times | Operator::Beside, operand }] => (first, operand.scale()?),
                _ => return None,
            },
            _ => return None,
        };
        let precision = written.precision()?;
        Some(Precision { unit: precision.unit * scale, ..precision })
    }

    /// Whether it is one number, such as `2.28`, `20 %` or `57/25`, rather than a computation.
    pub fn is_lone_number(&self) -> bool {
        match &self.node {
            Node::Number(_) => true,
            Node::Negative(inner) | Node::Percent(inner) => inner.is_lone_number(),
            Node::Power(base, exponent) => base.integer().is_some() && exponent.integer().is_some(),
            Node::Chain(first, links) => match &links[..] {
                [Link { operator: Operator::Over, operand }] => first.is_lone_number() && operand.is_lone_number(),
                _ => self.precision().is_some(),
            },
            _ => false,
        }
    }

    /// Its value, if it is a small whole number written out.
    pub fn integer(&self) -> Option<i64> {
        match &self.node {
            Node::Number(literal) if literal.value.is_integer() => literal.value.numer().to_i64(),
            Node::Negative(inner) => inner.integer()?.checked_neg(),
            _ => None,
        }
    }

    /// Its value, if it is a power of ten.
    fn scale(&self) -> Option<Rational> {
        match &self.node {
            Node::Percent(inner) => Some(inner.scale()? / whole(100)),
            Node::Power(base, exponent) if base.integer() == Some(10) => literal::scale(exponent.integer()?).ok(),
            _ => None,
        }
    }
}
