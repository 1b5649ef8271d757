//! What a student meant, in the shape of the value that is asked for.

use super::asked::Asked;
use super::kinds::expansion::Expansion;
use super::kinds::number::Quantity;
use super::kinds::table::Table;
use crate::input::lists::Tuple;
use crate::input::names;
use crate::problem::values::Value;
use crate::text::{Numerals, Text, formula, msg};
use crate::theory::code::Code;

/// Items of an answer that are shown back to the student.
const MOST_SHOWN: usize = 64;

/// An answer that could be read.
#[derive(Clone, Debug)]
pub enum Answer {
    /// "There is none."
    Nothing,
    /// A number.
    Quantity(Quantity),
    /// A number for each entry.
    Each(Vec<Quantity>),
    /// Rows of numbers.
    Table(Table),
    /// Both ends of an interval.
    Interval(Box<[Quantity; 2]>),
    /// Yes or no.
    YesNo(bool),
    /// A string of digits.
    Digits(String),
    /// A preperiod and a period.
    Expansion(Expansion),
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
    /// Whether it is a number that gives this value to two digits or more.
    pub fn is_about(&self, value: &Value) -> bool {
        matches!((self, value.real()), (Answer::Quantity(number), Some(target)) if number.is_about(&target))
    }

    /// The answer in the shape of a solution's value.
    pub fn value(&self, asked: &Asked) -> Value {
        let symbol = |symbol: &usize| Value::Symbols(asked.symbols()[*symbol].clone());
        match self {
            Answer::Nothing => Value::Null,
            Answer::Quantity(quantity) => quantity.real().into(),
            Answer::Each(items) => Value::by_symbol(&asked.names(), items.iter().map(|item| item.real().into())),
            Answer::Table(table) => table.value(),
            Answer::Interval(ends) => Value::list(ends.iter().map(Quantity::real)),
            Answer::YesNo(holds) => (*holds).into(),
            Answer::Digits(digits) => Value::Digits(digits.clone()),
            Answer::Expansion(expansion) => Value::Digits(expansion.written()),
            Answer::Message(symbols) => {
                Value::Symbols(symbols.join(if asked.solution.setting.spaced { " " } else { "" }))
            }
            Answer::Indices(indices) => Value::list(indices.iter().copied()),
            Answer::Tokens(tuples) => Value::list(tuples.iter().map(|tuple| {
                let numbers = tuple.numbers.iter().map(|&number| Value::Integer(number));
                Value::list(numbers.chain([tuple.symbol.clone().map_or(Value::Null, Value::Symbols)]))
            })),
            Answer::Entries(entries) => Value::map(entries.iter().map(|(name, index)| (name, (*index).into()))),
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
            Answer::Table(table) => table.shown(),
            Answer::Each(items) => {
                let entry = |(name, item): (&String, &Quantity)| formula!("{}={}", names::typeable(name), item.shown());
                Text::some(asked.names().iter().zip(items).map(entry), " ", MOST_SHOWN)
            }
            _ => asked
                .kind
                .written(&self.value(asked), MOST_SHOWN)
                .typed(Numerals::Plain)
                .spelt(asked.solution.setting.letters),
        }
    }
}
