//! The ways of taking the commas and spaces of running text: as separators, or as part of a number.

use num_traits::One;

use super::numbers::{close_commas, close_spaced_commas, close_spaces, close_thousands};
use super::tokens::{Gap, Token};
use super::{Ranked, Values, Wanted};
use crate::exact::Rational;
use crate::input::number::{self, looks_numeric};

type Words<'a> = Vec<Token<'a>>;

/// The words that `tokens` may be.
pub fn of(tokens: Words<'_>, wanted: Wanted) -> Ranked<Words<'_>> {
    if wanted.values() != Values::Numbers {
        return vec![vec![tokens]];
    }
    let apart = if has_spaces(&tokens) { close_spaces(&tokens) } else { tokens };
    match wanted {
        Wanted::Matrix => of_matrix(apart),
        Wanted::List(_) if apart.iter().any(|token| token.before.is_comma()) => with_commas(apart),
        Wanted::List(_) => with_thousands(apart),
    }
}

fn has_spaces(words: &[Token]) -> bool {
    words.iter().skip(1).any(|word| word.before.is_blank())
}

fn of_matrix(apart: Words<'_>) -> Ranked<Words<'_>> {
    let decimal = close_commas(&apart);
    // "1,0; 0,1" has no other separator in its rows, so its commas may well separate.
    let only_commas = !has_spaces(&apart);
    if only_commas && decimal.len() < apart.len() && !are_fractions(&decimal) {
        return vec![vec![apart], vec![decimal]];
    }
    vec![vec![decimal]]
}

fn with_commas(apart: Words<'_>) -> Ranked<Words<'_>> {
    let decimal = close_commas(&apart);
    let loose = close_spaced_commas(&decimal);
    if loose.len() == apart.len() {
        return with_thousands(apart);
    }
    let only_commas = apart[1].before.is_comma() && apart[1..].iter().all(|token| token.before == apart[1].before);
    if only_commas {
        // "0,5,0,25" is a source with a wrong sum, not four counts; only a right sum leaves a doubt.
        let is_mistyped = are_fractions(&decimal) && !sums_to_one(&decimal);
        return if is_mistyped { vec![vec![decimal]] } else { vec![vec![apart, loose]] };
    }
    if loose.len() == decimal.len() {
        with_thousands(decimal)
    } else if are_fractions(&loose) {
        vec![vec![loose]]
    } else {
        vec![vec![loose], vec![decimal]]
    }
}

/// `1 500; 2 500` may be two numbers or four. In `a 1 500`, the space is in the number if nothing else works.
fn with_thousands(apart: Words<'_>) -> Ranked<Words<'_>> {
    if !has_spaces(&apart) {
        return vec![vec![apart]];
    }
    let grouped = close_thousands(&apart);
    let has = |test: fn(Gap) -> bool| apart.iter().any(|token| test(token.before));
    if grouped.len() == apart.len() {
        vec![vec![apart]]
    } else if has(Gap::is_sign) || apart.iter().any(|token| !looks_numeric(&token.cell.text)) {
        vec![vec![apart], vec![grouped]]
    } else if has(|gap| gap == Gap::Break || gap.is_comma()) || has_uneven_lines(&apart) {
        vec![vec![apart, grouped]]
    } else {
        vec![vec![apart]]
    }
}

/// Whether a column of numbers has some lines with one word and others with more.
fn has_uneven_lines(words: &[Token]) -> bool {
    let lines = || super::tokens::lines(words);
    lines().any(|line| line.len() == 1) && lines().all(|line| close_thousands(line).len() == 1)
}

/// Whether every number starts with `0,`.
fn are_fractions(words: &[Token]) -> bool {
    words.iter().all(|word| word.cell.text.starts_with("0,") || !looks_numeric(&word.cell.text))
}

fn sums_to_one(words: &[Token]) -> bool {
    let values: Option<Vec<Rational>> =
        words.iter().take(1000).map(|word| number::rational(&word.cell.text).ok()).collect();
    values.is_some_and(|values| values.into_iter().sum::<Rational>().is_one())
}
