//! The named results of a solution, and those that several methods share.

use crate::exact::{LogSum, Rational, Real};
use crate::input::names::typeable;
use crate::text::{Form, Numerals, Text, formula, msg};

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

/// What a value means, which decides how it is shown and how an answer is judged.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// An amount of information.
    Bits,
    /// Any other measure.
    Number,
    /// A share of 1, usually given as a percentage.
    Share,
    /// A whole number, which must be exact.
    Count,
    /// Yes or no.
    YesNo,
    /// A string of digits.
    Digits,
    /// A string of symbols.
    Message,
    /// Whole numbers in order.
    Indices,
    /// Tuples of this many numbers and a symbol.
    Tokens(usize),
    /// A word for each symbol.
    Code,
    /// A length for each symbol.
    Lengths,
    /// A number for each name, or in order, each of the given kind.
    Each(&'static Kind),
    /// Rows of numbers, some of which may be undefined.
    Table,
    /// A distribution for each name. They are asked for one at a time.
    Laws,
    /// Whole numbers of any size, in order.
    Numbers,
    /// The states of a coder in order, which may be written with arrows between them.
    States,
    /// Phrases with their words.
    Phrasebook,
    /// Strings with their indices in a dictionary.
    Entries,
    /// A shortest word whose dyadic interval fits inside that of a message.
    Shortest,
    /// Every way of reading some digits.
    Parses,
    /// Digits that can be read in two ways.
    Witness,
    /// An end or the middle of the interval of a message.
    IntervalPoint,
    /// Both ends of an interval.
    Interval,
    /// Any number inside the interval of a message.
    Tag,
    /// The digits before a period.
    Preperiod,
    /// A period.
    Period,
    /// A whole expansion, `0.01(10)`.
    Expansion,
}

/// A value that a method can give, or that a problem names itself.
pub struct ValueSpec {
    /// Its name in JSON and in questions.
    pub name: &'static str,
    /// Its name on screen.
    pub label: &'static (dyn Fn() -> Text + Sync),
    /// Its letter in formulas; may be empty.
    pub notation: &'static str,
    /// What it means.
    pub kind: Kind,
    /// Its formula or definition, in a sentence that holds for any problem.
    pub definition: fn() -> Text,
}

impl std::fmt::Debug for ValueSpec {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(self.name)
    }
}

/// Declares values: `NAME = "name", label, "notation", kind, definition;`.
macro_rules! values {
    ($($visibility:vis $constant:ident = $name:literal, $label:ident, $notation:literal, $kind:expr, $definition:ident;)*) => {
        $(
            #[doc = concat!("The value `", $name, "`.")]
            $visibility static $constant: $crate::problem::values::ValueSpec = {
                use $crate::problem::values::Kind::*;
                $crate::problem::values::ValueSpec {
                    name: $name,
                    label: &$crate::text::msg::$label,
                    notation: $notation,
                    kind: $kind,
                    definition: $crate::text::msg::$definition,
                }
            };
        )*
    };
}
pub(crate) use values;

values! {
    pub CODE = "code", value_code, "", Code, define_code;
    pub LENGTHS = "lengths", value_lengths, "", Lengths, define_lengths;
    pub ENTROPY = "entropy", value_entropy, "H", Bits, define_entropy;
    pub MEAN_LENGTH = "mean_length", value_mean_length, "L", Number, define_mean_length;
    pub RATE = "rate", value_rate, "R", Number, define_rate;
    pub EFFICIENCY = "efficiency", value_efficiency, "η", Share, define_efficiency;
    pub REDUNDANCY = "redundancy", value_redundancy, "γ", Share, define_redundancy;
    pub VARIANCE = "variance", value_variance, "", Number, define_variance;
    pub KRAFT_SUM = "kraft_sum", value_kraft_sum, "K", Number, define_kraft_sum;
    pub GAIN = "gain", value_gain, "", Number, define_gain;
    pub GAIN_RATIO = "gain_ratio", value_gain_ratio, "G", Share, define_gain_ratio;
    pub ENCODED = "encoded", value_encoded, "", Digits, define_encoded;
    pub ENCODED_LENGTH = "encoded_length", value_encoded_length, "", Count, define_encoded_length;
    pub ORIGINAL_LENGTH = "original_length", value_original_length, "", Count, define_original_length;
    pub(crate) COMPRESSION_RATIO = "compression_ratio", value_compression_ratio, "τ", Share, define_compression_ratio;
    pub(crate) COUNTS = "counts", value_counts, "", Each(&Count), define_counts;
    pub(crate) TOTAL_LENGTH = "total_length", value_total_length, "", Count, define_total_length;
    pub(crate) EXCESS = "excess", value_excess, "", Bits, define_excess;
    pub(crate) HEIGHT = "height", value_height, "", Count, define_height;
    pub DECODED = "decoded", value_decoded, "", Message, define_decoded;
    pub INDICES = "indices", value_indices, "", Indices, define_indices;
    pub COMPLETE = "complete", value_complete, "", YesNo, define_complete;
    pub DIVERGENCE = "divergence", value_divergence, "D(p‖q)", Bits, define_divergence;
    pub INFORMATION = "information", value_information, "", Each(&Bits), define_information;
}

impl Kind {
    /// A value of this kind as a student would write it, lists cut after `most` items.
    pub fn written(self, value: &Value, most: usize) -> Text {
        let natural = |value: &Value| value.real().map_or(Text::EMPTY, |number| Text::Number(number, Form::Natural));
        match (self, &value.items()[..]) {
            (Kind::Interval, [low, high]) => Text::interval(natural(low), natural(high)),
            (Kind::Table, rows) => {
                let cell = |cell: &Value| cell.real().map_or("?".into(), |_| cell.item_text());
                Text::some(rows.iter().map(|row| Text::some(row.items().into_iter().map(cell), " ", most)), "; ", most)
            }
            (Kind::Parses, parses) if !parses.is_empty() => {
                Text::some(parses.iter().map(|parse| parse.text(most)), " | ", most)
            }
            _ => value.text(most),
        }
    }
}

impl ValueSpec {
    /// A number that is this value. A Kraft sum is a fraction, however the problem was typed.
    pub fn number(&self, number: &Real, form: Form) -> Text {
        let text = Text::Number(number.clone(), form);
        if self.name == KRAFT_SUM.name { text.typed(Numerals::Plain) } else { text }
    }

    /// Its label, followed by its letter.
    pub fn title(&self) -> Text {
        if self.notation.is_empty() {
            (self.label)()
        } else {
            formula!("{} {}", (self.label)(), Text::notation(self.notation))
        }
    }

    /// `H ≈ 2.2477`: the value as briefly as can be.
    pub fn brief(&self, value: &Value) -> Text {
        let name = if self.notation.is_empty() { (self.label)() } else { Text::notation(self.notation) };
        match value {
            Value::Quantity(number) => formula!(
                "{} {}",
                name,
                self.number(number, if self.kind == Kind::Share { Form::Percent } else { Form::Brief })
            ),
            _ => msg::labelled(name, value.text(8)),
        }
    }

    /// `= 2 − 3/4·log₂3 ≈ 0.8113`: a number of this kind in full, after its sign.
    pub fn equals(&self, number: &Real) -> Text {
        let in_form = |form| self.number(number, form);
        match (self.kind, number.rational()) {
            (Kind::Share, Some(exact)) if !exact.is_integer() && exact.denom().bits() < 20 => {
                formula!("{} {}", in_form(Form::Brief), in_form(Form::Percent))
            }
            (Kind::Share, _) => in_form(Form::Percent),
            _ => in_form(Form::Full),
        }
    }
}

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
