//! Answers that are lists: feedback names the first item that goes astray, and no more.

use crate::check::{CORRECT, Judged, Verdict};
use crate::input::lists::Tuple;
use crate::problem::marking::Marking;
use crate::problem::marking::off_by_one::is_off_by_one;
use crate::problem::values::Value;
use crate::text::{Text, msg};

/// Judges a list; `astray` words the position, from 1, of its first wrong item.
fn in_order<T: PartialEq>(given: &[T], right: &[T], astray: impl Fn(usize) -> Text, short: Text) -> Judged {
    Verdict::Wrong.because(match given.iter().zip(right).position(|(one, other)| one != other) {
        Some(position) => astray(position + 1),
        None if given.len() == right.len() => return CORRECT,
        None if given.len() > right.len() => msg::goes_on_too_long(),
        None if given.len() + 1 == right.len() => short,
        None => msg::stops_early(),
    })
}

fn integer(value: &Value) -> Option<usize> {
    if let Value::Integer(number) = value { Some(*number) } else { None }
}

/// Judges a string of digits.
pub fn digits(given: &str, right: &str) -> Judged {
    in_order(given.as_bytes(), right.as_bytes(), msg::digit_astray, msg::stops_early())
}

/// Judges a message. Spaces at its ends cannot be seen, so they do not count.
pub fn message(given: &[String], right: &[String]) -> Judged {
    if given.concat().trim() == right.concat().trim() && given.concat() != right.concat() {
        return CORRECT;
    }
    let folded = |symbols: &[String]| symbols.concat().to_lowercase();
    if given != right && given.len() == right.len() && folded(given) == folded(right) {
        let distinct =
            |fold: fn(&String) -> String| right.iter().map(fold).collect::<std::collections::HashSet<_>>().len();
        if distinct(|symbol| symbol.to_lowercase()) == distinct(String::clone) {
            return Verdict::Close.because(msg::letter_case());
        }
    }
    in_order(given, right, msg::symbol_astray, msg::stops_early())
}

/// Judges a list of indices.
pub fn indices(given: &[usize], right: &Value) -> Judged {
    let right: Vec<usize> = right.items().into_iter().filter_map(integer).collect();
    if is_off_by_one(given, &right) {
        return Verdict::Wrong.because(msg::slip_off_by_one());
    }
    in_order(given, &right, msg::index_astray, msg::slip_last_index())
}

/// Judges a list of whole numbers.
pub fn numbers(given: &[num_bigint::BigUint], right: &Value) -> Judged {
    let right: Vec<_> =
        right.items().into_iter().filter_map(|number| number.fraction()?.numer().to_biguint()).collect();
    in_order(given, &right, msg::number_astray, msg::stops_early())
}

/// The entries of a dictionary with their indices.
fn indexed(dictionary: &Value) -> Vec<(String, usize)> {
    let Value::Map(entries) = dictionary else { return Vec::new() };
    entries.iter().filter_map(|(name, index)| Some((name.to_string(), integer(index)?))).collect()
}

/// Judges the new entries of a dictionary.
pub fn entries(given: &[(String, usize)], right: &Value) -> Judged {
    let right = indexed(right);
    let numbers = |entries: &[(String, usize)]| entries.iter().map(|(_, index)| *index).collect::<Vec<_>>();
    let same_strings = given.iter().map(|(name, _)| name).eq(right.iter().map(|(name, _)| name));
    if same_strings && is_off_by_one(&numbers(given), &numbers(&right)) {
        return Verdict::Wrong.because(msg::slip_off_by_one());
    }
    in_order(given, &right, msg::entry_astray, msg::stops_early())
}

fn tuple(token: &Value) -> Tuple {
    let fields = token.items();
    Tuple {
        numbers: fields.iter().copied().filter_map(integer).collect(),
        symbol: fields.last().and_then(|last| last.string()).map(String::from),
    }
}

/// Judges a list of tokens.
pub fn tokens(given: &[Tuple], right: &Value, marking: &Marking) -> Judged {
    let right: Vec<Tuple> = right.items().into_iter().map(tuple).collect();
    let judged = in_order(given, &right, msg::token_astray, msg::slip_last_token());
    if judged.is_correct() { judged } else { marking.judge.judge_other_tokens(given, &right).unwrap_or(judged) }
}
