//! The terms of a chain as they were typed, for the kinds whose symbols may be any character.

use itertools::Itertools;

use crate::input::answer::grammar::Relation;
use crate::input::answer::phrase::CHANGES;
use crate::input::answer::token::{self, Token};
use crate::input::answer::vocabulary::Class;
use crate::input::lists;
use crate::input::number::is_digits;

/// The terms of `m : 01|0 = ba (b a)`, where last brackets set one apart too. In `(b) (a)` they only group.
pub fn terms(text: &str) -> Vec<&str> {
    let Ok(tokens) = token::cut(text) else { return vec![text] };
    let equates = |token: &Token| {
        token.is_sign("⇒") || token.key().is_none() && Relation::of(token).is_some() && !token.is_sign("<>")
    };
    let mut terms = Vec::new();
    for term in tokens.split(equates).filter(|term| !term.is_empty()) {
        let typed =
            |part: &[Token]| part.first().zip(part.last()).map(|(first, last)| &text[first.span.start..last.span.end]);
        let groups = term.iter().positions(|token| token.text.starts_with('(')).collect_vec();
        match term {
            [before @ .., last] if groups == [before.len()] && !before.is_empty() && !last.gap.is_empty() => {
                terms.extend(typed(before).into_iter().chain(last.inside().and_then(typed)));
            }
            _ => terms.extend(typed(term).map(|typed| typed.trim().trim_end_matches(','))),
        }
    }
    terms
}

/// The right sides of `010 → 2, 00101 → 5`, if the text is made of such pairs.
pub fn right_sides(text: &str) -> Option<Vec<String>> {
    let pieces = lists::pieces(text.trim_end().trim_end_matches('.')).ok()?;
    let pieces: Vec<String> = pieces.into_iter().filter(|piece| !lists::is_conjunction(piece)).collect();
    let signs = terms(text).len().saturating_sub(1);
    let is_paired = signs > 1 && pieces.len() == 2 * signs && pieces.iter().step_by(2).all(|word| is_digits(word));
    is_paired.then(|| pieces.into_iter().skip(1).step_by(2).collect())
}

/// Whether a term could be the name of the answer, as `m`, `T1` or `message décodé` are.
pub fn is_label(term: &str) -> bool {
    let is_plain = |tokens: Vec<Token>| !token::has_any(&tokens, CHANGES) && !token::has_any(&tokens, &[Class::Or]);
    term.starts_with(char::is_alphabetic) && term.len() < 60 && token::cut(term).is_ok_and(is_plain)
}
