//! Sorting by a key, for short lists.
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
