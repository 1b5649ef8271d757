//! Every reading of some digits, given as symbols (`ac ; ba`), as words (`0|10 et 01|0`) or as both.

use super::chain_text::{is_label, terms};
use crate::input::code::after_label;
use crate::input::spelling::Spelling;
use crate::input::{Result, quoted};
use crate::limits::Limit;
use crate::problem::marking::named_code::Named;
use crate::problem::marking::{CORRECT, Judged, Verdict};
use crate::problem::values::Value;
use crate::text::{Text, msg};
use crate::theory::code::Code;
use itertools::Itertools;
use std::cmp::Reverse;
use std::collections::HashMap;

/// One reading of the digits, as places in the alphabet.
pub type Parse = Vec<usize>;

/// The words that may link two readings.
const LINKS: [&str; 6] = ["or", "ou", "and", "et", "soit", "bien"];

/// What may stand between two readings, besides a line end; each may also stand inside one.
const CUTS: [&[&str]; 10] = [
    &[";"],
    &[";", "/"],
    &[";", "/", ","],
    &[";", "/", "|"],
    &[";", "/", ")", "]", "}"],
    &[";", "/", "|", ","],
    &[";", "/", "="],
    &[";", "/", ",", "="],
    &[";", "/", ",", "=", " "],
    &[";", "/", "|", ",", " "],
];

/// The lists of readings that a text may mean; first come those whose readings spell the same digits.
pub fn readings(text: &str, spelling: &Spelling, code: &Code) -> Result<Vec<Vec<Parse>>> {
    Limit::Message.check(text.len() / 40)?;
    let words: HashMap<&str, usize> = code.words.iter().map(String::as_str).zip(0..).collect();
    let body = body(text, spelling);
    let mut lists = Vec::new();
    for cuts in CUTS {
        let lines = cut_into_lines(&body, cuts, spelling);
        for notation in [Notation::Symbols, Notation::Words] {
            lists.extend(Reader { spelling, code, words: &words, notation }.list(&lines));
        }
    }
    if lists.is_empty() {
        return Err(msg::not_parses(quoted(text)).into());
    }
    lists.sort_by_cached_key(|list| rank(list, code));
    Ok(lists.into_iter().unique().collect())
}

/// The text without its label, and with a line end for each word that links two readings.
fn body(text: &str, spelling: &Spelling) -> String {
    let label = &text[..after_label(text)];
    let is_named = is_label(label) && !spelling.spells(label.trim_end_matches(['=', ':']));
    let body = if is_named { &text[label.len()..] } else { text };
    body.split(' ').map(|word| if LINKS.contains(&word) { "\n" } else { word }).join(" ")
}

/// Ends a line at each of the `cuts` that is no part of a symbol.
fn cut_into_lines(text: &str, cuts: &[&str], spelling: &Spelling) -> String {
    let mut lines = text.to_string();
    for &cut in cuts {
        if cut == " " || !cut.contains(|glyph| spelling.uses(glyph)) {
            lines = lines.replace(cut, "\n");
        }
    }
    lines
}

/// Lower for a likelier list: its readings spell the same digits, few are one symbol long, and they are many.
fn rank(list: &[Parse], code: &Code) -> impl Ord + use<> {
    let agree = list.len() > 1 && list.iter().map(|parse| code.encode(parse).ok()).all_equal();
    let lone = list.iter().filter(|parse| parse.len() == 1).count();
    (!agree, lone, Reverse(list.len()))
}

/// What a term is taken for, when it could be either.
#[derive(Clone, Copy)]
enum Notation {
    Symbols,
    Words,
}

struct Reader<'a> {
    spelling: &'a Spelling<'a>,
    code: &'a Code,
    words: &'a HashMap<&'a str, usize>,
    notation: Notation,
}

impl Reader<'_> {
    /// The reading on each line, if every line can be read and some give one.
    fn list(&self, lines: &str) -> Option<Vec<Parse>> {
        let mut list = Vec::new();
        for line in lines.lines() {
            if line.contains(|glyph: char| glyph.is_alphanumeric() || self.spelling.uses(glyph)) {
                list.extend(self.parse(line)?);
            }
        }
        (!list.is_empty()).then_some(list)
    }

    /// The reading on which the terms of a piece agree; `Some(None)` if it only recalls the digits.
    fn parse(&self, piece: &str) -> Option<Option<Parse>> {
        let mut parses = Vec::new();
        for term in terms(without_rank(piece)) {
            let (symbols, words) = (self.spelling.places(term).ok(), self.words(term));
            let parse = match self.notation {
                Notation::Symbols => symbols.or(words),
                Notation::Words => words.or(symbols.filter(|_| !self.is_uncut(term))),
            };
            if parse.is_none() && !self.is_uncut(term) {
                return None;
            }
            parses.extend(parse);
        }
        parses.into_iter().unique().at_most_one().ok()
    }

    fn words(&self, term: &str) -> Option<Parse> {
        let words = term.split(|glyph: char| !glyph.is_alphanumeric()).filter(|word| !word.is_empty());
        words.map(|word| self.words.get(word).copied()).collect::<Option<Parse>>().filter(|parse| !parse.is_empty())
    }

    fn is_uncut(&self, term: &str) -> bool {
        let shortest = self.code.words.iter().map(String::len).min().unwrap_or(0);
        term.len() > shortest && term.chars().all(|digit| digit.is_digit(self.code.radix))
    }
}

/// A line of a numbered list, without its number.
fn without_rank(piece: &str) -> &str {
    let rest = piece.trim_start().trim_start_matches(|digit: char| digit.is_ascii_digit());
    let after = [") ", ". "].iter().find_map(|mark| rest.strip_prefix(mark));
    after.filter(|after| after.starts_with(char::is_alphabetic)).unwrap_or(piece)
}

/// Digits quoted in a sentence.
const LONGEST_QUOTED: usize = 40;

/// Judges readings, which must be all the `right` ones, in any order.
pub fn judge(given: &[Vec<usize>], right: &Value, named: Named) -> Judged {
    let right = right.items();
    let word = |name: &Value| {
        let symbol = named.symbols.iter().position(|symbol| Some(symbol.as_str()) == name.string())?;
        Some(named.code.words[symbol].as_str())
    };
    let digits: Option<String> = right.first().and_then(|parse| parse.items().into_iter().map(word).collect());
    let spelt = |parse: &[usize]| named.code.encode(parse).unwrap_or_default();
    if let Some(stray) = given.iter().find(|parse| Some(spelt(parse)) != digits) {
        let reading = msg::quoted(named.reading(stray));
        return Verdict::Wrong.because(msg::parse_spells(reading, Text::some_digits(&spelt(stray), LONGEST_QUOTED)));
    }
    if given.iter().unique().count() < right.len() { Verdict::Wrong.because(msg::more_parses()) } else { CORRECT }
}
