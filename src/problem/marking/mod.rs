//! What a solution tells the checker beyond its values.

pub mod named_code;
pub mod rivals;
mod slips;
mod verdict;

pub use verdict::{CORRECT, Judged, Verdict};
