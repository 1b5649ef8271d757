//! What a student is told of a wrong answer: its slip, the evidence against it, or else the definition.

use super::Script;
use super::conventions::is_value;
use crate::check::answer::Answer;
use crate::check::asked::Asked;
use crate::check::reading;
use crate::check::{Judged, Verdict};
use crate::problem::values::{Kind, Value};
use crate::text::{Style, Text, msg};

/// A slip is known by this many significant digits.
pub const DIGITS_OF_A_SLIP: usize = 2;

/// The name of the mistake that gives this answer.
fn slip(answer: &Answer, asked: &Asked) -> Option<Text> {
    let rough = Asked { digits: asked.digits.min(DIGITS_OF_A_SLIP), ..*asked };
    let gives_answer = |value: Value| match asked.entry {
        Some(entry) => value.items().get(entry).is_some_and(|item| is_value(answer, &rough, item)),
        None => is_value(answer, &rough, &value),
    };
    let mut known = asked.solution.pitfalls.slips.iter().filter(|slip| slip.target == asked.name);
    match (known.find(|slip| (slip.value)().is_some_and(gives_answer)), answer) {
        (Some(slip), _) => Some(slip.feedback.clone()),
        (None, Answer::Quantity(quantity)) => quantity.usual_slip(&asked.value.real()?, asked.kind),
        _ => None,
    }
}

impl Script<'_> {
    /// The verdict of a line, with all that can be said of it and nothing that answers another question.
    pub(super) fn explained(&self, line: usize) -> Judged {
        let mut judged = self.lines[line].judged.clone();
        let Some(answer) = &self.lines[line].answer else { return judged };
        judged.feedback.retain(|sentence| !self.gives_away(line, sentence));
        if judged.verdict == Verdict::Wrong && self.lines[line].ground.is_none() {
            let causes = self.causes(line, answer);
            if !causes.is_empty() {
                judged.feedback = causes;
            } else if matches!(answer, Answer::YesNo(_)) {
                judged.feedback = vec![self.reminder(line)];
            } else if judged.feedback.is_empty()
                || matches!(answer, Answer::Quantity(_) | Answer::Each(_) | Answer::Table(_) | Answer::Interval(_))
            {
                judged.feedback.push(self.reminder(line));
            }
        }
        let is_misprint = !judged.is_correct() && self.copies_misprint(line, answer);
        judged.and(is_misprint.then(msg::slip_misprint))
    }

    /// The slip behind a wrong answer and the evidence against it, as far as they can be told.
    fn causes(&self, line: usize, answer: &Answer) -> Vec<Text> {
        let asked = &self.lines[line].asked;
        if self.explaining_spoils(line) || self.answers_another(line) {
            return Vec::new();
        }
        let evidence = asked.solution.presentation.evidence_for(asked.name).filter(|_| asked.kind == Kind::YesNo);
        let causes = slip(answer, asked).into_iter().chain(evidence.map(msg::evidence_against));
        causes.filter(|cause| !self.gives_away(line, cause)).collect()
    }

    /// The definition of what a line asks; for one word or length of a code, the rule that builds it.
    pub(super) fn reminder(&self, line: usize) -> Text {
        let (asked, method) = (&self.lines[line].asked, self.question(line).problem.method);
        // The formula itself would often be the whole answer.
        if let Some(formula) = asked.solution.formulas.named(asked.name) {
            return formula.hint();
        }
        let is_built = asked.marking().ties.tied_codes().is_some() && super::entries::is_entry(asked);
        let definition = method.value(asked.name).ok().map(|spec| spec.definition).filter(|_| !is_built);
        msg::recall(definition.unwrap_or(method.about)())
    }

    fn copies_misprint(&self, line: usize, answer: &Answer) -> bool {
        let (asked, question) = (&self.lines[line].asked, self.question(line));
        let shown = |answer: &Answer| Style::default().string(&answer.value(asked).text(usize::MAX));
        let misprint = question.printed.as_ref().filter(|_| question.erratum.is_some());
        misprint
            .and_then(|printed| reading::answer(printed, asked).ok())
            .is_some_and(|printed| shown(&printed) == shown(answer))
    }
}
