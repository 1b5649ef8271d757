//! Reads what stands between the brackets of `H(X,Y|Z)`, `I(X;Y)`, `P(S=7)` or `E(S)`.

use std::borrow::Cow;
use std::ops::Range;

use super::evaluate::Evaluator;
use crate::input::formula::{Expr, Scope, parse_query};
use crate::input::{Error, Result, quoted};
use crate::text::msg;
use crate::theory::variables::{Chances, Experiment, Variable};

/// A variable, and how it was written.
pub struct Written<'a> {
    pub variable: Variable,
    pub text: &'a str,
    span: Range<usize>,
    /// Whether it is only the name of a variable.
    is_named: bool,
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
    pub chances: Cow<'a, Chances>,
}

/// What a measure is of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Subject {
    /// Tuples of variables, where `XY` could be a pair or a product.
    Tuples,
    /// The same, or one event.
    Information,
    Number,
    /// Events, which must all hold.
    Events,
}

/// Reads the arguments of a measure, which may also use the names of some `numbers`.
pub fn read<'a>(text: &'a str, experiment: &'a Experiment, numbers: &dyn Scope, subject: Subject) -> Result<Query<'a>> {
    let takes_tuples = matches!(subject, Subject::Tuples | Subject::Information);
    let mut evaluator = Evaluator::new(text, experiment, numbers, 0);
    let (groups, after_bar) = parse_query(text, &evaluator.names())?;
    let mut written = |formulas: &Vec<Expr>| -> Result<Vec<Written<'a>>> {
        let one = |formula: &Expr| {
            let (span, is_named) = (formula.span.clone(), evaluator.is_named(formula));
            Ok(Written { variable: evaluator.variable(formula)?, text: &text[span.clone()], span, is_named })
        };
        formulas.iter().map(one).collect()
    };
    let mut groups = groups.iter().map(&mut written).collect::<Result<Vec<_>>>()?;
    let after_bar = written(&after_bar)?;
    if let Some(span) = evaluator.glued.filter(|_| takes_tuples) {
        return Err(Error::at(span.clone(), msg::pair_or_product(quoted(&text[span]))));
    }
    // An entropy given the name of an event is averaged over both of its values.
    let is_condition = |term: &Written| term.variable.is_event && !(takes_tuples && term.is_named);
    let (conditions, known): (Vec<Written>, Vec<Written>) = after_bar.into_iter().partition(is_condition);
    if let Some(term) = known.first().filter(|_| !takes_tuples) {
        return Err(not_an_event(term));
    }
    // `I(A=1, B=1)` is the information of one event, as `P(A=1, B=1)` is its probability.
    let is_one_event = subject == Subject::Information
        && known.is_empty()
        && matches!(&groups[..], [only] if only.iter().all(|term| term.variable.is_event && !term.is_named));
    if subject == Subject::Events || is_one_event {
        groups = vec![Vec::from_iter(all_of(groups.into_iter().flatten().collect(), text)?)];
    }
    let typed_conditions = conditions.iter().map(|term| term.text).collect();
    let chances = match all_of(conditions, text)? {
        None => Cow::Borrowed(&experiment.chances),
        Some(event) => {
            let impossible = || Error::at(event.span.clone(), msg::impossible_condition());
            Cow::Owned(experiment.chances.given(&event.variable).ok_or_else(impossible)?)
        }
    };
    Ok(Query { groups, known, conditions: typed_conditions, chances })
}

/// The event that all of some events hold, if there are any.
fn all_of<'a>(events: Vec<Written<'a>>, text: &'a str) -> Result<Option<Written<'a>>> {
    if let Some(other) = events.iter().find(|event| !event.variable.is_event) {
        return Err(not_an_event(other));
    }
    Ok(events.into_iter().reduce(|one, other| {
        let both = |outcome| one.variable.on(outcome).holds() && other.variable.on(outcome).holds();
        let variable = Variable::event(&Vec::from_iter((0..one.variable.at.len()).map(both)));
        let span = one.span.start..other.span.end;
        Written { variable, text: &text[span.clone()], span, is_named: false }
    }))
}

fn not_an_event(term: &Written) -> Error {
    Error::at(term.span.clone(), msg::not_an_event(quoted(term.text)))
}
