//! Keys that use a parameter: where its formulas stand, and the plain problem that one value makes of them.

use std::borrow::Cow;

use itertools::Itertools;

use crate::exact::Rational;
use crate::input::parameter::{self, Parameter, Template};
use crate::input::variables::outcomes;
use crate::input::{Result, WrongSum, lists, matrix, source};
use crate::problem::Problem;
use crate::problem::keys::{Holds, Key, Layout, VARY};

/// Among this many bare names, any one or two may be labels.
const MOST_DOUBTS: usize = 8;

/// How a key is laid out, if it holds numbers. Messages, words and names are never touched.
pub fn layout(key: &Key) -> Option<parameter::Layout> {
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
        Layout::Lengths => lists::given_lengths(text).ok().map(|read| read.value.0.unwrap_or_default()),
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
    pub parameter: Parameter,
    /// The problem as it was typed.
    pub problem: Problem,
    /// The keys that use it.
    pub templates: Vec<(&'static Key, Template)>,
}

impl Problem {
    /// Its parameter, if it declares one.
    pub fn parameter(&self) -> Result<Option<Parameter>> {
        self.optional(&VARY, Parameter::read)
    }

    /// The problem for any value of its parameter, if it has one.
    pub fn varying(&self) -> Result<Option<Varying>> {
        let Some(parameter) = self.parameter()? else { return Ok(None) };
        let template = |(key, _): (&'static Key, &str)| Some((key, self.template_in(key, &parameter)?));
        let templates = self.entries().filter_map(template).collect();
        Ok(Some(Varying { parameter, problem: self.clone(), templates }))
    }

    /// The formulas of a key, if it uses the parameter.
    pub fn template(&self, key: &Key) -> Option<Template> {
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

    /// The problem with numbers for its formulas; itself, if it has none or they have no value.
    pub fn in_figures(&self) -> Cow<'_, Problem> {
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
}
