//! From what people type, paste and save, to values. A doubt is an error, never a guess.

pub mod alphabet;
pub mod answer;
mod cells;
pub mod code;
pub mod definitions;
mod digit_runs;
pub mod encoding;
pub mod formula;
pub mod law;
#[cfg(test)]
mod layout_tests;
pub(crate) mod letters;
pub mod lists;
pub mod lzss;
pub mod matrix;
pub mod message;
pub mod names;
pub mod netpbm;
pub mod number;
pub(crate) mod parameter;
pub mod patterns;
mod quotes;
pub mod roles;
pub mod samples;
pub(crate) mod sentence;
pub mod shape;
pub mod source;
pub mod spelling;
#[cfg(test)]
mod testing;
pub(crate) mod variables;

use std::ops::Range;

use crate::limits::Limit;
use crate::text::{Text, msg};

/// What becomes of probabilities that do not add up to 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WrongSum {
    /// They are an error.
    Refuse,
    /// They are divided by their sum.
    Normalize,
}

/// Input that cannot be used, and where.
#[derive(Clone, Debug)]
pub struct Error {
    /// What is wrong and what to do.
    pub message: Text,
    /// The key whose text is at fault.
    pub key: Option<&'static str>,
    /// The bytes at fault in that text.
    pub span: Option<Range<usize>>,
    /// The sum of the values, when the fault is that it is not 1.
    pub sum: Option<Box<crate::exact::Rational>>,
    /// The text that was most likely meant, for the user to accept.
    pub offer: Option<Box<str>>,
}

/// A value, or why the input does not give one.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// An error about some bytes of the text being read.
    pub fn at(span: Range<usize>, message: Text) -> Error {
        Error { message, key: None, span: Some(span), sum: None, offer: None }
    }

    /// Places an error that was found in a part of the text.
    pub fn within(self, span: Range<usize>) -> Error {
        Error { span: Some(span), ..self }
    }

    /// Places an error whose span, if it has one, counts from the start of a `part` of the text.
    pub fn shifted(self, part: Range<usize>) -> Error {
        let span = self.span.clone().map_or(part.clone(), |span| part.start + span.start..part.start + span.end);
        self.within(span)
    }

    /// Names the key at fault, unless one is named already.
    pub fn in_key(self, key: &'static str) -> Error {
        Error { key: self.key.or(Some(key)), ..self }
    }
}

impl From<Text> for Error {
    fn from(message: Text) -> Error {
        Error { message, key: None, span: None, sum: None, offer: None }
    }
}

impl From<Limit> for Error {
    fn from(limit: Limit) -> Error {
        let max = limit.max();
        let groups: Vec<String> =
            max.to_string().as_bytes().rchunks(3).rev().map(|group| String::from_utf8_lossy(group).into()).collect();
        let max = Text::list(groups, msg::thousands());
        Error::from(match limit {
            Limit::Symbols => msg::limit_symbols(max),
            Limit::Message => msg::limit_message(max),
            Limit::Digits => msg::limit_digits(max),
            Limit::Exponent => msg::limit_exponent(max),
            Limit::CodeLength => msg::limit_code_length(max),
            Limit::FileBytes => msg::limit_file(limit.max() >> 20),
            Limit::TypeClasses => msg::limit_classes(max),
            Limit::SequenceLength => msg::limit_sequence(max),
            Limit::Expansion => msg::limit_expansion(max),
            Limit::Denominator => msg::limit_denominator(max),
            Limit::SourceBits => msg::limit_source_bits(max),
            Limit::CodeDigits => msg::limit_code_digits(max),
            Limit::IntervalBits => msg::limit_interval(max),
            Limit::ClassBits => msg::limit_class_bits(max),
            Limit::StateBits => msg::limit_state_bits(max),
            Limit::Trials => msg::limit_trials(max),
            Limit::States => msg::limit_states(max),
            Limit::Completion => msg::limit_completion(max),
            Limit::Suffixes => msg::limit_suffixes(max),
            Limit::Formulas => msg::limit_formulas(max),

            Limit::Outcomes => msg::limit_outcomes(max),
            Limit::Variables => msg::limit_variables(max),
            Limit::OutcomeWork => msg::limit_outcome_work(max),
            Limit::MeasureWork => msg::limit_measure_work(max),
            Limit::LawBits => msg::limit_law_bits(max),
            Limit::DatumBits => msg::limit_datum_bits(max),
            Limit::Nesting => msg::limit_nesting(max),
        })
    }
}

/// Typed text as it is quoted in a message.
pub fn quoted(text: &str) -> Text {
    msg::quoted(Text::excerpt(text, 40))
}

/// The line and column, from 1, of a byte of `text`.
pub fn line_and_column(text: &str, offset: usize) -> (usize, usize) {
    let before = text.char_indices().take_while(|&(index, _)| index < offset);
    before.fold((1, 1), |(line, column), (_, glyph)| if glyph == '\n' { (line + 1, 1) } else { (line, column + 1) })
}
