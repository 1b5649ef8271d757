//! Reads a source: probabilities, counts, or a text whose characters are counted.

mod intervals;
#[cfg(test)]
mod tests;

use std::collections::HashMap;

use num_bigint::BigUint;
use num_traits::{One, Signed, Zero};

use super::message::characters;
use super::number::{self, is_digits};
use super::roles::amounts::is_count;
use super::roles::{Entry, Noted, Reading, Values, distinct_symbols, read_list};
use super::sentence::{self, Data, Proof};
use super::shape::{Cell, Wanted};
use super::{Error, Result, WrongSum, law, names, quoted, shape};
use crate::exact::{self, Rational, ratio};
use crate::limits::Limit;
use crate::text::{Form, Text, msg};
use crate::theory::laws::Law;
use crate::theory::source::{Source, default_names, over_common_denominator};
use crate::work::checkpoint;

/// A source, and what the user should know about how it was read.
#[derive(Clone, Debug)]
pub struct TypedSource {
    pub source: Source,
    /// Whether the text named its symbols.
    pub named: bool,
    /// What the values added up to as typed.
    pub sum: Sum,
    /// What was passed over or converted, and the reading when it is not plain from the text.
    pub notes: Vec<Text>,
}

impl TypedSource {
    /// The source of some distinct symbols, each with its positive count. There must be at least one.
    pub(super) fn counted(counts: impl IntoIterator<Item = (String, u64)>) -> Result<TypedSource> {
        let (symbols, weights): (_, Vec<BigUint>) =
            counts.into_iter().map(|(symbol, count)| (symbol, BigUint::from(count))).unzip();
        let sum = Sum::Counts(weights.iter().sum());
        Ok(TypedSource { source: Source::new(symbols, weights)?, named: true, sum, notes: Vec::new() })
    }
}

impl PartialEq for TypedSource {
    fn eq(&self, other: &Self) -> bool {
        self.source == other.source
    }
}

impl Data for TypedSource {
    fn proof(&self) -> Proof {
        match &self.sum {
            _ if self.source.len() < 2 => Proof::Nothing,
            Sum::Probabilities(sum) if sum.is_one() => Proof::Sum,
            _ => Proof::Wholes,
        }
    }

    fn count(&self) -> usize {
        self.source.len()
    }

    fn symbols(&self) -> &[String] {
        &self.source.symbols
    }

    fn notes(&mut self) -> &mut Vec<Text> {
        &mut self.notes
    }
}

/// The total of the typed values.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Sum {
    /// They were whole numbers.
    Counts(BigUint),
    /// They were probabilities, whether or not they add up to 1.
    Probabilities(Rational),
}

/// Reads a source, listed, within a sentence, as intervals, or named by its law.
pub fn read(text: &str, on_wrong_sum: WrongSum) -> Result<TypedSource> {
    if let Some(law) = law::read(text)? {
        return of_law(&law);
    }
    if let Some(source) = intervals::read(text) {
        return source;
    }
    sentence::read(text, Wanted::List(Values::Numbers), |text| listed(text, on_wrong_sum))
}

fn listed(text: &str, on_wrong_sum: WrongSum) -> Result<TypedSource> {
    let strict = read_list(text, Values::Numbers, &[], |reading| build(reading, WrongSum::Refuse));
    let Noted { value, notes } = match strict {
        Err(_) if on_wrong_sum == WrongSum::Normalize => {
            read_list(text, Values::Numbers, &[], |reading| build(reading, WrongSum::Normalize))?
        }
        _ => strict?,
    };
    Ok(TypedSource { notes, ..value })
}

/// A law as a source. Equally likely symbols are unnamed; the others are numbers of successes.
fn of_law(law: &Law) -> Result<TypedSource> {
    let weights = law.weights()?;
    let (symbols, note) = match law {
        Law::Uniform { count } => (default_names(*count), None),
        Law::Binomial { trials, success } => {
            let note = if *trials == 1 { msg::read_bernoulli(success) } else { msg::read_binomial(*trials, success) };
            (law.outcomes().map(|outcome| outcome.to_string()).collect(), Some(note))
        }
    };
    Ok(TypedSource {
        source: Source::new(symbols, weights)?,
        named: matches!(law, Law::Binomial { .. }),
        sum: Sum::Probabilities(Rational::one()),
        notes: note.into_iter().collect(),
    })
}

