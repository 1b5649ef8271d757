//! A name that a problem gives itself wins over a sequel, so that adding one breaks no stored exercise.

use super::keys::LET;
use super::pitfalls::rivals::Change;
use super::{Problem, Solution};
use crate::input::definitions;

impl Problem {
    /// The names that its `let` and its `vary` define. Their faults are reported when they are worked out.
    pub fn own_names(&self) -> Vec<String> {
        let formulas = definitions::split(self.typed(&LET)).unwrap_or_default();
        let parameter = self.parameter().ok().flatten().map(|parameter| parameter.name);
        formulas.iter().map(|formula| formula.name.to_string()).chain(parameter).collect()
    }

    /// Takes out of a solution the sequels whose names the problem uses, and all that is said of them.
    pub(super) fn free_own_names(&self, solution: &mut Solution) {
        let own = self.own_names();
        for name in self.method.sequels().map(|spec| spec.name).filter(|name| own.iter().any(|own| own == name)) {
            solution.values.remove(name);
            let (presentation, pitfalls) = (&mut solution.presentation, &mut solution.pitfalls);
            presentation.worked.retain(|(known, _)| *known != name);
            presentation.evidence.retain(|(known, _)| *known != name);
            for names in [&mut presentation.given, &mut presentation.folded, &mut presentation.omitted] {
                names.retain(|known| *known != name);
            }
            pitfalls.derivations.retain(|way| way.target != name && !way.inputs.contains(&name));
            pitfalls.slips.retain(|slip| slip.target != name);
            pitfalls.rivals.retain(|rival| !matches!(rival.change, Change::Value(target, _) if target == name));
        }
    }
}
