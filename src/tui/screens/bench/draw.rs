//! Draws the workbench, and finds what the mouse points at on it.

use std::ops::Range;

use ratatui::layout::{Position, Rect};

use super::keys::Action;
use super::layout::Places;
use super::state::{Bench, Pane};
use crate::input::line_and_column;
use crate::problem::keys::{Holds, Key};
use crate::problem::methods;
use crate::problem::view::Block;
use crate::render::line;
use crate::text::{Span, Style, Text, Tone, formula, msg};
use crate::tui::screen::{Caption, Wheel};
use crate::tui::widgets::canvas::{Canvas, inside, padded, rows};
use crate::tui::widgets::list::around;
use crate::tui::widgets::scroll;

/// The number of the first result pane.
const FIRST_VIEW: usize = 3;

/// The right end of the header: the variant and the step.
pub fn position(bench: &Bench) -> Text {
    let Some(solution) = bench.shown() else { return Text::EMPTY };
    let variant = solution.variants.map(|variants| {
        msg::variant_position(variants.current.map_or("–".into(), Text::from), variants.count).toned(Tone::Warn)
    });
    let steps = solution.working.steps();
    Text::list(variant.into_iter().chain((steps > 0).then(|| msg::step_position(bench.focus().step, steps))), "   ")
}

fn fault<'a>(bench: &'a Bench, key: &Key, typed: &str) -> Option<&'a Range<usize>> {
    // An editor shows a tidied copy of a valid source, whose offsets differ.
    bench
        .error
        .as_ref()
        .filter(|error| error.key == Some(key.name) && bench.problem.typed(key).len() == typed.len())?
        .span
        .as_ref()
}

fn is_faulty(bench: &Bench, key: &Key) -> bool {
    bench.error.as_ref().is_some_and(|error| error.key == Some(key.name))
}

fn inputs(canvas: &mut Canvas, bench: &Bench, places: &Places) {
    let keys = bench.problem.method.inputs;
    let title = if keys.len() == 1 { (keys[0].label)() } else { msg::pane_input() };
    canvas.pane(places.inputs, formula!("1 {}", title), matches!(bench.pane, Pane::Input(_)));
    for (index, ((key, editor), &area)) in keys.iter().zip(&bench.editors).zip(&places.editors).enumerate() {
        let focused = bench.pane == Pane::Input(index);
        if keys.len() > 1 && !area.is_empty() {
            let tone = if is_faulty(bench, key) {
                Tone::Bad
            } else if focused {
                Tone::Lit
            } else {
                Tone::Strong
            };
            canvas.text(Rect { y: area.y - 1, ..area }, &(key.label)().toned(tone));
        }
        let text = if bench.error.is_some() { editor.text() } else { String::new() };
        if canvas.editor(area, editor, fault(bench, key, &text), focused) {
            canvas.overflow(places.inputs, false, true);
        }
        if !bench.problem.has(key) {
            canvas.buffer.set_style(area, ratatui::style::Modifier::DIM);
        }
    }
    let sum = match &bench.error {
        Some(error) => error.sum.clone().map(|sum| msg::sum_is(*sum).toned(Tone::Bad)),
        None => bench.solution.as_ref().and_then(|solution| solution.sum.clone()),
    };
    if let Some(sum) = sum {
        canvas.text(
            padded(rows(places.inputs, usize::from(places.inputs.height).saturating_sub(1), 1)),
            &formula!(" {} ", sum),
        );
    }
}

fn methods_in_sight(bench: &Bench, places: &Places) -> (usize, Range<usize>) {
    let current = methods::ALL.iter().position(|method| *method == bench.problem.method).unwrap_or(0);
    (current, around(current, methods::ALL.len(), places.methods.height.into()))
}

/// The options in sight: around the cursor, or, at rest, those that are set before the others.
fn options_in_sight(bench: &Bench, places: &Places) -> Vec<usize> {
    let (options, height) = (bench.problem.method.options, usize::from(places.options.height));
    if bench.pane == Pane::Options {
        return around(bench.option, options.len(), height).collect();
    }
    let mut shown: Vec<usize> = (0..options.len()).collect();
    shown.sort_by_key(|&index| !bench.problem.has(options[index]));
    shown.truncate(height);
    shown.sort_unstable();
    shown
}

