//! The methods, one file each or one per close family.

mod compare;
pub mod dyadic;
mod entropy;
mod symbol_codes;

use super::Method;

/// Every method, in the order of the picker.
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
];
