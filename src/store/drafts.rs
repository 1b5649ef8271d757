//! Follows the problem on screen through its edits, and decides what is worth keeping.
//!
//! A draft stays the same draft while it is edited or tried under another method. Once its text is
//! cleared it is left as it was, and what is typed next is another draft. Nothing here touches the disk.

use std::sync::Arc;

use super::draft_files::DraftFile;
use super::draft_name::{file_name, texts};
use super::identity::{DRAFTS, is_same};
use crate::exercise::Exercise;
use crate::problem::Problem;
use crate::problem::keys::{Holds, Key};

/// A text of this many characters is worth keeping even if it cannot be read.
const UNREADABLE_LENGTH: usize = 8;
/// The shortest message that is worth keeping.
const MESSAGE_LENGTH: usize = 4;
/// A text that shrinks to less than one part in this many is being replaced, not edited.
const CLEARED: usize = 4;

/// One problem through its edits.
struct Draft {
    /// What tells it from the other drafts of this run.
    number: usize,
    /// The exercise that it was opened from, if that is a saved draft.
    opened: Option<Arc<Exercise>>,
    /// What it started from; the user did not type that for it.
    start: Problem,
    /// Whether that start is only lent by an example, an exercise or another draft.
    lent: bool,
    /// The problem as it stands.
    problem: Problem,
    /// The problem before the deletions under way, and before a look at other methods.
    whole: Problem,
    /// Whether it has answers or moves.
    worked: bool,
    /// What its file holds.
    saved: Option<Problem>,
    /// The id of that file.
    id: Option<String>,
}

/// The characters of a text, without those that only lay it out.
fn letters(text: &str) -> Vec<char> {
    text.chars().filter(|glyph| glyph.is_alphanumeric()).collect()
}

/// How much text a problem has.
struct Size {
    bytes: usize,
    letters: usize,
}

impl Size {
    fn of(problem: &Problem) -> Size {
        let bytes = texts(problem).map(|(_, text)| text.len()).sum();
        Size { bytes, letters: texts(problem).map(|(_, text)| letters(text).len()).sum() }
    }
}

/// How many letters it takes at most to make one text from the other.
fn distance(one: &str, other: &str) -> usize {
    let (one, other) = (letters(one), letters(other));
    let before = one.iter().zip(&other).take_while(|(a, b)| a == b).count();
    let after = one[before..].iter().rev().zip(other[before..].iter().rev()).take_while(|(a, b)| a == b).count();
    one.len().max(other.len()) - before - after
}

/// Whether a key holds more than the first keystrokes of something.
fn is_substantial(problem: &Problem, key: &Key) -> bool {
    let length = problem.typed(key).trim().chars().take(UNREADABLE_LENGTH).count();
    let is_list = matches!(key.holds, Holds::Source | Holds::Code);
    match key.holds {
        Holds::Verbatim => length >= MESSAGE_LENGTH,
        _ if length >= UNREADABLE_LENGTH => true,
        _ => match problem.as_read(key) {
            Some(read) => length > 1 && (read.rows.len() > 1 || !is_list),
            None => length >= MESSAGE_LENGTH && !is_list,
        },
    }
}

impl Draft {
    fn new(number: usize, problem: &Problem) -> Draft {
        let (start, whole) = (problem.clone(), problem.clone());
        Draft {
            number,
            opened: None,
            start,
            lent: true,
            problem: problem.clone(),
            whole,
            worked: false,
            saved: None,
            id: None,
        }
    }

    /// The keys of a version that hold the user's own text.
    fn own_keys<'a>(&'a self, problem: &'a Problem) -> impl Iterator<Item = &'static Key> + 'a {
        let example = Problem::example(problem.method);
        let is_own = move |key: &&Key| {
            let differs = |other: &Problem| distance(problem.typed(key), other.typed(key)) > 1;
            differs(&example) && (!self.lent || differs(&self.start))
        };
        texts(problem).map(|(key, _)| key).filter(is_own)
    }

    fn is_worth_keeping(&self, problem: &Problem) -> bool {
        self.own_keys(problem).any(|key| is_substantial(problem, key)) && !(self.lent && is_same(problem, &self.start))
    }

    /// Whether deletions have left too little of a problem that was worth keeping.
    fn is_stub(&self) -> bool {
        !self.worked
            && self
                .own_keys(&self.whole)
                .any(|key| is_substantial(&self.whole, key) && !is_substantial(&self.problem, key))
    }

    /// The version to have on disk.
    fn kept(&self) -> Option<&Problem> {
        let problem = if self.is_stub() { &self.whole } else { &self.problem };
        let is_wanted = self.worked || self.opened.is_some() || self.is_worth_keeping(problem);
        (is_wanted && !is_same(problem, &Problem::example(problem.method))).then_some(problem)
    }

    /// Whether `next` holds everything that the user typed for this draft.
    fn goes_on_in(&self, next: &Problem) -> bool {
        let mut own = self.own_keys(&self.whole).peekable();
        own.peek().is_some() && own.all(|key| next.typed(key) == self.whole.typed(key))
    }

    /// Whether `next` has lost most of a text of the user's own.
    fn is_cleared_in(&self, next: &Problem) -> bool {
        let is_cleared = |key: &Key| next.typed(key).trim().len() * CLEARED < self.whole.typed(key).trim().len();
        if self.worked || self.opened.is_some() {
            return texts(&self.whole).any(|(key, _)| is_cleared(key));
        }
        self.own_keys(&self.whole).any(is_cleared)
    }
}

