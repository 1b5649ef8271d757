//! Tables, with what a student draws on them: Huffman's brackets and Fano's lines.

use std::io::{self, Write};

use itertools::Itertools;

use super::inline::{inline, label};
use super::measure;
use crate::render::latex_escape::escaped;
use crate::text::{Style, Text};
use crate::view::{CellMark, Table};
use crate::work::checkpoint;

/// A wider column, in ems, is wrapped.
const WIDEST_COLUMN: f64 = 19.0;
/// The blank around the cells of a column.
const PADDING: f64 = 1.1 + SPARE;
/// What a column of a given width allows for a cell that is wider than was thought.
const SPARE: f64 = 0.2;
/// Small print, against that of the page.
const SMALL: f64 = 0.8;
/// What a bracket and its digit add to a column.
const BRACKET: f64 = 1.4;
/// A table is shrunk to fit the page if it is no wider than this; beyond, it is continued below.
const WIDEST_SHRUNK: f64 = 1.3 * measure::LINE;
/// A table of more lines runs over pages.
const LONGEST_UNBROKEN: usize = 24;
/// A construction is better seen whole, and takes small print up to this many.
const LONGEST_SMALL: usize = 40;
const STROKES: [(&str, &str); 3] = [("╮", "\\mergetop"), ("│", "\\mergemiddle"), ("╯", "\\mergebottom")];

/// A table, measured.
struct Layout<'a> {
    table: &'a Table<'a>,
    style: Style,
    /// The widest cell of each column.
    widths: Vec<f64>,
    /// The lines that its rows take.
    lines: usize,
}

