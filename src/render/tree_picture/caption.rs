//! What is written on a node, and the strokes that join nodes.

use crate::render::line::Line;
use crate::text::{Span, Style, Text, Tone, glyphs};
use crate::view::tree::Tree;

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

/// The same, with a dot for a node on which nothing is written.
pub fn caption_texts(tree: &Tree, index: usize, style: Style) -> Vec<Text> {
    let texts = texts(tree, index);
    if !texts.is_empty() {
        return texts;
    }
    let (dot, tone) = if tree.is_free(index) { ("·", Tone::Dim) } else { ("●", Tone::Plain) };
    vec![Text::from(strokes(dot, tone, style).text).toned(tone)]
}

/// The same as lines.
pub fn caption(tree: &Tree, index: usize, style: Style) -> Vec<Line> {
    caption_texts(tree, index, style).iter().map(|text| style.spans(text)).collect()
}

/// The tone of a caption that is lit. A fault and the step just made keep their own.
pub fn lit_tone(tone: Tone) -> Tone {
    if matches!(tone, Tone::Bad | Tone::Kept) { tone } else { Tone::Lit }
}

/// Lights a line of a caption.
pub fn light(line: &mut Line) {
    line.iter_mut().for_each(|span| span.tone = lit_tone(span.tone));
}

/// The remark on a node, after an arrow that points to it.
pub fn remark(tree: &Tree, node: usize, style: Style) -> Option<Line> {
    let remark = tree.nodes[node].remark.as_deref()?;
    Some(style.spans(&Text::Join(vec![" ← ".into(), remark.clone()]).toned(Tone::Warn)))
}
