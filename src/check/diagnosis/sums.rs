//! Follows a sum: matches the student's terms with the solver's, in any order and at their own rounding.

use std::ops::Range;

use itertools::Itertools;
use num_traits::{Signed, Zero};

use super::finding::{Finding, Followed, line_of};
use super::tree::Formula;
use super::tree::{Summand, summands};
use crate::check::answer::Answer;
use crate::check::asked::Asked;
use crate::check::fault::{Cause, Checked, Fault};
use crate::check::judge;
use crate::check::kinds::number::Quantity;
use crate::exact::{self, Rational, power_of_ten, whole};
use crate::exercise::USUAL_DIGITS;
use crate::input::answer::grammar::{self, Layout, Link, Statement};
use crate::input::answer::phrase::Phrase;
use crate::input::answer::token::{Token, has_figure, written};
use crate::input::formula::{self, Expr, Node};
use crate::input::names::Known;
use crate::input::number;
use crate::problem::marking::Verdict;
use crate::problem::values::Kind;
use crate::text::{Text, msg};

/// One term as the student wrote it.
#[derive(Clone)]
struct Written {
    value: Rational,
    /// How far its roundings can have moved it.
    leeway: Rational,
    span: Range<usize>,
    /// The symbol that it is labelled with.
    symbol: Option<String>,
}

/// One term of the solver.
struct Right {
    term: Summand,
    value: Rational,
    is_exact: bool,
}

/// Follows the terms that lead to a `number`, on one line or on one line each.
pub fn follow(text: &str, number: &Quantity, asked: &Asked) -> Option<Followed> {
    let statements = grammar::statements(text, Layout::Value).ok()?;
    let statements = statements.into_iter().take_while(|statement| statement.link != Link::Because).collect_vec();
    let in_line = statements
        .iter()
        .flat_map(|statement| grammar::terms(&statement.tokens))
        .filter_map(|term| addends(term.tokens));
    let stages = in_line.chain(in_rows(statements.split_last()?.1, asked)).collect_vec();
    let result = number.result();
    let is_result_right = judge::against(&Answer::Quantity(result.clone()), asked, asked.value).is_correct();
    let by_terms = (!stages.is_empty() && !number.is_converted())
        .then(|| by_terms(text, &stages, &result, is_result_right, asked))
        .flatten();
    by_terms.or_else(|| {
        let is_on_rounded_values =
            |term: grammar::Term| gives_the_value(&written(Phrase::of(term.tokens).body), asked, None) == Some(true);
        if result.is_decimal_with(asked.digits)
            && statements.last().is_some_and(|last| grammar::terms(&last.tokens).into_iter().any(is_on_rounded_values))
        {
            let finding = number.contradiction().map(|_| Finding::new(Cause::Arithmetic, msg::formula_miscalculated()));
            let is_result_right = is_result_right || finding.is_none();
            return Some(Followed {
                is_result_right,
                finding: finding.filter(|_| !is_result_right),
                ..Followed::default()
            });
        }
        // Any formula that is right, and is then worked out wrong.
        let is_miscalculated = !is_result_right && number.starts_right(&asked.value.real()?, asked.digits);
        let finding = Finding { fault: Cause::Arithmetic.into(), feedback: Vec::new(), detail: None };
        is_miscalculated.then(|| Followed { finding: Some(finding), ..Followed::default() })
    })
}

/// The one number of a formula that should be another value of the problem: the 2.3 of `2.15/2.3`.
pub fn wrong_input(text: &str, asked: &Asked) -> Option<Finding> {
    let statements = grammar::statements(text, Layout::Value).ok()?;
    let typed = grammar::terms(&statements.last()?.tokens)
        .iter()
        .map(|term| written(Phrase::of(term.tokens).body))
        .find(|typed| {
            formula::parse(typed, &[]).is_ok_and(|tree| {
                (2..=3).contains(&tree.parts().len()) && tree.parts().iter().all(|part| part.parts().is_empty())
            })
        })?;
    let (tree, inputs) = (formula::parse(&typed, &[]).ok()?, Formula::of(asked)?.inputs());
    let is_mended_by =
        |(part, input): &(&Expr, &Formula)| gives_the_value(&typed, asked, Some((&part.span, input))) == Some(true);
    let (part, input) = tree.parts().into_iter().cartesian_product(&inputs).filter(is_mended_by).exactly_one().ok()?;
    let value = input.near()?;
    let (spec, _) = asked
        .solution
        .values
        .iter()
        .find(|(_, known)| known.fraction().is_some_and(|known| is_same(&known, &value)))?;
    Some(Finding::new(
        Fault { line: Some(statements.last()?.line), ..Cause::TermWrong.into() },
        msg::input_wrong(&typed[part.span.clone()], spec.title()),
    ))
}

