//! Answers in terms of a parameter. The script is marked for the given value, and again across the range.

#[cfg(test)]
mod tests;

use std::sync::Arc;

use itertools::Itertools;

use super::asked::Asked;
use super::reading::Reading;
use super::script::Script;
use super::{Mark, Marker, Verdict, judge};
use crate::exact::Rational;
use crate::exercise::Question;
use crate::formulas::vary::{Sample, Sweep};
use crate::input::answer::general::{General, without_point};
use crate::input::parameter::Parameter;
use crate::input::{Result, encoding};
use crate::problem::Solution;
use crate::problem::values::Kind;
use crate::text::{Style, Text, msg};

/// An answer may say nothing at this many points without a remark, as `p·log₂p` says nothing at 0.
const MOST_GAPS: usize = 2;
/// The digits to which a formula without rounded constants must give the right value.
const EXACT_DIGITS: usize = 30;

/// An answer to a question whose problem has a parameter.
struct Claim<'a> {
    question: usize,
    parameter: Parameter,
    typed: &'a str,
    /// None for a plain answer.
    formula: Option<General>,
    /// The values so far for which it was marked.
    trials: usize,
    /// Those that none of its cases covers.
    gaps: usize,
    /// Those for which it could not be worked out.
    passed_over: usize,
}

impl Claim<'_> {
    /// The plain answer that it gives for one value.
    fn at(&self, value: &Rational) -> Result<String> {
        let Parameter { name, value: given, .. } = &self.parameter;
        match &self.formula {
            Some(formula) => formula.at(value, given),
            None => without_point(self.typed, name, given).map(String::from),
        }
    }

    /// The digits that it must give, where its question asks for some. `1.585 n` cannot give many more.
    fn digits(&self, asked: usize) -> usize {
        let is_rounded = |decimals: &str| decimals.bytes().take_while(u8::is_ascii_digit).count() > 1;
        let is_exact =
            |formula: &General| !Style::default().string(&formula.shown()).split('.').skip(1).any(is_rounded);
        if self.formula.as_ref().is_some_and(is_exact) { EXACT_DIGITS } else { asked }
    }

    /// A formula whose result is only near the right one is another formula.
    fn without_leeway(&self, mark: Mark, digits: usize) -> Mark {
        let is_near = || [msg::last_digits_off(), msg::more_digits(digits)].iter().any(|reason| says(&mark, reason));
        if self.formula.is_some() && mark.verdict == Verdict::Close && is_near() {
            return Mark { verdict: Verdict::Wrong, feedback: None, ..mark };
        }
        mark
    }

    /// The mark that it deserves for one value, as the mark of the whole answer.
    fn failing(&self, value: &Rational, mark: Mark) -> Mark {
        let point = self.parameter.equal_to(value);
        // Among so many values, a known slip may fit one by chance.
        let is_chance = mark.verdict == Verdict::Wrong && mark.read_as.is_some() && *value != self.parameter.value;
        let place = match (&self.formula, mark.read_as.clone()) {
            (None, _) => msg::not_general(self.parameter.letter(), point),
            (_, Some(result)) if is_chance => msg::formula_strays(point, result, self.parameter.letter()),
            // For the given value, the result might be the answer to another question.
            (_, Some(result)) if *value != self.parameter.value => msg::formula_gives(point, result),
            _ => msg::formula_fails(point),
        };
        let reasons = mark.feedback.filter(|_| !is_chance);
        Mark {
            feedback: Some(Text::list([place].into_iter().chain(reasons), " ")),
            fault: None,
            checked: Vec::new(),
            ..mark
        }
    }
}

fn says(mark: &Mark, reason: &Text) -> bool {
    let style = Style::default();
    mark.feedback.as_ref().is_some_and(|feedback| style.string(feedback).contains(&style.string(reason)))
}

fn without_reading(verdict: Verdict, feedback: Text) -> Mark {
    Mark::plain(verdict, Some(feedback))
}

