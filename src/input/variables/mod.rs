//! Reads random variables, and what is asked about them. `docs/variables.md` describes the notation.

pub mod draw;
mod expression;
mod operation;
pub mod outcomes;
pub mod query;
mod token;

use super::number;
use crate::theory::variables::Datum;

/// The value that a label stands for. Digits with a leading zero, such as `01`, are a word.
pub fn datum(label: &str) -> Datum {
    let is_padded = label.len() > 1 && label.starts_with('0') && number::is_digits(label);
    let number = (number::looks_numeric(label) && !is_padded).then(|| number::rational(label).ok()).flatten();
    number.filter(crate::exact::can_be_a_key).map_or_else(|| Datum::Word(label.into()), Datum::Number)
}

/// Whether a text can name a variable: `X`, `S2`, `X_1`, `Y'`.
fn is_name(text: &str) -> bool {
    text.starts_with(char::is_alphabetic) && text.chars().all(token::continues_word) && !token::is_keyword(text)
}
