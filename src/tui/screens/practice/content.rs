//! What the panes of practice say. Nothing here gives away an answer that is still open.

use std::borrow::Cow;

use super::state::{Attempt, Focus, Practice, Remark};
use crate::check::blanks::Column;
use crate::check::borrowed::Borrowed;
use crate::check::{Mark, Verdict};
use crate::document::data::Extent;
use crate::document::{data, marks};
use crate::exercise::notes;
use crate::formulas::Stated;
use crate::problem::keys::Key;
use crate::problem::values::Kind;
use crate::text::{Style, Text, Tone, msg};
use crate::view::Block;
use crate::view::tree::Tree;

/// Items of a right answer that are shown before an ellipsis.
const MOST_REVEALED: usize = 300;
/// Characters or symbols of the data that are shown before an ellipsis.
const MOST_DATA: usize = 600;
/// Longer data are quoted, since reading them into a table would slow every key.
const LONGEST_TABULATED: usize = 8000;

/// The statement of the exercise, unless the question on screen is about other data.
pub fn statement(practice: &Practice) -> Option<Text> {
    let statement = Text::from(practice.exercise.statement.as_ref()?);
    let has_own_data = practice.question().replaces_data_of(&practice.exercise.problem);
    Some(if has_own_data { msg::own_data().toned(Tone::Warn) } else { statement })
}

/// The data of the question that would tell an earlier answer, as long as that one is open.
fn withheld(practice: &Practice) -> Vec<Borrowed> {
    let mut borrowed = practice.marker.borrowed(practice.current, &practice.exercise.problem);
    borrowed.retain(|borrowed| !practice.attempts[borrowed.from].is_known());
    borrowed
}

/// The data that stand in the grid, beside each symbol.
pub fn columns(practice: &Practice) -> Vec<Column> {
    let field = &practice.attempt().field;
    let Some(blanks) = field.blanks.as_ref().filter(|_| field.grid.is_some()) else { return Vec::new() };
    let (mut columns, withheld) = (blanks.columns(&practice.question().problem), withheld(practice));
    columns.retain(|column| withheld.iter().all(|borrowed| borrowed.key != column.key));
    columns
}

/// The question, and those of its data that are not in the grid.
pub fn question(practice: &Practice, columns: &[Column], width: u16, style: Style) -> Vec<Block<'static>> {
    let (question, withheld) = (practice.question(), withheld(practice));
    let is_shown = |key: &Key| {
        withheld.iter().all(|borrowed| borrowed.key != key.name) && columns.iter().all(|column| column.key != key.name)
    };
    let mut blocks = vec![Block::Line(question.wording().toned(Tone::Strong))];
    // The choices come before the data, which may be long enough to hide them.
    blocks.extend(practice.listed_choices().into_iter().map(Block::Line));
    let is_bulky = question.problem.entries().any(|(_, text)| text.len() > LONGEST_TABULATED);
    blocks.extend(if is_bulky && withheld.is_empty() && columns.is_empty() {
        data::problem_blocks(&question.problem, MOST_DATA)
    } else {
        data::blocks(&question.problem, is_shown, Extent { width: width.into(), most: MOST_DATA, style })
    });
    blocks.extend(withheld.first().map(|borrowed| Block::Line(msg::data_borrowed(borrowed.from + 1).toned(Tone::Dim))));
    blocks
}

/// The student’s tree: with its faults once it is marked, and until then as far as it is typed.
pub fn tree(attempt: &Attempt) -> Option<Cow<'_, Tree>> {
    let marked = attempt.mark.as_ref().and_then(|mark| mark.tree.as_ref());
    let typed = || attempt.field.blanks.as_ref()?.tree(&attempt.field.grid.as_ref()?.cells);
    marked.map(Cow::Borrowed).or_else(|| typed().map(Cow::Owned))
}

/// The verdict, which is the title of the remarks.
pub fn verdict(practice: &Practice) -> Option<Text> {
    let attempt = practice.attempt();
    let label = attempt.shown_mark()?.verdict.label();
    Some(match attempt.mark {
        None => msg::last_check(label).toned(Tone::Dim),
        Some(_) if practice.question().is_proof() => msg::self_marked(label),
        Some(_) => label,
    })
}

fn feedback(practice: &Practice, mark: &Mark) -> Vec<Text> {
    if mark.verdict == Verdict::Missing {
        return vec![msg::nothing_typed()];
    }
    // A grid already shows how its words were read.
    let is_read_in_grid = practice.attempt().field.grid.is_some() && mark.feedback.is_some();
    let mut lines: Vec<Text> =
        if is_read_in_grid { mark.feedback.iter().cloned().collect() } else { marks::explanation(mark).collect() };
    let needs_theory = !matches!(mark.verdict, Verdict::Correct | Verdict::Unreadable);
    let note = notes::of_question(&practice.exercise.id, practice.question()).filter(|_| needs_theory);
    lines.extend(note.map(|note| msg::see_note(note.heading()).toned(Tone::Dim)));
    lines
}

