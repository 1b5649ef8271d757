//! Expressions in random variables, one function per rule. Each gives the variable that it denotes.
//!
//! ```text
//! either     = both ("or" both)*
//! both       = negation ("and" negation)*
//! negation   = "not" negation | comparison
//! comparison = residue (("=" | "≠" | "<" | "≤" | ">" | "≥") residue)* | residue "in" set
//! residue    = exclusive ("mod" product)*
//! exclusive  = sum ("xor" sum)*
//! sum        = product (("+" | "-") product)*
//! product    = signed (("*" | "/" | "%")? signed)*
//! signed     = ("+" | "-") signed | atom ("^" signed)?
//! ```

mod atoms;

use std::ops::Range;

use super::operation::Operation;
use super::token::{self, Kind, Token};
use crate::exact::whole;
use crate::input::formula::{NoNames, Scope};
use crate::input::{Error, Result, quoted};
use crate::limits::Limit;
use crate::text::{Text, msg};
use crate::theory::variables::{Datum, Experiment, Variable};
use crate::work::checkpoint;

/// What working out a new value costs, where looking at an outcome costs 1.
const COST_OF_A_VALUE: usize = 8;
/// Values listed in a message before an ellipsis.
const MOST_LISTED: usize = 8;

const COMPARISONS: &[(&str, Operation)] = &[
    ("=", Operation::Equal),
    ("≠", Operation::Unequal),
    ("<", Operation::Below),
    ("≤", Operation::AtMost),
    (">", Operation::Above),
    ("≥", Operation::AtLeast),
];

/// A variable, and where it is written.
#[derive(Clone)]
pub struct PlacedVariable {
    pub variable: Variable,
    /// Its bytes in the typed text.
    pub span: Range<usize>,
}

/// Reads expressions in the variables of an experiment.
pub struct ExpressionParser<'a> {
    text: &'a str,
    experiment: &'a Experiment,
    /// The names that stand for a number.
    numbers: &'a dyn Scope,
    /// How many bytes have been read.
    at: usize,
    depth: usize,
    /// The work done so far.
    pub spent: usize,
    /// Where names were written side by side, as in `XY`, and taken for a product.
    pub glued: Option<Range<usize>>,
}

