//! Pictures as shapes on a plane, which SVG, TikZ and DOT then only have to spell.
//!
//! Lengths are in points, and y grows downwards. Floats place things; no label comes from one.

use itertools::Itertools;
use unicode_width::UnicodeWidthStr;

use super::pictures::tree;
use crate::problem::axis::{Axis, Tick};
use crate::problem::view::{Block, Plot, Segment, Strip, Stroke};
use crate::text::{Style, Text};

/// The size of labels.
pub const FONT: f64 = 10.0;
/// The width of an average character, with room to spare.
pub const GLYPH: f64 = 6.5;
/// The blank around a drawing.
pub const MARGIN: f64 = 12.0;
/// The width of a bar.
const WIDTH: f64 = 420.0;
const BAR_HEIGHT: f64 = 20.0;
const MOST_LANES: usize = 6;
const CHART_WIDTH: f64 = 380.0;
const CHART_HEIGHT: f64 = 200.0;
/// The most steps between the ticks of an axis.
const MOST_STEPS: usize = 6;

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
    /// No fill.
    Paper,
}

impl Ink {
    /// Every ink.
    pub const ALL: [Ink; 6] = [Ink::Plain, Ink::Faint, Ink::Accent, Ink::Shade, Ink::Lit, Ink::Paper];

    /// Its colour, in hexadecimal. All of them print well in grey.
    pub fn hex(self) -> &'static str {
        ["1A1A1A", "8C8C8C", "1F5FA8", "EEF1F5", "B9D4F2", "FFFFFF"][self as usize]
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
    Box(Point, Point, Ink),
    /// An outlined disc with its radius and fill.
    Dot(Point, f64, Ink),
    /// One line of text, centred vertically.
    Label(Point, Anchor, Text, Ink),
}

/// Shapes, and the size of the sheet that holds them.
pub struct Drawing {
    /// The shapes; later ones cover earlier ones.
    pub shapes: Vec<Shape>,
    /// The width and the height.
    pub size: Point,
    style: Style,
}

/// The row of each part of a bar: one that overlaps another, as in a code that is not prefix, goes below it.
fn lanes(segments: &[Segment]) -> Vec<usize> {
    let (mut ends, mut lanes) = ([0.0f64; MOST_LANES], vec![0; segments.len()]);
    for (part, segment) in segments.iter().enumerate().sorted_by(|a, b| a.1.start.total_cmp(&b.1.start)) {
        let lane = ends.iter().position(|&end| end <= segment.start + 1e-9).unwrap_or(MOST_LANES - 1);
        (lanes[part], ends[lane]) = (lane, ends[lane].max(segment.end));
    }
    lanes
}

impl Drawing {
    /// The drawing of a tree, of bars or of a chart; an empty one for any other block.
    pub fn of(block: &Block, style: Style) -> Drawing {
        let mut drawing = Drawing { shapes: Vec::new(), size: (2.0 * MARGIN, 2.0 * MARGIN), style };
        match block {
            Block::Tree(tree, _) => tree::shapes(tree, style).into_iter().for_each(|shape| drawing.add(shape)),
            Block::Strips(strips) => drawing.strips(strips),
            Block::Halvings(words, _) => drawing.strips(&words.strips()),
            Block::Plot(plot) => drawing.plot(&plot()),
            _ => {}
        }
        drawing
    }

    /// About how wide a label is.
    pub fn width_of(&self, text: &Text) -> f64 {
        self.style.string(text).width() as f64 * GLYPH
    }

    fn add(&mut self, shape: Shape) {
        let (right, bottom) = match &shape {
            Shape::Line(points, _) => points.iter().fold((0.0, 0.0), |(x, y), point| (point.0.max(x), point.1.max(y))),
            Shape::Box(_, corner, _) | Shape::Dot(corner, ..) => *corner,
            Shape::Label((x, y), Anchor::Start, text, _) => (x + self.width_of(text), y + FONT / 2.0),
            Shape::Label((x, y), Anchor::Middle, text, _) => (x + self.width_of(text) / 2.0, y + FONT / 2.0),
            Shape::Label((x, y), ..) => (*x, y + FONT / 2.0),
        };
        self.size = (self.size.0.max(right + MARGIN), self.size.1.max(bottom + MARGIN));
        self.shapes.push(shape);
    }

