//! The fixed-length code: each symbol is its rank, written with as few digits as all of them need.

use num_bigint::BigUint;

use crate::exact::width_for;
use crate::input::Result;
use crate::methods::shared::symbol_codes::construction::Construction;
use crate::methods::shared::symbol_codes::{self, Algorithm, Blocks, Built, Coded, Coding, declaration};
use crate::problem::values::{CODE, ValueSpec};
use crate::problem::{Convention, Method, Problem};
use crate::text::{Text, msg};
use crate::theory::truncated_binary;

static WORDS: ValueSpec = CODE.asked(|_| msg::ask_fixed_code());
static VALUES: [&ValueSpec; 20] = declaration::listed(&WORDS, &[]);

/// What `kraftbench solve fixed` runs.
pub static METHOD: Method = declaration::usual("fixed", msg::method_fixed, msg::about_fixed, &VALUES, |problem| {
    Ok(FixedLength.solve(problem)?.solution)
});

/// How its words are found and judged, for this method and for `compare`.
pub struct FixedLength;

impl Algorithm for FixedLength {
    fn solve(&self, problem: &Problem) -> Result<Coded> {
        let (mut solution, blocks) = Blocks::read(problem)?;
        let order: Vec<usize> = (0..blocks.source.len()).collect();
        let words = truncated_binary::fixed_words(order.len(), problem.radix()?);
        solution.commentary.state(Convention::reworded(msg::convention_typed(), [msg::clause_as_given()]));
        let built = Built { algorithm: &FixedLength, order, words, construction: Construction::Words };
        symbol_codes::finish(problem, solution, blocks, built)
    }

    fn usual_words(&self, weights: &[BigUint], radix: u32) -> Option<Vec<String>> {
        Some(truncated_binary::fixed_words(weights.len(), radix))
    }

    fn has_free_digits(&self) -> bool {
        true
    }

    fn start(&self, count: usize, radix: u32) -> Text {
        msg::start_fixed(count, width_for(count, radix))
    }

    fn word_reason(&self, coding: &Coding, _: &[BigUint], row: usize) -> Text {
        let word = coding.word(row);
        msg::step_fixed(coding.name(row), row, word.len(), Text::digits(word))
    }
}
