//! The method's table as text: rows to fill, each after its label.

use crate::check::Marker;
use crate::formulas::Stated;
use crate::problem::values::Kind;

/// The empty table of a question.
pub struct Table {
    rows: Vec<String>,
    /// Whether the student finds out how many rows it takes.
    pub is_open_ended: bool,
}

/// The number of a row such as `3) ab`, and what follows it.
fn numbered(line: &str) -> Option<(usize, &str)> {
    let (number, rest) = line.split_once(')')?;
    Some((number.parse().ok()?, rest))
}

/// The bytes that the number of a row takes, with the spaces after it.
pub fn label_length(row: &str) -> usize {
    numbered(row).map_or(0, |(_, rest)| row.len() - rest.trim_start().len())
}

/// The label of the row to add between two lines, if the first is the last that has a number.
pub fn label_between(line: &str, next: Option<&str>) -> Option<String> {
    let (number, _) = numbered(line).filter(|_| next.and_then(numbered).is_none())?;
    Some(format!("{}) ", number.checked_add(1)?))
}

impl Table {
    /// That of a question whose working can be followed.
    pub fn of(marker: &Marker, index: usize) -> Option<Table> {
        let (question, blank) = (&marker.questions[index], marker.blank_working(index)?);
        let kind = question.problem.value(question.target().0).ok()?.kind;
        let rows = blank.split('\n').map(String::from).collect();
        Some(Table { rows, is_open_ended: matches!(kind, Kind::Indices | Kind::Tokens(_)) })
    }

    /// The table with an answer of one line where its result goes, or else below it.
    pub fn around(&self, answer: &str) -> String {
        let mut rows = self.rows.clone();
        match rows.last_mut().filter(|last| numbered(last).is_none()) {
            _ if answer.is_empty() => {}
            Some(last) if answer.replace(' ', "").starts_with(&last.replace(' ', "")) => *last = answer.into(),
            Some(last) => *last += answer,
            None => rows.push(answer.into()),
        }
        rows.join("\n")
    }

    /// Whether a line has a label and nothing more.
    pub fn is_unfilled(&self, line: &str) -> bool {
        self.rows.iter().any(|row| row.trim() == line.trim())
            || numbered(line).is_some_and(|(_, rest)| rest.trim().is_empty())
    }

    /// Whether a text starts as this table does.
    pub fn starts(&self, text: &str) -> bool {
        text.contains('\n') && self.rows.first().is_some_and(|first| text.starts_with(first.trim_end()))
    }
}
