//! The one result of solving, which every pane, export and verdict is drawn from.

use itertools::Itertools;

use super::Problem;
use super::commentary::{Commentary, Convention};
use super::definitions::Formulas;
use super::keys::LETTERS;
use super::marking::Marking;
use super::pitfalls::Pitfalls;
use super::presentation::Presentation;
use super::setting::Setting;
use super::sizes::Compression;
use super::values::{ENCODED, ENCODED_LENGTH, Value, ValueSpec, Values};
use super::working::{OnlyResults, Working};
use crate::exact::digit_char;
use crate::input::Result;
use crate::input::source::TypedSource;
use crate::text::{Text, msg};
use crate::view::Focus;

/// A solved problem.
pub struct Solution {
    /// The named results.
    pub values: Values,
    /// How they are explained and listed.
    pub presentation: Presentation,
    /// The conventions in force, and remarks.
    pub commentary: Commentary,
    /// What the results are written in.
    pub setting: Setting,
    /// Its views and steps.
    pub working: Box<dyn Working>,
    /// What is special in marking its answers.
    pub marking: Marking,
    /// The other ways to an answer.
    pub pitfalls: Pitfalls,
    /// The formulas of `let`. Their values are among the others.
    pub formulas: Formulas,
    /// What it has coded, until the sizes and ratios are made of that.
    pub compression: Option<Compression>,
}

impl Default for Solution {
    fn default() -> Solution {
        Solution {
            values: Values::default(),
            presentation: Presentation::default(),
            commentary: Commentary::default(),
            setting: Setting::default(),
            working: Box::new(OnlyResults),
            marking: Marking::default(),
            pitfalls: Pitfalls::default(),
            formulas: Formulas::default(),
            compression: None,
        }
    }
}

impl Solution {
    /// Starts a solution by reading the problem's source.
    pub fn of_source(problem: &Problem) -> Result<(Solution, TypedSource)> {
        let typed = problem.typed_source()?;
        let (sum, notes) = problem.remarks_on(&typed);
        let spaced = !crate::input::message::is_spelt(&typed.source.symbols);
        let alphabet = typed.source.symbols.clone();
        let commentary = Commentary { sum: Some(sum), notes, ..Commentary::default() };
        let setting = Setting { spaced, alphabet, ..Setting::default() };
        Ok((Solution { commentary, setting, ..Solution::default() }, typed))
    }

    /// Takes the letters of its problem, and says which digit each stands for.
    pub fn take_letters(&mut self, problem: &Problem) -> Result<()> {
        self.setting.letters = problem.letters()?;
        if !self.setting.letters.are_digits() {
            let digits = Text::from((0..self.setting.letters.all().len()).map(digit_char).join(" "));
            self.commentary
                .state(Convention::of(&LETTERS, msg::convention_letters(digits, self.setting.letters.listed())));
        }
        Ok(())
    }

    /// Adds a result.
    pub fn put(&mut self, spec: &'static ValueSpec, value: impl Into<Value>) {
        self.values.push(spec, value.into());
    }

    /// Adds a result and keeps it in sight.
    pub fn lead(&mut self, spec: &'static ValueSpec, value: impl Into<Value>) {
        let value = value.into();
        self.presentation.headline.push(spec.brief(&value));
        self.put(spec, value);
    }

    /// Adds a result that can be asked for by name, but is neither listed nor asked by default.
    pub fn put_unlisted(&mut self, spec: &'static ValueSpec, value: impl Into<Value>) {
        self.presentation.given.push(spec.name);
        self.put(spec, value);
    }

    /// Adds a result; one that the problem has `given` is neither listed nor asked for.
    pub fn put_unless_given(&mut self, spec: &'static ValueSpec, value: impl Into<Value>, given: bool) {
        self.presentation.given.extend(given.then_some(spec.name));
        self.put(spec, value);
    }

    /// Adds an encoded message and its length.
    pub fn put_encoded(&mut self, digits: String) {
        self.put(&ENCODED_LENGTH, digits.len());
        self.put(&ENCODED, Value::Digits(digits));
        self.pitfalls.derive(&ENCODED_LENGTH, &[&ENCODED], |given| match &given[0] {
            Value::Digits(digits) => Some(digits.len().into()),
            _ => None,
        });
    }

    /// Adds a property, which holds unless there is evidence `against` it.
    pub fn put_property(&mut self, spec: &'static ValueSpec, against: Option<Text>) {
        self.put(spec, against.is_none());
        self.presentation.evidence.extend(against.map(|evidence| (spec.name, evidence)));
    }

    /// Finishes the solution with its views and steps.
    pub fn shown_by(self, working: impl Working + 'static) -> Solution {
        Solution { working: Box::new(working), ..self }
    }

    /// The result with this name.
    pub fn value(&self, name: &str) -> Option<&Value> {
        self.values.get(name)
    }

    /// The finished construction, with nothing selected and no working.
    pub fn finished(&self) -> Focus {
        Focus { step: self.working.steps(), selected: None, working: false }
    }
}
