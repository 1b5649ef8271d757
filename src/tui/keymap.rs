//! The one table of keys. It drives dispatch, the key bar, the help and the manual.

use crossterm::event::{KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

use crate::text::{Text, msg};

/// What a key asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Quit,
    Suspend,
    Repaint,
    Help,
    Language,
    Mouse,
    Back,
    Enter,
    /// The next pane, or with −1 the one before.
    Pane(isize),
    /// The pane with this number.
    GoTo(usize),
    /// Down a list, or up.
    Row(isize),
    /// Forward through steps or choices, or back.
    Step(isize),
    /// By columns and lines.
    Scroll(isize, isize),
    /// More decimals, or fewer.
    Digits(isize),
    Zoom,
    Library,
    Statement,
    Save,
    Copy,
    Hide,
    Variant,
    Normalize,
    Clear,
    Undo,
    Practice,
    Play,
    Drill,
    Export,
    Hint,
    Reveal,
    /// The student’s verdict on their own proof.
    SelfMark(bool),
    TakeBack,
    Finish,
    Restart,
    NewLine,
}

/// Where a key works.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    /// Everywhere.
    Anywhere,
    /// Wherever no text is being typed.
    Resting,
    /// In any text field.
    Typing,
    /// On the workbench, typing or not.
    Bench,
    /// On the workbench, outside its editors.
    Commands,
    /// In a result pane.
    Results,
    /// In the list of methods.
    Methods,
    /// In the list of options.
    Options,
    /// In a dialog that asks for something.
    Asking,
    /// In a dialog that is only read.
    Reading,
    /// In the library.
    Shelf,
    /// In a menu.
    Menu,
    /// In practice, typing or not.
    Practice,
    /// In the answer to a question.
    Answer,
    /// In the list of questions.
    Questions,
    /// In a construction made by hand.
    Play,
    /// There, when no move is being typed.
    Moves,
}

/// Some keys that belong together.
pub struct Binding {
    /// Where they work.
    pub scope: Scope,
    /// Each key's name, with its action.
    pub keys: &'static [(&'static str, Action)],
    /// Their few words in the key bar, if they are there.
    pub brief: Option<fn() -> Text>,
    /// Their line in the help.
    pub help: fn() -> Text,
}

macro_rules! bindings {
    ($($scope:ident [$($key:literal $action:expr),*] $help:ident $($brief:ident)?;)*) => {{
        use Action::*;
        &[$(Binding { scope: Scope::$scope, keys: &[$(($key, $action)),*], brief: bindings!(@brief $($brief)?), help: msg::$help }),*]
    }};
    (@brief) => { None };
    (@brief $brief:ident) => { Some(msg::$brief) };
}

const FAR: isize = isize::MAX;
/// Lines moved by a page key; fewer than the smallest pane shows.
pub const PAGE: isize = 8;

