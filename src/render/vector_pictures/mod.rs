//! Pictures as shapes on a plane, which SVG, TikZ and DOT then only have to spell.
//!
//! Lengths are in points, and y grows downwards. Floats place things; no label comes from one.

mod bars;
mod chart;
mod halvings;
#[cfg(test)]
mod tests;

use unicode_width::UnicodeWidthStr;

use super::tree_picture;
use crate::text::{Style, Text};
use crate::view::Block;

/// The size of labels.
pub const FONT: f64 = 10.0;
/// The width of an average character, with room to spare.
pub const GLYPH: f64 = 6.5;
/// The blank around a drawing.
pub const MARGIN: f64 = 12.0;
/// The width of a bar.
const WIDTH: f64 = 420.0;
const BAR_HEIGHT: f64 = 20.0;

/// A place.
pub type Point = (f64, f64);

/// A colour, by its role.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    /// Outlines and text.
    Plain,
    /// Scaffolding.
    Faint,
    /// What is looked at.
    Accent,
    /// The fill of a part of a bar.
    Shade,
    /// The fill of the part that is chosen.
    Lit,
    /// The fill of parts that overlap.
    Clash,
    /// No fill.
    Paper,
}

impl Ink {
    /// Every ink.
    pub const ALL: [Ink; 7] = [Ink::Plain, Ink::Faint, Ink::Accent, Ink::Shade, Ink::Lit, Ink::Clash, Ink::Paper];

    /// Its colour, in hexadecimal. All of them print well in grey.
    pub fn hex(self) -> &'static str {
        ["1A1A1A", "757575", "1F5FA8", "EEF1F5", "B9D4F2", "EE9C8F", "FFFFFF"][self as usize]
    }
}

/// Which part of a label stands at its place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    /// Its left end.
    Start,
    /// Its middle.
    Middle,
    /// Its right end.
    End,
}

/// One thing to draw.
pub enum Shape {
    /// A line through some points; a faint one is dashed.
    Line(Vec<Point>, Ink),
    /// An outlined rectangle between two corners, and its fill.
    Box { from: Point, to: Point, fill: Ink },
    /// An outlined disc with its radius and fill.
    Dot { centre: Point, radius: f64, fill: Ink },
    /// One line of text, centred vertically.
    Label { at: Point, anchor: Anchor, text: Text, ink: Ink },
}

/// Shapes, and the size of the sheet that holds them.
pub struct VectorPicture {
    /// The shapes; later ones cover earlier ones.
    pub shapes: Vec<Shape>,
    /// The width and the height.
    pub size: Point,
    style: Style,
}

impl VectorPicture {
    /// The drawing of a tree, of bars or of a chart; an empty one for any other block.
    pub fn of(block: &Block, style: Style) -> VectorPicture {
        let mut drawing = VectorPicture { shapes: Vec::new(), size: (2.0 * MARGIN, 2.0 * MARGIN), style };
        match block {
            Block::Tree(tree, _) => {
                for shape in tree_picture::shapes(tree, style) {
                    drawing.add(shape);
                }
            }
            Block::Strips(strips) => drawing.strips(strips),
            Block::Halvings(words, _) => drawing.halvings(words),
            Block::Plot(plot) => drawing.plot(&plot()),
            _ => {}
        }
        drawing
    }

    /// About how wide a label is.
    pub fn width_of(&self, text: &Text) -> f64 {
        self.style.string(text).width() as f64 * GLYPH
    }

    /// About how wide a number or a short name is, with no room to spare.
    fn tight_width(&self, text: &Text) -> f64 {
        0.85 * self.width_of(text)
    }

    /// Adds a label in plain ink.
    fn label(&mut self, at: Point, anchor: Anchor, text: Text) {
        self.add(Shape::Label { at, anchor, text, ink: Ink::Plain });
    }

    fn add(&mut self, shape: Shape) {
        let (right, bottom) = match &shape {
            Shape::Line(points, _) => points.iter().fold((0.0, 0.0), |(x, y), point| (point.0.max(x), point.1.max(y))),
            Shape::Box { to: corner, .. } | Shape::Dot { centre: corner, .. } => *corner,
            Shape::Label { at: (x, y), anchor: Anchor::Start, text, .. } => (x + self.width_of(text), y + FONT / 2.0),
            Shape::Label { at: (x, y), anchor: Anchor::Middle, text, .. } => {
                (x + self.width_of(text) / 2.0, y + FONT / 2.0)
            }
            Shape::Label { at: (x, y), .. } => (*x, y + FONT / 2.0),
        };
        self.size = (self.size.0.max(right + MARGIN), self.size.1.max(bottom + MARGIN));
        self.shapes.push(shape);
    }
}
