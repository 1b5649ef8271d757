//! Logarithms and powers of two in fixed point, with proven error bounds and no floats.

use std::cell::RefCell;

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive, Zero};

/// Fractional bits of [`quick_log2`].
pub const QUICK_BITS: u64 = 56;

/// Every logarithm here is within this many units of its last place.
pub const ERROR: u32 = 2;

/// Extra bits that absorb the rounding of a series of up to a billion terms.
const GUARD: u64 = 40;

/// `log₂ n · 2^QUICK_BITS` within [`ERROR`], for positive `n`.
///
/// Squaring the mantissa doubles its logarithm and shifts out one bit. Each truncation loses less
/// than 2⁻⁶² and later ones count half as much, so together they stay under one unit.
pub fn quick_log2(n: &BigUint) -> i128 {
    let bits = n.bits();
    let mut mantissa = match n.to_u64() {
        Some(small) => small << small.leading_zeros().min(63),
        None => (n >> (bits - 64)).to_u64().unwrap_or(u64::MAX),
    };
    let mut fraction = 0u64;
    for _ in 0..QUICK_BITS {
        let square = u128::from(mantissa) * u128::from(mantissa);
        let carry = (square >> 127) as u64;
        fraction = fraction << 1 | carry;
        mantissa = if carry == 1 { (square >> 64) as u64 } else { (square >> 63) as u64 };
    }
    (i128::from(bits) - 1) << QUICK_BITS | i128::from(fraction)
}

/// `log₂ n · 2^bits` within [`ERROR`], for positive `n`.
///
/// With n = 2^k·m and 1 ≤ m < 2, ln m = 2·atanh((m − 1)/(m + 1)), whose argument is below 1/3.
pub fn log2(n: &BigUint, bits: u64) -> BigUint {
    let precision = bits + GUARD;
    let leading = n >> n.bits().saturating_sub(precision);
    let unit = BigUint::one() << (leading.bits() - 1);
    let half_ln = atanh(&(&leading - &unit), &(&leading + &unit), precision);
    (BigUint::from(n.bits() - 1) << bits) + (half_ln << bits) / half_ln2(precision)
}

/// `2^(fraction / 2^bits) · 2^bits` within [`ERROR`], for an exponent from 0 to 1.
pub fn exp2(fraction: &BigUint, bits: u64) -> BigUint {
    let precision = bits + GUARD;
    let exponent = (fraction * half_ln2(precision) * 2u8) >> bits;
    let mut term = BigUint::one() << precision;
    let mut sum = BigUint::zero();
    for order in 1u64.. {
        if term.is_zero() {
            break;
        }
        sum += &term;
        term = ((term * &exponent) >> precision) / order;
    }
    sum >> GUARD
}

/// `atanh(a/b) · 2^precision` for a/b ≤ 1/3, short by at most three units per term.
fn atanh(a: &BigUint, b: &BigUint, precision: u64) -> BigUint {
    let (a_squared, b_squared) = (a * a, b * b);
    let mut power = (a << precision) / b;
    let mut sum = BigUint::zero();
    let mut odd = 1u64;
    while !power.is_zero() {
        sum += &power / odd;
        power = power * &a_squared / &b_squared;
        odd += 2;
    }
    sum
}

/// `ln 2 / 2 · 2^precision`. A sum asks for it once per term, so the last one is kept.
fn half_ln2(precision: u64) -> BigUint {
    thread_local! {
        static LAST: RefCell<(u64, BigUint)> = const { RefCell::new((0, BigUint::ZERO)) };
    }
    LAST.with_borrow_mut(|last| {
        if last.0 != precision {
            *last = (precision, atanh(&BigUint::one(), &3u8.into(), precision));
        }
        last.1.clone()
    })
}

#[cfg(test)]
mod tests {
    use num_bigint::BigInt;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{big_number, seeded};

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn both_logarithms_agree(n in big_number()) {
            let series = BigInt::from(log2(&n, 200) >> (200 - QUICK_BITS));
            prop_assert!(*(series - quick_log2(&n)).magnitude() < ERROR.into());
        }
    }
}
