//! Finds where an answer went astray. With working it is followed; without, mistakes are generated until one fits.

pub mod blank;
mod changes;
mod finding;
pub mod mistakes;
mod steps;
mod sums;
#[cfg(test)]
mod tests;
mod tree;

pub use finding::{Finding, Followed};

use super::answer::Answer;
use super::asked::Asked;
use crate::problem::Problem;
use crate::problem::values::Kind;

/// A longer answer is no working that someone wrote.
const LONGEST_WORKING: usize = 20_000;

/// Follows the working in the `text` of an answer, if it has any that matches the solver's. It may stop short of an `answer`.
pub fn follow(text: &str, answer: Option<&Answer>, asked: &Asked, problem: &Problem) -> Option<Followed> {
    match (answer, asked.kind) {
        _ if text.len() > LONGEST_WORKING || asked.entry.is_some() => None,
        (Some(Answer::Quantity(number)), _) => sums::follow(text, number, asked),
        (None, Kind::Bits | Kind::Number | Kind::Count) => sums::follow_unfinished(text, asked),
        _ => steps::follow(text, answer, asked, problem),
    }
}
