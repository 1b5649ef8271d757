//! What a solution tells the checker beyond its values.
//!
//! The checker knows how to read and compare each [`Kind`] of value. Where a method has several right answers,
//! or can say more about a wrong one, its solution carries a [`Marking`].

mod board;
pub mod named_code;
pub mod off_by_one;
pub mod prefix_code;
pub mod rivals;
mod slips;
mod tied_codes;
mod verdict;

use std::sync::Arc;

pub use board::{Board, Response};
use named_code::Named;
pub use tied_codes::{Claim, OwnCode, TiedCodes, TiedValue};
pub use verdict::{CORRECT, Judged, Verdict};

use super::values::{Kind, Value};
use crate::exact::Rational;
use crate::input::Result;
use crate::input::answer::structured::entries::Start;
use crate::input::answer::structured::per_symbol::Listed;
use crate::input::answer::structured::{Spelling, tokens};
use crate::input::lists::Tuple;
use crate::text::{Text, msg};
use crate::theory::code::Code;

/// What is special in marking one solution. Every default says that nothing is.
pub trait Marking: Send + Sync {
    // What answers are about.

    /// The symbols that a code for this problem gives words to.
    fn symbols(&self) -> &[String] {
        &[]
    }

    /// The symbols as they were typed, if some of them never occur and need no word.
    fn typed_symbols(&self) -> &[String] {
        &[]
    }

    /// The code that the problem itself gives, whose readings may be asked for.
    fn given_code(&self) -> Option<Named<'_>> {
        None
    }

    /// The ends of the interval of a message.
    fn interval(&self) -> Option<&[Rational; 2]> {
        None
    }

    // Reading answers.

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

    // Judging answers.

    /// Judges a word for each symbol.
    fn judge_code(&self, _code: &Code) -> Judged {
        Verdict::Wrong.because(msg::may_not_exist())
    }

    /// Judges a length for each symbol.
    fn judge_lengths(&self, _lengths: &[usize]) -> Judged {
        Verdict::Wrong.because(msg::may_not_exist())
    }

    /// Judges phrases, as typed, and their words.
    fn judge_phrasebook(&self, _phrases: &[String], _code: &Code) -> Judged {
        Verdict::Wrong.because(msg::may_not_exist())
    }

    /// Judges the word of one symbol, if it may be chosen freely.
    fn judge_word(&self, _symbol: usize, _word: &str) -> Option<Judged> {
        None
    }

    /// Judges the digits of the value `name`, if others than the `right` ones may do.
    fn judge_digits(&self, _name: &str, _given: &str, _right: &str) -> Option<Judged> {
        None
    }

    /// Judges tokens that are not the `right` ones, if more can be said than where they stray.
    fn judge_other_tokens(&self, _given: &[Tuple], _right: &[Tuple]) -> Option<Judged> {
        None
    }

    /// Whether one valid code gives some symbols these words and these lengths. A search that gives up says yes.
    fn hold_together(&self, _words: &[(usize, &str)], _lengths: &[(usize, usize)]) -> bool {
        true
    }

    /// The valid codes, if an algorithm builds the code of the problem.
    fn tied_codes(&self) -> Option<&dyn TiedCodes> {
        None
    }

    /// The value `name`, or one entry of it, if it depends on which valid code was built.
    fn tied_value(&self, _name: &'static str, _entry: Option<usize>) -> Option<TiedValue<'_>> {
        None
    }

    // Moves by hand.

    /// The leaves of the tree that the construction ends with. A large one is not made by hand.
    fn leaves(&self) -> usize {
        0
    }

    /// The start of the construction, if its moves are chosen. Typed moves come from `Working::next_move`.
    fn board(self: Arc<Self>) -> Option<Box<dyn Board>> {
        None
    }

    // Answer keys.

    /// What shows the way to an answer.
    fn route(&self) -> Route {
        Route::Table
    }

    /// Tokens as a key prints them, cut after `most`, if not as tuples.
    fn printed_tokens(&self, _tokens: &Value, _most: usize) -> Option<Text> {
        None
    }
}

/// The marking of a solution whose answers are only compared with its values.
pub struct ByValues;

impl Marking for ByValues {}

/// How the answers that no formula gives are found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Route {
    /// Row by row in the main table.
    Table,
    /// By growing the tree of a code.
    Tree,
    /// By reading words off expansions, once a formula has given their lengths.
    Expansions,
    /// From words that the problem gives, so that there is no construction to show.
    GivenWords,
}