impl<'a> ExpressionParser<'a> {
    /// A parser at the start of `text`.
    pub fn new(text: &'a str, experiment: &'a Experiment) -> ExpressionParser<'a> {
        ExpressionParser { text, experiment, numbers: &NoNames, at: 0, depth: 0, spent: 0, glued: None }
    }

    /// The same parser, for which a name that the experiment lacks may be one of `numbers`.
    pub fn knowing(self, numbers: &'a dyn Scope) -> ExpressionParser<'a> {
        ExpressionParser { numbers, ..self }
    }

    fn peek(&self) -> Token<'a> {
        token::next(self.text, self.at)
    }

    /// Passes over `sign`, if it comes next.
    pub fn eat(&mut self, sign: &str) -> bool {
        let token = self.peek();
        let is_next = token.kind == Kind::Sign(sign);
        if is_next {
            self.at = token.span.end;
        }
        is_next
    }

    /// Passes over `sign`, which must come next.
    pub fn expect(&mut self, sign: &str) -> Result<()> {
        if self.eat(sign) { Ok(()) } else { Err(self.unexpected()) }
    }

    /// Passes if all the text is read.
    pub fn end(&self) -> Result<()> {
        if self.peek().kind == Kind::End { Ok(()) } else { Err(self.unexpected()) }
    }

    fn unexpected(&self) -> Error {
        match self.peek() {
            Token { kind: Kind::End, .. } => Error::at(0..self.text.len(), msg::expression_stops(quoted(self.text))),
            Token { span, .. } => {
                Error::at(span.clone(), msg::expression_stumbles(quoted(&self.text[span]), quoted(self.text.trim())))
            }
        }
    }

    /// Expressions with commas between them.
    pub fn list(&mut self) -> Result<Vec<PlacedVariable>> {
        let mut terms = vec![self.either()?];
        while self.eat(",") {
            terms.push(self.either()?);
        }
        Ok(terms)
    }

    /// One whole expression.
    pub fn either(&mut self) -> Result<PlacedVariable> {
        self.chain(&[("or", Operation::Or)], Self::both)
    }

    fn both(&mut self) -> Result<PlacedVariable> {
        self.chain(&[("and", Operation::And)], Self::negation)
    }

    fn negation(&mut self) -> Result<PlacedVariable> {
        let start = self.peek().span.start;
        if !self.eat("not") {
            return self.comparison();
        }
        let (operand, never) = (self.nested(Self::negation)?, self.integer(0, start)?);
        let holds = self.apply(Operation::Or, &never, &operand)?;
        self.apply(Operation::Equal, &holds, &never)
    }

    /// `2 < S ≤ 5` holds when each of its comparisons does.
    fn comparison(&mut self) -> Result<PlacedVariable> {
        let mut left = self.residue()?;
        if self.eat("in") {
            return self.membership(&left);
        }
        let mut so_far = None;
        while let Some(operation) = self.operator(COMPARISONS) {
            let right = self.residue()?;
            let holds = self.compare(operation, &left, &right)?;
            so_far = Some(self.join(Operation::And, so_far, holds)?);
            left = right;
        }
        Ok(so_far.unwrap_or(left))
    }

    /// `in {1, 3, 5}` or `in 2..5`.
    fn membership(&mut self, element: &PlacedVariable) -> Result<PlacedVariable> {
        let is_braced = self.eat("{");
        let mut so_far = None;
        loop {
            let first = self.sum()?;
            let holds = if self.eat("..") {
                let last = self.sum()?;
                let above = self.apply(Operation::AtLeast, element, &first)?;
                let below = self.apply(Operation::AtMost, element, &last)?;
                self.apply(Operation::And, &above, &below)?
            } else if is_braced {
                self.compare(Operation::Equal, element, &first)?
            } else {
                return Err(Error::at(first.span, msg::set_needs_braces()));
            };
            let holds = self.join(Operation::Or, so_far, holds)?;
            if !is_braced || self.eat("}") {
                return Ok(PlacedVariable { span: element.span.start..self.at, ..holds });
            }
            self.expect(",")?;
            so_far = Some(holds);
        }
    }

    /// `mod` takes all that stands before it, as in a textbook: `X + Y mod 2`, or `X + Y (mod 2)`.
    fn residue(&mut self) -> Result<PlacedVariable> {
        let mut left = self.chain(&[("xor", Operation::Xor)], Self::sum)?;
        loop {
            let is_bracketed = self.opens_modulus() && self.eat("(");
            if !self.eat("mod") {
                return Ok(left);
            }
            let modulus = self.product()?;
            if is_bracketed {
                self.expect(")")?;
            }
            if matches!(self.peek().kind, Kind::Sign("+" | "-" | "xor")) {
                return Err(Error::at(self.peek().span, msg::modulus_needs_brackets()));
            }
            left = self.apply(Operation::Modulo, &left, &modulus)?;
        }
    }

    fn opens_modulus(&self) -> bool {
        let bracket = self.peek();
        bracket.kind == Kind::Sign("(") && token::next(self.text, bracket.span.end).kind == Kind::Sign("mod")
    }

    fn sum(&mut self) -> Result<PlacedVariable> {
        self.chain(&[("+", Operation::Plus), ("-", Operation::Minus)], Self::product)
    }

    fn product(&mut self) -> Result<PlacedVariable> {
        const SIGNS: &[(&str, Operation)] =
            &[("*", Operation::Times), ("/", Operation::Over), ("%", Operation::Modulo)];
        let mut left = self.signed()?;
        loop {
            let is_beside = matches!(self.peek().kind, Kind::Word(_) | Kind::Sign("(")) && !self.opens_modulus();
            let Some(operation) = self.operator(SIGNS).or(is_beside.then_some(Operation::Times)) else {
                return Ok(left);
            };
            let right = self.signed()?;
            if is_beside && [&left, &right].iter().all(|term| self.is_named(term)) {
                self.glued = Some(left.span.start..right.span.end);
            }
            left = self.apply(operation, &left, &right)?;
        }
    }

    fn signed(&mut self) -> Result<PlacedVariable> {
        let start = self.peek().span.start;
        if let Some(sign) = self.operator(&[("+", Operation::Plus), ("-", Operation::Minus)]) {
            let (zero, operand) = (self.integer(0, start)?, self.nested(Self::signed)?);
            return self.apply(sign, &zero, &operand);
        }
        let base = self.atom()?;
        let exponent = if self.eat("²") {
            self.integer(2, start)?
        } else if self.eat("^") {
            self.nested(Self::signed)?
        } else {
            return Ok(base);
        };
        self.apply(Operation::Power, &base, &exponent)
    }

    /// Whether a term is only the name of a variable.
    pub fn is_named(&self, term: &PlacedVariable) -> bool {
        self.experiment.variable(&self.text[term.span.clone()]).is_some()
    }

    fn operator(&mut self, signs: &[(&str, Operation)]) -> Option<Operation> {
        signs.iter().find(|(sign, _)| self.eat(sign)).map(|(_, operation)| *operation)
    }

    /// Operands with operators of one rank between them, applied from the left.
    fn chain(
        &mut self,
        signs: &[(&str, Operation)],
        operand: fn(&mut Self) -> Result<PlacedVariable>,
    ) -> Result<PlacedVariable> {
        let mut left = operand(self)?;
        while let Some(operation) = self.operator(signs) {
            let right = operand(self)?;
            left = self.apply(operation, &left, &right)?;
        }
        Ok(left)
    }

    fn nested<T>(&mut self, rule: fn(&mut Self) -> Result<T>) -> Result<T> {
        self.depth += 1;
        Limit::Nesting.check(self.depth)?;
        let inside = rule(self);
        self.depth -= 1;
        inside
    }

    /// Applies an operator to the result so far, if there is one, and the next operand.
    pub fn join(
        &mut self,
        operation: Operation,
        so_far: Option<PlacedVariable>,
        next: PlacedVariable,
    ) -> Result<PlacedVariable> {
        match so_far {
            Some(so_far) => self.apply(operation, &so_far, &next),
            None => Ok(next),
        }
    }

    /// Words that can never be equal are a slip of the pen, not an impossible event.
    fn compare(
        &mut self,
        operation: Operation,
        left: &PlacedVariable,
        right: &PlacedVariable,
    ) -> Result<PlacedVariable> {
        let (ones, others) = (&left.variable.values, &right.variable.values);
        let has_words = ones.iter().chain(others).any(|value| value.number().is_none());
        let known: std::collections::HashSet<&Datum> = ones.iter().filter(|_| has_words).collect();
        if has_words && !others.iter().any(|value| known.contains(value)) {
            let listed = |values: &[Datum]| Text::some(values.iter().map(Datum::to_string), " ", MOST_LISTED);
            let message = msg::nothing_in_common(listed(ones), listed(others));
            return Err(Error::at(left.span.start..right.span.end, message));
        }
        self.apply(operation, left, right)
    }

    fn apply(&mut self, operation: Operation, left: &PlacedVariable, right: &PlacedVariable) -> Result<PlacedVariable> {
        let span = left.span.start.min(right.span.start)..self.at;
        self.spend(self.experiment.outcomes())?;
        let combined = left.variable.combine(&right.variable, |left, right| {
            self.spend(COST_OF_A_VALUE)?;
            operation.apply(left, right)
        });
        let variable = combined.map_err(|error| error.within(span.clone()))?;
        Ok(PlacedVariable { variable: Variable { is_event: operation.gives_event(), ..variable }, span })
    }

    fn spend(&mut self, work: usize) -> Result<()> {
        self.spent += work;
        checkpoint(self.spent, Limit::OutcomeWork.max());
        Ok(Limit::OutcomeWork.check(self.spent)?)
    }

    /// A term for a variable that is written from byte `start` to here.
    fn term(&mut self, variable: Variable, start: usize) -> Result<PlacedVariable> {
        self.spend(self.experiment.outcomes())?;
        Ok(PlacedVariable { variable, span: start..self.at })
    }

    fn constant(&mut self, value: Datum, start: usize) -> Result<PlacedVariable> {
        self.term(Variable::constant(value, self.experiment.outcomes()), start)
    }

    fn integer(&mut self, value: u8, start: usize) -> Result<PlacedVariable> {
        self.constant(Datum::Number(whole(value)), start)
    }
}
