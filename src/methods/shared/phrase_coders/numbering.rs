//! What the coders that send only indices share: how entries are numbered, and written in bits.

use std::ops::Range;
use std::sync::Arc;

use super::Phrases;
use crate::exact::{width_for, word};
use crate::input::{self, Error, Result, alphabet, lists, names, number};
use crate::methods::shared::phrase_coders;
use crate::problem::keys::{Holds, Key, Word};
use crate::problem::values::{ENCODED, INDICES, Value};
use crate::problem::{Convention, Problem, Solution, sums};
use crate::text::{Text, formula, msg};
use crate::theory::dictionary::{Fault, Parsing};

/// The largest index that a problem may give, and the most that it may reserve.
pub const LARGEST_INDEX: usize = 1_000_000;
const WIDEST_INDEX: usize = 32;

/// The index of the first entry.
pub static FIRST_INDEX: Key = Key::new("first_index", msg::key_first_index, msg::help_first_index, Holds::Whole(0))
    .stated_as(|_| msg::data_first_index());

/// The width that follows the size of the dictionary.
pub const GROWING: Word = Word::value("growing croissante variable", msg::option_growing, msg::data_growing);

/// Reads the bits of an index, `least` or more; `None` if they grow with the dictionary.
pub fn read_width(text: &str, least: usize) -> Result<Option<usize>> {
    match names::folded(text).as_str() {
        "growing" | "croissante" | "variable" => Ok(None),
        _ => number::between(text, least, WIDEST_INDEX)
            .map(Some)
            .map_err(|error| formula!("{} {}", error.message, msg::or_growing()).into()),
    }
}

/// How entries are numbered and written in bits.
#[derive(Clone)]
pub struct Numbering {
    /// The indices of the entries at the start, rising.
    initial: Arc<[usize]>,
    /// The index of the first entry that is added.
    first_new: usize,
    /// The index that is written as all zeros.
    origin: usize,
    /// Bits per index, or `None` to use just enough for the entries so far.
    pub width: Option<usize>,
}

/// What a text to decode may hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Received {
    /// Only indices.
    Indices,
    /// Indices, or their bits.
    IndicesOrBits,
}

impl Numbering {
    /// Numbers the entries as they were listed, or else from the problem's first index, or else from `usual`.
    pub fn of(problem: &Problem, initial: &Initial, usual: usize) -> Result<Numbering> {
        let listed = initial.indices.as_ref().map(|indices| indices[0]);
        let keyed = problem.optional(&FIRST_INDEX, |text| {
            let first = number::between(text, 0, LARGEST_INDEX)?;
            match listed {
                Some(listed) if listed != first => Err(msg::first_index_differs(listed).into()),
                _ => Ok(first),
            }
        })?;
        let (first, count) = (keyed.or(listed).unwrap_or(usual), initial.names.len());
        let indices = initial.indices.clone().unwrap_or_else(|| (first..first + count).collect());
        let first_new = indices.last().map_or(first, |last| last + 1);
        // Indices such as a=97 r=114 are character codes rather than ranks, and are written as they stand.
        let are_codes = listed.is_some() && (first > 1 || first_new > first + count);
        Ok(Numbering { initial: indices.into(), first_new, origin: if are_codes { 0 } else { first }, width: None })
    }

    /// The same with some indices skipped before the first new entry.
    pub fn reserving(self, count: usize) -> Numbering {
        Numbering { first_new: self.first_new + count, ..self }
    }

    /// How many indices the bits must tell apart before any entry is added.
    pub fn taken(&self) -> usize {
        self.first_new - self.origin
    }

    fn first(&self) -> usize {
        self.index(0)
    }

    /// The index of an entry, given its place in the dictionary from 0.
    pub fn index(&self, entry: usize) -> usize {
        self.initial.get(entry).copied().unwrap_or_else(|| self.first_new + entry - self.initial.len())
    }

    fn entry(&self, index: usize) -> Option<usize> {
        match index.checked_sub(self.first_new) {
            Some(added) => Some(added.saturating_add(self.initial.len())),
            None => self.initial.binary_search(&index).ok(),
        }
    }

    fn width_at(&self, position: usize) -> usize {
        self.width.unwrap_or_else(|| width_for(self.taken() + position, 2))
    }

    /// The entries that a string of bits names, if the text is one and could not be a list of indices.
    fn bits(&self, text: &str) -> Option<Vec<(usize, Range<usize>)>> {
        let bits = input::code::digits(text, 2).ok()?;
        let is_index = |(index, span): &(usize, Range<usize>)| {
            *index < self.origin + (1 << self.width_at(bits.len()))
                && text[span.clone()] == (*index).max(self.first()).to_string()
        };
        if lists::indices(text).is_ok_and(|indices| indices.iter().all(is_index)) {
            return None;
        }
        let (mut rest, mut entries) = (bits.as_str(), Vec::new());
        while !rest.is_empty() {
            let (head, tail) = rest.split_at_checked(self.width_at(entries.len()))?;
            entries.push((self.origin + usize::from_str_radix(head, 2).ok()?, 0..text.len()));
            rest = tail;
        }
        Some(entries).filter(|entries| !entries.is_empty())
    }

