//! Verdicts on answers that have several parts: feedback names the first part that goes astray, and no more.

use crate::problem::marking::{CORRECT, Judged, Verdict};
use crate::problem::values::Value;
use crate::text::{Text, msg};

/// Judges a list; `astray` words the position, from 1, of its first wrong item.
pub fn in_order<T: PartialEq>(given: &[T], right: &[T], astray: impl Fn(usize) -> Text, short: Text) -> Judged {
    Verdict::Wrong.because(match given.iter().zip(right).position(|(one, other)| one != other) {
        Some(position) => astray(position + 1),
        None if given.len() == right.len() => return CORRECT,
        None if given.len() > right.len() => msg::goes_on_too_long(),
        None if given.len() + 1 == right.len() => short,
        None => msg::stops_early(),
    })
}

/// The whole number that a value is.
pub fn integer(value: &Value) -> Option<usize> {
    if let Value::Integer(number) = value { Some(*number) } else { None }
}

/// The first of the worst verdicts on the parts of an answer, under the name of its part.
pub fn worst(parts: impl Iterator<Item = (Text, Judged)>) -> Judged {
    match parts.min_by_key(|(_, judged)| std::cmp::Reverse(judged.verdict)) {
        Some((name, judged)) if !judged.is_correct() => {
            judged.verdict.because(msg::labelled(name, Text::list(judged.feedback, " ")))
        }
        _ => CORRECT,
    }
}
