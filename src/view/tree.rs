//! The tree of a code, or a forest: what is written on each node, but not where. Nothing here recurses.

use std::collections::HashSet;
use std::ops::{AddAssign, Range};

use itertools::Itertools;
use num_traits::Zero;

use crate::exact::digit_char;
use crate::text::{Text, Tone, formula, msg};
use crate::theory::code::Code;

/// With more digits than this, the free branches would hide the used ones.
const WIDEST_WITH_FREE_BRANCHES: u32 = 4;
/// A tree of more nodes has no weights: it is searched rather than read, and they would double its size.
const MOST_WEIGHED: usize = 4096;
/// A tree with more branches on the paths of its words is not built: it could fill the memory.
const MOST_BRANCHES: usize = 1_000_000;
/// Symbols named on one node before an ellipsis.
const MOST_NAMED: usize = 4;
/// A word is cut after this many digits in a remark.
const LONGEST_QUOTED: usize = 24;

/// A word to place in a tree.
pub struct Leaf<'a> {
    /// Its digits below the root.
    pub word: &'a str,
    /// What is written on it.
    pub label: Text,
    /// The symbols that it stands for.
    pub items: Range<usize>,
}

/// One node. In a code that is not prefix, an inner node can hold a word, and a node several symbols.
#[derive(Clone, Debug)]
pub struct Node {
    /// The node above; none for a root.
    pub parent: Option<usize>,
    /// The digit on the branch that leads here.
    pub digit: Option<char>,
    /// The symbols whose word ends here.
    pub label: Option<Text>,
    /// The word to write with the label; empty for none.
    pub word: String,
    /// What is wrong with that word.
    pub remark: Option<Box<Text>>,
    /// The first node that is not in its subtree.
    pub end: usize,
}

/// Nodes in depth-first order.
#[derive(Clone, Debug, Default)]
pub struct Tree {
    /// The nodes; a parent comes before its children.
    pub nodes: Vec<Node>,
    weights: Vec<Text>,
    node_of_item: Vec<Option<usize>>,
}

/// What is wrong when `own` words end on a node and `longer` ones go through it.
fn clash(own: &[&Leaf], longer: &[&Leaf]) -> Option<Text> {
    let quoted = |leaf: &Leaf| Text::some_digits(leaf.word, LONGEST_QUOTED);
    match (own, longer) {
        ([first, second, ..], _) => Some(msg::tree_same_word(first.label.clone(), second.label.clone(), quoted(first))),
        ([only], [next, ..]) => Some(msg::tree_word_starts(quoted(only), quoted(next), next.label.clone())),
        _ => None,
    }
}

/// How many branches lie on the paths of some sorted words.
fn branches(leaves: &[&Leaf]) -> usize {
    let shared = |(a, b): (&&Leaf, &&Leaf)| a.word.bytes().zip(b.word.bytes()).take_while(|(a, b)| a == b).count();
    let digits: usize = leaves.iter().map(|leaf| leaf.word.len()).sum();
    digits - leaves.iter().tuple_windows().map(shared).sum::<usize>()
}

fn marked_wrong(label: Text) -> Text {
    formula!("{} ✗", label).toned(Tone::Bad)
}

impl Tree {
    /// The tree of some words. Those that start other words, or repeat, are marked as faults.
    pub fn of_words(radix: u32, leaves: Vec<Leaf>) -> Tree {
        let mut tree = Tree::default();
        tree.add(radix, leaves);
        tree
    }

    /// The tree of a code. An empty word is one that is not chosen yet.
    pub fn of_code(symbols: &[String], code: &Code) -> Tree {
        let chosen = code.words.iter().zip(symbols).enumerate().filter(|(_, (word, _))| !word.is_empty());
        let leaves = chosen.map(|(item, (word, name))| Leaf { word, label: Text::symbol(name), items: item..item + 1 });
        Tree::of_words(code.radix, leaves.collect())
    }

    /// The same, with some more symbols marked.
    pub fn with_faults(symbols: &[String], code: &Code, faults: &[usize]) -> Tree {
        let mut tree = Tree::of_code(symbols, code);
        let faulty: HashSet<usize> = faults.iter().filter_map(|&item| tree.node_of(item)).collect();
        for index in faulty {
            let node = &mut tree.nodes[index];
            if node.remark.is_none() {
                node.label = node.label.take().map(marked_wrong);
            }
        }
        tree
    }

    /// Adds the tree of some words to the forest, and returns its root.
    pub fn add(&mut self, radix: u32, leaves: Vec<Leaf>) -> usize {
        let leaves = leaves.iter().sorted_by_key(|leaf| leaf.word).collect_vec();
        let root = self.nodes.len();
        if branches(&leaves) > MOST_BRANCHES {
            let excuse = Leaf { word: "", label: msg::tree_too_large(), items: 0..0 };
            return self.push(None, None, &[&excuse], &[]);
        }
        let mut waiting = vec![(None, None, 0, &leaves[..])];
        while let Some((parent, digit, depth, below)) = waiting.pop() {
            let (own, longer) = below.split_at(below.partition_point(|leaf| leaf.word.len() <= depth));
            let node = self.push(parent, digit, own, longer);
            let mut rest = longer;
            for digit in (0..radix as usize).rev().map(digit_char).filter(|_| !longer.is_empty()) {
                let (lower, branch) =
                    rest.split_at(rest.partition_point(|leaf| leaf.word.as_bytes()[depth] < digit as u8));
                if !branch.is_empty() || radix <= WIDEST_WITH_FREE_BRANCHES {
                    waiting.push((Some(node), Some(digit), depth + 1, branch));
                }
                rest = lower;
            }
        }
        for node in (root..self.nodes.len()).rev() {
            if let Some(parent) = self.nodes[node].parent {
                self.nodes[parent].end = self.nodes[parent].end.max(self.nodes[node].end);
            }
        }
        root
    }

