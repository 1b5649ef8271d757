//! Messages: from text to the symbols of an alphabet, and back.

use std::collections::{BTreeSet, HashMap};

use itertools::Either;
use unicode_segmentation::UnicodeSegmentation;

use super::names::{self, Known};
use super::shape::quotation;
use super::{Error, Result};
use crate::limits::Limit;
use crate::text::{Text, msg};

/// Characters in a name that may be written with no space around it.
const LONGEST_GLUED: usize = 32;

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
    Reader::new(symbols).read(text)
}

fn is_padding(glyph: char) -> bool {
    glyph.is_whitespace() || "\"'‘’“”«»,;".contains(glyph)
}

/// Reads messages over one alphabet.
pub struct Reader<'a> {
    symbols: &'a [String],
    known: Known<'a>,
    spelt: bool,
    /// The characters in the longest name.
    longest: usize,
}

impl<'a> Reader<'a> {
    /// Prepares to read messages made of `symbols`.
    pub fn new(symbols: &'a [String]) -> Reader<'a> {
        let longest = symbols.iter().map(|symbol| symbol.chars().count()).max().unwrap_or(0).min(LONGEST_GLUED);
        Reader { symbols, known: Known::new(symbols), spelt: is_spelt(symbols), longest }
    }

    /// Reads a message. Long names need no space between them if they can be told apart in one way only.
    pub fn read(&self, text: &str) -> Result<Vec<usize>> {
        let message = if let Some(space) = self.name_of_spaces(text) {
            let start = text.len() - text.trim_start().len();
            let named = |(offset, character)| (start + offset, if character == " " { space } else { character });
            self.one_by_one(characters(text.trim()).map(named))?
        } else if self.spelt {
            self.one_by_one(characters(text))?
        } else {
            let words = text.split_whitespace().map(|word| (word.as_ptr() as usize - text.as_ptr() as usize, word));
            self.one_by_one(words).or_else(|error| self.glued(text)?.ok_or(error))?
        };
        if message.is_empty() { Err(msg::empty_message().into()) } else { Ok(message) }
    }

    /// The symbol that the spaces of a text stand for: one called `space` or `_`, which the text does not spell out.
    fn name_of_spaces(&self, text: &str) -> Option<&'a str> {
        const NAMES: [&str; 7] = ["space", "espace", "blank", "blanc", "sp", "esp", "_"];
        let is_space = |symbol: &&String| NAMES.iter().any(|name| symbol.eq_ignore_ascii_case(name));
        let space = self.symbols.iter().find(is_space)?;
        let others_are_letters =
            self.symbols.iter().all(|symbol| symbol == space || (symbol != " " && characters(symbol).count() == 1));
        // Between single symbols, spaces only separate.
        let has_words = text.split_whitespace().any(|word| self.place(word).is_none());
        let is_spelt_out = text.split(is_padding).any(|word| word.eq_ignore_ascii_case(space)) || text.contains('_');
        (others_are_letters && has_words && text.trim().contains(' ') && !is_spelt_out).then_some(space)
    }

