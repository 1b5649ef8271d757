//! Where a method departs from what the rest of the program does for all of them.

use super::keys::Key;
use super::{Problem, Solution};
use crate::text::Text;
use crate::theory::source::Source;

/// A method gives the few fields that it needs, and takes the others from [`Particulars::NONE`].
pub struct Particulars {
    /// What a key is called among the data of an exercise, if not what it usually is.
    pub key_label: fn(&Key) -> Option<Text>,
    /// A whole sentence to state a key with.
    pub key_sentence: fn(&Problem, &Key) -> Option<Text>,
    /// Whether the data must state a key even when it has its default.
    pub must_state: fn(&Problem, &Key) -> bool,
    /// A convention that its views make plain, and that a sheet must therefore state.
    pub unsaid_convention: fn(&Problem, &Solution) -> Option<Text>,
    /// The `length` to propose with a source that comes from another method.
    pub length_for: Option<fn(&Source) -> usize>,
    /// What its key `transitions` holds.
    pub transitions: TransitionsOf,
    /// Whether its key `value` lists whole numbers, rather than giving one number.
    pub lists_whole_numbers: bool,
    /// Completes a solution once the formulas of `let` are in it.
    pub after_formulas: fn(Solution) -> Solution,
}

impl Particulars {
    /// Nothing out of the ordinary.
    pub const NONE: Particulars = Particulars {
        key_label: |_| None,
        key_sentence: |_, _| None,
        must_state: |_, _| false,
        unsaid_convention: |_, _| None,
        length_for: None,
        transitions: TransitionsOf::Memory,
        lists_whole_numbers: false,
        after_formulas: |solution| solution,
    };
}

/// What a table of transitions describes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TransitionsOf {
    /// The memory of a source: a row for each symbol, with the law of the next one.
    Memory,
    /// A Markov chain, which some books write by columns.
    Chain,
    /// A channel, whose outputs are other symbols than its inputs.
    Channel,
}
