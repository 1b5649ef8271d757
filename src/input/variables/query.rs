//! Reads what stands between the brackets of `H(X,Y|Z)`, `I(X;Y)`, `P(S=7)` or `E(S)`.

use super::expression::{ExpressionParser, PlacedVariable};
use super::operation::Operation;
use crate::input::formula::Scope;
use crate::input::{Error, Result, quoted};
use crate::text::msg;
use crate::theory::variables::{Chances, Experiment, Variable};

/// A variable, and how it was written.
pub struct Written<'a> {
    pub variable: Variable,
    pub text: &'a str,
}

/// The arguments of a measure.
pub struct Query<'a> {
    /// What is measured: groups of variables, which `;` sets apart.
    pub groups: Vec<Vec<Written<'a>>>,
    /// The variables after the bar.
    pub known: Vec<Written<'a>>,
    /// The events after the bar.
    pub conditions: Vec<&'a str>,
    /// The weights of the outcomes, given those events.
    pub chances: Chances,
}

/// What a measure is of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Subject {
    /// Tuples of variables, where `XY` could be a pair or a product.
    Tuples,
    Number,
    /// Events, which must all hold.
    Events,
}

/// Reads the arguments of a measure, which may also use the names of some `numbers`.
pub fn read<'a>(text: &'a str, experiment: &Experiment, numbers: &dyn Scope, subject: Subject) -> Result<Query<'a>> {
    let mut parser = ExpressionParser::new(text, experiment).knowing(numbers);
    let mut groups = vec![parser.list()?];
    while parser.eat(";") {
        groups.push(parser.list()?);
    }
    let after_bar = if parser.eat("|") { parser.list()? } else { Vec::new() };
    parser.end()?;
    if let Some(span) = parser.glued.clone().filter(|_| subject == Subject::Tuples) {
        return Err(Error::at(span.clone(), msg::pair_or_product(quoted(&text[span]))));
    }
    // An entropy given the name of an event is averaged over both of its values.
    let is_condition =
        |term: &PlacedVariable| term.variable.is_event && !(subject == Subject::Tuples && parser.is_named(term));
    let (conditions, known): (Vec<PlacedVariable>, Vec<PlacedVariable>) = after_bar.into_iter().partition(is_condition);
    if let Some(term) = known.first().filter(|_| subject != Subject::Tuples) {
        return Err(not_an_event(text, term));
    }
    if subject == Subject::Events {
        groups = vec![Vec::from_iter(all_of(groups.concat(), text, &mut parser)?)];
    }
    let typed_conditions = conditions.iter().map(|term| &text[term.span.clone()]).collect();
    let chances = match all_of(conditions, text, &mut parser)? {
        None => experiment.chances.clone(),
        Some(event) => {
            let impossible = || Error::at(event.span.clone(), msg::impossible_condition());
            experiment.chances.given(&event.variable).ok_or_else(impossible)?
        }
    };
    let written = |terms: Vec<PlacedVariable>| -> Vec<Written> {
        terms.into_iter().map(|term| Written { variable: term.variable, text: &text[term.span] }).collect()
    };
    let groups = groups.into_iter().map(written).collect();
    Ok(Query { groups, known: written(known), conditions: typed_conditions, chances })
}

/// The event that all of some events hold, if there are any.
fn all_of(events: Vec<PlacedVariable>, text: &str, parser: &mut ExpressionParser) -> Result<Option<PlacedVariable>> {
    let mut so_far = None;
    for event in events {
        if !event.variable.is_event {
            return Err(not_an_event(text, &event));
        }
        so_far = Some(parser.join(Operation::And, so_far, event)?);
    }
    Ok(so_far)
}

fn not_an_event(text: &str, term: &PlacedVariable) -> Error {
    Error::at(term.span.clone(), msg::not_an_event(quoted(&text[term.span.clone()])))
}
