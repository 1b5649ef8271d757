//! A number as an answer: the clauses that state it, told from those that speak of other numbers.

use super::Read;
use super::chain::{Chain, Reader, Subject};
use super::clause::{self, Clause, Commas, Link};
use super::said::{self, ClauseClaim, Figures};
pub use super::term::is_infinity;
use super::term::{Numerals, Term, as_percentage};
use super::unit::Unit;
use super::words::{self, COPULAS, Words};
use crate::input::Result;

/// The sort of number that a question is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    /// A measure.
    Measure,
    /// A share of 1.
    Share,
    /// A whole number.
    Count,
    /// A point of [0, 1), which may be given in binary.
    Point,
    /// A lower bound, which may be given as `β ≥ 5/12`.
    LowerBound,
    /// An upper bound.
    UpperBound,
}

/// What is known of a question, short of its answer.
#[derive(Clone, Copy)]
pub struct Wanted<'a> {
    /// The sort of number.
    pub sort: Sort,
    /// Its letter in formulas; may be empty.
    pub notation: &'a str,
}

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
pub fn read(text: &str, wanted: Wanted) -> Result<Vec<Read<Stated>>> {
    // "At most 4" is how many fit.
    let bounds: &[&str] = if wanted.sort == Sort::Count { &["au plus", "Au plus", "at most", "At most"] } else { &[] };
    let clauses =
        clause::cut(&bounds.iter().fold(text.to_string(), |text, bound| text.replace(bound, "")), Commas::Cut)?;
    let mentions = |listed: &'static str| Words(listed).occur_in(text);
    let ways: &[Numerals] = match wanted.sort {
        Sort::Measure | Sort::LowerBound | Sort::UpperBound => &[Numerals::Plain],
        Sort::Share => &[Numerals::Percent, Numerals::Plain],
        Sort::Count => &[Numerals::Grouped, Numerals::Plain],
        Sort::Point => match (mentions("binary binaire") || text.contains("base 2"), mentions("decimal*")) {
            (true, false) => &[Numerals::Bits],
            (false, true) => &[Numerals::BareBits],
            _ => &[Numerals::BareBits, Numerals::Bits],
        },
    };
    let mut results: Vec<_> = ways.iter().map(|&numerals| read_as(&clauses, wanted, numerals)).collect();
    if results.iter().any(Result::is_ok) {
        results.retain(Result::is_ok);
    }
    let mut readings = results.into_iter().collect::<Result<Vec<_>>>()?;
    if readings.iter().any(|reading| reading.value.flaw.is_none()) {
        readings.retain(|reading| reading.value.flaw.is_none());
    }
    Ok(readings)
}

fn read_as(clauses: &[Clause], wanted: Wanted, numerals: Numerals) -> Result<Read<Stated>> {
    let reader = Reader { wanted, numerals };
    let mut said = said::claims(clauses, Figures::MustBeRead, |text| reader.relation(text))?;
    set_remarks_aside(&mut said, clauses, wanted.sort);
    let ClauseClaim { clause: claim, claim: mut chain } = said.remove(0);
    let mut others = clauses.to_vec();
    for rival in said.into_iter().rev() {
        let (Some(one), Some(other)) = (chain.terms.last(), rival.claim.terms.first()) else { continue };
        let is_hedge = clauses[rival.clause].link == Link::Alternative && one.is_other_decimal(other);
        if is_hedge || !reader.restates(one, other) {
            return Err(said::two_claims(clauses));
        }
        chain.terms.extend(rival.claim.terms);
        chain.has_false_relation |= rival.claim.has_false_relation;
        others.remove(rival.clause);
    }
    for aside in clauses.iter().filter(|clause| clause.link != Link::Reason && !words::has_digit(&clause.text)) {
        apply_unit(&mut chain.terms, &aside.text);
    }
    Ok(Read { value: reader.settle(chain)?, remark: said::remark(&others, claim) })
}

/// Leaves out the numbers that are about something else. At least one claim stays.
fn set_remarks_aside(claims: &mut Vec<ClauseClaim<Chain>>, clauses: &[Clause], sort: Sort) {
    if claims.iter().any(|said| clauses[said.clause].link == Link::Alternative) {
        return;
    }
    let named = claims.iter().find(|said| said.claim.subject == Subject::Wanted);
    let Some(main) = named.or(claims.first()) else { return };
    let (main, subject) = (main.clause, main.claim.subject);
    claims.retain(|said| {
        let Clause { text, link } = &clauses[said.clause];
        let is_prose = text.starts_with(char::is_alphabetic) && !COPULAS.occur_in(text);
        let counts_things = said.claim.terms.iter().any(|term| term.has_noun);
        let is_remark = match said.claim.subject {
            Subject::Wanted => false,
            // Beside another name that is not the question's, either may be the student's own for it.
            Subject::Other if *link == Link::Consequence && sort == Sort::Count => subject == Subject::Wanted,
            Subject::Other => subject != Subject::Other,
            Subject::Unnamed if subject == Subject::Wanted && is_prose && text.contains('=') => true,
            Subject::Unnamed if said.clause < main => is_prose || clauses[main].link == Link::Consequence,
            Subject::Unnamed => *link == Link::Consequence && (counts_things || (is_prose && sort != Sort::Count)),
        };
        said.clause == main || !is_remark
    });
}

/// Gives the terms a unit that stands apart from them: `1.04 (in nats)`, `98.6 (%)`.
fn apply_unit(terms: &mut [Term], aside: &str) {
    let is_percent = ["%", "en %", "in %"].contains(&aside);
    let unit = Unit::starting(aside).filter(|_| aside.len() > 1);
    for term in terms.iter_mut().filter(|term| term.unit.is_none() && !term.is_percent()) {
        term.unit = unit;
        if is_percent {
            term.number = term.number.as_ref().map(as_percentage);
        }
    }
}
