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

/// A longer answer is no working that someone wrote.
const LONGEST_WORKING: usize = 20_000;

/// Follows the working in the `text` of an answer, if it has any that matches the solver's.
pub fn follow(text: &str, answer: &Answer, asked: &Asked) -> Option<Followed> {
    match answer {
        _ if text.len() > LONGEST_WORKING || asked.entry.is_some() => None,
        Answer::Quantity(number) => sums::follow(text, number, asked),
        _ => steps::follow(text, answer, asked),
    }
}
