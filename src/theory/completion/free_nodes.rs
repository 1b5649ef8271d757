//! The room that a prefix code leaves: the nodes that no word is above, on or under, but whose parent is used.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use itertools::Itertools;
use num_bigint::BigUint;

use super::Budget;
use crate::exact::{digit_char, power};
use crate::limits::Limit;

/// The free nodes of a tree.
pub struct FreeNodes {
    radix: u32,
    /// No level is empty. On each, siblings stand together, the smallest families first.
    levels: BTreeMap<usize, VecDeque<String>>,
}

fn children(node: &str, radix: u32) -> impl Iterator<Item = String> + '_ {
    (0..radix as usize).map(move |digit| format!("{node}{}", digit_char(digit)))
}

fn parent(node: &str) -> &str {
    &node[..node.len() - 1]
}

impl FreeNodes {
    /// The nodes that some prefix-free words leave.
    pub fn beside(words: &BTreeSet<String>, radix: u32, budget: &Budget) -> Result<FreeNodes, Limit> {
        let (words, mut families) = (words.iter().collect_vec(), Vec::new());
        let mut waiting = vec![(String::new(), &words[..])];
        while let Some((node, mut under)) = waiting.pop() {
            let mut family = Vec::new();
            for child in children(&node, radix) {
                budget.spend(child.len())?;
                let (own, rest) = under.split_at(under.partition_point(|word| word.starts_with(&child)));
                match own.first() {
                    None => family.push(child),
                    Some(word) if word.len() > child.len() => waiting.push((child, own)),
                    Some(_) => {}
                }
                under = rest;
            }
            families.push(family);
        }
        families.sort_by(|one, other| (one.len(), one).cmp(&(other.len(), other)));
        let mut free = FreeNodes { radix, levels: BTreeMap::new() };
        families.into_iter().flatten().for_each(|node| free.add(node));
        Ok(free)
    }

    fn add(&mut self, node: String) {
        self.levels.entry(node.len()).or_default().push_back(node);
    }

    fn remove_first(&mut self, depth: usize) -> Option<String> {
        let level = self.levels.get_mut(&depth)?;
        let node = level.pop_front();
        if level.is_empty() {
            self.levels.remove(&depth);
        }
        node
    }

    /// How many there are.
    pub fn count(&self) -> usize {
        self.levels.values().map(VecDeque::len).sum()
    }

    /// The first of the highest.
    pub fn shortest(&self) -> Option<&String> {
        self.levels.values().next()?.iter().min()
    }

    /// Takes a word of this length from the lowest node that has one, which spares the larger subtrees.
    pub fn take(&mut self, length: usize, budget: &Budget) -> Result<Option<String>, Limit> {
        let depth = self.levels.range(..=length).next_back().map(|(&depth, _)| depth);
        let Some(mut word) = depth.and_then(|depth| self.remove_first(depth)) else { return Ok(None) };
        while word.len() < length {
            for sibling in children(&word, self.radix).skip(1) {
                budget.spend(sibling.len())?;
                self.add(sibling);
            }
            word.push('0');
        }
        Ok(Some(word))
    }

    /// Whether each level has only one family, so that no code with the same lengths leaves better room.
    pub fn is_gathered(&self) -> bool {
        self.levels.values().all(|level| level.iter().map(|node| parent(node)).all_equal())
    }

    /// How many words of one length they hold.
    pub fn words_of_length(&self, length: usize, budget: &Budget) -> Result<BigUint, Limit> {
        budget.spend(self.levels.len() * length / Budget::STEP)?;
        Ok(self.levels.range(..=length).map(|(depth, level)| power(self.radix, length - depth) * level.len()).sum())
    }

    /// Whether `more` words can make a Huffman tree of one that has `leaves` words, down to `depth`.
    pub fn can_make_huffman(&self, leaves: usize, depth: usize, more: usize) -> bool {
        let gained_by_split = self.radix as usize - 1;
        let dummies = (leaves + more - 1).next_multiple_of(gained_by_split) - (leaves + more - 1);
        let Some((&lowest, level)) = self.levels.last_key_value() else { return more == 0 };
        let Some(missing) = (more + dummies).checked_sub(self.count()) else { return false };
        // The dummy leaves must be siblings on the last level.
        match missing / gained_by_split {
            _ if dummies == 0 => true,
            0 => lowest == depth && level.iter().counts_by(|node| parent(node)).values().any(|&size| size >= dummies),
            splits => lowest + splits >= depth,
        }
    }

    /// How many times to split the highest node, so that the `count` highest are together as short as can be.
    fn best_splits(&self, count: usize, budget: &Budget) -> Result<usize, Limit> {
        let mut sizes: BTreeMap<usize, usize> =
            self.levels.iter().map(|(&depth, level)| (depth, level.len())).collect();
        let (mut best_total, mut best_splits) = (usize::MAX, 0);
        for splits in 0..count {
            budget.spend(sizes.len())?;
            let (mut wanted, mut total) = (count, 0);
            for (depth, &size) in &sizes {
                total += depth * size.min(wanted);
                wanted -= size.min(wanted);
            }
            if wanted == 0 && total < best_total {
                (best_total, best_splits) = (total, splits);
            }
            let Some((highest, size)) = sizes.pop_first() else { break };
            sizes.extend((size > 1).then_some((highest, size - 1)));
            *sizes.entry(highest + 1).or_default() += self.radix as usize;
        }
        Ok(best_splits)
    }

    /// `count` words of the least total length, shortest first; none if there is no room.
    pub fn cheapest_words(mut self, count: usize, budget: &Budget) -> Result<Option<Vec<String>>, Limit> {
        for _ in 0..self.best_splits(count, budget)? {
            let highest = self.levels.keys().next().copied();
            let Some(node) = highest.and_then(|depth| self.remove_first(depth)) else { break };
            for child in children(&node, self.radix) {
                budget.spend(child.len())?;
                self.add(child);
            }
        }
        let words = self.levels.into_values().flat_map(|level| level.into_iter().sorted()).take(count).collect_vec();
        Ok((words.len() == count).then_some(words))
    }
}