/// Whether two fractions that stand for logarithms are one number.
fn is_same(one: &Rational, other: &Rational) -> bool {
    exact::compare(&exact::difference(one, other).abs(), &exact::product(&other.abs(), &power_of_ten(-30))).is_le()
}

/// Whether a formula is right once each rightly rounded value in it is replaced by the exact one, as in `2.15/2.2`,
/// and perhaps one number is `mended`.
fn gives_the_value(typed: &str, asked: &Asked, mended: Option<(&Range<usize>, &Formula)>) -> Option<bool> {
    let tree = formula::parse(typed, &[]).ok().filter(|tree| !tree.parts().is_empty())?;
    let exact = |literal: &Expr| {
        if let Some((_, input)) = mended.filter(|(span, _)| **span == literal.span) {
            return Some(input.clone());
        }
        let rounded = Quantity::read(typed.get(literal.span.clone())?, Kind::Number)
            .ok()
            .filter(|number| number.is_decimal_with(USUAL_DIGITS))?;
        let mut values = asked
            .solution
            .values
            .iter()
            .filter(|(spec, _)| spec.name != asked.name)
            .filter_map(|(_, value)| value.real());
        let value = values.find(|value| rounded.judge(value, Kind::Number, USUAL_DIGITS).is_correct())?;
        Some(Formula::Input((&value).try_into().ok()?))
    };
    let (own, right) = (Formula::of_tree(&tree, &exact)?.near()?, asked.value.fraction()?);
    Some(is_same(&own, &right) && asked.kind != Kind::Count)
}

/// Follows rows that are labelled with their symbols, where there is no result yet.
pub fn follow_unfinished(text: &str, asked: &Asked) -> Option<Followed> {
    let (statements, rights) = (grammar::statements(text, Layout::Value).ok()?, rights(asked)?);
    let mut followed = Followed::default();
    for (place, term) in in_rows(&statements, asked).pop()?.iter().enumerate() {
        let right = rights.iter().find(|right| term.symbol.is_some() && right.term.symbol == term.symbol)?;
        let verdict = if term.is(right, 1) { Verdict::Correct } else { Verdict::Wrong };
        if verdict == Verdict::Wrong && followed.finding.is_none() {
            let finding = wrong_term(text, term, place, right, false);
            followed.finding = Some(Finding { feedback: finding.feedback[..1].to_vec(), ..finding });
        }
        followed.checked.push(Checked { span: term.span.clone(), verdict });
    }
    Some(followed)
}

fn rights(asked: &Asked) -> Option<Vec<Right>> {
    let right = |term: Summand| {
        let value = term.formula.value()?;
        Some(Right { is_exact: value.rational().is_some(), value: value.near().ok()?, term })
    };
    summands(asked)?.into_iter().map(right).collect()
}

fn by_terms(
    text: &str,
    stages: &[Vec<Written>],
    result: &Quantity,
    is_result_right: bool,
    asked: &Asked,
) -> Option<Followed> {
    let rights = rights(asked)?;
    let mut followed = Followed { is_result_right, ..Followed::default() };
    let mut total = None;
    for stage in stages {
        let Some((checked, finding)) = compare(text, stage, &rights) else { continue };
        followed.checked.extend(checked);
        let sum = added(stage.iter().map(|term| &term.value));
        if let Some(mut finding) = finding {
            let is_last = std::ptr::eq(stage, stages.last()?);
            finding.feedback.extend((is_last && result.is_about(&(&sum).into())).then(msg::addition_is_right));
            return Some(Followed { finding: Some(finding), ..followed });
        }
        total = Some(sum);
    }
    let total = total?.into();
    followed.is_result_right |=
        result.judge(&total, asked.kind, asked.digits).is_correct() && result.is_decimal_with(asked.digits);
    if !followed.is_result_right && !result.is_about(&total) {
        followed.finding = Some(Finding::new(
            Fault { line: Some(line_of(text, text.trim_end().len())), ..Cause::Arithmetic.into() },
            msg::addition_is_wrong(),
        ));
    }
    Some(followed)
}

fn added<'a>(values: impl Iterator<Item = &'a Rational>) -> Rational {
    values.fold(Rational::zero(), |total, value| exact::sum(&total, value))
}

