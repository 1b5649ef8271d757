//! A chart with its axes and its legend. Lines are drawn in braille, which has eight dots to a cell.

use unicode_width::UnicodeWidthStr;

use super::row::PaintedRow;
use crate::render::line::{self, Line, pad, push};
use crate::text::{Style, Text, Tone};
use crate::view::axis::Tick;
use crate::view::{Plot, Series, Stroke};

/// The bit of each dot of a braille cell, by row and column.
const DOTS: [[u8; 2]; 4] = [[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]];
const BLANK_BRAILLE: u32 = 0x2800;
/// The most columns and rows inside the axes.
const WIDEST: usize = 110;
const TALLEST: usize = 25;
/// The fewest rows inside the axes.
const LOWEST: usize = 5;
/// The lines of the names of the axes, the horizontal axis and its numbers.
const FRAME_LINES: usize = 4;
/// Points are marked on their line if they have this many columns each.
const COLUMNS_PER_MARK: usize = 4;

/// How a series is drawn. No two look alike, even without colour.
#[derive(Clone, Copy)]
struct Pen {
    tone: Tone,
    /// Which of every eight dots of its line are drawn.
    dashes: u8,
    /// What stands at each of its points.
    mark: Option<char>,
    /// What draws its line where there is no braille; with none, the points alone are drawn.
    ascii: Option<char>,
}

fn pens(series: &[Series]) -> Vec<Pen> {
    let curve = |tone, dashes, ascii| Pen { tone, dashes, mark: None, ascii: Some(ascii) };
    let marked = |tone, dashes, mark| Pen { tone, dashes, mark: Some(mark), ascii: None };
    let curves = [curve(Tone::Good, 0xff, '.'), curve(Tone::Warn, 0x33, '='), curve(Tone::Dim, 0x11, '~')];
    let mut next_curve = 0..;
    let pen = |series: &Series| match series.stroke {
        Stroke::Curve => curves[next_curve.next().unwrap_or(0) % curves.len()],
        Stroke::Dots => marked(Tone::Word, 0xff, '•'),
        Stroke::Rings => marked(Tone::Plain, 0x55, '○'),
        Stroke::Marker => marked(Tone::Lit, 0, '◆'),
    };
    series.iter().map(pen).collect()
}

#[derive(Clone, Copy, Default)]
struct PlotCell {
    dots: u8,
    mark: Option<char>,
    tone: Tone,
}

/// The inside of the axes. Places are shares of its width and of its height, from the bottom left.
struct Canvas {
    cells: Vec<Vec<PlotCell>>,
    style: Style,
}

impl Canvas {
    fn new(columns: usize, rows: usize, style: Style) -> Canvas {
        Canvas { cells: vec![vec![PlotCell::default(); columns]; rows], style }
    }

    /// The dot at a place. The ends of an axis are in the middle of a cell, like their ticks.
    fn dot_at(&self, (x, y): (f64, f64)) -> (f64, f64) {
        let (columns, rows) = (self.cells[0].len() - 1, self.cells.len() - 1);
        (x * (2 * columns) as f64 + 0.5, (1.0 - y) * (4 * rows) as f64 + 1.5)
    }

    fn cell(&mut self, (x, y): (f64, f64)) -> &mut PlotCell {
        &mut self.cells[y.round() as usize / 4][x.round() as usize / 2]
    }

    /// Draws a line through some places, then their marks.
    fn trace(&mut self, places: &[(f64, f64)], pen: Pen) {
        let dots: Vec<(f64, f64)> = places.iter().map(|&place| self.dot_at(place)).collect();
        for pair in dots.windows(2) {
            self.segment(pair[0], pair[1], pen);
        }
        let is_sparse = dots.len() * COLUMNS_PER_MARK <= self.cells[0].len().max(2 * COLUMNS_PER_MARK);
        if pen.mark.is_some() && (is_sparse || self.style.ascii) {
            for &dot in dots.iter() {
                *self.cell(dot) = PlotCell { dots: 0, mark: pen.mark, tone: pen.tone };
            }
        }
    }

    fn segment(&mut self, from: (f64, f64), to: (f64, f64), pen: Pen) {
        let (across, down) = (to.0 - from.0, to.1 - from.1);
        let steps = across.abs().max(down.abs()).ceil().max(1.0);
        for step in 0..=steps as usize {
            let dot = (from.0 + across * step as f64 / steps, from.1 + down * step as f64 / steps);
            let (x, y) = (dot.0.round() as usize, dot.1.round() as usize);
            let along = if across.abs() >= down.abs() { x } else { y };
            let is_ascii = self.style.ascii;
            let cell = self.cell(dot);
            if is_ascii && pen.ascii.is_some() {
                *cell = PlotCell { dots: 0, mark: pen.ascii, tone: pen.tone };
            } else if !is_ascii && cell.mark.is_none() && pen.dashes >> (along % 8) & 1 == 1 {
                *cell = PlotCell { dots: cell.dots | DOTS[y % 4][x % 2], mark: None, tone: pen.tone };
            }
        }
    }

