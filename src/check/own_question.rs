//! Questions that students add to a problem: on one of its values, or on a formula, which joins its `let`.

use crate::formulas::{Solve, Stated};
use std::sync::Arc;

use itertools::Itertools;

use super::asked::Asked;
use super::{Marker, can_ask};
use crate::exercise::Question;
use crate::input::{Result, definitions};
use crate::problem::Problem;
use crate::problem::keys::LET;

/// A problem, and what is now asked about it.
pub(crate) struct Posed {
    /// The problem, with any new formulas.
    pub problem: Problem,
    /// The values to ask for.
    pub asks: Vec<String>,
}

/// Reads a question: `variance`, `lengths.d`, `bits = 1000*mean_length`, or a formula without a name.
pub(crate) fn pose(problem: &Problem, typed: &str) -> Result<Posed> {
    let typed = typed.trim();
    let posed = match value_named(problem, typed) {
        Some(ask) => Posed { problem: problem.clone(), asks: vec![ask] },
        None if is_named(typed) => with_formulas(problem, typed)?,
        None => with_formulas(problem, &format!("{} = {typed}", free_name(problem)))?,
    };
    let solution = posed.problem.solve()?;
    for ask in &posed.asks {
        Asked::by(&Question::about(&posed.problem, ask), &solution)?;
    }
    Ok(posed)
}

/// What `ask` would say for a text that is only a value, or an entry of one.
fn value_named(problem: &Problem, typed: &str) -> Option<String> {
    let (name, entry) = typed.split_at(typed.find('.').unwrap_or(typed.len()));
    let is_formula = entry.chars().count() > 2 && entry.contains(['+', '-', '−', '*', '×', '/', '^', '=']);
    let spec = problem.value(name).ok().filter(|_| !is_formula && definitions::is_name(name))?;
    Some(format!("{}{entry}", spec.name))
}

fn is_named(typed: &str) -> bool {
    typed.split_once('=').is_some_and(|(name, _)| !name.contains('('))
}

/// `q1`, or the first name like it that the problem does not have.
fn free_name(problem: &Problem) -> String {
    let is_free = |name: &String| problem.value(name).is_err();
    (1..).map(|rank: usize| format!("q{rank}")).find(is_free).unwrap_or_default()
}

/// Adds definitions to `let`. One whose name is there already takes its place, so a formula can be mended.
fn with_formulas(problem: &Problem, typed: &str) -> Result<Posed> {
    let added = definitions::split(typed)?;
    let mut all = definitions::split(problem.typed(&LET))?;
    for definition in &added {
        match all.iter_mut().find(|known| known.name == definition.name) {
            Some(known) => *known = definition.clone(),
            None => all.push(definition.clone()),
        }
    }
    let mut problem = problem.clone();
    problem.set(&LET, &all.iter().map(|definition| format!("{} = {}", definition.name, definition.formula)).join("; "));
    Ok(Posed { problem, asks: added.iter().map(|definition| definition.name.into()).collect() })
}

impl Marker {
    /// These questions, then one for each of `asks` that is new and that `problem` can still answer.
    pub(crate) fn adding(mut self, problem: &Problem, asks: &[String]) -> Marker {
        let is_new = |ask: &&String| self.questions.iter().all(|question| question.id != **ask);
        let added = asks.iter().filter(is_new).map(|ask| Question::about(problem, ask)).collect_vec();
        if added.is_empty() {
            return self;
        }
        let known = self.questions.iter().position(|question| question.problem == *problem);
        let solution = known.map(|index| self.solutions[index].clone()).or_else(|| problem.solve().ok().map(Arc::new));
        let Some(solution) = solution else { return self };
        for question in added.into_iter().filter(|question| can_ask(question, &solution)) {
            self.questions.push(question);
            self.solutions.push(solution.clone());
            self.suspects.push(Default::default());
        }
        self
    }
}

#[cfg(test)]
mod tests {
    use super::{LET, pose};
    use crate::testing::problem;

    #[test]
    fn a_question_is_a_value_or_joins_the_formulas() {
        let base = problem("huffman", &[("source", "a=2 b=1 c=1"), ("let", "n = 10; bits = n*mean_length")]);
        for (typed, ask, formulas) in [
            ("Variance", "variance", "n = 10; bits = n*mean_length"),
            ("lengths.b", "lengths.b", "n = 10; bits = n*mean_length"),
            ("n = 20", "n", "n = 20; bits = n*mean_length"),
            ("lengths.b - 1", "q1", "n = 10; bits = n*mean_length; q1 = lengths.b - 1"),
        ] {
            let posed = pose(&base, typed).unwrap();
            assert_eq!((posed.asks, posed.problem.typed(&LET)), (vec![ask.to_string()], formulas));
        }
        for faulty in ["", "lengths.z", "encoded", "y = 1/0", "nonsense"] {
            assert!(pose(&base, faulty).is_err(), "{faulty}");
        }
    }
}
