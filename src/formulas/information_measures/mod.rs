//! The functions `H`, `I`, `P`, `E` and `Var` that `let` knows when a problem has random variables.

#[cfg(test)]
mod tests;

use itertools::Itertools;
use num_bigint::BigUint;
use num_traits::Zero;

use crate::exact::{LogSum, Rational, Real, ratio};
use crate::input::formula::{Bindings, Value};
use crate::input::variables::query::{self, Query, Subject, Written};
use crate::input::{Result, quoted};
use crate::problem::figures::{Figures, figures};
use crate::problem::sums;
use crate::text::{Form, Text, formula, msg};
use crate::theory::source::entropy;
use crate::theory::variables::{Experiment, Variable};

/// The names of the functions.
pub const FUNCTIONS: [&str; 6] = ["H", "I", "P", "Pr", "E", "Var"];

/// Measures the variables of an experiment.
pub struct Measures<'a> {
    pub experiment: &'a Experiment,
    /// The numbers that may stand beside its variables, as n does in `P(A=n)`.
    pub numbers: Bindings,
}

/// The result of a function, and the sides of the equation that leads to it.
struct Measured {
    value: Real,
    formula: Option<Text>,
    figures: Vec<Figures>,
}

impl Measures<'_> {
    /// What a function gives for the text between its brackets.
    pub fn call(&self, function: &str, arguments: &str) -> Result<Value> {
        let measured = self.measure(function, arguments)?;
        Value::try_from(&measured.value).map_err(|fault| fault.refusal(arguments))
    }

    /// A line of working that shows where that result comes from.
    pub fn working(&self, function: &str, arguments: &str) -> Option<Text> {
        let Measured { value, formula, figures } = self.measure(function, arguments).ok()?;
        let left = formula!("{}({})", Text::notation(function), arguments.trim());
        let is_rounded = figures.iter().any(Figures::is_rounded);
        let result = if is_rounded {
            formula!("≈ {}", Text::number(value, Form::Decimal))
        } else {
            Text::number(value, Form::Brief)
        };
        let sides =
            formula.map(|formula| formula!("= {}", formula)).into_iter().chain(figures.iter().map(Figures::related));
        Some(Text::list([left].into_iter().chain(sides).chain([result]), " "))
    }

    fn measure(&self, function: &str, arguments: &str) -> Result<Measured> {
        let subject = match function {
            "H" => Subject::Tuples,
            "I" => Subject::Information,
            "E" | "Var" => Subject::Number,
            _ => Subject::Events,
        };
        let query = query::read(arguments, self.experiment, &self.numbers, subject)?;
        let groups = query.groups.iter().map(Vec::as_slice).collect_vec();
        match (function, &groups[..]) {
            ("H", [tuple]) => Ok(conditional_entropy(&query, tuple)),
            ("I", [one, other]) => Ok(mutual_information(&query, one, other)),
            // French courses write I(X,Y).
            ("I", [pair @ [_, _]]) => Ok(mutual_information(&query, &pair[..1], &pair[1..])),
            ("I", [[event]]) if event.variable.is_event && query.known.is_empty() => surprise(&query, event),
            ("P" | "Pr", [[event]]) => Ok(self.probability(&query, event)),
            ("E", [[number]]) => mean(&query, number),
            ("Var", [[number]]) => variance(&query, number),
            ("H", _) => Err(msg::usage_entropy().into()),
            ("I", _) => Err(msg::usage_information().into()),
            _ => Err(msg::usage_mean(function).into()),
        }
    }

    fn probability(&self, query: &Query, event: &Written) -> Measured {
        let (favourable, possible) = (query.chances.weight_of(&event.variable), query.chances.total());
        let value = ratio(favourable.clone(), possible.clone()).into();
        if query.conditions.is_empty() {
            return Measured { value, formula: Some(formula!("Σ p")), figures: terms_of(query, &event.variable) };
        }
        let (condition, total) = (Text::list(query.conditions.iter().copied(), ", "), self.experiment.chances.total());
        Measured {
            value,
            formula: Some(formula!("P({}, {})/P({})", event.text, condition.clone(), condition)),
            figures: vec![figures!("({})/({})", ratio(favourable, total.clone()), ratio(possible, total))],
        }
    }
}