/// The drafts of one run.
pub struct Drafts {
    /// The one on screen.
    current: Draft,
    /// Those left since the exercise was opened, which an undo or a change of method can lead back to.
    left: Vec<Draft>,
    count: usize,
    /// The files to write, oldest first.
    pending: Vec<DraftFile>,
}

impl Drafts {
    /// Starts on an exercise.
    pub fn new(exercise: &Arc<Exercise>) -> Drafts {
        let mut drafts =
            Drafts { current: Draft::new(0, &exercise.problem), left: Vec::new(), count: 0, pending: Vec::new() };
        drafts.open(exercise);
        drafts
    }

    /// Leaves the problem on screen for an exercise, which may be a saved draft.
    pub fn open(&mut self, exercise: &Arc<Exercise>) {
        self.begin(&exercise.problem);
        self.left.clear();
        if exercise.id.starts_with(DRAFTS) {
            let draft = &mut self.current;
            draft.id = Some(exercise.id.clone());
            (draft.opened, draft.saved, draft.lent) = (Some(exercise.clone()), Some(exercise.problem.clone()), false);
        }
    }

    fn begin(&mut self, problem: &Problem) {
        self.count += 1;
        self.turn_to(Draft::new(self.count, problem));
    }

    fn turn_to(&mut self, draft: Draft) {
        self.queue();
        let left = std::mem::replace(&mut self.current, draft);
        self.left.extend(left.saved.is_some().then_some(left));
    }

    /// Leaves the current draft as it was when it was whole, and takes up the latest one that `fits`, or a new one.
    fn leave_for(&mut self, next: &Problem, fits: impl Fn(&Draft) -> bool) {
        self.current.problem = self.current.whole.clone();
        match self.left.iter().rposition(fits) {
            Some(place) => {
                let draft = self.left.remove(place);
                self.turn_to(draft);
            }
            None => self.begin(next),
        }
    }

    /// Takes the problem as it stands after a keystroke, a paste or a change of option.
    /// Returns whether it is still the same draft.
    pub fn edit(&mut self, next: &Problem) -> bool {
        let number = self.current.number;
        let (before, after) = (Size::of(&self.current.problem), Size::of(next));
        let is_back = |draft: &Draft| is_same(&draft.problem, next);
        if self.current.is_cleared_in(next) {
            self.leave_for(next, |_| false);
        } else if after.letters > before.letters + 1 && self.current.saved.is_none() && self.left.iter().any(is_back) {
            // An undo or a paste has brought a cleared problem back.
            self.leave_for(next, is_back);
        }
        let draft = &mut self.current;
        draft.problem = next.clone();
        let is_deletion = after.letters < before.letters || after.bytes < before.bytes;
        if !is_deletion && 2 * after.letters >= Size::of(&draft.whole).letters {
            draft.whole = next.clone();
        }
        number == draft.number
    }

    /// Takes the problem that is shown after a change of method.
    pub fn switch(&mut self, next: &Problem) {
        if !self.current.goes_on_in(next) {
            self.leave_for(next, |draft| draft.goes_on_in(next));
        }
        self.current.problem = next.clone();
    }

    /// Takes note that the user has finished editing or choosing a method, for now.
    pub fn settle(&mut self) {
        if self.current.whole != self.current.problem && !self.current.is_stub() {
            self.current.whole = self.current.problem.clone();
        }
    }

    /// Takes note that the problem on screen has answers or moves, which makes it worth keeping.
    pub fn mark_worked(&mut self) {
        self.current.whole = self.current.problem.clone();
        self.current.worked = true;
    }

    /// Whether that was noted.
    pub fn is_worked(&self) -> bool {
        self.current.worked
    }

    /// Takes note that the user typed the problem on screen before it was opened.
    pub fn mark_typed(&mut self) {
        self.current.lent = false;
    }

    /// The id of the problem on screen, if it is kept as a draft.
    pub fn id(&self) -> Option<&str> {
        self.current.id.as_deref().filter(|_| self.current.saved.as_ref() == Some(&self.current.problem))
    }

    fn queue(&mut self) {
        let draft = &mut self.current;
        if draft.saved.as_ref() == Some(&draft.problem) {
            return;
        }
        let kept = draft.kept().cloned();
        if kept != draft.saved {
            self.pending.push(DraftFile { number: draft.number, opened: draft.opened.clone(), problem: kept.clone() });
            draft.id = kept.as_ref().map(|problem| format!("{DRAFTS}{}", file_name(problem)));
            draft.saved = kept;
        }
    }

    /// The files that changed since the last call.
    pub fn take_files(&mut self) -> Vec<DraftFile> {
        self.queue();
        std::mem::take(&mut self.pending)
    }
}
