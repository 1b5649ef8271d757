//! The methods, one file each or one per close family.

mod adaptive_huffman;
mod ans;
mod arithmetic;
pub(super) mod calc;
mod classify;
mod compare;
mod digram;
mod divergence;
pub mod dyadic;
mod entropy;
pub mod families;
pub mod integer_codes;
mod joint;
pub mod kraft;
mod lossy;
pub mod lz77;
mod lz78;
mod lzw;
mod markov;
mod run_length;
mod stein;
mod symbol_codes;
pub mod tunstall;
mod typical_set;
mod variables;

use super::Method;

/// Every method.
pub static ALL: &[&Method] = &[
    &symbol_codes::FANO,
    &symbol_codes::SHANNON,
    &symbol_codes::ELIAS,
    &symbol_codes::HUFFMAN,
    &symbol_codes::TRUNCATED,
    &symbol_codes::FIXED,
    &compare::METHOD,
    &entropy::METHOD,
    &dyadic::METHOD,
    &classify::METHOD,
    &kraft::METHOD,
    &arithmetic::METHOD,
    &digram::METHOD,
    &lzw::METHOD,
    &lz78::METHOD,
    &lz77::METHOD,
    &joint::METHOD,
    &variables::METHOD,
    &divergence::METHOD,
    &markov::METHOD,
    &typical_set::METHOD,
    &lossy::METHOD,
    &stein::METHOD,
    &integer_codes::METHOD,
    &tunstall::METHOD,
    &run_length::METHOD,
    &adaptive_huffman::METHOD,
    &ans::METHOD,
    &calc::METHOD,
];
