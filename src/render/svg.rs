//! SVG, which needs nothing but a browser.

use std::io::{self, Write};

use itertools::Itertools;

use super::drawing::{Anchor, Drawing, FONT, Ink, Shape};
use crate::problem::view::Block;
use crate::text::{Span, Style, Text, Tone};

/// Text that XML and HTML show as it is.
pub(super) fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn label(text: &Text, style: Style) -> String {
    let run = |span: &Span| match span.tone {
        Tone::Kept => format!(r##"<tspan dx="3" fill="#{}">{}</tspan>"##, Ink::Accent.hex(), escaped(&span.text)),
        _ => escaped(&span.text),
    };
    style.spans(text).iter().map(run).collect()
}

fn element(shape: &Shape, style: Style) -> String {
    let outline = format!(r##"stroke="#{}" stroke-width="0.6""##, Ink::Plain.hex());
    match shape {
        Shape::Line(points, ink) => {
            let points = points.iter().map(|(x, y)| format!("{x:.1},{y:.1}")).join(" ");
            let dashes = if *ink == Ink::Faint { r#" stroke-dasharray="3 2""# } else { "" };
            format!(r##"<polyline points="{points}" fill="none" stroke="#{}"{dashes}/>"##, ink.hex())
        }
        Shape::Box((x, y), (right, bottom), fill) => {
            let (width, height, fill) = ((right - x).max(0.0), bottom - y, fill.hex());
            format!(
                r##"<rect x="{x:.2}" y="{y:.1}" width="{width:.2}" height="{height:.1}" fill="#{fill}" {outline}/>"##
            )
        }
        Shape::Dot((x, y), radius, fill) => {
            format!(r##"<circle cx="{x:.1}" cy="{y:.1}" r="{radius}" fill="#{}" {outline}/>"##, fill.hex())
        }
        Shape::Label((x, y), anchor, text, ink) => {
            let anchor = match anchor {
                Anchor::Start => "start",
                Anchor::Middle => "middle",
                Anchor::End => "end",
            };
            let (baseline, text) = (y + FONT * 0.35, label(text, style));
            format!(
                r##"<text x="{x:.1}" y="{baseline:.1}" text-anchor="{anchor}" fill="#{}">{text}</text>"##,
                ink.hex()
            )
        }
    }
}

/// Writes a picture.
pub fn write(block: &Block, title: &Text, style: Style, out: &mut dyn Write) -> io::Result<()> {
    let drawing = Drawing::of(block, style);
    let (width, height) = drawing.size;
    let size = format!(r#"width="{width:.0}pt" height="{height:.0}pt" viewBox="0 0 {width:.0} {height:.0}""#);
    writeln!(out, r#"<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="{FONT}">"#)?;
    writeln!(out, "<title>{}</title>", escaped(&style.string(title)))?;
    writeln!(out, r#"<rect width="100%" height="100%" fill="white"/>"#)?;
    drawing.shapes.iter().try_for_each(|shape| writeln!(out, "{}", element(shape, style)))?;
    writeln!(out, "</svg>")
}
