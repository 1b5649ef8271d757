//! The codes that Fano's algorithm allows when two cuts are equally close.

use std::collections::HashMap;
use std::ops::Range;

use itertools::Itertools;

use crate::methods::shared::symbol_codes::valid_codes::{DEEPEST_SEARCH, Profiles, ValidCodes};
use crate::theory::code::cost;
use crate::theory::fano::{self, closest_cuts};

/// Which profiles a search keeps.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wanted {
    /// Each of them.
    All,
    /// One for each mean length.
    OnePerMean,
}

/// The profiles that ties allow or, if they are too many, those of the usual conventions.
pub fn profiles(valid: &ValidCodes, wanted: Wanted) -> Profiles {
    let count = valid.weights.len();
    if let Some(found) = search(valid, wanted).filter(|_| count > 1) {
        return Profiles { found, complete: true };
    }
    let [late, early] = [true, false].map(|is_late| {
        let words = fano::words(count, &fano::splits(&valid.weights, || is_late));
        words.iter().map(String::len).collect()
    });
    Profiles { found: vec![valid.own_profile(), late, early], complete: count == 1 }
}

/// The profiles of every group that ties can lead to, smallest groups first.
fn search(valid: &ValidCodes, wanted: Wanted) -> Option<Vec<Vec<usize>>> {
    // Inside one class only the size of a group matters.
    let shifted = |group: Range<usize>| {
        let class = &valid.classes[group.start];
        if group.end <= class.end { class.start..class.start + group.len() } else { group }
    };
    let sides = |group: &Range<usize>| {
        let cuts = if group.len() > 1 { closest_cuts(&valid.sums, group) } else { Vec::new() };
        cuts.into_iter().map(|cut| [shifted(group.start..cut), shifted(cut..group.end)]).collect_vec()
    };
    let all = 0..valid.weights.len();
    let (mut profiles, mut waiting) = (HashMap::<Range<usize>, Vec<Vec<usize>>>::new(), vec![all.clone()]);
    while let Some(group) = waiting.pop() {
        if profiles.insert(group.clone(), Vec::new()).is_none() {
            valid.spend(8)?;
            waiting.extend(sides(&group).into_iter().flatten());
        }
    }
    for group in profiles.keys().cloned().sorted_by_key(Range::len) {
        let mut found = if group.len() == 1 { vec![vec![0]] } else { Vec::new() };
        for [upper, lower] in sides(&group) {
            for (above, below) in profiles[&upper].iter().cartesian_product(&profiles[&lower]) {
                valid.spend(group.len())?;
                let mut lengths = above.iter().chain(below).map(|length| length + 1).collect_vec();
                let class = &valid.classes[group.start + above.len()];
                lengths[class.start.max(group.start) - group.start..class.end.min(group.end) - group.start]
                    .sort_unstable();
                found.push(lengths);
            }
        }
        let distinct = if wanted == Wanted::OnePerMean && found.len() > 1 {
            found.into_iter().unique_by(|lengths| cost(&valid.weights[group.clone()], lengths)).collect()
        } else {
            found.into_iter().unique().collect()
        };
        profiles.insert(group, distinct);
    }
    profiles.remove(&all)
}

/// Whether closest splits of `group` can lead some symbols to their words.
pub fn leads_to(valid: &ValidCodes, group: Range<usize>, words: &[(usize, &str)], depth: usize) -> Option<bool> {
    valid.spend(words.len() + 8).filter(|()| depth < DEEPEST_SEARCH)?;
    let is_inside = |&(symbol, word): &(usize, &str)| {
        let class = valid.class_of(symbol);
        class.start < group.end && group.start < class.end && (word.len() == depth) == (group.len() == 1)
    };
    if words.len() > group.len() || !words.iter().all(is_inside) {
        return Some(false);
    }
    if words.is_empty() || group.len() == 1 {
        return Some(true);
    }
    let (zeros, ones): (Vec<_>, Vec<_>) = words.iter().partition(|(_, word)| word.as_bytes()[depth] == b'0');
    for (cut, (upper, lower)) in
        closest_cuts(&valid.sums, &group).into_iter().cartesian_product([(&zeros, &ones), (&ones, &zeros)])
    {
        if leads_to(valid, group.start..cut, upper, depth + 1)? && leads_to(valid, cut..group.end, lower, depth + 1)? {
            return Some(true);
        }
    }
    Some(false)
}
