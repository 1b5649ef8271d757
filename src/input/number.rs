//! One number, as typed: `0,25`, `25 %`, `2^-2`, `\frac14`, `2 − 3/4·log₂3`.

use num_bigint::BigUint;
use num_traits::{Signed, ToPrimitive};
use unicode_normalization::UnicodeNormalization;

use super::expression::{self, Value};
use super::{Result, names, quoted};
use crate::exact::{Rational, power_of_ten, whole};
use crate::limits::Limit;
use crate::text::glyphs::{LOWERED, RAISED, levelled};
use crate::text::msg;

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
}

/// The digits of a plain decimal.
#[derive(Clone, Debug)]
pub struct Precision {
    /// What one unit of its last digit is worth.
    pub unit: Rational,
    /// Its digits from the first that is not zero.
    pub significant: usize,
}

/// Reads any number or formula.
pub fn read(text: &str) -> Result<Number> {
    let plain = normalised(text)?;
    let (value, exact) = match expression::evaluate(&plain, text)? {
        Value::Exact(value) => (value, true),
        other => (other.near(), false),
    };
    Ok(Number { value, exact, precision: precision(&plain), percent: plain.ends_with('%') })
}

/// Reads a number that must be a fraction.
pub fn rational(text: &str) -> Result<Rational> {
    if text.len() < 19
        && let Ok(small) = text.parse::<u64>()
    {
        return Ok(whole(small));
    }
    match expression::evaluate(&normalised(text)?, text)? {
        Value::Exact(value) => Ok(value),
        _ => Err(msg::not_rational(quoted(text)).into()),
    }
}

/// Reads a fraction, or the square root of one; the flag says which.
pub fn rational_or_root(text: &str) -> Result<(Rational, bool)> {
    match expression::evaluate(&normalised(text)?, text)? {
        Value::Exact(value) => Ok((value, false)),
        Value::Root(square) => Ok((square, true)),
        Value::Near(_) => Err(msg::not_rational_or_root(quoted(text)).into()),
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
    let rest = names::undecorated(text).trim_start_matches(['+', '-', '−', '–', '(', '{', '[', '.', ',']);
    rest.starts_with(|first: char| first.is_numeric() || first == '√')
        || ["\\frac", "\\dfrac", "\\tfrac", "\\nicefrac", "log2", "log₂", "log(", "log_", "\\log", "sqrt("]
            .iter()
            .any(|start| rest.starts_with(start))
}

/// Whether text is nothing but ASCII digits.
pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The same formula in plain ASCII, with a point as decimal mark and no space inside a number.
fn normalised(typed: &str) -> Result<String> {
    Limit::Digits.check(typed.len() / 20)?;
    let mut text = names::undecorated(typed.trim()).to_lowercase();
    if text.contains(['\\', '{', '$', '*', ',', '√']) {
        let spellings = [
            ("{,}", "."),
            (",", "."),
            ("$", ""),
            ("\\%", "%"),
            ("\\.", " "),
            ("\\;", " "),
            ("\\!", ""),
            ("\\ ", " "),
            ("\\left", ""),
            ("\\right", ""),
            ("\\times", "*"),
            ("\\cdot", "*"),
            ("\\dfrac", "frac"),
            ("\\tfrac", "frac"),
            ("\\nicefrac", "frac"),
            ("\\", ""),
            ("**", "^"),
            ("√", "sqrt"),
        ];
        text = spellings.iter().fold(text, |text, (from, to)| text.replace(from, to));
    }
    let mut plain = String::new();
    let mut glyphs = text.chars().peekable();
    while let Some(glyph) = glyphs.next() {
        let shifted =
            [(RAISED, "^("), (LOWERED, "_(")].into_iter().find(|(set, _)| !glyph.is_ascii() && set.contains(glyph));
        if let Some((set, opening)) = shifted {
            let run = std::iter::once(glyph).chain(std::iter::from_fn(|| glyphs.next_if(|next| set.contains(*next))));
            plain += &format!("{opening}{})", run.filter_map(|glyph| levelled(glyph, set)).collect::<String>());
            continue;
        }
        match glyph {
            '−' | '–' | '—' | '‑' | '‐' => plain.push('-'),
            '×' | '·' | '⋅' | '∗' => plain.push('*'),
            '⁄' | '∕' | '÷' => plain.push('/'),
            '{' | '[' => plain.push('('),
            '}' | ']' => plain.push(')'),
            '¼'..='¾' | '⅐'..='⅞' => {
                // After digits this is a mixed number: 33⅓.
                let units = plain.split_off(plain.trim_end_matches(|c: char| c.is_ascii_digit()).len());
                plain += &format!("(0{units}+{})", glyph.nfkc().collect::<String>().replace('⁄', "/"));
            }
            _ if glyph.is_whitespace() => plain.push(' '),
            _ => plain.extend(glyph.nfkc()),
        }
    }
    Ok(without_inner_spaces(plain.trim_end_matches('.')))
}

/// Closes `1 000`, `0. 25` and `0.062 5`, but not `1 1/2` or `log2 300`.
fn without_inner_spaces(text: &str) -> String {
    let mut joined = String::new();
    for piece in text.split_whitespace() {
        let stem = joined.trim_end_matches(|c: char| c.is_ascii_digit() || c == '.');
        let number = &joined[stem.len()..];
        let digits = piece.bytes().take_while(u8::is_ascii_digit).count();
        let is_base = stem.ends_with("log") || stem.ends_with('_');
        let continues = piece.starts_with('.') || digits == 3 || (digits > 0 && number.contains('.'));
        if !joined.is_empty() && (number.is_empty() || is_base || !continues) {
            joined.push(' ');
        }
        joined += piece;
    }
    joined
}

fn precision(plain: &str) -> Option<Precision> {
    let plain: String = plain.chars().filter(|glyph| !" ()".contains(*glyph)).collect();
    let (body, percent) = plain.strip_suffix('%').map_or((plain.as_str(), 0), |body| (body, 2));
    let split = ["e", "*10^", "x10^"].iter().find_map(|mark| body.split_once(mark));
    let (mantissa, exponent) = split.unwrap_or((body, "0"));
    let mantissa = mantissa.trim_start_matches(['+', '-']);
    let (units, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = format!("{units}{decimals}");
    let place = i64::from(exponent.parse::<i16>().ok()?) - decimals.len() as i64 - percent;
    is_digits(&digits)
        .then(|| Precision { unit: power_of_ten(place), significant: digits.trim_start_matches('0').len() })
}
