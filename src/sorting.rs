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
    // Most comparisons are settled by the first bytes, without a visit to the word. Binary digits take two bits each.
    let bytes = words.iter().flat_map(|word| word.bytes());
    let (least, most) = bytes.fold((u8::MAX, 0), |(least, most), byte| (least.min(byte), most.max(byte)));
    let rank = |byte: u8| u64::from(byte.saturating_sub(least)) + 1;
    let width = rank(most).ilog2() + 1;
    let leading = |word: &str| {
        let shifts = (1..=u64::BITS / width).map(|place| u64::BITS - place * width);
        word.bytes().zip(shifts).fold(0, |packed, (byte, shift)| packed | rank(byte) << shift)
    };
    let mut keys: Vec<(u64, usize)> = words.iter().map(|word| leading(word)).zip(0..).collect();
    keys.sort_unstable_by(|a, b| a.0.cmp(&b.0).then_with(|| (words[a.1], a.1).cmp(&(words[b.1], b.1))));
    keys.into_iter().map(|(_, place)| place).collect()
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
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    #[test]
    fn words_are_ordered_by_all_their_digits() {
        let long = "0".repeat(16);
        let words = [&format!("{long}1"), "1", &long, "", &format!("{long}01"), "0", "1"];
        assert_eq!(dictionary_order(&words), [3, 5, 2, 4, 0, 1, 6]);
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn the_order_of_words_is_that_of_strings(start in "0{0,40}", ends in vec("[01]{0,5}|[\\x00a-zé]{0,3}", 0..9)) {
            let words = ends.iter().map(|end| format!("{start}{end}")).collect_vec();
            let wanted = (0..words.len()).sorted_by_key(|&place| &words[place]).collect_vec();
            prop_assert_eq!(dictionary_order(&words.iter().map(String::as_str).collect_vec()), wanted);
        }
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
