//! The tokens of a formula. They are cut one at a time, since `12` is two numbers in `\frac12`.

use std::ops::Range;

use super::literal::{is_vulgar_fraction, starts_power_of_ten};
use super::tree::Function;
use crate::input::quotes::quotation;

/// A token, and its bytes in the plain spelling.
#[derive(Clone, Debug)]
pub struct Token {
    /// What it is.
    pub kind: Kind,
    /// Where it is.
    pub span: Range<usize>,
}

/// The kinds of token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// The first character of a number, whose extent depends on where it stands.
    Number,
    /// One of the names that the formula may use.
    Name,
    /// A function of the scope, before its bracket.
    Applied,
    /// A word that means nothing here.
    Unknown,
    Euler,
    Function(Function),
    /// LaTeX's `\frac`.
    Fraction,
    /// A value of a random variable, in quotes.
    Quoted,
    /// The word `mod`.
    Modulo,
    /// An operator, a bracket, or any other character.
    Sign(char),
    End,
}

/// The words that a scope adds to the notation.
#[derive(Default)]
pub struct Vocabulary<'a> {
    /// The names of numbers.
    pub names: Vec<&'a str>,
    /// The names that an entry may follow.
    pub lists: Vec<&'a str>,
    /// The functions that read their own arguments.
    pub functions: Vec<&'a str>,
    /// The words to suggest in place of a mistaken one.
    pub offered: Vec<&'a str>,
    /// Whether the formula defines a value, rather than being an answer or a datum.
    pub is_definition: bool,
    /// Whether it is about random variables. Any word is then a name, and commas only separate.
    pub has_variables: bool,
    /// Whether a stray word is taken for a mistaken name, rather than for prose.
    pub expects_names: bool,
}

/// The words of the notation. Those of several letters may be typed in capitals.
const WORDS: &[(&str, Kind)] = &[
    ("sqrt", Kind::Function(Function::Root)),
    ("√", Kind::Function(Function::Root)),
    ("exp", Kind::Function(Function::Exp)),
    ("ln", Kind::Function(Function::Ln)),
    ("log", Kind::Function(Function::Log)),
    ("lb", Kind::Function(Function::Log)),
    ("ceil", Kind::Function(Function::Ceil)),
    ("floor", Kind::Function(Function::Floor)),
    ("abs", Kind::Function(Function::Abs)),
    ("min", Kind::Function(Function::Min)),
    ("max", Kind::Function(Function::Max)),
    ("C", Kind::Function(Function::Binomial)),
    ("binom", Kind::Function(Function::Binomial)),
    ("dbinom", Kind::Function(Function::Binomial)),
    ("h", Kind::Function(Function::BinaryEntropy)),
    ("frac", Kind::Fraction),
    ("dfrac", Kind::Fraction),
    ("tfrac", Kind::Fraction),
    ("nicefrac", Kind::Fraction),
    ("e", Kind::Euler),
    ("x", Kind::Sign('*')),
    ("X", Kind::Sign('*')),
];

/// Words that give way to any name, or product of names, that is spelt like them.
const YIELDING: &[(&str, Kind)] = &[
    ("mod", Kind::Modulo),
    ("modulo", Kind::Modulo),
    ("bmod", Kind::Modulo),
    ("sum", Kind::Function(Function::Sum)),
    ("somme", Kind::Function(Function::Sum)),
];

/// The words that join random variables, in English and in French.
const CONNECTIVES: &[(&str, Kind)] = &[
    ("mod", Kind::Modulo),
    ("modulo", Kind::Modulo),
    ("xor", Kind::Sign('⊕')),
    ("and", Kind::Sign('∧')),
    ("et", Kind::Sign('∧')),
    ("or", Kind::Sign('∨')),
    ("ou", Kind::Sign('∨')),
    ("not", Kind::Sign('¬')),
    ("in", Kind::Sign('∈')),
    ("dans", Kind::Sign('∈')),
];

/// The token of `text` that follows byte `from`.
pub fn next(text: &str, from: usize, known: &Vocabulary) -> Token {
    let rest = text[from..].trim_start();
    let start = text.len() - rest.len();
    let follows_digit = text[..start].ends_with(|last: char| last.is_ascii_digit());
    let (kind, length) = match rest.chars().next() {
        None => (Kind::End, 0),
        Some(',') if known.has_variables => (Kind::Sign(','), 1),
        Some(first) if known.has_variables && first.is_alphabetic() => word_among_variables(rest, known),
        Some(_)
            if known.has_variables
                && let Some((_, length)) = quotation(rest) =>
        {
            (Kind::Quoted, length)
        }
        Some('.') if is_factor(&rest[1..]) => (Kind::Sign('*'), 1),
        Some('.' | ',') if rest[1..].starts_with(|next: char| next.is_ascii_digit()) && !follows_digit => {
            (Kind::Number, 1)
        }
        Some(first) if first.is_ascii_digit() || is_vulgar_fraction(first) => (Kind::Number, first.len_utf8()),
        Some(first) if first.is_alphabetic() => word(rest, known),
        Some('√') if known.has_variables => (Kind::Function(Function::Root), '√'.len_utf8()),
        Some('√') => word(rest, known),
        Some(sign) => (Kind::Sign(sign), sign.len_utf8()),
    };
    Token { kind, span: start..start + length }
}

/// The word that starts a text about random variables, or nothing.
pub fn variable_word(text: &str) -> &str {
    let ends = |glyph: char| (!glyph.is_alphanumeric() || glyph == '²') && !"_'′".contains(glyph);
    if text.starts_with(char::is_alphabetic) { &text[..text.find(ends).unwrap_or(text.len())] } else { "" }
}

