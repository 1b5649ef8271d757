//! Cuts running text into words and bracketed groups, each with the separator before it.

use std::ops::Range;

use super::markup::{is_decoration, marker_length};
use super::{Cell, MOST_CELLS};
use crate::input::number::looks_numeric;
use crate::input::quotes::{group_end, quotation};
use crate::input::{Error, Result};
use crate::limits::Limit;
use crate::text::msg;

/// The strongest separator between two tokens, from the weakest up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    None,
    /// A non-breaking or thin space.
    Thin,
    Space,
    /// A comma with no space around it.
    TightComma,
    Comma,
    /// A tab, `;`, `|` or `&`.
    Break,
    Colon,
    /// `=` or an arrow.
    Equals,
    Line,
}

impl Gap {
    pub fn is_blank(self) -> bool {
        self <= Gap::Space
    }

    pub fn is_comma(self) -> bool {
        matches!(self, Gap::TightComma | Gap::Comma)
    }

    /// Whether it gives a value to the name before it.
    pub fn is_sign(self) -> bool {
        matches!(self, Gap::Colon | Gap::Equals)
    }

    fn with(self, other: Gap) -> Gap {
        let spaced_comma = self.max(other) == Gap::TightComma && self.min(other) != Gap::None;
        if spaced_comma { Gap::Comma } else { self.max(other) }
    }
}

/// A word, or a group in brackets.
#[derive(Clone, Debug)]
pub struct Token<'a> {
    pub cell: Cell<'a>,
    pub before: Gap,
    /// What the brackets hold, if it is a group.
    pub inside: Option<Vec<Token<'a>>>,
}

/// The lines of some tokens.
pub fn lines<'a, 'b>(tokens: &'b [Token<'a>]) -> impl Iterator<Item = &'b [Token<'a>]> {
    tokens.chunk_by(|_, token| token.before != Gap::Line)
}

/// The cells of some tokens.
pub fn cells<'a>(tokens: &[Token<'a>]) -> Vec<Cell<'a>> {
    tokens.iter().map(|token| token.cell.clone()).collect()
}

#[derive(Clone, Copy)]
enum Mark {
    Gap(Gap),
    Open,
    Close,
}

const LATEX_SIGNS: &[&str] = &["\\mapsto", "\\longmapsto", "\\rightarrow", "\\longrightarrow", "\\to", "\\approx"];
const LATEX_SPACES: &[&str] = &[
    "\\hline",
    "\\toprule",
    "\\midrule",
    "\\bottomrule",
    "\\centering",
    "\\left",
    "\\right",
    "\\qquad",
    "\\quad",
    "\\;",
    "\\(",
    "\\)",
    "\\[",
    "\\]",
];
/// Functions whose argument is the list itself, with or without a module in front.
const CONSTRUCTORS: &[&str] =
    &["array", "asarray", "matrix", "Matrix", "tensor", "list", "tuple", "dict", "Counter", "OrderedDict", "Series"];

struct Scanner<'a> {
    /// The typed text, up to where scanning stops.
    text: &'a str,
    at: usize,
    count: usize,
    /// Paired dollar signs are LaTeX; a lone one is a symbol.
    dollars: bool,
    /// Beside `=` signs, `|` and `&` inside a word belong to a name.
    has_equals: bool,
}

/// The tokens in some bytes of `text`.
pub fn scan(text: &str, span: Range<usize>) -> Result<Vec<Token<'_>>> {
    let dollars = text.matches('$').count().is_multiple_of(2);
    Scanner { text: &text[..span.end], at: span.start, count: 0, dollars, has_equals: text.contains('=') }.level(0)
}

