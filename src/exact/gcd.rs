//! Common divisors. The binary algorithm of `num-bigint` removes one bit per pass, which is too
//! slow for the denominators of long messages.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

/// The greatest common divisor, by Lehmer's algorithm.
pub fn gcd(a: &BigUint, b: &BigUint) -> BigUint {
    let (mut large, mut small) = (a.max(b).clone(), a.min(b).clone());
    loop {
        match small.to_u64() {
            Some(0) => return large,
            Some(word) => return word.gcd(&(large % word).to_u64().unwrap_or(0)).into(),
            None => (large, small) = lehmer_steps(&large, &small, 1),
        }
    }
}

/// The limbs of a number, from the lowest, with no zero at the top.
type Limbs = Vec<u64>;

/// Runs Euclid's steps while the leading bits decide them and more than `limbs` are left, and then one by division.
fn lehmer_steps(large: &BigUint, small: &BigUint, limbs: usize) -> (BigUint, BigUint) {
    let (mut large, mut small) = (large.to_u64_digits(), small.to_u64_digits());
    while small.len() > limbs
        && let Some(cofactors) = cofactors(&large, &small)
    {
        combine(&mut large, &mut small, cofactors);
    }
    let (large, small) = (from_limbs(&large), from_limbs(&small));
    if small.is_zero() {
        return (large, small);
    }
    let rest = large % &small;
    (small, rest)
}

fn from_limbs(limbs: &[u64]) -> BigUint {
    BigUint::new(limbs.iter().flat_map(|&limb| [limb as u32, (limb >> 32) as u32]).collect())
}

/// The matrix of the steps that the leading 62 bits decide, if they decide any.
fn cofactors(large: &[u64], small: &[u64]) -> Option<[i64; 4]> {
    let top = large.len() - 1;
    let shift = 66 - large[top].leading_zeros();
    let leading = |limbs: &[u64]| {
        let limb = |place: usize| u128::from(limbs.get(place).copied().unwrap_or(0));
        ((limb(top) << 64 | limb(top - 1)) >> shift) as i64
    };
    let (mut x, mut y) = (leading(large), leading(small));
    let (mut a, mut b, mut c, mut d) = (1i64, 0i64, 0i64, 1i64);
    while y + c != 0 && y + d != 0 {
        let quotient = (x + a) / (y + c);
        if quotient != (x + b) / (y + d) {
            break;
        }
        (a, b, c, d) = (c, d, a - quotient * c, b - quotient * d);
        (x, y) = (y, x - quotient * y);
    }
    (b != 0).then_some([a, b, c, d])
}

/// Applies those steps to the whole numbers, in one pass.
fn combine(large: &mut Limbs, small: &mut Limbs, cofactors: [i64; 4]) {
    let [a, b, c, d] = cofactors.map(i128::from);
    small.resize(large.len(), 0);
    let (mut large_carry, mut small_carry) = (0i128, 0i128);
    for (large_limb, small_limb) in large.iter_mut().zip(small.iter_mut()) {
        let (x, y) = (i128::from(*large_limb), i128::from(*small_limb));
        large_carry += a * x + b * y;
        small_carry += c * x + d * y;
        (*large_limb, *small_limb) = (large_carry as u64, small_carry as u64);
        large_carry >>= 64;
        small_carry >>= 64;
    }
    for limbs in [large, small] {
        while limbs.last() == Some(&0) {
            limbs.pop();
        }
    }
}

/// Divides `number`, which is not zero, by the highest power of `factor` that it holds, and gives the exponent.
pub(super) fn remove_factor(number: &mut BigUint, factor: &BigUint) -> u64 {
    if let (Some(mut rest @ 1..), Some(factor @ 3..)) = (number.to_u64(), factor.to_u64()) {
        let mut times = 0;
        while rest.is_multiple_of(factor) {
            (rest, times) = (rest / factor, times + 1);
        }
        *number = rest.into();
        return times;
    }
    if factor.to_u8() == Some(2) {
        let twos = number.trailing_zeros().unwrap_or(0);
        *number >>= twos;
        return twos;
    }
    let divide = |number: &mut BigUint| {
        let (part, rest) = number.div_rem(factor);
        if rest.is_zero() {
            *number = part;
        }
        rest.is_zero()
    };
    if !divide(number) {
        return 0;
    }
    let by_squares = remove_factor(number, &(factor * factor));
    1 + 2 * by_squares + u64::from(divide(number))
}

/// The least common multiple of two positive numbers.
pub fn lcm(a: &BigUint, b: &BigUint) -> BigUint {
    a / gcd(a, b) * b
}

/// Divides huge numbers by all that they share. One of them must have no prime factor outside the small `base`.
pub fn cancel_over_power(numbers: &mut [&mut BigUint], base: &BigUint) {
    let twos = numbers.iter().filter_map(|number| number.trailing_zeros()).min().unwrap_or(0);
    for number in numbers.iter_mut() {
        **number >>= twos;
    }
    let mut common = base >> base.trailing_zeros().unwrap_or(0);
    loop {
        for number in numbers.iter() {
            common = gcd(&(&**number % &common), &common);
            if common.is_one() {
                return;
            }
        }
        cancel_powers(numbers, &common);
    }
}

/// Divides the numbers by the highest power of `factor` they share, by repeated squaring.
fn cancel_powers(numbers: &mut [&mut BigUint], factor: &BigUint) {
    if cancel(numbers, factor) {
        cancel_powers(numbers, &(factor * factor));
        cancel(numbers, factor);
    }
}

/// Divides the numbers by `factor` if it divides them all, and tells whether it did.
fn cancel(numbers: &mut [&mut BigUint], factor: &BigUint) -> bool {
    let mut parts = Vec::new();
    for number in numbers.iter() {
        let (part, rest) = number.div_rem(factor);
        if !rest.is_zero() {
            return false;
        }
        parts.push(part);
    }
    for (number, part) in numbers.iter_mut().zip(parts) {
        **number = part;
    }
    true
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::exact::{power, ratio, ratio_over_power};
    use crate::testing::{big_number, seeded};

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn gcd_agrees_with_the_binary_algorithm(a in big_number(), b in big_number(), c in big_number()) {
            let (a, b) = (a * &c, b * &c);
            prop_assert_eq!(gcd(&a, &b), a.gcd(&b));
        }


        #[test]
        fn reduction_over_a_power_is_complete(n in big_number(), base in 2u32..400, a in 0usize..40, b in 0usize..40) {
            let (numerator, denominator) = (n * power(15u8, a), power(base, b));
            let reduced = ratio_over_power(numerator.clone(), denominator.clone(), &base.into());
            prop_assert_eq!(reduced.into_raw(), ratio(numerator, denominator).into_raw());
        }
    }
}
