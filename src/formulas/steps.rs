//! The views and steps of a problem that has nothing but formulas.

use std::sync::Arc;

use super::figures;
use crate::problem::definitions::Formula;
use crate::problem::{Chapter, Move, Solution, Working};
use crate::text::{Text, msg};
use crate::view::{Block, Focus};

/// Gives its views and steps to the solution of a calculation, once the formulas are in it.
pub fn shown(mut solution: Solution) -> Solution {
    let last = solution.values.iter().last().map(|(spec, value)| spec.brief(value));
    solution.presentation.headline.extend(last);
    let formulas = solution.formulas.list.clone();
    solution.shown_by(Calculation { formulas })
}

/// One step for each formula.
struct Calculation {
    formulas: Vec<Arc<Formula>>,
}

impl Working for Calculation {
    fn titles(&self) -> Vec<Text> {
        vec![msg::view_results()]
    }

    fn outline(&self) -> Vec<Chapter> {
        // Each step is a result, which is worked out in its place.
        vec![Chapter::View(0)]
    }

    fn blocks(&self, _: usize, focus: Focus) -> Vec<Block<'_>> {
        if focus.step >= self.steps() {
            return vec![Block::Results];
        }
        self.formulas[..focus.step].iter().map(|formula| Block::Line(figures::in_full(formula))).collect()
    }

    fn steps(&self) -> usize {
        self.formulas.len()
    }

    fn reason(&self, done: usize) -> Text {
        let last = done.checked_sub(1).and_then(|last| self.formulas.get(last));
        last.map_or_else(msg::step_first_formula, |formula| figures::in_full(formula))
    }

    fn next_move(&self, done: usize) -> Option<Move> {
        let formula = self.formulas.get(done)?;
        let prompt = msg::ask_formula(figures::stated(formula));
        Some(Move {
            prompt,
            kind: formula.spec.kind,
            value: formula.result.clone().into(),
            rule: msg::define_formula(),
        })
    }
}
