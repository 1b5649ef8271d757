//! Draws the practice screen.

use std::ops::Range;

use ratatui::layout::Rect;

use super::grid_view::GridView;
use super::state::{Focus, Practice};
use super::working_view::WorkingView;
use super::{content, grid_view, layout};
use crate::check::blanks::Column;
use crate::render::line;
use crate::text::{Text, Tone, formula, msg};
use crate::tui::screen::Caption;
use crate::tui::widgets::canvas::{Canvas, inside, padded, rows};
use crate::tui::widgets::list::around;
use crate::view::Block;

/// Columns of one question in the row of dots, two digits apart.
const DOT_COLUMNS: u16 = 5;

/// Writes on the bottom edge of a frame, if there is room.
fn foot(canvas: &mut Canvas, frame: Rect, text: Text) {
    let edge = padded(rows(frame, usize::from(frame.height).saturating_sub(1), 1));
    let text = formula!(" {} ", text).toned(Tone::Dim);
    if line::width(&canvas.style.spans(&text)) <= edge.width.into() {
        canvas.text_right(edge, &text);
    }
}

/// The questions that have a dot on the row of the title, and where those dots are.
pub fn dots_in(title: Rect, practice: &Practice) -> (Range<usize>, Rect) {
    let shown = around(practice.current, practice.attempts.len(), (title.width * 3 / 5 / DOT_COLUMNS).into());
    let width = shown.len() as u16 * DOT_COLUMNS;
    (shown, Rect { x: title.right() - width, width, ..title })
}

/// The question whose dot is in a column of the screen.
pub fn dot_at(column: u16, title: Rect, practice: &Practice) -> Option<usize> {
    let (mut shown, dots) = dots_in(title, practice);
    shown.nth((column.checked_sub(dots.x)? / DOT_COLUMNS).into())
}

fn title(canvas: &mut Canvas, area: Rect, practice: &Practice) {
    let (shown, dots) = dots_in(area, practice);
    let number = practice.exercise.number.iter().map(Text::from);
    let heading = Text::list(number.chain([practice.exercise.heading()]), " · ");
    canvas.text(Rect { width: area.width - dots.width, ..area }, &heading.toned(Tone::Strong));
    for (place, index) in (0..).zip(shown) {
        let (attempt, number) = (&practice.attempts[index], Text::from(index + 1));
        let dot = match (index == practice.current, &attempt.mark) {
            (true, None) => formula!("{} {}", number.toned(Tone::Cursor), Text::from("●").toned(Tone::Lit)),
            (true, Some(_)) => formula!("{} {}", number.toned(Tone::Cursor), content::sign(attempt)),
            (false, _) => formula!("{} {}", number.toned(Tone::Dim), content::sign(attempt)),
        };
        canvas.text_right(Rect { x: dots.x + place * DOT_COLUMNS, width: DOT_COLUMNS, ..dots }, &dot);
    }
}

fn statement(canvas: &mut Canvas, area: Rect, practice: &Practice) {
    let Some(statement) = content::statement(practice).filter(|_| !area.is_empty()) else { return };
    let mut lines = canvas.wrapped(&statement, area.width);
    let last = usize::from(area.height) - 1;
    if lines.len() > last + 1 {
        let more = canvas.style.spans(&formula!(" {}", msg::whole_statement()).toned(Tone::Dim));
        let room = usize::from(area.width).saturating_sub(line::width(&more));
        let rest = [lines[last].clone(), canvas.style.spans(&" ".into()), lines[last + 1].clone()].concat();
        lines[last] = [line::clip(&rest, 0, room, &canvas.style.string(&"…".into())), more].concat();
    }
    canvas.lines(area, &lines);
}

fn question(canvas: &mut Canvas, frame: Rect, practice: &Practice, columns: &[Column]) {
    let inner = canvas.pane(frame, msg::question_position(practice.current + 1, practice.attempts.len()));
    let style = canvas.style;
    let blocks = || content::question(practice, columns, padded(inner).width, style);
    if canvas.page(frame, &practice.scrolls.question, blocks) {
        foot(canvas, frame, msg::more_below());
    }
}

