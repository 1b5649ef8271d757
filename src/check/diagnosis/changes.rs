//! Every way to work a number out with one thing changed.

use itertools::Itertools;
use num_traits::{One, Signed};

use super::finding::Finding;
use super::tree::{Formula, Summand, summands};
use crate::check::asked::Asked;
use crate::check::fault::{Cause, Fault};
use crate::exact::{self, Rational, power_of_ten, ratio, whole};
use crate::input::formula::{Function, Operator, Value};
use crate::problem::values::Kind;
use crate::text::{Text, formula, msg};

/// The search stops at this many changes.
const MOST_CHANGES: usize = 400;

/// A mistaken formula, and what to say to whoever used it.
pub type Change = (Formula, Finding);

/// Gives the part that a student would write in place of this one, if the mistake concerns it.
type Rewrite = fn(&Formula) -> Option<Formula>;

/// The changes to the number that is asked for, whose right value is `right`.
pub fn all(asked: &Asked, right: Value) -> Vec<Change> {
    let terms = summands(asked).filter(|_| asked.entry.is_none());
    let formula = match &terms {
        Some(terms) => Some(Formula::sum(terms.iter().map(|term| term.formula.clone()))),
        None => Formula::of(asked).filter(|_| asked.entry.is_none()),
    };
    let mut changes = terms.as_deref().map(of_sum).unwrap_or_default();
    if let Some(formula) = &formula {
        changes.extend(rewritten(formula));
        changes.extend(with_another_input(formula, asked));
        changes.extend(terms.is_none().then(|| with_another_operator(formula)).into_iter().flatten());
    }
    changes.extend(of_whole(&Formula::Number(right), asked.kind, formula.is_some() && terms.is_none()));
    changes.truncate(MOST_CHANGES);
    changes
}

fn operation(formula: Formula, sentence: Text) -> Change {
    (formula, Finding::new(Cause::Operation, sentence))
}

/// A term left out, equal terms counted once, or the weights forgotten.
fn of_sum(terms: &[Summand]) -> Vec<Change> {
    let formulas = || terms.iter().map(|term| term.formula.clone());
    let without = |(place, term): (usize, &Summand)| {
        let others = Formula::sum(formulas().enumerate().filter(|(other, _)| *other != place).map(|(_, other)| other));
        let sentence = term
            .symbol
            .as_ref()
            .map_or_else(|| msg::left_out_numbered(place + 1), |name| msg::left_out_term(Text::symbol(name)));
        (others, Finding::new(Fault { symbol: term.symbol.clone(), ..Cause::TermMissing.into() }, sentence))
    };
    let mut changes = terms.iter().enumerate().map(without).collect_vec();
    let distinct = formulas().unique_by(|term| term.near().map(|value| value.to_string())).collect_vec();
    if distinct.len() + 1 < terms.len() {
        changes.push(operation(Formula::sum(distinct), msg::equal_terms_once()));
    }
    let (weights, bare): (Vec<Rational>, Vec<Formula>) = formulas().filter_map(unweighted).unzip();
    if weights.len() == terms.len()
        && weights.iter().fold(whole(0), |total, weight| exact::sum(&total, weight)).is_one()
    {
        let count = || Formula::Number(Value::Fraction(whole(terms.len())));
        changes.push(operation(Formula::sum(bare.clone()), msg::slip_unweighted_sum()));
        changes.push(operation(Formula::sum(bare).then(Operator::Over, count()), msg::slip_unweighted()));
        changes.push(operation(Formula::sum(formulas()).then(Operator::Over, count()), msg::slip_divided_again()));
    }
    changes
}

/// The first factor of a term, and the term without it.
fn unweighted(term: Formula) -> Option<(Rational, Formula)> {
    match term {
        Formula::Chain(inner, links) if links.is_empty() => unweighted(*inner),
        Formula::Negative(inner) => unweighted(*inner).map(|(weight, rest)| (weight, Formula::Negative(rest.into()))),
        Formula::Chain(first, links) if links[0].0 == Operator::Times => {
            let weight = first.near()?;
            Some((weight.abs(), Formula::Chain(Formula::from(if weight.is_negative() { -1 } else { 1 }).into(), links)))
        }
        _ => None,
    }
}

