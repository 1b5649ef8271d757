//! Marks a whole script: answers are judged together, so that one error costs one mark.
//!
//! Each answer is judged for the student's own code, then beside the other entries of that code,
//! under rival conventions, and as the result of the student's other answers. Feedback comes last.

mod another_code;
mod conventions;
mod entries;
mod feedback;
mod follow_through;
mod formulas;
mod links;
mod own_counts;
mod spoilers;
#[cfg(test)]
mod tests;
mod working;

use std::cell::RefCell;
use std::collections::HashMap;

use super::answer::Answer;
use super::asked::Asked;
use super::diagnosis::Followed;
use super::kinds::expansion::{self, Expansion};
use super::reading::Reading;
use super::{CORRECT, Judged, Mark, Marker, Verdict, judge, tied_values};
use crate::exercise::Question;
use crate::problem::values::{Kind, Value};
use crate::text::{Text, msg};

/// One question that is not a proof.
struct Line<'a> {
    question: usize,
    asked: Asked<'a>,
    /// The answer as it was typed.
    text: String,
    answer: Option<Answer>,
    /// What came with the answer and is not judged.
    remark: Option<Text>,
    judged: Judged,
    /// What decided the verdict, when the answer alone did not.
    ground: Option<Ground>,
    /// Its working, as far as that could be followed.
    followed: Followed,
    /// The lines that it was worked out from.
    sources: Vec<usize>,
}

impl<'a> Line<'a> {
    /// Reads one answer. A blank one is missing, except where there may be no digits to give, or only spaces.
    fn read(question: usize, asked: Asked<'a>, typed: Option<&str>) -> Line<'a> {
        let may_be_blank = matches!(asked.kind, Kind::Preperiod | Kind::Period);
        let is_spaces = |text: &str| !text.is_empty() && asked.value.string() == Some(text);
        let text = typed.filter(|text| may_be_blank || !text.trim().is_empty() || is_spaces(text));
        let (answer, remark, judged) = match text.map(|text| Reading::of(text, &asked)) {
            None => (None, None, Judged { verdict: Verdict::Missing, ..CORRECT }),
            Some(Err(error)) => (None, None, unreadable(error.message, &asked)),
            Some(Ok(reading)) => (Some(reading.answer), reading.remark, CORRECT),
        };
        let text = text.unwrap_or_default().into();
        Line {
            question,
            asked,
            text,
            answer,
            remark,
            judged,
            ground: None,
            followed: Followed::default(),
            sources: Vec::new(),
        }
    }
}

/// The refusal of an answer, with one piece of advice: the one that fits the question.
fn unreadable(why: Text, asked: &Asked) -> Judged {
    if let Some([typed]) = why.arguments_if_like(&msg::not_a_number(Text::EMPTY)) {
        return Verdict::Unreadable.because(msg::no_number(typed.clone())).and(asked.form());
    }
    let has_advice = [msg::not_an_interval(Text::EMPTY), msg::not_an_expansion(Text::EMPTY)]
        .iter()
        .any(|like| why.arguments_if_like(like).is_some());
    Verdict::Unreadable.because(why).and((!has_advice).then(|| asked.form()))
}

/// A reason for a verdict that later steps must know of.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Ground {
    /// It is right under another convention.
    Convention,
    /// Its result is right, or its terms are, but not both.
    Working,
    /// It is a valid code, but repeats an earlier one.
    Repeated,
    /// It is possible alone, but not beside other entries.
    Clash,
}

/// The answers of one student.
pub struct Script<'a> {
    marker: &'a Marker,
    lines: Vec<Line<'a>>,
    /// Right values as fractions, by the first line on their problem and by name.
    fractions: RefCell<HashMap<(usize, &'static str), Value>>,
}

/// Judges an answer as if it were the only one.
fn alone(answer: &Answer, asked: &Asked) -> Judged {
    if let Some(tied) = asked.tied() {
        return tied_values::judge(answer, asked, tied, None);
    }
    if let (Answer::Digits(word), Some(symbol)) = (answer, asked.entry)
        && let Some(judged) = asked.marking().judge.judge_word(symbol, word)
    {
        return judged;
    }
    judge::against(answer, asked, asked.value)
}

