//! Evaluates a formula in plain ASCII: exactly when it can, very closely when it has logarithms.

use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::{Error, Result, quoted};
use crate::exact::{LogSum, Rational, Real, power, power_of_ten, ratio, whole};
use crate::limits::Limit;
use crate::text::msg;

/// Fractional bits of an approximate root or of e.
const NEAR_BITS: usize = 440;

/// What a formula is worth.
#[derive(Clone, Debug)]
pub enum Value {
    /// A fraction.
    Exact(Rational),
    /// The irrational square root of this fraction.
    Root(Rational),
    /// A fraction very close to an irrational number.
    Near(Rational),
}

impl Value {
    /// The value, or a fraction very close to it.
    pub fn near(&self) -> Rational {
        match self {
            Value::Exact(value) | Value::Near(value) => value.clone(),
            Value::Root(square) => {
                let root = ((square.numer() * square.denom()) << (2 * NEAR_BITS)).sqrt();
                ratio(root, square.denom() << NEAR_BITS)
            }
        }
    }

    fn square(&self) -> Option<Rational> {
        match self {
            Value::Exact(value) if !value.is_negative() => Some(value * value),
            Value::Root(square) => Some(square.clone()),
            _ => None,
        }
    }

    fn root(square: Rational) -> Value {
        let root = ratio(square.numer().sqrt(), square.denom().sqrt());
        if &root * &root == square { Value::Exact(root) } else { Value::Root(square) }
    }

    fn combine(&self, other: &Value, operation: fn(Rational, Rational) -> Rational) -> Result<Value> {
        let result = checked(operation(self.near(), other.near()))?;
        Ok(if matches!((self, other), (Value::Exact(_), Value::Exact(_))) {
            Value::Exact(result)
        } else {
            Value::Near(result)
        })
    }

    /// A product or a quotient, under which roots stay roots.
    fn scale(&self, other: &Value, operation: fn(Rational, Rational) -> Rational) -> Result<Value> {
        let has_root = matches!(self, Value::Root(_)) || matches!(other, Value::Root(_));
        match has_root.then(|| self.square().zip(other.square())).flatten() {
            Some((a, b)) => Ok(Value::root(checked(operation(a, b))?)),
            None => self.combine(other, operation),
        }
    }
}

fn checked(value: Rational) -> Result<Rational> {
    Limit::Denominator.check(value.numer().bits().max(value.denom().bits()))?;
    Ok(value)
}

/// Euler's number, from the first hundred terms of its series.
fn euler() -> Rational {
    (1..100).rev().fold(Rational::one(), |tail, order| tail / whole(order) + Rational::one())
}

/// Evaluates `plain`; errors quote `typed`.
pub fn evaluate(plain: &str, typed: &str) -> Result<Value> {
    let mut parser = Parser { rest: plain, typed, depth: 0 };
    let value = parser.sum()?;
    if parser.rest.trim().is_empty() { Ok(value) } else { Err(parser.unreadable()) }
}

