//! Dialogs: boxes over a screen, to read, to choose from, or to name a file in.

mod keys;
mod menu;
mod offers;
mod page;
mod save_as;

pub use offers::{drills, exports};
pub use page::{PageDialog, Topic};
pub use save_as::SaveAsDialog;
