//! The questions of an exercise, and the work on each.

use crate::formulas::Stated;
use std::cell::OnceCell;
use std::sync::Arc;

use super::field::Field;
use super::table::Table;
use crate::check::help::{Help, Offered};
use crate::check::{Mark, Marker, Verdict};
use crate::exercise::{Exercise, Question};
use crate::store::identity::key_of;
use crate::store::progress::{Activity, Change, Progress, Record};
use crate::tui::widgets::scroll::Scroll;

/// What can be said about an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Remark {
    /// Its verdict and the reasons.
    Feedback,
    /// The right answer.
    Solution,
    Hints,
}

/// The work on one question.
pub struct Attempt {
    /// The answer.
    pub field: Field,
    /// Whether the answer as it stands was handed in.
    pub checked: bool,
    pub mark: Option<Mark>,
    /// The mark of the answer before it was edited.
    pub earlier: Option<Mark>,
    /// The text that those marks are about.
    pub marked_text: String,
    /// Whether any answer was ever correct, which is what the library counts.
    pub solved: bool,
    /// How many hints are shown: the written ones, then the degrees of help.
    pub hints: usize,
    /// That help, which is worked out when it is first wanted.
    help: OnceCell<Help>,
    /// Whether the right answer is shown.
    pub revealed: bool,
    /// What was asked for last. It is shown first, so that it never lands out of sight.
    pub latest: Remark,
}

/// Where the keys go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Focus {
    /// To the answer.
    Answer,
    /// To the list of questions.
    Questions,
    /// To the question whether to forget the work.
    Reset,
}

/// Which questions are put on a problem that comes without any.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    /// The usual ones of its method, and those already worked on.
    Usual,
    /// One for every value.
    Every,
}

/// The scrolling of each pane.
#[derive(Default)]
pub struct Scrolls {
    /// Of the question and its data.
    pub question: Scroll,
    /// Of the student’s tree.
    pub tree: Scroll,
    /// Of feedback, solution and hints.
    pub remarks: Scroll,
}

/// The practice screen.
pub struct Practice {
    pub exercise: Arc<Exercise>,
    /// The questions that are put, solved.
    pub marker: Arc<Marker>,
    /// The work on each.
    pub attempts: Vec<Attempt>,
    /// The question on screen.
    pub current: usize,
    /// Where the keys go.
    pub focus: Focus,
    /// The scrolling of the panes.
    pub scrolls: Scrolls,
    /// Every question that could be put.
    pub every: Arc<Marker>,
    key: String,
}

/// The mark that the student gives their own proof.
pub fn self_mark(right: bool) -> Mark {
    Mark::plain(if right { Verdict::Correct } else { Verdict::Wrong }, None)
}

/// The questions to put: all those of an exercise, and those in `scope` of a bare problem.
fn questions_put(exercise: &Exercise, every: &Marker, scope: Scope, is_begun: impl Fn(&Question) -> bool) -> Marker {
    let is_put = |index: usize| {
        let question = &every.questions[index];
        let is_in_scope = match scope {
            Scope::Usual => question.problem.usual_values().contains(&question.ask.as_str()),
            Scope::Every => {
                question.problem.value(&question.ask).is_ok_and(|spec| (spec.is_worth_asking)(&question.problem))
            }
        };
        !exercise.questions.is_empty() || is_in_scope || is_begun(question)
    };
    let is_any_put = (0..every.questions.len()).any(is_put);
    every.only(|index| is_put(index) || !is_any_put)
}

impl Practice {
    /// Picks the saved work up, on the question `wanted` or else the first that is not solved.
    pub fn new(exercise: Arc<Exercise>, marker: Marker, progress: &Progress, wanted: &str) -> Practice {
        Practice::within(Scope::Usual, exercise, Arc::new(marker), progress, wanted)
    }

