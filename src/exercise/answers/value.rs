//! The text of an answer, without the quotes or the comment that TOML puts around it.

use crate::exercise::toml_file::{TomlFile, fields};
use crate::input::names::undecorated;

const QUOTES: [char; 5] = ['"', '“', '”', '«', '»'];

/// Lines over which a closing quote or bracket is looked for.
const LONGEST_VALUE: usize = 2000;

/// A value as TOML reads it.
fn as_toml(value: &str) -> Option<String> {
    let text = format!("answer = {value}");
    let document = TomlFile::parse(&text).ok()?;
    match &fields(document.root())[..] {
        [only] => Some(document.typed(only.item)),
        _ => None,
    }
}

/// A TOML string, array or table that opens in `first` and closes further down, and how many more lines it takes.
pub(super) fn spread(first: &str, below: &[&str]) -> Option<(String, usize)> {
    let pairs = [("\"\"\"", "\"\"\""), ("'''", "'''"), ("[", "]"), ("{", "}")];
    let (_, close) = pairs.into_iter().find(|(open, _)| first.starts_with(open) && as_toml(first).is_none())?;
    let closes = |count: &usize| uncommented(below[count - 1]).ends_with(close);
    let read = |count: usize| {
        let inside = below[..count].join("\n");
        // A backslash of LaTeX makes a string that TOML refuses, but whose end is plain to see.
        let as_typed = || Some(format!("{}\n{}", first.strip_prefix(close)?, inside.trim_end().strip_suffix(close)?));
        Some((as_toml(&format!("{first}\n{inside}")).or_else(as_typed)?, count))
    };
    (1..=below.len().min(LONGEST_VALUE)).filter(closes).take(2).find_map(read)
}

fn uncommented(text: &str) -> &str {
    text.split(" #").next().unwrap_or(text).trim()
}

/// Whether a value opens a quote that it does not close.
pub(super) fn is_unclosed(value: &str) -> bool {
    value.starts_with('"') && !value.trim_start_matches('"').contains(QUOTES) && as_toml(value).is_none()
}

/// A value written on one line.
pub(super) fn unwrapped(value: &str) -> String {
    let before_comma = || as_toml(value.strip_suffix(',').filter(|quoted| quoted.ends_with('"'))?);
    as_toml(value).or_else(before_comma).unwrap_or_else(|| {
        let bare = if value.starts_with("# ") { "" } else { undecorated(uncommented(value)) };
        let inside = bare.trim_matches(QUOTES);
        if inside.contains(QUOTES) { bare } else { inside.trim() }.into()
    })
}
