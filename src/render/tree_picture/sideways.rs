//! A tree on its side, like an outline. It suits any size, since a line is drawn only when it is read.

use std::ops::Range;

use itertools::Itertools;

use super::caption::{caption_texts, lit_tone, remark, strokes};
use crate::render::line::{Bookmark, LineBuffer, LineSink};
use crate::text::{Style, Text, Tone};
use crate::view::tree::Tree;

/// The rows of a sideways tree.
pub struct Sideways {
    /// The node at the end of each row. A fork with nothing written on it shares the row of its first child.
    pub ends: Vec<usize>,
}

impl Sideways {
    /// Gives the nodes of a tree their rows.
    pub fn of(tree: &Tree) -> Sideways {
        let ends_row = |&index: &usize| {
            let node = &tree.nodes[index];
            node.parent.is_none() || node.label.is_some() || tree.is_leaf(index) || tree.weight(index).is_some()
        };
        Sideways { ends: (0..tree.nodes.len()).filter(ends_row).collect() }
    }

    /// The row on which a node is drawn.
    pub fn row_of(&self, node: usize) -> usize {
        self.ends.partition_point(|&end| end < node)
    }

    /// Draws some rows, with the path to the node `lit` marked.
    pub fn draw(&self, tree: &Tree, rows: Range<usize>, lit: Option<usize>, style: Style, out: LineSink) {
        let mut pen = Pen { tree, lit, style, line: LineBuffer::default() };
        // The nodes from a root down to the end of the row. Neighbouring rows share most of them.
        let mut path = self.ends.get(rows.start).map_or_else(Vec::new, |&end| tree.path(end));
        // Where the line stands after each of those nodes, as far as its branch only passes by.
        let mut passed = vec![Bookmark::default()];
        for row in rows {
            let first = row.checked_sub(1).map_or(0, |above| self.ends[above] + 1);
            let own = first..self.ends[row] + 1;
            path.truncate(path.partition_point(|&node| node < first && first < tree.nodes[node].end));
            passed.truncate(path.len().max(1));
            let shared = passed.len() - 1;
            pen.line.resume(passed[shared]);
            path.extend(own.clone());
            for (&parent, &node) in path[shared..].iter().tuple_windows() {
                pen.branch(parent, node, &own);
                passed.extend((node < first).then(|| pen.line.bookmark()));
            }
            pen.end_row(&own);
            out(pen.line.finish());
        }
    }
}

/// What draws a row.
struct Pen<'a> {
    tree: &'a Tree,
    lit: Option<usize>,
    style: Style,
    line: LineBuffer,
}

impl Pen<'_> {
    fn stroke(&mut self, glyphs: &str, tone: Tone) {
        if self.style.ascii {
            self.line.push(&strokes(glyphs, tone, self.style).text, tone);
        } else {
            self.line.push(glyphs, tone);
        }
    }

    /// Draws the branch from `parent` to `node`, or what passes of it on the row of the nodes `own`.
    fn branch(&mut self, parent: usize, node: usize, own: &Range<usize>) {
        let tone = |is_lit: bool| if is_lit { Tone::Lit } else { Tone::Plain };
        let later_siblings = self.tree.nodes[node].end..self.tree.nodes[parent].end;
        let passes = self.lit.is_some_and(|lit| later_siblings.contains(&lit));
        if !own.contains(&node) {
            return self.stroke(if later_siblings.is_empty() { "    " } else { "│   " }, tone(passes));
        }
        let joint = match (own.contains(&parent), later_siblings.is_empty()) {
            (true, true) => "─",
            (true, false) => "┬",
            (false, true) => "└",
            (false, false) => "├",
        };
        let is_taken = self.tree.leads_to(node, self.lit);
        self.stroke(joint, tone(passes || is_taken));
        let stroke = if is_taken { '━' } else { '─' };
        let digit = self.tree.nodes[node].digit.map_or(stroke, |digit| self.style.letters.letter(digit));
        for glyph in [stroke, digit, if node + 1 == own.end { ' ' } else { stroke }] {
            self.stroke(glyph.encode_utf8(&mut [0; 4]), tone(is_taken));
        }
    }

    /// Writes what stands after the last of the nodes `own`.
    fn end_row(&mut self, own: &Range<usize>) {
        let (tree, style, end) = (self.tree, self.style, own.end - 1);
        let is_lit = tree.leads_to(end, self.lit);
        for (index, text) in caption_texts(tree, end, style).iter().enumerate() {
            self.line.push(if index > 0 { "  " } else { "" }, Tone::Plain);
            style.write(text, &mut |run, tone| self.line.push_apart(run, if is_lit { lit_tone(tone) } else { tone }));
        }
        let pointer =
            self.lit.filter(|lit| own.contains(lit)).map(|_| style.spans(&Text::from("  <").toned(Tone::Lit)));
        for span in [remark(tree, end, style), pointer].iter().flatten().flatten() {
            self.line.push_apart(&span.text, span.tone);
        }
    }
}
