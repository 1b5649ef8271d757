//! Graphviz. A tree is a graph for `dot` to lay out; in any other picture every place is pinned.

use std::io::{self, Write};

use itertools::Itertools;

use super::plane::{Anchor, FONT, Ink, Point, Shape};
use super::tree_picture::texts;
use super::vector_pictures::VectorPicture;
use crate::text::{Style, Text, formula};
use crate::view::Block;
use crate::view::tree::Tree;

/// Graphviz refuses a quoted string of more than 16,384 bytes.
const LONGEST_LABEL: usize = 1000;
const POINTS_PER_INCH: f64 = 72.0;

fn escaped(text: &Text, style: Style) -> String {
    let label = style.string(&Text::excerpt(&style.string(text), LONGEST_LABEL));
    label.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}

fn quoted(text: &Text, style: Style) -> String {
    format!("\"{}\"", escaped(text, style))
}

/// How a node differs from a bare point.
fn node_attributes(tree: &Tree, index: usize, style: Style) -> String {
    let lines = texts(tree, index);
    if lines.is_empty() {
        return if tree.is_free(index) { " [color=gray]".into() } else { String::new() };
    }
    let label = lines.iter().map(|line| escaped(line, style)).join("\\n");
    let shade = Ink::Shade.hex();
    match tree.nodes[index].label {
        Some(_) => format!(" [shape=box, style=\"rounded,filled\", fillcolor=\"#{shade}\", label=\"{label}\"]"),
        None => format!(" [shape=ellipse, margin=0.02, width=0.4, height=0.3, label=\"{label}\"]"),
    }
}

fn tree(tree: &Tree, style: Style, out: &mut dyn Write) -> io::Result<()> {
    writeln!(
        out,
        "digraph tree {{\n  ordering=out;\n  node [shape=point, fontname=\"sans-serif\"];\n  edge [arrowhead=none, fontname=\"sans-serif\"];"
    )?;
    for (index, node) in tree.nodes.iter().enumerate() {
        writeln!(out, "  n{index}{};", node_attributes(tree, index, style))?;
        if let Some(parent) = node.parent {
            let letter = node.digit.map(|digit| style.letters.letter(digit).to_string());
            let digit = letter.map_or(Text::EMPTY, |letter| formula!(" {}", Text::symbol(letter)));
            let dashes = if tree.is_free(index) { ", style=dashed, color=gray" } else { "" };
            writeln!(out, "  n{parent} -> n{index} [label={}{dashes}];", quoted(&digit, style))?;
        }
    }
    writeln!(out, "}}")
}

/// Graphviz counts heights from the bottom.
fn position((x, y): Point, drawing: &VectorPicture) -> String {
    format!("pos=\"{x:.1},{:.1}!\"", drawing.size.1 - y)
}

fn filled(width: f64, height: f64, fill: Ink) -> String {
    let (width, height) = (width / POINTS_PER_INCH, height / POINTS_PER_INCH);
    format!("width={width:.3}, height={height:.3}, fillcolor=\"#{}\"", fill.hex())
}

/// The shape at `index`, as a node or, for a line, as edges between nodes of no size.
fn shape(drawing: &VectorPicture, index: usize, style: Style, out: &mut dyn Write) -> io::Result<()> {
    match &drawing.shapes[index] {
        Shape::Line(points, ink) => {
            for (step, &point) in points.iter().enumerate() {
                writeln!(out, "  n{index}_{step} [shape=point, width=0, {}];", position(point, drawing))?;
            }
            if points.len() < 2 {
                return Ok(());
            }
            let path = (0..points.len()).map(|step| format!("n{index}_{step}")).join(" -> ");
            let dashes = if *ink == Ink::Faint { "dashed" } else { "solid" };
            writeln!(out, "  {path} [color=\"#{}\", style={dashes}];", ink.hex())
        }
        Shape::Box { from: (x, y), to: (right, bottom), fill } => {
            let place = position(((x + right) / 2.0, (y + bottom) / 2.0), drawing);
            writeln!(out, "  n{index} [shape=box, {}, {place}];", filled(right - x, bottom - y, *fill))
        }
        Shape::Dot { centre, radius, fill } => {
            let place = position(*centre, drawing);
            writeln!(out, "  n{index} [shape=circle, {}, {place}];", filled(2.0 * radius, 2.0 * radius, *fill))
        }
        Shape::Label { at: (x, y), anchor, text, ink } => {
            let shift = match anchor {
                Anchor::Start => 0.5,
                Anchor::Middle => 0.0,
                Anchor::End => -0.5,
            };
            let place = position((x + shift * drawing.width_of(text), *y), drawing);
            let label = format!("label={}, fontcolor=\"#{}\"", quoted(text, style), ink.hex());
            writeln!(out, "  n{index} [shape=plain, style=solid, fixedsize=false, {label}, {place}];")
        }
    }
}

fn pinned(drawing: &VectorPicture, style: Style, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "digraph diagram {{\n  layout=neato;\n  inputscale={POINTS_PER_INCH};\n  edge [arrowhead=none];")?;
    writeln!(
        out,
        "  node [label=\"\", style=filled, fixedsize=true, penwidth=0.6, fontname=\"sans-serif\", fontsize={FONT}];"
    )?;
    for index in 0..drawing.shapes.len() {
        shape(drawing, index, style, out)?;
    }
    writeln!(out, "}}")
}

/// Writes a picture.
pub fn write(block: &Block, style: Style, out: &mut dyn Write) -> io::Result<()> {
    match block {
        Block::Tree(found, _) => tree(found, style, out),
        _ => pinned(&VectorPicture::of(block, style), style, out),
    }
}
