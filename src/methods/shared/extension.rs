//! The source whose symbols are blocks: their probabilities, their number and their entropy.

use num_bigint::BigUint;

use super::stream::{INFORMATION_RATE, TOTAL_INFORMATION};
use crate::exact::{LogSum, whole};
use crate::problem::figures::figures;
use crate::problem::values::*;
use crate::problem::worked::Worked;
use crate::problem::{Solution, sums};
use crate::text::{formula, msg};
use crate::theory::source::Source;

values! {
    pub PROBABILITIES = "probabilities", value_block_probabilities, "", Each(&Number), define_block_probabilities,
        asked(|_| msg::ask_block_probabilities()).entry_asked(msg::ask_block_probability);
    pub BLOCK_COUNT = "size", value_block_count, "", Count, define_block_count,
        asked(|_| msg::ask_block_count());
    pub BLOCK_ENTROPY = "block_entropy", value_block_entropy, "", Bits, define_block_entropy,
        asked(|_| msg::ask_block_entropy());
}

/// The entropy, for a method to list if it takes `block` and the keys of a stream.
pub static ENTROPY_OF_BLOCKS: ValueSpec =
    ENTROPY.leading_to(&[&INFORMATION_RATE, &TOTAL_INFORMATION, &PROBABILITIES, &BLOCK_COUNT, &BLOCK_ENTROPY]);

/// Adds the values of the `blocks` of `size` symbols, from a source of so many `letters` and this `entropy`.
pub fn put(solution: &mut Solution, blocks: &Source, size: usize, letters: usize, entropy: &LogSum) {
    let probabilities = (0..blocks.len()).map(|block| blocks.probability(block).into());
    solution.put(&PROBABILITIES, Value::by_symbol(&blocks.symbols, probabilities));
    solution.presentation.work_out(&PROBABILITIES, Worked::in_words(msg::define_block_probabilities()));

    solution.put(&BLOCK_COUNT, BigUint::from(blocks.len()));
    let power = move |_: &Values| vec![figures!("{}^{}", letters, size)];
    solution.presentation.work_out(&BLOCK_COUNT, Worked::new(formula!("m^k"), power));

    solution.put(&BLOCK_ENTROPY, entropy.times(&whole(size)));
    let product = move |known: &Values| vec![figures!("{}·{}", size, known.figures(&ENTROPY))];
    solution.presentation.work_out(&BLOCK_ENTROPY, Worked::new(formula!("k·H"), product));
    solution.pitfalls.formula(&BLOCK_ENTROPY, &[&ENTROPY], move |entropy| Some(&entropy[0] * whole(size)));
    solution.pitfalls.derive(&BLOCK_ENTROPY, &[&PROBABILITIES], |given| sums::entropy_of_shares(&given[0]));
    let of_one = entropy.clone();
    solution.pitfalls.slip(&BLOCK_ENTROPY, msg::slip_one_symbol_only(), move || Some(of_one.clone().into()));
}
