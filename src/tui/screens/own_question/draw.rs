//! Draws the box in which a question is added.

use ratatui::layout::Rect;

use super::state::OwnQuestion;
use crate::render::line;
use crate::text::{Text, Tone, msg};
use crate::tui::widgets::canvas::{Canvas, centred, padded, rows};
use crate::tui::widgets::list::around;

/// Columns for the name of a value, with its pointer.
const NAME_COLUMNS: usize = 24;

/// Draws the box.
pub fn draw(canvas: &mut Canvas, body: Rect, dialog: &OwnQuestion) {
    let frame = centred(body, 80, 22);
    let inner = padded(canvas.focused_pane(frame, msg::pane_own_question()));
    canvas.field(inner, msg::own_question_field(), &dialog.editor, None);
    let remark = match &dialog.fault {
        Some(fault) => fault.clone().toned(Tone::Bad),
        None => msg::own_question_help().toned(Tone::Dim),
    };
    let remark = canvas.wrapped(&remark, inner.width);
    canvas.lines(rows(inner, 1, remark.len()), &remark);
    let (list, found) = (rows(inner, remark.len() + 2, usize::MAX), dialog.found());
    let shown = around(dialog.cursor, found.len(), list.height.into());
    canvas.overflow(frame, shown.start > 0, shown.end < found.len());
    for (row, index) in shown.enumerate() {
        let (pointer, tone) = if index == dialog.cursor { (">", Tone::Cursor) } else { (" ", Tone::Plain) };
        let mut cells = canvas.style.spans(&Text::from(format!("{pointer} {}", found[index].name)).toned(tone));
        line::pad(&mut cells, NAME_COLUMNS);
        cells.extend(canvas.style.spans(&Text::list([" ".into(), found[index].label.clone()], "")));
        canvas.spans(rows(list, row, 1), &cells);
    }
}
