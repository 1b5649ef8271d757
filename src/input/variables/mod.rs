//! Reads random variables, and what is asked about them. `docs/variables.md` describes the notation.

pub mod draw;
mod evaluate;
mod operation;
pub mod outcomes;
pub mod query;

use super::formula::is_variable_name as is_name;
use super::number;
use crate::theory::variables::Datum;

/// The value that a label stands for. Digits with a leading zero, such as `01`, are a word.
pub fn datum(label: &str) -> Datum {
    let is_padded = label.len() > 1 && label.starts_with('0') && number::is_digits(label);
    let number = (number::looks_numeric(label) && !is_padded).then(|| number::rational(label).ok()).flatten();
    number.filter(crate::exact::can_be_a_key).map_or_else(|| Datum::Word(label.into()), Datum::Number)
}