struct Parser<'a> {
    rest: &'a str,
    typed: &'a str,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn unreadable(&self) -> Error {
        msg::not_a_number(quoted(self.typed)).into()
    }

    fn eat(&mut self, token: &str) -> bool {
        self.rest.trim_start().strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn digits(&mut self) -> &'a str {
        let (digits, rest) = self.rest.split_at(self.rest.bytes().take_while(u8::is_ascii_digit).count());
        self.rest = rest;
        digits
    }

    fn sum(&mut self) -> Result<Value> {
        let mut value = self.product()?;
        loop {
            if self.eat("+") {
                value = value.combine(&self.product()?, |a, b| a + b)?;
            } else if self.eat("-") {
                value = value.combine(&self.product()?, |a, b| a - b)?;
            } else {
                return Ok(value);
            }
        }
    }

    fn product(&mut self) -> Result<Value> {
        let mut value = self.signed()?;
        loop {
            let implied =
                ["(", "log", "ln", "lb", "sqrt"].iter().any(|start| self.rest.trim_start().starts_with(start));
            if self.eat("/") {
                let divisor = self.signed()?;
                value = self.divide(&value, &divisor)?;
            } else if self.eat("%") {
                value = self.divide(&value, &Value::Exact(whole(100)))?;
            } else if self.eat("*") || self.eat("x") || implied {
                value = value.scale(&self.signed()?, |a, b| a * b)?;
            } else {
                return Ok(value);
            }
        }
    }

    fn divide(&self, dividend: &Value, divisor: &Value) -> Result<Value> {
        if divisor.near().is_zero() {
            return Err(msg::division_by_zero(quoted(self.typed)).into());
        }
        dividend.scale(divisor, |a, b| ratio(a.numer() * b.denom(), a.denom() * b.numer()))
    }

    /// Every recursion passes through here, so this is where depth is bounded.
    fn signed(&mut self) -> Result<Value> {
        self.depth += 1;
        Limit::Nesting.check(self.depth)?;
        let value = if self.eat("-") {
            Value::Exact(Rational::zero()).combine(&self.signed()?, |a, b| a - b)?
        } else {
            self.eat("+");
            let base = self.atom()?;
            if self.eat("^") { self.raise(&base)? } else { base }
        };
        self.depth -= 1;
        Ok(value)
    }

    fn raise(&mut self, base: &Value) -> Result<Value> {
        let Value::Exact(exponent) = self.signed()? else { return Err(self.unreadable()) };
        let size = exponent.numer().magnitude().to_usize().ok_or(Limit::Exponent)?;
        Limit::Exponent.check(size)?;
        let near = base.near();
        Limit::Denominator.check((near.numer().bits().max(near.denom().bits()) - 1) * size as u64)?;
        let raised = checked(near.pow(size as i32))?;
        let value = match (base, exponent.denom().to_u8()) {
            (Value::Exact(_), Some(1)) => Value::Exact(raised),
            (_, Some(1)) => Value::Near(raised),
            (Value::Exact(_), Some(2)) if !raised.is_negative() => Value::root(raised),
            _ => return Err(self.unreadable()),
        };
        if exponent.is_negative() { self.divide(&Value::Exact(Rational::one()), &value) } else { Ok(value) }
    }

    fn atom(&mut self) -> Result<Value> {
        if self.eat("(") {
            let value = self.sum()?;
            if self.eat(")") { Ok(value) } else { Err(self.unreadable()) }
        } else if self.eat("frac") {
            let (dividend, divisor) = (self.latex_argument()?, self.latex_argument()?);
            self.divide(&dividend, &divisor)
        } else if self.eat("sqrt") {
            match self.signed()? {
                Value::Exact(square) if !square.is_negative() => Ok(Value::root(square)),
                _ => Err(self.unreadable()),
            }
        } else if self.eat("ln") {
            self.logarithm(euler())
        } else if self.eat("log") || self.eat("lb") {
            let marked = self.eat("_") || self.rest.starts_with(|next: char| next.is_ascii_digit());
            let base = match (marked, self.rest.starts_with('(')) {
                (false, _) => whole(2),
                (true, true) => self.latex_argument()?.near(),
                (true, false) => self.literal()?,
            };
            self.logarithm(base)
        } else {
            self.literal().map(Value::Exact)
        }
    }

    /// A group, or one digit as in `\frac12`.
    fn latex_argument(&mut self) -> Result<Value> {
        if self.eat("(") {
            let value = self.sum()?;
            return if self.eat(")") { Ok(value) } else { Err(self.unreadable()) };
        }
        let digit = (0..10).find(|digit| self.eat(&digit.to_string()));
        digit.map(|digit| Value::Exact(whole(digit))).ok_or_else(|| self.unreadable())
    }

    fn logarithm(&mut self, base: Rational) -> Result<Value> {
        let argument = self.signed()?;
        if !argument.near().is_positive() || base <= Rational::one() {
            return Err(self.unreadable());
        }
        let value = Real::quotient(&LogSum::log2(&argument.near()), &LogSum::log2(&base));
        Ok(match (value.rational(), argument) {
            (Some(exact), Value::Exact(_)) => Value::Exact(exact.clone()),
            _ => Value::Near(value.approximation().unwrap_or_default()),
        })
    }

    fn literal(&mut self) -> Result<Rational> {
        self.rest = self.rest.trim_start();
        let units = self.digits();
        let decimals = if self.rest.starts_with('.') && self.eat(".") { self.digits() } else { "" };
        Limit::Digits.check(units.trim_start_matches('0').len() + decimals.len())?;
        let digits: BigInt = format!("{units}{decimals}").parse().map_err(|_| self.unreadable())?;
        let value = ratio(digits, power(10u8, decimals.len()));
        if !(self.rest.starts_with('e') && self.eat("e")) {
            return Ok(value);
        }
        let negative = !self.eat("+") && self.eat("-");
        let size = match self.digits() {
            "" => return Err(self.unreadable()),
            size => size.parse::<i64>().map_err(|_| Limit::Exponent)?,
        };
        Limit::Exponent.check(size)?;
        Ok(value * power_of_ten(if negative { -size } else { size }))
    }
}
