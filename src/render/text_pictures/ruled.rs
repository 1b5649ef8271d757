//! A table with what a student draws on it: brackets beside cells, and lines between rows.

use std::ops::Range;

use itertools::Itertools;

use crate::render::line::{self, Line, push};
use crate::text::{Style, Text, Tone};
use crate::view::{Rule, Ruling, Table};

/// The columns of the pointer to the lit row, and those between two cells.
const GAP: usize = 2;

/// A ruled table, drawn.
#[derive(Default)]
pub struct RuledTable {
    pub lines: Vec<Line>,
    /// The symbol that each line is about.
    pub items: Vec<Option<usize>>,
    /// The line of the row that is lit.
    pub lit: Option<usize>,
}

/// The cells of one column, head first, each with its mark.
struct Column {
    cells: Vec<Line>,
    width: usize,
}

impl Column {
    fn of(index: usize, head: &Text, rows: &[Vec<Text>], ruling: &Ruling, style: Style) -> Column {
        let body = rows.iter().map(|row| row.get(index).map_or_else(Line::new, |cell| style.spans(cell)));
        let mut cells = [style.spans(&head.clone().toned(Tone::Dim))].into_iter().chain(body).collect_vec();
        let marks = || ruling.marks.iter().filter(|mark| mark.column == index);
        let widest_marked = marks().map(|mark| line::width(&cells[mark.row + 1])).max().unwrap_or(0);
        for mark in marks() {
            line::pad(&mut cells[mark.row + 1], widest_marked + 1);
            cells[mark.row + 1].extend(style.spans(&mark.text));
        }
        Column { width: cells.iter().map(|cell| line::width(cell)).max().unwrap_or(0) + GAP, cells }
    }
}

fn width(columns: &[Column]) -> usize {
    columns.iter().map(|column| column.width).sum()
}

/// The columns, in runs that each fit `room`.
fn bands(columns: &[Column], room: usize) -> Vec<Range<usize>> {
    let mut bands: Vec<Range<usize>> = Vec::new();
    for index in 0..columns.len() {
        match bands.last_mut() {
            Some(band) if index < 2 || width(&columns[band.start..=index]) <= room => band.end += 1,
            _ => bands.push(index..index + 1),
        }
    }
    bands
}

/// One line of some columns. Only the symbol and its probability are lit: the other cells may not be its own.
fn row_line(columns: &[Column], index: usize, is_lit: bool) -> Line {
    let mut line = Line::new();
    push(&mut line, if is_lit { ">" } else { "" }, Tone::Lit);
    let mut start = GAP;
    for (rank, column) in columns.iter().enumerate() {
        for span in &column.cells[index] {
            line::pad(&mut line, start);
            let lights = is_lit && rank < 2 && span.tone == Tone::Plain;
            push(&mut line, &span.text, if lights { Tone::Lit } else { span.tone });
        }
        start += column.width;
    }
    line
}

fn rule_line(columns: &[Column], rule: &Rule, style: Style) -> Line {
    let (stroke, tone) = match (rule.is_new, style.ascii) {
        (true, true) => ("=", Tone::Lit),
        (true, false) => ("━", Tone::Lit),
        (false, true) => ("-", Tone::Plain),
        (false, false) => ("─", Tone::Plain),
    };
    let mut line = Line::new();
    line::pad(&mut line, GAP + width(&columns[..rule.from_column]));
    push(&mut line, &stroke.repeat(width(&columns[rule.from_column..]) - 1), tone);
    push(&mut line, " ", Tone::Plain);
    line.extend(style.spans(&rule.note.clone().toned(if rule.is_new { Tone::Lit } else { Tone::Dim })));
    line
}

impl RuledTable {
    /// Draws a table. Unless lines cross it, the columns that do not fit `room` go on underneath.
    pub fn new(table: &Table, ruling: &Ruling, style: Style, room: usize) -> RuledTable {
        let rows = (0..table.rows).map(|row| (table.row)(row)).collect_vec();
        let column = |(index, head)| Column::of(index, head, &rows, ruling, style);
        let columns = table.headers.iter().enumerate().map(column).collect_vec();
        let mut drawn = RuledTable::default();
        for band in bands(&columns, if ruling.rules.is_empty() { room } else { usize::MAX }) {
            let (names_symbols, columns) = (band.start == 0, &columns[band.clone()]);
            if !names_symbols {
                drawn.add(Line::new(), None);
            }
            drawn.add(row_line(columns, 0, false), None);
            for row in (0..rows.len()).filter(|&row| rows[row].len() > band.start) {
                let is_lit = names_symbols && table.lit == Some(row);
                drawn.lit = drawn.lit.or(is_lit.then_some(drawn.lines.len()));
                drawn.add(row_line(columns, row + 1, is_lit), names_symbols.then_some(row));
                if let Some(rule) = ruling.rule_under(row) {
                    drawn.add(rule_line(columns, rule, style), None);
                }
            }
        }
        drawn
    }

    fn add(&mut self, line: Line, item: Option<usize>) {
        self.lines.push(line);
        self.items.push(item);
    }
}