/// One misunderstanding, wherever it applies.
fn rewritten(formula: &Formula) -> Vec<Change> {
    let rewrites: [(Rewrite, Text); 6] = [
        (|part| called(part, Function::Ceil, Function::Floor), msg::slip_rounded_down()),
        (|part| called(part, Function::Floor, Function::Ceil), msg::slip_rounded_up()),
        (unrounded, msg::slip_not_rounded()),
        (|part| negative_power(part, |base, size| Formula::Power(base.into(), size.into())), msg::exponent_sign_lost()),
        (|part| negative_power(part, |_, size| Formula::from(1).then(Operator::Over, size)), msg::inverse_for_power()),
        (
            |part| {
                negative_power(part, |base, size| {
                    Formula::from(1).then(Operator::Over, base.then(Operator::Times, size))
                })
            },
            msg::product_for_power(),
        ),
    ];
    let changed = |(rewrite, sentence): (Rewrite, Text)| {
        let mut copy = formula.clone();
        rewrite_all(&mut copy, rewrite).then(|| operation(copy, sentence))
    };

    let bases: [(Rewrite, Text); 2] = [
        (|part| logarithm(part, Formula::Call(Function::Exp, vec![1.into()])), msg::slip_nats()),
        (|part| logarithm(part, 10.into()), msg::slip_log_ten()),
    ];
    rewrites.into_iter().chain(bases).filter_map(changed).collect()
}

fn rewrite_all(formula: &mut Formula, rewrite: Rewrite) -> bool {
    let is_changed =
        formula.parts_mut().into_iter().filter_map(|part| rewrite_all(part, rewrite).then_some(())).count() > 0;
    rewrite(formula).map(|other| *formula = other).is_some() || is_changed
}

fn called(part: &Formula, right: Function, mistaken: Function) -> Option<Formula> {
    let Formula::Call(function, arguments) = part else { return None };
    (*function == right).then(|| Formula::Call(mistaken, arguments.clone()))
}

fn unrounded(part: &Formula) -> Option<Formula> {
    let Formula::Call(Function::Ceil | Function::Floor, arguments) = part else { return None };
    arguments.first().cloned()
}

/// Something else than `base^(−size)`.
fn negative_power(part: &Formula, instead: fn(Formula, Formula) -> Formula) -> Option<Formula> {
    let Formula::Power(base, exponent) = part else { return None };
    let Formula::Negative(size) = &**exponent else { return None };
    Some(instead((**base).clone(), (**size).clone()))
}

/// A logarithm in base 2, taken in another.
fn logarithm(part: &Formula, base: Formula) -> Option<Formula> {
    let Formula::Call(Function::Log, arguments) = part else { return None };
    let is_binary = arguments.get(1).is_none_or(|base| base.near() == Some(whole(2)));
    is_binary.then_some(Formula::Call(Function::Log, vec![arguments.first()?.clone(), base]))
}

/// Each formula that differs in one part, which `change` gives.
fn at_one_place<T>(formula: &Formula, change: &dyn Fn(&Formula) -> Vec<(Formula, T)>) -> Vec<(Formula, T)> {
    let mut found = change(formula);
    let mut copy = formula.clone();
    for place in 0..copy.parts_mut().len() {
        for (part, what) in
            at_one_place(copy.parts_mut()[place], change).into_iter().take(MOST_CHANGES.saturating_sub(found.len()))
        {
            let mut whole = formula.clone();
            *whole.parts_mut()[place] = part;
            found.push((whole, what));
        }
    }
    found
}

