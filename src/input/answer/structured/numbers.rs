//! Whole numbers in order: the indices that a coder sends, or the numbers that some digits stand for.

use itertools::Itertools;
use num_bigint::BigUint;

use super::{Spelling, is_label, right_sides, terms};
use crate::input::number::is_digits;
use crate::input::{Error, Result, alphabet, lists, quoted};
use crate::text::msg;

/// The lists of indices that a text may mean. Each may stand beside its phrase, and all may be in binary.
pub fn indices(text: &str, spelling: &Spelling) -> Result<Vec<Vec<BigUint>>> {
    let is_phrase = |word: &str| !is_digits(word) && spelling.spells(word);
    let typed = match beside_their_phrases(&spelling.unpunctuated(text), is_phrase) {
        Some(indices) => indices,
        None => chain(text, is_phrase)?,
    };
    let is_in_bits = typed.iter().all(|index| is_bits(&index.to_string()));
    let binary = typed.iter().map(|index| BigUint::parse_bytes(index.to_string().as_bytes(), 2)).collect();
    let binary: Option<Vec<BigUint>> = is_in_bits.then_some(binary).flatten();
    // A decimal index has no leading zero.
    let is_padded =
        text.split(|glyph: char| !glyph.is_ascii_digit()).any(|word| word.len() > 1 && word.starts_with('0'));
    let mut readings = [Some(typed), binary].into_iter().flatten().dedup().collect_vec();
    if is_padded {
        readings.reverse();
    }
    Ok(readings)
}

/// The numbers that were decoded, alone or after their words: `010 → 2, 00101 → 5`.
pub fn decoded(text: &str) -> Result<Vec<BigUint>> {
    right_sides(text).map_or_else(|| chain(text, |_| false), |numbers| plain(&numbers.join(" ")))
}

/// The states of a coder, with or without the 0 that it starts from, and with or without arrows.
pub fn states(text: &str) -> Result<Vec<Vec<BigUint>>> {
    let typed = plain(&text.replace("->", " ").replace(['→', '⟶'], " ")).or_else(|_| decoded(text))?;
    let after_start = typed.strip_prefix(&[BigUint::ZERO]).map(<[BigUint]>::to_vec);
    Ok([typed].into_iter().chain(after_start).collect())
}

fn is_bits(text: &str) -> bool {
    text.contains(['0', '1']) && !text.contains(|glyph: char| glyph.is_alphanumeric() && !"01".contains(glyph))
}

fn plain(text: &str) -> Result<Vec<BigUint>> {
    // One stroke or one point would make a fraction; several only separate.
    let separates = |glyph: char| {
        glyph == '#' || ("/.".contains(glyph) && text.trim_end_matches('.').matches(glyph).nth(1).is_some())
    };
    let marks: Vec<char> = ['#', '/', '.'].into_iter().filter(|&mark| separates(mark)).collect();
    Ok(lists::naturals(&text.replace(&marks[..], " "))?.into_iter().map(|(number, _)| number).collect())
}

/// `a → 1, ab → 4`, `1 (a) 4 (ab)`, or a table of phrases and indices.
fn beside_their_phrases(text: &str, is_phrase: impl Fn(&str) -> bool) -> Option<Vec<BigUint>> {
    let layouts = alphabet::layouts(text, |word| !is_phrase(word)).ok()?;
    let steps = layouts.into_iter().find(|steps| steps.iter().all(|(phrase, _)| is_phrase(phrase)))?;
    Some(steps.into_iter().map(|(_, index)| index.into()).collect())
}

/// The one list among the terms of a chain; the others are its name, its message or its bits.
fn chain(text: &str, is_phrase: impl Fn(&str) -> bool) -> Result<Vec<BigUint>> {
    let terms = terms(text);
    if terms.len() > 2 && !text.contains('=') && terms.iter().all(|term| is_digits(term)) {
        return plain(&terms.join(" "));
    }
    let mut lists: Vec<(&str, Vec<BigUint>)> = Vec::new();
    for (position, &term) in terms.iter().enumerate() {
        let has_digits = term.split_whitespace().any(|word| word.starts_with(|first: char| first.is_ascii_digit()));
        match plain(term) {
            // In `1 1 (2)` the bracket groups, and in `1 1 2 (3)` it counts: nothing tells which.
            Ok(_) if position > 0 && text.trim_end().ends_with(&format!(" ({term})")) && is_digits(term) => {
                return Err(msg::doubtful_bracket(quoted(term)).into());
            }
            Ok(numbers) => lists.push((term, numbers)),
            Err(_) if terms.len() > 1 && !has_digits && (is_phrase(term) || (position == 0 && is_label(term))) => {}
            Err(error) => return Err(Error::from(error.message)),
        }
    }
    if lists.iter().any(|(term, _)| !is_bits(term)) {
        lists.retain(|(term, _)| !is_bits(term));
    } else {
        lists.drain(..lists.len().saturating_sub(1));
    }
    match lists.into_iter().unique_by(|(_, numbers)| numbers.clone()).collect_vec().as_slice() {
        [] => Err(msg::empty_list().into()),
        [(_, numbers)] => Ok(numbers.clone()),
        [(first, _), (second, _), ..] => Err(msg::two_answers_given(quoted(first), quoted(second)).into()),
    }
}