/// The probabilities of the outcomes of an event, equal ones taken together. One alone is no sum.
fn terms_of(query: &Query, event: &Variable) -> Vec<Figures> {
    let favourable = query.chances.0.iter().enumerate().filter(|(outcome, _)| event.on(*outcome).holds());
    let tally = favourable.map(|(_, weight)| weight).sorted().dedup_with_count().collect_vec();
    let total = query.chances.total();
    let term = |term: usize| Figures::from(ratio(tally[term].1.clone(), total.clone())).repeated(tally[term].0);
    let outcomes: usize = tally.iter().map(|(count, _)| count).sum();
    Vec::from_iter((outcomes > 1).then(|| Figures::sum(tally.len(), term)))
}

/// The joint entropy of some variables and of those that are known.
struct JointEntropy {
    name: Text,
    law: Vec<BigUint>,
    bits: LogSum,
}

impl JointEntropy {
    fn of(query: &Query, groups: &[&[Written]]) -> JointEntropy {
        let all = groups.iter().copied().flatten().chain(&query.known).collect_vec();
        let law = query.chances.joint_law(all.iter().map(|written| &written.variable));
        let mut inside = Text::list(all.iter().map(|written| written.text), ",");
        if !query.conditions.is_empty() {
            inside = formula!("{}|{}", inside, Text::list(query.conditions.iter().copied(), ","));
        }
        JointEntropy { name: formula!("H({})", inside), bits: entropy(&law), law }
    }
}

/// Some entropies added, and others taken away.
fn balance(added: &[JointEntropy], removed: &[JointEntropy]) -> Measured {
    let sum =
        |terms: &[JointEntropy]| terms.iter().fold(LogSum::from(Rational::zero()), |sum, term| sum.plus(&term.bits));
    let names =
        |terms: &[JointEntropy], sign| Text::list(terms.iter().map(|term| term.name.clone()), Text::notation(sign));
    let figures = Figures::alike(|write| {
        let side = |terms: &[JointEntropy]| terms.iter().map(|term| write(term.bits.clone().into())).collect();
        Figures::balance(side(added), side(removed))
    });
    Measured {
        value: sum(added).minus(&sum(removed)).into(),
        formula: Some(formula!("{} − {}", names(added, " + "), names(removed, " − "))),
        figures: vec![figures],
    }
}

fn conditional_entropy(query: &Query, tuple: &[Written]) -> Measured {
    let all = JointEntropy::of(query, &[tuple]);
    if !query.known.is_empty() {
        return balance(&[all], &[JointEntropy::of(query, &[])]);
    }
    let figures = sums::entropy_figures(&all.law).into_iter().take(1).collect();
    Measured { value: all.bits.into(), formula: Some(formula!("−Σ p·log₂p")), figures }
}

fn mutual_information(query: &Query, one: &[Written], other: &[Written]) -> Measured {
    let mut removed = vec![JointEntropy::of(query, &[one, other])];
    removed.extend((!query.known.is_empty()).then(|| JointEntropy::of(query, &[])));
    balance(&[JointEntropy::of(query, &[one]), JointEntropy::of(query, &[other])], &removed)
}

/// The information of an event.
fn surprise(query: &Query, event: &Written) -> Result<Measured> {
    let probability = ratio(query.chances.weight_of(&event.variable), query.chances.total());
    if probability.is_zero() {
        return Err(msg::formula_undefined(quoted(event.text)).into());
    }
    let value = LogSum::log2(&probability.recip()).into();
    Ok(Measured { value, formula: None, figures: vec![figures!("−log₂{}", probability)] })
}

fn moment(query: &Query, number: &Written, power: i32) -> Result<Rational> {
    query.chances.moment(&number.variable, power).ok_or_else(|| msg::mean_of_words(quoted(number.text)).into())
}

fn mean(query: &Query, number: &Written) -> Result<Measured> {
    let value = moment(query, number, 1)?.into();
    let (variable, total) = (&number.variable, query.chances.total());
    let law = query.chances.law(variable);
    let possible = variable.order().into_iter().filter(|&place| !law[place].is_zero());
    let terms = possible.filter_map(|place| Some((variable.values[place].number()?, &law[place]))).collect_vec();
    let term = |term: usize| figures!("{}·{}", terms[term].0, ratio(terms[term].1.clone(), total.clone()));
    Ok(Measured { value, formula: Some(formula!("Σ x·p(x)")), figures: vec![Figures::sum(terms.len(), term)] })
}

fn variance(query: &Query, number: &Written) -> Result<Measured> {
    let (mean, of_squares) = (moment(query, number, 1)?, moment(query, number, 2)?);
    let squared = mean.pow(2);
    Ok(Measured {
        value: (&of_squares - &squared).into(),
        formula: Some(formula!("Σ x²·p(x) − (Σ x·p(x))²")),
        figures: vec![figures!("{} − {}", of_squares, squared)],
    })
}
