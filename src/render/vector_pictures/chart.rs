//! A chart: its axes, its series and its legend.

use super::VectorPicture;
use crate::render::plane::{Anchor, Ink, MARGIN, Point, Shape};
use crate::view::axis::{Axis, Tick};
use crate::view::{Plot, Stroke};

const CHART_WIDTH: f64 = 380.0;
const CHART_HEIGHT: f64 = 170.0;
/// The most steps between the ticks of an axis.
const MOST_STEPS: usize = 6;

impl VectorPicture {
    fn mark(&mut self, stroke: Stroke, points: Vec<Point>, ink: Ink) {
        let (radius, fill) = match stroke {
            Stroke::Curve => return self.add(Shape::Line(points, ink)),
            Stroke::Dots => (2.2, Ink::Accent),
            Stroke::Rings => (2.2, Ink::Paper),
            Stroke::Marker => (4.0, Ink::Lit),
        };
        for point in points {
            self.add(Shape::Dot { centre: point, radius, fill });
        }
    }

    /// Draws the axes of a chart, and gives the place of their corner.
    fn axes(&mut self, across: &Axis, up: &Axis) -> Point {
        let heights = up.ticks(MOST_STEPS);
        let left = MARGIN + 6.0 + heights.iter().map(|tick| self.width_of(&tick.label)).fold(0.0, f64::max);
        let (top, bottom) = (MARGIN + 18.0, MARGIN + 18.0 + CHART_HEIGHT);
        self.label((MARGIN, MARGIN), Anchor::Start, up.name.clone());
        self.add(Shape::Line(vec![(left, top), (left, bottom), (left + CHART_WIDTH, bottom)], Ink::Plain));
        for Tick { share, label } in heights {
            let y = bottom - share * CHART_HEIGHT;
            self.add(Shape::Line(vec![(left - 3.0, y), (left, y)], Ink::Plain));
            self.label((left - 6.0, y), Anchor::End, label);
        }
        for Tick { share, label } in across.ticks(MOST_STEPS) {
            let x = left + share * CHART_WIDTH;
            self.add(Shape::Line(vec![(x, bottom), (x, bottom + 3.0)], Ink::Plain));
            self.label((x, bottom + 12.0), Anchor::Middle, label);
        }
        self.label((left + CHART_WIDTH / 2.0, bottom + 27.0), Anchor::Middle, across.name.clone());
        (left, bottom)
    }

    pub(super) fn plot(&mut self, plot: &Plot) {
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
            self.label((left + 26.0, y), Anchor::Start, series.label.clone());
        }
    }
}
