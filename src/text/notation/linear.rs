//! A formula on one line, in Unicode or in ASCII.

use std::borrow::Cow;

use super::{Math, unbracketed};
use crate::text::glyphs::{self, LOWERED, RAISED};
use crate::text::{Span, Tone, plain};

/// The characters of a formula whose holes are filled.
pub fn in_unicode(row: &[Math], tone: Tone) -> Vec<Span> {
    let mut writer = LinearWriter { spans: Vec::new(), tone, ascii: false, after_name: false };
    writer.row(row);
    writer.spans
}

/// The same for a terminal that has only ASCII.
pub fn in_ascii(row: &[Math], tone: Tone) -> Vec<Span> {
    let mut writer = LinearWriter { spans: Vec::new(), tone, ascii: true, after_name: false };
    writer.row(row);
    writer.spans
}

/// Whether `^` or `_` can take a row without brackets: one atom, with or without a minus sign.
fn is_single(row: &[Math]) -> bool {
    match row {
        [Math::Group(inside) | Math::Toned(_, inside)] => is_single(inside),
        [Math::Sign('−'), rest @ ..] => is_single(rest),
        [only] => !matches!(only, Math::Fraction(..) | Math::Power(..)),
        _ => false,
    }
}

struct LinearWriter {
    spans: Vec<Span>,
    tone: Tone,
    ascii: bool,
    /// Whether a letter or a digit would run into what was last written, as in `log23`.
    after_name: bool,
}

impl LinearWriter {
    fn push(&mut self, text: &str) {
        let mut text: Cow<str> = if self.ascii { glyphs::to_ascii(text).into() } else { text.into() };
        if text.is_empty() {
            return;
        }
        if std::mem::take(&mut self.after_name) && text.starts_with(|glyph: char| glyph.is_ascii_alphanumeric()) {
            text.to_mut().insert(0, ' ');
        }
        match self.spans.last_mut() {
            Some(last) if last.tone == self.tone => last.text += &text,
            _ => self.spans.push(Span::new(text, self.tone)),
        }
    }

    /// One character. Where ASCII spells it as a word, that word is kept apart from its neighbours.
    fn glyph(&mut self, glyph: char) {
        let is_word = |spellings: glyphs::Spellings| spellings.ascii.starts_with(char::is_alphabetic);
        let is_spelt = self.ascii && glyphs::spellings(glyph).is_some_and(is_word);
        self.after_name |= is_spelt && self.spans.last().is_some_and(|last| last.text.ends_with(char::is_alphanumeric));
        self.push(&glyphs::visible(glyph.encode_utf8(&mut [0; 4])));
        self.after_name = is_spelt && !"⌈⌊".contains(glyph);
    }

    fn row(&mut self, row: &[Math]) {
        for (index, part) in row.iter().enumerate() {
            let is_argument = matches!(part, Math::Group(_)) && row[..index].last().is_some_and(Math::is_function);
            if is_argument { self.operand(part) } else { self.part(part) }
        }
    }

    fn part(&mut self, part: &Math) {
        match part {
            Math::Variable(glyph) | Math::Relation(glyph) | Math::Sign(glyph) | Math::Sum(glyph) => self.glyph(*glyph),
            Math::Number(text) | Math::Words(text) => self.push(text),
            Math::Function(name) => self.push(name),
            Math::Space => self.push(" "),
            Math::Barred(letter) => {
                self.glyph(*letter);
                self.push(if self.ascii { "bar" } else { "\u{304}" });
            }
            Math::Index(base, index) => {
                self.operand(base);
                self.script('_', LOWERED, index);
            }
            Math::Power(base, exponent) => {
                self.operand(base);
                self.script('^', RAISED, exponent);
            }
            Math::Fraction(numerator, denominator) => {
                for factor in numerator.iter() {
                    self.operand(factor);
                }
                self.push("/");
                for factor in denominator.iter() {
                    self.operand(factor);
                }
            }
            Math::Root(inside) if self.ascii => {
                self.glyph('√');
                self.enclosed('(', unbracketed(std::slice::from_ref(inside)), ')');
            }
            Math::Root(inside) => {
                self.glyph('√');
                self.operand(inside);
            }
            Math::Brackets { open, inside, close } => self.enclosed(*open, inside, *close),
            Math::Hole(_) => {}
            Math::Group(inside) => self.row(inside),
            Math::Toned(tone, inside) => {
                let outer = std::mem::replace(&mut self.tone, *tone);
                self.row(inside);
                self.tone = outer;
            }
        }
    }

    fn enclosed(&mut self, open: char, inside: &[Math], close: char) {
        self.glyph(open);
        self.row(inside);
        self.glyph(close);
    }

    fn operand(&mut self, part: &Math) {
        if part.is_tight() { self.part(part) } else { self.enclosed('(', std::slice::from_ref(part), ')') }
    }

    /// An index or an exponent: in small characters if `set` has them all, and otherwise after `mark`.
    fn script(&mut self, mark: char, set: &str, row: &[Math]) {
        let level = plain(&in_unicode(row, self.tone));
        self.after_name = false;
        if let Some(small) = glyphs::shifted(&level, set).filter(|_| !self.ascii) {
            return self.push(&small);
        }
        let is_numbered = mark == '_' && level.chars().all(|glyph| glyph.is_ascii_digit());
        if !is_numbered {
            self.glyph(mark);
        }
        if is_numbered || is_single(row) {
            self.row(row)
        } else {
            self.enclosed('(', row, ')')
        }
        self.after_name = true;
    }
}