fn solution(practice: &Practice) -> Vec<Block<'static>> {
    let (question, attempt) = (practice.question(), practice.attempt());
    if !attempt.is_known() {
        return Vec::new();
    }
    let model = attempt.revealed.then(|| practice.marker.comparable_model(practice.current, MOST_REVEALED)).flatten();
    let model = model.map(|model| Block::Line(msg::labelled(msg::right_answer(), model).toned(Tone::Kept)));
    let working = attempt.revealed.then(|| practice.aid().working(&|other| practice.is_open(other)));
    let lines = [
        question.solution.as_ref().map(|solution| msg::labelled(msg::model_answer().toned(Tone::Strong), solution)),
        question.misprint().map(|misprint| misprint.toned(Tone::Warn)),
    ];
    let choices = question.choices.iter().enumerate().filter(|_| attempt.revealed);
    let lines = lines.into_iter().flatten().chain(choices.map(|(place, choice)| choice.explained(place)));
    model.into_iter().chain(lines.map(Block::Line)).chain(working.into_iter().flatten()).collect()
}

/// The newest hint comes first.
fn hints(practice: &Practice) -> Vec<Text> {
    let hints = &practice.question().hints;
    let numbered = |(index, hint)| msg::labelled(msg::hint_number(index + 1, hints.len()).toned(Tone::Word), hint);
    let shown = practice.attempt().hints;
    // The whole working takes the place of its pieces.
    let degrees = if shown > hints.len() && !practice.attempt().revealed { practice.degrees() } else { Vec::new() };
    let mut lines: Vec<Text> =
        hints.iter().enumerate().map(numbered).map(Ok).chain(degrees).take(shown).flatten().collect();
    lines.reverse();
    lines
}

/// Feedback, solution and hints, the one that was asked for last on top.
pub fn remarks(practice: &Practice) -> Vec<Block<'static>> {
    let attempt = practice.attempt();
    let mut order = [Remark::Feedback, Remark::Solution, Remark::Hints];
    order.sort_by_key(|&remark| remark != attempt.latest);
    let lines = |texts: Vec<Text>| texts.into_iter().map(Block::Line).collect();
    let blocks = |remark| match remark {
        Remark::Feedback => lines(attempt.shown_mark().map(|mark| feedback(practice, mark)).unwrap_or_default()),
        Remark::Solution => solution(practice),
        Remark::Hints => lines(hints(practice)),
    };
    order.into_iter().flat_map(blocks).collect()
}

/// The sign of a question in the row of dots and in the list.
pub fn sign(attempt: &Attempt) -> Text {
    match &attempt.mark {
        Some(mark) => mark.verdict.sign(),
        None if attempt.solved => Text::from("✓").toned(Tone::Dim),
        None => Text::from("○").toned(Tone::Dim),
    }
}

/// What goes on a row of the table.
fn how_to_fill(practice: &Practice) -> Text {
    let question = practice.question();
    match question.problem.value(question.target().0).map(|spec| spec.kind) {
        Ok(Kind::Code) => msg::fill_moves(),
        Ok(Kind::Interval) => msg::fill_intervals(),
        Ok(Kind::Digits) => msg::fill_digits(),
        Ok(Kind::Indices | Kind::Tokens(_)) => msg::fill_outputs(),
        _ => msg::fill_terms(),
    }
}

/// What to do next.
pub fn message(practice: &Practice) -> Text {
    let (attempt, is_proof) = (practice.attempt(), practice.question().is_proof());
    let is_marked = attempt.mark.as_ref().is_some_and(|mark| mark.verdict != Verdict::Missing);
    let has_terms = |verdict| attempt.mark.iter().flat_map(|mark| &mark.checked).any(|term| term.verdict == verdict);
    let is_astray = attempt.mark.as_ref().is_some_and(|mark| mark.verdict == Verdict::Wrong && mark.checked.is_empty());
    match practice.focus {
        Focus::Reset => msg::confirm_reset().toned(Tone::Warn),
        Focus::Answer if practice.is_finished() => msg::all_correct(msg::enter_key()).toned(Tone::Good),
        Focus::Questions if practice.is_finished() => msg::all_correct("F7").toned(Tone::Good),
        Focus::Answer if attempt.is_correct() => msg::goes_on(msg::enter_key()).toned(Tone::Dim),
        Focus::Answer if is_proof => msg::proof_keys().toned(Tone::Dim),
        Focus::Answer if is_marked && has_terms(Verdict::Follows) => msg::sign_follows().toned(Tone::Dim),
        Focus::Answer if is_marked && has_terms(Verdict::Wrong) => msg::mend_working().toned(Tone::Dim),
        Focus::Answer if attempt.field.is_working() => how_to_fill(practice).toned(Tone::Dim),
        Focus::Answer if is_astray && attempt.field.table.is_some() && attempt.field.grid.is_some() => {
            msg::offer_working_in_grid().toned(Tone::Dim)
        }
        Focus::Answer if is_astray && attempt.field.table.is_some() => msg::offer_working().toned(Tone::Dim),
        Focus::Answer if is_marked && attempt.field.grid.is_some() => msg::mend_in_grid().toned(Tone::Dim),
        Focus::Answer if is_marked && attempt.field.selected => msg::typing_replaces().toned(Tone::Dim),
        Focus::Questions if practice.awaits_self_mark() => msg::mark_yourself().toned(Tone::Warn),
        Focus::Questions if attempt.is_correct() => msg::goes_on("Tab").toned(Tone::Dim),
        Focus::Questions if practice.attempts.len() < practice.every.questions.len() => {
            msg::more_questions().toned(Tone::Dim)
        }
        _ => practice.marker.solution(practice.current).commentary.convention().unwrap_or(Text::EMPTY).toned(Tone::Dim),
    }
}
