//! The keys of the bench.

use crate::tui::keymap::{FAR, Keys, PAGE, bindings};

/// What they ask for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Back,
    Enter,
    /// The next pane, or with −1 the one before.
    Pane(isize),
    /// The pane with this number.
    GoTo(usize),
    /// Down a list, or up.
    MethodRow(isize),
    /// Forward through steps or choices, or back.
    Step(isize),
    /// The parameter up a notch, or down.
    Slide(isize),
    /// The next value to plot, or the one before.
    Curve(isize),
    /// To the plot, or to the declaration of a parameter.
    Parameter,
    /// By columns and lines.
    Scroll(isize, isize),
    /// More decimals, or fewer.
    Digits(isize),
    /// Start typing an option with this digit.
    TypeDigit(char),
    /// Open the measures, worked out, or close them.
    Worked,
    FindMethod,
    /// The next form of numbers.
    Numbers,
    Zoom,
    Library,
    Notes,
    Statement,
    Save,
    Copy,
    Hide,
    Variant,
    Normalize,
    /// Replace a text by the data that its error offers.
    AcceptOffer,
    Practice,
    OwnQuestion,
    Play,
    Drill,
    Export,
}

/// Typing or not.
pub const ALWAYS: Keys<Action> = bindings! { Action:
    ["Tab" Pane(1), "Shift-Tab" Pane(-1)] do_pane bar_pane;
    ["Ctrl-N" Normalize] do_normalize;
};

/// While an error offers a reading of the data. That error names the key.
pub const OFFER: Keys<Action> = bindings! { Action:
    ["Ctrl-G" AcceptOffer] do_accept_offer;
};

/// In a result pane, if there is a construction.
pub const STEPS: Keys<Action> = bindings! { Action:
    ["←" Step(-1), "→" Step(1)] do_step bar_step;
    ["Home" Step(-FAR), "End" Step(FAR)] do_ends;
};

/// In a result pane, if there is a parameter and the arrows have no construction to go through.
pub const ARROW_SLIDER: Keys<Action> = bindings! { Action:
    ["←" Slide(-1), "→" Slide(1)] do_slide_here bar_slide;
};

/// In any result pane, if there is a parameter.
pub const SLIDER: Keys<Action> = bindings! { Action:
    ["[" Slide(-1), "]" Slide(1)] do_slide bar_slide;
};

/// In the plot against a parameter.
pub const CURVES: Keys<Action> = bindings! { Action:
    ["↑" Curve(-1), "↓" Curve(1)] do_next_curve bar_next_curve;
};

/// In a result pane.
pub const RESULTS: Keys<Action> = bindings! { Action:
    ["↑" MethodRow(-1), "↓" MethodRow(1)] do_select;
    ["Enter" Worked] do_worked;
};

/// While the measures are worked out.
pub const WORKED: Keys<Action> = bindings! { Action:
    ["↑" Scroll(0, -1), "↓" Scroll(0, 1)] do_scroll_line bar_scroll;
    ["Home" Scroll(0, -FAR), "End" Scroll(0, FAR)] do_scroll;
    ["Esc" Back, "Enter" Back] do_back bar_back;
};

/// While the solution is hidden.
pub const HIDDEN: Keys<Action> = bindings! { Action:
    ["h" Hide] do_hide bar_unhide;
};

/// While a method is searched for.
pub const FILTER: Keys<Action> = bindings! { Action:
    ["↑" MethodRow(-1), "↓" MethodRow(1)] do_method bar_method;
    ["Enter" Enter] do_confirm bar_confirm;
};

/// In the list of methods.
pub const METHODS: Keys<Action> = bindings! { Action:
    ["↑" MethodRow(-1), "↓" MethodRow(1)] do_method bar_method;
    ["←" Step(-1), "→" Step(1)] do_step;
    ["/" FindMethod] do_find_method bar_find_method;
    ["Enter" Enter] do_to_options bar_options;
};

/// In the list of options.
pub const OPTIONS: Keys<Action> = bindings! { Action:
    ["↑" MethodRow(-1), "↓" MethodRow(1)] do_option;
    ["←" Step(-1), "→" Step(1)] do_change bar_change;
    ["Enter" Enter] do_type_option bar_type;
};

/// While an option is typed.
pub const TYPED_OPTION: Keys<Action> = bindings! { Action:
    ["Enter" Enter] do_confirm bar_confirm;
};

/// Outside the fields.
pub const COMMANDS: Keys<Action> = bindings! { Action:
    ["e" GoTo(1)] do_edit bar_edit;
    ["1" GoTo(1), "2" GoTo(2), "3" GoTo(3), "4" GoTo(4), "5" GoTo(5), "6" GoTo(6), "7" GoTo(7), "8" GoTo(8)] do_go_to;
    ["c" Practice] do_practice bar_check;
    ["d" Play] do_play bar_play;
    ["h" Hide] do_hide bar_hide;
    ["o" Library] do_library bar_library;
    ["n" Notes] do_notes bar_notes;
    ["x" Export] do_export bar_export;
    ["f" Numbers] do_numbers bar_numbers;
    ["z" Zoom] do_zoom bar_zoom;
    ["y" Copy] do_copy bar_copy;
    ["k" OwnQuestion, "F5" OwnQuestion] do_own_question bar_own_question;
    ["a" Drill] do_drill;
    ["/" FindMethod] do_find_method;
    ["i" Statement] do_statement;
    ["t" Variant] do_variant;
    ["v" Parameter] do_vary;
    ["s" Save] do_save;
    ["-" Digits(-1), "+" Digits(1)] do_digits;
    ["PgUp" Scroll(0, -PAGE), "PgDn" Scroll(0, PAGE)] do_scroll;
    ["Shift-↑" Scroll(0, -1), "Shift-↓" Scroll(0, 1)] do_scroll_line;
    ["<" Scroll(-8, 0), ">" Scroll(8, 0), "Shift-←" Scroll(-8, 0), "Shift-→" Scroll(8, 0)] do_scroll_sideways;
};
