//! Truncated binary: the first symbols get one digit less, so that no word is wasted.

use crate::input::Result;
use crate::problem::keys::*;
use crate::problem::symbol_codes::construction::Construction;
use crate::problem::symbol_codes::{self, Blocks, Family, declaration};
use crate::problem::{Method, Problem, Solution};
use crate::text::msg;
use crate::theory::truncated_binary;

/// The method.
pub static METHOD: Method = Method {
    options: &[&BLOCK, &MESSAGE, &DECODE, &NORMALIZE, &ALPHABET, &TEXT, &SYMBOL_BITS, &LETTERS],
    asks: &["code", "mean_length", "gain", "gain_ratio", "encoded", "decoded"],
    drill: |dice| {
        let count = dice.by_level([3, 6, 9]) + dice.between(0, 4);
        vec![("source", dice.letters(count, if dice.level == 1 { count } else { 100 }))]
    },
    ..declaration::usual("truncated", msg::method_truncated, msg::about_truncated, solve)
};

fn solve(problem: &Problem) -> Result<Solution> {
    let (mut solution, blocks) = Blocks::read(problem)?;
    let order: Vec<usize> = (0..blocks.source.len()).collect();
    let words = truncated_binary::truncated_words(order.len());
    solution.convention = Some(msg::convention_typed());
    symbol_codes::finish(problem, solution, Family::Truncated, blocks, order, words, Construction::Words)
}
