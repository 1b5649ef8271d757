//! A value for each symbol, written out one by one: `πa = 5/6 ≈ 0.83, πb = 1/6` or `a (0.43) : 0`.
//!
//! What follows each name is left whole, with its chain and its unit, for the reader of such values.

use crate::input::lists::is_conjunction;
use crate::input::names::Known;
use crate::input::number::is_digits;

/// Words in a name.
const MOST_WORDS: usize = 4;
const SIGNS: [&str; 8] = ["->", "=>", "=", ":", "→", "↦", "⇒", "≈"];

/// The text of the value of some symbols.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Stated<'a> {
    /// The symbols, as the problem spells them, in typed order.
    pub names: Vec<String>,
    /// What is said of each.
    pub values: Vec<&'a str>,
}

/// Cuts a text at each `name =` that names one of `symbols`. Nothing may come before the first.
pub fn stated<'a>(text: &'a str, symbols: &[String]) -> Option<Stated<'a>> {
    let known = Known::new(symbols);
    let text = text.trim().trim_end_matches('.');
    let text = text.strip_prefix('{').and_then(|inside| inside.strip_suffix('}')).unwrap_or(text);
    let (mut stated, mut value_start, mut after_sign) = (Stated::default(), 0, 0);
    for (at, _) in text.char_indices() {
        let Some(sign) = SIGNS.iter().find(|sign| at >= after_sign && text[at..].starts_with(**sign)) else { continue };
        let term_start = std::mem::replace(&mut after_sign, at + sign.len());
        let Some((start, place)) = last_name(&text[term_start..at], &known) else { continue };
        let value = trimmed(&text[value_start..term_start + start]);
        match (stated.names.is_empty(), value.is_empty()) {
            (true, true) => {}
            (true, false) => return None,
            // In `I(1) = 1 = 1.0` the second 1 is a value.
            (false, true) if is_digits(trimmed(&text[term_start..at])) => continue,
            (false, _) => stated.values.push(value),
        }
        stated.names.push(symbols[place].clone());
        value_start = after_sign;
    }
    stated.values.push(trimmed(&text[value_start..]));
    // In `a = b = 1/4` the two share a value.
    for position in (1..stated.values.len()).rev() {
        if stated.values[position - 1].is_empty() {
            stated.values[position - 1] = stated.values[position];
        }
    }
    (!stated.names.is_empty() && stated.values.iter().all(|value| !value.is_empty())).then_some(stated)
}

/// Where the name at the end of a term starts, and its symbol. A probability in brackets may follow it.
fn last_name(term: &str, known: &Known) -> Option<(usize, usize)> {
    let term = term.trim_end();
    if let Some(found) = among_last_words(term, known) {
        return Some(found);
    }
    let (before_brackets, _) = term.strip_suffix(')')?.rsplit_once('(')?;
    among_last_words(before_brackets.trim_end(), known)
}

/// The same for the longest name that the last words of a term make.
fn among_last_words(term: &str, known: &Known) -> Option<(usize, usize)> {
    let gaps = term.rmatch_indices([' ', '\n', '\t', ',', ';']).map(|(at, _)| at + 1);
    let starts: Vec<usize> = gaps.chain([0]).take(MOST_WORDS).collect();
    for &start in starts.iter().rev() {
        let name = term[start..].trim().trim_matches(['"', '\'', '|']);
        if !name.is_empty()
            && let Some(place) = known.named(name)
        {
            return Some((start, place));
        }
    }
    None
}

/// A value without what leads to the next name.
fn trimmed(value: &str) -> &str {
    let is_gap = |glyph: char| glyph.is_whitespace() || ",;•|/".contains(glyph);
    let value = value.trim_matches(is_gap);
    let before = value.rsplit_once(is_gap).filter(|(_, last)| is_conjunction(last));
    before.map_or(value, |(before, _)| before.trim_matches(is_gap))
}

/// Cuts a text whose values come before their symbols: `5/6 pour a et 1/6 pour b`, `0 (a), 10 (b)`, `0=a 10=b`.
pub fn value_first<'a>(text: &'a str, symbols: &[String]) -> Option<Stated<'a>> {
    let known = Known::new(symbols);
    let is_gap = |glyph: char| glyph.is_whitespace() || ";=:→()".contains(glyph);
    let words = text.trim_end().trim_end_matches('.').split(is_gap).map(|word| word.trim_matches(','));
    let is_link = |word: &str| ["", "pour", "for", "->"].contains(&word) || is_conjunction(word);
    let (mut stated, mut value, mut is_used) = (Stated::default(), None, true);
    for word in words.filter(|word| !is_link(word)) {
        if word.starts_with(|first: char| first.is_ascii_digit()) {
            if !is_used {
                return None;
            }
            (value, is_used) = (Some(word), false);
        } else {
            stated.names.push(symbols[known.spelt(word)?].clone());
            stated.values.push(value?);
            is_used = true;
        }
    }
    (is_used && stated.names.len() == symbols.len()).then_some(stated)
}

/// Cuts `l1 = 1, l2 = 2`, which numbers the symbols in their order when their names have no number.
pub fn by_rank<'a>(text: &'a str, symbols: &[String]) -> Option<Stated<'a>> {
    if symbols.iter().any(|symbol| symbol.contains(char::is_numeric)) {
        return None;
    }
    let ranks: Vec<String> = (1..=symbols.len()).map(|rank| format!("#{rank}")).collect();
    let Stated { names, values } = stated(text, &ranks)?;
    let symbol = |name: &String| Some(symbols[name[1..].parse::<usize>().ok()? - 1].clone());
    Some(Stated { names: names.iter().map(symbol).collect::<Option<_>>()?, values })
}
