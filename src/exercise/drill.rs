//! Questions that the program makes up: drills, and those on a problem that has none.

use super::{Exercise, Question};
use crate::input::Result;
use crate::problem::dice::{Dice, LEVELS};
use crate::problem::values::{Kind, Value};
use crate::problem::{Method, Problem, Solution};
use crate::text::{Prose, Text, msg};

/// One of the endless exercises of a method. It is the same on any machine.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Drill {
    /// The method.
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
        Some(Drill { method: Method::named(method).ok()?, level, seed: seed.parse().ok()? })
    }

    /// The exercise.
    pub fn exercise(self) -> Result<Exercise> {
        let Drill { method, level, seed } = self;
        let problem = Problem::with(method, (method.drill)(&mut Dice::new(seed, level)))?;
        Ok(Exercise {
            id: format!("drill/{}/{level}/{seed}", method.name),
            title: Some(Prose::of(&msg::drill_title((method.title)(), level, seed.to_string()))),
            reference: None,
            statement: Some(Prose::of(&msg::drill_statement())),
            questions: questions_on(&problem, &problem.solve()?, false),
            problem,
        })
    }
}

/// The formula that defines a value, where one does.
fn definition(method: &Method, value: &str) -> Option<Text> {
    Some(match value {
        "entropy" | "entropy_x" | "entropy_y" => "H = −Σ p·log₂p".into(),
        "information" => "I = −log₂p".into(),
        "max_entropy" => "log₂N".into(),
        "source_redundancy" => "1 − H/log₂N".into(),
        "mean_length" => "L = Σ p·l".into(),
        "variance" => "Σ p·(l − L)²".into(),
        "efficiency" => "η = H/(R·log₂D)".into(),
        "redundancy" => "γ = 1 − η".into(),
        "kraft_sum" => "K = Σ D^(−l)".into(),
        "joint_entropy" => "H(X,Y) = −Σ p(x,y)·log₂p(x,y)".into(),
        "x_given_y" => "H(X|Y) = H(X,Y) − H(Y)".into(),
        "y_given_x" => "H(Y|X) = H(X,Y) − H(X)".into(),
        "mutual_information" => "I(X;Y) = H(X) + H(Y) − H(X,Y)".into(),
        "divergence" => "D(p‖q) = Σ p·log₂(p/q)".into(),
        "reverse_divergence" => "D(q‖p) = Σ q·log₂(q/p)".into(),
        "cross_entropy" => "−Σ p·log₂q".into(),
        "stationary" => "π·P = π, Σ π = 1".into(),
        "gain_ratio" => msg::hint_gain_ratio(),
        "prefix" => msg::hint_prefix(),
        "tag" => msg::hint_tag(),
        _ => return Method::named(value).ok().filter(|_| method.name == "compare").map(|other| (other.about)()),
    })
}

/// A question for each usual value of a solved problem and, with `all`, for the others after them.
pub fn questions_on(problem: &Problem, solution: &Solution, all: bool) -> Vec<Question> {
    let method = problem.method;
    let others = method.values.iter().map(|spec| spec.name).filter(|name| all && !method.asks.contains(name));
    // Asking for a witness or a code only when there is one would give away the question before it.
    let may_be_none = |name| method.value(name).is_ok_and(|spec| matches!(spec.kind, Kind::Witness | Kind::Code));
    let exists = |&name: &&'static str| {
        !solution.given.contains(&name)
            && solution.value(name).is_some_and(|value| !matches!(value, Value::Null) || may_be_none(name))
    };
    let question = |name| {
        let hint = definition(method, name).unwrap_or_else(method.about);
        Question { hints: vec![Prose::of(&hint)], ..Question::about(problem, name) }
    };
    method.asks.iter().copied().chain(others).filter(exists).map(question).collect()
}
