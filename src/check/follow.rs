//! Marks a whole script: answers are judged together, so that one error costs one mark.

use std::sync::Arc;

use super::answer::Answer;
use super::asked::Asked;
use super::measure::{self, Own};
use super::{CORRECT, Judged, Mark, Marker, Verdict, compare};
use crate::problem::Facts;
use crate::problem::keys::{DECODE, MESSAGE};
use crate::problem::values::{KRAFT_SUM, Kind, Value};
use crate::text::{Style, Text, msg};

/// Formulas are followed back through this many values that the student did not give.
const LONGEST_CHAIN: usize = 4;

/// One question that is not a proof.
struct Line<'a> {
    question: usize,
    asked: Asked<'a>,
    answer: Option<Answer>,
    judged: Judged,
    /// The lines that it follows from.
    blames: Vec<usize>,
}

/// The answers of one student.
pub struct Script<'a> {
    marker: &'a Marker,
    lines: Vec<Line<'a>>,
}

impl<'a> Script<'a> {
    /// Reads every answer. A blank one is missing, except where there may be no digits to give.
    pub fn read(marker: &'a Marker, answers: &[Option<&str>]) -> Script<'a> {
        let line = |question: usize| {
            let asked = marker.asked(question)?;
            let may_be_blank = matches!(asked.kind, Kind::Preperiod | Kind::Period);
            let is_spaces = |text: &str| !text.is_empty() && asked.value.string() == Some(text);
            let text = answers
                .get(question)
                .copied()
                .flatten()
                .filter(|text| may_be_blank || !text.trim().is_empty() || is_spaces(text));
            let (answer, judged) = match text.map(|text| Answer::read(text, &asked)) {
                None => (None, Judged { verdict: Verdict::Missing, ..CORRECT }),
                Some(Err(error)) => (None, Verdict::Unreadable.because(error.message).and(asked.form())),
                Some(Ok(answer)) => (Some(answer), CORRECT),
            };
            Some(Line { question, asked, answer, judged, blames: Vec::new() })
        };
        Script { marker, lines: (0..marker.questions.len()).filter_map(line).collect() }
    }

    /// The mark of each question.
    pub fn marks(mut self) -> Vec<Option<Mark>> {
        let all = 0..self.lines.len();
        // Codes come first, since their measures are judged for them.
        let (codes, others): (Vec<usize>, Vec<usize>) =
            all.clone().partition(|&line| matches!(self.lines[line].asked.kind, Kind::Code | Kind::Lengths));
        for line in codes.into_iter().chain(others) {
            if let Some(judged) = self.judge(line) {
                self.lines[line].judged = judged;
            }
        }
        // From the end, so that of two answers that agree with each other the earlier is the error.
        for line in all.clone().rev() {
            if let Some((judged, blames)) = self.follow(line) {
                (self.lines[line].judged, self.lines[line].blames) = (judged, blames);
            }
        }
        let mut marks = vec![None; self.marker.questions.len()];
        for index in all {
            let line = &self.lines[index];
            marks[line.question] = Some(Mark::new(self.explained(index), line.answer.as_ref(), &line.asked));
        }
        marks
    }

    /// The other lines, nearest earlier one first.
    fn others(&self, line: usize) -> impl Iterator<Item = usize> + use<> {
        (0..line).rev().chain(line + 1..self.lines.len())
    }

    fn share_solution(&self, one: usize, other: usize) -> bool {
        let solution = |line: usize| &self.marker.solutions[self.lines[line].question];
        Arc::ptr_eq(solution(one), solution(other))
    }

    /// Whether two lines are about one code, whatever they encode or decode with it.
    fn share_code(&self, one: usize, other: usize) -> bool {
        let [one, other] = [one, other].map(|line| &self.marker.questions[self.lines[line].question].problem);
        let counts =
            |(key, _): &(&crate::problem::keys::Key, &str)| key.name != MESSAGE.name && key.name != DECODE.name;
        one.method == other.method
            && one
                .entries()
                .filter(counts)
                .map(|(key, text)| (key.name, text))
                .eq(other.entries().filter(counts).map(|(key, text)| (key.name, text)))
    }

    /// The code that the student gave for the problem of a line, and where.
    fn own_code(&self, line: usize) -> Option<(usize, Own<'_>)> {
        let own = |other: usize| {
            let valid = self.lines[other].judged.is_correct();
            let own = match self.lines[other].answer.as_ref()? {
                Answer::Code(code) => Own { lengths: code.lengths(), code: Some(code), valid },
                Answer::Lengths(lengths) => Own { lengths: lengths.clone(), code: None, valid },
                _ => return None,
            };
            self.share_code(line, other).then_some((other, own))
        };
        self.others(line).filter_map(own).min_by_key(|(_, own)| own.code.is_none())
    }

    /// The answered line that gives a whole value of the same problem.
    fn sibling(&self, line: usize, name: &str) -> Option<usize> {
        self.others(line).find(|&other| {
            let Line { asked, answer, .. } = &self.lines[other];
            asked.name == name && asked.entry.is_none() && answer.is_some() && self.share_solution(line, other)
        })
    }

    fn judge(&self, line: usize) -> Option<Judged> {
        let (asked, answer) = (&self.lines[line].asked, self.lines[line].answer.as_ref()?);
        if let Some((coding, name)) = measure::dependence(asked) {
            return Some(measure::judge(answer, asked, coding, name, self.own_code(line).map(|(_, own)| own).as_ref()));
        }
        let alone = compare::with(answer, asked, asked.value);
        let digits = |name| match self.sibling(line, name).and_then(|other| self.lines[other].answer.as_ref()) {
            Some(Answer::Digits(digits)) => Some(digits),
            _ => None,
        };
        Some(match (asked.kind, answer, digits("preperiod"), digits("period")) {
            (Kind::Preperiod, Answer::Digits(preperiod), _, Some(period))
                if compare::expansion(preperiod, period, asked).is_correct() =>
            {
                CORRECT
            }
            (Kind::Period, Answer::Digits(period), Some(preperiod), _) => {
                let start = Asked { kind: Kind::Preperiod, ..*asked };
                match compare::expansion(preperiod, period, asked).verdict {
                    Verdict::Correct => CORRECT,
                    _ if alone.is_correct()
                        && compare::with(&Answer::Digits(preperiod.clone()), &start, asked.value).is_correct() =>
                    {
                        Verdict::Wrong.because(msg::period_does_not_continue())
                    }
                    _ => alone,
                }
            }
            _ => alone,
        })
    }

    /// A value as the student must believe it to be, and the lines that lead them there.
    fn believed(&self, line: usize, name: &str, depth: usize) -> Option<(Value, Vec<usize>)> {
        let asked = &self.lines[line].asked;
        if let Some(other) = self.sibling(line, name).filter(|&other| !self.lines[other].blames.contains(&line)) {
            let Line { answer, asked, .. } = &self.lines[other];
            return Some((answer.as_ref()?.value(asked), vec![other]));
        }
        let derived = (depth > 0 && name != asked.name).then(|| self.derived(line, name, depth - 1).next()).flatten();
        let measured = || {
            let (Facts::Coding(coding), (other, own)) = (&asked.solution.facts, self.own_code(line)?) else {
                return None;
            };
            Some((measure::value_for(coding, name, None, &own)?, vec![other]))
        };
        derived.or_else(measured).or_else(|| Some((asked.solution.value(name)?.clone(), Vec::new())))
    }

    /// What each formula for a value gives on the student's own answers.
    fn derived(&self, line: usize, name: &str, depth: usize) -> impl Iterator<Item = (Value, Vec<usize>)> {
        let formulas =
            self.lines[line].asked.solution.derivations.iter().filter(move |derivation| derivation.target == name);
        formulas.filter_map(move |derivation| {
            let inputs = derivation.inputs.iter().map(|input| self.believed(line, input, depth));
            let (values, blames): (Vec<Value>, Vec<Vec<usize>>) =
                inputs.collect::<Option<Vec<_>>>()?.into_iter().unzip();
            let blames = Some(blames.concat()).filter(|blames| !blames.is_empty())?;
            Some(((derivation.apply)(&values)?, blames))
        })
    }

    /// The verdict of a line that is right given other answers, and those answers.
    fn follow(&self, index: usize) -> Option<(Judged, Vec<usize>)> {
        let line = &self.lines[index];
        let answer = line.answer.as_ref().filter(|_| matches!(line.judged.verdict, Verdict::Close | Verdict::Wrong))?;
        let label = |other: usize| self.marker.questions[self.lines[other].question].label();
        let is_error = |other: &usize| matches!(self.lines[*other].judged.verdict, Verdict::Wrong | Verdict::Follows);
        let same_lengths = |other: &usize| match (answer, &self.lines[*other].answer) {
            (Answer::Lengths(lengths), Some(Answer::Code(code))) => code.lengths() == *lengths,
            (Answer::Code(code), Some(Answer::Lengths(lengths))) => {
                code.lengths() == *lengths && code.prefix_pair().is_none()
            }
            _ => false,
        };
        if let Some(other) =
            (0..index).filter(is_error).filter(same_lengths).find(|&other| self.share_code(index, other))
        {
            return Some((Verdict::Follows.because(msg::follows_from(label(other))), vec![other]));
        }
        let mut results = self.derived(index, line.asked.name, LONGEST_CHAIN).filter(|_| line.asked.entry.is_none());
        let (_, blames) = results.find(|(value, _)| compare::with(answer, &line.asked, value).is_correct())?;
        let feedback = match blames.iter().copied().find(is_error) {
            Some(other) => msg::follows_from(label(other)),
            None if line.judged.verdict == Verdict::Wrong => msg::follows_from_rounding(label(blames[0])),
            None => return None,
        };
        Some((Verdict::Follows.because(feedback), blames))
    }

    /// A verdict with the name of the slip, the evidence or the misprint behind it.
    fn explained(&self, index: usize) -> Judged {
        let Line { asked, answer, judged, question, .. } = &self.lines[index];
        let (mut judged, question) = (judged.clone(), &self.marker.questions[*question]);
        let Some(answer) = answer.as_ref().filter(|_| !judged.is_correct()) else { return judged };
        if judged.verdict == Verdict::Wrong
            && let Some(cause) = self.slip(asked, answer).or_else(|| self.evidence(index))
        {
            judged.feedback = vec![cause];
        }
        let shown = |answer: &Answer| Style::default().string(&answer.value(asked).text(usize::MAX));
        let printed = question
            .printed
            .as_ref()
            .filter(|_| question.erratum.is_some())
            .and_then(|printed| Answer::read(printed, asked).ok());
        judged.and(printed.filter(|printed| shown(printed) == shown(answer)).map(|_| msg::slip_misprint()))
    }

    fn slip(&self, asked: &Asked, answer: &Answer) -> Option<Text> {
        let rough = Asked { digits: asked.digits.min(2), ..*asked };
        let mut known = asked.solution.slips.iter().filter(|slip| slip.target == asked.name && asked.entry.is_none());
        let named =
            known.find(|slip| (slip.value)().is_some_and(|value| compare::with(answer, &rough, &value).is_correct()));
        named.map(|slip| slip.feedback.clone()).or_else(|| match answer {
            Answer::Quantity(quantity) => quantity.usual_slip(&asked.value.real()?, asked.kind),
            _ => None,
        })
    }

    /// Why a property fails, unless that would answer another question that is still open.
    fn evidence(&self, line: usize) -> Option<Text> {
        let asked = &self.lines[line].asked;
        let is_spoilt = |other: &Line| match asked.name {
            "uniquely_decodable" | "optimal" => other.asked.kind == Kind::Witness,
            "complete" | "exists" => other.asked.name == KRAFT_SUM.name,
            _ => false,
        };
        let spoils = self.others(line).any(|other| {
            self.share_solution(line, other) && !self.lines[other].judged.is_correct() && is_spoilt(&self.lines[other])
        });
        asked
            .solution
            .evidence_for(asked.name)
            .filter(|_| asked.kind == Kind::YesNo && !spoils)
            .map(msg::evidence_against)
    }
}
