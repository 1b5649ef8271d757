//! What sets one symbol code apart from the others: how it is built, explained and judged.

use crate::problem::marking::Judge;
use std::sync::Arc;

use num_bigint::BigUint;

use super::Coding;
use super::valid_codes::{Profiles, ValidCodes};
use crate::input::Result;
use crate::problem::marking::Judged;
use crate::problem::{Board, Problem, Solution};
use crate::text::Text;
use crate::theory::code::Code;
use crate::theory::shannon::Point;

/// A solution, and the code that it is about.
pub struct Coded {
    pub solution: Solution,
    /// The code.
    pub coding: Arc<Coding>,
}

/// A way to give a word to each symbol. By default it leaves no choice of lengths or of words.
pub trait Algorithm: Sync {
    /// Solves a problem.
    fn solve(&self, problem: &Problem) -> Result<Coded>;

    /// The words that it gives to some weights, listed in its order, under the usual conventions.
    fn usual_words(&self, weights: &[BigUint], radix: u32) -> Option<Vec<String>>;

    /// Whether it lists the symbols by falling probability, so that equally likely ones can be exchanged.
    fn sorts(&self) -> bool {
        false
    }

    /// Whether the digits of the branches may be chosen freely.
    fn has_free_digits(&self) -> bool {
        false
    }

    /// The point of a symbol's slice whose expansion gives its word, if words are found that way.
    fn point(&self) -> Option<Point> {
        None
    }

    /// How many digits its mean length may spend beyond the entropy.
    fn slack(&self) -> usize {
        1
    }

    /// The sentence that starts the construction for `count` symbols.
    fn start(&self, count: usize, radix: u32) -> Text;

    /// Why a row gets its word, if words are found one by one. `sums` are the weights before each row.
    fn word_reason(&self, _coding: &Coding, _sums: &[BigUint], _row: usize) -> Text {
        Text::EMPTY
    }

    /// Judges a prefix code.
    fn judge_code(&self, coding: &Coding, code: &Code) -> Judged {
        match coding.judge_lengths(&code.lengths()) {
            judged if judged.is_correct() && !self.has_free_digits() => coding.judge_words(code),
            judged => judged,
        }
    }

    /// Judges lengths that are not those of `coding`. `difference` names the first that differs.
    fn judge_other_lengths(&self, coding: &Coding, lengths: &[usize], difference: Judged) -> Judged {
        difference.and(self.length_slip(coding, lengths))
    }

    /// The known mistake that gives these lengths.
    fn length_slip(&self, _coding: &Coding, _lengths: &[usize]) -> Option<Text> {
        None
    }

    /// Every profile that its ties allow.
    fn profiles(&self, valid: &ValidCodes) -> Profiles {
        valid.only_own_profile()
    }

    /// One profile for each mean length that its ties allow.
    fn profiles_by_mean(&self, valid: &ValidCodes) -> Profiles {
        valid.only_own_profile()
    }

    /// Whether one of its codes gives some symbols these prefix-free words; none if the search gives up.
    fn has_words(&self, valid: &ValidCodes, words: &[(usize, &str)]) -> Option<bool> {
        if self.has_free_digits() { valid.has_room_for(words) } else { Some(valid.are_exchanged(words)) }
    }

    /// The start of its construction by hand, if a step leaves a choice.
    fn board(&self, _coding: Arc<Coding>) -> Option<Box<dyn Board>> {
        None
    }
}
