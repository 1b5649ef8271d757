//! Answers as students write them, read without sight of the right one.

pub mod structured;
