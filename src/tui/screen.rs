//! What a screen is: a state with its keys, an `update` and a `draw`.

use std::any::Any;

use crossterm::event::KeyEvent;
use ratatui::layout::{Position, Rect};

use super::editor::Editor;
use super::keymap::{self, Keys, Legend, Section};
use super::message::{Context, Message};
use super::widgets::canvas::Canvas;
use crate::text::Text;

/// The sentence under the panes, which a notice replaces.
pub struct Caption {
    /// Its rows; a long one grows upwards.
    pub place: Rect,
    /// Its words.
    pub text: Text,
}

/// A turn of the wheel.
#[derive(Clone, Copy)]
pub struct Wheel {
    /// Where the mouse is.
    pub at: Position,
    /// Columns to the right.
    pub columns: isize,
    /// Lines down.
    pub lines: isize,
}

/// The keys of a screen, and what they do.
pub trait Update {
    /// What its keys ask for.
    type Action: Copy + 'static;
    /// What Esc asks for.
    const BACK: Self::Action;

    /// The tables of keys that work at the moment.
    fn keys(&self) -> Vec<Keys<Self::Action>>;

    /// Its sections of the help.
    fn help() -> Vec<Section>;

    /// Carries out an action.
    fn update(&mut self, action: Self::Action, context: &mut Context) -> Option<Message>;

    /// What a key asks for when that depends on more than the tables, such as an arrow at the edge of a field.
    fn special_key(&self, _key: KeyEvent) -> Option<Self::Action> {
        None
    }
}

/// A screen of the stack.
pub trait Screen: Dispatch + Any {
    /// Draws it between the header and the key bar. One without a caption is a box over the screen under it.
    fn draw(&self, canvas: &mut Canvas, body: Rect) -> Option<Caption>;

    /// Whether the screen under it stays in sight.
    fn is_overlay(&self) -> bool {
        false
    }

    /// The right end of the header.
    fn position(&self) -> Text {
        Text::EMPTY
    }

    /// The text field that has the keys.
    fn field(&mut self) -> Option<&mut Editor> {
        None
    }

    /// Whether there is such a field.
    fn is_typing(&self) -> bool {
        false
    }

    /// Takes note that the text of that field may have changed.
    fn edited(&mut self, _context: &mut Context) -> Option<Message> {
        None
    }

    /// Gives the keys to the field that a paste should go to.
    fn before_paste(&mut self, _context: &mut Context) {}

    /// Applies a click.
    fn click(&mut self, _at: Position, _context: &mut Context) -> Option<Message> {
        None
    }

    /// Applies a turn of the wheel.
    fn wheel(&mut self, _wheel: Wheel, _context: &mut Context) {}
}

/// What became of a key.
pub enum Pressed {
    /// The screen took it, and may ask for something.
    Taken(Option<Message>),
    /// It means nothing on this screen.
    Unbound,
}

/// [`Update`] without its type of action, so that one stack holds every screen.
pub trait Dispatch {
    /// Carries out what a key asks for.
    fn press(&mut self, key: KeyEvent, context: &mut Context) -> Pressed;
    /// Carries out what Esc asks for.
    fn back(&mut self, context: &mut Context) -> Option<Message>;
    /// The keys that work at the moment.
    fn legends(&self) -> Vec<&'static Legend>;
    /// Its sections of the help.
    fn sections(&self) -> Vec<Section>;
}

impl<S: Update> Dispatch for S {
    fn press(&mut self, key: KeyEvent, context: &mut Context) -> Pressed {
        let action = self.special_key(key).or_else(|| keymap::action(key, &self.keys()));
        action.map_or(Pressed::Unbound, |action| Pressed::Taken(self.update(action, context)))
    }

    fn back(&mut self, context: &mut Context) -> Option<Message> {
        self.update(S::BACK, context)
    }

    fn legends(&self) -> Vec<&'static Legend> {
        keymap::legends(&self.keys())
    }

    fn sections(&self) -> Vec<Section> {
        S::help()
    }
}
