//! A question sheet, its answer key, and the file in which it is answered.

pub(crate) mod answer_file;
mod conventions;
mod givens;
mod head;
mod json;
mod key;
mod model;
mod questions;
#[cfg(test)]
mod tests;

pub use json::as_json;

use self::head::References;
use crate::check::Marker;
use crate::document::SolutionReport;
use crate::exercise::numbering::exercise_numbers;
use crate::exercise::{Exercise, Points};
use crate::text::{Prose, Text, msg};
use crate::view::{BLANK, Block, Document, Group, Role, Section};

/// Characters of a problem's data, and items of an answer, printed before an ellipsis.
const MOST_PRINTED: usize = 4000;

/// How much a sheet gives away.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Shows {
    /// The questions alone.
    Questions,
    /// Each with its answer.
    Answers,
    /// The whole worked solution too.
    Steps,
}

/// An exercise on a sheet.
#[derive(Clone, Copy)]
struct SheetExercise<'a> {
    /// Its number there.
    number: &'a str,
    exercise: &'a Exercise,
    /// Its questions, solved.
    marker: &'a Marker,
}

impl<'a> SheetExercise<'a> {
    fn all(exercises: &'a [(Exercise, Marker)], numbers: &'a [String]) -> Vec<SheetExercise<'a>> {
        exercises
            .iter()
            .zip(numbers)
            .map(|((exercise, marker), number)| SheetExercise { number, exercise, marker })
            .collect()
    }

    fn points(&self) -> Points {
        self.marker.questions.iter().map(|question| &question.points).sum()
    }

    /// `Exercise 2. Fano with ties (6 points)`. An empty title leaves the number alone.
    fn heading(&self) -> Text {
        let name = if self.exercise.title == Some(Prose::default()) {
            msg::exercise_untitled(self.number)
        } else {
            msg::exercise_number(self.number, self.exercise.heading())
        };
        msg::worth(name, self.points().worded())
    }
}

/// The statement and the data, which stay with the first question, then the other questions.
fn body<'a>(posed: SheetExercise, marker: &'a Marker, place: Option<Text>, shows: Shows) -> Vec<Block<'a>> {
    let mut opening: Vec<Block> = place.map(Block::Line).into_iter().collect();
    opening.extend(givens::of_exercise(posed));
    let mut questions = (0..marker.questions.len()).flat_map(|index| {
        let answer = (shows > Shows::Questions).then(|| key::answer(marker, index, &posed.exercise.problem, shows));
        [BLANK, questions::item(posed, index, answer)]
    });
    // The first question, after its blank line.
    opening.extend(questions.by_ref().take(2));
    [Group::block(Role::Together, opening)].into_iter().chain(questions).collect()
}

/// The worked solution of the problem of an exercise, if a question is about it.
fn worked<'a>(number: &str, exercise: &'a Exercise, marker: &'a Marker) -> Vec<Section<'a>> {
    let Some(main) = marker.questions.iter().position(|question| question.problem == exercise.problem) else {
        return Vec::new();
    };
    let sections = SolutionReport { exercise, solution: marker.solution(main), steps: true }.document().sections;
    sections.into_iter().map(|(view, blocks)| (msg::exercise_number(number, view), blocks)).collect()
}

/// The sheet of some exercises, each with its questions solved.
pub fn as_document(title: Option<Text>, exercises: &[(Exercise, Marker)], shows: Shows) -> Document<'_> {
    let numbers = exercise_numbers(exercises.iter().map(|(exercise, _)| exercise));
    let all = SheetExercise::all(exercises, &numbers);
    let references = References::of(&all);
    let mut sections = Vec::new();
    for (posed, (exercise, marker)) in all.iter().zip(exercises) {
        let mut own = vec![(posed.heading(), body(*posed, marker, references.place_of(*posed), shows))];
        if shows == Shows::Steps {
            own.extend(worked(posed.number, exercise, marker));
        }
        let (numerals, letters) = (exercise.problem.numerals(), exercise.problem.letters().unwrap_or_default());
        sections.extend(own.into_iter().map(|(title, blocks)| (title.typed(numerals).spelt(letters), blocks)));
    }
    let title = title.unwrap_or_else(|| head::title(&all));
    Document {
        title: if shows == Shows::Questions { title } else { msg::answer_key(title) },
        introduction: head::blocks(&all, &references, shows),
        sections,
    }
}
