//! Judges a code of which only the lengths are set: any prefix code that has them is right.

use super::completion::SHORTEST_FREE;
use super::completion::marking::judge_shortest_free;
use crate::problem::marking::named_code::Named;
use crate::problem::marking::prefix_code::{are_prefix_free, clash, is_permuted, leaves_room, wrong_length};
use crate::problem::marking::{CORRECT, Judge, Judged, Marking, Verdict};
use crate::text::{Text, msg};
use crate::theory::code::Code;
use crate::theory::completion::Partial;
use std::sync::Arc;

/// Symbols with lengths to respect.
pub struct GivenLengths {
    pub symbols: Vec<String>,
    /// The length of each.
    pub lengths: Vec<usize>,
    /// The number of digits.
    pub radix: u32,
}

impl GivenLengths {
    /// The marking of a problem that sets these lengths.
    pub fn marking(self) -> Marking {
        Marking { symbols: self.symbols.clone(), judge: Arc::new(self), ..Marking::default() }
    }

    /// Whether some words start a prefix code with these lengths.
    fn start_with(&self, words: &[(usize, &str)]) -> bool {
        let is_left = |symbol: &usize| words.iter().all(|(placed, _)| placed != symbol);
        let rest: Vec<usize> = (0..self.lengths.len()).filter(is_left).map(|symbol| self.lengths[symbol]).collect();
        are_prefix_free(words) && leaves_room(words, &rest, self.radix)
    }
}

impl Judge for GivenLengths {
    fn judge_code(&self, code: &Code) -> Judged {
        if let Some(fault) = clash(Named { symbols: &self.symbols, code }) {
            return fault;
        }
        let given = code.lengths();
        match self.judge_lengths(&given) {
            fault if !fault.is_correct() && is_permuted(&given, &self.lengths) => {
                Verdict::Close.because(msg::lengths_permuted()).at(fault.faults)
            }
            judged => judged,
        }
    }

    fn judge_lengths(&self, lengths: &[usize]) -> Judged {
        wrong_length(&self.symbols, lengths, &self.lengths).unwrap_or(CORRECT)
    }

    fn judge_word(&self, symbol: usize, word: &str) -> Option<Judged> {
        let name = Text::symbol(&self.symbols[symbol]);
        Some(match word.len().cmp(&self.lengths[symbol]) {
            std::cmp::Ordering::Less => Verdict::Wrong.because(msg::word_too_short(name)),
            std::cmp::Ordering::Greater => Verdict::Wrong.because(msg::word_too_long(name)),
            _ if self.start_with(&[(symbol, word)]) => CORRECT,
            _ => Verdict::Wrong.because(msg::word_leaves_no_room()),
        })
    }

    fn judge_digits(&self, name: &str, given: &str, right: &str) -> Option<Judged> {
        let partial = || Partial::of_lengths(&self.lengths, self.radix);
        (name == SHORTEST_FREE.name).then(|| judge_shortest_free(partial(), given, right))
    }

    fn hold_together(&self, words: &[(usize, &str)], _: &[(usize, usize)]) -> bool {
        self.start_with(words)
    }
}
