//! Sorts a paragraph into words and formulas, for the formats that leave line breaks to their reader.

use crate::problem::view::Block;
use crate::text::notation::{Math, linear};
use crate::text::{Piece, Span, Style, Text, Tone, plain};

/// A longer part of a formula is set as text, where it can be broken.
const LONGEST_TYPESET: usize = 80;

/// One part of a formula, outside any bracket.
pub struct Term {
    /// The part.
    pub math: Math,
    /// Its emphasis.
    pub tone: Tone,
}

/// A stretch of a paragraph.
pub enum Run {
    /// Text, to be shown as it is.
    Words(Span),
    /// A formula, with no space at either end.
    Formula(Vec<Term>),
}

/// The runs of a text. What `can_typeset` refuses leaves its formula, and is written as on a terminal.
pub fn runs(text: &Text, style: Style, can_typeset: fn(&Math) -> bool) -> Vec<Run> {
    let mut sorter = Sorter { runs: Vec::new(), can_typeset };
    for piece in style.pieces(text) {
        match piece.typeset(style) {
            Piece::Words(span) | Piece::Number(span) => sorter.words(span),
            Piece::Math(row, tone) => row.into_iter().for_each(|math| sorter.part(math, tone)),
        }
    }
    sorter.close_formula();
    sorter.runs
}

struct Sorter {
    runs: Vec<Run>,
    can_typeset: fn(&Math) -> bool,
}

impl Sorter {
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
        let on_one_line = plain(&linear(std::slice::from_ref(&math), tone, false));
        let fits = on_one_line.chars().count() <= LONGEST_TYPESET && (self.can_typeset)(&math);
        let previous = if let Some(Run::Formula(terms)) = self.runs.last() { terms.last() } else { None };
        match math {
            Math::Group(_) if previous.is_some_and(|previous| previous.math.is_function()) => {
                let is_tight = math.is_tight();
                let argument =
                    if is_tight { math } else { Math::Brackets { open: '(', inside: vec![math], close: ')' } };
                if fits { self.term(argument, tone) } else { self.as_words(&argument, tone) }
            }
            Math::Group(inside) => inside.into_iter().for_each(|math| self.part(math, tone)),
            Math::Toned(inner, inside) => inside.into_iter().for_each(|math| self.part(math, inner)),
            Math::Space if previous.is_none() => self.as_words(&math, tone),
            Math::Words(_) | Math::Sign('%' | '✓' | '✗') => self.as_words(&math, tone),
            _ if fits => self.term(math, tone),
            _ => self.as_words(&math, tone),
        }
    }

    fn as_words(&mut self, math: &Math, tone: Tone) {
        linear(std::slice::from_ref(math), tone, false).into_iter().for_each(|span| self.words(span));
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
            Some(Run::Formula(terms)) => terms.push(Term { math, tone }),
            _ => self.runs.push(Run::Formula(vec![Term { math, tone }])),
        }
    }
}

/// The number and the sentence of a step, if a block is one.
pub fn as_step<'a>(block: &'a Block) -> Option<(usize, &'a Text)> {
    let Block::Line(Text::Formula(template, arguments)) = block else { return None };
    match &arguments[..] {
        [Text::Literal(number), sentence] if template.source() == "{}. {}" => Some((number.parse().ok()?, sentence)),
        _ => None,
    }
}

/// The name of a result, if a block is one: it stands before the equations that work it out.
pub fn as_result_name<'a>(block: &'a Block, next: Option<&Block>) -> Option<&'a Text> {
    match (block, next) {
        (Block::Line(Text::Toned(Tone::Word, name)), Some(Block::Equation(_))) => Some(name),
        _ => None,
    }
}
