//! A problem whose keys use a parameter. It is solved as the plain problem that one value makes of it.

mod plot;
#[cfg(test)]
mod tests;

pub use plot::plottable;

use super::solve_with;
use crate::exact::Rational;
use crate::input::formula::{Bindings, Value};
use crate::input::parameter::{Parameter, formula_in};
use crate::input::{Error, Result};
use crate::problem::keys::{LET, PLOT};
use crate::problem::reading::parameter::{Varying, layout};
use crate::problem::{Problem, Solution};
use crate::text::{Text, msg};

/// The letters that sheets give to a parameter, and a declaration that suits each.
const USUAL_PARAMETERS: [(&str, &str); 7] = [
    ("p", IN_UNIT_INTERVAL),
    ("q", IN_UNIT_INTERVAL),
    ("α", IN_UNIT_INTERVAL),
    ("ε", IN_UNIT_INTERVAL),
    ("n", AMONG_WHOLES),
    ("N", AMONG_WHOLES),
    ("m", AMONG_WHOLES),
];
const IN_UNIT_INTERVAL: &str = "1/4 in (0, 1)";
const AMONG_WHOLES: &str = "5 in 2..40";
/// The rows that may be solved for one plot or one round of trials, over all the values that are tried.
const MOST_ROWS: usize = 40_000;

/// Solves a problem whose data are numbers. Its parameter serves only the formulas of `let`, whose work comes with it.
pub fn solve_as_typed(problem: &Problem) -> Result<(Solution, usize)> {
    let bound = |parameter: Parameter| Bindings::default().with(&parameter.name, Value::Fraction(parameter.value));
    match problem.parameter()? {
        Some(parameter) => solve_with(problem, &bound(parameter)),
        None => solve_with(problem, &Bindings::default()).map_err(|error| suggesting_parameter(problem, error)),
    }
}

/// Adds to an error that is about a formula in a letter how to declare that letter.
fn suggesting_parameter(problem: &Problem, error: Error) -> Error {
    let key = error.key.and_then(|name| problem.method.key(name).ok()).filter(|key| layout(key).is_some());
    let at_fault = key.zip(error.span.clone()).and_then(|(key, span)| problem.typed(key).get(span));
    let declares = |(name, _): &&(&str, &str)| at_fault.is_some_and(|text| formula_in(name, text).is_some());
    let Some((name, declaration)) = USUAL_PARAMETERS.iter().find(declares) else { return error };
    let advice = msg::vary_suggested(*name, format!("{name} = {declaration}"));
    Error { message: Text::list([error.message.clone(), advice], " "), ..error }
}

/// The solution for the given value, with its plot.
pub fn solve(varying: Varying) -> Result<Solution> {
    let (mut solution, formula_rows) =
        solve_as_typed(&varying.at(&varying.parameter.value)?).map_err(|error| placed(&varying, error))?;
    if varying.templates.is_empty() && !varying.problem.typed(&LET).contains(&varying.parameter.name) {
        solution.commentary.notes.push(msg::vary_unused(varying.parameter.letter()));
    }
    let chosen = varying.problem.optional(&PLOT, |text| plot::chosen(text, &solution))?;
    let rows = size(&solution) + formula_rows;
    Ok(plot::add(solution, varying, chosen, rows))
}

/// Moves an error about the plain problem to what was typed.
fn placed(varying: &Varying, error: Error) -> Error {
    let Some((_, template)) = varying.templates.iter().find(|(key, _)| Some(key.name) == error.key) else {
        return error;
    };
    let message = msg::for_value(varying.parameter.equal_to(&varying.parameter.value), error.message.clone());
    match template.fill(&varying.parameter.value) {
        Ok(filled) => template.placed(Error { message, ..error }, &filled),
        Err(_) => error,
    }
}

/// The solutions for some values, in order, until the work allowed is spent. Values that have none are passed over.
pub struct Sweep<'a> {
    varying: &'a Varying,
    values: std::vec::IntoIter<Rational>,
    count: usize,
    rows: usize,
}

impl<'a> Sweep<'a> {
    /// A sweep that has solved nothing yet.
    pub fn new(varying: &'a Varying, values: Vec<Rational>) -> Sweep<'a> {
        Sweep { varying, count: values.len(), values: values.into_iter(), rows: 0 }
    }

    /// Whether some values have not been reached.
    pub fn is_unfinished(&self) -> bool {
        self.values.len() > 0
    }
}

impl Iterator for Sweep<'_> {
    type Item = Sample;

    fn next(&mut self) -> Option<Sample> {
        while self.rows <= MOST_ROWS {
            crate::work::checkpoint(self.count - self.values.len(), self.count);
            let value = self.values.next()?;
            let Ok(problem) = self.varying.at(&value) else { continue };
            let Ok((solution, formula_rows)) = solve_as_typed(&problem) else { continue };
            self.rows += size(&solution) + formula_rows;
            return Some(Sample { value, problem, solution });
        }
        None
    }
}

/// A measure of the work behind a solution that is the same on every machine.
fn size(solution: &Solution) -> usize {
    let outcomes = solution.formulas.experiment.as_ref().map_or(1, |experiment| experiment.outcomes());
    solution.working.items().max(solution.working.steps()).max(solution.setting.alphabet.len()).max(outcomes)
}

/// The problem for one value of the parameter, solved.
pub struct Sample {
    /// That value.
    pub value: Rational,
    /// The plain problem.
    pub problem: Problem,
    /// Its solution, without a plot.
    pub solution: Solution,
}
