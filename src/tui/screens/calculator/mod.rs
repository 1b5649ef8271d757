//! The calculator: exact formulas, in a box under what is being worked on.

mod draw;
mod keys;
mod state;
mod tape;
mod update;

use ratatui::layout::Rect;
pub use state::{Calculator, Destination};
pub use tape::{ShownValues, Tape};

use crate::tui::editor::Editor;
use crate::tui::message::{Context, Message};
use crate::tui::screen::{Caption, Screen};
use crate::tui::widgets::canvas::Canvas;

impl Screen for Calculator {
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
        self.fault = None;
        None
    }
}
