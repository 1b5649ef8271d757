//! The ways to an answer other than the right one: an earlier error carried on, a slip, another convention.

pub mod rivals;

use rivals::{Change, Rival};

use super::keys::Key;
use super::values::{Value, ValueSpec};
use crate::exact::Rational;
use crate::text::{Text, msg};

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

/// What the checker may try on an answer that is not the right one.
#[derive(Default)]
pub struct Pitfalls {
    /// How the values follow from one another.
    pub derivations: Vec<Derivation>,
    /// The mistakes that students often make.
    pub slips: Vec<Slip>,
    /// The other conventions that students may have learnt.
    pub rivals: Vec<Rival>,
    /// The explanations to hold back while another question is open.
    pub spoilers: Vec<Spoiler>,
}

impl Pitfalls {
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

    /// Declares the convention that `key = text` selects. It excuses nothing when the problem states that key.
    pub fn rival_key(&mut self, key: &'static Key, text: impl ToString, name: Text) {
        self.rivals.push(Rival { name, change: Change::Key(key, text.to_string()) });
    }

    /// Declares that some courses sort the symbols first, and list their answers in that order.
    pub fn rival_order(&mut self) {
        self.rivals.push(Rival { name: msg::rival_sorted(), change: Change::Sorted });
    }

    /// Declares another definition of one value, which no key selects.
    pub fn rival_value(
        &mut self,
        target: &ValueSpec,
        name: Text,
        value: impl Fn() -> Option<Value> + Send + Sync + 'static,
    ) {
        self.rivals.push(Rival { name, change: Change::Value(target.name, Box::new(value)) });
    }
}
