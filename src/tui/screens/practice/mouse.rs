//! What the mouse does in practice.

use ratatui::layout::Position;

use super::layout::{self, Places};
use super::state::{Focus, Practice};
use super::{content, draw, grid_view};
use crate::tui::message::Context;
use crate::tui::screen::Wheel;
use crate::tui::widgets::canvas::inside;
use crate::tui::widgets::list::item_at;

fn places(practice: &Practice, context: &Context) -> Places {
    let style = context.style.for_problem(&practice.question().problem);
    layout::places(context.body, practice, &content::columns(practice), style)
}

/// A click goes to a question by its dot or its line, or to a cell.
pub fn click(practice: &mut Practice, at: Position, context: &mut Context) {
    let places = places(practice, context);
    let dotted = places.title.contains(at).then(|| draw::dot_at(at.x, places.title, practice)).flatten();
    let listed = item_at(at, inside(places.list), practice.current, practice.attempts.len());
    if let Some(question) = dotted.or(listed) {
        practice.go_to(question);
        practice.focus = Focus::Answer;
    } else if places.answer.contains(at) {
        let row = practice.attempt().field.grid.as_ref().and_then(|grid| grid_view::cell_at(at, places.answer, grid));
        practice.focus = Focus::Answer;
        practice.edit(context.work, |field| match row {
            Some(row) => field.go_to(row),
            None => field.selected = false,
        });
    }
}

/// The wheel moves what it is over.
pub fn wheel(practice: &mut Practice, Wheel { at, columns, lines }: Wheel, context: &mut Context) {
    let places = places(practice, context);
    let row = practice.attempt().field.grid.as_ref().map(|grid| grid.row);
    if places.list.contains(at) {
        practice.go_to(practice.current.saturating_add_signed(lines.signum()));
    } else if let Some(row) = row.filter(|_| places.answer.contains(at)) {
        practice.edit(context.work, |field| field.go_to(row.saturating_add_signed(lines.signum())));
    } else if places.tree.contains(at) {
        practice.scrolls.tree.shift(columns, lines);
    } else if places.question.contains(at) {
        practice.scrolls.question.shift(columns, lines);
    } else {
        practice.scrolls.remarks.shift(columns, lines);
    }
}
