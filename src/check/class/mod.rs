//! Marks a class: each file against its own exercises, with points. `docs/class.md` states the rules.

mod assignment;
mod choose;
mod grade;
mod paper;
mod sheet;
#[cfg(test)]
mod tests;

use assignment::Assignment;
pub use grade::{Credit, Graded, Grades, Posed};
pub use paper::Paper;

use super::Unaskable;
use crate::exercise::Exercise;

/// Exercises that one file can name.
const MOST_EXERCISES: usize = 200;

/// The exercise that an id names. A student's file is never trusted with a path.
pub type Library<'a> = &'a dyn Fn(&str) -> Option<Exercise>;

/// The exercises that a class answers, each solved once.
pub struct Class<'a> {
    /// Those that the teacher set, then those that files named.
    assignments: Vec<Assignment>,
    /// How many the teacher set.
    set: usize,
    library: Library<'a>,
}

impl<'a> Class<'a> {
    /// A class with no exercise set, whose files each name their own.
    pub fn new(library: Library<'a>) -> Class<'a> {
        Class { assignments: Vec::new(), set: 0, library }
    }

    /// Sets an exercise for everyone, before any file is read. An error comes with its problem.
    pub fn set(&mut self, exercise: &Exercise) -> Result<(), Box<Unaskable>> {
        self.assignments.push(Assignment::new(exercise)?);
        self.set = self.assignments.len();
        Ok(())
    }
}
