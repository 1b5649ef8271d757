//! The fixed-length code: each symbol is its rank, written with as few digits as all of them need.

use crate::input::Result;
use crate::problem::symbol_codes::construction::Construction;
use crate::problem::symbol_codes::{self, Blocks, Family, declaration};
use crate::problem::{Method, Problem, Solution};
use crate::text::msg;
use crate::theory::truncated_binary;

/// The method.
pub static METHOD: Method = declaration::usual("fixed", msg::method_fixed, msg::about_fixed, solve);

fn solve(problem: &Problem) -> Result<Solution> {
    let (mut solution, blocks) = Blocks::read(problem)?;
    let order: Vec<usize> = (0..blocks.source.len()).collect();
    let words = truncated_binary::fixed_words(order.len(), problem.radix()?);
    solution.convention = Some(msg::convention_typed());
    symbol_codes::finish(problem, solution, Family::Fixed, blocks, order, words, Construction::Words)
}
