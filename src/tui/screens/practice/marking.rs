//! The life of an answer: it is edited, handed in, and marked off the input thread.

use std::sync::Arc;

use super::field::Field;
use super::state::{Focus, Practice, Remark};
use crate::check::{Mark, Verdict};
use crate::problem::values::CODE;
use crate::store::progress::Activity;
use crate::store::saved_work::SavedWork;
use crate::text::{Style, Text};
use crate::tui::message::{Message, Queue};

impl Practice {
    /// Does something to the answer on screen, and saves it if it changed.
    pub fn edit(&mut self, work: &mut SavedWork, change: impl FnOnce(&mut Field)) {
        self.scrolls.refresh();
        let attempt = self.attempt_mut();
        let before = attempt.field.text().to_string();
        change(&mut attempt.field);
        if attempt.field.text() == before {
            return;
        }
        attempt.checked = false;
        // Feedback stays in sight while its fault is being mended, but no longer counts.
        if let Some(mark) = attempt.mark.take().filter(|mark| mark.verdict != Verdict::Correct) {
            attempt.earlier = Some(mark);
        }
        let activity = Activity::Typed(attempt.field.text().into());
        work.record(self.change(self.current, activity));
    }

    /// A code that was built by hand fills an empty answer that asks for it.
    pub fn take_code(&mut self, code: &Text, work: &mut SavedWork) {
        if self.question().ask == CODE.name && self.attempt().field.text().is_empty() {
            self.focus = Focus::Answer;
            self.edit(work, |field| field.replace(&Style::default().string(code)));
        }
    }

    /// Hands the answer on screen in. What is typed next replaces it, unless it is working to be mended.
    pub fn hand_in(&mut self) -> Message {
        let attempt = self.attempt_mut();
        (attempt.checked, attempt.latest) = (true, Remark::Feedback);
        attempt.field.selected = !attempt.field.editor.text().is_empty() && !attempt.field.is_working();
        self.go_to(self.current);
        self.mark(Some(self.current))
    }

    /// Marks every answer that was handed in, since one can change the verdict on another.
    pub fn mark(&self, handed_in: Option<usize>) -> Message {
        let marker = self.marker.clone();
        let answers: Vec<Option<String>> =
            self.attempts.iter().map(|attempt| attempt.checked.then(|| attempt.field.text().into())).collect();
        Message::run(Queue::Mark, move || {
            let marks = marker.mark(&answers.iter().map(Option::as_deref).collect::<Vec<_>>());
            Message::reply(move |practice: &mut Practice, context| {
                if Arc::ptr_eq(&practice.marker, &marker) {
                    practice.take_marks(marks, answers, handed_in, context.work);
                }
                None
            })
        })
    }

    /// Takes in the marks of those answers that have not changed since.
    fn take_marks(
        &mut self,
        marks: Vec<Option<Mark>>,
        answers: Vec<Option<String>>,
        handed_in: Option<usize>,
        work: &mut SavedWork,
    ) {
        for (question, (mark, answer)) in marks.into_iter().zip(answers).enumerate() {
            let attempt = &mut self.attempts[question];
            let is_current = attempt.checked && answer.as_deref() == Some(attempt.field.text());
            let Some(mark) = mark.filter(|_| is_current) else { continue };
            if handed_in == Some(question) || attempt.mark.is_none() {
                attempt.field.go_to_fault(&mark);
            }
            let (verdict, before) = (mark.verdict, attempt.take_mark(mark));
            let is_new = handed_in == Some(question) && before.is_none();
            if before != Some(verdict) {
                let activity = if is_new { Activity::Checked(verdict) } else { Activity::Rechecked(verdict) };
                work.record(self.change(question, activity));
            }
        }
        self.scrolls.refresh();
    }
}
