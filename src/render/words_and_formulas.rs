//! Sorts a paragraph into words and formulas, for the formats that typeset them.

use crate::text::notation::{Math, Row, in_unicode};
use crate::text::{Piece, Span, Style, Text, Tone, plain};

/// A longer part of a formula is set as text, where it can be broken.
const LONGEST_TYPESET: usize = 80;

/// One part of a formula, outside any bracket.
pub struct TonedPart {
    pub math: Math,
    pub tone: Tone,
}

/// A stretch of a paragraph.
pub enum Run {
    /// Text, to be shown as it is.
    Words(Span),
    /// A formula, with no space at either end.
    Formula(Vec<TonedPart>),
}

/// The runs of a text. What `can_typeset` refuses leaves its formula, and is written as on a terminal.
pub fn runs(text: &Text, style: Style, can_typeset: fn(&Math) -> bool) -> Vec<Run> {
    let mut builder = RunBuilder { runs: Vec::new(), can_typeset };
    for piece in with_arithmetic(style.pieces(text).into_iter().map(|piece| piece.typeset(style)).collect()) {
        match piece {
            Piece::Words(span) | Piece::Number(span) => builder.words(span),
            Piece::Math(row, tone) => {
                for math in with_signs(row) {
                    builder.part(math, tone);
                }
            }
        }
    }
    builder.close_formula();
    if let Some(Run::Words(Span { text, tone: Tone::Name })) = builder.runs.first_mut() {
        *text = with_capital(text);
    }
    builder.runs
}

/// Signs such as ` + ` that only join numbers and formulas. A symbol is never one, as it has no spaces.
fn as_signs(text: &str) -> Option<Row> {
    let sign = |glyph| match glyph {
        ' ' => Some(Math::Space),
        '=' | '≈' | '≤' | '≥' | '<' | '>' | '≠' => Some(Math::Relation(glyph)),
        '+' | '−' | '×' => Some(Math::Sign(glyph)),
        _ => None,
    };
    let is_joining = text == "−" || (text.contains(' ') && !text.trim().is_empty() && !text.contains("  "));
    text.chars().map(sign).collect::<Option<Row>>().filter(|_| is_joining)
}

/// A formula in which the signs between the terms of an argument are signs, and not words.
pub fn with_signs(row: Row) -> Row {
    let parts = |math| match math {
        Math::Words(words) => as_signs(&words).unwrap_or_else(|| vec![Math::Words(words)]),
        Math::Group(inside) => vec![Math::Group(with_signs(inside))],
        Math::Toned(tone, inside) => vec![Math::Toned(tone, with_signs(inside))],
        Math::Brackets { open, inside, close } => vec![Math::Brackets { open, inside: with_signs(inside), close }],
        other => vec![other],
    };
    row.into_iter().flat_map(parts).collect()
}

/// A piece that is a plain number, as a formula.
fn as_number(piece: &Piece) -> Option<Piece> {
    let span = match piece {
        Piece::Number(span) => span,
        Piece::Words(span) if span.tone != Tone::Word && span.text.bytes().all(|byte| byte.is_ascii_digit()) => span,
        _ => return None,
    };
    let size = span.text.trim_start_matches('−');
    let sign = (size != span.text).then_some(Math::Sign('−'));
    let is_plain = size.chars().all(|glyph| glyph.is_ascii_digit() || ".,".contains(glyph));
    is_plain.then(|| Piece::Math(sign.into_iter().chain([Math::Number(size.into())]).collect(), span.tone))
}

/// Whether the first of some parts that is not a space needs something beside it.
fn is_operator<'a>(mut parts: impl Iterator<Item = &'a Math>) -> bool {
    matches!(parts.find(|part| **part != Math::Space), Some(Math::Relation(_) | Math::Sign('+' | '−' | '×' | '·')))
}

