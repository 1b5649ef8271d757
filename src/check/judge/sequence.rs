//! Answers that are lists: feedback names the first item that goes astray, and no more.

use crate::check::{CORRECT, Judged, Verdict};
use crate::input::lists::Tuple;
use crate::problem::Facts;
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

/// The constant by which every number of a list is off, if there is one.
fn shift(given: &[usize], right: &[usize]) -> Option<i128> {
    let mut gaps = given.iter().zip(right).map(|(&one, &other)| one as i128 - other as i128);
    let first = gaps.next().filter(|&gap| gap != 0 && given.len() == right.len() && right.len() > 1)?;
    gaps.all(|gap| gap == first).then_some(first)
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
    match shift(given, &right) {
        Some(1 | -1) => Verdict::Wrong.because(msg::slip_off_by_one()),
        _ => in_order(given, &right, msg::index_astray, msg::slip_last_index()),
    }
}

/// Judges a list of whole numbers.
pub fn numbers(given: &[num_bigint::BigUint], right: &Value) -> Judged {
    let right: Vec<_> =
        right.items().into_iter().filter_map(|number| number.fraction()?.numer().to_biguint()).collect();
    in_order(given, &right, msg::number_astray, msg::stops_early())
}

/// The entries of a dictionary with their indices.
pub fn indexed(dictionary: &Value) -> Vec<(String, usize)> {
    let Value::Map(entries) = dictionary else { return Vec::new() };
    entries.iter().filter_map(|(name, index)| Some((name.clone(), integer(index)?))).collect()
}

/// Judges the new entries of a dictionary.
pub fn entries(given: &[(String, usize)], right: &Value) -> Judged {
    let right = indexed(right);
    let numbers = |entries: &[(String, usize)]| entries.iter().map(|(_, index)| *index).collect::<Vec<_>>();
    let same_strings = given.iter().map(|(name, _)| name).eq(right.iter().map(|(name, _)| name));
    match shift(&numbers(given), &numbers(&right)) {
        Some(1 | -1) if same_strings => Verdict::Wrong.because(msg::slip_off_by_one()),
        _ => in_order(given, &right, msg::entry_astray, msg::stops_early()),
    }
}

fn tuple(token: &Value) -> Tuple {
    let fields = token.items();
    Tuple {
        numbers: fields.iter().copied().filter_map(integer).collect(),
        symbol: fields.last().and_then(|last| last.string()).map(String::from),
    }
}

/// Judges a list of tokens.
pub fn tokens(given: &[Tuple], right: &Value, facts: &Facts) -> Judged {
    let right: Vec<Tuple> = right.items().into_iter().map(tuple).collect();
    let judged = in_order(given, &right, msg::token_astray, msg::slip_last_token());
    if let (Facts::Window(window), false) = (facts, judged.is_correct()) {
        return crate::problem::methods::lz77::marking::another_parse(given, &right, window).unwrap_or(judged);
    }
    if judged.is_correct() || given.len() != right.len() {
        return judged;
    }
    let firsts = |tokens: &[Tuple]| tokens.iter().map(|token| token.numbers[0]).collect::<Vec<_>>();
    let same_rest = given
        .iter()
        .zip(&right)
        .all(|(one, other)| one.symbol == other.symbol && one.numbers[1..] == other.numbers[1..]);
    match facts {
        Facts::Phrases if spells_last_phrase(given, &right) => Verdict::Close.because(msg::last_phrase_is_known()),
        Facts::Phrases if same_rest && matches!(shift(&firsts(given), &firsts(&right)), Some(1 | -1)) => {
            Verdict::Wrong.because(msg::slip_off_by_one())
        }
        _ => judged,
    }
}

/// Whether LZ78 tokens only differ by spelling the unfinished last phrase as it was first sent.
fn spells_last_phrase(given: &[Tuple], right: &[Tuple]) -> bool {
    let (Some((last, before)), Some((unfinished, right_before))) = (given.split_last(), right.split_last()) else {
        return false;
    };
    before == right_before
        && unfinished.symbol.is_none()
        && unfinished.numbers[0].checked_sub(1).and_then(|phrase| right.get(phrase)) == Some(last)
}
