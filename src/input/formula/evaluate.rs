//! Works out the tree of a formula, within a budget of work.

use std::cmp::Ordering;

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive};

use super::scope::Scope;
use super::tree::{Expr, Function, Node, Operator};
use super::value::{Fault, Outcome, Value};
use crate::exact::{Bounds, ratio, whole};
use crate::input::{Error, Result, quoted};
use crate::limits::Limit;
use crate::text::{Text, msg};

/// The work that one formula may take, in the units of [`Value::cost`].
const BUDGET: u64 = 5_000_000;

/// The value of a formula that was parsed from `typed`.
pub fn evaluate(formula: &Expr, typed: &str, scope: &dyn Scope) -> Result<Value> {
    Ok(evaluate_with_cost(formula, typed, scope)?.0)
}

/// The same, and the work that it took, in the units of [`Value::cost`].
pub fn evaluate_with_cost(formula: &Expr, typed: &str, scope: &dyn Scope) -> Result<(Value, u64)> {
    let mut evaluator = Evaluator { typed, scope, spent: 0 };
    Ok((evaluator.value(formula)?, evaluator.spent))
}

impl Fault {
    /// The refusal of the formula `typed`.
    pub fn refusal(self, typed: &str) -> Error {
        let message: fn(Text) -> Text = match self {
            Fault::DivisionByZero => msg::division_by_zero,
            Fault::Undefined => msg::formula_undefined,
            Fault::Imprecise => msg::formula_imprecise,
            Fault::Costly => msg::formula_costly,
            Fault::TooLarge(limit) => return limit.into(),
        };
        message(quoted(typed)).into()
    }
}

struct Evaluator<'a> {
    typed: &'a str,
    scope: &'a dyn Scope,
    spent: u64,
}

impl Evaluator<'_> {
    fn value(&mut self, formula: &Expr) -> Result<Value> {
        let outcome = match &formula.node {
            Node::Number(literal) => Ok(Value::Fraction(literal.value.clone())),
            Node::Euler => Ok(Value::Between(Bounds::euler())),
            Node::Name(name) => {
                Ok(self.scope.value(name).ok_or_else(|| Error::at(formula.span.clone(), self.scope.why_not(name)))?)
            }
            Node::Label(_) => Err(Fault::Undefined),
            Node::Applied(call) => {
                let result = self.scope.call(&call.function, &call.arguments);
                Ok(result.map_err(|error| error.shifted(call.arguments_span.clone()))?)
            }
            Node::Negative(inner) => Ok(self.value(inner)?.negated()),
            Node::Percent(inner) => self.value(inner)?.over(&100.into()),
            Node::Power(base, exponent) => self.value(base)?.raised(&self.value(exponent)?),
            Node::Chain(first, links) => {
                let mut result = self.value(first)?;
                for link in links {
                    let step = operate(link.operator, &result, &self.value(&link.operand)?);
                    result = self.accept(step, formula)?;
                }
                return Ok(result);
            }
            Node::Call(function, arguments) => {
                let values = arguments.iter().map(|argument| self.value(argument)).collect::<Result<Vec<_>>>()?;
                apply(*function, &values)
            }
        };
        self.accept(outcome, formula)
    }

    /// Pays for a result, or places its fault.
    fn accept(&mut self, outcome: Outcome, formula: &Expr) -> Result<Value> {
        self.spent += outcome.as_ref().map_or(0, Value::cost);
        if self.spent > BUDGET {
            return Err(Fault::Costly.refusal(self.typed));
        }
        let typed = self.typed.get(formula.span.clone()).unwrap_or(self.typed);
        outcome.map_err(|fault| fault.refusal(typed).within(formula.span.clone()))
    }
}

/// What an operator makes of two numbers.
pub fn operate(operator: Operator, left: &Value, right: &Value) -> Outcome {
    match operator {
        Operator::Plus => left.plus(right),
        Operator::Minus => left.minus(right),
        Operator::Times | Operator::Beside => left.times(right),
        Operator::Over => left.over(right),
        Operator::Modulo => left.minus(&left.over(right)?.floor()?.times(right)?),
        Operator::Xor | Operator::And | Operator::Or | Operator::Relation(_) => Err(Fault::Undefined),
    }
}

