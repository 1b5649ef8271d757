//! The key `letters`: a code whose alphabet is not 0, 1, 2…

use crate::input::{Result, letters, number};
use crate::problem::Problem;
use crate::problem::keys::{LETTERS, RADIX};
use crate::text::{Letters, msg};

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

#[cfg(test)]
mod tests;
