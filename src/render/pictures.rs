//! Trees, bars and charts drawn with characters.

use unicode_width::UnicodeWidthStr;

use super::line::{self, Line, pad, push};
use crate::exact::Real;
use crate::problem::tree::Tree;
use crate::problem::view::{Plot, Segment, Strip, Stroke};
use crate::text::{Form, Style, Text, Tone, formula, glyphs};

fn draw(line: &mut Line, glyphs: &str, tone: Tone, style: Style) {
    // A free place is a dot; in ASCII the same character would otherwise mean "times".
    if style.ascii { push(line, &glyphs::to_ascii(&glyphs.replace('·', ".")), tone) } else { push(line, glyphs, tone) }
}

/// One row of a tree, with the path to the row `lit` marked.
pub fn tree_row(tree: &Tree, row: usize, lit: Option<usize>, style: Style) -> Line {
    let path = tree.path(row);
    let on_path = |rows: &std::ops::Range<usize>| lit.is_some_and(|lit| rows.contains(&lit));
    let tone = |lit: bool| if lit { Tone::Lit } else { Tone::Plain };
    let mut line = Line::new();
    if let [root] = path[..] {
        draw(&mut line, "●", tone(on_path(&root.rows)), style);
    }
    for pair in path.windows(2) {
        let (parent, node) = (pair[0], pair[1]);
        let is_last = node.rows.end == parent.rows.end;
        let passes = on_path(&(node.rows.end..parent.rows.end));
        if node.rows.start != row {
            draw(&mut line, if is_last { " " } else { "│" }, tone(passes), style);
            push(&mut line, "   ", Tone::Plain);
            continue;
        }
        let joint = match (node.rows.start == parent.rows.start, is_last) {
            (true, true) => "─",
            (true, false) => "┬",
            (false, true) => "└",
            (false, false) => "├",
        };
        draw(&mut line, joint, tone(passes || on_path(&node.rows)), style);
        draw(&mut line, &node.digit.map_or("●".into(), |digit| format!("─{digit}─")), tone(on_path(&node.rows)), style);
    }
    match path.last().and_then(|node| node.label.clone()) {
        Some(label) if lit == Some(row) => line.extend(style.spans(&formula!(" {}  <", label).toned(Tone::Lit))),
        Some(label) => line.extend(style.spans(&formula!(" {}", label).toned(Tone::Strong))),
        None => draw(&mut line, " ·", Tone::Dim, style),
    }
    line
}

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
