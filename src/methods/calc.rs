//! Calculation: named formulas and nothing else, for the questions that need no source and no code.

use crate::input::{Error, Result, definitions};
use crate::problem::dice::Dice;
use crate::problem::keys::LET;
use crate::problem::{Drawn, Family, Method, Problem, Solution};
use crate::text::msg;

/// What `kraftbench solve calc` runs.
pub static METHOD: Method = Method {
    name: "calc",
    family: Family::Information,
    title: msg::method_calc,
    about: msg::about_calc,
    inputs: &[&LET],
    options: &[],
    values: &[],
    asks: &[],
    example: &[("let", "hands = C(52, 5)\nbits = log2(hands)\nword = ceil(bits)")],
    solve,
    drill,
};

/// Words of a fixed length, then the entropy of a biased bit, then both for the choices of k among n.
fn drill(dice: &mut Dice) -> Drawn {
    let (symbols, length) = (dice.between(5, 120), 10 * dice.between(3, 40));
    let formulas = match dice.level {
        1 => format!("word = ceil(log2({symbols})); bits = {length}*word; bytes = ceil(bits/8)"),
        2 => {
            let (rare, among) = (dice.between(1, 3), dice.pick(&[7, 8, 10, 16, 20]));
            format!("H = h({rare}/{among}); bits = {length}*H; bytes = ceil(bits/8)")
        }
        _ => {
            let (n, k) = (dice.between(10, 16), dice.between(2, 4));
            format!("ways = C({n}, {k}); bits = log2(ways); bound = {n}*h({k}/{n}); gap = bound - bits")
        }
    };
    vec![("let", formulas.replace("; ", "\n"))]
}

/// The formulas are worked out after this, as under any method.
fn solve(problem: &Problem) -> Result<Solution> {
    if definitions::split(problem.typed(&LET))?.is_empty() {
        return Err(Error::from(msg::no_formulas()));
    }
    Ok(Solution::default())
}