fn answer(canvas: &mut Canvas, frame: Rect, practice: &Practice, columns: &[Column]) {
    let (field, focused) = (&practice.attempt().field, practice.focus == Focus::Answer);
    let checked = WorkingView::of(practice.attempt(), padded(inside(frame)).width, canvas.style);
    let title = if field.is_working() || checked.is_some() { msg::pane_own_working() } else { msg::pane_answer() };
    let inner = padded(canvas.focusable_pane(frame, title, focused));
    if let Some(view) = GridView::of(field, columns, canvas.style) {
        view.draw(canvas, frame, focused);
        return foot(canvas, frame, msg::grid_keys());
    }
    if checked.is_none() && field.is_working() {
        let (height, reached) = (usize::from(inner.height), field.editor.line() + 1);
        canvas.overflow(frame, reached > height, field.editor.lines().len() > reached.max(height));
    }
    match checked {
        Some(view) => view.draw(canvas, frame, focused),
        None if focused => grid_view::editor(canvas, inner, field),
        None => _ = canvas.idle_editor(inner, &field.editor, None),
    }
    if field.is_working() {
        foot(canvas, frame, msg::working_keys());
    } else if !practice.question().is_proof() {
        foot(canvas, frame, practice.marker.form(practice.current));
    }
}

fn tree(canvas: &mut Canvas, frame: Rect, practice: &Practice) {
    let attempt = practice.attempt();
    let Some(tree) = content::tree(attempt).filter(|_| !frame.is_empty()) else { return };
    canvas.pane(frame, msg::pane_own_tree());
    let row = attempt.field.grid.as_ref().map(|grid| grid.row).filter(|_| !attempt.is_correct());
    let lit = row.and_then(|row| tree.node_of(row));
    let blocks = || match tree.nodes.len() {
        0 | 1 => vec![Block::Line(msg::tree_grows().toned(Tone::Dim))],
        _ => vec![Block::Tree(tree, lit)],
    };
    canvas.page(frame, &practice.scrolls.tree, blocks);
}

fn remarks(canvas: &mut Canvas, frame: Rect, practice: &Practice) {
    let untitled = if practice.attempt().revealed { msg::pane_revealed } else { msg::pane_hints };
    canvas.pane(frame, content::verdict(practice).unwrap_or_else(untitled));
    if canvas.page(frame, &practice.scrolls.remarks, || content::remarks(practice)) {
        foot(canvas, frame, msg::more_below());
    }
}

/// Each question by its wording, since the name of its value could be its answer, and what was typed for it.
fn list(canvas: &mut Canvas, frame: Rect, practice: &Practice) {
    let (count, focused) = (practice.attempts.len(), practice.focus == Focus::Questions);
    let inner = padded(canvas.focusable_pane(frame, msg::pane_questions(), focused));
    let shown = around(practice.current, count, inner.height.into());
    canvas.overflow(frame, shown.start > 0, shown.end < count);
    let (most, digits) = (usize::from(inner.width / 3), count.to_string().len());
    for (row, index) in shown.enumerate() {
        let (attempt, area) = (&practice.attempts[index], rows(inner, row, 1));
        let used = canvas.text_right(area, &Text::excerpt(&attempt.field.summary(), most).toned(Tone::Word));
        let (pointer, tone) = match (index == practice.current, focused) {
            (true, true) => (">", Tone::Cursor),
            (true, false) => (">", Tone::Lit),
            (false, _) => (" ", Tone::Plain),
        };
        let wording = canvas.style.string(&practice.marker.questions[index].wording()).replace('\n', " ");
        let label = Text::from(format!("{:digits$} {wording}", index + 1)).toned(tone);
        let entry = Text::list([pointer.into(), content::sign(attempt), label], " ");
        canvas.text(Rect { width: area.width.saturating_sub(used + 2), ..area }, &entry);
    }
}

/// Draws the screen and returns its message.
pub fn draw(canvas: &mut Canvas, body: Rect, practice: &Practice) -> Caption {
    canvas.style = canvas.style.for_problem(&practice.question().problem);
    let columns = content::columns(practice);
    let places = layout::places(body, practice, &columns, canvas.style);
    title(canvas, places.title, practice);
    statement(canvas, places.statement, practice);
    question(canvas, places.question, practice, &columns);
    answer(canvas, places.answer, practice, &columns);
    tree(canvas, places.tree, practice);
    if !places.remarks.is_empty() {
        remarks(canvas, places.remarks, practice);
    }
    if !places.list.is_empty() {
        list(canvas, places.list, practice);
    }
    Caption { place: places.message, text: content::message(practice) }
}
