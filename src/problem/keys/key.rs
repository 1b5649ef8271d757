//! The declaration of a key: all that the rest of the program may know of it.

use super::statement::{Statement, Word};
use crate::problem::Problem;
use crate::text::{Text, msg};
use crate::theory::source::Source;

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

/// How the data of a key are laid out, which decides how they are tabulated and where a parameter may stand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// Nothing beyond what the key holds.
    Plain,
    /// A probability or a count for each symbol.
    Law,
    /// A state, or a law over the states.
    StateOrLaw,
    /// A length for each symbol.
    Lengths,
    /// How many words have each length.
    Profile,
    /// A word for each symbol, with `?` for its open digits.
    KnownWords,
    /// The joint law of two variables.
    JointTable,
    /// The law of one symbol given another.
    Transitions(TransitionsOf),
    /// A row for each outcome of some random variables.
    Outcomes,
    /// Statements that draw and define random variables.
    Draw,
    /// Numbers or words to be counted.
    Samples,
    /// The names of some symbols.
    Symbols,
    /// One number.
    Number,
    /// A whole number, or a word that stands for a rule.
    NumberOrWord,
    /// Whole numbers in order.
    WholeNumbers,
}

/// What a table of transitions describes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TransitionsOf {
    /// The memory of a source: a row for each symbol, with the law of the next one.
    Memory,
    /// A Markov chain, which some books write by columns.
    Chain,
    /// A channel, whose outputs are other symbols than its inputs.
    Channel,
}

/// One key of a problem: a flag, a line of TOML and a field of the workbench.
#[derive(Clone, Copy)]
pub struct Key {
    /// Its name, with `_` between words.
    pub name: &'static str,
    /// Its name on screen.
    pub label: fn() -> Text,
    /// What to type there.
    pub help: fn() -> Text,
    /// How it is edited.
    pub holds: Holds,
    /// How its data are read and shown.
    pub layout: Layout,
    /// Its text when nothing is typed; empty if it has none.
    pub default: &'static str,
    /// The names of the keys that cannot be given with it. It is enough that one of the two says so.
    pub rivals: &'static [&'static str],
    /// How an exercise states it.
    pub statement: Statement,
    /// A text that suits a source brought from another method, where that of the example would not.
    pub suggestion: Option<fn(&Source) -> String>,
    /// The shared key that it adapts to one method.
    origin: Option<&'static Key>,
}

impl std::fmt::Debug for Key {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(self.name)
    }
}

impl Key {
    /// A key that declares nothing more than this.
    pub const fn new(name: &'static str, label: fn() -> Text, help: fn() -> Text, holds: Holds) -> Key {
        let default = match holds {
            Holds::Choice(words) => words[0],
            Holds::Flag => "false",
            _ => "",
        };
        Key {
            name,
            label,
            help,
            holds,
            default,
            layout: Layout::Plain,
            rivals: &[],
            statement: Statement::PLAIN,
            suggestion: None,
            origin: None,
        }
    }

    /// A copy for one method to change. Its text still follows a problem from one method to another.
    pub const fn adapted(&'static self) -> Key {
        Key { origin: Some(self), ..*self }
    }

    /// Gives it a default.
    pub const fn or(self, default: &'static str) -> Key {
        Key { default, ..self }
    }

    /// Sets its layout.
    pub const fn laid_out(self, layout: Layout) -> Key {
        Key { layout, ..self }
    }

    /// Names the keys that it stands in for.
    pub const fn instead_of(self, rivals: &'static [&'static str]) -> Key {
        Key { rivals, ..self }
    }

    /// Sets what to propose with a source from another method.
    pub const fn suggesting(self, suggestion: fn(&Source) -> String) -> Key {
        Key { suggestion: Some(suggestion), ..self }
    }

    /// Gives it a fuller label for statements.
    pub const fn stated_as(mut self, label: fn(&Problem) -> Text) -> Key {
        self.statement.label = Some(label);
        self
    }

    /// Has a statement give it in a whole sentence, where there is one.
    pub const fn stated_by(mut self, sentence: fn(&Problem) -> Option<Text>) -> Key {
        self.statement.sentence = sentence;
        self
    }

    /// Has a statement give it even when it has its default.
    pub const fn stated_if(mut self, is_needed: fn(&Problem) -> bool) -> Key {
        self.statement.is_needed = is_needed;
        self
    }

    /// Puts the words that it takes in the reader's language.
    pub const fn with_words(mut self, words: &'static [Word]) -> Key {
        self.statement.words = words;
        self
    }

    /// Lets a prompt that quotes its text stand in for it.
    pub const fn quotable(mut self) -> Key {
        self.statement.is_quotable = true;
        self
    }

    /// Whether two keys are one, though a method may have adapted either.
    pub fn is(&self, other: &Key) -> bool {
        std::ptr::eq(self.origin.unwrap_or(self), other.origin.unwrap_or(other))
    }

    /// How a sentence calls it: by its name for a command, and by its label in a pane.
    pub fn mention(&self) -> Text {
        Text::per_medium(self.name, msg::quoted((self.label)()))
    }
}
