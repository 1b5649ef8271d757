//! What a formula is worth: a closed form for as long as there is one, and proven bounds after that.

use std::cmp::Ordering;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::exact::{Bounds, LogSum, Rational, Real, product, sum, whole};
use crate::limits::Limit;

/// The most logarithms that a closed form keeps.
const MOST_LOGARITHMS: usize = 64;

/// A real number. Only `Fraction` is known to be rational, and only `Between` may be so unknowingly.
#[derive(Clone, Debug)]
pub enum Value {
    Fraction(Rational),
    /// A sum of logarithms.
    Logs(LogSum),
    /// A fraction other than 0, times two to the power of a sum. Roots are of this kind.
    Power(Rational, LogSum),
    /// Any other number.
    Between(Bounds),
}

/// Why an operation has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    DivisionByZero,
    /// An argument is outside the domain of its function.
    Undefined,
    /// The bounds are too far apart to tell.
    Imprecise,
    /// The formula needs too much work.
    Costly,
    TooLarge(Limit),
}

impl From<Limit> for Fault {
    fn from(limit: Limit) -> Fault {
        Fault::TooLarge(limit)
    }
}

/// A value, or why there is none.
pub type Outcome<T = Value> = Result<T, Fault>;

impl From<i32> for Value {
    fn from(value: i32) -> Value {
        Value::Fraction(whole(value))
    }
}

impl TryFrom<&Real> for Value {
    type Error = Fault;

    fn try_from(real: &Real) -> Outcome {
        match real {
            Real::Rational(value) => Ok(Value::Fraction(Rational::clone(value))),
            Real::Quotient(pair) => Value::logs(pair.0.clone())?.over(&Value::logs(pair.1.clone())?),
            Real::Power(parts) => Value::scaled_power(parts.0.clone(), parts.1.clone()),
            Real::Near(value) => Value::between(Bounds::exactly(value)),
            _ => Value::logs(real.logs().ok_or(Fault::Undefined)?),
        }
    }
}

impl Value {
    /// A fraction, unless it is too large.
    pub fn fraction(value: Rational) -> Outcome {
        Limit::Denominator.check(bits(&value))?;
        Ok(Value::Fraction(value))
    }

    fn logs(sum: LogSum) -> Outcome {
        if let Some(value) = sum.rational() {
            return Value::fraction(value);
        }
        Limit::Denominator.check(sum.widest())?;
        if sum.count() > MOST_LOGARITHMS { Value::between(Bounds::of_sum(&sum)) } else { Ok(Value::Logs(sum)) }
    }

    /// `factor · 2^exponent`.
    fn scaled_power(factor: Rational, exponent: LogSum) -> Outcome {
        Limit::Denominator.check(bits(&factor).max(exponent.widest()))?;
        let Some((twos, logs)) = exponent.closed_form(MOST_LOGARITHMS) else {
            let power = Value::between(Bounds::of_sum(&exponent))?.exp2()?;
            return power.times(&Value::Fraction(factor));
        };
        let powers: Vec<(BigUint, Rational)> = logs.into_iter().chain([(2u8.into(), twos)]).collect();
        let size = |(base, times): &(BigUint, Rational)| times.to_integer().magnitude() * (base.bits() - 1);
        Limit::Denominator.check(powers.iter().map(size).sum::<BigUint>() / 2u8)?;
        // The bases are coprime, so the product is rational only if each power is.
        match powers.iter().map(|(base, times)| rational_power(base, times)).collect::<Option<Vec<_>>>() {
            Some(powers) => Value::fraction(powers.iter().fold(factor, |all, power| product(&all, power))),
            None => Ok(Value::Power(factor, exponent)),
        }
    }

    /// A number known by its bounds. This is where a doubtful equality is settled.
    pub fn between(bounds: Bounds) -> Outcome {
        Limit::Denominator.check(bounds.widest())?;
        Ok(bounds.simple_fraction().map_or(Value::Between(bounds), Value::Fraction))
    }

