//! The library: every exercise, with a filter.

mod draw;
mod keys;
mod state;
mod update;

use ratatui::layout::{Position, Rect};
pub use state::Library;

use crate::tui::editor::Editor;
use crate::tui::message::{Context, Message};
use crate::tui::screen::{Caption, Screen, Update, Wheel};
use crate::tui::widgets::canvas::Canvas;
use crate::tui::widgets::list::item_at;

impl Screen for Library {
    fn draw(&self, canvas: &mut Canvas, body: Rect) -> Option<Caption> {
        draw::draw(canvas, body, self);
        None
    }

    fn is_overlay(&self) -> bool {
        true
    }

    fn field(&mut self) -> Option<&mut Editor> {
        Some(&mut self.filter)
    }

    fn is_typing(&self) -> bool {
        true
    }

    fn edited(&mut self, _: &mut Context) -> Option<Message> {
        self.cursor = 0;
        None
    }

    /// A click on a row selects it, and a second one opens it.
    fn click(&mut self, at: Position, context: &mut Context) -> Option<Message> {
        let clicked = item_at(at, draw::listing(context.body), self.cursor, self.matches().len())?;
        (std::mem::replace(&mut self.cursor, clicked) == clicked).then(|| self.update(keys::Action::Enter, context))?
    }

    fn wheel(&mut self, wheel: Wheel, context: &mut Context) {
        self.update(keys::Action::Row(wheel.lines), context);
    }
}
