//! Where the parts of the library go.

use std::ops::Range;

use ratatui::layout::{Position, Rect};

use super::state::{Library, LibraryRow};
use crate::render::line::{self, Line};
use crate::text::{Style, Tone, formula};
use crate::tui::widgets::canvas::{inside, padded, rows};
use crate::tui::widgets::list::around;

/// From this width, the preview stands beside the list.
const WIDE: u16 = 110;
/// The width of the list then.
const LIST_WIDTH: u16 = 64;
/// Below this height, the list takes all the room.
const LOWEST_WITH_PREVIEW: u16 = 16;

/// The parts of the screen.
pub struct Layout {
    /// The row of the filter.
    pub filter: Rect,
    /// The frame of the list.
    pub frame: Rect,
    /// The names of the chapters.
    pub tabs: Rect,
    /// The rows of the list.
    pub list: Rect,
    /// The frame of the preview.
    pub preview: Rect,
}

/// The name of a group above the list.
pub struct Tab {
    /// The place of its first item.
    pub first: usize,
    pub name: Line,
    /// The columns of that name.
    pub area: Rect,
}

impl Layout {
    /// Shares out the body of the screen.
    pub fn of(body: Rect) -> Layout {
        let panes = rows(body, 2, usize::MAX);
        let (frame, preview) = if body.width >= WIDE {
            let beside = Rect { x: panes.x + LIST_WIDTH, width: panes.width - LIST_WIDTH, ..panes };
            (Rect { width: LIST_WIDTH, ..panes }, beside)
        } else {
            let below = if body.height < LOWEST_WITH_PREVIEW { 0 } else { panes.height * 2 / 5 };
            let above = usize::from(panes.height - below);
            (rows(panes, 0, above), rows(panes, above, usize::MAX))
        };
        let (filter, tabs) = (padded(rows(body, 0, 1)), rows(body, 1, 1));
        Layout { filter, frame, tabs, list: padded(inside(frame)), preview }
    }

    /// The rows that are in sight, around that of the cursor.
    pub fn shown(&self, rows: &[LibraryRow], cursor: usize) -> Range<usize> {
        let at = rows.iter().position(|row| *row == LibraryRow::Item(cursor)).unwrap_or(0);
        around(at, rows.len(), self.list.height.into())
    }

    /// The names of the groups that fit on their row. That of the cursor always does.
    pub fn tabs(&self, library: &Library, style: Style) -> Vec<Tab> {
        let groups = library.groups();
        let current = groups.iter().rposition(|&(first, _)| first <= library.cursor).unwrap_or(0);
        let named = groups.iter().enumerate().map(|(rank, (_, group))| {
            style.spans(&formula!(" {} ", group.name()).toned(if rank == current { Tone::Cursor } else { Tone::Plain }))
        });
        let names: Vec<Line> = named.collect();
        let fits = |start: &usize| line::width(&names[*start..=current].concat()) <= self.tabs.width.into();
        let start = (0..current).find(fits).unwrap_or(current);
        let mut rest = self.tabs;
        let place = |(&(first, _), name): (&(usize, _), Line)| {
            let area = Rect { width: line::width(&name).min(rest.width.into()) as u16, ..rest };
            rest = Rect { x: area.right(), width: rest.width - area.width, ..rest };
            Tab { first, name, area }
        };
        groups.iter().zip(names).skip(start).map(place).collect()
    }

    /// The item on the row under the mouse.
    pub fn item_at(&self, at: Position, library: &Library) -> Option<usize> {
        let rows = library.rows();
        let offset = self.list.contains(at).then(|| usize::from(at.y - self.list.y))?;
        match rows[self.shown(&rows, library.cursor).nth(offset)?] {
            LibraryRow::Item(item) => Some(item),
            LibraryRow::Heading(_) => None,
        }
    }
}
