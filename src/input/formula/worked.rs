//! From typed text to its value in one step, keeping the tree to show how it was understood.

use super::evaluate::evaluate;
use super::parser::parse_in;
use super::scope::Scope;
use super::tree::Expr;
use super::value::Value;
use crate::input::Result;

/// A formula and what it is worth.
#[derive(Clone, Debug)]
pub struct Worked {
    /// The formula as it was understood.
    pub tree: Expr,
    pub value: Value,
}

/// Parses and works out a formula.
pub fn read(typed: &str, scope: &dyn Scope) -> Result<Worked> {
    let tree = parse_in(typed, scope)?;
    let value = evaluate(&tree, typed, scope)?;
    Ok(Worked { tree, value })
}
