//! Shannon's code: a word is the first ⌈−log p⌉ digits of the sum of the probabilities before its symbol.

use num_bigint::BigUint;

use crate::exact::power;
use crate::input::Result;
use crate::methods::shared::symbol_codes::construction::Construction;
use crate::methods::shared::symbol_codes::{self, Algorithm, Blocks, Built, Coded, Coding, declaration};
use crate::problem::values::{CODE, ValueSpec};
use crate::problem::{Method, Problem};
use crate::text::{Text, msg};
use crate::theory::shannon::{self, Point};

static WORDS: ValueSpec = CODE.asked(|_| msg::ask_shannon_code());
static VALUES: [&ValueSpec; 20] = declaration::listed(&WORDS, &[]);

/// What `kraftbench solve shannon` runs.
pub static METHOD: Method =
    declaration::usual("shannon", msg::method_shannon, msg::about_shannon, &VALUES, |problem| {
        Ok(Shannon.solve(problem)?.solution)
    });

/// How its words are found and judged, for this method and for `compare`.
pub struct Shannon;

impl Algorithm for Shannon {
    fn solve(&self, problem: &Problem) -> Result<Coded> {
        let (mut solution, blocks) = Blocks::read(problem)?;
        let order = blocks.source.sorted();
        let words = shannon::words(&blocks.source.weights_in(&order), problem.radix()?, Point::Start)?;
        solution.commentary.state(msg::convention_sorted());
        let built = Built { algorithm: &Shannon, order, words, construction: Construction::Words };
        symbol_codes::finish(problem, solution, blocks, built)
    }

    fn sorts(&self) -> bool {
        true
    }

    fn usual_words(&self, weights: &[BigUint], radix: u32) -> Option<Vec<String>> {
        shannon::words(weights, radix, Point::Start).ok()
    }

    fn point(&self) -> Option<Point> {
        Some(Point::Start)
    }

    fn start(&self, _: usize, _: u32) -> Text {
        msg::start_shannon()
    }

    fn word_reason(&self, coding: &Coding, sums: &[BigUint], row: usize) -> Text {
        if coding.order.len() == 1 {
            // The formula gives it the length 0, but no word is empty.
            return msg::lone_symbol();
        }
        let (name, word) = (coding.name(row), coding.word(row));
        let (probability, point) = (coding.probability(row), Point::Start.of(sums, row));
        msg::step_shannon(name, coding.code.radix, probability, word.len(), point, Text::digits(word))
    }

    fn length_slip(&self, coding: &Coding, lengths: &[usize]) -> Option<Text> {
        if is_slip(coding, lengths, |_, right| right + 1) {
            return Some(msg::slip_extra_digit());
        }
        is_slip(coding, lengths, |symbol, right| right - usize::from(!has_probability(coding, symbol, right)))
            .then(msg::slip_floor)
    }
}

/// Whether `lengths` are wrong, and are what `slip` makes of each symbol and its right length.
pub(super) fn is_slip(coding: &Coding, lengths: &[usize], slip: impl Fn(usize, usize) -> usize) -> bool {
    let right = coding.code.lengths();
    lengths != right && (0..lengths.len()).all(|symbol| lengths[symbol] == slip(symbol, right[symbol]).max(1))
}

/// Whether a symbol has the probability radix^−`digits`, so that its logarithm needs no rounding.
pub(super) fn has_probability(coding: &Coding, symbol: usize, digits: usize) -> bool {
    let source = &coding.blocks.source;
    &source.weights[symbol] * power(coding.code.radix, digits) == source.total
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formulas::Solve;
    use crate::testing::{english, problem};

    #[test]
    fn the_step_of_a_lone_symbol_does_not_round_zero_up_to_one() {
        let solution = problem("shannon", &[("source", "a=1")]).solve().unwrap();
        assert_eq!(english(&solution.working.reason(1)), english(&msg::lone_symbol()));
    }
}
