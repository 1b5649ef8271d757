//! Answers with several parts: messages, lists, dictionaries and codes.
//!
//! Each reader knows the problem's alphabet and nothing of its solution. It accounts for every word
//! of the text or refuses it, and gives every reading that it finds, the likeliest first.

pub mod entries;
pub mod message;
pub mod numbers;
pub mod parses;
pub mod per_symbol;
pub mod prose;
mod spelling;
pub mod stated;
pub(crate) mod table;
pub mod tokens;

pub use spelling::{Spelling, symbols_of};

use super::claim;
use crate::input::lists;
use crate::input::number::is_digits;

/// The right sides of `010 → 2, 00101 → 5`, if the text is made of such pairs.
fn right_sides(text: &str) -> Option<Vec<String>> {
    let pieces = lists::pieces(text.trim_end().trim_end_matches('.')).ok()?;
    let pieces: Vec<String> = pieces.into_iter().filter(|piece| !lists::is_conjunction(piece)).collect();
    let signs = terms(text).len().saturating_sub(1);
    let is_paired = signs > 1 && pieces.len() == 2 * signs && pieces.iter().step_by(2).all(|word| is_digits(word));
    is_paired.then(|| pieces.into_iter().skip(1).step_by(2).collect())
}

/// The terms of a chain, where a colon or a last bracket also sets one apart: `m : 01|0 = ba (b a)`.
fn terms(text: &str) -> Vec<&str> {
    let terms = claim::terms(text).into_iter().flat_map(|term| term.split(':')).flat_map(before_and_in_brackets);
    terms.map(str::trim).filter(|term| !term.is_empty()).collect()
}

/// `ba (01 0)` as its two parts. In `(b) (a)` the brackets only group.
fn before_and_in_brackets(term: &str) -> [&str; 2] {
    let parts = term.trim_end().strip_suffix(')').and_then(|rest| rest.split_once(" ("));
    parts.filter(|(before, _)| !before.contains('(')).map_or([term, ""], Into::into)
}

/// Whether a term could be the name of the answer, as `m`, `T1` or `message décodé` are.
fn is_label(term: &str) -> bool {
    let doubts = ["ou", "or", "pas", "not", "non", "sauf"];
    let mut words = term.split(|glyph: char| !glyph.is_alphanumeric());
    term.starts_with(char::is_alphabetic) && term.len() < 60 && !words.any(|word| doubts.contains(&word))
}
