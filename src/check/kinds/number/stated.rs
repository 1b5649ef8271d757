//! The number that a whole answer states, and whether the answer agrees with itself.

use super::chain::{Chain, ChainReader, Sort};
use super::term::{Numerals, Term, as_percentage};
use crate::input::Result;
use crate::input::answer::claim::{self, Read, Said};
use crate::input::answer::grammar::{self, Layout, Link, Statement};
use crate::input::answer::names::{Names, Subject};
use crate::input::answer::token::{Token, has_any, has_figure};
use crate::input::answer::unit::Unit;
use crate::input::answer::vocabulary::Class;
use crate::text::msg;

/// How an answer contradicts itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// Two terms of its chain differ.
    UnequalTerms,
    /// Its inequality is false.
    FalseRelation,
}

/// A number, as one reading of an answer gives it.
#[derive(Clone, Debug)]
pub struct Stated {
    /// The term to judge.
    pub term: Term,
    /// The terms that restate it.
    pub restated: Vec<Term>,
    /// How the answer contradicts itself, if it does.
    pub flaw: Option<Flaw>,
}

impl From<Term> for Stated {
    fn from(term: Term) -> Stated {
        Stated { term, restated: Vec::new(), flaw: None }
    }
}

/// Every reading of a number, the likeliest first; there is at least one.
pub fn read(text: &str, sort: Sort, names: &Names) -> Result<Vec<Read<Stated>>> {
    let mut statements = grammar::statements(text, Layout::Value)?;
    if sort == Sort::Count {
        // "At most 4" is how many fit.
        statements.iter_mut().for_each(|statement| statement.tokens.retain(|token| !token.is(Class::AtMost)));
        statements.retain(|statement| !statement.tokens.is_empty());
    }
    let parts = || statements.iter().flat_map(|statement| statement.asides.iter().chain([&statement.tokens]));
    let is_binary = parts().any(|part| has_any(part, &[Class::Binary])) || text.contains("base 2");
    let ways: &[Numerals] = match sort {
        Sort::Measure | Sort::LowerBound | Sort::UpperBound => &[Numerals::Plain],
        Sort::Share => &[Numerals::Percent, Numerals::Plain],
        Sort::Count => &[Numerals::Grouped, Numerals::Plain],
        Sort::Point => match (is_binary, text.contains("decimal") || text.contains("décimal")) {
            (true, false) => &[Numerals::Bits],
            (false, true) => &[Numerals::BareBits],
            _ => &[Numerals::BareBits, Numerals::Bits],
        },
    };
    let mut results: Vec<_> =
        ways.iter().map(|&numerals| read_with(&statements, &ChainReader { sort, names, numerals })).collect();
    if results.iter().any(Result::is_ok) {
        results.retain(Result::is_ok);
    }
    let mut readings = results.into_iter().collect::<Result<Vec<_>>>()?;
    if readings.iter().any(|reading| reading.value.flaw.is_none()) {
        readings.retain(|reading| reading.value.flaw.is_none());
    }
    Ok(readings)
}

fn read_with(statements: &[Statement], reader: &ChainReader) -> Result<Read<Stated>> {
    let claim = claim::find(statements, Some(reader.names), |statement| said(statement, reader))?;
    let (mut chain, mut is_worked) = (Chain::default(), false);
    for (link, said) in claim.said {
        if let (Some(one), Some(other)) = (chain.terms.last(), said.value.terms.first()) {
            // Working that ends elsewhere than its result is a slip, but two results are a doubt.
            let may_differ = link != Link::Or && (is_worked || said.is_worked);
            if link == Link::Or && one.is_other_decimal(other) || !(may_differ || restates(one, other, reader.sort)) {
                return Err(claim.disagreement);
            }
        }
        is_worked = said.is_worked;
        chain.terms.extend(said.value.terms);
        chain.has_false_relation |= said.value.has_false_relation;
    }
    // A unit may stand apart from its number: `1.04, in nats`.
    for statement in
        statements.iter().filter(|statement| statement.link == Link::Next && !has_figure(&statement.tokens))
    {
        apply_unit(&mut chain.terms, &statement.tokens);
    }
    Ok(Read { value: settle(chain, reader.sort)?, remark: claim.remark })
}

