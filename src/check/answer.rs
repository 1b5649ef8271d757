//! From what a student typed to what they meant. Nothing is judged here.

use super::asked::Asked;
use super::quantity::{self, Quantity};
use super::structured;
pub use super::structured::split_message;
use crate::exact::expansion::evaluate;
use crate::exact::{Rational, Real, compare};
use crate::input::lists::{self, Tuple};
use crate::input::{Result, code, encoding, names, number};
use crate::limits::Limit;
use crate::problem::Facts;
use crate::problem::values::{Kind, Value};
use crate::text::{Form, Text, formula, msg};
use crate::theory::code::Code;

/// Items of an answer that are shown back to the student.
const MOST_SHOWN: usize = 64;
const NOTHING: [&str; 16] = [
    "",
    "∅",
    "-",
    "ε",
    "()",
    "{}",
    "[]",
    "none",
    "null",
    "empty",
    "aucun",
    "aucune",
    "rien",
    "vide",
    "impossible",
    "n/a",
];

/// An answer that could be read.
#[derive(Clone, Debug)]
pub enum Answer {
    /// "There is none."
    Nothing,
    /// A number.
    Quantity(Quantity),
    /// A number for each entry.
    Each(Vec<Quantity>),
    /// Both ends of an interval.
    Interval(Box<[Quantity; 2]>),
    /// Yes or no.
    YesNo(bool),
    /// A string of digits.
    Digits(String),
    /// A preperiod and a period.
    Expansion(String, String),
    /// Symbols in order.
    Message(Vec<String>),
    /// Whole numbers in order.
    Indices(Vec<usize>),
    /// Whole numbers of any size, in order.
    Numbers(Vec<num_bigint::BigUint>),
    /// Phrases, as typed, and their words.
    Phrasebook(Vec<String>, Code),
    /// Tuples in order.
    Tokens(Vec<Tuple>),
    /// Dictionary entries with their indices.
    Entries(Vec<(String, usize)>),
    /// A word for each symbol.
    Code(Code),
    /// A length for each symbol.
    Lengths(Vec<usize>),
    /// Readings of some digits, as symbols of the code.
    Parses(Vec<Vec<usize>>),
}

impl Answer {
    /// Reads an answer to what is asked.
    pub fn read(text: &str, asked: &Asked) -> Result<Answer> {
        Limit::FileBytes.check(text.len())?;
        let (text, radix) = (&encoding::clean(text), asked.solution.radix);
        if says_nothing(text, asked) {
            let is_digits = matches!(asked.kind, Kind::Preperiod | Kind::Period) && !matches!(asked.value, Value::Null);
            if asked.kind == Kind::Count {
                return Ok(Answer::Quantity(Quantity::read("0", Kind::Count)?));
            }
            return Ok(if is_digits { Answer::Digits(String::new()) } else { Answer::Nothing });
        }
        Ok(match asked.kind {
            Kind::Count => Answer::Quantity(count(text, asked)?),
            Kind::Bits | Kind::Number | Kind::Share | Kind::IntervalPoint => {
                Answer::Quantity(Quantity::read(text, asked.kind)?)
            }
            Kind::Interval => {
                let (low, high) = lists::interval(text)?;
                Answer::Interval(Box::new([low.into(), high.into()]))
            }
            Kind::Tag => Answer::Quantity(tag(text, asked)?),
            Kind::YesNo => Answer::YesNo(yes_or_no(text)?),
            Kind::Digits | Kind::Shortest | Kind::Preperiod | Kind::Period => Answer::Digits(digits(text, radix)?),
            // The readings may follow: 010 = 0|10 = 01|0.
            Kind::Witness => {
                let first =
                    quantity::terms(&text.replacen(" (", "=", 1)).iter().find_map(|term| digits(term, radix).ok());
                Answer::Digits(first.map_or_else(|| digits(text, radix), Ok)?)
            }
            Kind::Expansion => {
                let (preperiod, period) = code::expansion(text.rsplit('=').next().unwrap_or(text), radix)?;
                Answer::Expansion(preperiod, period)
            }
            _ => structured::read(text, asked)?,
        })
    }

    /// The answer in the shape of a solution's value.
    pub fn value(&self, asked: &Asked) -> Value {
        let symbol = |symbol: &usize| Value::Symbols(asked.symbols()[*symbol].clone());
        match self {
            Answer::Nothing => Value::Null,
            Answer::Quantity(quantity) => quantity.real().into(),
            Answer::Each(items) => Value::by_symbol(&asked.names(), items.iter().map(|item| item.real().into())),
            Answer::Interval(ends) => Value::list(ends.iter().map(Quantity::real)),
            Answer::YesNo(holds) => (*holds).into(),
            Answer::Digits(digits) => Value::Digits(digits.clone()),
            Answer::Expansion(preperiod, period) if period.is_empty() => Value::Digits(format!("0.{preperiod}")),
            Answer::Expansion(preperiod, period) => Value::Digits(format!("0.{preperiod}({period})")),
            Answer::Message(symbols) => Value::Symbols(symbols.join(if asked.solution.spaced { " " } else { "" })),
            Answer::Indices(indices) => Value::list(indices.iter().copied()),
            Answer::Tokens(tuples) => Value::list(tuples.iter().map(|tuple| {
                let numbers = tuple.numbers.iter().map(|&number| Value::Integer(number));
                Value::list(numbers.chain([tuple.symbol.clone().map_or(Value::Null, Value::Symbols)]))
            })),
            Answer::Entries(entries) => {
                Value::Map(entries.iter().map(|(name, index)| (name.clone(), (*index).into())).collect())
            }
            Answer::Numbers(numbers) => Value::list(numbers.iter().cloned()),
            Answer::Phrasebook(phrases, code) => Value::words(phrases, &code.words),
            Answer::Code(code) => Value::words(asked.symbols(), &code.words),
            Answer::Lengths(lengths) => Value::by_symbol(asked.symbols(), lengths.iter().map(|&length| length.into())),
            Answer::Parses(parses) => Value::list(parses.iter().map(|parse| Value::list(parse.iter().map(symbol)))),
        }
    }

