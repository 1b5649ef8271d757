//! The keys that every screen shares, and the list of all keys.

use crate::text::msg;
use crate::tui::keymap::{Keys, Section, bindings};
use crate::tui::screen::Update;
use crate::tui::screens::bench::Bench;
use crate::tui::screens::by_hand::ByHand;
use crate::tui::screens::calculator::Calculator;
use crate::tui::screens::library::Library;
use crate::tui::screens::notes::Notes;
use crate::tui::screens::own_question::OwnQuestion;
use crate::tui::screens::practice::Practice;

/// What they ask for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    Quit,
    Suspend,
    Repaint,
    Help,
    Notes,
    Calculator,
    Language,
    Mouse,
    Back,
    Clear,
    Undo,
}

/// In any text field.
pub const TYPING: Keys<Command> = bindings! { Command:
    ["Esc" Back] do_leave_field bar_back;
    ["Ctrl-U" Clear] do_clear bar_clear;
    ["Ctrl-Z" Undo, "Ctrl-R" Undo] do_undo_typing bar_undo;
};

/// Wherever no text is being typed.
pub const RESTING: Keys<Command> = bindings! { Command:
    ["Esc" Back] do_back;
    ["=" Calculator] do_calculator bar_calculator;
    ["l" Language] do_language;
    ["m" Mouse] do_mouse;
    ["Ctrl-Z" Suspend] do_suspend;
    ["?" Help] do_help bar_help;
    ["q" Quit] do_quit bar_quit;
};

/// In the example of a note.
pub const EXAMPLE: Keys<Command> = bindings! { Command:
    ["Esc" Notes] do_back_to_note bar_back_to_note;
};

/// Everywhere.
pub const ANYWHERE: Keys<Command> = bindings! { Command:
    ["F1" Help] do_help bar_help;
    ["F2" Language] do_language;
    ["F6" Calculator] do_calculator bar_calculator;
    ["F9" Notes] do_notes bar_notes;
    ["Ctrl-L" Repaint] do_repaint;
    ["Ctrl-C" Quit] do_quit bar_quit;
};

/// The sections of the help and of the manual.
pub fn sections() -> Vec<Section> {
    let shared = vec![
        Section::new(msg::section_note_example(), &[EXAMPLE]),
        Section::new(msg::section_typing(), &[TYPING]),
        Section::new(msg::section_resting(), &[RESTING]),
        Section::new(msg::section_anywhere(), &[ANYWHERE]),
    ];
    [
        Bench::help(),
        Practice::help(),
        ByHand::help(),
        Library::help(),
        Notes::help(),
        Calculator::help(),
        OwnQuestion::help(),
        shared,
    ]
    .into_iter()
    .flatten()
    .collect()
}
