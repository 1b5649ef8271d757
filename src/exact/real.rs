//! The numbers that the workbench reports, kept in a form that decides every digit and comparison.

use std::cmp::Ordering;
use std::sync::Arc;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::log::{self, ERROR, QUICK_BITS};
use super::{LogSum, Rational, compare, ratio, whole};

/// An exact real number. The constructors guarantee that only `Rational` holds a rational value,
/// so refining any other variant always ends by settling a comparison with a fraction.
#[derive(Clone, Debug)]
pub enum Real {
    /// A fraction.
    Rational(Arc<Rational>),
    /// An irrational sum of logarithms.
    Logs(Arc<LogSum>),
    /// The irrational `log₂(a/b)` of two machine words. A table has one per row, so it is kept light.
    LogRatio(u64, u64),
    /// An irrational quotient of two sums; the second is positive.
    Quotient(Arc<(LogSum, LogSum)>),
    /// A positive fraction times two to the power of a sum.
    Power(Arc<(Rational, LogSum)>),
    /// The result of a formula that has no closed form, known by a fraction that shares at least 60 of its digits.
    Near(Arc<Rational>),
    /// Plus infinity.
    Infinite,
}

/// A power of two can hide a fraction (9^½). Past this many bits after the point it is taken at its lower bound.
const POWER_BITS: u64 = 1 << 13;
/// Of a much longer fraction, this many leading bits are tried first, beyond those that are asked for.
const SPARE_BITS: u64 = 128;

/// Fractions of about `bits` below and above a much longer positive one.
fn shortened(value: &Rational, bits: u64) -> Option<(Rational, Rational)> {
    let (above, below) = (value.numer(), value.denom());
    let dropped = above.bits().min(below.bits()).saturating_sub(bits);
    if dropped < 4 * bits || value.is_negative() {
        return None;
    }
    let (above, below) = (above >> dropped, below >> dropped);
    Some((Rational::new_raw(above.clone(), &below + 1), Rational::new_raw(above + 1, below)))
}

impl From<Rational> for Real {
    fn from(value: Rational) -> Self {
        Real::Rational(Arc::new(value))
    }
}

impl From<&Rational> for Real {
    fn from(value: &Rational) -> Self {
        value.clone().into()
    }
}

impl From<LogSum> for Real {
    fn from(sum: LogSum) -> Self {
        sum.rational().map_or_else(|| Real::Logs(Arc::new(sum)), Real::from)
    }
}

impl From<Option<LogSum>> for Real {
    /// `None` stands for infinity.
    fn from(sum: Option<LogSum>) -> Self {
        sum.map_or(Real::Infinite, Real::from)
    }
}

impl Real {
    /// `log₂(above / below)`, for positive numbers.
    pub fn log_ratio(above: &BigUint, below: &BigUint) -> Real {
        let odd = |number: u64| number >> number.trailing_zeros();
        match above.to_u64().zip(below.to_u64()) {
            Some((above, below)) if odd(above) != odd(below) => Real::LogRatio(above, below),
            _ => LogSum::log2(&Rational::new_raw(above.clone().into(), below.clone().into())).into(),
        }
    }

    /// The value as a sum of logarithms, if it is an irrational one.
    pub fn logs(&self) -> Option<LogSum> {
        match self {
            Real::Logs(sum) => Some(LogSum::clone(sum)),
            Real::LogRatio(above, below) => Some(LogSum::log2(&Rational::new_raw((*above).into(), (*below).into()))),
            _ => None,
        }
    }

    /// `dividend / divisor`, for a positive divisor.
    pub fn quotient(dividend: &LogSum, divisor: &LogSum) -> Real {
        if let Some(divisor) = divisor.rational() {
            return dividend.times(&divisor.recip()).into();
        }
        match dividend.rational_quotient(divisor) {
            Some(value) => value.into(),
            None => Real::Quotient(Arc::new((dividend.clone(), divisor.clone()))),
        }
    }

    /// `factor · 2^exponent`, for a factor that is not negative.
    pub fn power_of_two(factor: &Rational, exponent: LogSum) -> Real {
        if factor.is_zero() {
            return factor.into();
        }
        let product = exponent.closed_form(64).and_then(|(twos, logs)| {
            let mut factors = logs.into_iter().chain([(2u8.into(), twos)]);
            factors.try_fold(Rational::one(), |product, (base, times)| {
                let times = times.is_integer().then(|| times.numer().to_i32())??;
                let factor = whole(base).pow(times);
                // The bases are coprime, so there is nothing to reduce.
                Some(Rational::new_raw(product.numer() * factor.numer(), product.denom() * factor.denom()))
            })
        });
        match product {
            Some(product) => ratio(product.numer() * factor.numer(), product.denom() * factor.denom()).into(),
            None => Real::Power(Arc::new((factor.clone(), exponent))),
        }
    }

    /// The value, if it is a fraction.
    pub fn rational(&self) -> Option<&Rational> {
        match self {
            Real::Rational(value) => Some(value),
            _ => None,
        }
    }

