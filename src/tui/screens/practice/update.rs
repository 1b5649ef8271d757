//! What the keys of practice do.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::field::Field;
use super::keys::{self, Action};
use super::state::{Focus, Practice, Remark, Scope, self_mark};
use crate::check::play::Play;
use crate::exercise::drill::Drill;
use crate::store::forget::EntriesToForget;
use crate::store::progress::Activity;
use crate::store::saved_work::SavedWork;
use crate::text::{Lang, Tone, msg};
use crate::tui::keymap::{Keys, Section};
use crate::tui::message::{Context, Message};
use crate::tui::screen::Update;

/// Whether a key types, deletes or moves the cursor.
fn is_editing(key: KeyEvent) -> bool {
    match key.code {
        KeyCode::Char('a' | 'e') if key.modifiers == KeyModifiers::CONTROL => true,
        KeyCode::Char(_) => key.modifiers == KeyModifiers::NONE,
        KeyCode::Left | KeyCode::Right | KeyCode::Up | KeyCode::Down | KeyCode::Home | KeyCode::End => true,
        code => matches!(code, KeyCode::Backspace | KeyCode::Delete),
    }
}

impl Update for Practice {
    type Action = Action;
    const BACK: Action = Action::Back;

    fn keys(&self) -> Vec<Keys<Action>> {
        let field = &self.attempt().field;
        let working = if field.table.is_some() && !field.is_working() { keys::WORKING } else { keys::NO_WORKING };
        match self.focus {
            Focus::Answer => vec![keys::ANSWER, working, keys::WHOLE_ANSWER, keys::ALWAYS],
            Focus::Questions if self.awaits_self_mark() => vec![keys::QUESTIONS, keys::SELF_MARKING, keys::ALWAYS],
            Focus::Questions => vec![keys::QUESTIONS, keys::LIBRARY, keys::NO_WORKING, keys::ALWAYS],
            Focus::Reset => vec![keys::RESET],
        }
    }

    fn help() -> Vec<Section> {
        vec![
            Section::new(msg::section_answer(), &[keys::ANSWER, keys::WORKING, keys::ALWAYS]),
            Section::new(msg::section_questions(), &[keys::QUESTIONS, keys::LIBRARY]),
        ]
    }

    fn special_key(&self, key: KeyEvent) -> Option<Action> {
        let field = &self.attempt().field;
        match key.code {
            _ if self.focus != Focus::Answer => None,
            KeyCode::Up if self.takes_one_choice() => Some(Action::Choose(-1)),
            KeyCode::Down if self.takes_one_choice() => Some(Action::Choose(1)),
            KeyCode::Up | KeyCode::Down if field.is_working() => Some(Action::Type(key)),
            KeyCode::Up if field.is_on_first_line() => Some(Action::Row(-1)),
            KeyCode::Down if field.is_on_last_line() => Some(Action::Row(1)),
            _ => is_editing(key).then_some(Action::Type(key)),
        }
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Option<Message> {
        let (current, count, work) = (self.current, self.attempts.len(), &mut *context.work);
        let is_french = context.style.lang == Lang::Fr;
        self.scrolls.refresh();
        match action {
            Action::Type(key) => self.edit(work, |field| field.press(key)),
            Action::NewLine => self.edit(work, |field| field.press(KeyCode::Enter.into())),
            Action::Working => return self.open_table(work),
            Action::Choose(by) => self.choose(by, work),
            Action::Clear => self.edit(work, |field| field.replace("")),
            Action::Undo => self.edit(work, Field::undo),
            Action::Enter => return self.enter(context),
            Action::Hint => return self.hint(work),
            Action::Reveal => self.reveal(!self.attempt().revealed, work),
            Action::SelfMark(right) => self.mark_own_proof(right, work),
            Action::Oui if self.focus == Focus::Reset => return is_french.then(|| self.reset(work)),
            Action::Oui if is_french => self.mark_own_proof(true, work),
            Action::Next(by) => self.go_to((current + count).saturating_add_signed(by) % count),
            Action::Row(by) => self.go_to(current.saturating_add_signed(by)),
            Action::Scroll(columns, lines) => self.scroll(columns, lines),
            Action::Back => match self.focus {
                Focus::Answer => self.focus = Focus::Questions,
                Focus::Reset => self.focus = Focus::Answer,
                Focus::Questions => return Some(Message::Close),
            },
            Action::AskReset => self.focus = Focus::Reset,
            Action::Reset => return Some(self.reset(work)),
            Action::EveryValue => return Some(self.ask_every_value(work)),
            Action::OwnQuestion => return Some(Message::OwnQuestion),
            Action::NextExercise => return Some(self.next_exercise(context)),
            Action::ShowSolution => return Some(Message::ShowSolution),
            Action::Play => return Some(self.by_hand()),
            Action::Export => return Some(Message::Exports),
            Action::Drill => return Some(Message::Drills),
            Action::Library | Action::Oui => return Some(Message::Library),
            Action::Statement => return Some(Message::Statement),
        }
        None
    }
}

impl Practice {
    /// Saves an activity on the question on screen, and shows first the remark that it brings.
    fn record(&mut self, activity: Activity, remark: Remark, work: &mut SavedWork) {
        self.attempt_mut().latest = remark;
        self.go_to(self.current);
        work.record(self.change(self.current, activity));
    }

