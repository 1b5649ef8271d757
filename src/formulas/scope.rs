//! The names that a formula of `let` may use, and what they are worth.

use std::cell::RefCell;
use std::collections::HashMap;

use itertools::Itertools;

use super::information_measures::{FUNCTIONS, Measures};
use super::kind;
use super::named_values::named_value;
use super::operand::{all_within, holds_numbers, within};
use crate::input::definitions::{Definition, is_name};
use crate::input::formula::{Bindings, Expr, Function, Node, Scope};
use crate::input::{Error, Result, formula, quoted};
use crate::limits::Limit;
use crate::problem::definitions::{Formula, Operand, name_of, name_of_call};
use crate::problem::values::{Value, ValueSpec};
use crate::problem::{Method, Solution};
use crate::text::{Text, msg};

/// What takes about as long as a row of a table: bytes of a formula, units of its cost, operations on outcomes.
const BYTES_PER_ROW: usize = 16;
const COST_PER_ROW: u64 = 200;
const OPERATIONS_PER_ROW: usize = 50;

/// The numbers of a solution, those that are given, and those of the formulas read so far.
pub struct Numbers<'a> {
    method: &'static Method,
    solution: &'a Solution,
    given: &'a Bindings,
    definitions: &'a [Definition<'a>],
    /// Each operand is worked out once, since the entropy of a large source is slow.
    known: RefCell<HashMap<String, Operand>>,
    /// The work done so far, counted in rows of a table.
    pub rows: usize,
}

impl<'a> Numbers<'a> {
    /// The scope of the first of `definitions`.
    pub fn new(
        method: &'static Method,
        solution: &'a Solution,
        given: &'a Bindings,
        definitions: &'a [Definition<'a>],
    ) -> Numbers<'a> {
        Numbers { method, solution, given, definitions, known: RefCell::default(), rows: 0 }
    }

    /// Refuses measures that would take too long together, before any is worked out.
    pub fn weigh_measures(&mut self) -> Result<()> {
        let Some(experiment) = &self.solution.formulas.experiment else { return Ok(()) };
        let mut operations = 0;
        for definition in self.definitions {
            // A faulty formula is reported in its turn.
            let Ok(tree) = formula::parse_in(definition.formula, self) else { break };
            for mention in tree.mentions().into_iter().unique_by(|mention| name_of(mention)) {
                if let Node::Applied(call) = &mention.node {
                    let signs = call.arguments.matches(|glyph: char| !glyph.is_alphanumeric() && glyph != ' ').count();
                    operations += (signs + 2) * experiment.outcomes();
                }
            }
            Limit::MeasureWork.check(operations).map_err(|limit| definition.place(limit.into()))?;
        }
        self.rows += operations / OPERATIONS_PER_ROW;
        Ok(())
    }

    /// Works out the next formula, whose name the later ones may then use.
    pub fn define(&mut self, definition: &Definition) -> Result<Formula> {
        let mut tree = formula::parse_in(definition.formula, self)?;
        self.spread_lists(&mut tree)?;
        let (value, cost) = formula::evaluate_with_cost(&tree, definition.formula, self)?;
        self.rows += definition.formula.len() / BYTES_PER_ROW + (cost / COST_PER_ROW) as usize;
        let result = value.real().map_err(|fault| fault.refusal(definition.formula))?;
        let names = tree.mentions().into_iter().filter_map(name_of).unique();
        let operands = names.filter_map(|name| self.known.get_mut().get(&name).cloned()).collect_vec();
        let spec = named_value(definition.name, kind::of(&tree, &operands, &result));
        let own = Operand { spec: Some(spec), ..Operand::apart(spec.name.into(), value) };
        self.known.get_mut().insert(spec.name.into(), own);
        let remarks = self.remarks_on(&tree);
        let is_percentage = kind::has_factor(&tree, 100);
        Ok(Formula { spec, result, is_percentage, typed: definition.formula.into(), tree, operands, remarks })
    }

    /// Puts its entries in place of each list that `sum` is given.
    fn spread_lists(&mut self, tree: &mut Expr) -> Result<()> {
        let is_sum = matches!(tree.node, Node::Call(Function::Sum, _));
        for part in tree.parts_mut() {
            let Some(name) = part.name().filter(|_| is_sum) else {
                self.spread_lists(part)?;
                continue;
            };
            let is_own = self.is_defined_here(name) || self.given.value(name).is_some();
            let Some((spec, value)) = self.value_behind(name).ok().filter(|_| !is_own) else { continue };
            let entries = all_within(name, spec, value, self.solution)
                .map_err(|message| Error::at(part.span.clone(), message))?;
            if !entries.is_empty() {
                let mention = |entry: &Operand| Expr { node: Node::Name(entry.name.clone()), span: part.span.clone() };
                part.node = Node::Call(Function::Entries, entries.iter().map(mention).collect());
                self.rows += entries.len();
                self.known.get_mut().extend(entries.into_iter().map(|entry| (entry.name.clone(), entry)));
            }
        }
        Ok(())
    }

    fn remarks_on(&self, tree: &Expr) -> Vec<Text> {
        let remark = |mention: &Expr| match &mention.node {
            Node::Applied(call) => self.measures()?.working(&call.function, &call.arguments),
            _ => None,
        };
        tree.mentions().into_iter().unique_by(|mention| name_of(mention)).filter_map(remark).collect()
    }

    /// The measures of the random variables, if there are any. They know the parameter and the formulas so far.
    fn measures(&self) -> Option<Measures<'a>> {
        let experiment = self.solution.formulas.experiment.as_deref()?;
        let mut numbers = self.given.clone();
        for definition in self.definitions {
            if let Some(operand) = self.known.borrow().get(definition.name) {
                numbers.set(definition.name, operand.value.clone());
            }
        }
        Some(Measures { experiment, numbers })
    }

    fn is_defined_here(&self, name: &str) -> bool {
        self.definitions.iter().any(|definition| definition.name == name)
    }

    /// The values that also go by their letter, as the mean length goes by `L`.
    fn lettered(&self) -> impl Iterator<Item = &'static ValueSpec> {
        let specs = || self.solution.values.iter().map(|(spec, _)| *spec);
        let is_alone = move |letter: &str| specs().filter(|spec| spec.notation == letter).count() == 1;
        specs().filter(move |spec| is_name(spec.notation) && is_alone(spec.notation))
    }

    fn operand(&self, name: &str) -> std::result::Result<Operand, Text> {
        if let Some(known) = self.known.borrow().get(name) {
            return Ok(known.clone());
        }
        let operand = self.look_up(name)?;
        self.known.borrow_mut().insert(name.into(), operand.clone());
        Ok(operand)
    }

    fn look_up(&self, name: &str) -> std::result::Result<Operand, Text> {
        if self.is_defined_here(name) {
            return Err(msg::name_comes_later(quoted(name)));
        }
        if let Some(value) = self.given.value(name) {
            return Ok(Operand::apart(name.into(), value));
        }
        let (spec, value) = self.value_behind(name)?;
        within(name, spec, value, self.solution)
    }

    /// The value of the solution that a name starts with.
    fn value_behind(&self, name: &str) -> std::result::Result<(&'static ValueSpec, &'a Value), Text> {
        let stem = name.split('.').next().unwrap_or(name);
        let stem = self.lettered().find(|spec| spec.notation == stem).map_or(stem, |spec| spec.name);
        match self.solution.values.iter().find(|(spec, _)| spec.name == stem) {
            Some((spec, value)) => Ok((spec, value)),
            None => Err(msg::operand_is_missing(quoted(stem))),
        }
    }
}