/// The answer as a formula in the parameter, if it is one.
fn formula(text: &str, asked: &Asked, parameter: &Parameter) -> Result<Option<General>> {
    let (text, Parameter { name, value, .. }) = (&encoding::clean(text), parameter);
    match asked.kind {
        Kind::Bits | Kind::Number | Kind::Share | Kind::Count | Kind::IntervalPoint | Kind::Tag => {
            General::number(text, name)
        }
        // Beside a symbol that is spelt like the parameter, values must follow `=`.
        Kind::Each(_) | Kind::Lengths if asked.names().iter().any(|symbol| symbol == name) && !text.contains('=') => {
            Ok(None)
        }
        Kind::Each(_) | Kind::Lengths | Kind::Interval | Kind::Table => {
            let verdict = |list: &General| match list.at(value, value).and_then(|plain| Reading::of(&plain, asked)) {
                Ok(reading) => judge::against(&reading.answer, asked, asked.value).verdict,
                Err(_) => Verdict::Unreadable,
            };
            Ok(General::lists(text, name).into_iter().min_by_key(verdict))
        }
        _ => Ok(None),
    }
}

/// What an answer claims, if its problem has a parameter.
fn claim<'a>(marker: &Marker, question: usize, typed: &'a str) -> Result<Option<Claim<'a>>> {
    let problem = &marker.questions[question].problem;
    let Some((parameter, asked)) = problem.parameter()?.zip(marker.asked(question)) else { return Ok(None) };
    let formula = formula(typed, &asked, &parameter)?;
    Ok(Some(Claim { question, parameter, typed, formula, trials: 1, gaps: 0, passed_over: 0 }))
}

/// The model answer of a question whose value is `plain`. Only its file can give a general one.
pub fn model(question: &Question, plain: Text) -> Text {
    let Some(parameter) = question.problem.parameter().ok().flatten().filter(|_| question.general) else {
        return plain;
    };
    match question.printed.as_ref().filter(|_| question.erratum.is_none()) {
        Some(printed) => printed.into(),
        None => msg::for_value(parameter.equal_to(&parameter.value), plain),
    }
}

/// Marks one answer per question.
pub fn mark(marker: &Marker, answers: &[Option<&str>]) -> Vec<Option<Mark>> {
    let mut texts: Vec<Option<String>> = answers.iter().map(|answer| answer.map(String::from)).collect();
    let (mut claims, mut refusals) = (Vec::new(), Vec::new());
    for (question, typed) in answers.iter().enumerate().take(marker.questions.len()) {
        let Some(read) = typed.and_then(|typed| claim(marker, question, typed).transpose()) else { continue };
        match read.and_then(|claim| Ok((claim.at(&claim.parameter.value)?, claim))) {
            Ok((text, claim)) => {
                texts[question] = Some(text);
                claims.push(claim);
            }
            Err(error) => {
                texts[question] = None;
                refusals.push((question, without_reading(Verdict::Unreadable, error.message)));
            }
        }
    }
    let mut marks = Script::read(marker, &texts.iter().map(Option::as_deref).collect_vec()).marks();
    for (question, refusal) in refusals {
        marks[question] = Some(refusal);
    }
    for claim in claims.iter().filter(|claim| claim.formula.is_some()) {
        let Some(mark) = &mut marks[claim.question] else { continue };
        *mark = claim.without_leeway(mark.clone(), marker.questions[claim.question].digits);
        if mark.verdict == Verdict::Wrong {
            *mark = claim.failing(&claim.parameter.value, mark.clone());
        }
    }
    claims.retain(|claim| claim.formula.is_some() || marker.questions[claim.question].general);
    let problem = |claim: &Claim| &marker.questions[claim.question].problem;
    for together in claims.chunk_by_mut(|one, other| problem(one) == problem(other)) {
        try_across_range(marker, together, &mut marks);
    }
    for claim in &claims {
        if let Some((mark, formula)) = marks[claim.question].as_mut().zip(claim.formula.as_ref()) {
            // What was followed is the text with a number put in, not the one that was typed.
            (mark.read_as, mark.checked) = (Some(formula.shown()), Vec::new());
        }
    }
    marks
}

