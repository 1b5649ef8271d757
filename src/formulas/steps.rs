//! The views and steps of a problem that has nothing but formulas.

use std::sync::Arc;

use super::Formula;
use crate::problem::{Chapter, Move, Solution, Working};
use crate::text::{Text, msg};
use crate::view::{Block, Focus};

/// Gives its views and steps to the solution of a calculation, once the formulas are in it.
pub fn shown(mut solution: Solution) -> Solution {
    let last = solution.values.last().map(|(spec, value)| spec.brief(value));
    solution.headline.extend(last);
    let formulas = solution.formulas.clone();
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
        self.formulas[..focus.step].iter().map(|formula| Block::Line(formula.in_full())).collect()
    }

    fn steps(&self) -> usize {
        self.formulas.len()
    }

    fn reason(&self, done: usize) -> Text {
        let last = done.checked_sub(1).and_then(|last| self.formulas.get(last));
        last.map_or_else(msg::step_first_formula, |formula| formula.in_full())
    }

    fn next_move(&self, done: usize) -> Option<Move> {
        let formula = self.formulas.get(done)?;
        let prompt = msg::ask_formula(formula.stated());
        Some(Move {
            prompt,
            kind: formula.spec.kind,
            value: formula.result.clone().into(),
            rule: msg::define_formula(),
        })
    }
}