fn algorithm(canvas: &mut Canvas, bench: &Bench, places: &Places) {
    canvas.pane(
        places.algorithm,
        formula!("2 {}", msg::pane_algorithm()),
        matches!(bench.pane, Pane::Methods | Pane::Options),
    );
    let (current, shown) = methods_in_sight(bench, places);
    for (row, index) in shown.clone().enumerate() {
        let title = (methods::ALL[index].title)();
        let entry = if index == current {
            formula!("> {}", title).toned(if bench.pane == Pane::Methods { Tone::Cursor } else { Tone::Lit })
        } else {
            formula!("  {}", title)
        };
        canvas.text(rows(places.methods, row, 1), &entry);
    }
    let options = bench.problem.method.options;
    let in_sight = options_in_sight(bench, places);
    canvas.overflow(
        places.algorithm,
        shown.start > 0,
        shown.end < methods::ALL.len() || in_sight.last().is_some_and(|last| last + 1 < options.len()),
    );
    for (row, index) in in_sight.into_iter().enumerate() {
        let key = options[index];
        let value = match (key.holds, if bench.problem.has(key) { bench.problem.typed(key) } else { key.default }) {
            (Holds::Flag, _) => Text::yes_no(bench.problem.normalizes().unwrap_or(false)),
            (_, "") => "–".into(),
            (_, text) => Text::excerpt(&text.chars().take(60).collect::<String>().replace('\n', " "), 40),
        };
        let tone = if bench.pane == Pane::Options && index == bench.option {
            Tone::Cursor
        } else if is_faulty(bench, key) {
            Tone::Bad
        } else {
            Tone::Dim
        };
        let mut entry = canvas.style.spans(&(key.label)().toned(tone));
        line::pad(&mut entry, 10);
        entry.extend(canvas.style.spans(&formula!(" {}", value)));
        canvas.spans(
            Rect {
                x: places.options.x + 1,
                width: places.options.width.saturating_sub(1),
                ..rows(places.options, row, 1)
            },
            &entry,
        );
    }
}

/// The tabs on top of a frame, each with its view. Tabs at rest are shortened until all fit.
fn tabs(bench: &Bench, style: Style, frame: Rect, shown: usize, views: &[usize]) -> Vec<(Rect, usize, String)> {
    let titles = bench.shown().map_or_else(|| vec![msg::view_results()], |solution| solution.working.titles());
    let mark = style.string(&"…".into());
    let labels = |most: usize| {
        let label = |&view: &usize| {
            let title = style.spans(&formula!("{} {}", view + FIRST_VIEW, titles[view].clone()));
            let kept = if view == shown { title } else { line::clip(&title, 0, most, &mark) };
            format!(" {} ", crate::text::plain(&kept))
        };
        views.iter().map(label).collect::<Vec<_>>()
    };
    let width = |label: &String| unicode_width::UnicodeWidthStr::width(label.as_str()) as u16;
    let fits = |labels: &Vec<String>| labels.iter().map(width).sum::<u16>() + 2 <= frame.width;
    let labels = (5..30).rev().map(labels).find(fits).unwrap_or_else(|| labels(1));
    let mut x = frame.x + 1;
    let place = |(label, &view): (String, &usize)| {
        let area = Rect::new(x, frame.y, width(&label), 1).intersection(padded(frame));
        x += width(&label);
        (area, view, label)
    };
    labels.into_iter().zip(views).map(place).collect()
}

fn results(canvas: &mut Canvas, bench: &Bench, places: &Places) {
    for (frame, shown, views) in &places.views {
        let inner = canvas.frame(*frame);
        for (area, view, label) in tabs(bench, canvas.style, *frame, *shown, views) {
            let focused = bench.pane == Pane::Results && (view == bench.view || bench.views() == 1);
            canvas.text(
                area,
                &Text::from(label).toned(if view != *shown {
                    Tone::Dim
                } else if focused {
                    Tone::Cursor
                } else {
                    Tone::Strong
                }),
            );
        }
        match bench.shown() {
            Some(solution) => {
                _ = canvas.page(*frame, &bench.scrolls[*shown], bench.error.is_some(), || {
                    solution.blocks(*shown, bench.focus())
                })
            }
            None => {
                let text = if bench.hidden { msg::solution_hidden() } else { (bench.problem.method.about)() };
                let lines = canvas.wrapped(&text, padded(inner).width);
                canvas.lines(rows(padded(inner), 1, usize::MAX), &lines);
            }
        }
    }
}

/// Draws what was read over the foot of the results, while an input has the keys.
fn as_read(canvas: &mut Canvas, bench: &Bench, places: &Places) {
    if !matches!(bench.pane, Pane::Input(_)) || bench.as_read.is_empty() {
        return;
    }
    let Some(results) = places.views.iter().map(|(frame, ..)| *frame).reduce(Rect::union) else { return };
    let width = padded(inside(results)).width;
    let mut paragraphs: Vec<Vec<line::Line>> = bench.as_read.iter().map(|text| canvas.wrapped(text, width)).collect();
    // The longest paragraph gives way, so that a long list never pushes a note out of sight.
    let room = usize::from(results.height / 2).saturating_sub(2);
    while paragraphs.iter().map(Vec::len).sum::<usize>() > room
        && let Some(longest) = paragraphs.iter_mut().filter(|lines| lines.len() > 1).max_by_key(|lines| lines.len())
    {
        let cut = longest.pop().unwrap_or_default();
        let last = longest.len() - 1;
        longest[last].push(Span::new("  ", Tone::Plain));
        longest[last].extend(cut);
    }
    let lines = paragraphs.concat();
    let height = lines.len() + 2;
    let frame = rows(results, usize::from(results.height).saturating_sub(height), height);
    let inner = canvas.pane(frame, msg::pane_as_read(), false);
    canvas.lines(padded(inner), &lines);
}

