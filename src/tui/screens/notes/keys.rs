//! The keys of the notes.

use crate::tui::keymap::{FAR, Keys, PAGE, bindings};

/// What they ask for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Back,
    /// Open the example of the note.
    Example,
    Search,
    /// End the search on the note under the cursor.
    Read,
    /// Down the list of notes, or up.
    Turn(isize),
    /// Down the note, or up.
    Scroll(isize),
    /// Follow the link with this number.
    Link(usize),
}

/// In a note.
pub const READING: Keys<Action> = bindings! { Action:
    ["Enter" Example] do_open_example bar_example;
    ["/" Search, "n" Search] do_search_notes bar_search_notes;
    ["↑" Scroll(-1), "↓" Scroll(1), "PgUp" Scroll(-PAGE), "PgDn" Scroll(PAGE), "Home" Scroll(-FAR), "End" Scroll(FAR)]
        do_scroll bar_scroll_note;
    ["←" Turn(-1), "→" Turn(1)] do_turn_note bar_turn_note;
    ["1" Link(1), "2" Link(2), "3" Link(3), "4" Link(4), "5" Link(5), "6" Link(6), "7" Link(7), "8" Link(8), "9" Link(9)]
        do_follow_link;
    ["Esc" Back] do_back bar_back;
};

/// While a search is typed.
pub const SEARCHING: Keys<Action> = bindings! { Action:
    ["Enter" Read] do_read_note bar_read_note;
    ["↑" Turn(-1), "↓" Turn(1), "PgUp" Turn(-PAGE), "PgDn" Turn(PAGE)] do_choose bar_choose_note;
};
