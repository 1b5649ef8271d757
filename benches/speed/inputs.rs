//! Seeded inputs, written to files in the benchmark's folder.

use std::fs;
use std::path::Path;

use chacha20::ChaCha8Rng;
use chacha20::rand_core::{Rng, SeedableRng};
use itertools::Itertools;

/// `count` numbers under `below`, the same on every run.
pub fn draws(count: usize, below: u32) -> impl Iterator<Item = u32> {
    let mut generator = ChaCha8Rng::seed_from_u64(1948);
    (0..count).map(move |_| generator.next_u32() % below)
}

/// Writes a file and returns its name.
pub fn file(home: &Path, name: &str, text: &str) -> String {
    fs::write(home.join(name), text).unwrap();
    name.into()
}

/// Writes a source of `count` random counts and returns the name of its file.
pub fn source(home: &Path, count: usize) -> String {
    file(home, &format!("source-{count}"), &draws(count, 1_000_000).map(|draw| draw + 1).join("\n"))
}

/// Writes a square table of counts from 1 to `most` and returns the name of its file.
pub fn table(home: &Path, side: usize, most: u32) -> String {
    let counts = draws(side * side, most).map(|draw| draw + 1).collect_vec();
    let text = counts.chunks(side).map(|row| row.iter().join(" ")).join("\n");
    file(home, &format!("table-{side}"), &text)
}

/// A message of `length` symbols, each drawn evenly from `letters`.
pub fn message(letters: &str, length: usize) -> String {
    let letters = letters.chars().collect_vec();
    draws(length, letters.len() as u32).map(|draw| letters[draw as usize]).collect()
}
