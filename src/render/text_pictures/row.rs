//! One line of a picture, painted cell by cell: walls, named blocks and funnels.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use crate::render::line::{self, Line, push};
use crate::text::{Span, Style, Text, Tone, glyphs, plain};

/// What a stretch of a bar is painted with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fill {
    /// A part that is taken.
    Solid,
    /// A part beside the one that is looked at.
    Light,
    /// A part that is taken twice.
    Clash,
    /// A part that nothing takes.
    Free,
}

impl Fill {
    fn glyph(self, style: Style) -> char {
        let (glyph, ascii) = match self {
            Fill::Solid => ('█', '#'),
            Fill::Light => ('░', '-'),
            Fill::Clash => ('▒', '!'),
            Fill::Free => ('·', '.'),
        };
        if style.ascii { ascii } else { glyph }
    }
}

/// A line of fixed width. What is painted beyond its end is dropped.
pub struct PaintedRow {
    /// A text that is several cells wide stands in the first, and leaves the others empty.
    cells: Vec<Span>,
    style: Style,
}

impl PaintedRow {
    /// A blank row.
    pub fn new(cells: usize, style: Style) -> PaintedRow {
        PaintedRow { cells: vec![Span::new(" ", Tone::Plain); cells], style }
    }

    /// Paints some cells with a character that is one cell wide.
    pub fn repeat(&mut self, columns: Range<usize>, glyph: char, tone: Tone) {
        let glyph = if self.style.ascii { glyphs::to_ascii(&glyph.to_string()) } else { glyph.to_string() };
        for cell in self.cells.iter_mut().take(columns.end).skip(columns.start) {
            *cell = Span::new(&glyph, tone);
        }
    }

    /// Paints one cell.
    pub fn put(&mut self, column: usize, glyph: char, tone: Tone) {
        self.repeat(column..column + 1, glyph, tone);
    }

    /// Draws the wall between two parts of a bar.
    pub fn wall(&mut self, column: usize) {
        self.put(column, '│', Tone::Dim);
    }

    /// Paints a stretch of a bar.
    pub fn fill(&mut self, columns: Range<usize>, fill: Fill, tone: Tone) {
        self.repeat(columns, fill.glyph(self.style), tone);
    }

    /// Whether some cells are all inside the row, and blank.
    pub fn is_blank(&self, columns: Range<usize>) -> bool {
        self.cells.get(columns).is_some_and(|cells| cells.iter().all(|cell| cell.text == " "))
    }

    /// Writes text from a column on, if it fits. Nothing may be painted over a part of it.
    pub fn write(&mut self, column: usize, text: &str, tone: Tone) {
        if let Some([first, covered @ ..]) = self.cells.get_mut(column..column + text.width()) {
            *first = Span::new(text, tone);
            covered.fill(Span::default());
        }
    }

    /// Writes text from a column on, unless it would touch something. Says whether it did.
    pub fn write_apart(&mut self, column: usize, text: &str, tone: Tone) -> bool {
        let end = column + text.width();
        let is_apart =
            end <= self.cells.len() && self.is_blank(column.saturating_sub(1)..self.cells.len().min(end + 1));
        if is_apart {
            self.write(column, text, tone);
        }
        is_apart
    }

    /// Writes text in the middle of some cells, if it fits.
    pub fn centre(&mut self, columns: Range<usize>, text: &str, tone: Tone) {
        if let Some(spare) = columns.len().checked_sub(text.width()) {
            self.write(columns.start + spare / 2, text, tone);
        }
    }

    /// Paints a block with its name in the middle, shortened or left out if the block is narrow.
    pub fn block(&mut self, columns: Range<usize>, name: &Text, fill: Fill, tone: Tone) {
        self.fill(columns.clone(), fill, tone);
        let (name, dots) = (self.style.spans(name), if self.style.ascii { "..." } else { "…" });
        let name = match columns.len().checked_sub(line::width(&name)) {
            Some(spare @ 4..) => {
                let start = columns.start + spare / 2;
                self.repeat(start - 1..start + line::width(&name) + 1, ' ', Tone::Plain);
                plain(&name)
            }
            Some(_) => plain(&name),
            None if columns.len() > 2 * dots.width() => plain(&line::clip(&name, 0, columns.len(), dots)),
            None => return,
        };
        // Without colour, the lit block is known by its underlined name.
        self.centre(columns, &name, if tone == Tone::Lit { Tone::Kept } else { tone });
    }

    /// Draws the lines that open the part between two walls out to the whole row.
    pub fn funnel(&mut self, left: usize, right: usize) {
        let last = self.cells.len() - 1;
        self.repeat(0..left, '─', Tone::Dim);
        self.repeat(right..last, '─', Tone::Dim);
        self.put(0, '┌', Tone::Dim);
        self.put(last, '┐', Tone::Dim);
        self.put(left, if left == 0 { '│' } else { '┘' }, Tone::Dim);
        self.put(right, if right == last { '│' } else { '└' }, Tone::Dim);
    }

    /// The row after `margin`, without the blanks at its end.
    pub fn after(self, mut margin: Line) -> Line {
        let used = self.cells.iter().rposition(|cell| cell.text != " ").map_or(0, |last| last + 1);
        for cell in &self.cells[..used] {
            push(&mut margin, &cell.text, cell.tone);
        }
        margin
    }
}
