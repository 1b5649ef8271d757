//! The shape of a typed list or a pasted table: its rows and cells, before any has a role.
//!
//! Each notation has a small reader, and all of them give a [`Grid`]. Where the text does not say
//! whether a comma or a space is part of a number, there is one grid for each way of taking it.

mod brackets;
mod cell;
mod delimited;
mod dialects;
mod free;
mod latex;
mod markdown;
mod markup;
mod numbers;
mod pairs;
mod repetition;
#[cfg(test)]
mod tests;
mod tokens;

pub(super) use crate::input::quotes::group_end;
pub use crate::input::quotes::quotation;
pub use cell::{Cell, Row, Values};
pub use markup::is_decoration;

use super::Result;
use crate::limits::Limit;

/// No table within the limits has more cells; stopping here keeps a huge paste cheap.
const MOST_CELLS: usize = 12 * Limit::Symbols.max();

/// What is being looked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wanted {
    /// One value for each symbol.
    List(Values),
    /// A rectangle of numbers.
    Matrix,
}

impl Wanted {
    fn values(self) -> Values {
        match self {
            Wanted::List(values) => values,
            Wanted::Matrix => Values::Numbers,
        }
    }
}

/// How the cells of a grid were told apart, which says how far they can be trusted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Notation {
    /// By spaces: a name of several words is several cells, and an empty cell is not there.
    #[default]
    Spaced,
    /// By a delimiter, in a spreadsheet, Markdown or LaTeX: every cell is in its column.
    Delimited,
    /// By brackets, one pair for each row.
    Nested,
    /// By signs: a row is a name, its value, and any restatements of that value.
    Pairs,
}

/// Rows of cells, and whatever stood around them.
#[derive(Clone, Debug, Default)]
pub struct Grid<'a> {
    /// How the cells were told apart.
    pub notation: Notation,
    /// The rows, none of which is empty.
    pub rows: Vec<Row<'a>>,
    /// The words of each line above the rows.
    pub titles: Vec<Row<'a>>,
    /// Remarks in brackets beside a name or a value.
    pub asides: Vec<Cell<'a>>,
    /// A number that multiplies every value.
    pub factor: Option<Cell<'a>>,
    /// Whether the cells differ from what a glance at the text suggests.
    pub rearranged: bool,
}

/// Things that a text may mean, in ranks from the likeliest down. Those of one rank are equally likely.
pub type Ranked<T> = Vec<Vec<T>>;

/// The grids that `text` may be.
pub fn grids(text: &str, wanted: Wanted) -> Result<Ranked<Grid<'_>>> {
    let values = wanted.values();
    if let Some(grid) = latex::read(text, values)? {
        return Ok(vec![vec![grid]]);
    }
    let lines = delimited::lines(text)?;
    if let Some(grid) = markdown::read(text, &lines, values).or_else(|| delimited::read(text, &lines, values)) {
        return Ok(vec![vec![grid]]);
    }
    brackets::read(tokens::scan(text, 0..text.len())?, wanted)
}

/// The words of a plain list, without its brackets or the name in front of it.
pub fn words(text: &str) -> Result<Row<'_>> {
    fn collect<'a>(tokens: &[tokens::Token<'a>], words: &mut Row<'a>) {
        let start = tokens.iter().rposition(|token| token.before.is_sign()).unwrap_or(0);
        for token in &tokens[start..] {
            match &token.inside {
                Some(inside) => collect(inside, words),
                None => words.push(token.cell.clone()),
            }
        }
    }
    let mut words = Vec::new();
    collect(&tokens::scan(text, 0..text.len())?, &mut words);
    Ok(words)
}

/// The columns of some rows, as far as the shortest row goes.
pub fn transposed<T: Clone>(rows: &[Vec<T>]) -> Vec<Vec<T>> {
    let width = rows.iter().map(Vec::len).min().unwrap_or(0);
    (0..width).map(|column| rows.iter().map(|row| row[column].clone()).collect()).collect()
}
