//! All that one running copy remembers. Screens tell it what the user did, and it says what to write.

use std::sync::Arc;

use super::drafts::Drafts;
use super::forget::EntriesToForget;
use super::identity::{key_as_typed, key_of_problem};
use super::progress::{Change, Progress, Update};
use super::session::{Place, Session};
use super::writer::{Save, SaveOutcome};
use super::{draft_name, identity};
use crate::check::play::Moves;
use crate::exercise::Exercise;
use crate::methods;
use crate::problem::Problem;
use crate::text::{Text, msg};

/// The saved state, as this copy knows it.
pub struct SavedWork {
    /// Answers, verdicts and moves.
    pub progress: Progress,
    /// Whether the last save failed.
    pub failing: bool,
    drafts: Drafts,
    /// The exercise as it was opened.
    opened: Arc<Exercise>,
    /// The problem on screen.
    problem: Problem,
    /// The problem before the edits under way, whose answers go along with it.
    settled: Option<Problem>,
    /// The place last saved, unless the problem has changed since.
    place: Option<Place>,
    saves: Vec<Save>,
    /// How many saves were handed out.
    asked: usize,
    /// How many must be written for the folder of drafts to be up to date, unless it is.
    drafts_due: Option<usize>,
}

impl SavedWork {
    /// Starts on an exercise.
    pub fn new(progress: Progress, exercise: Arc<Exercise>) -> SavedWork {
        let mut work = SavedWork {
            progress,
            failing: false,
            drafts: Drafts::new(&exercise),
            problem: exercise.problem.clone(),
            opened: exercise,
            settled: None,
            place: None,
            saves: Vec::new(),
            asked: 0,
            drafts_due: None,
        };
        work.adopt_answers();
        work
    }

    /// The problem on screen was typed on the command line, and is kept like one typed here.
    pub fn mark_typed(&mut self) {
        self.drafts.mark_typed();
    }

    /// Another exercise is on screen.
    pub fn open(&mut self, exercise: Arc<Exercise>) {
        self.settle();
        self.drafts.open(&exercise);
        (self.problem, self.opened, self.place) = (exercise.problem.clone(), exercise, None);
        self.adopt_answers();
    }

    /// Takes the problem on screen. Call this after each key, so that a text that is cleared is seen to be.
    pub fn follow(&mut self, problem: &Problem) {
        if problem.method != self.problem.method {
            self.switch(problem);
        } else if *problem != self.problem {
            self.edit(problem);
        }
    }

    fn edit(&mut self, problem: &Problem) {
        let before = std::mem::replace(&mut self.problem, problem.clone());
        self.drafts.edit(problem);
        let texts = |problem: &Problem| draft_name::texts(problem).count();
        let is_cleared = texts(problem) < texts(&before);
        // What is typed after a clearing is another problem, which inherits no answers.
        self.settled = Some(if is_cleared { problem.clone() } else { self.settled.take().unwrap_or(before) });
        self.place = None;
    }

    fn switch(&mut self, problem: &Problem) {
        if self.settled.is_some() {
            self.settle();
        }
        self.drafts.switch(problem);
        (self.problem, self.place) = (problem.clone(), None);
        self.adopt_answers();
    }

    /// The user is in none of the fields of the problem.
    pub fn leave_fields(&mut self) {
        self.drafts.leave();
    }

    /// The user has left the fields of the problem and the list of methods.
    pub fn settle(&mut self) {
        self.drafts.settle();
        self.carry_answers();
    }

    /// Gives an edited problem the answers that it had before, without their verdicts.
    fn carry_answers(&mut self) {
        let Some(before) = self.settled.take() else { return };
        let (from, to) = (key_of_problem(&before), key_of_problem(&self.problem));
        if from != to && self.progress.has(&from) {
            self.update(Update::CarryAnswers { from, to });
        }
        self.adopt_answers();
    }

    /// Files under the problem's key what was saved under its text as typed, for any method.
    fn adopt_answers(&mut self) {
        if !self.progress.has_own() {
            return;
        }
        for method in methods::ALL {
            let problem = self.problem.under(method);
            let from = key_as_typed(&problem);
            if self.progress.has(&from) {
                let to = key_of_problem(&problem);
                if !self.progress.has(&to) {
                    self.update(Update::Rename { from, to });
                }
            }
        }
    }

    fn update(&mut self, update: Update) {
        update.apply(&mut self.progress.0);
        self.saves.push(Save::Progress(update));
    }

    /// Whether the problem on screen is still that of a preset, a drill or a file.
    fn is_filed(&self) -> bool {
        !identity::is_own(&self.opened) && identity::is_same(&self.problem, &self.opened.problem)
    }

    fn mark_worked(&mut self) {
        if !self.drafts.is_kept() && !self.is_filed() {
            self.drafts.keep();
            self.place = None;
        }
    }

    /// Something was done to a question.
    pub fn record(&mut self, change: Change) {
        self.mark_worked();
        self.update(Update::Question(change));
    }

    /// The student starts an exercise afresh.
    pub fn forget(&mut self, work: EntriesToForget) {
        self.update(Update::Forget(work));
    }

    /// The construction of a problem has come this far.
    pub fn record_moves(&mut self, problem: &Problem, moves: Moves) {
        if moves != self.progress.moves(problem) {
            self.mark_worked();
            self.update(Update::Moves { problem: key_of_problem(problem), moves });
        }
    }

    /// The exercise to resume on.
    fn exercise(&self) -> Arc<Exercise> {
        let id = self.drafts.id().unwrap_or_default();
        if self.is_filed() || (self.problem == self.opened.problem && id == self.opened.id) {
            return self.opened.clone();
        }
        Arc::new(Exercise { id: id.into(), ..Exercise::bare(self.problem.clone()) })
    }

    /// The id under which the library lists what is on screen, or else what it was made from.
    pub fn id(&self) -> String {
        let exercise = self.exercise();
        if exercise.id.is_empty() { self.opened.id.clone() } else { exercise.id.clone() }
    }

    /// What must be written since the last call, for a user who is now at `place`.
    pub fn take_saves(&mut self, place: Place) -> Vec<Save> {
        let mut saves: Vec<Save> = self.drafts.take_files().into_iter().map(Save::Draft).collect();
        if !saves.is_empty() {
            // The session names the draft that it is on.
            (self.drafts_due, self.place) = (Some(self.asked + saves.len()), None);
        }
        saves.append(&mut self.saves);
        if self.place.as_ref() != Some(&place) {
            self.place = Some(place.clone());
            saves.push(Save::Session(Session { exercise: self.exercise(), place }));
        }
        self.asked += saves.len();
        saves
    }

    /// Whether a draft is on its way to the disk, from which the library reads it.
    pub fn is_writing_drafts(&self) -> bool {
        self.drafts_due.is_some()
    }

    /// Takes in how the first `count` saves went, and returns what the user must be told.
    pub fn saved(&mut self, saved: SaveOutcome, count: usize) -> Option<Text> {
        if let Some(progress) = saved.progress.filter(|_| count == self.asked && self.saves.is_empty()) {
            self.progress = progress;
        }
        self.drafts_due.take_if(|due| *due <= count);
        let was_failing = std::mem::replace(&mut self.failing, saved.fault.is_some());
        let mut news = saved.notices;
        news.extend(saved.fault.filter(|_| !was_failing).map(msg::not_saving_because));
        (!news.is_empty()).then(|| Text::list(news, " "))
    }
}
