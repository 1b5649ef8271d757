//! Gathers the characters that come with no pause between them.
//!
//! Some terminals send a paste as keys, and a slow link bunches typing up. Only the screen that they
//! reach can tell which this is. Any other key ends the burst.

use std::time::Duration;

use crossterm::event::{Event, KeyCode, KeyEventKind, KeyModifiers};

use crate::tui::input::{Input, has_several_lines};

/// No finger is this quick, and no eye sees a key wait this long.
const BETWEEN_KEYS: Duration = Duration::from_millis(1);
/// The pause that ends a paste, which may come in several packets.
const BETWEEN_PACKETS: Duration = Duration::from_millis(40);

/// The character that a key stands for in a paste.
fn pasted(event: &Event) -> Option<char> {
    let Event::Key(key) = event else { return None };
    match (key.code, key.modifiers) {
        (KeyCode::Char(glyph), KeyModifiers::NONE | KeyModifiers::SHIFT) => Some(glyph),
        (KeyCode::Char('j'), KeyModifiers::CONTROL) => Some('\n'),
        (KeyCode::Enter, KeyModifiers::NONE) => Some('\r'),
        (KeyCode::Tab, KeyModifiers::NONE) => Some('\t'),
        _ => None,
    }
}

/// The characters that are held back.
#[derive(Default)]
pub struct Burst {
    text: String,
    /// The last key, in this burst or before it, if it was a character.
    last: Option<char>,
}

impl Burst {
    /// Takes an event in, and gives what is settled.
    pub fn push(&mut self, event: Event) -> Vec<Input> {
        if matches!(event, Event::Key(key) if key.kind == KeyEventKind::Release) {
            return Vec::new();
        }
        let glyph = pasted(&event);
        match (std::mem::replace(&mut self.last, glyph), glyph) {
            // One end of line, wherever it is cut.
            (Some('\r'), Some('\n')) => {}
            (_, Some(glyph)) => self.text.push(glyph),
            (_, None) => return self.end().into_iter().chain([Input::Event(event)]).collect(),
        }
        Vec::new()
    }

    /// The pause that ends the burst, if one has begun.
    pub fn patience(&self) -> Option<Duration> {
        (!self.text.is_empty()).then(|| if has_several_lines(&self.text) { BETWEEN_PACKETS } else { BETWEEN_KEYS })
    }

    /// The burst, if one had begun.
    pub fn end(&mut self) -> Option<Input> {
        (!self.text.is_empty()).then(|| Input::Burst(std::mem::take(&mut self.text)))
    }
}
