//! A source over time and over many symbols: the keys `symbol_rate` and `length`, and the information that they give.

use num_bigint::BigUint;
use num_traits::{Signed, Zero};

use crate::exact::{LogSum, Rational, whole};
use crate::input::{Result, number, quoted};
use crate::problem::figures::{Figures, figures};
use crate::problem::keys::{Holds, Key, Layout};
use crate::problem::values::*;
use crate::problem::worked::{Unit, Worked};
use crate::problem::{Problem, Solution};
use crate::text::{Text, formula, msg};

/// Source symbols per second.
pub static SYMBOL_RATE: Key =
    Key::new("symbol_rate", msg::key_symbol_rate, msg::help_symbol_rate, Holds::Text).laid_out(Layout::Number);
/// A number of source symbols. It is not the `length` of a message to decode, and does not follow one here.
pub static EMITTED: Key =
    Key::new("length", msg::key_length, msg::help_emitted, Holds::Whole(1)).stated_as(|_| msg::data_emitted());

values! {
    pub INFORMATION_RATE = "information_rate", value_information_rate, "", Number, define_information_rate,
        asked(|_| msg::ask_information_rate()).in_unit(BitsPerSecond);
    pub TOTAL_INFORMATION = "total_information", value_total_information, "", Bits, define_total_information,
        asked(|_| msg::ask_total_information());
}

/// How fast a source emits, and how much, as far as the problem says.
#[derive(Clone, Debug)]
pub struct Stream {
    /// Symbols per second.
    pub rate: Option<Rational>,
    /// Symbols in all.
    pub length: Option<BigUint>,
}

fn read_rate(text: &str) -> Result<Rational> {
    let rate = number::rational(text)?;
    if !rate.is_positive() {
        return Err(msg::rate_not_positive().into());
    }
    // The reader of whole numbers refuses "2,000", which is two to some and two thousand to others.
    if rate.is_integer() { number::natural(text).map(whole) } else { Ok(rate) }
}

fn read_length(text: &str) -> Result<BigUint> {
    let length = number::natural(text)?;
    if length.is_zero() { Err(msg::at_least(quoted(text), 1usize).into()) } else { Ok(length) }
}

impl Stream {
    /// Reads whichever of the two keys a problem has.
    pub fn read(problem: &Problem) -> Result<Stream> {
        Ok(Stream {
            rate: problem.optional(&SYMBOL_RATE, read_rate)?,
            length: problem.optional(&EMITTED, read_length)?,
        })
    }

    /// Adds the information per second and in all. The value `spec` is the `entropy` per symbol.
    pub fn put_information(&self, solution: &mut Solution, spec: &'static ValueSpec, entropy: &LogSum) {
        let mut put =
            |target: &'static ValueSpec, letter: &str, factor: Rational, finish: &dyn Fn(Worked) -> Worked| {
                solution.put(target, entropy.times(&factor));
                let written = Figures::from(&factor);
                let product = move |known: &Values| vec![figures!("{}·{}", written.clone(), known.figures(spec))];
                let formula = formula!("{}·{}", Text::notation(letter), Text::notation(spec.notation));
                solution.presentation.work_out(target, finish(Worked::new(formula, product)));
                solution.pitfalls.formula(target, &[spec], move |entropy| Some(&entropy[0] * &factor));
            };
        if let Some(rate) = &self.rate {
            put(&INFORMATION_RATE, "r", rate.clone(), &|worked| per_second(worked, rate));
        }
        if let Some(length) = &self.length {
            put(&TOTAL_INFORMATION, "n", whole(length.clone()), &|worked| worked);
        }
    }
}

/// The way to a number of bits per second, at `rate` symbols per second.
pub fn per_second(worked: Worked, rate: &Rational) -> Worked {
    worked.counting(Unit::BitsPerSecond).remarking(msg::worked_symbol_rate(rate))
}
