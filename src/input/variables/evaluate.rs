//! Works out the tree of a formula on every outcome of an experiment.

use std::collections::HashSet;
use std::ops::Range;

use itertools::Itertools;

use super::datum;
use super::operation::{Operand, Operation};
use crate::exact::can_be_a_key;
use crate::input::formula::{Expr, Function, Link, Node, Operator, Scope, Value};
use crate::input::{Error, Result, names, quoted};
use crate::limits::Limit;
use crate::text::{Text, msg};
use crate::theory::variables::{Datum, Experiment, Variable, cases};
use crate::work::checkpoint;

/// What working out a new fraction costs, where looking at an outcome costs 1.
const COST_OF_A_VALUE: usize = 8;
/// Values listed in a message before an ellipsis.
const MOST_LISTED: usize = 8;

/// What a part of a formula is worth on each outcome.
#[derive(Clone)]
enum Column {
    Variable(Variable),
    /// Numbers that are not all fractions, and for each outcome the position of its own.
    Reals(Vec<Value>, Vec<usize>),
}

impl Column {
    fn places(&self) -> (&[usize], usize) {
        match self {
            Column::Variable(variable) => (&variable.at, variable.values.len()),
            Column::Reals(values, at) => (at, values.len()),
        }
    }

    fn on(&self, outcome: usize) -> Operand<'_> {
        match self {
            Column::Variable(variable) => Operand::Datum(variable.on(outcome)),
            Column::Reals(values, at) => Operand::Real(&values[at[outcome]]),
        }
    }

    /// The work of computing with one of its values, beyond that of a fraction.
    fn surcharge(&self) -> usize {
        match self {
            Column::Variable(_) => 0,
            Column::Reals(values, _) => values.iter().map(Value::cost).max().unwrap_or(0) as usize,
        }
    }

    fn of(values: Vec<Value>, at: Vec<usize>) -> Column {
        let fraction = |value: &Value| value.rational().cloned().map(Datum::Number);
        match values.iter().map(fraction).collect::<Option<Vec<_>>>() {
            Some(data) => Column::Variable(Variable::of(data).on_outcomes(&at)),
            None => Column::Reals(values, at),
        }
    }
}

/// Gives the variables that formulas denote.
pub struct Evaluator<'a> {
    /// The text that the formulas were parsed from.
    typed: &'a str,
    experiment: &'a Experiment,
    /// The names that stand for a number.
    numbers: &'a dyn Scope,
    /// The work done so far.
    pub spent: usize,
    /// Where names were written side by side, as in `XY`, and taken for a product.
    pub glued: Option<Range<usize>>,
}

impl<'a> Evaluator<'a> {
    /// An evaluator that goes on from the work already `spent`.
    pub fn new(typed: &'a str, experiment: &'a Experiment, numbers: &'a dyn Scope, spent: usize) -> Evaluator<'a> {
        Evaluator { typed, experiment, numbers, spent, glued: None }
    }

    /// The names that have a meaning of their own.
    pub fn names(&self) -> Vec<&'a str> {
        self.experiment.names.iter().map(String::as_str).chain(self.numbers.names()).collect()
    }

    /// Whether a formula is only the name of a variable.
    pub fn is_named(&self, formula: &Expr) -> bool {
        formula.name().is_some_and(|name| self.experiment.variable(name).is_some())
    }

    /// The variable that a formula denotes.
    pub fn variable(&mut self, formula: &Expr) -> Result<Variable> {
        match self.column(formula)? {
            Column::Variable(variable) => Ok(variable),
            Column::Reals(..) => Err(Error::at(formula.span.clone(), msg::value_is_no_fraction())),
        }
    }

