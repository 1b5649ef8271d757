//! Messages whose symbols are their bytes.

use super::Phrases;
use crate::input::{Result, message, names};
use crate::limits::Limit;
use crate::problem::Solution;
use crate::problem::values::{DECODED, Value};
use crate::text::msg;

/// The bytes of the longest message: a character takes up to four.
pub const LONGEST: usize = 4 * Limit::Message.max();

/// Whether the text of an alphabet stands for the 256 bytes.
pub fn are_named(alphabet: &str) -> bool {
    matches!(names::folded(alphabet).as_str(), "bytes" | "octets" | "ascii" | "extended_ascii" | "ascii_etendu")
}

/// The bytes of a message, whose limit counts its characters.
pub fn bytes_of(text: &str) -> Result<Vec<usize>> {
    Limit::Message.check(text.len().div_ceil(4))?;
    Limit::Message.check(message::characters(text).count())?;
    Ok(text.bytes().map(usize::from).collect())
}

/// Shows phrases of bytes side by side, and gives the message as text if it is UTF-8.
pub fn put_bytes<T>(solution: &mut Solution, phrases: &mut Phrases<T>) {
    phrases.separator = "";
    match String::from_utf8(phrases.parsing.message.iter().map(|&byte| byte as u8).collect()) {
        Ok(text) => solution.put_unless_given(&DECODED, Value::Symbols(text), !phrases.decoding),
        Err(_) => solution.commentary.notes.push(msg::not_utf8()),
    }
}
