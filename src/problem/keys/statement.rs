//! How a key is worded among the data of an exercise.

use crate::input::names;
use crate::problem::Problem;
use crate::text::Text;

/// What a statement says of a key, beyond its label and its text.
#[derive(Clone, Copy)]
pub struct Statement {
    /// Its label there, where its short name on the workbench would not tell.
    pub label: Option<fn(&Problem) -> Text>,
    /// A whole sentence to give it in.
    pub sentence: fn(&Problem) -> Option<Text>,
    /// The words that it takes.
    pub words: &'static [Word],
    /// Whether it must be stated even when it has its default.
    pub is_needed: fn(&Problem) -> bool,
    /// Whether a prompt that quotes its text can stand in for it. Other keys need their label or their table.
    pub is_quotable: bool,
}

impl Statement {
    /// The label of the key, then its text.
    pub const PLAIN: Statement =
        Statement { label: None, sentence: |_| None, words: &[], is_needed: |_| false, is_quotable: false };

    /// The word that a text is.
    pub fn word(&self, text: &str) -> Option<&'static Word> {
        let folded = (!self.words.is_empty()).then(|| names::folded(text))?;
        self.words.iter().find(|word| word.spellings.split(' ').any(|spelling| spelling == folded))
    }
}

/// A word that a key takes, in the reader's language.
pub struct Word {
    /// The ways to type it, apart by spaces.
    spellings: &'static str,
    /// What stands beside the name of the option on the workbench.
    pub brief: fn() -> Text,
    /// What stands after the label in a statement.
    pub in_full: Option<fn() -> Text>,
    /// What a statement says instead of the label and the word.
    pub sentence: Option<fn() -> Text>,
}

impl Word {
    /// A word that a statement gives after the label of its key.
    pub const fn value(spellings: &'static str, brief: fn() -> Text, in_full: fn() -> Text) -> Word {
        Word { spellings, brief, in_full: Some(in_full), sentence: None }
    }

    /// A word that has one name everywhere.
    pub const fn named(spellings: &'static str, name: fn() -> Text) -> Word {
        Word::value(spellings, name, name)
    }

    /// A word that a statement explains in a sentence.
    pub const fn rule(spellings: &'static str, brief: fn() -> Text, sentence: fn() -> Text) -> Word {
        Word { spellings, brief, in_full: None, sentence: Some(sentence) }
    }
}
