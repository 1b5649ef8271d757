//! The key `letters`: a code whose alphabet is not 0, 1, 2…

use itertools::Itertools;

use crate::exact::digit_char;
use crate::input::{Result, letters, number};
use crate::problem::keys::{LETTERS, RADIX};
use crate::problem::{Problem, Solution};
use crate::text::{Letters, Text, msg};

impl Problem {
    /// The letters of the code, once they are known to agree with its radix.
    pub(crate) fn letters(&self) -> Result<Letters> {
        let read = |text: &str| {
            let letters = letters::read(text)?;
            let count = letters.all().len();
            if count != 2 && self.method.key(RADIX.name).is_err() {
                return Err(msg::letters_of_binary_code(count).into());
            }
            match number::between(self.typed(&RADIX), 2, 36) {
                Ok(radix) if radix != count => Err(msg::letters_against_radix(count, radix).into()),
                _ => Ok(letters),
            }
        };
        Ok(self.optional(&LETTERS, read)?.unwrap_or_default())
    }

    /// What `read` makes of a text that is typed in the letters of the code; it is given digits.
    pub(crate) fn in_letters<T>(&self, text: &str, read: impl Fn(&str) -> Result<T>) -> Result<T> {
        letters::through(self.letters()?, text, read)
    }
}

impl Solution {
    /// Takes the letters of its problem, and says which digit each stands for.
    pub fn take_letters(&mut self, problem: &Problem) -> Result<()> {
        self.letters = problem.letters()?;
        if !self.letters.are_digits() {
            let digits = Text::from((0..self.letters.all().len()).map(digit_char).join(" "));
            self.state_convention(msg::convention_letters(digits, self.letters.listed()));
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests;