impl<'a> Layout<'a> {
    fn of(table: &'a Table<'a>, style: Style) -> Layout<'a> {
        let widths = table.headers.iter().map(|header| measure::of_text(header, style)).collect();
        let mut layout = Layout { table, style, widths, lines: 0 };
        for row in 0..table.rows {
            checkpoint(row, table.rows);
            let cells = (table.row)(row).iter().map(|cell| measure::of_text(cell, style)).collect_vec();
            layout.lines += (cells.iter().copied().fold(0.0, f64::max) / WIDEST_COLUMN) as usize + 1;
            for (width, cell) in layout.widths.iter_mut().zip(cells) {
                *width = width.max(cell);
            }
        }
        layout
    }

    fn marks(&self) -> &[CellMark] {
        self.table.ruling.as_ref().map_or(&[], |ruling| &ruling.marks)
    }

    fn has_rules(&self) -> bool {
        self.table.ruling.as_ref().is_some_and(|ruling| !ruling.rules.is_empty())
    }

    fn runs_over_pages(&self) -> bool {
        self.lines > if self.marks().is_empty() && !self.has_rules() { LONGEST_UNBROKEN } else { LONGEST_SMALL }
    }

    fn notes_width(&self) -> f64 {
        let rules = self.table.ruling.iter().flat_map(|ruling| &ruling.rules);
        rules.map(|rule| SMALL * measure::of_text(&rule.note, self.style)).fold(0.0, f64::max).min(WIDEST_COLUMN)
    }

    /// The columns of each part of the table, which all repeat the first.
    fn parts(&self) -> Vec<Vec<usize>> {
        let bracket = if self.marks().is_empty() { 0.0 } else { BRACKET };
        let room = |column: &usize| self.widths[*column].min(WIDEST_COLUMN) + PADDING + bracket;
        let page = if self.runs_over_pages() { measure::LINE } else { WIDEST_SHRUNK } - self.notes_width();
        let mut parts = vec![vec![0]];
        for column in 1..self.widths.len() {
            match parts.last_mut() {
                Some(part) if part.len() == 1 || part.iter().map(room).sum::<f64>() + room(&column) <= page => {
                    part.push(column)
                }
                _ => parts.push(vec![0, column]),
            }
        }
        parts
    }

    /// The argument of `tabular`. A long table only lines its head up at the first run if every width is given.
    fn columns(&self, part: &[usize]) -> String {
        let column = |width: f64| {
            if self.runs_over_pages() || width > WIDEST_COLUMN {
                format!(">{{\\raggedright\\arraybackslash}}p{{{:.1}em}}", width.min(WIDEST_COLUMN) + SPARE)
            } else {
                "l".into()
            }
        };
        let mut columns = part.iter().map(|&index| column(self.widths[index])).collect_vec();
        // The first column names the rows.
        if columns.len() > 1 {
            columns.insert(1, "|".into());
        }
        if self.has_rules() {
            columns.push(column(self.notes_width()));
        }
        columns.concat()
    }

    /// A sign at the right of its cell. The strokes of a bracket are rules, which meet from row to row.
    fn mark(&self, mark: &CellMark) -> String {
        let text = self.style.string(&mark.text);
        let stroke = |(glyph, command): (&str, &str)| {
            Some(format!("{command}\\makebox[1ex][l]{{\\footnotesize {}}}", escaped(text.strip_prefix(glyph)?)))
        };
        let drawn = STROKES.into_iter().find_map(stroke);
        format!("\\hfill\\enspace {}", drawn.unwrap_or_else(|| inline(&mark.text, self.style)))
    }

    fn cells(&self, part: &[usize], cells: &[Text], row: Option<usize>) -> String {
        let mut written = Vec::new();
        for &column in part {
            let mut latex = match (cells.get(column), row) {
                (Some(cell), Some(_)) => inline(cell, self.style),
                (Some(head), None) => label(head, self.style),
                (None, _) => String::new(),
            };
            for mark in self.marks().iter().filter(|mark| Some(mark.row) == row && mark.column == column) {
                latex += &self.mark(mark);
            }
            written.push(latex);
        }
        written.join(" & ")
    }

    fn write_rows(&self, part: &[usize], out: &mut dyn Write) -> io::Result<()> {
        for row in 0..self.table.rows {
            let cells = (self.table.row)(row);
            let rule = self.table.ruling.as_ref().and_then(|ruling| ruling.rule_under(row));
            let cut = rule.and_then(|rule| Some((rule, part.iter().position(|&column| column >= rule.from_column)?)));
            // The rows of a reduction get fewer from part to part.
            if part.get(1).is_some_and(|&first| first > 1 && first >= cells.len()) && !self.has_rules() {
                continue;
            }
            write!(out, "{}", self.cells(part, &cells, Some(row)))?;
            match cut {
                Some((rule, first)) => {
                    let note = label(&rule.note, self.style);
                    writeln!(out, " & \\rulenote{{{note}}} \\\\ \\cline{{{}-{}}}", first + 1, part.len())?
                }
                None => writeln!(out, " \\\\")?,
            }
        }
        Ok(())
    }

    fn write_part(&self, part: &[usize], out: &mut dyn Write) -> io::Result<()> {
        let (columns, head) = (self.columns(part), self.cells(part, &self.table.headers, None));
        let head = if self.has_rules() { head + " &" } else { head };
        // The head of a long table is only measured between whole lines.
        let across = if self.has_rules() && !self.runs_over_pages() {
            format!("\\cline{{1-{}}}", part.len())
        } else {
            "\\hline".into()
        };
        if self.runs_over_pages() {
            writeln!(out, "\\begin{{longtable}}{{{columns}}}\n{across}\n{head} \\\\\n{across}\n\\endhead")?;
            self.write_rows(part, out)?;
            return writeln!(out, "{across}\n\\end{{longtable}}\n");
        }
        let size = if self.lines > LONGEST_UNBROKEN { "\\footnotesize" } else { "" };
        writeln!(out, "\\begin{{exhibit}}{size}\n\\begin{{tabular}}{{{columns}}}\n{across}\n{head} \\\\\n{across}")?;
        self.write_rows(part, out)?;
        writeln!(out, "{across}\n\\end{{tabular}}\n\\end{{exhibit}}\n")
    }
}

/// The lines that a table takes on the page; none if it runs over pages.
pub fn height(table: &Table, style: Style) -> Option<f64> {
    let layout = Layout::of(table, style);
    (!layout.runs_over_pages()).then(|| (layout.parts().len() * (layout.lines + 2)) as f64 * 1.3)
}

/// Writes a table. One that is too wide for the page is cut into several, each with the first column.
pub fn write(table: &Table, style: Style, out: &mut dyn Write) -> io::Result<()> {
    let layout = Layout::of(table, style);
    layout.parts().iter().try_for_each(|part| layout.write_part(part, out))
}
