//! Coding with a static dictionary, agreed beforehand: each phrase is sent as the number of its entry.

use std::collections::HashMap;

use super::dictionary::{Fault, Parsing};

/// Takes the longest entry at each place. The error is the position that no entry starts.
pub fn encode(message: Vec<usize>, entries: &[Vec<usize>]) -> Result<Parsing<usize>, usize> {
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
pub fn decode(tokens: &[usize], entries: &[Vec<usize>]) -> Result<Parsing<usize>, Fault> {
    let mut parsing = Parsing::new(Vec::new());
    for (position, &entry) in tokens.iter().enumerate() {
        parsing.write(0..0, entries.get(entry).ok_or(Fault::Impossible(position, entries.len()))?, entry)?;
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
            let entries = [vec![0], vec![1], vec![2], vec![0, 1], vec![2, 2]];
            let parsing = encode(message, &entries).unwrap();
            prop_assert_eq!(decode(&parsing.tokens, &entries), Ok(parsing));
        }
    }
}
