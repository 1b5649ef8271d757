//! The sentences that show what is wrong with a code, for its classification and for marking.

use crate::text::{Text, formula, msg};
use crate::theory::code::Code;
use crate::theory::decodability::Lexicon;

/// Symbols of a reading, and digits of a word, shown before an ellipsis.
const MOST_SHOWN: usize = 40;

/// A code with the names of its symbols.
#[derive(Clone, Copy)]
pub struct Named<'a> {
    /// The names.
    pub symbols: &'a [String],
    pub code: &'a Code,
}

impl Named<'_> {
    /// `01 (b)`.
    pub fn word(self, symbol: usize) -> Text {
        formula!(
            "{} ({})",
            Text::some_digits(&self.code.words[symbol], MOST_SHOWN),
            Text::symbol(&self.symbols[symbol])
        )
    }

    /// How the word of one symbol starts or equals that of another.
    pub fn clash(self, (short, long): (usize, usize)) -> Text {
        if self.code.words[short] == self.code.words[long] {
            let [first, second] = [short, long].map(|symbol| Text::symbol(&self.symbols[symbol]));
            msg::same_word(first, second, Text::some_digits(&self.code.words[short], MOST_SHOWN))
        } else {
            msg::word_starts_word(self.word(short), self.word(long))
        }
    }

    /// How the word of one symbol ends or equals that of another.
    pub fn shared_end(self, (short, long): (usize, usize)) -> Text {
        if self.code.words[short] == self.code.words[long] {
            self.clash((short, long))
        } else {
            msg::word_ends_word(self.word(short), self.word(long))
        }
    }

    /// Some symbols one after the other.
    pub fn reading(self, symbols: &[usize]) -> Text {
        Text::some(symbols.iter().map(|&symbol| Text::symbol(&self.symbols[symbol])), " ", MOST_SHOWN)
    }

    /// Ambiguous digits with two of their readings.
    pub fn two_readings(self, digits: &str) -> Text {
        let parses = Lexicon::new(self.code).parses(digits, 2).unwrap_or_default();
        let reading =
            |index| parses.get(index).map_or("…".into(), |parse: &Vec<usize>| msg::quoted(self.reading(parse)));
        msg::reads_two_ways(Text::some_digits(digits, 2 * MOST_SHOWN), reading(0), reading(1))
    }
}
