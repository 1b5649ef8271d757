//! The way to one result, to stand under an answer that is already given.

use super::Entry;
use crate::problem::Solution;
use crate::view::Block;

impl Solution {
    /// How the value `name` is found: its formula with the numbers of the problem, and the evidence for it.
    pub(crate) fn working_of(&self, name: &str) -> Vec<Block<'static>> {
        let Some((spec, value)) = self.values.iter().find(|(spec, _)| spec.name == name) else { return Vec::new() };
        let worked = self.presentation.worked.iter().find(|(known, _)| *known == name).map(|(_, worked)| worked);
        let is_formula = self.formula_named(name).is_some();
        let entry = Entry { spec, value, worked, evidence: self.evidence_for(name), is_formula };
        let mut equations = value.real().map_or_else(Vec::new, |number| entry.equations(self, &number));
        if worked.is_none() {
            equations.clear();
        }
        let reason = worked.and_then(|worked| worked.remark.clone()).or_else(|| entry.evidence());
        equations.into_iter().map(Block::Equation).chain(reason.map(Block::Line)).collect()
    }
}
