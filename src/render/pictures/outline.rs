//! A tree on its side, one leaf per row.

use super::draw;
use crate::problem::tree::Tree;
use crate::render::line::{Line, push};
use crate::text::{Style, Tone, formula};

/// One row of a tree, with the path to the row `lit` marked.
pub fn tree_row(tree: &Tree, row: usize, lit: Option<usize>, style: Style) -> Line {
    let path = tree.path(row);
    let on_path = |rows: &std::ops::Range<usize>| lit.is_some_and(|lit| rows.contains(&lit));
    let tone = |lit: bool| if lit { Tone::Lit } else { Tone::Plain };
    let mut line = Line::new();
    if let [root] = path[..] {
        draw(&mut line, "●", tone(on_path(&root.rows)), style);
    }
    for pair in path.windows(2) {
        let (parent, node) = (pair[0], pair[1]);
        let is_last = node.rows.end == parent.rows.end;
        let passes = on_path(&(node.rows.end..parent.rows.end));
        if node.rows.start != row {
            draw(&mut line, if is_last { " " } else { "│" }, tone(passes), style);
            push(&mut line, "   ", Tone::Plain);
            continue;
        }
        let joint = match (node.rows.start == parent.rows.start, is_last) {
            (true, true) => "─",
            (true, false) => "┬",
            (false, true) => "└",
            (false, false) => "├",
        };
        draw(&mut line, joint, tone(passes || on_path(&node.rows)), style);
        draw(&mut line, &node.digit.map_or("●".into(), |digit| format!("─{digit}─")), tone(on_path(&node.rows)), style);
    }
    match path.last().and_then(|node| node.label.clone()) {
        Some(label) if lit == Some(row) => line.extend(style.spans(&formula!(" {}  <", label).toned(Tone::Lit))),
        Some(label) => line.extend(style.spans(&formula!(" {}", label).toned(Tone::Strong))),
        None => draw(&mut line, " ·", Tone::Dim, style),
    }
    line
}
