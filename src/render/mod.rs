//! A solution as characters or as a file, one module per format.

pub mod ansi;
pub mod csv;
pub mod json;
pub mod line;
pub mod marks;
pub mod page;
pub mod pictures;
mod report;
pub mod text;

pub use report::{Report, problem_blocks};
