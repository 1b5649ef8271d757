//! Random variables on a finite set of outcomes.
//!
//! A variable gives a value to each outcome. Its law gathers the outcomes that share a value, and
//! the joint law of several gathers those on which they all agree. To condition on an event is to
//! keep only its outcomes.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::hash::Hash;
use std::sync::Arc;

use itertools::Itertools;
use num_bigint::BigUint;
use num_traits::{One, Zero};

use super::source::over_common_denominator;
use crate::exact::{Rational, ratio, whole};
use crate::limits::Limit;

/// What it takes to keep one value of a law, beside its probability.
const BITS_OF_A_VALUE: u64 = 512;

/// A value that a variable takes.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Datum {
    Number(Rational),
    /// A name, such as `heads`.
    Word(String),
}

impl Datum {
    /// The number, if it is one.
    pub fn number(&self) -> Option<&Rational> {
        match self {
            Datum::Number(number) => Some(number),
            Datum::Word(_) => None,
        }
    }

    /// Whether it is 1, which stands for "true".
    pub fn holds(&self) -> bool {
        self.number().is_some_and(One::is_one)
    }
}

impl From<bool> for Datum {
    fn from(holds: bool) -> Datum {
        Datum::Number(whole(u8::from(holds)))
    }
}

impl std::fmt::Display for Datum {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Datum::Number(number) => number.fmt(formatter),
            Datum::Word(word) => word.fmt(formatter),
        }
    }
}

/// Items sorted into classes of equal ones, numbered in order of appearance.
struct Classes<T> {
    members: Vec<T>,
    class_of: Vec<usize>,
}

impl<T: Clone + Eq + Hash> Classes<T> {
    fn of(items: impl IntoIterator<Item = T>) -> Classes<T> {
        let (mut known, mut members) = (HashMap::new(), Vec::new());
        let class = |item: T| match known.entry(item) {
            Entry::Occupied(class) => *class.get(),
            Entry::Vacant(place) => {
                members.push(place.key().clone());
                *place.insert(members.len() - 1)
            }
        };
        let class_of = items.into_iter().map(class).collect();
        Classes { members, class_of }
    }
}

/// A value for each outcome.
#[derive(Clone, Debug)]
pub struct Variable {
    /// Its distinct values, which its copies share.
    pub values: Arc<[Datum]>,
    /// For each outcome, the position of its value.
    pub at: Vec<usize>,
    /// Whether it is the 0 or 1 of a condition, such as `S > 7`.
    pub is_event: bool,
}

impl Variable {
    /// The variable with these values, one per outcome.
    pub fn of(values: impl IntoIterator<Item = Datum>) -> Variable {
        let Classes { members, class_of } = Classes::of(values);
        Variable { values: members.into(), at: class_of, is_event: false }
    }

    /// The same value on each of `count` outcomes.
    pub fn constant(value: Datum, count: usize) -> Variable {
        Variable { values: [value].into(), at: vec![0; count], is_event: false }
    }

    /// Its value on one outcome.
    pub fn on(&self, outcome: usize) -> &Datum {
        &self.values[self.at[outcome]]
    }

    /// The event that holds on these outcomes.
    pub fn event(holds: &[bool]) -> Variable {
        let first = holds.first().copied().unwrap_or_default();
        let values = [first].into_iter().chain(holds.contains(&!first).then_some(!first)).map(Datum::from).collect();
        Variable { values, at: holds.iter().map(|&holds| usize::from(holds != first)).collect(), is_event: true }
    }

    /// The variable on new outcomes, each of which comes from one of its own.
    pub fn on_outcomes(self, origins: &[usize]) -> Variable {
        Variable { at: origins.iter().map(|&origin| self.at[origin]).collect(), ..self }
    }

    /// The positions of its values: by size if all are numbers, and else as they came.
    pub fn order(&self) -> Vec<usize> {
        let places = 0..self.values.len();
        match self.values.iter().map(Datum::number).collect::<Option<Vec<_>>>() {
            Some(numbers) => places.sorted_by(|&a, &b| numbers[a].cmp(numbers[b])).collect(),
            None => places.collect(),
        }
    }
}

