//! Huffman's optimal code, built from the bottom.
//!
//! Merge the D lightest entries into one and repeat until one is left. Each merge removes D − 1
//! entries, so dummy leaves of weight zero are added first to make the count come out right.

use std::collections::VecDeque;

use num_bigint::BigUint;
use num_traits::Zero;

use super::code::Code;
use super::tie_breaks::{TieBreaks, every_run};
use crate::exact::digit_char;

/// Where a merged node goes among entries of the same weight.
#[derive(Clone, Copy, Debug)]
pub enum Ties<'a> {
    /// Above them, which gives the least variance.
    High,
    /// Below them.
    Low,
    /// Wherever leads to these lengths, one of [`Forest::optimal_lengths`].
    Toward(&'a [usize]),
}

/// Which branch of a node gets the lowest digit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Labels {
    /// The one that holds the earliest sorted symbol.
    Order,
    /// The heaviest.
    Heavy,
    /// The lightest.
    Light,
    /// None: the lengths are kept and the words are those of the canonical code.
    Canonical,
}

/// The nodes of a run: the sorted symbols, then the dummies, then one node per merge.
#[derive(Clone, Debug)]
pub struct Forest {
    /// Entries per merge.
    pub radix: usize,
    /// How many nodes are symbols.
    pub symbols: usize,
    /// How many nodes are dummies.
    pub dummies: usize,
    /// The weight of every node.
    pub weights: Vec<BigUint>,
    /// The nodes merged so far, in the order they were taken: `radix` per merge, lightest first.
    pub taken: Vec<usize>,
}

/// The dummy leaves that `symbols` need for every merge to take `radix` entries.
pub fn dummies(symbols: usize, radix: usize) -> usize {
    if symbols < 2 { 0 } else { radix - 2 - (symbols - 2) % (radix - 1) }
}

impl Forest {
    /// The leaves for positive, falling `weights`, before any merge.
    pub fn new(weights: &[BigUint], radix: u32) -> Forest {
        let (symbols, radix) = (weights.len(), radix as usize);
        let dummies = dummies(symbols, radix);
        let mut weights = weights.to_vec();
        weights.resize(symbols + dummies, BigUint::zero());
        Forest { radix, symbols, dummies, weights, taken: Vec::new() }
    }

    /// A whole run on positive, falling `weights`.
    pub fn build(weights: &[BigUint], radix: u32, ties: Ties) -> Forest {
        let mut forest = Forest::new(weights, radix);
        let mut leaves = forest.leaves();
        let mut merged = VecDeque::<usize>::new();
        let mut depths = match ties {
            Ties::Toward(lengths) => (0..leaves).map(|leaf| lengths[leaf.min(lengths.len() - 1)]).collect(),
            _ => Vec::new(),
        };
        let mut group = Vec::new();
        while leaves + merged.len() > 1 {
            group.clear();
            for _ in 0..forest.radix {
                let leaf_first = |node: usize| {
                    forest.weights[leaves - 1].cmp(&forest.weights[node]).then_with(|| match ties {
                        Ties::High => std::cmp::Ordering::Less,
                        Ties::Low => std::cmp::Ordering::Greater,
                        Ties::Toward(_) => depths[node].cmp(&depths[leaves - 1]),
                    })
                };
                if leaves > 0 && merged.front().is_none_or(|&node| leaf_first(node).is_le()) {
                    leaves -= 1;
                    group.push(leaves);
                } else {
                    group.extend(merged.pop_front());
                }
            }
            let node = forest.merge(&group);
            if let Ties::Toward(_) = ties {
                depths.push(depths[group[0]] - 1);
            }
            match ties {
                Ties::Low => {
                    merged.insert(merged.partition_point(|&other| forest.weights[other] < forest.weights[node]), node)
                }
                _ => merged.push_back(node),
            }
        }
        forest
    }

