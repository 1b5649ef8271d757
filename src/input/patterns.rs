//! Reads a code in which `?` stands for a digit that is left open: `a=0 b=1? c=???`.

use super::roles::{Entry, Noted, Reading, Values, read_list};
use super::{Error, Result, code};
use crate::limits::Limit;
use crate::text::msg;
use crate::theory::completion::{OPEN, total_length};

/// Words that may have open digits.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Patterns {
    /// Their symbols, if the text names them.
    pub symbols: Option<Vec<String>>,
    pub words: Vec<String>,
}

/// Reads them in any layout that a code can have.
pub fn read(text: &str, radix: u32) -> Result<Noted<Patterns>> {
    // The layout is found with a digit in the place of each `?`, which keeps every offset.
    let filled = text.replace(OPEN, "0");
    read_list(&filled, Values::Words(radix), &[], |reading| build(reading, text, radix))
}

/// The patterns of one reading, with the open digits that `text` has in its words.
fn build(reading: &Reading, text: &str, radix: u32) -> Result<Patterns> {
    let mut words = Vec::new();
    for entry in &reading.entries {
        words.push(pattern(entry, text, radix)?);
    }
    if words.is_empty() {
        return Err(msg::empty_code().into());
    }
    for label in reading.entries.iter().filter_map(|entry| entry.name.as_ref()) {
        if text.get(label.span.clone()).is_some_and(|name| name.contains(OPEN)) {
            return Err(stray(label.span.start, text));
        }
    }
    Limit::CodeDigits.check(total_length(&words))?;
    Ok(Patterns { symbols: reading.symbols()?, words })
}

fn pattern(entry: &Entry, text: &str, radix: u32) -> Result<String> {
    let word = entry.read(|word| code::word(word, radix))?;
    let typed = text.get(entry.value.span.clone()).unwrap_or_default();
    if !typed.contains(OPEN) {
        return Ok(word);
    }
    let mut pattern = typed.to_ascii_lowercase();
    pattern.retain(|glyph| glyph == OPEN || glyph.is_digit(radix));
    if pattern.replace(OPEN, "0") == word { Ok(pattern) } else { Err(stray(entry.value.span.start, text)) }
}

/// The error for the first `?` from `start` on.
fn stray(start: usize, text: &str) -> Error {
    let at = start + text[start..].find(OPEN).unwrap_or(0);
    Error::at(at..at + 1, msg::open_digit_astray())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn open_digits_are_read_in_every_layout() {
        let named =
            ["a=0 b=1? c=???", "a: 0, b: 1?, c: ???", "a 0\nb 1?\nc ???", "a;b;c\n0;1?;???", "a → 0\nb → 1?\nc → ???"];
        for text in named.into_iter().chain(["0 1? ???", "{0, 1?, ???}", "0,1?,???", "['0', '1?', '???']"]) {
            let patterns = read(text, 2).unwrap().value;
            assert_eq!(patterns.words, ["0", "1?", "???"], "{text}");
            assert_eq!(patterns.symbols.is_some(), named.contains(&text), "{text}");
        }
    }

    #[test]
    fn a_question_mark_in_a_name_is_refused_at_its_place() {
        assert_eq!(read("a?=0 b=1", 2).unwrap_err().span, Some(1..2));
    }
}
