//! Cuts prose into numbers, words and punctuation.

use std::ops::Range;

use crate::input::names::undecorated;
use crate::input::number::{is_digits, looks_numeric};
use crate::input::shape::{group_end, quotation};

/// What a piece does in a sentence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// What is meant as a number or a codeword, well formed or not.
    Number,
    Word,
    /// `=` or an arrow.
    Sign,
    Colon,
    /// A comma, a semicolon, "and" or « et ».
    Separator,
    Open,
    Close,
    /// The end of a sentence, or the number of a question.
    Stop,
    /// A whole LaTeX table.
    Table,
}

/// A word, a number or a mark, with its place.
#[derive(Clone, Debug)]
pub struct Piece<'a> {
    pub role: Role,
    pub text: &'a str,
    pub span: Range<usize>,
}

impl Piece<'_> {
    /// Whether it is a word of the language, rather than a letter, a formula or a command.
    pub fn is_prose(&self) -> bool {
        self.role == Role::Word && self.text.chars().take_while(|glyph| glyph.is_alphabetic()).count() > 2
    }

    /// Whether it is named as symbols usually are: `a`, `x_1`, `"ab"`.
    pub fn is_short_name(&self) -> bool {
        let is_letter = self.text.starts_with(char::is_alphabetic)
            && self.text.chars().skip(1).all(|glyph| glyph.is_numeric() || "_{}".contains(glyph));
        self.role == Role::Word && (is_letter || quotation(self.text).is_some())
    }
}

/// The marks, each before any that it starts with. Those with no role only lay the text out.
const MARKS: [(&[&str], Option<Role>); 8] = [
    (&["\\mapsto", "\\rightarrow", "\\to ", "->", "=>", "=", "→", "↦"], Some(Role::Sign)),
    (&["\\left", "\\right", "\\qquad", "\\quad", "\\(", "\\)", "\\[", "\\]", "\\,", "\\;", "\\ ", "$", "~"], None),
    (&["...", "…"], Some(Role::Word)),
    (&[",", ";", "\\text{ et }", "\\text{ and }"], Some(Role::Separator)),
    (&[":"], Some(Role::Colon)),
    (&["\\{", "(", "[", "{"], Some(Role::Open)),
    (&["\\}", ")", "]", "}"], Some(Role::Close)),
    (&["\\item", ".", "?", "!"], Some(Role::Stop)),
];

/// The pieces of a text, in order.
pub fn of(text: &str) -> Vec<Piece<'_>> {
    let (mut pieces, mut at) = (Vec::<Piece>::new(), 0);
    while at < text.len() {
        let starts_line = at == 0 || text[..at].ends_with('\n');
        let label = question_number(&text[at..]).filter(|_| starts_line);
        let (role, length) = label.map_or_else(|| next(&text[at..]), |length| (Some(Role::Stop), length));
        let span = at..at + length;
        at = span.end;
        let Some(role) = role else { continue };
        match pieces.last_mut() {
            Some(last) if continues(last, &text[span.clone()]) => {
                last.span.end = span.end;
                last.text = &text[last.span.clone()];
            }
            _ => pieces.push(Piece { role, text: &text[span.clone()], span }),
        }
    }
    pieces
}

/// The length of the `3.`, `b)` or `(ii)` that starts a text, if a space follows it.
pub fn question_number(text: &str) -> Option<usize> {
    let start = text.trim_start_matches([' ', '\t']);
    let word = &start[..start.char_indices().take(8).find(|(_, glyph)| glyph.is_whitespace())?.0];
    let inside = word.strip_suffix([')', '.'])?;
    let inside = inside.strip_prefix('(').unwrap_or(inside);
    let digits = inside.strip_prefix('Q').unwrap_or(inside);
    let is_number = is_digits(digits) && digits.len() < 3 && !digits.starts_with('0');
    let is_letter = inside.len() == 1 && inside.starts_with(|letter: char| letter.is_ascii_lowercase());
    let is_roman = !inside.is_empty() && inside.chars().all(|letter| "ivx".contains(letter));
    (is_number || (word.ends_with(')') && (is_letter || is_roman))).then(|| text.len() - start.len() + word.len())
}

/// Whether some text belongs to the number before it, as in `25 %` and `1 / 2`.
fn continues(last: &Piece, next: &str) -> bool {
    const OPERATORS: [char; 5] = ['/', '^', '*', '×', '·'];
    last.role == Role::Number
        && (["%", "\\%"].contains(&next) || next.starts_with(OPERATORS) || last.text.ends_with(OPERATORS))
}

/// The role and the length of what starts `rest`, which is not empty.
fn next(rest: &str) -> (Option<Role>, usize) {
    if rest.starts_with(char::is_whitespace) {
        return (None, rest.chars().next().map_or(1, char::len_utf8));
    }
    if let Some(length) = table_length(rest) {
        return (Some(Role::Table), length);
    }
    if let Some((inside, length)) = quotation(rest) {
        return (Some(if is_digits(&inside) { Role::Number } else { Role::Word }), length);
    }
    if let Some(found) = mark(rest) {
        return found;
    }
    let word = &rest[..word_length(rest)];
    let role = match word {
        "and" | "et" => Role::Separator,
        _ if looks_numeric(undecorated(word)) => Role::Number,
        _ => Role::Word,
    };
    (Some(role), word.len())
}

fn mark(rest: &str) -> Option<(Option<Role>, usize)> {
    if rest.strip_prefix('.').is_some_and(|after| after.starts_with(|next: char| next.is_ascii_digit())) {
        return None;
    }
    MARKS.iter().find_map(|(marks, role)| Some((*role, marks.iter().find(|mark| rest.starts_with(**mark))?.len())))
}

fn table_length(rest: &str) -> Option<usize> {
    let (name, _) = rest.strip_prefix("\\begin{")?.split_once('}')?;
    let end = format!("\\end{{{name}}}");
    let is_table = ["matrix", "array", "tabular"].iter().any(|kind| name.contains(kind));
    Some(rest.find(&end).filter(|_| is_table)? + end.len())
}

/// A word takes in the brackets that it opens, and the commas and colons between its digits.
fn word_length(rest: &str) -> usize {
    let mut length = 0;
    while let Some(glyph) = rest[length..].chars().next() {
        let is_in_number = ",:".contains(glyph)
            && looks_numeric(&rest[..length])
            && rest[length + 1..].starts_with(|next: char| next.is_ascii_digit());
        match "([{".contains(glyph).then(|| group_end(rest, length)).flatten() {
            Some(end) => length = end,
            None if length > 0 && !is_in_number && (glyph.is_whitespace() || mark(&rest[length..]).is_some()) => break,
            None => length += glyph.len_utf8(),
        }
    }
    length
}
