//! Answers about the interval of a message: its ends, a point, a tag, a word that fits inside.

use std::cmp::Ordering;

use num_bigint::BigInt;

use super::quantity::Quantity;
use super::worst;
use crate::check::asked::Asked;
use crate::exact::expansion::evaluate;
use crate::exact::{self, Rational, power};
use crate::problem::marking::{CORRECT, Judged, Verdict};
use crate::problem::values::Value;
use crate::text::msg;

/// The width of an interval is worked out when its ends have fewer bits than this.
const MOST_BITS_SUBTRACTED: u64 = 4096;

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
