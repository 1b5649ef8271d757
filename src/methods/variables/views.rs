//! How random variables are shown: one line each, their laws, and the outcomes that they come from.

use num_bigint::BigUint;

use super::{Summary, Variables};
use crate::exact::ratio;
use crate::input::variables::draw::Origin;
use crate::problem::Working;
use crate::text::{Form, Text, Tone, formula, msg};
use crate::view::{BLANK, Block, Focus, Strip};

/// More outcomes than this are not listed.
const MOST_OUTCOMES: usize = 256;
/// Characters of a definition before an ellipsis.
const LONGEST_DEFINITION: usize = 32;

impl Summary {
    fn definition(&self) -> Text {
        match &self.origin {
            Origin::Listed => Text::from(&self.name),
            Origin::Drawn(law) => Text::excerpt(&format!("{} ~ {law}", self.name), LONGEST_DEFINITION),
            Origin::Defined(function) => Text::excerpt(&format!("{} = {function}", self.name), LONGEST_DEFINITION),
        }
    }
}

impl Variables {
    fn share(&self, weight: &BigUint) -> Text {
        ratio(weight.clone(), self.total.clone()).into()
    }

    fn overview(&self, focus: Focus) -> Block<'_> {
        let headers = vec![msg::column_variable(), msg::column_value_count(), formula!("H")];
        Block::table(headers, self.summaries.len(), focus.selected, move |row| {
            let summary = &self.summaries[row];
            let mut cells = vec![summary.definition()];
            if row < focus.step {
                cells.push(summary.values.len().into());
                cells.push(Text::number(summary.entropy.clone(), Form::Decimal).toned(Tone::Word));
            }
            cells
        })
    }

    /// The law of the selected variable; in print, of each.
    fn laws(&self, focus: Focus) -> Vec<Block<'_>> {
        let is_shown = |row: &usize| focus.selected.is_none_or(|selected| selected == *row);
        let blocks = (0..focus.step.min(self.summaries.len())).filter(is_shown).flat_map(|row| {
            let summary = &self.summaries[row];
            let headers = vec![Text::from(&summary.name), formula!("p")];
            let cells =
                move |value: usize| vec![Text::symbol(&summary.values[value]), self.share(&summary.weights[value])];
            [BLANK, Block::table(headers, summary.values.len(), None, cells)]
        });
        let blocks: Vec<Block> = blocks.skip(1).collect();
        if blocks.is_empty() { vec![Block::Line(msg::law_comes_later().toned(Tone::Dim))] } else { blocks }
    }

    fn outcomes(&self, focus: Focus) -> Vec<Block<'_>> {
        let (experiment, count) = (&self.experiment, self.experiment.outcomes());
        let headers = experiment.names.iter().map(Text::from).chain([formula!("p")]).collect();
        let table = Block::table(headers, count.min(MOST_OUTCOMES), None, move |outcome| {
            let values =
                experiment.variables.iter().zip(&self.summaries).enumerate().map(|(column, (variable, summary))| {
                    let is_ahead = column >= focus.step && matches!(summary.origin, Origin::Defined(_));
                    if is_ahead { Text::EMPTY } else { Text::symbol(variable.on(outcome).to_string()) }
                });
            values.chain([self.share(&experiment.chances.0[outcome])]).collect()
        });
        let cut = (count > MOST_OUTCOMES).then(|| Block::Line(msg::some_outcomes(MOST_OUTCOMES, count)));
        [table].into_iter().chain(cut).collect()
    }

    fn bars(&self, focus: Focus) -> Vec<Block<'_>> {
        let bar = |summary: &Summary| {
            let strip = Strip { ends: None, ..Strip::shares(&summary.values, &summary.weights) };
            [Block::Line(summary.definition()), Block::Strips(vec![strip])]
        };
        let blocks: Vec<Block> = self.summaries.iter().take(focus.step).flat_map(bar).collect();
        if blocks.is_empty() { vec![Block::Line(msg::law_comes_later().toned(Tone::Dim))] } else { blocks }
    }
}

impl Working for Variables {
    fn titles(&self) -> Vec<Text> {
        vec![msg::view_variables(), msg::view_law(), msg::key_outcomes(), msg::view_diagram()]
    }

    fn blocks(&self, view: usize, focus: Focus) -> Vec<Block<'_>> {
        match view {
            0 => vec![self.overview(focus), BLANK, Block::Results],
            1 => self.laws(focus),
            2 => self.outcomes(focus),
            _ => self.bars(focus),
        }
    }

    fn steps(&self) -> usize {
        self.summaries.len()
    }

    fn reason(&self, done: usize) -> Text {
        let Some(summary) = done.checked_sub(1).map(|step| &self.summaries[step]) else {
            return msg::about_variables();
        };
        let (name, bits) = (&summary.name, Text::number(summary.entropy.clone(), Form::Brief));
        match summary.origin {
            Origin::Listed => msg::step_listed(name, bits),
            Origin::Drawn(_) => msg::step_drawn(name, summary.values.len(), bits),
            Origin::Defined(_) => msg::step_defined(name, bits),
        }
    }

    fn items(&self) -> usize {
        self.summaries.len()
    }

    fn item_at(&self, done: usize) -> Option<usize> {
        done.checked_sub(1)
    }
}
