//! Practice: working the questions of an exercise, with its solution hidden.

mod draw;
mod keys;
mod state;
mod update;

use ratatui::layout::{Position, Rect};
pub use state::Practice;

use crate::text::{Text, msg};
use crate::tui::editor::Editor;
use crate::tui::message::{Context, Message};
use crate::tui::screen::{Caption, Screen, Wheel};
use crate::tui::widgets::canvas::Canvas;

impl Screen for Practice {
    fn draw(&self, canvas: &mut Canvas, body: Rect) -> Option<Caption> {
        Some(draw::draw(canvas, body, self))
    }

    fn position(&self) -> Text {
        msg::score(self.correct(), self.attempts.len())
    }

    fn field(&mut self) -> Option<&mut Editor> {
        self.typing.then(|| self.editor())
    }

    fn is_typing(&self) -> bool {
        self.typing
    }

    fn edited(&mut self, context: &mut Context) -> Option<Message> {
        self.answer_edited(context.work);
        None
    }

    fn before_paste(&mut self, _: &mut Context) {
        self.typing = true;
    }

    fn click(&mut self, at: Position, context: &mut Context) -> Option<Message> {
        draw::click(self, at, context.body, *context.style);
        None
    }

    fn wheel(&mut self, wheel: Wheel, context: &mut Context) {
        draw::wheel(self, wheel, context.body, *context.style);
    }
}