    /// How the answer was understood.
    pub fn shown(&self, asked: &Asked) -> Text {
        match self {
            Answer::Nothing => msg::none(),
            Answer::Quantity(quantity) => quantity.shown(),
            Answer::Each(items) => {
                let entry = |(name, item): (&String, &Quantity)| formula!("{}={}", names::typeable(name), item.shown());
                Text::some(asked.names().iter().zip(items).map(entry), " ", MOST_SHOWN)
            }
            _ => asked.kind.written(&self.value(asked), MOST_SHOWN),
        }
    }
}

fn says_nothing(text: &str, asked: &Asked) -> bool {
    let word = text.trim().trim_end_matches('.').trim_matches(['"', '\'']).to_lowercase();
    let denies =
        matches!(asked.kind, Kind::Witness | Kind::Code | Kind::Parses) && yes_or_no(text).is_ok_and(|yes| !yes);
    // In a message, or with letters as digits, "none" can be meant as it stands.
    let is_literal = asked.kind == Kind::Message
        || (asked.solution.radix > 10
            && code::digits(&word, asked.solution.radix).is_ok_and(|digits| !digits.is_empty())
            && !matches!(asked.value, Value::Null));
    (denies || NOTHING.contains(&word.as_str())) && !is_literal
}

/// Yes or no, which a reason may follow.
fn yes_or_no(text: &str) -> Result<bool> {
    let words = || text.split(|glyph: char| !glyph.is_alphanumeric() && glyph != '\'').filter(|word| !word.is_empty());
    // "yes or no" is no answer.
    let is_hedged = words().nth(1).is_some_and(|word| {
        ["or", "ou", "and", "et"].contains(&word)
            || (lists::yes_or_no(word).is_ok() && word.len() > 1 && !text.contains(','))
    });
    let first = words().next().filter(|word| word.len() > 1 && !is_hedged).unwrap_or_default();
    lists::yes_or_no(text).or_else(|error| lists::yes_or_no(first).map_err(|_| error))
}

/// Digits, which may be written as the number that they stand for: `0.0111`.
fn digits(text: &str, radix: u32) -> Result<String> {
    let body = text[code::after_label(text)..].trim();
    let fraction = ["0b0.", "0."].iter().find_map(|start| body.strip_prefix(start));
    let after_comma = body.strip_prefix("0,").filter(|rest| rest.len() > 3 && !rest.contains([',', ' ']));
    let digits = code::digits(fraction.or(after_comma).unwrap_or(body).trim_end_matches(['…', '₂']), radix)?;
    if digits.is_empty() && body.chars().any(|glyph| !"\"'()".contains(glyph)) {
        Err(msg::empty_word().into())
    } else {
        Ok(digits)
    }
}

/// A count. `4.000` is four thousand, unless four is the answer.
fn count(text: &str, asked: &Asked) -> Result<Quantity> {
    let is_right = |plain: &Quantity| {
        asked.value.real().is_some_and(|right| plain.judge(&right, Kind::Count, asked.digits).is_correct())
    };
    Quantity::read(text, Kind::Number).ok().filter(is_right).map_or_else(|| Quantity::read(text, Kind::Count), Ok)
}

/// A number of an interval. `0.011` is a decimal, unless only its binary reading lies inside.
fn tag(text: &str, asked: &Asked) -> Result<Quantity> {
    let last = quantity::terms(text).pop().unwrap_or_default();
    let exactly =
        |value: Rational| Quantity::from(number::Number { value, exact: true, precision: None, percent: false });
    let inside = |value: &Rational| matches!(&asked.solution.facts, Facts::Interval(low, high) if compare(low, value).is_le() && compare(value, high).is_lt());
    let Ok((value, doubtful)) = code::unit_number(&last) else { return Quantity::read(text, Kind::Number) };
    let binary =
        doubtful.then(|| code::expansion(&last, 2).ok()).flatten().map(|(bits, period)| evaluate(&bits, &period, 2));
    match (binary.filter(|binary| inside(binary) && !inside(&value)), Quantity::read(&last, Kind::Number)) {
        (Some(binary), _) => Ok(exactly(binary)),
        (None, Ok(typed)) if typed.real().compare(&value).is_eq() => Ok(typed),
        (None, _) => Ok(exactly(value)),
    }
}

/// The numbers of a value, for an answer that lists them.
pub fn reals(value: &Value) -> Vec<Real> {
    value.items().into_iter().filter_map(Value::real).collect()
}

/// A number to quote in feedback.
pub fn natural(value: Rational) -> Text {
    Text::number(value, Form::Natural)
}
