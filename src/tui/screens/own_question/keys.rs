//! The keys for adding a question.

use crate::tui::keymap::{Keys, PAGE, bindings};

/// What they ask for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Back,
    Ask,
    /// Write the name under the cursor in the field.
    Complete,
    /// Down the list, or up.
    Row(isize),
}

/// Always.
pub const ASKING: Keys<Action> = bindings! { Action:
    ["Enter" Ask] do_ask bar_ask;
    ["↑" Row(-1), "↓" Row(1), "PgUp" Row(-PAGE), "PgDn" Row(PAGE)] do_choose bar_choose_note;
    ["Tab" Complete] do_complete_name bar_complete_name;
    ["Esc" Back] do_close bar_close;
};
