//! The kinds of answer. Each file reads its kind and judges it.
//!
//! A reader knows the problem's data and nothing of its solution. It accounts for every word of its text or refuses it,
//! and gives every reading that it finds, the likeliest first.

mod chain_text;
pub mod digits;
pub mod entries;
pub mod expansion;
pub mod indices;
pub mod interval;
pub mod message;
pub mod nothing;
pub mod number;
pub mod parses;
pub mod parts;
pub mod per_symbol;
pub mod stated;
pub mod table;
pub mod tokens;
pub mod yes_no;
