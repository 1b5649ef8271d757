//! What a solution says about its problem, beside its results.

use super::keys::Key;
use crate::text::Text;

/// Which of the codes that ties allow is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Variants {
    /// Its number from 1, if it is among those counted.
    pub current: Option<usize>,
    /// How many were counted.
    pub count: usize,
}

/// A choice that a method makes where books differ.
#[derive(Clone, Debug)]
pub struct Convention {
    /// Its wording on one line of a screen; none if the views make it plain.
    terse: Option<Text>,
    /// What a sheet says of it to someone who has yet to solve the problem.
    pub clauses: Vec<Text>,
    /// The name of the key that selects it, which a sheet then need not state again.
    pub key: Option<&'static str>,
}

impl From<Text> for Convention {
    fn from(terse: Text) -> Convention {
        Convention { clauses: vec![terse.clone()], terse: Some(terse), key: None }
    }
}

impl Convention {
    /// One that a sheet words in other `clauses` than a screen. With none, a sheet leaves it out.
    pub fn reworded(terse: Text, clauses: impl IntoIterator<Item = Text>) -> Convention {
        Convention { clauses: clauses.into_iter().collect(), ..terse.into() }
    }

    /// One that the views of a solution make plain, so that only a sheet states it.
    pub fn on_sheets(clause: Text) -> Convention {
        Convention { terse: None, ..clause.into() }
    }

    /// One that tells what `key` does.
    pub fn of(key: &Key, convention: impl Into<Convention>) -> Convention {
        Convention { key: Some(key.name), ..convention.into() }
    }
}

/// The conventions in force, and remarks on the data.
#[derive(Default)]
pub struct Commentary {
    /// The conventions, in the order in which they are told.
    pub conventions: Vec<Convention>,
    /// Remarks on this problem.
    pub notes: Vec<Text>,
    /// The running sum of the source.
    pub sum: Option<Text>,
    /// The choice that ties leave.
    pub variants: Option<Variants>,
}

impl Commentary {
    /// Adds a convention after the others.
    pub fn state(&mut self, convention: impl Into<Convention>) {
        self.conventions.push(convention.into());
    }

    /// The conventions on one line, if there are any.
    pub fn convention(&self) -> Option<Text> {
        let terse: Vec<Text> = self.conventions.iter().filter_map(|convention| convention.terse.clone()).collect();
        (!terse.is_empty()).then(|| Text::list(terse, " · "))
    }
}