/// The sentence under the panes.
fn message(bench: &Bench) -> Text {
    if let Some(error) = &bench.error {
        let key = error.key.and_then(|name| bench.problem.method.key(name).ok());
        let mut place = key.map_or(Text::EMPTY, |key| (key.label)());
        if let Some((text, span)) =
            key.map(|key| bench.problem.typed(key)).filter(|text| text.contains('\n')).zip(error.span.as_ref())
        {
            place = formula!("{}, {}", place, msg::line_number(line_and_column(text, span.start).0));
        }
        return formula!("✗ {}", msg::labelled(place, error.message.clone())).toned(Tone::Bad);
    }
    let about = (bench.problem.method.about)();
    match (bench.pane, bench.shown()) {
        (Pane::Input(_), _) => bench.typed_key().map_or(about, |key| (key.help)()).toned(Tone::Dim),
        (Pane::Options, _) => bench.option_key().map_or(about, |key| (key.help)()),
        (Pane::Methods, _) if bench.step.is_none() => about,
        (_, Some(solution)) if solution.working.steps() > 0 => solution.working.reason(bench.focus().step),
        (_, Some(_)) => about,
        (_, None) => Text::EMPTY,
    }
}

/// Draws the workbench and returns its message.
pub fn draw(canvas: &mut Canvas, body: Rect, bench: &Bench) -> Caption {
    let places = Places::of(body, bench);
    inputs(canvas, bench, &places);
    algorithm(canvas, bench, &places);
    results(canvas, bench, &places);
    as_read(canvas, bench, &places);
    if let Some(solution) = bench.shown() {
        let headline = Text::list(solution.headline.iter().cloned(), "   ");
        canvas.text(
            padded(places.headline),
            &headline.toned(if bench.error.is_some() { Tone::Dim } else { Tone::Strong }),
        );
    }
    if let Some(convention) = bench.solution.as_ref().and_then(|solution| solution.convention.clone()) {
        canvas.text(padded(places.convention), &convention.toned(Tone::Dim));
    }
    option_field(canvas, bench, places.message);
    Caption { place: places.message, text: message(bench) }
}

/// Draws the field of the option being typed, just above the message.
fn option_field(canvas: &mut Canvas, bench: &Bench, above: Rect) {
    if let (Some(editor), Some(key)) = (&bench.option_editor, bench.option_key()) {
        let area = Rect { y: above.y.saturating_sub(1), height: 1, ..above };
        canvas.clear(area);
        canvas.field(padded(area), (key.label)(), editor, fault(bench, key, &editor.text()));
    }
}

/// Applies a click.
pub fn click(bench: &mut Bench, at: Position, body: Rect, style: Style) {
    let places = Places::of(body, bench);
    let row = |area: Rect| usize::from(at.y - area.y);
    if places.inputs.contains(at) {
        bench.enter(Pane::Input(places.editors.iter().rposition(|editor| editor.y <= at.y + 1).unwrap_or(0)));
    } else if places.methods.contains(at) {
        bench.choose(methods::ALL[methods_in_sight(bench, &places).1.start + row(places.methods)]);
        bench.enter(Pane::Methods);
    } else if let Some(&option) = places
        .options
        .contains(at)
        .then(|| options_in_sight(bench, &places))
        .and_then(|shown| shown.get(row(places.options)).copied())
        .as_ref()
    {
        bench.enter(Pane::Options);
        bench.option = option;
        bench.act(Action::Enter);
    } else if let Some((frame, shown, views)) = places.views.iter().find(|(frame, ..)| frame.contains(at)) {
        let tab = tabs(bench, style, *frame, *shown, views).into_iter().find(|(area, ..)| area.contains(at));
        bench.view = tab.map_or(*shown, |(_, view, _)| view);
        bench.enter(Pane::Results);
        let inner = padded(inside(*frame));
        if let Some(solution) = bench.shown().cloned().filter(|_| inner.contains(at)) {
            let blocks: Vec<Block> = solution.blocks(*shown, bench.focus());
            let item = scroll::page(blocks, inner, style).item_on(bench.scrolls[*shown].top() + row(inner));
            item.filter(|&item| item < solution.working.items()).into_iter().for_each(|item| bench.select(item));
        }
    }
}

/// Applies a turn of the wheel.
pub fn wheel(bench: &mut Bench, Wheel { at, columns, lines }: Wheel, body: Rect) {
    let places = Places::of(body, bench);
    if let Some((_, shown, _)) = places.views.iter().find(|(frame, ..)| frame.contains(at)) {
        bench.scrolls[*shown].shift(columns, lines);
    } else if places.algorithm.contains(at) {
        bench.enter(if places.options.contains(at) { Pane::Options } else { Pane::Methods });
        bench.act(Action::Row(lines.signum()));
    } else if let Some(index) = places.editors.iter().position(|editor| editor.contains(at)) {
        let key = if lines < 0 { crossterm::event::KeyCode::Up } else { crossterm::event::KeyCode::Down };
        (0..lines.abs()).for_each(|_| _ = bench.editors[index].press(key.into()));
    }
}
