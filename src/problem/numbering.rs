//! What the coders that send only indices share: how entries are numbered, and written in bits.

use std::ops::Range;

use super::keys::{Holds, Key};
use super::phrases::Phrases;
use super::values::{ENCODED, INDICES, Value};
use super::{Problem, Solution, sums};
use crate::exact::{width_for, word};
use crate::input::{self, Error, Result, alphabet, lists, number};
use crate::text::{Text, formula, msg};
use crate::theory::dictionary::{Fault, Parsing};

const LARGEST_FIRST_INDEX: usize = 1_000_000;

/// The index of the first entry.
pub static FIRST_INDEX: Key = Key::new("first_index", msg::key_first_index, msg::help_first_index, Holds::Whole(0));

/// How entries are numbered and written in bits.
#[derive(Clone, Copy)]
pub struct Numbering {
    pub first: usize,
    /// The entries at the start.
    pub initial: usize,
    /// Bits per index, or `None` to use just enough for the entries so far.
    pub width: Option<usize>,
}

impl Numbering {
    fn width_at(self, position: usize) -> usize {
        self.width.unwrap_or_else(|| width_for(self.initial + position, 2))
    }

    /// The entries that a string of bits names, if the text is one and could not be a list of indices.
    fn bits(self, text: &str) -> Option<Vec<(usize, Range<usize>)>> {
        let bits = input::code::digits(text, 2).ok()?;
        let is_index = |(index, span): &(usize, Range<usize>)| {
            *index < self.first + (1 << self.width_at(bits.len()))
                && text[span.clone()] == (*index).max(self.first).to_string()
        };
        if lists::indices(text).is_ok_and(|indices| indices.iter().all(is_index)) {
            return None;
        }
        let (mut rest, mut entries) = (bits.as_str(), Vec::new());
        while !rest.is_empty() {
            let (head, tail) = rest.split_at_checked(self.width_at(entries.len()))?;
            entries.push((self.first + usize::from_str_radix(head, 2).ok()?, 0..text.len()));
            rest = tail;
        }
        Some(entries).filter(|entries| !entries.is_empty())
    }

    /// Decodes indices, or with `or_bits` the bits that stand for them.
    pub fn decode(
        self,
        text: &str,
        or_bits: bool,
        decode: impl Fn(&[usize]) -> std::result::Result<Parsing<usize>, Fault>,
    ) -> Result<Parsing<usize>> {
        let indices = or_bits.then(|| self.bits(text)).flatten().map_or_else(|| lists::indices(text), Ok)?;
        let entries: Vec<usize> =
            indices.iter().map(|(index, _)| index.checked_sub(self.first).unwrap_or(usize::MAX)).collect();
        decode(&entries).map_err(|fault| match fault {
            Fault::TooLong(limit) => limit.into(),
            Fault::Impossible(position, known) => {
                let (index, span) = indices[position].clone();
                let shown = if index == usize::MAX { Text::excerpt(&text[span.clone()], 30) } else { index.into() };
                Error::at(span, msg::impossible_index(shown, position + 1, self.first, self.first + known - 1))
            }
        })
    }

    /// Adds the indices, their bits and the sizes, for a message over `letters` symbols.
    pub fn put(self, solution: &mut Solution, phrases: &Phrases<usize>, letters: usize) {
        let tokens = &phrases.parsing.tokens;
        let indices = Value::list(tokens.iter().map(|entry| entry + self.first));
        solution.put_unless_given(&INDICES, indices, phrases.decoding);
        solution.first_index = self.first;
        if !phrases.decoding {
            self.put_rival(solution);
        }
        let bits = self.encoded(tokens);
        let length = bits.len();
        solution.put_encoded(bits);
        let words = tokens.iter().enumerate().map(|(position, &entry)| word(&entry.into(), 2, self.width_at(position)));
        solution.work_out(&ENCODED, sums::word_by_word(words));
        let count = tokens.len();
        let counted = sums::total_length(move || (0..count).map(|position| self.width_at(position)).collect(), 2);
        solution.put_sizes(phrases.parsing.message.len(), width_for(letters, 2), length, counted);
        solution.derive(&ENCODED, &[&INDICES], move |given| {
            let entry =
                |index: &&Value| if let Value::Integer(index) = index { index.checked_sub(self.first) } else { None };
            Some(Value::Digits(self.encoded(&given[0].items().iter().map(entry).collect::<Option<Vec<_>>>()?)))
        });
    }

    /// Declares that the entries could be numbered from 0 rather than 1, or the other way round.
    fn put_rival(self, solution: &mut Solution) {
        let other = usize::from(self.first == 0);
        solution.rival_key(&FIRST_INDEX, other, msg::rival_first_index(other));
    }

    pub fn encoded(self, entries: &[usize]) -> String {
        entries.iter().enumerate().map(|(position, &entry)| word(&entry.into(), 2, self.width_at(position))).collect()
    }

    pub fn convention(self) -> Text {
        let width = self.width.map_or_else(msg::convention_growing, msg::convention_index_bits);
        formula!("{} · {}", msg::convention_first_index(self.first), width)
    }
}

/// The strings that a dictionary starts with, and the index of the first if they came with theirs.
pub struct Initial {
    pub names: Vec<String>,
    pub first: Option<usize>,
}

impl Initial {
    pub fn read(text: &str, plain: fn(&str) -> Result<Vec<String>>) -> Result<Initial> {
        let Some(indexed) = alphabet::indexed(text)? else { return Ok(Initial { names: plain(text)?, first: None }) };
        let first = number::between(&indexed.first.to_string(), 0, LARGEST_FIRST_INDEX)?;
        Ok(Initial { names: indexed.symbols, first: Some(first) })
    }
}

/// The first index that the problem states, by its key or in the `listed` entries.
pub fn first_index(problem: &Problem, listed: Option<usize>) -> Result<Option<usize>> {
    let keyed = problem.optional(&FIRST_INDEX, |text| {
        let first = number::between(text, 0, LARGEST_FIRST_INDEX)?;
        listed
            .filter(|&listed| listed != first)
            .map_or(Ok(first), |listed| Err(msg::first_index_differs(listed).into()))
    })?;
    Ok(keyed.or(listed))
}
