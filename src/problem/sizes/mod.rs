//! Sizes before and after coding, and the baseline that every gain is measured from.
//!
//! "Compressed by 60 %" means nothing until the size of an uncoded symbol is known. The course takes the
//! shortest fixed-length code; many sheets take a byte, which the key `symbol_bits` states.

mod baseline;

pub use baseline::{BYTE, Baseline};
use num_bigint::BigUint;

use super::Problem;
use super::keys::SYMBOL_BITS;
use super::values::ValueSpec;
use super::worked::Worked;
use crate::exact::{Rational, whole, width_for};
use crate::input::{Error, Result, number};
use crate::limits::Limit;
use crate::text::msg;

/// What a method has coded. [`Problem::solve`] makes the sizes and the ratios of it.
pub(crate) struct Compression {
    /// The size of an uncoded symbol.
    pub(super) baseline: Baseline,
    /// How many symbols there are, if a message or counts tell.
    pub(super) symbols: Option<BigUint>,
    /// Where the size after coding is.
    pub(super) coded: Coded,
    /// The letter of that size in formulas, if it is a total.
    pub(super) letter: &'static str,
    /// The way to the coded size, for a method whose main results are its sizes.
    pub(super) counted: Option<Worked>,
}

/// The value that holds the size after coding.
#[derive(Clone, Copy)]
pub(crate) enum Coded {
    /// That of all the symbols.
    Total(&'static ValueSpec),
    /// That of one symbol, on average.
    PerSymbol(&'static ValueSpec),
}

impl Coded {
    pub(super) fn spec(self) -> &'static ValueSpec {
        let (Coded::Total(spec) | Coded::PerSymbol(spec)) = self;
        spec
    }
}

impl Compression {
    /// A binary coding of `symbols` symbols, which take `width` bits each unless the problem states otherwise.
    pub fn of_message(symbols: usize, width: usize, coded: &'static ValueSpec) -> Compression {
        Compression::new(Baseline::binary(width), Some(symbols.into()), Coded::Total(coded))
    }

    /// Any coding.
    pub fn new(baseline: Baseline, symbols: Option<BigUint>, coded: Coded) -> Compression {
        Compression { baseline, symbols, coded, letter: "B", counted: None }
    }

    /// The same for a method that has its own letter for the coded size.
    pub fn lettered(self, letter: &'static str) -> Compression {
        Compression { letter, ..self }
    }

    /// The same with its sizes among the main results; `counted` leads to the coded one.
    pub fn in_sight(self, counted: Worked) -> Compression {
        Compression { counted: Some(counted), ..self }
    }

    /// How many symbols the coded size is that of.
    pub(super) fn symbols_coded(&self) -> Rational {
        match (self.coded, &self.symbols) {
            (Coded::Total(_), Some(symbols)) => whole(symbols.clone()),
            _ => whole(1),
        }
    }
}

impl Problem {
    /// The size of an uncoded symbol, if the problem states it.
    pub(crate) fn symbol_bits(&self) -> Result<Option<usize>> {
        self.optional(&SYMBOL_BITS, |text| {
            number::between(
                text.trim().trim_end_matches("bits").trim_end_matches("bit").trim_end(),
                1,
                Limit::CodeLength.max(),
            )
        })
    }

    /// The bits of a symbol that a coder sends as it is, among `letters`.
    pub(crate) fn literal_bits(&self, letters: usize) -> Result<usize> {
        let least = width_for(letters, 2);
        match self.symbol_bits()? {
            Some(bits) if bits < least => {
                Err(Error::from(msg::too_few_symbol_bits(letters, least)).in_key(SYMBOL_BITS.name))
            }
            stated => Ok(stated.unwrap_or(least)),
        }
    }
}
