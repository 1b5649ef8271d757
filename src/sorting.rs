//! Sorting short lists by a key, and long lists of words.
//!
//! The standard sorts are compiled anew, at great length, for each closure that they are given. This one is
//! compiled once, and pays for it with an indirect call for each comparison.

use std::cmp::Ordering;

/// Sorts items by a key that is computed once for each. Items with equal keys keep their order.
pub fn sort_by_key<T, K: Ord>(items: &mut [T], mut key: impl FnMut(&T) -> K) {
    let mut keys = Vec::with_capacity(items.len());
    for item in items.iter() {
        keys.push(key(item));
    }
    for (one, other) in swaps_that_sort(keys.len(), &|one, other| keys[one].cmp(&keys[other])) {
        items.swap(one, other);
    }
}

/// The places of some words, in dictionary order. Equal words keep their order.
pub fn dictionary_order(words: &[&str]) -> Vec<usize> {
    // Most comparisons are settled by the first bytes, without a visit to the word.
    let leading = |word: &str| {
        let mut bytes = [0; 16];
        let length = word.len().min(bytes.len());
        bytes[..length].copy_from_slice(&word.as_bytes()[..length]);
        u128::from_be_bytes(bytes)
    };
    let mut keys: Vec<_> = words.iter().enumerate().map(|(place, word)| (leading(word), *word, place)).collect();
    keys.sort_unstable();
    keys.into_iter().map(|(_, _, place)| place).collect()
}

/// The swaps that sort `count` items, which `compare` knows by their places before any swap.
fn swaps_that_sort(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<(usize, usize)> {
    // For each place, where its item comes from.
    let mut origins: Vec<usize> = (0..count).collect();
    origins.sort_by(|&one, &other| compare(one, other));
    let mut swaps = Vec::new();
    for start in 0..count {
        // Follows one cycle of the permutation. A place that is settled becomes its own origin.
        let mut place = start;
        loop {
            let origin = std::mem::replace(&mut origins[place], place);
            if origin == start {
                break;
            }
            swaps.push((place, origin));
            place = origin;
        }
    }
    swaps
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::*;

    #[test]
    fn words_are_ordered_by_all_their_digits() {
        let long = "0".repeat(16);
        let words = [&format!("{long}1"), "1", &long, "", &format!("{long}01"), "0", "1"];
        assert_eq!(dictionary_order(&words), [3, 5, 2, 4, 0, 1, 6]);
    }

    #[test]
    fn it_agrees_with_the_standard_sort_on_every_order_of_a_few_items() {
        for count in 0..=6 {
            for mut items in (0..count).permutations(count) {
                let mut wanted = items.clone();
                wanted.sort_by_key(|item| item / 2);
                sort_by_key(&mut items, |item| item / 2);
                assert_eq!(items, wanted);
            }
        }
    }
}
