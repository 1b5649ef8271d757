//! Tells the clauses that make a claim from those that are remarks.

use super::clause::{Clause, Link};
use super::words::{self, Words};
use crate::input::{Error, Result, quoted};
use crate::text::msg;

/// What one clause claims.
pub struct ClauseClaim<T> {
    /// The position of the clause.
    pub clause: usize,
    /// Its claim.
    pub claim: T,
}

/// Whether a clause that starts with a digit may be a remark.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Figures {
    /// Yes: the answer is in words.
    AreRemarks,
    /// No: it may be a mistyped part of the answer.
    MustBeRead,
}

/// The claims among some clauses; there is at least one. Whatever follows "because" is a remark.
pub fn claims<T>(
    clauses: &[Clause],
    figures: Figures,
    read: impl Fn(&str) -> Result<T>,
) -> Result<Vec<ClauseClaim<T>>> {
    let mut said: Vec<ClauseClaim<T>> = Vec::new();
    let mut first_error = None;
    for (index, clause) in clauses.iter().enumerate() {
        match clause.link {
            Link::Reason if !said.is_empty() => break,
            Link::Reason | Link::Aside => continue,
            _ => {}
        }
        let follows_claim = said
            .last()
            .is_some_and(|last| clauses[last.clause + 1..index].iter().all(|between| between.link == Link::Aside));
        let leads_on = clauses[index + 1..].iter().any(|later| later.link == Link::Consequence);
        let is_stray = figures == Figures::MustBeRead
            && clause.link != Link::Consequence
            && (clause.text.starts_with(char::is_numeric) || (said.is_empty() && is_bound(&clause.text)))
            && !(said.is_empty() && leads_on);
        match read(&clause.text) {
            Ok(_) if clause.link == Link::Alternative && said.is_empty() && index > 0 => {
                return Err(two_claims(clauses));
            }
            Ok(claim) => said.push(ClauseClaim { clause: index, claim }),
            Err(_) if clause.link == Link::Alternative && follows_claim => return Err(two_claims(clauses)),
            Err(error) if is_stray => return Err(error),
            Err(error) => first_error = first_error.or(Some(error)),
        }
    }
    if said.is_empty() { Err(first_error.unwrap_or_else(|| msg::no_claim().into())) } else { Ok(said) }
}

/// Whether text is like "between 2", whose other end is not to be taken for a claim.
fn is_bound(text: &str) -> bool {
    words::has_digit(text) && Words("entre between").occur_in(text)
}

/// The claim that all the clauses agree on.
pub fn only_claim<T: PartialEq>(
    clauses: &[Clause],
    figures: Figures,
    read: impl Fn(&str) -> Result<T>,
) -> Result<ClauseClaim<T>> {
    let mut said = claims(clauses, figures, read)?;
    let first = said.remove(0);
    if said.iter().all(|other| other.claim == first.claim) { Ok(first) } else { Err(two_claims(clauses)) }
}

/// The error for an answer that says two things.
pub fn two_claims(clauses: &[Clause]) -> Error {
    let texts: Vec<&str> = clauses.iter().map(|clause| clause.text.as_str()).collect();
    msg::two_claims(quoted(&texts.join(" / "))).into()
}

/// The clauses around the claim, unless they only lead to it.
pub fn remark(clauses: &[Clause], claim: usize) -> Option<String> {
    let says_something = |index: usize| index > claim || (index < claim && words::of(&clauses[index].text).len() > 2);
    let others: Vec<&str> =
        (0..clauses.len()).filter(|&index| says_something(index)).map(|index| clauses[index].text.as_str()).collect();
    (!others.is_empty()).then(|| others.join(", "))
}
