//! Which entries of the progress file belong to an exercise, so that they can be forgotten together.

use std::collections::BTreeSet;

use super::identity::{is_own, key_as_typed, key_of, key_of_problem};
use super::json_file::Object;
use super::progress::Progress;
use crate::exercise::Exercise;
use crate::problem::Method;

/// The parts of the progress file that hold answers and moves.
const PARTS: [&str; 2] = ["exercises", "moves"];

/// Some saved work, by its keys in the progress file.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct EntriesToForget {
    answers: BTreeSet<String>,
    moves: BTreeSet<String>,
}

impl EntriesToForget {
    /// The answers to an exercise, and the moves made on any of its problems.
    pub fn on(exercise: &Exercise) -> EntriesToForget {
        let as_typed = is_own(exercise).then(|| key_as_typed(&exercise.problem));
        let problems = exercise.questions.iter().map(|question| &question.problem).chain([&exercise.problem]);
        EntriesToForget {
            answers: [key_of(exercise)].into_iter().chain(as_typed).collect(),
            moves: problems.map(key_of_problem).collect(),
        }
    }

    /// The work saved under one key.
    pub fn under(key: &str) -> EntriesToForget {
        EntriesToForget { answers: [key.into()].into(), moves: [key.into()].into() }
    }

    fn parts(&self) -> impl Iterator<Item = (&'static str, &BTreeSet<String>)> {
        PARTS.into_iter().zip([&self.answers, &self.moves])
    }

    /// Removes it from the content of a progress file.
    pub(super) fn forget(&self, progress: &mut Object) {
        for (part, keys) in self.parts() {
            if let Some(entries) = progress.get_mut(part).and_then(|entries| entries.as_object_mut()) {
                entries.retain(|key, _| !keys.contains(key));
            }
        }
    }
}

impl Progress {
    /// Whether any of this work is saved.
    pub fn holds(&self, work: &EntriesToForget) -> bool {
        let has = |part: &str, key: &String| self.0.get(part).is_some_and(|entries| entries.get(key).is_some());
        work.parts().any(|(part, keys)| keys.iter().any(|key| has(part, key)))
    }

    /// The keys of the drills and own problems of a method that have answers.
    pub fn keys_of_method(&self, method: &Method) -> Vec<String> {
        let starts = ["drill", "own"].map(|kind| format!("{kind}/{}/", method.name));
        let keys = self.0.get(PARTS[0]).and_then(|entries| entries.as_object()).into_iter().flat_map(Object::keys);
        keys.filter(|key| starts.iter().any(|start| key.starts_with(start))).cloned().collect()
    }
}
