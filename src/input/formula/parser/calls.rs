//! The rules for functions and their arguments, with brackets, without, or in LaTeX's braces.

use super::Parser;
use crate::input::digit_runs::leading_digits;
use crate::input::formula::commas;
use crate::input::formula::literal::{self, Commas};
use crate::input::formula::token::{self, Kind};
use crate::input::formula::tree::{Applied, Expr, Function, Link, Node, Operator};
use crate::input::{Error, Result, quoted};
use crate::text::msg;

impl Parser<'_> {
    /// `\frac{1}{4}`.
    pub(super) fn fraction(&mut self) -> Result<Node> {
        self.advance();
        let dividend = self.latex_argument(1)?;
        let divisor = self.latex_argument(1)?;
        Ok(Node::Chain(dividend.into(), vec![Link { operator: Operator::Over, operand: divisor }]))
    }

    /// A function of the scope, with all that stands between its brackets.
    pub(super) fn applied(&mut self) -> Result<Node> {
        let function = self.advance().into();
        let opening = self.start();
        let mut depth = 0;
        let closing = self.plain.text[opening..].find(|glyph| {
            depth += i32::from("([{".contains(glyph)) - i32::from(")]}".contains(glyph));
            depth == 0
        });
        let Some(closing) = closing.map(|offset| opening + offset) else {
            return Err(Error::at(self.plain.origin(opening..opening + 1), msg::bracket_left_open()));
        };
        self.at = closing + 1;
        let arguments_span = self.plain.origin(opening + 1..closing);
        Ok(Node::Applied(Applied { function, arguments: self.typed[arguments_span.clone()].into(), arguments_span }))
    }

    /// A group, a name, or at most `most` digits: `\frac12`, `log_10`.
    fn latex_argument(&mut self, most: usize) -> Result<Expr> {
        let start = self.start();
        let digits = leading_digits(&self.plain.text[start..]);
        if digits.is_empty() {
            return if matches!(self.peek().kind, Kind::Name | Kind::Euler) { self.atom() } else { self.group() };
        }
        let (literal, length) = literal::read(&digits[..digits.len().min(most)], 0, Commas::Separate)?;
        self.at = start + length;
        Ok(self.finish(start, Node::Number(literal)))
    }

    /// The arguments of the function whose name comes next.
    pub(super) fn call(&mut self, function: Function) -> Result<Vec<Expr>> {
        let start = self.start();
        let name = self.advance();
        let is_latex = self.rest().starts_with('{');
        let arguments = match function {
            Function::Log => self.logarithm()?,
            Function::Root if self.rest().starts_with('[') && self.rest().contains("]{") => {
                let degree = self.group()?;
                vec![self.group()?, degree]
            }
            Function::Root | Function::Ln => vec![self.operand(function)?],
            Function::Binomial if is_latex => vec![self.group()?, self.group()?],
            Function::Binomial | Function::Min | Function::Max | Function::Sum | Function::Entropy => {
                self.arguments(function)?
            }
            _ => vec![self.group()?],
        };
        let fits = match function {
            Function::Log => arguments.len() <= 2,
            Function::Binomial => arguments.len() == 2,
            Function::Min | Function::Max => arguments.len() >= 2,
            _ => true,
        };
        if !fits {
            return Err(Error::at(self.plain.origin(start..self.at), msg::wrong_arguments(quoted(name))));
        }
        Ok(arguments)
    }

    /// The argument of a logarithm, then its base if it has one: `log2(3)`, `log_2 3`, `log(3, 2)`.
    fn logarithm(&mut self) -> Result<Vec<Expr>> {
        if self.eat('_') || !leading_digits(self.rest()).is_empty() {
            let base = self.latex_argument(usize::MAX)?;
            Ok(vec![self.operand(Function::Log)?, base])
        } else if self.peek().kind == Kind::Sign('(') {
            self.arguments(Function::Log)
        } else {
            Ok(vec![self.operand(Function::Log)?])
        }
    }

    /// The argument of a function that can do without brackets: `ln 2`, `√2`.
    fn operand(&mut self, function: Function) -> Result<Expr> {
        if matches!(self.peek().kind, Kind::Sign('(' | '[' | '{')) {
            return self.group();
        }
        let start = self.start();
        let operand = self.signed()?;
        // Nobody divides the logarithm of 1: `log 1/p` is that of 1/p.
        let is_fraction = operand.integer() == Some(1) || function != Function::Root && self.is_numerator(&operand);
        if !is_fraction || !self.eat('/') {
            return Ok(operand);
        }
        let divisor = self.signed()?;
        if self.known.is_definition && self.may_divide_logarithm(&operand, &divisor) {
            let span = self.plain.origin(start..self.at);
            return Err(Error::at(span.clone(), msg::doubtful_logarithm(quoted(&self.typed[span]))));
        }
        Ok(self.chain(start, operand, vec![Link { operator: Operator::Over, operand: divisor }]))
    }

    /// Whether what was just read starts a fraction written in one piece, as in `log2 3/4` but not `ln 9/ln 3`.
    fn is_numerator(&self, operand: &Expr) -> bool {
        let is_tight = self.rest().strip_prefix('/').is_some_and(|after| !after.starts_with(' '));
        // A definition such as `log2 n/8` counts bytes.
        let takes_names = !self.known.is_definition;
        let divisor = token::next(&self.plain.text, self.at + usize::from(is_tight), self.known).kind;
        is_tight
            && (matches!(operand.node, Node::Number(_)) || takes_names && operand.name().is_some())
            && (divisor == Kind::Number || takes_names && divisor == Kind::Name)
    }

    /// `log2 256/8` may count bytes. The inverse of a probability, in `3/8 log2 8/3`, is no such case.
    fn may_divide_logarithm(&self, above: &Expr, below: &Expr) -> bool {
        let Some((above, below)) = above.integer().zip(below.integer()) else { return false };
        above > below.max(1) && !self.plain.text.contains(&format!("{below}/{above}"))
    }

    fn arguments(&mut self, function: Function) -> Result<Vec<Expr>> {
        let bracket = self.peek().span;
        if self.known.has_variables {
            return self.inside(Commas::Separate, Self::list);
        }
        match commas::in_call(function, &self.plain.text[bracket.end..]) {
            Some(commas) => self.inside(commas, Self::list),
            None => Err(Error::at(self.plain.origin(bracket), msg::doubtful_comma(quoted(self.typed)))),
        }
    }

    fn list(&mut self) -> Result<Vec<Expr>> {
        let mut list = vec![self.whole()?];
        while self.rest().trim_start().starts_with([',', ';']) {
            self.at = self.start() + 1;
            list.push(self.whole()?);
        }
        Ok(list)
    }
}
