//! The one result of solving, which every pane, export and verdict is drawn from.

use std::sync::Arc;

use super::Problem;
use super::marking::rivals::Rival;
use super::marking::{ByValues, Marking};
use super::results::Presentation;
use super::sizes::Compression;
use super::values::{ENCODED, ENCODED_LENGTH, Kind, Value, ValueSpec};
use crate::exact::Rational;
use crate::formulas::Formula;
use crate::input::source::TypedSource;
use crate::text::{Letters, Text};
use crate::theory::variables::Experiment;
use crate::view::{Block, Focus};

/// How a method shows its work. Views are made on demand, so they cost nothing until they are seen.
pub trait Working: Send + Sync {
    /// The title of each view. The first holds the main table.
    fn titles(&self) -> Vec<Text>;

    /// The views, in the order in which scripts get their tables.
    fn printed(&self) -> Vec<usize> {
        (0..self.titles().len()).collect()
    }

    /// The parts of a printed solution that lead to its results.
    fn outline(&self) -> Vec<Chapter> {
        [Chapter::Steps].into_iter().chain(self.printed().into_iter().map(Chapter::View)).collect()
    }

    /// What a view shows.
    fn blocks(&self, view: usize, focus: Focus) -> Vec<Block<'_>>;

    /// The number of steps in the construction.
    fn steps(&self) -> usize {
        0
    }

    /// The number of steps, after those, that take a message through the finished code. No result waits for them.
    fn message_steps(&self) -> usize {
        0
    }

    /// Why the step that makes `done` steps is taken; for 0, where the construction starts.
    fn reason(&self, _done: usize) -> Text {
        Text::EMPTY
    }

    /// How many rows can be selected.
    fn items(&self) -> usize {
        0
    }

    /// The row to select once `done` steps are made.
    fn item_at(&self, _done: usize) -> Option<usize> {
        None
    }

    /// A view as JSON and CSV give it. Its tables keep their columns, whatever readers are shown.
    fn blocks_for_scripts(&self, view: usize, focus: Focus) -> Vec<Block<'_>> {
        self.blocks(view, focus)
    }

    /// A picture for exports, when no view has one.
    fn diagram(&self) -> Option<Block<'_>> {
        None
    }

    /// What a student must find to make the next step, when only one answer is right.
    fn next_move(&self, _done: usize) -> Option<Move> {
        None
    }
}

/// One part of a printed solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Chapter {
    /// The sentence of each step.
    Steps,
    /// A view.
    View(usize),
    /// A view that the method does not need, which a copy to hand in leaves out.
    Aside(usize),
}

/// One step for the student to make.
pub struct Move {
    /// What is asked.
    pub prompt: Text,
    /// How the answer is read.
    pub kind: Kind,
    /// The answer.
    pub value: Value,
    /// The rule to recall after a wrong answer.
    pub rule: Text,
}

/// Which of the codes that ties allow is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Variants {
    /// Its number from 1, if it is among those counted.
    pub current: Option<usize>,
    /// How many were counted.
    pub count: usize,
}

type Derive = dyn Fn(&[Value]) -> Option<Value> + Send + Sync;

/// A value that is worked out only when a wrong answer calls for it.
pub type Lazy = Box<dyn Fn() -> Option<Value> + Send + Sync>;

/// How one value follows from others, so that an early error is followed through.
pub struct Derivation {
    /// The value that follows.
    pub target: &'static str,
    /// The values it follows from.
    pub inputs: Vec<&'static str>,
    /// The formula.
    pub apply: Box<Derive>,
}

/// What a known mistake makes of a value.
pub struct Slip {
    /// The value.
    pub target: &'static str,
    /// The name of the mistake.
    pub feedback: Text,
    /// The mistaken value.
    pub value: Lazy,
}

/// Two values such that explaining the one tells the other, even without quoting it.
pub struct Spoiler {
    /// The value whose slips and evidence say too much.
    pub explained: &'static str,
    /// The value that they tell.
    pub told: &'static str,
}

