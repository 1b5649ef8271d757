//! What each operator makes of two values.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_traits::{CheckedDiv, One, Signed, ToPrimitive, Zero};

use crate::exact::{Rational, whole};
use crate::input::{Result, quoted};
use crate::limits::Limit;
use crate::text::msg;
use crate::theory::variables::Datum;

/// An operator on two values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Plus,
    Minus,
    Times,
    Over,
    Power,
    Modulo,
    Xor,
    Min,
    Max,
    /// The distance between the two.
    Distance,
    /// Their quotient, rounded down.
    Floor,
    /// Their quotient, rounded up.
    Ceil,
    Equal,
    Unequal,
    Below,
    AtMost,
    Above,
    AtLeast,
    And,
    Or,
}

impl Operation {
    /// Whether its result says that something holds.
    pub fn gives_event(self) -> bool {
        use Operation::*;
        matches!(self, Equal | Unequal | Below | AtMost | Above | AtLeast | And | Or)
    }

    pub fn apply(self, left: &Datum, right: &Datum) -> Result<Datum> {
        let order = || -> Result<Ordering> { Ok(number(left)?.cmp(number(right)?)) };
        let quotient = || -> Result<Rational> {
            number(left)?.checked_div(number(right)?).ok_or_else(|| msg::divides_by_zero().into())
        };
        let result = match self {
            Operation::Equal => return Ok((left == right).into()),
            Operation::Unequal => return Ok((left != right).into()),
            Operation::Below => return Ok(order()?.is_lt().into()),
            Operation::AtMost => return Ok(order()?.is_le().into()),
            Operation::Above => return Ok(order()?.is_gt().into()),
            Operation::AtLeast => return Ok(order()?.is_ge().into()),
            Operation::And => return Ok((truth(left)? & truth(right)?).into()),
            Operation::Or => return Ok((truth(left)? | truth(right)?).into()),
            Operation::Min => return Ok(if order()?.is_le() { left } else { right }.clone()),
            Operation::Max => return Ok(if order()?.is_ge() { left } else { right }.clone()),
            Operation::Plus => number(left)? + number(right)?,
            Operation::Minus => number(left)? - number(right)?,
            Operation::Times => number(left)? * number(right)?,
            Operation::Over => quotient()?,
            Operation::Floor => quotient()?.floor(),
            Operation::Ceil => quotient()?.ceil(),
            Operation::Modulo => number(left)? - quotient()?.floor() * number(right)?,
            Operation::Distance => (number(left)? - number(right)?).abs(),
            Operation::Xor => whole(integer(left)? ^ integer(right)?),
            Operation::Power => raised(number(left)?, integer(right)?)?,
        };
        Limit::DatumBits.check(bits(&result))?;
        Ok(Datum::Number(result))
    }
}

/// The size of a number.
pub fn bits(number: &Rational) -> u64 {
    number.numer().bits().max(number.denom().bits())
}

/// A value that must be a number.
pub fn number(value: &Datum) -> Result<&Rational> {
    let number = value.number().ok_or_else(|| msg::value_is_a_word(quoted(&value.to_string())))?;
    Limit::DatumBits.check(bits(number))?;
    Ok(number)
}

/// A value that must be a whole number.
pub fn integer(value: &Datum) -> Result<&BigInt> {
    let number = number(value)?;
    if number.is_integer() { Ok(number.numer()) } else { Err(msg::value_is_not_whole(number).into()) }
}

fn truth(value: &Datum) -> Result<bool> {
    match value.number() {
        Some(number) if number.is_zero() || number.is_one() => Ok(number.is_one()),
        _ => Err(msg::value_is_no_truth(quoted(&value.to_string())).into()),
    }
}

fn raised(base: &Rational, exponent: &BigInt) -> Result<Rational> {
    Limit::Exponent.check(exponent.magnitude())?;
    let exponent = exponent.to_i32().ok_or(Limit::Exponent)?;
    Limit::DatumBits.check((bits(base) - 1) * u64::from(exponent.unsigned_abs()))?;
    if base.is_zero() && exponent < 0 { Err(msg::divides_by_zero().into()) } else { Ok(base.pow(exponent)) }
}
