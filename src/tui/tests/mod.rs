//! Keys in, frames out.

mod bench;
mod hardship;
mod practice;
mod saved_work;
mod screen;
