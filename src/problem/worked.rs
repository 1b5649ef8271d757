//! How a result is worked out: its formula, then that formula with the numbers of the problem.
//!
//! The numbers are put in only when someone reads them, so scripts and large sources pay nothing.

use std::sync::OnceLock;

use super::figures::Figures;
use super::values::Values;
use crate::exact::{Real, whole};
use crate::text::{Text, msg};

/// What a result counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    /// Binary digits, or information.
    Bits,
    /// Digits of another radix.
    Digits,
    /// Symbols of the source.
    Symbols,
    /// Bits per second.
    BitsPerSecond,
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
            Unit::BitsPerSecond => "bit/s".into(),
        }
    }
}

type Substitute = dyn Fn(&Values) -> Vec<Figures> + Send + Sync;

type BySymbol = dyn Fn(&Values) -> Vec<Option<Figures>> + Send + Sync;

/// A sum of more terms is not followed term by term.
const MOST_FOLLOWED: usize = 32;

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
    by_symbol: Option<Box<BySymbol>>,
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

    /// The same, as a sum with one `term` for each of `count` symbols, against which a student's working is held.
    pub fn summing(
        self,
        count: usize,
        term: impl Fn(usize, &Values) -> Option<Figures> + Send + Sync + 'static,
    ) -> Worked {
        let terms: Box<BySymbol> = Box::new(move |known| (0..count).map(|symbol| term(symbol, known)).collect());
        Worked { by_symbol: (count <= MOST_FOLLOWED).then_some(terms), ..self }
    }

    /// The term of each symbol that has one, if it is such a sum.
    pub fn by_symbol(&self, known: &Values) -> Option<Vec<Option<Figures>>> {
        self.by_symbol.as_ref().map(|terms| terms(known))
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
