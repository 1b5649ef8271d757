//! Draws a note and the list of notes: side by side if there is room, or else the one in use.

use ratatui::layout::{Constraint, Layout, Rect};

use super::state::{Link, Notes};
use crate::document::note;
use crate::input::quoted;
use crate::render::line;
use crate::text::{Text, Tone, formula, msg};
use crate::tui::screen::Caption;
use crate::tui::widgets::canvas::{Canvas, inside, padded, rows};
use crate::tui::widgets::list::around;
use crate::tui::widgets::scroll::Scroll;
use crate::view::{BLANK, Block};

/// Columns of the list beside a note.
const LIST_WIDTH: u16 = 40;
/// A note takes the whole screen rather than be narrower than this.
const NARROWEST_NOTE: u16 = 70;
/// Longer lines are hard to read.
const WIDEST_NOTE: u16 = 100;
/// Columns of a title in a list that also gives references.
const TITLE_WIDTH: usize = 42;

/// The frames of the screen. One that has no room is empty.
pub struct Places {
    list: Rect,
    note: Rect,
    message: Rect,
}

impl Places {
    /// Shares out the body.
    pub fn new(body: Rect, notes: &Notes) -> Places {
        let [panes, message] = Layout::vertical([Constraint::Fill(1), Constraint::Length(1)]).areas(body);
        let list_width = match notes.search {
            _ if body.width >= LIST_WIDTH + NARROWEST_NOTE => LIST_WIDTH.max(body.width.saturating_sub(WIDEST_NOTE)),
            Some(_) => body.width,
            None => 0,
        };
        let [list, note] = Layout::horizontal([Constraint::Length(list_width), Constraint::Fill(1)]).areas(panes);
        Places { list, note, message }
    }

    /// The rows of the list, under the field of a search.
    pub fn titles(&self, notes: &Notes) -> Rect {
        rows(inside(self.list), if notes.search.is_some() { 2 } else { 0 }, usize::MAX)
    }
}

fn list(canvas: &mut Canvas, places: &Places, notes: &Notes) {
    let inner = padded(canvas.focusable_pane(places.list, msg::notes_title(), notes.search.is_some()));
    let (area, (listed, cursor)) = (places.titles(notes), notes.listed());
    if let Some(search) = &notes.search {
        canvas.field(inner, msg::search_notes(), &search.query, None);
        if listed.is_empty() {
            let lines = canvas.wrapped(&msg::no_note_matches(quoted(&search.query.text())), inner.width);
            canvas.lines(padded(area), &lines);
        }
    }
    let shown = around(cursor, listed.len(), area.height.into());
    canvas.overflow(places.list, shown.start > 0, shown.end < listed.len());
    for (row, index) in shown.enumerate() {
        let (note, is_current) = (listed[index], index == cursor);
        let mut cells = canvas.style.spans(&formula!("{} {}", if is_current { ">" } else { " " }, note.heading()));
        if is_current {
            let tone = if notes.search.is_some() { Tone::Cursor } else { Tone::Lit };
            for span in cells.iter_mut() {
                span.tone = tone;
            }
        }
        if let Some(references) = note.references.as_ref().filter(|_| usize::from(area.width) > TITLE_WIDTH + 20) {
            line::pad(&mut cells, TITLE_WIDTH);
            cells.extend(canvas.style.spans(&formula!(" {}", Text::from(references).toned(Tone::Dim))));
        }
        canvas.spans(rows(area, row, 1), &cells);
    }
}

/// The links of the note, each after the key that follows it.
fn links(notes: &Notes) -> Vec<Block<'static>> {
    let line = |(index, link): (usize, &Link)| {
        let (kind, title) = match link {
            Link::Note(note) => (note.kind.label(), note.heading()),
            Link::Exercise(exercise) => (msg::note_exercise(), exercise.heading()),
        };
        let key = Text::from(index + 1).toned(Tone::Strong);
        Block::Line(formula!("{}  {}", key, msg::labelled(kind.toned(Tone::Dim), title)))
    };
    let heading = [BLANK, Block::Line(msg::note_see_also().toned(Tone::Strong))];
    heading.into_iter().chain(notes.links.iter().enumerate().map(line)).collect()
}

/// Draws the note being read, or the one under the cursor of a search. Returns whether more lies below.
fn page(canvas: &mut Canvas, frame: Rect, notes: &Notes) -> bool {
    match notes.search.as_ref().map(|search| search.chosen()) {
        None => {
            canvas.focused_pane(frame, notes.note.heading());
            let blocks = || note::blocks(notes.note, notes.idea).into_iter().chain(links(notes)).collect();
            canvas.page(frame, &notes.scroll, blocks)
        }
        Some(Some(chosen)) => {
            canvas.pane(frame, chosen.heading());
            canvas.page(frame, &Scroll::default(), || note::blocks(chosen, notes.idea))
        }
        Some(None) => {
            canvas.frame(frame);
            false
        }
    }
}

/// Draws the screen and returns its message.
pub fn draw(canvas: &mut Canvas, body: Rect, notes: &Notes) -> Caption {
    let places = Places::new(body, notes);
    if !places.list.is_empty() {
        list(canvas, &places, notes);
    }
    let goes_on = !places.note.is_empty() && page(canvas, places.note, notes);
    let text = match notes.search {
        Some(_) => msg::how_to_search_notes(),
        None if goes_on => msg::note_goes_on(),
        None => msg::enter_opens_example(),
    };
    Caption { place: places.message, text: text.toned(Tone::Dim) }
}
