//! Judges a student's code, or its lengths, by what its algorithm promises.

use std::collections::HashMap;

use num_traits::One;

use super::coded_stream::OF_STREAM;
use super::valid_codes::ValidCodes;
use super::{Coding, MEASURES};
use crate::exact::Rational;
use crate::problem::marking::named_code::Named;
use crate::problem::marking::prefix_code::{clash, wrong_length};
use crate::problem::marking::{CORRECT, Judge, Judged, TiedCodes, TiedValue, Ties, Verdict};
use crate::problem::values::*;
use crate::text::msg;
use crate::theory::code::{Code, kraft_sum};

/// Beside the measures of its lengths, what changes from one valid code to another.
static ALSO_TIED: [&ValueSpec; 7] =
    [&ENCODED, &ENCODED_LENGTH, &DECODED, &TOTAL_LENGTH, &COMPRESSION_RATIO, &EXCESS, &HEIGHT];

impl Judge for Coding {
    fn judge_code(&self, code: &Code) -> Judged {
        match clash(self.named(code)) {
            Some(fault) => fault.and(self.algorithm.length_slip(self, &code.lengths())),
            None => self.algorithm.judge_code(self, code),
        }
    }

    fn judge_lengths(&self, lengths: &[usize]) -> Judged {
        match wrong_length(&self.blocks.source.symbols, lengths, &self.code.lengths()) {
            Some(difference) => self.algorithm.judge_other_lengths(self, lengths, difference),
            None => CORRECT,
        }
    }

    fn hold_together(&self, words: &[(usize, &str)], lengths: &[(usize, usize)]) -> bool {
        let valid = ValidCodes::new(self);
        valid.has_lengths(lengths) != Some(false) && valid.has_words(words) != Some(false)
    }
}

impl Ties for Coding {
    fn tied_codes(&self) -> Option<&dyn TiedCodes> {
        Some(self)
    }

    fn tied_value(&self, name: &'static str, entry: Option<usize>) -> Option<TiedValue<'_>> {
        let is_measured = ALSO_TIED.iter().chain(&MEASURES).chain(&OF_STREAM).any(|spec| spec.name == name)
            && !self.own_names.iter().any(|own| own == name);
        let is_of_a_word = entry.is_some() && [CODE.name, LENGTHS.name].contains(&name);
        (is_measured || is_of_a_word).then_some(TiedValue { codes: self, name, entry })
    }
}

impl Coding {
    fn named<'a>(&'a self, code: &'a Code) -> Named<'a> {
        Named { symbols: &self.blocks.source.symbols, code }
    }

    /// The code that gives other words to the rows.
    pub fn with_words(&self, words: Vec<String>) -> Value {
        Value::words(&self.blocks.source.symbols, &Code::in_order(self.code.radix, &self.order, words).words)
    }

    /// Judges a code with the right lengths, where the algorithm sets every digit.
    pub fn judge_words(&self, code: &Code) -> Judged {
        let weights = &self.blocks.source.weights;
        let owners: HashMap<&String, usize> = self.code.words.iter().zip(0..).collect();
        let fits = |symbol: usize| match owners.get(&code.words[symbol]) {
            Some(&owner) => owner == symbol || (self.algorithm.sorts() && weights[owner] == weights[symbol]),
            None => false,
        };
        match self.order.iter().find(|&&symbol| !fits(symbol)) {
            Some(&symbol) => Verdict::Close.because(msg::other_words(self.named(code).word(symbol))).at([symbol]),
            None => CORRECT,
        }
    }

    /// The fault of lengths that no prefix code has.
    pub fn beyond_kraft(&self, lengths: &[usize]) -> Option<Judged> {
        let sum = kraft_sum(lengths, self.code.radix);
        (sum > Rational::one()).then(|| Verdict::Wrong.because(msg::lengths_break_kraft(sum)))
    }
}
