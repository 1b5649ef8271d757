//! How each question went, over the whole class.

use std::cmp::Reverse;

use super::ClassReport;
use crate::check::Verdict;
use crate::check::class::{Graded, Posed};
use crate::exact::ratio;
use crate::exercise::Points;

/// Every verdict, best first.
pub const VERDICTS: [Verdict; 6] =
    [Verdict::Correct, Verdict::Close, Verdict::Follows, Verdict::Wrong, Verdict::Unreadable, Verdict::Missing];

/// The answers to one question.
pub struct Tally<'a> {
    pub posed: &'a Posed,
    /// Never empty.
    answers: Vec<&'a Graded>,
}

impl Tally<'_> {
    /// How many papers have this question.
    pub fn papers(&self) -> usize {
        self.answers.len()
    }

    pub fn count(&self, verdict: Verdict) -> usize {
        self.answers.iter().filter(|answer| answer.mark.verdict == verdict).count()
    }

    /// How many papers did not get it right.
    pub fn missed(&self) -> usize {
        self.papers() - self.count(Verdict::Correct)
    }

    /// The mean of the points earned.
    pub fn mean(&self) -> Points {
        let earned: Points = self.answers.iter().map(|answer| &answer.earned).sum();
        Points(earned.0 * ratio(1, self.papers()))
    }
}

/// The questions of the class, the most often missed first.
pub fn by_question(report: &ClassReport) -> Vec<Tally<'_>> {
    let mut tallies: Vec<Tally> = Vec::new();
    let answers = report.marked().flat_map(|(_, grades)| &grades.answers);
    for answer in answers.filter(|answer| answer.posed.counts()) {
        let posed = &answer.posed;
        match tallies.iter_mut().find(|tally| tally.posed.name == posed.name && tally.posed.family == posed.family) {
            Some(tally) => tally.answers.push(answer),
            None => tallies.push(Tally { posed, answers: vec![answer] }),
        }
    }
    tallies.sort_by_key(|tally| Reverse(tally.missed()));
    tallies
}
