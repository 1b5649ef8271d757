//! Describes the item under the cursor, without any answer.

use itertools::Itertools;
use ratatui::layout::Rect;

use super::entry::Entry;
use super::state::Item;
use crate::document::problem_blocks;
use crate::exercise::Exercise;
use crate::render::line::{self, Line};
use crate::text::{Span, Text, Tone, msg};
use crate::tui::widgets::canvas::{Canvas, padded};
use crate::view::Block;

/// Characters of each piece of data.
const MOST_DATA: usize = 200;
/// Columns before a question, for its mark and its number.
const INDENT: u16 = 5;
/// From this many rows, blank lines part the paragraphs.
const AIRY_HEIGHT: u16 = 12;

/// Draws it in the frame `area`, as far as it has room.
pub fn draw(canvas: &mut Canvas, area: Rect, item: &Item) {
    if area.is_empty() {
        return;
    }
    let title = match item {
        Item::Exercise(entry) => entry.listed.exercise.as_ref().map_or_else(|_| entry.title.clone(), Exercise::heading),
        Item::Note(note) => note.heading(),
        Item::Path(_) => item.group().name(),
    };
    let inner = padded(canvas.pane(area, title));
    let gap = if inner.height >= AIRY_HEIGHT { vec![Line::new()] } else { Vec::new() };
    let parts = paragraphs(canvas, item, inner).into_iter().filter(|lines| !lines.is_empty());
    let mut lines = Itertools::intersperse(parts, gap).concat();
    let height = usize::from(inner.height);
    if height > 0 && lines.len() > height {
        lines[height - 1].push(Span::new(canvas.style.string(&" …".into()), Tone::Dim));
    }
    canvas.lines(inner, &lines);
}

/// What there is to say, the most useful first.
fn paragraphs(canvas: &Canvas, item: &Item, area: Rect) -> Vec<Vec<Line>> {
    let wrapped = |text: Option<Text>| text.map_or(Vec::new(), |text| canvas.wrapped(&text, area.width));
    let dim = |text: Option<Text>| wrapped(text.map(|text| text.toned(Tone::Dim)));
    match item {
        Item::Path(_) => vec![wrapped(Some(msg::open_path()))],
        Item::Note(note) => {
            vec![wrapped(Some((&note.statement).into())), dim(note.references.as_ref().map(Text::from))]
        }
        Item::Exercise(entry) => match &entry.listed.exercise {
            Err(faults) => vec![wrapped(faults.first().cloned())],
            Ok(exercise) => vec![
                wrapped(exercise.statement.as_ref().map(Text::from)),
                data(canvas, exercise, area),
                questions(canvas, entry, exercise, area),
                dim(exercise.citation()),
            ],
        },
    }
}

fn data(canvas: &Canvas, exercise: &Exercise, area: Rect) -> Vec<Line> {
    let style = canvas.style.for_problem(&exercise.problem);
    let texts = problem_blocks(&exercise.problem, MOST_DATA).into_iter().filter_map(Block::into_line);
    texts.flat_map(|text| line::wrap(&style.spans(&text), usize::from(area.width).max(1))).collect()
}

/// The questions, numbered, with a mark on those that are solved.
fn questions(canvas: &Canvas, entry: &Entry, exercise: &Exercise, area: Rect) -> Vec<Line> {
    let mut lines = Vec::new();
    let in_sight = exercise.questions.iter().zip(&entry.solved).take(area.height.into());
    for ((question, &is_solved), number) in in_sight.zip(1..) {
        let mut margin = canvas.style.spans(&Text::from(if is_solved { "✓" } else { " " }).toned(Tone::Good));
        line::push(&mut margin, &format!("{number:2}."), Tone::Strong);
        for words in canvas.wrapped(&question.wording(), area.width.saturating_sub(INDENT)) {
            line::pad(&mut margin, INDENT.into());
            lines.push([std::mem::take(&mut margin), words].concat());
        }
    }
    lines
}
