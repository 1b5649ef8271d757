//! The grammar of formulas, one function per rule.
//!
//! ```text
//! residue = sum ("mod" product | "(" "mod" product ")")*
//! sum     = product (("+" | "-") product)*
//! product = signed "%"? (("*" | "/")? signed "%"?)*
//! signed  = ("+" | "-")? power
//! power   = atom "!"? ("^" signed)?
//! atom    = number | name | group | fraction | call
//! ```
//!
//! Random variables add the looser rules of `events`.

mod calls;
mod events;

pub use events::{parse_parameters, parse_query, parse_variable};

use std::ops::Range;

use super::literal::{self, Commas, starts_power_of_ten};
use super::scope::Scope;
use super::spelling::PlainSpelling;
use super::token::{self, Kind, Token, Vocabulary};
use super::tree::{Expr, Function, Link, Node, Operator};
use crate::input::{Error, Result, names, quoted};
use crate::limits::Limit;
use crate::text::{Text, msg};

/// Bytes of a formula for each digit that a number may have.
const BYTES_PER_DIGIT: usize = 20;
/// The most letters in a row, which keeps their splitting into words cheap.
const LONGEST_WORD: usize = 100;

/// Parses a formula that may use `names`.
pub fn parse(typed: &str, names: &[&str]) -> Result<Expr> {
    let (expects_names, names) = (!names.is_empty(), names.to_vec());
    parse_with(typed, &Vocabulary { offered: names.clone(), names, expects_names, ..Vocabulary::default() })
}

/// Parses a formula that may use the names, lists and functions of `scope`.
pub fn parse_in(typed: &str, scope: &dyn Scope) -> Result<Expr> {
    let (names, lists, functions) = (scope.names(), scope.lists(), scope.functions());
    parse_with(
        typed,
        &Vocabulary {
            names,
            lists,
            functions,
            offered: scope.offered(),
            is_definition: true,
            expects_names: true,
            has_variables: false,
        },
    )
}

fn parse_with(typed: &str, known: &Vocabulary) -> Result<Expr> {
    parse_by(typed, known, |parser| parser.formula())
}

fn parse_by<T>(typed: &str, known: &Vocabulary, rule: fn(Parser) -> Result<T>) -> Result<T> {
    Limit::Digits.check(typed.len() / BYTES_PER_DIGIT)?;
    let plain = PlainSpelling::new(typed, known);
    let parser =
        Parser { typed, plain: &plain, known, at: 0, depth: 0, commas: Commas::Decimal, bracketed: 0, doubt: None };
    rule(parser)
}

struct Parser<'a> {
    typed: &'a str,
    plain: &'a PlainSpelling,
    known: &'a Vocabulary<'a>,
    /// How many bytes of the plain spelling have been read.
    at: usize,
    depth: usize,
    commas: Commas,
    /// How many factors were a lone number in brackets.
    bracketed: usize,
    /// Such a factor that may be a restatement, as in `0.2 (20 %)`, or a period.
    doubt: Option<Range<usize>>,
}

impl<'a> Parser<'a> {
    fn formula(mut self) -> Result<Expr> {
        if self.rest().split(|glyph: char| !glyph.is_alphabetic()).any(|word| word.len() > LONGEST_WORD) {
            return Err(self.unexpected());
        }
        let formula = self.whole()?;
        if self.peek().kind != Kind::End || matches!(formula.node, Node::Euler) && !self.known.expects_names {
            return Err(self.unexpected());
        }
        // In `0.5 (1) + 0.5 (2)` the brackets can only be factors.
        let is_sum = matches!(&formula.node, Node::Chain(_, links)
            if links.iter().all(|link| matches!(link.operator, Operator::Plus | Operator::Minus)));
        match self.doubt {
            Some(span) if !is_sum || self.bracketed < 2 => {
                Err(Error::at(span, msg::doubtful_product(quoted(self.typed))))
            }
            _ => Ok(formula),
        }
    }

    fn sum(&mut self) -> Result<Expr> {
        let start = self.start();
        let first = self.product()?;
        let mut links = Vec::new();
        loop {
            let operator = if self.eat('+') {
                Operator::Plus
            } else if self.eat('-') {
                Operator::Minus
            } else {
                return Ok(self.chain(start, first, links));
            };
            links.push(Link { operator, operand: self.product()? });
        }
    }

