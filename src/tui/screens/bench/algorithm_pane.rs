//! Draws the pane of the methods and their options.

use std::ops::Range;

use ratatui::layout::Rect;

use super::input_pane::is_faulty;
use super::layout::Places;
use super::picker::{Listing, MethodRow};
use super::state::{Bench, Pane};
use crate::document::data;
use crate::problem::keys::Key;
use crate::render::line;
use crate::text::{Text, Tone, formula, msg};
use crate::tui::widgets::canvas::{Canvas, padded, rows};
use crate::tui::widgets::list::around;

/// The columns before the title of a method.
const CURSOR_WIDTH: usize = 2;
/// A word abbreviated to fewer letters would be a riddle.
const SHORTEST_STEM: usize = 6;

/// The rows of the list that are in sight.
pub fn methods_in_sight(listing: &Listing, places: &Places) -> Range<usize> {
    around(listing.cursor, listing.rows.len(), places.methods.height.into())
}

/// The options in sight: around the cursor, or, at rest, those that are set before the others.
pub fn options_in_sight(bench: &Bench, places: &Places) -> Vec<usize> {
    let (options, height) = (bench.options(), usize::from(places.options.height));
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
    let focused = matches!(bench.pane, Pane::Methods | Pane::Options);
    canvas.focusable_pane(places.algorithm, formula!("2 {}", msg::pane_algorithm()), focused);
    let listing = bench.listing();
    let shown = methods_in_sight(&listing, places);
    for (row, index) in shown.clone().enumerate() {
        let cursor = if bench.pane == Pane::Methods { Tone::Cursor } else { Tone::Lit };
        let area = padded(rows(places.methods, row, 1));
        method_row(canvas, area, listing.rows[index], (index == listing.cursor).then_some(cursor));
    }
    if let Some(filter) = &bench.filter {
        let field = padded(places.filter);
        canvas.text(field, &Text::from("/").toned(Tone::Strong));
        let typed = Rect { x: field.x + 2, width: field.width.saturating_sub(2), ..field };
        canvas.editor(typed, &filter.editor, None);
    }
    if listing.rows.is_empty() {
        canvas.text(padded(places.methods), &msg::no_such_method().toned(Tone::Warn));
    }
    let (options, in_sight) = (bench.options(), options_in_sight(bench, places));
    let more_options = bench.pane == Pane::Options && in_sight.last().is_some_and(|last| last + 1 < options.len());
    canvas.overflow(places.algorithm, shown.start > 0, shown.end < listing.rows.len() || more_options);
    for (row, index) in in_sight.into_iter().enumerate() {
        let is_cursor = bench.pane == Pane::Options && index == bench.option;
        let tone = match () {
            _ if is_cursor => Tone::Cursor,
            _ if is_faulty(bench, options[index]) => Tone::Bad,
            _ => Tone::Dim,
        };
        option_row(canvas, padded(rows(places.options, row, 1)), bench, options[index], tone);
    }
}

fn method_row(canvas: &mut Canvas, area: Rect, row: MethodRow, cursor: Option<Tone>) {
    match (row, cursor) {
        (MethodRow::Open(family), _) => canvas.text(area, &family.title().toned(Tone::Strong)),
        (MethodRow::Folded(family), _) => {
            canvas.text(area, &family.title());
            canvas.text_right(area, &Text::from(if canvas.style.ascii { "+" } else { "▸" }).toned(Tone::Dim));
        }
        (MethodRow::Method(method), _) => {
            let room = usize::from(area.width).saturating_sub(CURSOR_WIDTH);
            let title = abridged(canvas.style.string(&(method.title)()), room);
            let line = match cursor {
                Some(tone) => formula!("> {}", title).toned(tone),
                None => formula!("  {}", title),
            };
            canvas.text(area, &line);
        }
    }
}

/// A title in `room` columns. A long first word is abbreviated after a consonant, so that the rest stays whole.
fn abridged(title: String, room: usize) -> String {
    let excess = title.chars().count().saturating_sub(room);
    let Some((first, rest)) = title.split_once(' ').filter(|_| excess > 0) else { return title };
    let kept: String = first.chars().take(first.chars().count().saturating_sub(excess + 1)).collect();
    let stem = kept.trim_end_matches(|letter| "aeiouyéè".contains(letter));
    if stem.chars().count() < SHORTEST_STEM { title } else { format!("{stem}. {rest}") }
}

/// The name of an option on the left, and its value on the right.
fn option_row(canvas: &mut Canvas, area: Rect, bench: &Bench, key: &'static Key, tone: Tone) {
    let label = canvas.style.spans(&(key.label)().toned(tone));
    let used = (line::width(&label) as u16 + 1).min(area.width);
    canvas.spans(area, &label);
    let rest = Rect { x: area.x + used, width: area.width - used, ..area };
    canvas.text_right(rest, &data::in_brief(&bench.problem, key));
}

#[cfg(test)]
mod tests {
    use super::abridged;

    #[test]
    fn a_long_title_keeps_its_last_word() {
        assert_eq!(abridged("Développement dyadique".into(), 20), "Développem. dyadique");
        assert_eq!(abridged("Développement dyadique".into(), 22), "Développement dyadique");
    }
}
