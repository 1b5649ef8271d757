//! The keys of the library.

use crate::tui::keymap::{Keys, PAGE, bindings};

/// What they ask for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Back,
    Enter,
    /// Open the exercise on its questions.
    Practice,
    /// Down the list, or up.
    Row(isize),
}

/// All of them.
pub const ALWAYS: Keys<Action> = bindings! { Action:
    ["Enter" Enter] do_confirm bar_confirm;
    ["Tab" Practice] do_work_exercise bar_work;
    ["↑" Row(-1), "↓" Row(1), "PgUp" Row(-PAGE), "PgDn" Row(PAGE)] do_choose;
};
