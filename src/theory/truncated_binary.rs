//! Codes that ignore the probabilities: fixed length, and truncated binary.
//!
//! With N values and k = ⌈log₂N⌉, 2ᵏ − N words of k bits go unused. Truncated binary spends them
//! by giving that many values one bit less.

use num_bigint::BigUint;
use num_traits::One;

use crate::exact::{ceil_log, power, width_for, word};

/// The numbers 0 to `count` − 1, all on as many digits.
pub fn fixed_words(count: usize, radix: u32) -> Vec<String> {
    let width = width_for(count, radix);
    (0..count).map(|value| word(&value.into(), radix, width)).collect()
}

/// The long length k for `count` values, and how many of them get a word of k − 1 bits.
pub fn shape(count: &BigUint) -> (usize, BigUint) {
    let width = ceil_log(2, count, &BigUint::one());
    (width, power(2u8, width) - count)
}

/// The truncated binary word of `value` among `count`; empty when there is only one value.
pub fn truncated_word(value: &BigUint, count: &BigUint) -> String {
    let (width, short) = shape(count);
    if *value < short { word(value, 2, width - 1) } else { word(&(value + short), 2, width) }
}

/// The truncated binary code of `count` symbols. A lone symbol gets `0`.
pub fn truncated_words(count: usize) -> Vec<String> {
    (0..count).map(|value| truncated_word(&value.into(), &count.max(2).into())).collect()
}
