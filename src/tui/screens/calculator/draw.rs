//! Draws the calculator at the foot of the screen, so that the question and its data stay in sight.

use ratatui::layout::Rect;

use super::state::Calculator;
use crate::render::line::Line;
use crate::text::{Text, Tone, msg};
use crate::tui::widgets::canvas::{Canvas, inside, padded, rows};

/// The two edges of the frame, and the row of the field.
const FIXED_ROWS: usize = 3;
/// Rows for the reason why a formula is refused, at most.
const TALLEST_FAULT: usize = 3;

/// The last rows of the tape, up to the line that was brought back.
fn history(canvas: &Canvas, calculator: &Calculator, width: u16, most: usize) -> Vec<Line> {
    let tape = calculator.tape.borrow();
    let end = calculator.recalled.map_or(tape.lines.len(), |place| place + 1);
    let recent = &tape.lines[end.saturating_sub(most)..end];
    let mut lines: Vec<Line> = recent.iter().flat_map(|line| canvas.wrapped(&line.shown, width)).collect();
    lines.split_off(lines.len().saturating_sub(most))
}

/// What stands under the field: a fault or, before the first result, what can be typed.
fn remark(calculator: &Calculator) -> Option<Text> {
    let examples = || calculator.tape.borrow().lines.is_empty().then(|| msg::calculator_examples().toned(Tone::Dim));
    calculator.fault.as_ref().map(|fault| fault.message.clone().toned(Tone::Bad)).or_else(examples)
}

/// Draws the box.
pub fn draw(canvas: &mut Canvas, body: Rect, calculator: &Calculator) {
    let width = padded(inside(body)).width;
    let history = history(canvas, calculator, width, usize::from(body.height / 5).max(1));
    let mut remark = remark(calculator).map(|remark| canvas.wrapped(&remark, width)).unwrap_or_default();
    remark.truncate(TALLEST_FAULT);
    let height = FIXED_ROWS + history.len() + remark.len();
    let frame = rows(body, usize::from(body.height).saturating_sub(height), height);
    let inner = padded(canvas.focused_pane(frame, msg::pane_calculator()));
    canvas.lines(inner, &history);
    let fault = calculator.fault.as_ref().and_then(|fault| fault.span.as_ref());
    canvas.field(rows(inner, history.len(), 1), msg::calculator_field(), &calculator.editor, fault);
    canvas.lines(rows(inner, history.len() + 1, remark.len()), &remark);
    let names = if calculator.given.is_some() { msg::calculator_knows_values() } else { msg::calculator_knows_last() };
    canvas.foot(frame, names.toned(Tone::Dim));
}
