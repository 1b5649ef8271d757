//! Helpers shared by the unit tests.

use num_bigint::BigUint;
use proptest::test_runner::{Config, RngSeed};

use crate::problem::{Method, Problem};
use crate::text::{Style, Text};

/// Property tests that try the same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1948), failure_persistence: None, ..Config::default() }
}

/// Text in English.
pub fn english(text: &Text) -> String {
    Style::default().string(text)
}

/// A problem from its method and keys.
pub fn problem(method: &str, keys: &[(&str, &str)]) -> Problem {
    Problem::with(Method::named(method).unwrap(), keys.iter().copied()).unwrap()
}

/// Counts as weights.
pub fn weights(counts: &[u32]) -> Vec<BigUint> {
    counts.iter().map(|&count| count.into()).collect()
}

/// Every complete binary prefix code for `count` symbols, with every assignment of words.
pub fn full_codes(count: usize) -> Vec<Vec<String>> {
    if count == 1 {
        return vec![vec![String::new()]];
    }
    let mut codes = Vec::new();
    for mask in 1..(1usize << count) - 1 {
        let ones = mask.count_ones() as usize;
        for (low, high) in itertools::iproduct!(full_codes(count - ones), full_codes(ones)) {
            let mut sides = [low.into_iter(), high.into_iter()];
            codes.push(
                (0..count)
                    .map(|symbol| mask >> symbol & 1)
                    .map(|side| format!("{side}{}", sides[side].next().unwrap()))
                    .collect(),
            );
        }
    }
    codes
}
