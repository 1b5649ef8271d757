//! A formula with the numbers of a problem put in, as a tree. It can be written, and it can be worked out.

#[cfg(test)]
mod meaning;
mod writing;

use num_bigint::BigUint;

use super::values::{Value, ValueSpec, Values};
use crate::exact::{LogSum, Rational, Real};
use crate::text::Text;
use crate::text::notation::Template;

/// A sum of more terms keeps only its first few and its last.
pub const MOST_TERMS: usize = 12;
const FIRST_TERMS: usize = 4;
/// A longer fraction is rounded when it is put in a formula.
const LONGEST_OPERAND_BITS: u64 = 64;

/// A number, or operations on numbers.
#[derive(Clone, Debug)]
pub enum Figures {
    /// A datum, or a number found on the way.
    Number(Real, Writing),
    /// Another result of the solution.
    Result(Real),
    /// A formula as it looks, whose `{}` hold the parts.
    Pattern(&'static Template, Vec<Figures>),
    /// Terms that are added or taken away.
    Sum(Vec<Addend>),
    /// Factors, and the sign that is written between them.
    Product(Vec<Figures>, &'static str),
    /// A term that comes several times.
    Repeated(usize, Box<Figures>),
    /// What is only shown: letters, the ellipsis of a long sum, a formula that has its tree elsewhere.
    Shown {
        /// How it is written.
        text: Text,
        /// Whether a number in it is rounded.
        is_rounded: bool,
    },
}

/// One term of a sum.
#[derive(Clone, Debug)]
pub struct Addend {
    /// Whether a minus sign stands before it.
    pub is_subtracted: bool,
    /// The term, without that sign.
    pub figures: Figures,
}

/// How a number is written in a formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Writing {
    /// Exactly, in the numerals of the problem.
    Exact,
    /// As a fraction in lowest terms.
    Fraction,
    /// With all the digits of a count.
    Count,
    /// In decimals.
    Rounded,
}

/// Like `formula!`, for [`Figures`].
macro_rules! figures {
    ($template:literal $(, $part:expr)+ $(,)?) => {{
        use $crate::problem::figures::Figures;
        static TEMPLATE: $crate::text::notation::Template = $crate::text::notation::Template::new($template);
        Figures::Pattern(&TEMPLATE, vec![$(Figures::from($part)),+])
    }};
}
pub(crate) use figures;

impl Figures {
    /// `term(0) + term(1) + …`. Only the terms that are kept are computed.
    pub fn sum(count: usize, term: impl Fn(usize) -> Figures) -> Figures {
        Figures::balance(kept(count, term), Vec::new())
    }

    /// `−term(0) − term(1) − …`.
    pub fn negated_sum(count: usize, term: impl Fn(usize) -> Figures) -> Figures {
        Figures::balance(Vec::new(), kept(count, term))
    }

    /// Some terms added up, less others.
    pub fn balance(added: Vec<Figures>, removed: Vec<Figures>) -> Figures {
        let signed = |terms: Vec<Figures>, is_subtracted| {
            terms.into_iter().map(move |figures| Addend { is_subtracted, figures })
        };
        let terms: Vec<Addend> = signed(added, false).chain(signed(removed, true)).collect();
        if terms.is_empty() { 0usize.into() } else { Figures::Sum(terms) }
    }

    /// Factors with `sign` between them.
    pub fn product(count: usize, sign: &'static str, factor: impl Fn(usize) -> Figures) -> Figures {
        Figures::Product(kept(count, factor), sign)
    }

    /// A whole number of any size, written in full.
    pub fn count(count: impl Into<BigUint>) -> Figures {
        Figures::Number(count.into().into(), Writing::Count)
    }

    /// Figures whose numbers are all written one way: exactly if they all can be, else in decimals.
    pub fn alike(figures: impl Fn(fn(Real) -> Figures) -> Figures) -> Figures {
        let exact = figures(Figures::from);
        if exact.is_rounded() { figures(|number| Figures::Number(number, Writing::Rounded)) } else { exact }
    }

    /// `3·term` for a term that comes three times, and the bare term for one that comes once.
    pub fn repeated(self, times: usize) -> Figures {
        if times == 1 { self } else { Figures::Repeated(times, Box::new(self)) }
    }

    /// Whether a number in it is rounded, so that it must follow `≈`.
    pub fn is_rounded(&self) -> bool {
        match self {
            Figures::Number(_, writing) => *writing == Writing::Rounded,
            Figures::Result(number) => Writing::of(number) == Writing::Rounded,
            Figures::Pattern(_, parts) | Figures::Product(parts, _) => parts.iter().any(Figures::is_rounded),
            Figures::Sum(terms) => terms.iter().any(|term| term.figures.is_rounded()),
            Figures::Repeated(_, term) => term.is_rounded(),
            Figures::Shown { is_rounded, .. } => *is_rounded,
        }
    }
}

/// Every term of a short run; the first few, an ellipsis and the last of a long one.
fn kept(count: usize, term: impl Fn(usize) -> Figures) -> Vec<Figures> {
    if count <= MOST_TERMS {
        (0..count).map(term).collect()
    } else {
        (0..FIRST_TERMS).map(&term).chain([Text::from("…").into(), term(count - 1)]).collect()
    }
}

impl Writing {
    /// Exactly if the number is a short fraction, and else rounded.
    fn of(number: &Real) -> Writing {
        let is_short = |exact: &Rational| exact.numer().bits() + exact.denom().bits() <= LONGEST_OPERAND_BITS;
        if number.rational().is_some_and(is_short) { Writing::Exact } else { Writing::Rounded }
    }
}

impl Values {
    /// A result that is a number, to put in a formula.
    pub fn figures(&self, spec: &ValueSpec) -> Figures {
        let number = self.get(spec.name).and_then(Value::real);
        number.map_or_else(|| Text::from(spec.notation).into(), Figures::Result)
    }
}

impl From<Real> for Figures {
    fn from(number: Real) -> Figures {
        let writing = Writing::of(&number);
        Figures::Number(number, writing)
    }
}

macro_rules! figures_from {
    ($convert:expr => $($source:ty),*) => {
        $(impl From<$source> for Figures {
            fn from(value: $source) -> Figures {
                $convert(value)
            }
        })*
    };
}
figures_from!(|number| Figures::from(Real::from(number)) => Rational, &Rational, LogSum, BigUint);
figures_from!(Figures::count => usize, u32);
figures_from!(|text| Figures::Shown { text, is_rounded: false } => Text);
