//! One spelling for each sign, whether it was typed in ASCII, Unicode or LaTeX.

use std::borrow::Cow;
use std::ops::Range;

use unicode_normalization::UnicodeNormalization;

use super::literal::is_vulgar_fraction;
use super::token::{Vocabulary, variable_word};
use crate::input::quotes::quotation;
use crate::text::glyphs::{LOWERED, RAISED, levelled};

/// Spellings of several characters. The first that fits is taken.
const SPELLINGS: &[(&str, &str)] = &[
    ("{,}", "."),
    ("**", "^"),
    ("$", ""),
    ("\\,", " "),
    ("\\;", " "),
    ("\\:", " "),
    ("\\!", ""),
    ("\\left", ""),
    ("\\right", ""),
    ("\\displaystyle", ""),
    ("\\times", "*"),
    ("\\cdot", "*"),
    ("\\div", "/"),
    ("\\lceil", "⌈"),
    ("\\rceil", "⌉"),
    ("\\lfloor", "⌊"),
    ("\\rfloor", "⌋"),
    ("\\overline", "‾"),
    ("\\bar", "‾"),
    ("\\", ""),
];

/// The same for the signs that only random variables have.
const EVENT_SPELLINGS: &[(&str, &str)] = &[
    ("...", "…"),
    ("..", "…"),
    ("<=", "≤"),
    ("⩽", "≤"),
    (">=", "≥"),
    ("⩾", "≥"),
    ("!=", "≠"),
    ("<>", "≠"),
    ("==", "="),
    ("&&", "∧"),
    ("&", "∧"),
    ("∩", "∧"),
    ("||", "∨"),
    ("∪", "∨"),
];

/// A formula in its plain spelling, which remembers where each part was typed.
pub struct PlainSpelling {
    /// The plain spelling.
    pub text: String,
    /// For each byte of `text`, the typed bytes that it stands for.
    origins: Vec<Range<usize>>,
}

impl PlainSpelling {
    /// Respells `typed`. Raised and lowered characters become `^{…}` and `_{…}`.
    pub fn new(typed: &str, known: &Vocabulary) -> PlainSpelling {
        let mut plain = PlainSpelling { text: String::new(), origins: Vec::new() };
        let mut start = 0;
        while let Some((length, spelling)) =
            among_variables(&typed[start..], known).or_else(|| respelt(&typed[start..]))
        {
            plain.text += &spelling;
            plain.origins.resize(plain.text.len(), start..start + length);
            start += length;
        }
        // The full stop of a sentence is no part of the formula.
        plain.text.truncate(plain.text.trim_end_matches(['.', ',', ' ']).len());
        plain
    }

    /// The typed bytes behind some bytes of the plain spelling.
    pub fn origin(&self, span: Range<usize>) -> Range<usize> {
        let end = span.end.checked_sub(1).and_then(|last| self.origins.get(last)).map_or(0, |origin| origin.end);
        let start = self.origins.get(span.start).map_or(end, |origin| origin.start);
        start.min(end)..end
    }
}

/// Among random variables, names and quotations stay as they were typed: `X₁` is one word, and `X³` a cube.
fn among_variables<'a>(text: &'a str, known: &Vocabulary) -> Option<(usize, Cow<'a, str>)> {
    if !known.has_variables {
        return None;
    }
    if let Some((typed, plain)) = EVENT_SPELLINGS.iter().find(|(typed, _)| text.starts_with(typed)) {
        return Some((typed.len(), (*plain).into()));
    }
    let length = match variable_word(text) {
        "" => quotation(text)?.1,
        word if known.names.contains(&word) => word.len(),
        word if word.starts_with("log") && word[3..].starts_with(|next| LOWERED.contains(next)) => 3,
        word => Some(word.find(|glyph| RAISED.contains(glyph)).unwrap_or(word.len())).filter(|length| *length > 0)?,
    };
    Some((length, text[..length].into()))
}

/// The length of the first sign of `text`, and its plain spelling.
fn respelt(text: &str) -> Option<(usize, Cow<'_, str>)> {
    let glyph = text.chars().next()?;
    if glyph.is_ascii_alphanumeric() {
        return Some((1, text[..1].into()));
    }
    if let Some((typed, plain)) = SPELLINGS.iter().find(|(typed, _)| text.starts_with(typed)) {
        return Some((typed.len(), (*plain).into()));
    }
    for (set, mark) in [(RAISED, '^'), (LOWERED, '_')] {
        if set.contains(glyph) {
            let run = &text[..text.find(|next| !set.contains(next)).unwrap_or(text.len())];
            let level: String = run.chars().filter_map(|glyph| levelled(glyph, set)).collect();
            return Some((run.len(), format!("{mark}{{{level}}}").into()));
        }
    }
    let plain: String = match glyph {
        '−' | '–' | '—' | '‑' | '‐' => "-".into(),
        '×' | '·' | '⋅' | '∗' | '∙' => "*".into(),
        '⁄' | '∕' | '÷' => "/".into(),
        _ if glyph.is_whitespace() => " ".into(),
        _ if glyph.is_ascii() || glyph == '…' || is_vulgar_fraction(glyph) => glyph.into(),
        _ => glyph.nfkc().collect(),
    };
    Some((glyph.len_utf8(), plain.into()))
}
