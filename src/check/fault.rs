//! Where an answer went astray, in a form that scripts and screens can use.

use std::ops::Range;

use serde::Serialize;

use crate::problem::marking::Verdict;

/// Why an answer is not right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Cause {
    /// One term of a sum is left out.
    TermMissing,
    /// One term of a sum is wrong.
    TermWrong,
    /// The terms are right, and the result is not.
    Arithmetic,
    /// The formula is wrong.
    Operation,
    /// Another quantity is given or used.
    OtherValue,
    /// It is off by a factor of 8, of 60 or of a power of ten.
    Scale,
    /// A step of the construction is wrong.
    StepWrong,
    StoppedEarly,
    /// A message, words or digits are taken backwards.
    Reversed,
    /// It is the answer of a sibling method.
    OtherMethod,
    /// It is a right answer of another kind: lengths for words, phrases for indices.
    OtherKind,
}

/// A cause, a place, or both. It is written as it stands in JSON.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Fault {
    pub cause: Option<Cause>,
    /// The symbol whose term is at fault.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub symbol: Option<String>,
    /// The step of the construction, from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub step: Option<usize>,
    /// The line of the answer, from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<usize>,
    /// The method that was used instead.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub method: Option<&'static str>,
    /// The value that was given or used instead.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<&'static str>,
}

impl From<Cause> for Fault {
    fn from(cause: Cause) -> Fault {
        Fault { cause: Some(cause), ..Fault::default() }
    }
}

/// One term or row of a student's working.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Checked {
    /// Its bytes in the answer.
    pub span: Range<usize>,
    /// Correct, wrong, or following from the student's own values before it.
    pub verdict: Verdict,
}
