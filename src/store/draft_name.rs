//! A draft is named by what it holds.

use super::identity::{self, DRAFTS};
use crate::exercise::Exercise;
use crate::problem::Problem;
use crate::problem::keys::{Holds, Key};
use crate::text::{Text, formula, glyphs, msg};

/// Characters of the data in the name of a file.
const NAME_LENGTH: usize = 16;
/// Symbols in a title.
const TITLE_SYMBOLS: usize = 6;
/// Characters of any other text in a title.
const TITLE_LENGTH: usize = 32;

/// The keys that hold text, inputs first.
pub(super) fn texts(problem: &Problem) -> impl Iterator<Item = (&'static Key, &str)> {
    let is_text = |key: &Key| matches!(key.holds, Holds::Source | Holds::Code | Holds::Verbatim | Holds::Text);
    problem.entries().filter(move |(key, _)| is_text(key) && problem.has(key))
}

/// The name of the file, such as `huffman-x-y-z-3fa9c2`: the method, the first symbols or words, and a digest.
pub(super) fn file_name(problem: &Problem) -> String {
    let (mut symbols, mut start) = (String::new(), String::new());
    if let Some((key, text)) = texts(problem).next() {
        let read = identity::is_quick_to_read(problem).then(|| problem.as_read(key)).flatten();
        symbols = read.iter().flat_map(|read| &read.rows).map(|row| format!("{} ", row.name)).collect();
        start = text.chars().take(10 * NAME_LENGTH).collect();
    }
    let data = glyphs::to_ascii(if symbols.trim().is_empty() { &start } else { &symbols }).to_lowercase();
    let words: Vec<&str> =
        data.split(|glyph: char| !glyph.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let data: String = words.join("-").chars().take(NAME_LENGTH).collect();
    let stem = format!("{}-{data}", problem.method.name);
    format!("{}-{:06x}", stem.trim_end_matches('-'), identity::digest(problem) >> 40)
}

/// The start of the data of a problem, on one line.
fn summary(problem: &Problem) -> Text {
    let part = |(key, text): (&Key, &str)| match identity::is_quick_to_read(problem).then(|| problem.as_read(key)) {
        Some(Some(read)) => {
            Text::some(read.rows.iter().map(|row| row.text(problem.form_of(key), TITLE_SYMBOLS)), " ", TITLE_SYMBOLS)
        }
        _ => Text::excerpt(&text.split_whitespace().take(TITLE_LENGTH).collect::<Vec<_>>().join(" "), TITLE_LENGTH),
    };
    Text::list(texts(problem).map(part), formula!(" · "))
}

/// What lists call an exercise: its heading or, for a draft, its method and its data.
pub fn title(exercise: &Exercise) -> Text {
    if exercise.id.starts_with(DRAFTS) && exercise.title.is_none() && texts(&exercise.problem).next().is_some() {
        msg::labelled(exercise.heading(), summary(&exercise.problem))
    } else {
        exercise.heading()
    }
}
