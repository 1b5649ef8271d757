//! Tunstall's dictionary, grown by the student: any of the likeliest phrases may be extended.

use std::sync::Arc;

use itertools::Itertools;

use super::Dictionary;
use crate::problem::values::Value;
use crate::problem::{Board, Response};
use crate::text::{Text, msg};
use crate::theory::tunstall::{self, Phrase};
use crate::view::Block;

/// The phrases extended so far. The choices are the leaves.
pub struct Extensions {
    dictionary: Arc<Dictionary>,
    extended: Vec<Phrase>,
}

impl Extensions {
    /// A phrase for each letter.
    pub fn new(dictionary: Arc<Dictionary>) -> Extensions {
        Extensions { dictionary, extended: Vec::new() }
    }

    fn leaves(&self) -> Vec<Phrase> {
        tunstall::leaves(&self.dictionary.source, &self.extended)
    }
}

impl Board for Extensions {
    fn moves_made(&self) -> usize {
        self.extended.len()
    }

    fn prompt(&self) -> Text {
        msg::pick_phrase()
    }

    fn choice_count(&self) -> usize {
        let letters = self.dictionary.source.len();
        letters + self.extended.len() * (letters - 1)
    }

    fn choices(&self) -> Vec<Text> {
        self.leaves().iter().map(|leaf| self.dictionary.described(leaf)).collect()
    }

    fn usual_move(&self) -> Vec<usize> {
        Vec::from_iter(self.leaves().iter().position_max())
    }

    fn make(&mut self, choices: &[usize]) -> Response {
        let leaves = self.leaves();
        let chosen = &leaves[choices[0]];
        if leaves.iter().any(|leaf| leaf.likelihood(chosen).is_gt()) {
            return Err(msg::likelier_phrase_exists(self.dictionary.described(chosen)));
        }
        self.extended.push(chosen.clone());
        Ok(self.dictionary.extension_reason(chosen, self.extended.len()))
    }

    fn undo(&mut self) {
        self.extended.pop();
    }

    fn code(&self) -> Value {
        self.dictionary.code(&self.leaves())
    }

    fn announces_code(&self) -> bool {
        false
    }

    fn blocks(&self) -> Vec<Block<'_>> {
        vec![self.dictionary.tree(&self.leaves(), None)]
    }
}
