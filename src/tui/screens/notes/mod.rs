//! The notes: a definition, a theorem or a method to read, and a search for another.

mod draw;
mod keys;
mod state;
mod update;

use keys::Action;
use ratatui::layout::{Position, Rect};
pub use state::Notes;

use crate::exercise::notes;
use crate::text::{Text, msg};
use crate::tui::editor::Editor;
use crate::tui::message::{Context, Message};
use crate::tui::screen::{Caption, Screen, Update, Wheel};
use crate::tui::widgets::canvas::Canvas;
use crate::tui::widgets::list::item_at;

impl Screen for Notes {
    fn draw(&self, canvas: &mut Canvas, body: Rect) -> Option<Caption> {
        Some(draw::draw(canvas, body, self))
    }

    fn position(&self) -> Text {
        match &self.search {
            Some(search) => msg::notes_found(search.found.len()),
            None => msg::note_position(self.place() + 1, notes::all().len()),
        }
    }

    fn field(&mut self) -> Option<&mut Editor> {
        self.search.as_mut().map(|search| &mut search.query)
    }

    fn is_typing(&self) -> bool {
        self.search.is_some()
    }

    fn edited(&mut self, _: &mut Context) -> Option<Message> {
        self.search.as_mut()?.renew();
        None
    }

    fn before_paste(&mut self, _: &mut Context) {
        if self.search.is_none() {
            self.start_search();
        }
    }

    fn click(&mut self, at: Position, context: &mut Context) -> Option<Message> {
        let (listed, cursor) = self.listed();
        let clicked = item_at(at, draw::Places::new(context.body, self).titles(self), cursor, listed.len())?;
        self.read(listed[clicked]);
        None
    }

    fn wheel(&mut self, wheel: Wheel, context: &mut Context) {
        let is_on_list = draw::Places::new(context.body, self).titles(self).contains(wheel.at);
        let turns = is_on_list || self.search.is_some();
        self.update(if turns { Action::Turn(wheel.lines.signum()) } else { Action::Scroll(wheel.lines) }, context);
    }
}