    /// Adds a node on which `own` words end, and through which `longer` ones go.
    fn push(&mut self, parent: Option<usize>, digit: Option<char>, own: &[&Leaf], longer: &[&Leaf]) -> usize {
        let (node, remark) = (self.nodes.len(), clash(own, longer));
        let label = match own {
            [] => None,
            [only] if remark.is_none() => Some(only.label.clone()),
            _ => Some(marked_wrong(Text::some(own.iter().map(|leaf| leaf.label.clone()), " ", MOST_NAMED))),
        };
        for leaf in own {
            self.node_of_item.resize(self.node_of_item.len().max(leaf.items.end), None);
            self.node_of_item[leaf.items.clone()].fill(Some(node));
        }
        let word = own.first().map_or_else(String::default, |leaf| leaf.word.into());
        self.nodes.push(Node { parent, digit, label, word, remark: remark.map(Box::new), end: node + 1 });
        node
    }

    /// Gives each node the sum of the weights of the symbols under it. `show` writes the sum of a node.
    pub fn weigh<Weight>(&mut self, of_item: impl Fn(usize) -> Weight, show: impl Fn(&Weight) -> Text)
    where
        Weight: Zero + Clone + for<'w> AddAssign<&'w Weight>,
    {
        if self.nodes.len() > MOST_WEIGHED {
            return;
        }
        let mut sums = vec![Weight::zero(); self.nodes.len()];
        for (item, node) in self.node_of_item.iter().enumerate() {
            node.iter().for_each(|&node| sums[node] += &of_item(item));
        }
        for (index, node) in self.nodes.iter().enumerate().rev() {
            let (above, own) = sums.split_at_mut(index);
            node.parent.iter().for_each(|&parent| above[parent] += &own[0]);
        }
        self.weights = sums.iter().map(show).collect();
    }

    /// Makes the weight of a node stand out, as that of the step just made.
    pub fn stress(&mut self, node: usize) {
        if let Some(weight) = self.weights.get_mut(node) {
            *weight = weight.clone().toned(Tone::Kept);
        }
    }

    /// Writes no word with the labels, for paths that are not codewords.
    pub fn hide_words(&mut self) {
        self.nodes.iter_mut().for_each(|node| node.word.clear());
    }

    /// The weight of a node, if the tree is weighed and the node is not a free place.
    pub fn weight(&self, node: usize) -> Option<&Text> {
        self.weights.get(node).filter(|_| !self.is_free(node))
    }

    /// The node of a symbol.
    pub fn node_of(&self, item: usize) -> Option<usize> {
        self.node_of_item.get(item).copied().flatten()
    }

    /// The first symbol on a node.
    pub fn item_on(&self, node: usize) -> Option<usize> {
        self.node_of_item.iter().position(|&own| own == Some(node))
    }

    /// The node that some digits lead to from the first root.
    pub fn follow(&self, digits: &str) -> Option<usize> {
        let step = |node, digit| self.children(node).find(|&child| self.nodes[child].digit == Some(digit));
        digits.chars().try_fold(self.roots().next()?, step)
    }

    /// The nodes from the root down to a node.
    pub fn path(&self, node: usize) -> Vec<usize> {
        let mut path = std::iter::successors(Some(node), |&node| self.nodes[node].parent).collect_vec();
        path.reverse();
        path
    }

    /// Whether `target` is a node or lies under it.
    pub fn leads_to(&self, node: usize, target: Option<usize>) -> bool {
        target.is_some_and(|target| (node..self.nodes[node].end).contains(&target))
    }

    /// The tops of the subtrees that fill a range of nodes.
    fn siblings(&self, nodes: Range<usize>) -> impl Iterator<Item = usize> + '_ {
        let Range { start, end } = nodes;
        let before_end = move |node: usize| (node < end).then_some(node);
        std::iter::successors(before_end(start), move |&node| before_end(self.nodes[node].end))
    }

    /// The roots, from left to right.
    pub fn roots(&self) -> impl Iterator<Item = usize> + '_ {
        self.siblings(0..self.nodes.len())
    }

    /// The children of a node, lowest digit first.
    pub fn children(&self, node: usize) -> impl Iterator<Item = usize> + '_ {
        self.siblings(node + 1..self.nodes[node].end)
    }

    /// The depth of every node.
    pub fn depths(&self) -> Vec<usize> {
        let mut depths = Vec::with_capacity(self.nodes.len());
        self.nodes.iter().for_each(|node| depths.push(node.parent.map_or(0, |parent: usize| depths[parent] + 1)));
        depths
    }

    /// Whether a node has nothing under it.
    pub fn is_leaf(&self, node: usize) -> bool {
        self.nodes[node].end == node + 1
    }

    /// Whether a node ends a branch that no word uses.
    pub fn is_free(&self, node: usize) -> bool {
        self.is_leaf(node) && self.nodes[node].label.is_none() && self.nodes[node].parent.is_some()
    }
}
