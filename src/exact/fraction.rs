//! Fractions, which are those of `num-rational`, and the operations to use where one can be long.
//!
//! Its operators reduce one bit at a time, which takes minutes on the interval of a long message. Its comparisons,
//! `==` included, recurse once for each partial quotient that two fractions share, and overflow the stack on
//! long ones that are nearly equal. Against a short fraction, such as 1, they are safe.

use std::cmp::Ordering;

use num_bigint::{BigInt, BigUint};
use num_traits::Zero;

use super::gcd::{cancel_over_power, gcd};

/// A fraction of big integers, in lowest terms unless it is only to be compared and rounded.
pub type Rational = num_rational::BigRational;

/// The fraction `numerator / denominator`. The denominator must not be zero.
pub fn ratio(numerator: impl Into<BigInt>, denominator: impl Into<BigInt>) -> Rational {
    reduced(numerator.into(), denominator.into())
}

fn reduced(above: BigInt, below: BigInt) -> Rational {
    let common = BigInt::from_biguint(below.sign(), gcd(above.magnitude(), below.magnitude()));
    Rational::new_raw(above / &common, below / &common)
}

/// The same for a huge fraction whose denominator has no prime factor outside the small `base`.
pub fn ratio_over_power(mut numerator: BigUint, mut denominator: BigUint, base: &BigUint) -> Rational {
    if numerator.is_zero() {
        return Rational::zero();
    }
    cancel_over_power(&mut [&mut numerator, &mut denominator], base);
    Rational::new_raw(numerator.into(), denominator.into())
}

/// A whole number as a fraction.
pub fn whole(value: impl Into<BigInt>) -> Rational {
    Rational::from_integer(value.into())
}

/// `x + y`.
pub fn sum(x: &Rational, y: &Rational) -> Rational {
    let common = BigInt::from(gcd(x.denom().magnitude(), y.denom().magnitude()));
    let (x_only, y_only) = (x.denom() / &common, y.denom() / &common);
    // Only a factor of both denominators can cancel.
    let (above, below) = reduced(x.numer() * &y_only + y.numer() * &x_only, common).into_raw();
    if above.is_zero() { Rational::zero() } else { Rational::new_raw(above, below * x_only * y_only) }
}

/// `x − y`.
pub fn difference(x: &Rational, y: &Rational) -> Rational {
    sum(x, &-y)
}

/// `x · y`. It cancels before it multiplies, so that a short factor keeps both common divisors short.
pub fn product(x: &Rational, y: &Rational) -> Rational {
    let (x_above, y_below) = reduced(x.numer().clone(), y.denom().clone()).into_raw();
    let (y_above, x_below) = reduced(y.numer().clone(), x.denom().clone()).into_raw();
    Rational::new_raw(x_above * y_above, x_below * y_below)
}

/// `x / y`, unless `y` is zero.
pub fn quotient(x: &Rational, y: &Rational) -> Option<Rational> {
    (!y.is_zero()).then(|| product(x, &y.recip()))
}

/// Orders two fractions by their cross products.
pub fn compare(x: &Rational, y: &Rational) -> Ordering {
    if x.denom() == y.denom() {
        x.numer().cmp(y.numer())
    } else {
        (x.numer() * y.denom()).cmp(&(y.numer() * x.denom()))
    }
}

/// Whether two fractions have one value.
pub fn equal(x: &Rational, y: &Rational) -> bool {
    compare(x, y).is_eq()
}

/// Whether a fraction is short enough to be the key of a map, whose hash and order recurse too.
pub fn can_be_a_key(value: &Rational) -> bool {
    value.numer().bits().min(value.denom().bits()) <= 1_024
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::exact::Real;
    use crate::testing::{big_number, seeded};

    fn fraction() -> impl Strategy<Value = Rational> {
        let number = || prop_oneof![(1u8..30).prop_map(BigInt::from), big_number().prop_map(BigInt::from)];
        (number(), number(), -1..2).prop_map(|(above, below, sign)| ratio(above * sign, below))
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn each_operation_gives_the_terms_that_its_operator_gives(x in fraction(), y in fraction()) {
            prop_assert_eq!(sum(&x, &y).into_raw(), (&x + &y).into_raw());
            prop_assert_eq!(difference(&x, &x).into_raw(), (&x - &x).into_raw());
            prop_assert_eq!(product(&x, &y).into_raw(), (&x * &y).into_raw());
            prop_assert_eq!(quotient(&x, &y).map(Rational::into_raw), (!y.is_zero()).then(|| (&x / &y).into_raw()));
            prop_assert_eq!(compare(&x, &y), x.cmp(&y));
        }
    }

    /// Quotients of Fibonacci numbers share every partial quotient but the last, the worst case of `Ratio::cmp`.
    #[test]
    fn nearly_equal_fractions_of_40_000_bits_are_compared_on_a_small_stack() {
        let (mut small, mut large) = (BigInt::from(1), BigInt::from(2));
        while large.bits() < 40_000 {
            (small, large) = (&small + &large, small + large * 2);
        }
        let above = Rational::new_raw(large.clone(), small.clone());
        let below = Rational::new_raw(&small + &large, large);
        let orders = move || (compare(&above, &below), equal(&above, &below), Real::from(&below).compare(&above));
        let found = std::thread::Builder::new().stack_size(64 << 10).spawn(orders).unwrap().join().unwrap();
        assert_eq!(found, (Ordering::Greater, false, Ordering::Less));
    }
}
