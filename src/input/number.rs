//! One number, as typed: `0,25`, `25 %`, `2^-2`, `\frac14`, `2 − 3/4·log₂3`.

use num_bigint::BigUint;
use num_traits::{Signed, ToPrimitive};

pub use super::digit_runs::is_digits;
pub use super::formula::Precision;
use super::formula::{self, Expr, NoNames, Value};
use super::{Error, Result, names, quoted};
use crate::exact::{Rational, ratio, whole};
use crate::limits::Limit;
use crate::text::{Text, msg};

/// A longer formula is not worth showing again.
const LONGEST_SHOWN: usize = 200;

/// A typed number.
#[derive(Clone, Debug)]
pub struct Number {
    /// Its value; for a logarithm or a root, to far more digits than anyone compares.
    pub value: Rational,
    /// Whether `value` is the number itself.
    pub exact: bool,
    /// How precisely it was written, when it is a plain decimal.
    pub precision: Option<Precision>,
    /// Whether it ends in a percent sign.
    pub percent: bool,
    /// The computation that gave it, as it was understood; none for a lone number.
    pub formula: Option<Text>,
}

/// Reads any number or formula.
pub fn read(text: &str) -> Result<Number> {
    let (value, tree) = worked_out(text)?;
    let percent = names::undecorated(text.trim()).trim_end_matches(['.', '$', ' ']).ends_with(['%', '％']);
    let near = value.near().map_err(|fault| fault.refusal(text))?;
    let formula = (!tree.is_lone_number() && text.len() <= LONGEST_SHOWN).then(|| tree.text());
    Ok(Number { value: near, exact: value.rational().is_some(), precision: tree.precision(), percent, formula })
}

/// Reads a number that must be a fraction.
pub fn rational(text: &str) -> Result<Rational> {
    if let Some(value) = short_rational(text) {
        return Ok(value);
    }
    match worked_out(text)? {
        (Value::Fraction(value), _) => Ok(value),
        _ => Err(msg::not_rational(quoted(text)).into()),
    }
}

/// Reads a fraction, or the square root of one; the flag says which.
pub fn rational_or_root(text: &str) -> Result<(Rational, bool)> {
    let (value, _) = worked_out(text)?;
    if let Value::Fraction(value) = value {
        return Ok((value, false));
    }
    match value.times(&value) {
        Ok(Value::Fraction(square)) if value.sign().is_ok_and(|sign| sign.is_gt()) => Ok((square, true)),
        _ => Err(msg::not_rational_or_root(quoted(text)).into()),
    }
}

/// Reads a whole number, zero or more.
pub fn natural(text: &str) -> Result<BigUint> {
    let value = rational(text)?;
    // "1.000" and "1,000" are one to some readers and a thousand to others.
    let grouped = text.trim().rsplit_once(['.', ',']).is_some_and(|(_, after)| after == "000");
    if !value.is_integer() || value.is_negative() || grouped {
        return Err(msg::not_natural(quoted(text)).into());
    }
    Ok(value.numer().magnitude().clone())
}

/// Reads a whole number from `least` up to a limit.
pub fn bounded(text: &str, least: usize, limit: Limit) -> Result<usize> {
    let value = natural(text)?.to_usize().ok_or(limit)?;
    limit.check(value)?;
    if value < least {
        return Err(msg::at_least(quoted(text), least).into());
    }
    Ok(value)
}

/// Reads a whole number from `least` to `most`.
pub fn between(text: &str, least: usize, most: usize) -> Result<usize> {
    let value = natural(text)?.to_usize().filter(|value| (least..=most).contains(value));
    value.ok_or_else(|| msg::out_of_range(quoted(text), least, most).into())
}

/// Whether text starts like a number, so that it cannot be meant as a name.
pub fn looks_numeric(text: &str) -> bool {
    if text.starts_with(|first: char| first.is_ascii_digit()) {
        return true;
    }
    let rest = names::undecorated(text).trim_start_matches(['+', '-', '−', '–', '(', '{', '[', '.', ',']);
    rest.starts_with(|first: char| first.is_numeric() || "√⌈⌊".contains(first))
        || starts_with_binomial(rest)
        || [
            "ln(",
            "exp(",
            "ceil(",
            "floor(",
            "abs(",
            "min(",
            "max(",
            "\\binom",
            "\\sqrt",
            "\\frac",
            "\\dfrac",
            "\\tfrac",
            "\\nicefrac",
            "log2",
            "log₂",
            "log(",
            "log_",
            "\\log",
            "sqrt(",
        ]
        .iter()
        .any(|start| rest.starts_with(start))
}

/// `C(13, 2)` is a number, where `C(1)` and `C(a,b)` name a codeword.
pub(super) fn starts_with_binomial(text: &str) -> bool {
    let arguments = text.strip_prefix("C(").and_then(|rest| rest.split_once([',', ';']));
    arguments.is_some_and(|(first, rest)| {
        let is_open = first.matches('(').count() >= first.matches(')').count();
        let second = rest.split(')').next().unwrap_or_default();
        is_open
            && [first, second]
                .iter()
                .any(|argument| argument.trim_start_matches(['(', ' ']).starts_with(char::is_numeric))
    })
}

/// Errors have no span, since `text` is usually a part of something that the caller places.
fn worked_out(text: &str) -> Result<(Value, Expr)> {
    let text = names::undecorated(text.trim());
    let unplaced = |error| Error { span: None, ..error };
    let formula = formula::parse(text, &[]).map_err(unplaced)?;
    let value = formula::evaluate(&formula, text, &NoNames).map_err(unplaced)?;
    Ok((value, formula))
}

/// `12`, `0.25` or `1/4` in machine words, which spares a large table the grammar.
fn short_rational(text: &str) -> Option<Rational> {
    if text.len() > 18 {
        return None;
    }
    let small = |digits: &str| digits.parse::<u64>().ok().filter(|_| is_digits(digits));
    if let Some(count) = small(text) {
        return Some(whole(count));
    }
    if let Some((above, below)) = text.split_once('/') {
        return Some(ratio(small(above)?, small(below).filter(|below| *below > 0)?));
    }
    let (units, decimals) = text.split_once(['.', ','])?;
    let scale = 10u64.pow(decimals.len() as u32);
    Some(ratio(small(units)? * scale + small(decimals)?, scale))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_are_evaluated() {
        for text in
            ["2 - 3/4 log2(3)", "2 − 3/4·log₂3", "2-\\frac{3}{4}\\log_2 3", "2 - 0,75 ln(3)/ln(2)", "(8 - 3log(3))/4"]
        {
            assert_eq!(crate::exact::decimal::fixed(&read(text).unwrap().value.into(), 12), "0.811278124459", "{text}");
        }
        assert_eq!(rational_or_root("√2/2").unwrap(), (ratio(1, 2), true));
        assert!(read(&"(".repeat(10_000)).is_err() && read("9^999^999").is_err() && read("0^-1").is_err());
    }
}
