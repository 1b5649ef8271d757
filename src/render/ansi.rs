//! How each tone looks on a terminal.
//!
//! Only the 16 named colours are used, and never white, black or yellow, so that text reads on
//! light and dark backgrounds. Every tone that matters is also told apart without colour.

use crate::text::Tone;

/// The look of a tone.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Look {
    /// The colour, by its number from 0 to 7.
    pub color: Option<u8>,
    /// Bold.
    pub bold: bool,
    /// Faint.
    pub dim: bool,
    /// Underlined.
    pub underlined: bool,
    /// Reversed.
    pub reversed: bool,
}

impl Look {
    /// The look of `tone`, with or without colour.
    pub fn of(tone: Tone, color: bool) -> Look {
        const RED: u8 = 1;
        const GREEN: u8 = 2;
        const MAGENTA: u8 = 5;
        const CYAN: u8 = 6;
        let hue = match tone {
            Tone::Plain | Tone::Dim | Tone::Strong | Tone::Cursor => None,
            Tone::Word | Tone::Name => Some(CYAN),
            Tone::Kept | Tone::Lit | Tone::Warn => Some(MAGENTA),
            Tone::Good => Some(GREEN),
            Tone::Bad | Tone::Fault => Some(RED),
        };
        Look {
            color: hue.filter(|_| color),
            bold: matches!(tone, Tone::Strong | Tone::Kept | Tone::Lit | Tone::Bad),
            dim: tone == Tone::Dim,
            underlined: tone == Tone::Kept,
            reversed: matches!(tone, Tone::Fault | Tone::Cursor),
        }
    }

    /// The shortest escape sequence that switches to this look from `before`.
    pub fn escape_from(self, before: Look) -> String {
        let kept = Look {
            color: before.color.and(self.color).and(before.color),
            bold: before.bold && self.bold,
            dim: before.dim && self.dim,
            underlined: before.underlined && self.underlined,
            reversed: before.reversed && self.reversed,
        };
        // Without its leading reset, a sequence adds to the look in force.
        if kept == before { self.escape().replacen(';', "", 1) } else { self.escape() }
    }

    /// The escape sequence that switches to this look from any other.
    pub fn escape(self) -> String {
        let flags = [(self.bold, ";1"), (self.dim, ";2"), (self.underlined, ";4"), (self.reversed, ";7")];
        let codes: String = flags.into_iter().filter_map(|(set, code)| set.then_some(code)).collect();
        format!("\x1b[{codes}{}m", self.color.map(|color| format!(";3{color}")).unwrap_or_default())
    }
}