    /// The same, for the questions in a scope.
    pub fn within(
        scope: Scope,
        exercise: Arc<Exercise>,
        every: Arc<Marker>,
        progress: &Progress,
        wanted: &str,
    ) -> Practice {
        let key = key_of(&exercise);
        let record = |question: &Question| progress.record(&key, &question.id);
        let is_begun = |question: &Question| question.id == wanted || record(question) != Record::default();
        let marker = questions_put(&exercise, &every, scope, is_begun);
        let attempt = |(index, question)| Attempt::resumed(&marker, index, record(question));
        let attempts: Vec<Attempt> = marker.questions.iter().enumerate().map(attempt).collect();
        let asked_for = marker.questions.iter().position(|question| question.id == wanted);
        let current = asked_for.or_else(|| attempts.iter().position(|attempt| !attempt.solved)).unwrap_or(0);
        let (marker, scrolls) = (Arc::new(marker), Scrolls::default());
        Practice { exercise, marker, attempts, current, focus: Focus::Answer, scrolls, every, key }
    }

    /// The question on screen.
    pub fn question(&self) -> &Question {
        &self.marker.questions[self.current]
    }

    /// The work on it.
    pub fn attempt(&self) -> &Attempt {
        &self.attempts[self.current]
    }

    /// The work on it, to change.
    pub fn attempt_mut(&mut self) -> &mut Attempt {
        &mut self.attempts[self.current]
    }

    /// Whether the student has never seen the answer to a question.
    pub fn is_open(&self, question: usize) -> bool {
        !self.attempts[question].is_known() && !self.attempts[question].solved
    }

    /// The help on the question on screen.
    pub fn aid(&self) -> &Help {
        self.attempt().help.get_or_init(|| self.marker.help(self.current, &self.exercise.problem))
    }

    /// The hints that follow the written ones.
    pub fn degrees(&self) -> Vec<Offered> {
        self.aid().degrees(&|other| self.is_open(other))
    }

    /// How many questions are solved.
    pub fn solved(&self) -> usize {
        self.attempts.iter().filter(|attempt| attempt.solved).count()
    }

    /// Whether every answer is correct.
    pub fn is_finished(&self) -> bool {
        self.attempts.iter().all(Attempt::is_correct)
    }

    /// Whether the student has the model of a proof before them, and has yet to find their own right.
    pub fn awaits_self_mark(&self) -> bool {
        self.question().is_proof() && self.attempt().revealed && !self.attempt().is_correct()
    }

    /// Shows a question from its top.
    pub fn go_to(&mut self, question: usize) {
        (self.current, self.scrolls) = (question.min(self.attempts.len() - 1), Scrolls::default());
    }

    /// What to save of something done to a question.
    pub fn change(&self, question: usize, activity: Activity) -> Change {
        let question = self.marker.questions[question].id.clone();
        Change { exercise: self.key.clone(), method: self.exercise.problem.method.name, question, activity }
    }
}

impl Scrolls {
    /// Says that the content of the panes may have changed.
    pub fn refresh(&self) {
        self.question.refresh();
        self.tree.follow_lit_line();
        self.remarks.refresh();
    }
}

impl Attempt {
    fn resumed(marker: &Marker, index: usize, record: Record) -> Attempt {
        let (question, checked) = (&marker.questions[index], record.verdict.is_some());
        let mut field = Field::new(&record.answer, marker.blanks(index), Table::of(marker, index));
        field.selected |= checked && !question.is_proof() && !field.is_working();
        let own_verdict = record.verdict.filter(|_| question.is_proof());
        Attempt {
            field,
            checked,
            mark: own_verdict.map(|verdict| self_mark(verdict == Verdict::Correct.name())),
            earlier: None,
            marked_text: String::new(),
            solved: record.solved,
            hints: record.hints,
            help: OnceCell::new(),
            revealed: record.revealed,
            latest: Remark::Feedback,
        }
    }

    /// Takes the mark of the answer as it stands, and returns the verdict that it had.
    pub fn take_mark(&mut self, mark: Mark) -> Option<Verdict> {
        self.solved |= mark.verdict == Verdict::Correct;
        (self.earlier, self.marked_text) = (None, self.field.text().into());
        self.mark.replace(mark).map(|mark| mark.verdict)
    }

    /// The mark to show: that of the answer, or of what it was before an edit.
    pub fn shown_mark(&self) -> Option<&Mark> {
        self.mark.as_ref().or(self.earlier.as_ref())
    }

    /// Whether the answer as it stands was marked correct.
    pub fn is_correct(&self) -> bool {
        self.mark.as_ref().is_some_and(|mark| mark.verdict == Verdict::Correct)
    }

    /// Whether the student has seen the right answer, by finding it or by asking.
    pub fn is_known(&self) -> bool {
        self.revealed || self.is_correct()
    }
}