/// Another value of the problem in the place of one that the formula uses.
fn with_another_input(formula: &Formula, asked: &Asked) -> Vec<Change> {
    let measures = asked
        .solution
        .values
        .iter()
        .filter(|(spec, _)| spec.name != asked.name && matches!(spec.kind, Kind::Bits | Kind::Number));
    let known = |name, title, value: Value| Some((name, title, value.near().ok()?, value));
    let mut values = measures
        .filter_map(|(spec, value)| known(Some(spec.name), spec.title(), Value::try_from(&value.real()?).ok()?))
        .collect_vec();
    let size = Value::Fraction(whole(asked.symbols().len().max(1))).log2().ok().filter(|_| asked.symbols().len() > 1);
    let fixed = size.as_ref().and_then(|size| Some(size.negated().floor().ok()?.negated()));
    values.extend(fixed.and_then(|fixed| known(None, msg::length_of_fixed_code(), fixed)));
    values.extend(size.and_then(|size| known(None, formula!("log₂N"), size)));
    let values = values.into_iter().unique_by(|(_, _, near, _)| near.to_string()).collect_vec();
    at_one_place(formula, &|part| {
        let Some(own) = matches!(part, Formula::Input(_)).then(|| part.near()).flatten() else { return Vec::new() };
        let (same, others): (Vec<_>, Vec<_>) = values.iter().partition(|(_, _, near, _)| exact::equal(near, &own));
        let change = |(name, title, _, value): &(_, Text, _, Value)| {
            let sentence = same.first().map_or_else(
                || msg::used_value(title.clone()),
                |right| msg::used_in_place_of(title.clone(), right.1.clone()),
            );
            (Formula::Number(value.clone()), Finding::new(Fault { value: *name, ..Cause::OtherValue.into() }, sentence))
        };
        others.into_iter().map(change).collect()
    })
}

/// A sum for a difference, a product for a quotient or the reverse, or a factor left out.
fn with_another_operator(formula: &Formula) -> Vec<Change> {
    at_one_place(formula, &|part| {
        let Formula::Chain(first, links) = part else { return Vec::new() };
        let change = |place: usize| {
            let (other, sentence) = match links[place].0 {
                Operator::Plus => (Operator::Minus, msg::subtracted_for_added()),
                Operator::Minus => (Operator::Plus, msg::added_for_subtracted()),
                Operator::Over => (Operator::Times, msg::multiplied_for_divided()),
                _ => (Operator::Over, msg::divided_for_multiplied()),
            };
            let mut links = links.clone();
            links[place].0 = other;
            operation(Formula::Chain(first.clone(), links), sentence)
        };
        let without_factor = |place: usize| {
            let mut links = links.clone();
            let (operator, factor) = links.remove(place);
            let finding = match (operator, factor.near()) {
                (Operator::Plus | Operator::Minus, _) => return None,
                (Operator::Over, Some(factor)) if factor == whole(8) => {
                    Finding::new(Cause::Scale, msg::slip_bits_and_bytes())
                }
                (_, Some(factor)) if factor == whole(60) => Finding::new(Cause::Scale, msg::off_by_sixty()),
                (_, Some(factor)) if [8, 10, 100, 1000].map(whole).contains(&factor) => return None,
                _ => Finding::new(Cause::Operation, msg::factor_left_out()),
            };
            Some((Formula::Chain(first.clone(), links), finding))
        };
        (0..links.len()).map(change).chain((0..links.len()).filter_map(without_factor)).collect()
    })
}

/// The changes that need no formula: the sign, the base, the complement, the inverse, the scale.
fn of_whole(right: &Formula, kind: Kind, may_be_ratio: bool) -> Vec<Change> {
    let times = |factor: Formula| right.clone().then(Operator::Times, factor);
    let mut changes = vec![operation(Formula::Negative(right.clone().into()), msg::slip_sign())];
    if matches!(kind, Kind::Bits | Kind::Share) {
        changes.push(operation(times(Formula::Call(Function::Ln, vec![2.into()])), msg::slip_nats()));
        changes.push(operation(times(Formula::Call(Function::Log, vec![2.into(), 10.into()])), msg::slip_log_ten()));
    }
    changes.extend(
        (kind == Kind::Share)
            .then(|| operation(Formula::from(1).then(Operator::Minus, right.clone()), msg::slip_complement())),
    );
    changes.extend(
        may_be_ratio.then(|| operation(Formula::from(1).then(Operator::Over, right.clone()), msg::slip_upside_down())),
    );
    let tens = [-6, -3, -2, -1, 1, 2, 3, 6].map(|power| (power_of_ten(power), msg::off_by_tens()));
    let units = [
        (whole(8), msg::slip_bits_and_bytes()),
        (ratio(1, 8), msg::divided_by_eight()),
        (whole(60), msg::off_by_sixty()),
        (ratio(1, 60), msg::off_by_sixty()),
    ];
    let scaled =
        |(factor, sentence)| (times(Formula::Number(Value::Fraction(factor))), Finding::new(Cause::Scale, sentence));
    changes.extend(units.into_iter().chain(tens).map(scaled));
    changes
}
