//! Follow-through: what each value comes to when it is worked out from the student's other answers.

use itertools::Itertools;

use super::{Ground, Script};
use crate::check::answer::Answer;
use crate::check::{CORRECT, Judged, Verdict, judge};
use crate::problem::values::{Kind, Value};
use crate::text::msg;

/// Formulas are followed back through this many values.
const LONGEST_CHAIN: usize = 4;
/// Of the ways to come by one value, this many are tried.
const MOST_WAYS: usize = 24;

/// What a student may take a value to be.
#[derive(Clone)]
struct Belief {
    value: Value,
    /// The answers that lead there; none for the right value.
    sources: Vec<usize>,
}

/// A way to reach an answer from other answers.
struct Explanation {
    /// The verdict of the answer against the value that they lead to: correct, or close for want of digits.
    judged: Judged,
    sources: Vec<usize>,
}

impl Script<'_> {
    /// Marks correct the numbers that were worked out from correct, rounded answers, through any number of steps.
    pub(super) fn accept_own_rounding(&mut self) {
        let mut is_settled = false;
        while !is_settled {
            is_settled = true;
            for line in 0..self.lines.len() {
                if let Some(sources) = self.rounded_sources(line) {
                    self.lines[line].judged = CORRECT.and(msg::right_from_rounding(self.label(sources[0])));
                    self.lines[line].sources = sources;
                    is_settled = false;
                }
            }
        }
    }

    /// The correct answers that a measure was worked out from. Counts, words and tags allow no rounding.
    fn rounded_sources(&self, line: usize) -> Option<Vec<usize>> {
        let kind = self.lines[line].asked.kind;
        // A formula may round a measure to a count.
        let is_formula = self.lines[line].asked.solution.formulas.named(self.lines[line].asked.name).is_some();
        if !is_formula
            && !matches!(kind, Kind::Bits | Kind::Number | Kind::Share | Kind::IntervalPoint | Kind::Interval)
        {
            return None;
        }
        let mut explanations = self.explanations(line).into_iter();
        explanations
            .find(|found| found.judged.is_correct() && self.are_correct(&found.sources))
            .map(|found| found.sources)
    }

    fn are_correct(&self, lines: &[usize]) -> bool {
        lines.iter().all(|&line| self.lines[line].judged.is_correct())
    }

    /// Marks the answers that are right given another, which is not.
    pub(super) fn follow_errors(&mut self) {
        // From the end, so that of two answers that agree with each other the earlier is the error.
        for line in (0..self.lines.len()).rev() {
            if self.lines[line].ground.is_none()
                && let Some((judged, sources)) = self
                    .repeats_wrong_lengths(line)
                    .or_else(|| self.follows(line))
                    .or_else(|| self.follows_from_counts(line))
            {
                (self.lines[line].judged, self.lines[line].sources) = (judged, sources);
            }
        }
    }

    fn is_error(&self, line: usize) -> bool {
        matches!(self.verdict(line), Verdict::Wrong | Verdict::Follows)
            || self.lines[line].ground == Some(Ground::Convention)
    }

    /// A code that has the wrong lengths given before it, or the lengths of a wrong code.
    fn repeats_wrong_lengths(&self, line: usize) -> Option<(Judged, Vec<usize>)> {
        let answer = self.doubtful(line)?;
        let has_same_lengths = |other: usize| match (answer, &self.lines[other].answer) {
            (Answer::Lengths(lengths), Some(Answer::Code(code))) => code.lengths() == *lengths,
            (Answer::Code(code), Some(Answer::Lengths(lengths))) => {
                code.lengths() == *lengths && code.prefix_pair().is_none()
            }
            _ => false,
        };
        let other =
            (0..line).find(|&other| self.is_error(other) && has_same_lengths(other) && self.share_code(line, other))?;
        Some((Verdict::Follows.because(msg::follows_from(self.label(other))), vec![other]))
    }

    fn follows(&self, line: usize) -> Option<(Judged, Vec<usize>)> {
        let Explanation { judged, sources } =
            self.explanations(line).into_iter().min_by_key(|found| found.judged.verdict)?;
        if !judged.is_correct() && self.verdict(line) == Verdict::Close {
            return None;
        }
        if !judged.is_correct() && self.are_correct(&sources) {
            return Some((judged, sources));
        }
        let feedback = match sources.iter().find(|&&other| self.is_error(other)) {
            Some(&error) => msg::follows_from(self.label(error)),
            None if self.verdict(line) == Verdict::Wrong => {
                let roughest = sources.iter().max_by_key(|&&other| self.verdict(other))?;
                msg::follows_from_rounding(self.label(*roughest))
            }
            None => return None,
        };
        Some((Verdict::Follows.because(feedback), sources))
    }

    /// The answer of a line that is close or wrong.
    pub(super) fn doubtful(&self, line: usize) -> Option<&Answer> {
        let is_open = matches!(self.verdict(line), Verdict::Close | Verdict::Wrong)
            && self.lines[line].ground != Some(Ground::Working);
        self.lines[line].answer.as_ref().filter(|_| is_open)
    }

    /// Each way in which a doubtful answer is rightly worked out from other answers.
    fn explanations(&self, line: usize) -> Vec<Explanation> {
        let asked = &self.lines[line].asked;
        let Some(answer) = self.doubtful(line).filter(|_| asked.entry.is_none()) else { return Vec::new() };
        let explain = |Belief { value, sources }| {
            let judged = judge::against(answer, asked, &value);
            let lacks_digits = judged.verdict == Verdict::Close && answer.is_about(&value);
            (judged.is_correct() || lacks_digits).then_some(Explanation { judged, sources })
        };
        self.derived(line, &[asked.name]).into_iter().filter_map(explain).collect()
    }

    /// What the formulas for the last value of `chain` give on the student's answers.
    /// The values before it are those being worked out from it, so they cannot serve.
    fn derived(&self, line: usize, chain: &[&'static str]) -> Vec<Belief> {
        let mut results = Vec::new();
        for derivation in &self.lines[line].asked.solution.pitfalls.derivations {
            if Some(&derivation.target) != chain.last() || derivation.inputs.iter().any(|input| chain.contains(input)) {
                continue;
            }
            let inputs = derivation.inputs.iter().map(|input| self.beliefs(line, input, chain));
            for way in inputs.multi_cartesian_product().take(MOST_WAYS) {
                let sources = way.iter().flat_map(|input| &input.sources).copied().unique().collect_vec();
                if !sources.is_empty() {
                    let values = way.into_iter().map(|input| input.value).collect_vec();
                    results.extend((derivation.apply)(&values).map(|value| Belief { value, sources }));
                }
            }
        }
        results
    }

    /// What the student may have used for `name`: their answer, the unrounded value, or one that they worked out.
    fn beliefs(&self, line: usize, name: &'static str, chain: &[&'static str]) -> Vec<Belief> {
        let mut beliefs = Vec::from_iter(self.answered(line, name).or_else(|| self.answered_by_entry(line, name)));
        beliefs.extend(self.unrounded(line, name));
        if chain.len() <= LONGEST_CHAIN {
            beliefs.extend(self.derived(line, &[chain, &[name]].concat()));
        }
        beliefs.retain(|belief| !belief.sources.iter().any(|&other| self.rests_on(other, line)));
        beliefs
    }

    /// Whether the answer of `line` was worked out from that of `base`, in any number of steps.
    fn rests_on(&self, line: usize, base: usize) -> bool {
        line == base || self.lines[line].sources.iter().any(|&source| self.rests_on(source, base))
    }

    fn answered(&self, line: usize, name: &str) -> Option<Belief> {
        let other = self.sibling(line, name)?;
        let value = self.lines[other].answer.as_ref()?.value(&self.lines[other].asked);
        Some(Belief { value, sources: vec![other] })
    }

    /// A list of numbers in which those that were asked one by one are the student's.
    fn answered_by_entry(&self, line: usize, name: &str) -> Option<Belief> {
        let is_entry = |&other: &usize| {
            let asked = &self.lines[other].asked;
            let is_of_this_code = || self.gives_entry(other) && self.share_code(line, other);
            asked.name == name && (asked.tied().is_none() || is_of_this_code()) && self.share_solution(line, other)
        };
        let mut items = Vec::new();
        let mut sources = Vec::new();
        for other in self.others(line).filter(is_entry) {
            let asked = &self.lines[other].asked;
            let (Some(entry), Some(answer)) = (asked.entry, &self.lines[other].answer) else { continue };
            if items.is_empty() {
                items = asked.solution.value(name)?.items().into_iter().cloned().collect();
            }
            *items.get_mut(entry)? = answer.value(asked);
            sources.push(other);
        }
        // Right entries of another valid code must not be mixed with the program's.
        let counts = |&other: &usize| self.is_error(other) || self.lines[other].asked.tied().is_none();
        sources.iter().any(counts).then_some(Belief { value: Value::List(items), sources })
    }

    /// The exact value for the student's own code and, unless that code is valid, the right value.
    fn unrounded(&self, line: usize, name: &'static str) -> Vec<Belief> {
        let solution = self.lines[line].asked.solution;
        let mut beliefs = Vec::new();
        if let Some(codes) = solution.marking.ties.tied_codes()
            && solution.formulas.named(name).is_none()
            && let Some(given) = self.own_code(line)
            && let Some(value) = codes.value_for(name, None, &given.own)
        {
            beliefs.push(Belief { value, sources: given.lines });
            if given.own.valid {
                return beliefs;
            }
        }
        beliefs.extend(self.right_value(line, name).map(|value| Belief { value, sources: Vec::new() }));
        beliefs
    }

    /// A right value of the problem of a line. A sum of many logarithms is slow to work out, so it is kept as a fraction.
    fn right_value(&self, line: usize, name: &'static str) -> Option<Value> {
        let value = self.lines[line].asked.solution.value(name)?;
        let first = (0..line).find(|&other| self.share_solution(line, other)).unwrap_or(line);
        let mut known = self.fractions.borrow_mut();
        let as_fraction = || value.fraction().map_or_else(|| value.clone(), Value::from);
        Some(known.entry((first, name)).or_insert_with(as_fraction).clone())
    }
}
