//! Judges a student's code, or its lengths, by what its algorithm promises.

use std::collections::HashMap;

use num_traits::One;

use super::Coding;
use crate::exact::Rational;
use crate::problem::marking::named_code::Named;
use crate::problem::marking::prefix_code::{clash, wrong_length};
use crate::problem::marking::{CORRECT, Judged, Verdict};
use crate::problem::values::Value;
use crate::text::msg;
use crate::theory::code::{Code, kraft_sum};

impl Coding {
    fn named<'a>(&'a self, code: &'a Code) -> Named<'a> {
        Named { symbols: &self.blocks.source.symbols, code }
    }

    /// The code that gives other words to the rows.
    pub fn with_words(&self, words: Vec<String>) -> Value {
        Value::words(&self.blocks.source.symbols, &Code::in_order(self.code.radix, &self.order, words).words)
    }

    /// Judges a code.
    pub fn judge_code(&self, code: &Code) -> Judged {
        match clash(self.named(code)) {
            Some(fault) => fault.and(self.algorithm.length_slip(self, &code.lengths())),
            None => self.algorithm.judge_code(self, code),
        }
    }

    /// Judges the lengths of a code.
    pub fn judge_lengths(&self, lengths: &[usize]) -> Judged {
        match wrong_length(&self.blocks.source.symbols, lengths, &self.code.lengths()) {
            Some(difference) => self.algorithm.judge_other_lengths(self, lengths, difference),
            None => CORRECT,
        }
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
