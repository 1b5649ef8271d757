//! What `TERM` says that the terminal can do.

use crate::tui::paint::Erasing;

/// The terminals that must be told apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// It cannot move its cursor, so nothing can be drawn on it.
    Dumb,
    /// It has no ECH, and no second screen.
    Vt100,
    /// Any other.
    Usual,
}

impl Kind {
    /// The kind of the terminal that the program runs in.
    pub fn of_environment() -> Kind {
        // Asking is also what switches escape sequences on.
        #[cfg(windows)]
        if !crossterm::ansi_support::supports_ansi() {
            return Kind::Dumb;
        }
        Kind::named(&std::env::var("TERM").unwrap_or_default())
    }

    fn named(term: &str) -> Kind {
        match term.split(['-', '+']).next() {
            Some("dumb" | "unknown") => Kind::Dumb,
            Some(model) if model.starts_with("vt1") => Kind::Vt100,
            _ => Kind::Usual,
        }
    }

    /// How it blanks characters.
    pub fn erasing(self) -> Erasing {
        if self == Kind::Vt100 { Erasing::BySpaces } else { Erasing::AtOnce }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn variants_are_known_by_their_model() {
        let kinds = ["dumb-emacs-ansi", "vt102", "vt100-am", "vt220", "xterm-256color", ""].map(Kind::named);
        assert_eq!(kinds, [Kind::Dumb, Kind::Vt100, Kind::Vt100, Kind::Usual, Kind::Usual, Kind::Usual]);
    }
}