impl<'a> Scanner<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    /// The tokens up to the bracket that closes this level, or to the end.
    fn level(&mut self, depth: usize) -> Result<Vec<Token<'a>>> {
        Limit::Nesting.check(depth)?;
        let mut tokens: Vec<Token> = Vec::new();
        let mut gap = Gap::None;
        // An `=` that still waits for its value.
        let mut waiting: Option<Range<usize>> = None;
        while self.skip_decorations() {
            let start = self.at;
            let mut token = match self.mark(self.rest()) {
                _ if self.is_lone_sign(gap, &tokens) => self.sign_as_symbol(),
                Some((Mark::Gap(next), length)) => {
                    self.at += length;
                    if next.is_sign() && (tokens.is_empty() || gap == Gap::Line) {
                        return Err(Error::at(start..self.at, msg::sign_without_symbol()));
                    }
                    if next.is_sign() {
                        waiting = Some(start..self.at);
                    } else if next == Gap::Line && gap == Gap::Colon {
                        waiting = None;
                    }
                    gap = gap.with(next);
                    continue;
                }
                Some((Mark::Close, length)) => {
                    self.at += length;
                    if depth > 0 {
                        break;
                    }
                    gap = gap.with(Gap::Space);
                    continue;
                }
                Some((Mark::Open, length)) => self.group(length, depth)?,
                None => self.word(depth)?,
            };
            self.count += 1;
            if self.count > MOST_CELLS {
                return Err(Limit::Symbols.into());
            }
            if token.inside.as_ref().is_some_and(Vec::is_empty) {
                continue;
            }
            if gap == Gap::Line && waiting.is_some() {
                // Only the name of the whole list may stand alone on its line.
                if token.inside.is_none() && !(tokens.len() == 1 && looks_numeric(&token.cell.text)) {
                    break;
                }
                gap = Gap::Equals;
            }
            token.before = if tokens.is_empty() { Gap::None } else { gap };
            tokens.push(token);
            (gap, waiting) = (Gap::None, None);
        }
        waiting.map_or(Ok(tokens), |span| Err(Error::at(span, msg::sign_without_value())))
    }

    /// Takes the next sign as if it were in quotes.
    fn sign_as_symbol(&mut self) -> Token<'a> {
        let sign = Cell::slice(self.text, self.at..self.at + 1);
        self.at += 1;
        Token { cell: Cell { quoted: true, ..sign }, before: Gap::None, inside: None }
    }

    fn group(&mut self, opening: usize, depth: usize) -> Result<Token<'a>> {
        let start = self.at;
        self.at += opening;
        let inside = self.level(depth + 1)?;
        Ok(Token { cell: Cell::slice(self.text, start..self.at), before: Gap::None, inside: Some(inside) })
    }

    fn word(&mut self, depth: usize) -> Result<Token<'a>> {
        let (start, rest) = (self.at, self.rest());
        if let Some((content, length)) = quotation(rest) {
            self.at += length;
            let cell = Cell { text: content.into(), quoted: true, span: start..self.at };
            return Ok(Token { cell, before: Gap::None, inside: None });
        }
        let mut length = rest.bytes().take_while(u8::is_ascii_alphanumeric).count();
        while let Some(next) = rest[length..].chars().next() {
            let (word, after) = rest.split_at(length);
            if next.is_ascii_alphanumeric() || (self.has_equals && length > 0 && "|&".contains(next)) {
                length += 1;
            } else if next == '(' && is_constructor(word, after) {
                return self.group(length + 1, depth);
            } else if next == '[' && !word.ends_with(char::is_alphabetic) && length > 0 {
                break;
            } else if matches!(next, '(' | '{' | '[') {
                let unclosed = || Error::at(start + length..start + length + 1, msg::unclosed_bracket());
                length = group_end(rest, length).ok_or_else(unclosed)?;
            } else if length > 0 && self.mark(after).is_some() {
                break;
            } else {
                length += next.len_utf8();
            }
        }
        self.at += length;
        Ok(Token { cell: Cell::slice(self.text, start..self.at), before: Gap::None, inside: None })
    }

    /// The separator or bracket that `rest` starts with, and its length.
    fn mark(&self, rest: &str) -> Option<(Mark, usize)> {
        let first = rest.chars().next()?;
        let gap = match first {
            '(' | '{' if is_formula(rest) => return None,
            '(' | '{' | '[' => return Some((Mark::Open, 1)),
            ')' | '}' | ']' => return Some((Mark::Close, 1)),
            '\\' => return self.latex_mark(rest),
            '-' | '=' if rest[1..].starts_with('>') => return Some((Mark::Gap(Gap::Equals), 2)),
            '=' | '→' | '↦' | '⇒' | '⟶' | '≈' => Gap::Equals,
            ':' => Gap::Colon,
            '\n' | '\r' | '\u{2028}' => Gap::Line,
            '\t' | ';' | '|' | '&' => Gap::Break,
            ',' => Gap::TightComma,
            '\u{a0}' | '\u{202f}' | '\u{2009}' | '\u{2007}' | '\u{200b}' | '\u{feff}' | '\u{2060}' => Gap::Thin,
            '$' if self.dollars => Gap::Space,
            _ if first.is_whitespace() => Gap::Space,
            _ => return None,
        };
        Some((Mark::Gap(gap), first.len_utf8()))
    }

    fn latex_mark(&self, rest: &str) -> Option<(Mark, usize)> {
        let name = rest[1..].bytes().take_while(u8::is_ascii_alphabetic).count();
        let command = rest.get(..1 + name.max(1))?;
        let mark = match command {
            "\\\\" => Mark::Gap(Gap::Line),
            "\\{" => Mark::Open,
            "\\}" => Mark::Close,
            "\\," => Mark::Gap(Gap::Thin),
            // In "X \ Y" the stroke is the corner of a table.
            "\\ " if !rest[2..].starts_with(['X', 'Y', 'x', 'y']) || self.has_equals => Mark::Gap(Gap::Space),
            _ if LATEX_SIGNS.contains(&command) => Mark::Gap(Gap::Equals),
            _ if LATEX_SPACES.contains(&command) => Mark::Gap(Gap::Space),
            _ => return None,
        };
        Some((mark, command.len()))
    }

    fn at_line_start(&self) -> bool {
        self.at == 0 || self.text[..self.at].ends_with('\n')
    }

    /// Whether the next character is punctuation that is being given a value: `(=3`, or `, 3` on its own line.
    fn is_lone_sign(&self, gap: Gap, tokens: &[Token]) -> bool {
        let Some(after) = self.rest().strip_prefix(['|', '&', '(', ')', '[', ']', '{', '}', '\'', '$', ',', ';', ':'])
        else {
            return false;
        };
        if self.rest().starts_with('\'') && quotation(self.rest()).is_some_and(|(inside, _)| inside.len() == 1) {
            return false;
        }
        if self.at_line_start() {
            let line = after.split('\n').next().unwrap_or_default().trim();
            let among_names = tokens.first().is_none_or(|first| !looks_numeric(&first.cell.text));
            let is_counted = among_names && after.starts_with(' ') && looks_numeric(line) && !line.contains(' ');
            return line.starts_with(['=', ':']) || (is_counted && self.rest().starts_with([',', ';', ':']));
        }
        let after_value = gap == Gap::Space && tokens.last().is_some_and(|last| last.before.is_sign());
        after.starts_with('=') && (gap == Gap::Line || gap.is_comma() || after_value)
    }

    /// Passes over rules, comments, bullets and LaTeX environment markers, and says whether any text is left.
    fn skip_decorations(&mut self) -> bool {
        loop {
            let rest = self.rest();
            let length = if rest.starts_with("\\begin{") || rest.starts_with("\\end{") {
                marker_length(rest)
            } else if self.at_line_start() {
                let line = rest.split('\n').next().unwrap_or_default();
                if is_decoration(line) { line.len() } else { bullet_length(line) }
            } else {
                0
            };
            if length == 0 {
                return !rest.is_empty();
            }
            self.at += length;
        }
    }
}

