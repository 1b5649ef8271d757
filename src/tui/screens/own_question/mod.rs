//! A question of the student's own: a value to choose, or a formula to name. No value is shown here.

mod draw;
mod keys;
mod state;
mod update;

use ratatui::layout::Rect;
pub use state::OwnQuestion;

use crate::tui::editor::Editor;
use crate::tui::message::{Context, Message};
use crate::tui::screen::{Caption, Screen};
use crate::tui::widgets::canvas::Canvas;

impl Screen for OwnQuestion {
    fn draw(&self, canvas: &mut Canvas, body: Rect) -> Option<Caption> {
        draw::draw(canvas, body, self);
        None
    }

    fn is_overlay(&self) -> bool {
        true
    }

    fn field(&mut self) -> Option<&mut Editor> {
        Some(&mut self.editor)
    }

    fn is_typing(&self) -> bool {
        true
    }

    fn edited(&mut self, _: &mut Context) -> Option<Message> {
        (self.cursor, self.fault) = (0, None);
        None
    }
}
