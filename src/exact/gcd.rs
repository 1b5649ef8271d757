//! Common divisors. The binary algorithm of `num-bigint` removes one bit per pass, which is too
//! slow for the denominators of long messages.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

use super::Rational;

/// The greatest common divisor, by Lehmer's algorithm.
pub fn gcd(a: &BigUint, b: &BigUint) -> BigUint {
    let (mut large, mut small) = (a.max(b).clone(), a.min(b).clone());
    loop {
        match small.to_u64() {
            Some(0) => return large,
            Some(word) => return word.gcd(&(large % word).to_u64().unwrap_or(0)).into(),
            None => (large, small) = lehmer_step(large, small),
        }
    }
}

/// Runs as many of Euclid's steps as the leading 62 bits decide, in one pass over the numbers.
fn lehmer_step(large: BigUint, small: BigUint) -> (BigUint, BigUint) {
    let shift = large.bits() - 62;
    let leading = |n: &BigUint| (n >> shift).to_i64().unwrap_or(0);
    let (mut x, mut y) = (leading(&large), leading(&small));
    let (mut a, mut b, mut c, mut d) = (1i64, 0i64, 0i64, 1i64);
    while y + c != 0 && y + d != 0 {
        let quotient = (x + a) / (y + c);
        if quotient != (x + b) / (y + d) {
            break;
        }
        (a, b, c, d) = (c, d, a - quotient * c, b - quotient * d);
        (x, y) = (y, x - quotient * y);
    }
    if b == 0 {
        let rest = large % &small;
        return (small, rest);
    }
    let (large, small) = (BigInt::from(large), BigInt::from(small));
    ((&large * a + &small * b).into_parts().1, (large * c + small * d).into_parts().1)
}

/// The least common multiple of two positive numbers.
pub fn lcm(a: &BigUint, b: &BigUint) -> BigUint {
    a / gcd(a, b) * b
}

/// Reduces a huge fraction whose denominator has no prime factor outside the small `base`.
pub fn ratio_over_power(mut numerator: BigUint, mut denominator: BigUint, base: &BigUint) -> Rational {
    if numerator.is_zero() {
        return Rational::zero();
    }
    let twos = numerator.trailing_zeros().min(denominator.trailing_zeros()).unwrap_or(0);
    numerator >>= twos;
    denominator >>= twos;
    loop {
        let common = gcd(&gcd(&numerator, base), &denominator);
        if common.is_one() {
            return Rational::new_raw(numerator.into(), denominator.into());
        }
        cancel_powers(&mut numerator, &mut denominator, &common);
    }
}

/// Divides both numbers by the highest power of `factor` they share, by repeated squaring.
fn cancel_powers(a: &mut BigUint, b: &mut BigUint, factor: &BigUint) {
    let cancel = |a: &mut BigUint, b: &mut BigUint| {
        let (a_part, a_rest) = a.div_rem(factor);
        if !a_rest.is_zero() {
            return false;
        }
        let (b_part, b_rest) = b.div_rem(factor);
        if b_rest.is_zero() {
            (*a, *b) = (a_part, b_part);
        }
        b_rest.is_zero()
    };
    if cancel(a, b) {
        cancel_powers(a, b, &(factor * factor));
        cancel(a, b);
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::exact::{power, ratio};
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