/// Every key. The key bar shows them in this order, as far as it has room.
pub static BINDINGS: &[Binding] = bindings! {
    Bench ["Tab" Pane(1), "Shift-Tab" Pane(-1)] do_pane bar_pane;
    Results ["←" Step(-1), "→" Step(1)] do_step bar_step;
    Results ["Home" Step(-FAR), "End" Step(FAR)] do_ends;
    Results ["↑" Row(-1), "↓" Row(1)] do_select;
    Methods ["↑" Row(-1), "↓" Row(1)] do_method bar_method;
    Methods ["←" Step(-1), "→" Step(1)] do_step;
    Methods ["Enter" Enter] do_to_options bar_options;
    Options ["↑" Row(-1), "↓" Row(1)] do_option;
    Options ["←" Step(-1), "→" Step(1)] do_change bar_change;
    Options ["Enter" Enter] do_type_option bar_type;
    Commands ["e" GoTo(1)] do_edit bar_edit;
    Commands ["1" GoTo(1), "2" GoTo(2), "3" GoTo(3), "4" GoTo(4), "5" GoTo(5), "6" GoTo(6), "7" GoTo(7)] do_go_to;
    Commands ["c" Practice] do_practice bar_check;
    Commands ["o" Library] do_library bar_library;
    Commands ["z" Zoom] do_zoom bar_zoom;
    Commands ["y" Copy] do_copy bar_copy;
    Commands ["h" Hide] do_hide;
    Commands ["d" Play] do_play bar_play;
    Commands ["a" Drill] do_drill;
    Commands ["x" Export] do_export bar_export;
    Commands ["i" Statement] do_statement;
    Commands ["t" Variant] do_variant;
    Commands ["s" Save] do_save;
    Commands ["-" Digits(-1), "+" Digits(1)] do_digits;
    Commands ["PgUp" Scroll(0, -PAGE), "PgDn" Scroll(0, PAGE)] do_scroll;
    Commands ["Shift-↑" Scroll(0, -1), "Shift-↓" Scroll(0, 1)] do_scroll_line;
    Commands ["<" Scroll(-8, 0), ">" Scroll(8, 0), "Shift-←" Scroll(-8, 0), "Shift-→" Scroll(8, 0)] do_scroll_sideways;
    Bench ["Ctrl-N" Normalize] do_normalize;
    Answer ["Enter" Enter] do_check bar_check;
    Answer ["Tab" Pane(1), "Shift-Tab" Pane(-1)] do_question bar_next;
    Answer ["F3" Hint] do_hint bar_hint;
    Answer ["Esc" Back] do_to_questions bar_more;
    Answer ["Alt-Enter" NewLine] do_new_line;
    Questions ["↑" Row(-1), "↓" Row(1), "Tab" Pane(1), "Shift-Tab" Pane(-1)] do_question;
    Questions ["Enter" Enter, "e" Enter] do_answer bar_answer;
    Questions ["h" Hint, "F3" Hint] do_hint bar_hint;
    Questions ["r" Reveal] do_reveal bar_reveal;
    Questions ["d" Play] do_play bar_play;
    Questions ["a" Drill] do_drill bar_drill;
    Questions ["w" Hide] do_show_solution bar_solution;
    Questions ["o" Library] do_library bar_library;
    Questions ["i" Statement] do_statement;
    Questions ["y" SelfMark(true), "n" SelfMark(false)] do_self_mark;
    Questions ["<" Scroll(-8, 0), ">" Scroll(8, 0)] do_scroll_sideways;
    Practice ["F4" Statement] do_statement;
    Practice ["PgUp" Scroll(0, -4), "PgDn" Scroll(0, 4)] do_scroll;
    Play ["Enter" Enter] do_move bar_move;
    Moves ["Space" Enter] do_move;
    Moves ["u" TakeBack] do_take_back bar_undo;
    Moves ["s" Reveal] do_show_step bar_show;
    Moves ["f" Finish] do_finish bar_finish;
    Play ["F3" Reveal] do_show_step bar_show;
    Play ["F4" TakeBack] do_take_back bar_undo;
    Play ["F5" Finish] do_finish bar_finish;
    Play ["F8" Restart] do_restart bar_restart;
    Play ["Esc" Back] do_leave_play bar_back;
    Play ["Tab" Pane(1), "Shift-Tab" Pane(-1)] do_view;
    Play ["↑" Row(-1), "↓" Row(1)] do_choose;
    Play ["PgUp" Scroll(0, -PAGE), "PgDn" Scroll(0, PAGE)] do_scroll;
    Play ["Shift-←" Scroll(-8, 0), "Shift-→" Scroll(8, 0)] do_scroll_sideways;
    Asking ["Enter" Enter] do_confirm bar_confirm;
    Shelf ["Tab" Practice] do_work_exercise bar_work;
    Asking ["↑" Row(-1), "↓" Row(1), "PgUp" Row(-PAGE), "PgDn" Row(PAGE)] do_choose;
    Menu ["←" Step(-1), "→" Step(1)] do_change bar_change;
    Menu ["Esc" Back] do_close bar_close;
    Reading ["↑" Scroll(0, -1), "↓" Scroll(0, 1), "PgUp" Scroll(0, -PAGE), "PgDn" Scroll(0, PAGE)] do_scroll bar_scroll;
    Reading ["Esc" Back, "Enter" Back] do_close bar_close;
    Typing ["Esc" Back] do_leave_field bar_back;
    Typing ["Ctrl-U" Clear] do_clear bar_clear;
    Typing ["Ctrl-R" Undo] do_undo_typing bar_undo;
    Resting ["Esc" Back] do_back;
    Resting ["l" Language] do_language;
    Resting ["m" Mouse] do_mouse;
    Resting ["?" Help] do_help bar_help;
    Resting ["q" Quit] do_quit bar_quit;
    Anywhere ["F1" Help] do_help bar_help;
    Anywhere ["F2" Language] do_language;
    Anywhere ["Ctrl-L" Repaint] do_repaint;
    Anywhere ["Ctrl-Z" Suspend] do_suspend;
    Anywhere ["Ctrl-C" Quit] do_quit bar_quit;
};

