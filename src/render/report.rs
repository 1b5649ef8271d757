//! What a printed solution contains, whatever its format.

use super::data::problem_blocks;
use super::document::{Document, Section};
use crate::exercise::Exercise;
use crate::problem::Solution;
use crate::problem::keys::LET;
use crate::problem::view::{BLANK, Block, Table};
use crate::text::{Text, Tone, formula, msg};

/// A solution to print.
#[derive(Clone, Copy)]
pub struct Report<'a> {
    /// The exercise, whose problem was solved.
    pub exercise: &'a Exercise,
    /// The solution.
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

impl<'a> Report<'a> {
    /// The introduction: the statement, the data and the conventions.
    fn introduction(&self) -> Vec<Block<'a>> {
        let mut blocks = self.exercise.statement_blocks();
        blocks.extend(problem_blocks(&self.exercise.problem, 2000));
        blocks.extend(
            self.solution
                .convention
                .clone()
                .map(|convention| Block::Line(msg::labelled(msg::conventions().toned(Tone::Strong), convention))),
        );
        blocks
    }

    /// The blocks of every view, with the place of the results left open.
    pub fn views(&self) -> impl Iterator<Item = Section<'a>> + use<'a> {
        let (solution, focus) = (self.solution, self.solution.finished(self.steps));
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

    /// Everything after the introduction: the construction, its steps, then each result worked out.
    fn sections(&self) -> Vec<Section<'a>> {
        let (mut sections, mut results) = (Vec::new(), Vec::new());
        for (title, blocks) in self.views() {
            // Lines that only lead up to the results stay with them.
            let is_lead_in = blocks.iter().any(Block::is_results)
                && blocks.iter().all(|block| matches!(block, Block::Line(_) | Block::Results));
            if is_lead_in {
                results.extend(blocks.into_iter().filter(|block| !block.is_results()));
            } else {
                sections.push((title, without_results(blocks)));
            }
        }
        results.extend(self.solution.worked_out(self.solution.finished(self.steps)));
        let numbered = self
            .reasons()
            .enumerate()
            .map(|(done, reason)| Block::Line(if done == 0 { reason } else { formula!("{}. {}", done, reason) }));
        sections.push((msg::steps_heading(), numbered.collect()));
        sections.push((msg::view_results(), results));
        sections.push((
            msg::errata_heading(),
            self.exercise.errata().flat_map(|erratum| [BLANK, Block::Line(erratum)]).skip(1).collect(),
        ));
        sections.retain(|(_, blocks)| !blocks.is_empty());
        sections
    }

    /// The worked solution.
    pub fn document(&self) -> Document<'a> {
        Document { title: self.exercise.heading(), introduction: self.introduction(), sections: self.sections() }
    }

    /// The tables that scripts are given, each with the title of its view.
    pub fn tables(&self) -> impl Iterator<Item = (Text, Table<'a>)> + use<'a> {
        let (working, focus) = (&self.solution.working, self.solution.finished(self.steps));
        let titles = working.titles();
        let of_views = working.printed().into_iter().flat_map(move |view| {
            let title = titles[view].clone();
            working.blocks_for_scripts(view, focus).into_iter().filter_map(move |block| match block {
                Block::Table(table) => Some((title.clone(), table.without_working())),
                _ => None,
            })
        });
        of_views.chain(self.solution.formula_table().map(|table| ((LET.label)(), table)))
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
