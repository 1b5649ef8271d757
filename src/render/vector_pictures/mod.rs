//! Pictures as shapes on a plane, which SVG, TikZ and DOT then only have to spell.

mod bars;
mod chart;
mod halvings;
#[cfg(test)]
mod tests;

use unicode_width::UnicodeWidthStr;

use super::plane::{Anchor, FONT, GLYPH, Ink, MARGIN, Point, Shape};
use super::tree_picture;
use crate::text::{Style, Text};
use crate::view::Block;

/// The width of a bar.
const WIDTH: f64 = 420.0;
const BAR_HEIGHT: f64 = 20.0;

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