    /// Whether this is infinity.
    pub fn is_infinite(&self) -> bool {
        matches!(self, Real::Infinite)
    }

    /// Unreduced fractions below and above the value; `None` if `bits` is too few or it is infinite.
    fn bounds(&self, bits: u64) -> Option<(Rational, Rational)> {
        let unit = || BigInt::one() << bits;
        match self {
            Real::Rational(value) | Real::Near(value) => Some(((**value).clone(), (**value).clone())),
            Real::Logs(_) | Real::LogRatio(..) => {
                let (low, high) = self.logs()?.enclose(bits);
                Some((Rational::new_raw(low, unit()), Rational::new_raw(high, unit())))
            }
            Real::Quotient(pair) => {
                let ((low, high), (least, most)) = (pair.0.enclose(bits), pair.1.enclose(bits));
                let under = if low.is_negative() { &least } else { &most }.clone();
                let over = if high.is_negative() { &most } else { &least }.clone();
                least.is_positive().then(|| (Rational::new_raw(low, under), Rational::new_raw(high, over)))
            }
            Real::Power(parts) => {
                let (factor, exponent) = &**parts;
                let raise = |bound: BigInt, slack: i64| {
                    let (twos, fraction) = bound.div_mod_floor(&unit());
                    let mantissa = BigInt::from(log::exp2(fraction.magnitude(), bits)) + slack;
                    let twos = twos.to_i64()?;
                    Some(Rational::new_raw(
                        (mantissa * factor.numer()) << twos.max(0),
                        factor.denom() << (bits as i64 + (-twos).max(0)),
                    ))
                };
                let (low, high) = exponent.enclose(bits);
                let is_settled = BigInt::from(bits) > (&low >> bits).max(BigInt::ZERO) + POWER_BITS;
                let low = raise(low, -i64::from(ERROR))?;
                let high = if is_settled { low.clone() } else { raise(high, ERROR.into())? };
                Some((low, high))
            }
            Real::Infinite => None,
        }
    }

    /// Applies a monotone step function, refining until both bounds agree. `None` for infinity.
    pub fn settle<T: PartialEq>(&self, step: impl Fn(&Rational) -> T) -> Option<T> {
        self.settle_to(0, step)
    }

    /// The same for a function whose steps are `2^-bits` wide, which coarser bounds need not be tried on.
    pub(super) fn settle_to<T: PartialEq>(&self, bits: u64, step: impl Fn(&Rational) -> T) -> Option<T> {
        let agreed = |(low, high): (Rational, Rational)| Some(step(&low)).filter(|result| *result == step(&high));
        match self {
            Real::Infinite => None,
            Real::Rational(value) | Real::Near(value) => {
                shortened(value, bits + SPARE_BITS).and_then(agreed).or_else(|| Some(step(value)))
            }
            _ => {
                // The bounds of a power have that many significant bits, however small it is.
                let least = if matches!(self, Real::Power(_)) { 0 } else { bits };
                // Precisions are multiples of the quick one, so that a long sum is not added up for each that is asked.
                let first = if least < QUICK_BITS { QUICK_BITS } else { (least + 24).next_multiple_of(QUICK_BITS) };
                let mut precisions = (0..).map(|round| first << round);
                precisions.find_map(|precision| agreed(self.bounds(precision)?))
            }
        }
    }

    /// How the value compares with a fraction.
    pub fn compare(&self, other: &Rational) -> Ordering {
        self.settle(|bound| compare(bound, other)).unwrap_or(Ordering::Greater)
    }

    /// Whether the value is zero.
    pub fn is_zero(&self) -> bool {
        self.rational().is_some_and(Zero::is_zero)
    }

    /// The value if it is rational, else a fraction that agrees with it to about 130 digits.
    pub fn approximation(&self) -> Option<Rational> {
        match self {
            Real::Infinite => None,
            Real::Rational(value) => Some((**value).clone()),
            _ => {
                let (above, below) = (3..).find_map(|round| self.bounds(QUICK_BITS << round))?.0.into_raw();
                Some(ratio(above, below))
            }
        }
    }

    /// Where to draw the value. Only geometry may depend on this.
    pub fn position(&self) -> f64 {
        self.bounds(QUICK_BITS).and_then(|(low, _)| low.to_f64()).unwrap_or(f64::INFINITY)
    }
}

impl From<BigUint> for Real {
    fn from(count: BigUint) -> Self {
        whole(count).into()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::exact::{decimal, power};
    use crate::testing::seeded;

    fn log2(n: u64) -> LogSum {
        LogSum::log2(&whole(n))
    }

    #[test]
    fn log2_of_three_has_its_known_digits() {
        let digits = "1.58496250072115618145373894394781650875981440769248";
        assert_eq!(decimal::fixed(&log2(3).into(), 50), digits);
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

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn a_logarithm_matches_the_size_of_a_power(n in 2u64..100_000) {
            let floor = Real::from(log2(n).times(&whole(1000))).settle(|bound| bound.numer() / bound.denom());
            prop_assert_eq!(floor, Some((power(n, 1000).bits() - 1).into()));
        }
    }
}
