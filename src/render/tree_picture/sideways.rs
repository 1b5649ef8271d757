//! A tree on its side, like an outline. It suits any size, since a line is drawn only when it is read.

use super::caption::{caption, light, remark, strokes};
use crate::problem::view::tree::Tree;
use crate::render::line::{Line, push};
use crate::text::{Style, Text, Tone};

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

    /// One row, with the path to the node `lit` marked.
    pub fn line(&self, tree: &Tree, row: usize, lit: Option<usize>, style: Style) -> Line {
        let end = self.ends[row];
        // Nodes from this one on are drawn on this row or below it.
        let first = row.checked_sub(1).map_or(0, |above| self.ends[above] + 1);
        let tone = |is_lit: bool| if is_lit { Tone::Lit } else { Tone::Plain };
        let mut line = Line::new();
        let mut draw = |glyphs: &str, tone: Tone| {
            if style.ascii {
                push(&mut line, &strokes(glyphs, tone, style).text, tone)
            } else {
                push(&mut line, glyphs, tone)
            }
        };
        for pair in tree.path(end).windows(2) {
            let (parent, node) = (pair[0], pair[1]);
            let later_siblings = tree.nodes[node].end..tree.nodes[parent].end;
            let passes = lit.is_some_and(|lit| later_siblings.contains(&lit));
            if node < first {
                draw(if later_siblings.is_empty() { "    " } else { "│   " }, tone(passes));
                continue;
            }
            let joint = match (parent >= first, later_siblings.is_empty()) {
                (true, true) => "─",
                (true, false) => "┬",
                (false, true) => "└",
                (false, false) => "├",
            };
            let is_taken = tree.leads_to(node, lit);
            draw(joint, tone(passes || is_taken));
            let stroke = if is_taken { '━' } else { '─' };
            let before_caption = if node == end { ' ' } else { stroke };
            draw(
                &String::from_iter([
                    stroke,
                    tree.nodes[node].digit.map_or(stroke, |digit| style.letters.letter(digit)),
                    before_caption,
                ]),
                tone(is_taken),
            );
        }
        for (index, mut text) in caption(tree, end, style).into_iter().enumerate() {
            if tree.leads_to(end, lit) {
                light(&mut text);
            }
            push(&mut line, if index > 0 { "  " } else { "" }, Tone::Plain);
            line.extend(text);
        }
        line.extend(remark(tree, end, style).unwrap_or_default());
        if lit.is_some_and(|lit| (first..=end).contains(&lit)) {
            line.extend(style.spans(&Text::from("  <").toned(Tone::Lit)));
        }
        line
    }
}
