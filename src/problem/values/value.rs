//! One result, whatever it means.

use crate::exact::{LogSum, Rational, Real};
use crate::input::names::typeable;
use crate::text::{Form, Text, formula};

/// One result, in the shapes that JSON has.
#[derive(Clone, Debug)]
pub enum Value {
    /// There is none.
    Null,
    /// An exact number.
    Quantity(Real),
    /// A length or an index.
    Integer(usize),
    /// Yes or no.
    Bool(bool),
    /// A word of digits.
    Digits(String),
    /// A string of symbols.
    Symbols(String),
    /// Several values.
    List(Vec<Value>),
    /// Values by name.
    Map(Vec<NamedValue>),
}

/// An entry of a [`Value::Map`], after its name.
pub type NamedValue = (String, Value);

impl Value {
    /// Values, each after its name.
    pub fn map(entries: impl IntoIterator<Item = (impl Into<String>, Value)>) -> Value {
        Value::Map(entries.into_iter().map(|(name, value)| (name.into(), value)).collect())
    }

    /// Values for some symbols.
    pub fn by_symbol(symbols: &[String], values: impl IntoIterator<Item = Value>) -> Value {
        Value::map(symbols.iter().zip(values))
    }

    /// A count of any size.
    pub(crate) fn count(count: num_bigint::BigUint) -> Value {
        usize::try_from(&count).map_or_else(|_| count.into(), Value::Integer)
    }

    /// The words of a code.
    pub fn words(symbols: &[String], words: &[String]) -> Value {
        Value::by_symbol(symbols, words.iter().cloned().map(Value::Digits))
    }

    /// A list of values.
    pub fn list<T: Into<Value>>(items: impl IntoIterator<Item = T>) -> Value {
        Value::List(items.into_iter().map(Into::into).collect())
    }

    /// The number, if it is one.
    pub fn real(&self) -> Option<Real> {
        match self {
            Value::Quantity(number) => Some(number.clone()),
            Value::Integer(number) => Some(crate::exact::whole(*number).into()),
            _ => None,
        }
    }

    /// The number as a fraction: exact, or far closer than anyone writes it.
    pub fn fraction(&self) -> Option<Rational> {
        self.real()?.approximation()
    }

    /// The digits or the symbols, if it is a string.
    pub fn string(&self) -> Option<&str> {
        match self {
            Value::Digits(text) | Value::Symbols(text) => Some(text),
            _ => None,
        }
    }

    /// The items of a list or the values of a map; anything else is a list of one.
    pub fn items(&self) -> Vec<&Value> {
        match self {
            Value::List(items) => items.iter().collect(),
            Value::Map(entries) => entries.iter().map(|(_, value)| value).collect(),
            other => vec![other],
        }
    }

    /// The value as it can be typed back in, lists cut after `most` items.
    pub fn text(&self, most: usize) -> Text {
        let most_characters = most.saturating_mul(8);
        match self {
            Value::Null => "∅".into(),
            Value::Quantity(number) => Text::Number(number.clone(), Form::Exact),
            Value::Integer(number) => (*number).into(),
            Value::Bool(holds) => Text::yes_no(*holds),
            Value::Digits(digits) if digits.is_empty() => "∅".into(),
            Value::List(_) | Value::Map(_) if self.items().is_empty() => "∅".into(),
            Value::Digits(digits) => Text::some_digits(digits, most_characters),
            Value::Symbols(text) => Text::excerpt(text, most_characters),
            Value::List(items) => Text::some(items.iter().map(Value::item_text), " ", most),
            Value::Map(entries) => Text::some(
                entries.iter().map(|(name, value)| formula!("{}={}", typeable(name), value.item_text())),
                " ",
                most,
            ),
        }
    }

    /// The value as one item of a list.
    pub(crate) fn item_text(&self) -> Text {
        match self {
            Value::List(fields) => formula!("({})", Text::list(fields.iter().map(Value::item_text), ",")),
            Value::Symbols(symbol) => typeable(symbol).into(),
            Value::Quantity(number) if number.rational().is_none() => Text::Number(number.clone(), Form::Decimal),
            other => other.text(usize::MAX),
        }
    }
}

macro_rules! value_from {
    ($($source:ty => $variant:ident),*) => {
        $(impl From<$source> for Value {
            fn from(value: $source) -> Value {
                Value::$variant(value.into())
            }
        })*
    };
}
value_from!(Real => Quantity, Rational => Quantity, &Rational => Quantity, LogSum => Quantity, Option<LogSum> => Quantity, num_bigint::BigUint => Quantity, usize => Integer, bool => Bool);
