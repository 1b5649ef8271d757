//! The keys of the calculator.

use crate::tui::keymap::{Keys, bindings};

/// What they ask for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Back,
    Compute,
    /// Put the result in the field under the calculator.
    Insert,
    /// Bring back a later formula, or with −1 an earlier one.
    Recall(isize),
}

/// Always.
pub const COMPUTING: Keys<Action> = bindings! { Action:
    ["Enter" Compute] do_compute bar_compute;
    ["↑" Recall(-1), "↓" Recall(1)] do_recall bar_recall;
    ["Esc" Back] do_close bar_close;
    ["F6" Back] do_close bar_close;
};

/// Over a field.
pub const INSERTING: Keys<Action> = bindings! { Action:
    ["Tab" Insert] do_insert bar_insert;
};