    fn product(&mut self) -> Result<Expr> {
        let start = self.start();
        let first = self.signed()?;
        let mut first = self.percent(start, first);
        let mut links: Vec<Link> = Vec::new();
        loop {
            let operator = if self.eat('*') {
                Operator::Times
            } else if self.eat('/') {
                Operator::Over
            } else if self.known.has_variables && self.eat('%') {
                Operator::Modulo
            } else if self.starts_factor(links.last().map_or(&first, |link| &link.operand)) {
                Operator::Beside
            } else {
                return Ok(self.chain(start, first, links));
            };
            let operand_start = self.start();
            let operand = self.signed()?;
            if operator == Operator::Beside {
                self.note_bracketed(operand_start, &operand);
            }
            let is_percent = |factor: &Expr| matches!(factor.node, Node::Percent(_));
            let has_percent = is_percent(&first) || links.last().is_some_and(|link| is_percent(&link.operand));
            if operator == Operator::Over && !has_percent && links.is_empty() && self.is_at_percent() {
                // 100/3 % is a third, while 25 %/50 % is a half.
                let quotient = self.chain(start, first, vec![Link { operator, operand }]);
                first = self.percent(start, quotient);
            } else {
                links.push(Link { operator, operand: self.percent(operand_start, operand) });
            }
        }
    }

    /// Whether what comes next multiplies `previous` without a sign.
    fn starts_factor(&self, previous: &Expr) -> bool {
        let token = self.peek();
        match token.kind {
            _ if self.opens_modulus() => false,
            Kind::Name | Kind::Applied | Kind::Function(_) | Kind::Sign('(' | '[' | '{' | '⌈' | '⌊') => true,
            Kind::Number => {
                // Factorials stand side by side in 52!/(5! 47!).
                let follows_factorial = matches!(previous.node, Node::Call(Function::Factorial, _));
                let is_factorial = self.rest().trim_start().trim_start_matches(char::is_numeric).starts_with('!');
                (follows_factorial && is_factorial) || starts_power_of_ten(self.rest().trim_start())
            }
            Kind::Euler => self.plain.text[token.span.end..].starts_with('^'),
            // 2\frac14 is a mixed number to some and a product to others.
            Kind::Fraction => previous.integer().is_none(),
            _ => false,
        }
    }

    fn note_bracketed(&mut self, start: usize, factor: &Expr) {
        let (before, written) = self.plain.text.split_at(start);
        if !written.starts_with(['(', '[']) || !factor.is_lone_number() {
            return;
        }
        self.bracketed += 1;
        let follows_decimal = before.trim_end_matches(|glyph: char| glyph.is_ascii_digit()).ends_with(['.', ',']);
        let follows_name = before.trim_end().ends_with(char::is_alphabetic);
        let is_power =
            !self.plain.text[..self.at].ends_with([')', ']']) || self.plain.text[start..self.at].contains(")^");
        if (before.ends_with([' ', '%']) || follows_decimal) && !follows_name && !is_power {
            self.doubt = Some(self.plain.origin(start..self.at));
        }
    }

    fn percent(&mut self, start: usize, factor: Expr) -> Expr {
        if self.is_at_percent() && self.eat('%') { self.finish(start, Node::Percent(factor.into())) } else { factor }
    }

    /// Between random variables, `%` is a remainder.
    fn is_at_percent(&self) -> bool {
        !self.known.has_variables && self.peek().kind == Kind::Sign('%')
    }

    /// Every recursion passes through here, so this is where depth is bounded.
    fn signed(&mut self) -> Result<Expr> {
        self.depth += 1;
        Limit::Nesting.check(self.depth)?;
        let start = self.start();
        let signed = if self.eat('-') {
            let operand = self.signed()?;
            self.finish(start, Node::Negative(operand.into()))
        } else {
            self.eat('+');
            self.power()?
        };
        self.depth -= 1;
        Ok(signed)
    }

    fn power(&mut self) -> Result<Expr> {
        let start = self.start();
        let mut base = self.atom()?;
        if self.eat('!') {
            base = self.finish(start, Node::Call(Function::Factorial, vec![base]));
        }
        if !self.eat('^') {
            return Ok(base);
        }
        let exponent = self.signed()?;
        Ok(self.finish(start, Node::Power(base.into(), exponent.into())))
    }

