//! Bars over an interval, and the nested intervals of arithmetic coding.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::row::{Fill, PaintedRow};
use crate::render::line::{self, Line, pad};
use crate::text::{Style, Text, Tone};
use crate::view::{Segment, Strip};

/// The most columns that a bar takes.
const WIDEST: usize = 129;

/// The columns of the walls on either side of a segment.
fn walls(segment: &Segment, cells: usize) -> Range<usize> {
    let column = |share: f64| ((share * cells as f64).round() as usize).min(cells);
    column(segment.start)..column(segment.end)
}

/// The same for the lit segment, which keeps a cell between its walls however thin it is.
fn lit_walls(segment: &Segment, cells: usize) -> Range<usize> {
    let Range { start, end } = walls(segment, cells);
    let start = start.min(cells - 2);
    start..end.max(start + 2)
}

fn lit_segment<'a>(strip: &'a Strip) -> Option<&'a Segment> {
    strip.segments.get(strip.lit?).filter(|segment| segment.end > segment.start || strip.zooms)
}

/// One bar, whose parts that are not lit are painted with `fill`.
fn bar(strip: &Strip, fill: Fill, cells: usize, style: Style) -> Line {
    let mut row = PaintedRow::new(cells + 1, style);
    if strip.ends.is_some() {
        row.fill(0..cells, Fill::Free, Tone::Dim);
        row.wall(0);
        row.wall(cells);
    }
    let mut paint = |segment: &Segment, walls: Range<usize>, fill: Fill, tone: Tone| {
        if !walls.is_empty() {
            row.wall(walls.start);
            row.wall(walls.end);
            row.block(walls.start + 1..walls.end, &Text::symbol(&segment.name), fill, tone);
        }
    };
    let lit = lit_segment(strip).map(|segment| (segment, lit_walls(segment, cells)));
    for segment in strip.segments.iter() {
        let Range { start, end } = walls(segment, cells);
        // The lit segment may have been widened at the cost of its neighbours.
        let left_over = match &lit {
            Some((_, taken)) if start < taken.start => start..end.min(taken.start),
            Some((_, taken)) => start.max(taken.end)..end,
            None => start..end,
        };
        paint(segment, left_over, fill, Tone::Word);
    }
    if let Some((segment, walls)) = lit {
        paint(segment, walls, Fill::Solid, Tone::Lit);
    }
    row.after(Line::new())
}

/// The numbers at the two ends of a bar: on one line, or on two if they are long.
fn ends(low: &Text, high: &Text, columns: usize, style: Style) -> Vec<Line> {
    let (mut low, high) = (style.spans(low), style.spans(high));
    let high_at = columns.saturating_sub(line::width(&high));
    let mut lines = Vec::new();
    if line::width(&low) + 2 > high_at {
        lines.push(std::mem::take(&mut low));
    }
    pad(&mut low, high_at);
    lines.push([low, high].concat());
    lines
}

/// The ends of a bar and, where there is room, its inner boundaries; none if the ends need two lines.
fn boundaries(strip: &Strip, cells: usize, style: Style) -> Option<Line> {
    let (low, high) = strip.ends.as_ref().filter(|_| !strip.cuts.is_empty())?;
    let (mut row, high) = (PaintedRow::new(cells + 1, style), style.string(high));
    let has_ends = row.write_apart(0, &style.string(low), Tone::Plain)
        && row.write_apart((cells + 1).saturating_sub(high.width()), &high, Tone::Plain);
    for (cut, before) in strip.cuts.iter().zip(strip.segments.iter()) {
        let number = style.string(cut);
        row.write_apart(walls(before, cells).end.saturating_sub(number.width() / 2), &number, Tone::Plain);
    }
    has_ends.then(|| row.after(Line::new()))
}

/// Bars one under the other, each below the numbers at its ends.
pub fn strips(strips: &[Strip], style: Style, columns: usize) -> Vec<Line> {
    let room = columns.clamp(4, WIDEST) - 1;
    // With a multiple of 16 cells, halves, quarters and so on fall exactly on cells.
    let cells = if room >= 32 { room - room % 16 } else { room };
    let fill = if strips.iter().any(|strip| strip.lit.is_some()) { Fill::Light } else { Fill::Solid };
    let mut lines = Vec::new();
    for strip in strips {
        if let Some(numbers) = boundaries(strip, cells, style) {
            lines.push(numbers);
        } else if let Some((low, high)) = &strip.ends {
            lines.extend(ends(low, high, cells + 1, style));
        }
        lines.push(bar(strip, fill, cells, style));
        if let Some(segment) = lit_segment(strip).filter(|_| strip.zooms) {
            let (mut row, walls) = (PaintedRow::new(cells + 1, style), lit_walls(segment, cells));
            row.funnel(walls.start, walls.end);
            lines.push(row.after(Line::new()));
        }
    }
    lines
}
