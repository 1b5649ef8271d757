//! Fano's code: the sorted list is cut where its two parts weigh most nearly the same, again and again.

pub mod by_hand;
pub mod marking;

use crate::input::Result;
use crate::problem::keys::*;
use crate::problem::symbol_codes::construction::Construction;
use crate::problem::symbol_codes::{self, Blocks, Family, declaration};
use crate::problem::{Method, Problem, Solution};
use crate::text::{formula, msg};
use crate::theory::fano;
use crate::theory::tie_breaks::every_run;

static SPLIT_TIES: Key = Key::new("ties", msg::key_ties, msg::help_ties, Holds::Choice(&["late", "early"]));

/// The method.
pub static METHOD: Method = Method {
    options: &[&SPLIT_TIES, &VARIANT, &BLOCK, &MESSAGE, &DECODE, &NORMALIZE, &ALPHABET, &TEXT, &SYMBOL_BITS, &LETTERS],
    ..declaration::usual("fano", msg::method_fano, msg::about_fano, solve)
};

fn solve(problem: &Problem) -> Result<Solution> {
    let (mut solution, blocks) = Blocks::read(problem)?;
    let late = problem.choice(&SPLIT_TIES)? == "late";
    let order = blocks.source.sorted();
    let weights = blocks.source.weights_in(&order);
    let all = every_run(|choices| fano::splits(&weights, || choices.pick(2) == 0));
    let splits = symbol_codes::choose_variant(
        problem,
        &mut solution,
        order.len(),
        fano::splits(&weights, || late),
        all,
        msg::tied_fano_codes,
    )?;
    let ties = match (problem.has(&VARIANT), late) {
        (true, _) => msg::convention_variant(problem.typed(&VARIANT)),
        (false, true) => msg::convention_late(),
        (false, false) => msg::convention_early(),
    };
    solution.convention = Some(formula!("{} · {}", ties, msg::convention_upper()));
    let words = fano::words(order.len(), &splits);
    symbol_codes::finish(problem, solution, Family::Fano, blocks, order, words, Construction::Splits(splits))
}