impl<'a> Script<'a> {
    /// Reads every answer.
    pub fn read(marker: &'a Marker, answers: &[Option<&str>]) -> Script<'a> {
        let line = |question: usize| {
            let typed = answers.get(question).copied().flatten();
            Some(Line::read(question, marker.asked(question)?, typed))
        };
        Script { marker, lines: (0..marker.questions.len()).filter_map(line).collect(), fractions: RefCell::default() }
    }

    /// The mark of each question.
    pub fn marks(mut self) -> Vec<Option<Mark>> {
        // Codes come first, then their entries, since measures are judged for them.
        self.judge_lines(|asked| matches!(asked.kind, Kind::Code | Kind::Lengths));
        self.refuse_repeated_codes();
        self.judge_lines(entries::is_entry);
        self.refuse_clashing_entries();
        self.judge_lines(|asked| !matches!(asked.kind, Kind::Code | Kind::Lengths) && !entries::is_entry(asked));
        self.accept_formulas_of_other_codes();
        self.follow_working();
        self.accept_own_rounding();
        self.try_conventions();
        self.follow_errors();
        let mut marks = vec![None; self.marker.questions.len()];
        for (index, line) in self.lines.iter().enumerate() {
            let (judged, fault) = self.explained(index);
            let checked = if judged.verdict == Verdict::Follows { Vec::new() } else { line.followed.checked.clone() };
            let mark = Mark { fault, checked, ..Mark::new(judged, line.answer.as_ref(), &line.asked) };
            // Working that was followed is marked after all.
            let remark = line.remark.clone().filter(|_| mark.checked.is_empty());
            marks[line.question] = Some(mark.noting(remark));
        }
        marks
    }

    fn question(&self, line: usize) -> &'a Question {
        &self.marker.questions[self.lines[line].question]
    }

    fn label(&self, line: usize) -> Text {
        self.question(line).label()
    }

    fn verdict(&self, line: usize) -> Verdict {
        self.lines[line].judged.verdict
    }

    fn judge_lines(&mut self, is_due: impl Fn(&Asked) -> bool) {
        for line in 0..self.lines.len() {
            if is_due(&self.lines[line].asked)
                && let Some(judged) = self.judge(line)
            {
                self.lines[line].judged = judged;
            }
        }
    }

    fn judge(&self, line: usize) -> Option<Judged> {
        let (asked, answer) = (&self.lines[line].asked, self.lines[line].answer.as_ref()?);
        if let Some(tied) = asked.tied()
            && let Some(given) = self.own_code(line)
        {
            let judged = tied_values::judge(answer, asked, tied, Some(&given.own));
            return Some(self.of_repeated_code(line, &given).unwrap_or(judged));
        }
        Some(match answer {
            Answer::Digits(digits) if matches!(asked.kind, Kind::Preperiod | Kind::Period) => {
                self.part_of_expansion(line, digits, alone(answer, asked))
            }
            _ => alone(answer, asked),
        })
    }

    /// Judges a preperiod or a period beside the other: together they must spell the number.
    fn part_of_expansion(&self, line: usize, digits: &str, alone: Judged) -> Judged {
        let asked = &self.lines[line].asked;
        let partner = if asked.kind == Kind::Period { "preperiod" } else { "period" };
        let Some(Answer::Digits(other)) =
            self.sibling(line, partner).and_then(|other| self.lines[other].answer.as_ref())
        else {
            return alone;
        };
        let (preperiod, period) =
            if asked.kind == Kind::Period { (other.as_str(), digits) } else { (digits, &**other) };
        if expansion::whole(&Expansion { preperiod: preperiod.into(), period: period.into(), goes_on: false }, asked)
            .is_correct()
        {
            return CORRECT;
        }
        let start = Asked { kind: Kind::Preperiod, ..*asked };
        let starts_well = judge::against(&Answer::Digits(preperiod.into()), &start, asked.value).is_correct();
        if asked.kind == Kind::Period && alone.is_correct() && starts_well {
            Verdict::Wrong.because(msg::period_does_not_continue())
        } else {
            alone
        }
    }
}
