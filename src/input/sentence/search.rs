//! Chooses among the spans of a statement: one is taken only if it proves itself and nothing around it casts a doubt.

use std::ops::Range;

use super::pieces::{self, Piece, Role};
use super::spans::{Form, Span, Statement, pairs};
use crate::exact::ratio;
use crate::input::Result;
use crate::input::names::folded;
use crate::input::number::is_digits;
use crate::input::roles::heads;
use crate::input::shape::{Cell, Values, Wanted};
use crate::text::Text;

/// No statement has more bytes. A longer text is a file of data, whose own fault says more.
pub const LONGEST: usize = 8_000;
/// How many pieces before a list may say what it is: "frequencies are, in order: …".
const REACH: usize = 5;

/// How far some data show by themselves that they are what is looked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Proof {
    /// Not at all: one value, or the digits of an alphabet.
    Nothing,
    /// Any whole numbers would do, so the statement must say what they are.
    Wholes,
    /// They have the form: codewords, a rectangle. Nothing shows that none is missing.
    Form,
    /// They add up to 1.
    Sum,
}

/// What a reader makes of a span.
pub trait Data {
    /// How far they prove themselves.
    fn proof(&self) -> Proof;
    /// How many values there are.
    fn count(&self) -> usize;
    /// The symbols, if they are named.
    fn symbols(&self) -> &[String];
    /// What the user is told about the reading.
    fn notes(&mut self) -> &mut Vec<Text>;
}

/// The likeliest data of a statement.
pub struct Found<T> {
    /// Their place in it.
    pub span: Range<usize>,
    /// What to type to have them alone.
    pub text: String,
    /// What that reads as.
    pub data: Result<T>,
    /// Whether they can be taken without asking.
    pub is_certain: bool,
}

/// The likeliest span of `text` that the strict reader `read` takes, or refuses only for its sum.
pub fn find<T: Data>(text: &str, wanted: Wanted, read: impl Fn(&str) -> Result<T>) -> Option<Found<T>> {
    let statement = Statement { text, pieces: (text.len() <= LONGEST).then(|| pieces::of(text))? };
    let mut candidates = Vec::new();
    for span in statement.spans(wanted == Wanted::Matrix) {
        let data = read(&span.data);
        let is_nearly_one = |sum: &_| (ratio(3, 4)..=ratio(5, 4)).contains(sum);
        let is_claimant = match &data {
            Ok(data) if data.proof() == Proof::Nothing => continue,
            Ok(data) => data.proof() > Proof::Wholes || statement.announces(&span, wanted),
            Err(error) if error.sum.as_deref().is_some_and(is_nearly_one) => true,
            Err(_) => continue,
        };
        candidates.push((is_claimant, span, data));
    }
    let claimants = || candidates.iter().filter(|(is_claimant, ..)| *is_claimant).map(|(_, span, _)| &span.data);
    let is_alone = claimants().next().is_some_and(|first| claimants().all(|other| other == first));
    let (_, span, data) =
        candidates.into_iter().rev().max_by_key(|(is_claimant, span, _)| (*is_claimant, span.pieces.len()))?;
    let mut found = Found { span: span.bytes.clone(), text: span.data.clone(), data, is_certain: false };
    let Ok((proof, count)) = found.data.as_ref().map(|data| (data.proof(), data.count())) else {
        return statement.is_prose_around(&span).then_some(found);
    };
    let is_unnamed = span.form == Form::Bare && wanted != Wanted::Matrix;
    let symbols = is_unnamed.then(|| statement.symbols_for(&span, count)).flatten();
    let symbols =
        symbols.filter(|symbols| !is_alphabet(&statement.items(symbols)) || wanted == Wanted::List(Values::Numbers));
    if let Some(symbols) = &symbols {
        let items = statement.items(&span);
        let values =
            if items.len() == count { items } else { items.iter().flat_map(|item| item.split([',', ':'])).collect() };
        found.text = pairs(statement.items(symbols).into_iter().zip(values));
        found.data = read(&found.text);
    }
    found.is_certain = is_alone
        && found.data.is_ok()
        && (span.form != Form::Counted || wanted == Wanted::List(Values::Numbers))
        && !statement.goes_on(&span)
        && (proof == Proof::Sum || !statement.has_stray_value(&span, symbols.as_ref(), count, wanted))
        && !(wanted == Wanted::Matrix && statement.speaks_of_sides(&span));
    statement.is_prose_around(&span).then_some(found)
}

/// Whether some words are only the digits that codewords are written with.
pub fn is_alphabet(words: &[impl AsRef<str>]) -> bool {
    words.iter().zip(0..).all(|(word, digit): (_, usize)| word.as_ref() == digit.to_string())
}

