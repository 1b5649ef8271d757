//! How a [`Text`] is to be shown: the language, the precision and the character set.

use super::{Form, Letters, Numbers, Numerals, Text};

/// A language of the interface.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Lang {
    /// English.
    #[default]
    En,
    /// French.
    Fr,
}

/// Where text is read, which decides whether it names a flag or a key.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Medium {
    /// The output of a command.
    #[default]
    Command,
    /// A pane.
    Workbench,
    /// JSON or CSV, whose headings never change.
    Script,
    /// A page to hand in or to hand out, which names no flag and no key.
    Paper,
}

/// The reader's choices.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Style {
    /// The language of prose, which also sets the decimal mark.
    pub lang: Lang,
    /// Decimals shown.
    pub digits: usize,
    /// Whether to write nothing but ASCII.
    pub ascii: bool,
    /// Whether to keep the form that numbers were typed in.
    pub numbers: Numbers,
    /// That form, for the problem being shown.
    pub typed: Numerals,
    /// The letters of the code being shown.
    pub letters: Letters,
    /// Where the text is read.
    pub medium: Medium,
    /// Whether a CSV is for a spreadsheet in that language, rather than for a script.
    pub spreadsheet: bool,
}

impl Default for Style {
    fn default() -> Self {
        Style {
            lang: Lang::En,
            digits: 4,
            ascii: false,
            numbers: Numbers::AsTyped,
            typed: Numerals::Plain,
            letters: Letters::default(),
            medium: Medium::Command,
            spreadsheet: false,
        }
    }
}

impl Style {
    /// This style for a code that is written in `letters`.
    pub(crate) fn with_letters(self, letters: Letters) -> Style {
        Style { letters, ..self }
    }

    /// This style for numbers that were typed as `typed`.
    pub fn with_typed(self, typed: Numerals) -> Style {
        Style { typed, ..self }
    }

    /// This style for what stands under `heading`, whose own numerals and letters hold for its whole section.
    pub fn under(self, heading: &Text) -> Style {
        match heading {
            Text::Typed(typed, _) => self.with_typed(*typed),
            Text::Spelt(letters, inner) => self.with_letters(**letters).under(inner),
            _ => self,
        }
    }

    /// The numerals in which to write a number of some form.
    pub(super) fn numerals(&self, form: Form) -> Numerals {
        match (self.numbers, if let Form::Typed(own) = form { own } else { self.typed }) {
            (Numbers::AsTyped, typed) | (_, typed @ Numerals::Plain) => typed,
            (Numbers::Fractions, _) => Numerals::Fractions,
            (Numbers::Decimals, _) => Numerals::Decimals,
        }
    }
}
