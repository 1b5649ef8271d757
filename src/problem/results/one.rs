//! The way to one result, to stand under an answer that is already given.

use super::{Entry, indented};
use crate::problem::Solution;
use crate::problem::values::Kind;
use crate::problem::view::Block;

impl Solution {
    /// How the value `name` is found: its formula with the numbers of the problem, or else the reason for it.
    pub(crate) fn working_of(&self, name: &str) -> Vec<Block<'static>> {
        let Some((spec, value)) = self.values.iter().find(|(spec, _)| spec.name == name) else { return Vec::new() };
        let worked = self.presentation.worked.iter().find(|(known, _)| *known == name).map(|(_, worked)| worked);
        let is_formula = self.formula_named(name).is_some();
        let entry = Entry { spec, value, worked, evidence: self.evidence_for(name), is_formula };
        let mut equations = value.real().map_or_else(Vec::new, |number| entry.equations(self, &number));
        if worked.is_none() {
            equations.clear();
        }
        // A code is explained by its construction, and a definition would only repeat the question.
        let is_built =
            matches!(spec.kind, Kind::Code | Kind::Lengths | Kind::Phrasebook | Kind::Entries | Kind::Message);
        let definition = (equations.is_empty() && !is_built).then(spec.definition);
        let reason = worked.and_then(|worked| worked.remark.clone()).or_else(|| entry.evidence()).or(definition);
        equations.into_iter().map(Block::Equation).chain(reason.map(indented)).collect()
    }
}
