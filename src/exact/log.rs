//! Logarithms and powers of two in fixed point, with proven error bounds and no floats.

use std::cell::RefCell;
use std::collections::HashMap;

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive, Zero};

/// Fractional bits of [`quick_log2`].
pub const QUICK_BITS: u64 = 56;

/// Every logarithm here is within this many units of its last place.
pub const ERROR: u32 = 2;

/// Extra bits that absorb the rounding of a series of up to a billion terms.
const GUARD: u64 = 40;

/// A logarithm starts from that of the leading bits of its number, its anchor. This many follow the first.
const ANCHOR_BITS: u64 = 7;
/// The anchor of 1. The others lie between it and its double.
const ANCHORS: usize = 1 << ANCHOR_BITS;
/// The series between numbers of this many bits divides by one machine word.
const SHORT_BITS: u64 = 31;
/// Logarithms of anchors that a thread keeps, over all precisions.
const MOST_KEPT: usize = 16 * ANCHORS;

/// Other logarithms that it keeps.
const MOST_RECENT: usize = 8;

/// `(log₂e − 1) · 2⁶⁴`.
const LOG2_E_FRACTION: u64 = 0x7154_7652_b82f_e177;

/// The inverse of an anchor, rounded up.
#[derive(Clone, Copy)]
struct Inverse {
    /// Its value times 2¹⁶.
    factor: u64,
    /// `−log₂` of that value, times 2⁶⁴.
    logarithm: u64,
}

static INVERSES: [Inverse; ANCHORS] = {
    let mut inverses = [Inverse { factor: 0, logarithm: 0 }; ANCHORS];
    let mut index = 0;
    while index < ANCHORS {
        let factor = (ANCHORS << 16).div_ceil(ANCHORS + index) as u64;
        inverses[index] = Inverse { factor, logarithm: log2_fraction(factor).wrapping_neg() };
        index += 1;
    }
    inverses
};

/// The first 64 bits of `log₂ n` after the point.
///
/// Squaring the mantissa doubles its logarithm and shifts out one bit. Each truncation loses less
/// than 2⁻⁶² and later ones count half as much, so the result is short by less than 2⁻⁶¹.
const fn log2_fraction(n: u64) -> u64 {
    let (mut mantissa, mut fraction, mut bits) = (n << n.leading_zeros(), 0, 0);
    while bits < 64 {
        let square = mantissa as u128 * mantissa as u128;
        let carry = (square >> 127) as u64;
        fraction = fraction << 1 | carry;
        mantissa = (square >> (63 + carry)) as u64;
        bits += 1;
    }
    fraction
}

/// `log₂ n · 2^QUICK_BITS` within [`ERROR`], for positive `n`.
///
/// The mantissa times the inverse of its anchor is 1 + y, with y about 2⁻⁷ at most, so eight terms give
/// ln(1 + y). All the roundings together stay under 2⁻⁵⁹, and the last shift loses less than a unit.
pub fn quick_log2(n: &BigUint) -> i128 {
    let bits = n.bits();
    let mantissa = match n.to_u64() {
        Some(small) => small << small.leading_zeros().min(63),
        None => (n >> (bits - 64)).to_u64().unwrap_or(u64::MAX),
    };
    let inverse = INVERSES[(mantissa >> (63 - ANCHOR_BITS)) as usize % ANCHORS];
    let times = |a: u64, b: u64| ((u128::from(a) * u128::from(b)) >> 64) as u64;
    // The cast drops the 1 in front of the point.
    let y = ((u128::from(mantissa) * u128::from(inverse.factor)) >> 15) as u64;
    let tail = (2..9).rev().fold(0, |tail, order| times(y, u64::MAX / order - tail));
    let ln = y - times(y, tail);
    let fraction = i128::from(inverse.logarithm) + i128::from(ln + times(ln, LOG2_E_FRACTION));
    ((i128::from(bits) - 1) << QUICK_BITS) + (fraction >> (64 - QUICK_BITS))
}

/// `log₂ n · 2^bits` within [`ERROR`], for positive `n`.
pub fn log2(n: &BigUint, bits: u64) -> BigUint {
    struct Known {
        n: BigUint,
        bits: u64,
        logarithm: BigUint,
    }
    thread_local! {
        /// The latest come first. The cells of a row share their numbers, and the rows their total.
        static RECENT: RefCell<Vec<Known>> = const { RefCell::new(Vec::new()) };
    }
    RECENT.with_borrow_mut(|recent| {
        let known = match recent.iter().position(|known| known.bits == bits && known.n == *n) {
            Some(place) => recent.remove(place),
            None => Known { n: n.clone(), bits, logarithm: log2_by_series(n, bits) },
        };
        recent.truncate(MOST_RECENT - 1);
        recent.insert(0, known);
        recent[0].logarithm.clone()
    })
}

