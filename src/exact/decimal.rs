//! Correctly rounded decimal digits. A half rounds away from zero, as students do by hand.

use std::cell::Cell;

use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::gcd::remove_factor;
use super::log::{ERROR, QUICK_BITS, quick_log2};
use super::{Rational, Real, compare, power, power_of_ten, word};

/// The most decimals that are tried in machine words.
const QUICK_PLACES: u32 = 12;

/// `value · 10^places` rounded to a whole number; `None` for infinity.
pub fn round(value: &Real, places: i64) -> Option<BigInt> {
    if let Some(scaled) = quick_round(value, places) {
        return Some(scaled.into());
    }
    let scale = power_of_ten(places);
    // A decimal is worth more than 3.3 bits.
    value.settle_to(u64::try_from(places).unwrap_or(0) * 33 / 10, |bound| {
        let (above, below) = (bound.numer(), bound.denom());
        let denominator = below * scale.denom();
        let size = (above.abs() * scale.numer() * 2 + &denominator) / (denominator * 2);
        BigInt::from_biguint(above.sign(), BigInt::into_parts(size).1)
    })
}

/// The same in machine words, for a short fraction or a light logarithm.
fn quick_round(value: &Real, places: i64) -> Option<i128> {
    let scale = 10i128.pow(u32::try_from(places).ok().filter(|&places| places <= QUICK_PLACES)?);
    match value {
        Real::Rational(fraction) => {
            let (above, below) = (i128::from(fraction.numer().to_i64()?), i128::from(fraction.denom().to_u64()?));
            Some(above.signum() * ((2 * above.abs() * scale + below) / (2 * below)))
        }
        Real::LogRatio(above, below) => round_log_ratio(*above, *below, scale),
        _ => None,
    }
}

/// `log₂(above / below) · scale` rounded, if its quick bounds agree.
fn round_log_ratio(above: u64, below: u64, scale: i128) -> Option<i128> {
    thread_local! {
        /// The rows of a table share their total, so its logarithm is kept.
        static LAST: Cell<(u64, i128)> = const { Cell::new((1, 0)) };
    }
    if LAST.get().0 != above {
        LAST.set((above, quick_log2(&above.into())));
    }
    let (middle, error) = (LAST.get().1 - quick_log2(&below.into()), 2 * i128::from(ERROR));
    // An irrational number is never a half, so which way halves go does not matter.
    let [low, high] =
        [middle - error, middle + error].map(|bound| (bound * scale + (1 << (QUICK_BITS - 1))) >> QUICK_BITS);
    (low == high).then_some(low)
}

/// Writes `scaled / 10^places` with a point.
pub fn with_point(scaled: &BigInt, places: usize) -> String {
    let mut digits = word(scaled.magnitude(), 10, places + 1);
    if places > 0 {
        digits.insert(digits.len() - places, '.');
    }
    if scaled.is_negative() { format!("-{digits}") } else { digits }
}

/// The value with `places` decimals, or `inf`.
pub fn fixed(value: &Real, places: usize) -> String {
    round(value, places as i64).map_or_else(|| "inf".into(), |scaled| with_point(&scaled, places))
}

/// The `e` with 10^e ≤ |value| < 10^(e+1); `None` for zero and infinity.
pub fn magnitude(value: &Real) -> Option<i64> {
    let of_bound = |bound: &Rational| {
        let size = (!bound.is_zero()).then(|| bound.abs())?;
        let bits = size.numer().bits() as i64 - size.denom().bits() as i64;
        // 0.30102999566 is log₁₀2; the guess starts just under the answer.
        let mut exponent = (bits * 30_102_999_566).div_euclid(100_000_000_000) - 2;
        let mut next = power_of_ten(exponent + 1);
        while compare(&next, &size).is_le() {
            next = Rational::new_raw(next.numer() * 10, next.denom().clone());
            exponent += 1;
        }
        Some((bound.is_negative(), exponent))
    };
    value.settle(of_bound)?.map(|(_, exponent)| exponent)
}

/// The mantissa with `places` decimals and the power of ten; `None` for zero and infinity.
pub fn scientific(value: &Real, places: usize) -> Option<(String, i64)> {
    let mut exponent = magnitude(value)?;
    let mut scaled = round(value, places as i64 - exponent)?;
    if *scaled.magnitude() == power(10u8, places + 1) {
        scaled /= 10;
        exponent += 1;
    }
    Some((with_point(&scaled, places), exponent))
}

/// How many decimals write the value in full, if `most` are enough.
pub fn places_needed(value: &Rational, most: usize) -> Option<usize> {
    let denominator =
        Some(value.denom().magnitude()).filter(|denominator| denominator.bits() <= 4 * most as u64 + 1)?;
    let twos = denominator.trailing_zeros()?;
    let mut rest = denominator >> twos;
    let places = twos.max(remove_factor(&mut rest, &5u8.into())) as usize;
    (rest.is_one() && places <= most).then_some(places)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::ratio;

    #[test]
    fn a_long_fraction_next_to_a_half_rounds_to_its_own_side() {
        let scale = power(3u8, 9_000);
        assert_eq!(fixed(&ratio(&scale - 1u8, &scale * 8u8).into(), 2), "0.12");
        assert_eq!(fixed(&ratio(&scale + 1u8, &scale * 8u8).into(), 2), "0.13");
        assert_eq!(fixed(&ratio(&scale + 1u8, &scale * 7u8).into(), 2), "0.14");
    }

    #[test]
    fn halves_round_away_from_zero() {
        assert_eq!(fixed(&ratio(1, 8).into(), 2), "0.13");
        assert_eq!(fixed(&ratio(-1, 8).into(), 2), "-0.13");
        assert_eq!(fixed(&ratio(-1, 800).into(), 2), "0.00");
        assert_eq!(scientific(&ratio(99_999, 100_000_000).into(), 2), Some(("1.00".into(), -3)));
    }
}
