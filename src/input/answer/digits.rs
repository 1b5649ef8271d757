//! Strings of digits and expansions as answers: `101 100`, `(0,0001)₂`, `1/6 = 0.0(01)`.

use super::Read;
use super::claim::{after_lead_in, after_prose, terms};
use super::clause::{self, Commas};
use super::said::{self, Figures};
use super::unit;
use super::words::{self, MODIFIERS, NEGATIONS, Words};
use crate::input::{Error, Result, code, quoted};
use crate::text::msg;

/// Words that may start what follows digits.
const AFTER_DIGITS: Words =
    Words("en in de of sur on base binary binaire periodi* repeating se can peut has admet est is");

/// What digits are asked for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    /// Those after the point of a number, so that `0,01` is 01.
    AfterPoint,
    /// Any, so that `0,01` may also be the words 0 and 01.
    Anywhere,
}

/// Every reading of a string of digits, the likeliest first; there is at least one.
pub fn read(text: &str, radix: u32, place: Place) -> Result<Vec<Read<String>>> {
    let as_fraction = claimed(text, radix, |term| digits(term, radix, Place::AfterPoint));
    if let Some(value) = word_by_word(text, radix) {
        return Ok(vec![Read { value, remark: None }]);
    }
    if place == Place::AfterPoint || !text.contains("0,") {
        return Ok(vec![as_fraction?]);
    }
    let as_words = claimed(text, radix, |term| digits(term, radix, Place::Anywhere))?;
    // With a space or a short word after it, the comma separates.
    let may_be_point = |fraction: &Read<String>| fraction.value.len() > 3;
    Ok([as_words].into_iter().chain(as_fraction.ok().filter(may_be_point)).collect())
}

/// Reads an expansion as its preperiod and period.
pub fn expansion(text: &str, radix: u32) -> Result<Read<(String, String)>> {
    let read = |term: &str| code::expansion(without_radix(term.trim_end_matches(['*', '^', 'ω', '∞'])), radix);
    // What comes before the last sign is the number that is expanded.
    claimed(text, radix, read).or_else(|error| {
        let last = text.rsplit_once('=').filter(|(before, _)| !before.contains(char::is_alphabetic));
        last.map_or(Err(error), |(_, last)| claimed(last, radix, read))
    })
}

/// The digits of `a → 0, b → 10, a → 0`.
fn word_by_word(text: &str, radix: u32) -> Option<String> {
    let text = super::spelling::tidy(text);
    let pieces: Vec<&str> = text.split([';', ',', '\n']).filter(|piece| !piece.trim().is_empty()).collect();
    let word = |piece: &&str| match piece.split(['→', '↦', '=', ':']).collect::<Vec<_>>()[..] {
        [name, word] if name.split_whitespace().count() == 1 => code::word(word, radix).ok(),
        _ => None,
    };
    if pieces.len() > 1 { pieces.iter().map(word).collect() } else { None }
}

/// The one value that the clauses of an answer give.
fn claimed<T: PartialEq>(text: &str, radix: u32, read: impl Fn(&str) -> Result<T>) -> Result<Read<T>> {
    // The length may follow a comma: 010 11, 5 bits.
    let length = text.rsplit_once(", ").filter(|(_, last)| is_length(last));
    let text = &length.map_or_else(|| text.into(), |(digits, length)| format!("{digits} ({length})"));
    let attempt = |commas| {
        let clauses = clause::cut(text, commas)?;
        let said = said::only_claim(&clauses, Figures::MustBeRead, |text| chain(text, radix, &read))?;
        Ok(Read { value: said.claim, remark: said::remark(&clauses, said.clause) })
    };
    attempt(Commas::List).or_else(|error: Error| attempt(Commas::Cut).map_err(|_| error))
}

/// Reads `ab = 0|10 = 010`. What comes before an arrow is what was encoded.
fn chain<T: PartialEq>(text: &str, radix: u32, read: &impl Fn(&str) -> Result<T>) -> Result<T> {
    let has_one_arrow = text.matches('→').count() == 1;
    let result = text
        .split_once('→')
        .filter(|(_, after)| has_one_arrow && words::has_digit(after) && !unit::is_unit(unit::split(after).1));
    let texts = terms(after_lead_in(result.map_or(text, |(_, after)| after.trim())));
    let (mut values, mut first_error) = (Vec::new(), None);
    for (index, &term) in texts.iter().enumerate() {
        let listed = term.replace(" et ", " ").replace(" and ", " ");
        let body = if radix > 10 { Some(term) } else { without_words(&listed) };
        let refused = || Error::from(msg::not_digits(quoted(term)));
        match body.ok_or_else(refused).and_then(read) {
            Ok(value) => values.push(value),
            Err(error) if is_garbled(term, index) => return Err(error),
            Err(error) => first_error = first_error.or(Some(error)),
        }
    }
    let Some(value) = values.pop() else { return Err(first_error.unwrap_or_else(|| msg::no_claim().into())) };
    if values.iter().all(|other| *other == value) { Ok(value) } else { Err(msg::two_claims(quoted(text)).into()) }
}

/// Whether a term that is not digits cannot be passed over as a name, a message or a length either.
fn is_garbled(term: &str, index: usize) -> bool {
    let is_fraction = term.matches('/').count() == 1;
    NEGATIONS.occur_in(term)
        || MODIFIERS.occur_in(term)
        || (index > 0 && term.starts_with(char::is_numeric) && !is_length(term) && !is_fraction)
}

/// Whether a term is like `21 bits`.
fn is_length(term: &str) -> bool {
    unit::is_unit(unit::split(term).1) && term.split_whitespace().count() == 2
}

/// The digits of `on obtient 0110 en binaire`.
fn without_words(term: &str) -> Option<&str> {
    let (body, tail) = unit::split(after_prose(term)?);
    let is_harmless = words::of(tail).first().is_none_or(|first| AFTER_DIGITS.has(first)) && !NEGATIONS.occur_in(tail);
    (is_harmless && words::has_digit(body)).then_some(body)
}

/// The number in `(0.01)₂`.
fn without_radix(term: &str) -> &str {
    let is_lowered = |glyph: char| ('₀'..='₉').contains(&glyph);
    let body = term.trim().trim_end_matches(is_lowered);
    let body = ["_2", "_{2}"].iter().find_map(|mark| body.strip_suffix(mark)).unwrap_or(body);
    let inside = body.strip_prefix('(').and_then(|body| body.strip_suffix(')'));
    inside.filter(|inside| inside.starts_with("0.") || inside.starts_with("0,")).unwrap_or(body)
}

/// Digits, which may be written as the number that they stand for: `0.0111`.
fn digits(term: &str, radix: u32, place: Place) -> Result<String> {
    let spelt = without_radix(term).trim_end_matches(['…', '.']).replace("{,}", ",");
    let body = spelt.strip_prefix("0b").filter(|_| radix == 2).unwrap_or(&spelt);
    let after_point = body.strip_prefix("0.").or_else(|| body.strip_prefix('.')).filter(|rest| !rest.contains('.'));
    let after_comma = body.strip_prefix("0,").filter(|rest| !rest.contains(',') && !rest.starts_with(' '));
    let fraction = after_point.or(after_comma.filter(|_| place == Place::AfterPoint));
    // A point or a stroke that comes back stands between words.
    let is_separator = |glyph: char| "./+".contains(glyph) && body.match_indices(glyph).nth(1).is_some();
    let digits = code::digits(&fraction.unwrap_or(body).replace(is_separator, " "), radix)?;
    if digits.is_empty() { Err(msg::empty_word().into()) } else { Ok(digits) }
}