/// The law that a variable is drawn from.
pub struct Law {
    pub values: Vec<Datum>,
    /// Their weights, which are not all zero.
    pub weights: Vec<BigUint>,
}

/// The weight of each outcome. They are not all zero.
#[derive(Clone, Debug)]
pub struct Chances(pub Vec<BigUint>);

impl Chances {
    /// The weight of all the outcomes.
    pub fn total(&self) -> BigUint {
        self.0.iter().sum()
    }

    /// The weight of the outcomes of an event.
    pub fn weight_of(&self, event: &Variable) -> BigUint {
        self.law(event)
            .into_iter()
            .zip(event.values.iter())
            .filter(|(_, value)| value.holds())
            .map(|(weight, _)| weight)
            .sum()
    }

    /// The chances once `event` is known to hold. `None` if it cannot.
    pub fn given(&self, event: &Variable) -> Option<Chances> {
        let kept = |(outcome, weight): (usize, &BigUint)| {
            if event.on(outcome).holds() { weight.clone() } else { BigUint::ZERO }
        };
        let weights: Vec<BigUint> = self.0.iter().enumerate().map(kept).collect();
        weights.iter().any(|weight| !weight.is_zero()).then_some(Chances(weights))
    }

    /// The weight of each value of a variable.
    pub fn law(&self, variable: &Variable) -> Vec<BigUint> {
        self.gathered(&variable.at, variable.values.len())
    }

    /// The weight of each tuple of values that some variables take together.
    pub fn joint_law<'a>(&self, variables: impl IntoIterator<Item = &'a Variable>) -> Vec<BigUint> {
        let tuples = tuples(variables, self.0.len());
        self.gathered(&tuples.class_of, tuples.members.len())
    }

    fn gathered(&self, class_of: &[usize], classes: usize) -> Vec<BigUint> {
        let mut sums = vec![BigUint::ZERO; classes];
        for (&class, weight) in class_of.iter().zip(&self.0) {
            sums[class] += weight;
        }
        sums
    }

    /// The mean of a power of a variable. `None` if it takes a value that is not a number.
    pub fn moment(&self, variable: &Variable, power: i32) -> Option<Rational> {
        let term = |(value, weight): (&Datum, BigUint)| Some(value.number()?.pow(power) * whole(weight));
        let sum: Option<Rational> = variable.values.iter().zip(self.law(variable)).map(term).sum();
        Some(sum? / whole(self.total()))
    }
}

/// Sorts `count` outcomes by the values that some variables take on them.
fn tuples<'a>(variables: impl IntoIterator<Item = &'a Variable>, count: usize) -> Classes<(usize, usize)> {
    let whole = Classes { members: vec![(0, 0)], class_of: vec![0; count] };
    variables
        .into_iter()
        .fold(whole, |so_far, next| Classes::of(so_far.class_of.into_iter().zip(next.at.iter().copied())))
}

/// Sorts `count` outcomes by some columns, each given as its positions and its number of values.
/// Gives one outcome of each case, and the case of each outcome.
pub fn cases<'a>(columns: impl Iterator<Item = (&'a [usize], usize)>, count: usize) -> (Vec<usize>, Vec<usize>) {
    let mut varying = columns.filter(|(_, values)| *values > 1).map(|(at, _)| at);
    let first = varying.next().map_or_else(|| vec![0; count], <[usize]>::to_vec);
    let classes = varying.fold(first, |so_far, at| Classes::of(so_far.into_iter().zip(at)).class_of);
    // A value of probability 0 has a position, but no outcome.
    let (mut case_of_class, mut samples) = (vec![None; classes.iter().max().map_or(0, |last| last + 1)], Vec::new());
    let case = |(outcome, class): (usize, usize)| {
        *case_of_class[class].get_or_insert_with(|| {
            samples.push(outcome);
            samples.len() - 1
        })
    };
    let case_of = classes.into_iter().enumerate().map(case).collect();
    (samples, case_of)
}

