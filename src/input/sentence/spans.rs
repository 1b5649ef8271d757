//! The spans of a statement that have the form of data. Each is as long as it can be, so none is part of a list.

use std::ops::Range;

use itertools::Itertools;

use super::pieces::{Piece, Role, question_number};
use crate::input::names::{symbol, typeable};
use crate::input::number::is_digits;
use crate::input::shape::quotation;

/// How a span gives its values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// `0.5, 0.3 and 0.2`
    Bare,
    /// `P(a) = 0.5, P(b) = P(c) = 0.25`
    Signed,
    /// `a is coded by 0, b by 10 and c by 11`
    Worded,
    /// `2 red, 1 green and 1 blue`
    Counted,
    /// Whole lines, nested brackets or LaTeX.
    Table,
}

/// Some pieces that may be the data.
#[derive(Clone, Debug)]
pub struct Span {
    pub form: Form,
    /// Which pieces.
    pub pieces: Range<usize>,
    /// Their place in the text.
    pub bytes: Range<usize>,
    /// What they say, written for the strict readers.
    pub data: String,
}

/// A text and its pieces.
pub struct Statement<'a> {
    pub text: &'a str,
    pub pieces: Vec<Piece<'a>>,
}

impl Statement<'_> {
    /// Whether there is a piece at `index`, with this role.
    pub fn is(&self, index: usize, role: Role) -> bool {
        self.pieces.get(index).is_some_and(|piece| piece.role == role)
    }

    /// The first piece from `index` on that is no separator.
    pub fn after_separators(&self, index: usize) -> usize {
        index + (index..).take_while(|&next| self.is(next, Role::Separator)).count()
    }

    /// Every span, in the order of the text.
    pub fn spans(&self, of_matrix: bool) -> Vec<Span> {
        let mut spans = self.runs(Form::Signed, |at| self.signed(at));
        if of_matrix {
            spans.extend(self.bracketed());
        } else {
            spans.extend(self.worded());
        }
        let latex = self.pieces.iter().positions(|piece| piece.role == Role::Table);
        spans.extend(latex.map(|index| self.span(Form::Table, index..index + 1)));
        let is_free = |span: &Span, taken: &[Span]| !taken.iter().any(|other| overlap(other, span));
        for more in [self.counted(), self.runs(Form::Bare, |at| self.is(at, Role::Number).then_some(at + 1))] {
            spans.extend(more.into_iter().filter(|span| is_free(span, &spans)).collect_vec());
        }
        for table in self.tables() {
            let is_inside =
                |span: &Span| table.pieces.start <= span.pieces.start && span.pieces.end <= table.pieces.end;
            if spans.iter().all(|span| !overlap(span, &table) || (is_inside(span) && span.form != Form::Signed)) {
                spans.retain(|span| !is_inside(span));
                spans.push(table);
            }
        }
        spans.sort_by_key(|span| span.pieces.start);
        spans
    }

    fn span(&self, form: Form, pieces: Range<usize>) -> Span {
        let bytes = self.pieces[pieces.start].span.start..self.pieces[pieces.end - 1].span.end;
        let is_on_one_line = form != Form::Table && self.pieces[pieces.clone()].iter().any(is_comma);
        let data = &self.text[bytes.clone()];
        // A span may cut between two dollar signs, and the lines of a sentence end anywhere.
        let data = if is_on_one_line { data.replace(['$', '\n'], " ") } else { data.replace('$', " ") };
        Span { form, pieces, bytes, data: data.split(' ').filter(|word| !word.is_empty()).join(" ") }
    }

    /// The longest runs of `item`, which gives the end of one that starts at a piece. A lone number is no run.
    fn runs(&self, form: Form, item: impl Fn(usize) -> Option<usize>) -> Vec<Span> {
        let (mut runs, mut start) = (Vec::new(), 0);
        while start < self.pieces.len() {
            let ends = std::iter::successors(item(start), |&end| item(self.after_separators(end))).collect_vec();
            let end = ends.last().copied().unwrap_or(start + 1);
            let is_several = match form {
                Form::Bare => self.pieces[start].text.contains([',', ':']),
                _ => self.pieces[start..end].iter().filter(|piece| piece.role == Role::Sign).count() > 1,
            };
            if ends.len() > 1 || (ends.len() == 1 && is_several) {
                runs.push(self.span(form, start..end));
            }
            start = end;
        }
        runs
    }

    /// The end of `a = 0.5` or `b = c = 1/4 = 0.25`.
    fn signed(&self, start: usize) -> Option<usize> {
        let is_term = |at: usize| self.is(at, Role::Word) || self.is(at, Role::Number);
        let has_colon = self.is(start + 1, Role::Colon) && self.is(start + 2, Role::Number);
        let mut end = start + if has_colon && !self.is(start + 3, Role::Sign) { 3 } else { 1 };
        while self.is(end, Role::Sign) && is_term(end + 1) {
            end += 2;
        }
        (is_term(start) && end > start + 1 && self.is(end - 1, Role::Number)).then_some(end)
    }

    /// Runs of clauses that each start with a symbol, and end with the same word and a number.
    pub fn worded(&self) -> Vec<Span> {
        let clause = |start: usize| {
            let words = (start..).take(8).take_while(|&at| self.is(at, Role::Word)).count();
            (words > 1 && self.pieces[start].is_short_name() && self.is(start + words, Role::Number))
                .then_some((start, start + words))
        };
        let (mut spans, mut free) = (Vec::new(), 0);
        for value in self.pieces.iter().positions(|piece| piece.role == Role::Number).filter(|&value| value > 1) {
            let next = |&(_, last): &(usize, usize)| {
                let start = self.after_separators(last + 1);
                clause(start)
                    .filter(|(_, end)| start > last + 1 && self.pieces[end - 1].text == self.pieces[last - 1].text)
            };
            let Some(second) = next(&(0, value)).filter(|_| value >= free) else { continue };
            // The first symbol is like the second, where "a" alone could be an article or a verb.
            let model = self.pieces[second.0].text;
            let is_alike = |&at: &usize| {
                let name = self.pieces[at].text;
                name.len() == model.len()
                    && name.starts_with(char::is_uppercase) == model.starts_with(char::is_uppercase)
            };
            let words = (free..value - 1).rev().take_while(|&at| self.is(at, Role::Word));
            let names = words.filter(|&at| self.pieces[at].is_short_name()).filter(is_alike).collect_vec();
            let Some(&first) = names.first().filter(|_| names.iter().map(|&at| self.pieces[at].text).all_equal())
            else {
                continue;
            };
            let clauses = [(first, value)].into_iter().chain(std::iter::successors(Some(second), next)).collect_vec();
            free = clauses[clauses.len() - 1].1 + 1;
            let data = pairs(clauses.iter().map(|&(name, value)| (self.pieces[name].text, self.pieces[value].text)));
            spans.push(Span { data, ..self.span(Form::Worded, first..free) });
        }
        spans
    }

    /// Runs of clauses that are each a number and what it counts.
    fn counted(&self) -> Vec<Span> {
        let clause = |start: usize| {
            let end = start + 1 + (start + 1..).take(4).take_while(|&at| self.is(at, Role::Word)).count();
            let is_whole = self.is(start, Role::Number) && (start + 2..start + 5).contains(&end);
            (is_whole && !self.is(end, Role::Number) && !self.is(end, Role::Sign)).then_some(end)
        };
        let mut spans = self.runs(Form::Counted, clause);
        for span in &mut spans {
            let clauses = self.pieces[span.pieces.clone()].split(|piece| piece.role == Role::Separator);
            span.data = pairs(clauses.filter_map(|clause| {
                let [count, words @ ..] = clause else { return None };
                Some((&self.text[words.first()?.span.start..words.last()?.span.end], count.text))
            }));
        }
        spans
    }

    /// The outermost brackets that hold several numbers and no word.
    fn bracketed(&self) -> Vec<Span> {
        let (mut spans, mut start, mut depth) = (Vec::new(), 0, 0usize);
        for (index, piece) in self.pieces.iter().enumerate() {
            match piece.role {
                Role::Open if depth == 0 => (start, depth) = (index, 1),
                Role::Open => depth += 1,
                Role::Close if depth == 1 => {
                    spans.extend((index > start + 3).then(|| self.span(Form::Table, start..index + 1)));
                    depth = 0;
                }
                Role::Close => depth = depth.saturating_sub(1),
                Role::Word => depth = 0,
                _ => {}
            }
        }
        spans
    }

    /// Two lines or more that hold numbers, between lines of prose.
    fn tables(&self) -> Vec<Span> {
        let mut lines = Vec::new();
        let mut start = 0;
        for line in self.text.split_inclusive('\n') {
            let place = |byte: usize| self.pieces.partition_point(|piece| piece.span.start < byte);
            let (bytes, pieces) = (start..start + line.trim_end().len(), place(start)..place(start + line.len()));
            lines.extend((!pieces.is_empty()).then_some((bytes, pieces)));
            start += line.len();
        }
        let is_row = |&index: &usize| {
            let (bytes, pieces) = &lines[index];
            let (line, pieces) = (&self.text[bytes.clone()], &self.pieces[pieces.clone()]);
            let words = pieces.iter().filter(|piece| piece.is_prose()).count();
            let is_header = lines.get(index + 1).is_some_and(|(_, next)| next.len() + 2 > pieces.len());
            // A faulty row such as `sun,#DIV/0!` must stay in its table.
            let has_fields = !line.contains(' ') || line.trim().contains(['\t', '#']);
            let is_sentence = question_number(line).is_some()
                || line.ends_with(['.', '?', '!', ':'])
                || (words > 2
                    && !line.contains([';', '|'])
                    && !is_header
                    && !self.is(lines[index].1.end - 1, Role::Number));
            !pieces.iter().any(|piece| piece.role == Role::Table) && (words == 0 || has_fields || !is_sentence)
        };
        let mut spans = Vec::new();
        for (_, rows) in (0..lines.len()).chunk_by(is_row).into_iter().filter(|(are_rows, _)| *are_rows) {
            let [first, .., last] = rows.collect_vec()[..] else { continue };
            let (bytes, pieces) = (lines[first].0.start..lines[last].0.end, lines[first].1.start..lines[last].1.end);
            if pieces.clone().filter(|&at| self.is(at, Role::Number)).count() > 1 {
                spans.push(Span { form: Form::Table, data: self.text[bytes.clone()].into(), pieces, bytes });
            }
        }
        spans
    }

    /// The one list of as many symbols as a bare span has values: `a, b and c with probabilities …`.
    pub fn symbols_for(&self, span: &Span, count: usize) -> Option<Span> {
        let is_name = |at: usize| {
            let piece = self.pieces.get(at)?;
            (piece.is_short_name() || is_digits(piece.text)).then_some(at + 1)
        };
        let listed = |at: usize| {
            let is_listed = self.is(at + 1, Role::Separator) || (at > 0 && self.is(at - 1, Role::Separator));
            is_name(at).filter(|_| is_listed)
        };
        let any_word = |at: usize| (self.is(at, Role::Word) && !self.is(at + 1, Role::Word)).then_some(at + 1);
        let is_set = |run: &Span| run.pieces.start > 0 && self.is(run.pieces.start - 1, Role::Open);
        let sets = self.runs(Form::Worded, any_word).into_iter().filter(is_set);
        let runs = self.runs(Form::Worded, listed).into_iter().chain(sets);
        let fits = |run: &Span| {
            let names = self.items(run);
            !overlap(run, span) && names.len() == count && names.iter().all_unique()
        };
        runs.filter(fits).unique_by(|run| self.items(run)).exactly_one().ok()
    }

    /// The text of each piece of a span, but for its separators.
    pub fn items(&self, span: &Span) -> Vec<&str> {
        let pieces = self.pieces[span.pieces.clone()].iter();
        pieces.filter(|piece| piece.role != Role::Separator).map(|piece| piece.text).collect()
    }
}

fn is_comma(piece: &Piece) -> bool {
    piece.role == Role::Separator && piece.text != ";"
}

fn overlap(one: &Span, other: &Span) -> bool {
    one.pieces.start < other.pieces.end && other.pieces.start < one.pieces.end
}

/// Names and their values, written so that they read in one way.
pub fn pairs<'a>(entries: impl Iterator<Item = (&'a str, &'a str)>) -> String {
    let name = |typed: &str| typeable(&quotation(typed).map_or_else(|| symbol(typed), |(inside, _)| inside));
    entries.map(|(typed, value)| format!("{} = {value}", name(typed))).join("; ")
}