    fn column(&mut self, formula: &Expr) -> Result<Column> {
        let span = &formula.span;
        match &formula.node {
            Node::Number(literal) if can_be_a_key(&literal.value) => {
                self.constant(Datum::Number(literal.value.clone()))
            }
            Node::Number(_) => Err(Error::from(Limit::DatumBits).within(span.clone())),
            Node::Label(label) => self.constant(datum(label)),
            Node::Name(word) => self.word(word, span, None),
            Node::Negative(inner) => self.applied_to(Operation::Negative, [&**inner], span),
            // `XY^2` squares Y alone.
            Node::Power(base, exponent)
                if let Some(word) = base.name()
                    && base.span.start == span.start =>
            {
                let exponent = self.column(exponent)?;
                self.word(word, span, Some(&exponent))
            }
            Node::Power(base, exponent) => self.applied_to(Operation::Power, [&**base, &**exponent], span),
            Node::Chain(first, links) => self.chain(first, links, span),
            Node::Call(Function::Among, arguments) => self.membership(&arguments[0], &arguments[1..], span),
            Node::Call(function, arguments) => self.applied_to(Operation::Call(*function), arguments, span),
            Node::Euler | Node::Percent(_) | Node::Applied(_) => {
                Err(Error::at(span.clone(), msg::formula_unexpected(quoted(&self.typed[span.clone()]))))
            }
        }
    }

    /// A word, whose last factor may have an exponent.
    fn word(&mut self, word: &str, span: &Range<usize>, exponent: Option<&Column>) -> Result<Column> {
        let mut factors = self.factors(word, span)?;
        if let Some((last, exponent)) = factors.last_mut().zip(exponent) {
            *last = self.apply(Operation::Power, &[last, exponent], span)?;
        }
        let first = factors.remove(0);
        factors.iter().try_fold(first, |product, factor| self.operate(Operator::Times, &product, factor, span))
    }

    /// A variable, a value of some variable, a named number, or variables side by side.
    fn factors(&mut self, word: &str, span: &Range<usize>) -> Result<Vec<Column>> {
        let experiment = self.experiment;
        if experiment.variable(word).is_none() {
            let label = Datum::Word(word.into());
            if experiment.variables.iter().any(|variable| variable.values.contains(&label)) {
                return Ok(vec![self.constant(label)?]);
            }
            if let Some(value) = self.numbers.value(word) {
                if !value.rational().is_none_or(can_be_a_key) {
                    return Err(Error::from(Limit::DatumBits).within(span.clone()));
                }
                self.spend(experiment.outcomes())?;
                return Ok(vec![Column::of(vec![value], vec![0; experiment.outcomes()])]);
            }
            self.glued = Some(span.clone());
        }
        let unknown =
            || Error::at(span.clone(), msg::unknown_variable(quoted(word), names::suggestion(word, &experiment.names)));
        let (mut rest, mut factors) = (word, Vec::new());
        while !rest.is_empty() {
            let known = experiment.names.iter().zip(&experiment.variables);
            let first = known.filter(|(name, _)| rest.starts_with(*name)).max_by_key(|(name, _)| name.len());
            let (name, variable) = first.ok_or_else(unknown)?;
            self.spend(experiment.outcomes())?;
            factors.push(Column::Variable(variable.clone()));
            rest = &rest[name.len()..];
        }
        Ok(factors)
    }

    fn chain(&mut self, first: &Expr, links: &[Link], whole: &Range<usize>) -> Result<Column> {
        let (mut result, mut previous, mut all_hold) = (self.column(first)?, first, None);
        for (rank, Link { operator, operand }) in links.iter().enumerate() {
            let span = whole.start..if rank + 1 == links.len() { whole.end } else { operand.span.end };
            let is_bare = |part: &Expr| !self.typed[..part.span.start].trim_end().ends_with(['(', '[']);
            if *operator == Operator::Beside && self.is_named(previous) && self.is_named(operand) && is_bare(operand) {
                self.glued = Some(previous.span.start..operand.span.end);
            }
            let right = self.column(operand)?;
            if let Operator::Relation(sign) = *operator {
                let holds = self.compare(sign, &result, &right, &span)?;
                (all_hold, result) = (Some(self.join(Operator::And, all_hold, holds, &span)?), right);
            } else {
                result = self.operate(*operator, &result, &right, &span)?;
            }
            previous = operand;
        }
        Ok(all_hold.unwrap_or(result))
    }

