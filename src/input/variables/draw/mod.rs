//! Reads a draw: `A ~ 1..6; B ~ bernoulli(1/3); S = A + B`.

mod laws;

use std::ops::Range;

use super::evaluate::Evaluator;
use super::is_name;
use crate::input::formula::{NoNames, parse_variable};
use crate::input::{Error, Result, quoted};
use crate::limits::Limit;
use crate::text::msg;
use crate::theory::variables::Experiment;

/// Where a variable comes from.
#[derive(Clone, Debug)]
pub enum Origin {
    /// It is a column of a table of outcomes.
    Listed,
    /// It is drawn from the law that this text gives.
    Drawn(String),
    /// It is this function of earlier variables.
    Defined(String),
}

/// Adds the variables of a draw to an experiment, and says where each comes from.
pub fn read(text: &str, experiment: &mut Experiment) -> Result<Vec<Origin>> {
    let mut reader = DrawReader { experiment, origins: Vec::new(), spent: 0 };
    for span in statements(text) {
        reader.statement(&text[span.clone()]).map_err(|error| error.shifted(span.clone()))?;
    }
    Ok(reader.origins)
}

/// The statements of a draw, which end at a line end or a `;` outside brackets.
pub fn statements(text: &str) -> Vec<Range<usize>> {
    let (mut spans, mut start, mut depth) = (Vec::new(), 0, 0usize);
    for (place, glyph) in text.char_indices() {
        match glyph {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            ';' | '\n' if depth == 0 => spans.push(std::mem::replace(&mut start, place + 1)..place),
            _ => {}
        }
    }
    spans.push(start..text.len());
    spans.into_iter().map(|span| trimmed(text, span)).filter(|span| !span.is_empty()).collect()
}

fn trimmed(text: &str, span: Range<usize>) -> Range<usize> {
    let start = span.end - text[span.clone()].trim_start().len();
    start..start + text[span].trim().len()
}

struct DrawReader<'a> {
    experiment: &'a mut Experiment,
    origins: Vec<Origin>,
    /// The work done on all the statements so far.
    spent: usize,
}

impl DrawReader<'_> {
    /// `A, B ~ law` or `S = expression`.
    fn statement(&mut self, text: &str) -> Result<()> {
        let malformed = || Error::from(msg::not_a_statement(quoted(text)));
        let (place, sign) = text.match_indices(['~', '∼', '=']).next().ok_or_else(malformed)?;
        let names: Vec<&str> = text[..place].trim_end_matches(':').split(',').map(str::trim).collect();
        let body = trimmed(text, place + sign.len()..text.len());
        if body.is_empty() || !names.iter().all(|name| is_name(name)) || (sign == "=" && names.len() > 1) {
            return Err(malformed());
        }
        for name in names {
            if self.experiment.variable(name).is_some() {
                return Err(Error::at(trimmed(text, 0..place), msg::variable_named_twice(quoted(name))));
            }
            let typed = &text[body.clone()];
            let added = if sign == "=" { self.define(name, typed) } else { self.draw(name, typed) };
            added.map_err(|error| error.shifted(body.clone()))?;
        }
        Ok(())
    }

    fn define(&mut self, name: &str, text: &str) -> Result<()> {
        let mut evaluator = Evaluator::new(text, self.experiment, &NoNames, self.spent);
        let variable = evaluator.variable(&parse_variable(text, &evaluator.names())?)?;
        self.spent = evaluator.spent;
        self.origins.push(Origin::Defined(text.into()));
        Ok(self.experiment.define(name, variable)?)
    }

    fn draw(&mut self, name: &str, text: &str) -> Result<()> {
        self.spent = laws::draw(name, text, self.experiment, self.spent)?;
        self.spent += self.experiment.outcomes();
        self.origins.push(Origin::Drawn(text.into()));
        Ok(Limit::OutcomeWork.check(self.spent)?)
    }
}
