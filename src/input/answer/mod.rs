//! The shape of an answer, whatever its kind. `docs/answers.md` states the rules.
//!
//! ```text
//! text ─token─▶ tokens ─grammar─▶ statements ─claim─▶ working* claim aside*
//! ```
//!
//! Nothing here sees the right answer. Each kind, in `check::kinds`, reads the terms of a statement.

pub mod cells;
pub mod claim;
pub mod general;
pub mod grammar;
pub mod list;
pub mod names;
pub mod phrase;
pub mod token;
pub mod unit;
pub mod vocabulary;
