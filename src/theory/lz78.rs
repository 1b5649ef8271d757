//! LZ78: the dictionary starts with the empty phrase, and each new phrase is an old one and a symbol.

use std::collections::HashMap;

use super::dictionary::{Fault, Pair, Parsing};
use crate::exact::word;

/// How pairs are written in bits: the index, then the code of the symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Widths {
    /// The bits of an index; `None` for just enough to number the phrases known so far.
    pub index: Option<usize>,
    /// The bits of a symbol.
    pub symbol: usize,
}

impl Widths {
    /// The bits of the index of a pair, counted from 0. Growing, the first takes none: it can only be 0.
    pub fn index_at(self, position: usize) -> usize {
        self.index.unwrap_or_else(|| (position + 1).next_power_of_two().ilog2() as usize)
    }

    /// The bits of a pair. That of an unfinished last phrase is its index alone.
    pub fn word(self, position: usize, (phrase, code): Pair) -> String {
        let symbol = code.map(|code| word(&code.into(), 2, self.symbol));
        word(&phrase.into(), 2, self.index_at(position)) + &symbol.unwrap_or_default()
    }

    /// Cuts bits into pairs; a number too large to hold becomes the largest. The error is where an unfinished pair starts.
    pub fn read(self, bits: &str) -> Result<Vec<Pair>, usize> {
        let number = |bits: &str| {
            bits.bytes().fold(0, |number: usize, bit| number.saturating_mul(2).saturating_add((bit == b'1').into()))
        };
        let (mut pairs, mut rest) = (Vec::new(), bits);
        while !rest.is_empty() {
            let start = bits.len() - rest.len();
            let (index, after) = rest.split_at_checked(self.index_at(pairs.len())).ok_or(start)?;
            if after.is_empty() && number(index) > 0 {
                pairs.push((number(index), None));
                break;
            }
            let (symbol, after) = after.split_at_checked(self.symbol).ok_or(start)?;
            pairs.push((number(index), Some(number(symbol))));
            rest = after;
        }
        Ok(pairs)
    }
}

/// LZ78: each phrase is the longest earlier one, and one more symbol if there is any.
pub fn encode(message: Vec<usize>) -> Parsing<Pair> {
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
pub fn decode(tokens: &[Pair]) -> Result<Parsing<Pair>, Fault> {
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

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn messages_come_back_from_pairs_and_from_bits(message in vec(0..3usize, 1..80)) {
            let parsing = encode(message);
            for index in [None, Some(7)] {
                let widths = Widths { index, symbol: 2 };
                let bits: String = parsing.tokens.iter().enumerate().map(|(position, &pair)| widths.word(position, pair)).collect();
                prop_assert_eq!(&widths.read(&bits).unwrap(), &parsing.tokens);
            }
            prop_assert_eq!(decode(&parsing.tokens), Ok(parsing));
        }
    }
}
