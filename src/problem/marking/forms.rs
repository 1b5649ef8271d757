//! Answers that one method has written in its own way.

use crate::input::Result;
use crate::input::answer::structured::entries::Start;
use crate::input::answer::structured::per_symbol::Listed;
use crate::input::answer::structured::{Spelling, tokens};
use crate::input::lists::Tuple;
use crate::problem::values::{Kind, Value};
use crate::text::Text;
use crate::theory::code::Code;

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

    /// The lists of tokens that a text may mean, each token having so many `numbers`.
    fn read_tokens(&self, text: &str, numbers: usize, spelling: &Spelling) -> Result<Vec<Vec<Tuple>>> {
        tokens::readings(text, numbers, spelling)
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
