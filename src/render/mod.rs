//! A solution, a sheet or marks, as text or as an export: one file per format.

pub mod ansi;
pub(crate) mod class;
pub mod csv;
pub mod data;
mod document;
mod dot;
mod equation;
mod format;
mod html;
pub mod json;
mod latex;
mod latex_math;
pub mod line;
mod markdown;
pub mod marks;
mod mathml;
pub mod note;
#[cfg(test)]
mod odd_text_tests;
pub mod sheet;
mod solution_report;
mod spreadsheet;
mod svg;
pub mod text;
pub mod text_page;
pub mod text_pictures;
mod text_table;
mod tikz;
pub mod tree_picture;
mod vector_pictures;
mod words_and_formulas;

pub use data::problem_blocks;
pub use document::Document;
pub use format::{Format, WriteError};
pub use solution_report::SolutionReport;
