//! Some rows of a table, in columns of characters.

use std::ops::Range;

use super::line;
use super::line::{Line, LineSink};
use crate::text::{Span, Style, Text, Tone};
use crate::view::Table;

/// A table this short is measured whole, so that its columns hold still while it scrolls.
const MEASURED_ROWS: usize = 64;
/// A wider cell pushes its own row aside instead of widening the column.
const WIDEST_COLUMN: usize = 80;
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

/// The cells of a row, in characters.
fn written(texts: &[Text], style: Style) -> Vec<Line> {
    texts.iter().map(|text| style.spans(text)).collect()
}

/// One row in columns of these `widths`. Its ordinary text takes the tone `light` if it has one.
fn aligned(cells: &[Line], widths: &[usize], light: Option<Tone>) -> Line {
    let mut line = vec![Span::new(if light.is_some() { "> " } else { "  " }, light.unwrap_or(Tone::Plain))];
    // A row ends without the spaces that would only lead to an empty cell.
    let mut owed = 0;
    for (cell, width) in cells.iter().zip(widths) {
        for span in cell {
            line::push(&mut line, &" ".repeat(std::mem::take(&mut owed)), Tone::Plain);
            let light = light.filter(|_| matches!(span.tone, Tone::Plain | Tone::Word));
            line::push(&mut line, &span.text, light.unwrap_or(span.tone));
        }
        owed += width.saturating_sub(line::width(cell)) + GAP;
    }
    line
}

/// Draws the `wanted` lines of a table, of which the head is the first.
pub fn draw(table: &Table, wanted: Range<usize>, head: Head, style: Style, out: LineSink) {
    let has_head = wanted.start == 0 || head == Head::Pinned;
    let shown = if has_head { wanted.start } else { wanted.start - 1 }..wanted.end - 1;
    let measured = if table.rows <= MEASURED_ROWS { 0..table.rows } else { shown.clone() };
    let headers: Vec<Text> = table.headers.iter().map(|header| header.clone().toned(Tone::Dim)).collect();
    let headers = written(&headers, style);
    let rows: Vec<Vec<Line>> = measured.clone().map(|row| written(&(table.row)(row), style)).collect();
    let width_of = |column: usize| {
        let cells = rows.iter().chain([&headers]).filter_map(|row| row.get(column));
        cells.map(|cell| line::width(cell).min(WIDEST_COLUMN)).max().unwrap_or(0)
    };
    let widths: Vec<usize> = (0..headers.len()).map(width_of).collect();
    if has_head {
        out(&aligned(&headers, &widths, None));
    }
    for row in shown {
        out(&aligned(&rows[row - measured.start], &widths, (table.lit == Some(row)).then_some(Tone::Lit)));
    }
}
