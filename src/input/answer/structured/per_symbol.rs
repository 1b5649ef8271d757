//! A word, a length or a number for each symbol, stated one by one or laid out as a table.

use super::stated::{Stated, by_rank, stated, value_first};
use super::{Spelling, terms};
use crate::input::answer::quantity::is_infinity;
use crate::input::answer::unit::is_unit;
use crate::input::number::{self, is_digits};
use crate::input::{Result, code, lists, quoted};
use crate::limits::Limit;
use crate::text::msg;
use crate::theory::code::Code;

/// Values in typed order.
pub struct Listed<T> {
    /// Their symbols, if they were named.
    pub names: Option<Vec<String>>,
    /// The values.
    pub values: Vec<T>,
}

fn one_by_one<'t>(text: &'t str, symbols: &[String]) -> Option<Stated<'t>> {
    stated(text, symbols).or_else(|| by_rank(text, symbols)).or_else(|| value_first(text, symbols))
}

/// What `read` makes of each value of `a = …, b = …`, or else what `table` makes of the whole text.
fn listed<T>(
    text: &str,
    symbols: &[String],
    read: impl Fn(&str) -> Result<T>,
    table: impl FnOnce() -> Result<Listed<T>>,
) -> Result<Listed<T>> {
    let whole = one_by_one(text, symbols).and_then(|stated| {
        let values = stated.values.into_iter().map(|value| read(value).ok()).collect::<Option<_>>()?;
        Some(Listed { names: Some(stated.names), values })
    });
    whole.map_or_else(table, Ok)
}

/// Reads the words of a code.
pub fn words(text: &str, symbols: &[String], radix: u32) -> Result<Listed<String>> {
    let table = || {
        let is_dashed = text.trim().chars().all(|glyph| glyph.is_ascii_digit() || "-–/ ".contains(glyph));
        let (names, code) = code::read(&text.replace(|glyph| is_dashed && "-–/".contains(glyph), " "), radix)?;
        Ok(Listed { names, values: code.words })
    };
    // In `a-0 b-10` the dash is a sign, which no word starts with.
    let is_dashed = !text.contains(['=', ':', '>', '\n']) && !symbols.iter().any(|symbol| symbol.contains('-'));
    let signed = if is_dashed { text.replace('-', "=") } else { text.into() };
    listed(&signed, symbols, |value| word(value, radix), table)
}

/// A word, perhaps after its probability or before its length: `0.17 → 100 (3 bits)`.
fn word(value: &str, radix: u32) -> Result<String> {
    let is_probability = |term: &&str| term.contains(['.', ',', '/', '%']) && number::read(term).is_ok();
    let terms: Vec<&str> = terms(value).into_iter().filter(|term| !is_probability(term)).collect();
    let is_length_of = |word: &str, term: &str| without_units(term).trim() == word.len().to_string();
    match terms[..] {
        [word] if !word.contains([',', ';', '\n', '\t']) => code::word(word, radix),
        [word, length] if value.ends_with(')') && is_length_of(word, length) => code::word(word, radix),
        _ => Err(msg::empty_word().into()),
    }
}

/// Reads phrases and their binary words.
pub fn phrasebook(text: &str, spelling: &Spelling) -> Result<(Vec<String>, Code)> {
    let (phrases, code) = code::read(text, 2)?;
    let phrases = phrases.ok_or_else(msg::name_the_phrases)?;
    Ok((phrases.iter().map(|phrase| spelling.written(phrase)).collect::<Result<_>>()?, code))
}

/// Reads the lengths of the words of a code.
pub fn lengths(text: &str, symbols: &[String]) -> Result<Listed<usize>> {
    let table = || lists::lengths(&without_units(text)).map(|(names, values)| Listed { names, values });
    listed(text, symbols, length, table)
}

/// A length, perhaps after the way it was found: `⌈2.56⌉ = 3 bits`.
fn length(value: &str) -> Result<usize> {
    let value = without_units(&value.replace("bit", " bit"));
    let terms = terms(&value);
    let (last, earlier) = terms.split_last().ok_or_else(msg::empty_list)?;
    if !is_digits(last) {
        return Err(msg::empty_list().into());
    }
    match earlier.iter().find(|term| is_digits(term) && *term != last) {
        Some(other) => Err(msg::two_answers_given(quoted(other), quoted(last)).into()),
        None => number::bounded(last, 1, Limit::CodeLength),
    }
}

/// Reads a number for each symbol, each by `read`.
pub fn numbers<T>(text: &str, symbols: &[String], read: impl Fn(&str) -> Result<T>) -> Result<Listed<T>> {
    if let Some(stated) = one_by_one(text, symbols).filter(|stated| stated.names.len() == symbols.len()) {
        return Ok(Listed {
            names: Some(stated.names),
            values: stated.values.into_iter().map(read).collect::<Result<_>>()?,
        });
    }
    if let Some(chains) = restated_lists(text, symbols.len()) {
        return Ok(Listed { names: None, values: chains.iter().map(|chain| read(chain)).collect::<Result<_>>()? });
    }
    // The list reader knows numbers and `?`, so infinity travels as `?`.
    let is_endless = |word: &str| is_infinity(word) && !symbols.iter().any(|symbol| symbol == word);
    let plain = rewritten(&without_units(text), |word, _| is_endless(word).then_some("?")).replace('≈', "=");
    let fits = |value: &str| read(&value.replace('?', "∞"));
    let (names, values) = lists::number_texts(&plain, symbols.len(), |value| fits(value).map(drop))?;
    Ok(Listed { names, values: values.iter().map(|value| fits(value)).collect::<Result<_>>()? })
}

/// `π = (5/6, 1/6) ≈ (0.83, 0.17)` as one chain for each of its `count` numbers.
fn restated_lists(text: &str, count: usize) -> Option<Vec<String>> {
    let [.., exact, rounded] = terms(text)[..] else { return None };
    let numbers = |term: &str| {
        let (names, values) = lists::number_texts(term, count, |value| number::read(value).map(drop)).ok()?;
        names.is_none().then_some(values)
    };
    Some(numbers(exact)?.iter().zip(numbers(rounded)?).map(|(exact, rounded)| format!("{exact} ≈ {rounded}")).collect())
}

/// The text without the `bits` that follow its numbers.
fn without_units(text: &str) -> String {
    let is_bits = |word: &str| {
        is_unit(word) && ["bit", "digit", "chiffre", "sh", "trit"].iter().any(|unit| word.starts_with(unit))
    };
    rewritten(text, |word, before| {
        let follows_number =
            before.trim_end_matches(' ').ends_with(|last: char| last.is_numeric() || ")]∞".contains(last));
        (follows_number && is_bits(word)).then_some("")
    })
}

/// The text with some words replaced; `replacement` sees each word and all that precedes it.
fn rewritten(text: &str, replacement: impl Fn(&str, &str) -> Option<&'static str>) -> String {
    const GAPS: [char; 9] = [' ', '\n', '\t', ',', ';', '=', ':', '|', ']'];
    let mut plain = String::new();
    for piece in text.split_inclusive(GAPS) {
        let word = piece.trim_end_matches(GAPS);
        plain += replacement(word, &plain).unwrap_or(word);
        plain += &piece[word.len()..];
    }
    plain
}
