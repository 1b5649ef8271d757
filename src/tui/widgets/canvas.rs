//! The few drawing operations that every screen uses. All of them clip to the buffer.

use std::ops::Range;

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Position, Rect};
use ratatui::symbols::border;
use ratatui::widgets::{self, Widget};

use super::scroll::{Scroll, Window};
use crate::render::ansi::Look;
use crate::render::line::{self, Line};
use crate::text::{Span, Style, Text, Tone, formula};
use crate::tui::editor::Editor;
use crate::tui::paint;
use crate::view::Block;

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
        for (row, line) in lines.iter().enumerate() {
            self.spans(rows(area, row, 1), line);
        }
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

    /// Draws a titled frame, and returns its inside.
    pub fn pane(&mut self, area: Rect, title: Text) -> Rect {
        self.titled_frame(area, title, Tone::Strong)
    }

    /// Draws the pane that has the keys, whose title is reversed.
    pub fn focused_pane(&mut self, area: Rect, title: Text) -> Rect {
        self.titled_frame(area, title, Tone::Cursor)
    }

    /// Draws a pane that may have the keys.
    pub fn focusable_pane(&mut self, area: Rect, title: Text, focused: bool) -> Rect {
        if focused { self.focused_pane(area, title) } else { self.pane(area, title) }
    }

    fn titled_frame(&mut self, area: Rect, title: Text, tone: Tone) -> Rect {
        let inner = self.frame(area);
        self.text(padded(area), &formula!(" {} ", title).toned(tone));
        inner
    }

    /// Writes on the lower edge of the frame `area`.
    pub fn foot(&mut self, area: Rect, text: Text) {
        let edge = rows(area, usize::from(area.height).saturating_sub(1), 1);
        self.text(padded(edge), &formula!(" {} ", text));
    }

    /// Marks on the frame of `area` that there is more above or below.
    pub fn overflow(&mut self, area: Rect, above: bool, below: bool) {
        if above {
            self.mark_edge(area, 1, "▲");
        }
        if below {
            self.more_below(area);
        }
    }

    /// Marks on the frame of `area` that there is more below.
    pub fn more_below(&mut self, area: Rect) {
        self.mark_edge(area, area.height.saturating_sub(2), "▼");
    }

    fn mark_edge(&mut self, area: Rect, row: u16, mark: &'static str) {
        if area.height > 2 && area.width > 2 {
            let edge = Rect { x: area.right() - 1, width: 1, ..area };
            self.text(rows(edge, row.into(), 1), &Text::from(mark).toned(Tone::Strong));
        }
    }

    /// Draws a scrolled page inside the frame `area`. Returns whether more lies below.
    pub fn page<'b>(&mut self, area: Rect, scroll: &Scroll, blocks: impl FnOnce() -> Vec<Block<'b>>) -> bool {
        self.window(area, &scroll.window(padded(inside(area)), self.style, blocks))
    }

    /// The same for a page that may be out of date, and is then `faded`.
    pub fn fading_page<'b>(
        &mut self,
        area: Rect,
        scroll: &Scroll,
        faded: bool,
        blocks: impl FnOnce() -> Vec<Block<'b>>,
    ) -> bool {
        let mut window = scroll.window(padded(inside(area)), self.style, blocks);
        if faded {
            for span in window.lines.iter_mut().flatten() {
                span.tone = Tone::Dim;
            }
        }
        self.window(area, &window)
    }

    fn window(&mut self, area: Rect, window: &Window) -> bool {
        self.lines(padded(inside(area)), &window.lines);
        self.overflow(area, window.above, window.below);
        window.below
    }

    /// Draws the text field that has the keys, with its cursor. Returns whether text is out of sight.
    pub fn editor(&mut self, area: Rect, editor: &Editor, fault: Option<&Range<usize>>) -> bool {
        let sight = editor.visible_rows(area.width.into(), area.height.into(), fault, self.style);
        self.lines(area, &sight.rows);
        if !area.is_empty() {
            let (column, row) = sight.cursor;
            self.cursor = Some(Position::new(area.x + (column as u16).min(area.width - 1), area.y + row as u16));
        }
        sight.more
    }

    /// Draws a text field that does not have the keys. Returns whether text is out of sight.
    pub fn idle_editor(&mut self, area: Rect, editor: &Editor, fault: Option<&Range<usize>>) -> bool {
        let sight = editor.visible_rows(area.width.into(), area.height.into(), fault, self.style);
        self.lines(area, &sight.rows);
        sight.more
    }

    /// Draws a label and a text field after it, on one row.
    pub fn field(&mut self, area: Rect, label: Text, editor: &Editor, fault: Option<&Range<usize>>) {
        let label = self.style.spans(&crate::text::msg::labelled(label.toned(Tone::Strong), ""));
        let used = line::width(&label).min(area.width.into()) as u16;
        self.spans(area, &label);
        self.editor(Rect { x: area.x + used, width: area.width - used, ..rows(area, 0, 1) }, editor, fault);
    }
}
