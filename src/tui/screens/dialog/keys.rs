//! The keys of dialogs.

use crate::tui::keymap::{Keys, PAGE, bindings};

/// What they ask for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Back,
    Enter,
    /// Down the list or the page, or up.
    Row(isize),
    /// The next value of the option, or the one before.
    Step(isize),
}

/// Where something is asked.
pub const CONFIRM: Keys<Action> = bindings! { Action:
    ["Enter" Enter] do_confirm bar_confirm;
};

/// In a menu.
pub const MENU: Keys<Action> = bindings! { Action:
    ["↑" Row(-1), "↓" Row(1), "PgUp" Row(-PAGE), "PgDn" Row(PAGE)] do_choose;
    ["←" Step(-1), "→" Step(1)] do_change bar_change;
    ["Esc" Back] do_close bar_close;
};

/// Where there is only something to read.
pub const READING: Keys<Action> = bindings! { Action:
    ["↑" Row(-1), "↓" Row(1), "PgUp" Row(-PAGE), "PgDn" Row(PAGE)] do_scroll bar_scroll;
    ["Esc" Back, "Enter" Back] do_close bar_close;
};
