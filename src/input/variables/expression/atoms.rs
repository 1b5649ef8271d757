//! The smallest parts of an expression: numbers, names, brackets and functions.

use super::{ExpressionParser, PlacedVariable};
use crate::input::variables::datum;
use crate::input::variables::operation::Operation;
use crate::input::variables::token::{Kind, Token};
use crate::input::{Error, Result, names, quoted};
use crate::text::msg;
use crate::theory::variables::Datum;

impl ExpressionParser<'_> {
    pub(super) fn atom(&mut self) -> Result<PlacedVariable> {
        let Token { kind, span } = self.peek();
        if !matches!(kind, Kind::Number(_) | Kind::Word(_) | Kind::Quoted(_) | Kind::Sign("(" | "|")) {
            return Err(self.unexpected());
        }
        self.at = span.end;
        match kind {
            Kind::Number(digits) => self.constant(datum(digits), span.start),
            Kind::Quoted(label) => self.constant(datum(&label), span.start),
            Kind::Word(word) => self.word(word, span.start),
            Kind::Sign("|") => {
                let inside = self.nested(Self::residue)?;
                self.expect("|")?;
                self.against(Operation::Distance, &inside, 0, span.start)
            }
            _ => {
                let inside = self.nested(Self::either)?;
                self.expect(")")?;
                Ok(PlacedVariable { span: span.start..self.at, ..inside })
            }
        }
    }

    /// A variable, a function, a value of some variable, a named number, or variables side by side.
    fn word(&mut self, word: &str, start: usize) -> Result<PlacedVariable> {
        let experiment = self.experiment;
        if let Some(variable) = experiment.variable(word) {
            return self.term(variable.clone(), start);
        }
        if let Some(operation) = function(word).filter(|_| self.eat("(")) {
            return self.call(operation, word, start);
        }
        let value = Datum::Word(word.into());
        if experiment.variables.iter().any(|variable| variable.values.contains(&value)) {
            return self.constant(value, start);
        }
        match self.numbers.value(word).map(|number| number.rational().cloned()) {
            Some(Some(number)) => self.constant(Datum::Number(number), start),
            Some(None) => Err(Error::at(start..self.at, msg::name_is_no_fraction(quoted(word)))),
            None => self.side_by_side(word, start),
        }
    }

    /// The product that `XY` stands for.
    fn side_by_side(&mut self, word: &str, start: usize) -> Result<PlacedVariable> {
        let (experiment, span) = (self.experiment, start..self.at);
        let unknown = || {
            let message = msg::unknown_variable(quoted(word), names::suggestion(word, &experiment.names));
            Error::at(span.clone(), message)
        };
        let (mut rest, mut product) = (word, None);
        while !rest.is_empty() {
            let known = experiment.names.iter().zip(&experiment.variables);
            let first = known.filter(|(name, _)| rest.starts_with(*name)).max_by_key(|(name, _)| name.len());
            let (name, variable) = first.ok_or_else(unknown)?;
            let factor = self.term(variable.clone(), start)?;
            product = Some(self.join(Operation::Times, product, factor)?);
            rest = &rest[name.len()..];
        }
        self.glued = Some(span.clone());
        product.ok_or_else(unknown)
    }

    /// The arguments of a function, after its opening bracket.
    fn call(&mut self, operation: Operation, name: &str, start: usize) -> Result<PlacedVariable> {
        let arguments = self.nested(Self::list)?;
        self.expect(")")?;
        let term = match (operation, &arguments[..]) {
            (Operation::Distance, [only]) => self.against(operation, only, 0, start)?,
            (Operation::Floor | Operation::Ceil, [only]) => self.against(operation, only, 1, start)?,
            (Operation::Min | Operation::Max, [first, others @ ..]) if !others.is_empty() => {
                others.iter().try_fold(first.clone(), |best, other| self.apply(operation, &best, other))?
            }
            _ => return Err(Error::at(start..self.at, msg::wrong_arguments(quoted(name)))),
        };
        Ok(PlacedVariable { span: start..self.at, ..term })
    }

    /// A function of one variable, as an operation with a constant: |x| is the distance to 0.
    fn against(
        &mut self,
        operation: Operation,
        operand: &PlacedVariable,
        constant: u8,
        start: usize,
    ) -> Result<PlacedVariable> {
        let constant = self.integer(constant, start)?;
        self.apply(operation, operand, &constant)
    }
}

fn function(name: &str) -> Option<Operation> {
    Some(match name.to_lowercase().as_str() {
        "min" => Operation::Min,
        "max" => Operation::Max,
        "abs" => Operation::Distance,
        "floor" => Operation::Floor,
        "ceil" => Operation::Ceil,
        _ => return None,
    })
}
