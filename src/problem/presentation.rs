//! How the results of a solution are explained and listed.

use super::values::ValueSpec;
use super::worked::{Bound, Worked};
use crate::text::Text;

/// What goes with the results, each of which is known here by its name.
#[derive(Default)]
pub struct Presentation {
    /// The results to keep in sight on a small screen.
    pub headline: Vec<Text>,
    /// The evidence for some of them.
    pub evidence: Vec<(&'static str, Text)>,
    /// Those that only restate the input.
    pub given: Vec<&'static str>,
    /// The way to each, in the order in which they are listed.
    pub(super) worked: Vec<(&'static str, Worked)>,
    /// Those that are seen only once they are all worked out.
    pub(super) folded: Vec<&'static str>,
    /// Those that only sum up the folded ones.
    pub(super) summaries: Vec<&'static str>,
    /// Those that say nothing new in this problem.
    pub(super) omitted: Vec<&'static str>,
    /// The theorems that they are held against.
    pub(super) bounds: Vec<Bound>,
}

impl Presentation {
    /// Records how a result is worked out. Results are listed in this order, after those that need no working.
    pub fn work_out(&mut self, spec: &ValueSpec, worked: Worked) {
        self.worked.push((spec.name, worked));
    }

    /// Leaves results out of the brief list.
    pub fn fold(&mut self, specs: &[&ValueSpec]) {
        self.folded.extend(specs.iter().map(|spec| spec.name));
    }

    /// Lists a result only in brief, where it stands for folded ones.
    pub fn summarize(&mut self, spec: &ValueSpec) {
        self.summaries.push(spec.name);
    }

    /// Leaves out of both lists a result that says nothing new. It can still be asked for.
    pub fn omit(&mut self, spec: &ValueSpec) {
        self.omitted.push(spec.name);
    }

    /// Records a theorem that the results are held against.
    pub fn put_bound(&mut self, bound: Bound) {
        self.bounds.push(bound);
    }

    /// The evidence for a result.
    pub fn evidence_for(&self, name: &str) -> Option<Text> {
        self.evidence.iter().find(|(known, _)| *known == name).map(|(_, evidence)| evidence.clone())
    }

    /// The way to a result.
    pub fn worked(&self, name: &str) -> Option<&Worked> {
        self.worked.iter().find(|(known, _)| *known == name).map(|(_, worked)| worked)
    }
}
