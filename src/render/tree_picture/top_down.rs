//! The course's tree: the root on top, and the lowest digit to the left.

use itertools::Itertools;

use super::Frame;
use super::caption::{light, remark, strokes};
use super::layout::{Layout, Levels, Place};
use crate::render::line::{self, Line};
use crate::text::{Span, Style, Tone, formula};
use crate::view::tree::Tree;

/// A top-down tree, drawn.
pub struct TopDown {
    /// Its lines, then those of the remarks that found no room beside their node.
    pub lines: Vec<Line>,
    places: Vec<Place>,
    margin: usize,
}

/// Something to write, and its first column.
type PlacedLine = (usize, Line);

struct Pen<'a> {
    tree: &'a Tree,
    layout: &'a Layout,
    lit: Option<usize>,
    style: Style,
}

impl Pen<'_> {
    /// The columns between the two branches of a fork that its stem, or its caption, takes.
    fn hub(&self, fork: usize) -> std::ops::Range<usize> {
        let place = &self.layout.places[fork];
        match self.layout.levels {
            Levels::Tall => place.column..place.column + 1,
            Levels::Flat => place.columns(&place.caption[0]),
        }
    }

    /// The column of a digit: halfway along the branch if there are two, else beside the top of the branch.
    fn digit_column(&self, fork: usize, rank: usize, tops: &[usize]) -> usize {
        let hub = self.hub(fork);
        match (tops.len(), rank) {
            (2, 0) => (tops[0] + hub.start) / 2,
            (2, _) => (tops[1] + hub.end) / 2,
            (count, _) if count > 2 && rank + 1 == count => tops[rank] - 1,
            _ => tops[rank] + 1,
        }
    }

    /// The strokes from a fork to its children, one per column from the first child on.
    fn branches(&self, fork: usize) -> Vec<(char, Tone)> {
        let (tree, stem) = (self.tree, self.layout.places[fork].column);
        let children = tree.children(fork).collect_vec();
        let tops = children.iter().map(|&child| self.layout.places[child].column).collect_vec();
        let (first, last) = (tops[0], tops[tops.len() - 1]);
        let taken = children.iter().position(|&child| tree.leads_to(child, self.lit)).map(|rank| tops[rank]);
        let is_lit = |column: usize| taken.is_some_and(|top| (top.min(stem)..=top.max(stem)).contains(&column));
        let used = children.iter().zip(&tops).filter(|(child, _)| !tree.is_free(**child)).map(|(_, &top)| top);
        let (low, high) = used.fold((stem, stem), |(low, high), top| (low.min(top), high.max(top)));
        let stroke = |column: usize| {
            let (light, heavy) = match (column == stem, tops.contains(&column)) {
                _ if first == last => ('│', '┃'),
                _ if column == first => ('┌', '┏'),
                _ if column == last => ('┐', '┓'),
                (true, true) => ('┼', '┼'),
                (true, false) => ('┴', if taken < Some(stem) { '┹' } else { '┺' }),
                (false, true) => ('┬', '┬'),
                (false, false) => ('─', '━'),
            };
            match (is_lit(column), (low..=high).contains(&column)) {
                (true, _) => (heavy, Tone::Lit),
                (false, true) => (light, Tone::Plain),
                (false, false) => (light, Tone::Dim),
            }
        };
        let mut cells = (first..=last.max(first + 1)).map(stroke).collect_vec();
        for (rank, &child) in children.iter().enumerate() {
            let tone = match (tree.leads_to(child, self.lit), tree.is_free(child)) {
                (true, _) => Tone::Lit,
                (false, true) => Tone::Dim,
                (false, false) => Tone::Word,
            };
            let letter = tree.nodes[child].digit.map_or(' ', |digit| self.style.letters.letter(digit));
            cells[self.digit_column(fork, rank, &tops) - first] = (letter, tone);
        }
        cells
    }

    fn traced(&self, cells: &[(char, Tone)]) -> Line {
        let run =
            |run: &[(char, Tone)]| strokes(&run.iter().map(|cell| cell.0).collect::<String>(), run[0].1, self.style);
        cells.chunk_by(|a, b| a.1 == b.1).map(run).collect()
    }

    /// What stands on each line.
    fn pieces(&self) -> Vec<Vec<PlacedLine>> {
        let mut pieces = vec![Vec::new(); self.layout.size.lines];
        for (node, place) in self.layout.places.iter().enumerate() {
            for (below, text) in place.caption.iter().enumerate() {
                let mut text = text.clone();
                if self.tree.leads_to(node, self.lit) {
                    light(&mut text);
                }
                pieces[place.line + below].push((place.columns(&text).start, text));
            }
            let Some(child) = self.tree.children(node).next().map(|child| &self.layout.places[child]) else { continue };
            let (cells, hub, first) = (self.branches(node), self.hub(node), child.column);
            pieces[child.line - 1].extend(match self.layout.levels {
                Levels::Tall => vec![(first, self.traced(&cells))],
                Levels::Flat => {
                    vec![
                        (first, self.traced(&cells[..hub.start - first])),
                        (hub.end, self.traced(&cells[hub.end - first..])),
                    ]
                }
            });
        }
        pieces
    }
}

fn joined(mut pieces: Vec<PlacedLine>) -> Line {
    pieces.sort_by_key(|(column, _)| *column);
    let mut line = Line::new();
    for (column, text) in pieces {
        line::pad(&mut line, column);
        line.extend(text);
    }
    line
}

impl TopDown {
    /// Draws a tree where a layout puts it, with the path to the node `lit` marked.
    pub fn draw(tree: &Tree, layout: Layout, lit: Option<usize>, style: Style, frame: Frame) -> TopDown {
        let columns = match frame {
            Frame::Pane(room) => room.columns,
            Frame::Columns(columns) => columns,
        };
        let mut lines = Pen { tree, layout: &layout, lit, style }.pieces().into_iter().map(joined).collect_vec();
        let mut footnotes = Vec::new();
        for (node, place) in layout.places.iter().enumerate() {
            let Some(beside) = remark(tree, node, style) else { continue };
            let end = place.columns(&place.caption[0]).end;
            if line::width(&lines[place.line]) == end && end + line::width(&beside) <= columns {
                lines[place.line].extend(beside);
            } else if let Some(remark) = tree.nodes[node].remark.as_deref() {
                let footnote = formula!("✗ {}", remark.clone()).toned(Tone::Warn);
                footnotes.extend(line::wrap(&style.spans(&footnote), columns));
            }
        }
        let widest = lines.iter().map(|line| line::width(line)).max().unwrap_or(0);
        let margin = if matches!(frame, Frame::Pane(_)) { columns.saturating_sub(widest) / 2 } else { 0 };
        for line in lines.iter_mut() {
            line.insert(0, Span::new(" ".repeat(margin), Tone::Plain));
        }
        lines.extend(footnotes);
        TopDown { lines, places: layout.places, margin }
    }

    /// The last line of the caption of a node.
    pub fn last_line_of(&self, node: usize) -> usize {
        self.places[node].line + self.places[node].caption.len() - 1
    }

    /// The node whose caption covers a place.
    pub fn node_at(&self, column: usize, line: usize) -> Option<usize> {
        let column = column.checked_sub(self.margin)?;
        self.places.iter().position(|place| {
            let text = line.checked_sub(place.line).and_then(|below| place.caption.get(below));
            text.is_some_and(|text| place.columns(text).contains(&column))
        })
    }
}
