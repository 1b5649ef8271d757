//! The symbol codes against brute force, and the properties that all of them share.

use std::collections::BTreeSet;

use itertools::Itertools;
use proptest::prelude::*;

use super::code::{Code, cost, kraft_sum};
use super::huffman::{Forest, Labels, Ties};
use super::shannon::{self, Point};
use super::source::{Source, default_names};
use super::tie_breaks::every_run;
use super::{fano, truncated_binary};
use crate::exact::{LogSum, Real, ratio, whole};
use crate::testing::{seeded, weights};

fn falling(most: u32, sizes: std::ops::Range<usize>) -> impl Strategy<Value = Vec<u32>> {
    prop::collection::vec(1..=most, sizes).prop_map(|counts| counts.into_iter().sorted().rev().collect())
}

#[test]
fn the_seven_letters_have_eight_fano_codes_of_two_mean_lengths() {
    let weights = weights(&[8, 4, 3, 2, 1, 1, 1]);
    let runs = every_run(|choices| fano::splits(&weights, || choices.pick(2) == 0));
    let means: Vec<_> = runs
        .map(|splits| ratio(cost(&weights, &Code { radix: 2, words: fano::words(7, &splits) }.lengths()), 20))
        .collect();
    assert_eq!(means.len(), 8);
    assert_eq!(BTreeSet::from_iter(means), BTreeSet::from([ratio(49, 20), ratio(5, 2)]));
}

#[test]
fn labels_choose_the_branch_that_gets_zero() {
    let forest = Forest::build(&weights(&[43, 17, 15, 11, 9, 5]), 2, Ties::High);
    assert_eq!(forest.words(Labels::Order), ["0", "100", "101", "110", "1110", "1111"]);
    assert_eq!(forest.words(Labels::Heavy), ["1", "000", "001", "011", "0100", "0101"]);
    assert_eq!(forest.words(Labels::Light), ["0", "111", "110", "100", "1011", "1010"]);
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn huffman_finds_exactly_the_optimal_lengths(counts in falling(5, 2..8), radix in 2u32..5) {
        let weights = weights(&counts);
        let feasible = (1..counts.len()).combinations_with_replacement(counts.len()).filter(|lengths| kraft_sum(lengths, radix) <= whole(1));
        let best = BTreeSet::from_iter(feasible.min_set_by_key(|lengths| cost(&weights, lengths)));
        for ties in [Ties::High, Ties::Low] {
            prop_assert!(best.contains(&Forest::build(&weights, radix, ties).lengths().into_iter().sorted().collect_vec()));
        }
        let found = Forest::build(&weights, radix, Ties::High).optimal_lengths().sorted().collect_vec();
        prop_assert_eq!(&found, &Vec::from_iter(best));
        for lengths in found {
            prop_assert_eq!(Forest::build(&weights, radix, Ties::Toward(&lengths)).lengths(), lengths);
        }
    }

    #[test]
    fn every_code_is_prefix_bounded_and_decodable(counts in falling(1000, 2..30), radix in 2u32..37, message in prop::collection::vec(0usize..1000, 0..40)) {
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