    /// Merges `radix` roots, given lightest first, and returns the new node.
    pub fn merge(&mut self, group: &[usize]) -> usize {
        self.weights.push(group.iter().map(|&node| &self.weights[node]).sum());
        self.taken.extend(group);
        self.weights.len() - 1
    }

    /// Takes back the last merge, if there is one.
    pub fn undo(&mut self) {
        if self.merges() > 0 {
            self.weights.pop();
            self.taken.truncate(self.merges() * self.radix);
        }
    }

    /// How many nodes are leaves.
    pub fn leaves(&self) -> usize {
        self.symbols + self.dummies
    }

    /// How many merges were made.
    pub fn merges(&self) -> usize {
        self.weights.len() - self.leaves()
    }

    /// The nodes that a node was merged from, lightest first; none for a leaf.
    pub fn children(&self, node: usize) -> &[usize] {
        node.checked_sub(self.leaves()).map_or(&[], |merge| &self.taken[merge * self.radix..][..self.radix])
    }

    /// The list after `merges` merges, heaviest first; among equals, the next to be taken is last.
    pub fn roots_after(&self, merges: usize) -> Vec<usize> {
        let mut turn = vec![usize::MAX; self.weights.len()];
        self.taken.iter().enumerate().for_each(|(index, &node)| turn[node] = index);
        let mut roots: Vec<usize> =
            (0..self.leaves() + merges).filter(|&node| turn[node] >= merges * self.radix).collect();
        roots.sort_by(|&a, &b| (&self.weights[b], turn[b]).cmp(&(&self.weights[a], turn[a])));
        roots
    }

    /// The sorted positions of the symbols under a node, at most `most` of them.
    pub fn symbols_under(&self, node: usize, most: usize) -> Vec<usize> {
        let (mut found, mut waiting) = (Vec::new(), vec![node]);
        while let Some(node) = waiting.pop().filter(|_| found.len() < most) {
            if node < self.symbols {
                found.push(node);
            }
            waiting.extend(self.children(node));
        }
        found.sort_unstable();
        found
    }

    /// The depth of each symbol, and at least 1.
    pub fn lengths(&self) -> Vec<usize> {
        let mut depths = vec![0; self.weights.len()];
        for node in (0..self.weights.len()).rev() {
            self.children(node).iter().for_each(|&child| depths[child] = depths[node] + 1);
        }
        depths[..self.symbols].iter().map(|&depth| depth.max(1)).collect()
    }

    /// For every leaf, dummies included, its root and its path from there after `merges` merges.
    pub fn paths(&self, merges: usize, labels: Labels) -> Vec<(usize, String)> {
        let nodes = self.leaves() + merges;
        let mut earliest: Vec<usize> = (0..self.leaves()).collect();
        for node in self.leaves()..nodes {
            earliest.push(self.children(node).iter().map(|&child| earliest[child]).min().unwrap_or(0));
        }
        let mut paths: Vec<(usize, String)> = (0..nodes).map(|node| (node, String::new())).collect();
        let mut branches = Vec::new();
        for node in (self.leaves()..nodes).rev() {
            branches.clear();
            branches.extend(self.children(node));
            match labels {
                Labels::Order | Labels::Canonical => branches.sort_by_key(|&child: &usize| earliest[child]),
                Labels::Heavy => branches.reverse(),
                Labels::Light => branches.sort_by_key(|&child| self.weights[child].is_zero()),
            }
            let (root, path) = std::mem::take(&mut paths[node]);
            for (digit, &child) in branches.iter().enumerate() {
                let mut longer = String::with_capacity(path.len() + 1);
                longer.push_str(&path);
                longer.push(digit_char(digit));
                paths[child] = (root, longer);
            }
        }
        paths.truncate(self.leaves());
        paths
    }

    /// The words of a finished run, in sorted order. A lone symbol gets `0`.
    pub fn words(&self, labels: Labels) -> Vec<String> {
        if labels == Labels::Canonical || self.symbols == 1 {
            return Code::canonical(&self.lengths(), self.radix as u32).map(|code| code.words).unwrap_or_default();
        }
        self.paths(self.merges(), labels).into_iter().take(self.symbols).map(|(_, path)| path).collect()
    }

