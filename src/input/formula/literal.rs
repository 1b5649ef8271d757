//! A number written out: `1 000`, `0,25`, `2.5e-3`, `0,(36)`, `33⅓`.

use num_bigint::BigInt;
use num_traits::Zero;
use unicode_normalization::UnicodeNormalization;

use crate::exact::{Rational, power, power_of_ten, ratio};
use crate::input::digit_runs::leading_digits;
use crate::limits::Limit;

/// A number written out.
#[derive(Clone, Debug)]
pub struct Literal {
    pub value: Rational,
    /// How precisely it was written, unless it can only be meant exactly.
    pub precision: Option<Precision>,
}

/// The digits of a plain decimal.
#[derive(Clone, Debug)]
pub struct Precision {
    /// What one unit of its last digit is worth.
    pub unit: Rational,
    /// Its digits from the first that is not zero.
    pub significant: usize,
}

/// What a comma after a digit means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Commas {
    /// A decimal mark, even before a space in `0, 25`.
    Decimal,
    /// A decimal mark when a digit follows at once, else a separator.
    DecimalWhenTight,
    /// A separator.
    Separate,
}

/// Whether a character is a whole fraction, such as ¼.
pub fn is_vulgar_fraction(glyph: char) -> bool {
    matches!(glyph, '¼'..='¾' | '⅐'..='⅞')
}

/// Whether text starts with `10^`, which is a factor after a space or a point: `7.25 10^-3`, `1,14.10^-2`.
pub fn starts_power_of_ten(text: &str) -> bool {
    text.strip_prefix("10").is_some_and(|rest| rest.trim_start().starts_with('^'))
}

/// The length of the `1.10` that starts `1.10^2`, which is 1.21 in English and 100 in French.
/// Nobody multiplies by 1, so only there is the doubt real: `3.10^8` is a product, as stored exercises expect.
pub fn doubtful_power(text: &str) -> Option<usize> {
    let units = leading_digits(text);
    let exponent = text[units.len()..].strip_prefix(".10")?.trim_start().strip_prefix('^')?;
    let is_negative = exponent.trim_start_matches([' ', '(', '{']).starts_with('-');
    (!is_negative && units == "1").then_some(units.len() + ".10".len())
}

/// Ten to a power, unless it has too many bits.
pub fn scale(exponent: i64) -> Result<Rational, Limit> {
    Limit::Denominator.check(u128::from(exponent.unsigned_abs()) * 10 / 3)?;
    Ok(power_of_ten(exponent))
}

/// Reads the number at byte `start` of a formula, and says where it ends.
pub fn read(formula: &str, start: usize, commas: Commas) -> Result<(Literal, usize), Limit> {
    let mut reader = LiteralReader { before: &formula[..start], rest: &formula[start..], commas };
    let literal = reader.literal()?;
    Ok((literal, formula.len() - reader.rest.len()))
}

struct LiteralReader<'a> {
    /// What stands before the number.
    before: &'a str,
    rest: &'a str,
    commas: Commas,
}

impl<'a> LiteralReader<'a> {
    fn literal(&mut self) -> Result<Literal, Limit> {
        let units = self.units();
        let has_point = self.point(&units);
        let decimals = if has_point { self.decimals() } else { String::new() };
        let period = if has_point { self.period(&decimals) } else { None };
        Limit::Digits.check(units.trim_start_matches('0').len() + decimals.len() + period.map_or(0, str::len))?;

        let digits = format!("{units}{decimals}");
        let significant = digits.trim_start_matches('0');
        let value = ratio(integer(significant), power(10u8, decimals.len()));
        let unit = power_of_ten(-(decimals.len() as i64));
        if let Some(period) = period {
            let tail = ratio(integer(period), power(10u8, period.len()) - 1u8);
            return Ok(Literal { value: value + tail * unit, precision: None });
        }
        if !has_point && let Some(fraction) = self.vulgar_fraction() {
            return Ok(Literal { value: value + fraction, precision: None });
        }
        let (value, unit) = match self.exponent()? {
            Some(scale) => (value * &scale, unit * scale),
            None => (value, unit),
        };
        Ok(Literal { value, precision: Some(Precision { unit, significant: significant.len() }) })
    }

