//! Integer codes, Tunstall's code and adaptive Huffman coding.

use itertools::Itertools;
use num_bigint::BigUint;
use proptest::prelude::*;

use super::adaptive::{self, Node};
use super::code::cost;
use super::huffman::{Forest, Ties};
use super::integer::{Fault, Scheme};
use super::source::{Source, default_names};
use super::tunstall::{self, Phrase};
use crate::exact::Rational;
use crate::testing::{seeded, weights};

fn words(scheme: Scheme, count: usize) -> String {
    (scheme.least()..).take(count).map(|number| scheme.parts(&number.into()).unwrap().concat()).join(" ")
}

#[test]
fn the_first_words_are_the_published_ones() {
    assert_eq!(words(Scheme::Golomb(1u8.into()), 4), "0 10 110 1110");
    assert_eq!(words(Scheme::Golomb(5u8.into()), 7), "000 001 010 0110 0111 1000 1001");
    assert_eq!(words(Scheme::Gamma, 5), "1 010 011 00100 00101");
    assert_eq!(words(Scheme::Delta, 8), "1 0100 0101 01100 01101 01110 01111 00100000");
    assert_eq!(words(Scheme::Omega, 8), "0 100 110 101000 101010 101100 101110 1110000");
    assert_eq!(words(Scheme::Levenshtein, 9), "0 10 1100 1101 1110000 1110001 1110010 1110011 11101000");
    assert_eq!(words(Scheme::Zeta(2), 8), "10 110 111 01000 01001 01010 01011 011000");
    assert_eq!(words(Scheme::Zeta(1), 20), words(Scheme::Gamma, 20));
}

/// The longest mean phrase of any dictionary that extends `left` more phrases.
fn best_mean(source: &Source, extended: &mut Vec<Phrase>, left: usize) -> Rational {
    if left == 0 {
        return tunstall::mean_length(source, extended);
    }
    let means = tunstall::leaves(source, extended).into_iter().map(|leaf| {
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
    fn integers_come_back(numbers in prop::collection::vec(1..3000u32, 1..8), parameter in 1..9usize, shift in 0..200usize) {
        for scheme in [Scheme::Golomb(parameter.into()), Scheme::Gamma, Scheme::Delta, Scheme::Omega, Scheme::Levenshtein, Scheme::Zeta(parameter)] {
            let shift = if matches!(scheme, Scheme::Golomb(_)) { 0 } else { shift };
            let numbers = numbers.iter().map(|&number| BigUint::from(number) << shift).collect_vec();
            let bits: String = numbers.iter().flat_map(|number| scheme.parts(number).unwrap()).collect();
            let mut rest = bits.as_str();
            prop_assert_eq!(&numbers.iter().map(|_| scheme.read(&mut rest).unwrap()).collect_vec(), &numbers);
            prop_assert_eq!(scheme.read(&mut rest), Err(Fault::Unfinished));
        }
    }

    #[test]
    fn no_dictionary_beats_tunstalls(counts in prop::collection::vec(1..6u32, 2..4), extensions in 0..4usize) {
        let source = Source { symbols: default_names(counts.len()), weights: weights(&counts), total: counts.iter().sum::<u32>().into() };
        let extended = tunstall::extended(&source, counts.len() + extensions * (counts.len() - 1)).unwrap();
        let direct: Rational = tunstall::leaves(&source, &extended).iter().map(|leaf| leaf.probability() * crate::exact::whole(leaf.letters.len())).sum();
        prop_assert_eq!(&tunstall::mean_length(&source, &extended), &direct);
        prop_assert_eq!(direct, best_mean(&source, &mut Vec::new(), extensions));
    }

    #[test]
    fn the_adaptive_tree_is_always_optimal(message in prop::collection::vec(0..7usize, 1..60)) {
        let mut tree = adaptive::Tree::new(7);
        for (seen, &symbol) in message.iter().enumerate() {
            let leaf = if tree.knows(symbol) { Node::Leaf(symbol) } else { Node::Unseen };
            prop_assert_eq!(tree.follow(&mut tree.word(symbol).bytes()), Some(leaf));
            tree.count(symbol);
            let counts = message[..=seen].iter().counts();
            let spent: usize = counts.iter().map(|(&&symbol, count)| count * tree.word(symbol).len()).sum();
            let sorted = counts.values().chain([&0]).sorted().rev().map(|&count| BigUint::from(count)).collect_vec();
            prop_assert_eq!(BigUint::from(spent), cost(&sorted, &Forest::build(&sorted, 2, Ties::High).lengths()));
        }
    }
}
