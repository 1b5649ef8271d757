//! Practice: working the questions of an exercise, with its solution hidden.

mod choices;
mod content;
mod draw;
mod field;
mod grid;
mod grid_view;
mod keys;
mod layout;
mod marking;
mod mouse;
mod state;
mod table;
mod update;
mod working_view;

use field::Field;
use ratatui::layout::{Position, Rect};
use state::Focus;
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
        msg::questions_solved(self.solved(), self.attempts.len())
    }

    fn field(&mut self) -> Option<&mut Editor> {
        self.is_typing().then(|| &mut self.attempt_mut().field.editor)
    }

    fn is_typing(&self) -> bool {
        self.focus == Focus::Answer
    }

    fn edited(&mut self, context: &mut Context) -> Option<Message> {
        self.edit(context.work, Field::edited);
        None
    }

    fn before_paste(&mut self, _: &mut Context) {
        self.focus = Focus::Answer;
        self.attempt_mut().field.expect_paste();
    }

    fn click(&mut self, at: Position, context: &mut Context) -> Option<Message> {
        mouse::click(self, at, context);
        None
    }

    fn wheel(&mut self, wheel: Wheel, context: &mut Context) {
        mouse::wheel(self, wheel, context);
    }
}
