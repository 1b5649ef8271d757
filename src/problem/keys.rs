//! The keys that several methods share. A key of one method is declared beside that method.

use super::Method;
use crate::text::{Text, msg};

/// What a key holds, which decides how it is edited.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Holds {
    /// Symbols and their probabilities.
    Source,
    /// Symbols and their words.
    Code,
    /// Text in which every character counts, spaces included.
    Verbatim,
    /// Any other text.
    Text,
    /// A whole number, this one or more.
    Whole(usize),
    /// One of these words; the first is the default.
    Choice(&'static [&'static str]),
    /// Yes or no.
    Flag,
}

/// One key of a problem: a flag, a line of TOML and a field of the workbench.
#[derive(Debug)]
pub struct Key {
    /// Its name, with `_` between words.
    pub name: &'static str,
    /// Its name on screen.
    pub label: fn() -> Text,
    /// What to type there.
    pub help: fn() -> Text,
    /// What it holds.
    pub holds: Holds,
    /// Its text when nothing is typed; empty if it has none.
    pub default: &'static str,
}

impl Key {
    /// A key without a default.
    pub const fn new(name: &'static str, label: fn() -> Text, help: fn() -> Text, holds: Holds) -> Key {
        let default = match holds {
            Holds::Choice(words) => words[0],
            Holds::Flag => "false",
            _ => "",
        };
        Key { name, label, help, holds, default }
    }

    /// How a sentence calls it: by its name for a command, and by its label in a pane.
    pub fn mention(&self) -> Text {
        Text::per_medium(self.name, msg::quoted((self.label)()))
    }

    /// The same key with a default.
    pub const fn or(self, default: &'static str) -> Key {
        Key { default, ..self }
    }
}

/// The keys that cannot be given together with `key`.
pub fn rivals(method: &Method, key: &Key) -> Vec<&'static Key> {
    // A symbol code can encode and decode at once; other coders work in one direction.
    let one_way = method.inputs.iter().any(|key| key.name == MESSAGE.name);
    let pairs = [
        ("source", "text"),
        ("source", "samples"),
        ("text", "samples"),
        ("lengths", "profile"),
        ("value", "decode"),
        ("table", "transitions"),
        ("message", if one_way { "decode" } else { "" }),
    ];
    let other = |&(a, b): &(&'static str, &'static str)| {
        [(a, b), (b, a)].into_iter().find(|(own, _)| *own == key.name).map(|(_, other)| other)
    };
    pairs.iter().filter_map(other).filter_map(|other| method.keys().find(|key| key.name == other)).collect()
}

/// The symbols and their probabilities.
pub static SOURCE: Key = Key::new("source", msg::key_source, msg::help_source, Holds::Source);
/// A text whose characters give the source.
pub static TEXT: Key = Key::new("text", msg::key_text, msg::help_text, Holds::Verbatim);
/// Numbers or words whose occurrences give the source.
pub static SAMPLES: Key = Key::new("samples", msg::key_samples, msg::help_samples, Holds::Text);
/// Names for the symbols of an unnamed source.
pub static ALPHABET: Key = Key::new("alphabet", msg::key_alphabet, msg::help_alphabet, Holds::Text);
/// Whether to rescale a sum other than 1.
pub static NORMALIZE: Key = Key::new("normalize", msg::key_normalize, msg::help_normalize, Holds::Flag);
/// The number of digits of a code.
pub static RADIX: Key = Key::new("radix", msg::key_radix, msg::help_radix, Holds::Whole(2)).or("2");
/// The alphabet of a code, which sets its radix.
pub(crate) static LETTERS: Key = Key::new("letters", msg::key_letters, msg::help_letters, Holds::Text);
/// The size of an uncoded symbol.
pub(crate) static SYMBOL_BITS: Key =
    Key::new("symbol_bits", msg::key_symbol_bits, msg::help_symbol_bits, Holds::Whole(1));
/// Source symbols per codeword.
pub static BLOCK: Key = Key::new("block", msg::key_block, msg::help_block, Holds::Whole(1)).or("1");
/// A message to encode.
pub static MESSAGE: Key = Key::new("message", msg::key_message, msg::help_message, Holds::Verbatim);
/// Digits to decode.
pub static DECODE: Key = Key::new("decode", msg::key_decode, msg::help_decode, Holds::Text);
/// Which of the codes that ties allow.
pub static VARIANT: Key = Key::new("variant", msg::key_variant, msg::help_variant, Holds::Whole(1));
/// A second distribution over the same symbols.
pub static AGAINST: Key = Key::new("against", msg::key_against, msg::help_against, Holds::Source);
/// The probabilities of the next symbol, one row per symbol.
pub static TRANSITIONS: Key = Key::new("transitions", msg::key_transitions, msg::help_transitions, Holds::Text);
/// A number of symbols or of digits.
pub static LENGTH: Key = Key::new("length", msg::key_length, msg::help_length, Holds::Whole(1));
/// Named formulas over the values of a method.
pub static LET: Key = Key::new("let", msg::key_let, msg::help_let, Holds::Text);
/// A parameter that the other keys may use.
pub static VARY: Key = Key::new("vary", msg::key_vary, msg::help_vary, Holds::Text);
/// The values to plot against that parameter.
pub static PLOT: Key = Key::new("plot", msg::key_plot, msg::help_plot, Holds::Text);

/// The keys that every method takes without listing them.
pub static COMMON: &[&Key] = &[&LET, &VARY, &PLOT];
