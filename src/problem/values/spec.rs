//! The declaration of a value: all that the rest of the program may know of it.

use super::kind::Kind;
use super::value::Value;
use crate::exact::Real;
use crate::input::answer::names::Synonyms;
use crate::problem::Problem;
use crate::text::{Form, Numerals, Text, formula, msg};

/// A value that a method can give, or that a problem names itself.
#[derive(Clone, Copy)]
pub struct ValueSpec {
    /// Its name in JSON and in questions.
    pub name: &'static str,
    /// Its name on screen.
    pub label: &'static (dyn Fn() -> Text + Sync),
    /// Its letter in formulas; may be empty.
    pub notation: &'static str,
    /// How it is shown, and how an answer is read and judged.
    pub kind: Kind,
    /// Its formula or definition, in a sentence that holds for any problem.
    pub definition: fn() -> Text,
    /// The first help that a drill gives, which is usually the definition.
    pub hint: fn() -> Text,
    /// The sentence that asks for it, where a question has no prompt.
    pub question: Option<fn(&Problem) -> Text>,
    /// The same for the entry with a given name.
    pub entry_question: Option<fn(Text) -> Text>,
    /// Whether asking for it teaches anything in a problem.
    pub is_worth_asking: fn(&Problem) -> bool,
    /// Other letters and words that an answer may label it with, apart by spaces.
    pub other_names: &'static str,
    /// The words with which an answer may say that it holds or fails.
    pub synonyms: Synonyms,
    /// What it counts beyond what its kind says, so that an answer in another unit can be converted.
    pub unit: Dimension,
    /// The side from which it bounds something, so that an answer may be an inequality.
    pub bound: Option<Side>,
    /// Whether its formula depends on the problem, so that a reminder gives that one in place of the definition.
    pub has_many_forms: bool,
    /// Whether it is shown as a fraction however the problem was typed.
    pub is_fraction: bool,
    /// Further values that are drawn from it. No drill asks for them, and a problem may take their names for its own.
    pub sequels: &'static [&'static ValueSpec],
}

/// What a number counts.
#[derive(Clone, Copy, Debug)]
pub enum Dimension {
    /// Whatever its kind says.
    OfItsKind,
    /// Digits of the code.
    CodeDigits,
    /// Bits if the problem states the size of an uncoded symbol, and else digits of the code.
    Uncoded,
    /// The share x/(x + y), which may be given as x in bits. This value is y.
    ShareAbove(&'static ValueSpec),
    /// The share x/y, which may be given as x in bits. This value is y.
    ShareOf(&'static ValueSpec),
    /// Bits per second.
    BitsPerSecond,
    /// A ratio, which may be written `8:3`.
    Ratio,
}

/// Where a bound stands beside what it bounds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// A lower bound.
    Below,
    /// An upper bound.
    Above,
}

impl std::fmt::Debug for ValueSpec {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(self.name)
    }
}

/// Declares values: `NAME = "name", label, "notation", kind, definition, asked(…).in_unit(…);`.
///
/// What follows the definition is optional, and calls the builders of [`ValueSpec`].
macro_rules! values {
    ($(
        $visibility:vis $constant:ident = $name:literal, $label:ident, $notation:literal, $kind:expr, $definition:ident
        $(, $($builder:ident($($argument:expr),*)).+)?;
    )*) => {
        $(
            #[doc = concat!("The value `", $name, "`.")]
            $visibility static $constant: $crate::problem::values::ValueSpec = {
                #[allow(unused_imports, reason = "a declaration names few of these")]
                use $crate::problem::values::{Dimension::*, Kind::*, Side::*, ValueSpec};
                ValueSpec::new($name, &$crate::text::msg::$label, $notation, $kind, $crate::text::msg::$definition)
                    $($(.$builder($($argument),*))+)?
            };
        )*
    };
}
pub(crate) use values;

