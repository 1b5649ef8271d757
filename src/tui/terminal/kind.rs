//! What `TERM` says that the terminal can do.

use base64::Engine;

use crate::tui::paint::Erasing;

/// The terminals that must be told apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// It cannot move its cursor, so nothing can be drawn on it.
    Dumb,
    /// It has no ECH.
    Vt100,
    /// The Linux console, whose font has few signs and whose Shift-Tab is ESC Tab.
    Console,
    /// tmux or the like, which holds Esc back and sends it with the next key.
    Multiplexer,
    /// GNU screen, which does so too, and knows nothing of the clipboard.
    GnuScreen,
    /// Any other.
    Usual,
}

/// GNU screen passes on strings of a few hundred bytes at most.
const SCREEN_STRING: usize = 200;

impl Kind {
    /// The kind of the terminal that the program runs in.
    pub fn of_environment() -> Kind {
        // Asking is also what switches escape sequences on.
        #[cfg(windows)]
        if !crossterm::ansi_support::supports_ansi() {
            return Kind::Dumb;
        }
        Kind::named(&std::env::var("TERM").unwrap_or_default(), |name| std::env::var_os(name).is_some())
    }

    /// tmux often calls itself `screen`, so the variables that each of them sets are looked at too.
    fn named(term: &str, is_set: impl Fn(&str) -> bool) -> Kind {
        match term.split(['-', '+']).next().unwrap_or_default() {
            "dumb" | "unknown" => Kind::Dumb,
            "linux" => Kind::Console,
            model if model.starts_with("vt1") => Kind::Vt100,
            model if model.starts_with("screen.") => Kind::GnuScreen,
            model if model == "tmux" || is_set("TMUX") => Kind::Multiplexer,
            _ if is_set("STY") => Kind::GnuScreen,
            "screen" => Kind::Multiplexer,
            _ => Kind::Usual,
        }
    }

    /// How it blanks characters.
    pub fn erasing(self) -> Erasing {
        if self == Kind::Vt100 { Erasing::BySpaces } else { Erasing::AtOnce }
    }

    /// What puts text on the clipboard of the machine that the user sits at (OSC 52).
    pub fn copying(self, text: &str) -> String {
        let sequence = format!("\x1b]52;c;{}\x07", base64::engine::general_purpose::STANDARD.encode(text));
        if self != Kind::GnuScreen {
            return sequence;
        }
        let pieces = sequence.as_bytes().chunks(SCREEN_STRING).map(String::from_utf8_lossy);
        pieces.flat_map(|piece| ["\x1bP".into(), piece, "\x1b\\".into()]).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn variants_are_known_by_their_model_and_their_variable() {
        let cases = [
            ("dumb-emacs-ansi", "", Kind::Dumb),
            ("vt102", "", Kind::Vt100),
            ("vt100-am", "", Kind::Vt100),
            ("linux-16color", "", Kind::Console),
            ("tmux-256color", "STY", Kind::Multiplexer),
            ("screen", "TMUX", Kind::Multiplexer),
            ("screen-256color", "", Kind::Multiplexer),
            ("screen", "STY", Kind::GnuScreen),
            ("screen.xterm-256color", "", Kind::GnuScreen),
            ("vt220", "", Kind::Usual),
            ("xterm-256color", "", Kind::Usual),
            ("", "", Kind::Usual),
        ];
        for (term, variable, kind) in cases {
            assert_eq!(Kind::named(term, |name| name == variable), kind, "{term} with {variable}");
        }
    }

    #[test]
    fn a_long_copy_goes_through_gnu_screen_in_short_strings() {
        let text = "é".repeat(2000);
        let sent = Kind::GnuScreen.copying(&text);
        let pieces: Vec<&str> =
            sent.split_terminator("\x1b\\").map(|piece| piece.strip_prefix("\x1bP").unwrap()).collect();
        assert!(pieces.iter().all(|piece| piece.len() < 256));
        assert_eq!(pieces.concat(), Kind::Usual.copying(&text));
    }
}
