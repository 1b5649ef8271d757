//! Coders that cut a message into phrases found in a dictionary: static, LZW, LZ78 and LZ77.
//!
//! A static dictionary is agreed beforehand. The three others build theirs from what they have
//! read, so the decoder can build the same. Symbols and entries are numbered from 0.

use std::collections::HashMap;
use std::ops::Range;

use crate::limits::Limit;
use crate::work::checkpoint;

/// A message cut into phrases, each with what the coder sends for it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parsing<T> {
    /// The message.
    pub message: Vec<usize>,
    /// Where each phrase ends.
    pub ends: Vec<usize>,
    /// What is sent for each phrase.
    pub tokens: Vec<T>,
}

/// Why tokens cannot be decoded.
#[derive(Debug, PartialEq, Eq)]
pub enum Fault {
    /// The token at this position refers to something that does not exist; only so many things do.
    Impossible(usize, usize),
    /// The message would pass a limit.
    TooLong(Limit),
}

/// An LZ78 token: the number of an earlier phrase from 1, or 0, then one more symbol.
pub type Pair = (usize, Option<usize>);
/// An LZ77 token: how far back, how many symbols, then one more.
pub type Triple = (usize, usize, Option<usize>);

impl<T> Parsing<T> {
    /// A message of which nothing is cut yet.
    pub fn new(message: Vec<usize>) -> Self {
        Parsing { message, ends: Vec::new(), tokens: Vec::new() }
    }

    /// The place of a phrase in the message.
    pub fn span(&self, phrase: usize) -> Range<usize> {
        phrase.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[phrase]
    }

    /// Where the next phrase starts, unless the whole message is cut.
    pub fn next_start(&self) -> Option<usize> {
        let start = self.ends.last().copied().unwrap_or(0);
        checkpoint(start, self.message.len());
        (start < self.message.len()).then_some(start)
    }

    /// Ends a phrase at `end`.
    pub fn cut(&mut self, end: usize, token: T) {
        self.ends.push(end);
        self.tokens.push(token);
    }

    /// Decodes one phrase: a copy of `copied`, which may run into what it writes, then `added`.
    pub fn write(&mut self, copied: Range<usize>, added: &[usize], token: T) -> Result<(), Fault> {
        let length = self.message.len().saturating_add(copied.len()).saturating_add(added.len());
        Limit::Message.check(length).map_err(Fault::TooLong)?;
        copied.for_each(|position| self.message.push(self.message[position]));
        self.message.extend(added);
        self.cut(length, token);
        Ok(())
    }
}

/// Takes the longest entry at each place. The error is the position that no entry starts.
pub fn static_encode(message: Vec<usize>, entries: &[Vec<usize>]) -> Result<Parsing<usize>, usize> {
    let numbers: HashMap<&[usize], usize> = entries.iter().map(Vec::as_slice).zip(0..).collect();
    let longest = entries.iter().map(Vec::len).max().unwrap_or(0);
    let mut parsing = Parsing::new(message);
    while let Some(start) = parsing.next_start() {
        let found = |end| Some((end, *numbers.get(parsing.message.get(start..end)?)?));
        let (end, entry) = (start + 1..=start + longest).rev().find_map(found).ok_or(start)?;
        parsing.cut(end, entry);
    }
    Ok(parsing)
}

/// Writes out each entry.
pub fn static_decode(tokens: &[usize], entries: &[Vec<usize>]) -> Result<Parsing<usize>, Fault> {
    let mut parsing = Parsing::new(Vec::new());
    for (position, &entry) in tokens.iter().enumerate() {
        parsing.write(0..0, entries.get(entry).ok_or(Fault::Impossible(position, entries.len()))?, entry)?;
    }
    Ok(parsing)
}

/// LZW over `letters` symbols. Entry `letters + i` is phrase `i` and the symbol after it, up to `capacity`.
pub fn lzw_encode(message: Vec<usize>, letters: usize, capacity: usize) -> Parsing<usize> {
    let mut longer: HashMap<(usize, usize), usize> = HashMap::new();
    let mut parsing = Parsing::new(message);
    while let Some(start) = parsing.next_start() {
        let (mut entry, mut end) = (parsing.message[start], start + 1);
        while let Some(&next) = parsing.message.get(end).and_then(|&symbol| longer.get(&(entry, symbol))) {
            (entry, end) = (next, end + 1);
        }
        if let Some(&symbol) = parsing.message.get(end).filter(|_| letters + longer.len() < capacity) {
            longer.insert((entry, symbol), letters + longer.len());
        }
        parsing.cut(end, entry);
    }
    parsing
}

