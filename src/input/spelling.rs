//! Strings over a problem's alphabet, however their symbols are set apart.

use itertools::Itertools;

use crate::input::message::{self, Reader};
use crate::input::{Result, lists};

/// What groups or decorates symbols, unless it is one.
const PADDING: &str = "|-–·.()[]<>⟨⟩/*`+";

/// The symbols of a message as a solution writes it.
pub fn symbols_of(written: &str, spaced: bool) -> Vec<String> {
    if spaced {
        written.split_whitespace().map(String::from).collect()
    } else {
        message::characters(written).map(|(_, symbol)| symbol.into()).collect()
    }
}

/// An alphabet, ready to read strings.
pub struct Spelling<'a> {
    /// Its symbols.
    pub symbols: &'a [String],
    /// Whether the symbols of a written message stand apart.
    pub spaced: bool,
    /// Whether it is made of bytes, so that any text is a message.
    pub is_open: bool,
    reader: Reader<'a>,
    /// The characters of its symbols.
    glyphs: String,
}

impl<'a> Spelling<'a> {
    /// Prepares to read strings of `symbols`.
    pub fn new(symbols: &'a [String], spaced: bool) -> Spelling<'a> {
        let is_open = symbols.is_empty() || (!spaced && !message::is_spelt(symbols));
        let glyphs = symbols.iter().flat_map(|symbol| symbol.chars()).unique().collect();
        Spelling { symbols, spaced, is_open, reader: Reader::new(symbols), glyphs }
    }

    /// Whether some symbol has this character.
    pub fn uses(&self, glyph: char) -> bool {
        self.is_open || self.glyphs.contains(glyph)
    }

    /// Whether some symbol starts with a digit, so that a number may be a string.
    pub fn has_digits(&self) -> bool {
        self.symbols.iter().any(|symbol| symbol.starts_with(|first: char| first.is_ascii_digit()))
    }

    /// The places of the symbols of a string.
    pub fn places(&self, text: &str) -> Result<Vec<usize>> {
        let bare = self.unpadded(text);
        let spaces_count = !self.spaced && self.uses(' ');
        let as_typed = self.reader.read(&bare);
        if spaces_count && as_typed.is_ok() {
            return as_typed;
        }
        let words = bare.split(' ').collect_vec();
        let joins = |&(at, word): &(usize, &&str)| at > 0 && at + 1 < words.len() && self.only_joins(word);
        let bare = words.iter().enumerate().filter(|word| !joins(word)).map(|(_, word)| word).join(" ");
        // A telephone gives the first letter a capital.
        let uncapitalised = || self.reader.read(&bare.to_lowercase());
        self.reader.read(&bare).or_else(|error| uncapitalised().map_err(|_| error))
    }

    fn only_joins(&self, word: &str) -> bool {
        lists::is_conjunction(word) && !self.symbols.iter().any(|symbol| symbol == word)
    }

    /// A string as a solution would write it.
    pub fn written(&self, text: &str) -> Result<String> {
        if self.is_open {
            return Ok(text.replace('␣', " "));
        }
        let names = self.places(text)?.into_iter().map(|place| &self.symbols[place]);
        Ok(names.into_iter().join(self.separator()))
    }

    /// Whether a word is a string of the alphabet.
    pub fn spells(&self, word: &str) -> bool {
        self.written(word).is_ok()
    }

    /// A string in which a few symbols are foreign: a mistake to mark, where prose is a text to refuse.
    pub fn mistaken(&self, text: &str) -> Option<String> {
        let bare = self.unpadded(text).replace([',', ';', '"'], " ");
        let words = bare.split_whitespace().collect_vec();
        let is_prose = !self.spaced && words.len() > 1 && words.iter().any(|word| word.len() > 1 && !self.spells(word));
        let symbols = symbols_of(&words.join(self.separator()), self.spaced);
        if is_prose || symbols.is_empty() {
            return None;
        }
        let foreign = symbols.iter().filter(|symbol| !self.spells(symbol)).collect_vec();
        let are_few = foreign.len() * 2 <= symbols.len();
        let is_mistake = are_few && foreign.iter().take(8).all(|symbol| self.has_lookalike(symbol));
        is_mistake.then(|| symbols.join(self.separator()))
    }

    /// What stands between the symbols of a written message.
    fn separator(&self) -> &'static str {
        if self.spaced { " " } else { "" }
    }

    /// Whether some symbol has its letters and digits where `foreign` does. Plain words are like any prose, and do not count.
    fn has_lookalike(&self, foreign: &str) -> bool {
        let class = |glyph: char| (glyph.is_alphabetic(), glyph.is_numeric());
        self.symbols.iter().any(|known| {
            let is_plain_word = self.spaced && known.chars().all(char::is_alphabetic);
            !is_plain_word && known.chars().map(class).eq(foreign.chars().map(class))
        })
    }

    /// A list without its full stops and its dashes, unless they are symbols.
    pub fn unpunctuated(&self, text: &str) -> String {
        let marks = [". ", ".\n", " - ", " – ", "\n- "]
            .into_iter()
            .filter(|mark| !mark.trim().contains(|glyph| self.uses(glyph)));
        let spaced = |text: String, mark: &str| text.replace(mark, if mark.contains('\n') { "\n" } else { " " });
        marks.fold(format!("\n{text}\n"), spaced).trim().into()
    }

    /// A list with spaces around its numbers, and without its signs: `4-aa`, `#4aa` or `14×w`.
    /// Over an alphabet with digits, nothing tells where a number ends.
    pub fn loosened(&self, text: &str) -> Option<String> {
        let mut loose = String::new();
        let mut in_number = false;
        for glyph in text.chars() {
            let is_sign = !self.uses(glyph) && "-–#×*^·|.,;:=()[]<>⟨⟩".contains(glyph);
            if std::mem::replace(&mut in_number, glyph.is_ascii_digit()) != in_number {
                loose.push(' ');
            }
            loose.push(if is_sign { ' ' } else { glyph });
        }
        (!self.is_open && !self.glyphs.contains(|glyph: char| glyph.is_ascii_digit())).then_some(loose)
    }

    fn unpadded(&self, text: &str) -> String {
        let gap = if self.uses(' ') && !self.spaced { None } else { Some(' ') };
        let kept = |glyph: char| match glyph {
            _ if self.uses(glyph) => Some(glyph),
            '_' if gap.is_none() => Some(' '),
            '{' | '}' | '$' if !self.spaced => gap,
            _ if PADDING.contains(glyph) => gap,
            _ => Some(glyph),
        };
        text.chars().filter_map(kept).collect()
    }
}
