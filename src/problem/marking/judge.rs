//! The answers that cannot be judged by comparing them with a value.

use super::verdict::{Judged, Verdict};
use crate::input::lists::Tuple;
use crate::text::msg;
use crate::theory::code::Code;

/// Judges answers where several are right, or more can be said of a wrong one. Each default says nothing special.
pub trait Judge: Send + Sync {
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
}