/// Decodes LZW. An index may name the entry that is still being made, whose last symbol is its first.
pub fn lzw_decode(tokens: &[usize], letters: usize, capacity: usize) -> Result<Parsing<usize>, Fault> {
    let mut parsing = Parsing::new(Vec::new());
    for (position, &entry) in tokens.iter().enumerate() {
        let known = capacity.min(letters + position);
        match entry.checked_sub(letters) {
            _ if entry >= known => return Err(Fault::Impossible(position, known)),
            Some(phrase) => parsing.write(parsing.span(phrase).start..parsing.ends[phrase] + 1, &[], entry)?,
            None => parsing.write(0..0, &[entry], entry)?,
        }
    }
    Ok(parsing)
}

/// LZ78: each phrase is the longest earlier one, and one more symbol if there is any.
pub fn lz78_encode(message: Vec<usize>) -> Parsing<Pair> {
    let mut longer: HashMap<(usize, usize), usize> = HashMap::new();
    let mut parsing = Parsing::new(message);
    while let Some(mut end) = parsing.next_start() {
        let mut phrase = 0;
        while let Some(&next) = parsing.message.get(end).and_then(|&symbol| longer.get(&(phrase, symbol))) {
            (phrase, end) = (next, end + 1);
        }
        let symbol = parsing.message.get(end).copied();
        longer.extend(symbol.map(|symbol| ((phrase, symbol), parsing.ends.len() + 1)));
        parsing.cut(end + usize::from(symbol.is_some()), (phrase, symbol));
    }
    parsing
}

/// Decodes LZ78.
pub fn lz78_decode(tokens: &[Pair]) -> Result<Parsing<Pair>, Fault> {
    let mut parsing = Parsing::new(Vec::new());
    for (position, &(phrase, symbol)) in tokens.iter().enumerate() {
        if phrase > position {
            return Err(Fault::Impossible(position, position + 1));
        }
        let copied = phrase.checked_sub(1).map_or(0..0, |earlier| parsing.span(earlier));
        parsing.write(copied, symbol.as_slice(), (phrase, symbol))?;
    }
    Ok(parsing)
}

/// LZ77: the longest match in the window, the nearest of equals, always followed by one symbol.
pub fn lz77_encode(message: Vec<usize>, window: usize, lookahead: usize) -> Parsing<Triple> {
    let mut latest = HashMap::new();
    let earlier: Vec<Option<usize>> = message.iter().zip(0..).map(|(&symbol, at)| latest.insert(symbol, at)).collect();
    let mut parsing = Parsing::new(message);
    while let Some(start) = parsing.next_start() {
        let message = &parsing.message;
        let longest = (lookahead - 1).min(message.len() - start - 1);
        let (mut distance, mut length, mut candidate) = (0, 0, earlier[start]);
        while let Some(from) = candidate.filter(|from| start - from <= window && length < longest) {
            if message[from + length] == message[start + length] {
                let common =
                    (0..longest).take_while(|offset| message[from + offset] == message[start + offset]).count();
                if common > length {
                    (distance, length) = (start - from, common);
                }
            }
            candidate = earlier[from];
        }
        parsing.cut(start + length + 1, (distance, length, Some(message[start + length])));
    }
    parsing
}

/// Decodes LZ77.
pub fn lz77_decode(tokens: &[Triple], window: usize) -> Result<Parsing<Triple>, Fault> {
    let mut parsing = Parsing::new(Vec::new());
    for (position, &(distance, length, symbol)) in tokens.iter().enumerate() {
        let reach = window.min(parsing.message.len());
        if distance > reach || (distance == 0 && length > 0) {
            return Err(Fault::Impossible(position, reach + 1));
        }
        let from = parsing.message.len() - distance;
        parsing.write(from..from.saturating_add(length), symbol.as_slice(), (distance, length, symbol))?;
    }
    Ok(parsing)
}

/// Cuts a message into its runs: a count and a symbol each.
pub fn runs_encode(message: Vec<usize>) -> Parsing<Pair> {
    let runs: Vec<Pair> = message.chunk_by(|a, b| a == b).map(|run| (run.len(), Some(run[0]))).collect();
    let mut parsing = Parsing::new(message);
    runs.into_iter().for_each(|run| parsing.cut(parsing.ends.last().unwrap_or(&0) + run.0, run));
    parsing
}

/// Writes runs out. One without a symbol, or of length 0, is impossible.
pub fn runs_decode(tokens: &[Pair]) -> Result<Parsing<Pair>, Fault> {
    let mut parsing = Parsing::new(Vec::new());
    for (position, &(count, symbol)) in tokens.iter().enumerate() {
        let letter = symbol.filter(|_| count > 0).ok_or(Fault::Impossible(position, 0))?;
        Limit::Message.check(count).map_err(Fault::TooLong)?;
        parsing.write(0..0, &vec![letter; count], (count, symbol))?;
    }
    Ok(parsing)
}
