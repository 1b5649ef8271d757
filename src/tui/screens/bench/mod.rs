//! The bench: a problem being edited, beside its solution.

mod algorithm_pane;
mod as_read;
mod bars;
mod carry;
mod demands;
mod draw;
mod input_pane;
mod keys;
mod layout;
mod mouse;
mod picker;
mod result_panes;
mod slider;
mod solving;
mod state;
mod update;

use keys::Action;
use ratatui::layout::{Position, Rect};
pub use state::{Bench, Pane};

use crate::text::Text;
use crate::tui::editor::Editor;
use crate::tui::message::{Context, Message};
use crate::tui::screen::{Caption, Screen, Wheel};
use crate::tui::widgets::canvas::Canvas;

impl Screen for Bench {
    fn draw(&self, canvas: &mut Canvas, body: Rect) -> Option<Caption> {
        Some(draw::draw(canvas, body, self))
    }

    fn position(&self) -> Text {
        draw::position(self)
    }

    fn field(&mut self) -> Option<&mut Editor> {
        self.editor()
    }

    fn is_typing(&self) -> bool {
        self.typed_key().is_some() || self.filter.is_some()
    }

    fn edited(&mut self, _: &mut Context) -> Option<Message> {
        self.commit();
        None
    }

    /// Outside a field, a paste is a new input; what it replaces can be had back with undo.
    fn before_paste(&mut self, context: &mut Context) {
        if !self.is_typing() {
            self.act(Action::GoTo(1));
            self.editor().into_iter().for_each(Editor::clear);
            self.commit();
            context.work.follow(&self.problem);
        }
    }

    fn click(&mut self, at: Position, context: &mut Context) -> Option<Message> {
        mouse::click(self, at, context.body, *context.style);
        None
    }

    fn wheel(&mut self, wheel: Wheel, context: &mut Context) {
        mouse::wheel(self, wheel, context.body, *context.style);
    }
}
