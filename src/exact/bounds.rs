//! Interval arithmetic: a number with no closed form is known by two fractions that enclose it.

use std::cmp::Ordering;
use std::sync::LazyLock;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::log::{self, ERROR};
use super::{LogSum, Rational, compare, ratio, whole};

/// Significant bits that a bound keeps.
const BITS: u64 = 512;
/// The most bits added to those for a sum whose large terms may cancel.
const MOST_EXTRA_BITS: u64 = 1_024;
/// Bounds that differ by less than 2⁻³³³, which is under 10⁻¹⁰⁰, cannot tell two numbers apart.
const TIE_BITS: u64 = 333;
/// Bits of the largest denominator of a simple fraction.
const SIMPLE_BITS: u64 = 64;
/// Bits on which the bounds must agree for either to stand for the number.
const TRUSTED_BITS: u64 = 200;

/// A number lies strictly between `low` and `high`, unless they are equal. They are not reduced.
#[derive(Clone, Debug)]
pub struct Bounds {
    low: Rational,
    high: Rational,
}

impl Bounds {
    /// The bounds of a fraction.
    pub fn exactly(value: &Rational) -> Bounds {
        Bounds { low: value.clone(), high: value.clone() }
    }

    /// The bounds of a sum of logarithms.
    pub fn of_sum(sum: &LogSum) -> Bounds {
        let bits = BITS + sum.widest().min(MOST_EXTRA_BITS);
        let (low, high) = sum.enclose(bits);
        Bounds { low: scaled(low - 1, -(bits as i64)), high: scaled(high + 1, -(bits as i64)) }
    }

    /// The bounds of e. What follows 1/100! in its series is less than that term.
    pub fn euler() -> Bounds {
        static EULER: LazyLock<Bounds> = LazyLock::new(|| {
            let series = |last: i32| (1..=100).rev().fold(whole(last), |tail, order| tail / whole(order) + whole(1));
            Bounds::rounded(&series(1), &series(2))
        });
        EULER.clone()
    }

    /// The bounds of log₂e, the bits in a nat.
    pub fn nat() -> Bounds {
        static NAT: LazyLock<Bounds> = LazyLock::new(|| Bounds::euler().positive_log2());
        NAT.clone()
    }

    /// Rounds outwards, so that the bounds stay short.
    fn rounded(low: &Rational, high: &Rational) -> Bounds {
        Bounds { low: rounded_down(low), high: -rounded_down(&-high) }
    }

    /// The bits of the largest integer that the bounds are written with.
    pub fn widest(&self) -> u64 {
        [&self.low, &self.high].iter().map(|end| end.numer().bits().max(end.denom().bits())).max().unwrap_or(0)
    }

    /// The bounds of the opposite.
    pub fn negated(&self) -> Bounds {
        Bounds { low: -&self.high, high: -&self.low }
    }

    /// The bounds of a sum.
    pub fn plus(&self, other: &Bounds) -> Bounds {
        Bounds::rounded(&unreduced_sum(&self.low, &other.low), &unreduced_sum(&self.high, &other.high))
    }

    /// The bounds of a product.
    pub fn times(&self, other: &Bounds) -> Bounds {
        let mut corners =
            [(&self.low, &other.low), (&self.low, &other.high), (&self.high, &other.low), (&self.high, &other.high)]
                .map(|(a, b)| Rational::new_raw(a.numer() * b.numer(), a.denom() * b.denom()));
        corners.sort_by(compare);
        Bounds::rounded(&corners[0], &corners[3])
    }

    /// The bounds of the inverse, unless these reach 0.
    pub fn inverse(&self) -> Option<Bounds> {
        let is_clear = self.low.is_positive() || self.high.is_negative();
        is_clear.then(|| Bounds { low: self.high.recip(), high: self.low.recip() })
    }

    /// The bounds of the logarithm in base 2, unless these reach 0.
    pub fn log2(&self) -> Option<Bounds> {
        self.low.is_positive().then(|| self.positive_log2())
    }

