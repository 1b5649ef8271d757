//! Answers that are right for the source as the student has counted it.

use super::{Script, alone};
use crate::check::asked::Asked;
use crate::check::reading;
use crate::check::{Judged, Verdict};
use crate::formulas::Solve;
use crate::input::names::typeable;
use crate::problem::Problem;
use crate::problem::keys::{ALPHABET, SAMPLES, SOURCE, TEXT};
use crate::problem::values::{COUNTS, NamedValue, Value};
use crate::text::msg;

impl Script<'_> {
    /// A code or a measure that would be right if the student's wrong counts were, with the line of those counts.
    pub(super) fn follows_from_counts(&self, line: usize) -> Option<(Judged, Vec<usize>)> {
        let counts = self.sibling(line, COUNTS.name).filter(|&counts| self.verdict(counts) == Verdict::Wrong)?;
        if self.verdict(line) != Verdict::Wrong || self.lines[line].asked.name == COUNTS.name {
            return None;
        }
        let solution = self.recounted(line, counts)?.solve().ok()?;
        let asked = Asked::by(self.question(line), &solution).ok()?;
        let answer = reading::answer(&self.lines[line].text, &asked).ok()?;
        let follows = Verdict::Follows.because(msg::follows_from(self.label(counts)));
        alone(&answer, &asked).is_correct().then_some((follows, vec![counts]))
    }

    /// The problem of a line, with the answer on the line `counts` for its source.
    fn recounted(&self, line: usize, counts: usize) -> Option<Problem> {
        let given = self.lines[counts].answer.as_ref()?.value(&self.lines[counts].asked);
        let Value::Map(entries) = given else { return None };
        let entry = |(name, count): &NamedValue| Some(format!("{}={}", typeable(name), count.fraction()?));
        let entries: Vec<String> = entries.iter().map(entry).collect::<Option<_>>()?;
        let mut problem = self.question(line).problem.clone();
        for key in [&TEXT, &SAMPLES, &ALPHABET] {
            problem.set(key, "");
        }
        problem.set(&SOURCE, &entries.join("\n"));
        Some(problem)
    }
}
