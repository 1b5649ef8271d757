//! The tokens of an expression in random variables.

use std::ops::Range;

use crate::input::shape::quotation;

/// Other spellings of the signs, the longer ones first.
const SIGNS: &[(&str, &str)] = &[
    ("...", ".."),
    ("..", ".."),
    ("…", ".."),
    ("<=", "≤"),
    (">=", "≥"),
    ("!=", "≠"),
    ("<>", "≠"),
    ("==", "="),
    ("**", "^"),
    ("&&", "and"),
    ("||", "or"),
    ("⩽", "≤"),
    ("⩾", "≥"),
    ("−", "-"),
    ("–", "-"),
    ("×", "*"),
    ("·", "*"),
    ("²", "²"),
    ("⊕", "xor"),
    ("&", "and"),
    ("∧", "and"),
    ("∩", "and"),
    ("∨", "or"),
    ("∪", "or"),
    ("¬", "not"),
    ("∈", "in"),
    ("[", "("),
    ("]", ")"),
];

/// The words that act as signs, in English and in French.
const KEYWORDS: &[(&str, &str)] = &[
    ("mod", "mod"),
    ("modulo", "mod"),
    ("xor", "xor"),
    ("and", "and"),
    ("et", "and"),
    ("or", "or"),
    ("ou", "or"),
    ("not", "not"),
    ("in", "in"),
    ("dans", "in"),
];

/// One word, number or sign.
#[derive(Clone, Debug)]
pub struct Token<'a> {
    /// What it is.
    pub kind: Kind<'a>,
    /// Its bytes in the typed text.
    pub span: Range<usize>,
}

/// The kinds of token.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Kind<'a> {
    /// Digits, with or without decimals.
    Number(&'a str),
    /// A variable, a function, or a value.
    Word(&'a str),
    /// A value in quotes.
    Quoted(String),
    /// An operator or a bracket, in its one spelling.
    Sign(&'a str),
    /// The end of the text.
    End,
}

/// Whether a character can be part of a name.
pub fn continues_word(glyph: char) -> bool {
    (glyph.is_alphanumeric() && glyph != '²') || "_'′".contains(glyph)
}

fn keyword(word: &str) -> Option<&'static str> {
    KEYWORDS.iter().find(|(spelling, _)| spelling.eq_ignore_ascii_case(word)).map(|(_, sign)| *sign)
}

/// Whether a word acts as a sign.
pub fn is_keyword(word: &str) -> bool {
    keyword(word).is_some()
}

/// The token of `text` that follows byte `from`.
pub fn next(text: &str, from: usize) -> Token<'_> {
    let rest = text[from..].trim_start();
    let start = text.len() - rest.len();
    let (kind, length) = match rest.chars().next() {
        None => (Kind::End, 0),
        Some(first) if first.is_ascii_digit() => number(rest),
        Some(first) if first.is_alphabetic() => {
            let word = rest.split(|glyph| !continues_word(glyph)).next().unwrap_or(rest);
            (keyword(word).map_or(Kind::Word(word), Kind::Sign), word.len())
        }
        Some(first) => match (SIGNS.iter().find(|(spelling, _)| rest.starts_with(spelling)), quotation(rest)) {
            (Some((spelling, sign)), _) => (Kind::Sign(sign), spelling.len()),
            (None, Some((inside, length))) => (Kind::Quoted(inside.to_string()), length),
            (None, None) => (Kind::Sign(&rest[..first.len_utf8()]), first.len_utf8()),
        },
    };
    Token { kind, span: start..start + length }
}

fn number(text: &str) -> (Kind<'_>, usize) {
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let whole = digits(text);
    let length = match text[whole..].strip_prefix('.').map(digits) {
        Some(decimals) if decimals > 0 => whole + 1 + decimals,
        _ => whole,
    };
    (Kind::Number(&text[..length]), length)
}