impl Scope for Numbers<'_> {
    /// Names that are not yet defined are among them, so that `e` is never taken for Euler's number by mistake.
    fn names(&self) -> Vec<&str> {
        let own = self.definitions.iter().map(|definition| definition.name);
        own.chain(self.given.names()).chain(self.lettered().map(|spec| spec.notation)).unique().collect()
    }

    fn lists(&self) -> Vec<&str> {
        let specs = self.solution.values.iter().map(|(spec, _)| spec).chain(self.method.values);
        specs.map(|spec| spec.name).unique().collect()
    }

    fn offered(&self) -> Vec<&str> {
        let known = self.known.borrow();
        let earlier =
            self.definitions.iter().map(|definition| definition.name).filter(|name| known.contains_key(*name));
        let numbers = self.solution.values.iter().filter(|(_, value)| holds_numbers(value)).map(|(spec, _)| spec.name);
        let functions = FUNCTIONS.into_iter().filter(|_| self.solution.formulas.experiment.is_some());
        earlier.chain(self.given.names()).chain(functions).chain(numbers).collect()
    }

    fn value(&self, name: &str) -> Option<formula::Value> {
        self.operand(name).ok().map(|operand| operand.value)
    }

    fn why_not(&self, name: &str) -> Text {
        self.operand(name).err().unwrap_or(Text::EMPTY)
    }

    /// Letters are among them, so that `L(2)` is refused rather than taken for a product. `H` has its own meaning.
    fn functions(&self) -> Vec<&str> {
        let letters =
            self.lettered().map(|spec| spec.notation).filter(|letter| *letter != "H" && !self.is_defined_here(letter));
        letters.chain(FUNCTIONS.into_iter().filter(|_| self.solution.formulas.experiment.is_some())).collect()
    }

    fn call(&self, function: &str, arguments: &str) -> Result<formula::Value> {
        let name = name_of_call(function, arguments);
        if let Some(known) = self.known.borrow().get(&name) {
            return Ok(known.value.clone());
        }
        let measures = self.measures().filter(|_| FUNCTIONS.contains(&function));
        let value = measures.ok_or_else(|| msg::letter_is_no_function(quoted(function)))?.call(function, arguments)?;
        self.known.borrow_mut().insert(name.clone(), Operand::apart(name, value.clone()));
        Ok(value)
    }
}
