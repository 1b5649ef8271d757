//! Formulas of `let` over a code that ties can change: right for the student's own code, or for any valid one.

use super::Script;
use crate::check::answer::Answer;
use crate::check::asked::Asked;
use crate::check::{CORRECT, Judged, judge};
use crate::problem::marking::{OwnCode, TiedCodes};
use crate::problem::values::{LENGTHS, Value};
use crate::text::msg;

impl Script<'_> {
    /// Marks correct the formulas that are right for another valid code than the program's.
    pub(super) fn accept_formulas_of_other_codes(&mut self) {
        for line in 0..self.lines.len() {
            if let Some(judged) = self.for_another_code(line) {
                self.lines[line].judged = judged;
            }
        }
    }

    fn for_another_code(&self, line: usize) -> Option<Judged> {
        let (asked, answer) = (&self.lines[line].asked, self.doubtful(line)?);
        let codes = asked.marking().ties.tied_codes()?;
        asked.solution.formulas.named(asked.name)?;
        let holds = |own: &OwnCode, lengths: &[usize]| holds(answer, asked, codes, own, lengths);
        if let Some(given) = self.own_code(line).filter(|given| given.own.valid) {
            return holds(&given.own, &given.own.lengths).then_some(CORRECT);
        }
        let symbols = asked.solution.formulas.entries_behind(asked.name, LENGTHS.name);
        codes.any(&symbols, &holds).then(|| CORRECT.and(msg::holds_for_a_valid_code()))
    }
}

/// Whether the answer is what the formula gives for the measures of `own`, and for these `lengths`.
fn holds(answer: &Answer, asked: &Asked, codes: &dyn TiedCodes, own: &OwnCode, lengths: &[usize]) -> bool {
    let replace = |name: &str| {
        if name == LENGTHS.name { Some(Value::list(lengths.iter().copied())) } else { codes.value_for(name, None, own) }
    };
    let value = asked.solution.formulas.given(asked.name, &replace);
    value.is_some_and(|value| judge::against(answer, asked, &value).is_correct())
}
