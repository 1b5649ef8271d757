//! What the keys of the notes do.

use super::keys::{self, Action};
use super::state::{Link, Notes};
use crate::exercise::notes;
use crate::text::msg;
use crate::tui::keymap::{Keys, Section};
use crate::tui::message::{Context, Message};
use crate::tui::screen::Update;
use crate::tui::widgets::list::moved;

impl Update for Notes {
    type Action = Action;
    const BACK: Action = Action::Back;

    fn keys(&self) -> Vec<Keys<Action>> {
        vec![if self.search.is_some() { keys::SEARCHING } else { keys::READING }]
    }

    fn help() -> Vec<Section> {
        vec![
            Section::new(msg::section_note(), &[keys::READING]),
            Section::new(msg::section_note_search(), &[keys::SEARCHING]),
        ]
    }

    fn update(&mut self, action: Action, _: &mut Context) -> Option<Message> {
        match (action, &mut self.search) {
            (Action::Back, Some(_)) => self.search = None,
            (Action::Back, None) => match self.trail.pop() {
                Some(earlier) => self.read(earlier),
                None => return Some(Message::Close),
            },
            (Action::Turn(by), Some(search)) => search.cursor = moved(search.cursor, by, search.found.len()),
            (Action::Turn(by), None) => self.read(&notes::all()[moved(self.place(), by, notes::all().len())]),
            (Action::Read, search) => {
                let chosen = search.as_ref()?.chosen()?;
                self.read(chosen);
            }
            (Action::Search, _) => self.start_search(),
            (Action::Scroll(lines), _) => self.scroll.shift(0, lines),
            (Action::Example, _) => return Some(Message::Example(self.note)),
            (Action::Link(number), _) => return self.follow(number),
        }
        None
    }
}

impl Notes {
    fn follow(&mut self, number: usize) -> Option<Message> {
        match *self.links.get(number - 1)? {
            Link::Exercise(ref exercise) => Some(Message::Open(exercise.clone()).then(Message::Practise)),
            Link::Note(note) => {
                self.trail.push(self.note);
                self.read(note);
                None
            }
        }
    }
}
