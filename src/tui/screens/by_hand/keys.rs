//! The keys of a construction by hand.

use crate::tui::keymap::{Keys, PAGE, bindings};

/// What they ask for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Back,
    Enter,
    /// The next view, or with −1 the one before.
    View(isize),
    /// Down the choices, or up.
    Row(isize),
    /// By columns and lines.
    Scroll(isize, isize),
    Reveal,
    TakeBack,
    Finish,
    Restart,
}

/// Making a move, typed or chosen.
pub const MOVE: Keys<Action> = bindings! { Action:
    ["Enter" Enter] do_move bar_move;
};

/// When no move is being typed.
pub const CHOOSING: Keys<Action> = bindings! { Action:
    ["Space" Enter] do_move;
    ["u" TakeBack] do_take_back bar_undo;
    ["s" Reveal] do_show_step bar_show;
    ["f" Finish] do_finish bar_finish;
};

/// Typing or not.
pub const ALWAYS: Keys<Action> = bindings! { Action:
    ["F3" Reveal] do_show_step bar_show;
    ["F4" TakeBack] do_take_back bar_undo;
    ["F5" Finish] do_finish bar_finish;
    ["F8" Restart] do_restart bar_restart;
    ["Esc" Back] do_leave_play bar_back;
    ["Tab" View(1), "Shift-Tab" View(-1)] do_view;
    ["↑" Row(-1), "↓" Row(1)] do_choose;
    ["PgUp" Scroll(0, -PAGE), "PgDn" Scroll(0, PAGE)] do_scroll;
    ["Shift-←" Scroll(-8, 0), "Shift-→" Scroll(8, 0)] do_scroll_sideways;
};
