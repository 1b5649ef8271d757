//! Mathematics as a tree, which each output writes in its own way.
//!
//! A formula is written as it looks in Unicode, in a `formula!` template or between `$` signs in
//! prose; `docs/exercises.md` has the notation. [`linear`] writes it in Unicode and in ASCII,
//! and `render` in LaTeX and in MathML.

mod fill;
mod linear;
mod parse;
mod prose;
mod template;
#[cfg(test)]
mod tests;
mod token;

pub(super) use fill::filled;
pub use linear::{in_ascii, in_unicode};
pub(super) use parse::parse;
pub use prose::faults;
pub(super) use prose::{Part, parts};
pub use template::Template;
pub(super) use token::Holes;

use super::Tone;

/// Parts of a formula, side by side.
pub type Row = Vec<Math>;

/// One part of a formula.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Math {
    /// A Latin or Greek letter.
    Variable(char),
    /// Digits, with a decimal mark or without.
    Number(String),
    /// `log`, `max`.
    Function(&'static str),
    /// Text inside a formula. What users type always comes as this.
    Words(String),
    /// `=`, `≤`, `∈`, `→`.
    Relation(char),
    /// An operator, a punctuation mark, or any other sign.
    Sign(char),
    /// `Σ`, or `Π` for a product.
    Sum(char),
    /// A space, which only outputs without a spacing of their own keep.
    Space,
    /// A base and its index.
    Index(Box<Math>, Row),
    /// A base and its exponent.
    Power(Box<Math>, Row),
    /// A numerator and a denominator.
    Fraction(Row, Row),
    /// A square root.
    Root(Box<Math>),
    /// A letter with a bar over it.
    Barred(char),
    /// Brackets, bars, a ceiling, a floor, or the ends of an interval.
    Brackets {
        /// The sign on the left.
        open: char,
        /// What stands between them.
        inside: Row,
        /// The sign on the right.
        close: char,
    },
    /// The place of an argument, by its number.
    Hole(usize),
    /// What took the place of a hole. It gets brackets where it would otherwise be misread.
    Group(Row),
    /// Parts with an emphasis.
    Toned(Tone, Row),
}

impl Math {
    /// Whether it is a function, with its index or without.
    pub fn is_function(&self) -> bool {
        match self {
            Math::Index(base, _) => base.is_function(),
            _ => matches!(self, Math::Function(_)),
        }
    }

    /// Whether it is text, or holds some.
    pub fn has_words(&self) -> bool {
        match self {
            Math::Group(inside) | Math::Toned(_, inside) => inside.iter().any(Math::has_words),
            _ => matches!(self, Math::Words(_)),
        }
    }

    /// Whether it stacks a fraction, so that brackets around it must grow.
    pub fn is_tall(&self) -> bool {
        match self {
            Math::Group(row) | Math::Toned(_, row) | Math::Brackets { inside: row, .. } => {
                row.iter().any(Math::is_tall)
            }
            Math::Index(base, _) | Math::Power(base, _) | Math::Root(base) => base.is_tall(),
            _ => matches!(self, Math::Fraction(..)),
        }
    }

    /// Whether it holds together as the base of a power, the argument of a function or one side of a fraction.
    pub fn is_tight(&self) -> bool {
        match self {
            Math::Group(row) | Math::Toned(_, row) => row.iter().all(Math::is_tight),
            Math::Fraction(..) | Math::Relation(_) | Math::Space => false,
            Math::Sign(sign) => !"+−±·×/".contains(*sign),
            _ => true,
        }
    }
}

/// A row without the round brackets that enclose all of it, which a raised or stacked row does not need.
pub fn unbracketed(row: &[Math]) -> &[Math] {
    match row {
        [Math::Brackets { open: '(', inside, close: ')' }] => inside,
        _ => row,
    }
}

/// Why a formula cannot be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// A bracket or a quotation mark has no partner.
    Unmatched(char),
    /// `^`, `_` or `√` lacks what it applies to.
    Incomplete(char),
    /// A character that the notation does not have.
    Unknown(char),
    /// Brackets or exponents are nested beyond reason.
    TooDeep,
}
