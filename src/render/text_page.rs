//! Lays blocks out as lines of characters. Tables and trees are formatted only where they are read.

use std::ops::Range;

use super::line::{self, Line, push};
use super::text_pictures::{self, RuledTable};
use super::tree_picture::{Frame, Size, TreePicture};
use crate::problem::view::{Block, Group, Role, Table, fields_line};
use crate::text::{Style, Text, Tone};

/// A table this short is measured whole, so that its columns hold still while it scrolls.
const MEASURED_ROWS: usize = 64;
/// A wider cell pushes its own row aside instead of widening the column.
const WIDEST_COLUMN: usize = 80;
/// Columns of a tree or a ruled table in a file or on a terminal that scrolls.
const STREAMED_COLUMNS: usize = 79;

/// What becomes of the head of a table when its first rows are out of sight.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Head {
    Scrolls,
    Pinned,
}

enum Part<'a> {
    Lines(Vec<Line>),
    Table(Table<'a>),
    Ruled(RuledTable),
    Tape(Vec<Line>),
    Tree(TreePicture<'a>),
}

impl Part<'_> {
    fn height(&self) -> usize {
        match self {
            Part::Lines(lines) | Part::Tape(lines) => lines.len(),
            Part::Ruled(table) => table.lines.len(),
            Part::Table(table) => table.rows + 1,
            Part::Tree(tree) => tree.height(),
        }
    }
}

/// The room that a page has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Room {
    /// Columns of a paragraph.
    pub text: usize,
    /// Columns of a bar or a chart.
    pub picture: usize,
    /// Lines of a chart with its legend.
    pub chart: usize,
}

impl Room {
    /// For output that goes to a file or scrolls by: paragraphs are left for the reader to wrap.
    pub const STREAM: Room = Room { text: usize::MAX, picture: 66, chart: 18 };

    /// The columns of a drawing that cannot be wrapped like a paragraph.
    fn columns(self) -> usize {
        if self == Room::STREAM { STREAMED_COLUMNS } else { self.picture }
    }

    /// The frame of a tree that has some lines above it.
    fn for_tree(self, above: usize) -> Frame {
        if self == Room::STREAM {
            return Frame::Columns(self.columns());
        }
        Frame::Pane(Size { columns: self.picture, lines: self.chart.saturating_sub(above) })
    }
}

/// The lines of a group: those of an item stand to the right of its label.
fn group_lines(group: Group, style: Style, room: Room) -> Vec<Line> {
    let mut margin = match &group.role {
        Role::Item { label, .. } => style.spans(&Text::list([label.clone(), " ".into()], "")),
        Role::Together | Role::Answer => Line::new(),
    };
    let indent = line::width(&margin);
    let page = TextPage::new(group.with_aside_inline(), style, room);
    let indented = |inner: Line| {
        let mut line = std::mem::take(&mut margin);
        if line::width(&inner) > 0 {
            line::pad(&mut line, indent);
        }
        line.extend(inner);
        line
    };
    page.lines(0..page.height()).into_iter().map(indented).collect()
}

/// Blocks, ready to give any of their lines.
pub struct TextPage<'a> {
    parts: Vec<Part<'a>>,
    style: Style,
}

