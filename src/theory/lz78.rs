//! LZ78: the dictionary starts with the empty phrase, and each new phrase is an old one and a symbol.

use std::collections::HashMap;

use super::dictionary::{Fault, Pair, Parsing};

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
        fn messages_come_back(message in vec(0..3usize, 1..80)) {
            let parsing = encode(message);
            prop_assert_eq!(decode(&parsing.tokens), Ok(parsing));
        }
    }
}
