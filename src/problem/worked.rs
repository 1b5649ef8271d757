//! How a result is worked out: its formula, then that formula with the numbers of the problem.
//!
//! The numbers are put in only when someone reads them, so scripts and large sources pay nothing.

use std::sync::OnceLock;

use num_bigint::BigUint;

use super::values::{Value, ValueSpec, Values};
use crate::exact::{LogSum, Rational, Real, whole};
use crate::text::{Form, Text, formula, msg};

/// A sum of more terms shows only its first few and its last.
pub const MOST_TERMS: usize = 12;
const FIRST_TERMS: usize = 4;
/// A longer fraction is rounded when it is put in a formula.
const LONGEST_OPERAND_BITS: u64 = 64;

/// A number, or a formula that holds only numbers.
#[derive(Clone, Debug)]
pub struct Figures {
    /// How it is written.
    pub text: Text,
    /// Whether a number in it is rounded, so that it must follow `≈`.
    pub rounded: bool,
    /// The number without its sign, if it is a negative one: a sum takes that away.
    pub opposite: Option<Text>,
}

/// Like `formula!`, for [`Figures`]: the whole is rounded if a part is.
macro_rules! figures {
    ($template:literal $(, $part:expr)+ $(,)?) => {{
        let mut rounded = false;
        let text = $crate::text::formula!($template $(, {
            let part = $crate::problem::worked::Figures::from($part);
            rounded |= part.rounded;
            part.text
        })+);
        $crate::problem::worked::Figures { text, rounded, opposite: None }
    }};
}
pub(crate) use figures;

impl Figures {
    /// `term(0) + term(1) + …`. Only the terms that are shown are computed.
    pub fn sum(count: usize, term: impl Fn(usize) -> Figures) -> Figures {
        let terms = shown(count, term);
        let rounded = terms.iter().any(|term| term.rounded);
        let signed = terms.into_iter().enumerate().flat_map(|(place, term)| match (place, term.opposite) {
            (0, Some(opposite)) => vec![formula!("−{}", opposite)],
            (0, None) => vec![term.text],
            (_, Some(opposite)) => vec![Text::notation(" − "), opposite],
            (_, None) => vec![Text::notation(" + "), term.text],
        });
        if count == 0 { 0usize.into() } else { Figures { text: Text::list(signed, ""), rounded, opposite: None } }
    }

    /// Figures whose numbers are all written one way: exactly if they all can be, else in decimals.
    pub fn alike(figures: impl Fn(fn(Real) -> Figures) -> Figures) -> Figures {
        let exact = figures(Figures::from);
        if exact.rounded { figures(|number| Figures::of_number(number, true)) } else { exact }
    }

    fn of_number(number: Real, rounded: bool) -> Figures {
        let written = |number: Real| Text::number(number, if rounded { Form::Decimal } else { Form::Exact });
        if number.compare(&Rational::default()).is_ge() {
            return Figures { text: written(number), rounded, opposite: None };
        }
        let opposite = number.logs().map(|logs| written(logs.times(&whole(-1)).into()));
        let opposite = number.rational().map(|exact| written((-exact).into())).or(opposite);
        Figures { text: formula!("({})", written(number)), rounded, opposite }
    }

    /// `−term(0) − term(1) − …`.
    pub fn negated_sum(count: usize, term: impl Fn(usize) -> Figures) -> Figures {
        figures!("−{}", Figures::chain(count, " − ", term))
    }

    /// Terms with `sign` between them, and an ellipsis in the middle of a long run.
    pub fn chain(count: usize, sign: &'static str, term: impl Fn(usize) -> Figures) -> Figures {
        let terms = shown(count, term);
        let rounded = terms.iter().any(|term| term.rounded);
        Figures {
            text: Text::list(terms.into_iter().map(|term| term.text), Text::notation(sign)),
            rounded,
            opposite: None,
        }
    }

    /// `3·term` for a term that comes three times, and the bare term for one that comes once.
    pub fn repeated(self, times: usize) -> Figures {
        if times == 1 { self } else { figures!("{}·{}", times, self) }
    }

    /// The figures after their `=` or `≈`.
    pub fn related(&self) -> Text {
        if self.rounded { formula!("≈ {}", self.text.clone()) } else { formula!("= {}", self.text.clone()) }
    }
}

/// Every term of a short run; the first few, an ellipsis and the last of a long one.
fn shown(count: usize, term: impl Fn(usize) -> Figures) -> Vec<Figures> {
    if count <= MOST_TERMS {
        (0..count).map(term).collect()
    } else {
        (0..FIRST_TERMS).map(&term).chain([Text::from("…").into(), term(count - 1)]).collect()
    }
}

