//! Finds what is wrong with an exercise file before students do.

use crate::formulas::Solve;
mod choices;
mod notes;

use std::sync::Arc;

use itertools::Itertools;

use super::{Marker, Solved, Verdict};
use crate::exercise::library::File;
use crate::exercise::{Choice, Question};
use crate::input::{Error, quoted};
use crate::text::{Prose, Style, Text, formula, msg, notation};

/// An error in a problem, under the name of its key.
fn in_problem(error: Error) -> Text {
    match error.key {
        Some(key) => msg::labelled(key, error.message),
        None => error.message,
    }
}

/// Every fault of a file, each starting with its name.
pub fn findings(file: &File) -> Vec<Text> {
    if let Some(text) = file.text.as_ref().ok().filter(|_| file.holds_notes()) {
        return notes::findings(file, text);
    }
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
    let main = Solved { problem: &exercise.problem, solution: &solution };
    let heading = [&exercise.title, &exercise.reference, &exercise.statement].into_iter().flatten();
    let mut findings: Vec<Text> = faulty_formulas(heading).map(|fault| msg::labelled(&file.name, fault)).collect();
    for question in &exercise.questions {
        let prose =
            [&question.prompt, &question.erratum, &question.solution].into_iter().flatten().chain(&question.hints);
        let prose = prose.chain(question.choices.iter().flat_map(Choice::prose));
        let fault = fault_of(question, main).or_else(|| repeats(question, &exercise.questions, main));
        findings.extend(fault.into_iter().chain(faulty_formulas(prose)).map(|fault| at(question, fault)));
        if question.has_choices() {
            findings.extend(choices::findings(question, main).into_iter().map(|fault| at(question, fault)));
        }
    }
    findings
}

/// Why formulas between `$` signs cannot be read, in either language.
fn faulty_formulas<'a>(prose: impl Iterator<Item = &'a Prose>) -> impl Iterator<Item = Text> {
    prose.flat_map(|prose| [&prose.en, &prose.fr]).dedup().flat_map(|text| notation::faults(text))
}

/// The fault of a question whose model answer is the very code that it must differ from.
pub(super) fn repeats(question: &Question, all: &[Question], main: Solved) -> Option<Text> {
    let earlier = all.iter().find(|other| Some(&other.id) == question.differs_from.as_ref())?;
    let marker = Marker::new(vec![earlier.clone(), question.clone()], Some(main)).ok()?;
    let models = [0, 1].map(|index| marker.model(index, usize::MAX).map(|model| Style::default().string(&model)));
    let mark = marker.mark(&models.each_ref().map(Option::as_deref)).pop()??;
    (mark.verdict == Verdict::Wrong).then(|| msg::model_repeats(quoted(&earlier.id)))
}

fn fault_of(question: &Question, main: Solved) -> Option<Text> {
    // Alone, so that a printed figure cannot be excused by another.
    let marker = match Marker::new(vec![question.clone()], Some(main)) {
        Ok(marker) => marker,
        Err(failure) => return Some(in_problem(failure.error)),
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
