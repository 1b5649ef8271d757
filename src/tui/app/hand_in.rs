//! The student's answers, as a file to hand in.

use std::sync::Arc;

use super::App;
use crate::check::Marker;
use crate::exercise::drill::Drill;
use crate::render::sheet::answer_file;
use crate::store::identity::key_of;
use crate::text::{Style, msg};
use crate::tui::message::{Content, FileToWrite};

impl App {
    /// What is typed in answer to the exercise on the bench, checked or not.
    pub(super) fn answers_file(&mut self) -> FileToWrite {
        self.work.settle();
        let (exercise, progress) = (self.bench.exercise(), self.work.progress.clone());
        let style = Style { ascii: false, ..self.style };
        let stem = Drill::named(&exercise.id).map_or_else(|| self.bench.file_stem(), |_| exercise.id.replace('/', "-"));
        let content: Content = Arc::new(move || {
            let every = Marker::of(&exercise, true).map_err(|failure| msg::mend_problem_first(failure.1.message))?;
            let (every, key) = (every.adding(&exercise.problem, &progress.asked(&exercise)), key_of(&exercise));
            let answer = |id: &str| progress.record(&key, id).answer;
            let is_due = |index: usize| {
                let question = &every.questions[index];
                let is_usual =
                    exercise.questions.is_empty() && question.problem.usual_values().contains(&&*question.ask);
                index < exercise.questions.len() || is_usual || !answer(&question.id).is_empty()
            };
            let marker = every.only(is_due);
            let answers: Vec<String> = marker.questions.iter().map(|question| answer(&question.id)).collect();
            Ok(answer_file::filled(&exercise, &marker, &answers, style).into_bytes())
        });
        FileToWrite { name: format!("{}.txt", style.string(&msg::answers_file_stem(stem))), taken: false, content }
    }
}
