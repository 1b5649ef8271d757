//! Draws the library.

use ratatui::layout::Rect;

use super::state::Library;
use crate::problem::view::Block;
use crate::render::{line, problem_blocks};
use crate::store::identity::DRAFTS;
use crate::text::{Text, Tone, formula, msg};
use crate::tui::widgets::canvas::{Canvas, inside, large_box, padded, rows};
use crate::tui::widgets::list::around;

/// Rows of the library that describe the exercise under the cursor.
const PREVIEW_ROWS: usize = 5;

/// The rows of the list of exercises.
pub fn listing(body: Rect) -> Rect {
    let inner = padded(inside(large_box(body)));
    rows(inner, 2, usize::from(inner.height).saturating_sub(PREVIEW_ROWS + 3).max(1))
}

/// Draws it over the screen.
pub fn draw(canvas: &mut Canvas, body: Rect, library: &Library) {
    let (frame, list) = (large_box(body), listing(body));
    let inner = padded(canvas.pane(frame, msg::pane_library(), true));
    canvas.field(inner, msg::filter(), &library.filter, None);
    let matches = library.matches();
    let shown = around(library.cursor, matches.len(), list.height.into());
    canvas.overflow(frame, shown.start > 0, shown.end < matches.len());
    for (row, index) in shown.enumerate() {
        let (entry, current) = (matches[index], index == library.cursor);
        // The title of a draft says all that its id does, and needs the room.
        let is_draft = entry.id.starts_with(DRAFTS) && entry.exercise.is_ok();
        let (name, columns) = if is_draft { (msg::own_problem(), 17) } else { (Text::from(&entry.id), 28) };
        let mut cells = canvas.style.spans(&formula!("{} {}", if current { ">" } else { " " }, name));
        line::pad(&mut cells, columns);
        cells.extend(entry.summary.iter().flat_map(|summary| canvas.style.spans(&formula!(" {}", summary.clone()))));
        line::pad(&mut cells, columns + 7);
        cells.extend(canvas.style.spans(&formula!(" {}", entry.title.clone())));
        cells.iter_mut().filter(|_| current).for_each(|span| span.tone = Tone::Cursor);
        canvas.spans(rows(list, row, 1), &cells);
    }
    let preview = match matches.get(library.cursor).map(|entry| &entry.exercise) {
        Some(Ok(exercise)) => {
            let data = problem_blocks(&exercise.problem, 200).into_iter().filter_map(Block::into_line);
            exercise.statement.as_ref().map_or_else(|| Text::list(data, formula!("\n")), Text::from)
        }
        Some(Err(fault)) => fault.clone(),
        None if library.path().is_some() => msg::open_path(),
        None => msg::no_match(),
    };
    let mut lines = canvas.wrapped(&preview.toned(Tone::Dim), inner.width);
    if lines.len() > PREVIEW_ROWS {
        let rest = lines.split_off(PREVIEW_ROWS);
        lines[PREVIEW_ROWS - 1].extend([crate::text::Span::new(" ", Tone::Dim)].into_iter().chain(rest.concat()));
    }
    canvas.lines(rows(inner, usize::from(list.height) + 3, PREVIEW_ROWS), &lines);
}
