//! Keys in, frames out.

mod bench;
mod hardship;
mod practice;
mod screen;
