//! Answers as students write them, read without sight of the right one. `docs/answers.md` states the rules.
//!
//! An answer is cut into clauses. One of them is the claim, and the others are a remark. Each kind of
//! answer then reads the claim, and returns every reading that it has.

mod chain;
pub mod claim;
mod clause;
pub mod digits;
pub(crate) mod general;
pub mod interval;
pub mod multiple;
pub mod quantity;
mod said;
mod spelling;
pub mod structured;
pub mod term;
pub mod unit;
mod words;
pub mod yes_no;

/// What an answer claims, and what it adds.
#[derive(Clone, Debug)]
pub struct Read<T> {
    /// What is to be judged.
    pub value: T,
    /// What is only shown.
    pub remark: Option<String>,
}

impl<T> Read<T> {
    /// The same remark on another value.
    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> Read<U> {
        Read { value: change(self.value), remark: self.remark }
    }
}
