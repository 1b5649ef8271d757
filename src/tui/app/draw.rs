//! Draws the screens in sight, between the header and the key bar. The same state and size always give the same frame.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};

use super::App;
use crate::render::line;
use crate::store::identity;
use crate::text::{Text, Tone, msg};
use crate::tui::keymap;
use crate::tui::screen::Screen;
use crate::tui::screens::practice::Practice;
use crate::tui::widgets::canvas::{Canvas, padded, rows};
use crate::tui::widgets::key_bar;

/// Below this size nothing useful fits.
const SMALLEST: (u16, u16) = (30, 10);
/// A long message covers up to this many rows.
const TALLEST_MESSAGE: usize = 5;

impl App {
    /// Draws the app and returns the place of the text cursor.
    pub fn draw(&self, buffer: &mut Buffer) -> Option<Position> {
        let mut canvas = Canvas { buffer, style: self.style, color: self.color, cursor: None };
        if self.area.width < SMALLEST.0 || self.area.height < SMALLEST.1 {
            let lines = canvas.wrapped(&msg::too_small(), self.area.width);
            canvas.lines(self.area, &lines);
            return None;
        }
        let screens: Vec<&dyn Screen> = self.screens().collect();
        let base = screens.iter().rposition(|screen| !screen.is_overlay()).unwrap_or(0);
        let caption = screens[base].draw(&mut canvas, self.body());
        header(&mut canvas, self, padded(rows(self.area, 0, 1)), screens[base].position());
        if let Some(caption) = caption.as_ref().filter(|_| self.notice.is_none()) {
            message(&mut canvas, caption.place, &caption.text);
        }
        for overlay in &screens[base + 1..] {
            canvas.cursor = None;
            overlay.draw(&mut canvas, self.body());
        }
        let last_row = usize::from(self.area.height) - 1;
        if let Some(notice) = &self.notice {
            message(&mut canvas, caption.map_or(rows(self.area, last_row - 1, 1), |caption| caption.place), notice);
        }
        let legends = [self.top().legends(), keymap::legends(&self.shared_keys())].concat();
        let left_out = key_bar::draw(&mut canvas, padded(rows(self.area, last_row, 1)), &legends);
        if base + 1 == screens.len() {
            key_bar::draw_left_out(&mut canvas, padded(rows(self.area, last_row - 1, 1)), left_out);
        }
        canvas.cursor
    }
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
    let has_misprint = bench.is_original() && !bench.hidden && exercise.errata().next().is_some();
    let misprint = has_misprint.then(|| msg::has_misprint().toned(Tone::Warn));
    let room = Rect { width: area.width.saturating_sub(used + 2), ..area };
    // Practice has a row of its own for the title.
    let is_titled = bench.is_original() && app.find::<Practice>().is_none();
    let heading = exercise.title.as_ref().filter(|_| is_titled).map(|_| exercise.heading());
    let in_full = Text::list(title.iter().cloned().chain(heading).chain(misprint.clone()), " · ");
    let fits = line::width(&canvas.style.spans(&in_full)) <= room.width.into();
    canvas.text(room, &if fits { in_full } else { Text::list(title.into_iter().chain(misprint), " · ") });
}

/// Writes a message in its place, growing upwards if it must.
fn message(canvas: &mut Canvas, place: Rect, text: &Text) {
    let mut lines = canvas.wrapped(text, padded(place).width);
    if lines.len() > TALLEST_MESSAGE {
        let rest = lines.split_off(TALLEST_MESSAGE);
        lines[TALLEST_MESSAGE - 1].extend(rest.concat());
    }
    let height = (lines.len() as u16).max(place.height).min(place.bottom());
    let area = Rect { y: place.bottom() - height, height, ..place };
    canvas.clear(area);
    canvas.lines(padded(area), &lines);
}
