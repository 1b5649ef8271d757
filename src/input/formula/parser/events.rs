//! The rules that random variables add: events, remainders, and the lists of a measure or of a law.
//!
//! ```text
//! query      = list (";" list)* ("|" list)?
//! either     = both ("or" both)*
//! both       = negation ("and" negation)*
//! negation   = "not" negation | comparison
//! comparison = residue (("=" | "≠" | "<" | "≤" | ">" | "≥") residue)* | residue "in" set
//! residue    = exclusive ("mod" product | "(" "mod" product ")")*
//! exclusive  = sum ("xor" sum)*
//! atom       = … | quotation | "|" residue "|"
//! ```

use super::{Parser, parse_by};
use crate::input::digit_runs::is_digits;
use crate::input::formula::literal::{self, Commas};
use crate::input::formula::token::{self, Kind, Vocabulary};
use crate::input::formula::tree::{Expr, Function, Link, Node, Operator};
use crate::input::quotes::quotation;
use crate::input::{Error, Result};
use crate::limits::Limit;
use crate::text::msg;

/// Parses one expression in random variables. The `names` are never taken for functions.
pub fn parse_variable(typed: &str, names: &[&str]) -> Result<Expr> {
    parse_by(typed, &vocabulary(names), |mut parser| parser.either().and_then(|tree| parser.ended(tree)))
}

/// Parses the parameters of a law, between which stands `,`, `;`, `..` or `, …,`.
pub fn parse_parameters(typed: &str, names: &[&str]) -> Result<Vec<Expr>> {
    parse_by(typed, &vocabulary(names), |mut parser| {
        let mut parameters = vec![parser.either()?];
        while [',', ';', '…', ','].into_iter().filter(|sign| parser.eat(*sign)).count() > 0 {
            parameters.push(parser.either()?);
        }
        parser.ended(parameters)
    })
}

/// Parses `X, Y; Z | W` into the groups before the bar, and what follows it.
pub fn parse_query(typed: &str, names: &[&str]) -> Result<(Vec<Vec<Expr>>, Vec<Expr>)> {
    parse_by(typed, &vocabulary(names), |mut parser| {
        let mut groups = vec![parser.tuple()?];
        while parser.eat(';') {
            groups.push(parser.tuple()?);
        }
        let given = if parser.eat('|') { parser.tuple()? } else { Vec::new() };
        parser.ended((groups, given))
    })
}

fn vocabulary<'a>(names: &[&'a str]) -> Vocabulary<'a> {
    Vocabulary { names: names.to_vec(), has_variables: true, expects_names: true, ..Vocabulary::default() }
}

impl Parser<'_> {
    /// The loosest rule, which brackets may hold.
    pub(super) fn whole(&mut self) -> Result<Expr> {
        if self.known.has_variables { self.either() } else { self.residue() }
    }

    fn ended<T>(&self, read: T) -> Result<T> {
        if self.peek().kind == Kind::End { Ok(read) } else { Err(self.unexpected()) }
    }

    fn expect(&mut self, sign: char) -> Result<()> {
        if self.eat(sign) { Ok(()) } else { Err(self.unexpected()) }
    }

    fn tuple(&mut self) -> Result<Vec<Expr>> {
        let mut tuple = vec![self.either()?];
        while self.eat(',') {
            tuple.push(self.either()?);
        }
        Ok(tuple)
    }

    fn joined(&mut self, sign: char, operator: Operator, rule: fn(&mut Self) -> Result<Expr>) -> Result<Expr> {
        let (start, first, mut links) = (self.start(), rule(self)?, Vec::new());
        while self.eat(sign) {
            links.push(Link { operator, operand: rule(self)? });
        }
        Ok(self.chain(start, first, links))
    }

    fn either(&mut self) -> Result<Expr> {
        self.joined('∨', Operator::Or, |parser| parser.joined('∧', Operator::And, Self::negation))
    }

    fn negation(&mut self) -> Result<Expr> {
        let start = self.start();
        if !self.eat('¬') {
            return self.comparison();
        }
        self.depth += 1;
        Limit::Nesting.check(self.depth)?;
        let event = self.negation()?;
        self.depth -= 1;
        Ok(self.finish(start, Node::Call(Function::Not, vec![event])))
    }

    fn comparison(&mut self) -> Result<Expr> {
        let (start, first, mut links) = (self.start(), self.residue()?, Vec::new());
        if self.eat('∈') {
            let arguments = [first].into_iter().chain(self.set()?).collect();
            return Ok(self.finish(start, Node::Call(Function::Among, arguments)));
        }
        while let Kind::Sign(sign @ ('=' | '≠' | '<' | '≤' | '>' | '≥')) = self.peek().kind {
            self.advance();
            links.push(Link { operator: Operator::Relation(sign), operand: self.residue()? });
        }
        Ok(self.chain(start, first, links))
    }

    /// `{1, 3..5}` or `2..5`.
    fn set(&mut self) -> Result<Vec<Expr>> {
        let (is_braced, mut members) = (self.eat('{'), Vec::new());
        loop {
            let (start, first) = (self.start(), self.sum()?);
            if self.eat('…') {
                let ends = vec![first, self.sum()?];
                members.push(self.finish(start, Node::Call(Function::Range, ends)));
            } else if is_braced {
                members.push(first);
            } else {
                return Err(Error::at(first.span, msg::set_needs_braces()));
            }
            if !is_braced || self.eat('}') {
                return Ok(members);
            }
            self.expect(',')?;
        }
    }

    /// `mod` takes all that stands before it, as in a textbook: `X + Y mod 2`, or `X + Y (mod 2)`.
    fn residue(&mut self) -> Result<Expr> {
        let (start, mut links) = (self.start(), Vec::new());
        let first = if self.known.has_variables { self.joined('⊕', Operator::Xor, Self::sum)? } else { self.sum()? };
        loop {
            let is_bracketed = self.opens_modulus() && self.eat('(');
            if self.peek().kind != Kind::Modulo {
                return Ok(self.chain(start, first, links));
            }
            self.advance();
            links.push(Link { operator: Operator::Modulo, operand: self.product()? });
            if is_bracketed {
                self.expect(')')?;
            }
            if matches!(self.peek().kind, Kind::Sign('+' | '-' | '⊕')) {
                return Err(Error::at(self.plain.origin(self.peek().span), msg::modulus_needs_brackets()));
            }
        }
    }

    pub(super) fn opens_modulus(&self) -> bool {
        self.peek().kind == Kind::Sign('(')
            && token::next(&self.plain.text, self.start() + 1, self.known).kind == Kind::Modulo
    }

    /// `|X − Y|`.
    pub(super) fn between_bars(&mut self) -> Result<Node> {
        self.advance();
        let inside = self.residue()?;
        self.expect('|')?;
        Ok(Node::Call(Function::Abs, vec![inside]))
    }

    pub(super) fn label(&mut self) -> Node {
        Node::Label(quotation(self.advance()).expect("the token is a quotation").0)
    }

    /// A number ends with its digits, since `2E+1` may double a variable. `01` is a word.
    pub(super) fn number_among_variables(&mut self, start: usize) -> Result<Node> {
        let text = &self.plain.text[start..];
        let written = &text[..text.find(|glyph: char| !glyph.is_numeric() && glyph != '.').unwrap_or(text.len())];
        if written.len() > 1 && written.starts_with('0') && is_digits(written) {
            self.at = start + written.len();
            return Ok(Node::Label(written.into()));
        }
        let (literal, length) = literal::read(written, 0, Commas::Separate)?;
        self.at = start + length;
        Ok(Node::Number(literal))
    }
}
