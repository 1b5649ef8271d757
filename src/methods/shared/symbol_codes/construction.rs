//! The steps that build a symbol code, drawn the way the course draws them.

use std::ops::Range;

use num_bigint::BigUint;

use crate::text::{Form, Text, Tone, formula, msg};
use crate::theory::fano::{self, Split};
use crate::theory::huffman::{Forest, Labels};
use crate::theory::source::{Source, cumulative};
use crate::view::tree::{Leaf, Tree};

/// Symbols named in a group before an ellipsis.
const MOST_NAMED: usize = 8;

/// How a code was built.
#[derive(Clone, Debug)]
pub enum Construction {
    /// Huffman's merges.
    Merges(Forest, Labels),
    /// Fano's splits.
    Splits(Vec<Split>),
    /// One word after the other.
    Words,
}

/// A source listed in the order that an algorithm uses.
#[derive(Clone, Copy)]
pub struct Listed<'a> {
    pub source: &'a Source,
    /// The symbol on each row.
    pub order: &'a [usize],
}

impl Listed<'_> {
    /// The symbol on a row.
    pub fn name(self, row: usize) -> Text {
        Text::symbol(&self.source.symbols[self.order[row]])
    }

    /// The symbols on some rows.
    pub fn names(self, rows: impl IntoIterator<Item = usize>) -> Text {
        Text::some(rows.into_iter().map(|row| self.name(row)), " ", MOST_NAMED)
    }

    /// A weight as a probability.
    pub fn share(self, weight: &BigUint) -> Text {
        Text::number(self.source.share(weight), Form::Weight)
    }

    /// The probability of some rows together.
    pub fn share_of(self, rows: Range<usize>) -> Text {
        self.share(&rows.map(|row| &self.source.weights[self.order[row]]).sum())
    }

    /// The symbols under a node of a Huffman forest.
    pub fn node(self, forest: &Forest, node: usize) -> Text {
        match forest.symbols_under(node, MOST_NAMED + 1)[..] {
            [] => msg::dummy(),
            [row] if node < forest.symbols => self.name(row),
            ref rows => formula!("({})", self.names(rows.iter().copied())),
        }
    }

    /// The forest after some merges, heaviest tree first.
    pub fn forest(self, forest: &Forest, merges: usize, labels: Labels) -> Tree {
        let paths = forest.paths(merges, labels);
        let mut below: Vec<Vec<Leaf>> = (0..forest.weights.len()).map(|_| Vec::new()).collect();
        for (row, (root, word)) in paths.iter().enumerate() {
            let label = if row < forest.symbols { self.name(row) } else { msg::dummy().toned(Tone::Dim) };
            below[*root].push(Leaf { word, label, items: row..row + 1 });
        }
        let (mut tree, mut newest) = (Tree::default(), None);
        for root in forest.roots_after(merges) {
            let node = tree.add(forest.radix as u32, std::mem::take(&mut below[root]));
            if merges > 0 && root + 1 == forest.leaves() + merges {
                newest = Some(node);
            }
        }
        tree.weigh(|leaf| forest.weights[leaf].clone(), |sum| self.share(sum));
        newest.into_iter().for_each(|node| tree.stress(node));
        // A word is read from the root, which comes last.
        if tree.roots().count() > 1 {
            tree.hide_words();
        }
        tree
    }

    /// The tree of some words, whose items are rows, with the probability of each node.
    pub fn tree(self, radix: u32, leaves: Vec<Leaf>) -> Tree {
        let mut tree = Tree::of_words(radix, leaves);
        tree.weigh(|row| self.source.weights[self.order[row]].clone(), |sum| self.share(sum));
        tree
    }

    /// The tree after some splits; a group that is not split yet is one leaf.
    pub fn groups(self, splits: &[Split]) -> Tree {
        let words = fano::words(self.order.len(), splits);
        let mut end = 0;
        let leaf = |group: &'_ [String]| {
            let rows = end..end + group.len();
            end = rows.end;
            Leaf { word: &words[rows.start], label: self.names(rows.clone()), items: rows }
        };
        let mut tree = self.tree(2, words.chunk_by(|a, b| a == b).map(leaf).collect());
        let sides = splits.last().into_iter().flat_map(|split| [split.at - 1, split.at]);
        for node in sides.filter_map(|row| tree.node_of(row)).collect::<Vec<_>>() {
            tree.stress(node);
        }
        tree
    }

    /// Why a merge is made.
    pub fn merge_reason(self, forest: &Forest, merge: usize) -> Text {
        let node = forest.leaves() + merge;
        let children = || forest.children(node).iter().rev();
        let sum =
            Text::some(children().map(|&child| self.share(&forest.weights[child])), Text::notation(" + "), MOST_NAMED);
        let names = Text::some(children().map(|&child| self.node(forest, child)), " + ", MOST_NAMED);
        let sentence = msg::step_merge(names, Text::cardinal(forest.radix), sum, self.share(&forest.weights[node]));
        let next = forest.taken.get((merge + 1) * forest.radix).filter(|&&next| next != node);
        let tied = next.is_some_and(|&next| children().any(|&child| forest.weights[child] == forest.weights[next]));
        if tied { formula!("{} {}", sentence, msg::step_merge_tie()) } else { sentence }
    }

    /// Why a split is made.
    pub fn split_reason(self, split: &Split) -> Text {
        let (upper, lower) = (split.group.start..split.at, split.at..split.group.end);
        let sentence = msg::step_split(
            self.names(upper.clone()),
            self.share_of(upper),
            self.names(lower.clone()),
            self.share_of(lower),
        );
        if split.tied { formula!("{} {}", sentence, msg::step_split_tie()) } else { sentence }
    }

    /// The sums of the weights above each row.
    pub fn sums(self) -> Vec<BigUint> {
        cumulative(self.order.iter().map(|&symbol| &self.source.weights[symbol]))
    }
}
