//! Codes as lists of words, and Kraft's inequality.
//!
//! A word of length l owns a share D⁻ˡ of the interval [0, 1). The shares of a prefix code do not
//! overlap, so they add up to 1 at most; conversely, such lengths can always be given words.

use std::collections::BTreeMap;

use num_bigint::BigUint;
use num_traits::{One, Zero};

use super::source::Source;
use crate::exact::{Rational, digit_char, power, ratio, whole, width_for};
use crate::limits::Limit;

/// One non-empty word of digits `0`–`9`, `a`–`z` for each symbol.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Code {
    /// The number of digits, from 2 to 36.
    pub radix: u32,
    /// The words, in the order of the symbols.
    pub words: Vec<String>,
}

/// Why digits are not a message of a prefix code.
#[derive(Debug, PartialEq, Eq)]
pub enum Undecodable {
    /// No word starts like the digits from this position on.
    NoWord(usize),
    /// The digits end inside the word that starts at this position.
    Unfinished(usize),
}

impl Code {
    /// The code that gives `words[i]` to the symbol `order[i]`.
    pub fn in_order(radix: u32, order: &[usize], words: Vec<String>) -> Code {
        let mut placed = vec![String::new(); words.len()];
        for (&symbol, word) in order.iter().zip(words) {
            placed[symbol] = word;
        }
        Code { radix, words: placed }
    }

    /// The canonical prefix code: shortest words first, each taking the first free node.
    /// `None` when the lengths break Kraft's inequality.
    pub fn canonical(lengths: &[usize], radix: u32) -> Option<Code> {
        let mut order: Vec<usize> = (0..lengths.len()).collect();
        order.sort_by_key(|&symbol| lengths[symbol]);
        let mut digits: Vec<usize> = Vec::new();
        let mut words = Vec::new();
        for &symbol in &order {
            if !words.is_empty() {
                let carry = digits.iter().rposition(|&digit| digit + 1 < radix as usize)?;
                digits.truncate(carry + 1);
                digits[carry] += 1;
            }
            digits.resize(lengths[symbol], 0);
            words.push(digits.iter().map(|&digit| digit_char(digit)).collect());
        }
        Some(Code::in_order(radix, &order, words))
    }

    /// The length of each word.
    pub fn lengths(&self) -> Vec<usize> {
        self.words.iter().map(String::len).collect()
    }

    /// The symbols in the dictionary order of their words.
    pub fn dictionary_order(&self) -> Vec<usize> {
        let mut order: Vec<usize> = (0..self.words.len()).collect();
        order.sort_by_key(|&symbol| &self.words[symbol]);
        order
    }

    /// Two symbols such that the word of the first starts, or equals, the word of the second.
    pub fn prefix_pair(&self) -> Option<(usize, usize)> {
        let order = self.dictionary_order();
        let mut neighbours = order.windows(2).map(|pair| (pair[0], pair[1]));
        neighbours.find(|&(short, long)| self.words[long].starts_with(&self.words[short]))
    }

    /// Two symbols such that the word of the first ends, or equals, the word of the second.
    pub fn suffix_pair(&self) -> Option<(usize, usize)> {
        let words = self.words.iter().map(|word| word.chars().rev().collect()).collect();
        Code { radix: self.radix, words }.prefix_pair()
    }

    /// The words of a message, end to end.
    pub fn encode(&self, message: &[usize]) -> Result<String, Limit> {
        Limit::CodeDigits.check(message.iter().map(|&symbol| self.words[symbol].len()).sum::<usize>())?;
        Ok(message.iter().map(|&symbol| self.words[symbol].as_str()).collect())
    }

    /// Reads digits with a prefix code.
    pub fn decode(&self, digits: &str) -> Result<Vec<usize>, Undecodable> {
        let order = self.dictionary_order();
        let (mut message, mut position) = (Vec::new(), 0);
        while position < digits.len() {
            let rest = &digits[position..];
            // The only word that can start `rest` is the last one not after it.
            let after = order.partition_point(|&symbol| self.words[symbol].as_str() <= rest);
            match after.checked_sub(1).map(|index| order[index]).filter(|&symbol| rest.starts_with(&self.words[symbol]))
            {
                Some(symbol) => {
                    position += self.words[symbol].len();
                    message.push(symbol);
                }
                None if order.get(after).is_some_and(|&symbol| self.words[symbol].starts_with(rest)) => {
                    return Err(Undecodable::Unfinished(position));
                }
                None => return Err(Undecodable::NoWord(position)),
            }
        }
        Ok(message)
    }
}

