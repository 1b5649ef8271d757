//! Follows the problem on screen through its edits, and decides what is worth keeping.
//!
//! A draft follows the keys until the student leaves its fields or clears one. From then on its data
//! stay as they are, and any change to them starts another draft. Nothing here touches the disk.

use std::collections::HashSet;
use std::sync::Arc;

use super::draft_files::DraftFile;
use super::draft_name::{file_name, texts};
use super::identity::{self, DRAFTS, is_same};
use crate::exercise::Exercise;
use crate::problem::Problem;
use crate::problem::keys::{Holds, Key, PLOT, VARY};

/// One problem through its edits.
struct Draft {
    /// What tells it from the other drafts of this run.
    number: usize,
    /// The exercise that it was opened from, if that is a saved draft.
    opened: Option<Arc<Exercise>>,
    /// What it started from: an example, an exercise or another draft.
    start: Problem,
    /// The problem as it stands.
    problem: Problem,
    /// The problem when something was last typed into it, before the deletions under way.
    whole: Problem,
    /// The version that the student left, whose data must stay.
    left: Option<Problem>,
    /// Whether it is kept even with nothing typed into it.
    is_wanted: bool,
    /// What its file holds.
    saved: Option<Problem>,
    /// The id of that file.
    id: Option<String>,
}

/// The texts of a problem, less those that the arrows rewrite to look at it another way.
fn data(problem: &Problem) -> impl Iterator<Item = (&'static Key, &str)> {
    texts(problem).filter(|(key, _)| key.name != VARY.name && key.name != PLOT.name)
}

/// What must be taken out of `before`, and put in its place, to make `after`.
fn change<'a>(before: &'a str, after: &'a str) -> (&'a str, &'a str) {
    fn shared(pairs: impl Iterator<Item = (char, char)>) -> usize {
        pairs.take_while(|(one, other)| one == other).map(|(glyph, _)| glyph.len_utf8()).sum()
    }
    let start = shared(before.chars().zip(after.chars()));
    let (before, after) = (&before[start..], &after[start..]);
    let end = shared(before.chars().rev().zip(after.chars().rev()));
    (&before[..before.len() - end], &after[..after.len() - end])
}

/// Whether one key at most was pressed to write a text.
fn is_one_key(text: &str) -> bool {
    text.trim().chars().nth(1).is_none()
}

/// Whether two texts differ by no more than a stray key, apart from their layout.
fn is_stray(one: &str, other: &str) -> bool {
    let [one, other] = [one, other].map(|text| text.replace(|glyph: char| !glyph.is_alphanumeric(), ""));
    let (removed, added) = change(&one, &other);
    is_one_key(removed) && is_one_key(added)
}

fn has_several_entries(text: &str) -> bool {
    let parts = text.split(|glyph: char| glyph.is_whitespace() || ",;".contains(glyph));
    parts.filter(|part| !part.is_empty()).nth(1).is_some()
}

/// Whether a key surely holds no source or code yet. Of any other text, only solving would tell.
fn is_unreadable(problem: &Problem, key: &Key) -> bool {
    matches!(key.holds, Holds::Source | Holds::Code)
        && identity::is_quick_to_read(problem)
        && problem.template(key).is_none()
        && problem.as_read(key).is_none()
}

fn is_readable(problem: &Problem) -> bool {
    !data(problem).any(|(key, _)| is_unreadable(problem, key))
}

/// Whether `next` holds all that `left` does, and differs only by its layout, its options or what it adds.
fn goes_on_in(left: &Problem, next: &Problem) -> bool {
    let keeps_parameter = !left.has(&VARY) || matches!(next.parameter(), Ok(Some(_)));
    keeps_parameter && data(left).all(|(key, _)| identity::says_the_same(left, next, key))
}

impl Draft {
    fn new(number: usize, problem: &Problem) -> Draft {
        Draft {
            number,
            opened: None,
            start: problem.clone(),
            problem: problem.clone(),
            whole: problem.clone(),
            left: None,
            is_wanted: false,
            saved: None,
            id: None,
        }
    }

    /// Whether a key of a version holds something that was typed for this draft.
    fn is_typed(&self, version: &Problem, key: &Key) -> bool {
        let (text, lent) = (version.typed(key), self.start.typed(key));
        let is_slip = || (is_one_key(text) || is_stray(text, lent)) && is_unreadable(version, key);
        version.has(key) && !identity::says_the_same(version, &self.start, key) && !is_slip()
    }

    /// Whether the problem as it stands should be on disk.
    fn is_kept(&self) -> bool {
        let problem = &self.problem;
        let is_declared = problem.has(&VARY) && !self.start.has(&VARY);
        (self.is_wanted || is_declared || data(problem).any(|(key, _)| self.is_typed(problem, key)))
            && !is_same(problem, &Problem::example(problem.method))
    }