/// A solved problem.
pub struct Solution {
    /// The named results.
    pub values: Vec<(&'static ValueSpec, Value)>,
    /// The evidence for some of them, by name.
    pub evidence: Vec<(&'static str, Text)>,
    /// The names of those that only restate the input.
    pub given: Vec<&'static str>,
    /// How they are worked out and listed.
    pub presentation: Presentation,
    /// The results to keep in sight on a small screen.
    pub headline: Vec<Text>,
    /// The conventions in force.
    pub convention: Option<Text>,
    /// A convention that its views make plain, and that a sheet must therefore state.
    pub unsaid: Option<Text>,
    /// Remarks on this problem.
    pub notes: Vec<Text>,
    /// The running sum of the source.
    pub sum: Option<Text>,
    /// The choice that ties leave.
    pub variants: Option<Variants>,
    /// The radix of its words.
    pub radix: u32,
    /// The letters of its words.
    pub(crate) letters: Letters,
    /// The bits of an uncoded symbol, if the problem states them.
    pub(crate) symbol_bits: Option<usize>,
    /// What it has coded, until the sizes and ratios are made of that.
    pub compression: Option<Compression>,
    /// Whether the symbols of its messages stand apart.
    pub spaced: bool,
    /// The symbols that its messages are made of.
    pub alphabet: Vec<String>,
    /// The index of the first entry that is added to a dictionary.
    pub first_new_index: usize,
    /// The names of the items of a value that is a plain list.
    pub entry_names: Vec<String>,
    /// The names of the columns of a value that is a table; its rows have the names of the entries.
    pub(crate) column_names: Vec<String>,
    /// The plain lists that have one item per column instead.
    pub(crate) by_column: Vec<&'static str>,
    /// The names of the values that its last view plots against a parameter, if it has such a view.
    pub(crate) plotted: Vec<String>,
    /// Its views and steps.
    pub working: Box<dyn Working>,
    /// What is special in marking its answers.
    pub marking: Arc<dyn Marking>,
    /// How its values follow from one another.
    pub derivations: Vec<Derivation>,
    /// The mistakes that students often make on it.
    pub slips: Vec<Slip>,
    /// The other conventions that students may have learnt.
    pub rivals: Vec<Rival>,
    /// The explanations to hold back while another question is open.
    pub spoilers: Vec<Spoiler>,
    /// The formulas of `let`, in order. Their values are among the others.
    pub(crate) formulas: Vec<Arc<Formula>>,
    /// Its random variables, which the formulas of `let` may measure.
    pub(crate) experiment: Option<Arc<Experiment>>,
}

struct Blank;

impl Working for Blank {
    fn titles(&self) -> Vec<Text> {
        vec![crate::text::msg::view_results()]
    }

    fn blocks(&self, _: usize, _: Focus) -> Vec<Block<'_>> {
        vec![Block::Results]
    }
}

impl Default for Solution {
    fn default() -> Self {
        Solution {
            values: Vec::new(),
            evidence: Vec::new(),
            given: Vec::new(),
            presentation: Presentation::default(),
            headline: Vec::new(),
            convention: None,
            unsaid: None,
            notes: Vec::new(),
            sum: None,
            variants: None,
            radix: 2,
            letters: Letters::default(),
            symbol_bits: None,
            compression: None,
            spaced: false,
            alphabet: Vec::new(),
            first_new_index: 0,
            entry_names: Vec::new(),
            column_names: Vec::new(),
            by_column: Vec::new(),
            plotted: Vec::new(),
            working: Box::new(Blank),
            marking: Arc::new(ByValues),
            derivations: Vec::new(),
            slips: Vec::new(),
            rivals: Vec::new(),
            spoilers: Vec::new(),
            formulas: Vec::new(),
            experiment: None,
        }
    }
}

impl Solution {
    /// Starts a solution by reading the problem's source.
    pub fn of_source(problem: &Problem) -> crate::input::Result<(Solution, TypedSource)> {
        let typed = problem.typed_source()?;
        let (sum, notes) = problem.remarks_on(&typed);
        let spaced = !crate::input::message::is_spelt(&typed.source.symbols);
        let alphabet = typed.source.symbols.clone();
        Ok((Solution { sum: Some(sum), notes, spaced, alphabet, ..Solution::default() }, typed))
    }

