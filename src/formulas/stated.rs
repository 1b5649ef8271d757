//! The formulas of a problem as it states them, before anything is solved.

use super::named_values::named_value;
use crate::input::definitions::{self, Definition};
use crate::input::formula::{self, Scope};
use crate::input::{Result, names, quoted};
use crate::problem::Problem;
use crate::problem::keys::LET;
use crate::problem::values::{Kind, ValueSpec};
use crate::text::{Text, formula, msg};

/// The names in the formulas of a problem, without their values.
struct Names<'a>(&'a Problem);

impl Scope for Names<'_> {
    fn names(&self) -> Vec<&str> {
        self.0.formula_names()
    }

    fn lists(&self) -> Vec<&str> {
        self.0.method.values.iter().map(|spec| spec.name).collect()
    }
}

/// Its formulas; none if they cannot be told apart, which solving reports.
fn definitions(problem: &Problem) -> Vec<Definition<'_>> {
    definitions::split(problem.typed(&LET)).unwrap_or_default()
}

/// What a problem says of its formulas without being solved.
pub trait Stated {
    /// The names of its formulas.
    fn formula_names(&self) -> Vec<&str>;

    /// Whether one of its formulas has this name.
    fn defines(&self, name: &str) -> bool;

    /// The names of the values that are usually asked: those of its method, then its formulas.
    fn usual_values(&self) -> Vec<&str>;

    /// The value with this name: one of its formulas, or one of its method. Letter case only tells `h` from `H`.
    ///
    /// Only a solution knows what a formula measures, so here it is a plain number.
    fn value(&self, name: &str) -> Result<&'static ValueSpec>;

    /// The question that asks for a formula, with the earlier ones that it cannot do without.
    fn question_on_formula(&self, name: &str) -> Option<Text>;
}

impl Stated for Problem {
    fn formula_names(&self) -> Vec<&str> {
        definitions(self).iter().map(|definition| definition.name).collect()
    }

    fn defines(&self, name: &str) -> bool {
        self.formula_names().contains(&name)
    }

    fn usual_values(&self) -> Vec<&str> {
        self.method.asks.iter().copied().chain(self.formula_names()).collect()
    }

    fn value(&self, name: &str) -> Result<&'static ValueSpec> {
        let definitions = definitions::split(self.typed(&LET));
        let own: Vec<&str> = definitions.iter().flatten().map(|definition| definition.name).collect();
        if own.contains(&name.trim()) {
            return Ok(named_value(name.trim(), Kind::Number));
        }
        self.method.value(name).or_else(|_| {
            let alike: Vec<_> = own.iter().filter(|own| names::folded(own) == names::folded(name)).collect();
            if let [only] = alike[..] {
                return Ok(named_value(only, Kind::Number));
            }
            if let Err(error) = &definitions {
                return Err(error.clone().in_key(LET.name));
            }
            let known = own.iter().copied().chain(self.method.values.iter().map(|spec| spec.name));
            Err(msg::unknown_value(quoted(name), self.method.name, names::suggestion(name, known)).into())
        })
    }

    fn question_on_formula(&self, name: &str) -> Option<Text> {
        let mut needed = vec![name.to_string()];
        let mut stated = Vec::new();
        for definition in definitions(self).iter().rev() {
            if !needed.iter().any(|name| name == definition.name) {
                continue;
            }
            let tree = formula::parse_in(definition.formula, &Names(self));
            let used = match &tree {
                Ok(tree) => tree.names(),
                Err(_) => definition.formula.split(|glyph: char| !glyph.is_alphanumeric() && glyph != '_').collect(),
            };
            needed.extend(used.into_iter().map(String::from));
            let written = tree.as_ref().map_or_else(|_| definition.formula.into(), |tree| tree.text());
            stated.push(formula!("{} = {}", Text::symbol(definition.name), written));
        }
        let (asked, earlier) = stated.split_first()?;
        Some(match earlier {
            [] => msg::ask_formula(asked.clone()),
            _ => {
                msg::ask_formula_where(asked.clone(), Text::list(earlier.iter().rev().cloned(), msg::formulas_apart()))
            }
        })
    }
}
