//! Graphviz. A tree is a graph for `dot` to lay out; in any other picture every place is pinned.

use std::io::{self, Write};

use itertools::Itertools;

use super::tree_picture::texts;
use super::vector_pictures::{Anchor, FONT, Ink, Point, Shape, VectorPicture};
use crate::problem::view::Block;
use crate::problem::view::tree::Tree;
use crate::text::{Style, Text, formula};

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

fn tree(tree: &Tree, style: Style, out: &mut dyn Write) -> io::Result<()> {
    writeln!(
        out,
        "digraph tree {{\n  ordering=out;\n  node [shape=point, fontname=\"sans-serif\"];\n  edge [arrowhead=none, fontname=\"sans-serif\"];"
    )?;
    for (index, node) in tree.nodes.iter().enumerate() {
        let (is_free, lines) = (tree.is_free(index), texts(tree, index));
        let look = (!lines.is_empty()).then(|| {
            let label = lines.iter().map(|line| escaped(line, style)).join("\\n");
            match node.label {
                Some(_) => format!(
                    " [shape=box, style=\"rounded,filled\", fillcolor=\"#{}\", label=\"{label}\"]",
                    Ink::Shade.hex()
                ),
                None => format!(" [shape=ellipse, margin=0.02, width=0.4, height=0.3, label=\"{label}\"]"),
            }
        });
        writeln!(
            out,
            "  n{index}{};",
            look.unwrap_or_else(|| if is_free { " [color=gray]".into() } else { String::new() })
        )?;
        if let Some(parent) = node.parent {
            let digit = quoted(
                &node.digit.map_or(Text::EMPTY, |digit| formula!(" {}", Text::symbol(style.letters.letter(digit)))),
                style,
            );
            writeln!(
                out,
                "  n{parent} -> n{index} [label={digit}{}];",
                if is_free { ", style=dashed, color=gray" } else { "" }
            )?;
        }
    }
    writeln!(out, "}}")
}

fn pinned(drawing: &VectorPicture, style: Style, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "digraph diagram {{\n  layout=neato;\n  inputscale={POINTS_PER_INCH};\n  edge [arrowhead=none];")?;
    writeln!(
        out,
        "  node [label=\"\", style=filled, fixedsize=true, penwidth=0.6, fontname=\"sans-serif\", fontsize={FONT}];"
    )?;
    let at = |(x, y): Point| format!("pos=\"{x:.1},{:.1}!\"", drawing.size.1 - y);
    let filled = |width: f64, height: f64, fill: &Ink| {
        format!(
            "width={:.3}, height={:.3}, fillcolor=\"#{}\"",
            width / POINTS_PER_INCH,
            height / POINTS_PER_INCH,
            fill.hex()
        )
    };
    drawing.shapes.iter().enumerate().try_for_each(|(index, shape)| match shape {
        Shape::Line(points, ink) => {
            points.iter().enumerate().try_for_each(|(step, &point)| {
                writeln!(out, "  n{index}_{step} [shape=point, width=0, {}];", at(point))
            })?;
            let (path, dashes) = (
                (0..points.len()).map(|step| format!("n{index}_{step}")).join(" -> "),
                if *ink == Ink::Faint { "dashed" } else { "solid" },
            );
            if points.len() > 1 {
                writeln!(out, "  {path} [color=\"#{}\", style={dashes}];", ink.hex())
            } else {
                Ok(())
            }
        }
        Shape::Box { from: (x, y), to: (right, bottom), fill } => {
            writeln!(
                out,
                "  n{index} [shape=box, {}, {}];",
                filled(right - x, bottom - y, fill),
                at(((x + right) / 2.0, (y + bottom) / 2.0))
            )
        }
        Shape::Dot { centre, radius, fill } => {
            writeln!(out, "  n{index} [shape=circle, {}, {}];", filled(2.0 * radius, 2.0 * radius, fill), at(*centre))
        }
        Shape::Label { at: (x, y), anchor, text, ink } => {
            let shift = drawing.width_of(text)
                * match anchor {
                    Anchor::Start => 0.5,
                    Anchor::Middle => 0.0,
                    Anchor::End => -0.5,
                };
            let (label, place) = (quoted(text, style), at((x + shift, *y)));
            writeln!(
                out,
                "  n{index} [shape=plain, style=solid, fixedsize=false, label={label}, fontcolor=\"#{}\", {place}];",
                ink.hex()
            )
        }
    })?;
    writeln!(out, "}}")
}

/// Writes a picture.
pub fn write(block: &Block, style: Style, out: &mut dyn Write) -> io::Result<()> {
    match block {
        Block::Tree(found, _) => tree(found, style, out),
        _ => pinned(&VectorPicture::of(block, style), style, out),
    }
}
