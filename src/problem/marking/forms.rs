//! Answers that one method has written in its own way.

use crate::input::Result;
use crate::problem::values::{Kind, Value};
use crate::text::Text;
use crate::theory::code::Code;

/// What a dictionary holds before any entry is added. An answer may list that too.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Start {
    /// Every symbol.
    Alphabet,
    /// The empty phrase, at index 0.
    EmptyPhrase,
}

/// Values in typed order.
pub struct Listed<T> {
    /// Their symbols, if they were named.
    pub names: Option<Vec<String>>,
    /// The values.
    pub values: Vec<T>,
}

/// What the tokens of a coder are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TokenForm {
    /// Some numbers and a symbol.
    Tuples,
    /// A distance, a length and a symbol.
    Triples,
    /// Either a symbol, or a distance and a length.
    SymbolsOrCopies,
}

/// How answers are typed, read and printed. Each default is the usual way.
pub trait Forms: Send + Sync {
    /// How to type an answer of some kind, if not as usual.
    fn form(&self, _kind: Kind) -> Option<Text> {
        None
    }

    /// The code that some words stand for, if an answer need not list them all.
    fn read_code(&self, _words: &Listed<String>) -> Option<Result<Code>> {
        None
    }

    /// What its tokens are.
    fn token_form(&self) -> TokenForm {
        TokenForm::Tuples
    }

    /// What a dictionary holds before the first entry is added.
    fn dictionary_start(&self) -> Start {
        Start::Alphabet
    }

    /// Tokens as a key prints them, cut after `most`, if not as tuples.
    fn printed_tokens(&self, _tokens: &Value, _most: usize) -> Option<Text> {
        None
    }
}
