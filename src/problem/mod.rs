//! A [`Problem`] is a method and the text of its keys; solving it gives a [`Solution`].
//!
//! Each method is declared once, in `methods/`. Flags, help, the picker, exercise files, drills
//! and the checker all follow from that declaration.

mod board;
mod commentary;
pub mod definitions;
pub mod dice;
pub mod figures;
pub mod keys;
pub mod marking;
mod method;
mod own_names;
pub mod pitfalls;
mod presentation;
pub mod ratios;
pub mod reading;
pub mod results;
mod setting;
pub mod sizes;
mod solution;
pub mod sums;
pub mod values;
pub mod worked;
mod working;

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use keys::Key;
pub use method::{Drawn, Family, Method};

pub use board::{Board, Response};
pub use commentary::{Convention, Variants};
use reading::files::Remarks;
pub use reading::{Transitions, align};
pub use solution::Solution;
pub use working::{Chapter, Move, Route, Working};

use crate::input::source::TypedSource;
use crate::input::{Result, encoding};
use crate::text::Numerals;

/// A method and the text typed for its keys, valid or not.
#[derive(Clone, Debug)]
pub struct Problem {
    pub method: &'static Method,
    keys: BTreeMap<&'static str, String>,
    numerals: OnceLock<Numerals>,
    remarks: Remarks,
    /// The source, if it need not be read again.
    kept_source: Option<Arc<TypedSource>>,
}

/// The other fields follow from the keys, or only tell how they were read.
impl PartialEq for Problem {
    fn eq(&self, other: &Problem) -> bool {
        self.method == other.method && self.keys == other.keys
    }
}

impl Problem {
    /// A problem with nothing typed.
    pub fn new(method: &'static Method) -> Problem {
        Problem {
            method,
            keys: BTreeMap::new(),
            numerals: OnceLock::new(),
            remarks: Remarks::default(),
            kept_source: None,
        }
    }

    /// A problem with these keys, all of which the method must have.
    pub fn with<N: AsRef<str>, T: AsRef<str>>(
        method: &'static Method,
        keys: impl IntoIterator<Item = (N, T)>,
    ) -> Result<Problem> {
        let mut problem = Problem::new(method);
        for (name, text) in keys {
            problem.set(method.key(name.as_ref())?, text.as_ref());
        }
        Ok(problem)
    }

    /// The method's own example.
    pub fn example(method: &'static Method) -> Problem {
        Problem::with(method, method.example.iter().copied()).expect("an example uses only the keys of its method")
    }

    /// Replaces the text of a key; empty text unsets it.
    pub fn set(&mut self, key: &Key, text: &str) {
        self.remarks.reset(key, text);
        let text = encoding::clean(text);
        self.numerals = OnceLock::new();
        self.kept_source = None;
        if text.is_empty() {
            self.keys.remove(key.name);
        } else {
            self.keys.insert(key.name, text);
        }
    }

    /// Sets a key over a ready-made problem, dropping the keys that it stands in for.
    pub fn replace(&mut self, key: &Key, text: &str, explicit: &[&str]) {
        for rival in self.method.rivals_of(key) {
            if !text.is_empty() && !explicit.contains(&rival.name) {
                self.keys.remove(rival.name);
            }
        }
        self.set(key, text);
    }

    /// The text typed for a key.
    pub fn typed(&self, key: &Key) -> &str {
        self.keys.get(key.name).map_or("", String::as_str)
    }

    /// The keys that are set, in the method's order.
    pub fn entries(&self) -> impl Iterator<Item = (&'static Key, &str)> {
        self.method.keys().map(|key| (key, self.typed(key))).filter(|(_, text)| !text.is_empty())
    }

    /// The same keys under another method, less those it does not take.
    pub fn under(&self, method: &'static Method) -> Problem {
        let mut problem = Problem::new(method);
        for key in method.keys().filter(|key| self.method.keys().any(|own| own.is(key))) {
            problem.set(key, self.typed(key));
        }
        problem.kept_source = self.kept_source.clone();
        problem
    }

    /// Solves the problem by its method alone. Its keys must hold no parameter, and its formulas are left out.
    pub fn solve_by_method(&self) -> Result<Solution> {
        let mut solution = (self.method.solve)(self).map_err(|error| error.in_key(self.method.inputs[0].name))?;
        solution.commentary.notes.extend(self.notes_on_reading());
        solution.take_letters(self)?;
        ratios::put_compression(&mut solution, self)?;
        self.free_own_names(&mut solution);
        Ok(solution)
    }
}
