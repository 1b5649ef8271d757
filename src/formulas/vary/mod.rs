//! A problem whose keys use a parameter. It is solved as the plain problem that one value makes of it.

mod cells;
mod plot;
#[cfg(test)]
mod tests;

use std::borrow::Cow;

use itertools::Itertools;

use crate::exact::Rational;
use crate::input::formula::{Bindings, Value};
use crate::input::parameter::{self, Parameter, Template, formula_in};
use crate::input::variables::outcomes;
use crate::input::{Error, Result, WrongSum, lists, matrix, source};
use crate::problem::keys::Layout;
use crate::problem::keys::{Holds, Key, LET, PLOT, VARY};
use crate::problem::{Problem, Solution};
use crate::text::{Text, msg};

/// The letters that sheets give to a parameter, and a declaration that suits each.
const USUAL_PARAMETERS: [(&str, &str); 7] = [
    ("p", IN_UNIT_INTERVAL),
    ("q", IN_UNIT_INTERVAL),
    ("α", IN_UNIT_INTERVAL),
    ("ε", IN_UNIT_INTERVAL),
    ("n", AMONG_WHOLES),
    ("N", AMONG_WHOLES),
    ("m", AMONG_WHOLES),
];
const IN_UNIT_INTERVAL: &str = "1/4 in (0, 1)";
const AMONG_WHOLES: &str = "5 in 2..40";
/// Among this many bare names, any one or two may be labels.
const MOST_DOUBTS: usize = 8;
/// The rows that may be solved for one plot or one answer, over all the values that are tried.
const MOST_ROWS: usize = 40_000;

/// How a key is laid out, if it holds numbers. Messages, words and names are never touched.
fn layout(key: &Key) -> Option<parameter::Layout> {
    match key.layout {
        Layout::Law
        | Layout::StateOrLaw
        | Layout::Lengths
        | Layout::JointTable
        | Layout::Transitions(_)
        | Layout::Outcomes => Some(parameter::Layout::Named),
        Layout::Profile | Layout::Number | Layout::NumberOrWord | Layout::WholeNumbers => {
            Some(parameter::Layout::Numbers)
        }
        Layout::Draw => Some(parameter::Layout::Statements),
        Layout::Plain => matches!(key.holds, Holds::Whole(_)).then_some(parameter::Layout::Numbers),
        Layout::KnownWords | Layout::Samples | Layout::Symbols => None,
    }
}

/// The names that a text gives to its symbols, if it is valid for its key.
fn symbols(key: &Key, text: &str, on_wrong_sum: WrongSum) -> Option<Vec<String>> {
    let of_table = |table: matrix::Matrix| table.row_names.into_iter().chain(table.column_names).flatten().collect();
    match key.layout {
        Layout::JointTable => matrix::joint(text, on_wrong_sum).ok().map(of_table),
        Layout::Transitions(_) => matrix::transitions(text, on_wrong_sum).ok().map(of_table),
        Layout::Outcomes => outcomes::read(text, on_wrong_sum).ok().map(|experiment| experiment.names),
        Layout::Lengths => lists::lengths(text).ok().map(|(names, _)| names.unwrap_or_default()),
        _ => {
            let typed = source::read(text, on_wrong_sum).ok()?;
            Some(if typed.named { typed.source.symbols } else { Vec::new() })
        }
    }
}

/// Settles which bare names are symbols or headings: the fewest that make the text valid.
fn with_labels_settled(template: Template, key: &Key, parameter: &Parameter, on_wrong_sum: WrongSum) -> Template {
    let doubts = template.doubts();
    if doubts == 0 {
        return template;
    }
    let few = (0..=2).flat_map(|count| (0..doubts.min(MOST_DOUBTS)).combinations(count));
    let choices = few.chain([(0..doubts).collect()]).collect_vec();
    let value = parameter.value.to_string();
    let is_valid = |choice: &Template, on_wrong_sum: WrongSum| {
        let names = choice.fill(&parameter.value).ok().and_then(|filled| symbols(key, &filled.text, on_wrong_sum));
        names
            .is_some_and(|names| !names.contains(&value) || names.iter().all(|name| name.starts_with(char::is_numeric)))
    };
    let settled = |on_wrong_sum| {
        choices.iter().map(|labels| template.with_labels(labels)).find(|choice| is_valid(choice, on_wrong_sum))
    };
    // With rescaling any sum is valid. Without, a wrong one is still best reported for the likeliest reading.
    settled(on_wrong_sum).or_else(|| settled(WrongSum::Normalize)).unwrap_or(template)
}

/// A problem with a parameter, ready to be solved for any of its values.
#[derive(Clone)]
pub struct Varying {
    /// The parameter.
    pub parameter: Parameter,
    problem: Problem,
    /// The keys that use it.
    templates: Vec<(&'static Key, Template)>,
}

impl Problem {
    /// Its parameter, if it declares one.
    pub(crate) fn parameter(&self) -> Result<Option<Parameter>> {
        self.optional(&VARY, Parameter::read)
    }

