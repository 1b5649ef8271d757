//! Draws the practice screen, and finds what the mouse points at on it.

use std::borrow::Cow;

use ratatui::layout::{Constraint, Layout, Position, Rect};

use super::state::Practice;
use crate::check::{Mark, Verdict};
use crate::problem::view::{BLANK, Block};
use crate::render::{line, marks, pictures, problem_blocks};
use crate::text::{Style, Text, Tone, formula, msg};
use crate::tui::screen::{Caption, Wheel};
use crate::tui::widgets::canvas::{Canvas, inside, padded, rows};
use crate::tui::widgets::list::{around, item_at};
use crate::tui::widgets::scroll;

/// Items of a right answer that are shown before an ellipsis.
const MOST_REVEALED: usize = 300;

struct Places {
    statement: Rect,
    questions: Rect,
    /// The student’s own tree, when it fits under the questions.
    tree: Option<Rect>,
    question: Rect,
    answer: Rect,
    message: Rect,
}

/// The statement, and the data that the question on screen is about.
fn statement(practice: &Practice) -> Vec<Block<'static>> {
    let prose = practice.exercise.statement.iter().map(|statement| Block::Line(statement.into()));
    problem_blocks(&practice.question().problem, 600).into_iter().chain(prose).collect()
}

fn places(body: Rect, practice: &Practice, style: Style) -> Places {
    let wanted = scroll::page(statement(practice), padded(inside(body)), style)
        .height()
        .min(usize::from(body.height) * 3 / 10) as u16;
    let [statement, middle, message] =
        Layout::vertical([Constraint::Length(wanted + 2), Constraint::Fill(1), Constraint::Length(1)]).areas(body);
    let tree = practice
        .attempt()
        .shown_mark()
        .and_then(|mark| mark.tree.as_ref())
        .filter(|tree| tree.rows.len() + 6 <= middle.height.into());
    let size = tree.map(|tree| {
        let widest = (0..tree.rows.len()).map(|row| line::width(&pictures::tree_row(tree, row, None, style))).max();
        (widest.unwrap_or(0) + 4, tree.rows.len() as u16 + 2)
    });
    let size = size.filter(|(width, _)| *width <= usize::from(body.width) * 9 / 20);
    let width = (body.width * 3 / 10).min(34).max(size.map_or(0, |(width, _)| width as u16));
    let [left, right] = Layout::horizontal([Constraint::Length(width), Constraint::Fill(1)]).areas(middle);
    let [questions, tree] =
        Layout::vertical([Constraint::Fill(1), Constraint::Length(size.map_or(0, |(_, height)| height))]).areas(left);
    let lines =
        practice.attempt().editor.height(right.width.saturating_sub(4).into(), usize::from(right.height / 3).max(1))
            as u16;
    let [question, answer] = Layout::vertical([Constraint::Fill(1), Constraint::Length(lines + 2)]).areas(right);
    Places { statement, questions, tree: size.map(|_| tree), question, answer, message }
}

fn feedback<'a>(mark: &'a Mark, heading: Text) -> impl Iterator<Item = Block<'a>> {
    [BLANK, Block::Line(heading)].into_iter().chain(marks::explanation(mark).map(Block::Line))
}

fn question(practice: &Practice, with_tree: bool) -> Vec<Block<'_>> {
    let (question, attempt) = (practice.question(), practice.attempt());
    let mut blocks = vec![Block::Line(question.wording().toned(Tone::Strong))];
    let mark = attempt.shown_mark();
    match (mark, attempt.mark.is_some()) {
        (Some(mark), true) if question.is_proof() => {
            blocks.extend(feedback(mark, msg::self_marked(mark.verdict.label())))
        }
        (Some(mark), true) => blocks.extend(feedback(mark, mark.verdict.label())),
        (Some(mark), false) => blocks.extend(feedback(mark, msg::last_check(mark.verdict.label()).toned(Tone::Dim))),
        (None, _) => blocks.push(Block::Line(practice.marker.form(practice.current).toned(Tone::Dim))),
    }
    let is_known = attempt.revealed || attempt.mark.as_ref().is_some_and(|mark| mark.verdict == Verdict::Correct);
    let model = attempt.revealed.then(|| practice.marker.model(practice.current, MOST_REVEALED)).flatten();
    let shown = model.map(|model| msg::labelled(msg::right_answer(), model).toned(Tone::Kept)).into_iter();
    let shown = shown.chain(
        question
            .solution
            .iter()
            .filter(|_| is_known)
            .map(|solution| msg::labelled(msg::model_answer().toned(Tone::Strong), solution)),
    );
    let shown = shown.chain(question.misprint().filter(|_| is_known).map(|misprint| misprint.toned(Tone::Warn)));
    // The newest hint comes first, so that it never lands out of sight.
    let hints = question.hints.iter().enumerate().take(attempt.hints).rev();
    let hints = hints
        .map(|(index, hint)| msg::labelled(msg::hint_number(index + 1, question.hints.len()).toned(Tone::Word), hint));
    blocks.extend(shown.chain(hints).flat_map(|line| [BLANK, Block::Line(line)]));
    blocks.extend(
        mark.and_then(|mark| mark.tree.as_ref())
            .filter(|_| with_tree)
            .into_iter()
            .flat_map(|tree| [BLANK, Block::Tree(Cow::Borrowed(tree), None)]),
    );
    blocks
}