    /// Whether a finished run met entries of equal weight that it could have exchanged.
    pub fn had_ties(&self) -> bool {
        let boundaries = self.taken.windows(2).skip(self.radix - 1).step_by(self.radix);
        boundaries.into_iter().any(|pair| self.weights[pair[0]] == self.weights[pair[1]])
    }

    /// Every list of lengths that an optimal code gives to the symbols of a finished run, once, rising.
    ///
    /// All runs make nodes of the same weights, and nodes fill the tree level by level from the
    /// heaviest. The only freedom is, when a level ends among nodes of one weight, how many of those
    /// left above are leaves.
    pub fn optimal_lengths(&self) -> impl Iterator<Item = Vec<usize>> + use<> {
        let (radix, symbols) = (self.radix, self.symbols);
        let classes = self.taken.chunk_by(|&a, &b| self.weights[a] == self.weights[b]).rev();
        let count = |class: &[usize]| {
            let leaves = class.iter().filter(|&&node| node < self.leaves()).count();
            (leaves, class.len() - leaves)
        };
        let classes: Vec<(usize, usize)> = classes.map(count).collect();
        every_run(move |choices: &mut TieBreaks| {
            let (mut lengths, mut depth, mut free, mut parents) = (Vec::new(), 1, radix, 0);
            for &(mut leaves, mut merged) in &classes {
                while leaves + merged > 0 {
                    if free == 0 {
                        (depth, free, parents) = (depth + 1, parents * radix, 0);
                    }
                    let placed = free.min(leaves + merged);
                    let (fewest, most) = (placed.saturating_sub(merged), placed.min(leaves));
                    let above = fewest + choices.pick(most - fewest + 1);
                    lengths.resize(lengths.len() + above, depth);
                    (leaves, merged) = (leaves - above, merged - (placed - above));
                    (free, parents) = (free - placed, parents + placed - above);
                }
            }
            lengths.resize(symbols, 1);
            lengths
        })
    }
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;
    use proptest::prelude::*;
    use std::collections::BTreeSet;

    use super::*;
    use crate::exact::whole;
    use crate::testing::{falling_counts, seeded, weights};
    use crate::theory::code::{cost, kraft_sum};

    #[test]
    fn labels_choose_the_branch_that_gets_zero() {
        let forest = Forest::build(&weights(&[43, 17, 15, 11, 9, 5]), 2, Ties::High);
        assert_eq!(forest.words(Labels::Order), ["0", "100", "101", "110", "1110", "1111"]);
        assert_eq!(forest.words(Labels::Heavy), ["1", "000", "001", "011", "0100", "0101"]);
        assert_eq!(forest.words(Labels::Light), ["0", "111", "110", "100", "1011", "1010"]);
    }

    proptest! {
        #![proptest_config(seeded(128))]

        #[test]
        fn huffman_finds_exactly_the_optimal_lengths(counts in falling_counts(5, 2..8), radix in 2u32..5) {
            let weights = weights(&counts);
            let feasible = (1..counts.len()).combinations_with_replacement(counts.len()).filter(|lengths| kraft_sum(lengths, radix) <= whole(1));
            let best = BTreeSet::from_iter(feasible.min_set_by_key(|lengths| cost(&weights, lengths)));
            for ties in [Ties::High, Ties::Low] {
                prop_assert!(best.contains(&Forest::build(&weights, radix, ties).lengths().into_iter().sorted().collect_vec()));
            }
            let found = Forest::build(&weights, radix, Ties::High).optimal_lengths().sorted().collect_vec();
            prop_assert_eq!(&found, &Vec::from_iter(best));
            for lengths in found {
                prop_assert_eq!(Forest::build(&weights, radix, Ties::Toward(&lengths)).lengths(), lengths);
            }
        }
    }
}
