//! About how much room text and formulas take, in ems, so that lines are broken before TeX sees them.

use unicode_width::UnicodeWidthStr;

use crate::text::notation::{Math, unbracketed};
use crate::text::{Piece, Style, Text};

/// The width of a line of the page.
pub const LINE: f64 = 43.0;
/// An index or an exponent, against ordinary letters.
const SCRIPT: f64 = 0.72;

fn of_words(words: &str) -> f64 {
    let wide = words.chars().filter(|glyph| glyph.is_uppercase() || "mw%".contains(*glyph)).count();
    words.width() as f64 * 0.53 + wide as f64 * 0.27
}

/// The width of a part of a displayed formula.
pub fn of_part(part: &Math) -> f64 {
    match part {
        Math::Variable(letter) | Math::Barred(letter) if letter.is_uppercase() => 0.85,
        Math::Variable(_) | Math::Barred(_) => 0.55,
        Math::Number(digits) => digits.chars().map(|digit| if digit.is_ascii_digit() { 0.5 } else { 0.28 }).sum(),
        Math::Function(name) => name.len() as f64 * 0.5,
        Math::Words(words) => of_words(words),
        Math::Relation(_) => 1.35,
        Math::Sign('+' | '−' | '±' | '×') => 1.25,
        Math::Sign(_) => 0.75,
        Math::Sum(_) => 1.7,
        Math::Space | Math::Hole(_) => 0.0,
        Math::Index(base, script) | Math::Power(base, script) => of_part(base) + SCRIPT * of_row(script),
        Math::Fraction(top, bottom) => of_row(unbracketed(top)).max(of_row(unbracketed(bottom))) + 0.3,
        Math::Root(inside) => of_part(inside) + 1.0,
        Math::Brackets { inside, .. } if inside.iter().any(Math::is_tall) => of_row(inside) + 1.7,
        Math::Brackets { inside, .. } => of_row(inside) + 0.9,
        Math::Group(inside) => of_row(inside),
        Math::Toned(_, inside) => 1.15 * of_row(inside),
    }
}

/// The width of a displayed formula.
pub fn of_row(row: &[Math]) -> f64 {
    row.iter().map(of_part).sum()
}

/// The width of a text on one line.
pub fn of_text(text: &Text, style: Style) -> f64 {
    let width = |piece: Piece| match piece.typeset(style) {
        Piece::Words(span) | Piece::Number(span) => of_words(&span.text),
        Piece::Math(row, _) => of_row(&row),
    };
    style.pieces(text).into_iter().map(width).sum()
}