    /// The value, if it is a fraction.
    pub fn rational(&self) -> Option<&Rational> {
        match self {
            Value::Fraction(value) => Some(value),
            _ => None,
        }
    }

    /// The value if it is a fraction, else one that shares at least its first 60 digits.
    pub fn near(&self) -> Outcome<Rational> {
        match self {
            Value::Fraction(value) => Ok(value.clone()),
            _ => self.bounds()?.estimate().ok_or(Fault::Imprecise),
        }
    }

    /// The value as a result to report, in closed form if results have one for it.
    pub fn real(&self) -> Outcome<Real> {
        Ok(match self {
            Value::Fraction(value) => value.into(),
            Value::Logs(sum) => sum.clone().into(),
            _ => Real::Near(self.near()?.into()),
        })
    }

    fn bounds(&self) -> Outcome<Bounds> {
        let bounds = match self {
            Value::Fraction(value) => return Ok(Bounds::exactly(value)),
            Value::Between(bounds) => return Ok(bounds.clone()),
            Value::Logs(sum) => Bounds::of_sum(sum),
            Value::Power(factor, exponent) => power_of_two(&Bounds::of_sum(exponent))?.times(&Bounds::exactly(factor)),
        };
        // A closed form is not 0, and must not be taken for it.
        if bounds.sign().is_some() { Ok(bounds) } else { Err(Fault::Imprecise) }
    }

    fn as_sum(&self) -> Option<LogSum> {
        match self {
            Value::Fraction(value) => Some(value.clone().into()),
            Value::Logs(sum) => Some(sum.clone()),
            _ => None,
        }
    }

    /// Roughly how many operations on machine words it takes to compute with this value.
    pub fn cost(&self) -> u64 {
        let squared = |bits: u64| (bits / 64 + 1).pow(2);
        let of_sum = |sum: &LogSum| (sum.count() as u64 + 1) * (squared(sum.widest()) + 400);
        match self {
            Value::Fraction(value) => squared(bits(value)),
            Value::Logs(sum) => of_sum(sum),
            Value::Power(factor, exponent) => squared(bits(factor)) + of_sum(exponent) + 2_000,
            Value::Between(bounds) => squared(bounds.widest()) + 4_000,
        }
    }

    /// How the value compares with zero.
    pub fn sign(&self) -> Outcome<Ordering> {
        match self {
            Value::Fraction(value) | Value::Power(value, _) => Ok(value.numer().cmp(&BigInt::ZERO)),
            _ => self.bounds()?.sign().ok_or(Fault::Imprecise),
        }
    }

    /// The greatest whole number that is not above the value.
    pub fn floor(&self) -> Outcome {
        let floor = match self {
            Value::Fraction(value) => value.numer().div_floor(value.denom()),
            _ => self.bounds()?.floor().ok_or(Fault::Imprecise)?,
        };
        Ok(Value::Fraction(whole(floor)))
    }

    pub fn negated(&self) -> Value {
        match self {
            Value::Fraction(value) => Value::Fraction(-value),
            Value::Logs(sum) => Value::Logs(sum.times(&whole(-1))),
            Value::Power(factor, exponent) => Value::Power(-factor, exponent.clone()),
            Value::Between(bounds) => Value::Between(bounds.negated()),
        }
    }

    pub fn plus(&self, other: &Value) -> Outcome {
        match (self, other) {
            (Value::Fraction(a), Value::Fraction(b)) => Value::fraction(sum(a, b)),
            (Value::Fraction(zero), value) | (value, Value::Fraction(zero)) if zero.is_zero() => Ok(value.clone()),
            _ => match self.as_sum().zip(other.as_sum()) {
                Some((a, b)) => Value::logs(a.plus(&b)),
                None => Value::between(self.bounds()?.plus(&other.bounds()?)),
            },
        }
    }

    pub fn minus(&self, other: &Value) -> Outcome {
        self.plus(&other.negated())
    }