/// Lowers the mark of each of some claims on one problem to the worst that it gets for another value.
fn try_across_range(marker: &Marker, claims: &mut [Claim], marks: &mut [Option<Mark>]) {
    let first = claims[0].question;
    let Ok(Some(varying)) = marker.questions[first].problem.varying() else { return };
    let is_open = |mark: &Option<Mark>| mark.as_ref().is_some_and(|mark| mark.verdict < Verdict::Wrong);
    // What follows from a plain answer can only be judged for the given value.
    let is_tried = |mark: &Option<Mark>| mark.as_ref().is_some_and(|mark| mark.verdict < Verdict::Follows);
    let tried = claims.iter().map(|claim| claim.question).filter(|&question| is_tried(&marks[question])).collect_vec();
    let mut is_cut_short = false;
    for round in varying.parameter.interval.rounds() {
        let mut samples = Sweep::new(&varying, round);
        while tried.iter().any(|&question| is_open(&marks[question]))
            && let Some(sample) = samples.next()
        {
            if sample.value == varying.parameter.value || has_lost_a_symbol(&sample, marker, first) {
                continue;
            }
            let value = sample.value.clone();
            let found = marks_for(sample, marker, claims);
            for (claim, found) in claims.iter_mut().zip(found).filter(|(claim, _)| tried.contains(&claim.question)) {
                if let Some((mark, found)) = marks[claim.question].as_mut().zip(found) {
                    let found = claim.without_leeway(found, claim.digits(marker.questions[claim.question].digits));
                    record(claim, &value, found, mark);
                }
            }
        }
        is_cut_short |= samples.is_unfinished();
    }
    for claim in claims.iter().filter(|claim| tried.contains(&claim.question)) {
        let is_partial = is_cut_short || claim.passed_over > MOST_GAPS;
        if let Some(mark) = marks[claim.question].as_mut().filter(|mark| is_partial && mark.verdict < Verdict::Wrong) {
            let remark = msg::trials_cut_short(claim.trials, claim.parameter.letter());
            mark.feedback = Some(Text::list(mark.feedback.take().into_iter().chain([remark]), " "));
        }
    }
}

/// Lowers the `mark` of a claim to what was `found` for one value.
fn record(claim: &mut Claim, value: &Rational, mut found: Mark, mark: &mut Mark) {
    if found.verdict != Verdict::Unreadable {
        claim.trials += 1;
    } else if says(&found, &msg::no_case_applies()) {
        claim.gaps += 1;
        found.verdict = if claim.gaps > MOST_GAPS { Verdict::Wrong } else { Verdict::Correct };
    } else {
        claim.passed_over += 1;
        return;
    }
    if found.verdict > mark.verdict {
        *mark = claim.failing(value, found);
    }
}

/// Whether a probability has fallen to 0, so that the code is that of another alphabet.
fn has_lost_a_symbol(sample: &Sample, marker: &Marker, question: usize) -> bool {
    let lacks_one = |solution: &Solution| solution.marking.symbols.len() < solution.marking.typed_symbols.len();
    lacks_one(&sample.solution) && !lacks_one(marker.solution(question))
}

/// The mark of each claim for one value; none where the problem has no such value to ask for.
fn marks_for(sample: Sample, marker: &Marker, claims: &[Claim]) -> Vec<Option<Mark>> {
    let question = |claim: &Claim| {
        let asked = &marker.questions[claim.question];
        Question { problem: sample.problem.clone(), digits: claim.digits(asked.digits), ..asked.clone() }
    };
    let questions = claims.iter().map(question).collect();
    let texts = claims.iter().map(|claim| claim.at(&sample.value)).collect_vec();
    let solution = Arc::new(sample.solution);
    let plain = Marker::solved(questions, vec![solution; claims.len()]);
    let marks = Script::read(&plain, &texts.iter().map(|text| text.as_deref().ok()).collect_vec()).marks();
    let completed = |(mark, text): (Option<Mark>, Result<String>)| match text {
        Ok(_) => mark.filter(|mark| mark.verdict != Verdict::Unreadable),
        Err(error) => mark.map(|_| without_reading(Verdict::Unreadable, error.message)),
    };
    marks.into_iter().zip(texts).map(completed).collect()
}