/// What a function makes of its arguments.
pub fn apply(function: Function, arguments: &[Value]) -> Outcome {
    match (function, arguments) {
        (Function::Root, [square]) => square.raised(&Value::Fraction(ratio(1, 2))),
        (Function::Root, [power, degree]) => power.raised(&Value::from(1).over(degree)?),
        (Function::Exp, [exponent]) => Value::Between(Bounds::nat()).times(exponent)?.exp2(),
        (Function::Ln, [value]) => value.log2()?.over(&Value::Between(Bounds::nat())),
        (Function::Log, [value]) => value.log2(),
        (Function::Log, [value, base]) => logarithm(value, base),
        (Function::Ceil, [value]) => Ok(value.negated().floor()?.negated()),
        (Function::Floor, [value]) => value.floor(),
        (Function::Abs, [value]) => Ok(if value.sign()?.is_lt() { value.negated() } else { value.clone() }),
        (Function::Min, [first, others @ ..]) => extreme(first, others, Ordering::Less),
        (Function::Max, [first, others @ ..]) => extreme(first, others, Ordering::Greater),
        (Function::Sum | Function::Entries, terms) => total(terms),
        (Function::Factorial, [count]) => factorial(&natural(count)?),
        (Function::Binomial, [count, chosen]) => binomial(&natural(count)?, &natural(chosen)?),
        (Function::Entropy, [_, _, ..]) => entropy(arguments),
        (Function::BinaryEntropy | Function::Entropy, [p]) => {
            entropy_term(p)?.plus(&entropy_term(&Value::from(1).minus(p)?)?)
        }
        _ => Err(Fault::Undefined),
    }
}

fn logarithm(value: &Value, base: &Value) -> Outcome {
    let unit = base.log2()?;
    if unit.sign()?.is_eq() { Err(Fault::Undefined) } else { value.log2()?.over(&unit) }
}

fn total(terms: &[Value]) -> Outcome {
    let (mut total, mut spent) = (Value::from(0), 0);
    for term in terms {
        total = total.plus(term)?;
        spent += total.cost();
        if spent > BUDGET {
            return Err(Fault::Costly);
        }
    }
    Ok(total)
}

/// The entropy of probabilities that add up to 1.
fn entropy(law: &[Value]) -> Outcome {
    let (mut total, mut entropy, mut spent) = (Value::from(0), Value::from(0), 0);
    for p in law {
        (total, entropy) = (total.plus(p)?, entropy.plus(&entropy_term(p)?)?);
        spent += entropy.cost();
        if spent > BUDGET {
            return Err(Fault::Costly);
        }
    }
    if total.rational().is_some_and(One::is_one) { Ok(entropy) } else { Err(Fault::Undefined) }
}

/// `−p·log₂p`, which is 0 at 0.
fn entropy_term(p: &Value) -> Outcome {
    if p.sign()?.is_eq() { Ok(0.into()) } else { p.log2()?.times(&p.negated()) }
}

/// The value that lies furthest to one `side`.
fn extreme(first: &Value, others: &[Value], side: Ordering) -> Outcome {
    let mut best = first;
    let mut spent = 0;
    for other in others {
        spent += best.cost();
        if spent > BUDGET {
            return Err(Fault::Costly);
        }
        if other.minus(best)?.sign()? == side {
            best = other;
        }
    }
    Ok(best.clone())
}

fn natural(value: &Value) -> Outcome<BigUint> {
    let integer = value.rational().filter(|value| value.is_integer());
    integer.and_then(|value| value.numer().to_biguint()).ok_or(Fault::Undefined)
}

fn factorial(count: &BigUint) -> Outcome {
    let mut product = BigUint::one();
    for factor in 2..=count.to_u64().unwrap_or(u64::MAX) {
        product *= factor;
        Limit::Denominator.check(product.bits())?;
    }
    Ok(Value::Fraction(whole(product)))
}

fn binomial(count: &BigUint, chosen: &BigUint) -> Outcome {
    if chosen > count {
        return Ok(0.into());
    }
    let fewer = chosen.clone().min(count - chosen);
    let mut ways = BigUint::one();
    for taken in 0..fewer.to_u64().unwrap_or(u64::MAX) {
        ways = ways * (count - taken) / (taken + 1);
        Limit::Denominator.check(ways.bits())?;
    }
    Ok(Value::Fraction(whole(ways)))
}