impl<'a> TextPage<'a> {
    /// Lays out `blocks`.
    pub fn new(blocks: Vec<Block<'a>>, style: Style, room: Room) -> TextPage<'a> {
        let part = |block, above: usize| match block {
            Block::Line(text) => Part::Lines(line::wrap(&style.spans(&text), room.text)),
            Block::Fixed(text) => Part::Lines(vec![style.spans(&text)]),
            Block::Equation(equation) => Part::Lines(super::equation::lines(&equation, style, room.text)),
            Block::Table(table) => match table.ruling.as_ref().filter(|ruling| !ruling.is_empty()) {
                Some(ruling) => Part::Ruled(RuledTable::new(&table, ruling, style, room.columns())),
                None => Part::Table(table),
            },
            Block::Tape(tape) => Part::Tape(text_pictures::tape(&tape, style, room.columns())),
            Block::Tree(tree, lit) => Part::Tree(TreePicture::new(tree, lit, style, room.for_tree(above))),
            Block::Strips(strips) => Part::Lines(text_pictures::strips(&strips, style, room.picture)),
            Block::Halvings(words, lit) => Part::Lines(text_pictures::halvings(&words, lit, style, room.picture)),
            Block::Plot(plot) => Part::Lines(text_pictures::plot(&plot(), style, room.picture, room.chart)),
            Block::Group(group) => Part::Lines(group_lines(group, style, room)),
            Block::Fields(labels) => Part::Lines(line::wrap(&style.spans(&fields_line(&labels)), room.text)),
            Block::Results => Part::Lines(Vec::new()),
        };
        let (mut parts, mut height) = (Vec::new(), 0);
        for block in blocks {
            let next = part(block, height);
            height += next.height();
            parts.push(next);
        }
        TextPage { parts, style }
    }

    /// The number of lines.
    pub fn height(&self) -> usize {
        self.parts.iter().map(Part::height).sum()
    }

    fn placed(&self) -> impl Iterator<Item = (usize, &Part<'a>)> {
        self.parts.iter().scan(0, |top, part| Some((std::mem::replace(top, *top + part.height()), part)))
    }

    /// How many lines at the top of a pane may be covered by what stays in sight.
    pub fn pinned_height(&self) -> usize {
        self.tape().map_or(1, |tape| tape.len() + 1)
    }

    fn tape(&self) -> Option<&[Line]> {
        if let Some(Part::Tape(lines)) = self.parts.first() { Some(lines) } else { None }
    }

    /// The first line that is lit.
    pub fn lit_line(&self) -> Option<usize> {
        self.placed().find_map(|(top, part)| match part {
            Part::Table(table) => Some(top + 1 + table.lit?),
            Part::Tree(tree) => Some(top + tree.lit_line()?),
            Part::Ruled(table) => Some(top + table.lit?),
            Part::Lines(_) | Part::Tape(_) => None,
        })
    }

    /// The table row or the symbol that is shown at a place.
    pub fn item_at(&self, column: usize, line: usize) -> Option<usize> {
        self.placed().filter(|(top, part)| (*top..top + part.height()).contains(&line)).find_map(|(top, part)| {
            match part {
                Part::Table(_) => line.checked_sub(top + 1),
                Part::Tree(tree) => tree.item_at(column, line - top),
                Part::Ruled(table) => table.items[line - top],
                Part::Lines(_) | Part::Tape(_) => None,
            }
        })
    }

    /// Some lines.
    pub fn lines(&self, range: Range<usize>) -> Vec<Line> {
        self.lines_of_parts(range, Head::Scrolls)
    }

    /// Some lines, on top of which stays the head of a table, or a tape, that starts above them.
    pub fn lines_under_head(&self, range: Range<usize>) -> Vec<Line> {
        let mut lines = self.lines_of_parts(range.clone(), Head::Pinned);
        if let Some(tape) = self.tape().filter(|_| range.start > 0) {
            let blank = [Line::new()];
            for (line, kept) in lines.iter_mut().zip(tape.iter().chain(&blank)) {
                line.clone_from(kept);
            }
        }
        lines
    }

    fn lines_of_parts(&self, range: Range<usize>, head: Head) -> Vec<Line> {
        let mut lines = Vec::new();
        for (top, part) in self.placed() {
            let wanted = range.start.saturating_sub(top)..range.end.saturating_sub(top).min(part.height());
            match part {
                _ if wanted.is_empty() => {}
                Part::Lines(ready) | Part::Tape(ready) => lines.extend_from_slice(&ready[wanted]),
                Part::Ruled(table) => lines.extend_from_slice(&table.lines[wanted]),
                Part::Table(table) => lines.extend(self.table(table, wanted, head)),
                Part::Tree(tree) => lines.extend(tree.lines(wanted)),
            }
        }
        lines
    }

    fn table(&self, table: &Table, wanted: Range<usize>, head: Head) -> Vec<Line> {
        let has_head = wanted.start == 0 || head == Head::Pinned;
        let shown = if has_head { wanted.start } else { wanted.start - 1 }..wanted.end - 1;
        let measured = if table.rows <= MEASURED_ROWS { 0..table.rows } else { shown.clone() };
        let headers: Vec<Text> = table.headers.iter().map(|header| header.clone().toned(Tone::Dim)).collect();
        let headers = self.cells(&headers);
        let rows: Vec<Vec<Line>> = measured.clone().map(|row| self.cells(&(table.row)(row))).collect();
        let widths = column_widths(&headers, &rows);

        let mut lines = Vec::new();
        if has_head {
            lines.push(table_line(&headers, &widths, Tone::Plain));
        }
        for row in shown {
            let tone = if table.lit == Some(row) { Tone::Lit } else { Tone::Plain };
            lines.push(table_line(&rows[row - measured.start], &widths, tone));
        }
        lines
    }

    fn cells(&self, texts: &[Text]) -> Vec<Line> {
        texts.iter().map(|text| self.style.spans(text)).collect()
    }
}

fn column_widths(headers: &[Line], rows: &[Vec<Line>]) -> Vec<usize> {
    let mut widths = vec![0; headers.len()];
    for row in rows.iter().map(Vec::as_slice).chain([headers]) {
        for (width, cell) in widths.iter_mut().zip(row) {
            *width = line::width(cell).clamp(*width, WIDEST_COLUMN);
        }
    }
    widths
}

/// One row of a table. If its `tone` is that of a lit row, it gets a pointer and its ordinary cells take that tone.
fn table_line(cells: &[Line], widths: &[usize], tone: Tone) -> Line {
    let is_lit = tone == Tone::Lit;
    let mut line = Line::new();
    push(&mut line, if is_lit { "> " } else { "  " }, tone);
    // Padding is written only once something follows it.
    let mut padding = 0;
    for (cell, width) in cells.iter().zip(widths) {
        for span in cell {
            push(&mut line, &" ".repeat(std::mem::take(&mut padding)), Tone::Plain);
            let lights = is_lit && matches!(span.tone, Tone::Plain | Tone::Word);
            push(&mut line, &span.text, if lights { tone } else { span.tone });
        }
        padding += width.saturating_sub(line::width(cell)) + 2;
    }
    line
}
