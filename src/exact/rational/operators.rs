//! The four operations on fractions. They cancel before they multiply, so that each common divisor is of short numbers.

use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, Sub, SubAssign};

use num_bigint::{BigInt, ParseBigIntError};
use num_traits::{CheckedDiv, Num, One, Signed, Zero};

use super::{LONG_BITS, Rational, ratio, whole};
use crate::exact::gcd;

/// Whether an operation would have to reduce one fraction only for the sake of a short other one.
fn is_worth_deferring(x: &Rational, y: &Rational) -> bool {
    let is_short = |value: &Rational| value.any_terms().0.bits().max(value.any_terms().1.bits()) <= LONG_BITS;
    (x.is_pending() && is_short(y)) || (y.is_pending() && is_short(x))
}

fn sum(x: &Rational, y: &Rational) -> Rational {
    if is_worth_deferring(x, y) {
        let ((a, b), (c, d)) = (x.any_terms(), y.any_terms());
        // A denominator that is there already is not brought in again, lest a long sum grow with each term.
        let common = BigInt::from(gcd(b.magnitude(), d.magnitude()));
        return ratio(a * (d / &common) + c * (b / &common), b * (d / common));
    }
    let (a, b, c, d) = (x.numer(), x.denom(), y.numer(), y.denom());
    if b == d {
        return if b.is_one() { whole(a + c) } else { ratio(a + c, b.clone()) };
    }
    let common = BigInt::from(gcd(b.magnitude(), d.magnitude()));
    let (b, d) = (b / &common, d / &common);
    // Only a factor of both denominators can cancel.
    let part = ratio(a * &d + c * &b, common);
    let (above, below) = part.any_terms();
    part.with_terms(above.clone(), below * b * d)
}

fn product(x: &Rational, y: &Rational) -> Rational {
    if is_worth_deferring(x, y) {
        let ((a, b), (c, d)) = (x.any_terms(), y.any_terms());
        return ratio(a * c, b * d);
    }
    if x.denom().is_one() && y.denom().is_one() {
        return whole(x.numer() * y.numer());
    }
    let (a, d) = ratio(x.numer().clone(), y.denom().clone()).into_raw();
    let (c, b) = ratio(y.numer().clone(), x.denom().clone()).into_raw();
    Rational::new_raw(a * c, b * d)
}

fn difference(x: &Rational, y: &Rational) -> Rational {
    sum(x, &-y)
}

fn quotient(x: &Rational, y: &Rational) -> Rational {
    product(x, &y.recip())
}

fn remainder(x: &Rational, y: &Rational) -> Rational {
    x - y * whole((x / y).to_integer())
}

/// Implements an operator for every mix of values and references.
macro_rules! operator {
    ($operator:ident, $method:ident, $function:ident $(, $assigning:ident, $assign:ident)?) => {
        operator!(@one $operator, $method, $function, Rational, Rational);
        operator!(@one $operator, $method, $function, Rational, &Rational);
        operator!(@one $operator, $method, $function, &Rational, Rational);
        operator!(@one $operator, $method, $function, &Rational, &Rational);
        $(impl<T: std::borrow::Borrow<Rational>> $assigning<T> for Rational {
            fn $assign(&mut self, other: T) {
                *self = $function(self, other.borrow());
            }
        })?
    };
    (@one $operator:ident, $method:ident, $function:ident, $left:ty, $right:ty) => {
        impl $operator<$right> for $left {
            type Output = Rational;

            fn $method(self, other: $right) -> Rational {
                $function(&self, &other)
            }
        }
    };
}

operator!(Add, add, sum, AddAssign, add_assign);
operator!(Sub, sub, difference, SubAssign, sub_assign);
operator!(Mul, mul, product, MulAssign, mul_assign);
operator!(Div, div, quotient, DivAssign, div_assign);
operator!(Rem, rem, remainder);

impl Neg for &Rational {
    type Output = Rational;

    fn neg(self) -> Rational {
        let (above, below) = self.any_terms();
        self.with_terms(-above, below.clone())
    }
}

impl Neg for Rational {
    type Output = Rational;

    fn neg(self) -> Rational {
        -&self
    }
}

impl CheckedDiv for Rational {
    fn checked_div(&self, divisor: &Rational) -> Option<Rational> {
        (!divisor.is_zero()).then(|| self / divisor)
    }
}

impl<T: std::borrow::Borrow<Rational>> Sum<T> for Rational {
    fn sum<I: Iterator<Item = T>>(terms: I) -> Rational {
        terms.fold(Rational::zero(), |total, term| total + term.borrow())
    }
}

impl<T: std::borrow::Borrow<Rational>> Product<T> for Rational {
    fn product<I: Iterator<Item = T>>(factors: I) -> Rational {
        factors.fold(Rational::one(), |total, factor| total * factor.borrow())
    }
}

impl Zero for Rational {
    fn zero() -> Rational {
        whole(0)
    }

    fn is_zero(&self) -> bool {
        self.any_terms().0.is_zero()
    }
}

impl One for Rational {
    fn one() -> Rational {
        whole(1)
    }

    fn is_one(&self) -> bool {
        self.any_terms().0 == self.any_terms().1
    }
}

impl Num for Rational {
    type FromStrRadixErr = ParseBigIntError;

    /// Reads a whole number only: fractions are the business of `input`.
    fn from_str_radix(digits: &str, radix: u32) -> Result<Rational, ParseBigIntError> {
        BigInt::from_str_radix(digits, radix).map(whole)
    }
}

impl Signed for Rational {
    fn abs(&self) -> Rational {
        if self.is_negative() { -self } else { self.clone() }
    }

    fn abs_sub(&self, other: &Rational) -> Rational {
        (self - other).max(Rational::zero())
    }

    fn signum(&self) -> Rational {
        whole(self.any_terms().0.signum())
    }

    fn is_positive(&self) -> bool {
        self.any_terms().0.is_positive()
    }

    fn is_negative(&self) -> bool {
        self.any_terms().0.is_negative()
    }
}
