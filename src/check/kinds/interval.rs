//! Answers about the interval of a message: its ends, a point, a tag, a word that fits inside.

use std::cmp::Ordering;

use num_bigint::BigInt;

use super::number::Quantity;
use super::parts::worst;
use crate::check::asked::Asked;
use crate::exact::expansion::evaluate;
use crate::exact::{self, Rational, power};
use crate::input::answer::claim::{self, Read, Said};
use crate::input::answer::grammar::{self, Layout, Relation, Statement};
use crate::input::answer::names::Names;
use crate::input::answer::phrase::{CHANGES, is_harmless_after};
use crate::input::answer::token::{Token, has_any, has_figure, written};
use crate::input::answer::vocabulary::Class;
use crate::input::{Error, Result, lists, quoted};
use crate::problem::marking::{CORRECT, Judged, Verdict};
use crate::problem::values::Kind;
use crate::problem::values::Value;
use crate::text::msg;
use itertools::Itertools;

/// The width of an interval is worked out when its ends have fewer bits than this.
const MOST_BITS_SUBTRACTED: u64 = 4096;

/// Reads `[0.36, 0.48)`, `0,36 ≤ x < 0,48`, `entre 0,36 et 0,48` or `low = 0.36, high = 0.48`.
pub fn read(text: &str, names: &Names) -> Result<Read<[Quantity; 2]>> {
    let statements = grammar::statements(text, Layout::Pair)?;
    let said = |statement: &Statement| {
        let is_above = statements.last().is_some_and(|last| statement.line < last.line);
        Ok(Said {
            is_worked: is_above || statement.tokens[0].key().is_some(),
            ..Said::bare(in_chain(&statement.tokens)?)
        })
    };
    let found = claim::find(&statements, Some(names), said);
    match named_ends(&statements, found.is_err()) {
        Some(value) => Ok(Read { value, remark: None }),
        None => {
            let found = found?;
            let is_hedged = found.said.iter().any(|(link, _)| *link == grammar::Link::Or);
            found.agreed(|one, other| agree(one, other) && !is_hedged)
        }
    }
}

fn agree(one: &[Quantity; 2], other: &[Quantity; 2]) -> bool {
    one.iter().zip(other).all(|(one, other)| one.agrees_with(other))
}

/// The last two numbers, if they are labelled as the ends. Where there is nothing else, `any_labels` will do.
fn named_ends(statements: &[Statement], any_labels: bool) -> Option<[Quantity; 2]> {
    let is_called = |statement: &Statement, end| has_any(grammar::label(&statement.tokens).0, &[end]);
    let last = |end| statements.iter().rfind(|statement| is_called(statement, end));
    let ends = match statements {
        [low, high] if any_labels && last(Class::Low).is_none() && low.link == high.link => [low, high],
        _ => [last(Class::Low)?, last(Class::High)?],
    };
    let [low, high] = ends.map(|end| Quantity::read(&end.written(), Kind::Number).ok());
    Some([low?, high?]).filter(|_| statements.iter().all(|statement| statement.link != grammar::Link::Or))
}

/// The interval that the terms of a chain agree on. Before an arrow stand the message, or the intervals that it lies in.
fn in_chain(tokens: &[Token]) -> Result<[Quantity; 2]> {
    let refused = || Error::from(msg::not_an_interval(quoted(&written(tokens))));
    let last = tokens.rsplit(|token| token.is_sign("→")).next().unwrap_or_default();
    let equates =
        |token: &Token| Relation::of(token).is_some_and(|relation| !matches!(relation, Relation::Compares(_)));
    let mut intervals = Vec::new();
    for (index, term) in last.split(equates).enumerate() {
        match in_term(term) {
            Some(ends) => intervals.push(ends),
            None if intervals.is_empty() && !has_any(term, CHANGES) && (index == 0 || !has_figure(term)) => {}
            None => return Err(refused()),
        }
    }
    if !intervals.iter().tuple_windows().all(|(one, next)| agree(one, next)) {
        return Err(msg::two_claims(quoted(&written(tokens))).into());
    }
    // An interval is rounded after it is given exactly, not before.
    intervals.into_iter().next().ok_or_else(refused)
}

