//! Dialogs: boxes over a screen, to read, to choose from, or to name a file in.

mod keys;
mod menu;
mod offers;
mod reading;
mod writing;

pub use offers::{drills, exports};
pub use reading::{Reading, Topic};
pub use writing::Writing;
