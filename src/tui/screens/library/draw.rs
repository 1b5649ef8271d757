//! Draws the library: the filter, the chapters, the list and the preview.

use ratatui::layout::Rect;

use super::layout::Layout;
use super::preview;
use super::state::{Item, Library, LibraryRow};
use crate::render::line::{self, Line};
use crate::text::{Style, Text, Tone, formula, msg};
use crate::tui::widgets::canvas::{Canvas, rows};

/// Columns for the number of an exercise; a longer one pushes its title.
const NUMBER_WIDTH: usize = 5;
/// Characters of a search that are quoted back.
const QUOTED_LENGTH: usize = 40;

/// Draws it in the whole body.
pub fn draw(canvas: &mut Canvas, body: Rect, library: &Library) {
    let layout = Layout::of(body);
    draw_filter(canvas, layout.filter, library);
    for tab in layout.tabs(library, canvas.style) {
        canvas.spans(tab.area, &tab.name);
    }
    let Some(current) = library.current() else {
        let frame = layout.frame.union(layout.preview);
        let inner = canvas.pane(frame, msg::pane_library());
        let search = Text::excerpt(library.filter.text().trim(), QUOTED_LENGTH);
        let lines = canvas.wrapped(&msg::nothing_found(msg::quoted(search)), inner.width.saturating_sub(2));
        return canvas.lines(Rect { x: layout.list.x, width: inner.width.saturating_sub(2), ..inner }, &lines);
    };
    draw_list(canvas, &layout, library);
    preview::draw(canvas, layout.preview, current);
}

/// The field, which says what it takes while it is empty.
fn draw_filter(canvas: &mut Canvas, area: Rect, library: &Library) {
    canvas.field(area, msg::library_search(), &library.filter, None);
    if let Some(cursor) = canvas.cursor.filter(|_| library.filter.text().is_empty()) {
        let rest = Rect { x: cursor.x, width: area.right().saturating_sub(cursor.x), ..area };
        canvas.text(rest, &msg::library_search_examples().toned(Tone::Dim));
    }
}

fn draw_list(canvas: &mut Canvas, layout: &Layout, library: &Library) {
    canvas.pane(layout.frame, msg::pane_library());
    let all = library.rows();
    let shown = layout.shown(&all, library.cursor);
    canvas.overflow(layout.frame, shown.start > 0, shown.end < all.len());
    for (offset, row) in all[shown].iter().enumerate() {
        let line = match *row {
            LibraryRow::Heading(group) => canvas.style.spans(&group.title().toned(Tone::Strong)),
            LibraryRow::Item(place) => item_line(library, place, layout.list.width.into(), canvas.style),
        };
        canvas.spans(rows(layout.list, offset, 1), &line);
    }
}

/// The number and the title of an item, then its progress or its kind against the right edge.
fn item_line(library: &Library, place: usize, width: usize, style: Style) -> Line {
    let (number, title, remark) = match &library.found[place] {
        Item::Exercise(entry) => (entry.listed.number.as_ref(), entry.title.clone(), entry.summary.clone()),
        Item::Note(note) => (None, note.heading(), note.kind.label().toned(Tone::Dim)),
        Item::Path(path) => (None, path.display().to_string().into(), Text::EMPTY),
    };
    let is_current = place == library.cursor;
    let number = number.map_or(String::new(), |number| format!("{number:NUMBER_WIDTH$} "));
    let left = style.spans(&formula!("{} {}{}", if is_current { ">" } else { " " }, number, title));
    let right = style.spans(&formula!(" {}", remark));
    let room = width.saturating_sub(line::width(&right));
    let mut line = line::clip(&left, 0, room, &style.string(&"…".into()));
    line::pad(&mut line, room);
    line.extend(right);
    if is_current {
        for span in line.iter_mut() {
            span.tone = Tone::Cursor;
        }
    }
    line
}
