//! The symbols of LZ78 pairs, and the numbers that stand for them in bits.

use std::collections::HashMap;

use itertools::Itertools;

use crate::input::{Result, source};
use crate::methods::shared::phrase_coders::bytes;
use crate::methods::shared::phrase_coders::numbering::Initial;
use crate::problem::Problem;
use crate::problem::keys::ALPHABET;
use crate::text::{Text, msg};

/// The bits of an ASCII character, from which a symbol is taken to be sent as its code.
const ASCII_BITS: usize = 7;
const BYTE: usize = 8;

/// The symbols that can be sent.
pub struct Letters {
    /// The bits of one.
    pub bits: usize,
    /// The symbols by rank; `None` when each is sent as its character code.
    ranked: Option<Vec<String>>,
    ranks: HashMap<String, usize>,
}

/// The alphabet that a problem lists, if it does.
pub fn listed(problem: &Problem) -> Result<Option<Vec<String>>> {
    let read = |text: &str| Ok(Initial::read(text, source::several_symbols)?.names);
    if bytes::are_named(problem.typed(&ALPHABET)) { Ok(None) } else { problem.optional(&ALPHABET, read) }
}

fn character_code(symbol: &str) -> Option<usize> {
    symbol.chars().exactly_one().ok().map(|character| character as usize)
}

impl Letters {
    /// The letters of a problem whose message has the symbols `used`, in order. With no others, they are 0 and 1.
    pub fn of(problem: &Problem, used: &[String]) -> Result<Letters> {
        let binary = ["0", "1"].map(String::from);
        let own = if used.iter().all(|symbol| binary.contains(symbol)) { &binary[..] } else { used };
        let listed = listed(problem)?;
        let least = if bytes::are_named(problem.typed(&ALPHABET)) { BYTE } else { 0 };
        let bits = problem.literal_bits(listed.as_deref().unwrap_or(own).len())?.max(least);
        let is_sized = least > 0 || problem.symbol_bits()?.is_some();
        let fits = |symbol: &String| character_code(symbol).is_some_and(|code| code >> bits.min(31) == 0);
        let by_code = is_sized && bits >= ASCII_BITS && own.iter().all(fits);
        let ranked = listed.or_else(|| (!by_code).then(|| own.to_vec()));
        let ranks = ranked.iter().flatten().cloned().zip(0..).collect();
        Ok(Letters { bits, ranked, ranks })
    }

    /// The number that stands for a symbol.
    pub fn code(&self, symbol: &str) -> Option<usize> {
        if self.ranked.is_some() { self.ranks.get(symbol).copied() } else { character_code(symbol) }
    }

    /// The symbol that a number stands for.
    pub fn symbol(&self, code: usize) -> Option<String> {
        match &self.ranked {
            Some(symbols) => symbols.get(code).cloned(),
            None => char::from_u32(code.try_into().ok()?).map(String::from),
        }
    }

    /// How symbols are numbered, in words.
    pub fn convention(&self) -> Text {
        if self.ranked.is_some() { msg::convention_by_rank() } else { msg::convention_by_code() }
    }
}
