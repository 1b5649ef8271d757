//! What is written on a node, and the strokes that join nodes.

use crate::problem::view::tree::Tree;
use crate::render::line::Line;
use crate::text::{Span, Style, Text, Tone, glyphs};

/// The strokes of a tree and their ASCII form. The heavy ones trace the path that is lit.
const STROKES: [(&str, char); 6] = [("─", '-'), ("━", '='), ("│┃", '|'), ("┌┐└├┬┴┼┏┓┹┺", '+'), ("●", '*'), ("·", '.')];

/// Strokes, and the digits among them.
pub fn strokes(drawn: &str, tone: Tone, style: Style) -> Span {
    let in_ascii = |glyph: char| match STROKES.iter().find(|(strokes, _)| strokes.contains(glyph)) {
        Some(&(_, ascii)) => ascii,
        None => glyphs::to_ascii(&glyph.to_string()).chars().next().unwrap_or('?'),
    };
    Span::new(if style.ascii { drawn.chars().map(in_ascii).collect() } else { drawn.to_string() }, tone)
}

/// What is written on a node: the symbol, weight and word of a leaf, or only the first of these on a fork.
pub fn texts(tree: &Tree, index: usize) -> Vec<Text> {
    let node = &tree.nodes[index];
    let label = node.label.clone().map(|label| label.toned(Tone::Strong));
    let word = (!node.word.is_empty()).then(|| Text::digits(&node.word).toned(Tone::Word));
    let all = [label, tree.weight(index).cloned(), word].into_iter().flatten();
    if tree.is_leaf(index) { all.collect() } else { all.take(1).collect() }
}

/// The same as lines, with a dot for a node on which nothing is written.
pub fn caption(tree: &Tree, index: usize, style: Style) -> Vec<Line> {
    let lines: Vec<Line> = texts(tree, index).iter().map(|text| style.spans(text)).collect();
    match lines[..] {
        [] if tree.is_free(index) => vec![vec![strokes("·", Tone::Dim, style)]],
        [] => vec![vec![strokes("●", Tone::Plain, style)]],
        _ => lines,
    }
}

/// Lights a line of a caption. A fault and the step just made keep their tone.
pub fn light(line: &mut Line) {
    let spans = line.iter_mut().filter(|span| !matches!(span.tone, Tone::Bad | Tone::Kept));
    for span in spans {
        span.tone = Tone::Lit;
    }
}

/// The remark on a node, after an arrow that points to it.
pub fn remark(tree: &Tree, node: usize, style: Style) -> Option<Line> {
    let remark = tree.nodes[node].remark.as_deref()?;
    Some(style.spans(&Text::Join(vec![" ← ".into(), remark.clone()]).toned(Tone::Warn)))
}
