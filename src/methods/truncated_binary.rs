//! Truncated binary: the first symbols get one digit less, so that no word is wasted.

use num_bigint::BigUint;

use crate::exact::power;
use crate::input::Result;
use crate::methods::shared::stream::{EMITTED, SYMBOL_RATE};
use crate::methods::shared::symbol_codes::construction::Construction;
use crate::methods::shared::symbol_codes::{self, Algorithm, Blocks, Built, Coded, Coding, declaration};
use crate::problem::keys::*;
use crate::problem::marking::prefix_code::is_permuted;
use crate::problem::marking::{Judged, Verdict};
use crate::problem::values::{CODE, ValueSpec};
use crate::problem::{Convention, Method, Problem};
use crate::text::{Text, msg};
use crate::theory::truncated_binary;

static WORDS: ValueSpec = CODE.asked(|_| msg::ask_truncated_code());
static VALUES: [&ValueSpec; 20] = declaration::listed(&WORDS, &[]);

/// What `kraftbench solve truncated` runs.
pub static METHOD: Method = Method {
    options: &[&BLOCK, &MESSAGE, &DECODE, &NORMALIZE, &ALPHABET, &TEXT, &SYMBOL_BITS, &LETTERS, &SYMBOL_RATE, &EMITTED],
    asks: &["code", "mean_length", "gain", "gain_ratio", "encoded", "decoded"],
    drill: |dice| {
        let count = dice.by_level([3, 6, 9]) + dice.between(0, 4);
        vec![("source", dice.letters(count, if dice.level == 1 { count } else { 100 }))]
    },

    ..declaration::usual("truncated", msg::method_truncated, msg::about_truncated, &VALUES, |problem| {
        Ok(TruncatedBinary.solve(problem)?.solution)
    })
};

/// How its words are found and judged, for this method and for `compare`.
pub struct TruncatedBinary;

impl Algorithm for TruncatedBinary {
    fn solve(&self, problem: &Problem) -> Result<Coded> {
        let (mut solution, blocks) = Blocks::read(problem)?;
        let order: Vec<usize> = (0..blocks.source.len()).collect();
        let words = truncated_binary::truncated_words(order.len());
        solution.commentary.state(Convention::reworded(msg::convention_typed(), [msg::clause_as_given()]));
        let built = Built { algorithm: &TruncatedBinary, order, words, construction: Construction::Words };
        symbol_codes::finish(problem, solution, blocks, built)
    }

    fn usual_words(&self, weights: &[BigUint], _: u32) -> Option<Vec<String>> {
        Some(truncated_binary::truncated_words(weights.len()))
    }

    fn start(&self, count: usize, _: u32) -> Text {
        let (width, short) = truncated_binary::shape(&count.max(2).into());
        msg::start_truncated(count, width, &power(2u8, width), &short)
    }

    fn word_reason(&self, coding: &Coding, _: &[BigUint], row: usize) -> Text {
        let (name, word) = (coding.name(row), coding.word(row));
        let (_, short) = truncated_binary::shape(&coding.order.len().max(2).into());
        if short > row.into() {
            msg::step_truncated_short(name, row, &short, word.len(), Text::digits(word))
        } else {
            msg::step_truncated_long(name, row, &short, &(&short + row), word.len(), Text::digits(word))
        }
    }

    fn judge_other_lengths(&self, coding: &Coding, lengths: &[usize], difference: Judged) -> Judged {
        if is_permuted(lengths, &coding.code.lengths()) {
            return Verdict::Close.because(msg::short_words_come_first()).at(difference.faults);
        }
        difference
    }
}
