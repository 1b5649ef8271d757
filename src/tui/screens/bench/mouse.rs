//! What the mouse does on the bench.

use crossterm::event::KeyCode;
use ratatui::layout::{Position, Rect};

use super::algorithm_pane::{methods_in_sight, options_in_sight};
use super::keys::Action;
use super::layout::{Places, ResultPane};
use super::result_panes::tabs;
use super::state::{Bench, Pane};
use crate::problem::results::Results;
use crate::text::Style;
use crate::tui::screen::Wheel;
use crate::tui::widgets::canvas::{inside, padded};
use crate::tui::widgets::scroll;

/// Applies a click.
pub fn click(bench: &mut Bench, at: Position, body: Rect, style: Style) {
    let places = Places::of(body, bench, style);
    let row_in = |area: Rect| area.contains(at).then(|| usize::from(at.y - area.y));
    if places.inputs.contains(at) {
        bench.enter(Pane::Input(places.editors.iter().rposition(|editor| editor.y <= at.y + 1).unwrap_or(0)));
    } else if let Some(row) = row_in(places.methods) {
        let listing = bench.listing();
        if let Some(method) = methods_in_sight(&listing, &places).nth(row).and_then(|row| listing.rows[row].method()) {
            bench.choose(method);
        }
        bench.enter(Pane::Methods);
    } else if let Some(option) =
        row_in(places.options).and_then(|row| options_in_sight(bench, &places).get(row).copied())
    {
        // More options are listed once they have the focus.
        let clicked = bench.options()[option].name;
        bench.enter(Pane::Options);
        bench.option = bench.options().iter().position(|key| key.name == clicked).unwrap_or(0);
        bench.act(Action::Enter);
    } else if let Some(pane) = places.panes.iter().find(|pane| pane.frame.contains(at)) {
        bench.enter(Pane::Results);
        if !bench.shows_worked() {
            click_in_results(bench, at, pane, style);
        }
    }
}

fn click_in_results(bench: &mut Bench, at: Position, pane: &ResultPane, style: Style) {
    let tab = tabs(bench, style, pane).into_iter().find(|tab| tab.area.contains(at));
    bench.show_view(tab.map_or(pane.shown, |tab| tab.view));
    let inner = padded(inside(pane.frame));
    let Some(solution) = bench.shown().cloned().filter(|_| inner.contains(at)) else { return };
    let line = bench.scrolls[pane.shown].top() + usize::from(at.y - inner.y);
    let item = scroll::page(Results(&solution).blocks(pane.shown, bench.focus()), inner, style)
        .item_at(usize::from(at.x - inner.x), line);
    if let Some(item) = item.filter(|&item| item < solution.working.items()) {
        bench.select(item);
    }
}

/// Applies a turn of the wheel.
pub fn wheel(bench: &mut Bench, Wheel { at, columns, lines }: Wheel, body: Rect, style: Style) {
    let places = Places::of(body, bench, style);
    if let Some(pane) = places.panes.iter().find(|pane| pane.frame.contains(at)) {
        bench.scroll_of(pane.shown).shift(columns, lines);
    } else if places.algorithm.contains(at) {
        if bench.filter.is_none() {
            bench.enter(if places.options.contains(at) { Pane::Options } else { Pane::Methods });
        }
        bench.act(Action::MethodRow(lines.signum()));
    } else if let Some(index) = places.editors.iter().position(|editor| editor.contains(at)) {
        let key = if lines < 0 { KeyCode::Up } else { KeyCode::Down };
        (0..lines.abs()).for_each(|_| _ = bench.editors[index].press(key.into()));
    }
}