    fn atom(&mut self) -> Result<Expr> {
        let Token { kind, span } = self.peek();
        let node = match kind {
            Kind::Number => self.number(span.start)?,
            Kind::Quoted => self.label(),
            Kind::Sign('|') if self.known.has_variables => self.between_bars()?,
            Kind::Name => Node::Name(self.advance().into()),
            Kind::Applied => self.applied()?,
            Kind::Euler => {
                self.advance();
                Node::Euler
            }
            Kind::Sign('(' | '[' | '{') => return self.group(),
            Kind::Sign('⌈') => Node::Call(Function::Ceil, vec![self.group()?]),
            Kind::Sign('⌊') => Node::Call(Function::Floor, vec![self.group()?]),
            Kind::Fraction => self.fraction()?,
            Kind::Function(function) => Node::Call(function, self.call(function)?),
            _ => return Err(self.unexpected()),
        };
        Ok(self.finish(span.start, node))
    }

    fn number(&mut self, start: usize) -> Result<Node> {
        if let Some(length) = literal::doubtful_power(&self.plain.text[start..]) {
            let span = self.plain.origin(start..start + length);
            return Err(Error::at(span.clone(), msg::doubtful_power(quoted(&self.typed[span]))));
        }
        if self.known.has_variables {
            return self.number_among_variables(start);
        }
        let (literal, end) = literal::read(&self.plain.text, start, self.commas)?;
        self.at = end;
        Ok(Node::Number(literal))
    }

    fn group(&mut self) -> Result<Expr> {
        self.inside(Commas::Decimal, Self::whole)
    }

    /// Reads by `rule` what stands between the next bracket and its match.
    fn inside<T>(&mut self, commas: Commas, rule: fn(&mut Self) -> Result<T>) -> Result<T> {
        let closing = match self.peek().kind {
            Kind::Sign('(') => ')',
            Kind::Sign('[') => ']',
            Kind::Sign('{') => '}',
            Kind::Sign('⌈') => '⌉',
            Kind::Sign('⌊') => '⌋',
            _ => return Err(self.unexpected()),
        };
        self.advance();
        let outer = std::mem::replace(&mut self.commas, commas);
        let inner = rule(self)?;
        self.commas = outer;
        if self.eat(closing) { Ok(inner) } else { Err(self.unexpected()) }
    }

    fn rest(&self) -> &'a str {
        &self.plain.text[self.at..]
    }

    /// Where the next token starts.
    fn start(&self) -> usize {
        self.plain.text.len() - self.rest().trim_start().len()
    }

    fn peek(&self) -> Token {
        token::next(&self.plain.text, self.at, self.known)
    }

    /// Passes the next token and returns its text.
    fn advance(&mut self) -> &'a str {
        let span = self.peek().span;
        self.at = span.end;
        &self.plain.text[span]
    }

    fn eat(&mut self, sign: char) -> bool {
        let token = self.peek();
        if token.kind == Kind::Sign(sign) {
            self.at = token.span.end;
        }
        token.kind == Kind::Sign(sign)
    }

    /// The formula that runs from `start` to here.
    fn finish(&self, start: usize, node: Node) -> Expr {
        Expr { node, span: self.plain.origin(start..self.at) }
    }

    fn chain(&self, start: usize, first: Expr, links: Vec<Link>) -> Expr {
        if links.is_empty() { first } else { self.finish(start, Node::Chain(first.into(), links)) }
    }

    /// The refusal of the next token.
    fn unexpected(&self) -> Error {
        let Token { kind, span } = self.peek();
        let word = &self.plain.text[span.clone()];
        let is_stray_word = kind == Kind::Unknown || kind == Kind::Sign('*') && word != "*";
        let message = match kind {
            _ if !self.known.expects_names => msg::not_a_number(quoted(self.typed)),
            _ if is_stray_word => msg::unknown_in_formula(quoted(word), self.advice_on(word)),
            Kind::End => msg::formula_unfinished(quoted(self.typed)),
            _ => msg::formula_unexpected(quoted(word)),
        };
        Error::at(self.plain.origin(span), message)
    }

    /// What may have been meant by a word that is no name.
    fn advice_on(&self, word: &str) -> Text {
        let stem = word.split('.').next().unwrap_or(word);
        match &self.known.offered[..] {
            [] => msg::define_name_first(),
            offered => names::suggestion(stem, offered),
        }
    }
}
