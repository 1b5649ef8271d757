//! Which entries of the progress file belong to an exercise, so that they can be forgotten together.

use std::collections::BTreeSet;

use super::identity::{is_own, key_as_typed, key_of, key_of_problem};
use super::json_file::Object;

use crate::exercise::Exercise;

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

    pub(super) fn parts(&self) -> impl Iterator<Item = (&'static str, &BTreeSet<String>)> {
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
