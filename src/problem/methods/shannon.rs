//! Shannon's code: a word is the first ⌈−log p⌉ digits of the sum of the probabilities before its symbol.

use crate::input::Result;
use crate::problem::symbol_codes::construction::Construction;
use crate::problem::symbol_codes::{self, Blocks, Family, declaration};
use crate::problem::{Method, Problem, Solution};
use crate::text::msg;
use crate::theory::shannon::{self, Point};

/// The method.
pub static METHOD: Method = declaration::usual("shannon", msg::method_shannon, msg::about_shannon, solve);

fn solve(problem: &Problem) -> Result<Solution> {
    let (mut solution, blocks) = Blocks::read(problem)?;
    let order = blocks.source.sorted();
    let words = shannon::words(&blocks.source.weights_in(&order), problem.radix()?, Point::Start)?;
    solution.convention = Some(msg::convention_sorted());
    symbol_codes::finish(problem, solution, Family::Shannon, blocks, order, words, Construction::Words)
}
