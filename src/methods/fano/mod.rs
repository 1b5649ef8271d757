//! Fano's code: the sorted list is cut where its two parts weigh most nearly the same, again and again.

mod by_hand;
mod marking;
mod ties;

use std::sync::Arc;

use num_bigint::BigUint;

use crate::input::Result;
use crate::methods::shared::stream::{EMITTED, SYMBOL_RATE};
use crate::methods::shared::symbol_codes::construction::Construction;
use crate::methods::shared::symbol_codes::valid_codes::{Profiles, ValidCodes};
use crate::methods::shared::symbol_codes::{self, Algorithm, Blocks, Built, Coded, Coding, declaration};
use crate::problem::keys::*;
use crate::problem::marking::Judged;
use crate::problem::values::{CODE, ValueSpec};
use crate::problem::{Board, Convention, Method, Problem};
use crate::text::{Text, msg};
use crate::theory::code::Code;
use crate::theory::fano;
use crate::theory::tie_breaks::every_run;

static SPLIT_TIES: Key =
    Key::new("ties", msg::key_ties, msg::help_ties, Holds::Choice(&["late", "early"])).with_words(&[
        Word::rule("late", msg::option_late, msg::data_late),
        Word::rule("early", msg::option_early, msg::data_early),
    ]);

static WORDS: ValueSpec = CODE.asked(|_| msg::ask_fano_code());
static VALUES: [&ValueSpec; 20] = declaration::listed(&WORDS, &[]);

/// What `kraftbench solve fano` runs.
pub static METHOD: Method = Method {
    options: &[
        &SPLIT_TIES,
        &VARIANT,
        &BLOCK,
        &MESSAGE,
        &DECODE,
        &NORMALIZE,
        &ALPHABET,
        &TEXT,
        &SYMBOL_BITS,
        &LETTERS,
        &SYMBOL_RATE,
        &EMITTED,
    ],

    ..declaration::usual("fano", msg::method_fano, msg::about_fano, &VALUES, |problem| {
        Ok(Fano.solve(problem)?.solution)
    })
};

/// How its words are found and judged, for this method and for `compare`.
pub struct Fano;

impl Algorithm for Fano {
    fn solve(&self, problem: &Problem) -> Result<Coded> {
        solve(problem)
    }

    fn usual_words(&self, weights: &[BigUint], _: u32) -> Option<Vec<String>> {
        Some(fano::words(weights.len(), &fano::splits(weights, || true)))
    }

    fn sorts(&self) -> bool {
        true
    }

    fn has_free_digits(&self) -> bool {
        true
    }

    fn start(&self, _: usize, _: u32) -> Text {
        msg::start_sorted()
    }

    fn judge_code(&self, coding: &Coding, code: &Code) -> Judged {
        marking::judge(&coding.blocks.source, code)
    }

    fn judge_other_lengths(&self, coding: &Coding, lengths: &[usize], _: Judged) -> Judged {
        coding.beyond_kraft(lengths).unwrap_or_else(|| marking::judge_lengths(coding, lengths))
    }

    fn profiles(&self, valid: &ValidCodes) -> Profiles {
        ties::profiles(valid, ties::Wanted::All)
    }

    fn profiles_by_mean(&self, valid: &ValidCodes) -> Profiles {
        ties::profiles(valid, ties::Wanted::OnePerMean)
    }

    fn has_words(&self, valid: &ValidCodes, words: &[(usize, &str)]) -> Option<bool> {
        match valid.weights.len() {
            1 => valid.has_room_for(words),
            count => ties::leads_to(valid, 0..count, words, 0),
        }
    }

    fn board(&self, coding: Arc<Coding>) -> Option<Box<dyn Board>> {
        Some(Box::new(by_hand::Splits::new(coding)))
    }
}

fn solve(problem: &Problem) -> Result<Coded> {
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
    solution.commentary.state(Convention::of(if problem.has(&VARIANT) { &VARIANT } else { &SPLIT_TIES }, ties));
    solution.commentary.state(msg::convention_upper());
    let words = fano::words(order.len(), &splits);
    let built = Built { algorithm: &Fano, order, words, construction: Construction::Splits(splits) };
    symbol_codes::finish(problem, solution, blocks, built)
}
