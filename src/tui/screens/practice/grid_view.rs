//! Draws the answer grid: a row per symbol, with its data and its cell.

use ratatui::layout::{Position, Rect};

use super::field::Field;
use super::grid::Grid;
use crate::check::blanks::{Blanks, Column, Filling};
use crate::render::line::{self, Line};
use crate::text::{Style, Text, Tone, formula, msg};
use crate::tui::widgets::canvas::{Canvas, inside, padded, rows};
use crate::tui::widgets::list::{around, item_at};

/// Blank columns after each column, and the width of the pointer.
const GAP: usize = 2;
/// The data give way to a cell of this many columns.
const NARROWEST_CELL: u16 = 8;
/// A longer name or datum is cut.
const WIDEST_DATUM: usize = 16;

/// A grid, laid out.
pub struct GridView<'a> {
    field: &'a Field,
    grid: &'a Grid,
    blanks: &'a Blanks,
    /// What stands before the cells: the head, then a line per symbol.
    given: Vec<Line>,
    heading: Line,
}

/// Adds a column to some lines.
fn append(lines: &mut [Line], texts: impl Iterator<Item = Text>, style: Style) {
    let ellipsis = style.string(&"…".into());
    let cells: Vec<Line> = texts.map(|text| line::clip(&style.spans(&text), 0, WIDEST_DATUM, &ellipsis)).collect();
    let width = cells.iter().map(|cell| line::width(cell)).max().unwrap_or(0);
    for (line, mut cell) in lines.iter_mut().zip(cells) {
        line::pad(&mut cell, width + GAP);
        line.extend(cell);
    }
}

/// The rows of the cells inside the frame of a grid.
fn list_in(frame: Rect) -> Rect {
    rows(padded(inside(frame)), 1, usize::MAX)
}

/// The cell under the mouse.
pub fn cell_at(at: Position, frame: Rect, grid: &Grid) -> Option<usize> {
    item_at(at, list_in(frame), grid.row, grid.cells.len())
}

impl<'a> GridView<'a> {
    /// The view of a field that is a grid, with `columns` of data beside the symbols.
    pub fn of(field: &'a Field, columns: &[Column], style: Style) -> Option<GridView<'a>> {
        let (grid, blanks) = (field.grid.as_ref()?, field.blanks.as_ref()?);
        let headed = |heading: Text| std::iter::once(heading.toned(Tone::Dim));
        let named = |(row, symbol): (usize, &String)| {
            if row == grid.row {
                formula!("> {}", Text::symbol(symbol)).toned(Tone::Lit)
            } else {
                formula!("  {}", Text::symbol(symbol)).toned(Tone::Strong)
            }
        };
        let mut given = vec![Line::new(); grid.cells.len() + 1];
        append(&mut given, headed("  x".into()).chain(blanks.symbols.iter().enumerate().map(named)), style);
        for column in columns {
            append(&mut given, headed(column.heading.clone()).chain(column.cells.iter().cloned()), style);
        }
        let heading = match blanks.filling {
            Filling::Word => msg::grid_word(),
            Filling::Length => msg::grid_length(),
            Filling::Number(_) => msg::grid_number(),
        };
        Some(GridView { field, grid, blanks, given, heading: style.spans(&heading.toned(Tone::Dim)) })
    }

    /// The columns that it takes, with one for the cursor after the longest cell.
    pub fn width(&self) -> usize {
        let longest = self.grid.cells.iter().map(|cell| cell.chars().count() + 1).max().unwrap_or(0);
        line::width(&self.given[0]) + longest.max(line::width(&self.heading))
    }

    fn cell(&self, row: usize) -> Text {
        match self.grid.cells[row].as_str() {
            "" => Text::from("…").toned(Tone::Dim),
            cell => Text::from(cell).toned(if self.blanks.accepts(cell.trim()) { Tone::Word } else { Tone::Bad }),
        }
    }

    /// Draws it inside a frame; `focused` when it has the keys.
    pub fn draw(&self, canvas: &mut Canvas, frame: Rect, focused: bool) {
        let (list, count) = (list_in(frame), self.grid.cells.len());
        canvas.spans(padded(inside(frame)), &[&self.given[0][..], &self.heading].concat());
        let shown = around(self.grid.row, count, list.height.into());
        canvas.overflow(frame, shown.start > 0, shown.end < count);
        let used = (line::width(&self.given[0]) as u16).min(list.width.saturating_sub(NARROWEST_CELL));
        for (line, row) in shown.enumerate() {
            let area = rows(list, line, 1);
            canvas.spans(Rect { width: used, ..area }, &self.given[row + 1]);
            let cell = Rect { x: area.x + used, width: area.width - used, ..area };
            if row == self.grid.row && focused {
                editor(canvas, cell, self.field);
            } else {
                canvas.text(cell, &self.cell(row));
            }
        }
    }
}

/// Draws the editor of a field that has the keys, reversed if typing would replace it.
pub fn editor(canvas: &mut Canvas, area: Rect, field: &Field) {
    canvas.editor(area, &field.editor, None);
    if field.selected {
        let mut sight = field.editor.visible_rows(area.width.into(), area.height.into(), None, canvas.style);
        for row in &mut sight.rows {
            *row = canvas.style.spans(&Text::from(crate::text::plain(row).trim_end()).toned(Tone::Cursor));
        }
        canvas.lines(area, &sight.rows);
    }
}
