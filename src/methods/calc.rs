//! Calculation: named formulas and nothing else, for the questions that need no source and no code.

use std::sync::Arc;

use crate::formulas::Formula;
use crate::input::{Error, Result, definitions};
use crate::problem::dice::Dice;
use crate::problem::keys::LET;
use crate::problem::{Chapter, Drawn, Family, Method, Move, Particulars, Problem, Solution, Working};
use crate::text::{Text, msg};
use crate::view::{Block, Focus};

/// The method.
pub static METHOD: Method = Method {
    name: "calc",
    family: Family::Information,
    title: msg::method_calc,
    about: msg::about_calc,
    inputs: &[&LET],
    options: &[],
    values: &[],
    asks: &[],
    example: &[("let", "hands = C(52, 5)\nbits = log2(hands)\nword = ceil(bits)")],
    solve,
    drill,
    particulars: Particulars { after_formulas: shown, ..Particulars::NONE },
};

/// Words of a fixed length, then the entropy of a biased bit, then both for the choices of k among n.
fn drill(dice: &mut Dice) -> Drawn {
    let (symbols, length) = (dice.between(5, 120), 10 * dice.between(3, 40));
    let formulas = match dice.level {
        1 => format!("word = ceil(log2({symbols})); bits = {length}*word; bytes = ceil(bits/8)"),
        2 => {
            let (rare, among) = (dice.between(1, 3), dice.pick(&[7, 8, 10, 16, 20]));
            format!("H = h({rare}/{among}); bits = {length}*H; bytes = ceil(bits/8)")
        }
        _ => {
            let (n, k) = (dice.between(10, 16), dice.between(2, 4));
            format!("ways = C({n}, {k}); bits = log2(ways); bound = {n}*h({k}/{n}); gap = bound - bits")
        }
    };
    vec![("let", formulas.replace("; ", "\n"))]
}

/// The formulas are worked out after this, as under any method.
fn solve(problem: &Problem) -> Result<Solution> {
    if definitions::split(problem.typed(&LET))?.is_empty() {
        return Err(Error::from(msg::no_formulas()));
    }
    Ok(Solution::default())
}

/// Gives its views and steps to the solution of a calculation, once the formulas are in it.
fn shown(mut solution: Solution) -> Solution {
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
