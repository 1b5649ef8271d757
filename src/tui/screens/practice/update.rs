//! What the keys of practice do.

use std::sync::Arc;

use crossterm::event::{KeyCode, KeyEvent};

use super::keys::{self, Action};
use super::state::{Practice, self_mark};
use crate::check::play::Play;
use crate::check::{Mark, Verdict};
use crate::problem::values::CODE;
use crate::store::progress::Deed;
use crate::store::saved_work::SavedWork;
use crate::text::{Style, Text, msg};
use crate::tui::keymap::{Keys, Section};
use crate::tui::message::{Context, Lane, Message};
use crate::tui::screen::Update;

impl Update for Practice {
    type Action = Action;
    const BACK: Action = Action::Back;

    fn keys(&self) -> Vec<Keys<Action>> {
        vec![if self.typing { keys::ANSWER } else { keys::QUESTIONS }, keys::ALWAYS]
    }

    fn help() -> Vec<Section> {
        vec![
            Section::new(msg::section_answer(), &[keys::ANSWER, keys::ALWAYS]),
            Section::new(msg::section_questions(), &[keys::QUESTIONS]),
        ]
    }

    fn special_key(&self, key: KeyEvent) -> Option<Action> {
        match (key.code, self.attempt().editor.at_edges()) {
            (KeyCode::Up, (true, _)) => Some(Action::Row(-1)),
            (KeyCode::Down, (_, true)) => Some(Action::Row(1)),
            _ => None,
        }
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Option<Message> {
        let (current, count) = (self.current, self.attempts.len());
        let (is_proof, hints) = (self.question().is_proof(), self.question().hints.len());
        self.scroll.refresh(false);
        let attempt = &mut self.attempts[current];
        match action {
            Action::Hint if attempt.hints < hints => {
                attempt.hints += 1;
                let deed = Deed::Hinted(attempt.hints);
                self.record(deed, context.work);
            }
            Action::Hint => return Some(Message::Tell(msg::no_more_hints())),
            Action::Enter if !self.typing => self.typing = true,
            Action::Enter if attempt.is_correct() => self.go_on(),
            Action::Enter if !is_proof => {
                (attempt.checked, attempt.earlier) = (true, None);
                return Some(self.mark(Some(current)));
            }
            Action::Enter | Action::Reveal => {
                attempt.revealed = !attempt.revealed || action == Action::Enter;
                self.typing &= !is_proof;
                self.record(Deed::Revealed, context.work);
            }
            Action::SelfMark(right) if is_proof && attempt.revealed => {
                (attempt.mark, attempt.earlier) = (Some(self_mark(right)), None);
                self.record(Deed::SelfMarked(right), context.work);
            }
            Action::SelfMark(_) => {}
            Action::NewLine => {
                attempt.editor.press(KeyCode::Enter.into());
                self.answer_edited(context.work);
            }
            Action::Back if self.typing => self.typing = false,
            Action::Next(by) => self.go_to((current + count).saturating_add_signed(by) % count),
            Action::Row(by) => self.go_to(current.saturating_add_signed(by)),
            Action::Scroll(columns, lines) => self.scroll.shift(columns, lines),
            Action::Back => return Some(Message::Close),
            Action::ShowSolution => return Some(Message::ShowSolution),
            Action::Play => return Some(self.by_hand()),
            Action::Drill => return Some(Message::Drills),
            Action::Library => return Some(Message::Library),
            Action::Statement => return Some(Message::Statement),
        }
        None
    }
}

impl Practice {
    /// Saves a deed on the question on screen, and shows the question from its top.
    fn record(&mut self, deed: Deed, work: &mut SavedWork) {
        self.go_to(self.current);
        work.record(self.change(self.current, deed));
    }

    /// Goes to the next question that is not solved.
    fn go_on(&mut self) {
        let count = self.attempts.len();
        match (1..count).map(|ahead| (self.current + ahead) % count).find(|&next| !self.attempts[next].is_correct()) {
            Some(next) => self.go_to(next),
            None => self.typing = false,
        }
    }

    /// A question on the entropy has no moves, but the exercise around it may.
    fn by_hand(&self) -> Message {
        let (marker, current) = (&self.marker, self.current);
        let has_moves = |&question: &usize| Play::new(marker.solution(question).clone()).is_ok();
        let question = (current..self.attempts.len()).chain(0..current).find(has_moves).unwrap_or(current);
        Message::ByHand(marker.questions[question].problem.clone(), marker.solution(question).clone())
    }

    /// Marks every answer that was handed in, since one can change the verdict on another.
    pub fn mark(&self, handed_in: Option<usize>) -> Message {
        let marker = self.marker.clone();
        let answers: Vec<Option<String>> =
            self.attempts.iter().map(|attempt| attempt.checked.then(|| attempt.editor.text())).collect();
        Message::run(Lane::Mark, move || {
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
            let Some(mark) = mark.filter(|_| attempt.checked && answer == Some(attempt.editor.text())) else {
                continue;
            };
            let (verdict, before) = (mark.verdict, attempt.mark.replace(mark).map(|mark| mark.verdict));
            let deed = if handed_in == Some(question) && before.is_none() {
                Deed::Checked(verdict)
            } else {
                Deed::Rechecked(verdict)
            };
            if before != Some(verdict) {
                work.record(self.change(question, deed));
            }
        }
        self.scroll.refresh(false);
    }

    /// Takes note that the answer on screen was edited.
    pub fn answer_edited(&mut self, work: &mut SavedWork) {
        let attempt = &mut self.attempts[self.current];
        // Feedback stays in sight while its fault is being mended, but no longer counts.
        let deed = Deed::Typed(attempt.editor.text());
        attempt.checked = false;
        if let Some(mark) = attempt.mark.take().filter(|mark| mark.verdict != Verdict::Correct) {
            attempt.earlier = Some(mark);
        }
        self.scroll.refresh(false);
        work.record(self.change(self.current, deed));
    }

    /// A code that was built by hand fills an empty answer that asks for it.
    pub fn take_code(&mut self, code: &Text, work: &mut SavedWork) {
        if self.question().ask == CODE.name && self.attempt().editor.text().is_empty() {
            self.editor().paste(&Style::default().string(code));
            self.typing = true;
            self.answer_edited(work);
        }
    }
}
