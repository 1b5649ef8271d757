//! The tree of a code, or a forest, laid out with one row per leaf. Nothing here recurses.

use std::ops::Range;

use crate::exact::digit_char;
use crate::text::{Text, Tone};
use crate::theory::code::Code;

/// With more digits than this, the free branches would hide the used ones.
const WIDEST_WITH_FREE_BRANCHES: u32 = 4;

/// A word to place in a tree.
pub struct Leaf<'a> {
    /// Its digits below the root.
    pub word: &'a str,
    /// What is written on it.
    pub label: Text,
    /// The symbols that it stands for.
    pub items: Range<usize>,
}

/// One node. A word on an inner node hangs from it as a leaf without a digit.
#[derive(Clone, Debug)]
pub struct Node {
    /// The node above; none for a root.
    pub parent: Option<usize>,
    /// The digit on the branch that leads here.
    pub digit: Option<char>,
    /// What is written on it; none for inner nodes and free branches.
    pub label: Option<Text>,
    /// The rows of its subtree.
    pub rows: Range<usize>,
}

/// Nodes in depth-first order.
#[derive(Clone, Debug, Default)]
pub struct Tree {
    /// The nodes; a parent comes before its children.
    pub nodes: Vec<Node>,
    /// The node at the end of each row: a root or a leaf.
    pub rows: Vec<usize>,
    row_of_item: Vec<Option<usize>>,
}

impl Tree {
    /// The tree of a code. Words that start other words, or repeat, are marked as faults.
    pub fn of_code(symbols: &[String], code: &Code) -> Tree {
        Tree::with_faults(symbols, code, &[])
    }

    /// The same, with some more symbols marked.
    pub fn with_faults(symbols: &[String], code: &Code, faults: &[usize]) -> Tree {
        let leaves = code.words.iter().zip(symbols).enumerate();
        let faults: std::collections::HashSet<&usize> = faults.iter().collect();
        let label = |item: usize, symbol: &String| {
            if faults.contains(&item) {
                Text::Join(vec![Text::symbol(symbol), " ←".into()]).toned(Tone::Bad)
            } else {
                Text::symbol(symbol)
            }
        };
        let mut tree = Tree::default();
        tree.add(
            None,
            code.radix,
            leaves
                .map(|(item, (word, symbol))| Leaf { word, label: label(item, symbol), items: item..item + 1 })
                .collect(),
        );
        tree
    }

    /// Adds the tree of some words, under a root that may have a label.
    pub fn add(&mut self, root: Option<Text>, radix: u32, mut leaves: Vec<Leaf>) {
        leaves.sort_by_key(|leaf| leaf.word);
        let first = self.nodes.len();
        let mut waiting = vec![(None, None, 0, 0..leaves.len())];
        while let Some((parent, digit, depth, range)) = waiting.pop() {
            let (node, row) = (self.nodes.len(), self.rows.len());
            let below = &leaves[range.clone()];
            let leaf = below.first().filter(|leaf| below.len() == 1 && leaf.word.len() <= depth);
            let mut label = leaf.map(|leaf| leaf.label.clone());
            if parent.is_none() {
                label = Some(Text::list(root.clone().into_iter().chain(label), " "));
            } else if digit.is_none() {
                label = label.map(|label| Text::Join(vec![label, " ✗".into()]).toned(Tone::Bad));
            }
            let ends_row = parent.is_none() || leaf.is_some() || below.is_empty();
            self.rows.extend(ends_row.then_some(node));
            self.nodes.push(Node { parent, digit, label, rows: row..self.rows.len() });
            if let Some(leaf) = leaf {
                self.row_of_item.resize(self.row_of_item.len().max(leaf.items.end), None);
                self.row_of_item[leaf.items.clone()].fill(Some(row));
            } else if !below.is_empty() {
                let mut end = range.end;
                for digit in (0..radix as usize).rev().map(digit_char) {
                    let start = range.start
                        + below.partition_point(|leaf| {
                            leaf.word.as_bytes().get(depth).is_none_or(|&next| next < digit as u8)
                        });
                    if start < end || radix <= WIDEST_WITH_FREE_BRANCHES {
                        waiting.push((Some(node), Some(digit), depth + 1, start..end));
                    }
                    end = start;
                }
                waiting.extend((range.start..end).rev().map(|ending| (Some(node), None, depth, ending..ending + 1)));
            }
        }
        for node in (first..self.nodes.len()).rev() {
            if let Some(parent) = self.nodes[node].parent {
                self.nodes[parent].rows.end = self.nodes[parent].rows.end.max(self.nodes[node].rows.end);
            }
        }
    }

    /// The row of a symbol.
    pub fn row_of(&self, item: usize) -> Option<usize> {
        self.row_of_item.get(item).copied().flatten()
    }

    /// The first symbol on a row.
    pub fn item_on(&self, row: usize) -> Option<usize> {
        self.row_of_item.iter().position(|&own| own == Some(row))
    }

    /// The nodes from the root to the end of a row.
    pub fn path(&self, row: usize) -> Vec<&Node> {
        let mut path: Vec<&Node> =
            std::iter::successors(Some(&self.nodes[self.rows[row]]), |node| Some(&self.nodes[node.parent?])).collect();
        path.reverse();
        path
    }

    /// The depth of every node.
    pub fn depths(&self) -> Vec<usize> {
        let mut depths = Vec::with_capacity(self.nodes.len());
        self.nodes.iter().for_each(|node| depths.push(node.parent.map_or(0, |parent: usize| depths[parent] + 1)));
        depths
    }

    /// Whether a node has nothing under it.
    pub fn is_leaf(&self, node: usize) -> bool {
        self.nodes.get(node + 1).is_none_or(|next| next.parent != Some(node))
    }

    /// For every node, the digits that lead to it if it has a label, else nothing.
    pub fn words(&self) -> Vec<String> {
        let mut path: Vec<Option<char>> = Vec::new();
        let word = |(node, depth): (&Node, usize)| {
            path.truncate(depth);
            path.push(node.digit);
            if node.label.is_some() { path.iter().flatten().collect() } else { String::new() }
        };
        self.nodes.iter().zip(self.depths()).map(word).collect()
    }
}
