//! Keys in, frames out.

mod bench;
mod hardship;
mod imports;
mod manual;
mod practice;
mod saved_work;
mod screen;
