//! What the mouse does on the bench.

use ratatui::layout::{Position, Rect};

use super::algorithm_pane::{methods_in_sight, options_in_sight};
use super::keys::Action;
use super::layout::Places;
use super::result_panes::tabs;
use super::state::{Bench, Pane};
use crate::problem::methods;
use crate::problem::view::Block;
use crate::text::Style;
use crate::tui::screen::Wheel;
use crate::tui::widgets::canvas::{inside, padded};
use crate::tui::widgets::scroll;

/// Applies a click.
pub fn click(bench: &mut Bench, at: Position, body: Rect, style: Style) {
    let places = Places::of(body, bench);
    let row = |area: Rect| usize::from(at.y - area.y);
    if places.inputs.contains(at) {
        bench.enter(Pane::Input(places.editors.iter().rposition(|editor| editor.y <= at.y + 1).unwrap_or(0)));
    } else if places.methods.contains(at) {
        bench.choose(methods::ALL[methods_in_sight(bench, &places).1.start + row(places.methods)]);
        bench.enter(Pane::Methods);
    } else if let Some(&option) = places
        .options
        .contains(at)
        .then(|| options_in_sight(bench, &places))
        .and_then(|shown| shown.get(row(places.options)).copied())
        .as_ref()
    {
        bench.enter(Pane::Options);
        bench.option = option;
        bench.act(Action::Enter);
    } else if let Some((frame, shown, views)) = places.views.iter().find(|(frame, ..)| frame.contains(at)) {
        let tab = tabs(bench, style, *frame, *shown, views).into_iter().find(|(area, ..)| area.contains(at));
        bench.view = tab.map_or(*shown, |(_, view, _)| view);
        bench.enter(Pane::Results);
        let inner = padded(inside(*frame));
        if let Some(solution) = bench.shown().cloned().filter(|_| inner.contains(at)) {
            let blocks: Vec<Block> = solution.blocks(*shown, bench.focus());
            let item = scroll::page(blocks, inner, style).item_on(bench.scrolls[*shown].top() + row(inner));
            item.filter(|&item| item < solution.working.items()).into_iter().for_each(|item| bench.select(item));
        }
    }
}

/// Applies a turn of the wheel.
pub fn wheel(bench: &mut Bench, Wheel { at, columns, lines }: Wheel, body: Rect) {
    let places = Places::of(body, bench);
    if let Some((_, shown, _)) = places.views.iter().find(|(frame, ..)| frame.contains(at)) {
        bench.scrolls[*shown].shift(columns, lines);
    } else if places.algorithm.contains(at) {
        bench.enter(if places.options.contains(at) { Pane::Options } else { Pane::Methods });
        bench.act(Action::Row(lines.signum()));
    } else if let Some(index) = places.editors.iter().position(|editor| editor.contains(at)) {
        let key = if lines < 0 { crossterm::event::KeyCode::Up } else { crossterm::event::KeyCode::Down };
        (0..lines.abs()).for_each(|_| _ = bench.editors[index].press(key.into()));
    }
}
