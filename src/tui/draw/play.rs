//! Draws the do-it-yourself screen, and finds what the mouse points at on it.

use ratatui::layout::{Constraint, Layout, Position, Rect};

use super::canvas::{Canvas, around, inside, padded, rows};
use super::layout::Bands;

use crate::problem::view::Block;
use crate::render::{line, problem_blocks};
use crate::text::{Style, Text, Tone, formula, msg};
use crate::tui::app::App;
use crate::tui::keymap::Action;
use crate::tui::play::Playing;

/// The frames of the move and of the picture, and the place of the message.
fn places(area: Rect) -> [Rect; 3] {
    let [panes, message] = Layout::vertical([Constraint::Fill(1), Constraint::Length(2)]).areas(Bands::of(area).body);
    let [moves, picture] =
        Layout::horizontal([Constraint::Length((panes.width * 2 / 5).min(44)), Constraint::Fill(1)]).areas(panes);
    [moves, picture, message]
}

/// The lines of the prompt, and the rows under them.
fn prompt(frame: Rect, playing: &Playing, style: Style) -> (Vec<line::Line>, Rect) {
    let inner = padded(inside(frame));
    let mut lines = line::wrap(&style.spans(&playing.play.prompt()), usize::from(inner.width).max(1));
    lines.truncate(usize::from(inner.height).saturating_sub(2));
    let below = rows(inner, lines.len() + 1, usize::MAX);
    (lines, below)
}

/// Draws the screen and returns its message.
pub fn draw(canvas: &mut Canvas, area: Rect, playing: &Playing) -> (Rect, Text) {
    let [moves, picture, message] = places(area);
    let (inner, (lines, below)) = (canvas.pane(moves, msg::pane_move(), true), prompt(moves, playing, canvas.style));
    canvas.lines(padded(inner), &lines);
    let choices = playing.play.choices();
    let shown = around(playing.cursor, choices.len(), below.height.into());
    canvas.overflow(moves, shown.start > 0, shown.end < choices.len());
    for (row, index) in shown.enumerate() {
        let choice = choices[index].clone();
        let entry = if index == playing.cursor {
            formula!("> {}", choice).toned(Tone::Cursor)
        } else {
            formula!("  {}", choice)
        };
        canvas.text(rows(below, row, 1), &entry);
    }
    if playing.play.is_typed() {
        canvas.text(below, &">".into());
        canvas.editor(
            rows(Rect { x: below.x + 2, width: below.width.saturating_sub(2), ..below }, 0, 2),
            &playing.editor,
            None,
            true,
        );
        let data = problem_blocks(&playing.problem, 200).into_iter().filter_map(Block::into_line);
        let lines = canvas.wrapped(&Text::list(data, formula!("\n")), below.width);
        canvas.lines(rows(below, 3, usize::MAX), &lines);
    }
    let titles = playing.play.titles();
    let place = (titles.len() > 1).then(|| formula!("({}/{})", playing.view + 1, titles.len()));
    canvas.pane(picture, Text::list([titles[playing.view].clone()].into_iter().chain(place), " "), false);
    canvas.page(picture, &playing.scroll, false, || playing.play.blocks(playing.view));
    (message, playing.said.clone())
}

/// Applies a click: on a choice, it takes it.
pub fn click(app: &mut App, at: Position) {
    let Some(playing) = &mut app.playing else { return };
    let (_, list) = prompt(places(app.area)[0], playing, app.style);
    let mut shown = around(playing.cursor, playing.play.choices().len(), list.height.into());
    if let Some(choice) = list.contains(at).then(|| shown.nth(usize::from(at.y - list.y))).flatten() {
        playing.cursor = choice;
        app.act(Action::Enter);
    }
}
