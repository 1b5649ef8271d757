//! What several methods have in common.

pub mod entropy_slips;
pub mod expansions;
pub mod phrase_coders;
pub mod symbol_codes;
pub mod type_classes;
