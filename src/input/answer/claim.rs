//! Finds the claim among the statements of an answer: `working* claim aside*`.
//!
//! The claim is the statement labelled as the asked value, or else the last one of the asked kind. What comes before it
//! is working. A remark, or a value of another quantity, never overrides it. Any other value of the asked kind is a rival,
//! and must agree with the claim.

use itertools::Itertools;

use super::grammar::{self, Link, Statement};
use super::names::{Names, Subject};
use super::phrase::has_unknown_word;
use super::token::{Token, has_any, has_figure, written};
use super::vocabulary::Class;
use crate::input::{Error, Result, quoted};
use crate::text::msg;

/// What a kind of answer makes of one statement.
pub struct Said<T> {
    pub value: T,
    pub subject: Subject,
    /// Whether it is a computation or a step, and so may lead to another value.
    pub is_worked: bool,
    /// The words around the value that were not understood.
    pub unmarked: Vec<String>,
}

impl<T> Said<T> {
    /// A value that stands alone.
    pub fn bare(value: T) -> Said<T> {
        Said { value, subject: Subject::Unnamed, is_worked: false, unmarked: Vec::new() }
    }

    /// The same, with the words that lead to it or follow it.
    pub fn among(mut self, words: &[Token]) -> Said<T> {
        self.unmarked.extend(has_unknown_word(words).then(|| written(words)));
        self
    }
}

/// What an answer claims.
pub struct Claim<T> {
    /// The claim, after the earlier and before the later statements that must agree with it. There is at least one.
    pub said: Vec<(Link, Said<T>)>,
    /// What is only shown.
    pub remark: Option<String>,
    /// The error to give if they do not agree.
    pub disagreement: Error,
}

/// What an answer claims, and what it adds.
#[derive(Clone, Debug)]
pub struct Read<T> {
    /// What is to be judged.
    pub value: T,
    /// What is only shown.
    pub remark: Option<String>,
}

impl<T> Read<T> {
    /// The same remark on another value.
    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> Read<U> {
        Read { value: change(self.value), remark: self.remark }
    }
}

impl<T> Claim<T> {
    /// The first of its values, if they all `agree`.
    pub fn agreed(self, agree: impl Fn(&T, &T) -> bool) -> Result<Read<T>> {
        let agrees = self.said.iter().tuple_windows().all(|((_, one), (_, next))| agree(&one.value, &next.value));
        match self.said.into_iter().next() {
            Some((_, first)) if agrees => Ok(Read { value: first.value, remark: self.remark }),
            _ => Err(self.disagreement),
        }
    }
}

struct Candidate<'a, T> {
    at: usize,
    statement: &'a Statement,
    said: Said<T>,
}

/// Finds the claim among the statements that `read` accepts.
///
/// With `names`, the answer is in figures, and a statement with figures that cannot be read may be the one that was meant.
pub fn find<T>(
    statements: &[Statement],
    names: Option<&Names>,
    read: impl Fn(&Statement) -> Result<Said<T>>,
) -> Result<Claim<T>> {
    let disagreement = || Error::from(msg::two_claims(quoted(&statements.iter().map(Statement::written).join(" / "))));
    let (mut candidates, mut failures) = (Vec::<Candidate<T>>::new(), Vec::new());
    let mut remark_until = 0;
    for (at, statement) in statements.iter().enumerate() {
        if statement.link == Link::Because && !candidates.is_empty() {
            // "Because" at the end of a line announces all the lines below.
            remark_until =
                if statements[at - 1].line < statement.line { usize::MAX } else { remark_until.max(statement.line) };
        }
        if statement.link == Link::Because || statement.line <= remark_until {
            continue;
        }
        let is_offered = statement.link == Link::Or && at > 0;
        match read(statement) {
            Ok(_) if is_offered && candidates.is_empty() => return Err(disagreement()),
            Ok(said) => candidates.push(Candidate { at, statement, said }),
            Err(_)
                if is_offered
                    && candidates
                        .last()
                        .is_some_and(|last| last.at + 1 == at && !goes_with_words(last.statement, statement)) =>
            {
                return Err(disagreement());
            }
            Err(error) => failures.push((at, error)),
        }
    }
    let Some(claim) = choose(&mut candidates) else {
        let with_figures = failures.iter().rposition(|(at, _)| has_figure(&statements[*at].tokens));
        return Err(failures
            .into_iter()
            .nth(with_figures.unwrap_or(0))
            .map_or(msg::no_claim().into(), |(_, error)| error));
    };
    let is_meant = |at: usize| names.is_some_and(|names| may_be_meant(&statements[at], at, &candidates[claim], names));
    if let Some((_, error)) = failures.into_iter().find(|(at, _)| is_meant(*at)) {
        return Err(error);
    }
    let remark = remark(statements, &candidates);
    let said = candidates.into_iter().map(|candidate| (candidate.statement.link, candidate.said)).collect();
    Ok(Claim { said, remark, disagreement: disagreement() })
}

