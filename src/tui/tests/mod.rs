//! Keys in, frames out.

mod bench;
mod emulator;
mod hand_in;
mod hardship;
mod homework;
mod library;
mod manual;
mod notes;
mod parameter;
mod practice;
mod saved_work;