    fn strips(&mut self, strips: &[Strip]) {
        let (mut top, across) = (MARGIN, |share: f64| MARGIN + share.clamp(0.0, 1.0) * WIDTH);
        for (index, strip) in strips.iter().enumerate() {
            if let Some((low, high)) = strip.ends.clone() {
                self.add(Shape::Label((across(0.0), top + 8.0), Anchor::Start, low, Ink::Plain));
                self.add(Shape::Label((across(1.0), top + 8.0), Anchor::End, high, Ink::Plain));
                top += 16.0;
            }
            let lanes = lanes(&strip.segments);
            let bottom = top + BAR_HEIGHT * (lanes.iter().max().unwrap_or(&0) + 1) as f64;
            self.add(Shape::Box((across(0.0), top), (across(1.0), bottom), Ink::Paper));
            for (part, segment) in strip.segments.iter().enumerate() {
                let (start, end, name) = (across(segment.start), across(segment.end), Text::from(&segment.name));
                let top = top + BAR_HEIGHT * lanes[part] as f64;
                self.add(Shape::Box(
                    (start, top),
                    (end, top + BAR_HEIGHT),
                    if strip.lit == Some(part) { Ink::Lit } else { Ink::Shade },
                ));
                if self.width_of(&name) * 0.85 <= end - start {
                    let name = if segment.name.trim().is_empty() { Text::symbol(&segment.name) } else { name };
                    self.add(Shape::Label(
                        ((start + end) / 2.0, top + BAR_HEIGHT / 2.0),
                        Anchor::Middle,
                        name,
                        Ink::Plain,
                    ));
                }
            }
            top = bottom + 4.0;
            if let Some(lit) =
                strip.lit.and_then(|lit| strip.segments.get(lit)).filter(|_| strip.zooms && index + 1 < strips.len())
            {
                top += 16.0;
                for (from, to) in [(lit.start, 0.0), (lit.end, 1.0)] {
                    self.add(Shape::Line(vec![(across(from), bottom), (across(to), top)], Ink::Faint));
                }
            }
        }
    }

    fn mark(&mut self, stroke: Stroke, points: Vec<Point>, ink: Ink) {
        let (radius, fill) = match stroke {
            Stroke::Curve => return self.add(Shape::Line(points, ink)),
            Stroke::Dots => (2.2, Ink::Accent),
            Stroke::Rings => (2.2, Ink::Paper),
            Stroke::Marker => (4.0, Ink::Lit),
        };
        points.into_iter().for_each(|point| self.add(Shape::Dot(point, radius, fill)));
    }

    /// Draws the axes of a chart, and gives the place of their corner.
    fn axes(&mut self, across: &Axis, up: &Axis) -> Point {
        let heights = up.ticks(MOST_STEPS);
        let left = MARGIN + 6.0 + heights.iter().map(|tick| self.width_of(&tick.label)).fold(0.0, f64::max);
        let (top, bottom) = (MARGIN + 18.0, MARGIN + 18.0 + CHART_HEIGHT);
        self.add(Shape::Label((MARGIN, MARGIN), Anchor::Start, up.name.clone(), Ink::Plain));
        self.add(Shape::Line(vec![(left, top), (left, bottom), (left + CHART_WIDTH, bottom)], Ink::Plain));
        for Tick { share, label } in heights {
            let y = bottom - share * CHART_HEIGHT;
            self.add(Shape::Line(vec![(left - 3.0, y), (left, y)], Ink::Plain));
            self.add(Shape::Label((left - 6.0, y), Anchor::End, label, Ink::Plain));
        }
        for Tick { share, label } in across.ticks(MOST_STEPS) {
            let x = left + share * CHART_WIDTH;
            self.add(Shape::Line(vec![(x, bottom), (x, bottom + 3.0)], Ink::Plain));
            self.add(Shape::Label((x, bottom + 12.0), Anchor::Middle, label, Ink::Plain));
        }
        self.add(Shape::Label(
            (left + CHART_WIDTH / 2.0, bottom + 27.0),
            Anchor::Middle,
            across.name.clone(),
            Ink::Plain,
        ));
        (left, bottom)
    }

    fn plot(&mut self, plot: &Plot) {
        let up = plot.vertical(MOST_STEPS);
        let (left, bottom) = self.axes(&plot.across, &up);
        let (place_across, place_up) = (plot.across.placer(), up.placer());
        let place = |(x, y): Point| (left + place_across(x) * CHART_WIDTH, bottom - place_up(y) * CHART_HEIGHT);
        let mut inks = [Ink::Accent, Ink::Faint, Ink::Plain].into_iter().cycle();
        for (row, series) in plot.series.iter().enumerate() {
            let ink = (series.stroke == Stroke::Curve).then(|| inks.next()).flatten().unwrap_or(Ink::Plain);
            self.mark(
                series.stroke,
                series.points.iter().filter(|point| point.1.is_finite()).map(|&point| place(point)).collect(),
                ink,
            );
            let y = bottom + 46.0 + row as f64 * 15.0;
            self.mark(series.stroke, vec![(left, y), (left + 16.0, y)], ink);
            self.add(Shape::Label((left + 26.0, y), Anchor::Start, series.label.clone(), Ink::Plain));
        }
    }
}
