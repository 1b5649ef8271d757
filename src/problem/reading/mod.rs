//! Reads the keys of a problem, placing every error in its key.

pub mod as_read;
mod cells;
mod code_letters;
pub mod files;
pub mod numerals;
pub mod parameter;

use std::sync::Arc;

use num_bigint::BigUint;

use super::keys::{ALPHABET, Holds, Key, NORMALIZE, RADIX, SAMPLES, SOURCE, TEXT, TransitionsOf};
use super::{Problem, keys};
use crate::exact::{Rational, ratio};
pub use crate::input::names::align;
use crate::input::source::{self, Sum, TypedSource};
use crate::input::{Error, Result, WrongSum, law, lists, matrix, names, number, quoted, samples};
use crate::limits::Limit;
use crate::problem::keys::Layout;
use crate::text::{Text, msg};
use crate::theory::source::{Source, default_names, numbered, over_common_denominator};

/// The probabilities of one symbol given another.
pub struct Transitions {
    /// The symbol of each row.
    pub from: Vec<String>,
    /// The symbol of each column.
    pub to: Vec<String>,
    /// The weights; every row has the same sum.
    pub rows: Vec<Vec<BigUint>>,
    /// What was passed over or converted in the table.
    pub notes: Vec<Text>,
}

/// Whether `text` names a law whose `outcomes` are not among `symbols`, which then stand for them in order.
fn is_renamed(text: &str, outcomes: &[String], symbols: &[String]) -> bool {
    law::is_named(text) && !outcomes.iter().all(|outcome| symbols.contains(outcome))
}

impl Problem {
    /// Whether something is typed for a key.
    pub fn has(&self, key: &Key) -> bool {
        let text = self.typed(key);
        !if key.holds == Holds::Verbatim { text } else { text.trim() }.is_empty()
    }

    /// Reads a key, or its default, if it has either.
    pub fn optional<T>(&self, key: &'static Key, read: impl FnOnce(&str) -> Result<T>) -> Result<Option<T>> {
        let text = if self.has(key) { self.typed(key) } else { key.default };
        let rival = self.method.rivals_of(key).find(|rival| self.has(rival));
        if let Some(rival) = rival.filter(|_| self.has(key)) {
            return Err(Error::from(msg::either_key(key.mention(), rival.mention())).in_key(key.name));
        }
        let whole_text = |error: Error| Error {
            span: error
                .span
                .or((error.sum.is_none() && text.len() < 60 && !text.contains('\n')).then_some(0..text.len())),
            ..error
        };
        (!text.is_empty()).then(|| read(text).map_err(|error| whole_text(error).in_key(key.name))).transpose()
    }

    /// Reads a key that must be given.
    pub fn required<T>(&self, key: &'static Key, read: impl FnOnce(&str) -> Result<T>) -> Result<T> {
        self.optional(key, read)?
            .ok_or_else(|| Error::from(msg::missing_key(key.mention(), (key.help)())).in_key(key.name))
    }

