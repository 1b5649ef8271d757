//! SVG, which needs nothing but a browser.

use std::io::{self, Write};

use itertools::Itertools;

use super::latex_math::slashed;
use super::plane::{Anchor, FONT, Ink, Shape};
use super::vector_pictures::VectorPicture;
use crate::text::notation::{Math, in_unicode};
use crate::text::{Piece, Style, Text, Tone, plain};
use crate::view::Block;

/// Text that XML and HTML show as it is.
pub(super) fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// A formula on one line: letters in italics, indices and exponents off the line.
fn formula(row: &[Math]) -> String {
    let as_typed = |part: &Math| escaped(&plain(&in_unicode(std::slice::from_ref(part), Tone::Plain)));
    let shifted = |base: &Math, script: &[Math], shift: &str| {
        let base = formula(std::slice::from_ref(base));
        format!(r#"{base}<tspan baseline-shift="{shift}" font-size="75%">{}</tspan>"#, formula(script))
    };
    let written = |(place, part): (usize, &Math)| match part {
        Math::Variable(_) => format!(r#"<tspan font-style="italic">{}</tspan>"#, as_typed(part)),
        Math::Index(base, index) if base.is_tight() => shifted(base, index, "-20%"),
        Math::Power(base, exponent) if base.is_tight() => shifted(base, exponent, "35%"),
        Math::Brackets { open, inside, close } => format!("{open}{}{close}", formula(inside)),
        Math::Group(inside) if row[..place].last().is_some_and(Math::is_function) && inside.len() > 1 => {
            format!("({})", formula(inside))
        }
        Math::Group(inside) | Math::Toned(_, inside) => formula(inside),
        _ => as_typed(part),
    };
    row.iter().enumerate().map(written).collect()
}

fn toned(content: String, tone: Tone) -> String {
    match tone {
        Tone::Kept => format!(r##"<tspan dx="3" fill="#{}">{content}</tspan>"##, Ink::Accent.hex()),
        Tone::Strong => format!(r#"<tspan font-weight="bold">{content}</tspan>"#),
        _ => content,
    }
}

fn label(text: &Text, style: Style) -> String {
    if style.ascii {
        return style.spans(text).iter().map(|span| toned(escaped(&span.text), span.tone)).collect();
    }
    let written = |piece| match piece {
        Piece::Words(span) | Piece::Number(span) => toned(escaped(&span.text), span.tone),
        Piece::Math(row, tone) => toned(formula(&slashed(&row)), tone),
    };
    style.pieces(text).into_iter().map(written).collect()
}

fn element(shape: &Shape, style: Style) -> String {
    let outline = format!(r##"stroke="#{}" stroke-width="0.6""##, Ink::Plain.hex());
    match shape {
        Shape::Line(points, ink) => {
            let points = points.iter().map(|(x, y)| format!("{x:.1},{y:.1}")).join(" ");
            let dashes = if *ink == Ink::Faint { r#" stroke-dasharray="3 2""# } else { "" };
            format!(r##"<polyline points="{points}" fill="none" stroke="#{}"{dashes}/>"##, ink.hex())
        }
        Shape::Box { from: (x, y), to: (right, bottom), fill } => {
            let (width, height, fill) = ((right - x).max(0.0), bottom - y, fill.hex());
            format!(
                r##"<rect x="{x:.2}" y="{y:.1}" width="{width:.2}" height="{height:.1}" fill="#{fill}" {outline}/>"##
            )
        }
        Shape::Dot { centre: (x, y), radius, fill } => {
            format!(r##"<circle cx="{x:.1}" cy="{y:.1}" r="{radius}" fill="#{}" {outline}/>"##, fill.hex())
        }
        Shape::Label { at: (x, y), anchor, text, ink } => {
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

/// Writes a picture as a file of its own.
pub fn write(block: &Block, title: &Text, style: Style, out: &mut dyn Write) -> io::Result<()> {
    write_with(r#"xmlns="http://www.w3.org/2000/svg""#, block, title, style, out)
}

/// Writes a picture inside a page of HTML.
pub fn write_embedded(block: &Block, title: &Text, style: Style, out: &mut dyn Write) -> io::Result<()> {
    write_with(r#"role="img""#, block, title, style, out)
}

fn write_with(attribute: &str, block: &Block, title: &Text, style: Style, out: &mut dyn Write) -> io::Result<()> {
    let drawing = VectorPicture::of(block, style);
    let (width, height) = drawing.size;
    let size = format!(r#"width="{width:.0}pt" height="{height:.0}pt" viewBox="0 0 {width:.0} {height:.0}""#);
    writeln!(out, r#"<svg {attribute} {size} font-family="sans-serif" font-size="{FONT}">"#)?;
    writeln!(out, "<title>{}</title>", escaped(&style.string(title)))?;
    writeln!(out, r#"<rect width="100%" height="100%" fill="white"/>"#)?;
    for shape in &drawing.shapes {
        writeln!(out, "{}", element(shape, style))?;
    }
    writeln!(out, "</svg>")
}