/// Sums and chains come as a list of terms with signs between. This makes formulas of both.
fn with_arithmetic(mut pieces: Vec<Piece>) -> Vec<Piece> {
    let is_term = |piece: Option<&Piece>| matches!(piece, Some(Piece::Math(..))) || piece.and_then(as_number).is_some();
    for index in 0..pieces.len() {
        let Piece::Words(span) = &pieces[index] else { continue };
        if let Some(signs) = as_signs(&span.text).filter(|_| is_term(pieces.get(index + 1))) {
            pieces[index] = Piece::Math(signs, span.tone);
        }
    }
    let is_gap = |piece: &&Piece| matches!(piece, Piece::Words(span) if span.text == " ");
    for index in 0..pieces.len() {
        let Some(number) = as_number(&pieces[index]) else { continue };
        let follows = matches!(pieces[..index].last(), Some(Piece::Math(row, _)) if is_operator(row.iter().rev()));
        let next = pieces[index + 1..].iter().find(|piece| !is_gap(piece));
        if follows || matches!(next, Some(Piece::Math(row, _)) if is_operator(row.iter())) {
            pieces[index] = number;
        }
    }
    pieces
}

struct RunBuilder {
    runs: Vec<Run>,
    can_typeset: fn(&Math) -> bool,
}

impl RunBuilder {
    fn words(&mut self, span: Span) {
        self.close_formula();
        match self.runs.last_mut() {
            Some(Run::Words(last)) if last.tone == span.tone => last.text += &span.text,
            _ => self.runs.push(Run::Words(span)),
        }
    }

    /// A space at the end of a formula belongs to the text, since typesetting would drop it.
    fn close_formula(&mut self) {
        let Some(Run::Formula(terms)) = self.runs.last_mut() else { return };
        let end = terms.iter().rposition(|term| term.math != Math::Space).map_or(0, |last| last + 1);
        let spaces = terms.split_off(end);
        self.runs.extend(spaces.first().map(|first| Run::Words(Span::new(" ".repeat(spaces.len()), first.tone))));
    }

    fn part(&mut self, math: Math, tone: Tone) {
        let on_one_line = plain(&in_unicode(std::slice::from_ref(&math), tone));
        let fits = on_one_line.chars().count() <= LONGEST_TYPESET && (self.can_typeset)(&math);
        let previous = if let Some(Run::Formula(terms)) = self.runs.last() { terms.last() } else { None };
        match math {
            Math::Group(_) if previous.is_some_and(|previous| previous.math.is_function()) => {
                let is_tight = math.is_tight();
                let argument =
                    if is_tight { math } else { Math::Brackets { open: '(', inside: vec![math], close: ')' } };
                if fits { self.term(argument, tone) } else { self.as_words(&argument, tone) }
            }
            Math::Group(inside) => {
                for math in inside {
                    self.part(math, tone);
                }
            }
            Math::Toned(inner, inside) => {
                for math in inside {
                    self.part(math, inner);
                }
            }
            Math::Space if previous.is_none() => self.as_words(&math, tone),
            Math::Words(_) | Math::Sign('%' | '✓' | '✗') => self.as_words(&math, tone),
            _ if fits => self.term(math, tone),
            _ => self.as_words(&math, tone),
        }
    }

    fn as_words(&mut self, math: &Math, tone: Tone) {
        for span in in_unicode(std::slice::from_ref(math), tone) {
            self.words(span);
        }
    }

    fn term(&mut self, math: Math, tone: Tone) {
        // The sides of an equation come one by one, and make one formula.
        let is_next_side = matches!(math, Math::Relation(_))
            && matches!(&self.runs[..], [.., Run::Formula(_), Run::Words(gap)] if gap.text == " ");
        if is_next_side {
            self.runs.pop();
            self.term(Math::Space, tone);
        }
        match self.runs.last_mut() {
            Some(Run::Formula(terms)) => terms.push(TonedPart { math, tone }),
            _ => self.runs.push(Run::Formula(vec![TonedPart { math, tone }])),
        }
    }
}

/// Words with a capital, for the name of a result that opens a line. A lone letter is a variable, and stays.
fn with_capital(words: &str) -> String {
    let mut letters = words.chars();
    match letters.next() {
        Some(first) if letters.as_str().starts_with(char::is_alphabetic) => {
            first.to_uppercase().chain(letters).collect()
        }
        _ => words.into(),
    }
}
