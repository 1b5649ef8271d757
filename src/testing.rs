//! Helpers shared by the unit tests.

use itertools::Itertools;
use num_bigint::BigUint;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::methods;
use crate::problem::Problem;
use crate::text::{Style, Text};

/// Pieces of input, well formed or not, to put together at random.
pub const SCRAPS: &[&str] = &[
    "0",
    "1",
    "2",
    "3",
    "7",
    "01",
    "10",
    "110",
    "36",
    "0.5",
    "0,25",
    "1/2",
    "1/3",
    "1/4",
    "1/0",
    "50%",
    "2^-1",
    "1e-3",
    "1e999",
    "-1",
    "99999999999999999999",
    "¼",
    "²",
    "⁻¹",
    "₂",
    "a",
    "b",
    "c",
    "ab",
    "abab",
    "x1",
    "é",
    "e\u{301}",
    "字",
    "İ",
    "ß",
    "🙂",
    "␣",
    "∅",
    "∞",
    "?",
    "=",
    "=",
    ":",
    "->",
    "→",
    "≈",
    " ",
    " ",
    " ",
    " ",
    "\u{a0}",
    "\t",
    "\n",
    "\r\n",
    ",",
    ", ",
    ";",
    "|",
    "&",
    ".",
    "...",
    "-",
    "−",
    "+",
    "*",
    "/",
    "^",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    "<",
    ">",
    "\"",
    "'",
    "“",
    "”",
    "$",
    "\\",
    "\\\\",
    "\\frac",
    "\\frac{1}{2}",
    "\\overline",
    "log2",
    "sqrt(",
    "√",
    "p(",
    " et ",
    "total",
    "bits",
    "none",
    "oui",
    "0b",
    "0.(01)",
    "(0,a)",
    "(1,1,b)",
    "a=1/2",
    "b=1/2",
    "a=0",
    "b=10",
    "bytes",
    "uniform",
    "\u{1b}[2J",
    "\0",
    "\u{feff}",
    "\u{202e}",
    "#",
];

/// Property tests that try the same cases on every run. For a long hunt, `KRAFTBENCH_FUZZ=N` tries N times
/// as many, and others on each run.
pub fn seeded(cases: u32) -> Config {
    let times: Option<u32> = std::env::var("KRAFTBENCH_FUZZ").ok().and_then(|times| times.parse().ok());
    let rng_seed = times.map_or(RngSeed::Fixed(1948), |_| RngSeed::Random);
    Config { cases: cases * times.unwrap_or(1), rng_seed, failure_persistence: None, ..Config::default() }
}

/// Text in English.
pub fn english(text: &Text) -> String {
    Style::default().string(text)
}

/// A problem from its method and keys.
pub fn problem(method: &str, keys: &[(&str, &str)]) -> Problem {
    Problem::with(methods::named(method).unwrap(), keys.iter().copied()).unwrap()
}

/// Counts as weights.
pub fn weights(counts: &[u32]) -> Vec<BigUint> {
    counts.iter().map(|&count| count.into()).collect()
}

/// Counts from 1 to `most`, in falling order.
pub fn falling_counts(most: u32, sizes: std::ops::Range<usize>) -> impl Strategy<Value = Vec<u32>> {
    prop::collection::vec(1..=most, sizes).prop_map(|counts| counts.into_iter().sorted().rev().collect())
}

/// A positive whole number of up to eleven machine words.
pub fn big_number() -> impl Strategy<Value = BigUint> {
    prop::collection::vec(any::<u32>(), 1..12).prop_map(|limbs| BigUint::new(limbs) + 1u8)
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
