//! Adaptive Huffman coding (Faller, Gallager, Knuth): both sides grow the same tree as the message goes by.
//!
//! A leaf of weight 0 stands for every symbol not yet seen. Nodes stay listed by falling weight with
//! siblings side by side, which is what makes the tree one of Huffman's.

use crate::exact::{width_for, word};

/// How the rank of a new symbol is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Literals {
    /// The bits of the longest literal.
    pub width: usize,
    /// How many ranks, the first ones, take that many bits. The others take one less.
    pub long: usize,
}

impl Literals {
    /// Every rank among `letters` in the same number of bits.
    pub fn fixed(letters: usize) -> Literals {
        let width = width_for(letters, 2);
        Literals { width, long: 1 << width }
    }

    /// With 2^e + r letters, the first 2r ranks in e + 1 bits and the others in e, so that no word is wasted.
    pub fn short(letters: usize) -> Literals {
        if letters.is_power_of_two() {
            return Literals::fixed(letters);
        }
        let width = width_for(letters, 2);
        Literals { width, long: 2 * (letters - (1 << (width - 1))) }
    }

    /// The literal of a rank.
    pub fn word(self, rank: usize) -> String {
        if rank < self.long {
            word(&rank.into(), 2, self.width)
        } else {
            word(&(rank - self.long / 2).into(), 2, self.width - 1)
        }
    }

    /// Reads one literal, unless the bits end first.
    pub fn read(self, bits: &mut impl Iterator<Item = u8>) -> Option<usize> {
        let mut extend = |number: usize| Some(2 * number + usize::from(bits.next()? == b'1'));
        let start = (1..self.width).try_fold(0, |number, _| extend(number))?;
        if start < self.long / 2 { extend(start) } else { Some(start + self.long / 2) }
    }
}

/// What is at a place of the tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Node {
    /// The leaf of the symbols not yet seen; always the last.
    Unseen,
    /// The leaf of a symbol.
    Leaf(usize),
    /// The parent of the node at this place (bit 1) and of the next (bit 0).
    Inner(usize),
}

/// The tree, from its root at place 0.
#[derive(Clone, Debug)]
pub struct Tree {
    /// What is at each place.
    pub nodes: Vec<Node>,
    /// The weight at each place.
    pub weights: Vec<usize>,
    parents: Vec<usize>,
    /// The place of each symbol that has one.
    leaves: Vec<Option<usize>>,
}

impl Tree {
    /// The tree before any of `letters` symbols is seen.
    pub fn new(letters: usize) -> Tree {
        Tree { nodes: vec![Node::Unseen], weights: vec![0], parents: vec![0], leaves: vec![None; letters] }
    }

    /// Whether a symbol has been seen.
    pub fn knows(&self, symbol: usize) -> bool {
        self.leaves[symbol].is_some()
    }

    /// The bits that lead to a place.
    pub fn path(&self, place: usize) -> String {
        let up: Vec<usize> = std::iter::successors(Some(place), |&place| Some(self.parents[place]))
            .take_while(|&place| place > 0)
            .collect();
        up.iter().rev().map(|place| if place % 2 == 1 { '1' } else { '0' }).collect()
    }

    /// The bits that lead to a symbol's leaf or, if it has none, to that of the unseen.
    pub fn word(&self, symbol: usize) -> String {
        self.path(self.leaves[symbol].unwrap_or(self.nodes.len() - 1))
    }

    /// Follows bits from the root to a leaf, unless they end before one.
    pub fn follow(&self, bits: &mut impl Iterator<Item = u8>) -> Option<Node> {
        let mut node = self.nodes[0];
        while let Node::Inner(first) = node {
            node = self.nodes[first + usize::from(bits.next()? == b'0')];
        }
        Some(node)
    }

    fn put(&mut self, place: usize, node: Node) {
        self.nodes[place] = node;
        match node {
            Node::Leaf(symbol) => self.leaves[symbol] = Some(place),
            Node::Inner(first) => self.parents[first..first + 2].fill(place),
            Node::Unseen => {}
        }
    }

    /// Counts one more of a symbol, and returns how many exchanges that took.
    pub fn count(&mut self, symbol: usize) -> usize {
        let mut place = self.leaves[symbol].unwrap_or_else(|| {
            let first = self.nodes.len();
            self.nodes.extend([Node::Unseen; 2]);
            self.weights.extend([0; 2]);
            self.parents.extend([0; 2]);
            self.put(first - 1, Node::Inner(first));
            self.put(first, Node::Leaf(symbol));
            first
        });
        let mut exchanges = 0;
        while place > 0 {
            let leader = self.weights[..place].partition_point(|&weight| weight > self.weights[place]);
            if leader != place && leader != self.parents[place] {
                let (own, other) = (self.nodes[place], self.nodes[leader]);
                self.put(leader, own);
                self.put(place, other);
                (place, exchanges) = (leader, exchanges + 1);
            }
            self.weights[place] += 1;
            place = self.parents[place];
        }
        self.weights[0] += 1;
        exchanges
    }
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;
    use num_bigint::BigUint;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;
    use crate::theory::code::cost;
    use crate::theory::huffman::{Forest, Ties};

    #[test]
    fn literals_come_back_and_short_ones_waste_no_word() {
        for letters in 2..70 {
            for literals in [Literals::fixed(letters), Literals::short(letters)] {
                let bits: String = (0..letters).map(|rank| literals.word(rank)).collect();
                let mut rest = bits.bytes();
                assert!(std::iter::from_fn(|| literals.read(&mut rest)).eq(0..letters), "{literals:?}");
            }
            let shares = (0..letters).map(|rank| 128 >> Literals::short(letters).word(rank).len());
            assert_eq!(shares.sum::<usize>(), 128);
        }
        assert_eq!([0, 19, 20, 25].map(|rank| Literals::short(26).word(rank)), ["00000", "10011", "1010", "1111"]);
    }

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn the_adaptive_tree_is_always_optimal(message in prop::collection::vec(0..7usize, 1..60)) {
            let mut tree = Tree::new(7);
            for (seen, &symbol) in message.iter().enumerate() {
                let leaf = if tree.knows(symbol) { Node::Leaf(symbol) } else { Node::Unseen };
                prop_assert_eq!(tree.follow(&mut tree.word(symbol).bytes()), Some(leaf));
                tree.count(symbol);
                let counts = message[..=seen].iter().counts();
                let spent: usize = counts.iter().map(|(&&symbol, count)| count * tree.word(symbol).len()).sum();
                let sorted = counts.values().chain([&0]).sorted().rev().map(|&count| BigUint::from(count)).collect_vec();
                prop_assert_eq!(BigUint::from(spent), cost(&sorted, &Forest::build(&sorted, 2, Ties::High).lengths()));
            }
        }
    }
}
