//! Ties let an algorithm build several codes, and a value such as the variance depends on which.

use super::Judged;
use crate::problem::values::{Kind, Value};
use crate::theory::code::Code;

/// The code that a student gave, or only its lengths.
pub struct OwnCode {
    pub lengths: Vec<usize>,
    /// The words.
    pub code: Option<Code>,
    /// Whether it is one of the valid codes.
    pub valid: bool,
}

/// An answer that comes without its code.
pub struct Claim<'a> {
    /// What it says.
    pub value: Value,
    /// The kind of value that was asked for.
    pub kind: Kind,
    /// Judges it against the value that some code gives.
    pub against: &'a dyn Fn(&Value) -> Judged,
}

/// What depends on the way that ties were settled. By default nothing does.
pub trait Ties: Send + Sync {
    /// The valid codes, if an algorithm builds the code of the problem.
    fn tied_codes(&self) -> Option<&dyn TiedCodes> {
        None
    }

    /// The value `name`, or one entry of it, if it depends on which valid code was built.
    fn tied_value(&self, _name: &'static str, _entry: Option<usize>) -> Option<TiedValue<'_>> {
        None
    }
}

/// All the valid codes of one problem.
pub trait TiedCodes {
    /// What a value is for a student's code; none if they gave too little to tell.
    fn value_for(&self, name: &str, entry: Option<usize>, own: &OwnCode) -> Option<Value>;

    /// Whether every valid code gives the same number as `own`.
    fn is_the_same_for_all(&self, name: &str, entry: Option<usize>, own: &OwnCode) -> bool;

    /// Judges a claim for whichever valid code suits it best. `usual` is its verdict for the program's code.
    fn judge_for_any(&self, name: &str, entry: Option<usize>, claim: &Claim, usual: Judged) -> Judged;

    /// Whether something holds of a valid code and its lengths, where `symbols` may swap lengths with their equals.
    fn any(&self, symbols: &[usize], holds: &dyn Fn(&OwnCode, &[usize]) -> bool) -> bool;
}

/// A value that depends on the code.
#[derive(Clone, Copy)]
pub struct TiedValue<'a> {
    pub codes: &'a dyn TiedCodes,
    /// The name that those codes know it by.
    pub name: &'static str,
    /// The symbol, when only one entry is meant.
    pub entry: Option<usize>,
}

impl TiedValue<'_> {
    /// What it is for a student's code; none if they gave too little to tell.
    pub fn for_code(&self, own: &OwnCode) -> Option<Value> {
        self.codes.value_for(self.name, self.entry, own)
    }

    /// Whether no valid code gives another number than `own`.
    pub fn is_the_same_for_all(&self, own: &OwnCode) -> bool {
        self.codes.is_the_same_for_all(self.name, self.entry, own)
    }
}
