//! LZ77: the dictionary is a window on the text just read, and a phrase is a copy from it.

use std::collections::HashMap;

use super::dictionary::{Fault, Parsing};

/// An LZ77 token: how far back, how many symbols, then one more.
pub type Triple = (usize, usize, Option<usize>);

/// LZ77: the longest match in the window, the nearest of equals, always followed by one symbol.
pub fn encode(message: Vec<usize>, window: usize, lookahead: usize) -> Parsing<Triple> {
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
pub fn decode(tokens: &[Triple], window: usize) -> Result<Parsing<Triple>, Fault> {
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

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn triples_take_the_nearest_longest_match_and_come_back(message in vec(0..3usize, 1..80), window in 1..20usize, lookahead in 1..9usize) {
            let lz77 = encode(message.clone(), window, lookahead);
            for (phrase, &(distance, length, _)) in lz77.tokens.iter().enumerate() {
                let start = lz77.span(phrase).start;
                let common = |back: usize| (start..message.len() - 1).take(lookahead - 1).take_while(|&at| message[at] == message[at - back]).count();
                let best = (1..=window.min(start)).map(|back| (back, common(back))).filter(|found| found.1 > 0).rev().max_by_key(|found| found.1);
                prop_assert_eq!((distance, length), best.unwrap_or((0, 0)));
            }
            prop_assert_eq!(decode(&lz77.tokens, window), Ok(lz77));
        }
    }
}
