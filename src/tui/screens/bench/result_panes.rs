//! Draws the panes of the solution.

use ratatui::layout::Rect;

use super::layout::Places;
use super::state::{Bench, Pane};
use crate::render::line;
use crate::text::{Style, Text, Tone, formula, msg};
use crate::tui::widgets::canvas::{Canvas, padded, rows};

/// The number of the first result pane.
const FIRST_VIEW: usize = 3;

/// The tabs on top of a frame, each with its view. Tabs at rest are shortened until all fit.
pub fn tabs(bench: &Bench, style: Style, frame: Rect, shown: usize, views: &[usize]) -> Vec<(Rect, usize, String)> {
    let titles = bench.shown().map_or_else(|| vec![msg::view_results()], |solution| solution.working.titles());
    let mark = style.string(&"…".into());
    let labels = |most: usize| {
        let label = |&view: &usize| {
            let title = style.spans(&formula!("{} {}", view + FIRST_VIEW, titles[view].clone()));
            let kept = if view == shown { title } else { line::clip(&title, 0, most, &mark) };
            format!(" {} ", crate::text::plain(&kept))
        };
        views.iter().map(label).collect::<Vec<_>>()
    };
    let width = |label: &String| unicode_width::UnicodeWidthStr::width(label.as_str()) as u16;
    let fits = |labels: &Vec<String>| labels.iter().map(width).sum::<u16>() + 2 <= frame.width;
    let labels = (5..30).rev().map(labels).find(fits).unwrap_or_else(|| labels(1));
    let mut x = frame.x + 1;
    let place = |(label, &view): (String, &usize)| {
        let area = Rect::new(x, frame.y, width(&label), 1).intersection(padded(frame));
        x += width(&label);
        (area, view, label)
    };
    labels.into_iter().zip(views).map(place).collect()
}

/// Draws the panes.
pub fn draw(canvas: &mut Canvas, bench: &Bench, places: &Places) {
    for (frame, shown, views) in &places.views {
        let inner = canvas.frame(*frame);
        for (area, view, label) in tabs(bench, canvas.style, *frame, *shown, views) {
            let focused = bench.pane == Pane::Results && (view == bench.view || bench.views() == 1);
            canvas.text(
                area,
                &Text::from(label).toned(if view != *shown {
                    Tone::Dim
                } else if focused {
                    Tone::Cursor
                } else {
                    Tone::Strong
                }),
            );
        }
        match bench.shown() {
            Some(solution) => {
                _ = canvas.page(*frame, &bench.scrolls[*shown], bench.error.is_some(), || {
                    solution.blocks(*shown, bench.focus())
                })
            }
            None => {
                let text = if bench.hidden { msg::solution_hidden() } else { (bench.problem.method.about)() };
                let lines = canvas.wrapped(&text, padded(inner).width);
                canvas.lines(rows(padded(inner), 1, usize::MAX), &lines);
            }
        }
    }
}

