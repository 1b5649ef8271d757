//! Markdown tables, and those that programs draw with lines.

use std::ops::Range;

use super::delimited::{fields, table};
use super::{Cell, Grid, Row, Values};

/// The table, if its lines start with a bar.
pub fn read<'a>(text: &'a str, lines: &[Range<usize>], values: Values) -> Option<Grid<'a>> {
    let last = text[lines.last()?.clone()].trim_start();
    let bar = ["|", "│"].into_iter().find(|bar| last.starts_with(bar))?;
    let is_row = |line: &Range<usize>| text[line.clone()].trim_start().starts_with(bar);
    let (above, rows) = lines.split_at(lines.iter().position(is_row)?);
    if rows.len() < 2 || !rows.iter().all(is_row) {
        return None;
    }
    table(text, above, rows.iter().map(|line| row(text, line.clone(), bar)).collect(), values)
}

fn row<'a>(text: &'a str, line: Range<usize>, bar: &str) -> Row<'a> {
    let mut cells = fields(text, line, bar);
    cells.remove(0);
    cells.pop_if(|last| last.is_blank());
    cells.into_iter().map(unescaped).collect()
}

/// Markdown puts a backslash before a sign that would be markup, and space around a blank.
fn unescaped(mut cell: Cell<'_>) -> Cell<'_> {
    if cell.is_blank() {
        return Cell::empty(cell.span.start);
    }
    for (escape, sign) in [("\\|", "|"), ("\\\\", "\\"), ("\\*", "*"), ("\\_", "_")] {
        if cell.text.contains(escape) {
            cell.text = cell.text.replace(escape, sign).into();
        }
    }
    cell
}
