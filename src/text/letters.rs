//! The letters in which a code writes its digits, such as `N E S W` or `. -`.
//!
//! Words are held in the digits `0`–`9`, `a`–`z`, and take their letters only when they are shown.

use super::Text;

/// The largest radix.
const MOST: usize = 36;

/// The letter of each digit. By default there is none, and digits stand for themselves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Letters {
    glyphs: [char; MOST],
    count: usize,
}

impl Default for Letters {
    fn default() -> Letters {
        Letters { glyphs: ['0'; MOST], count: 0 }
    }
}

impl Letters {
    /// These letters, the first for the digit 0; none unless there are from 2 to 36.
    pub(crate) fn new(letters: &[char]) -> Option<Letters> {
        let mut glyphs = ['0'; MOST];
        glyphs.get_mut(..letters.len())?.copy_from_slice(letters);
        (letters.len() > 1).then_some(Letters { glyphs, count: letters.len() })
    }

    /// The letters in order.
    pub(crate) fn all(&self) -> &[char] {
        &self.glyphs[..self.count]
    }

    /// Whether digits stand for themselves.
    pub(crate) fn are_digits(&self) -> bool {
        self.count == 0
    }

    /// The letter of a digit. Anything else stays as it is.
    pub(crate) fn letter(&self, digit: char) -> char {
        digit.to_digit(MOST as u32).and_then(|value| self.all().get(value as usize).copied()).unwrap_or(digit)
    }

    /// Some digits in these letters.
    pub(crate) fn spell(&self, digits: &str) -> String {
        if self.are_digits() { digits.into() } else { digits.chars().map(|digit| self.letter(digit)).collect() }
    }

    /// `N E S W`.
    pub(crate) fn listed(&self) -> Text {
        Text::list(self.all().iter().copied(), " ")
    }
}

impl Text {
    /// Digits of a code, which are shown in its letters.
    pub(crate) fn digits(digits: impl AsRef<str>) -> Text {
        Text::Digits(digits.as_ref().into())
    }

    /// The same, cut after `most` digits.
    pub(crate) fn some_digits(digits: &str, most: usize) -> Text {
        match digits.char_indices().nth(most) {
            Some((end, _)) => Text::digits(format!("{}…", &digits[..end])),
            None => Text::digits(digits),
        }
    }

    /// This text with its digits in `letters`, whatever stands around it.
    pub(crate) fn spelt(self, letters: Letters) -> Text {
        if letters.are_digits() { self } else { Text::Spelt(Box::new(letters), Box::new(self)) }
    }
}