    fn digits(&mut self) -> &'a str {
        let digits = leading_digits(self.rest);
        self.rest = &self.rest[digits.len()..];
        digits
    }

    /// The whole part, whose thousands may be set apart by spaces.
    fn units(&mut self) -> String {
        let mut units = self.digits().to_string();
        while !units.starts_with('0') && leading_digits(self.rest.trim_start()).len() == 3 {
            self.rest = self.rest.trim_start();
            units += self.digits();
        }
        units
    }

    /// Passes the decimal mark, if there is one.
    fn point(&mut self, units: &str) -> bool {
        let text = self.rest.trim_start();
        let Some(after) = text.strip_prefix(['.', ',']) else { return false };
        let is_mark = if text.starts_with('.') {
            // 2.10^-3 is two thousandths, but 0.10^2 is a square.
            !starts_power_of_ten(after) || integer(units).is_zero()
        } else {
            units.is_empty() || self.is_decimal_comma(units, after)
        };
        if is_mark {
            self.rest = after;
        }
        is_mark
    }

    fn is_decimal_comma(&self, units: &str, after: &str) -> bool {
        let decimals = leading_digits(after);
        let is_tight = self.rest.starts_with(',') && !decimals.is_empty();
        // `1/4,3/4` is a list.
        let is_between_fractions = self.before.ends_with('/') && after[decimals.len()..].starts_with('/');
        match self.commas {
            _ if is_between_fractions => false,
            Commas::Decimal => is_tight || units == "0" || self.is_first(),
            Commas::DecimalWhenTight => is_tight,
            Commas::Separate => false,
        }
    }

    /// Whether the number opens the formula.
    fn is_first(&self) -> bool {
        self.before.trim_end_matches([' ', '+', '-']).is_empty()
    }

    /// The decimals, which may come in threes: `0.062 5`.
    fn decimals(&mut self) -> String {
        let mut decimals = self.digits().to_string();
        while decimals.len().is_multiple_of(3) {
            let next = self.rest.trim_start();
            if leading_digits(next).is_empty() || starts_power_of_ten(next) {
                break;
            }
            self.rest = next;
            decimals += self.digits();
        }
        decimals
    }

    /// The digits that repeat. `0.41(6)` has some only when it stands alone, for `0.5(1) + 0.5(2)` is a mean.
    fn period(&mut self, decimals: &str) -> Option<&'a str> {
        let (inside, closing) = match self.rest.strip_prefix("‾{") {
            Some(inside) => (inside, '}'),
            None => (self.rest.strip_prefix('(')?, ')'),
        };
        let period = leading_digits(inside);
        let after = inside[period.len()..].strip_prefix(closing)?;
        let is_alone = self.is_first() && matches!(after.trim(), "" | "%");
        if period.is_empty() || !(closing == '}' || decimals.is_empty() || is_alone) {
            return None;
        }
        self.rest = after;
        Some(period)
    }

    fn vulgar_fraction(&mut self) -> Option<Rational> {
        let glyph = self.rest.trim_start().chars().next().filter(|glyph| is_vulgar_fraction(*glyph))?;
        let spelt: String = glyph.nfkc().collect();
        let (above, below) = spelt.split_once('⁄')?;
        self.rest = &self.rest.trim_start()[glyph.len_utf8()..];
        Some(ratio(integer(above), integer(below)))
    }

    /// The power of ten that `e-3` stands for.
    fn exponent(&mut self) -> Result<Option<Rational>, Limit> {
        let Some(signed) = self.rest.strip_prefix(['e', 'E']) else { return Ok(None) };
        let unsigned = signed.strip_prefix(['+', '-']).unwrap_or(signed);
        if leading_digits(unsigned).is_empty() {
            return Ok(None);
        }
        self.rest = unsigned;
        let size: i64 = self.digits().parse().map_err(|_| Limit::Denominator)?;
        scale(if signed.starts_with('-') { -size } else { size }).map(Some)
    }
}

/// The value of some digits; none are worth 0.
fn integer(digits: &str) -> BigInt {
    digits.parse().unwrap_or_default()
}