    /// The word chosen for a [`Holds::Choice`] key.
    pub fn choice(&self, key: &'static Key) -> Result<&'static str> {
        let words = if let Holds::Choice(words) = key.holds { words } else { &[] };
        self.required(key, |text| {
            let found = words.iter().copied().find(|word| *word == names::folded(text));
            found.ok_or_else(|| msg::unknown_choice(quoted(text), names::suggestion(text, words)).into())
        })
    }

    /// Whether sums other than 1 are to be rescaled.
    pub fn normalizes(&self) -> Result<bool> {
        self.required(&NORMALIZE, lists::yes_or_no)
    }

    /// The same, as the readers are told it.
    pub fn on_wrong_sum(&self) -> Result<WrongSum> {
        Ok(if self.normalizes()? { WrongSum::Normalize } else { WrongSum::Refuse })
    }

    /// The radix, which the letters of the code set if it has any; 2 for the methods that have no such key.
    pub fn radix(&self) -> Result<u32> {
        let radix = self.required(&RADIX, |text| number::between(text, 2, 36))?;
        let letters = self.letters()?;
        Ok(if letters.are_digits() { radix } else { letters.all().len() } as u32)
    }

    /// Whether a source is given, by its probabilities, a text or samples.
    pub fn has_source(&self) -> bool {
        self.has(&SOURCE) || self.has(&TEXT) || self.has(&SAMPLES)
    }

    /// This problem with its source read once and for all, to be solved under several methods that take it.
    pub fn keeping_source(&self) -> Result<Problem> {
        Ok(Problem { kept_source: Some(Arc::new(self.typed_source()?)), ..self.clone() })
    }

    /// The source as typed, named by `alphabet` if that is given.
    pub fn typed_source(&self) -> Result<TypedSource> {
        if let Some(typed) = &self.kept_source {
            return Ok(TypedSource::clone(typed));
        }
        let on_wrong_sum = self.on_wrong_sum()?;
        let counted = self.optional(&TEXT, source::count_characters)?.or(self.optional(&SAMPLES, samples::count)?);
        let mut typed = match counted {
            Some(typed) => typed,
            None => source::read(self.typed(&SOURCE), on_wrong_sum).map_err(|error| error.in_key(SOURCE.name))?,
        };
        self.optional(&ALPHABET, |text| {
            let source = &mut typed.source;
            let symbols = if source.len() > 1 { source::several_symbols(text)? } else { source::alphabet(text)? };
            let by_name = typed.named && !is_renamed(self.typed(&SOURCE), &source.symbols, &symbols);
            source.weights = align(by_name.then_some(&source.symbols), std::mem::take(&mut source.weights), &symbols)?;
            (source.symbols, typed.named) = (symbols, true);
            Ok(())
        })?;
        Ok(typed)
    }

    /// A second distribution, over the symbols of `source`. What was passed over in it goes to `notes`.
    pub fn against(&self, source: &Source, notes: &mut Vec<Text>) -> Result<Source> {
        let on_wrong_sum = self.on_wrong_sum()?;
        self.required(&keys::AGAINST, |text| {
            let weights = if matches!(names::folded(text).as_str(), "uniform" | "uniforme") {
                vec![1u8.into(); source.len()]
            } else {
                let typed = source::read(text, on_wrong_sum)?;
                notes.extend(typed.notes);
                let by_name = typed.named && !is_renamed(text, &typed.source.symbols, &source.symbols);
                align(by_name.then_some(&typed.source.symbols), typed.source.weights, &source.symbols)?
            };
            Ok(Source::new(source.symbols.clone(), weights)?)
        })
    }

    /// Whether its transitions lead to other symbols than their own.
    pub fn has_channel(&self) -> bool {
        self.method.lays_out(Layout::Transitions(TransitionsOf::Channel))
    }

    /// Only a Markov source may be given by columns.
    pub fn matrix_of_transitions(&self, text: &str, on_wrong_sum: WrongSum) -> Result<matrix::Matrix> {
        if self.method.lays_out(Layout::Transitions(TransitionsOf::Chain)) {
            matrix::chain(text, on_wrong_sum)
        } else {
            matrix::transitions(text, on_wrong_sum)
        }
    }

    /// The transitions out of each of `from`, with the same sum in every row, and the names of both sides.
    /// Except in a channel, the columns are the rows' own symbols.
    pub fn transitions(&self, from: Option<&[String]>) -> Result<Transitions> {
        let chain = !self.has_channel();
        let on_wrong_sum = self.on_wrong_sum()?;
        self.required(&keys::TRANSITIONS, |text| {
            let table = self.matrix_of_transitions(text, on_wrong_sum)?;
            let own = table.row_names.clone().or(table.column_names.clone().filter(|_| chain));
            let from = from.map(<[String]>::to_vec).or(own).unwrap_or_else(|| default_names(table.rows.len()));
            let (height, width) = (table.rows.len(), table.rows[0].len());
            if height != from.len() || (chain && width != height) {
                return Err(msg::wrong_shape(height, width, from.len(), if chain { from.len() } else { width }).into());
            }
            let mut rows = align(table.row_names.as_deref(), table.rows, &from)?;
            if chain {
                let aligned = rows.into_iter().map(|row| align(table.column_names.as_deref(), row, &from));
                rows = aligned.collect::<Result<_>>()?;
            }
            let to = if chain { from.clone() } else { table.column_names.unwrap_or_else(|| numbered("y", width)) };
            let sums: Vec<Rational> = rows.iter().map(|row| ratio(1, row.iter().sum::<BigUint>())).collect();
            let (factors, common) = over_common_denominator(&sums)?;
            Limit::SourceBits.check((height * width) as u64 * common.bits())?;
            rows.iter_mut().zip(factors).for_each(|(row, factor)| row.iter_mut().for_each(|cell| *cell *= &factor));
            Ok(Transitions { from, to, rows, notes: table.notes })
        })
    }

    /// What the user should know about how the source was read: its sum, then any warnings.
    pub fn remarks_on(&self, typed: &TypedSource) -> (Text, Vec<Text>) {
        let mut notes = typed.notes.clone();
        let sum = match &typed.sum {
            Sum::Counts(total) => msg::counts_total(total),
            Sum::Probabilities(sum) if num_traits::One::is_one(sum) => msg::sum_is(sum),
            Sum::Probabilities(sum) => {
                notes.push(msg::rescaled(sum));
                msg::sum_rescaled(sum)
            }
        };
        (sum, notes)
    }
}

/// The name of a byte: itself if it is printable, else `\xC3`.
pub fn byte_name(byte: u8) -> String {
    if byte == b' ' || (byte.is_ascii_graphic() && byte != b'\\') {
        char::from(byte).into()
    } else {
        format!("\\x{byte:02X}")
    }
}
