//! The screens. Each folder holds a state, its keys, `update` and `draw`, and knows no other.

pub mod bench;
pub mod by_hand;
pub mod calculator;
pub mod dialog;
pub mod library;
pub mod notes;
pub mod own_question;
pub mod practice;
