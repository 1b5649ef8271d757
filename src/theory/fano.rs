//! Fano's code, built from the top.
//!
//! Cut the sorted list where the two sides weigh most nearly the same, give 0 to the upper side
//! and 1 to the lower, and start again on each. Two cuts can be equally good, and the codes that
//! follow from them need not have the same mean length.

use std::ops::Range;

use num_bigint::BigUint;

use super::source::cumulative;

/// One cut of a group of neighbours in the sorted list.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Split {
    /// The positions of the group.
    pub group: Range<usize>,
    /// The first position of the lower side.
    pub at: usize,
    /// Whether another cut was as close.
    pub tied: bool,
}

/// The one or two closest cuts of a group of at least two, earliest first. `sums` is cumulative.
pub fn closest_cuts(sums: &[BigUint], group: &Range<usize>) -> Vec<usize> {
    let ends = &sums[group.start] + &sums[group.end];
    let inner = &sums[group.start + 1..group.end - 1];
    let late = group.start + 1 + inner.partition_point(|sum| sum * 2u8 < ends);
    if late == group.start + 1 {
        return vec![late];
    }
    match (&sums[late - 1] + &sums[late]).cmp(&ends) {
        std::cmp::Ordering::Less => vec![late],
        std::cmp::Ordering::Equal => vec![late - 1, late],
        std::cmp::Ordering::Greater => vec![late - 1],
    }
}

/// The cuts for positive, falling `weights`, upper groups first. `take_late` settles each tie.
pub fn splits(weights: &[BigUint], mut take_late: impl FnMut() -> bool) -> Vec<Split> {
    let sums = cumulative(weights);
    let mut splits = Vec::new();
    let mut waiting = Vec::new();
    waiting.push(0..weights.len());
    while let Some(group) = waiting.pop() {
        if group.len() > 1 {
            let cuts = closest_cuts(&sums, &group);
            let tied = cuts.len() > 1;
            let at = cuts[usize::from(tied && take_late())];
            waiting.extend([at..group.end, group.start..at]);
            splits.push(Split { group, at, tied });
        }
    }
    splits
}

/// The words of `count` sorted symbols after some cuts. A lone symbol gets `0`.
pub fn words(count: usize, splits: &[Split]) -> Vec<String> {
    let mut words = vec![String::from(if count == 1 { "0" } else { "" }); count];
    for split in splits {
        for position in split.group.clone() {
            words[position].push(if position < split.at { '0' } else { '1' });
        }
    }
    words
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::exact::ratio;
    use crate::testing::weights;
    use crate::theory::code::{Code, cost};
    use crate::theory::tie_breaks::every_run;

    #[test]
    fn the_seven_letters_have_eight_fano_codes_of_two_mean_lengths() {
        let weights = weights(&[8, 4, 3, 2, 1, 1, 1]);
        let runs = every_run(|choices| splits(&weights, || choices.pick(2) == 0));
        let means: Vec<_> = runs
            .map(|splits| ratio(cost(&weights, &Code { radix: 2, words: words(7, &splits) }.lengths()), 20))
            .collect();
        assert_eq!(means.len(), 8);
        assert_eq!(BTreeSet::from_iter(means), BTreeSet::from([ratio(49, 20), ratio(5, 2)]));
    }
}
