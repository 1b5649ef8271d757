//! What a student is told of a wrong answer: its fault, the evidence against it, or else the definition.

use super::Script;
use super::{Ground, Line};
use crate::check::answer::Answer;
use crate::check::diagnosis::{Finding, mistakes};
use crate::check::fault::{Cause, Fault};
use crate::check::reading;
use crate::check::{Judged, Verdict};
use crate::problem::values::Kind;
use crate::text::formula;
use crate::text::{Style, Text, msg};

impl Script<'_> {
    /// The verdict of a line, with all that can be said of it and nothing that answers another question.
    pub(super) fn explained(&self, line: usize) -> (Judged, Option<Fault>) {
        let Line { text, asked, judged, .. } = &self.lines[line];
        let mut judged = judged.clone();
        let Some(answer) = &self.lines[line].answer else {
            if let Some(finding) = &self.lines[line].followed.finding {
                return (Judged { feedback: self.told(line, finding), ..judged }, Some(finding.fault.clone()));
            }
            let Some(Finding { fault, feedback, .. }) =
                (judged.verdict == Verdict::Unreadable).then(|| mistakes::of_another_kind(text, asked)).flatten()
            else {
                return (judged, None);
            };
            return (Judged { feedback, ..judged }, Some(fault));
        };
        judged.feedback.retain(|sentence| !self.gives_away(line, sentence));
        let is_plainly_wrong = judged.verdict == Verdict::Wrong && self.lines[line].ground.is_none();
        let finding = self.finding(line, answer);
        let told = finding.as_ref().map(|finding| self.told(line, finding)).unwrap_or_default();
        let evidence = asked
            .solution
            .presentation
            .evidence_for(asked.name)
            .filter(|_| is_plainly_wrong && asked.kind == Kind::YesNo && self.may_explain(line));
        let evidence = evidence.map(msg::evidence_against).filter(|evidence| !self.gives_away(line, evidence));
        // What is said of a code or of the place in a list stays beside its cause.
        let is_replaced = is_plainly_wrong
            && (!matches!(answer, Answer::Code(_)) || self.lines[line].followed.finding.is_some())
            && finding.as_ref().is_some_and(|finding| !finding.feedback.is_empty());
        if is_replaced && !told.is_empty() || is_plainly_wrong && asked.kind == Kind::YesNo {
            judged.feedback.clear();
        }
        let has_cause = !told.is_empty() || evidence.is_some();
        judged.feedback.extend(told.into_iter().chain(evidence));
        let is_number =
            matches!(answer, Answer::Quantity(_) | Answer::Each(_) | Answer::Table(_) | Answer::Interval(_));
        if is_plainly_wrong && !has_cause && (judged.feedback.is_empty() || is_number) {
            judged.feedback.push(self.reminder(line));
        }
        let is_misprint = !judged.is_correct() && self.copies_misprint(line, answer);
        (judged.and(is_misprint.then(msg::slip_misprint)), finding.map(|finding| finding.fault))
    }

    /// The fault in the working of a line, or else the mistake that gives its answer.
    fn finding(&self, line: usize, answer: &Answer) -> Option<Finding> {
        let Line { text, asked, followed, ground, .. } = &self.lines[line];
        match (self.verdict(line), ground) {
            (Verdict::Close, None) => followed.finding.clone().filter(|_| followed.checked.is_empty()),
            (_, Some(Ground::Working)) => followed.finding.clone(),
            (Verdict::Wrong, None) if followed.finding.is_some() => followed.finding.clone(),
            // Working that is right as far as it goes contradicts any change but an early stop.
            (Verdict::Wrong, None) if self.may_explain(line) => mistakes::behind(
                text,
                answer,
                asked,
                self.question(line),
                &self.marker.suspects[self.lines[line].question],
            )
            .filter(|finding| {
                followed.checked.is_empty()
                    || matches!(finding.fault.cause, Some(Cause::StoppedEarly | Cause::Reversed))
            }),
            _ => None,
        }
    }

    fn may_explain(&self, line: usize) -> bool {
        !self.explaining_spoils(line) && !self.answers_another(line)
    }

    /// The sentences of a finding that answer no open question.
    fn told(&self, line: usize, finding: &Finding) -> Vec<Text> {
        let mut sentences = finding.feedback.clone();
        if let Some(detail) = finding.detail.clone().filter(|_| !self.detail_spoils(line)) {
            sentences.insert(sentences.len().min(1), detail);
        }
        sentences.retain(|sentence| !self.gives_away(line, sentence));
        sentences
    }

    /// The definition of what a line asks; for one word or length of a code, the rule that builds it.
    pub(super) fn reminder(&self, line: usize) -> Text {
        let (asked, method) = (&self.lines[line].asked, self.question(line).problem.method);
        // The formula itself would often be the whole answer.
        if let Some(formula) = asked.solution.formulas.named(asked.name) {
            return formula.hint();
        }
        let is_built = asked.marking().ties.tied_codes().is_some() && super::entries::is_entry(asked);
        // These are worded for the problem at hand, where a definition must cover every radix and every order.
        let own_formula = asked.solution.presentation.worked(asked.name).and_then(|worked| worked.formula.clone());
        if let Some((spec, formula)) = asked.spec().filter(|spec| spec.has_many_forms).zip(own_formula) {
            return msg::recall(formula!("{} = {}.", Text::notation(spec.notation), formula));
        }
        if is_built && asked.solution.working.point(0).is_some() {
            return msg::recall(asked.solution.working.reason(0));
        }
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