impl Values {
    /// A result that is a number, to put in a formula.
    pub fn figures(&self, spec: &ValueSpec) -> Figures {
        self.get(spec.name).and_then(Value::real).map_or_else(|| Text::from(spec.notation).into(), Figures::from)
    }
}

impl From<Real> for Figures {
    fn from(number: Real) -> Figures {
        let is_short = |exact: &Rational| exact.numer().bits() + exact.denom().bits() <= LONGEST_OPERAND_BITS;
        let rounded = !number.rational().is_some_and(is_short);
        Figures::of_number(number, rounded)
    }
}

macro_rules! figures_from {
    ($through:ty: $($source:ty),*) => {
        $(impl From<$source> for Figures {
            fn from(value: $source) -> Figures {
                <$through>::from(value).into()
            }
        })*
    };
}
figures_from!(Real: Rational, &Rational, LogSum, BigUint);
figures_from!(Text: usize, u32);

impl From<Text> for Figures {
    fn from(text: Text) -> Figures {
        Figures { text, rounded: false, opposite: None }
    }
}

/// What a result counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    /// Binary digits, or information.
    Bits,
    /// Digits of another radix.
    Digits,
    /// Symbols of the source.
    Symbols,
}

impl Unit {
    /// The digits of a radix.
    pub fn of_radix(radix: u32) -> Unit {
        if radix == 2 { Unit::Bits } else { Unit::Digits }
    }

    /// Its name after `number`.
    pub fn name(self, number: &Real) -> Text {
        // English takes the plural for all but 1, and French from 2 on: as after a count of 0, 1 or 2.
        let count: usize = match (number.compare(&whole(1)).is_eq(), number.compare(&whole(2)).is_lt()) {
            (true, _) => 1,
            (_, true) => 0,
            _ => 2,
        };
        match self {
            Unit::Bits => msg::worked_bits(count),
            Unit::Digits => msg::worked_digits(count),
            Unit::Symbols => msg::worked_symbols(count),
        }
    }
}

type Substitute = dyn Fn(&Values) -> Vec<Figures> + Send + Sync;

/// The way to one result.
#[derive(Default)]
pub struct Worked {
    /// The letter that it takes in this problem, when it has none of its own.
    pub letter: Option<Text>,
    /// Its formula in letters, unless the name of the result is that formula.
    pub formula: Option<Text>,
    /// What it counts, when its kind does not say.
    pub unit: Option<Unit>,
    /// A sentence that goes with it.
    pub remark: Option<Text>,
    substitute: Option<Box<Substitute>>,
    figures: OnceLock<Vec<Figures>>,
}

impl Worked {
    /// A formula, and the lines that lead from it to the result. They may quote the other results.
    pub fn new(
        formula: impl Into<Option<Text>>,
        substitute: impl Fn(&Values) -> Vec<Figures> + Send + Sync + 'static,
    ) -> Worked {
        Worked { formula: formula.into(), substitute: Some(Box::new(substitute)), ..Worked::default() }
    }

    /// A result that a sentence explains better than a formula.
    pub fn in_words(remark: Text) -> Worked {
        Worked { remark: Some(remark), ..Worked::default() }
    }

    /// The same, with a letter for later formulas to use.
    pub fn named(self, letter: Text) -> Worked {
        Worked { letter: Some(letter), ..self }
    }

    /// The same, with a unit.
    pub fn counting(self, unit: Unit) -> Worked {
        Worked { unit: Some(unit), ..self }
    }

    /// The same, with a sentence.
    pub fn remarking(self, remark: Text) -> Worked {
        Worked { remark: Some(remark), ..self }
    }

    /// Whether the numbers have been put in.
    #[cfg(test)]
    pub fn is_open(&self) -> bool {
        self.figures.get().is_some()
    }

    /// The formula with the numbers that are `known`, one stage after another.
    pub fn figures(&self, known: &Values) -> &[Figures] {
        self.figures.get_or_init(|| self.substitute.as_ref().map_or_else(Vec::new, |substitute| substitute(known)))
    }
}

/// A theorem, tried on the results.
pub struct Bound {
    /// Its name.
    pub title: Text,
    /// What it says, in letters.
    pub claim: Text,
    /// Whether the results satisfy it.
    pub holds: bool,
    /// How the results do compare.
    pub figures: Text,
}
