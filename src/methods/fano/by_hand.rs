//! Fano's splits, made by the student: in any group, at any of its closest cuts.

use itertools::Itertools;
use std::borrow::Cow;
use std::sync::Arc;

use crate::exact::Rational;
use crate::methods::shared::symbol_codes::Coding;
use crate::problem::values::Value;
use crate::problem::{Board, Response};
use crate::text::{Text, formula, msg};
use crate::theory::fano::{self, Split, closest_cuts};
use crate::view::{BLANK, Block};

/// Symbols named above a cut, so that a long group still fits.
const MOST_ABOVE: usize = 6;

/// The splits made so far. The choices are the cuts that are still open.
pub struct Splits {
    coding: Arc<Coding>,
    made: Vec<Split>,
}

impl Splits {
    /// One group of all the symbols.
    pub fn new(coding: Arc<Coding>) -> Splits {
        Splits { coding, made: Vec::new() }
    }

    fn words(&self) -> Vec<String> {
        fano::words(self.coding.order.len(), &self.made)
    }

    /// Every cut that can be made now, from the top of the list.
    fn open_cuts(&self) -> Vec<Split> {
        let (mut cuts, mut start) = (Vec::new(), 0);
        for same_words in self.words().chunk_by(|one, other| one == other) {
            let end = start + same_words.len();
            cuts.extend((start + 1..end).map(|at| Split { group: start..end, at, tied: false }));
            start = end;
        }
        cuts
    }

    fn closest(&self, split: &Split) -> Vec<usize> {
        closest_cuts(&self.coding.listed().sums(), &split.group)
    }
}

impl Board for Splits {
    fn moves_made(&self) -> usize {
        self.made.len()
    }

    fn prompt(&self) -> Text {
        msg::pick_split()
    }

    fn choice_count(&self) -> usize {
        self.open_cuts().len()
    }

    fn choices(&self) -> Vec<Text> {
        let listed = self.coding.listed();
        let described = |Split { group, at, .. }: Split| {
            let first = group.start.max(at.saturating_sub(MOST_ABOVE));
            let ellipsis = if first > group.start { "… " } else { "" };
            formula!("{}{} | {}", ellipsis, listed.names(first..at), listed.names(at..group.end))
        };
        self.open_cuts().into_iter().map(described).collect()
    }

    fn usual_move(&self) -> Vec<usize> {
        let first = &self.open_cuts()[0];
        Vec::from_iter(self.closest(first).pop().map(|at| at - first.at))
    }

    /// Equal symbols may stand in any order, so a side is known by its weights.
    fn choices_for(&self, sides: &[Vec<usize>], _: &[Rational]) -> Option<Vec<usize>> {
        let weights = |symbols: &[usize]| {
            symbols.iter().map(|&symbol| &self.coding.blocks.source.weights[symbol]).sorted().collect_vec()
        };
        let given = sides.iter().map(|side| weights(side)).sorted().collect_vec();
        let parts = |cut: &Split| {
            [cut.group.start..cut.at, cut.at..cut.group.end].map(|rows| weights(&self.coding.order[rows]))
        };
        self.open_cuts()
            .iter()
            .position(|cut| parts(cut).into_iter().sorted().eq(given.iter().cloned()))
            .map(|choice| vec![choice])
    }

    fn make(&mut self, choices: &[usize]) -> Response {
        let mut split = self.open_cuts().swap_remove(choices[0]);
        let (listed, closest) = (self.coding.listed(), self.closest(&split));
        if !closest.contains(&split.at) {
            let (upper, lower) = (split.group.start..split.at, split.at..split.group.end);
            return Err(msg::closer_split_exists(listed.share_of(upper), listed.share_of(lower)));
        }
        split.tied = closest.len() > 1;
        let reason = listed.split_reason(&split);
        self.made.push(split);
        Ok(reason)
    }

    fn force(&mut self, choices: &[usize]) {
        self.made.push(self.open_cuts().swap_remove(choices[0]));
    }

    fn undo(&mut self) {
        self.made.pop();
    }

    fn code(&self) -> Value {
        self.coding.with_words(self.words())
    }

    fn blocks(&self) -> Vec<Block<'_>> {
        let listed = self.coding.listed();
        vec![listed.split_table(&self.made, None), BLANK, Block::Tree(Cow::Owned(listed.groups(&self.made)), None)]
    }
}