/// Whether an "or" continues the words that follow a value, as in `010 → ac ou ba`.
fn goes_with_words(before: &Statement, offered: &Statement) -> bool {
    let ends_in_words = grammar::terms(&before.tokens).last().is_some_and(|term| !has_figure(term.tokens));
    ends_in_words && has_figure(&before.tokens) && !has_figure(&offered.tokens)
}

/// Leaves the claim and its rivals, and returns the place of the claim.
fn choose<T>(candidates: &mut Vec<Candidate<T>>) -> Option<usize> {
    let subject = |candidate: &Candidate<T>| candidate.said.subject;
    let best = candidates.iter().map(subject).max()?;
    if candidates.iter().any(|candidate| candidate.statement.link == Link::Or) {
        return Some(0);
    }
    if candidates.iter().any(|candidate| subject(candidate) != Subject::Other) {
        candidates.retain(|candidate| subject(candidate) != Subject::Other);
    }
    let unnamed = candidates.iter().positions(|candidate| subject(candidate) == Subject::Unnamed).collect_vec();
    let claim = match unnamed[..] {
        _ if best >= Subject::Akin => candidates.iter().rposition(|candidate| subject(candidate) == best)?,
        [0] if candidates[1..].iter().all(|later| comments_on(later, &candidates[0])) => 0,
        _ => candidates.len() - 1,
    };
    let is_rival = |(place, other): (usize, &Candidate<T>)| match place.cmp(&claim) {
        std::cmp::Ordering::Less => !leads_to(other, &candidates[claim]),
        std::cmp::Ordering::Equal => true,
        std::cmp::Ordering::Greater => subject(other) == Subject::Unnamed && !other.said.is_worked,
    };
    let mut rivals = candidates.iter().enumerate().map(is_rival).collect_vec().into_iter();
    let at = candidates[claim].at;
    candidates.retain(|_| rivals.next().unwrap_or(false));
    candidates.iter().position(|candidate| candidate.at == at)
}

/// Whether a named value is a remark on an earlier one that has no name.
fn comments_on<T>(later: &Candidate<T>, first: &Candidate<T>) -> bool {
    let is_in_same_breath = later.statement.line == first.statement.line && later.statement.link != Link::So;
    !first.said.is_worked || is_in_same_breath && later.said.subject == Subject::Prose
}

/// Whether an earlier value is working for the claim.
fn leads_to<T>(earlier: &Candidate<T>, claim: &Candidate<T>) -> bool {
    let is_concluded = claim.statement.link == Link::So && claim.said.subject != Subject::Prose;
    let is_above = earlier.statement.line < claim.statement.line;
    match (earlier.said.subject, claim.said.subject) {
        (Subject::Asked, _) => false,
        (Subject::Other, Subject::Other) => claim.said.is_worked,
        // One computation and one sentence may be a result and a remark, in either order.
        (Subject::Unnamed, Subject::Prose) => earlier.said.is_worked && (claim.at > 1 || claim.said.is_worked),
        _ if earlier.said.is_worked => true,
        (Subject::Unnamed, subject) => subject >= Subject::Akin && (is_above || is_concluded),
        (own, subject) => subject >= Subject::Akin && own < subject || claim.said.is_worked || is_concluded,
    }
}

/// Whether a statement that cannot be read may be the answer, so that the claim must not be judged in its place.
fn may_be_meant<T>(statement: &Statement, at: usize, claim: &Candidate<T>, names: &Names) -> bool {
    let (tokens, is_named) = (&statement.tokens, claim.said.subject >= Subject::Akin);
    let (label, body) = grammar::label(tokens);
    let starts_with_figure = tokens[0].is_figure() && statement.link != Link::So;
    let subject = names.subject(label);
    let is_labelled = has_figure(body) && subject >= Subject::Akin;
    if at < claim.at {
        let is_apart = statement.line < claim.statement.line || claim.statement.link == Link::So;
        return !is_named && (is_labelled || starts_with_figure && !is_apart);
    }
    let is_sentence = tokens.iter().filter(|token| token.is_prose()).count() > 1;
    let ends_working = !is_named && claim.said.is_worked && statement.line > claim.statement.line && has_figure(tokens);
    // "And a half" goes on with the number.
    let goes_on = at == claim.at + 1
        && has_any(tokens, &[Class::Changing])
        && tokens.iter().all(|word| word.is_any(&[Class::Filler, Class::Changing]));
    goes_on || is_labelled || ends_working && subject != Subject::Other || starts_with_figure && !is_sentence
}

/// All that an answer says beside its claim, but for a short lead-in.
fn remark<T>(statements: &[Statement], claims: &[Candidate<T>]) -> Option<String> {
    let mut parts = Vec::new();
    for (at, statement) in statements.iter().enumerate() {
        match claims.iter().find(|claim| claim.at == at) {
            Some(claim) => parts.extend(claim.said.unmarked.iter().cloned()),
            None if has_figure(&statement.tokens) || has_unknown_word(&statement.tokens) => {
                parts.push(statement.written())
            }
            None => {}
        }
        parts.extend(statement.asides.iter().map(|aside| written(aside)));
    }
    (!parts.is_empty()).then(|| parts.join(", "))
}
