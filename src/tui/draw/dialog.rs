//! Draws the dialogs.

use ratatui::layout::{Position, Rect};

use super::canvas::{Canvas, around, inside, padded, rows};
use super::layout::Bands;
use crate::problem::view::{BLANK, Block};
use crate::render::{line, problem_blocks};
use crate::store::identity::DRAFTS;
use crate::text::{Style, Text, Tone, formula, msg};
use crate::tui::app::App;
use crate::tui::dialog::Dialog;
use crate::tui::keymap::{self, Action, Scope};
use crate::tui::library::Library;
use crate::tui::menu::Menu;

/// Rows of the library that describe the exercise under the cursor.
const PREVIEW_ROWS: usize = 5;
/// Columns of the help for the names of keys.
const KEY_COLUMNS: usize = 17;

/// A box of at most this size in the middle of the body.
pub fn centred(area: Rect, width: u16, height: u16) -> Rect {
    let body = Bands::of(area).body;
    // A box that leaves only slivers of the screen behind it takes the whole width.
    let (width, height) = (if body.width < width + 8 { body.width } else { width }, height.min(body.height));
    Rect::new(body.x + (body.width - width) / 2, body.y + (body.height - height) / 2, width, height)
}

fn large(area: Rect) -> Rect {
    centred(area, 80, 26)
}

/// The keys, those of the screen behind the help first.
fn help(style: Style, width: u16, here: Scope) -> Vec<Block<'static>> {
    let mut blocks = Vec::new();
    let first = keymap::SECTIONS.iter().position(|(_, scopes)| scopes.contains(&here)).unwrap_or(0);
    for (title, scopes) in keymap::SECTIONS[first..].iter().chain(&keymap::SECTIONS[..first]) {
        blocks.push(Block::Line(title().toned(Tone::Strong)));
        for binding in keymap::bindings(scopes) {
            let names = line::wrap(&style.spans(&binding.names()), KEY_COLUMNS);
            let words =
                line::wrap(&style.spans(&(binding.help)()), usize::from(width).saturating_sub(KEY_COLUMNS + 3).max(10));
            for row in 0..names.len().max(words.len()) {
                let cell = |lines: &[line::Line]| lines.get(row).map_or(String::new(), |line| crate::text::plain(line));
                blocks.push(Block::Fixed(formula!(
                    " {}  {}",
                    Text::from(format!("{:KEY_COLUMNS$}", cell(&names))).toned(Tone::Word),
                    cell(&words)
                )));
            }
        }
        blocks.push(BLANK);
    }
    blocks.extend([Block::Line(msg::section_sources().toned(Tone::Strong)), Block::Line(msg::help_on_sources())]);
    blocks
}

fn statement(app: &App) -> Vec<Block<'static>> {
    let exercise = app.practice.as_ref().map_or(&app.bench.origin, |practice| &practice.exercise);
    let mut blocks = exercise.statement_blocks();
    blocks.extend(problem_blocks(&exercise.problem, 600));
    for (index, question) in exercise.questions.iter().enumerate() {
        blocks.extend([BLANK, Block::Line(formula!("{}. {}", index + 1, question.wording()))]);
        blocks.extend(
            question.misprint().filter(|_| !app.bench.hidden).map(|misprint| Block::Line(misprint.toned(Tone::Warn))),
        );
    }
    blocks
}

/// The rows of the list of exercises.
fn listing(area: Rect) -> Rect {
    let inner = padded(inside(large(area)));
    rows(inner, 2, usize::from(inner.height).saturating_sub(PREVIEW_ROWS + 3).max(1))
}

fn library(canvas: &mut Canvas, app: &App, library: &Library) {
    let (frame, list) = (large(app.area), listing(app.area));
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
        cells.extend(
            entry
                .exercise
                .iter()
                .flat_map(|exercise| canvas.style.spans(&formula!(" {}", app.work.progress.summary(exercise)))),
        );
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

/// The frame of a menu, and the rows of its list.
fn menu_places(area: Rect, menu: &Menu) -> (Rect, Rect) {
    let frame = centred(area, 80, menu.rows.len() as u16 + 4);
    (frame, rows(padded(inside(frame)), 2, usize::MAX))
}

fn menu(canvas: &mut Canvas, area: Rect, menu: &Menu) {
    let (frame, list) = menu_places(area, menu);
    let inner = padded(canvas.pane(frame, menu.title.clone(), true));
    let option = |(index, name): (usize, &Text)| {
        if index == menu.option {
            formula!("[{}]", name.clone()).toned(Tone::Lit)
        } else {
            formula!(" {} ", name.clone())
        }
    };
    canvas.text(inner, &Text::list(menu.options.iter().enumerate().map(option), " "));
    let shown = around(menu.cursor, menu.rows.len(), list.height.into());
    canvas.overflow(frame, shown.start > 0, shown.end < menu.rows.len());
    for (row, index) in shown.enumerate() {
        let (name, remark) = menu.rows[index].clone();
        let mut cells = canvas.style.spans(&if index == menu.cursor {
            formula!("> {}", name).toned(Tone::Cursor)
        } else {
            formula!("  {}", name)
        });
        line::pad(&mut cells, 28);
        cells.extend(canvas.style.spans(&formula!(" {}", remark).toned(Tone::Dim)));
        canvas.spans(rows(list, row, 1), &cells);
    }
}

/// Draws a dialog over the screen.
pub fn draw(canvas: &mut Canvas, app: &App, dialog: &Dialog) {
    canvas.cursor = None;
    let (frame, style) = (large(app.area), canvas.style);
    match dialog {
        Dialog::Help(scroll) => {
            let inner = canvas.pane(frame, msg::pane_help(), true);
            let here = match (&app.playing, &app.practice) {
                (Some(_), _) => Scope::Play,
                (_, Some(_)) => Scope::Answer,
                _ => Scope::Results,
            };
            canvas.page(frame, scroll, false, || help(style, padded(inner).width, here));
        }
        Dialog::Statement(scroll) => {
            canvas.pane(
                frame,
                app.practice.as_ref().map_or(&app.bench.origin, |practice| &practice.exercise).heading(),
                true,
            );
            canvas.page(frame, scroll, false, || statement(app));
        }
        Dialog::Library(open) => library(canvas, app, open),
        Dialog::Menu(open) => menu(canvas, app.area, open),
        Dialog::Write(writing) => {
            let inner = padded(canvas.pane(centred(app.area, 70, 6), msg::pane_write(), true));
            canvas.field(inner, msg::file_name(), &writing.name, None);
            if writing.taken == Some(writing.name.text()) {
                let lines = canvas.wrapped(&msg::file_exists().toned(Tone::Warn), inner.width);
                canvas.lines(rows(inner, 2, 2), &lines);
            }
        }
    }
}

/// Applies a click: on a row it selects, and a second time opens.
pub fn click(app: &mut App, at: Position) {
    let (list, count, cursor) = match &mut app.dialog {
        Some(Dialog::Library(library)) => (listing(app.area), library.matches().len(), &mut library.cursor),
        Some(Dialog::Menu(menu)) => (menu_places(app.area, menu).1, menu.rows.len(), &mut menu.cursor),
        _ => return,
    };
    let clicked =
        list.contains(at).then(|| around(*cursor, count, list.height.into()).nth(usize::from(at.y - list.y))).flatten();
    if clicked.is_some_and(|clicked| std::mem::replace(cursor, clicked) == clicked) {
        app.act(Action::Enter);
    }
}
