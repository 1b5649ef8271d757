//! Draws working that was checked: a sign after each row, or under each of the terms on one line.

use std::ops::Range;

use ratatui::layout::{Position, Rect};

use super::state::Attempt;
use super::table::label_length;
use crate::check::Verdict;
use crate::check::fault::Checked;
use crate::render::line::{self, Line};
use crate::text::{Style, Tone};
use crate::tui::editor::shown_as;
use crate::tui::widgets::canvas::{Canvas, inside, padded};
use crate::tui::widgets::list::around;

/// Columns between a row and its sign.
const GAP: usize = 2;
/// Columns kept for that gap and the widest sign.
const MARGIN: usize = GAP + 2;
/// A longer text is drawn as any field is, which lays out only what is in sight.
const LONGEST: usize = 40_000;

/// Some working, laid out.
pub struct WorkingView {
    rows: Vec<Line>,
    /// The column and row of the cursor.
    cursor: (usize, usize),
}

/// One row of text on screen, before its signs.
#[derive(Default)]
struct Row {
    cells: Line,
    width: usize,
    /// The columns of each term that it holds, after the place of that term.
    terms: Vec<(usize, Range<usize>)>,
    cursor: Option<usize>,
}

/// The terms that an edit has left alone, at their places in the text as it is `now`.
fn surviving(checked: &[Checked], before: &str, now: &str) -> Vec<Checked> {
    let start = before.bytes().zip(now.bytes()).take_while(|(one, other)| one == other).count();
    let ends = before.bytes().skip(start).rev().zip(now.bytes().skip(start).rev());
    let end = before.len() - ends.take_while(|(one, other)| one == other).count();
    let moved = |at: usize| at + now.len() - before.len();
    let is_carried_on = |at: usize| now.as_bytes().get(at).is_some_and(|&next| next != b'\n');
    let survivor = |term: &Checked| match &term.span {
        span if before == now || span.end < start || (span.end == start && !is_carried_on(start)) => Some(term.clone()),
        span if span.start > end => Some(Checked { span: moved(span.start)..moved(span.end), ..term.clone() }),
        _ => None,
    };
    checked.iter().filter_map(survivor).collect()
}

/// The text cut into rows of at most `columns`.
fn rows_of(attempt: &Attempt, terms: &[Checked], columns: usize, style: Style) -> Vec<Row> {
    let (field, mut rows) = (&attempt.field, vec![Row::default()]);
    let (text, cursor) = (field.text(), field.editor.offset());
    for (at, glyph) in text.char_indices().chain([(text.len(), '\n')]) {
        let shown = if glyph == '\n' { String::new() } else { shown_as(glyph, style) };
        let width = line::columns(&shown);
        if rows.last().is_some_and(|row| row.width > 0 && row.width + width > columns) {
            rows.push(Row::default());
        }
        let row = rows.last_mut().expect("there is a first row");
        row.cursor = row.cursor.or((at == cursor).then_some(row.width));
        let term = terms.iter().position(|term| term.span.contains(&at));
        match (term, row.terms.last_mut()) {
            (Some(term), Some((last, columns))) if *last == term => columns.end += width,
            (Some(term), _) => row.terms.push((term, row.width..row.width + width)),
            (None, _) => {}
        }
        let tone = match term.map(|term| terms[term].verdict) {
            _ if field.selected => Tone::Cursor,
            Some(Verdict::Wrong) => Tone::Fault,
            _ => Tone::Plain,
        };
        line::push(&mut row.cells, &shown, tone);
        row.width += width;
        if glyph == '\n' && at < text.len() {
            rows.push(Row::default());
        }
    }
    rows
}

/// What stands under a row: carets along a wrong term, and the sign of any other.
fn underline(row: &Row, terms: &[Checked], style: Style) -> Line {
    let mut under = Line::new();
    for (term, columns) in &row.terms {
        if terms[*term].verdict == Verdict::Wrong {
            line::pad(&mut under, columns.start);
            line::push(&mut under, &"^".repeat(columns.len()), Tone::Bad);
        } else {
            line::pad(&mut under, columns.start + columns.len().saturating_sub(1) / 2);
            under.extend(style.spans(&terms[*term].verdict.sign()));
        }
    }
    under
}

impl WorkingView {
    /// The view, `width` columns wide, of an answer whose working was followed.
    pub fn of(attempt: &Attempt, width: u16, style: Style) -> Option<WorkingView> {
        let text = Some(attempt.field.text()).filter(|text| attempt.field.grid.is_none() && text.len() <= LONGEST)?;
        let mut terms = surviving(&attempt.shown_mark()?.checked, &attempt.marked_text, text);
        for Checked { span, .. } in &mut terms {
            span.start += text.get(span.clone()).map_or(0, label_length);
        }
        if terms.is_empty() {
            return None;
        }
        let rows = rows_of(attempt, &terms, usize::from(width).saturating_sub(MARGIN).max(1), style);
        let has_terms_side_by_side = rows.iter().any(|row| row.terms.len() > 1);
        let signs = rows.iter().filter(|row| !row.terms.is_empty()).map(|row| row.width + GAP).max().unwrap_or(0);
        let mut view = WorkingView { rows: Vec::new(), cursor: (0, 0) };
        for mut row in rows {
            view.cursor = row.cursor.map_or(view.cursor, |column| (column, view.rows.len()));
            let is_wrong = row.terms.iter().any(|(term, _)| terms[*term].verdict == Verdict::Wrong);
            let is_underlined = is_wrong || (has_terms_side_by_side && !row.terms.is_empty());
            let under = is_underlined.then(|| underline(&row, &terms, style));
            if let Some((term, _)) = row.terms.first().filter(|_| !has_terms_side_by_side) {
                line::pad(&mut row.cells, signs);
                row.cells.extend(style.spans(&terms[*term].verdict.sign()));
            }
            view.rows.extend([row.cells].into_iter().chain(under));
        }
        Some(view)
    }

    /// The rows that it takes.
    pub fn height(&self) -> usize {
        self.rows.len()
    }

    /// Draws the rows around the cursor inside a frame; `focused` when it has the keys.
    pub fn draw(&self, canvas: &mut Canvas, frame: Rect, focused: bool) {
        let (area, (column, row)) = (padded(inside(frame)), self.cursor);
        // The carets under the cursor's row stay in sight with it.
        let anchor = if area.height > 1 { (row + 1).min(self.rows.len() - 1) } else { row };
        let mut shown = around(anchor, self.rows.len(), area.height.into());
        if shown.start > row {
            shown = row..row + shown.len();
        }
        canvas.overflow(frame, shown.start > 0, shown.end < self.rows.len());
        if focused && !area.is_empty() {
            let (x, y) = (column.min(usize::from(area.width) - 1) as u16, (row - shown.start) as u16);
            canvas.cursor = Some(Position::new(area.x + x, area.y + y));
        }
        canvas.lines(area, &self.rows[shown]);
    }
}
