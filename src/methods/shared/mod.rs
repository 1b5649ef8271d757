//! What several methods have in common.

pub mod entropy_slips;
pub mod expansions;
pub mod extension;
pub mod phrase_coders;
pub mod stream;
pub mod symbol_codes;
#[cfg(test)]
mod tests;
pub mod type_classes;
