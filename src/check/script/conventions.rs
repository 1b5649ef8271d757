//! Answers that are right under one of the rival conventions that their method declares.

use super::{Ground, Script, alone};
use crate::check::answer::Answer;
use crate::check::asked::Asked;
use crate::check::reading;
use crate::check::{Judged, Verdict, judge};
use crate::formulas::Solve;
use crate::problem::pitfalls::rivals::{Change, Rival};
use crate::problem::values::Kind;
use crate::text::{Text, msg};

impl Script<'_> {
    /// Names the convention under which each doubtful answer is right, if there is one.
    pub(super) fn try_conventions(&mut self) {
        for line in 0..self.lines.len() {
            if let Some(judged) = self.under_a_convention(line) {
                self.lines[line].judged = judged;
                self.lines[line].ground = Some(Ground::Convention);
            }
        }
    }

    fn under_a_convention(&self, line: usize) -> Option<Judged> {
        let (asked, answer) = (&self.lines[line].asked, self.doubtful(line)?);
        let rivals = &asked.solution.pitfalls.rivals;
        // A yes or a no fits by chance; and an answer that is right alone owes nothing to a convention.
        if rivals.is_empty() || asked.kind == Kind::YesNo || alone(answer, asked).is_correct() {
            return None;
        }
        // A number that only lacks digits needs no other excuse.
        if self.verdict(line) == Verdict::Close && matches!(answer, Answer::Quantity(_)) {
            return None;
        }
        let rival = rivals.iter().find(|rival| self.is_right_under(line, rival) == Some(true))?;
        if self.answers_another(line) {
            return Some(self.rival_verdict(line, rival).because(self.reminder(line)));
        }
        let (name, problem) = (rival.name.clone(), &self.question(line).problem);
        let verdict = self.rival_verdict(line, rival);
        Some(match &rival.change {
            Change::Key(key, _) if problem.has(key) => {
                let in_file = msg::key_is_stated(name.clone(), key.name, problem.typed(key));
                verdict.because(Text::per_medium(in_file, msg::option_is_stated(name)))
            }
            Change::Key(key, text) => {
                let how = Text::per_medium(msg::key_selects(key.name, text), msg::option_selects(key.mention()));
                verdict.because(msg::under_rival(name)).and(how)
            }
            Change::Sorted => verdict.because(msg::under_rival(name)).and(msg::keep_typed_order()),
            Change::Value(..) => verdict.because(msg::under_rival(name)).and(self.reminder(line)),
        })
    }

    /// A convention makes an answer close, unless the problem rules it out.
    fn rival_verdict(&self, line: usize, rival: &Rival) -> Verdict {
        match &rival.change {
            Change::Key(key, _) if self.question(line).problem.has(key) => self.verdict(line),
            _ => Verdict::Close,
        }
    }

    fn is_right_under(&self, line: usize, rival: &Rival) -> Option<bool> {
        let (asked, question) = (&self.lines[line].asked, self.question(line));
        if let Change::Value(target, value) = &rival.change {
            let answer = self.lines[line].answer.as_ref()?;
            return Some(*target == asked.name && asked.entry.is_none() && judge::is_value(answer, asked, &value()?));
        }
        let solution = rival.change.restate(&question.problem)?.solve().ok()?;
        let asked = Asked::by(question, &solution).ok()?;
        // It is read again, since unnamed items follow the order of the problem.
        let answer = reading::answer(&self.lines[line].text, &asked).ok()?;
        Some(alone(&answer, &asked).is_correct())
    }
}
