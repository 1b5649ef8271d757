//! The words of a code as parts of [0, 1): each digit keeps one half, or one part in `radix`, of what was left.
//!
//! A word of length l so owns an interval of width radix^−l. Two intervals overlap exactly when one
//! word is a prefix of the other, which is why the Kraft sum of a prefix code is at most 1.

use std::ops::Range;

use crate::theory::code::Code;

/// More digits do not move a word on any sheet.
const DRAWN_DIGITS: usize = 60;

/// A word to place.
#[derive(Clone, Copy)]
pub struct NamedWord<'a> {
    /// The index of its symbol.
    pub symbol: usize,
    /// The name of that symbol.
    pub name: &'a str,
    /// Its digits.
    pub word: &'a str,
}

/// A word in its place.
#[derive(Clone, Debug)]
pub struct Placed {
    /// Its digits.
    pub word: String,
    /// The name of its symbol.
    pub name: String,
    /// The index of its symbol.
    pub symbol: usize,
    /// Whether its interval overlaps another.
    pub collides: bool,
}

/// The words of a code, placed in [0, 1).
#[derive(Clone, Debug)]
pub struct Halvings {
    /// Into how many parts each digit cuts.
    pub radix: u32,
    /// The words in dictionary order, which is from left to right, each before those that start with it.
    pub words: Vec<Placed>,
}

impl Halvings {
    /// Places the words of a code. An empty word is one that is not chosen yet.
    pub fn of(symbols: &[String], code: &Code) -> Halvings {
        let chosen = code.words.iter().zip(symbols).enumerate().filter(|(_, (word, _))| !word.is_empty());
        Halvings::new(code.radix, chosen.map(|(symbol, (word, name))| NamedWord { symbol, name, word }).collect())
    }

    /// Places some words. Equal ones keep their order.
    pub fn new(radix: u32, mut words: Vec<NamedWord>) -> Halvings {
        words.sort_by_key(|named| named.word);
        let placed =
            |NamedWord { symbol, name, word }| Placed { word: word.into(), name: name.into(), symbol, collides: false };
        let mut words: Vec<Placed> = words.into_iter().map(placed).collect();
        let mut outer = 0;
        for index in 1..words.len() {
            if words[index].word.starts_with(words[outer].word.as_str()) {
                words[outer].collides = true;
                words[index].collides = true;
            } else {
                outer = index;
            }
        }
        Halvings { radix, words }
    }

    /// The length of the longest word.
    pub fn depth(&self) -> usize {
        self.words.iter().map(|placed| placed.word.len()).max().unwrap_or(0)
    }

    /// The words that start with `prefix`.
    pub fn under(&self, prefix: &str) -> &[Placed] {
        let from = &self.words[self.words.partition_point(|placed| placed.word.as_str() < prefix)..];
        &from[..from.partition_point(|placed| placed.word.starts_with(prefix))]
    }

    /// Where the interval of some digits starts and ends, only to draw it.
    pub fn span(&self, digits: &str) -> Range<f64> {
        let radix = f64::from(self.radix);
        let values = digits[..digits.len().min(DRAWN_DIGITS)].chars().filter_map(|digit| digit.to_digit(36));
        let start = values.rev().fold(0.0, |rest, digit| (f64::from(digit) + rest) / radix);
        start..start + radix.powi(-(digits.len() as i32))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    proptest::proptest! {
        #[test]
        fn a_word_collides_when_it_starts_another_or_another_starts_it(words in proptest::collection::vec("[012]{1,4}", 1..9)) {
            let halvings = Halvings::of(&words, &Code { radix: 3, words: words.clone() });
            for placed in &halvings.words {
                let meets = |other: &&String| other.starts_with(placed.word.as_str()) || placed.word.starts_with(*other);
                assert_eq!(placed.collides, words.iter().filter(meets).count() > 1);
            }
        }
    }
}