/// The terms of a sum, if the tokens are one.
fn addends(tokens: &[Token]) -> Option<Vec<Written>> {
    let body = Phrase::of(tokens).body;
    if let [minus, group] = body
        && minus.is_sign("-−")
    {
        return Some(
            addends(group.inside()?)?.into_iter().map(|term| Written { value: -term.value.clone(), ..term }).collect(),
        );
    }
    let follows_operand =
        |at: usize| !body[at - 1].is_sign("+-−*×·/^") && !matches!(body[at - 1].text.as_str(), "e" | "E");
    let starts = (1..body.len()).filter(|&at| body[at].is_sign("+-−") && follows_operand(at));
    let terms = [0]
        .into_iter()
        .chain(starts)
        .chain([body.len()])
        .tuple_windows()
        .map(|(start, end)| written_term(&body[start..end]));
    terms.collect::<Option<Vec<_>>>().filter(|terms| terms.len() > 1)
}

fn written_term(tokens: &[Token]) -> Option<Written> {
    let tokens = tokens.split_first().filter(|(sign, _)| sign.is_sign("+")).map_or(tokens, |(_, rest)| rest);
    // In a sum, `0.4 (2)` can only be a product.
    let typed = written(tokens).replace(" (", "(");
    let typed = if tokens.len() > 1 && tokens.last()?.inside().is_some() && tokens[tokens.len() - 2].is_figure() {
        typed.replacen('(', "*(", 1)
    } else {
        typed
    };
    let value = number::read(&typed).ok()?.value;
    let leeway = exact::product(&value.abs(), &relative_leeway(&formula::parse(&typed, &[]).ok()?, true));
    Some(Written { value, leeway, span: tokens.first()?.span.start..tokens.last()?.span.end, symbol: None })
}

/// The share by which roundings may have moved a formula. In a product, a probability is taken to be exact.
fn relative_leeway(formula: &Expr, is_alone: bool) -> Rational {
    match &formula.node {
        Node::Number(literal) => {
            let is_rounded = |precision: &&formula::Precision| {
                let has_digits = precision.significant > 1 || precision.unit <= power_of_ten(-2);
                has_digits
                    && !precision.unit.is_integer()
                    && (is_alone || literal.value > whole(1) || precision.significant > 2)
            };
            let unit = literal.precision.as_ref().filter(is_rounded).map(|precision| &precision.unit);
            unit.and_then(|unit| exact::quotient(unit, &literal.value)).unwrap_or_default()
        }
        Node::Negative(inner) => relative_leeway(inner, is_alone),
        _ => added(formula.parts().into_iter().map(|part| relative_leeway(part, false)).collect_vec().iter()),
    }
}

/// The terms that stand before the result, one to a statement: as they are first written, then as they are worked out.
fn in_rows(statements: &[Statement], asked: &Asked) -> Vec<Vec<Written>> {
    let symbols = if asked.symbols().is_empty() { &asked.solution.setting.alphabet } else { asked.symbols() };
    let known = Known::new(symbols);
    let row = |statement: &Statement| {
        let (label, body) = grammar::label(&statement.tokens);
        let name = if label.is_empty() { &statement.tokens[..1] } else { label };
        let symbol =
            known.named(&written(name)).filter(|_| name[0].key().is_some()).map(|place| symbols[place].clone());
        // A row of a table ends in its term.
        let last_cell =
            |tokens: &[Token]| written_term(&tokens[tokens.iter().rposition(|token| !token.gap.is_empty())?..]);
        let terms = grammar::terms(body).into_iter().filter(|term| has_figure(term.tokens));
        let values = terms
            .filter_map(|term| written_term(Phrase::of(term.tokens).body).or_else(|| last_cell(term.tokens)))
            .collect_vec();
        Some([values.first()?, values.last()?].map(|term| Written { symbol: symbol.clone(), ..term.clone() }))
    };
    let rows = statements.iter().filter_map(row).collect_vec();
    let stages = [0, 1].map(|stage| rows.iter().map(|row| row[stage].clone()).collect_vec());
    stages
        .into_iter()
        .filter(|stage| stage.len() > 1)
        .dedup_by(|one, other| one.iter().zip(other).all(|(a, b)| a.span == b.span))
        .collect()
}

