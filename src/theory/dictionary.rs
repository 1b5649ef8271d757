//! What the dictionary coders share: a message cut into phrases, with a token for each.
//!
//! Symbols and entries are numbered from 0.

use std::ops::Range;

use crate::limits::Limit;
use crate::work::checkpoint;

/// A message cut into phrases, each with what the coder sends for it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parsing<T> {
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
        self.write_up_to(Limit::Message.max(), copied, added, token)
    }

    /// The same, in a message of `longest` symbols at most.
    pub fn write_up_to(
        &mut self,
        longest: usize,
        copied: Range<usize>,
        added: &[usize],
        token: T,
    ) -> Result<(), Fault> {
        let length = self.message.len().saturating_add(copied.len()).saturating_add(added.len());
        if length > longest {
            return Err(Fault::TooLong(Limit::Message));
        }
        copied.for_each(|position| self.message.push(self.message[position]));
        self.message.extend(added);
        self.cut(length, token);
        Ok(())
    }
}
