//! The pages that the program prints, composed of blocks: solutions, sheets, marks and notes.

pub mod class;
pub mod data;
mod export;
pub mod json;
pub mod marks;
pub mod note;
#[cfg(test)]
mod odd_text_tests;
pub mod sheet;
mod solution_report;

pub use data::problem_blocks;
pub use export::WriteError;
pub use solution_report::SolutionReport;
