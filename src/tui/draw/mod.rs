//! Draws the state. The same state and size always give the same frame.

mod bench;
mod canvas;
mod dialog;
mod layout;
mod play;
mod practice;

use canvas::{Canvas, padded};
use itertools::Itertools;
use layout::Bands;
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};

use super::app::App;
use super::keymap::{self, Action};
use crate::render::line;
use crate::store::identity;
use crate::text::{Text, Tone, formula, msg};

/// Below this size nothing useful fits.
const SMALLEST: (u16, u16) = (30, 10);
/// A long message covers up to this many rows.
const TALLEST_MESSAGE: usize = 5;

/// Draws the app and returns the place of the text cursor.
pub fn draw(app: &App, buffer: &mut Buffer) -> Option<Position> {
    let mut canvas = Canvas { buffer, style: app.style, color: app.color, cursor: None };
    if app.area.width < SMALLEST.0 || app.area.height < SMALLEST.1 {
        let lines = canvas.wrapped(&msg::too_small(), app.area.width);
        canvas.lines(app.area, &lines);
        return None;
    }
    let bands = Bands::of(app.area);
    let ((place, usual), position) = match (&app.playing, &app.practice) {
        (Some(playing), _) => {
            let (done, steps) = playing.play.position();
            (play::draw(&mut canvas, app.area, playing), msg::step_position(done, steps))
        }
        (None, Some(practice)) => {
            (practice::draw(&mut canvas, app.area, practice), msg::score(practice.correct(), practice.attempts.len()))
        }
        (None, None) => (bench::draw(&mut canvas, app), bench::position(&app.bench)),
    };
    header(&mut canvas, app, padded(bands.header), position);
    let covered = message(&mut canvas, place, app.notice.as_ref().unwrap_or(&usual));
    bench::option_field(&mut canvas, &app.bench, covered);
    if let Some(open) = &app.dialog {
        dialog::draw(&mut canvas, app, open);
        app.notice.iter().for_each(|notice| _ = message(&mut canvas, place, notice));
    }
    key_bar(&mut canvas, app, padded(bands.bar));
    canvas.cursor
}

fn header(canvas: &mut Canvas, app: &App, area: Rect, position: Text) {
    let used =
        canvas.text_right(area, &app.progress.map_or(position, |percent| msg::working(percent).toned(Tone::Warn)));
    let (bench, exercise) = (&app.bench, &app.bench.origin);
    let name = match std::path::Path::new(&exercise.id) {
        _ if identity::is_own(exercise) || !bench.is_original() => (bench.problem.method.title)(),
        path if path.is_absolute() => path.file_name().unwrap_or_default().to_string_lossy().as_ref().into(),
        _ => (&exercise.id).into(),
    };
    let mut title = vec![Text::from("kraftbench").toned(Tone::Strong)];
    title.extend(app.work.failing.then(|| msg::not_saving().toned(Tone::Bad)).into_iter().chain([name]));
    title.extend(
        (bench.is_original() && !bench.hidden && exercise.errata().next().is_some())
            .then(|| msg::has_misprint().toned(Tone::Warn)),
    );
    canvas.text(Rect { width: area.width.saturating_sub(used + 1), ..area }, &Text::list(title, " · "));
}

/// Writes a message in its place, growing upwards if it must, and returns the rows it took.
fn message(canvas: &mut Canvas, place: Rect, text: &Text) -> Rect {
    let mut lines = canvas.wrapped(text, padded(place).width);
    if lines.len() > TALLEST_MESSAGE {
        let rest = lines.split_off(TALLEST_MESSAGE);
        lines[TALLEST_MESSAGE - 1].extend(rest.concat());
    }
    let height = (lines.len() as u16).max(place.height).min(place.bottom());
    let area = Rect { y: place.bottom() - height, height, ..place };
    canvas.clear(area);
    canvas.lines(padded(area), &lines);
    area
}

fn key_bar(canvas: &mut Canvas, app: &App, area: Rect) {
    let scopes = app.scopes();
    let shown = keymap::bindings(&scopes)
        .filter_map(|binding| Some((binding, canvas.style.string(&binding.brief?()))))
        .unique_by(|(_, brief)| brief.clone())
        .unique_by(|(binding, _)| binding.keys[0].0);
    let entry = |(binding, brief): (&keymap::Binding, String)| {
        let essential = matches!(binding.keys[0].1, Action::Help | Action::Quit | Action::Back);
        (
            essential,
            canvas.style.spans(&formula!("{} {}  ", binding.short_name(canvas.style.ascii).toned(Tone::Strong), brief)),
        )
    };
    let mut entries: Vec<(bool, line::Line)> = shown.map(entry).collect();
    while entries.iter().map(|(_, entry)| line::width(entry)).sum::<usize>() > usize::from(area.width) + 2
        && let Some(last) = entries.iter().rposition(|(essential, _)| !essential)
    {
        entries.remove(last);
    }
    let bar: line::Line = entries.into_iter().flat_map(|(_, entry)| entry).collect();
    canvas.spans(area, &line::clip(&bar, 0, area.width.into(), ""));
}

/// Applies a click.
pub fn click(app: &mut App, at: Position) {
    app.notice = None;
    match (&app.dialog, &app.playing, &app.practice) {
        (Some(_), ..) => dialog::click(app, at),
        (_, Some(_), _) => play::click(app, at),
        (.., Some(_)) => practice::click(app, at),
        _ => bench::click(app, at),
    }
}

/// Applies a turn of the wheel.
pub fn wheel(app: &mut App, at: Position, columns: isize, lines: isize) {
    match &app.practice {
        _ if app.dialog.is_some() || app.playing.is_some() => app.act(Action::Scroll(columns, lines)),
        Some(_) => practice::wheel(app, at, columns, lines),
        None => bench::wheel(app, at, columns, lines),
    }
}
