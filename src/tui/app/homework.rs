//! Opens the calculator, and adds the student's own questions. Neither shows a hidden value.

use super::App;
use crate::check::own_question::Posed;
use crate::exercise::drill::{Asking, questions_on};
use crate::store::identity::key_of;
use crate::store::progress::{Activity, Change};
use crate::text::{Tone, msg};
use crate::tui::screens::calculator::{Calculator, Destination, ShownValues};
use crate::tui::screens::own_question::OwnQuestion;
use crate::tui::screens::practice::Practice;

impl App {
    /// Opens the calculator over the screen on top.
    pub(super) fn open_calculator(&mut self) {
        if self.find::<Calculator>().is_some() {
            return;
        }
        let is_answering = self.stack.len() == 1 && self.find::<Practice>().is_some();
        let destination = if is_answering || self.top().is_typing() { Destination::Field } else { Destination::None };
        self.push(Calculator::new(self.tape.clone(), self.values_in_sight(), destination));
    }

    /// The values of the bench, if it is on top and shows the solution of the problem as it stands.
    fn values_in_sight(&self) -> Option<ShownValues> {
        let is_current = self.stack.is_empty() && self.bench.error.is_none() && self.progress.is_none();
        let solution = self.bench.shown().filter(|_| is_current)?;
        Some(ShownValues { method: self.bench.problem.method, solution: solution.clone() })
    }

    /// Asks which question to add to the problem of the bench.
    pub(super) fn open_own_question(&mut self) {
        let problem = &self.bench.problem;
        match (&self.bench.error, &self.bench.solution) {
            (Some(error), _) => self.tell(msg::mend_problem_first(error.message.clone()), Tone::Bad),
            (None, solution) => {
                let questions = solution.as_ref().map(|solution| questions_on(problem, solution, Asking::Everything));
                self.push(OwnQuestion::new(problem.clone(), &questions.unwrap_or_default()));
            }
        }
    }

    /// Keeps new questions with the problem, and opens the first with the solution hidden.
    pub(super) fn ask(&mut self, Posed { problem, asks }: Posed) {
        self.keep_example();
        self.stack.clear();
        if problem != self.bench.problem {
            self.bench.load(problem);
            self.work.follow(&self.bench.problem);
        }
        let (exercise, method) = (key_of(&self.bench.exercise()), self.bench.problem.method.name);
        for question in asks.iter().cloned() {
            self.work.record(Change { exercise: exercise.clone(), method, question, activity: Activity::Asked });
        }
        self.open_practice(asks.into_iter().next().unwrap_or_default());
    }
}