/// The value of one entry, which is not negative and agrees with its restatements.
pub(super) fn value_of(entry: &Entry) -> Result<Rational> {
    let value = entry.read(number::rational)?;
    if value.is_negative() {
        return Err(Error::at(entry.value.span.clone(), msg::negative_probability(quoted(&entry.value.text))));
    }
    for item in &entry.restated {
        let other = number::read(&item.text).map_err(|error| error.within(item.span.clone()))?;
        let gap = (other.value - &value).abs();
        if !gap.is_zero() && other.precision.is_none_or(|precision| gap >= precision.unit || is_digits(&item.text)) {
            return Err(Error::at(
                item.span.clone(),
                msg::unequal_chain(quoted(&entry.value.text), quoted(&item.text)),
            ));
        }
    }
    Ok(value)
}

/// The refusal of a sum other than 1. With a `doubtful` reading, it shows that and does not advise rescaling.
pub(super) fn wrong_sum(sum: &Rational, doubtful: Option<Text>) -> Error {
    let gap = sum - Rational::one();
    let shown = Text::number(sum, Form::Alone);
    let fault = if gap.is_negative() { msg::sum_short(shown, -gap) } else { msg::sum_over(shown, gap) };
    let message = match doubtful {
        Some(reading) => msg::check_the_reading(fault, reading),
        None => msg::fix_or_normalize(fault),
    };
    Error { sum: Some(Box::new(sum.clone())), ..message.into() }
}

/// Whether a wrong sum is likelier to come from labels or separators that were taken for parts of values.
fn is_doubtful(reading: &Reading, values: &[Rational], sum: &Rational) -> bool {
    let is_near = |whole: u8| (ratio(9 * u32::from(whole), 10)..=ratio(11 * u32::from(whole), 10)).contains(sum);
    let has_large = values.iter().any(|value| value.numer() >= value.denom());
    let has_small = values.iter().any(|value| value.numer() < value.denom() && !value.is_zero());
    let has_commas = reading.entries.iter().any(|entry| entry.value.text.contains(','));
    !is_near(1) && !is_near(100) && (reading.needs_showing || (has_large && (has_small || has_commas)))
}

/// The value of each entry, and 0 for one that is left unknown.
fn values_of(entries: &[Entry]) -> Result<Vec<Rational>> {
    let mut values = Vec::with_capacity(entries.len());
    let mut bits = 0;
    for (index, entry) in entries.iter().enumerate() {
        checkpoint(index, entries.len());
        let value = if entry.value.text == "?" { Rational::zero() } else { value_of(entry)? };
        bits += value.numer().bits().max(value.denom().bits());
        Limit::SourceBits.check(bits)?;
        values.push(value);
    }
    Ok(values)
}

/// Gives the one cell that is `?`, whose weight is still 0, what the others leave of `one`. Says whether there is one.
pub(super) fn complete<'a: 'b, 'b>(
    cells: impl Iterator<Item = &'b Cell<'a>>,
    weights: &mut [BigUint],
    one: &BigUint,
) -> Result<bool> {
    let mut unknown = cells.enumerate().filter(|(_, cell)| cell.text == "?");
    let Some((index, cell)) = unknown.next() else { return Ok(false) };
    if let Some((_, second)) = unknown.next() {
        return Err(Error::at(second.span.clone(), msg::two_unknowns()));
    }
    let total: BigUint = weights.iter().sum();
    if total > *one {
        return Err(Error::at(cell.span.clone(), msg::nothing_left(ratio(total, one.clone()))));
    }
    weights[index] = one - total;
    Ok(true)
}

