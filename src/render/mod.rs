//! Blocks as text or as an export. Nothing here knows a problem, a method or an exercise.

pub mod ansi;
pub mod csv;
pub mod dot;
mod equation;
mod format;
mod html;
pub mod json;
mod latex;
mod latex_escape;
mod latex_math;
pub mod line;
mod markdown;
mod mathml;
mod plane;
mod spreadsheet;
pub mod svg;
pub mod text;
pub mod text_page;
pub mod text_pictures;
mod text_table;
mod tikz;
pub mod tree_picture;
mod vector_pictures;
mod words_and_formulas;

pub use format::Format;
