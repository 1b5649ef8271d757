//! Tells a decimal comma from one that separates arguments: `h(0,25)`, `C(49,6)`, `max(0,5 ; 0,25)`.

use super::literal::Commas;
use super::tree::Function;
use crate::input::digit_runs::{leading_digits, trailing_digits};

/// The meaning of commas in a call whose arguments start `text`; `None` when it is in doubt.
pub fn in_call(function: Function, text: &str) -> Option<Commas> {
    let list = outer_level(text);
    if list.contains(';') {
        return Some(Commas::Decimal);
    }
    if list.contains(", ") {
        return Some(Commas::DecimalWhenTight);
    }
    let pieces: Vec<&str> = list.split(',').collect();
    match (function, &pieces[..]) {
        _ if list.contains('.') => Some(Commas::Separate),
        (Function::Entropy, [before, _]) if trailing_digits(before) == "0" => Some(Commas::Decimal),
        (Function::Sum, [before, _]) if trailing_digits(before) == "0" && before.trim().len() == 1 => None,
        (Function::Log, [before, after]) => in_logarithm(before, after),
        (_, [earlier @ .., _]) if earlier.len() > 1 && earlier.iter().any(|piece| trailing_digits(piece) == "0") => {
            None
        }
        _ => Some(Commas::Separate),
    }
}

/// `log(9,3)` has a base and `log(0,25)` has none, but `log(2,5)` could be either.
fn in_logarithm(before: &str, after: &str) -> Option<Commas> {
    let (units, decimals) = (trailing_digits(before), leading_digits(after));
    if units.is_empty() || decimals.is_empty() {
        return Some(Commas::Separate);
    }
    if units == "0" || before.trim() == "1" || decimals == "1" || decimals.starts_with('0') {
        return Some(Commas::Decimal);
    }
    let is_likely_base = matches!(decimals, "2" | "10") || (decimals.len(), decimals) <= (units.len(), units);
    is_likely_base.then_some(Commas::Separate)
}

/// The text up to the closing bracket, with what inner brackets hold left out.
fn outer_level(text: &str) -> String {
    let mut outer = String::new();
    let mut depth = 0;
    for glyph in text.chars() {
        match glyph {
            '(' | '[' | '{' | '⌈' | '⌊' => depth += 1,
            ')' | ']' | '}' | '⌉' | '⌋' if depth == 0 => break,
            ')' | ']' | '}' | '⌉' | '⌋' => depth -= 1,
            _ if depth > 0 => continue,
            _ => {}
        }
        outer.push(glyph);
    }
    outer
}