fn bullet_length(line: &str) -> usize {
    let item = ["- ", "* ", "• "].iter().find_map(|bullet| line.strip_prefix(bullet));
    let is_item = |item: &&str| item.starts_with(|first: char| first.is_alphabetic() || "$*`\"'“«␣".contains(first));
    item.filter(is_item).map_or(0, |item| line.len() - item.len())
}

/// Whether `word`, before the bracket that starts `after`, only builds a list: `np.array(`, or R's `c(1, 2)`.
fn is_constructor(word: &str, after: &str) -> bool {
    let is_vector = || group_end(after, 0).is_some_and(|end| after[..end].split(',').count() > 1 && end > 5);
    CONSTRUCTORS.contains(&word.rsplit('.').next().unwrap_or(word)) || (word == "c" && is_vector())
}

/// Whether the bracket that starts `rest` belongs to one value, as in `(1/2)^2`, and not to a list.
fn is_formula(rest: &str) -> bool {
    let end = (0..=rest.len().min(2 * Limit::Digits.max())).rfind(|&end| rest.is_char_boundary(end)).unwrap_or(0);
    let Some(length) = group_end(&rest[..end], 0) else { return false };
    let separates = |glyph: char| glyph.is_whitespace() || ",;=:\"".contains(glyph);
    rest[length..].starts_with(['^', '/', '*', '²', '³', '×', '·'])
        && !rest[..length].replace(" - ", "-").replace(" + ", "+").contains(separates)
}
