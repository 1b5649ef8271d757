//! What a formula may use beyond numbers: the names, lists and functions that its caller gives it.

use super::value::Value;
use crate::input::{Result, quoted};
use crate::text::{Text, msg};

/// Gives a formula its names and extra functions. Each part is empty unless it is implemented.
pub trait Scope {
    /// The names that stand for a number.
    fn names(&self) -> Vec<&str> {
        Vec::new()
    }

    /// The names that may be followed by an entry, as in `lengths.d`.
    fn lists(&self) -> Vec<&str> {
        Vec::new()
    }

    /// The words to suggest in place of a mistaken one.
    fn offered(&self) -> Vec<&str> {
        [self.names(), self.lists(), self.functions()].concat()
    }

    /// What a name, or a list with its entry, is worth.
    fn value(&self, _name: &str) -> Option<Value> {
        None
    }

    /// Why a name has no value.
    fn why_not(&self, name: &str) -> Text {
        msg::formula_undefined(quoted(name))
    }

    /// The functions that read their own arguments, such as `I` in `I(X;Y|Z)`.
    fn functions(&self) -> Vec<&str> {
        Vec::new()
    }

    /// What such a function gives for the text between its brackets. The span of an error is bytes of that text.
    fn call(&self, function: &str, _arguments: &str) -> Result<Value> {
        Err(msg::formula_undefined(quoted(function)).into())
    }
}

/// The scope of a formula made of numbers alone.
pub struct NoNames;

impl Scope for NoNames {}

/// The plainest scope: names, each with its number.
#[derive(Clone, Debug, Default)]
pub struct Bindings {
    bound: Vec<(String, Value)>,
}

impl Bindings {
    /// Gives a name a value, in place of any that it had.
    pub fn set(&mut self, name: &str, value: Value) {
        self.bound.retain(|(known, _)| known != name);
        self.bound.push((name.into(), value));
    }

    /// The same bindings, and one more.
    pub fn with(mut self, name: &str, value: Value) -> Bindings {
        self.set(name, value);
        self
    }
}

impl Scope for Bindings {
    fn names(&self) -> Vec<&str> {
        self.bound.iter().map(|(name, _)| name.as_str()).collect()
    }

    fn value(&self, name: &str) -> Option<Value> {
        self.bound.iter().find(|(known, _)| known == name).map(|(_, value)| value.clone())
    }
}