    /// The version that `next` wipes out, at a stroke or by the last of many deletions.
    fn wiped_by(&self, next: &Problem) -> Option<&Problem> {
        let is_own = |version: &Problem, key: &Key| self.opened.is_some() || self.is_typed(version, key);
        let is_cleared = |(key, text): (&Key, &str)| {
            let is_remnant =
                text != self.whole.typed(key) && key.holds != Holds::Verbatim && !has_several_entries(text);
            !next.has(key) && !is_one_key(text) && !is_remnant && is_own(&self.problem, key)
        };
        let is_erased = |(key, text): (&Key, &str)| {
            let (removed, added) = change(text, next.typed(key));
            let is_emptied = !next.has(key) && (key.holds == Holds::Verbatim || has_several_entries(text));
            let is_cut = || added.is_empty() && has_several_entries(removed) && is_readable(&self.whole);
            (is_emptied || is_cut()) && is_own(&self.whole, key)
        };
        if data(&self.problem).any(is_cleared) {
            Some(&self.problem)
        } else {
            data(&self.whole).any(is_erased).then_some(&self.whole)
        }
    }
}

/// The drafts of one run.
pub struct Drafts {
    /// The one on screen.
    current: Draft,
    /// The texts of all that were left: they are the student's own, under any method.
    own_texts: HashSet<String>,
    /// The files to write, oldest first.
    pending: Vec<DraftFile>,
}

impl Drafts {
    /// Starts on an exercise.
    pub fn new(exercise: &Arc<Exercise>) -> Drafts {
        let current = Draft::new(0, &exercise.problem);
        let mut drafts = Drafts { current, own_texts: HashSet::new(), pending: Vec::new() };
        drafts.open(exercise);
        drafts
    }

    /// Leaves the problem on screen for an exercise, which may be a saved draft.
    pub fn open(&mut self, exercise: &Arc<Exercise>) {
        self.switch(&exercise.problem);
        if exercise.id.starts_with(DRAFTS) {
            let draft = &mut self.current;
            draft.id = Some(exercise.id.clone());
            (draft.opened, draft.saved) = (Some(exercise.clone()), Some(exercise.problem.clone()));
            self.mark_typed();
        }
    }

    /// Leaves the problem on screen for one that was not typed, such as that of another method.
    pub fn switch(&mut self, next: &Problem) {
        self.leave();
        self.queue();
        self.current = Draft::new(self.current.number + 1, next);
    }

    /// Takes the problem as it stands after a keystroke, a paste or a change of option.
    pub fn edit(&mut self, next: &Problem) {
        let draft = &self.current;
        let outgrown = draft.left.as_ref().is_some_and(|left| !goes_on_in(left, next)).then_some(&draft.problem);
        if let Some(last) = outgrown.or_else(|| draft.wiped_by(next)).cloned() {
            self.current.problem = last.clone();
            self.switch(&last);
        }
        let draft = &mut self.current;
        let is_extended = |(key, text): (&Key, &str)| matches!(change(draft.problem.typed(key), text), ("", added) if !added.is_empty());
        if next.entries().any(is_extended) {
            draft.whole = next.clone();
        }
        draft.problem = next.clone();
    }

    /// Takes note that the student is in none of the fields. What cannot be read is still to be finished.
    pub fn leave(&mut self) {
        let draft = &mut self.current;
        let is_new = draft.whole != draft.problem || (draft.left.is_none() && draft.problem != draft.start);
        draft.whole = draft.problem.clone();
        if is_new && draft.is_kept() && is_readable(&draft.problem) {
            self.keep();
        }
    }

    /// Takes note that they have chosen a method too. Their own data under that method are a problem of their own.
    pub fn settle(&mut self) {
        self.leave();
        let Draft { problem, start, left, .. } = &self.current;
        let is_own = data(problem).next().is_some() && data(problem).all(|(_, text)| self.own_texts.contains(text));
        let is_whole = data(start).all(|(key, _)| problem.has(key));
        if left.is_none() && is_own && is_whole && is_readable(problem) {
            self.keep();
        }
    }

    /// Keeps the problem on screen for good, as one that has answers or moves must be.
    pub fn keep(&mut self) {
        let draft = &mut self.current;
        self.own_texts.extend(data(&draft.problem).map(|(_, text)| text.to_string()));
        (draft.left, draft.is_wanted) = (Some(draft.problem.clone()), true);
    }

    /// Whether it is kept so.
    pub fn is_kept(&self) -> bool {
        self.current.left.is_some()
    }

    /// Takes note that the user typed the problem on screen before it was opened.
    pub fn mark_typed(&mut self) {
        let draft = &mut self.current;
        draft.is_wanted = draft.problem != Problem::example(draft.problem.method);
        if draft.is_wanted && is_readable(&draft.problem) {
            self.keep();
        }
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
        let kept = draft.is_kept().then(|| draft.problem.clone());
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
