//! What an operator or a function makes of the values that variables take on one outcome.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use crate::exact::{Rational, compare, whole};
use crate::input::formula::{self, Fault, Function, Operator, Value};
use crate::input::{Error, Result, quoted};
use crate::limits::Limit;
use crate::text::msg;
use crate::theory::variables::Datum;

/// A value on the way to that of a variable.
#[derive(Clone, Copy)]
pub enum Operand<'a> {
    Datum(&'a Datum),
    /// A number that need not be a fraction.
    Real(&'a Value),
}

impl Operand<'_> {
    fn value(self) -> Result<Value> {
        match self {
            Operand::Datum(datum) => Ok(Value::Fraction(number(datum)?.clone())),
            Operand::Real(value) => Ok(value.clone()),
        }
    }

    fn datum(self) -> Result<Datum> {
        match self {
            Operand::Datum(datum) => Ok(datum.clone()),
            Operand::Real(value) => Ok(Datum::Number(value.rational().ok_or_else(msg::value_is_no_fraction)?.clone())),
        }
    }

    fn truth(self) -> Result<bool> {
        match self.datum()? {
            Datum::Number(number) if number.is_zero() || number.is_one() => Ok(number.is_one()),
            other => Err(msg::value_is_no_truth(quoted(&other.to_string())).into()),
        }
    }
}

/// One thing to do on every outcome.
#[derive(Clone, Copy)]
pub enum Operation {
    Between(Operator),
    Call(Function),
    Negative,
    Power,
}

impl Operation {
    /// Whether its result says that something holds.
    pub fn gives_event(self) -> bool {
        matches!(
            self,
            Operation::Call(Function::Not) | Operation::Between(Operator::Relation(_) | Operator::And | Operator::Or)
        )
    }

    /// The result of an operation that gives an event. `typed` is how it was written.
    pub fn holds(self, operands: &[Operand], typed: &str) -> Result<bool> {
        let sign = match self {
            Operation::Between(Operator::Relation(sign)) => sign,
            Operation::Between(Operator::And) => return Ok(operands[0].truth()? & operands[1].truth()?),
            Operation::Between(_) => return Ok(operands[0].truth()? | operands[1].truth()?),
            _ => return Ok(!operands[0].truth()?),
        };
        let order = match (operands[0], operands[1]) {
            (Operand::Datum(left), Operand::Datum(right)) if "=≠".contains(sign) => {
                return Ok((left == right) == (sign == '='));
            }
            (Operand::Datum(left), Operand::Datum(right)) => compare(number(left)?, number(right)?),
            (left, right) => left
                .value()?
                .minus(&right.value()?)
                .and_then(|gap| gap.sign())
                .map_err(|fault| refusal(fault, typed))?,
        };
        Ok((if order.is_lt() {
            "<≤≠"
        } else if order.is_eq() {
            "=≤≥"
        } else {
            ">≥≠"
        })
        .contains(sign))
    }

    /// The result of any other.
    pub fn value(self, operands: &[Operand], typed: &str) -> Result<Value> {
        let values = operands.iter().map(|operand| operand.value()).collect::<Result<Vec<_>>>()?;
        let outcome = match self {
            Operation::Between(Operator::Xor) => {
                Value::fraction(whole(integer(&operands[0].datum()?)? ^ integer(&operands[1].datum()?)?))
            }
            Operation::Between(operator) => formula::operate(operator, &values[0], &values[1]),
            Operation::Call(function) => formula::apply(function, &values),
            Operation::Negative => Ok(values[0].negated()),
            Operation::Power => values[0].raised(&values[1]),
        };
        let value = outcome.map_err(|fault| refusal(fault, typed))?;
        Limit::DatumBits.check(value.rational().map_or(0, bits))?;
        Ok(value)
    }
}

fn refusal(fault: Fault, typed: &str) -> Error {
    if fault == Fault::DivisionByZero { msg::divides_by_zero().into() } else { fault.refusal(typed) }
}

fn bits(number: &Rational) -> u64 {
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
