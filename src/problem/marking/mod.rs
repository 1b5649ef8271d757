//! What a solution tells the checker beyond its values.

mod board;
pub mod named_code;
pub mod prefix_code;
pub mod rivals;
mod slips;
mod verdict;

pub use board::{Board, Response};
pub use verdict::{CORRECT, Judged, Verdict};
