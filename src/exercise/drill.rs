//! Questions that the program makes up: drills, and those on a problem that has none.

use crate::formulas::Solve;
use std::sync::Arc;

use super::{Exercise, Question};
use crate::input::Result;
use crate::methods;
use crate::problem::definitions::Formula;
use crate::problem::dice::{Dice, LEVELS};
use crate::problem::values::{Kind, NamedValue, Value, ValueSpec};
use crate::problem::{Method, Problem, Solution};
use crate::text::{Prose, Text, msg};

/// One of the endless exercises of a method. It is the same on any machine.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Drill {
    pub method: &'static Method,
    /// The difficulty, from 1 to [`LEVELS`].
    pub level: usize,
    /// What the numbers are drawn from.
    pub seed: u64,
}

impl Drill {
    /// A drill whose seed comes from the clock, and is short enough to pass on.
    pub fn fresh(method: &'static Method, level: usize) -> Drill {
        let now = std::time::UNIX_EPOCH.elapsed().unwrap_or_default();
        Drill { method, level, seed: (now.as_micros() % 1_000_000) as u64 }
    }

    /// The drill that an id such as `drill/huffman/2/17` names.
    pub fn named(id: &str) -> Option<Drill> {
        let ["drill", method, level, seed] = id.split('/').collect::<Vec<_>>()[..] else { return None };
        let level = level.parse().ok().filter(|level| (1..=LEVELS).contains(level))?;
        Some(Drill { method: methods::named(method).ok()?, level, seed: seed.parse().ok()? })
    }

    /// The exercise.
    pub fn exercise(self) -> Result<Exercise> {
        let Drill { method, level, seed } = self;
        let problem = Problem::with(method, (method.drill)(&mut Dice::new(seed, level)))?;
        Ok(Exercise {
            id: format!("drill/{}/{level}/{seed}", method.name),
            title: Some(Prose::of(&msg::drill_title((method.title)(), level, seed.to_string()))),
            statement: Some(Prose::of(&msg::drill_statement())),
            questions: questions_on(&problem, &problem.solve()?, Asking::Usual),
            ..Exercise::bare(problem)
        })
    }
}

/// The hint of a question: the definition of a number or a property, or else the rule of the method.
fn hint(method: &Method, name: &str) -> Text {
    let is_defined = |spec: &&ValueSpec| {
        matches!(
            spec.kind,
            Kind::Bits
                | Kind::Number
                | Kind::Share
                | Kind::Each(_)
                | Kind::Table
                | Kind::Laws
                | Kind::YesNo
                | Kind::Tag
        )
    };
    method.value(name).ok().filter(is_defined).map_or(method.about, |spec| spec.hint)()
}

/// Which values of a problem are asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Asking {
    /// Those that its method usually asks for, and its formulas.
    Usual,
    /// Those, then all the others.
    Everything,
}

/// A question for each of some values of a solved problem.
pub fn questions_on(problem: &Problem, solution: &Solution, asking: Asking) -> Vec<Question> {
    let method = problem.method;
    let others = method
        .values
        .iter()
        .map(|spec| spec.name)
        .filter(|name| asking == Asking::Everything && !method.asks.contains(name));
    // Asking for a witness or a code only when there is one would give away the question before it.
    let may_be_none = |name| method.value(name).is_ok_and(|spec| matches!(spec.kind, Kind::Witness | Kind::Code));
    let exists = |&name: &&'static str| {
        !solution.presentation.given.contains(&name)
            && solution.value(name).is_some_and(|value| !matches!(value, Value::Null) || may_be_none(name))
    };
    let question = |name| Question { hints: vec![Prose::of(&hint(method, name))], ..Question::about(problem, name) };
    let on_formula = |formula: &Arc<Formula>| Question {
        hints: vec![Prose::of(&formula.hint())],
        ..Question::about(problem, formula.spec.name)
    };
    let questions = |name| one_by_one(question(name), solution, asking);
    let usual = method.asks.iter().copied().filter(exists).flat_map(questions);
    let formulas = solution.formulas.list.iter().filter(|formula| !formula.is_given()).map(on_formula);
    usual.chain(formulas).chain(others.filter(exists).flat_map(questions)).collect()
}

/// Laws are asked for one by one: that of the last variable or, if everything is asked, that of each.
fn one_by_one(question: Question, solution: &Solution, asking: Asking) -> Vec<Question> {
    let is_laws = question.problem.method.value(&question.ask).is_ok_and(|spec| spec.kind == Kind::Laws);
    let Some(Value::Map(laws)) = solution.value(&question.ask).filter(|_| is_laws) else { return vec![question] };
    let about = |(name, _): &NamedValue| {
        let ask = format!("{}.{name}", question.ask);
        Question { id: ask.clone(), ask, ..question.clone() }
    };
    laws.iter().skip(if asking == Asking::Everything { 0 } else { laws.len() - 1 }).map(about).collect()
}
