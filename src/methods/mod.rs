//! The methods, one file or folder each.

mod adaptive_huffman;
mod ans;
mod arithmetic;
mod calc;
mod classify;
mod compare;
mod digram;
mod divergence;
mod dyadic;
mod entropy;
mod fano;
mod fixed_length;
mod huffman;
mod integer_codes;
mod joint;
mod kraft;
mod lossy;
mod lz77;
mod lz78;
mod lzw;
mod markov;
mod run_length;
mod shannon;
mod shannon_fano_elias;
pub mod shared;
mod stein;
mod truncated_binary;
mod tunstall;
mod typical_set;
mod variables;

use crate::input::{Result, names, quoted};
use crate::problem::{Family, Method};
use crate::text::msg;

/// The method of problems that are only formulas.
pub static CALCULATION: &Method = &calc::METHOD;

/// Every method. Those of a family are offered in this order.
pub static ALL: &[&Method] = &[
    &fano::METHOD,
    &shannon::METHOD,
    &shannon_fano_elias::METHOD,
    &huffman::METHOD,
    &truncated_binary::METHOD,
    &fixed_length::METHOD,
    &compare::METHOD,
    &entropy::METHOD,
    &classify::METHOD,
    &kraft::METHOD,
    &dyadic::METHOD,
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

/// The method with this name, in any letter case.
pub fn named(name: &str) -> Result<&'static Method> {
    let folded = names::folded(name);
    let found = ALL.iter().copied().find(|method| method.name == folded);
    found.ok_or_else(|| {
        msg::unknown_method(quoted(name), names::suggestion(name, ALL.iter().map(|method| method.name))).into()
    })
}

/// The methods of a family.
pub fn of_family(family: Family) -> impl Iterator<Item = &'static Method> {
    ALL.iter().copied().filter(move |method| method.family == family)
}
