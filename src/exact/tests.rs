use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use proptest::prelude::*;

use super::*;
use crate::testing::seeded;

fn log2(n: u64) -> LogSum {
    LogSum::log2(&whole(n))
}

fn big() -> impl Strategy<Value = BigUint> {
    prop::collection::vec(any::<u32>(), 1..12).prop_map(|limbs| BigUint::new(limbs) + 1u8)
}

#[test]
fn log2_of_three_has_its_known_digits() {
    let digits = "1.58496250072115618145373894394781650875981440769248";
    assert_eq!(decimal::fixed(&log2(3).into(), 50), digits);
}

#[test]
fn halves_round_away_from_zero() {
    assert_eq!(decimal::fixed(&ratio(1, 8).into(), 2), "0.13");
    assert_eq!(decimal::fixed(&ratio(-1, 8).into(), 2), "-0.13");
    assert_eq!(decimal::fixed(&ratio(-1, 800).into(), 2), "0.00");
    assert_eq!(decimal::scientific(&ratio(99_999, 100_000_000).into(), 2), Some(("1.00".into(), -3)));
}

#[test]
fn hidden_rationals_are_found() {
    let (p, q) = (1_000_003, 998_244_353);
    let sum = log2(p * q * 4).minus(&log2(p)).minus(&log2(q));
    assert_eq!(sum.rational(), Some(whole(2)));
    assert_eq!(Real::quotient(&log2(216), &log2(36)).rational(), Some(&ratio(3, 2)));
    assert_eq!(Real::quotient(&log2(12), &log2(6)).rational(), None);
    assert_eq!(Real::power_of_two(&whole(1), log2(45).shifted(&whole(-1))).rational(), Some(&ratio(45, 2)));
}

#[test]
fn a_power_of_two_has_the_digits_of_the_square_root() {
    assert_eq!(decimal::fixed(&Real::power_of_two(&whole(1), ratio(1, 2).into()), 20), "1.41421356237309504880");
}

#[test]
fn a_long_period_is_cut_and_says_so() {
    let cut = expansion::expand(&ratio(1, 11), 2, 4);
    assert_eq!((cut.period.as_str(), cut.whole_period), ("0001", false));
    assert!(expansion::expand(&ratio(1, 11), 2, 10).whole_period);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn gcd_agrees_with_the_binary_algorithm(a in big(), b in big(), c in big()) {
        let (a, b) = (a * &c, b * &c);
        prop_assert_eq!(gcd(&a, &b), a.gcd(&b));
    }

    #[test]
    fn reduction_over_a_power_is_complete(n in big(), base in 2u32..400, a in 0usize..40, b in 0usize..40) {
        let (numerator, denominator) = (n * power(15u8, a), power(base, b));
        let reduced = ratio_over_power(numerator.clone(), denominator.clone(), &base.into());
        prop_assert_eq!(reduced.into_raw(), ratio(numerator, denominator).into_raw());
    }

    #[test]
    fn both_logarithms_agree(n in big()) {
        let series = BigInt::from(log::log2(&n, 200) >> (200 - log::QUICK_BITS));
        prop_assert!(*(series - log::quick_log2(&n)).magnitude() < log::ERROR.into());
    }

    #[test]
    fn a_logarithm_matches_the_size_of_a_power(n in 2u64..100_000) {
        let floor = Real::from(log2(n).times(&whole(1000))).settle(|bound| bound.numer() / bound.denom());
        prop_assert_eq!(floor, Some((power(n, 1000).bits() - 1).into()));
    }

    #[test]
    fn expansions_round_trip(a in 0u32..500, b in 1u32..500, radix in 2u32..37) {
        let value = ratio(a % b, b);
        let found = expansion::expand(&value, radix, 1000);
        prop_assert_eq!(expansion::evaluate(&found.preperiod, &found.period, radix), value);
        prop_assert!(found.period.is_empty() || found.preperiod.chars().last() != found.period.chars().last());
    }
}

#[test]
fn light_logarithms_round_like_the_general_ones() {
    for (above, below, places) in
        itertools::iproduct!([1u64, 3, 100, 12_345_678_901, u64::MAX], (1..400u64).step_by(7), [0, 4, 12, 30])
    {
        let (light, general) =
            (Real::log_ratio(&above.into(), &below.into()), Real::from(LogSum::log2(&ratio(above, below))));
        assert_eq!(
            (decimal::fixed(&light, places), light.rational()),
            (decimal::fixed(&general, places), general.rational())
        );
    }
}
