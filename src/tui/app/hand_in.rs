//! The student's answers, as a file to hand in.

use crate::formulas::Stated;
use std::sync::Arc;

use super::App;
use crate::check::Marker;
use crate::document::sheet::answer_file;
use crate::exercise::drill::{Asking, Drill};
use crate::exercise::{Exercise, Question};
use crate::store::identity::key_of;
use crate::store::progress::Progress;
use crate::text::{Style, Text, msg};
use crate::tui::message::{Content, FileToWrite};

impl App {
    /// What is typed in answer to the exercise on the bench, checked or not.
    pub(super) fn answers_file(&mut self) -> FileToWrite {
        self.work.settle();
        let (exercise, progress) = (self.bench.exercise(), self.work.progress.clone());
        let style = Style { ascii: false, ..self.style };
        let stem = Drill::named(&exercise.id).map_or_else(|| self.bench.file_stem(), |_| exercise.id.replace('/', "-"));
        let content: Content = Arc::new(move || filled_in(&exercise, &progress, style).map(String::into_bytes));
        FileToWrite { name: format!("{}.txt", style.string(&msg::answers_file_stem(stem))), taken: false, content }
    }
}

/// The answer file for the questions of the exercise, or else the usual ones, and for any other that has an answer.
fn filled_in(exercise: &Exercise, progress: &Progress, style: Style) -> Result<String, Text> {
    let every =
        Marker::of(exercise, Asking::Everything).map_err(|failure| msg::mend_problem_first(failure.error.message))?;
    let every = every.adding(&exercise.problem, &progress.asked(exercise));
    let key = key_of(exercise);
    let answer = |question: &Question| progress.record(&key, &question.id).answer;
    let marker = every.only(|index| {
        let question = &every.questions[index];
        let is_usual = exercise.questions.is_empty() && question.problem.usual_values().contains(&&*question.ask);
        index < exercise.questions.len() || is_usual || !answer(question).is_empty()
    });
    let answers: Vec<String> = marker.questions.iter().map(answer).collect();
    Ok(answer_file::filled(exercise, &marker, &answers, style))
}
