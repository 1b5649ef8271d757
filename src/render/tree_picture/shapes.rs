//! A tree as shapes on a plane, for SVG and TikZ: from the top down, or sideways when it is too wide for a page.

use super::Frame;
use super::caption::texts;
use super::layout::Layout;
use crate::render::plane::{Anchor, GLYPH, Ink, MARGIN, Point, Shape};
use crate::text::{Style, Text, Tone};
use crate::view::tree::Tree;

/// A tree of more columns would be printed too small to read.
const WIDEST_TOP_DOWN: usize = 120;
/// The height of a line of a top-down layout, of which a level takes two.
const LINE: f64 = 17.0;
/// Between two lines of a caption.
const LEADING: f64 = 12.0;
/// Between two levels, and between two leaves, of a sideways tree.
const SIDEWAYS_STEP: Point = (44.0, 22.0);

fn ink_of(tree: &Tree, node: usize) -> Ink {
    if tree.is_free(node) { Ink::Faint } else { Ink::Plain }
}

fn dot(tree: &Tree, node: usize, at: Point) -> Shape {
    match tree.nodes[node].label {
        Some(_) => Shape::Dot { centre: at, radius: 3.0, fill: Ink::Accent },
        None if tree.is_free(node) => Shape::Dot { centre: at, radius: 3.0, fill: Ink::Paper },
        None => Shape::Dot { centre: at, radius: 2.0, fill: Ink::Plain },
    }
}

fn digit(tree: &Tree, node: usize, at: Point, style: Style) -> Option<Shape> {
    let ink = if tree.is_free(node) { Ink::Faint } else { Ink::Accent };
    tree.nodes[node].digit.map(|digit| Shape::Label {
        at,
        anchor: Anchor::Middle,
        text: Text::symbol(style.letters.letter(digit).to_string()),
        ink,
    })
}

fn top_down(tree: &Tree, layout: &Layout, style: Style) -> Vec<Shape> {
    let at = |node: usize| {
        let place = &layout.places[node];
        (MARGIN + (place.column as f64 + 1.0) * GLYPH, MARGIN + LEADING + place.line as f64 * LINE)
    };
    let mut shapes = Vec::new();
    for (index, node) in tree.nodes.iter().enumerate().rev() {
        let (x, y) = at(index);
        let from = node.parent.map(at);
        let hangs_left = from.is_some_and(|from| x < from.0);
        if let Some(from) = from {
            let aside = if hangs_left { -5.0 } else { 5.0 };
            let rise = if x == from.0 { -4.0 } else { 5.0 };
            shapes.push(Shape::Line(vec![from, (x, y)], ink_of(tree, index)));
            shapes.extend(digit(tree, index, ((from.0 + x) / 2.0 + aside, (from.1 + y) / 2.0 - rise), style));
        }
        shapes.push(dot(tree, index, (x, y)));
        for (line, text) in texts(tree, index).into_iter().enumerate() {
            // The caption of a fork goes where no branch is.
            let (place, anchor) = match from {
                _ if tree.is_leaf(index) => ((x, y + LEADING * (line + 1) as f64), Anchor::Middle),
                None => ((x, y - LEADING + 2.0), Anchor::Middle),
                Some(_) if hangs_left => ((x - 5.0, y - 5.0), Anchor::End),
                Some(_) => ((x + 5.0, y - 5.0), Anchor::Start),
            };
            let ink = if matches!(text, Text::Toned(Tone::Word, _)) { Ink::Accent } else { Ink::Plain };
            shapes.push(Shape::Label { at: place, anchor, text, ink });
        }
    }
    shapes
}

/// The root on the left, and one leaf per row.
fn sideways(tree: &Tree, style: Style) -> Vec<Shape> {
    let count = tree.nodes.len();
    let forks = (0..count).filter(|&node| !tree.is_leaf(node)).flat_map(|node| texts(tree, node));
    let widest_fork = forks.map(|text| style.string(&text).chars().count()).max().unwrap_or(0) as f64 * GLYPH;
    let (level, depths) = (SIDEWAYS_STEP.0 + widest_fork, tree.depths());
    let mut rows = vec![0.0; count];
    for (row, leaf) in (0..count).filter(|&node| tree.is_leaf(node)).enumerate() {
        rows[leaf] = row as f64;
    }
    for fork in (0..count).rev().filter(|&node| !tree.is_leaf(node)) {
        let (first, last) = (fork + 1, tree.children(fork).last().unwrap_or(fork));
        rows[fork] = (rows[first] + rows[last]) / 2.0;
    }
    let at =
        |node: usize| (MARGIN + widest_fork + depths[node] as f64 * level, 2.0 * MARGIN + rows[node] * SIDEWAYS_STEP.1);
    let mut shapes = Vec::new();
    for (index, node) in tree.nodes.iter().enumerate().rev() {
        let (x, y) = at(index);
        if let Some(from) = node.parent.map(at) {
            let elbow = from.0 + SIDEWAYS_STEP.0 * 0.4;
            shapes.push(Shape::Line(vec![from, (elbow, y), (x, y)], ink_of(tree, index)));
            shapes.extend(digit(tree, index, (elbow + 8.0, y - 6.5), style));
        }
        shapes.push(dot(tree, index, (x, y)));
        let texts = texts(tree, index);
        if !texts.is_empty() {
            let (place, anchor) =
                if tree.is_leaf(index) { ((x + 7.0, y), Anchor::Start) } else { ((x - 3.0, y - 7.0), Anchor::End) };
            shapes.push(Shape::Label { at: place, anchor, text: Text::list(texts, " · "), ink: Ink::Plain });
        }
    }
    shapes
}

/// The shapes of a tree; later ones cover earlier ones.
pub fn shapes(tree: &Tree, style: Style) -> Vec<Shape> {
    match Layout::fitting(tree, style, Frame::Columns(WIDEST_TOP_DOWN)) {
        Some(layout) => top_down(tree, &layout, style),
        None => sideways(tree, style),
    }
}
