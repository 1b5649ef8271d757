//! Bars over an interval, with the numbers at their boundaries, each bar enlarging a part of the one before.

use itertools::Itertools;

use super::{BAR_HEIGHT, VectorPicture, WIDTH};
use crate::render::plane::{Anchor, Ink, MARGIN, Shape};
use crate::text::Text;
use crate::view::{Naming, Strip};

/// The height of a line of numbers.
const LINE: f64 = 12.0;
/// The height of the stroke from a number to its boundary.
const TICK: f64 = 5.0;
/// The least blank between two numbers.
const GAP: f64 = 6.0;
/// The height of the lines that enlarge a part.
const FUNNEL: f64 = 14.0;

/// A number, and the boundary that it belongs to.
#[derive(Clone)]
struct Boundary {
    x: f64,
    number: Text,
    width: f64,
}

/// Which of the cuts inside a bar get their number.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Cuts {
    All,
    OfLitPart,
    None,
}

fn across(share: f64) -> f64 {
    MARGIN + share.clamp(0.0, 1.0) * WIDTH
}

/// The left end of each number, as near to its boundary as the others allow; none if a line cannot hold them.
fn spread(boundaries: &[Boundary]) -> Option<Vec<f64>> {
    let mut lefts = boundaries.iter().map(|boundary| boundary.x - boundary.width / 2.0).collect_vec();
    let mut free = across(0.0);
    for (left, boundary) in lefts.iter_mut().zip(boundaries) {
        *left = left.max(free);
        free = *left + boundary.width + GAP;
    }
    free = across(1.0);
    for (left, boundary) in lefts.iter_mut().zip(boundaries).rev() {
        *left = left.min(free - boundary.width);
        free = *left - GAP;
    }
    (free + GAP >= across(0.0) - 1e-6).then_some(lefts)
}

impl VectorPicture {
    /// The ends of a bar and some of its cuts, each with the left end of its number; none if they do not fit a line.
    fn placed(&self, strip: &Strip, cuts: Cuts) -> Option<Vec<(Boundary, f64)>> {
        let (low, high) = strip.ends.as_ref()?;
        let at = |share: f64, number: &Text| Boundary {
            x: across(share),
            number: number.clone(),
            width: self.tight_width(number),
        };
        let mut boundaries = vec![at(0.0, low)];
        for (cut, (number, before)) in strip.cuts.iter().zip(strip.segments.iter()).enumerate() {
            let borders_lit = strip.lit == Some(cut) || strip.lit == Some(cut + 1);
            if cuts == Cuts::All || (cuts == Cuts::OfLitPart && borders_lit) {
                boundaries.push(at(before.end, number));
            }
        }
        boundaries.push(at(1.0, high));
        let lefts = spread(&boundaries)?;
        Some(boundaries.into_iter().zip(lefts).collect())
    }

    /// Writes the numbers above a bar: all its boundaries, else those of its lit part, else its ends. Gives their height.
    fn boundaries(&mut self, strip: &Strip, top: f64) -> f64 {
        let Some((low, high)) = &strip.ends else { return 0.0 };
        let y = top + LINE / 2.0;
        let placed = [Cuts::All, Cuts::OfLitPart, Cuts::None].into_iter().find_map(|cuts| self.placed(strip, cuts));
        let Some(placed) = placed else {
            self.label((across(0.0), y), Anchor::Start, low.clone());
            self.label((across(1.0), top + LINE * 1.5), Anchor::End, high.clone());
            return 2.0 * LINE + TICK;
        };
        let last = placed.len() - 1;
        for (place, (Boundary { x, number, width }, left)) in placed.into_iter().enumerate() {
            if place == 0 {
                self.label((x, y), Anchor::Start, number);
            } else if place == last {
                self.label((x, y), Anchor::End, number);
            } else {
                let middle = left + width / 2.0;
                self.label((middle, y), Anchor::Middle, number);
                self.add(Shape::Line(vec![(middle, top + LINE), (x, top + LINE + TICK)], Ink::Plain));
            }
        }
        LINE + TICK
    }

    fn bar(&mut self, strip: &Strip, top: f64) {
        let bottom = top + BAR_HEIGHT;
        if strip.ends.is_some() {
            self.add(Shape::Box { from: (across(0.0), top), to: (across(1.0), bottom), fill: Ink::Paper });
        }
        for (part, segment) in strip.segments.iter().enumerate() {
            let (start, end) = (across(segment.start), across(segment.end));
            let fill = if strip.lit == Some(part) { Ink::Lit } else { Ink::Shade };
            self.add(Shape::Box { from: (start, top), to: (end, bottom), fill });
            let name = match strip.naming {
                Naming::Notation => Text::notation(&segment.name),
                Naming::Symbols if segment.name.trim().is_empty() => Text::symbol(&segment.name),
                Naming::Symbols => Text::from(&segment.name),
            };
            if self.tight_width(&name) <= end - start {
                self.label(((start + end) / 2.0, top + BAR_HEIGHT / 2.0), Anchor::Middle, name);
            }
        }
    }

    pub(super) fn strips(&mut self, strips: &[Strip]) {
        let mut top = MARGIN;
        for (index, strip) in strips.iter().enumerate() {
            top += self.boundaries(strip, top);
            self.bar(strip, top);
            let bottom = top + BAR_HEIGHT;
            top = bottom + 4.0;
            let enlarged = strip.lit.filter(|_| strip.zooms && index + 1 < strips.len());
            if let Some(lit) = enlarged.and_then(|lit| strip.segments.get(lit)) {
                top += FUNNEL;
                for (from, to) in [(lit.start, 0.0), (lit.end, 1.0)] {
                    self.add(Shape::Line(vec![(across(from), bottom), (across(to), top - 1.0)], Ink::Faint));
                }
            }
        }
    }
}
