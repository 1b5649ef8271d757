//! The questions of an exercise, and the work on each.

use std::sync::Arc;

use crate::check::{Mark, Marker, Verdict};
use crate::exercise::{Exercise, Question};
use crate::store::identity::key_of;
use crate::store::progress::{Change, Deed, Progress};
use crate::tui::editor::Editor;
use crate::tui::widgets::scroll::Scroll;

/// The work on one question.
pub struct Attempt {
    /// The answer.
    pub editor: Editor,
    /// Whether the answer as it stands was handed in.
    pub checked: bool,
    /// Its mark.
    pub mark: Option<Mark>,
    /// The mark of the answer before it was edited.
    pub earlier: Option<Mark>,
    /// How many hints are shown.
    pub hints: usize,
    /// Whether the right answer is shown.
    pub revealed: bool,
}

/// The practice screen.
pub struct Practice {
    /// The exercise.
    pub exercise: Arc<Exercise>,
    /// Its questions, solved.
    pub marker: Arc<Marker>,
    /// The work on each.
    pub attempts: Vec<Attempt>,
    /// The question on screen.
    pub current: usize,
    /// Whether keys go to the answer, rather than to the list of questions.
    pub typing: bool,
    /// The scrolling of the statement.
    pub statement: Scroll,
    /// The scrolling of the question and its feedback.
    pub scroll: Scroll,
    key: String,
}

/// The mark that the student gives their own proof.
pub fn self_mark(right: bool) -> Mark {
    Mark { verdict: if right { Verdict::Correct } else { Verdict::Wrong }, read_as: None, feedback: None, tree: None }
}

impl Practice {
    /// Picks the saved work up, on the question `wanted` or else the first that is not solved.
    pub fn new(exercise: Arc<Exercise>, marker: Marker, progress: &Progress, wanted: &str) -> Practice {
        let key = key_of(&exercise);
        let attempt = |question: &Question| {
            let record = progress.record(&key, &question.id);
            Attempt {
                editor: Editor::at_end(&record.answer),
                checked: record.verdict.is_some(),
                mark: record
                    .verdict
                    .filter(|_| question.is_proof())
                    .map(|verdict| self_mark(verdict == Verdict::Correct.name())),
                earlier: None,
                hints: record.hints.min(question.hints.len()),
                revealed: record.revealed,
            }
        };
        let position = |holds: &dyn Fn(&Question) -> bool| marker.questions.iter().position(holds);
        let current = position(&|question| question.id == wanted)
            .or_else(|| position(&|question| !progress.record(&key, &question.id).solved));
        Practice {
            attempts: marker.questions.iter().map(attempt).collect(),
            current: current.unwrap_or(0),
            marker: Arc::new(marker),
            typing: true,
            statement: Scroll::default(),
            scroll: Scroll::default(),
            exercise,
            key,
        }
    }

    /// The question on screen.
    pub fn question(&self) -> &Question {
        &self.marker.questions[self.current]
    }

    /// The work on it.
    pub fn attempt(&self) -> &Attempt {
        &self.attempts[self.current]
    }

    /// Its answer, to change.
    pub fn editor(&mut self) -> &mut Editor {
        &mut self.attempts[self.current].editor
    }

    /// How many answers are correct.
    pub fn correct(&self) -> usize {
        self.attempts.iter().filter(|attempt| attempt.is_correct()).count()
    }

    /// Shows another question.
    pub fn go_to(&mut self, question: usize) {
        (self.current, self.scroll) = (question.min(self.attempts.len() - 1), Scroll::default());
    }

    /// What to save of something done to a question.
    pub fn change(&self, question: usize, deed: Deed) -> Change {
        let question = self.marker.questions[question].id.clone();
        Change { exercise: self.key.clone(), method: self.exercise.problem.method.name, question, deed }
    }
}

impl Attempt {
    /// The mark to show: that of the answer, or of what it was before an edit.
    pub fn shown_mark(&self) -> Option<&Mark> {
        self.mark.as_ref().or(self.earlier.as_ref())
    }

    /// Whether the answer as it stands was marked correct.
    pub fn is_correct(&self) -> bool {
        self.mark.as_ref().is_some_and(|mark| mark.verdict == Verdict::Correct)
    }
}
