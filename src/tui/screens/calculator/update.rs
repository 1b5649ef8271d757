//! What the keys of the calculator do.

use super::keys::{self, Action};
use super::state::{Calculator, Destination};
use crate::text::msg;
use crate::tui::keymap::{Keys, Section};
use crate::tui::message::{Context, Message};
use crate::tui::screen::Update;

impl Update for Calculator {
    type Action = Action;
    const BACK: Action = Action::Back;

    fn keys(&self) -> Vec<Keys<Action>> {
        match self.destination {
            Destination::Field => vec![keys::INSERTING, keys::COMPUTING],
            Destination::None => vec![keys::COMPUTING],
        }
    }

    fn help() -> Vec<Section> {
        vec![Section::new(msg::section_calculator(), &[keys::COMPUTING, keys::INSERTING])]
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Option<Message> {
        match action {
            Action::Compute => self.compute(),
            Action::Recall(by) => self.recall(by),
            Action::Back => return Some(self.close()),
            Action::Insert => {
                self.compute();
                let result = self.tape.borrow().last_as_typed(context.style.digits).filter(|_| self.fault.is_none())?;
                return Some(self.close().then(Message::Insert(result)));
            }
        }
        None
    }
}

impl Calculator {
    fn close(&self) -> Message {
        self.tape.borrow_mut().unfinished = self.editor.text();
        Message::Close
    }
}
