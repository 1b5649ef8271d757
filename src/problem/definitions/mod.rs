//! The formulas of `let` once they are worked out, and what they come to from other inputs.

mod operand;

use std::sync::Arc;

use itertools::Itertools;
use operand::Replaced;
pub use operand::{Operand, name_of, name_of_call};

use super::values::{Value, ValueSpec};
use crate::exact::Real;
use crate::input::formula::{self, Expr};
use crate::text::{Form, Text, msg};
use crate::theory::variables::Experiment;
use crate::view::{Block, Table};

/// One formula of `let`, worked out.
pub struct Formula {
    /// The value that it defines.
    pub spec: &'static ValueSpec,
    /// What it comes to.
    pub result: Real,
    /// Its text.
    pub typed: String,
    /// How that was understood.
    pub tree: Expr,
    /// Whether it multiplies by 100, so that an answer may end in a percent sign.
    pub is_percentage: bool,
    /// What each name in it, and each call to its method, stands for.
    pub operands: Vec<Operand>,
    /// How its method explains those calls.
    pub remarks: Vec<Text>,
}

impl Formula {
    /// Whether it only names a number, as `n = 1000` does, so that there is nothing to ask.
    pub fn is_given(&self) -> bool {
        self.tree.is_lone_number() && !matches!(self.tree.node, formula::Node::Power(..))
    }

    /// The values that it uses, each once.
    pub fn inputs(&self) -> Vec<&'static ValueSpec> {
        self.operands.iter().filter_map(|operand| operand.spec).unique_by(|spec| spec.name).collect()
    }

    /// A word of help that stops short of the formula.
    pub fn hint(&self) -> Text {
        let inputs = self.inputs();
        if inputs.is_empty() {
            return msg::define_formula();
        }
        msg::formula_rests_on(Text::list(inputs.iter().map(|input| input.title()), ", "))
    }

    /// What it comes to when `replace` gives other values to some of its inputs.
    pub fn given(&self, replace: &dyn Fn(&str) -> Option<Value>) -> Option<Value> {
        self.value_of(&self.tree, replace)
    }

    /// What another formula over the same operands comes to.
    pub fn value_of(&self, tree: &Expr, replace: &dyn Fn(&str) -> Option<Value>) -> Option<Value> {
        let value = formula::evaluate(tree, &self.typed, &Replaced { operands: &self.operands, replace }).ok()?;
        Some(value.real().ok()?.into())
    }
}

/// The formulas of a problem.
#[derive(Default)]
pub struct Formulas {
    /// In the order in which they were typed.
    pub list: Vec<Arc<Formula>>,
    /// The random variables that they may measure.
    pub experiment: Option<Arc<Experiment>>,
}

impl Formulas {
    /// The formula of `let` that has this name.
    pub fn named(&self, name: &str) -> Option<&Formula> {
        self.list.iter().find(|formula| formula.spec.name == name).map(Arc::as_ref)
    }

    /// The formulas and their values, as scripts are given them.
    pub fn table(&self) -> Option<Table<'_>> {
        let headers =
            [msg::column_formula_name, msg::column_formula, msg::column_exact_value, msg::column_decimal_value];
        let row = |row: usize| {
            let Formula { spec, typed, result, .. } = &*self.list[row];
            let exact = result.rational().map_or_else(String::new, ToString::to_string);
            vec![spec.name.into(), typed.into(), exact.into(), Text::number(result.clone(), Form::Decimal)]
        };
        match Block::table(headers.map(|header| header()).into(), self.list.len(), None, row) {
            Block::Table(table) if table.rows > 0 => Some(table),
            _ => None,
        }
    }

    /// What a formula comes to, through those before it, when `replace` changes some values of the method.
    pub fn given(&self, name: &str, replace: &dyn Fn(&str) -> Option<Value>) -> Option<Value> {
        let mut earlier: Vec<(&str, Value)> = Vec::new();
        for formula in self.behind(name) {
            let known = |input: &str| earlier.iter().find(|(name, _)| *name == input).map(|(_, value)| value.clone());
            let value = formula.given(&|input| known(input).or_else(|| replace(input)))?;
            earlier.push((formula.spec.name, value));
        }
        earlier.pop().map(|(_, value)| value)
    }

    /// The positions in the list `list` that a formula uses, itself or through those before it.
    pub fn entries_behind(&self, name: &str, list: &str) -> Vec<usize> {
        let operands = self.behind(name).into_iter().flat_map(|formula| &formula.operands);
        let of_list = operands.filter(|operand| operand.spec.is_some_and(|spec| spec.name == list));
        of_list.filter_map(|operand| operand.path.first().copied()).unique().collect()
    }

    /// The formulas that one rests on, in their order, and then that one.
    pub fn behind(&self, name: &str) -> Vec<&Formula> {
        let mut needed = vec![name];
        let mut behind = Vec::new();
        for formula in self.list.iter().rev() {
            if needed.contains(&formula.spec.name) {
                needed.extend(formula.inputs().iter().map(|input| input.name));
                behind.insert(0, formula.as_ref());
            }
        }
        behind
    }
}
