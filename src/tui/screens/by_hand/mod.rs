//! By hand: making a construction move by move.

mod draw;
mod keys;
mod state;
mod update;

use ratatui::layout::{Position, Rect};
pub use state::ByHand;

use crate::text::{Text, msg};
use crate::tui::editor::Editor;
use crate::tui::message::{Context, Message};
use crate::tui::screen::{Caption, Screen, Update, Wheel};
use crate::tui::widgets::canvas::Canvas;

impl Screen for ByHand {
    fn draw(&self, canvas: &mut Canvas, body: Rect) -> Option<Caption> {
        Some(draw::draw(canvas, body, self))
    }

    fn position(&self) -> Text {
        let (done, steps) = self.play.position();
        msg::step_position(done, steps)
    }

    fn field(&mut self) -> Option<&mut Editor> {
        self.play.is_typed().then_some(&mut self.editor)
    }

    fn is_typing(&self) -> bool {
        self.play.is_typed()
    }

    fn edited(&mut self, context: &mut Context) -> Option<Message> {
        self.keep_moves(context.work);
        None
    }

    fn click(&mut self, at: Position, context: &mut Context) -> Option<Message> {
        self.cursor = draw::choice_at(self, at, context.body, *context.style)?;
        self.update(keys::Action::Enter, context)
    }

    fn wheel(&mut self, wheel: Wheel, _: &mut Context) {
        self.scroll.shift(wheel.columns, wheel.lines);
    }
}
