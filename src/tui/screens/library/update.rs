//! What the keys of the library do.

use super::keys::{self, Action};
use super::state::{Item, Library};
use crate::text::{Tone, msg};
use crate::tui::keymap::{Keys, Section};
use crate::tui::message::{Context, Message};
use crate::tui::screen::Update;
use crate::tui::widgets::list::moved;

impl Update for Library {
    type Action = Action;
    const BACK: Action = Action::Back;

    fn keys(&self) -> Vec<Keys<Action>> {
        let opening = match self.current() {
            None => keys::NOTHING,
            Some(Item::Note(_)) => keys::OTHER,
            Some(Item::Path(path)) if path.is_dir() => keys::OTHER,
            Some(Item::Exercise(_) | Item::Path(_)) => keys::EXERCISE,
        };
        let chapters = if self.is_filtered() { keys::FILTERED } else { keys::UNFILTERED };
        vec![opening, chapters, keys::ALWAYS]
    }

    fn help() -> Vec<Section> {
        vec![Section::new(msg::pane_library(), &[keys::EXERCISE, keys::UNFILTERED, keys::FILTERED, keys::ALWAYS])]
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Option<Message> {
        match action {
            Action::Back => return Some(Message::Close),
            Action::Enter | Action::Practice => return Some(open(self.current()?, action, context)),
            Action::LibraryRow(by) => self.cursor = moved(self.cursor, by, self.found.len()),
            Action::Chapter(by) => self.jump(by),
        }
        None
    }
}

/// Opens an item. Only the key decides whether a solution is shown, whatever screen the library was opened from.
fn open(item: &Item, action: Action, context: &mut Context) -> Message {
    let exercise = match item {
        Item::Note(note) => return Message::Note(note),
        Item::Path(folder) if folder.is_dir() => {
            context.search_path.extra.insert(0, folder.clone());
            return Message::Close.then(Message::Library);
        }
        Item::Path(file) => context.search_path.open(file),
        Item::Exercise(entry) => entry.listed.exercise.clone().map_err(|mut faults| faults.swap_remove(0)),
    };
    match exercise.map(Box::new) {
        Ok(exercise) if action == Action::Practice => Message::Open(exercise).then(Message::Practise),
        Ok(exercise) => Message::ShowSolution.then(Message::Open(exercise)),
        Err(fault) => Message::tell(fault, Tone::Bad),
    }
}