/// How many words have each length.
pub fn profile(lengths: &[usize]) -> BTreeMap<usize, usize> {
    let mut counts = BTreeMap::new();
    for &length in lengths {
        *counts.entry(length).or_default() += 1;
    }
    counts
}

/// Σ radix⁻ˡ.
pub fn kraft_sum(lengths: &[usize], radix: u32) -> Rational {
    let (mut nodes, mut depth) = (BigUint::zero(), 0);
    for (length, count) in profile(lengths) {
        nodes = nodes * power(radix, length - depth) + count;
        depth = length;
    }
    ratio(nodes, power(radix, depth))
}

/// How many more words of `length` Kraft's inequality leaves room for.
pub fn spare_words(lengths: &[usize], radix: u32, length: usize) -> BigUint {
    let room = (Rational::one() - kraft_sum(lengths, radix)) * whole(power(radix, length));
    room.floor().to_integer().to_biguint().unwrap_or_default()
}

/// Σ weight · length.
pub fn cost(weights: &[BigUint], lengths: &[usize]) -> BigUint {
    weights.iter().zip(lengths).map(|(weight, &length)| weight * length).sum()
}

/// What the lengths of a code are worth for a source, in digits per word.
#[derive(Clone, Debug)]
pub struct Measures {
    /// Σ p·l.
    pub mean: Rational,
    /// Σ p·(l − mean)².
    pub variance: Rational,
    /// Σ radix⁻ˡ.
    pub kraft: Rational,
    /// The length of a fixed-length code for the same symbols.
    pub fixed: Rational,
}

impl Measures {
    /// Measures `lengths`, given in the order of the symbols.
    pub fn new(source: &Source, lengths: &[usize], radix: u32) -> Measures {
        let squares: Vec<usize> = lengths.iter().map(|length| length * length).collect();
        let (first, second) = (cost(&source.weights, lengths), cost(&source.weights, &squares));
        Measures {
            variance: ratio(second * &source.total - &first * &first, &source.total * &source.total),
            mean: source.share(&first),
            kraft: kraft_sum(lengths, radix),
            fixed: whole(width_for(source.len(), radix)),
        }
    }
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;
    use proptest::prelude::*;

    use super::*;
    use crate::exact::{LogSum, Real};
    use crate::testing::{falling_counts, seeded, weights};
    use crate::theory::huffman::{Forest, Labels, Ties};
    use crate::theory::shannon::{self, Point};
    use crate::theory::source::default_names;
    use crate::theory::{fano, truncated_binary};

    proptest! {
        #![proptest_config(seeded(128))]

        #[test]
        fn every_code_is_prefix_bounded_and_decodable(counts in falling_counts(1000, 2..30), radix in 2u32..37, message in prop::collection::vec(0usize..1000, 0..40)) {
            let (weights, count) = (weights(&counts), counts.len());
            let source = Source::new(default_names(count), weights.clone()).unwrap();
            let message = message.into_iter().map(|symbol| symbol % count).collect_vec();
            let codes = [
                (radix, Forest::build(&weights, radix, Ties::Low).words(Labels::Light), Some(1)),
                (radix, Forest::build(&weights, radix, Ties::High).words(Labels::Canonical), Some(1)),
                (radix, shannon::words(&weights, radix, Point::Start).unwrap(), Some(1)),
                (radix, shannon::words(&weights, radix, Point::Middle).unwrap(), Some(2)),
                (2, fano::words(count, &fano::splits(&weights, || true)), Some(1)),
                (2, truncated_binary::truncated_words(count), None),
                (radix, truncated_binary::fixed_words(count, radix), None),
            ];
            for (radix, words, slack) in codes {
                let code = Code { radix, words };
                prop_assert_eq!(code.prefix_pair(), None);
                prop_assert!(kraft_sum(&code.lengths(), radix) <= whole(1));
                prop_assert_eq!(code.decode(&code.encode(&message).unwrap()), Ok(message.clone()));
                let mean = source.share(&cost(&source.weights, &code.lengths()));
                let floor = Real::quotient(&source.entropy(), &LogSum::log2(&whole(radix)));
                prop_assert!(floor.compare(&mean).is_le());
                prop_assert!(slack.is_none_or(|slack| floor.compare(&(mean - whole(slack))).is_gt()));
            }
        }
    }
}
