//! Where everything goes. Drawing and the mouse both read it.

use std::ops::Range;

use ratatui::layout::{Constraint, Layout, Rect};

use super::state::{Bench, Pane};
use crate::render::line;
use crate::text::Style;
use crate::tui::widgets::canvas::{inside, padded, rows};
use crate::tui::widgets::tiling::{self, Tile};

/// The columns of the left side: enough for any method, and for an option beside its value.
const SIDE: u16 = 26;
/// Below this width, the worked measures take the place of the left side too.
const ROOMY: u16 = 110;
/// Rows kept for the message under the panes.
const MESSAGE_ROWS: u16 = 2;
/// The rows of a frame itself.
const BORDERS: usize = 2;
/// The rows that a pane of the left side keeps when the other needs them all.
const SQUEEZED: usize = 5;

/// A result pane.
pub struct ResultPane {
    pub frame: Rect,
    /// The view that it shows.
    pub shown: usize,
    /// The views that share it as tabs.
    pub views: Range<usize>,
}

/// The places on the workbench.
#[derive(Default)]
pub struct Places {
    /// The frame of the editors.
    pub inputs: Rect,
    /// The rows of each editor; with several, the label of each stands on the row above.
    pub editors: Vec<Rect>,
    /// The frame of the methods and options.
    pub algorithm: Rect,
    /// The row of the filter, while there is one.
    pub filter: Rect,
    /// The rows of the methods.
    pub methods: Rect,
    /// The rows of the options.
    pub options: Rect,
    /// What the result panes fill.
    pub results: Rect,
    /// The result panes.
    pub panes: Vec<ResultPane>,
    /// The rows of the conventions.
    pub convention: Rect,
    /// The rows of the message.
    pub message: Rect,
}

/// Whether some input takes more rows in a side of this `width` than it would across the whole area.
fn wraps(bench: &Bench, width: u16, area: Rect) -> bool {
    let (inside, whole) = (width.saturating_sub(4).into(), area.width.into());
    bench.editors.iter().any(|editor| editor.height(inside, 12) != editor.height(whole, 12))
}

/// The columns of the left side, which widens for long lines as far as a quarter of the screen.
fn side_width(area: Rect, bench: &Bench) -> u16 {
    if bench.zoomed || (bench.shows_worked() && area.width < ROOMY) {
        return 0;
    }
    let least = SIDE.max(area.width / 6).min(area.width / 2);
    let widest = least.max(area.width / 4);
    (least..widest).step_by(4).find(|&width| !wraps(bench, width, area)).unwrap_or(widest)
}

/// The conventions take a second row rather than be cut.
fn convention_rows(area: Rect, bench: &Bench, style: Style) -> u16 {
    let convention = bench.solution.as_ref().and_then(|solution| solution.commentary.convention());
    let width = convention.map_or(0, |text| line::width(&style.spans(&text)));
    if width > padded(area).width.into() { 2 } else { 1 }
}

impl Places {
    /// The places for a screen of this size.
    pub fn of(area: Rect, bench: &Bench, style: Style) -> Places {
        let heights = [
            Constraint::Fill(1),
            Constraint::Length(convention_rows(area, bench, style)),
            Constraint::Length(MESSAGE_ROWS),
        ];
        let [panes, convention, message] = Layout::vertical(heights).areas(area);
        let widths = [Constraint::Length(side_width(area, bench)), Constraint::Fill(1)];
        let [left, results] = Layout::horizontal(widths).areas(panes);
        let tiles = match bench.demands(style).filter(|_| !bench.zoomed) {
            Some(demands) => tiling::tile(results, &demands.views),
            None => vec![Tile { frame: results, views: 0..bench.views() }],
        };
        let pane = |Tile { frame, views }| {
            let shown = [bench.view, bench.last_view].into_iter().find(|view| views.contains(view));
            ResultPane { frame, shown: shown.unwrap_or(views.start), views }
        };
        let panes = tiles.into_iter().map(pane).collect();
        let mut places = Places { results, panes, convention, message, ..Places::default() };
        if !left.is_empty() {
            places.place_left(left, bench);
        }
        places
    }

    /// The pane that has the keys is served first.
    fn place_left(&mut self, left: Rect, bench: &Bench) {
        let (height, columns) = (usize::from(left.height), usize::from(left.width.saturating_sub(4)));
        let lines: Vec<usize> = bench.editors.iter().map(|editor| editor.height(columns, height)).collect();
        let labels = if lines.len() > 1 { lines.len() } else { 0 };
        let inputs = lines.iter().sum::<usize>() + labels + BORDERS;
        let (listed, options) = (bench.listing().rows.len(), bench.options().len());
        let algorithm = listed + 1 + options + BORDERS;
        let served_first = match bench.pane {
            Pane::Methods => listed + usize::from(bench.filter.is_some()) + BORDERS,
            Pane::Options => options + 2 + BORDERS,
            Pane::Input(_) => SQUEEZED,
            Pane::Results => (height / 3).max(SQUEEZED),
        };
        // A spare line shows that there is room for one more symbol.
        let spare = usize::from(matches!(bench.pane, Pane::Input(_)));
        let wished = (inputs + spare).max(height.saturating_sub(algorithm).min(height / 2));
        let upper = wished.min(height.saturating_sub(served_first).max(SQUEEZED));
        (self.inputs, self.algorithm) = (rows(left, 0, upper), rows(left, upper, usize::MAX));
        self.place_editors(lines);
        self.place_lists(bench, listed, options);
    }

    fn place_editors(&mut self, mut lines: Vec<usize>) {
        let (inner, label) = (padded(inside(self.inputs)), usize::from(lines.len() > 1));
        let room = usize::from(inner.height).saturating_sub(label * lines.len());
        while lines.iter().sum::<usize>() > room
            && let Some(tallest) = lines.iter_mut().filter(|rows| **rows > 1).max()
        {
            *tallest -= 1;
        }
        let mut top = 0;
        for (index, &count) in lines.iter().enumerate() {
            self.editors.push(rows(inner, top + label, if index + 1 == lines.len() { usize::MAX } else { count }));
            top += label + count;
        }
    }

    fn place_lists(&mut self, bench: &Bench, listed: usize, options: usize) {
        let inner = inside(self.algorithm);
        if bench.filter.is_some() {
            (self.filter, self.methods) = (rows(inner, 0, 1), rows(inner, 1, usize::MAX));
            return;
        }
        let height = usize::from(inner.height);
        let after_methods = height.saturating_sub(listed + 1);
        let shown = options.min(match bench.pane {
            Pane::Options => height.saturating_sub(2).max(1),
            Pane::Methods => after_methods,
            _ => after_methods.max(height / 4),
        });
        let gap = usize::from(height > 5 && shown > 0);
        let listed = height.saturating_sub(shown + gap).min(listed);
        (self.methods, self.options) = (rows(inner, 0, listed), rows(inner, listed + gap, shown));
    }
}
