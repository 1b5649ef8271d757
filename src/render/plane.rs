//! The shapes that a vector picture is made of.
//!
//! Lengths are in points, and y grows downwards. Floats place things; no label comes from one.

use crate::text::Text;

/// The size of labels.
pub const FONT: f64 = 10.0;
/// The width of an average character, with room to spare.
pub const GLYPH: f64 = 6.5;
/// The blank around a drawing.
pub const MARGIN: f64 = 12.0;

/// From the left, then from the top.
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