fn in_term(term: &[Token]) -> Option<[Quantity; 2]> {
    let (lead, rest) = term.split_at(term.iter().position(|token| token.key().is_none() || token.is(Class::Function))?);
    // In `0.62 ≤ bac < 0.65`, a word stands for the point.
    let is_inequality = rest.iter().filter(|token| token.is_sign("<≤")).count() == 2;
    let is_word = |token: &Token| token.is_prose() && !token.is(Class::To) && !is_inequality;
    let (body, tail) = rest.split_at(rest.iter().position(is_word).unwrap_or(rest.len()));
    if lead.iter().any(|word| word.is_any(CHANGES) && !word.is(Class::From)) || !is_harmless_after(tail) {
        return None;
    }
    let spelt = |token: &Token| if token.is(Class::To) { ";".into() } else { format!("{}{}", token.gap, token.text) };
    let (low, high) = lists::interval(&body.iter().map(spelt).join("")).ok()?;
    Some([low.into(), high.into()])
}

fn ends(interval: &Value) -> Option<[Rational; 2]> {
    match interval.items()[..] {
        [low, high] => Some([low.fraction()?, high.fraction()?]),
        _ => None,
    }
}

/// Judges both ends.
pub fn both_ends(given: &[Quantity; 2], asked: &Asked, expected: &Value) -> Judged {
    let Some([low, high]) = ends(expected) else { return Verdict::Wrong.because(msg::may_not_exist()) };
    let lower = given[0].judge_point(&low, [&low, &high], asked.digits);
    let upper = given[1].judge_point(&high, [&low, &high], asked.digits);
    worst([(msg::lower_end(), lower), (msg::upper_end(), upper)].into_iter())
}

/// Judges an end or the middle, whose digits must tell the ends apart.
pub fn point(given: &Quantity, asked: &Asked, expected: &Value, [low, high]: &[Rational; 2]) -> Judged {
    let Some(point) = expected.fraction() else { return Verdict::Wrong.because(msg::may_not_exist()) };
    if std::ptr::eq(expected, asked.value) {
        return given.judge_point(&point, [low, high], asked.digits);
    }
    // A slip or an earlier error moves the interval; how precise to be is still set by its width.
    let end = if low.denom().bits() < MOST_BITS_SUBTRACTED { &point + high - low } else { point.clone() };
    given.judge_point(&point, [&point, &end], asked.digits)
}

/// Judges a number that must lie inside the `right` interval, or inside the one that is `expected` instead.
pub fn tag(given: &Quantity, expected: &Value, right: &[Rational; 2]) -> Judged {
    let (value, own) = (given.real(), ends(expected));
    let [low, high] = own.as_ref().unwrap_or(right);
    match (value.compare(low), value.compare(high)) {
        (Ordering::Less, _) => Verdict::Wrong.because(msg::tag_below()),
        (_, Ordering::Less) => CORRECT,
        (_, Ordering::Equal) => Verdict::Wrong.because(msg::tag_at_upper_end()),
        _ => Verdict::Wrong.because(msg::tag_above()),
    }
}

/// Two words can be equally short and both fit; either is right.
pub fn shortest(word: &str, right: &str, [low, high]: &[Rational; 2]) -> Judged {
    if word.len() > right.len() + 64 {
        return Verdict::Wrong.because(msg::shorter_word_fits());
    }
    let start = evaluate(word, "", 2);
    let end = Rational::new_raw(
        start.numer() * (BigInt::from(power(2u8, word.len())) / start.denom()) + 1,
        power(2u8, word.len()).into(),
    );
    match (exact::compare(low, &start).is_le(), exact::compare(&end, high).is_le()) {
        (false, _) => Verdict::Wrong.because(msg::word_starts_below()),
        (_, false) => Verdict::Wrong.because(msg::word_ends_above()),
        _ if word.len() > right.len() => Verdict::Wrong.because(msg::shorter_word_fits()),
        _ => CORRECT,
    }
}
