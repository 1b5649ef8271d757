//! Some rows of a table, in columns of characters.

use std::ops::Range;

use super::line::{self, LineBuffer, LineSink};
use crate::problem::view::Table;
use crate::text::{Style, Text, Tone};

/// A table this short is measured whole, so that its columns hold still while it scrolls.
const MEASURED_ROWS: usize = 64;
/// A wider cell pushes its own row aside instead of widening the column.
const WIDEST_COLUMN: usize = 80;
/// Bytes that are set aside for a cell.
const USUAL_CELL: usize = 24;
/// The spaces between two columns.
const GAP: usize = 2;

/// What becomes of the head of a table when its first rows are out of sight.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Head {
    /// It is out of sight too.
    Scrolls,
    /// It takes the place of the first row in sight.
    Pinned,
}

/// Characters of one tone.
struct Run {
    bytes: Range<usize>,
    tone: Tone,
}

struct Cell {
    runs: Range<usize>,
    width: usize,
}

/// Rows that are written out and measured. They all share one string.
struct Grid {
    text: String,
    runs: Vec<Run>,
    cells: Vec<Cell>,
    /// The cells of each row.
    rows: Vec<Range<usize>>,
    /// The width of each column.
    widths: Vec<usize>,
}

impl Grid {
    fn new(rows: usize, columns: usize) -> Grid {
        let cells = rows * columns;
        Grid {
            text: String::with_capacity(cells * USUAL_CELL),
            runs: Vec::with_capacity(cells),
            cells: Vec::with_capacity(cells),
            rows: Vec::with_capacity(rows),
            widths: vec![0; columns],
        }
    }

    fn add_row(&mut self, texts: &[Text], style: &Style) {
        let first_cell = self.cells.len();
        for (text, widest) in texts.iter().zip(&mut self.widths) {
            let (first_run, mut width) = (self.runs.len(), 0);
            style.write(text, &mut |run, tone| {
                let start = self.text.len();
                self.text += run;
                match self.runs[first_run..].last_mut() {
                    Some(last) if last.tone == tone => last.bytes.end = self.text.len(),
                    _ => self.runs.push(Run { bytes: start..self.text.len(), tone }),
                }
                width += line::columns(run);
            });
            self.cells.push(Cell { runs: first_run..self.runs.len(), width });
            *widest = width.clamp(*widest, WIDEST_COLUMN);
        }
        self.rows.push(first_cell..self.cells.len());
    }

    /// Draws a row, whose ordinary text takes the tone `light` if it has one.
    fn draw(&self, row: usize, light: Option<Tone>, line: &mut LineBuffer) {
        line.push(if light.is_some() { "> " } else { "  " }, light.unwrap_or(Tone::Plain));
        // A row ends without the spaces that would only lead to an empty cell.
        let mut owed = 0;
        for (cell, width) in self.cells[self.rows[row].clone()].iter().zip(&self.widths) {
            for run in &self.runs[cell.runs.clone()] {
                line.skip(std::mem::take(&mut owed));
                let light = light.filter(|_| matches!(run.tone, Tone::Plain | Tone::Word));
                line.push(&self.text[run.bytes.clone()], light.unwrap_or(run.tone));
            }
            owed += width.saturating_sub(cell.width) + GAP;
        }
    }
}

/// Draws the `wanted` lines of a table, of which the head is the first.
pub fn draw(table: &Table, wanted: Range<usize>, head: Head, style: Style, out: LineSink) {
    let has_head = wanted.start == 0 || head == Head::Pinned;
    let shown = if has_head { wanted.start } else { wanted.start - 1 }..wanted.end - 1;
    let measured = if table.rows <= MEASURED_ROWS { 0..table.rows } else { shown.clone() };
    let headers: Vec<Text> = table.headers.iter().map(|header| header.clone().toned(Tone::Dim)).collect();
    let mut grid = Grid::new(1 + measured.len(), headers.len());
    grid.add_row(&headers, &style);
    measured.clone().for_each(|row| grid.add_row(&(table.row)(row), &style));

    let mut line = LineBuffer::default();
    if has_head {
        grid.draw(0, None, &mut line);
        out(line.finish());
    }
    for row in shown {
        grid.draw(1 + row - measured.start, (table.lit == Some(row)).then_some(Tone::Lit), &mut line);
        out(line.finish());
    }
}