    /// The problem for any value of its parameter, if it has one.
    pub(crate) fn varying(&self) -> Result<Option<Varying>> {
        let Some(parameter) = self.parameter()? else { return Ok(None) };
        let template = |(key, _): (&'static Key, &str)| Some((key, self.template_in(key, &parameter)?));
        let templates = self.entries().filter_map(template).collect();
        Ok(Some(Varying { parameter, problem: self.clone(), templates }))
    }

    /// The formulas of a key, if it uses the parameter.
    pub(crate) fn template(&self, key: &Key) -> Option<Template> {
        self.template_in(key, &self.parameter().ok()??)
    }

    fn template_in(&self, key: &Key, parameter: &Parameter) -> Option<Template> {
        let text = self.typed(key);
        // Alone, it is the name of a state.
        if !text.contains(&parameter.name) || (key.layout == Layout::StateOrLaw && text.trim() == parameter.name) {
            return None;
        }
        let template = Template::new(text, &parameter.name, layout(key)?);
        let template = with_labels_settled(template, key, parameter, self.on_wrong_sum().unwrap_or(WrongSum::Refuse));
        Some(template).filter(|template| !template.is_plain())
    }

    /// Solves a problem whose data are numbers. Its parameter serves only the formulas of `let`.
    pub fn solve_as_typed(&self) -> Result<Solution> {
        let bound = |parameter: Parameter| Bindings::default().with(&parameter.name, Value::Fraction(parameter.value));
        match self.parameter()? {
            Some(parameter) => self.solve_with(&bound(parameter)),
            None => self.solve_with(&Bindings::default()).map_err(|error| self.suggesting_parameter(error)),
        }
    }

    /// Adds to an error that is about a formula in a letter how to declare that letter.
    fn suggesting_parameter(&self, error: Error) -> Error {
        let key = error.key.and_then(|name| self.method.key(name).ok()).filter(|key| layout(key).is_some());
        let at_fault = key.zip(error.span.clone()).and_then(|(key, span)| self.typed(key).get(span));
        let declares = |(name, _): &&(&str, &str)| at_fault.is_some_and(|text| formula_in(name, text).is_some());
        let Some((name, declaration)) = USUAL_PARAMETERS.iter().find(declares) else { return error };
        let advice = msg::vary_suggested(*name, format!("{name} = {declaration}"));
        Error { message: Text::list([error.message.clone(), advice], " "), ..error }
    }

    /// The problem with numbers for its formulas; itself, if it has none or they have no value.
    pub(crate) fn in_figures(&self) -> Cow<'_, Problem> {
        let plain = self.varying().ok().flatten().and_then(|varying| varying.at(&varying.parameter.value).ok());
        plain.map_or(Cow::Borrowed(self), Cow::Owned)
    }
}

impl Varying {
    /// The problem for one value. It still declares the parameter, for the formulas of `let`.
    pub fn at(&self, value: &Rational) -> Result<Problem> {
        let mut plain = self.problem.clone();
        for (key, template) in &self.templates {
            plain.set(key, &template.fill(value).map_err(|error| error.in_key(key.name))?.text);
        }
        plain.set(&VARY, &self.parameter.redeclared(self.problem.typed(&VARY), value));
        Ok(plain)
    }

    /// The solution for the given value, with its plot.
    pub fn solve(self) -> Result<Solution> {
        let mut solution = self.at(&self.parameter.value)?.solve_as_typed().map_err(|error| self.placed(error))?;
        if self.templates.is_empty() && !self.problem.typed(&LET).contains(&self.parameter.name) {
            solution.notes.push(msg::vary_unused(self.parameter.letter()));
        }
        let chosen = self.problem.optional(&PLOT, |text| plot::chosen(text, &solution))?;
        Ok(plot::add(solution, self, chosen))
    }

    /// Moves an error about the plain problem to what was typed.
    fn placed(&self, error: Error) -> Error {
        let Some((_, template)) = self.templates.iter().find(|(key, _)| Some(key.name) == error.key) else {
            return error;
        };
        let message = msg::for_value(self.parameter.equal_to(&self.parameter.value), error.message.clone());
        match template.fill(&self.parameter.value) {
            Ok(filled) => template.placed(Error { message, ..error }, &filled),
            Err(_) => error,
        }
    }

    /// The solutions for some values, in order, until the work allowed is spent. Values that have none are passed over.
    pub fn sweep(&self, values: Vec<Rational>) -> impl Iterator<Item = Sample> {
        let (mut rows, count) = (0, values.len());
        let solved = values.into_iter().enumerate().filter_map(move |(done, value)| {
            crate::work::checkpoint(done, count);
            let problem = self.at(&value).ok()?;
            let solution = problem.solve_as_typed().ok()?;
            Some(Sample { value, problem, solution })
        });
        solved.take_while(move |sample| {
            let is_allowed = rows <= MOST_ROWS;
            rows += size(&sample.solution);
            is_allowed
        })
    }
}

/// A measure of the work behind a solution that is the same on every machine.
fn size(solution: &Solution) -> usize {
    let outcomes = solution.experiment.as_ref().map_or(1, |experiment| experiment.outcomes());
    solution.working.items().max(solution.working.steps()).max(solution.alphabet.len()).max(outcomes)
}

/// The problem for one value of the parameter, solved.
pub struct Sample {
    /// That value.
    pub value: Rational,
    /// The plain problem.
    pub problem: Problem,
    /// Its solution, without a plot.
    pub solution: Solution,
}
