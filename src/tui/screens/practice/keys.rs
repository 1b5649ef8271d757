//! The keys of practice.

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
    Hint,
    Reveal,
    /// The student’s verdict on their own proof.
    SelfMark(bool),
    NewLine,
    Play,
    Drill,
    ShowSolution,
    Library,
    Statement,
}

/// In the answer to a question.
pub const ANSWER: Keys<Action> = bindings! { Action:
    ["Enter" Enter] do_check bar_check;
    ["Tab" Next(1), "Shift-Tab" Next(-1)] do_question bar_next;
    ["F3" Hint] do_hint bar_hint;
    ["Esc" Back] do_to_questions bar_more;
    ["Alt-Enter" NewLine] do_new_line;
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
    ["o" Library] do_library bar_library;
    ["i" Statement] do_statement;
    ["y" SelfMark(true), "n" SelfMark(false)] do_self_mark;
    ["<" Scroll(-8, 0), ">" Scroll(8, 0)] do_scroll_sideways;
};

/// Typing or not.
pub const ALWAYS: Keys<Action> = bindings! { Action:
    ["F4" Statement] do_statement;
    ["PgUp" Scroll(0, -4), "PgDn" Scroll(0, 4)] do_scroll;
};
