//! The keys of a problem, and what each declares of itself.

mod common;
mod key;
mod statement;

pub use common::*;
pub use key::{Holds, Key, Layout, TransitionsOf};
pub use statement::Word;
