//! A drawing in TikZ, scaled down if it would not fit the page.

use itertools::Itertools;

use super::plane::{Anchor, Ink, Point, Shape};
use super::vector_pictures::VectorPicture;
use crate::text::Text;

/// The room on a page, in points.
const PAGE: Point = (460.0, 620.0);
/// Below this scale labels cannot be read.
const SMALLEST_SCALE: f64 = 0.3;
/// TeX's memory holds about this many shapes in one picture.
const MOST_SHAPES: usize = 3000;

/// The colours, for the preamble.
pub fn colours() -> String {
    Ink::ALL.iter().map(|ink| format!("\\definecolor{{ink{ink:?}}}{{HTML}}{{{}}}", ink.hex())).join("\n")
}

/// The picture, unless it is too large for a page. `spell` escapes a label.
pub fn picture(drawing: &VectorPicture, spell: impl Fn(&Text) -> String) -> Option<String> {
    let scale = (PAGE.0 / drawing.size.0).min(PAGE.1 / drawing.size.1).min(1.0);
    if scale < SMALLEST_SCALE || drawing.shapes.len() > MOST_SHAPES {
        return None;
    }
    let at = |(x, y): &Point| format!("({x:.1},{y:.1})");
    let command = |shape: &Shape| match shape {
        Shape::Line(points, _) if points.is_empty() => String::new(),
        Shape::Line(points, ink) => format!(
            "\\draw[ink{ink:?}{}] {};",
            if *ink == Ink::Faint { ", dashed" } else { "" },
            points.iter().map(at).join(" -- ")
        ),
        Shape::Box { from, to, fill } => format!("\\draw[fill=ink{fill:?}] {} rectangle {};", at(from), at(to)),
        Shape::Dot { centre, radius, fill } => format!("\\draw[fill=ink{fill:?}] {} circle ({radius}pt);", at(centre)),
        Shape::Label { at: place, anchor, text, ink } => {
            let anchor = match anchor {
                Anchor::Start => "mid west",
                Anchor::Middle => "mid",
                Anchor::End => "mid east",
            };
            format!("\\node[anchor={anchor}, text=ink{ink:?}] at {} {{{}}};", at(place), spell(text))
        }
    };
    let options = format!("x=1pt, y=-1pt, scale={scale:.3}, transform shape, inner sep=0pt, font=\\small");
    Some(format!(
        "\\begin{{tikzpicture}}[{options}]\n{}\n\\end{{tikzpicture}}",
        drawing.shapes.iter().map(command).join("\n")
    ))
}
