//! Draws the do-it-yourself screen, and finds what the mouse points at on it.

use ratatui::layout::{Constraint, Layout, Position, Rect};

use super::state::ByHand;
use crate::document::data::{self, Extent};
use crate::render::line;
use crate::render::text_page::TextPage;
use crate::text::{Style, Text, Tone, formula, msg};
use crate::tui::screen::Caption;
use crate::tui::widgets::canvas::{Canvas, inside, padded, rows};
use crate::tui::widgets::list::{around, item_at};
use crate::tui::widgets::scroll;

/// Columns of the pane of moves, at most.
const WIDEST_MOVES: u16 = 44;
/// Characters or symbols of the data that are shown before an ellipsis.
const MOST_DATA: usize = 200;

struct Places {
    /// Empty unless the move is typed: choices carry their own data.
    data: Rect,
    moves: Rect,
    picture: Rect,
    message: Rect,
}

/// The data that a typed move is worked out from.
fn data(by_hand: &ByHand, body: Rect, style: Style) -> TextPage<'static> {
    let inner = padded(inside(body));
    let extent = Extent { width: inner.width.into(), most: MOST_DATA, style };
    scroll::page(data::blocks(&by_hand.problem, |_| by_hand.play.is_typed(), extent), inner, style)
}

fn places(body: Rect, data_lines: usize) -> Places {
    let data_rows = if data_lines == 0 { 0 } else { (data_lines + 2).min((body.height * 2 / 5).into()) as u16 };
    let [data, panes, message] =
        Layout::vertical([Constraint::Length(data_rows), Constraint::Fill(1), Constraint::Length(2)]).areas(body);
    let width = (panes.width * 2 / 5).min(WIDEST_MOVES);
    let [moves, picture] = Layout::horizontal([Constraint::Length(width), Constraint::Fill(1)]).areas(panes);
    Places { data, moves, picture, message }
}

/// The lines of the prompt, and the rows under them.
fn prompt(frame: Rect, by_hand: &ByHand, style: Style) -> (Vec<line::Line>, Rect) {
    let inner = padded(inside(frame));
    let mut lines = line::wrap(&style.spans(&by_hand.play.prompt()), usize::from(inner.width).max(1));
    lines.truncate(usize::from(inner.height).saturating_sub(2));
    let below = rows(inner, lines.len() + 1, usize::MAX);
    (lines, below)
}

/// Draws the screen and returns its message.
pub fn draw(canvas: &mut Canvas, body: Rect, by_hand: &ByHand) -> Caption {
    canvas.style = canvas.style.for_problem(&by_hand.problem);
    let page = data(by_hand, body, canvas.style);
    let Places { data, moves, picture, message } = places(body, page.height());
    if !data.is_empty() {
        let inner = padded(canvas.pane(data, msg::pane_data()));
        canvas.lines(inner, &page.lines(0..inner.height.into()));
        if page.height() > inner.height.into() {
            canvas.more_below(data);
        }
    }
    let (inner, (lines, below)) = (canvas.focused_pane(moves, msg::pane_move()), prompt(moves, by_hand, canvas.style));
    canvas.lines(padded(inner), &lines);
    let choices = by_hand.play.choices();
    let shown = around(by_hand.cursor, choices.len(), below.height.into());
    canvas.overflow(moves, shown.start > 0, shown.end < choices.len());
    for (row, index) in shown.enumerate() {
        let choice = choices[index].clone();
        let entry = if index == by_hand.cursor {
            formula!("> {}", choice).toned(Tone::Cursor)
        } else {
            formula!("  {}", choice)
        };
        canvas.text(rows(below, row, 1), &entry);
    }
    if by_hand.play.is_typed() {
        canvas.text(below, &">".into());
        let after_prompt = Rect { x: below.x + 2, width: below.width.saturating_sub(2), ..below };
        canvas.editor(rows(after_prompt, 0, 2), &by_hand.editor, None);
    }
    let titles = by_hand.play.titles();
    let place = (titles.len() > 1).then(|| formula!("({}/{})", by_hand.view + 1, titles.len()));
    canvas.pane(picture, Text::list([titles[by_hand.view].clone()].into_iter().chain(place), " "));
    canvas.page(picture, &by_hand.scroll, || by_hand.play.blocks(by_hand.view));
    Caption { place: message, text: by_hand.said.clone() }
}

/// The choice under the mouse.
pub fn choice_at(by_hand: &ByHand, at: Position, body: Rect, style: Style) -> Option<usize> {
    let (_, list) = prompt(places(body, 0).moves, by_hand, style.for_problem(&by_hand.problem));
    item_at(at, list, by_hand.cursor, by_hand.play.choices().len())
}
