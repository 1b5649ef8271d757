//! What a student's working does to the verdict on its result.

use super::{Ground, Script};
use crate::check::answer::Answer;
use crate::check::diagnosis;
use crate::check::fault::Cause;
use crate::problem::marking::{CORRECT, Judged, Verdict};
use crate::problem::values::LENGTHS;
use crate::text::msg;

impl Script<'_> {
    /// A wrong term or step makes an answer wrong, unless its result is right. Right terms with a wrong total are close.
    pub(super) fn follow_working(&mut self) {
        for line in (0..self.lines.len()).filter(|&line| self.may_follow(line)).collect::<Vec<_>>() {
            let problem = &self.question(line).problem;
            let own = &mut self.lines[line];
            let Some(followed) = diagnosis::follow(&own.text, own.answer.as_ref(), &own.asked, problem) else {
                continue;
            };
            match &followed.finding {
                _ if own.answer.is_none() => {}
                None if followed.is_result_right
                    && own.judged.verdict != Verdict::Correct
                    && own.answer.as_ref().is_some_and(has_no_flaw) =>
                {
                    own.judged = CORRECT;
                }
                None => {}
                // The verdict on a miscalculated formula stands.
                Some(_) if followed.checked.is_empty() => {}
                Some(finding) if finding.fault.cause == Some(Cause::Arithmetic) => {
                    (own.judged, own.ground) = (Judged { verdict: Verdict::Close, ..CORRECT }, Some(Ground::Working));
                }
                Some(_) if followed.is_result_right => {
                    (own.judged, own.ground) = (Verdict::Close.because(msg::result_is_right()), Some(Ground::Working));
                }
                Some(_) => own.judged.verdict = Verdict::Wrong,
            }
            own.followed = followed;
        }
    }

    /// The solver's terms are those of its own code, so they say nothing of working on another.
    fn may_follow(&self, line: usize) -> bool {
        let (asked, is_number) =
            (&self.lines[line].asked, matches!(self.lines[line].answer, Some(Answer::Quantity(_))));
        let is_usual = |lengths: &[usize]| {
            let usual = asked.solution.value(LENGTHS.name).map(|usual| usual.items()).unwrap_or_default();
            usual
                .iter()
                .map(|length| length.fraction())
                .eq(lengths.iter().map(|&length| Some(crate::exact::whole(length))))
        };
        let has_other_code = asked.tied().is_some()
            && self.own_code(line).is_some_and(|given| !is_number || !is_usual(&given.own.lengths));
        self.verdict(line) != Verdict::Follows && self.lines[line].ground.is_none() && !has_other_code
    }
}

fn has_no_flaw(answer: &Answer) -> bool {
    matches!(answer, Answer::Quantity(number) if number.contradiction().is_none())
}
