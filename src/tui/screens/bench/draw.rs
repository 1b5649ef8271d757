//! Draws the bench: its panes, and the sentences under them.

use ratatui::layout::Rect;

use super::input_pane::fault;
use super::layout::Places;
use super::state::{Bench, Pane};
use super::{algorithm_pane, input_pane, result_panes};
use crate::document::data;
use crate::input::line_and_column;
use crate::problem::keys::{Holds, Key};
use crate::render::line;
use crate::text::{Span, Text, Tone, formula, msg};
use crate::tui::screen::Caption;
use crate::tui::widgets::canvas::{Canvas, inside, padded, rows};

/// The right end of the header: the parameter, the variant and the step.
pub fn position(bench: &Bench) -> Text {
    let Some(solution) = bench.shown() else { return Text::EMPTY };
    let variant = solution.commentary.variants.map(|variants| {
        msg::variant_position(variants.current.map_or("–".into(), Text::from), variants.count).toned(Tone::Warn)
    });
    let (step, steps) = (bench.focus().step, solution.working.steps());
    let progress = if step > steps {
        Some(msg::walk_position(step - steps, solution.working.message_steps()))
    } else {
        (steps > 0).then(|| msg::step_position(step, steps))
    };
    Text::list(bench.slider_position().into_iter().chain(variant).chain(progress), "   ")
}

/// Draws what was read over the foot of the results, while an input has the keys.
fn as_read(canvas: &mut Canvas, bench: &Bench, places: &Places) {
    if !matches!(bench.pane, Pane::Input(_)) || bench.as_read.is_empty() {
        return;
    }
    let results = places.results;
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
    let inner = canvas.pane(frame, msg::pane_as_read());
    canvas.lines(padded(inner), &lines);
}

/// What an option is for. The help of a choice lists its names in files, so its meaning is given instead.
fn explained(bench: &Bench, key: &'static Key) -> Text {
    if matches!(key.holds, Holds::Choice(_)) { data::in_full(&bench.problem, key) } else { (key.help)() }
}

/// The sentence under the panes.
fn message(bench: &Bench) -> Text {
    if let Some(filter) = &bench.filter {
        let chosen = filter.chosen().filter(|_| !filter.editor.text().is_empty());
        return chosen.map_or_else(msg::method_filter_help, |method| (method.about)());
    }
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
        (Pane::Options, _) => bench.option_key().map_or(about, |key| explained(bench, key)),
        _ if bench.shows_worked() => msg::worked_caption(),
        (Pane::Results, _) if bench.plot_view() == Some(bench.view) => msg::plot_caption(),
        (Pane::Methods, _) if bench.step.is_none() => about,
        (_, Some(solution)) if bench.step.is_none() && solution.working.message_steps() > 0 => msg::walk_hint(),
        (_, Some(solution)) if bench.step.is_some() || solution.working.steps() > 0 => {
            solution.working.reason(bench.focus().step)
        }
        (_, Some(_)) => about,
        (_, None) => Text::EMPTY,
    }
}

/// Draws the workbench and returns its message.
pub fn draw(canvas: &mut Canvas, body: Rect, bench: &Bench) -> Caption {
    let places = Places::of(body, bench, canvas.style);
    input_pane::draw(canvas, bench, &places);
    algorithm_pane::draw(canvas, bench, &places);
    result_panes::draw(canvas, bench, &places);
    as_read(canvas, bench, &places);
    if let Some(convention) = bench.solution.as_ref().and_then(|solution| solution.commentary.convention()) {
        let area = padded(places.convention);
        let lines = canvas.wrapped(&convention.toned(Tone::Dim), area.width);
        canvas.lines(area, &lines);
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
