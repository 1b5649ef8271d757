//! The Shannon-Fano-Elias code: a word is the first ⌈−log p⌉ + 1 digits of the middle of its symbol's slice.

use num_bigint::BigUint;

use super::shannon::{has_probability, is_slip};
use crate::input::Result;
use crate::methods::shared::symbol_codes::construction::Construction;
use crate::methods::shared::symbol_codes::{self, Algorithm, Blocks, Built, Coded, Coding, declaration};
use crate::problem::values::{CODE, ValueSpec};
use crate::problem::{Convention, Method, Problem};
use crate::text::{Text, msg};
use crate::theory::shannon::{self, Point};

static WORDS: ValueSpec = CODE.asked(|_| msg::ask_sfe_code());
static VALUES: [&ValueSpec; 20] = declaration::listed(&WORDS, &[]);

/// What `kraftbench solve sfe` runs.
pub static METHOD: Method = declaration::usual("sfe", msg::method_sfe, msg::about_sfe, &VALUES, |problem| {
    Ok(ShannonFanoElias.solve(problem)?.solution)
});

/// How its words are found and judged, for this method and for `compare`.
pub struct ShannonFanoElias;

impl Algorithm for ShannonFanoElias {
    fn solve(&self, problem: &Problem) -> Result<Coded> {
        let (mut solution, blocks) = Blocks::read(problem)?;
        let order: Vec<usize> = (0..blocks.source.len()).collect();
        let words = shannon::words(&blocks.source.weights, problem.radix()?, Point::Middle)?;
        solution.commentary.state(Convention::reworded(msg::convention_typed(), [msg::clause_as_given()]));
        let built = Built { algorithm: &ShannonFanoElias, order, words, construction: Construction::Words };
        symbol_codes::finish(problem, solution, blocks, built)
    }

    fn usual_words(&self, weights: &[BigUint], radix: u32) -> Option<Vec<String>> {
        shannon::words(weights, radix, Point::Middle).ok()
    }

    fn point(&self) -> Option<Point> {
        Some(Point::Middle)
    }

    fn start(&self, _: usize, _: u32) -> Text {
        msg::start_elias()
    }

    fn word_reason(&self, coding: &Coding, sums: &[BigUint], row: usize) -> Text {
        let (name, word) = (coding.name(row), coding.word(row));
        let (probability, point) = (coding.probability(row), Point::Middle.of(sums, row));
        // Books call either of these two lengths l, so the sentence gives both and names neither.
        msg::step_elias(name, coding.code.radix, probability, word.len() - 1, word.len(), point, Text::digits(word))
    }

    fn slack(&self) -> usize {
        2
    }

    fn length_slip(&self, coding: &Coding, lengths: &[usize]) -> Option<Text> {
        if is_slip(coding, lengths, |_, right| right - 1) {
            return Some(msg::slip_forgot_extra_digit());
        }
        is_slip(coding, lengths, |symbol, right| right - usize::from(!has_probability(coding, symbol, right - 1)))
            .then(msg::slip_floor)
    }
}

#[cfg(test)]
mod tests {
    use crate::formulas::Solve;
    use crate::testing::{english, problem};

    #[test]
    fn a_step_tells_the_rounded_information_from_the_length_of_the_word() {
        let solution = problem("sfe", &[("source", "11 89")]).solve().unwrap();
        let step = english(&solution.working.reason(1));
        assert!(step.starts_with("For a, ⌈−log₂(11/100)⌉ = 4, so its word has length 4 + 1 = 5."), "{step}");
    }
}
