//! Keys in, frames out.

mod bench;
#[cfg(unix)]
mod bunching;
mod emulator;
mod hand_in;
mod hardship;
mod homework;
mod library;
mod manual;
mod notes;
mod nothing_lost;
mod parameter;
mod practice;
mod saved_work;