impl Statement<'_> {
    fn around(&self, span: &Span) -> (&[Piece<'_>], &[Piece<'_>]) {
        (&self.pieces[..span.pieces.start], &self.pieces[span.pieces.end..])
    }

    /// Whether the rest is a sentence or mere punctuation, and not the faulty part of a list.
    fn is_prose_around(&self, span: &Span) -> bool {
        let (before, after) = self.around(span);
        let words = |pieces: &[Piece]| pieces.iter().filter(|piece| piece.is_prose()).count();
        let is_punctuation = |piece: &Piece| piece.role == Role::Stop;
        let is_cut_from_a_table = span.form != Form::Table && {
            let start = self.text[..span.bytes.start].rfind('\n').unwrap_or(0);
            let line = self.text[span.bytes.end..].split('\n').next().unwrap_or_default();
            [&self.text[start..span.bytes.start], line].iter().any(|part| part.trim().contains(['\t', '&']))
        };
        let is_rewritten = matches!(span.form, Form::Worded | Form::Counted);
        let is_whole =
            before.iter().chain(after).all(is_punctuation) && (is_rewritten || before.len() + after.len() > 0);
        is_whole || (!is_cut_from_a_table && (words(before) > 0 || words(after) > 1))
    }

    /// Whether the statement says that some whole numbers are the counts or the lengths.
    fn announces(&self, span: &Span, wanted: Wanted) -> bool {
        let Wanted::List(values) = wanted else { return false };
        let (before, after) = self.around(span);
        let is_head = |piece: &Piece| heads(&Cell::slice(self.text, piece.span.clone()), values);
        let lead = before.iter().rev().take(REACH).take_while(|piece| piece.role != Role::Number);
        match span.form {
            _ if before.iter().chain(after).all(|piece| piece.role == Role::Stop) => true,
            Form::Counted => false,
            Form::Signed if values == Values::Wholes => true,
            _ => lead.chain(&self.pieces[span.pieces.clone()]).any(is_head),
        }
    }

    /// Whether the list goes on with what is no value: `1, 2, 3, …`, `0, 10, x`, `[1 2; 3 4]^T`.
    fn goes_on(&self, span: &Span) -> bool {
        let next = self.after_separators(span.pieces.end);
        let is_ellipsis = |piece: &Piece| ["...", "…", "etc"].contains(&piece.text) || piece.text.ends_with("dots");
        let is_item = |at: usize| self.pieces[at].is_short_name() && !self.is(at + 1, Role::Word);
        let lead = self.pieces[..span.pieces.start].iter().rposition(|piece| piece.role != Role::Separator);
        let comes_after = lead.is_some_and(|at| {
            at + 1 < span.pieces.start && (is_ellipsis(&self.pieces[at]) || self.pieces[at].is_short_name())
        });
        let is_operator = |piece: &Piece| piece.text.starts_with(['^', '\'', 'ᵀ', '/', '+', '-']) && piece.text != "-";
        let ends_short = span.form == Form::Bare && self.items(span).len() == 2 && self.is(span.pieces.end, Role::Word);
        let is_prose_of_wholes = ends_short && self.items(span).iter().all(|item| is_digits(item));
        (comes_after && span.form == Form::Bare)
            || is_prose_of_wholes
            || self.pieces.get(next).is_some_and(|piece| is_ellipsis(piece) || is_operator(piece) || is_item(next))
    }

    /// Whether the sentence of a span has another number that could be one of its values.
    fn has_stray_value(&self, span: &Span, symbols: Option<&Span>, count: usize, wanted: Wanted) -> bool {
        let is_within = |&at: &usize| {
            let is_title = self.is(at, Role::Colon) && at > 0 && self.is(at - 1, Role::Number);
            let (end, next) = (self.pieces[at].span.end, self.pieces.get(at + 1));
            let ends_title =
                at < span.pieces.start && next.is_some_and(|next| self.text[end..next.span.start].contains('\n'));
            !self.is(at, Role::Stop) && !is_title && (!ends_title || self.is(at, Role::Separator))
        };
        let before = (0..span.pieces.start).rev().take_while(is_within);
        let is_past_a_table = |&at: &usize| {
            span.form == Form::Table && self.text[span.bytes.end..self.pieces[at].span.start].contains('\n')
        };
        let after = (span.pieces.end..self.pieces.len()).take_while(|at| is_within(at) && !is_past_a_table(at));
        let is_stray = |at: usize| {
            let text = self.pieces[at].text;
            let fits = match wanted {
                Wanted::List(Values::Words(radix)) => {
                    let is_word = text.chars().all(|digit| digit.is_digit(radix));
                    (is_word || (at >= span.pieces.end && is_digits(text))) && !self.is_digit_of_a_set(at)
                }
                _ => true,
            };
            let is_count = text == count.to_string() && at < span.pieces.start && self.is(at + 1, Role::Word);
            let is_symbol = symbols.is_some_and(|symbols| symbols.pieces.contains(&at));
            self.is(at, Role::Number) && fits && !is_count && !is_symbol
        };
        before.chain(after).any(is_stray)
    }

    /// Whether a piece is a digit of `{0, 1}`.
    fn is_digit_of_a_set(&self, at: usize) -> bool {
        let is_at_an_end = (at > 0 && self.is(at - 1, Role::Open)) || self.is(at + 1, Role::Close);
        is_at_an_end && ["0", "1", "0,1"].contains(&self.pieces[at].text)
    }

    /// Whether the rest may say that a table runs the other way.
    fn speaks_of_sides(&self, span: &Span) -> bool {
        let (before, after) = self.around(span);
        let is_side =
            |piece: &Piece| ["row", "column", "ligne", "colonne"].contains(&folded(piece.text).trim_end_matches('s'));
        span.form != Form::Signed && before.iter().chain(after).any(is_side)
    }
}
