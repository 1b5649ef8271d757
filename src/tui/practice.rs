//! Working the questions of an exercise, with its solution hidden.

use std::sync::Arc;

use super::app::{App, Effect};
use super::editor::Editor;
use super::keymap::Action;
use super::scroll::Scroll;
use super::worker::{Lane, Reply};
use crate::check::{Mark, Marker, Verdict};

use crate::exercise::{Exercise, Question};

use crate::store::identity::key_of;
use crate::store::progress::{Change, Deed, Progress};
use crate::text::{Tone, msg};

/// The work on one question.
pub struct Attempt {
    /// The answer.
    pub editor: Editor,
    /// Whether the answer as it stands was handed in.
    checked: bool,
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

fn self_mark(right: bool) -> Mark {
    Mark { verdict: if right { Verdict::Correct } else { Verdict::Wrong }, read_as: None, feedback: None, tree: None }
}

impl Practice {
    /// Picks the saved work up, on the question `wanted` or else the first that is not solved.
    fn new(exercise: Arc<Exercise>, marker: Marker, progress: &Progress, wanted: &str) -> Practice {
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

    fn change(&self, question: usize, deed: Deed) -> Change {
        let question = self.marker.questions[question].id.clone();
        Change { exercise: self.key.clone(), method: self.exercise.problem.method.name, question, deed }
    }
}

impl Attempt {
    /// The mark to show: that of the answer, or of what it was before an edit.
    pub fn shown_mark(&self) -> Option<&Mark> {
        self.mark.as_ref().or(self.earlier.as_ref())
    }

    fn is_correct(&self) -> bool {
        self.mark.as_ref().is_some_and(|mark| mark.verdict == Verdict::Correct)
    }
}

impl App {
    /// Hides the solution and opens the questions on the problem on screen, at `question` if there is one of that id.
    pub(super) fn open_practice(&mut self, question: String) {
        self.work.settle();
        let exercise = self.bench.exercise();
        (self.bench.hidden, self.opening) = (true, Some(question));
        let task = move || -> Reply {
            let marker = Marker::of(&exercise, true).map_err(|failure| failure.1);
            Box::new(move |app| match (app.opening.take(), marker) {
                (None, _) => {}
                (Some(_), Err(error)) => app.tell(msg::mend_problem_first(error.message), Tone::Bad),
                (Some(wanted), Ok(marker)) => {
                    app.practice = Some(Box::new(Practice::new(exercise, marker, &app.work.progress, &wanted)));
                    app.mark(None);
                }
            })
        };
        self.effects.push(Effect::Run(Lane::Mark, Box::new(task)));
    }

    /// Marks every answer that was handed in, since one can change the verdict on another.
    fn mark(&mut self, handed_in: Option<usize>) {
        let Some(practice) = &self.practice else { return };
        let marker = practice.marker.clone();
        let answers: Vec<Option<String>> =
            practice.attempts.iter().map(|attempt| attempt.checked.then(|| attempt.editor.text())).collect();
        let task = move || -> Reply {
            let marks = marker.mark(&answers.iter().map(Option::as_deref).collect::<Vec<_>>());
            Box::new(move |app| {
                let Some(practice) = app.practice.as_mut().filter(|practice| Arc::ptr_eq(&practice.marker, &marker))
                else {
                    return;
                };
                let mut changes = Vec::new();
                for (question, (mark, answer)) in marks.into_iter().zip(answers).enumerate() {
                    let attempt = &mut practice.attempts[question];
                    let Some(mark) = mark.filter(|_| attempt.checked && answer == Some(attempt.editor.text())) else {
                        continue;
                    };
                    let (verdict, before) = (mark.verdict, attempt.mark.replace(mark).map(|mark| mark.verdict));
                    let deed = if handed_in == Some(question) && before.is_none() {
                        Deed::Checked(verdict)
                    } else {
                        Deed::Rechecked(verdict)
                    };
                    changes.extend((before != Some(verdict)).then(|| practice.change(question, deed)));
                }
                practice.scroll.refresh(false);
                changes.into_iter().for_each(|change| app.work.record(change));
            })
        };
        self.effects.push(Effect::Run(Lane::Mark, Box::new(task)));
    }

    /// Takes note that the answer on screen was edited.
    pub(super) fn answer_edited(&mut self) {
        let Some(practice) = &mut self.practice else { return };
        let attempt = &mut practice.attempts[practice.current];
        // Feedback stays in sight while its fault is being mended, but no longer counts.
        let deed = Deed::Typed(attempt.editor.text());
        attempt.checked = false;
        if let Some(mark) = attempt.mark.take().filter(|mark| mark.verdict != Verdict::Correct) {
            attempt.earlier = Some(mark);
        }
        practice.scroll.refresh(false);
        let change = practice.change(practice.current, deed);
        self.work.record(change);
    }

    /// Carries out an action on the practice screen.
    pub(super) fn act_in_practice(&mut self, action: Action) {
        let Some(practice) = &mut self.practice else { return };
        let (current, count) = (practice.current, practice.attempts.len());
        let (is_proof, hints) = (practice.question().is_proof(), practice.question().hints.len());
        practice.scroll.refresh(false);
        let attempt = &mut practice.attempts[current];
        let deed = match action {
            Action::Hint if attempt.hints < hints => {
                attempt.hints += 1;
                Deed::Hinted(attempt.hints)
            }
            Action::Hint => return self.tell(msg::no_more_hints(), Tone::Plain),
            Action::Enter if !practice.typing => return practice.typing = true,
            Action::Enter if attempt.is_correct() => {
                let open = (1..count)
                    .map(|ahead| (current + ahead) % count)
                    .find(|&next| !practice.attempts[next].is_correct());
                return match open {
                    Some(next) => practice.go_to(next),
                    None => practice.typing = false,
                };
            }
            Action::Enter if !is_proof => {
                (attempt.checked, attempt.earlier) = (true, None);
                return self.mark(Some(current));
            }
            Action::Enter | Action::Reveal => {
                attempt.revealed = !attempt.revealed || action == Action::Enter;
                practice.typing &= !is_proof;
                Deed::Revealed
            }
            Action::SelfMark(right) if is_proof && attempt.revealed => {
                (attempt.mark, attempt.earlier) = (Some(self_mark(right)), None);
                Deed::SelfMarked(right)
            }
            Action::SelfMark(_) => return,
            Action::Back if practice.typing => return practice.typing = false,
            Action::Back => return self.practice = None,
            Action::Hide => return (self.practice, self.bench.hidden) = (None, false),
            Action::Pane(by) => return practice.go_to((current + count).saturating_add_signed(by) % count),
            Action::Row(by) => return practice.go_to(current.saturating_add_signed(by)),
            Action::Scroll(columns, lines) => return practice.scroll.shift(columns, lines),
            Action::Play => {
                // A question on the entropy has no moves, but the exercise around it may.
                let marker = practice.marker.clone();
                let has_moves =
                    |&question: &usize| crate::check::play::Play::new(marker.solution(question).clone()).is_ok();
                let question = (current..count).chain(0..current).find(has_moves).unwrap_or(current);
                return self.open_play(marker.questions[question].problem.clone(), marker.solution(question).clone());
            }
            other => return self.act_on_bench(other),
        };
        practice.go_to(current);
        let change = practice.change(current, deed);
        self.work.record(change);
    }
}
