//! A message on its way through the tree of its code.
//!
//! Encoding takes a step per symbol, whose word is the path to its leaf. Decoding takes a step per digit:
//! each leads one branch down, and a leaf gives a symbol and sends the reader back to the root.

use std::borrow::Cow;

use crate::text::{Text, Tone, formula, msg};
use crate::theory::code::Code;
use crate::view::tree::Tree;
use crate::view::{BLANK, Block, Tape, TapeCell};

/// Symbols kept on each side of the current one; no pane shows more.
const IN_SIGHT: usize = 80;
/// Digits shown of one word.
const LONGEST_SHOWN: usize = 40;

/// The messages that go through a code: one to encode, then one that was read from digits.
#[derive(Clone, Debug, Default)]
pub struct Messages {
    encoded: Vec<usize>,
    decoded: Vec<usize>,
    /// How many digits are read when each decoded symbol is found.
    ends: Vec<usize>,
}

impl Messages {
    /// Either message may be empty. Only a prefix code can be decoded on its tree.
    pub fn new(code: &Code, encoded: Vec<usize>, decoded: Vec<usize>) -> Messages {
        let ends = decoded.iter().scan(0, |read, &symbol| {
            *read += code.words[symbol].len();
            Some(*read)
        });
        Messages { ends: ends.collect(), encoded, decoded }
    }

    /// The steps of both together.
    pub fn steps(&self) -> usize {
        self.encoded.len() + self.ends.last().unwrap_or(&0)
    }

    /// Where `done` steps lead; nowhere before the first or after the last.
    fn place(&self, done: usize) -> Option<Position> {
        let step = done.checked_sub(1)?;
        let Some(digit) = step.checked_sub(self.encoded.len()) else {
            return Some(Position { index: step, symbol: self.encoded[step], read: None });
        };
        let index = self.ends.partition_point(|&end| end <= digit);
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        Some(Position { index, symbol: *self.decoded.get(index)?, read: Some(digit + 1 - start) })
    }
}

/// The symbol that a step works on.
#[derive(Clone, Copy)]
struct Position {
    /// Its position in its message.
    index: usize,
    symbol: usize,
    /// When decoding, how many digits of its word are read.
    read: Option<usize>,
}

/// Messages with their code, ready to be shown after any number of steps.
#[derive(Clone, Copy)]
pub struct Walk<'a> {
    /// The names of the symbols.
    pub symbols: &'a [String],
    /// Their words.
    pub code: &'a Code,
    /// What goes through the code.
    pub messages: &'a Messages,
}

impl<'a> Walk<'a> {
    fn name(self, symbol: usize) -> Text {
        Text::symbol(&self.symbols[symbol])
    }

    fn word(self, symbol: usize) -> Text {
        Text::some_digits(&self.code.words[symbol], LONGEST_SHOWN)
    }

    /// The digits that lead from the root to where a step ends.
    fn path(self, place: Position) -> &'a str {
        let word = &self.code.words[place.symbol];
        &word[..place.read.unwrap_or(word.len())]
    }

    fn is_on_leaf(self, place: Position) -> bool {
        self.path(place).len() == self.code.words[place.symbol].len()
    }

    /// The symbol on which `done` steps end, unless they end on a fork.
    pub fn symbol_at(self, done: usize) -> Option<usize> {
        self.messages.place(done).filter(|&place| self.is_on_leaf(place)).map(|place| place.symbol)
    }

    /// What the last of `done` steps does.
    pub fn reason(self, done: usize) -> Text {
        let Some(place) = self.messages.place(done) else { return Text::EMPTY };
        let (name, word, path) = (self.name(place.symbol), self.word(place.symbol), self.path(place));
        let digit = Text::digits(&path[path.len() - 1..]);
        match place.read {
            None => msg::walk_encode(name, word),
            Some(_) if !self.is_on_leaf(place) => msg::walk_fork(digit, Text::some_digits(path, LONGEST_SHOWN)),
            Some(_) if done == self.messages.steps() => msg::walk_last_leaf(digit, name, word),
            Some(_) => msg::walk_leaf(digit, name, word),
        }
    }

    /// The symbols over the words that are written so far.
    fn encoding(self, current: Option<usize>) -> Tape {
        let message = &self.messages.encoded;
        let first = current.unwrap_or(0).saturating_sub(IN_SIGHT);
        let cell = |index: usize| {
            let (name, word) = (self.name(message[index]), self.word(message[index]));
            match Some(index).cmp(&current) {
                std::cmp::Ordering::Less => TapeCell { read: name, written: word.toned(Tone::Word) },
                std::cmp::Ordering::Equal => TapeCell { read: name.toned(Tone::Kept), written: word.toned(Tone::Kept) },
                std::cmp::Ordering::Greater => TapeCell::ahead(name),
            }
        };
        let end = message.len().min(first + 2 * IN_SIGHT);
        let mut cells: Vec<TapeCell> = (first..end).map(cell).collect();
        cells.extend((end < message.len()).then(|| TapeCell::ahead("…".into())));
        let heads = TapeCell { read: msg::walk_message(), written: msg::walk_encoded() };
        Tape { heads, cells, current: current.map_or(0, |index| index - first), is_cut: first > 0 }
    }

    /// The digits over the symbols that are found so far. Those ahead are not cut into words yet.
    fn decoding(self, place: Option<Position>) -> Tape {
        let (message, index) = (&self.messages.decoded, place.map_or(0, |place| place.index));
        let first = index.saturating_sub(IN_SIGHT);
        let found =
            |&symbol: &usize| TapeCell { read: self.word(symbol).toned(Tone::Word), written: self.name(symbol) };
        let mut cells: Vec<TapeCell> = message[first..index].iter().map(found).collect();
        let path = place.map_or("", |place| self.path(place));
        if let Some(place) = place {
            let (before, last) = path.split_at(path.len() - 1);
            let read = formula!("{}{}", Text::digits(before).toned(Tone::Lit), Text::digits(last).toned(Tone::Kept));
            let written =
                if self.is_on_leaf(place) { self.name(place.symbol).toned(Tone::Kept) } else { Text::from("?") };
            cells.push(TapeCell { read, written });
        }
        let digits = message[index..].iter().flat_map(|&symbol| self.code.words[symbol].chars());
        let ahead: String = digits.skip(path.len()).take(2 * IN_SIGHT + 1).collect();
        cells.push(TapeCell::ahead(Text::some_digits(&ahead, 2 * IN_SIGHT)));
        let heads = TapeCell { read: msg::walk_received(), written: msg::walk_decoded() };
        Tape { heads, cells, current: place.map_or(0, |_| index - first), is_cut: first > 0 }
    }

    /// The message and its digits after `done` steps, over the tree with the path of the last step lit.
    /// Before the first step, the node `at_rest` is lit, and without one the tree stands alone, as in print.
    pub fn blocks(self, done: usize, tree: Cow<'a, Tree>, at_rest: Option<usize>) -> Vec<Block<'a>> {
        let place = self.messages.place(done);
        let tape = match place {
            Some(Position { index, read: None, .. }) => self.encoding(Some(index)),
            Some(_) => self.decoding(place),
            None if self.messages.steps() == 0 || at_rest.is_none() => return vec![Block::Tree(tree, at_rest)],
            None if self.messages.encoded.is_empty() => self.decoding(None),
            None => self.encoding(None),
        };
        let lit = place.map_or(at_rest, |place| tree.follow(self.path(place)));
        vec![Block::Tape(tape), BLANK, Block::Tree(tree, lit)]
    }
}

#[cfg(test)]
mod tests;
