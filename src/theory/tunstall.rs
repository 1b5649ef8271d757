//! Tunstall's code: words of one length for phrases of many.
//!
//! Start with the letters as phrases. While there are words to spare, replace the likeliest phrase
//! by its extensions with every letter. No dictionary of that size has longer phrases on average.

use std::cmp::{Ordering, Reverse};
use std::collections::BinaryHeap;

use num_bigint::BigUint;
use num_traits::{One, Zero};

use super::source::Source;
use crate::exact::{Rational, power, ratio};
use crate::limits::Limit;
use crate::work::checkpoint;

/// A string of letters with its probability, `weight / scale`.
#[derive(Clone, Debug)]
pub struct Phrase {
    pub letters: Vec<usize>,
    weight: BigUint,
    scale: BigUint,
}

impl Phrase {
    /// The phrase of some letters.
    pub fn new(source: &Source, letters: Vec<usize>) -> Phrase {
        let weight = letters.iter().map(|&letter| &source.weights[letter]).product();
        Phrase { weight, scale: power(source.total.clone(), letters.len()), letters }
    }

    /// Its probability.
    pub fn probability(&self) -> Rational {
        ratio(self.weight.clone(), self.scale.clone())
    }

    /// How its probability compares with another's.
    pub fn likelihood(&self, other: &Phrase) -> Ordering {
        if self.scale == other.scale {
            self.weight.cmp(&other.weight)
        } else {
            (&self.weight * &other.scale).cmp(&(&other.weight * &self.scale))
        }
    }

    /// Itself followed by each letter.
    pub fn extensions<'a>(&'a self, source: &'a Source) -> impl Iterator<Item = Phrase> + 'a {
        source.weights.iter().enumerate().map(|(letter, weight)| Phrase {
            letters: [&self.letters[..], &[letter]].concat(),
            weight: &self.weight * weight,
            scale: &self.scale * &source.total,
        })
    }
}

/// The likelier is the greater; among equals, the first in dictionary order.
impl Ord for Phrase {
    fn cmp(&self, other: &Phrase) -> Ordering {
        self.likelihood(other).then_with(|| Reverse(&self.letters).cmp(&Reverse(&other.letters)))
    }
}

impl PartialOrd for Phrase {
    fn partial_cmp(&self, other: &Phrase) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Phrase {
    fn eq(&self, other: &Phrase) -> bool {
        self.letters == other.letters
    }
}

impl Eq for Phrase {}

/// The phrases that are extended, in order, for at most `words` words. The source has two letters or more.
pub fn extended(source: &Source, words: usize) -> Result<Vec<Phrase>, Limit> {
    let count = (words - source.len()) / (source.len() - 1);
    let root = Phrase::new(source, Vec::new());
    let mut leaves: BinaryHeap<Phrase> = root.extensions(source).collect();
    let (mut extended, mut letters, mut bits) = (Vec::new(), 0, 0);
    while extended.len() < count
        && let Some(likeliest) = leaves.pop()
    {
        checkpoint(extended.len(), count);
        letters += (likeliest.letters.len() + 1) * source.len();
        bits += (likeliest.scale.bits() + source.total.bits()) * source.len() as u64;
        Limit::CodeDigits
            .check(letters)
            .and(Limit::SourceBits.check(bits))
            .and(Limit::Denominator.check(likeliest.scale.bits()))?;
        leaves.extend(likeliest.extensions(source));
        extended.push(likeliest);
    }
    Ok(extended)
}

/// The phrases of the dictionary once some were extended, in dictionary order.
pub fn leaves(source: &Source, extended: &[Phrase]) -> Vec<Phrase> {
    let inner: std::collections::HashSet<&Vec<usize>> = extended.iter().map(|phrase| &phrase.letters).collect();
    let root = Phrase::new(source, Vec::new());
    let all = [&root].into_iter().chain(extended).flat_map(|phrase| phrase.extensions(source));
    let mut leaves: Vec<Phrase> = all.filter(|phrase| !inner.contains(&phrase.letters)).collect();
    leaves.sort_by(|a, b| a.letters.cmp(&b.letters));
    leaves
}

/// The mean number of letters in a phrase: 1, plus the probability of each one that was extended.
pub fn mean_length(source: &Source, extended: &[Phrase]) -> Rational {
    let mut by_length = vec![BigUint::zero(); extended.iter().map(|phrase| phrase.letters.len()).max().unwrap_or(0)];
    extended.iter().for_each(|phrase| by_length[phrase.letters.len() - 1] += &phrase.weight);
    let sum = by_length.iter().fold(BigUint::one(), |sum, weight| sum * &source.total + weight);
    ratio(sum, power(source.total.clone(), by_length.len()))
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{seeded, weights};
    use crate::theory::source::default_names;

    /// The longest mean phrase of any dictionary that extends `left` more phrases.
    fn best_mean(source: &Source, extended: &mut Vec<Phrase>, left: usize) -> Rational {
        if left == 0 {
            return super::mean_length(source, extended);
        }
        let means = super::leaves(source, extended).into_iter().map(|leaf| {
            extended.push(leaf);
            let mean = best_mean(source, extended, left - 1);
            extended.pop();
            mean
        });
        means.collect_vec().into_iter().max().unwrap()
    }

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn no_dictionary_beats_tunstalls(counts in prop::collection::vec(1..6u32, 2..4), extensions in 0..4usize) {
            let source = Source { symbols: default_names(counts.len()), weights: weights(&counts), total: counts.iter().sum::<u32>().into() };
            let extended = super::extended(&source, counts.len() + extensions * (counts.len() - 1)).unwrap();
            let direct: Rational = super::leaves(&source, &extended).iter().map(|leaf| leaf.probability() * crate::exact::whole(leaf.letters.len())).sum();
            prop_assert_eq!(&super::mean_length(&source, &extended), &direct);
            prop_assert_eq!(direct, best_mean(&source, &mut Vec::new(), extensions));
        }
    }
}