    /// Decodes indices, or the bits that stand for them.
    pub fn decode(
        &self,
        text: &str,
        received: Received,
        decode: impl Fn(&[usize]) -> std::result::Result<Parsing<usize>, Fault>,
    ) -> Result<Parsing<usize>> {
        let from_bits = if received == Received::IndicesOrBits { self.bits(text) } else { None };
        let indices = from_bits.map_or_else(|| lists::indices(text), Ok)?;
        let entries: Vec<usize> = indices.iter().map(|(index, _)| self.entry(*index).unwrap_or(usize::MAX)).collect();
        decode(&entries).map_err(|fault| match fault {
            Fault::TooLong(limit) => limit.into(),
            Fault::Impossible(position, known) => {
                let (index, span) = indices[position].clone();
                if (self.first()..self.first_new).contains(&index) {
                    return Error::at(span, msg::index_without_entry(index, position + 1));
                }
                let shown = if index == usize::MAX { Text::excerpt(&text[span.clone()], 30) } else { index.into() };
                Error::at(span, msg::impossible_index(shown, position + 1, self.first(), self.index(known - 1)))
            }
        })
    }

    /// Adds the indices, their bits and the sizes, for a message over `letters` symbols.
    pub fn put(&self, solution: &mut Solution, phrases: &Phrases<usize>, letters: usize) {
        let tokens = &phrases.parsing.tokens;
        let indices = Value::list(tokens.iter().map(|&entry| self.index(entry)));
        solution.put_unless_given(&INDICES, indices, phrases.decoding);
        solution.setting.first_new_index = self.first_new;
        if !phrases.decoding {
            self.put_rivals(solution, tokens.clone());
        }
        let bits = self.encoded(tokens);
        let length = bits.len();
        solution.put_encoded(bits);
        solution.presentation.work_out(&ENCODED, sums::word_by_word(self.words(tokens)));
        let widths: Vec<usize> = (0..tokens.len()).map(|position| self.width_at(position)).collect();
        let counted = sums::total_length(move || widths.clone(), 2);
        phrase_coders::put_sizes(solution, phrases.parsing.message.len(), width_for(letters, 2), length, counted);
        let numbering = self.clone();
        solution.pitfalls.derive(&ENCODED, &[&INDICES], move |given| {
            let entry = |index: &Value| if let Value::Integer(index) = index { numbering.entry(*index) } else { None };
            let entries: Vec<usize> = given[0].items().into_iter().map(entry).collect::<Option<_>>()?;
            entries.iter().all(|&entry| entry < usize::MAX / 2).then(|| Value::Digits(numbering.encoded(&entries)))
        });
    }

    /// Declares that the entries could be numbered from 0 rather than 1, or the other way round,
    /// and that the first index need not be written as zeros.
    fn put_rivals(&self, solution: &mut Solution, entries: Vec<usize>) {
        let other = usize::from(self.first() == 0);
        solution.pitfalls.rival_key(&FIRST_INDEX, other, msg::rival_first_index(other));
        let plain = Numbering { origin: 0, ..self.clone() };
        let encoded = move || Some(Value::Digits(plain.encoded(&entries)));
        solution.pitfalls.rival_value(&ENCODED, msg::rival_plain_indices(), encoded);
    }

    fn words(&self, entries: &[usize]) -> impl Iterator<Item = String> {
        let bits = |(position, &entry)| word(&(self.index(entry) - self.origin).into(), 2, self.width_at(position));
        entries.iter().enumerate().map(bits)
    }

    /// The bits of some entries, sent in this order.
    pub fn encoded(&self, entries: &[usize]) -> String {
        self.words(entries).collect()
    }

    /// The numbering and the width, in words.
    pub fn conventions(&self) -> [Convention; 2] {
        let width = match self.width {
            None => msg::convention_growing(),
            Some(bits) if self.origin == self.first() => msg::convention_index_bits(bits),
            Some(bits) => msg::convention_plain_index_bits(bits),
        };
        [Convention::of(&FIRST_INDEX, msg::convention_first_index(self.first())), width.into()]
    }
}

/// The strings that a dictionary starts with.
pub struct Initial {
    /// The strings, in order.
    pub names: Vec<String>,
    /// Their indices, if they came with them.
    pub indices: Option<Vec<usize>>,
}

impl Initial {
    /// Strings that the problem numbers.
    pub fn unnumbered(names: Vec<String>) -> Initial {
        Initial { names, indices: None }
    }

    /// Reads strings with their indices, or else a `plain` list of them.
    pub fn read(text: &str, plain: fn(&str) -> Result<Vec<String>>) -> Result<Initial> {
        let Some(indexed) = alphabet::indexed(text)? else { return plain(text).map(Initial::unnumbered) };
        if let Some(last) = indexed.indices.last() {
            number::between(&last.to_string(), 0, LARGEST_INDEX)?;
        }
        Ok(Initial { names: indexed.symbols, indices: Some(indexed.indices) })
    }
}
