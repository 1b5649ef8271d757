//! Lays blocks out as lines of characters. Tables and trees are formatted only where they are read.

use std::ops::Range;

use super::line::{Line, LineSink};
use super::text_pictures::RuledTable;
use super::text_table::Head;
use super::tree_picture::{Frame, Size, TreePicture};
use super::{line, text_pictures, text_table};
use crate::text::{Style, Text};
use crate::view::{Block, Group, Role, Table, fields_line};

/// Columns of a tree or a ruled table in a file or on a terminal that scrolls.
const STREAMED_COLUMNS: usize = 79;

enum Part<'a> {
    Lines(Vec<Line>),
    Table(Table<'a>),
    Ruled(RuledTable),
    Tape(Vec<Line>),
    Tree(Box<TreePicture<'a>>),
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
            Block::Tree(tree, lit) => Part::Tree(Box::new(TreePicture::new(tree, lit, style, room.for_tree(above)))),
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
            lines.iter_mut().zip(tape.iter().chain(&blank)).for_each(|(line, kept)| line.clone_from(kept));
        }
        lines
    }

    /// Gives some lines one by one, without keeping them.
    pub fn draw(&self, range: Range<usize>, out: LineSink) {
        self.draw_parts(range, Head::Scrolls, out);
    }

    fn lines_of_parts(&self, range: Range<usize>, head: Head) -> Vec<Line> {
        let mut lines = Vec::new();
        self.draw_parts(range, head, &mut |line| lines.push(line.to_vec()));
        lines
    }

    fn draw_parts(&self, range: Range<usize>, head: Head, out: LineSink) {
        for (top, part) in self.placed().take_while(|(top, _)| *top < range.end) {
            let wanted = range.start.saturating_sub(top)..(range.end - top).min(part.height());
            match part {
                _ if wanted.is_empty() => {}
                Part::Lines(ready) | Part::Tape(ready) => ready[wanted].iter().for_each(|line| out(line)),
                Part::Ruled(table) => table.lines[wanted].iter().for_each(|line| out(line)),
                Part::Table(table) => text_table::draw(table, wanted, head, self.style, out),
                Part::Tree(tree) => tree.draw(wanted, out),
            }
        }
    }
}