    fn one_by_one<'t>(&self, pieces: impl Iterator<Item = (usize, &'t str)>) -> Result<Vec<usize>> {
        let mut message = Vec::new();
        let mut spellings = HashMap::new();
        for (offset, piece) in pieces {
            // In a text that has both, `a` and `A` are two symbols.
            let found = self.place(piece).filter(|&place| {
                !self.spelt
                    || !piece.starts_with(char::is_alphabetic)
                    || *spellings.entry(place).or_insert(piece) == piece
            });
            match found {
                Some(place) => message.push(place),
                None if piece.chars().all(is_padding) => {}
                None => {
                    let known = Text::some(self.symbols.iter().map(Text::symbol), " ", 12);
                    let unknown = msg::unknown_symbol(super::quoted(piece), message.len() + 1, known);
                    return Err(Error::at(offset..offset + piece.len(), unknown));
                }
            }
            Limit::Message.check(message.len())?;
        }
        Ok(message)
    }

    fn place(&self, piece: &str) -> Option<usize> {
        let unquoted = || quotation(piece).filter(|(_, length)| piece[*length..].chars().all(is_padding));
        (self.known.spelt(piece))
            .or_else(|| self.known.spelt(&piece.replace('␣', " ")))
            .or_else(|| self.known.spelt(&unquoted()?.0))
            .or_else(|| self.known.spelt(piece.trim_matches(is_padding)))
    }

    /// The one way of cutting a text such as `u3u1u2` into names, if there is any.
    fn glued(&self, text: &str) -> Result<Option<Vec<usize>>> {
        let glyphs: Vec<char> = text.trim().chars().filter_map(names::plain_glyph).collect();
        Limit::Message.check(glyphs.len() / self.longest.max(1))?;
        // Among numbers that stand apart, an unknown 13 is a mistake and not 1 then 3.
        let has_gaps = glyphs.iter().copied().any(is_padding);
        let cuts_a_number = |end: usize| {
            has_gaps && glyphs[end - 1].is_ascii_digit() && glyphs.get(end).is_some_and(char::is_ascii_digit)
        };
        // From each position, the first two steps that lead to the end.
        let mut steps: Vec<Vec<Step>> = vec![Vec::new(); glyphs.len()];
        for start in (0..glyphs.len()).rev() {
            let leads_on = |end: usize| end == glyphs.len() || !steps[end].is_empty();
            let ends = (start + 1..=glyphs.len().min(start + self.longest)).rev();
            let name = |end: usize| self.known.spelt(&String::from_iter(&glyphs[start..end]));
            let named = ends.filter(|&end| leads_on(end) && !cuts_a_number(end));
            let mut found: Vec<Step> =
                named.filter_map(|end| Some(Step { symbol: Some(name(end)?), end })).take(2).collect();
            if found.is_empty() && is_padding(glyphs[start]) && leads_on(start + 1) {
                found.push(Step { symbol: None, end: start + 1 });
            }
            steps[start] = found;
        }
        if steps.first().is_none_or(Vec::is_empty) {
            return Ok(None);
        }
        let (first, second) = (follow(&steps, <[Step]>::first), follow(&steps, <[Step]>::last));
        Limit::Message.check(first.len())?;
        if first == second {
            return Ok(Some(first));
        }
        let shown = |message: &[usize]| {
            msg::quoted(Text::some(message.iter().map(|&symbol| Text::symbol(&self.symbols[symbol])), " | ", 16))
        };
        Err(msg::two_splits(shown(&first), shown(&second)).into())
    }
}

/// One name, or one character of padding, and where it ends.
#[derive(Clone)]
struct Step {
    symbol: Option<usize>,
    end: usize,
}

/// The message made by taking the chosen step at each position.
fn follow(steps: &[Vec<Step>], choose: fn(&[Step]) -> Option<&Step>) -> Vec<usize> {
    let from = |position: usize| choose(steps.get(position)?);
    std::iter::successors(from(0), |step| from(step.end)).filter_map(|step| step.symbol).collect()
}

/// What stands between the symbols of a written message.
pub fn separator(symbols: &[String]) -> &'static str {
    if is_spelt(symbols) { "" } else { " " }
}

/// Writes a message the way [`read`] reads it.
pub fn write(message: &[usize], symbols: &[String]) -> String {
    message.iter().map(|&symbol| symbols[symbol].as_str()).collect::<Vec<_>>().join(separator(symbols))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::english;

    fn over(symbols: &str, text: &str) -> std::result::Result<Vec<usize>, String> {
        let symbols: Vec<String> = symbols.split(',').map(String::from).collect();
        read(text, &symbols).map_err(|error| english(&error.message))
    }

    #[test]
    fn names_need_no_spaces_when_they_split_in_one_way() {
        for text in ["u3u1u2", "u₃u₁u₂", "u_3 u_1u_{2}", "U3,U1,U2", "\"u3\",\"u1\",\"u2\""] {
            assert_eq!(over("u1,u2,u3", text), Ok(vec![2, 0, 1]), "{text}");
        }
        assert_eq!(over("x1,x11,x2", "x11x1x2"), Ok(vec![1, 0, 2]));
        assert_eq!(over("ciel clair,pluie", "pluie ciel clair pluie"), Ok(vec![1, 0, 1]));
    }

    #[test]
    fn spaces_between_words_are_the_symbol_that_is_called_so() {
        for (symbols, text) in [("a,b,space", "ab ba"), ("a,b,_", "ab ba"), ("a,b,espace", "a b espace b a")] {
            assert_eq!(over(symbols, text), Ok(vec![0, 1, 2, 1, 0]), "{text}");
        }
        assert_eq!(over("a,b,space", "a b a"), Ok(vec![0, 1, 0]));
    }

    #[test]
    fn a_doubtful_message_is_refused() {
        assert!(over("a,b,ab", "aab").unwrap_err().contains("“a | ab” or “a | a | b”"));
        assert!(over("1,3,10", "10 13").unwrap_err().contains("“13”, at position 2"));
        assert!(over("u1,u2", "u1u3").is_err());
        assert!(over("a,b", "abA").is_err());
    }
}
