//! A table in HTML, cut into parts that fit a sheet of paper, with what a student would draw on it.

use std::io::{self, Write};

use itertools::Itertools;
use unicode_width::UnicodeWidthStr;

use crate::render::mathml::inline;
use crate::text::{Style, Text};
use crate::view::{CellMark, Ruling, Table};
use crate::work::checkpoint;

/// Characters across a page of table.
const PAGE_COLUMNS: usize = 92;
/// The blank around a cell, in characters.
const GAP: usize = 3;
/// A column wider than this is wrapped.
const WIDEST_COLUMN: usize = 34;
/// A table with more rows may run over pages.
const LONGEST_UNBROKEN: usize = 24;

/// Writes a table. One that is too wide is cut into several, each with the first column.
pub fn write(table: &Table, style: Style, out: &mut dyn Write) -> io::Result<()> {
    let widths = widths(table, style);
    let parts = parts(&widths);
    for (index, columns) in parts.iter().enumerate() {
        Part { table, columns, widths: &widths, is_last: index + 1 == parts.len(), style }.write(out)?;
    }
    Ok(())
}

fn widths(table: &Table, style: Style) -> Vec<usize> {
    let mut widths: Vec<usize> = table.headers.iter().map(|header| style.string(header).width()).collect();
    for row in 0..table.rows {
        checkpoint(row, table.rows);
        for (width, cell) in widths.iter_mut().zip(table.marked_row(row)) {
            *width = style.string(&cell).width().max(*width);
        }
    }
    widths
}

/// The columns of each part.
fn parts(widths: &[usize]) -> Vec<Vec<usize>> {
    let room = |column: &usize| widths[*column].min(WIDEST_COLUMN) + GAP;
    let mut parts: Vec<Vec<usize>> = Vec::new();
    for column in 0..widths.len() {
        match parts.last_mut() {
            None => parts.push(vec![column]),
            Some(part) if part.iter().map(room).sum::<usize>() + room(&column) <= PAGE_COLUMNS => part.push(column),
            Some(_) => parts.push(vec![0, column]),
        }
    }
    parts
}

/// Some columns of a table.
struct Part<'a> {
    table: &'a Table<'a>,
    columns: &'a [usize],
    widths: &'a [usize],
    is_last: bool,
    style: Style,
}

impl Part<'_> {
    fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let length = if self.table.rows > LONGEST_UNBROKEN { "" } else { " together" };
        let head = |&column: &usize| format!("<th>{}</th>", inline(&self.table.headers[column], self.style));
        writeln!(out, r#"<div class="table{length}"><table>"#)?;
        writeln!(out, "<thead><tr>{}</tr></thead>\n<tbody>", self.columns.iter().map(head).join(""))?;
        for row in 0..self.table.rows {
            checkpoint(row, self.table.rows);
            let cells = (self.table.row)(row);
            // In a later part, a row that has ended would show nothing but its first cell.
            if self.columns.get(1).is_none_or(|&first| first == 1 || first < cells.len()) {
                let shown = self.columns.iter().map(|&column| self.cell(row, column, cells.get(column)));
                writeln!(out, "<tr>{}{}</tr>", shown.format(""), self.note(row))?;
            }
        }
        writeln!(out, "</tbody></table></div>")
    }

    fn ruling(&self) -> Option<&Ruling> {
        self.table.ruling.as_ref()
    }

    fn cell(&self, row: usize, column: usize, text: Option<&Text>) -> String {
        let rule = self.ruling().and_then(|ruling| ruling.rule_under(row));
        let mut marks = self.ruling().into_iter().flat_map(|ruling| &ruling.marks);
        let mark = marks.find(|mark| mark.row == row && mark.column == column);
        let classes = [
            (self.widths[column] > WIDEST_COLUMN).then_some("long"),
            rule.is_some_and(|rule| column >= rule.from_column).then_some("cut"),
            mark.map(|_| "marked"),
        ];
        let classes = classes.into_iter().flatten().join(" ");
        let class = if classes.is_empty() { String::new() } else { format!(r#" class="{classes}""#) };
        let content = text.map(|text| inline(text, self.style)).unwrap_or_default();
        format!("<td{class}>{content}{}</td>", mark.map(|mark| self.mark(mark)).unwrap_or_default())
    }

    /// The strokes of a bracket are drawn with borders, which join from row to row as characters would not.
    fn mark(&self, mark: &CellMark) -> String {
        let written = inline(&mark.text, self.style);
        let strokes = [('╮', "opens"), ('│', "goes-on"), ('╯', "closes")];
        let drawn = strokes.into_iter().find_map(|(stroke, class)| {
            Some(format!(r#"<span class="bracket {class}"></span>{}"#, written.strip_prefix(stroke)?))
        });
        format!(r#"<span class="mark">{}</span>"#, drawn.unwrap_or(written))
    }

    /// What is written at the end of the line under a row.
    fn note(&self, row: usize) -> String {
        let rule = self.ruling().filter(|_| self.is_last).and_then(|ruling| ruling.rule_under(row));
        rule.map(|rule| format!(r#"<td class="note"><span>{}</span></td>"#, inline(&rule.note, self.style)))
            .unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wide_table_goes_on_below_with_its_first_column() {
        assert_eq!(parts(&[1, 5, 5]), [[0, 1, 2]]);
        assert_eq!(parts(&[1, 30, 30, 30, 500]), [[0, 1, 2], [0, 3, 4]]);
        assert!(parts(&[]).is_empty());
    }
}