    fn enter(&mut self, context: &mut Context) -> Option<Message> {
        if self.focus != Focus::Answer {
            self.focus = Focus::Answer;
        } else if self.attempt().is_correct() {
            return self.go_on(context);
        } else if self.question().is_proof() {
            self.reveal(true, context.work);
        } else {
            let mut has_moved = false;
            self.edit(context.work, |field| has_moved = field.go_to_empty_cell());
            return (!has_moved).then(|| self.hand_in());
        }
        None
    }

    fn open_table(&mut self, work: &mut SavedWork) -> Option<Message> {
        if self.attempt().field.table.is_none() {
            return Some(Message::Tell(msg::no_table_to_fill()));
        }
        self.focus = Focus::Answer;
        let mut has_opened = false;
        self.edit(work, |field| has_opened = field.open_table());
        (!has_opened).then(|| Message::Tell(msg::already_working()))
    }

    fn hint(&mut self, work: &mut SavedWork) -> Option<Message> {
        let shown = self.attempt().hints;
        let refusal = |degree: usize| match self.degrees().get(degree) {
            Some(Ok(_)) => None,
            Some(Err(other)) => Some(msg::hint_waits(other + 1)),
            None => Some(msg::no_more_hints()),
        };
        if let Some(refusal) = shown.checked_sub(self.question().hints.len()).and_then(refusal) {
            self.attempt_mut().latest = Remark::Hints;
            return Some(Message::Tell(refusal));
        }
        self.attempt_mut().hints += 1;
        self.record(Activity::Hinted(shown + 1), Remark::Hints, work);
        None
    }

    fn reveal(&mut self, is_shown: bool, work: &mut SavedWork) {
        self.attempt_mut().revealed = is_shown;
        if self.question().is_proof() {
            self.focus = Focus::Questions;
        }
        self.record(Activity::Revealed, Remark::Solution, work);
    }

    fn mark_own_proof(&mut self, right: bool, work: &mut SavedWork) {
        if self.question().is_proof() && self.attempt().revealed {
            self.attempt_mut().take_mark(self_mark(right));
            self.record(Activity::SelfMarked(right), Remark::Feedback, work);
        }
    }

    /// Each pane stops at its own end, so one key serves them all.
    fn scroll(&self, columns: isize, lines: isize) {
        for scroll in [&self.scrolls.question, &self.scrolls.tree, &self.scrolls.remarks] {
            scroll.shift(columns, lines);
        }
    }

    /// Goes to the next question that is not solved or, after the last, to the next exercise.
    fn go_on(&mut self, context: &Context) -> Option<Message> {
        let count = self.attempts.len();
        let mut ahead = (1..count).map(|ahead| (self.current + ahead) % count);
        match ahead.find(|&next| !self.attempts[next].is_correct()) {
            Some(next) => self.go_to(next),
            None => return Some(self.next_exercise(context)),
        }
        None
    }

    /// The next exercise of the library. After a drill comes another; after anything else, the choice of drills.
    fn next_exercise(&self, context: &Context) -> Message {
        let next = match Drill::named(&self.exercise.id) {
            Some(drill) => Drill::fresh(drill.method, drill.level).exercise().ok(),
            None => context.search_path.next_after(&self.exercise.id),
        };
        next.map(Box::new).map_or_else(|| Message::Drills.then(Message::Tell(msg::no_next_exercise())), Message::Open)
    }

    /// Puts the questions of a scope anew, from what is saved.
    fn reopen(&mut self, scope: Scope, wanted: &str, work: &SavedWork) {
        *self = Practice::within(scope, self.exercise.clone(), self.every.clone(), &work.progress, wanted);
    }

    fn reset(&mut self, work: &mut SavedWork) -> Message {
        work.forget(EntriesToForget::on(&self.exercise));
        self.reopen(Scope::Usual, "", work);
        Message::tell(msg::reset_done(), Tone::Good)
    }

    fn ask_every_value(&mut self, work: &SavedWork) -> Message {
        let (before, wanted) = (self.attempts.len(), self.question().id.clone());
        self.reopen(Scope::Every, &wanted, work);
        self.focus = Focus::Questions;
        let added = self.attempts.len().saturating_sub(before);
        let news = if added == 0 { msg::no_more_questions() } else { msg::questions_added(added) };
        self.mark(None).then(Message::Tell(news))
    }

    /// A question on the entropy has no moves, but the exercise around it may.
    fn by_hand(&self) -> Message {
        let (marker, current) = (&self.marker, self.current);
        let has_moves = |&question: &usize| Play::new(marker.solution(question).clone()).is_ok();
        let question = (current..self.attempts.len()).chain(0..current).find(has_moves).unwrap_or(current);
        Message::ByHand(marker.questions[question].problem.clone(), marker.solution(question).clone())
    }
}
