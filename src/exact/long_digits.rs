//! The decimal digits of the terms of a fraction. A million of them take a third of a second, so none is found twice.

use std::cell::RefCell;
use std::collections::VecDeque;

use num_bigint::BigUint;
use num_traits::Signed;

use super::{Rational, power};

/// A number of up to this many bits is simply converted.
const SHORT_BITS: u64 = 1 << 16;
/// Long numbers whose digits a thread keeps: the ends, width and middle of an interval have eight terms.
const MOST_KEPT: usize = 8;

/// A fraction as `Ratio` prints it, but in half the time for the interval of a long message.
pub fn written(fraction: &Rational) -> String {
    let (sign, above) = (if fraction.is_negative() { "-" } else { "" }, of(fraction.numer().magnitude()));
    if fraction.is_integer() {
        format!("{sign}{above}")
    } else {
        format!("{sign}{above}/{}", of(fraction.denom().magnitude()))
    }
}

/// `number` in decimal.
fn of(number: &BigUint) -> String {
    thread_local! {
        static KEPT: RefCell<VecDeque<(BigUint, String)>> = const { RefCell::new(VecDeque::new()) };
    }
    if number.bits() <= SHORT_BITS {
        return number.to_string();
    }
    KEPT.with_borrow_mut(|kept| {
        if let Some((_, digits)) = kept.iter().find(|(known, _)| known == number) {
            return digits.clone();
        }
        let digits = of_twos_and_fives(number).unwrap_or_else(|| number.to_string());
        kept.truncate(MOST_KEPT - 1);
        kept.push_front((number.clone(), digits.clone()));
        digits
    })
}

/// The digits of a number if it is 2^a·5^b, as the denominator of a decimal is. Most of them are zeros.
fn of_twos_and_fives(number: &BigUint) -> Option<String> {
    let twos = number.trailing_zeros()?;
    let odd = number >> twos;
    // 0.430676558 is log₅2, so this is at most two short of b.
    let least = u32::try_from((odd.bits() - 1).checked_mul(430_676_558)? / 1_000_000_000).ok()?;
    let lowest_word = odd.iter_u64_digits().next()?;
    let fives = (least..least + 3).find(|&fives| 5u64.wrapping_pow(fives) == lowest_word)? as usize;
    let zeros = fives.min(twos as usize);
    let head = || power(5u8, fives - zeros) << (twos as usize - zeros);
    (power(5u8, fives) == odd).then(|| head().to_string() + &"0".repeat(zeros))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_numbers_have_their_own_digits_the_first_time_and_the_second() {
        for (twos, fives) in [(70_000, 0), (0, 30_000), (25_000, 25_000), (24_000, 25_001), (26_000, 25_002)] {
            let decimal = power(5u8, fives) << twos;
            assert!(of_twos_and_fives(&decimal).is_some());
            // It differs from the decimal only above its lowest word.
            let lookalike = &decimal + (BigUint::from(1u8) << (twos + 64usize));
            for number in [&decimal, &lookalike, &decimal, &lookalike] {
                assert!(of(number) == number.to_string(), "2^{twos}·5^{fives}");
            }
        }
    }
}
