//! Marks answers by their properties. `docs/marking.md` states the rules.

use crate::formulas::Solve;
use diagnosis::mistakes::Suspects;
use fault::{Checked, Fault};
mod answer;
mod asked;
pub(crate) mod blanks;
pub(crate) mod borrowed;
pub(crate) mod choice;
pub(crate) mod class;
mod diagnosis;
pub(crate) mod fault;
mod general;
pub(crate) mod help;
mod judge;
mod kinds;
pub mod lint;
pub(crate) mod own_question;
pub mod play;
mod reading;
mod script;
#[cfg(test)]
mod tests;
mod tied_values;

use std::sync::Arc;

use answer::Answer;
use asked::Asked;
use reading::Reading;

use crate::exercise::drill::{Asking, questions_on};
use crate::exercise::{Exercise, Question};
use crate::input::Error;
pub use crate::problem::marking::Verdict;
use crate::problem::marking::{CORRECT, Judged};
use crate::problem::{Move, Problem, Solution};
use crate::text::{Text, msg};
use crate::view::tree::Tree;

/// What a student is told about one answer.
#[derive(Clone, Debug)]
pub struct Mark {
    pub verdict: Verdict,
    /// How the answer was understood.
    pub read_as: Option<Text>,
    /// Where the fault lies, or a remark.
    pub feedback: Option<Text>,
    /// The student's code, with its faults marked.
    pub tree: Option<Tree>,
    /// Where the answer went astray, if that can be told.
    pub fault: Option<Fault>,
    /// The terms or rows of its working that were followed.
    pub checked: Vec<Checked>,
}

impl Mark {
    /// A verdict with no more than a sentence.
    pub fn plain(verdict: Verdict, feedback: Option<Text>) -> Mark {
        Mark { verdict, read_as: None, feedback, tree: None, fault: None, checked: Vec::new() }
    }

    fn new(judged: Judged, answer: Option<&Answer>, asked: &Asked) -> Mark {
        let tree = match answer {
            Some(Answer::Code(code)) => Some(Tree::with_faults(asked.symbols(), code, &judged.faults)),
            _ => None,
        };
        Mark {
            verdict: judged.verdict,
            read_as: answer.map(|answer| answer.shown(asked)),
            feedback: (!judged.feedback.is_empty())
                .then(|| Text::list(judged.feedback, " ").spelt(asked.solution.setting.letters)),
            tree,
            fault: None,
            checked: Vec::new(),
        }
    }

    /// Shows what was written around the answer.
    fn noting(self, remark: Option<Text>) -> Mark {
        let read_as = match (self.read_as, remark) {
            (Some(answer), Some(remark)) => Some(msg::with_remark(answer, remark)),
            (read_as, _) => read_as,
        };
        Mark { read_as, ..self }
    }
}

/// A problem and its solution.
#[derive(Clone, Copy)]
pub struct Solved<'a> {
    pub problem: &'a Problem,
    pub solution: &'a Arc<Solution>,
}

/// Why a question cannot be asked.
#[derive(Debug)]
pub struct Unaskable {
    /// The problem that it is about.
    pub problem: Problem,
    /// What is wrong with that problem, or lacks in its solution.
    pub error: Error,
}

impl Unaskable {
    fn new(problem: &Problem, error: Error) -> Box<Unaskable> {
        Box::new(Unaskable { problem: problem.clone(), error })
    }
}

/// Questions with their problems solved, ready to mark any number of scripts.
pub struct Marker {
    pub questions: Vec<Question>,
    /// The solution behind each; questions on one problem share it.
    solutions: Vec<Arc<Solution>>,
    /// What mistakes make of each.
    suspects: Vec<Suspects>,
}

impl Marker {
    /// Solves the problems of some questions, except one that is `known`.
    pub fn new(questions: Vec<Question>, known: Option<Solved>) -> Result<Marker, Box<Unaskable>> {
        let mut solutions: Vec<Arc<Solution>> = Vec::new();
        for question in &questions {
            let fail = |error| Unaskable::new(&question.problem, error);
            let earlier =
                questions.iter().zip(&solutions).map(|(other, solution)| Solved { problem: &other.problem, solution });
            let solved = earlier.chain(known).find(|solved| *solved.problem == question.problem);
            let solution = match solved {
                Some(solved) => solved.solution.clone(),
                None => Arc::new(question.problem.solve().map_err(fail)?),
            };
            if !question.is_proof() && !question.has_choices() {
                Asked::by(question, &solution).map_err(fail)?;
            }
            solutions.push(solution);
        }
        Ok(Marker::solved(questions, solutions))
    }

