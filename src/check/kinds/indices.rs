//! Whole numbers in order: the indices that a coder sends, or the numbers that some digits stand for.

use super::chain_text::{is_label, right_sides, terms};
use super::parts::{in_order, integer};
use crate::input::number::is_digits;
use crate::input::spelling::Spelling;
use crate::input::{Error, Result, alphabet, lists, quoted};
use crate::problem::marking::off_by_one::is_off_by_one;
use crate::problem::marking::{Judged, Verdict};
use crate::problem::values::Value;
use crate::text::msg;
use itertools::Itertools;
use num_bigint::BigUint;

/// The lists of indices that a text may mean. Each may stand beside its phrase, and all may be in binary.
pub fn readings(text: &str, spelling: &Spelling, first_new: usize) -> Result<Vec<Vec<BigUint>>> {
    let is_phrase = |word: &str| !is_digits(word) && spelling.spells(word);
    let typed =
        match in_a_trace(text, spelling).or_else(|| beside_their_phrases(&spelling.unpunctuated(text), is_phrase)) {
            Some(indices) => indices,
            None => chain(text, is_phrase)?,
        };
    // The first index is that of a symbol.
    if let [only] = &typed[..]
        && first_new > 0
        && only.to_string().len() > first_new.to_string().len() + 1
    {
        return Err(msg::indices_run_together(quoted(&only.to_string())).into());
    }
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
    if let Some((rank, _)) = text.split_once(". ").filter(|(rank, rest)| is_digits(rank.trim()) && !rest.contains(". "))
    {
        return Err(msg::not_natural(quoted(&format!("{rank}."))).into());
    }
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

/// The table of a whole run: each row has a phrase, perhaps the next symbol, the index that is sent, and the new entry.
fn in_a_trace(text: &str, spelling: &Spelling) -> Option<Vec<BigUint>> {
    let rows = lists::rows(text).ok().filter(|_| !spelling.has_digits())?;
    let rows = rows.iter().skip_while(|row| !row.iter().any(|piece| is_digits(piece))).collect_vec();
    let sent = |(row, rank): (&&Vec<String>, usize)| {
        let mut pieces = row.iter().filter(|piece| !["-", "–", "—", "/"].contains(&piece.as_str())).peekable();
        pieces.next_if(|first| **first == rank.to_string());
        let phrase = spelling.written(pieces.next()?).ok()?;
        pieces.next_if(|next| spelling.places(next).is_ok_and(|symbols| symbols.len() == 1));
        let index = pieces.next()?.parse().ok()?;
        let (numbers, entries): (Vec<_>, Vec<_>) = pieces.partition(|piece| is_digits(piece));
        let extends = |entry: &&String| spelling.written(entry).is_ok_and(|entry| entry.len() > phrase.len());
        (numbers.len() <= entries.len() && entries.len() <= 1 && entries.iter().all(extends)).then_some(index)
    };
    rows.iter().zip(1..).map(sent).collect::<Option<Vec<_>>>().filter(|indices| indices.len() > 2)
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

/// Judges a list of indices.
pub fn judge(given: &[usize], right: &Value) -> Judged {
    let right: Vec<usize> = right.items().into_iter().filter_map(integer).collect();
    if is_off_by_one(given, &right) {
        return Verdict::Wrong.because(msg::slip_off_by_one());
    }
    in_order(given, &right, msg::index_astray, msg::slip_last_index())
}

/// Judges a list of whole numbers.
pub fn judge_numbers(given: &[num_bigint::BigUint], right: &Value) -> Judged {
    let right: Vec<_> =
        right.items().into_iter().filter_map(|number| number.fraction()?.numer().to_biguint()).collect();
    in_order(given, &right, msg::number_astray, msg::stops_early())
}
