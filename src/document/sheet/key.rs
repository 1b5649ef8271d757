//! What a key puts under a question: the answer, the way to it, and the comments of its author.

use crate::formulas::Stated;
use crate::problem::results::Results;
use std::sync::Arc;

use super::Shows;
use super::model::{stated, tabulated};
use super::questions::kind;
use crate::check::Marker;
use crate::exercise::Question;
use crate::problem::values::{CODE, Kind};
use crate::problem::{Chapter, Problem, Route, Solution};
use crate::text::{Style, Text, Tone, msg};
use crate::view::{BLANK, Block, Equation, Group, Role, Table};

/// A construction with more rows or symbols would not share a page with its question.
const LARGEST_CONSTRUCTION: usize = 20;

fn is_read_off_expansions(solution: &Solution) -> bool {
    solution.working.route() == Route::Expansions
}

/// Whether a question is answered by running the method, rather than by a formula.
fn is_constructed(marker: &Marker, index: usize) -> bool {
    let is_on_a_given_code = marker.solution(index).working.route() == Route::GivenWords;
    let is_measured = |kind| {
        matches!(kind, Kind::Bits | Kind::Number | Kind::Share | Kind::Count | Kind::YesNo | Kind::Each(_) | Kind::Laws)
    };
    // The lengths of Shannon's codes come before their expansions.
    let is_formula =
        |kind| is_measured(kind) || (kind == Kind::Lengths && is_read_off_expansions(marker.solution(index)));
    !is_on_a_given_code && kind(marker, index).is_some_and(|kind| !is_formula(kind) && kind != Kind::Table)
}

fn is_table(block: &Block) -> bool {
    matches!(block, Block::Table(_))
}

/// The main table of a solution, if it is short enough.
fn main_table(solution: &Solution) -> Option<Block<'_>> {
    let is_short = |block: &Block| matches!(block, Block::Table(table) if table.rows <= LARGEST_CONSTRUCTION);
    solution.working.blocks(0, solution.finished()).into_iter().find(is_table).filter(is_short)
}

/// The expansions of a code that is read off them, the tree of any other code, or else the table of the method.
fn construction(solution: &Solution) -> Option<Block<'_>> {
    let (working, focus) = (&solution.working, solution.finished());
    let main = main_table(solution)?;
    let mut blocks = working.outline().into_iter().flat_map(|chapter| match chapter {
        Chapter::View(view) => working.blocks(view, focus),
        Chapter::Steps | Chapter::Aside(_) => Vec::new(),
    });
    match solution.working.route() {
        Route::Expansions => blocks.find(is_table),
        Route::Tree => blocks.find(|block| matches!(block, Block::Tree(..))),
        Route::Table | Route::GivenWords => Some(main),
    }
}

/// How the answer is found. A construction is shown once, under the first question that needs it.
fn working<'a>(marker: &'a Marker, index: usize, shows: Shows) -> Vec<Block<'a>> {
    let (question, solution) = (&marker.questions[index], marker.solution(index));
    let needs_it = |other: usize| Arc::ptr_eq(marker.solution(other), solution) && is_constructed(marker, other);
    // With the steps, the whole solution follows.
    let has_construction = shows == Shows::Answers && needs_it(index) && !(0..index).any(needs_it);
    let mut blocks = Vec::from_iter(has_construction.then(|| construction(solution)).flatten());
    // The figures of one value of a parameter do not lead to an answer for all.
    let Some(spec) = question.problem.value(question.target().0).ok().filter(|_| !question.general) else {
        return blocks;
    };
    blocks.extend(Results(solution).working_of(spec.name));
    if spec.kind == Kind::Lengths && is_read_off_expansions(solution) {
        blocks.extend(main_table(solution));
    }
    let is_explained = !blocks.is_empty() || needs_it(index) || question.solution.is_some() || question.has_choices();
    if !is_explained && !question.problem.defines(spec.name) {
        blocks.push(Block::Line((spec.definition)()));
    }
    blocks
}

fn comments(question: &Question, solution: &Solution) -> Vec<Text> {
    let has_rivals = question.ask == CODE.name && matches!(solution.working.route(), Route::Tree | Route::Expansions);
    let misprint = question.erratum.as_ref().map(|erratum| match &question.printed {
        Some(printed) => msg::key_notes_print(msg::quoted(printed), erratum),
        None => erratum.into(),
    });
    let reasons = question.choices.iter().enumerate().map(|(place, choice)| choice.explained(place));
    let lines = [has_rivals.then(msg::other_codes_may_be_right), question.solution.as_ref().map(Text::from), misprint];
    reasons.chain(lines.into_iter().flatten()).collect()
}

/// A block with the numerals and the letters of its own problem, which may not be those of its exercise.
fn written_for<'a>(problem: &Problem, block: Block<'a>) -> Block<'a> {
    let (numerals, letters) = (problem.numerals(), problem.letters().unwrap_or_default());
    let own = move |text: Text| text.typed(numerals).spelt(letters);
    match block {
        Block::Line(text) => Block::Line(own(text)),
        Block::Equation(Equation { left, sides }) => {
            Block::Equation(Equation { left: own(left), sides: sides.into_iter().map(own).collect() })
        }
        Block::Table(table) => {
            let cells = table.row;
            Block::Table(Table { row: Box::new(move |row| cells(row).into_iter().map(own).collect()), ..table })
        }
        other => other,
    }
}

/// Whether a text can stand alone. Most evidence is worded to follow its value.
fn is_a_sentence(text: &Text) -> bool {
    let english = Style::default().string(text);
    english.starts_with(char::is_uppercase) || english.ends_with('.')
}

/// The answer to a question, with all that explains it. `base` is the problem of its exercise.
pub fn answer<'a>(marker: &'a Marker, index: usize, base: &Problem, shows: Shows) -> Block<'a> {
    let (question, solution) = (&marker.questions[index], marker.solution(index));
    let mut working = working(marker, index, shows);
    let is_worked = working.iter().any(|block| matches!(block, Block::Equation(chain) if !chain.sides.is_empty()));
    let on_a_line = || stated(marker, index, is_worked).map(Block::Line).into_iter().collect();
    let announced = |table| [Block::Line(msg::labelled(msg::key_answer(), ""))].into_iter().chain(table).collect();
    let mut blocks: Vec<Block> = tabulated(question, solution).map_or_else(on_a_line, announced);
    if let (Some(Block::Line(answer)), Some(Block::Line(evidence))) = (blocks.last_mut(), working.first())
        && !is_a_sentence(evidence)
    {
        *answer = Text::list([answer.clone(), evidence.clone()], " — ");
        working.remove(0);
    }
    if matches!((blocks.last(), working.first()), (Some(Block::Table(_)), Some(Block::Table(_) | Block::Tree(..)))) {
        blocks.push(BLANK);
    }
    blocks.extend(working);
    blocks.extend(comments(question, solution).into_iter().map(Block::Line));
    if blocks.is_empty() {
        blocks.push(Block::Line(msg::key_no_model().toned(Tone::Dim)));
    }
    if question.problem != *base {
        blocks = blocks.into_iter().map(|block| written_for(&question.problem, block)).collect();
    }
    Group::block(Role::Answer, blocks)
}
