//! Huffman's merges, made by the student: any of the lightest nodes may be taken.

use std::borrow::Cow;
use std::sync::Arc;

use crate::exact::{Rational, equal, whole};
use crate::methods::shared::symbol_codes::Coding;
use crate::problem::values::Value;
use crate::problem::{Board, Response};
use crate::text::{Text, formula, msg};
use crate::theory::huffman::{Forest, Labels};
use crate::view::Block;

/// The merges made so far. The choices are the roots, heaviest first.
pub struct Merges {
    coding: Arc<Coding>,
    forest: Forest,
}

impl Merges {
    /// A leaf for each symbol.
    pub fn new(coding: Arc<Coding>) -> Merges {
        let forest = Forest::new(&coding.blocks.source.weights_in(&coding.order), coding.code.radix);
        Merges { coding, forest }
    }

    fn roots(&self) -> Vec<usize> {
        self.forest.roots_after(self.forest.merges())
    }
}

impl Board for Merges {
    fn moves_made(&self) -> usize {
        self.forest.merges()
    }

    fn choices_per_move(&self) -> usize {
        self.forest.radix
    }

    fn prompt(&self) -> Text {
        msg::pick_nodes(Text::cardinal(self.forest.radix))
    }

    fn choice_count(&self) -> usize {
        self.roots().len()
    }

    fn choices(&self) -> Vec<Text> {
        let (listed, forest) = (self.coding.listed(), &self.forest);
        let described =
            |node: usize| formula!("{}  {}", listed.share(&forest.weights[node]), listed.node(forest, node));
        self.roots().into_iter().map(described).collect()
    }

    fn usual_move(&self) -> Vec<usize> {
        (0..self.choice_count()).rev().take(self.forest.radix).collect()
    }

    fn choices_for(&self, sides: &[Vec<usize>], weights: &[Rational]) -> Option<Vec<usize>> {
        let (roots, named, source) = (self.roots(), sides.concat(), &self.coding.blocks.source);
        let under = |choice: usize| {
            self.forest.symbols_under(roots[choice], usize::MAX).into_iter().map(|row| self.coding.order[row])
        };
        let has_weight = |choice: usize, weight: &Rational| {
            let own = &self.forest.weights[roots[choice]];
            equal(&source.share(own), weight) || equal(&whole(own.clone()), weight)
        };
        // A dummy leaf has no symbol, so it goes with any first merge.
        let mut choices: Vec<usize> =
            (0..roots.len()).filter(|&choice| under(choice).all(|symbol| named.contains(&symbol))).collect();
        for weight in weights.iter().filter(|weight| named.is_empty() && **weight > whole(0)) {
            choices
                .push((0..roots.len()).rev().find(|choice| !choices.contains(choice) && has_weight(*choice, weight))?);
        }
        let is_all_used =
            named.iter().all(|symbol| choices.iter().any(|&choice| under(choice).any(|own| own == *symbol)));
        (is_all_used && choices.len() == self.forest.radix).then_some(choices)
    }

    fn make(&mut self, choices: &[usize]) -> Response {
        let (roots, listed, forest) = (self.roots(), self.coding.listed(), &mut self.forest);
        let mut group: Vec<usize> = choices.iter().map(|&choice| roots[choice]).collect();
        group.sort_by_key(|&node| &forest.weights[node]);
        let heaviest = group[group.len() - 1];
        let weight = &forest.weights[heaviest];
        if roots.iter().any(|node| !group.contains(node) && forest.weights[*node] < *weight) {
            let radix = Text::cardinal(forest.radix);
            return Err(msg::lighter_left_out(listed.node(forest, heaviest), listed.share(weight), radix));
        }
        forest.merge(&group);
        Ok(listed.merge_reason(forest, forest.merges() - 1))
    }

    fn force(&mut self, choices: &[usize]) {
        let roots = self.roots();
        self.forest.merge(&choices.iter().map(|&choice| roots[choice]).collect::<Vec<_>>());
    }

    fn undo(&mut self) {
        self.forest.undo();
    }

    fn code(&self) -> Value {
        self.coding.with_words(self.forest.words(Labels::Order))
    }

    fn blocks(&self) -> Vec<Block<'_>> {
        let trees = self.coding.listed().forest(&self.forest, self.forest.merges(), Labels::Order);
        vec![Block::Tree(Cow::Owned(trees), None)]
    }
}
