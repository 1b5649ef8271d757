//! A decoded message, alone or beside what it was decoded from: `010 = 01|0 = ba`.

use super::chain_text::{is_label, right_sides, terms};
use super::parts::in_order;
use crate::input::answer::{grammar, token};
use crate::input::code::after_label;
use crate::input::spelling::Spelling;
use crate::input::{Error, Result, alphabet, quoted};
use crate::limits::Limit;
use crate::problem::marking::{CORRECT, Judged, Verdict};
use crate::text::msg;
use itertools::Itertools;

const QUOTES: [char; 9] = ['"', '\'', '‘', '’', '“', '”', '«', '»', '\u{a0}'];

/// The messages that a text may mean, written as a solution would.
pub fn readings(text: &str, spelling: &Spelling) -> Result<Vec<String>> {
    Limit::Message.check(text.len() / 40)?;
    let mut readings = as_it_stands(text, spelling);
    // Where signs and spaces are symbols, prose can be spelt too.
    let may_be_prose = spelling.is_open || (spelling.uses(' ') && text.contains([':', '=']));
    if may_be_prose {
        let tokens = token::cut(text).unwrap_or_default();
        let said = grammar::label(&tokens).1.first().map_or("", |first| &text[first.span.start..]);
        let bodies = [&text[after_label(text)..], said, said.trim_end().trim_end_matches('.')];
        readings.extend(bodies.into_iter().flat_map(|body| as_it_stands(body.trim(), spelling)));
    }
    let is_chain = terms(text).len() > 1
        && !spelling.is_open
        && !text.contains(|sign| "=:(".contains(sign) && spelling.uses(sign));
    if is_chain || readings.is_empty() {
        readings = vec![step_by_step(text, spelling).map_or_else(|| chain(text, spelling), Ok)?];
    }
    Ok(readings.into_iter().unique().collect())
}

/// The text as one message: as typed, out of its quotes, and without the spaces around its separators.
fn as_it_stands(text: &str, spelling: &Spelling) -> Vec<String> {
    let unquoted = text.trim().trim_matches(QUOTES);
    let separates = |glyph: char| ",;|".contains(glyph) && !spelling.uses(glyph);
    let tight = unquoted.split(separates).map(str::trim).join(",");
    let forms = [text, unquoted, &tight].into_iter().unique();
    forms.filter(|form| !form.is_empty()).filter_map(|form| spelling.written(form).ok()).collect()
}

/// Each word or index beside what it stands for: `01 → b, 0 → a`.
fn step_by_step(text: &str, spelling: &Spelling) -> Option<String> {
    if spelling.has_digits() {
        return spelling.written(&right_sides(text)?.join(" ")).ok();
    }
    let layouts = alphabet::layouts(&spelling.unpunctuated(text), |word| !spelling.spells(word)).ok()?;
    let joined = |steps: Vec<alphabet::Entry>| {
        let phrases = steps.iter().map(|(phrase, _)| spelling.written(phrase).ok()).collect::<Option<Vec<_>>>()?;
        Some(phrases.join(if spelling.spaced { " " } else { "" }))
    };
    // In `010 = ba = 01|0 = b a`, one message is stated twice.
    let is_chain = terms(text).iter().all(|term| is_coded(term) || spelling.spells(term));
    layouts.into_iter().filter(|steps| steps.len() > 1 && !(is_chain && text.contains('='))).find_map(joined)
}

/// The one message among the terms of a chain; the others are its name or its coded form.
fn chain(text: &str, spelling: &Spelling) -> Result<String> {
    let terms = terms(text);
    let mut claims: Vec<(&str, String)> = Vec::new();
    for (position, &term) in terms.iter().enumerate() {
        let may_name = position == 0 && terms.len() > 1 && is_label(term);
        match spelling.written(term.trim_matches(|quote| QUOTES.contains(&quote) && !spelling.uses(quote))) {
            Ok(_) if may_name && is_followed_by_message(term, &terms[1..], text, spelling) => {}
            Ok(message) => claims.push((term, message)),
            Err(_) if terms.len() > 1 && is_coded(term) => {}
            Err(_) if may_name && terms[1..].iter().any(|later| !is_coded(later) || spelling.spells(later)) => {}
            Err(error) => claims.push((term, spelling.mistaken(term).ok_or(Error::from(error.message))?)),
        }
    }
    // Over an alphabet of digits the coded form can be spelt as well. It has tokens, or else comes first.
    let is_retouched = claims.iter().map(|(term, _)| term.len()).all_equal();
    if spelling.has_digits() && !is_retouched && claims.iter().all(|(term, _)| is_coded(term)) {
        let plain = claims.iter().rposition(|(term, _)| !term.contains(['(', '<']));
        claims = claims.drain(plain.unwrap_or(0)..).take(1).collect();
    }
    match claims.into_iter().map(|(_, message)| message).unique().collect_vec().as_slice() {
        [] => Err(msg::empty_message().into()),
        [message] => Ok(message.clone()),
        [first, second, ..] => Err(msg::two_answers_given(quoted(first), quoted(second)).into()),
    }
}

/// Whether a first term that can be spelt is a name all the same, as in `m = mama` or `texte : et`.
fn is_followed_by_message(term: &str, later: &[&str], text: &str, spelling: &Spelling) -> bool {
    let has_colon = text.trim_start().strip_prefix(term).is_some_and(|rest| rest.trim_start().starts_with(':'));
    let is_longer = |other: &&str| spelling.spells(other) && other.len() > 1;
    (term.chars().count() == 1 || (has_colon && spelling.uses(' '))) && later.iter().any(is_longer)
}

/// Whether a term is made of digits, indices or tokens.
fn is_coded(term: &str) -> bool {
    let has_words = term.chars().tuple_windows().any(|(one, next)| one.is_alphabetic() && next.is_alphabetic());
    let has_letters = term.contains(char::is_alphabetic);
    term.contains(|glyph: char| glyph.is_ascii_digit()) && !has_words && (!has_letters || term.contains(['(', '<']))
}

/// Judges a message. Spaces at its ends cannot be seen, so they do not count.
pub fn judge(given: &[String], right: &[String]) -> Judged {
    if given.concat().trim() == right.concat().trim() && given.concat() != right.concat() {
        return CORRECT;
    }
    let folded = |symbols: &[String]| symbols.concat().to_lowercase();
    if given != right && given.len() == right.len() && folded(given) == folded(right) {
        let distinct =
            |fold: fn(&String) -> String| right.iter().map(fold).collect::<std::collections::HashSet<_>>().len();
        if distinct(|symbol| symbol.to_lowercase()) == distinct(String::clone) {
            return Verdict::Close.because(msg::letter_case());
        }
    }
    in_order(given, right, msg::symbol_astray, msg::stops_early())
}