    fn positive_log2(&self) -> Bounds {
        let of = |end: &Rational| Bounds::of_sum(&LogSum::log2(end));
        Bounds { low: of(&self.low).low, high: of(&self.high).high }
    }

    /// The bounds of two to this power, unless it is beyond `most` in size.
    pub fn exp2(&self, most: usize) -> Option<Bounds> {
        let raise = |end: &Rational, slack: i64| {
            let exponent = (end.numer() << BITS).div_floor(end.denom());
            let (twos, fraction) = exponent.div_mod_floor(&(BigInt::one() << BITS));
            let twos = twos.to_i64().filter(|twos| twos.unsigned_abs() <= most as u64)?;
            Some(scaled(BigInt::from(log::exp2(fraction.magnitude(), BITS)) + slack, twos - BITS as i64))
        };
        // Cutting the exponent short loses less than two more units.
        let slack = i64::from(ERROR) + 2;
        Some(Bounds { low: raise(&self.low, -slack)?, high: raise(&self.high, slack)? })
    }

    /// The sign of the number, if the bounds tell.
    pub fn sign(&self) -> Option<Ordering> {
        match (self.low.is_negative(), self.high.is_positive()) {
            (true, true) => None,
            (true, false) => Some(Ordering::Less),
            (false, true) => Some(Ordering::Greater),
            (false, false) => Some(Ordering::Equal),
        }
    }

    /// The whole part of the number, if the bounds tell.
    pub fn floor(&self) -> Option<BigInt> {
        let floor = self.low.numer().div_floor(self.low.denom());
        compare(&self.high, &whole(&floor + 1)).is_le().then_some(floor)
    }

    /// A fraction that shares the first 60 digits of the number, if the bounds are that close.
    pub fn estimate(&self) -> Option<Rational> {
        let middle = unreduced_sum(&self.low, &self.high);
        let is_close = compare(&self.magnified_width(TRUSTED_BITS), &middle.abs()).is_le();
        is_close.then(|| ratio(middle.numer().clone(), middle.denom() * 2))
    }

    /// The simple fraction that the bounds cannot tell from the number, if there is one.
    ///
    /// So close a fraction is a convergent of the continued fraction of either bound.
    pub fn simple_fraction(&self) -> Option<Rational> {
        if self.magnified_width(TIE_BITS) > whole(1) {
            return None;
        }
        let (mut above, mut below) = (self.low.numer().clone(), self.low.denom().clone());
        let mut earlier = (BigInt::zero(), BigInt::one());
        let mut latest = (BigInt::one(), BigInt::zero());
        while !below.is_zero() {
            let (quotient, remainder) = above.div_mod_floor(&below);
            let next = (&quotient * &latest.0 + &earlier.0, &quotient * &latest.1 + &earlier.1);
            if next.1.bits() > SIMPLE_BITS {
                break;
            }
            earlier = std::mem::replace(&mut latest, next);
            above = std::mem::replace(&mut below, remainder);
        }
        let fraction = Rational::new_raw(latest.0, latest.1);
        (self.low < fraction && fraction < self.high).then_some(fraction)
    }

    /// The distance between the bounds, times `2^bits`.
    fn magnified_width(&self, bits: u64) -> Rational {
        let (above, below) = unreduced_sum(&self.high, &-&self.low).into_raw();
        Rational::new_raw(above << bits, below)
    }
}

fn unreduced_sum(a: &Rational, b: &Rational) -> Rational {
    Rational::new_raw(a.numer() * b.denom() + b.numer() * a.denom(), a.denom() * b.denom())
}

/// `mantissa · 2^exponent`.
fn scaled(mantissa: BigInt, exponent: i64) -> Rational {
    Rational::new_raw(mantissa << exponent.max(0), BigInt::one() << (-exponent).max(0))
}

fn rounded_down(value: &Rational) -> Rational {
    if value.is_zero() {
        return Rational::zero();
    }
    let exponent = value.numer().bits() as i64 - value.denom().bits() as i64 - BITS as i64;
    let mantissa = (value.numer() << (-exponent).max(0)).div_floor(&(value.denom() << exponent.max(0)));
    scaled(mantissa, exponent)
}
