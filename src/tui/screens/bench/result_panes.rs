//! Draws the panes of the solution.

use ratatui::layout::Rect;
use unicode_width::UnicodeWidthStr;

use super::layout::{Places, ResultPane};
use super::state::{Bench, Pane};
use crate::problem::Solution;
use crate::problem::results::Results;
use crate::render::line;
use crate::text::{Style, Text, Tone, formula, msg, plain};
use crate::tui::widgets::canvas::{Canvas, padded, rows};

/// The number of the first result pane.
const FIRST_VIEW: usize = 3;
/// A name shortened to fewer columns says nothing; its number then stands alone.
const SHORTEST_TAB: usize = 6;

/// Names shortened to this are set one space apart instead of two.
const ROOMY_TAB: usize = 10;

/// The name of a view, on top of a frame.
pub struct Tab {
    /// Where it stands.
    pub area: Rect,
    pub view: usize,
    label: String,
}

/// The label of each tab of a pane, those at rest cut to `most` columns.
fn tab_labels(titles: &[Text], pane: &ResultPane, most: usize, style: Style) -> Vec<String> {
    let mark = style.string(&"…".into());
    let mut labels = Vec::new();
    for view in pane.views.clone() {
        let title = style.spans(&formula!("{} {}", view + FIRST_VIEW, titles[view].clone()));
        let kept = if view == pane.shown { title } else { line::clip(&title, 0, most, &mark) };
        let margin = if view == pane.views.start || most > ROOMY_TAB { " " } else { "" };
        labels.push(format!("{margin}{} ", plain(&kept)));
    }
    labels
}

/// The tabs of a pane. Those at rest are shortened until all fit.
pub fn tabs(bench: &Bench, style: Style, pane: &ResultPane) -> Vec<Tab> {
    let titles = bench.shown().map_or_else(|| vec![msg::view_results()], |solution| solution.working.titles());
    let width = |label: &String| label.width() as u16;
    let fits = |labels: &Vec<String>| labels.iter().map(width).sum::<u16>() + 2 <= pane.frame.width;
    let cut_to = |most| tab_labels(&titles, pane, most, style);
    let labels = (SHORTEST_TAB..30).rev().map(cut_to).find(fits).unwrap_or_else(|| cut_to(1));
    let mut tabs = Vec::new();
    let mut x = pane.frame.x + 1;
    for (label, view) in labels.into_iter().zip(pane.views.clone()) {
        let area = Rect::new(x, pane.frame.y, width(&label), 1).intersection(padded(pane.frame));
        x += width(&label);
        tabs.push(Tab { area, view, label });
    }
    tabs
}

/// Draws the panes, or the worked measures in their place.
pub fn draw(canvas: &mut Canvas, bench: &Bench, places: &Places) {
    let faded = bench.error.is_some();
    if let Some(solution) = bench.shown().filter(|_| bench.shows_worked()) {
        canvas.focusable_pane(places.results, msg::view_worked(), bench.pane == Pane::Results);
        canvas.fading_page(places.results, &bench.worked_scroll, faded, || bench.worked_out(solution));
        return;
    }
    for pane in &places.panes {
        let inner = padded(canvas.frame(pane.frame));
        for tab in tabs(bench, canvas.style, pane) {
            let focused = bench.pane == Pane::Results && (tab.view == bench.view || bench.views() == 1);
            let tone = match tab.view == pane.shown {
                true if focused => Tone::Cursor,
                true => Tone::Strong,
                false => Tone::Dim,
            };
            canvas.text(tab.area, &Text::from(tab.label).toned(tone));
        }
        if let Some(solution) = bench.shown() {
            let blocks = || Results(solution).blocks(pane.shown, bench.focus());
            let more_below = canvas.fading_page(pane.frame, &bench.scrolls[pane.shown], faded, blocks);
            if let Some(text) = foot(bench, solution, canvas.style, pane, more_below) {
                canvas.foot(pane.frame, text);
            }
        } else {
            let text = if bench.hidden { msg::solution_hidden() } else { (bench.problem.method.about)() };
            let lines = canvas.wrapped(&text, inner.width);
            canvas.lines(rows(inner, 1, usize::MAX), &lines);
        }
    }
}

/// What stands on the lower edge of the pane that holds the results: the way to their working or,
/// while they are out of sight, the main ones.
fn foot(bench: &Bench, solution: &Solution, style: Style, pane: &ResultPane, more_below: bool) -> Option<Text> {
    let view = bench.demands(style)?.results_view;
    if !pane.views.contains(&view) || bench.focus().step < solution.working.steps() {
        return None;
    }
    let last_line = bench.scrolls[view].top() + usize::from(pane.frame.height);
    // The frame, the head of the table, a blank line and three results.
    let is_pushed_out = more_below && solution.working.items() + 7 > last_line;
    if (pane.shown != view || is_pushed_out) && !solution.presentation.headline.is_empty() {
        let tone = if bench.error.is_some() { Tone::Dim } else { Tone::Strong };
        return Some(Text::list(solution.presentation.headline.iter().cloned(), "  ").toned(tone));
    }
    (bench.pane == Pane::Results).then(|| msg::open_worked().toned(Tone::Dim))
}
