//! The results of one solution.

use super::spec::ValueSpec;
use super::value::Value;

/// Each result with its declaration, in the order in which scripts get them.
#[derive(Default)]
pub struct Values(Vec<(&'static ValueSpec, Value)>);

impl Values {
    /// Adds a result after the others.
    pub fn push(&mut self, spec: &'static ValueSpec, value: Value) {
        self.0.push((spec, value));
    }

    /// Takes out the result with this name.
    pub fn remove(&mut self, name: &str) {
        self.0.retain(|(spec, _)| spec.name != name);
    }

    /// The result with this name, and its declaration.
    pub fn find(&self, name: &str) -> Option<(&'static ValueSpec, &Value)> {
        self.0.iter().find(|(spec, _)| spec.name == name).map(|(spec, value)| (*spec, value))
    }

    /// The result with this name.
    pub fn get(&self, name: &str) -> Option<&Value> {
        Some(self.find(name)?.1)
    }

    /// Every result.
    pub fn iter(&self) -> std::slice::Iter<'_, (&'static ValueSpec, Value)> {
        self.0.iter()
    }
}
