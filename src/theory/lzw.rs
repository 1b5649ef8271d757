//! LZW: the dictionary starts with the alphabet, and gains each phrase followed by the next symbol.

use std::collections::HashMap;

use super::dictionary::{Fault, Parsing};

/// LZW over `letters` symbols. Entry `letters + i` is phrase `i` and the symbol after it, up to `capacity`.
pub fn encode(message: Vec<usize>, letters: usize, capacity: usize) -> Parsing<usize> {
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

/// Decodes `longest` symbols at most.
///
/// An index may name the entry that is still being made, whose last symbol is its first.
pub fn decode(tokens: &[usize], letters: usize, capacity: usize, longest: usize) -> Result<Parsing<usize>, Fault> {
    let mut parsing = Parsing::new(Vec::new());
    for (position, &entry) in tokens.iter().enumerate() {
        let known = capacity.min(letters + position);
        match entry.checked_sub(letters) {
            _ if entry >= known => return Err(Fault::Impossible(position, known)),
            Some(phrase) => {
                parsing.write_up_to(longest, parsing.span(phrase).start..parsing.ends[phrase] + 1, &[], entry)?
            }
            None => parsing.write_up_to(longest, 0..0, &[entry], entry)?,
        }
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
        fn messages_come_back(message in vec(0..3usize, 1..80), capacity in 3..40usize) {
            let parsing = encode(message, 3, capacity);
            prop_assert_eq!(decode(&parsing.tokens, 3, capacity, 80), Ok(parsing));
        }
    }
}
