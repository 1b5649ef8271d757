//! Shannon's code and the Shannon-Fano-Elias code, read off cumulative probabilities.
//!
//! Each symbol owns a slice of [0, 1) as wide as its probability. Shannon sorts the symbols and
//! keeps ⌈−log p⌉ digits of the start of the slice. Elias keeps any order, at the price of one
//! more digit, by reading the middle of the slice.

use num_bigint::BigUint;

use super::source::cumulative;
use crate::exact::{Rational, ceil_log, power, ratio, word};
use crate::limits::Limit;
use crate::work::checkpoint;

/// The point of its slice that gives a symbol its word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Point {
    /// The start: Shannon.
    Start,
    /// The middle: Shannon-Fano-Elias.
    Middle,
}

impl Point {
    /// Twice the weight below the point of the slice at `position`.
    fn doubled(self, sums: &[BigUint], position: usize) -> BigUint {
        &sums[position] + &sums[position + usize::from(self == Point::Middle)]
    }

    /// The point of the slice at `position`, given the cumulative weights.
    pub fn of(self, sums: &[BigUint], position: usize) -> Rational {
        ratio(self.doubled(sums, position), &sums[sums.len() - 1] * 2u8)
    }
}

/// The words for positive `weights`, in their order.
pub fn words(weights: &[BigUint], radix: u32, point: Point) -> Result<Vec<String>, Limit> {
    let sums = cumulative(weights);
    let total = &sums[weights.len()];
    let mut digits = 0;
    let word_at = |(position, weight)| {
        checkpoint(position, weights.len());
        let length = (ceil_log(radix, total, weight) + usize::from(point == Point::Middle)).max(1);
        digits += length;
        Limit::CodeDigits.check(digits)?;
        Ok(word(&(point.doubled(&sums, position) * power(radix, length) / (total * 2u8)), radix, length))
    };
    weights.iter().enumerate().map(word_at).collect()
}
