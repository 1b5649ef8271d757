//! Which trees Huffman's algorithm can build.
//!
//! Every merge joins D nodes, except the first, which joins from 2 to D of the deepest leaves. Conversely, any such
//! tree is built for the source whose weights are proportional to D⁻ˡ.

use itertools::Itertools;
use num_bigint::BigUint;
use num_traits::{One, ToPrimitive};

use super::code::{Code, kraft_sum, spare_words};
use crate::exact::{Rational, power};

/// Why no source has a given Huffman code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// The lengths break Kraft's inequality.
    Overfull,
    /// One word starts another.
    NotPrefix,
    /// So many nodes are unused on the last level that a word could be shortened.
    Wasteful(BigUint),
    /// These two nodes both have unused branches.
    Scattered(String, String),
}

/// Why no Huffman code has these lengths. A lone symbol gets a word of one digit.
pub fn against_lengths(lengths: &[usize], radix: u32) -> Option<Obstacle> {
    if kraft_sum(lengths, radix) > Rational::one() {
        return Some(Obstacle::Overfull);
    }
    let unused = spare_words(lengths, radix, lengths.iter().copied().max()?);
    let are_dummies = unused.to_u32().is_some_and(|unused| unused < radix - 1);
    (!are_dummies && lengths != [1]).then_some(Obstacle::Wasteful(unused))
}

/// Why this is no Huffman code, whatever the digits given to the branches.
pub fn against_code(code: &Code) -> Option<Obstacle> {
    if code.prefix_pair().is_some() {
        return Some(Obstacle::NotPrefix);
    }
    let lengths = code.lengths();
    against_lengths(&lengths, code.radix).or_else(|| {
        let depth = lengths.iter().copied().max()?;
        let parents = code.words.iter().filter(|word| word.len() == depth).map(|word| &word[..depth - 1]);
        let mut unfilled = parents.sorted().dedup_with_count().filter(|(count, _)| *count < code.radix as usize);
        Some(Obstacle::Scattered(unfilled.next()?.1.into(), unfilled.next()?.1.into()))
    })
}

/// The weight, in a source that has this Huffman code, of a word of `length` when the longest has `depth`.
pub fn witness_weight(length: usize, depth: usize, radix: u32) -> BigUint {
    power(radix, depth - length)
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::theory::huffman::{Forest, Ties};

    fn huffman_lengths(weights: impl Iterator<Item = BigUint>, radix: u32) -> Vec<usize> {
        let weights = weights.sorted().rev().collect_vec();
        Forest::build(&weights, radix, Ties::High).lengths().into_iter().sorted().collect()
    }

    #[test]
    fn the_possible_lengths_are_those_that_some_source_gets() {
        for (radix, count) in itertools::iproduct!(2..=4, 1..=6) {
            let sources = [1u32, 2, 3, 4, 8, 16].into_iter().combinations_with_replacement(count);
            let built: BTreeSet<_> =
                sources.map(|weights| huffman_lengths(weights.into_iter().map(BigUint::from), radix)).collect();
            let all = (1..=6).combinations_with_replacement(count);
            let possible: BTreeSet<_> = all.filter(|lengths| against_lengths(lengths, radix).is_none()).collect();
            assert_eq!(possible, built, "{count} words in radix {radix}");
            for lengths in possible {
                let witness = lengths.iter().map(|&length| witness_weight(length, lengths[count - 1], radix));
                assert_eq!(huffman_lengths(witness, radix), lengths);
            }
        }
    }

    #[test]
    fn unused_leaves_hang_from_one_node() {
        let against = |words: &str| against_code(&Code { radix: 4, words: words.split(' ').map(Into::into).collect() });
        assert_eq!(against("0 1 20 21 22 23 30 33"), None);
        assert_eq!(against("0 1 20 21 22 30 31 32"), Some(Obstacle::Scattered("2".into(), "3".into())));
        assert_eq!(against("0 1 2 30"), Some(Obstacle::Wasteful(3u8.into())));
        assert_eq!(against("0 01"), Some(Obstacle::NotPrefix));
    }
}
