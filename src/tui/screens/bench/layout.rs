//! Where everything goes. Drawing and the mouse both read it.

use ratatui::layout::{Constraint, Layout, Rect};

use super::state::{Bench, Pane};
use crate::problem::methods;
use crate::tui::widgets::canvas::{inside, padded, rows};

/// From this size on, every pane shows at once.
const WIDE: (u16, u16) = (110, 28);
/// Rows kept for the message under the panes.
pub const MESSAGE_ROWS: usize = 2;

/// The places on the workbench.
#[derive(Default)]
pub struct Places {
    /// The frame of the editors.
    pub inputs: Rect,
    /// The rows of each editor; with several, the label of each stands on the row above.
    pub editors: Vec<Rect>,
    /// The frame of the methods and options.
    pub algorithm: Rect,
    /// The rows of the methods.
    pub methods: Rect,
    /// The rows of the options.
    pub options: Rect,
    /// The frame of each view in sight, with the views that share it as tabs.
    pub views: Vec<(Rect, usize, Vec<usize>)>,
    /// The row of the headline, when the views do not show it.
    pub headline: Rect,
    /// The row of the conventions.
    pub convention: Rect,
    /// The rows of the message.
    pub message: Rect,
}

/// Whether the screen has room for everything at once.
pub fn is_wide(area: Rect) -> bool {
    area.width >= WIDE.0 && area.height >= WIDE.1
}

fn halves(area: Rect) -> [Rect; 2] {
    Layout::horizontal([Constraint::Fill(1); 2]).areas(area)
}

fn stacked(area: Rect) -> [Rect; 2] {
    let upper = usize::from(area.height).div_ceil(2);
    [rows(area, 0, upper), rows(area, upper, usize::MAX)]
}

impl Places {
    /// The places for a screen of this size.
    pub fn of(area: Rect, bench: &Bench) -> Places {
        let all_at_once = is_wide(area) && !bench.zoomed;
        let heights = [
            Constraint::Fill(1),
            Constraint::Length((!is_wide(area)).into()),
            Constraint::Length(1),
            Constraint::Length(MESSAGE_ROWS as u16),
        ];
        let [panes, headline, convention, message] = Layout::vertical(heights).areas(area);
        let side = if bench.zoomed { 0 } else { 24.min(area.width / 2).max(area.width / 6) };
        let [left, right] = Layout::horizontal([Constraint::Length(side), Constraint::Fill(1)]).areas(panes);
        let (count, current) = (bench.views(), bench.view.min(bench.views() - 1));
        let frames = match count {
            _ if !all_at_once => vec![right],
            1 => vec![right],
            2 => halves(right).into(),
            3 => [&halves(right)[..1], &stacked(halves(right)[1])].concat(),
            _ => stacked(right).map(halves).concat(),
        };
        let last = frames.len() - 1;
        let view = |(slot, frame)| {
            if slot < last { (frame, slot, vec![slot]) } else { (frame, current.max(last), (last..count).collect()) }
        };
        let mut places = Places {
            views: frames.into_iter().enumerate().map(view).collect(),
            headline,
            convention,
            message,
            ..Places::default()
        };
        if !bench.zoomed {
            places.place_left(left, bench, all_at_once);
        }
        places
    }

    fn place_left(&mut self, left: Rect, bench: &Bench, all_at_once: bool) {
        let (height, columns) = (usize::from(left.height), usize::from(left.width.saturating_sub(4)));
        let labels = usize::from(bench.editors.len() > 1);
        let mut wanted: Vec<usize> = bench.editors.iter().map(|editor| editor.height(columns, height)).collect();
        let needed = wanted.iter().sum::<usize>() + labels * wanted.len() + 2;
        let upper = match bench.pane {
            _ if all_at_once => height.div_ceil(2).max(needed.min(height.saturating_sub(10))),
            Pane::Methods | Pane::Options => needed.min(height / 3),
            _ => needed.clamp(8, height.saturating_sub(5).max(8)),
        };
        (self.inputs, self.algorithm) = (rows(left, 0, upper), rows(left, upper, usize::MAX));
        let inner = padded(inside(self.inputs));
        let room = usize::from(inner.height).saturating_sub(labels * wanted.len());
        while wanted.iter().sum::<usize>() > room
            && let Some(tallest) = wanted.iter_mut().filter(|rows| **rows > 1).max()
        {
            *tallest -= 1;
        }
        let mut top = 0;
        for (index, &count) in wanted.iter().enumerate() {
            self.editors.push(rows(inner, top + labels, if index + 1 == wanted.len() { usize::MAX } else { count }));
            top += labels + count;
        }
        let inner = inside(self.algorithm);
        let (height, options) = (usize::from(inner.height), bench.problem.method.options.len());
        let shown = options.min(if bench.pane == Pane::Options { height.saturating_sub(2).max(1) } else { height / 3 });
        let gap = usize::from(height > 5 && shown > 0);
        let listed = height.saturating_sub(shown + gap).min(methods::ALL.len());
        (self.methods, self.options) = (rows(inner, 0, listed), rows(inner, listed + gap, shown));
    }
}
