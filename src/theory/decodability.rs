//! Whether digits can be read in only one way: the Sardinas-Patterson test.
//!
//! When two readings of the same digits part ways, one runs ahead of the other by the end of a
//! word: a dangling suffix. The code is ambiguous exactly when such a suffix can be a word itself.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap, HashSet};

use super::code::{Code, Undecodable};
use crate::limits::Limit;
use crate::work::checkpoint;

/// Rounds, and suffixes over all rounds, that are kept for showing. The verdict never needs them.
const MOST_ROUNDS: usize = 100;
const MOST_SHOWN_SUFFIXES: usize = 5_000;
/// Readings of one string that are listed.
pub const MOST_PARSES: usize = 1_000;

/// Why the rounds of the test stop.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Ending {
    /// The last set holds this word, or two symbols share it.
    Word(String),
    /// The last set is empty.
    Empty,
    /// The last set holds only suffixes met before.
    NothingNew,
    /// The sets are too many or too large to show.
    Cut,
}

/// The words of a code, sorted for finding those that start one another.
pub struct Lexicon<'a> {
    entries: Vec<(&'a str, usize)>,
    comparisons: usize,
}

impl<'a> Lexicon<'a> {
    /// Sorts the words.
    pub fn new(code: &'a Code) -> Lexicon<'a> {
        let entries = code.dictionary_order().into_iter().map(|symbol| (code.words[symbol].as_str(), symbol));
        Lexicon { entries: entries.collect(), comparisons: 0 }
    }

    fn spend(&mut self, comparisons: usize) -> Result<(), Limit> {
        self.comparisons += comparisons;
        checkpoint(self.comparisons, Limit::Suffixes.max());
        Limit::Suffixes.check(self.comparisons)
    }

    /// The words that start `digits`, shortest first, and the longer words that `digits` starts.
    fn around(&mut self, digits: &str) -> Result<[Vec<(&'a str, usize)>; 2], Limit> {
        let (mut left, mut starts, mut depth) = (&self.entries[..], Vec::new(), 0);
        for digit in digits.bytes() {
            left = &left[left.partition_point(|(word, _)| word.as_bytes()[depth] < digit)..];
            left = &left[..left.partition_point(|(word, _)| word.as_bytes()[depth] == digit)];
            depth += 1;
            let ended = left.iter().take_while(|(word, _)| word.len() == depth).count();
            starts.extend_from_slice(&left[..ended]);
            left = &left[ended..];
            if left.is_empty() {
                break;
            }
        }
        let found = [starts, left.to_vec()];
        self.spend(depth + found[0].len() + found[1].len())?;
        Ok(found)
    }

    /// The suffixes left when one more word is read after `suffix`, each with the digits that this adds.
    fn after(&mut self, suffix: &'a str) -> Result<Vec<(&'a str, &'a str)>, Limit> {
        let [shorter, longer] = self.around(suffix)?;
        let behind = shorter.iter().map(|(word, _)| (&suffix[word.len()..], ""));
        let ahead = longer.iter().map(|(word, _)| (&word[suffix.len()..], &word[suffix.len()..]));
        let next: Vec<_> = behind.chain(ahead).collect();
        self.spend(next.iter().map(|(rest, _)| 4 + rest.len() / 32).sum())?;
        Ok(next)
    }

    /// The suffixes between two words, each with the longer word. Equal words leave an empty one.
    fn first_suffixes(&mut self) -> Result<Vec<(&'a str, &'a str)>, Limit> {
        let mut suffixes = Vec::new();
        let mut open: Vec<&str> = Vec::new();
        for index in 0..self.entries.len() {
            let word = self.entries[index].0;
            while open.pop_if(|start| !word.starts_with(*start)).is_some() {}
            self.spend(open.len() * (4 + word.len() / 32))?;
            suffixes.extend(open.iter().map(|start| (&word[start.len()..], word)));
            if open.last() != Some(&word) {
                open.push(word);
            }
        }
        Ok(suffixes)
    }

    /// A shortest string with two readings; `None` when the code is uniquely decodable.
    pub fn witness(mut self) -> Result<Option<String>, Limit> {
        let first = self.first_suffixes()?.into_iter();
        let mut waiting: BinaryHeap<_> = first.map(|(rest, word)| Reverse((word.len(), rest, word, None))).collect();
        let mut settled = HashSet::new();
        let mut trail: Vec<(&str, Option<usize>)> = Vec::new();
        while let Some(Reverse((length, suffix, added, parent))) = waiting.pop() {
            if !settled.insert(suffix) {
                continue;
            }
            trail.push((added, parent));
            if suffix.is_empty() {
                let back: Vec<_> = std::iter::successors(trail.last(), |step| Some(&trail[step.1?])).collect();
                return Ok(Some(back.iter().rev().map(|step| step.0).collect()));
            }
            for (rest, added) in self.after(suffix)?.into_iter().filter(|(rest, _)| !settled.contains(rest)) {
                waiting.push(Reverse((length + added.len(), rest, added, Some(trail.len() - 1))));
            }
        }
        Ok(None)
    }

    /// The sets S₁, S₂, … of dangling suffixes, and why they stop.
    pub fn rounds(mut self) -> (Vec<Vec<String>>, Ending) {
        let mut rounds = Vec::new();
        let ending = self.fill_rounds(&mut rounds).unwrap_or(Ending::Cut);
        (rounds, ending)
    }

    fn fill_rounds(&mut self, rounds: &mut Vec<Vec<String>>) -> Result<Ending, Limit> {
        let first = self.first_suffixes()?;
        if let Some((_, word)) = first.iter().find(|(rest, _)| rest.is_empty()) {
            return Ok(Ending::Word(word.to_string()));
        }
        let mut set: BTreeSet<&str> = first.into_iter().map(|(rest, _)| rest).collect();
        let (mut met, mut shown) = (HashSet::new(), 0);
        loop {
            shown += set.len();
            if rounds.len() == MOST_ROUNDS || shown > MOST_SHOWN_SUFFIXES {
                return Ok(Ending::Cut);
            }
            rounds.push(set.iter().map(|suffix| suffix.to_string()).collect());
            let is_word = |suffix: &&&str| self.entries.binary_search_by_key(*suffix, |entry| entry.0).is_ok();
            match (set.iter().find(is_word), set.iter().filter(|&&suffix| met.insert(suffix)).count()) {
                (Some(word), _) => return Ok(Ending::Word(word.to_string())),
                (None, 0) => return Ok(if set.is_empty() { Ending::Empty } else { Ending::NothingNew }),
                _ => {}
            }
            for suffix in std::mem::take(&mut set) {
                set.extend(self.after(suffix)?.into_iter().map(|(rest, _)| rest));
            }
        }
    }

    /// The first `most` readings of `digits`, as symbols.
    pub fn parses(mut self, digits: &str, most: usize) -> Result<Vec<Vec<usize>>, Limit> {
        // For each position, the words after which the rest can still be read.
        let mut useful: Vec<Vec<(&str, usize)>> = vec![Vec::new(); digits.len()];
        for start in (0..digits.len()).rev() {
            let [mut words, _] = self.around(&digits[start..])?;
            words.retain(|(word, _)| useful.get(start + word.len()).is_none_or(|next| !next.is_empty()));
            words.truncate(most);
            useful[start] = words;
        }
        let (mut parses, mut path, mut next) = (Vec::new(), Vec::<(usize, usize)>::new(), (0, 0));
        while parses.len() < most {
            if next.0 == digits.len() {
                parses.push(path.iter().map(|&(start, choice)| useful[start][choice].1).collect());
            }
            match useful.get(next.0).and_then(|words| words.get(next.1)) {
                Some((word, _)) => {
                    path.push(next);
                    next = (next.0 + word.len(), 0);
                }
                None => match path.pop() {
                    Some((start, choice)) => next = (start, choice + 1),
                    None => break,
                },
            }
        }
        Ok(parses)
    }

    /// Where the reading that goes furthest stops, in digits that have no whole reading.
    pub fn fault(mut self, digits: &str) -> Result<Undecodable, Limit> {
        let (mut ends, mut fault) = (std::collections::BTreeSet::from([0]), Undecodable::NoWord(0));
        while let Some(start) = ends.pop_first().filter(|start| *start < digits.len()) {
            let [words, longer] = self.around(&digits[start..])?;
            ends.extend(words.iter().map(|(word, _)| start + word.len()));
            fault = if longer.is_empty() { Undecodable::NoWord(start) } else { Undecodable::Unfinished(start) };
        }
        Ok(fault)
    }
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;
    use proptest::collection::vec;
    use proptest::prelude::*;
    use std::collections::HashMap;

    use super::*;
    use crate::testing::seeded;

    /// The number of readings of every string of at most `longest` digits that has any.
    fn readings(words: &[String], longest: usize) -> Vec<HashMap<String, usize>> {
        let mut by_length = vec![HashMap::from([(String::new(), 1)])];
        for length in 1..=longest {
            let mut strings = HashMap::new();
            for word in words.iter().filter(|word| word.len() <= length) {
                for (start, count) in &by_length[length - word.len()] {
                    *strings.entry(format!("{start}{word}")).or_default() += count;
                }
            }
            by_length.push(strings);
        }
        by_length
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn unique_decodability_agrees_with_counting_readings(words in vec("[01]{1,4}", 1..5)) {
            let code = Code { radix: 2, words };
            let (all, witness) = (readings(&code.words, 13), Lexicon::new(&code).witness().unwrap());
            let shortest = all.iter().position(|strings| strings.values().any(|&count| count > 1));
            prop_assert_eq!(witness.as_ref().map(String::len), shortest);
            prop_assert_eq!(matches!(Lexicon::new(&code).rounds().1, Ending::Word(_)), witness.is_some());
            for (digits, &count) in all[6].iter().chain(witness.iter().filter_map(|digits| all[digits.len()].get_key_value(digits))) {
                let parses = Lexicon::new(&code).parses(digits, usize::MAX).unwrap();
                prop_assert_eq!(parses.iter().unique().count(), count);
                prop_assert!(parses.iter().all(|parse| code.encode(parse).unwrap() == *digits));
            }
        }
    }
}
