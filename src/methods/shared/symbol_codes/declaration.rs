//! What the declarations of the symbol codes have in common.

use super::coded_stream::MEAN_LENGTH_OF_STREAM;
use crate::input::Result;
use crate::methods::shared::extension::ENTROPY_OF_BLOCKS;
use crate::methods::shared::stream::{EMITTED, SYMBOL_RATE};
use crate::problem::keys::*;
use crate::problem::values::*;
use crate::problem::{Family, Method, Problem, Solution};
use crate::text::Text;

const INPUTS: &[&Key] = &[&SOURCE];
const OPTIONS: &[&Key] =
    &[&RADIX, &BLOCK, &MESSAGE, &DECODE, &NORMALIZE, &ALPHABET, &TEXT, &SYMBOL_BITS, &LETTERS, &SYMBOL_RATE, &EMITTED];
/// What a symbol code gives beside its words.
const MEASURED: [&ValueSpec; 19] = [
    &LENGTHS,
    &ENTROPY_OF_BLOCKS,
    &MEAN_LENGTH_OF_STREAM,
    &RATE,
    &EFFICIENCY,
    &REDUNDANCY,
    &VARIANCE,
    &KRAFT_SUM,
    &GAIN,
    &GAIN_RATIO,
    &ENCODED,
    &ENCODED_LENGTH,
    &DECODED,
    &ORIGINAL_LENGTH,
    &COMPRESSION_RATIO,
    &COUNTS,
    &TOTAL_LENGTH,
    &EXCESS,
    &HEIGHT,
];

/// The source of the examples.
pub const SIX_LETTERS: &[(&str, &str)] = &[("source", "a=0.43 b=0.17 c=0.15 d=0.11 e=0.09 f=0.05")];

/// The values of a symbol code: its `code`, which each asks for in its own words, those of them all, then `more`.
pub const fn listed<const COUNT: usize>(
    code: &'static ValueSpec,
    more: &[&'static ValueSpec],
) -> [&'static ValueSpec; COUNT] {
    let mut all = [code; COUNT];
    let (measured, rest) = all.split_at_mut(1).1.split_at_mut(MEASURED.len());
    measured.copy_from_slice(&MEASURED);
    rest.copy_from_slice(more);
    all
}

/// A symbol code with the usual keys, values and drill.
pub const fn usual(
    name: &'static str,
    title: fn() -> Text,
    about: fn() -> Text,
    values: &'static [&'static ValueSpec],
    solve: fn(&Problem) -> Result<Solution>,
) -> Method {
    Method {
        name,
        family: Family::SymbolCodes,
        title,
        about,
        inputs: INPUTS,
        options: OPTIONS,
        values,
        asks: &["code", "entropy", "mean_length", "efficiency", "encoded", "decoded"],
        example: SIX_LETTERS,
        solve,
        drill: |dice| vec![("source", dice.source())],
    }
}