fn said(statement: &Statement, reader: &ChainReader) -> Result<Said<Chain>> {
    let mut chain = reader.read(&statement.tokens)?;
    statement.asides.iter().filter(|aside| !has_figure(aside)).for_each(|aside| apply_unit(&mut chain.terms, aside));
    let is_of_another_sort = |term: &Term| match reader.sort {
        Sort::Count => term.is_percent(),
        Sort::Share => term.has_noun && !term.is_percent(),
        _ => term.has_noun || term.is_percent(),
    };
    let subject = match chain.terms.last() {
        Some(last) if chain.subject < Subject::Akin && is_of_another_sort(last) => Subject::Other,
        Some(last) if chain.subject == Subject::Unnamed && last.has_noun && statement.link == Link::So => {
            Subject::Prose
        }
        _ => chain.subject,
    };
    let is_worked = chain
        .terms
        .iter()
        .any(|term| term.is_worked_out() || term.number.as_ref().is_some_and(|number| number.formula.is_some()));
    Ok(Said { subject, is_worked, unmarked: std::mem::take(&mut chain.unmarked), value: chain })
}

/// Gives the terms a unit that stands apart from them: `1.04 (in nats)`, `98.6 (%)`.
fn apply_unit(terms: &mut [Term], words: &[Token]) {
    let is_percent = words.len() <= 2 && words.last().is_some_and(|last| last.is_sign("%"));
    let unit = Unit::starting(words).filter(|_| words.iter().any(Token::is_prose));
    for term in terms.iter_mut().filter(|term| term.unit.is_none() && !term.is_percent()) {
        term.unit = unit;
        if is_percent {
            term.number = term.number.as_ref().map(as_percentage);
        }
    }
}

/// Whether a term may follow another in a chain.
fn restates(earlier: &Term, later: &Term, sort: Sort) -> bool {
    if let Some(converted) = earlier.unit.filter(|_| earlier.unit != later.unit).and_then(|unit| later.in_unit(unit)) {
        return earlier.agrees_with(&converted);
    }
    let is_other_measure = |one: &Term, other: &Term| one.unit.is_some() && (other.is_percent() || other.has_noun);
    is_other_measure(earlier, later)
        || is_other_measure(later, earlier)
        || earlier.agrees_with(later)
        || sort == Sort::Count && later.rounds_off(earlier)
}

/// Picks the term to judge: the last for a count, the first for a point, and else the longest decimal.
fn settle(chain: Chain, sort: Sort) -> Result<Stated> {
    let mut terms = chain.terms;
    let agrees = terms.windows(2).all(|pair| restates(&pair[0], &pair[1], sort));
    // In "0.6 bit (20 %)", only one of the two is of the sort that is asked for.
    if terms.iter().any(|term| term.unit.is_some()) && terms.iter().any(Term::is_percent) {
        terms.retain(|term| term.is_percent() == (sort == Sort::Share));
    }
    // In "1.5 bits = 1.04 nats" and "4 words, that is 16 bits", the first unit is the one that is judged.
    let measure = |term: &Term| (term.unit.is_some() || term.has_noun).then_some((term.unit, term.has_noun));
    let first = terms.iter().find(|term| measure(term).is_some()).cloned();
    let converted =
        terms.iter().position(|term| measure(term).is_some() && measure(term) != first.as_ref().and_then(measure));
    terms.truncate(converted.unwrap_or(terms.len()));
    let finest = terms.iter().enumerate().rev().filter_map(|(index, term)| Some((term.last_digit()?, index)));
    let finest = finest.min_by(|one, other| one.0.cmp(other.0)).map(|(_, index)| index);
    let last = terms.len().checked_sub(1).ok_or_else(msg::no_claim)?;
    let judged = match sort {
        _ if !agrees => last,
        Sort::Count => last,
        Sort::Point => 0,
        _ => finest.unwrap_or(last),
    };
    let mut term = terms.remove(judged);
    if let Some(first) = first {
        (term.unit, term.tail) = (first.unit, first.tail);
    }
    let flaw = (!agrees).then_some(Flaw::UnequalTerms).or(chain.has_false_relation.then_some(Flaw::FalseRelation));
    Ok(Stated { term, restated: terms, flaw })
}
