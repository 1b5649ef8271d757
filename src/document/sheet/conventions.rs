//! The conventions of a problem, as a sheet states them to someone who has yet to solve it.

use crate::problem::Solution;
use crate::problem::keys::Key;
use crate::text::{Style, Text, Tone, msg};
use crate::view::Block;

fn english(text: &Text) -> String {
    Style::default().string(text)
}

/// Conventions, each a clause.
#[derive(Default)]
pub struct Conventions {
    clauses: Vec<Text>,
    /// The names of the keys that they account for.
    keys: Vec<&'static str>,
}

impl Conventions {
    /// Those in force in a problem.
    pub fn of(solution: &Solution) -> Conventions {
        let all = &solution.commentary.conventions;
        Conventions {
            clauses: all.iter().flat_map(|convention| convention.clauses.clone()).collect(),
            keys: all.iter().filter_map(|convention| convention.key).collect(),
        }
    }

    /// Whether they already say what a key does.
    pub fn cover(&self, key: &Key) -> bool {
        self.keys.contains(&key.name)
    }

    /// Those that are not among `stated`.
    pub fn beyond(mut self, stated: &Conventions) -> Conventions {
        self.clauses.retain(|convention| stated.clauses.iter().all(|other| english(other) != english(convention)));
        self
    }

    /// Their sentence, unless there are none.
    pub fn line(self) -> Option<Block<'static>> {
        let label = match self.clauses.len() {
            0 => return None,
            1 => msg::one_convention(),
            _ => msg::conventions(),
        };
        let sentence = Text::list([Text::list(self.clauses, msg::between_clauses()), ".".into()], "");
        Some(Block::Line(msg::labelled(label.toned(Tone::Strong), sentence)))
    }
}
