//! LZ77: the dictionary is a window on the text just read, and a phrase is a copy from it.
//!
//! The first form follows every copy with one symbol, so that it can always move on. Storer and
//! Szymanski's, LZSS, sends either a copy or a symbol, and a flag that says which.

use std::collections::HashMap;

use super::dictionary::{Fault, Parsing};

/// A token: a copy, which may be empty, then a symbol, which may be missing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Triple {
    /// How far back the copy starts.
    pub distance: usize,
    /// How many symbols are copied.
    pub length: usize,
    /// The symbol after them.
    pub symbol: Option<usize>,
}

/// What a token holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// A copy and the next symbol.
    Triples,
    /// A copy or a symbol.
    Lzss {
        /// The shortest copy that is worth a token; 1 or more.
        min_match: usize,
    },
}

/// Where a match may end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Overlap {
    /// It may run on into the symbols being coded.
    Allowed,
    /// It stays among those already coded.
    Forbidden,
}

/// The rules by which matches are sought.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Search {
    /// How far back a match may start.
    pub window: usize,
    /// How many symbols one token may cover; 1 or more.
    pub lookahead: usize,
    /// What a token holds.
    pub form: Form,
    /// Where a match may end.
    pub overlap: Overlap,
}

impl Form {
    /// The symbols that follow a copy in its token.
    fn symbols_after(self) -> usize {
        usize::from(self == Form::Triples)
    }

    /// The length of the shortest match.
    pub fn shortest(self) -> usize {
        match self {
            Form::Triples => 1,
            Form::Lzss { min_match } => min_match,
        }
    }
}

impl Search {
    /// The length of the longest match.
    pub fn longest(self) -> usize {
        self.lookahead - self.form.symbols_after()
    }

    /// The same rules, with both sizes raised to what some tokens need.
    pub fn holding(self, tokens: &[Triple]) -> Search {
        tokens.iter().fold(self, |search, token| Search {
            window: search.window.max(token.distance),
            lookahead: search.lookahead.max(token.length + self.form.symbols_after()),
            ..search
        })
    }
}

/// Takes the longest match at each place, and the nearest of equals.
pub fn encode(message: Vec<usize>, search: Search) -> Parsing<Triple> {
    let earlier = earlier_starts(&message, search.form.shortest());
    let mut parsing = Parsing::new(message);
    while let Some(start) = parsing.next_start() {
        let mut token = longest_match(&parsing.message, &earlier, start, search);
        if token.length == 0 || search.form == Form::Triples {
            token.symbol = Some(parsing.message[start + token.length]);
        }
        parsing.cut(start + token.length + usize::from(token.symbol.is_some()), token);
    }
    parsing
}

/// For each place, the last one before it where the same `length` symbols start.
fn earlier_starts(message: &[usize], length: usize) -> Vec<Option<usize>> {
    let mut latest = HashMap::new();
    (0..message.len()).map(|at| latest.insert(message.get(at..at + length)?, at)).collect()
}

fn longest_match(message: &[usize], earlier: &[Option<usize>], start: usize, search: Search) -> Triple {
    let longest = search.longest().min(message.len() - start - search.form.symbols_after());
    let mut best = Triple { distance: 0, length: 0, symbol: None };
    let mut candidate = earlier[start];
    while let Some(from) = candidate.filter(|from| start - from <= search.window && best.length < longest) {
        if message[from + best.length] == message[start + best.length] {
            let room = if search.overlap == Overlap::Allowed { longest } else { longest.min(start - from) };
            let length = (0..room).take_while(|offset| message[from + offset] == message[start + offset]).count();
            if length > best.length && length >= search.form.shortest() {
                best = Triple { distance: start - from, length, symbol: None };
            }
        }
        candidate = earlier[from];
    }
    best
}

/// Decodes tokens of either form.
pub fn decode(tokens: &[Triple], window: usize) -> Result<Parsing<Triple>, Fault> {
    let mut parsing = Parsing::new(Vec::new());
    for (position, &token) in tokens.iter().enumerate() {
        let reach = window.min(parsing.message.len());
        if token.distance > reach || (token.distance == 0 && token.length > 0) {
            return Err(Fault::Impossible(position, reach + 1));
        }
        let from = parsing.message.len() - token.distance;
        parsing.write(from..from.saturating_add(token.length), token.symbol.as_slice(), token)?;
    }
    Ok(parsing)
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    /// The distance and the length of the best match, by trying every distance.
    fn by_trial(message: &[usize], start: usize, search: Search) -> (usize, usize) {
        let kept = usize::from(search.form == Form::Triples);
        let length = |back: usize| {
            let ahead = (start..message.len() - kept).take(search.lookahead - kept);
            let may_copy = |at: usize| search.overlap == Overlap::Allowed || at - back < start;
            ahead.take_while(|&at| may_copy(at) && message[at] == message[at - back]).count()
        };
        let matches = (1..=search.window.min(start)).map(|back| (back, length(back)));
        matches.filter(|found| found.1 >= search.form.shortest()).rev().max_by_key(|found| found.1).unwrap_or((0, 0))
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn tokens_take_the_nearest_longest_match_and_come_back(message in vec(0..3usize, 1..80), window in 1..20usize, lookahead in 1..9usize, min_match in 1..5usize) {
            for (form, overlap) in itertools::iproduct!([Form::Triples, Form::Lzss { min_match }], [Overlap::Allowed, Overlap::Forbidden]) {
                let search = Search { window, lookahead, form, overlap };
                let parsing = encode(message.clone(), search);
                for (phrase, token) in parsing.tokens.iter().enumerate() {
                    prop_assert_eq!((token.distance, token.length), by_trial(&message, parsing.span(phrase).start, search));
                    prop_assert_eq!(token.symbol.is_some(), form == Form::Triples || token.length == 0);
                }
                prop_assert_eq!(decode(&parsing.tokens, window), Ok(parsing));
            }
        }
    }
}
