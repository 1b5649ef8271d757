//! The named results of a solution, and what each declares of itself.

mod common;
mod kind;
mod list;
mod spec;
mod value;

pub use common::*;
pub use kind::Kind;
pub use list::Values;
pub(crate) use spec::values;
pub use spec::{Dimension, Side, ValueSpec};
pub use value::{NamedValue, Value};
