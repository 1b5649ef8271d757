//! The window of a pane onto its page.

use std::cell::{Cell, RefCell};

use ratatui::layout::Rect;

use crate::render::line::{self, Line};
use crate::render::text_page::{Room, TextPage};
use crate::text::{Style, glyphs};
use crate::view::Block;

/// The lines in sight, and whether there are more above and below.
#[derive(Clone, Default)]
pub struct Window {
    /// The lines, clipped.
    pub lines: Vec<Line>,
    /// Whether lines are hidden above.
    pub above: bool,
    /// Whether lines are hidden below.
    pub below: bool,
}

/// What a window was drawn for, apart from its content.
#[derive(PartialEq)]
struct Framing {
    area: Rect,
    style: Style,
    top: usize,
    left: usize,
}

/// How far a pane is scrolled. Only drawing knows the size of the page, so drawing settles the
/// offsets; that is why they are cells.
#[derive(Default)]
pub struct Scroll {
    top: Cell<usize>,
    left: Cell<usize>,
    follow: Cell<bool>,
    kept: RefCell<Option<(Framing, Window)>>,
}

/// The page for a pane of this size.
pub fn page(blocks: Vec<Block<'_>>, area: Rect, style: Style) -> TextPage<'_> {
    let columns = usize::from(area.width).max(1);
    TextPage::new(blocks, style, Room { text: columns, picture: columns, chart: area.height.into() })
}

impl Scroll {
    /// Moves by some columns and lines.
    pub fn shift(&self, columns: isize, lines: isize) {
        self.left.set(self.left.get().saturating_add_signed(columns));
        self.top.set(self.top.get().saturating_add_signed(lines));
        self.follow.set(false);
    }

    /// The first line in sight.
    pub fn top(&self) -> usize {
        self.top.get()
    }

    /// Says that the content changed.
    pub fn refresh(&self) {
        self.kept.take();
    }

    /// Says that the content changed, and brings its lit line into sight.
    pub fn follow_lit_line(&self) {
        self.follow.set(true);
        self.refresh();
    }

    /// What is in sight. The blocks are asked for only when something changed.
    pub fn window<'a>(&self, area: Rect, style: Style, blocks: impl FnOnce() -> Vec<Block<'a>>) -> Window {
        if let Some((framing, window)) = &*self.kept.borrow()
            && *framing == self.framing(area, style)
        {
            return window.clone();
        }
        let window = self.settle_on(&page(blocks(), area, style), area, style);
        self.kept.replace(Some((self.framing(area, style), window.clone())));
        window
    }

    fn framing(&self, area: Rect, style: Style) -> Framing {
        Framing { area, style, top: self.top.get(), left: self.left.get() }
    }

    /// Brings the offsets within a page, and gives what they show of it.
    fn settle_on(&self, page: &TextPage, area: Rect, style: Style) -> Window {
        let (columns, height) = (usize::from(area.width), usize::from(area.height));
        let mut top = self.top.get();
        if let Some(lit) = page.lit_line()
            && self.follow.take()
        {
            top = top.min(lit.saturating_sub(page.pinned_height())).max((lit + 1).saturating_sub(height));
        }
        top = top.min(page.height().saturating_sub(height));
        let lines = page.lines_under_head(top..top + height);
        let widest = lines.iter().map(|line| line::width(line)).max().unwrap_or(0);
        let left = self.left.get().min(widest.saturating_sub(columns));
        self.top.set(top);
        self.left.set(left);
        let mark = if style.ascii { glyphs::to_ascii("…") } else { "…".into() };
        Window {
            lines: lines.iter().map(|line| line::clip(line, left, columns, &mark)).collect(),
            above: top > 0,
            below: top + height < page.height(),
        }
    }
}
