//! Which answers of a script are about the same thing: one problem, one source, one code.

use std::sync::Arc;

use super::Script;
use crate::check::answer::Answer;
use crate::exact;
use crate::problem::keys::{DECODE, LET, MESSAGE, SAMPLES, SOURCE, TEXT};
use crate::problem::marking::OwnCode;
use crate::problem::values::Value;

/// A student's code, and the lines that give it.
pub struct GivenCode {
    /// The code.
    pub own: OwnCode,
    /// One line, or one for each entry.
    pub lines: Vec<usize>,
}

impl Script<'_> {
    /// The other lines, nearest earlier one first.
    pub(super) fn others(&self, line: usize) -> impl Iterator<Item = usize> + use<> {
        (0..line).rev().chain(line + 1..self.lines.len())
    }

    /// Whether two lines are about one problem.
    pub(super) fn share_solution(&self, one: usize, other: usize) -> bool {
        let solution = |line: usize| &self.marker.solutions[self.lines[line].question];
        Arc::ptr_eq(solution(one), solution(other))
    }

    /// Whether two lines are about one source, or both about none.
    pub(super) fn share_source(&self, one: usize, other: usize) -> bool {
        let [one, other] = [one, other].map(|line| &self.question(line).problem);
        [&SOURCE, &TEXT, &SAMPLES].iter().all(|key| one.typed(key) == other.typed(key))
    }

    /// Whether two problems call for one code, whatever they encode, decode or work out with it.
    fn call_for_one_code(&self, one: usize, other: usize) -> bool {
        let [one, other] = [one, other].map(|line| &self.question(line).problem);
        let mut keys = one.method.keys().filter(|key| ![MESSAGE.name, DECODE.name, LET.name].contains(&key.name));
        one.method == other.method && keys.all(|key| one.typed(key) == other.typed(key))
    }

    /// Whether two lines are about one code. A question that asks for another code starts afresh.
    pub(super) fn share_code(&self, one: usize, other: usize) -> bool {
        let asks_for_another = |line| self.question(line).differs_from.is_some() && self.call_for_one_code(one, line);
        self.call_for_one_code(one, other) && !(one.min(other) + 1..=one.max(other)).any(asks_for_another)
    }

    /// The code that the student gave for the problem of a line: its words if possible, else its lengths.
    pub(super) fn own_code(&self, line: usize) -> Option<GivenCode> {
        let whole = |other: usize| {
            let valid = self.lines[other].judged.is_correct();
            let own = match self.lines[other].answer.as_ref()? {
                Answer::Code(code) => OwnCode { lengths: code.lengths(), code: Some(code.clone()), valid },
                Answer::Lengths(lengths) => OwnCode { lengths: lengths.clone(), code: None, valid },
                _ => return None,
            };
            Some(GivenCode { own, lines: vec![other] })
        };
        let given = self.others(line).filter(|&other| self.share_code(line, other)).filter_map(whole);
        given.chain(self.code_from_entries(line)).min_by_key(|given| given.own.code.is_none())
    }

    /// The answered line that gives the whole value `name` of the problem of `line`.
    /// Failing one on that very problem, a question on the same source with the same right number will do.
    pub(super) fn sibling(&self, line: usize, name: &str) -> Option<usize> {
        let gives = |&other: &usize| {
            let asked = &self.lines[other].asked;
            let is_for_another_code = asked.tied().is_some() && !self.share_code(line, other);
            asked.name == name && asked.entry.is_none() && self.lines[other].answer.is_some() && !is_for_another_code
        };
        let has_same_number = |&other: &usize| {
            let right = self.lines[line].asked.solution.value(name).and_then(Value::fraction);
            right.zip(self.lines[other].asked.value.fraction()).is_some_and(|(own, its)| exact::equal(&own, &its))
        };
        let givers = || self.others(line).filter(gives);
        let near = givers().find(|&other| self.share_solution(line, other));
        near.or_else(|| givers().filter(|&other| self.share_source(line, other)).find(has_same_number))
    }
}
