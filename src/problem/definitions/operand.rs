//! What a name in a formula stands for: a number of the solution, or one entry of a list.

use crate::input::Result;
use crate::input::formula::{self, Expr, Node, Scope};
use crate::problem::values::{Kind, Value, ValueSpec};

/// A name, or a call to the method, with its number.
#[derive(Clone)]
pub struct Operand {
    /// As it was typed; for a call, the function and its arguments.
    pub name: String,
    /// The value that it comes from, unless it is a parameter or a call.
    pub spec: Option<&'static ValueSpec>,
    /// The position of its entry in that value, then in that entry, and so on.
    pub path: Vec<usize>,
    /// Its number.
    pub value: formula::Value,
}

impl Operand {
    /// A number that is no value of the solution.
    pub fn apart(name: String, value: formula::Value) -> Operand {
        Operand { name, spec: None, path: Vec::new(), value }
    }

    /// The same entry of another value, such as the one that a student gave.
    pub fn picked_from(&self, whole: &Value) -> Option<formula::Value> {
        let entry = self.path.iter().try_fold(whole, |value, &position| value.items().get(position).copied())?;
        formula::Value::try_from(&entry.real()?).ok()
    }

    /// What it measures, as far as that is known.
    pub fn kind(&self) -> Kind {
        match self.spec.map(|spec| spec.kind) {
            Some(Kind::Each(kind)) => *kind,
            Some(Kind::Lengths | Kind::Indices | Kind::Numbers | Kind::States | Kind::Entries | Kind::Tokens(_)) => {
                Kind::Count
            }
            Some(kind) => kind,
            None if self.name.starts_with("H(") || self.name.starts_with("I(") => Kind::Bits,
            None => Kind::Number,
        }
    }
}

/// How a call is named among the operands.
pub fn name_of_call(function: &str, arguments: &str) -> String {
    format!("{function}({arguments})")
}

/// How a name or a call is named among the operands.
pub fn name_of(mention: &Expr) -> Option<String> {
    match &mention.node {
        Node::Applied(call) => Some(name_of_call(&call.function, &call.arguments)),
        _ => mention.name().map(String::from),
    }
}

/// The operands of one formula, some of them taken from other values than the right ones.
pub struct Replaced<'a> {
    pub operands: &'a [Operand],
    /// What to use in place of the value of this name, if anything.
    pub replace: &'a dyn Fn(&str) -> Option<Value>,
}

impl Scope for Replaced<'_> {
    fn value(&self, name: &str) -> Option<formula::Value> {
        let operand = self.operands.iter().find(|operand| operand.name == name)?;
        match operand.spec.and_then(|spec| (self.replace)(spec.name)) {
            Some(other) => operand.picked_from(&other),
            None => Some(operand.value.clone()),
        }
    }

    fn call(&self, function: &str, arguments: &str) -> Result<formula::Value> {
        let name = name_of_call(function, arguments);
        self.value(&name).ok_or_else(|| self.why_not(&name).into())
    }
}
