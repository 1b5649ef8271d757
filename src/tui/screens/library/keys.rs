//! The keys of the library.

use crate::tui::keymap::{Keys, PAGE, bindings};

/// What they ask for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Back,
    /// Open the exercise with its solution.
    Enter,
    /// Open the exercise on its questions.
    Practice,
    /// Down the list, or up.
    LibraryRow(isize),
    /// To a later chapter, or an earlier one.
    Chapter(isize),
}

/// On an exercise.
pub const EXERCISE: Keys<Action> = bindings! { Action:
    ["Tab" Practice] do_work_exercise bar_work;
    ["Enter" Enter] do_open_solved bar_open_solved;
};

/// On a note or a folder, which have no solution to hide.
pub const OTHER: Keys<Action> = bindings! { Action:
    ["Enter" Enter, "Tab" Enter] do_confirm bar_open_item;
};

/// When nothing is found, these keys must still not be typed into the filter.
pub const NOTHING: Keys<Action> = bindings! { Action:
    ["Enter" Enter, "Tab" Enter] do_confirm;
};

/// While the filter is empty; otherwise the arrows move through its text.
pub const UNFILTERED: Keys<Action> = bindings! { Action:
    ["←" Chapter(-1), "→" Chapter(1)] do_change_chapter bar_chapter;
};

/// While it is not.
pub const FILTERED: Keys<Action> = bindings! { Action:
    ["Shift-→" Chapter(1), "Shift-←" Chapter(-1)] do_change_found_chapter bar_chapter;
};

/// On anything.
pub const ALWAYS: Keys<Action> = bindings! { Action:
    ["↑" LibraryRow(-1), "↓" LibraryRow(1), "PgUp" LibraryRow(-PAGE), "PgDn" LibraryRow(PAGE)] do_choose;
};
