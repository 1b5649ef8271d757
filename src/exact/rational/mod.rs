//! Fractions of big integers.
//!
//! Reducing a long fraction costs far more than anything else that is done with it, and most are only ever
//! shown rounded. So a long one is reduced when its terms are first asked for, and not before.
//! `num-rational`, which the tests compare with, reduces after each operation, one bit at a time.

mod operators;
#[cfg(test)]
mod tests;

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::gcd::{gcd, may_share_all_but, word_gcd};
use super::long_digits;

/// A fraction whose terms both have more bits than this is not reduced at once.
const LONG_BITS: u64 = 1_024;

/// A numerator, and a positive denominator.
#[derive(Clone, Debug)]
struct Terms {
    above: BigInt,
    below: BigInt,
}

#[derive(Debug)]
struct Deferred {
    given: Terms,
    lowest: OnceLock<Terms>,
}

#[derive(Clone, Debug)]
enum Form {
    Ready(Terms),
    Deferred(Arc<Deferred>),
}

/// A fraction of big integers, which is seen in lowest terms.
#[derive(Clone)]
pub struct Rational(Form);

impl Terms {
    fn lowest(&self) -> Terms {
        if let (Some(above), Some(below)) = (self.above.magnitude().to_u64(), self.below.to_u64()) {
            let common = word_gcd(above, below);
            let above = BigInt::from_biguint(self.above.sign(), (above / common).into());
            return Terms { above, below: (below / common).into() };
        }
        match BigInt::from(gcd(self.above.magnitude(), self.below.magnitude())) {
            common if common.is_one() => self.clone(),
            common => Terms { above: &self.above / &common, below: &self.below / &common },
        }
    }
}

/// The fraction `numerator / denominator`. The denominator must not be zero.
pub fn ratio(numerator: impl Into<BigInt>, denominator: impl Into<BigInt>) -> Rational {
    of_terms(numerator.into(), denominator.into())
}

/// Not generic, so that it is compiled once.
fn of_terms(above: BigInt, below: BigInt) -> Rational {
    let given = if below.is_negative() { Terms { above: -above, below: -below } } else { Terms { above, below } };
    if given.above.bits().min(given.below.bits()) > LONG_BITS {
        return Rational(Form::Deferred(Arc::new(Deferred { given, lowest: OnceLock::new() })));
    }
    Rational(Form::Ready(given.lowest()))
}

/// A whole number as a rational.
pub fn whole(value: impl Into<BigInt>) -> Rational {
    Rational::new_raw(value.into(), BigInt::one())
}

impl Rational {
    /// A fraction that is taken as it is: it is in lowest terms, or else it is only to be compared and rounded.
    pub fn new_raw(above: BigInt, below: BigInt) -> Rational {
        Rational(Form::Ready(Terms { above, below }))
    }

    /// The numerator.
    pub fn numer(&self) -> &BigInt {
        &self.lowest().above
    }

    /// The denominator, which is positive.
    pub fn denom(&self) -> &BigInt {
        &self.lowest().below
    }

    /// The numerator and the denominator.
    pub fn into_raw(self) -> (BigInt, BigInt) {
        match self.0 {
            Form::Ready(Terms { above, below }) => (above, below),
            Form::Deferred(_) => (self.numer().clone(), self.denom().clone()),
        }
    }

    /// A numerator and a denominator that may have a common factor, for work that does not mind.
    pub fn any_terms(&self) -> (&BigInt, &BigInt) {
        let Terms { above, below } = match &self.0 {
            Form::Ready(terms) => terms,
            Form::Deferred(deferred) => deferred.lowest.get().unwrap_or(&deferred.given),
        };
        (above, below)
    }

    /// This fraction, if its denominator has at most `bits`. That is quick to tell even of a long one.
    pub fn with_denominator_within(&self, bits: u64) -> Option<&Rational> {
        let (above, below) = self.any_terms();
        let may_fit = !self.is_pending() || may_share_all_but(above.magnitude(), below.magnitude(), bits);
        (may_fit && self.denom().bits() <= bits).then_some(self)
    }

    /// Whether it is a whole number.
    pub fn is_integer(&self) -> bool {
        self.with_denominator_within(1).is_some()
    }

    /// Its whole part, towards zero.
    pub fn to_integer(&self) -> BigInt {
        let (above, below) = self.any_terms();
        above / below
    }

    /// The greatest whole number that is not above it.
    pub fn floor(&self) -> Rational {
        let (above, below) = self.any_terms();
        whole(above.div_floor(below))
    }

    /// The least whole number that is not below it.
    pub fn ceil(&self) -> Rational {
        let (above, below) = self.any_terms();
        whole(above.div_ceil(below))
    }

    /// The nearest whole number; a half goes away from zero.
    pub fn round(&self) -> Rational {
        let (above, below) = self.any_terms();
        whole((above * 2 + above.signum() * below) / (below * 2))
    }

    /// Its inverse. It must not be zero.
    pub fn recip(&self) -> Rational {
        let (above, below) = self.any_terms();
        assert!(!above.is_zero(), "division by zero");
        self.with_terms(below * above.signum(), above.abs())
    }

    /// This fraction to a whole power.
    pub fn pow(&self, exponent: i32) -> Rational {
        let size = exponent.unsigned_abs();
        let raised = Rational::new_raw(self.numer().pow(size), self.denom().pow(size));
        if exponent < 0 { raised.recip() } else { raised }
    }

    /// Its value, roughly. Only geometry may depend on this.
    pub fn to_f64(&self) -> Option<f64> {
        let (above, below) = self.any_terms();
        let surplus = |term: &BigInt| term.bits().saturating_sub(64);
        let leading = (above >> surplus(above)).to_f64()? / (below >> surplus(below)).to_f64()?;
        Some(leading * (surplus(above) as f64 - surplus(below) as f64).exp2())
    }

    fn lowest(&self) -> &Terms {
        match &self.0 {
            Form::Ready(terms) => terms,
            Form::Deferred(deferred) => deferred.lowest.get_or_init(|| deferred.given.lowest()),
        }
    }

    /// Whether it has yet to be reduced.
    fn is_pending(&self) -> bool {
        matches!(&self.0, Form::Deferred(deferred) if deferred.lowest.get().is_none())
    }

    /// A fraction whose terms share no other factor than [`Rational::any_terms`] do.
    fn with_terms(&self, above: BigInt, below: BigInt) -> Rational {
        if self.is_pending() { ratio(above, below) } else { Rational::new_raw(above, below) }
    }
}

impl Ord for Rational {
    fn cmp(&self, other: &Rational) -> Ordering {
        let ((a, b), (c, d)) = (self.any_terms(), other.any_terms());
        if b == d { a.cmp(c) } else { (a * d).cmp(&(c * b)) }
    }
}

impl PartialOrd for Rational {
    fn partial_cmp(&self, other: &Rational) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Rational {
    fn eq(&self, other: &Rational) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Rational {}

impl Hash for Rational {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.numer(), self.denom()).hash(state);
    }
}

impl Default for Rational {
    fn default() -> Rational {
        Rational::zero()
    }
}

impl From<BigInt> for Rational {
    fn from(value: BigInt) -> Rational {
        whole(value)
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let Terms { above, below } = self.lowest();
        let sign = if above.is_negative() { "-" } else { "" };
        write!(formatter, "{sign}{}", long_digits::of(above.magnitude()))?;
        if below.is_one() { Ok(()) } else { write!(formatter, "/{}", long_digits::of(below.magnitude())) }
    }
}

impl fmt::Debug for Rational {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
