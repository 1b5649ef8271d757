//! A chart with its axes and its legend.

use super::draw;
use crate::exact::Real;
use crate::problem::view::{Plot, Stroke};
use crate::render::line::{self, Line, pad, push};
use crate::text::{Form, Style, Text, Tone, formula};

fn pen(stroke: Stroke) -> (&'static str, Tone) {
    match stroke {
        Stroke::Dots => ("●", Tone::Word),
        Stroke::Rings => ("○", Tone::Plain),
        Stroke::Curve => ("·", Tone::Warn),
        Stroke::Marker => ("◆", Tone::Lit),
    }
}

/// A chart with its axes and legend, on about `height` lines.
pub fn plot(plot: &Plot, style: Style, columns: usize, height: usize) -> Vec<Line> {
    let (low, high) = plot.range();
    let labels = [&high, &low].map(|end| style.spans(&Text::number(end, Form::Natural)));
    let margin = labels.iter().map(|label| line::width(label)).max().unwrap_or(0) + 1;
    let (cells, rows) =
        (columns.saturating_sub(margin + 2).clamp(8, 120), height.saturating_sub(plot.series.len() + 2).clamp(5, 20));
    let (low, high) = (Real::from(low).position(), Real::from(high).position());
    let column_of = |x: f64| ((x / plot.last as f64 * (cells - 1) as f64).round() as usize).min(cells - 1);
    let mut grid = vec![vec![(" ", Tone::Plain); cells]; rows];
    for series in &plot.series {
        let mut mark = |column: usize, y: f64| {
            let row = ((high - y) / (high - low) * (rows - 1) as f64).round();
            if (0.0..rows as f64).contains(&row) {
                grid[row as usize][column] = pen(series.stroke);
            }
        };
        series.points.iter().for_each(|&(x, y)| mark(column_of(x), y));
        for pair in series.points.windows(2).filter(|_| series.stroke == Stroke::Curve) {
            let (from, to) = (column_of(pair[0].0), column_of(pair[1].0));
            (from..to).for_each(|column| {
                mark(column, pair[0].1 + (pair[1].1 - pair[0].1) * (column - from) as f64 / (to - from) as f64)
            });
        }
    }
    let mut lines = Vec::new();
    for (row, cells) in grid.iter().enumerate() {
        let label = [0, rows - 1].iter().position(|&end| end == row).map(|end| &labels[end]);
        let mut line = label.cloned().unwrap_or_default();
        pad(&mut line, margin);
        draw(&mut line, if label.is_some() { "┤" } else { "│" }, Tone::Dim, style);
        let used = cells.iter().rposition(|cell| cell.0 != " ").map_or(0, |last| last + 1);
        cells[..used].iter().for_each(|&(glyph, tone)| draw(&mut line, glyph, tone, style));
        lines.push(line);
    }
    let (mut axis, mut scale) = (Line::new(), Line::new());
    draw(&mut axis, &format!("{}└{}", " ".repeat(margin), "─".repeat(cells)), Tone::Dim, style);
    let (name, last) = (style.spans(&plot.across), plot.last.to_string());
    push(&mut scale, &format!("{}0 ", " ".repeat(margin + 1)), Tone::Plain);
    pad(&mut scale, margin + cells.saturating_sub(line::width(&name)) / 2);
    scale.extend(name);
    pad(&mut scale, (margin + cells).saturating_sub(last.len()));
    push(&mut scale, &format!(" {last}"), Tone::Plain);
    lines.extend([axis, scale]);
    for series in plot.series.iter().rev() {
        let (mut entry, (glyph, tone)) = (Line::new(), pen(series.stroke));
        draw(&mut entry, glyph, tone, style);
        entry.extend(style.spans(&formula!(" {}", series.label.clone())));
        lines.extend(line::wrap(&entry, columns));
    }
    lines
}