    pub fn times(&self, other: &Value) -> Outcome {
        match (self, other) {
            (Value::Fraction(a), Value::Fraction(b)) => Value::fraction(product(a, b)),
            (Value::Fraction(zero), _) | (_, Value::Fraction(zero)) if zero.is_zero() => Ok(0.into()),
            (Value::Fraction(a), Value::Logs(sum)) | (Value::Logs(sum), Value::Fraction(a)) => {
                Value::logs(sum.times(a))
            }
            (Value::Fraction(a), Value::Power(b, exponent)) | (Value::Power(b, exponent), Value::Fraction(a)) => {
                Value::scaled_power(product(a, b), exponent.clone())
            }
            (Value::Power(a, first), Value::Power(b, second)) => Value::scaled_power(product(a, b), first.plus(second)),
            _ => Value::between(self.bounds()?.times(&other.bounds()?)),
        }
    }

    pub fn over(&self, divisor: &Value) -> Outcome {
        if let (Value::Logs(above), Value::Logs(below)) = (self, divisor)
            && let Some(quotient) = above.rational_quotient(below)
        {
            return Value::fraction(quotient);
        }
        let inverse = match divisor {
            Value::Fraction(zero) if zero.is_zero() => return Err(Fault::DivisionByZero),
            Value::Fraction(value) => Value::Fraction(value.recip()),
            Value::Power(factor, exponent) => Value::Power(factor.recip(), exponent.times(&whole(-1))),
            _ => Value::Between(divisor.bounds()?.inverse().ok_or(Fault::Imprecise)?),
        };
        self.times(&inverse)
    }

    /// The logarithm in base 2.
    pub fn log2(&self) -> Outcome {
        match self {
            _ if self.sign()?.is_le() => Err(Fault::Undefined),
            Value::Fraction(value) => Value::logs(LogSum::log2(value)),
            Value::Power(factor, exponent) => Value::logs(LogSum::log2(factor).plus(exponent)),
            _ => Value::between(self.bounds()?.log2().ok_or(Fault::Imprecise)?),
        }
    }

    /// Two to the power of the value.
    pub fn exp2(&self) -> Outcome {
        match self.as_sum() {
            Some(exponent) => Value::scaled_power(Rational::one(), exponent),
            None => Value::between(power_of_two(&self.bounds()?)?),
        }
    }

    /// The value to any real power. A negative one has only whole powers and odd roots.
    pub fn raised(&self, exponent: &Value) -> Outcome {
        let size = exponent.near()?.to_integer().magnitude().to_i32().ok_or(Limit::Denominator)?;
        match (self.sign()?, self, exponent.rational()) {
            (Ordering::Equal, ..) => match exponent.sign()? {
                Ordering::Less => Err(Fault::DivisionByZero),
                Ordering::Equal => Ok(1.into()),
                Ordering::Greater => Ok(0.into()),
            },
            (_, Value::Fraction(base), Some(times)) if times.is_integer() => {
                Limit::Denominator.check((bits(base) - 1) * size as u64)?;
                let power = base.pow(size);
                Value::fraction(if times.is_negative() { power.recip() } else { power })
            }
            (Ordering::Greater, ..) => self.log2()?.times(exponent)?.exp2(),
            (Ordering::Less, _, Some(times)) if times.denom().is_odd() => {
                let power = self.negated().raised(exponent)?;
                Ok(if times.numer().is_odd() { power.negated() } else { power })
            }
            _ => Err(Fault::Undefined),
        }
    }
}

fn bits(value: &Rational) -> u64 {
    value.numer().bits().max(value.denom().bits())
}

fn power_of_two(exponent: &Bounds) -> Outcome<Bounds> {
    exponent.exp2(Limit::Denominator.max()).ok_or(Limit::Denominator.into())
}

/// `base^exponent`, if that is a fraction.
fn rational_power(base: &BigUint, exponent: &Rational) -> Option<Rational> {
    let degree = exponent.denom().to_u32().filter(|degree| u64::from(*degree) <= base.bits())?;
    let root = base.nth_root(degree);
    let times = exponent.numer().to_i32()?;
    (root.pow(degree) == *base).then(|| whole(root).pow(times))
}
