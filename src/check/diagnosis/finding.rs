//! What a diagnosis finds.

use crate::check::fault::{Checked, Fault};
use crate::text::Text;

/// A fault, and the sentences that tell it.
#[derive(Clone, Debug)]
pub struct Finding {
    pub fault: Fault,
    pub feedback: Vec<Text>,
    /// A sentence that quotes the solver's own figures, which another question may ask for.
    pub detail: Option<Text>,
}

impl Finding {
    /// A fault that one sentence tells.
    pub fn new(fault: impl Into<Fault>, sentence: Text) -> Finding {
        Finding { fault: fault.into(), feedback: vec![sentence], detail: None }
    }
}

/// Working that was followed.
#[derive(Clone, Debug, Default)]
pub struct Followed {
    /// Its terms or rows.
    pub checked: Vec<Checked>,
    /// Its first fault.
    pub finding: Option<Finding>,
    /// Whether its result is right by itself, or is the right sum of terms that are rightly rounded.
    pub is_result_right: bool,
}

/// The line of a text that a byte is on, from 1.
pub fn line_of(text: &str, byte: usize) -> usize {
    crate::input::line_and_column(text, byte).0
}
