//! What comes from the keyboard and the mouse.

use crossterm::event::Event;

/// One piece of input.
#[derive(Debug, PartialEq)]
pub enum Input {
    /// Characters, tabs and ends of line that came with no pause between them.
    Burst(String),
    /// Any other key, a click, or a paste that the terminal announced.
    Event(Event),
}

/// Whether a burst has text on both sides of an end of line.
pub fn has_several_lines(burst: &str) -> bool {
    burst.trim_matches(['\r', '\n', '\t']).contains(['\r', '\n'])
}
