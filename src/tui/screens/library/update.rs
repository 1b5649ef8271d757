//! What the keys of the library do.

use super::keys::{self, Action};
use super::state::Library;
use crate::text::{Tone, msg};
use crate::tui::keymap::{Keys, Section};
use crate::tui::message::{Context, Message};
use crate::tui::screen::Update;
use crate::tui::widgets::list::moved;

impl Update for Library {
    type Action = Action;
    const BACK: Action = Action::Back;

    fn keys(&self) -> Vec<Keys<Action>> {
        vec![keys::ALWAYS]
    }

    fn help() -> Vec<Section> {
        vec![Section::new(msg::pane_library(), &[keys::ALWAYS])]
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Option<Message> {
        let exercise = match (action, self.path()) {
            (Action::Back, _) => return Some(Message::Close),
            (Action::Row(by), _) => {
                self.cursor = moved(self.cursor, by, self.matches().len());
                return None;
            }
            (_, Some(folder)) if folder.is_dir() => {
                context.search_path.extra.insert(0, folder);
                return Some(Message::Close.then(Message::Library));
            }
            (_, Some(file)) => context.search_path.open(&file),
            (_, None) => self.matches().get(self.cursor)?.exercise.clone(),
        };
        Some(match exercise {
            Ok(exercise) if action == Action::Practice => Message::Open(exercise).then(Message::Practise),
            Ok(exercise) => Message::Open(exercise),
            Err(fault) => Message::tell(fault, Tone::Bad),
        })
    }
}
