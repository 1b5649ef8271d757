//! Opens the note on what is on screen, and lends the bench to its example.
//!
//! An example is a scratch copy: the student's own screens wait aside, and nothing of it is saved.

use std::any::Any;
use std::mem::replace;

use super::App;
use crate::document::note::Idea;
use crate::exercise::notes::{self, Note};
use crate::store::identity;
use crate::store::progress::Progress;
use crate::store::saved_work::SavedWork;
use crate::store::session::Place;
use crate::text::{Text, Tone, msg};
use crate::tui::screen::Screen;
use crate::tui::screens::bench::Bench;
use crate::tui::screens::notes::Notes;
use crate::tui::screens::practice::Practice;

/// What was on screen before an example.
pub struct BeforeExample {
    bench: Bench,
    stack: Vec<Box<dyn Screen>>,
    /// Where the next start resumes.
    pub place: Place,
    /// Takes what the screens of the example would save, and is never written.
    pub scratch: SavedWork,
}

impl App {
    /// Opens the note on the open question, or else on the method; closes it if it is open.
    pub(super) fn toggle_notes(&mut self) {
        if self.before_example.is_some() {
            return self.close_example();
        }
        if let Some(height) = self.stack.iter().position(|screen| (&**screen as &dyn Any).is::<Notes>()) {
            return self.stack.truncate(height);
        }
        let note = match self.find::<Practice>() {
            Some(practice) => notes::of_question(&practice.exercise.id, practice.question()),
            None => {
                notes::of_example(&self.bench.exercise().id).or_else(|| notes::of_method(self.bench.problem.method))
            }
        };
        if let Some(note) = note.or(notes::all().first()) {
            self.open_note(note);
        }
    }

    /// Opens a note, less what would answer a proof that is being sought.
    pub(super) fn open_note(&mut self, note: &'static Note) {
        let is_proving = self
            .find::<Practice>()
            .is_some_and(|practice| practice.question().is_proof() && !practice.attempt().revealed);
        self.push(Notes::new(note, if is_proving { Idea::Withheld } else { Idea::Shown }));
    }

    /// Puts the example of a note on the bench, unless that would show a hidden solution.
    pub(super) fn open_example(&mut self, note: &Note) {
        let asked = self.find::<Practice>().map(|practice| &practice.question().problem);
        let mut hidden = asked.into_iter().chain(self.bench.hidden.then_some(&self.bench.problem));
        if hidden.any(|problem| identity::is_same(problem, &note.problem)) {
            return self.tell(msg::example_is_the_question(), Tone::Warn);
        }
        let place = self.place();
        let bench = replace(&mut self.bench, Bench::new(note.as_exercise()));
        let stack = std::mem::take(&mut self.stack);
        let scratch = SavedWork::new(Progress::default(), self.bench.origin.clone());
        // From an example to another, the student's own screens are already aside.
        self.before_example.get_or_insert(BeforeExample { bench, stack, place, scratch });
        self.tell(Text::from(&note.example), Tone::Plain);
    }

    /// Whether Esc has nothing left to close but an example.
    pub(super) fn rests_on_example(&self) -> bool {
        self.before_example.is_some() && self.stack.is_empty() && self.bench.is_at_rest()
    }

    /// Brings back the note, and all that lay under it.
    pub(super) fn close_example(&mut self) {
        if let Some(before_example) = self.before_example.take() {
            (self.bench, self.stack) = (before_example.bench, before_example.stack);
            // This also cancels the solving of the example, whose result would land on this bench.
            self.bench.unsolved = true;
        }
    }

    /// Makes an example the student's own work, so that answers to it are saved.
    pub(super) fn keep_example(&mut self) {
        if self.before_example.take().is_some() {
            self.work.open(self.bench.origin.clone());
            self.work.follow(&self.bench.problem);
        }
    }
}
