//! Draws the pane of the methods and their options.

use std::ops::Range;

use ratatui::layout::Rect;

use super::input_pane::is_faulty;
use super::layout::Places;
use super::state::{Bench, Pane};
use crate::problem::keys::Holds;
use crate::problem::methods;
use crate::render::line;
use crate::text::{Text, Tone, formula, msg};
use crate::tui::widgets::canvas::{Canvas, rows};
use crate::tui::widgets::list::around;

pub fn methods_in_sight(bench: &Bench, places: &Places) -> (usize, Range<usize>) {
    let current = methods::ALL.iter().position(|method| *method == bench.problem.method).unwrap_or(0);
    (current, around(current, methods::ALL.len(), places.methods.height.into()))
}

/// The options in sight: around the cursor, or, at rest, those that are set before the others.
pub fn options_in_sight(bench: &Bench, places: &Places) -> Vec<usize> {
    let (options, height) = (bench.problem.method.options, usize::from(places.options.height));
    if bench.pane == Pane::Options {
        return around(bench.option, options.len(), height).collect();
    }
    let mut shown: Vec<usize> = (0..options.len()).collect();
    shown.sort_by_key(|&index| !bench.problem.has(options[index]));
    shown.truncate(height);
    shown.sort_unstable();
    shown
}

/// Draws the pane.
pub fn draw(canvas: &mut Canvas, bench: &Bench, places: &Places) {
    canvas.pane(
        places.algorithm,
        formula!("2 {}", msg::pane_algorithm()),
        matches!(bench.pane, Pane::Methods | Pane::Options),
    );
    let (current, shown) = methods_in_sight(bench, places);
    for (row, index) in shown.clone().enumerate() {
        let title = (methods::ALL[index].title)();
        let entry = if index == current {
            formula!("> {}", title).toned(if bench.pane == Pane::Methods { Tone::Cursor } else { Tone::Lit })
        } else {
            formula!("  {}", title)
        };
        canvas.text(rows(places.methods, row, 1), &entry);
    }
    let options = bench.problem.method.options;
    let in_sight = options_in_sight(bench, places);
    canvas.overflow(
        places.algorithm,
        shown.start > 0,
        shown.end < methods::ALL.len() || in_sight.last().is_some_and(|last| last + 1 < options.len()),
    );
    for (row, index) in in_sight.into_iter().enumerate() {
        let key = options[index];
        let value = match (key.holds, if bench.problem.has(key) { bench.problem.typed(key) } else { key.default }) {
            (Holds::Flag, _) => Text::yes_no(bench.problem.normalizes().unwrap_or(false)),
            (_, "") => "–".into(),
            (_, text) => Text::excerpt(&text.chars().take(60).collect::<String>().replace('\n', " "), 40),
        };
        let tone = if bench.pane == Pane::Options && index == bench.option {
            Tone::Cursor
        } else if is_faulty(bench, key) {
            Tone::Bad
        } else {
            Tone::Dim
        };
        let mut entry = canvas.style.spans(&(key.label)().toned(tone));
        line::pad(&mut entry, 10);
        entry.extend(canvas.style.spans(&formula!(" {}", value)));
        canvas.spans(
            Rect {
                x: places.options.x + 1,
                width: places.options.width.saturating_sub(1),
                ..rows(places.options, row, 1)
            },
            &entry,
        );
    }
}

