//! The key `let`: named formulas over the numbers of a solution, each of which becomes one more value.

mod figures;
mod information_measures;
mod kind;
mod named_values;
mod operand;
mod scope;
mod slips;
mod stated;
pub mod steps;
#[cfg(test)]
mod tests;
pub mod vary;

use std::sync::Arc;

use itertools::Itertools;

use crate::exact::Real;
use crate::input::definitions::Definition;
use crate::input::formula::{Bindings, Expr, Scope};
use crate::input::{Error, Result, definitions, formula, names, quoted};
use crate::limits::Limit;
use crate::problem::keys::LET;
use crate::problem::values::{Value, ValueSpec};
use crate::problem::{Problem, Solution};
use crate::text::{Form, Text, msg};
use crate::view::{Block, Table};
use operand::Operand;
pub(crate) use scope::Numbers;
use scope::Replaced;

/// An error is followed through a formula that uses at most this many values, since each multiplies the ways.
const MOST_FOLLOWED: usize = 6;

/// One formula of `let`, worked out.
pub struct Formula {
    /// The value that it defines.
    pub spec: &'static ValueSpec,
    /// What it comes to.
    pub result: Real,
    typed: String,
    tree: Expr,
    /// What each name in it, and each call to its method, stands for.
    operands: Vec<Operand>,
    /// How its method explains those calls.
    remarks: Vec<Text>,
}

impl Formula {
    /// Whether it only names a number, as `n = 1000` does, so that there is nothing to ask.
    pub fn is_given(&self) -> bool {
        self.tree.is_lone_number() && !matches!(self.tree.node, formula::Node::Power(..))
    }

    /// Whether it multiplies by 100, so that an answer may end in a percent sign.
    pub fn is_percentage(&self) -> bool {
        kind::has_factor(&self.tree, 100)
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
    fn given(&self, replace: &dyn Fn(&str) -> Option<Value>) -> Option<Value> {
        self.value_of(&self.tree, replace)
    }

    /// What another formula over the same operands comes to.
    fn value_of(&self, tree: &Expr, replace: &dyn Fn(&str) -> Option<Value>) -> Option<Value> {
        let value = formula::evaluate(tree, &self.typed, &Replaced { operands: &self.operands, replace }).ok()?;
        Some(value.real().ok()?.into())
    }
}

impl Solution {
    /// The formula of `let` that has this name.
    pub fn formula_named(&self, name: &str) -> Option<&Formula> {
        self.formulas.iter().find(|formula| formula.spec.name == name).map(Arc::as_ref)
    }

    /// The formulas and their values, as scripts are given them.
    pub fn formula_table(&self) -> Option<Table<'_>> {
        let headers =
            [msg::column_formula_name, msg::column_formula, msg::column_exact_value, msg::column_decimal_value];
        let row = |row: usize| {
            let Formula { spec, typed, result, .. } = &*self.formulas[row];
            let exact = result.rational().map_or_else(String::new, ToString::to_string);
            vec![spec.name.into(), typed.into(), exact.into(), Text::number(result.clone(), Form::Decimal)]
        };
        match Block::table(headers.map(|header| header()).into(), self.formulas.len(), None, row) {
            Block::Table(table) if table.rows > 0 => Some(table),
            _ => None,
        }
    }

    /// What a formula comes to, through those before it, when `replace` changes some values of the method.
    pub fn formula_given(&self, name: &str, replace: &dyn Fn(&str) -> Option<Value>) -> Option<Value> {
        let mut earlier: Vec<(&str, Value)> = Vec::new();
        for formula in self.formulas_behind(name) {
            let known = |input: &str| earlier.iter().find(|(name, _)| *name == input).map(|(_, value)| value.clone());
            let value = formula.given(&|input| known(input).or_else(|| replace(input)))?;
            earlier.push((formula.spec.name, value));
        }
        earlier.pop().map(|(_, value)| value)
    }

    /// The positions in the list `list` that a formula uses, itself or through those before it.
    pub fn entries_behind(&self, name: &str, list: &str) -> Vec<usize> {
        let operands = self.formulas_behind(name).into_iter().flat_map(|formula| &formula.operands);
        let of_list = operands.filter(|operand| operand.spec.is_some_and(|spec| spec.name == list));
        of_list.filter_map(|operand| operand.path.first().copied()).unique().collect()
    }

    /// The formulas that one rests on, in their order, and then that one.
    pub fn formulas_behind(&self, name: &str) -> Vec<&Formula> {
        let mut needed = vec![name];
        let mut behind = Vec::new();
        for formula in self.formulas.iter().rev() {
            if needed.contains(&formula.spec.name) {
                needed.extend(formula.inputs().iter().map(|input| input.name));
                behind.insert(0, formula.as_ref());
            }
        }
        behind
    }

    /// Works out the formulas of a problem and adds their values. They may also use the names that are `given`.
    pub fn add_formulas(&mut self, problem: &Problem, given: &Bindings) -> Result<()> {
        let formulas = self.read_formulas(problem, given).map_err(|error| error.in_key(LET.name))?;
        for formula in formulas {
            self.add_formula(Arc::new(formula));
        }
        Ok(())
    }

    fn read_formulas(&self, problem: &Problem, given: &Bindings) -> Result<Vec<Formula>> {
        let definitions = definitions::split(problem.typed(&LET))?;
        Limit::Formulas.check(definitions.len())?;
        let mut numbers = Numbers::new(problem.method, self, given, &definitions);
        for (place, definition) in definitions.iter().enumerate() {
            let clash = self.clash(problem, definition.name, &definitions[..place], given);
            clash.map_or(Ok(()), |message| Err(Error::at(definition.name_span.clone(), message)))?;
        }
        let read = |definition: &Definition| numbers.define(definition).map_err(|error| definition.place(error));
        definitions.iter().map(read).collect()
    }

    /// Why a name is not free.
    fn clash(&self, problem: &Problem, name: &str, earlier: &[Definition], given: &Bindings) -> Option<Text> {
        let mut values = problem.method.values.iter().chain(self.values.iter().map(|(spec, _)| spec));
        if earlier.iter().any(|definition| definition.name == name) {
            Some(msg::name_defined_twice(quoted(name)))
        } else if values.any(|spec| spec.name == name) {
            Some(msg::name_is_a_value(quoted(name), quoted(&format!("{name}_2"))))
        } else if given.names().contains(&name) {
            Some(msg::name_is_the_parameter(quoted(name)))
        } else {
            matches!(names::folded(name).as_str(), "proof" | "choice").then(|| msg::name_is_reserved(quoted(name)))
        }
    }

    fn add_formula(&mut self, formula: Arc<Formula>) {
        let (spec, inputs) = (formula.spec, formula.inputs());
        self.put(spec, formula.result.clone());
        self.work_out(spec, figures::worked(&formula));
        slips::record(self, &formula);
        if (1..=MOST_FOLLOWED).contains(&inputs.len()) {
            let (formula, names) = (formula.clone(), inputs.iter().map(|input| input.name).collect_vec());
            self.derive(spec, &inputs, move |values| {
                formula.given(&|input| values.get(names.iter().position(|name| *name == input)?).cloned())
            });
        }
        self.formulas.push(formula);
    }
}
