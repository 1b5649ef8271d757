//! Bars over an interval, and the nested intervals of arithmetic coding.

use unicode_width::UnicodeWidthStr;

use super::draw;
use crate::problem::view::{Segment, Strip};
use crate::render::line::{self, Line, pad, push};
use crate::text::{Style, Text, Tone};

/// The cells that a segment covers: those whose middle it holds, and at least one if it is lit.
fn cells_of(segment: &Segment, cells: usize, lit: bool) -> std::ops::Range<usize> {
    let cell = |share: f64| ((share * cells as f64).round() as usize).min(cells);
    let (start, end) = (cell(segment.start), cell(segment.end));
    if start == end && lit && segment.end > segment.start {
        start.min(cells - 1)..start.min(cells - 1) + 1
    } else {
        start..end
    }
}

fn bar(strip: &Strip, cells: usize, style: Style) -> Line {
    let mut owners: Vec<Option<Option<usize>>> = vec![None; cells];
    for (index, segment) in strip.segments.iter().enumerate() {
        for owner in &mut owners[cells_of(segment, cells, false)] {
            *owner = Some(owner.is_none().then_some(index));
        }
    }
    if let Some((lit, segment)) = strip.lit.and_then(|lit| Some((lit, strip.segments.get(lit)?))) {
        owners[cells_of(segment, cells, true)]
            .iter_mut()
            .filter(|owner| **owner != Some(None))
            .for_each(|owner| *owner = Some(Some(lit)));
    }
    let mut line = Line::new();
    push(&mut line, if strip.ends.is_some() { "[" } else { " " }, Tone::Plain);
    for (turn, run) in owners.chunk_by(|a, b| a == b).enumerate() {
        match run[0] {
            None => draw(&mut line, &if strip.ends.is_some() { "·" } else { " " }.repeat(run.len()), Tone::Dim, style),
            Some(None) => draw(&mut line, &"▒".repeat(run.len()), Tone::Bad, style),
            Some(Some(index)) => {
                let name = style.string(&Text::symbol(&strip.segments[index].name));
                let tone = if strip.lit == Some(index) { Tone::Kept } else { [Tone::Word, Tone::Plain][turn % 2] };
                match (name.width(), run.len().checked_sub(name.width() + 1)) {
                    (1, _) => push(&mut line, &name.repeat(run.len()), tone),
                    (_, Some(room)) => {
                        draw(&mut line, &format!("├{}", "─".repeat(room / 2)), tone, style);
                        push(&mut line, &name, tone);
                        draw(&mut line, &"─".repeat(room - room / 2), tone, style);
                    }
                    _ => draw(&mut line, &format!("├{}", "─".repeat(run.len() - 1)), tone, style),
                }
            }
        }
    }
    push(&mut line, if strip.ends.is_some() { ")" } else { "" }, Tone::Plain);
    line
}

/// The lines that open the lit part of a bar out to the full width of the next.
fn funnel(lit: std::ops::Range<usize>, cells: usize, style: Style) -> Line {
    let left = if lit.start == 0 { "│".into() } else { format!("┌{}┘", "─".repeat(lit.start - 1)) };
    let right = if lit.end == cells { "│".into() } else { format!("└{}┐", "─".repeat(cells - lit.end - 1)) };
    let mut line = Line::new();
    draw(&mut line, &format!("{left}{}{right}", " ".repeat(lit.len())), Tone::Dim, style);
    line
}

/// Bars one under the other, each below the numbers at its ends.
pub fn strips(strips: &[Strip], style: Style, columns: usize) -> Vec<Line> {
    let room = columns.clamp(4, 130) - 2;
    // With a multiple of 16 cells, halves, quarters and so on fall exactly on cells.
    let cells = if room >= 32 { room - room % 16 } else { room };
    let mut lines = Vec::new();
    for strip in strips {
        if let Some((low, high)) = &strip.ends {
            let (mut ends, high) = (style.spans(low), style.spans(high));
            let at = (cells + 2).saturating_sub(line::width(&high)).max(line::width(&ends) + 2);
            pad(&mut ends, at);
            lines.push([ends, high].concat());
        }
        lines.push(bar(strip, cells, style));
        if let Some(segment) = strip.lit.filter(|_| strip.zooms).and_then(|lit| strip.segments.get(lit)) {
            lines.push(funnel(cells_of(segment, cells, true), cells, style));
        }
    }
    lines
}