/// Named variables on the same outcomes.
#[derive(Clone, Debug)]
pub struct Experiment {
    /// The name of each variable.
    pub names: Vec<String>,
    pub variables: Vec<Variable>,
    /// The weight of each outcome; none is zero.
    pub chances: Chances,
}

impl Experiment {
    /// The experiment in which nothing is drawn yet.
    pub fn certain() -> Experiment {
        Experiment { names: Vec::new(), variables: Vec::new(), chances: Chances(vec![BigUint::one()]) }
    }

    /// The experiment with these outcomes, less those of weight zero. Their values stay known.
    pub fn new(names: Vec<String>, variables: Vec<Variable>, weights: Vec<BigUint>) -> Experiment {
        let possible: Vec<usize> = weights.iter().positions(|weight| !weight.is_zero()).collect();
        let variables = variables.into_iter().map(|variable| variable.on_outcomes(&possible)).collect();
        let weights = weights.into_iter().filter(|weight| !weight.is_zero()).collect();
        Experiment { names, variables, chances: Chances(weights) }
    }

    /// The number of outcomes.
    pub fn outcomes(&self) -> usize {
        self.chances.0.len()
    }

    /// The variable with this name.
    pub fn variable(&self, name: &str) -> Option<&Variable> {
        self.names.iter().position(|known| known == name).map(|place| &self.variables[place])
    }

    /// Adds a variable on the outcomes that there are.
    pub fn define(&mut self, name: &str, variable: Variable) -> Result<(), Limit> {
        Limit::Variables.check(self.names.len() + 1)?;
        let values: usize = self.variables.iter().chain([&variable]).map(|variable| variable.values.len()).sum();
        Limit::LawBits.check(values as u64 * (self.chances.total().bits() + BITS_OF_A_VALUE))?;
        self.names.push(name.into());
        self.variables.push(variable);
        Ok(())
    }

    /// Draws a new variable, from the law that `law_for` gives for the values of `parameters`.
    pub fn draw<E: From<Limit>>(
        &mut self,
        name: &str,
        parameters: &[Variable],
        law_for: impl Fn(&[&Datum]) -> Result<Law, E>,
    ) -> Result<(), E> {
        let case_of = tuples(parameters, self.outcomes()).class_of;
        let (mut laws, mut count) = (Vec::<Law>::new(), 0);
        for (outcome, &case) in case_of.iter().enumerate() {
            if case == laws.len() {
                laws.push(law_for(&parameters.iter().map(|parameter| parameter.on(outcome)).collect_vec())?);
            }
            count += laws[case].values.len();
            Limit::Outcomes.check(count)?;
        }
        let units = laws.iter().map(|law| ratio(1, law.weights.iter().sum::<BigUint>())).collect_vec();
        let (factors, common) = over_common_denominator(&units)?;
        let bits = common.bits() + self.chances.total().bits();
        Limit::Denominator.check(bits)?;
        Limit::SourceBits.check(bits * count as u64)?;

        let (mut origins, mut values, mut weights) = (Vec::new(), Vec::new(), Vec::new());
        for (outcome, &case) in case_of.iter().enumerate() {
            let scale = &self.chances.0[outcome] * &factors[case];
            origins.extend(std::iter::repeat_n(outcome, laws[case].values.len()));
            values.extend(laws[case].values.iter().cloned());
            weights.extend(laws[case].weights.iter().map(|weight| weight * &scale));
        }
        self.variables = self.variables.drain(..).map(|variable| variable.on_outcomes(&origins)).collect();
        self.chances = Chances(weights);
        self.define(name, Variable::of(values))?;
        let weights = std::mem::take(&mut self.chances.0);
        *self = Experiment::new(std::mem::take(&mut self.names), std::mem::take(&mut self.variables), weights);
        Ok(())
    }
}
