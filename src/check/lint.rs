//! Finds what is wrong with an exercise file before students do.

use std::sync::Arc;

use super::{Marker, Solved, Verdict};
use crate::exercise::Question;
use crate::exercise::library::File;
use crate::input::{Error, quoted};
use crate::text::{Text, formula, msg};

/// An error in a problem, under the name of its key.
fn in_problem(error: Error) -> Text {
    match error.key {
        Some(key) => msg::labelled(key, error.message),
        None => error.message,
    }
}

/// Every fault of a file, each starting with its name.
pub fn findings(file: &File) -> Vec<Text> {
    let exercise = match file.open() {
        Ok(exercise) => exercise,
        Err(faults) => return faults,
    };
    let solution = match exercise.problem.solve() {
        Ok(solution) => Arc::new(solution),
        Err(error) => return vec![msg::labelled(&file.name, in_problem(error))],
    };
    let at = |question: &Question, fault| {
        msg::labelled(formula!("{}, {}", &file.name, msg::question_named(quoted(&question.id))), fault)
    };
    exercise
        .questions
        .iter()
        .filter_map(|question| Some(at(question, fault_of(question, (&exercise.problem, &solution))?)))
        .collect()
}

fn fault_of(question: &Question, main: Solved) -> Option<Text> {
    // Alone, so that a printed figure cannot be excused by another.
    let marker = match Marker::new(vec![question.clone()], Some(main)) {
        Ok(marker) => marker,
        Err(failure) => return Some(in_problem(failure.1)),
    };
    let printed = question.printed.as_deref()?;
    let mark = marker.mark(&[Some(printed)]).pop()??;
    match (mark.verdict, &question.erratum) {
        (Verdict::Correct, Some(_)) => Some(msg::erratum_beside_right_figure(quoted(printed))),
        (Verdict::Correct, None) | (_, Some(_)) => None,
        (verdict, None) => {
            Some(msg::printed_not_correct(quoted(printed), verdict.label(), mark.feedback.unwrap_or(Text::EMPTY)))
        }
    }
}
