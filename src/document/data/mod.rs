//! The data of a problem as a statement gives them: tables for what is listed, words for the rest.

mod as_worded;
mod option;
mod settings;
mod tables;
#[cfg(test)]
mod tests;
mod variables;

pub use option::{in_brief, in_full};
pub(super) use tables::folded as in_columns;

use crate::problem::Problem;
use crate::problem::keys::{Key, LET, PLOT};
use crate::text::Style;
use crate::view::Block;

/// How much of the data is shown, and in what room.
#[derive(Clone, Copy)]
pub struct Extent {
    /// Columns of a line; a wider table is continued below.
    pub width: usize,
    /// Characters of a text, or symbols of a table, before an ellipsis.
    pub most: usize,
    /// The style that the width is measured in.
    pub style: Style,
}

/// The keys that are worth stating: those that are set, and those without which the method says too little.
fn stated(problem: &Problem) -> impl Iterator<Item = &'static Key> {
    let is_needed = |key: &Key| (key.statement.is_needed)(problem);
    // Formulas tell how to find the answers, so they belong to questions and results.
    problem
        .method
        .keys()
        .filter(|key| key.name != LET.name && key.name != PLOT.name)
        .filter(move |key| is_needed(key) || (problem.has(key) && problem.typed(key) != key.default))
}

/// The data of a problem, for the keys that are `wanted`: its tables, then a line for each other key.
pub fn blocks(problem: &Problem, wanted: impl Fn(&Key) -> bool, extent: Extent) -> Vec<Block<'static>> {
    let keys: Vec<&'static Key> = stated(problem).filter(|key| wanted(key)).collect();
    let tables = tables::of(problem, &keys, extent);
    let others = keys.iter().filter(|key| !tables.keys.contains(&key.name));
    let lines: Vec<Block> = others.map(|key| Block::Line(settings::line(problem, key, extent.most))).collect();
    tables.blocks.into_iter().chain(lines).collect()
}

/// The same data in one line per key, where a table would take too much room or stand twice.
pub fn problem_blocks(problem: &Problem, most: usize) -> Vec<Block<'static>> {
    stated(problem).map(|key| Block::Line(settings::line(problem, key, most))).collect()
}