    /// Adds a result.
    pub fn put(&mut self, spec: &'static ValueSpec, value: impl Into<Value>) {
        self.values.push((spec, value.into()));
    }

    /// Adds a result and keeps it in sight.
    pub fn lead(&mut self, spec: &'static ValueSpec, value: impl Into<Value>) {
        let value = value.into();
        self.headline.push(spec.brief(&value));
        self.put(spec, value);
    }

    /// Adds a result that can be asked for by name, but is neither listed nor asked by default.
    pub fn put_unlisted(&mut self, spec: &'static ValueSpec, value: impl Into<Value>) {
        self.given.push(spec.name);
        self.put(spec, value);
    }

    /// Adds a result; one that the problem has `given` is neither listed nor asked for.
    pub fn put_unless_given(&mut self, spec: &'static ValueSpec, value: impl Into<Value>, given: bool) {
        self.given.extend(given.then_some(spec.name));
        self.put(spec, value);
    }

    /// Adds an encoded message and its length.
    pub fn put_encoded(&mut self, digits: String) {
        self.put(&ENCODED_LENGTH, digits.len());
        self.put(&ENCODED, Value::Digits(digits));
        self.derive(&ENCODED_LENGTH, &[&ENCODED], |given| match &given[0] {
            Value::Digits(digits) => Some(digits.len().into()),
            _ => None,
        });
    }

    /// Adds a property, which holds unless there is evidence `against` it.
    pub fn put_property(&mut self, spec: &'static ValueSpec, against: Option<Text>) {
        self.put(spec, against.is_none());
        self.evidence.extend(against.map(|evidence| (spec.name, evidence)));
    }

    /// The evidence for a result.
    pub fn evidence_for(&self, name: &str) -> Option<Text> {
        self.evidence.iter().find(|(known, _)| *known == name).map(|(_, evidence)| evidence.clone())
    }

    /// Records that `target` follows from `inputs`.
    pub fn derive(
        &mut self,
        target: &ValueSpec,
        inputs: &[&ValueSpec],
        apply: impl Fn(&[Value]) -> Option<Value> + Send + Sync + 'static,
    ) {
        let inputs = inputs.iter().map(|input| input.name).collect();
        self.derivations.push(Derivation { target: target.name, inputs, apply: Box::new(apply) });
    }

    /// Records that the number `target` follows from the numbers `inputs`.
    pub fn formula(
        &mut self,
        target: &ValueSpec,
        inputs: &[&ValueSpec],
        apply: impl Fn(&[Rational]) -> Option<Rational> + Send + Sync + 'static,
    ) {
        self.derive(target, inputs, move |values| {
            apply(&values.iter().map(Value::fraction).collect::<Option<Vec<_>>>()?).map(Value::from)
        });
    }

    /// Records what a known mistake makes of `target`.
    pub fn slip(
        &mut self,
        target: &ValueSpec,
        feedback: Text,
        value: impl Fn() -> Option<Value> + Send + Sync + 'static,
    ) {
        self.slips.push(Slip { target: target.name, feedback, value: Box::new(value) });
    }

    /// Records that the slips and the evidence of one value tell what another is.
    pub fn spoils(&mut self, explained: &ValueSpec, told: &ValueSpec) {
        self.spoilers.push(Spoiler { explained: explained.name, told: told.name });
    }

    /// Finishes the solution with its views and steps.
    pub fn shown_by(self, working: impl Working + 'static) -> Solution {
        Solution { working: Box::new(working), ..self }
    }

    /// The result with this name.
    pub fn value(&self, name: &str) -> Option<&Value> {
        self.values.iter().find(|(spec, _)| spec.name == name).map(|(_, value)| value)
    }

    /// The declaration of the result with this name.
    pub fn spec(&self, name: &str) -> Option<&'static ValueSpec> {
        self.values.iter().map(|(spec, _)| *spec).find(|spec| spec.name == name)
    }

    /// The finished construction, with nothing selected and no working.
    pub fn finished(&self) -> Focus {
        Focus { step: self.working.steps(), selected: None, working: false }
    }
}