/// Whether a text can name a random variable: `X`, `S2`, `X_1`, `Y'`.
pub fn is_variable_name(text: &str) -> bool {
    !text.is_empty() && variable_word(text) == text && spelt_as(text, CONNECTIVES).is_none()
}

fn spelt_as(word: &str, words: &[(&str, Kind)]) -> Option<Kind> {
    let fits = |known: &str| known == word || known.len() > 1 && known.eq_ignore_ascii_case(word);
    words.iter().find(|(known, _)| fits(known)).map(|(_, kind)| *kind)
}

/// A function needs its bracket here, since `min` or `e` may be the value of a variable.
fn word_among_variables(text: &str, known: &Vocabulary) -> (Kind, usize) {
    let word = variable_word(text);
    let stem = word.trim_end_matches(|glyph: char| glyph == '_' || glyph.is_ascii_digit());
    let after = text[word.len()..].trim_start();
    let is_call = after.starts_with(['(', '[', '{']) && !known.names.contains(&word);
    match spelt_as(stem, WORDS).filter(|_| is_call) {
        Some(kind @ Kind::Function(Function::Log)) => (kind, stem.len()),
        Some(kind @ (Kind::Function(_) | Kind::Fraction)) if stem == word => (kind, word.len()),
        _ => (spelt_as(word, CONNECTIVES).unwrap_or(Kind::Name), word.len()),
    }
}

/// Whether a point before `text` is the French sign of a product: `1,14.10^-2`, `0,75.log2(3)`.
fn is_factor(text: &str) -> bool {
    starts_power_of_ten(text) || text.starts_with(['(', '√']) || text.starts_with("log") || text.starts_with("ln")
}

/// The word that starts a text. A name is offered only once it is defined, so `sum = sum(lengths)` calls the function.
fn word(text: &str, known: &Vocabulary) -> (Kind, usize) {
    let (kind, length) = first_of_run(text, known);
    let (letters, after) = text.split_at(text.find(|glyph: char| !glyph.is_alphabetic()).unwrap_or(text.len()));
    let is_free =
        kind == Kind::Unknown || kind == Kind::Name && length == letters.len() && !known.offered.contains(&letters);
    match spelt_as(letters, YIELDING).filter(|_| is_free) {
        Some(Kind::Modulo) if !after.starts_with(['_', '.']) => (Kind::Modulo, letters.len()),
        Some(function @ Kind::Function(_)) if after.trim_start().starts_with('(') => (function, letters.len()),
        _ => (kind, length),
    }
}

/// The first word of a run of letters, which may hold several: `np`, `plog2`.
fn first_of_run(text: &str, known: &Vocabulary) -> (Kind, usize) {
    let Some((kind, length)) = longest_word(text, known) else { return unknown(text) };
    let mut rest = &text[length..];
    while rest.starts_with(char::is_alphabetic) {
        let Some((_, length)) = longest_word(rest, known) else { return unknown(text) };
        rest = &rest[length..];
    }
    let after = &text[length..];
    let goes_on = after.starts_with(|next: char| next == '_' || next.is_ascii_digit())
        || after.strip_prefix('.').is_some_and(|after| !is_factor(after));
    if kind == Kind::Name && goes_on { unknown(text) } else { (kind, length) }
}

/// The kind and the length of each known word that a text starts with.
fn words_at_start(text: &str, known: &Vocabulary) -> Vec<(Kind, usize)> {
    let is_next = |name: &str| !name.is_empty() && text.starts_with(name);
    let mut found = Vec::new();
    for &(word, kind) in WORDS.iter() {
        let Some(start) = text.get(..word.len()) else { continue };
        if start == word || (word.len() > 1 && start.eq_ignore_ascii_case(word)) {
            found.push((kind, word.len()));
        }
    }
    if text.starts_with("H(") && (known.is_definition || !known.names.contains(&"H")) {
        found.push((Kind::Function(Function::Entropy), 1));
    }
    for name in known.names.iter().filter(|name| is_next(name)) {
        found.push((Kind::Name, name.len()));
    }
    for list in known.lists.iter().filter(|list| is_next(list)) {
        found.push((Kind::Name, with_entries(text, list.len())));
    }
    for function in known.functions.iter().filter(|function| is_next(function)) {
        if text[function.len()..].trim_start().starts_with(['(', '[']) {
            found.push((Kind::Applied, function.len()));
        }
    }
    found
}

/// Of two words of one length, a function wins before its bracket, and a name anywhere else: `h = h(0.1)`.
fn longest_word(text: &str, known: &Vocabulary) -> Option<(Kind, usize)> {
    words_at_start(text, known).into_iter().max_by_key(|&(kind, length)| match kind {
        Kind::Applied => (length, 3),
        Kind::Function(_) if text[length..].starts_with('(') => (length, 2),
        Kind::Name => (length, 1),
        _ => (length, 0),
    })
}

/// The length of a list's name and of the entries after it: `lengths.d`, `counts." "`, `joint_table.1.2`.
fn with_entries(text: &str, mut length: usize) -> usize {
    while let Some(entry) = text[length..].strip_prefix('.') {
        let entry_length = match entry.chars().next() {
            Some(quote @ ('"' | '\'')) => entry[1..].find(quote).map_or(0, |inside| inside + 2),
            _ => entry.find(|glyph: char| !glyph.is_alphanumeric() && !"_␣".contains(glyph)).unwrap_or(entry.len()),
        };
        if entry_length == 0 {
            break;
        }
        length += 1 + entry_length;
    }
    length
}

fn unknown(text: &str) -> (Kind, usize) {
    let ends = |glyph: char| !glyph.is_alphanumeric() && !"_.√".contains(glyph);
    (Kind::Unknown, text.find(ends).unwrap_or(text.len()))
}
