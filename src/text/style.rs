//! Turns a [`Text`] into characters, for one language, precision and character set.

use super::pieces::Found;
use super::{Letters, Numbers, Numerals, Text, glyphs, notation};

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

/// What a piece of text means; each output chooses how that looks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tone {
    /// Ordinary text.
    #[default]
    Plain,
    /// Scaffolding.
    Dim,
    /// A heading or a result.
    Strong,
    /// Digits of a codeword.
    Word,
    /// The name of a result, before its working.
    Name,
    /// The digits kept from an expansion, or the phrase being read.
    Kept,
    /// The selected symbol or the current step.
    Lit,
    /// Something right.
    Good,
    /// Something to look at.
    Warn,
    /// Something wrong.
    Bad,
    /// The very characters that are wrong.
    Fault,
    /// The item under the cursor.
    Cursor,
}

/// A run of characters with one tone.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Span {
    /// The characters; a line feed is the only control character left.
    pub text: String,
    /// Their emphasis.
    pub tone: Tone,
}

impl Span {
    /// A run of `text`.
    pub fn new(text: impl Into<String>, tone: Tone) -> Span {
        Span { text: text.into(), tone }
    }
}

/// The characters of some spans, without their tones.
pub fn plain(spans: &[Span]) -> String {
    spans.iter().map(|span| span.text.as_str()).collect()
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
    /// The text as toned runs.
    pub fn spans(&self, text: &Text) -> Vec<Span> {
        let mut spans = Vec::new();
        self.write(text, &mut |run, tone| spans.push(Span::new(run, tone)));
        spans
    }

    /// The text as a string.
    pub fn string(&self, text: &Text) -> String {
        // Room for most cells, which would otherwise grow twice.
        let mut string = String::with_capacity(24);
        self.write(text, &mut |run, _| string += run);
        string
    }

    /// Gives the same runs one by one, for a caller that has its own place for them.
    pub fn write(&self, text: &Text, out: &mut dyn FnMut(&str, Tone)) {
        self.walk(text, Tone::Plain, &mut |found, tone| match found {
            Found::Words(run) | Found::Number(run) if self.ascii && !run.is_ascii() => {
                out(&glyphs::to_ascii(run), tone)
            }
            Found::Words(run) | Found::Number(run) => out(run, tone),
            Found::Formula(formula) => {
                let row = formula.tree(tone);
                let spans = if self.ascii { notation::in_ascii(&row, tone) } else { notation::in_unicode(&row, tone) };
                for span in spans {
                    out(&span.text, span.tone);
                }
            }
        });
    }
}
