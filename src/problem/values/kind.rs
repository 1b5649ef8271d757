//! The kinds of value.

use super::value::Value;
use crate::text::{Form, Text};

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
    Period,
    /// A whole expansion, `0.01(10)`.
    Expansion,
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
