//! What any method gains from its keys `let` and `vary`: named formulas over its numbers, and a parameter.

mod figures;
mod information_measures;
mod kind;
mod named_values;
mod operand;
mod scope;
mod slips;
mod stated;
mod steps;
#[cfg(test)]
mod tests;
pub mod vary;

use std::sync::Arc;

use itertools::Itertools;

use crate::input::definitions::Definition;
use crate::input::formula::{Bindings, Scope};
use crate::input::{Error, Result, definitions, names, quoted};
use crate::limits::Limit;
use crate::problem::definitions::Formula;
use crate::problem::keys::{LET, PLOT, VARY};
use crate::problem::{Problem, Solution};
use crate::text::{Text, msg};

pub use scope::Numbers;
pub use stated::Stated;

/// An error is followed through a formula that uses at most this many values, since each multiplies the ways.
const MOST_FOLLOWED: usize = 6;

/// Solving a whole problem: its parameter, its method and its formulas.
pub trait Solve {
    /// The solution, or the first fault in the keys.
    fn solve(&self) -> Result<Solution>;
}

impl Solve for Problem {
    fn solve(&self) -> Result<Solution> {
        for (key, text) in self.entries() {
            Limit::FileBytes.check(text.len()).map_err(|limit| Error::from(limit).in_key(key.name))?;
        }
        match self.varying()? {
            Some(varying) => vary::solve(varying),
            None if self.has(&PLOT) => Err(Error::from(msg::plot_needs_parameter(VARY.mention())).in_key(PLOT.name)),
            None => Ok(vary::solve_as_typed(self)?.0),
        }
    }
}

/// Solves the method, then the formulas of `let`, which may also use the names that are `given`.
/// Also says how much work those took, counted in rows of a table.
fn solve_with(problem: &Problem, given: &Bindings) -> Result<(Solution, usize)> {
    let mut solution = problem.solve_by_method()?;
    let (formulas, rows) = read_formulas(&solution, problem, given).map_err(|error| error.in_key(LET.name))?;
    for formula in formulas {
        add_formula(&mut solution, Arc::new(formula));
    }
    Ok((if problem.method.values.is_empty() { steps::shown(solution) } else { solution }, rows))
}

fn read_formulas(solution: &Solution, problem: &Problem, given: &Bindings) -> Result<(Vec<Formula>, usize)> {
    let definitions = definitions::split(problem.typed(&LET))?;
    Limit::Formulas.check(definitions.len())?;
    let mut numbers = Numbers::new(problem.method, solution, given, &definitions);
    for (place, definition) in definitions.iter().enumerate() {
        let clash = clash(solution, problem, definition.name, &definitions[..place], given);
        clash.map_or(Ok(()), |message| Err(Error::at(definition.name_span.clone(), message)))?;
    }
    numbers.weigh_measures()?;
    let read = |definition: &Definition| numbers.define(definition).map_err(|error| definition.place(error));
    let formulas = definitions.iter().map(read).collect::<Result<_>>()?;
    Ok((formulas, numbers.rows))
}

/// Why a name is not free.
fn clash(solution: &Solution, problem: &Problem, name: &str, earlier: &[Definition], given: &Bindings) -> Option<Text> {
    let mut values = problem.method.values.iter().chain(solution.values.iter().map(|(spec, _)| spec));
    if earlier.iter().any(|definition| definition.name == name) {
        Some(msg::name_defined_twice(quoted(name)))
    } else if values.any(|spec| spec.name == name) {
        Some(msg::name_is_a_value(quoted(name), quoted(&format!("{name}_2"))))
    } else if given.names().contains(&name) {
        Some(msg::name_is_the_parameter(quoted(name)))
    } else {
        matches!(names::folded(name).as_str(), "proof" | "choice").then(|| msg::name_is_reserved(quoted(name)))
    }
}

fn add_formula(solution: &mut Solution, formula: Arc<Formula>) {
    let (spec, inputs) = (formula.spec, formula.inputs());
    solution.put(spec, formula.result.clone());
    solution.presentation.work_out(spec, figures::worked(&formula));
    slips::record(solution, &formula);
    if (1..=MOST_FOLLOWED).contains(&inputs.len()) {
        let (formula, names) = (formula.clone(), inputs.iter().map(|input| input.name).collect_vec());
        solution.pitfalls.derive(spec, &inputs, move |values| {
            formula.given(&|input| values.get(names.iter().position(|name| *name == input)?).cloned())
        });
    }
    solution.formulas.list.push(formula);
}
