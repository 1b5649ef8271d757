//! Runs of ASCII digits, which names and formulas have as well as numbers.

/// Whether text is nothing but ASCII digits.
pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The digits that `text` starts with.
pub fn leading_digits(text: &str) -> &str {
    &text[..text.bytes().take_while(u8::is_ascii_digit).count()]
}

/// The digits that `text` ends with.
pub fn trailing_digits(text: &str) -> &str {
    &text[text.trim_end_matches(|glyph: char| glyph.is_ascii_digit()).len()..]
}
