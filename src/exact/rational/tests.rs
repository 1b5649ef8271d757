//! Fractions against those of `num-rational`, which are always reduced.

use num_rational::BigRational;
use proptest::prelude::*;

use super::*;
use crate::exact::power;
use crate::testing::{big_number, seeded};

/// The terms of a fraction of either sign. Half of them share a factor so long that reducing is put off.
fn terms() -> impl Strategy<Value = (BigInt, BigInt)> {
    let number = || prop_oneof![(1u8..30).prop_map(BigInt::from), big_number().prop_map(BigInt::from)];
    (number(), number(), -1..2, prop_oneof![Just(0), Just(700)]).prop_map(|(above, below, sign, threes)| {
        let common = BigInt::from(power(3u8, threes));
        (above * &common * sign, below * common)
    })
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_operation_gives_lowest_terms((a, b) in terms(), (c, d) in terms()) {
        let (x, y) = (|| ratio(a.clone(), b.clone()), || ratio(-&c, -&d));
        let (p, q) = (BigRational::new(a.clone(), b.clone()), BigRational::new(c.clone(), d.clone()));
        let mut results = vec![(x() + y(), &p + &q), (x() - y(), &p - &q), (x() * y(), &p * &q), (x() - x(), &p - &p)];
        results.extend([(x().floor(), p.floor()), (x().ceil(), p.ceil()), (x().round(), p.round()), (x().abs(), p.abs())]);
        if !q.is_zero() {
            results.extend([(x() / y(), &p / &q), (x() % y(), &p % &q), (y().pow(-2), q.pow(-2))]);
        }
        for (found, wanted) in results {
            prop_assert_eq!(found.into_raw(), wanted.into_raw());
        }
        prop_assert_eq!((x().cmp(&y()), x().is_integer(), x().to_string()), (p.cmp(&q), p.is_integer(), p.to_string()));
    }

    #[test]
    fn the_size_of_a_denominator_is_told_to_the_bit((a, b) in terms()) {
        let bits = BigRational::new(a.clone(), b.clone()).denom().bits();
        prop_assert!(ratio(a.clone(), b.clone()).with_denominator_within(bits).is_some());
        prop_assert!(ratio(a, b).with_denominator_within(bits - 1).is_none());
    }
}

#[test]
fn a_long_fraction_is_rounded_without_being_reduced() {
    let value = ratio(power(3u8, 2_000) * 7u8, power(5u8, 1_365) * 7u8);
    let half = &value * ratio(1, 2);
    assert!(value.with_denominator_within(270).is_none() && !value.is_integer() && half < value);
    assert_eq!(crate::exact::decimal::fixed(&(&value).into(), 2), "1.41");
    assert!(value.is_pending() && half.is_pending());
}