/// With n = 2^k·m and 1 ≤ m < 2, ln m climbs from the anchor of m to its first [`SHORT_BITS`], then to m itself.
/// The first climb has cheap terms, and the second has few.
fn log2_by_series(n: &BigUint, bits: u64) -> BigUint {
    let precision = bits + GUARD;
    let leading = |count: u64| (n >> n.bits().saturating_sub(count)) << (ANCHOR_BITS + 1).saturating_sub(n.bits());
    let (anchor, short, mantissa) = (leading(ANCHOR_BITS + 1), leading(SHORT_BITS), leading(precision));
    let half_ln = half_ln_of_anchor(anchor.to_usize().unwrap_or(ANCHORS), precision)
        + half_ln_of_climb(&anchor, &short, precision)
        + half_ln_of_climb(&short, &mantissa, precision);
    (BigUint::from(n.bits() - 1) << bits) + (half_ln << bits) / half_ln2(precision)
}

/// Half the logarithm of the ratio of a number to its own `leading` bits, as ln(m/a) = 2·atanh((m − a)/(m + a)).
fn half_ln_of_climb(leading: &BigUint, number: &BigUint, precision: u64) -> BigUint {
    let base = leading << (number.bits() - leading.bits());
    atanh(&(number - &base), &(number + &base), precision)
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

/// `atanh(a/b) · 2^precision` for a/b ≤ 1/3, short by at most five units per term.
fn atanh(a: &BigUint, b: &BigUint, precision: u64) -> BigUint {
    let mut power = (a << precision) / b;
    let short_square = |number: &BigUint| number.to_u32().map(|short| u64::from(short).pow(2));
    // Dividing by one word is quick; for a longer divisor, a product in fixed point is quicker.
    let short_squares = short_square(a).zip(short_square(b));
    let square = if short_squares.is_some() { BigUint::ZERO } else { (&power * &power) >> precision };
    let mut sum = BigUint::zero();
    let mut odd = 1u64;
    while !power.is_zero() {
        sum += &power / odd;
        power = match short_squares {
            Some((a_squared, b_squared)) => power * a_squared / b_squared,
            // The bits of the square past the length of the power are worth less than a unit.
            None => (&power * (&square >> (precision - power.bits()))) >> power.bits(),
        };
        odd += 2;
    }
    sum
}

/// `ln(anchor / ANCHORS) / 2 · 2^precision`. The terms of a long sum ask for the same few, so they are kept.
fn half_ln_of_anchor(anchor: usize, precision: u64) -> BigUint {
    thread_local! {
        static KEPT: RefCell<HashMap<(usize, u64), BigUint>> = RefCell::default();
    }
    KEPT.with_borrow_mut(|kept| {
        if kept.len() > MOST_KEPT {
            kept.clear();
        }
        let series = || atanh(&(anchor - ANCHORS).into(), &(anchor + ANCHORS).into(), precision);
        kept.entry((anchor, precision)).or_insert_with(series).clone()
    })
}

/// `ln 2 / 2 · 2^precision`.
fn half_ln2(precision: u64) -> BigUint {
    half_ln_of_anchor(2 * ANCHORS, precision)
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

        #[test]
        fn a_logarithm_undoes_a_power_of_two(n in big_number()) {
            let (bits, twos) = (600, n.bits() - 1);
            let fraction = log2(&n, bits) - (BigUint::from(twos) << bits);
            let gap = BigInt::from(exp2(&fraction, bits)) - BigInt::from((n << bits) >> twos);
            prop_assert!(gap.bits() <= 3);
        }
    }

    #[test]
    fn quick_logarithms_hold_on_both_sides_of_every_anchor() {
        for (anchor, gap) in itertools::iproduct!(ANCHORS..=2 * ANCHORS, 0u8..3) {
            let n = (BigUint::from(anchor) << 56u8) + gap - 1u8;
            let error = BigInt::from(log2(&n, QUICK_BITS + 16)) - (quick_log2(&n) << 16);
            assert!(*error.magnitude() < (ERROR << 16).into(), "{n}");
        }
    }
}
