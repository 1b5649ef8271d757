//! What a printed solution contains, whatever its format.

use super::data;
use super::data::{Extent, problem_blocks};
use crate::exercise::Exercise;
use crate::problem::results::Results;
use crate::view::{Document, Section};

use crate::problem::keys::LET;
use crate::problem::{Chapter, Solution};
use crate::text::{Style, Text, Tone, formula, msg};
use crate::view::{BLANK, Block, Focus, Group, Role, Table};

/// Characters of a key that are printed before an ellipsis.
const MOST_DATA: usize = 2000;
/// A source of more symbols is stated on a line.
const MOST_TABULATED: usize = 40;
/// A wider table of data is continued below.
const DATA_COLUMNS: usize = 78;

/// Where a solution is read.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Purpose {
    Terminal,
    HandIn,
}

/// A solution to print.
#[derive(Clone, Copy)]
pub struct SolutionReport<'a> {
    /// The exercise, whose problem was solved.
    pub exercise: &'a Exercise,
    pub solution: &'a Solution,
    /// Whether to give every step.
    pub steps: bool,
}

/// A view without the place of the results, nor the blank line that sets it apart.
fn without_results(mut blocks: Vec<Block>) -> Vec<Block> {
    if let Some(place) = blocks.iter().position(Block::is_results) {
        blocks.remove(place);
        let beside = place.saturating_sub(1);
        if matches!(blocks.get(beside), Some(Block::Line(Text::Literal(text))) if text.is_empty()) {
            blocks.remove(beside);
        }
    }
    blocks
}

/// Whether a view has only lines that lead up to the results, and so stays with them.
fn is_lead_in(blocks: &[Block]) -> bool {
    blocks.iter().any(Block::is_results) && blocks.iter().all(|block| matches!(block, Block::Line(_) | Block::Results))
}

impl<'a> SolutionReport<'a> {
    /// The finished construction, with its working if the steps are printed.
    fn focus(&self) -> Focus {
        Focus { working: self.steps, ..self.solution.finished() }
    }

    /// The data as tables, unless they are so many that the table of the solution says them better.
    fn data(&self) -> Vec<Block<'a>> {
        let problem = &self.exercise.problem;
        let is_long = problem.entries().any(|(_, text)| text.len() > MOST_DATA);
        if is_long
            || (problem.has_source() && problem.typed_source().is_ok_and(|typed| typed.source.len() > MOST_TABULATED))
        {
            return problem_blocks(problem, MOST_DATA);
        }
        data::blocks(problem, |_| true, Extent { width: DATA_COLUMNS, most: MOST_DATA, style: Style::default() })
    }

    /// The introduction: the statement, the data and the conventions.
    fn introduction(&self) -> Vec<Block<'a>> {
        let mut blocks = self.exercise.statement_blocks();
        blocks.extend(self.data());
        blocks.extend(
            self.solution
                .commentary
                .convention()
                .map(|convention| Block::Line(msg::labelled(msg::conventions().toned(Tone::Strong), convention))),
        );
        blocks
    }

    /// The blocks of every view, with the place of the results left open.
    pub fn views(&self) -> impl Iterator<Item = Section<'a>> + use<'a> {
        let (solution, focus) = (self.solution, self.focus());
        let titles = solution.working.titles();
        let section = move |view: usize| (titles[view].clone(), solution.working.blocks(view, focus));
        solution.working.printed().into_iter().map(section)
    }

    /// The sentence of each step, if steps are wanted.
    pub fn reasons(&self) -> impl Iterator<Item = Text> + use<'a> {
        let working = &self.solution.working;
        let count = if self.steps && working.steps() > 0 { working.steps() + 1 } else { 0 };
        (0..count).map(|done| working.reason(done))
    }

    /// The rule of the construction, then its steps by number.
    fn numbered_steps(&self, purpose: Purpose) -> Vec<Block<'a>> {
        let step = |(done, reason): (usize, Text)| match purpose {
            _ if done == 0 => Block::Line(reason),
            Purpose::Terminal => Block::Line(formula!("{}. {}", done, reason)),
            Purpose::HandIn => {
                Group::block(Role::Item { label: format!("{done}.").into(), aside: None }, vec![Block::Line(reason)])
            }
        };
        self.reasons().enumerate().map(step).collect()
    }

    /// Everything after the introduction: the construction, then each result worked out.
    fn sections(&self, purpose: Purpose) -> Vec<Section<'a>> {
        let (working, focus) = (&self.solution.working, self.focus());
        let (titles, mut sections, mut results) = (working.titles(), Vec::new(), Vec::new());
        for chapter in working.outline() {
            match chapter {
                Chapter::Steps => sections.push((msg::steps_heading(), self.numbered_steps(purpose))),
                Chapter::Aside(_) if purpose == Purpose::HandIn => {}
                Chapter::View(view) | Chapter::Aside(view) => match working.blocks(view, focus) {
                    blocks if is_lead_in(&blocks) => {
                        results.extend(blocks.into_iter().filter(|block| !block.is_results()))
                    }
                    blocks => sections.push((titles[view].clone(), without_results(blocks))),
                },
            }
        }
        results.extend(Results(self.solution).worked_out(focus));
        sections.push((msg::view_results(), results));
        sections.push((
            msg::errata_heading(),
            self.exercise.errata().flat_map(|erratum| [BLANK, Block::Line(erratum)]).skip(1).collect(),
        ));
        sections.retain(|(_, blocks)| !blocks.is_empty());
        sections
    }

    fn written_for(&self, purpose: Purpose) -> Document<'a> {
        Document { title: self.exercise.heading(), introduction: self.introduction(), sections: self.sections(purpose) }
    }

    /// The worked solution, as a student would hand it in.
    pub fn document(&self) -> Document<'a> {
        self.written_for(Purpose::HandIn)
    }

    /// The same for a terminal, with every view of the workbench.
    pub(super) fn listing(&self) -> Document<'a> {
        self.written_for(Purpose::Terminal)
    }

    /// The tables that scripts are given, each with the title of its view.
    pub fn tables(&self) -> impl Iterator<Item = (Text, Table<'a>)> + use<'a> {
        let (working, focus) = (&self.solution.working, self.focus());
        let titles = working.titles();
        let of_views = working.printed().into_iter().flat_map(move |view| {
            let title = titles[view].clone();
            working.blocks_for_scripts(view, focus).into_iter().filter_map(move |block| match block {
                Block::Table(table) => Some((title.clone(), table)),
                _ => None,
            })
        });
        of_views.chain(self.solution.formulas.table().map(|table| ((LET.label)(), table)))
    }

    /// The first of those tables.
    pub fn main_table(&self) -> Option<Table<'a>> {
        self.tables().next().map(|(_, table)| table)
    }

    /// The picture that stands for the solution: its tree, else its first diagram.
    pub fn diagram(&self) -> Option<Block<'a>> {
        let pictures = self
            .views()
            .flat_map(|(_, blocks)| blocks)
            .filter(|block| matches!(block, Block::Tree(..) | Block::Strips(_) | Block::Halvings(..) | Block::Plot(_)));
        pictures.min_by_key(|block| !matches!(block, Block::Tree(..))).or_else(|| self.solution.working.diagram())
    }
}
