//! The one grammar of formulas: text is cut into tokens, parsed into a tree, and evaluated.
//!
//! `docs/formulas.md` describes the notation. The spans of errors are bytes of the typed text.

mod commas;
mod evaluate;
mod literal;
mod parser;
mod print;
mod scope;
mod spelling;
mod substitute;
#[cfg(test)]
mod tests;
mod token;
mod tree;
mod value;
mod worked;

pub use evaluate::evaluate;
pub(crate) use evaluate::{apply, evaluate_with_cost, operate};
pub use literal::Precision;
pub use parser::{parse, parse_in};
pub(crate) use parser::{parse_parameters, parse_query, parse_variable};
pub use scope::{Bindings, NoNames, Scope};
pub(crate) use token::is_variable_name;
pub use tree::{Expr, Function, Link, Node, Operator};
pub(crate) use value::Fault;
pub use value::Value;
pub use worked::read;