    fn membership(&mut self, element: &Expr, members: &[Expr], span: &Range<usize>) -> Result<Column> {
        let (element, mut any_holds) = (self.column(element)?, None);
        for member in members {
            let holds = if let Node::Call(Function::Range, ends) = &member.node {
                let (first, last) = (self.column(&ends[0])?, self.column(&ends[1])?);
                let (above, below) =
                    (self.compare('≥', &element, &first, span)?, self.compare('≤', &element, &last, span)?);
                self.operate(Operator::And, &above, &below, span)?
            } else {
                let member = self.column(member)?;
                self.compare('=', &element, &member, span)?
            };
            any_holds = Some(self.join(Operator::Or, any_holds, holds, span)?);
        }
        Ok(any_holds.expect("a set has a member"))
    }

    fn join(
        &mut self,
        operator: Operator,
        so_far: Option<Column>,
        next: Column,
        span: &Range<usize>,
    ) -> Result<Column> {
        match so_far {
            Some(so_far) => self.operate(operator, &so_far, &next, span),
            None => Ok(next),
        }
    }

    /// Words that can never be equal are a slip of the pen, not an impossible event.
    fn compare(&mut self, sign: char, left: &Column, right: &Column, span: &Range<usize>) -> Result<Column> {
        if let (Column::Variable(Variable { values: ones, .. }), Column::Variable(Variable { values: others, .. })) =
            (left, right)
            && ones.iter().chain(others.iter()).any(|value| value.number().is_none())
        {
            let known: HashSet<&Datum> = others.iter().collect();
            if !ones.iter().any(|value| known.contains(value)) {
                let listed = |values: &[Datum]| Text::some(values.iter().map(Datum::to_string), " ", MOST_LISTED);
                return Err(Error::at(span.clone(), msg::nothing_in_common(listed(ones), listed(others))));
            }
        }
        self.operate(Operator::Relation(sign), left, right, span)
    }

    fn operate(&mut self, operator: Operator, left: &Column, right: &Column, span: &Range<usize>) -> Result<Column> {
        self.apply(Operation::Between(operator), &[left, right], span)
    }

    fn applied_to<'e>(
        &mut self,
        operation: Operation,
        parts: impl IntoIterator<Item = &'e Expr>,
        span: &Range<usize>,
    ) -> Result<Column> {
        let columns = parts.into_iter().map(|part| self.column(part)).collect::<Result<Vec<_>>>()?;
        self.apply(operation, &columns.iter().collect_vec(), span)
    }

    /// Works an operation out once for each tuple of values that occurs.
    fn apply(&mut self, operation: Operation, columns: &[&Column], span: &Range<usize>) -> Result<Column> {
        let (typed, placed) = (&self.typed[span.clone()], |error: Error| error.within(span.clone()));
        let (samples, case_of) = cases(columns.iter().map(|column| column.places()), self.experiment.outcomes());
        let cost = COST_OF_A_VALUE * columns.len().div_ceil(2)
            + columns.iter().map(|column| column.surcharge()).sum::<usize>();
        self.spend(case_of.len() + samples.len() * cost).map_err(placed)?;
        let operands = samples.iter().map(|&outcome| columns.iter().map(|column| column.on(outcome)).collect_vec());
        if operation.gives_event() {
            let holds = operands.map(|operands| operation.holds(&operands, typed)).collect::<Result<Vec<_>>>();
            return Ok(Column::Variable(Variable::event(&holds.map_err(placed)?).on_outcomes(&case_of)));
        }
        let mut values = Vec::new();
        for operands in operands {
            let value = operation.value(&operands, typed).map_err(placed)?;
            self.spend(if value.rational().is_some() { 0 } else { value.cost() as usize }).map_err(placed)?;
            values.push(value);
        }
        Ok(Column::of(values, case_of))
    }

    fn constant(&mut self, value: Datum) -> Result<Column> {
        self.spend(self.experiment.outcomes())?;
        Ok(Column::Variable(Variable::constant(value, self.experiment.outcomes())))
    }

    fn spend(&mut self, work: usize) -> Result<()> {
        self.spent += work;
        checkpoint(self.spent, Limit::OutcomeWork.max());
        Ok(Limit::OutcomeWork.check(self.spent)?)
    }
}
