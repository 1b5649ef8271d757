//! One name or value with its place in the text, and what a value looks like.

use std::borrow::Cow;
use std::ops::Range;

use crate::input::names::undecorated;
use crate::input::number::{is_digits, looks_numeric};
use crate::input::quotes::quoted_field;

/// A name or a value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cell<'a> {
    /// Its text, without quotes.
    pub text: Cow<'a, str>,
    /// Whether it was in quotes.
    pub quoted: bool,
    /// Its place in the typed text.
    pub span: Range<usize>,
}

/// The cells of one line.
pub type Row<'a> = Vec<Cell<'a>>;

impl<'a> Cell<'a> {
    /// Some bytes of `text`, as they are.
    pub fn slice(text: &'a str, span: Range<usize>) -> Self {
        Cell { text: Cow::Borrowed(&text[span.clone()]), quoted: false, span }
    }

    /// A cell that was left out at `place`.
    pub fn empty(place: usize) -> Self {
        Cell { text: Cow::Borrowed(""), quoted: false, span: place..place }
    }

    /// The field between two delimiters, without its padding, quotes or dollar signs.
    pub(super) fn field(text: &'a str, span: Range<usize>) -> Self {
        let padded = &text[span.clone()];
        let start = span.end - padded.trim_start().len();
        let content = padded.trim();
        let span = start..start + content.len();
        if let Some((inside, _)) = quoted_field(content).filter(|(_, length)| *length == content.len()) {
            return Cell { text: inside.into(), quoted: true, span };
        }
        let bare = undecorated(content);
        let between = |open, close| bare.strip_prefix(open)?.strip_suffix(close);
        let bare = between("$", "$").or_else(|| between("\\(", "\\)")).map_or(bare, str::trim);
        let bare = bare.strip_suffix(':').filter(|name| name.ends_with(char::is_alphanumeric)).unwrap_or(bare);
        Cell { text: bare.into(), quoted: false, span }
    }

    /// Whether nothing is written in it.
    pub fn is_blank(&self) -> bool {
        self.text.is_empty() || (!self.quoted && self.text.trim().is_empty())
    }

    /// Whether it is a whole number, with or without a sign.
    pub fn is_integer(&self) -> bool {
        is_digits(self.text.strip_prefix(['-', '−', '+']).unwrap_or(&self.text))
    }

    /// How many letters it has.
    pub fn letters(&self) -> usize {
        self.text.chars().filter(|glyph| glyph.is_alphabetic()).count()
    }

    /// Appends the next cell, with `glue` between them.
    pub fn absorb(&mut self, glue: &str, next: &Cell) {
        self.text.to_mut().extend([glue, &next.text]);
        self.span.end = next.span.end;
    }

    /// The cells that are not blank, as one with spaces between them.
    pub fn joined<'b>(cells: impl IntoIterator<Item = &'b Cell<'a>>) -> Cell<'a>
    where
        'a: 'b,
    {
        let mut filled = cells.into_iter().filter(|cell| !cell.is_blank());
        let mut whole = filled.next().cloned().unwrap_or(Cell::empty(0));
        for cell in filled {
            whole.absorb(" ", cell);
        }
        whole
    }
}

/// What the values of a list are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Values {
    /// Numbers, in which a comma may be a decimal mark.
    Numbers,
    /// Whole numbers, such as lengths.
    Wholes,
    /// Words of digits in this radix.
    Words(u32),
}

impl Values {
    /// Whether some cell of a row is meant as a value.
    pub fn occur_in(self, row: &[Cell]) -> bool {
        row.iter().any(|cell| self.claims(cell))
    }

    /// Whether a cell is meant as a value, well formed or not.
    pub fn claims(self, cell: &Cell) -> bool {
        match self {
            Values::Numbers | Values::Wholes => looks_numeric(&cell.text) || cell.text == "?",
            Values::Words(_) => looks_numeric(&cell.text) || self.fits(cell),
        }
    }

    /// Whether a cell has the form of a value.
    pub fn fits(self, cell: &Cell) -> bool {
        let text = undecorated(&cell.text);
        match self {
            Values::Numbers => self.claims(cell),
            Values::Wholes => is_digits(without_unit(text)),
            Values::Words(radix) => !cell.is_blank() && text.chars().all(|digit| digit.is_digit(radix) || digit == ' '),
        }
    }

    /// Takes off the unit of a whole number: `3 bits` is 3.
    pub fn bare<'a>(self, cell: &Cell<'a>) -> Cell<'a> {
        match without_unit(&cell.text) {
            number if self == Values::Wholes && number.len() < cell.text.len() => {
                Cell { text: number.to_string().into(), ..cell.clone() }
            }
            _ => cell.clone(),
        }
    }
}

/// Whether a word after a value is its unit.
pub(super) fn is_unit(word: &str) -> bool {
    const UNITS: [&str; 9] = ["bit", "digit", "chiffre", "sh", "shannon", "nat", "trit", "symbol", "symbole"];
    let singular = word.trim_end_matches(['.', 's']);
    UNITS.iter().any(|unit| singular.eq_ignore_ascii_case(unit))
}

fn without_unit(text: &str) -> &str {
    let number = text.trim_end_matches(|glyph: char| glyph.is_alphabetic() || glyph == '.');
    if is_unit(&text[number.len()..]) { number.trim_end() } else { text }
}
