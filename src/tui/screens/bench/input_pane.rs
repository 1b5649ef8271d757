//! Draws the pane in which the problem is typed.

use std::ops::Range;

use ratatui::layout::Rect;
use unicode_width::UnicodeWidthStr;

use super::bars::Bars;
use super::layout::Places;
use super::state::{Bench, Pane};
use crate::problem::keys::{Key, LET};
use crate::render::text_pictures::gauge;
use crate::text::{Span, Tone, formula, msg, plain};
use crate::tui::editor::Editor;
use crate::tui::widgets::canvas::{Canvas, rows};

/// Bars shorter than this would all look alike.
const SHORTEST_BARS: u16 = 4;

/// The characters to mend in the text of a key.
pub fn fault<'a>(bench: &'a Bench, key: &Key, typed: &str) -> Option<&'a Range<usize>> {
    // An editor shows a tidied copy of a valid source, whose offsets differ.
    bench
        .error
        .as_ref()
        .filter(|error| error.key == Some(key.name) && bench.problem.typed(key).len() == typed.len())?
        .span
        .as_ref()
}

/// Whether the fault of the problem lies in this key.
pub fn is_faulty(bench: &Bench, key: &Key) -> bool {
    bench.error.as_ref().is_some_and(|error| error.key == Some(key.name))
}

/// Draws the pane.
pub fn draw(canvas: &mut Canvas, bench: &Bench, places: &Places) {
    let keys = bench.problem.method.inputs;
    let title = if keys.len() == 1 { (keys[0].label)() } else { msg::pane_input() };
    canvas.focusable_pane(places.inputs, formula!("1 {}", title), matches!(bench.pane, Pane::Input(_)));
    for (index, ((key, editor), &area)) in keys.iter().zip(&bench.editors).zip(&places.editors).enumerate() {
        let focused = bench.pane == Pane::Input(index);
        if keys.len() > 1 && !area.is_empty() {
            let tone = if is_faulty(bench, key) {
                Tone::Bad
            } else if focused {
                Tone::Lit
            } else {
                Tone::Strong
            };
            canvas.text(Rect { y: area.y - 1, ..area }, &(key.label)().toned(tone));
        }
        // The formulas of an exercise are the way to its answers.
        if key.name == LET.name && bench.hidden && !focused && !bench.origin.questions.is_empty() {
            canvas.text(area, &msg::formulas_hidden().toned(Tone::Dim));
            continue;
        }
        let text = if bench.error.is_some() { editor.text() } else { String::new() };
        let fault = fault(bench, key, &text);
        let has_more =
            if focused { canvas.editor(area, editor, fault) } else { canvas.idle_editor(area, editor, fault) };
        if has_more {
            canvas.more_below(places.inputs);
        }
        if let Some(Some(bars)) = bench.bars.get(index) {
            draw_bars(canvas, area, editor, bars);
        }
        if !bench.problem.has(key) {
            canvas.buffer.set_style(area, ratatui::style::Modifier::DIM);
        }
    }
    let sum = match &bench.error {
        Some(error) => error.sum.clone().map(|sum| msg::sum_is(*sum).toned(Tone::Bad)),
        None => bench.solution.as_ref().and_then(|solution| solution.commentary.sum.clone()),
    };
    if let Some(sum) = sum {
        canvas.foot(places.inputs, sum);
    }
}

/// Draws the bars in the room that the longest line leaves.
fn draw_bars(canvas: &mut Canvas, area: Rect, editor: &Editor, bars: &Bars) {
    let sight = editor.visible_rows(area.width.into(), area.height.into(), None, canvas.style);
    let lines: Vec<String> = sight.rows.iter().map(|row| plain(row)).collect();
    let longest = lines.iter().chain(bars.keys()).map(|line| line.trim_end().width()).max().unwrap_or(0);
    let start = (longest + 2).min(area.width.into()) as u16;
    let room = Rect { x: area.x + start, width: area.width - start, ..area };
    for (row, line) in lines.iter().enumerate().filter(|_| room.width >= SHORTEST_BARS) {
        if let Some(share) = bars.get(line.trim()) {
            let bar = gauge(share, room.width.into(), canvas.style);
            canvas.spans(rows(room, row, 1), &[Span::new(bar, Tone::Word)]);
        }
    }
}
