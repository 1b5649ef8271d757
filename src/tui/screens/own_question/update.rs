//! What the keys for adding a question do.

use super::keys::{self, Action};
use super::state::OwnQuestion;
use crate::check::own_question;
use crate::text::msg;
use crate::tui::editor::Editor;
use crate::tui::keymap::{Keys, Section};
use crate::tui::message::{Context, Message, Queue};
use crate::tui::screen::Update;
use crate::tui::widgets::list::moved;

impl Update for OwnQuestion {
    type Action = Action;
    const BACK: Action = Action::Back;

    fn keys(&self) -> Vec<Keys<Action>> {
        vec![keys::ASKING]
    }

    fn help() -> Vec<Section> {
        vec![Section::new(msg::section_own_question(), &[keys::ASKING])]
    }

    fn update(&mut self, action: Action, _: &mut Context) -> Option<Message> {
        match action {
            Action::Back => return Some(Message::Close),
            Action::Ask => return Some(self.ask()),
            Action::Row(by) => self.cursor = moved(self.cursor, by, self.found().len()),
            Action::Complete => {
                self.editor = Editor::at_end(&(self.before_name() + &self.chosen()?));
                (self.cursor, self.fault) = (0, None);
            }
        }
        None
    }
}

impl OwnQuestion {
    /// Solves the problem with the new question, off the input thread. A fault leaves the dialog open.
    fn ask(&self) -> Message {
        let typed = self.chosen().filter(|_| !self.is_formula()).unwrap_or_else(|| self.editor.text());
        let problem = self.problem.clone();
        Message::run(Queue::Export, move || {
            let posed = own_question::pose(&problem, &typed);
            Message::reply(move |dialog: &mut OwnQuestion, _| match posed {
                Ok(posed) => Some(Message::Ask(posed)),
                Err(error) => {
                    dialog.fault = Some(error.message);
                    None
                }
            })
        })
    }
}
