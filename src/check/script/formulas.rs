//! Formulas of `let` over a code that ties can change: right for the student's own code, or for any valid one.

use itertools::Itertools;

use super::Script;
use crate::check::answer::Answer;
use crate::check::asked::Asked;
use crate::check::tied_values::{self, Own};
use crate::check::{CORRECT, Judged, judge};
use crate::problem::Facts;
use crate::problem::symbol_codes::Coding;
use crate::problem::symbol_codes::valid_codes::ValidCodes;
use crate::problem::values::{LENGTHS, Value};
use crate::text::msg;

/// Of the valid codes, this many are tried.
const MOST_CODES: usize = 500;

impl Script<'_> {
    /// Marks correct the formulas that are right for another valid code than the program's.
    pub(super) fn accept_formulas_of_other_codes(&mut self) {
        for line in 0..self.lines.len() {
            if let Some(judged) = self.for_another_code(line) {
                self.lines[line].judged = judged;
            }
        }
    }

    fn for_another_code(&self, line: usize) -> Option<Judged> {
        let (asked, answer) = (&self.lines[line].asked, self.doubtful(line)?);
        let Facts::Coding(coding) = &asked.solution.facts else { return None };
        asked.solution.formula_named(asked.name)?;
        match self.own_code(line).filter(|given| given.own.valid) {
            Some(given) => holds(answer, asked, coding, &given.own, &given.own.lengths).then_some(CORRECT),
            None => holds_for_some_code(answer, asked, coding).then(|| CORRECT.and(msg::holds_for_a_valid_code())),
        }
    }
}

/// Whether the answer is what the formula gives for the measures of `own`, and for these `lengths`.
fn holds(answer: &Answer, asked: &Asked, coding: &Coding, own: &Own, lengths: &[usize]) -> bool {
    let replace = |name: &str| {
        if name == LENGTHS.name {
            Some(Value::list(lengths.iter().copied()))
        } else {
            tied_values::value_for(coding, name, None, own)
        }
    };
    let value = asked.solution.formula_given(asked.name, &replace);
    value.is_some_and(|value| judge::against(answer, asked, &value).is_correct())
}

fn holds_for_some_code(answer: &Answer, asked: &Asked, coding: &Coding) -> bool {
    let (valid, weights) = (ValidCodes::new(coding), &coding.blocks.source.weights);
    let symbols = asked.solution.entries_behind(asked.name, LENGTHS.name);
    let mut tries = 0..MOST_CODES;
    for profile in &valid.profiles().found {
        let own = Own { lengths: valid.by_symbol(profile), code: None, valid: true };
        // Symbols of one probability may exchange their lengths.
        let choices = |&symbol: &usize| {
            let equals = (0..weights.len()).filter(|&other| weights[other] == weights[symbol]);
            equals.map(|other| (symbol, own.lengths[other])).unique().collect_vec()
        };
        for chosen in symbols.iter().map(choices).multi_cartesian_product() {
            if tries.next().is_none() {
                return false;
            }
            let mut lengths = own.lengths.clone();
            chosen.iter().for_each(|&(symbol, length)| lengths[symbol] = length);
            let is_possible = || lengths == own.lengths || valid.has_lengths(&chosen) == Some(true);
            if holds(answer, asked, coding, &own, &lengths) && is_possible() {
                return true;
            }
        }
    }
    false
}