/// A title, and the scopes listed under it.
type Section = (fn() -> Text, &'static [Scope]);

/// The sections of the help.
pub static SECTIONS: &[Section] = &[
    (msg::section_results, &[Scope::Results]),
    (msg::section_workbench, &[Scope::Bench, Scope::Commands]),
    (msg::section_algorithm, &[Scope::Methods, Scope::Options]),
    (msg::section_answer, &[Scope::Answer, Scope::Practice]),
    (msg::section_questions, &[Scope::Questions]),
    (msg::section_play, &[Scope::Play, Scope::Moves]),
    (msg::section_typing, &[Scope::Typing, Scope::Asking, Scope::Shelf]),
    (msg::section_resting, &[Scope::Resting]),
    (msg::section_anywhere, &[Scope::Anywhere]),
];

/// A key's name in the user's language.
fn shown(name: &str) -> Text {
    match (name, name.strip_prefix("Shift-")) {
        (_, Some(rest)) => msg::shift_key(rest),
        ("Enter", _) => msg::enter_key(),
        ("Alt-Enter", _) => crate::text::formula!("Alt-{}", msg::enter_key()),
        ("Space", _) => msg::space_key(),
        ("Esc", _) => msg::escape_key(),
        ("Home", _) => msg::home_key(),
        ("End", _) => msg::end_key(),
        _ => name.into(),
    }
}

impl Binding {
    /// All its keys, for the help.
    pub fn names(&self) -> Text {
        Text::list(self.keys.iter().map(|(name, _)| shown(name)), " ")
    }

    /// Its main key, or its pair of arrows, for the key bar.
    pub fn short_name(&self, ascii: bool) -> Text {
        match self.keys {
            [(first @ ("←" | "↑"), _), (second, _), ..] => {
                format!("{first}{}{second}", if ascii { "/" } else { "" }).into()
            }
            _ => shown(self.keys[0].0),
        }
    }
}

/// Evens out what terminals and keyboards send for the same key; `None` for a release.
pub fn normalise(key: KeyEvent) -> Option<KeyEvent> {
    let (control, alt) = (key.modifiers.contains(KeyModifiers::CONTROL), key.modifiers.contains(KeyModifiers::ALT));
    let (code, modifiers) = match key.code {
        _ if key.kind == KeyEventKind::Release => return None,
        // AltGr arrives as Ctrl+Alt.
        KeyCode::Char(_) if control && alt => (key.code, KeyModifiers::NONE),
        KeyCode::Char('h') if control => (KeyCode::Backspace, KeyModifiers::NONE),
        KeyCode::Char('j' | 'm') if control => (KeyCode::Enter, KeyModifiers::NONE),
        KeyCode::Char(_) => (key.code, key.modifiers - KeyModifiers::SHIFT),
        KeyCode::BackTab => (KeyCode::Tab, KeyModifiers::SHIFT),
        _ => (key.code, key.modifiers),
    };
    Some(KeyEvent::new(code, modifiers))
}

fn name(key: KeyEvent) -> String {
    let base = match key.code {
        KeyCode::Char(glyph) if key.modifiers.contains(KeyModifiers::CONTROL) => {
            return format!("Ctrl-{}", glyph.to_ascii_uppercase());
        }
        KeyCode::Char(' ') => return "Space".into(),
        KeyCode::Enter if key.modifiers.contains(KeyModifiers::ALT) => return "Alt-Enter".into(),
        KeyCode::Char(glyph) => return glyph.to_ascii_lowercase().into(),
        KeyCode::Left => "←".into(),
        KeyCode::Right => "→".into(),
        KeyCode::Up => "↑".into(),
        KeyCode::Down => "↓".into(),
        KeyCode::PageUp => "PgUp".into(),
        KeyCode::PageDown => "PgDn".into(),
        KeyCode::F(number) => format!("F{number}"),
        other => format!("{other:?}"),
    };
    if key.modifiers.contains(KeyModifiers::SHIFT) { format!("Shift-{base}") } else { base }
}

/// The bindings that work in `scopes`.
pub fn bindings(scopes: &[Scope]) -> impl Iterator<Item = &'static Binding> {
    BINDINGS.iter().filter(|binding| scopes.contains(&binding.scope))
}

/// What a normalised key does in `scopes`.
pub fn action(key: KeyEvent, scopes: &[Scope]) -> Option<Action> {
    let name = name(key);
    bindings(scopes).flat_map(|binding| binding.keys).find(|(known, _)| *known == name).map(|&(_, action)| action)
}

/// Whether an event is a key that means the same on every screen.
pub fn works_anywhere(event: &crossterm::event::Event) -> bool {
    matches!(event, crossterm::event::Event::Key(key) if normalise(*key).and_then(|key| action(key, &[Scope::Anywhere])).is_some())
}