    fn row(&self, index: usize) -> PaintedRow {
        let mut row = PaintedRow::new(self.cells[index].len(), self.style);
        for (column, cell) in self.cells[index].iter().enumerate() {
            let braille = char::from_u32(BLANK_BRAILLE + u32::from(cell.dots)).filter(|_| cell.dots != 0);
            if let Some(glyph) = cell.mark.or(braille) {
                row.put(column, glyph, cell.tone);
            }
        }
        row
    }
}

/// A sample of each pen with the name of its series, as many to a line as fit.
fn legend(series: &[Series], pens: &[Pen], style: Style, columns: usize) -> Vec<Line> {
    let mut lines: Vec<Line> = Vec::new();
    for (series, &pen) in series.iter().zip(pens).rev() {
        let mut sample = Canvas::new(3, 1, style);
        sample.segment((0.0, 2.0), (5.0, 2.0), pen);
        sample.trace(&[(0.5, 0.0)], pen);
        let mut entry = sample.row(0).after(Line::new());
        pad(&mut entry, 4);
        entry.extend(style.spans(&series.label));
        match lines.last_mut().filter(|last| line::width(last) + 3 + line::width(&entry) <= columns) {
            Some(last) => {
                push(last, "   ", Tone::Plain);
                last.extend(entry);
            }
            None => lines.extend(line::wrap(&entry, columns)),
        }
    }
    lines
}

fn blanks(columns: usize) -> Line {
    let mut line = Line::new();
    pad(&mut line, columns);
    line
}

/// The horizontal axis, its numbers and its name, for a canvas that starts after `margin` and the other axis.
fn horizontal_axis(plot: &Plot, margin: usize, cells: usize, style: Style) -> [Line; 3] {
    let [mut axis, mut numbers, mut name] = [(); 3].map(|()| PaintedRow::new(cells + 1, style));
    axis.repeat(0..cells + 1, '─', Tone::Dim);
    axis.put(0, '└', Tone::Dim);
    for Tick { share, label } in plot.across.ticks(cells / 6) {
        let (column, label) = (1 + (share * (cells - 1) as f64).round() as usize, style.string(&label));
        let start = column.saturating_sub(label.width() / 2).min((cells + 1).saturating_sub(label.width()));
        if numbers.write_apart(start, &label, Tone::Plain) {
            axis.put(column, '┬', Tone::Dim);
        }
    }
    name.centre(0..cells + 1, &style.string(&plot.across.name), Tone::Strong);
    [axis, numbers, name].map(|row| row.after(blanks(margin)))
}

/// A chart with its axes and legend, on at most `height` lines unless that is too few.
pub fn plot(plot: &Plot, style: Style, columns: usize, height: usize) -> Vec<Line> {
    let pens = pens(&plot.series);
    let legend = legend(&plot.series, &pens, style, columns);
    let most_rows = height.saturating_sub(FRAME_LINES + legend.len()).clamp(LOWEST, TALLEST);
    let most_steps = ((most_rows - 1) / 2).min(6);
    let up = plot.vertical(most_steps);
    let labels: Vec<String> = up.ticks(most_steps).iter().rev().map(|tick| style.string(&tick.label)).collect();
    // Every tick falls on a row.
    let rows_per_step = (most_rows - 1) / (labels.len() - 1);
    let margin = labels.iter().map(|label| label.width()).max().unwrap_or(0) + 1;
    let cells = columns.saturating_sub(margin + 1).clamp(8, WIDEST);

    let mut canvas = Canvas::new(cells, rows_per_step * (labels.len() - 1) + 1, style);
    let (place_across, place_up) = (plot.across.placer(), up.placer());
    for (series, &pen) in plot.series.iter().zip(&pens) {
        // A line stops where its series has no value.
        for stretch in series.points.split(|(x, y)| !x.is_finite() || !y.is_finite()) {
            canvas.trace(&stretch.iter().map(|&(x, y)| (place_across(x), place_up(y))).collect::<Vec<_>>(), pen);
        }
    }

    let mut lines = vec![style.spans(&Text::toned(up.name, Tone::Strong))];
    for row in 0..canvas.cells.len() {
        let label = (row % rows_per_step == 0).then(|| labels[row / rows_per_step].as_str());
        let mut axis = PaintedRow::new(margin + 1, style);
        axis.write(margin - 1 - label.map_or(0, str::width), label.unwrap_or_default(), Tone::Plain);
        axis.put(margin, if label.is_some() { '┤' } else { '│' }, Tone::Dim);
        lines.push(canvas.row(row).after(axis.after(Line::new())));
    }
    lines.extend(horizontal_axis(plot, margin, cells, style));
    lines.extend(legend);
    lines
}
