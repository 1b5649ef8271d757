//! Completing a prefix code of which some digits, some lengths, or only the number of words are given.
//!
//! Kraft's inequality no longer decides: fixed words can cut the room that is left into pieces too small. Words with
//! both fixed and open digits are searched for; all the rest follows from the free nodes that they leave.

mod free_nodes;
mod search;
#[cfg(test)]
mod tests;

use std::cell::Cell;
use std::ops::ControlFlow;

use num_bigint::BigUint;

use crate::limits::Limit;
use crate::work::checkpoint;
use search::Placement;

/// The digit of a pattern that is left to choose.
pub const OPEN: char = '?';

/// A prefix code that is partly given.
#[derive(Clone, Debug)]
pub struct Partial {
    /// The number of digits.
    pub radix: u32,
    /// The words whose length is set, with [`OPEN`] for each digit that is not.
    pub patterns: Vec<String>,
    /// How many words of any length follow them.
    pub more: usize,
}

/// The best that the ways of filling the patterns allow.
#[derive(Debug, Default)]
pub struct Survey {
    /// A word for each pattern, then the further words, as short in all as they can be.
    pub completion: Option<Vec<String>>,
    /// Whether the patterns can be filled, leaving aside the further words.
    pub patterns_fit: bool,
    /// The first of the shortest words that can stand beside the patterns.
    pub shortest_free: Option<String>,
    /// How many words of the length asked can stand beside them.
    pub spare: BigUint,
    /// Whether some completion is a Huffman code.
    pub huffman_possible: bool,
    /// Whether the search stopped at its limit. The completion is valid, but nothing is known to be the best.
    pub is_cut_short: bool,
}

/// The work done by one search, in digits read or written.
#[derive(Default)]
struct Budget(Cell<usize>);

impl Budget {
    /// What any step costs, however short its word.
    const STEP: usize = 8;

    fn spend(&self, digits: usize) -> Result<(), Limit> {
        self.0.set(self.0.get() + digits + Budget::STEP);
        checkpoint(self.0.get(), Limit::Completion.max());
        Limit::Completion.check(self.0.get())
    }
}

/// The first position at which a word has another digit than the one that a pattern fixes.
pub fn departure(word: &str, pattern: &str) -> Option<usize> {
    word.chars().zip(pattern.chars()).position(|(digit, due)| due != OPEN && digit != due)
}

/// Whether a pattern leaves nothing to choose.
pub fn is_fixed(pattern: &str) -> bool {
    !pattern.contains(OPEN)
}

/// Whether a pattern sets only a length.
pub fn is_blank(pattern: &str) -> bool {
    pattern.chars().all(|digit| digit == OPEN)
}

/// The digits of some words, in all.
pub fn total_length(words: &[String]) -> usize {
    words.iter().map(String::len).sum()
}

impl Partial {
    /// The code of which only the lengths are given.
    pub fn of_lengths(lengths: &[usize], radix: u32) -> Partial {
        Partial { radix, patterns: lengths.iter().map(|&length| OPEN.to_string().repeat(length)).collect(), more: 0 }
    }

    /// The length of each pattern.
    pub fn lengths(&self) -> Vec<usize> {
        self.patterns.iter().map(String::len).collect()
    }

    /// Whether there is a completion.
    pub fn can_be_completed(&self) -> Result<bool, Limit> {
        let has_room = |placement: Placement| {
            Ok(if self.more == 0 || placement.free.count() > 0 {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            })
        };
        Ok(search::each_placement(self, &Budget::default(), has_room)?.is_break())
    }

    /// Goes through the ways of filling the patterns. `spare` is a length whose free words are to be counted.
    pub fn survey(&self, spare: Option<usize>) -> Result<Survey, Limit> {
        let (mut survey, budget) = (Survey::default(), Budget::default());
        let searched = search::each_placement(self, &budget, |placement| {
            let is_best = placement.free.is_gathered();
            self.record(placement, spare, &budget, &mut survey)?;
            Ok(if is_best { ControlFlow::Break(()) } else { ControlFlow::Continue(()) })
        });
        match searched {
            Ok(_) => Ok(survey),
            Err(_) if survey.completion.is_some() && self.more == 0 && spare.is_none() => {
                Ok(Survey { is_cut_short: true, ..survey })
            }
            Err(limit) => Err(limit),
        }
    }

    /// Keeps whatever one placement does better than those before it.
    fn record(
        &self,
        Placement { mut words, free }: Placement,
        spare: Option<usize>,
        budget: &Budget,
        survey: &mut Survey,
    ) -> Result<(), Limit> {
        survey.patterns_fit = true;
        let depth = self.patterns.iter().map(String::len).max().unwrap_or(0);
        let is_lone_digit = words.len() + self.more == 1 && depth == 1;
        survey.huffman_possible |= is_lone_digit || free.can_make_huffman(words.len(), depth, self.more);
        if let Some(length) = spare {
            survey.spare = free.words_of_length(length, budget)?.max(std::mem::take(&mut survey.spare));
        }
        let is_roomier = free
            .shortest()
            .is_some_and(|word| survey.shortest_free.as_ref().is_none_or(|best| word.len() < best.len()));
        if is_roomier {
            survey.shortest_free = free.shortest().cloned();
        }
        let Some(further) = free.cheapest_words(self.more, budget)? else { return Ok(()) };
        words.extend(further);
        let is_cheaper = survey.completion.as_ref().is_none_or(|best| total_length(&words) < total_length(best));
        if is_cheaper || (is_roomier && self.more == 0) {
            survey.completion = Some(words);
        }
        Ok(())
    }
}
