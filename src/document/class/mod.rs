//! The report on a class: a row per file, each answer with its feedback, and how each question went.

mod document;
mod scripts;
mod tally;

pub use document::{as_document, summary_of_one};
pub(super) use scripts::put_points;
pub use scripts::{as_json, one_as_json, write_csv};

use super::marks::Marked;
use crate::check::class::{Credit, Grades};
use crate::text::Text;

/// One file of the class.
pub struct ClassFile {
    /// Its path.
    pub file: String,
    /// Its marks, or why it has none.
    pub grades: Result<Grades, Text>,
}

/// A marked class, and how much to say of it.
pub struct ClassReport {
    /// The files.
    pub rows: Vec<ClassFile>,
    /// What `close` and `follows` earn.
    pub credit: Credit,
    /// Whether to give each answer with its feedback.
    pub feedback: bool,
    /// Whether to say how each question went.
    pub by_question: bool,
}

impl ClassReport {
    /// The files that were marked.
    fn marked(&self) -> impl Iterator<Item = (&ClassFile, &Grades)> {
        self.rows.iter().filter_map(|row| Some((row, row.grades.as_ref().ok()?)))
    }
}

/// The marks of a paper, each under the name of its question.
pub fn named_marks(grades: &Grades) -> Vec<Marked> {
    grades.answers.iter().map(|answer| (answer.posed.name.clone(), answer.mark.clone())).collect()
}