impl ValueSpec {
    /// A value that declares nothing more than this.
    pub const fn new(
        name: &'static str,
        label: &'static (dyn Fn() -> Text + Sync),
        notation: &'static str,
        kind: Kind,
        definition: fn() -> Text,
    ) -> ValueSpec {
        ValueSpec {
            name,
            label,
            notation,
            kind,
            definition,
            hint: definition,
            question: None,
            entry_question: None,
            is_worth_asking: |_| true,
            other_names: "",
            synonyms: Synonyms::NONE,
            unit: Dimension::OfItsKind,
            bound: None,
            has_many_forms: false,
            is_fraction: false,
            sequels: &[],
        }
    }

    /// Sets its question. A method that words a shared value in its own way lists such a copy of it.
    pub const fn asked(self, question: fn(&Problem) -> Text) -> ValueSpec {
        ValueSpec { question: Some(question), ..self }
    }

    /// Sets the question on one of its entries.
    pub const fn entry_asked(self, question: fn(Text) -> Text) -> ValueSpec {
        ValueSpec { entry_question: Some(question), ..self }
    }

    /// Limits the problems in which it is worth asking.
    pub const fn asked_if(self, is_worth_asking: fn(&Problem) -> bool) -> ValueSpec {
        ValueSpec { is_worth_asking, ..self }
    }

    /// Gives it another hint than its definition.
    pub const fn hinted(self, hint: fn() -> Text) -> ValueSpec {
        ValueSpec { hint, ..self }
    }

    /// Sets the words that say that it `holds` or `fails`, and those that go `with` them.
    pub const fn called(self, holds: &'static str, fails: &'static str, with: &'static str) -> ValueSpec {
        ValueSpec { synonyms: Synonyms { holds, fails, with }, ..self }
    }

    /// Sets the other letters and words that it goes by.
    pub const fn known_as(self, other_names: &'static str) -> ValueSpec {
        ValueSpec { other_names, ..self }
    }

    /// Says what it counts.
    pub const fn in_unit(self, unit: Dimension) -> ValueSpec {
        ValueSpec { unit, ..self }
    }

    /// Makes it a bound.
    pub const fn bounding(self, side: Side) -> ValueSpec {
        ValueSpec { bound: Some(side), ..self }
    }

    /// Says that its formula depends on the problem.
    pub const fn in_many_forms(self) -> ValueSpec {
        ValueSpec { has_many_forms: true, ..self }
    }

    /// Keeps it a fraction in a problem of decimals.
    pub const fn as_fraction(self) -> ValueSpec {
        ValueSpec { is_fraction: true, ..self }
    }

    /// Sets its sequels. A method that gives them lists such a copy of it.
    pub const fn leading_to(self, sequels: &'static [&'static ValueSpec]) -> ValueSpec {
        ValueSpec { sequels, ..self }
    }

    /// A number that is this value.
    pub fn number(&self, number: &Real, form: Form) -> Text {
        let text = Text::Number(number.clone(), form);
        if self.is_fraction { text.typed(Numerals::Plain) } else { text }
    }

    /// Its label, followed by its letter.
    pub fn title(&self) -> Text {
        if self.notation.is_empty() {
            (self.label)()
        } else {
            formula!("{} {}", (self.label)(), Text::notation(self.notation))
        }
    }

    /// `H ≈ 2.2477`: the value as briefly as can be.
    pub fn brief(&self, value: &Value) -> Text {
        let name = if self.notation.is_empty() { (self.label)() } else { Text::notation(self.notation) };
        match value {
            Value::Quantity(number) => formula!(
                "{} {}",
                name,
                self.number(number, if self.kind == Kind::Share { Form::Percent } else { Form::Brief })
            ),
            _ => msg::labelled(name, value.text(8)),
        }
    }

    /// `= 2 − 3/4·log₂3 ≈ 0.8113`: a number of this kind in full, after its sign.
    pub fn equals(&self, number: &Real) -> Text {
        let in_form = |form| self.number(number, form);
        match (self.kind, number.rational()) {
            (Kind::Share, Some(exact)) if !exact.is_integer() && exact.denom().bits() < 20 => {
                formula!("{} {}", in_form(Form::Brief), in_form(Form::Percent))
            }
            (Kind::Share, _) => in_form(Form::Percent),
            _ => in_form(Form::Full),
        }
    }
}
