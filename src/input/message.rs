//! Messages: from text to the symbols of an alphabet, and back.

use std::collections::{BTreeSet, HashMap};

use itertools::Either;
use unicode_segmentation::UnicodeSegmentation;

use super::{Error, Result, lexer};
use crate::limits::Limit;
use crate::text::{Text, msg};

/// The characters of a text as a reader sees them, each with its byte offset.
pub fn characters(text: &str) -> impl Iterator<Item = (usize, &str)> {
    if text.is_ascii() {
        Either::Left((0..text.len()).map(|index| (index, &text[index..=index])))
    } else {
        Either::Right(text.grapheme_indices(true))
    }
}

/// Whether every symbol is one character, so that messages need no separator.
pub fn is_spelt(symbols: &[String]) -> bool {
    symbols.iter().all(|symbol| characters(symbol).nth(1).is_none())
}

/// The distinct characters of a text, sorted.
pub fn alphabet_of(text: &str) -> Result<Vec<String>> {
    Limit::Message.check(characters(text).take(Limit::Message.max() + 1).count())?;
    Ok(characters(text)
        .map(|(_, character)| character)
        .collect::<BTreeSet<_>>()
        .into_iter()
        .map(String::from)
        .collect())
}

/// Reads a message as positions in `symbols`. Spaces and quotes that are not symbols are passed over.
pub fn read(text: &str, symbols: &[String]) -> Result<Vec<usize>> {
    let places: HashMap<&str, usize> =
        symbols.iter().enumerate().map(|(place, symbol)| (symbol.as_str(), place)).collect();
    let pieces = if is_spelt(symbols) {
        Either::Left(characters(text))
    } else {
        Either::Right(text.split_whitespace().map(|word| (word.as_ptr() as usize - text.as_ptr() as usize, word)))
    };
    let is_padding = |glyph: char| glyph.is_whitespace() || "\"'‘’“”«»,;".contains(glyph);
    let mut message = Vec::new();
    for (offset, piece) in pieces {
        let unquoted = || lexer::quotation(piece).and_then(|(inside, _)| places.get(inside.as_str()));
        let found = places.get(piece).or_else(|| places.get(piece.replace('␣', " ").as_str()));
        match found.or_else(unquoted).or_else(|| places.get(piece.trim_matches(is_padding))) {
            Some(&place) => message.push(place),
            None if piece.chars().all(is_padding) => {}
            None => {
                let known = Text::some(symbols.iter().map(Text::symbol), " ", 12);
                return Err(Error::at(
                    offset..offset + piece.len(),
                    msg::unknown_symbol(super::quoted(piece), message.len() + 1, known),
                ));
            }
        }
        Limit::Message.check(message.len())?;
    }
    if message.is_empty() { Err(msg::empty_message().into()) } else { Ok(message) }
}

/// What stands between the symbols of a written message.
pub fn separator(symbols: &[String]) -> &'static str {
    if is_spelt(symbols) { "" } else { " " }
}

/// Writes a message the way [`read`] reads it.
pub fn write(message: &[usize], symbols: &[String]) -> String {
    message.iter().map(|&symbol| symbols[symbol].as_str()).collect::<Vec<_>>().join(separator(symbols))
}
