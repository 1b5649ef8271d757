//! Tables of keys. Each screen has its own, which drive its dispatch, the key bar, the help and the manual.

use crossterm::event::{KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

use crate::text::{Text, msg};

/// As far as a list or a construction goes.
pub const FAR: isize = isize::MAX;
/// Lines moved by a page key; fewer than the smallest pane shows.
pub const PAGE: isize = 8;

/// Some keys that belong together.
pub struct Binding<Action: 'static> {
    /// What the user is told of them.
    pub legend: Legend,
    /// What each asks for.
    pub actions: &'static [Action],
}

/// A table of keys. The key bar shows them in this order, as far as it has room.
pub type Keys<Action> = &'static [Binding<Action>];

/// What the user is told of some keys.
pub struct Legend {
    /// Their names.
    pub keys: &'static [&'static str],
    /// Their few words in the key bar, if they are there.
    pub brief: Option<fn() -> Text>,
    /// Their line in the help.
    pub help: fn() -> Text,
}

/// A table of keys: the type of its actions, then rows of `["key" action, …] help brief;` with names from the catalogue.
macro_rules! bindings {
    ($actions:ident: $([$($key:literal $action:expr),*] $help:ident $($brief:ident)?;)*) => {{
        use $actions::*;
        &[$($crate::tui::keymap::Binding {
            legend: $crate::tui::keymap::Legend {
                keys: &[$($key),*],
                brief: bindings!(@brief $($brief)?),
                help: $crate::text::msg::$help,
            },
            actions: &[$($action),*],
        }),*]
    }};
    (@brief) => { None };
    (@brief $brief:ident) => { Some($crate::text::msg::$brief) };
}
pub(crate) use bindings;

/// A section of the help.
pub struct Section {
    pub title: Text,
    /// Its keys.
    pub legends: Vec<&'static Legend>,
}

impl Section {
    /// The section that lists these tables.
    pub fn new<Action>(title: Text, tables: &[Keys<Action>]) -> Section {
        Section { title, legends: legends(tables) }
    }
}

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

impl Legend {
    /// All its keys, for the help.
    pub fn names(&self) -> Text {
        Text::list(self.keys.iter().map(|name| shown(name)), " ")
    }

    /// Its main key, or its pair of arrows, for the key bar.
    pub fn short_name(&self, ascii: bool) -> Text {
        match self.keys {
            [first @ ("←" | "↑"), second, ..] => format!("{first}{}{second}", if ascii { "/" } else { "" }).into(),
            _ => shown(self.keys[0]),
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

/// What the tables call a normalised key.
pub fn name(key: KeyEvent) -> String {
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

/// What the user is told of these tables.
pub fn legends<Action>(tables: &[Keys<Action>]) -> Vec<&'static Legend> {
    tables.iter().copied().flatten().map(|binding| &binding.legend).collect()
}

/// What a normalised key asks for in the first of these tables that has it.
pub fn action<Action: Copy>(key: KeyEvent, tables: &[Keys<Action>]) -> Option<Action> {
    let name = name(key);
    let mut all = tables.iter().copied().flatten().flat_map(|binding| binding.legend.keys.iter().zip(binding.actions));
    all.find(|(known, _)| **known == name).map(|(_, &action)| action)
}