impl Written {
    /// Whether it is `times` equal terms. A logarithm may have been rounded before it was multiplied.
    fn is(&self, right: &Right, times: usize) -> bool {
        let value = &right.value * whole(times);
        let gap = exact::difference(&self.value, &value).abs();
        let is_near =
            !right.is_exact && gap <= value.abs() / whole(if self.leeway.is_zero() { 1_000_000 } else { 200 });
        let is_its = self.symbol.is_none() || right.term.symbol.is_none() || self.symbol == right.term.symbol;
        is_its && (gap.is_zero() || gap < self.leeway || is_near)
    }
}

/// The verdict on each term and the first fault; nothing if the terms are not those of this sum.
fn compare(text: &str, terms: &[Written], rights: &[Right]) -> Option<(Vec<Checked>, Option<Finding>)> {
    let mut left: Vec<usize> = (0..rights.len()).collect();
    let mut wrong: Vec<usize> = (0..terms.len()).collect();
    // The closest are matched first. Of two equal terms, the one in its own place is.
    let pairs =
        (0..terms.len()).cartesian_product(0..rights.len()).filter(|&(at, right)| terms[at].is(&rights[right], 1));
    for (at, right) in
        pairs.sorted_by_cached_key(|&(at, right)| ((&terms[at].value - &rights[right].value).abs(), at != right))
    {
        if wrong.contains(&at) && left.contains(&right) {
            wrong.retain(|&other| other != at);
            left.retain(|&other| other != right);
        }
    }
    for times in 2..rights.len() {
        // A term that is doubled is a mistake where no term is missing.
        wrong.retain(|&at| {
            let equal =
                left.iter().copied().filter(|&right| terms[at].is(&rights[right], times)).take(times).collect_vec();
            let is_matched = equal.len() == times && terms.len() < rights.len();
            left.retain(|right| !is_matched || !equal.contains(right));
            !is_matched
        });
    }
    let (own, right) = (added(terms.iter().map(|term| &term.value)), added(rights.iter().map(|right| &right.value)));
    let adds_up =
        is_same(&own, &right) || exact::difference(&own, &right).abs() <= added(terms.iter().map(|term| &term.leeway));
    // A term that is 0 need not be written.
    left.retain(|&right| !wrong.is_empty() || !rights[right].value.is_zero());
    let finding = match (&wrong[..], &left[..]) {
        ([], []) => None,
        _ if is_same(&own, &right) => return None,
        ([], [missing]) => Some(missing_term(&rights[*missing], *missing)),
        ([at], [right]) if terms.len() > 2 || !adds_up => {
            Some(wrong_term(text, &terms[*at], *at, &rights[*right], true))
        }
        // Other groupings, or the lengths of another valid code, are right if they add up.
        _ if adds_up => return None,
        ([at, ..], [first, ..]) if terms.len() == rights.len() && wrong.len() < terms.len() => {
            let own = left
                .iter()
                .find(|&&right| terms[*at].symbol.is_some() && rights[right].term.symbol == terms[*at].symbol);
            let is_located = own.is_some() || wrong == left;
            let finding = wrong_term(text, &terms[*at], *at, &rights[*own.unwrap_or(first)], false);
            Some(if is_located {
                finding
            } else {
                Finding::new(Fault { symbol: None, ..finding.fault }, msg::several_terms_wrong(wrong.len()))
            })
        }
        _ => return None,
    };
    let verdict = |at: usize| if wrong.contains(&at) { Verdict::Wrong } else { Verdict::Correct };
    Some((
        terms.iter().enumerate().map(|(at, term)| Checked { span: term.span.clone(), verdict: verdict(at) }).collect(),
        finding,
    ))
}

fn missing_term(right: &Right, place: usize) -> Finding {
    let symbol = right.term.symbol.clone();
    let sentence = symbol
        .as_ref()
        .map_or_else(|| msg::numbered_term_missing(place + 1), |name| msg::term_missing(Text::symbol(name)));
    Finding::new(Fault { symbol, ..Cause::TermMissing.into() }, sentence)
}

fn wrong_term(text: &str, term: &Written, place: usize, right: &Right, is_alone: bool) -> Finding {
    let (symbol, typed) = (right.term.symbol.clone(), Text::excerpt(&text[term.span.clone()], 40));
    let sentence = match &symbol {
        Some(name) => msg::term_wrong(Text::symbol(name), typed),
        None => msg::numbered_term_wrong(place + 1, typed),
    };
    Finding {
        fault: Fault { symbol, line: Some(line_of(text, term.span.start)), ..Cause::TermWrong.into() },
        feedback: vec![sentence, if is_alone { msg::other_terms_right() } else { msg::other_terms_wrong() }],
        detail: Some(msg::term_should_be(right.term.text.clone())),
    }
}
