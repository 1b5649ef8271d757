//! What a solution tells the checker beyond its values.
//!
//! The checker knows how to read and compare each kind of value. A method that has several right answers, or its
//! own way to write one, says so in its [`Marking`].

mod forms;
mod judge;
pub mod named_code;
pub mod off_by_one;
pub mod prefix_code;
mod tied_codes;
mod verdict;

use std::sync::{Arc, OnceLock};

pub use forms::{Forms, Listed, Start, TokenForm};
pub use judge::Judge;
use named_code::Named;
pub use tied_codes::{Claim, OwnCode, TiedCodes, TiedValue, Ties};
pub use verdict::{CORRECT, Judged, Verdict};

use crate::exact::Rational;
use crate::problem::values::Value;
use crate::theory::code::Code;
use crate::theory::source::Source;

/// What is special in marking one solution. By default nothing is.
pub struct Marking {
    /// The symbols that a code for this problem gives words to.
    pub symbols: Vec<String>,
    /// The symbols as they were typed, if some of them never occur and need no word.
    pub typed_symbols: Vec<String>,
    /// The source of those symbols, by whose probabilities an answer may name them.
    pub source: Option<Arc<Source>>,
    /// The code that the problem itself gives, whose readings may be asked for.
    pub code: Option<Code>,
    /// The ends of the interval of a message.
    pub interval: Option<[Rational; 2]>,
    /// The phrases of its dictionary as values, made when one is asked for by its index.
    pub phrases: OnceLock<Vec<Value>>,
    /// How its answers are written.
    pub forms: Arc<dyn Forms>,
    /// How they are judged.
    pub judge: Arc<dyn Judge>,
    /// What ties leave open.
    pub ties: Arc<dyn Ties>,
}

struct Usual;

impl Forms for Usual {}
impl Judge for Usual {}
impl Ties for Usual {}

impl Default for Marking {
    fn default() -> Marking {
        let usual = Arc::new(Usual);
        Marking {
            symbols: Vec::new(),
            typed_symbols: Vec::new(),
            source: None,
            code: None,
            interval: None,
            phrases: OnceLock::new(),
            forms: usual.clone(),
            judge: usual.clone(),
            ties: usual,
        }
    }
}

impl Marking {
    /// The code that the problem gives, with its symbols.
    pub fn given_code(&self) -> Option<Named<'_>> {
        self.code.as_ref().map(|code| Named { symbols: &self.symbols, code })
    }
}
