//! What a key puts under a question: the answer, the way to it, and the comments of its author.

use std::sync::Arc;

use super::givens::on_paper;
use super::questions::kind;
use super::{MOST_PRINTED, Shows};
use crate::check::Marker;
use crate::exercise::Question;
use crate::problem::keys::Holds;
use crate::problem::values::{Kind, Value};
use crate::problem::view::{Block, Equation, Group, Role, Table};
use crate::problem::{Facts, Problem, Solution};
use crate::render::data;
use crate::text::{Text, Tone, formula, msg};

/// A construction with more rows or symbols would not share a page with its question.
const LARGEST_CONSTRUCTION: usize = 20;

/// The answer as a table, if it gives something to each of several names.
fn tabulated(question: &Question, solution: &Solution) -> Option<Vec<Block<'static>>> {
    let is_whole = question.target().1.is_none() && !question.general && !question.has_choices();
    let spec = question.problem.value(&question.ask).ok().filter(|_| is_whole)?;
    let Value::Map(entries) = solution.value(spec.name)? else { return None };
    let (names, cells) = match spec.kind {
        Kind::Code => (msg::data_symbol(), msg::data_word()),
        Kind::Phrasebook => (msg::key_phrase(), msg::data_word()),
        Kind::Entries => (msg::key_entry(), msg::key_index()),
        Kind::Lengths => (msg::data_symbol(), msg::data_word_length()),
        _ if question.problem.method.name == "variables" => return None,
        _ => (msg::data_symbol(), (spec.label)()),
    };
    let names = [names].into_iter().chain(entries.iter().map(|(name, _)| Text::symbol(name)));
    let cells = [cells].into_iter().chain(entries.iter().map(|(_, value)| value.item_text().toned(Tone::Kept)));
    (!entries.is_empty()).then(|| data::in_columns(vec![names.collect(), cells.collect()], on_paper()))
}

/// The answer on a line, in words where what is typed has signs.
fn stated(marker: &Marker, index: usize) -> Option<Text> {
    let value = marker.solution(index).value(&marker.questions[index].ask);
    let answer = match (kind(marker, index), value) {
        (Some(_), Some(Value::Null)) => msg::key_none(),
        (Some(Kind::Parses), Some(parses)) if !parses.items().is_empty() => {
            let readings = parses.items().into_iter().map(|parse| parse.text(MOST_PRINTED));
            Text::some(readings, msg::between_clauses(), MOST_PRINTED)
        }
        _ => marker.model(index, MOST_PRINTED)?,
    };
    Some(formula!("→ {}", answer).toned(Tone::Kept))
}

/// Whether a question is answered by running the method, rather than by a formula.
fn is_constructed(marker: &Marker, index: usize) -> bool {
    let is_on_a_given_code = marker.questions[index].problem.method.inputs[0].holds == Holds::Code;
    let is_measured = |kind| {
        matches!(kind, Kind::Bits | Kind::Number | Kind::Share | Kind::Count | Kind::YesNo | Kind::Each(_) | Kind::Laws)
    };
    !is_on_a_given_code && kind(marker, index).is_some_and(|kind| !is_measured(kind) && kind != Kind::Table)
}

/// The tree of a code that is built as a tree, or else the first table of the method.
fn construction<'a>(question: &Question, solution: &'a Solution) -> Option<Block<'a>> {
    let (working, focus) = (&solution.working, solution.finished(false));
    let is_from_expansions = ["shannon", "sfe"].contains(&question.problem.method.name);
    let is_a_tree = matches!(solution.facts, Facts::Coding(_) | Facts::Lengths(..) | Facts::Tunstall(_));
    let mut blocks = working.printed().into_iter().flat_map(|view| working.blocks(view, focus));
    let table = blocks.find(|block| matches!(block, Block::Table(_)));
    let table = table.filter(|block| matches!(block, Block::Table(table) if table.rows <= LARGEST_CONSTRUCTION))?;
    if is_from_expansions || !is_a_tree {
        return Some(table);
    }
    blocks.find(|block| matches!(block, Block::Tree(..)))
}

/// How the answer is found. A construction is shown once, under the first question that needs it.
fn working<'a>(marker: &'a Marker, index: usize, shows: Shows) -> Vec<Block<'a>> {
    let (question, solution) = (&marker.questions[index], marker.solution(index));
    let needs_it = |other: usize| Arc::ptr_eq(marker.solution(other), solution) && is_constructed(marker, other);
    // With the steps, the whole solution follows.
    let has_construction = shows == Shows::Answers && needs_it(index) && !(0..index).any(needs_it);
    let mut blocks = Vec::from_iter(has_construction.then(|| construction(question, solution)).flatten());
    // The figures of one value of a parameter do not lead to an answer for all.
    if let Some(spec) = question.problem.value(question.target().0).ok().filter(|_| !question.general) {
        blocks.extend(solution.working_of(spec.name));
    }
    blocks
}

fn comments(question: &Question, solution: &Solution) -> Vec<Text> {
    let has_rivals =
        question.ask == "code" && matches!(solution.facts, Facts::Coding(_) | Facts::Lengths(..) | Facts::Tunstall(_));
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

/// The answer to a question, with all that explains it.
pub fn answer(marker: &Marker, index: usize, shows: Shows) -> Block<'_> {
    let (question, solution) = (&marker.questions[index], marker.solution(index));
    let mut blocks: Vec<Block> =
        tabulated(question, solution).unwrap_or_else(|| stated(marker, index).map(Block::Line).into_iter().collect());
    blocks.extend(working(marker, index, shows));
    blocks.extend(comments(question, solution).into_iter().map(Block::Line));
    if blocks.is_empty() {
        blocks.push(Block::Line(msg::key_no_model().toned(Tone::Dim)));
    }
    Group::block(Role::Answer, blocks.into_iter().map(|block| written_for(&question.problem, block)).collect())
}
