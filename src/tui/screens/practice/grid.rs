//! An answer typed symbol by symbol: its cells, and the one that has the cursor.

use crate::check::blanks::{Blanks, Entry};

/// A text that is no list stays in one cell up to this many characters.
const LONGEST_STRAY: usize = 30;

/// The cells of an answer.
#[derive(Clone, Debug, PartialEq)]
pub struct Grid {
    /// What is typed for each symbol.
    pub cells: Vec<String>,
    /// The cell that has the cursor.
    pub row: usize,
    /// What that cell held when the cursor came to it.
    on_arrival: String,
}

/// Whether a text is short enough to be kept in one cell.
pub fn fits_a_cell(text: &str) -> bool {
    !text.contains('\n') && text.chars().count() <= LONGEST_STRAY
}

impl Grid {
    /// The grid that shows an answer, with the cursor on its first empty cell; none if the answer is no list.
    pub fn holding(text: &str, blanks: &Blanks) -> Option<Grid> {
        let stray = || fits_a_cell(text).then(|| vec![Entry { place: 0, value: text.into() }]);
        let entries = blanks.as_written(text).or_else(|| blanks.entries(text, 0)).or_else(stray)?;
        let mut grid = Grid { cells: vec![String::new(); blanks.symbols.len()], row: 0, on_arrival: String::new() };
        grid.fill(entries);
        grid.go_to(grid.cells.iter().position(String::is_empty).unwrap_or(0));
        Some(grid)
    }

    /// The cell that has the cursor.
    pub fn cell(&self) -> &str {
        &self.cells[self.row]
    }

    /// Moves the cursor, no further than the last cell.
    pub fn go_to(&mut self, row: usize) {
        self.row = row.min(self.cells.len() - 1);
        self.on_arrival = self.cell().into();
    }

    /// The first empty cell from the cursor on, going round.
    pub fn next_empty(&self) -> Option<usize> {
        (self.row..self.cells.len()).chain(0..self.row).find(|&row| self.cells[row].trim().is_empty())
    }

    /// Writes entries into their cells, and leaves the cursor on the last.
    pub fn fill(&mut self, entries: Vec<Entry>) {
        for Entry { place, value } in entries {
            self.cells[place] = value;
            self.go_to(place);
        }
    }

    /// Ends the value under the cursor: `c=10` goes to the cell of c, and a list to all its cells.
    /// Returns whether what was typed is whole.
    pub fn settle(&mut self, blanks: &Blanks) -> bool {
        let typed = self.cell().trim().trim_end_matches([',', ';']).to_string();
        let here = || blanks.accepts(&typed).then(|| vec![Entry { place: self.row, value: typed.clone() }]);
        let listed = || blanks.entries(&typed, self.row).filter(|entries| !entries.is_empty());
        let Some(entries) = blanks.named(&typed).or_else(here).or_else(listed) else { return false };
        self.cells[self.row] = std::mem::take(&mut self.on_arrival);
        self.fill(entries);
        true
    }
}