fn build(reading: &Reading, on_wrong_sum: WrongSum) -> Result<TypedSource> {
    let entries = &reading.entries;
    if entries.is_empty() {
        return Err(msg::empty_source().into());
    }
    if let [Entry { value, .. }] = &entries[..]
        && value.text.matches('/').count() > 1
    {
        return Err(Error::at(value.span.clone(), msg::strokes_between_values(quoted(&value.text))));
    }
    let symbols = reading.symbols()?;
    let values = values_of(entries)?;
    let (mut weights, one) = over_common_denominator(&values)?;
    let is_completed = complete(entries.iter().map(|entry| &entry.value), &mut weights, &one)?;
    let total: BigUint = weights.iter().sum();
    if total.is_zero() {
        return Err(msg::all_zero().into());
    }
    let typed_sum = ratio(total.clone(), one);
    if let Some(item) = &reading.wrong_total {
        let stated = value_of(&Entry::new(None, item))?;
        if !exact::equal(&stated, &typed_sum) && on_wrong_sum == WrongSum::Refuse {
            return Err(Error::at(item.span.clone(), msg::wrong_total(stated, typed_sum)));
        }
    }
    let is_whole = |(entry, value): (&Entry, &Rational)| {
        is_count(&entry.value.text) || (value.is_integer() && number::starts_with_binomial(&entry.value.text))
    };
    let counts = !is_completed && entries.iter().zip(&values).all(is_whole);
    if !counts && on_wrong_sum == WrongSum::Refuse && !typed_sum.is_one() {
        return Err(wrong_sum(&typed_sum, is_doubtful(reading, &values, &typed_sum).then(|| reading.outline())));
    }
    Ok(TypedSource {
        named: symbols.is_some(),
        source: Source::new(symbols.unwrap_or_else(|| default_names(weights.len())), weights)?,
        sum: if counts { Sum::Counts(total) } else { Sum::Probabilities(typed_sum) },
        notes: Vec::new(),
    })
}

/// Counts the characters of a text, in order of first appearance.
pub fn count_characters(text: &str) -> Result<TypedSource> {
    let mut places: HashMap<&str, usize> = HashMap::new();
    let (mut symbols, mut counts) = (Vec::new(), Vec::<u64>::new());
    for (_, character) in characters(text) {
        let place = *places.entry(character).or_insert(symbols.len());
        if place == symbols.len() {
            Limit::Symbols.check(place + 1)?;
            symbols.push(character.to_string());
            counts.push(0);
        }
        counts[place] += 1;
    }
    if symbols.is_empty() {
        return Err(msg::empty_source().into());
    }
    TypedSource::counted(symbols.into_iter().zip(counts))
}

/// Reads a list of distinct symbols: `N E S W`, `{a, b}`, `A = {0, 1}`.
pub fn alphabet(text: &str) -> Result<Vec<String>> {
    let items = shape::words(text)?;
    Limit::Symbols.check(items.len())?;
    if items.is_empty() {
        return Err(msg::empty_alphabet().into());
    }
    distinct_symbols(items.iter())
}

/// Like [`alphabet`], where one word such as `NESW` stands for its characters.
pub fn several_symbols(text: &str) -> Result<Vec<String>> {
    match &alphabet(text)?[..] {
        [word] => Ok(count_characters(word)?.source.symbols),
        symbols => Ok(symbols.to_vec()),
    }
}

/// A line for each entry of a reading that makes sense.
fn as_lines(reading: &Reading, values: Values) -> Result<String> {
    if values == Values::Numbers {
        build(reading, WrongSum::Refuse)?;
    }
    let symbols = reading.symbols()?;
    let mut lines = Vec::new();
    for (index, entry) in reading.entries.iter().enumerate() {
        let value = &entry.value.text;
        let Some(symbols) = &symbols else {
            lines.push(value.to_string());
            continue;
        };
        let name = names::typeable(&symbols[index]);
        let is_short_word = name.chars().count() < 3 && name.starts_with(char::is_alphabetic);
        let separator = if is_short_word && values == Values::Numbers { "  " } else { " = " };
        lines.push(format!("{name}{separator}{value}"));
    }
    Ok(lines.join("\n"))
}

/// A source or a code typed on one line, rewritten with one symbol per line for a narrow editor.
pub fn one_per_line(text: &str, values: Values) -> Option<String> {
    if text.trim().contains('\n') || text.len() >= 20_000 || law::is_named(text) {
        return None;
    }
    let lines = |reading: &Reading| as_lines(reading, values);
    // What would be passed over must not be lost.
    let rewritten = read_list(text, values, &[], lines).ok().filter(|read| read.notes.is_empty())?.value;
    let is_same = match values {
        Values::Words(radix) => super::code::read(&rewritten, radix).ok()? == super::code::read(text, radix).ok()?,
        _ => read(&rewritten, WrongSum::Refuse).ok()? == read(text, WrongSum::Refuse).ok()?,
    };
    is_same.then_some(rewritten)
}