fn in_sight(practice: &Practice, places: &Places) -> std::ops::Range<usize> {
    around(practice.current, practice.attempts.len(), inside(places.questions).height.into())
}

fn questions(canvas: &mut Canvas, practice: &Practice, places: &Places) {
    let (inner, shown) =
        (canvas.pane(places.questions, msg::pane_questions(), !practice.typing), in_sight(practice, places));
    canvas.overflow(places.questions, shown.start > 0, shown.end < practice.attempts.len());
    for (row, index) in shown.enumerate() {
        let verdict = practice.attempts[index].mark.as_ref().map_or(Verdict::Missing, |mark| mark.verdict);
        let label = formula!("{} {}", index + 1, practice.marker.questions[index].label());
        let (pointer, tone) = match (index == practice.current, practice.typing) {
            (true, true) => (">", Tone::Lit),
            (true, false) => (">", Tone::Cursor),
            (false, _) => (" ", Tone::Plain),
        };
        canvas.text(rows(inner, row, 1), &formula!("{}{} {}", pointer, verdict.sign(), label.toned(tone)));
    }
}

/// Writes on the bottom edge of a frame.
fn foot(canvas: &mut Canvas, frame: Rect, text: Text) {
    canvas.text_right(
        padded(rows(frame, usize::from(frame.height).saturating_sub(1), 1)),
        &formula!(" {} ", text).toned(Tone::Dim),
    );
}

/// What to do next.
fn message(practice: &Practice) -> Text {
    let attempt = practice.attempt();
    match attempt.mark.as_ref().map(|mark| mark.verdict) {
        _ if practice.correct() == practice.attempts.len() => {
            msg::all_correct(practice.typing.then(msg::escape_then).unwrap_or(Text::EMPTY)).toned(Tone::Good)
        }
        Some(Verdict::Correct) if practice.typing => msg::enter_goes_on().toned(Tone::Dim),
        None if practice.question().is_proof() && attempt.revealed && !practice.typing => {
            msg::mark_yourself().toned(Tone::Warn)
        }
        _ if practice.question().is_proof() && practice.typing => msg::proof_keys().toned(Tone::Dim),
        _ => practice.marker.solution(practice.current).convention.clone().unwrap_or(Text::EMPTY).toned(Tone::Dim),
    }
}

/// Draws the screen and returns its message.
pub fn draw(canvas: &mut Canvas, body: Rect, practice: &Practice) -> Caption {
    let places = places(body, practice, canvas.style);
    canvas.pane(places.statement, practice.exercise.heading(), false);
    practice.statement.refresh(false);
    if canvas.page(places.statement, &practice.statement, false, || statement(practice)) {
        foot(canvas, places.statement, msg::whole_statement());
    }
    if let Some((frame, tree)) = places.tree.zip(practice.attempt().shown_mark().and_then(|mark| mark.tree.as_ref())) {
        canvas.pane(frame, msg::pane_own_tree(), false);
        canvas.page(frame, &Default::default(), false, || vec![Block::Tree(Cow::Borrowed(tree), None)]);
    }
    questions(canvas, practice, &places);
    canvas.pane(places.question, msg::question_position(practice.current + 1, practice.attempts.len()), false);
    if canvas.page(places.question, &practice.scroll, false, || question(practice, places.tree.is_none())) {
        foot(canvas, places.question, msg::more_below());
    }
    let inner = canvas.pane(places.answer, msg::pane_answer(), practice.typing);
    canvas.editor(padded(inner), &practice.attempt().editor, None, practice.typing);
    Caption { place: places.message, text: message(practice) }
}

/// Applies a click.
pub fn click(practice: &mut Practice, at: Position, body: Rect, style: Style) {
    let places = places(body, practice, style);
    let list = inside(places.questions);
    if let Some(question) = item_at(at, list, practice.current, practice.attempts.len()) {
        practice.go_to(question);
    }
    practice.typing |= list.contains(at) || places.answer.contains(at);
}

/// Applies a turn of the wheel.
pub fn wheel(practice: &mut Practice, Wheel { at, columns, lines }: Wheel, body: Rect, style: Style) {
    match places(body, practice, style) {
        places if places.statement.contains(at) => practice.statement.shift(columns, lines),
        places if places.questions.contains(at) => {
            practice.go_to(practice.current.saturating_add_signed(lines.signum()))
        }
        _ => practice.scroll.shift(columns, lines),
    }
}
