//! What an exercise and each question are given: their data and their conventions, each said once.

use crate::formulas::Solve;
use std::sync::Arc;

use super::conventions::Conventions;
use super::{MOST_PRINTED, SheetExercise};
use crate::document::data::{self, Extent};
use crate::problem::Problem;
use crate::problem::keys::Key;
use crate::text::{Prose, Style, msg};
use crate::view::{BLANK, Block};

/// A shorter value may be in a prompt by chance.
const SHORTEST_QUOTED: usize = 3;

/// Tables of data are folded to fit a page.
pub fn on_paper() -> Extent {
    Extent { width: 72, most: MOST_PRINTED, style: Style::default() }
}

/// Whether a value stands in some prose as whole words, with either decimal mark.
fn mentions(prose: &str, typed: &str) -> bool {
    let mut bare = String::from(" ");
    for word in prose.split_whitespace() {
        bare += word.trim_matches(|glyph| ".,;:?!«»“”\"$".contains(glyph));
        bare.push(' ');
    }
    bare.contains(&format!(" {typed} ")) || bare.contains(&format!(" {} ", typed.replace('.', ",")))
}

/// Whether a prompt gives the value of a key in full, in both languages.
fn is_quoted(prompt: Option<&Prose>, typed: &str) -> bool {
    let Some(prompt) = prompt else { return false };
    typed.chars().count() >= SHORTEST_QUOTED && mentions(&prompt.en, typed) && mentions(&prompt.fr, typed)
}

/// The conventions of the problem of an exercise, which no question need be about.
fn main_conventions(posed: SheetExercise) -> Conventions {
    let (problem, marker) = (&posed.exercise.problem, posed.marker);
    let asked = marker.questions.iter().position(|question| question.problem == *problem);
    let solution = asked.map(|index| marker.solution(index).clone()).or_else(|| problem.solve().ok().map(Arc::new));
    solution.map(|solution| Conventions::of(&solution)).unwrap_or_default()
}

fn is_inherited(key: &Key, problem: &Problem, base: &Problem) -> bool {
    let has_it = |problem: &Problem| problem.method.key(key.name).is_ok();
    has_it(base) && has_it(problem) && problem.typed(key) == base.typed(key)
}

/// The statement of an exercise, its data and its conventions.
pub fn of_exercise(posed: SheetExercise) -> Vec<Block<'static>> {
    let (problem, conventions) = (&posed.exercise.problem, main_conventions(posed));
    let is_left_to_prompts = |key: &Key| {
        let mut users = posed.marker.questions.iter().filter(|question| is_inherited(key, &question.problem, problem));
        key.statement.is_quotable && users.all(|question| is_quoted(question.prompt.as_ref(), problem.typed(key)))
    };
    let mut givens = data::blocks(problem, |key| !conventions.cover(key) && !is_left_to_prompts(key), on_paper());
    givens.extend(conventions.line());
    let statement = posed.exercise.statement.iter().map(|statement| Block::Line(statement.into()));
    let gap = (posed.exercise.statement.is_some() && !givens.is_empty()).then_some(BLANK);
    statement.chain(gap).chain(givens).collect()
}

/// What a question is given beyond its exercise. Only a key shows data that tell an earlier answer.
pub fn of_question(posed: SheetExercise, index: usize, is_key: bool) -> Vec<Block<'static>> {
    let (marker, base) = (posed.marker, &posed.exercise.problem);
    let (question, problem) = (&marker.questions[index], &marker.questions[index].problem);
    if problem == base {
        return Vec::new();
    }
    let withheld = if is_key { Vec::new() } else { marker.borrowed(index, base) };
    let conventions = Conventions::of(marker.solution(index));
    let is_shown = |key: &Key| {
        let is_said = is_inherited(key, problem, base)
            || conventions.cover(key)
            || (key.statement.is_quotable && is_quoted(question.prompt.as_ref(), problem.typed(key)));
        !is_said && withheld.iter().all(|borrowed| borrowed.key != key.name)
    };
    let mut blocks = data::blocks(problem, is_shown, on_paper());
    let twin = marker.questions[..index].iter().position(|earlier| earlier.problem == *problem);
    if let Some(twin) = twin.filter(|_| blocks.iter().any(|block| matches!(block, Block::Table(_)))) {
        return vec![Block::Line(msg::same_data_as(twin + 1))];
    }
    blocks.extend(withheld.first().map(|borrowed| Block::Line(msg::data_borrowed(borrowed.from + 1))));
    blocks.extend(conventions.beyond(&main_conventions(posed)).line());
    blocks
}
