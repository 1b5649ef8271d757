//! The few drawing operations that every screen uses. All of them clip to the buffer.

use std::ops::Range;

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Position, Rect};
use ratatui::symbols::border;
use ratatui::widgets::{self, Widget};

use super::scroll::Scroll;
use crate::problem::view::Block;
use crate::render::ansi::Look;
use crate::render::line::{self, Line};
use crate::text::{Span, Style, Text, Tone, formula};
use crate::tui::editor::Editor;
use crate::tui::paint;

const ASCII_BORDER: border::Set = border::Set {
    top_left: "+",
    top_right: "+",
    bottom_left: "+",
    bottom_right: "+",
    vertical_left: "|",
    vertical_right: "|",
    horizontal_top: "-",
    horizontal_bottom: "-",
};

/// A buffer with the user's style.
pub struct Canvas<'a> {
    /// The cells.
    pub buffer: &'a mut Buffer,
    /// Language, decimals and character set.
    pub style: Style,
    /// Whether to use colour.
    pub color: bool,
    /// Where the text cursor goes.
    pub cursor: Option<Position>,
}

/// The inside of a framed pane.
pub fn inside(area: Rect) -> Rect {
    area.inner(Margin::new(1, 1))
}

/// `area` less one column on each side.
pub fn padded(area: Rect) -> Rect {
    area.inner(Margin::new(1, 0))
}

/// Some rows of `area`, as far as it has them.
pub fn rows(area: Rect, top: usize, count: usize) -> Rect {
    let top = top.min(area.height.into()) as u16;
    Rect { y: area.y + top, height: count.min((area.height - top).into()) as u16, ..area }
}

/// A box of at most this size in the middle of the body.
pub fn centred(body: Rect, width: u16, height: u16) -> Rect {
    // A box that leaves only slivers of the screen behind it takes the whole width.
    let (width, height) = (if body.width < width + 8 { body.width } else { width }, height.min(body.height));
    Rect::new(body.x + (body.width - width) / 2, body.y + (body.height - height) / 2, width, height)
}

/// The box of a dialog that has much to show.
pub fn large_box(body: Rect) -> Rect {
    centred(body, 80, 26)
}

impl Canvas<'_> {
    /// Writes spans on the first row of `area`.
    pub fn spans(&mut self, area: Rect, spans: &[Span]) {
        let area = area.intersection(self.buffer.area);
        if area.is_empty() {
            return;
        }
        let mut x = area.x;
        for span in line::clip(spans, 0, area.width.into(), &self.style.string(&"…".into())) {
            let style = paint::style(Look::of(span.tone, self.color));
            x = self.buffer.set_stringn(x, area.y, &span.text, usize::from(area.right().saturating_sub(x)), style).0;
        }
    }

    /// Writes text on the first row of `area`.
    pub fn text(&mut self, area: Rect, text: &Text) {
        self.spans(area, &self.style.spans(text));
    }

    /// Writes text against the right end of the first row of `area`, and returns its width.
    pub fn text_right(&mut self, area: Rect, text: &Text) -> u16 {
        let spans = self.style.spans(text);
        let width = line::width(&spans).min(area.width.into()) as u16;
        self.spans(Rect { x: area.right() - width, width, ..area }, &spans);
        width
    }

    /// Writes one line per row.
    pub fn lines(&mut self, area: Rect, lines: &[Line]) {
        lines.iter().enumerate().for_each(|(row, line)| self.spans(rows(area, row, 1), line));
    }

    /// A paragraph broken to a width.
    pub fn wrapped(&self, text: &Text, width: u16) -> Vec<Line> {
        line::wrap(&self.style.spans(text), usize::from(width).max(1))
    }

    /// Empties `area`.
    pub fn clear(&mut self, area: Rect) {
        widgets::Clear.render(area.intersection(self.buffer.area), self.buffer);
    }

    /// Draws a frame around an emptied `area`, and returns its inside.
    pub fn frame(&mut self, area: Rect) -> Rect {
        self.clear(area);
        let set = if self.style.ascii { ASCII_BORDER } else { border::PLAIN };
        widgets::Block::bordered().border_set(set).render(area.intersection(self.buffer.area), self.buffer);
        inside(area)
    }

    /// Draws a titled frame; the title of the pane in focus is reversed.
    pub fn pane(&mut self, area: Rect, title: Text, focused: bool) -> Rect {
        let inner = self.frame(area);
        self.text(padded(area), &formula!(" {} ", title).toned(if focused { Tone::Cursor } else { Tone::Strong }));
        inner
    }

    /// Writes on the lower edge of the frame `area`.
    pub fn foot(&mut self, area: Rect, text: Text) {
        let edge = rows(area, usize::from(area.height).saturating_sub(1), 1);
        self.text(padded(edge), &formula!(" {} ", text));
    }

    /// Marks on the frame of `area` that there is more above or below.
    pub fn overflow(&mut self, area: Rect, above: bool, below: bool) {
        if area.height > 2 && area.width > 2 {
            let edge = Rect { x: area.right() - 1, width: 1, ..area };
            for (_, row, mark) in [(above, 1, "▲"), (below, area.height - 2, "▼")].into_iter().filter(|mark| mark.0)
            {
                self.text(rows(edge, row.into(), 1), &Text::from(mark).toned(Tone::Strong));
            }
        }
    }

    /// Draws a scrolled page inside the frame `area`; `faded` when it is out of date. Returns whether more lies below.
    pub fn page<'b>(
        &mut self,
        area: Rect,
        scroll: &Scroll,
        faded: bool,
        blocks: impl FnOnce() -> Vec<Block<'b>>,
    ) -> bool {
        let inner = padded(inside(area));
        let mut window = scroll.window(inner, self.style, blocks);
        window.lines.iter_mut().flatten().filter(|_| faded).for_each(|span| span.tone = Tone::Dim);
        self.lines(inner, &window.lines);
        self.overflow(area, window.above, window.below);
        window.below
    }

    /// Draws a text field, and the cursor if it has the keys. Returns whether text is out of sight.
    pub fn editor(&mut self, area: Rect, editor: &Editor, fault: Option<&Range<usize>>, focused: bool) -> bool {
        let sight = editor.sight(area.width.into(), area.height.into(), fault, self.style);
        self.lines(area, &sight.rows);
        if focused && !area.is_empty() {
            self.cursor = Some(Position::new(
                area.x + (sight.cursor.0 as u16).min(area.width - 1),
                area.y + sight.cursor.1 as u16,
            ));
        }
        sight.more
    }

    /// Draws a label and a text field after it, on one row.
    pub fn field(&mut self, area: Rect, label: Text, editor: &Editor, fault: Option<&Range<usize>>) {
        let label = self.style.spans(&crate::text::msg::labelled(label.toned(Tone::Strong), ""));
        let used = line::width(&label).min(area.width.into()) as u16;
        self.spans(area, &label);
        self.editor(Rect { x: area.x + used, width: area.width - used, ..rows(area, 0, 1) }, editor, fault, true);
    }
}
