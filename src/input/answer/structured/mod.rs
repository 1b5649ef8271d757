//! Answers with several parts: messages, lists, dictionaries and codes.
//!
//! Each reader knows the problem's alphabet and nothing of its solution. It accounts for every word
//! of the text or refuses it, and gives every reading that it finds, the likeliest first.

pub mod entries;
pub mod message;
pub mod numbers;
pub mod parses;
pub mod per_symbol;
mod spelling;
mod stated;
pub mod tokens;

pub use spelling::{Spelling, symbols_of};

use super::claim;

/// What follows the words that lead to a list, as in "On obtient 1 2 4", unless they cast a doubt on it.
pub fn after_prose<'t>(text: &'t str, spelling: &Spelling) -> Option<&'t str> {
    let text = text.trim();
    let mut rest = ["On a ", "on a "].iter().find_map(|start| text.strip_prefix(start)).unwrap_or(text);
    while let Some((word, after)) = rest.split_once(char::is_whitespace) {
        let is_word = word.chars().all(|glyph| glyph.is_alphabetic() || "'’:".contains(glyph));
        if !is_word || spelling.spells(word) {
            break;
        }
        rest = after.trim_start();
    }
    let prose = &text[..text.len() - rest.len()];
    (is_label(prose) && claim::after_prose(&format!("{prose}0")) == Some("0")).then_some(rest)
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
