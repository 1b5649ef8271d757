//! Rival conventions: other common ways to understand a problem, under which an answer is `close`.
//!
//! A method declares each in one line of its `solve`. Nothing is worked out until an answer is wrong.

use super::Lazy;
use crate::input::names::typeable;
use crate::problem::Problem;
use crate::problem::keys::{ALPHABET, Key, NORMALIZE, SAMPLES, SOURCE, TEXT};
use crate::text::Text;

/// Another convention than the one in force.
pub struct Rival {
    /// A phrase that completes "This is right with …".
    pub name: Text,
    /// What it changes.
    pub change: Change,
}

/// What a convention changes.
pub enum Change {
    /// A key has this text.
    Key(&'static Key, String),
    /// The symbols are listed by falling probability.
    Sorted,
    /// The value of this name is defined otherwise.
    Value(&'static str, Lazy),
}

impl Change {
    /// The problem as that convention would state it, if it is another one.
    pub fn restate(&self, problem: &Problem) -> Option<Problem> {
        let mut restated = problem.clone();
        match self {
            Change::Key(key, text) => restated.set(key, text),
            Change::Sorted => {
                let source = problem.in_figures().typed_source().ok()?.source;
                let order = source.sorted();
                if order.is_sorted() {
                    return None;
                }
                let entry =
                    |&symbol: &usize| format!("{}={}", typeable(&source.symbols[symbol]), source.weights[symbol]);
                restated.set(&SOURCE, &order.iter().map(entry).collect::<Vec<_>>().join("\n"));
                for key in [&TEXT, &SAMPLES, &ALPHABET, &NORMALIZE] {
                    restated.set(key, "");
                }
            }
            Change::Value(..) => return None,
        }
        Some(restated).filter(|restated| restated != problem)
    }
}
