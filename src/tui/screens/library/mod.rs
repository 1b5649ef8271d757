//! The library: every exercise in the order of its handout, with a search that also finds notes.

mod draw;
mod entry;
mod keys;
mod layout;
mod preview;
mod state;
mod update;

use ratatui::layout::{Position, Rect};
pub use state::Library;

use crate::tui::editor::Editor;
use crate::tui::message::{Context, Message};
use crate::tui::screen::{Caption, Screen, Update, Wheel};
use crate::tui::widgets::canvas::Canvas;

impl Screen for Library {
    fn draw(&self, canvas: &mut Canvas, body: Rect) -> Option<Caption> {
        draw::draw(canvas, body, self);
        None
    }

    fn field(&mut self) -> Option<&mut Editor> {
        Some(&mut self.filter)
    }

    fn is_typing(&self) -> bool {
        true
    }

    fn edited(&mut self, _: &mut Context) -> Option<Message> {
        self.search();
        None
    }

    /// A click on a chapter goes there. One on a row selects it, and a second one opens it.
    fn click(&mut self, at: Position, context: &mut Context) -> Option<Message> {
        let layout = layout::Layout::of(context.body);
        if let Some(tab) = layout.tabs(self, *context.style).into_iter().find(|tab| tab.area.contains(at)) {
            self.cursor = tab.first;
            return None;
        }
        let clicked = layout.item_at(at, self)?;
        (std::mem::replace(&mut self.cursor, clicked) == clicked).then(|| self.update(keys::Action::Enter, context))?
    }

    fn wheel(&mut self, wheel: Wheel, context: &mut Context) {
        self.update(keys::Action::LibraryRow(wheel.lines), context);
    }
}
