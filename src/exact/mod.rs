//! Exact numbers: rationals, their expansions, and logarithms with proven digits.

mod bounds;
pub mod decimal;
pub mod expansion;
mod fraction;
mod gcd;
pub mod log;
mod log_sum;
pub mod long_digits;
mod real;

pub use bounds::Bounds;
pub use fraction::{
    Rational, can_be_a_key, compare, difference, equal, product, quotient, ratio, ratio_over_power, sum, whole,
};
pub use gcd::{cancel_over_power, gcd, lcm};
pub use log_sum::LogSum;
use num_bigint::BigUint;
use num_traits::{One, Signed};
pub use real::Real;

const DIGITS: &[u8; 36] = b"0123456789abcdefghijklmnopqrstuvwxyz";

/// `base` to the power `exponent`.
pub fn power(base: impl Into<BigUint>, exponent: usize) -> BigUint {
    let base = base.into();
    let in_a_word = || u64::try_from(&base).ok()?.checked_pow(exponent.try_into().ok()?);
    in_a_word().map_or_else(|| num_traits::pow(base.clone(), exponent), BigUint::from)
}

/// Ten to any whole power.
pub fn power_of_ten(exponent: i64) -> Rational {
    let size = whole(power(10u8, exponent.unsigned_abs() as usize));
    if exponent < 0 { size.recip() } else { size }
}

/// The least `l` with `radix^l · denominator ≥ numerator`: the ceiling of a logarithm.
pub fn ceil_log(radix: u32, numerator: &BigUint, denominator: &BigUint) -> usize {
    let gap = numerator.bits().saturating_sub(denominator.bits() + 1) as usize;
    let mut length = gap / radix.next_power_of_two().ilog2() as usize;
    let mut reach = power(radix, length) * denominator;
    while reach < *numerator {
        reach *= radix;
        length += 1;
    }
    length
}

/// Digits needed to tell `count` things apart; at least one, since no word is empty.
pub fn width_for(count: usize, radix: u32) -> usize {
    ceil_log(radix, &count.into(), &BigUint::one()).max(1)
}

/// `value` in `radix`, padded with zeros to `length` digits.
pub fn word(value: &BigUint, radix: u32, length: usize) -> String {
    if length == 0 {
        return String::new();
    }
    let digits = value.to_str_radix(radix);
    "0".repeat(length.saturating_sub(digits.len())) + &digits
}

/// The character of a digit below 36.
pub fn digit_char(digit: usize) -> char {
    DIGITS.get(digit).map_or('?', |&byte| byte.into())
}

/// Whether `value` lies in [0, 1).
pub fn in_unit_interval(value: &Rational) -> bool {
    !value.is_negative() && *value < Rational::one()
}
