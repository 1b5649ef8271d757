//! The keys of practice.

use crossterm::event::KeyEvent;

use crate::tui::keymap::{Keys, bindings};

/// What they ask for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Back,
    Enter,
    /// The next question, or with −1 the one before, going round.
    Next(isize),
    /// Down the list of questions, or up.
    Row(isize),
    /// By columns and lines.
    Scroll(isize, isize),
    /// A key for the answer itself.
    Type(KeyEvent),
    /// The next choice, or with −1 the one before.
    Choose(isize),
    Clear,
    Undo,
    Hint,
    Reveal,
    /// The student’s verdict on their own proof.
    SelfMark(bool),
    /// `o`, which is “oui” in French and the library in English.
    Oui,
    NewLine,
    /// Set the answer out in the table of its method.
    Working,
    Play,
    Drill,
    ShowSolution,
    Library,
    Statement,
    EveryValue,
    OwnQuestion,
    Export,
    NextExercise,
    AskReset,
    Reset,
}

/// In the answer to a question.
pub const ANSWER: Keys<Action> = bindings! { Action:
    ["Enter" Enter] do_check bar_check;
    ["Tab" Next(1), "Shift-Tab" Next(-1)] do_question bar_next;
    ["F3" Hint] do_hint bar_hint;
    ["Esc" Back] do_to_questions bar_more;
    ["Ctrl-O" NewLine, "Alt-Enter" NewLine] do_new_line;
};

/// In an answer whose working can be followed.
pub const WORKING: Keys<Action> = bindings! { Action:
    ["Ctrl-T" Working] do_working bar_working;
};

/// In any other, where that key only says why it does nothing.
pub const NO_WORKING: Keys<Action> = bindings! { Action:
    ["Ctrl-T" Working] do_working;
};

/// Keys that every text field has, and that act here on a whole grid.
pub const WHOLE_ANSWER: Keys<Action> = bindings! { Action:
    ["Ctrl-U" Clear] do_clear;
    ["Ctrl-Z" Undo, "Ctrl-R" Undo] do_undo_typing;
};

/// In the list of questions.
pub const QUESTIONS: Keys<Action> = bindings! { Action:
    ["↑" Row(-1), "↓" Row(1), "Tab" Next(1), "Shift-Tab" Next(-1)] do_question;
    ["Enter" Enter, "e" Enter] do_answer bar_answer;
    ["h" Hint, "F3" Hint] do_hint bar_hint;
    ["r" Reveal] do_reveal bar_reveal;
    ["d" Play] do_play bar_play;
    ["a" Drill] do_drill bar_drill;
    ["w" ShowSolution] do_show_solution bar_solution;
    ["i" Statement] do_statement;
    ["k" OwnQuestion] do_own_question;
    ["x" Export] do_export_answers bar_export;
    ["+" EveryValue] do_every_value;
    ["y" SelfMark(true), "n" SelfMark(false)] do_self_mark;
    ["<" Scroll(-8, 0), ">" Scroll(8, 0)] do_scroll_sideways;
};

/// In that list, unless a proof waits for its mark.
pub const LIBRARY: Keys<Action> = bindings! { Action:
    ["o" Library] do_library bar_library;
};

/// While a proof waits for its mark.
pub const SELF_MARKING: Keys<Action> = bindings! { Action:
    ["o" Oui] do_self_mark;
};

/// Typing or not.
pub const ALWAYS: Keys<Action> = bindings! { Action:
    ["F7" NextExercise] do_next_exercise bar_next_exercise;
    ["F8" AskReset] do_reset bar_restart;
    ["F5" OwnQuestion] do_own_question bar_own_question;
    ["F4" Statement] do_statement;
    ["PgUp" Scroll(0, -4), "PgDn" Scroll(0, 4)] do_scroll;
};

/// While the student is asked whether to forget their work.
pub const RESET: Keys<Action> = bindings! { Action:
    ["Enter" Reset, "y" Reset, "o" Oui] do_reset bar_forget;
    ["Esc" Back, "n" Back] do_back bar_keep;
};