    fn solved(questions: Vec<Question>, solutions: Vec<Arc<Solution>>) -> Marker {
        Marker { suspects: questions.iter().map(|_| Suspects::default()).collect(), questions, solutions }
    }

    /// The marker of an exercise. `asking` chooses the questions of one that has none.
    pub fn of(exercise: &Exercise, asking: Asking) -> Result<Marker, Box<Unaskable>> {
        let (problem, fail) = (&exercise.problem, |error| Unaskable::new(&exercise.problem, error));
        if !exercise.questions.is_empty() {
            return Marker::new(exercise.questions.clone(), None);
        }
        let solution = Arc::new(problem.solve().map_err(fail)?);
        let questions = questions_on(problem, &solution, asking);
        if questions.is_empty() {
            return Err(fail(msg::no_questions().into()));
        }
        Marker::new(questions, Some(Solved { problem, solution: &solution }))
    }

    /// The marker of some of these questions, chosen by their positions.
    pub(crate) fn only(&self, is_kept: impl Fn(usize) -> bool) -> Marker {
        let kept = (0..self.questions.len()).filter(|&index| is_kept(index));
        let (questions, solutions) =
            kept.map(|index| (self.questions[index].clone(), self.solutions[index].clone())).unzip();
        Marker::solved(questions, solutions)
    }

    /// The solution behind a question.
    pub fn solution(&self, question: usize) -> &Arc<Solution> {
        &self.solutions[question]
    }

    /// What a question asks; nothing for a proof, or for one that is answered by choosing.
    fn asked(&self, question: usize) -> Option<Asked<'_>> {
        if self.questions[question].has_choices() {
            return None;
        }
        Asked::by(&self.questions[question], &self.solutions[question]).ok()
    }

    /// Marks one answer per question. Proofs get no mark: students mark those themselves.
    pub fn mark(&self, answers: &[Option<&str>]) -> Vec<Option<Mark>> {
        let mut marks = general::mark(self, answers);
        for (index, question) in self.questions.iter().enumerate().filter(|(_, question)| question.has_choices()) {
            marks[index] = Some(choice::mark(&question.choices, answers.get(index).copied().flatten()));
        }
        marks
    }

    /// One right answer to a question, as it could be typed.
    pub fn model(&self, question: usize, most: usize) -> Option<Text> {
        if self.questions[question].has_choices() {
            return Some(choice::model(&self.questions[question].choices));
        }
        self.asked(question).map(|asked| general::model(&self.questions[question], asked.model(most)))
    }

    /// The method's own table for a question, as rows to fill, if working on it can be followed.
    pub fn blank_working(&self, question: usize) -> Option<String> {
        diagnosis::blank::working(&self.asked(question).filter(|_| self.questions[question].general_in().is_none())?)
    }

    /// How to type the answer to a question.
    pub fn form(&self, question: usize) -> Text {
        if self.questions[question].has_choices() {
            return choice::form(&self.questions[question].choices);
        }
        if let Some(name) = self.questions[question].general_in() {
            return msg::form_general(name);
        }
        self.asked(question).map_or_else(msg::form_proof, |asked| asked.form())
    }
}

/// Marks one step of a construction.
fn mark_move(step: &Move, solution: &Solution, text: &str) -> Mark {
    let asked = Asked::for_move(step, solution);
    match Reading::of(text, &asked) {
        Ok(Reading { answer, remark }) => {
            Mark::new(judge::against(&answer, &asked, &step.value), Some(&answer), &asked).noting(remark)
        }
        Err(error) => Mark::new(Verdict::Unreadable.because(error.message), None, &asked),
    }
}

/// Whether a solution has the value that a question asks for.
pub fn can_ask(question: &Question, solution: &Solution) -> bool {
    Asked::by(question, solution).is_ok()
}
