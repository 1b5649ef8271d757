//! The Shannon-Fano-Elias code: a word is the first ⌈−log p⌉ + 1 digits of the middle of its symbol's slice.

use crate::input::Result;
use crate::problem::symbol_codes::construction::Construction;
use crate::problem::symbol_codes::{self, Blocks, Family, declaration};
use crate::problem::{Method, Problem, Solution};
use crate::text::msg;
use crate::theory::shannon::{self, Point};

/// The method.
pub static METHOD: Method = declaration::usual("sfe", msg::method_sfe, msg::about_sfe, solve);

fn solve(problem: &Problem) -> Result<Solution> {
    let (mut solution, blocks) = Blocks::read(problem)?;
    let order: Vec<usize> = (0..blocks.source.len()).collect();
    let words = shannon::words(&blocks.source.weights, problem.radix()?, Point::Middle)?;
    solution.convention = Some(msg::convention_typed());
    symbol_codes::finish(problem, solution, Family::Elias, blocks, order, words, Construction::Words)
}
