//! Expansions of numbers of [0, 1) in any radix.
//!
//! Multiplying by the radix moves one digit in front of the point. A fraction has finitely many
//! remainders, so its digits end by repeating; of two expansions, the finite one is chosen.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, ToPrimitive};

use super::gcd::remove_factor;
use super::{DIGITS, Rational, power, product, ratio, whole, word};
use crate::work::checkpoint;

/// The root of a number of up to this many bits is left to `num-bigint`.
const SHORT_SQUARE_BITS: u64 = 512;

/// `0.preperiod(period)`, both as short as can be.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Expansion {
    /// The digits before the repeating part.
    pub preperiod: String,
    /// The repeating part; empty when the expansion is finite.
    pub period: String,
    /// False when `period` is only the start of a longer one.
    pub whole_period: bool,
}

/// One multiplication by the radix: `radix · before = digit + after`.
#[derive(Clone, Debug)]
pub struct Doubling {
    /// The number that is multiplied.
    pub before: Rational,
    /// The whole part of the product.
    pub digit: usize,
    /// What is left.
    pub after: Rational,
}

/// Expands `value`, giving at most `longest_period` digits of its period.
pub fn expand(value: &Rational, radix: u32, longest_period: usize) -> Expansion {
    let (length, denominator) = split_denominator(value.denom().magnitude(), radix);
    let shift = power(radix, length) / (value.denom().magnitude() / &denominator);
    let (head, start) = (value.numer().magnitude() * shift).div_rem(&denominator);
    let period = match (u64::try_from(&start), u64::try_from(&denominator)) {
        (Ok(start), Ok(denominator)) if denominator.checked_mul(radix.into()).is_some() => {
            period_by_digits(start, denominator, radix.into(), longest_period)
        }
        _ => period_by_blocks(start, &denominator, radix, longest_period),
    };
    Expansion { preperiod: word(&head, radix, length), period: period.digits, whole_period: period.is_whole }
}

/// The length of the preperiod, and what is left of a denominator without the primes of the radix.
fn split_denominator(denominator: &BigUint, radix: u32) -> (usize, BigUint) {
    let (mut length, mut rest, mut unsplit) = (0, denominator.clone(), radix);
    for prime in 2..=radix {
        let mut in_radix = 0;
        while unsplit.is_multiple_of(prime) {
            unsplit /= prime;
            in_radix += 1;
        }
        if in_radix > 0 {
            length = length.max(remove_factor(&mut rest, &prime.into()).div_ceil(in_radix));
        }
    }
    (length as usize, rest)
}

/// A period, or its start.
struct Period {
    digits: String,
    is_whole: bool,
}

/// Long division, until the remainder comes back.
fn period_by_digits(start: u64, denominator: u64, radix: u64, longest: usize) -> Period {
    let (mut rest, mut digits) = (start, Vec::with_capacity(longest.min(64)));
    while rest != 0 && digits.len() < longest && (digits.is_empty() || rest != start) {
        // A binary digit takes only a comparison, which is several times quicker.
        let digit = if radix == 2 { u64::from(2 * rest >= denominator) } else { rest * radix / denominator };
        digits.push(DIGITS[digit as usize]);
        rest = rest * radix - digit * denominator;
    }
    Period { digits: String::from_utf8(digits).expect("digits are ASCII"), is_whole: rest == start }
}

/// The same, many digits at a time. A block is long enough to tell two remainders apart,
/// so the period ends where the first block comes back.
fn period_by_blocks(mut rest: BigUint, denominator: &BigUint, radix: u32, longest: usize) -> Period {
    let block = denominator.bits() as usize / radix.ilog2() as usize + 1;
    // The denominator divides radix^period − 1, so the period has more than half as many digits as a block.
    if block > 2 * longest + 2 {
        return Period { digits: word(&(rest * power(radix, longest) / denominator), radix, longest), is_whole: false };
    }
    let (scale, mut digits) = (power(radix, block), String::new());
    while digits.len() < longest + block {
        checkpoint(digits.len(), longest);
        let (quotient, next) = (rest * &scale).div_rem(denominator);
        digits += &word(&quotient, radix, block);
        rest = next;
    }
    let length = digits[1..longest + block].find(&digits[..block]).map(|place| place + 1);
    digits.truncate(length.unwrap_or(longest));
    Period { digits, is_whole: length.is_some() }
}

/// The first `length` digits of `value`.
pub fn leading_digits(value: &Rational, radix: u32, length: usize) -> String {
    let scaled = value.numer().magnitude() * power(radix, length) / value.denom().magnitude();
    word(&scaled, radix, length)
}

/// The first `length` digits of the square root of `value`.
pub fn root_digits(value: &Rational, radix: u32, length: usize) -> String {
    let scaled = value.numer().magnitude() * power(radix, 2 * length) / value.denom().magnitude();
    word(&square_root(&scaled), radix, length)
}

/// `⌊√n⌋`. `num-bigint` takes each of Newton's steps at full length; from the root of the upper half, one is enough.
fn square_root(n: &BigUint) -> BigUint {
    if n.bits() <= SHORT_SQUARE_BITS {
        return n.sqrt();
    }
    let dropped = n.bits() / 4 - 2;
    let guess = square_root(&(n >> (2 * dropped))) << dropped;
    // The step lands on the root or just above it.
    let mut root: BigUint = (n / &guess + guess) >> 1;
    while &root * &root > *n {
        root -= 1u8;
    }
    root
}

/// What is left of `value` once `length` digits are taken.
pub fn rest_after(value: &Rational, radix: u32, length: usize) -> Rational {
    let (above, below) = product(value, &whole(power(radix, length))).into_raw();
    // Taking away a whole number leaves a fraction in lowest terms.
    Rational::new_raw(above % &below, below)
}

/// The multiplication that gives the digit at `index`, counted from 0.
pub fn doubling(value: &Rational, radix: u32, index: usize) -> Doubling {
    let before = rest_after(value, radix, index);
    let digit = (before.numer() * radix / before.denom()).to_usize().expect("a digit is below its radix");
    Doubling { digit, after: rest_after(&before, radix, 1), before }
}

/// The number `0.preperiod(period)`. Both must hold only digits of the radix.
pub fn evaluate(preperiod: &str, period: &str, radix: u32) -> Rational {
    let read = |digits: &str| BigUint::parse_bytes(digits.as_bytes(), radix).unwrap_or_default();
    let cycle = if period.is_empty() { BigUint::one() } else { power(radix, period.len()) - 1u8 };
    ratio(read(preperiod) * &cycle + read(period), power(radix, preperiod.len()) * cycle)
}

/// The shortest way to write the number that `0.preperiod(period)` denotes; a finite one has no period.
pub fn normal_form(preperiod: &str, period: &str, radix: u32) -> (String, String) {
    let period = if period.is_empty() { "0" } else { period };
    let cycle = &period[..period.repeat(2)[1..].find(period).map_or(period.len(), |shift| shift + 1)];
    let repeated = preperiod.bytes().rev().zip(cycle.bytes().rev().cycle()).take_while(|(a, b)| a == b).count();
    let mut start = preperiod[..preperiod.len() - repeated].to_string();
    let (tail, head) = cycle.split_at(cycle.len() - repeated % cycle.len());
    let is_highest = cycle.chars().eq([super::digit_char(radix as usize - 1)]);
    // 0.0(1) is 0.1: the highest digit for ever carries one into the digit before it.
    match is_highest.then(|| start.pop()).flatten().and_then(|last| last.to_digit(radix)) {
        Some(last) => (format!("{start}{}", super::digit_char(last as usize + 1)), String::new()),
        None if cycle == "0" => (start, String::new()),
        None => (start, format!("{head}{tail}")),
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{big_number, seeded};

    #[test]
    fn a_long_period_is_cut_and_says_so() {
        let cut = expand(&ratio(1, 11), 2, 4);
        assert_eq!((cut.period.as_str(), cut.whole_period), ("0001", false));
        assert!(expand(&ratio(1, 11), 2, 10).whole_period);
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn a_long_root_changes_exactly_at_a_square(n in big_number(), shift in 0usize..3_000) {
            let root = (&n << shift) + &n;
            prop_assert_eq!(&square_root(&(&root * &root)), &root);
            prop_assert_eq!(square_root(&(&root * &root - 1u8)), root - 1u8);
        }

        #[test]
        fn a_period_over_a_long_denominator_is_found(n in big_number(), radix in 2u32..37, length in 70usize..100) {
            let value = ratio(n % power(radix, length), (power(radix, length) - 1u8) * 64u8);
            let found = expand(&value, radix, 20_000);
            prop_assert_eq!(&evaluate(&found.preperiod, &found.period, radix), &value);
            prop_assert!(expand(&value, radix, found.period.len()).whole_period);
            for longest in [found.period.len() - 1, found.period.len() / 3] {
                let cut = expand(&value, radix, longest);
                prop_assert_eq!((&cut.period[..], cut.whole_period), (&found.period[..longest], false));
            }
        }

        #[test]
        fn digits_are_right_on_both_sides_of_a_machine_word(a in any::<u64>(), b in 1u64.., radix in 2u32..37, twos in 0..64u32) {
            let below = (b >> twos).max(1) << (twos / 2);
            let value = ratio(a % below, below);
            let Expansion { preperiod, period, .. } = expand(&value, radix, 30);
            let digits = preperiod + &period;
            prop_assert_eq!(leading_digits(&value, radix, digits.len()), digits);
        }

        #[test]
        fn expansions_round_trip(a in 0u32..500, b in 1u32..500, radix in 2u32..37) {
            let value = ratio(a % b, b);
            let found = expand(&value, radix, 1000);
            prop_assert_eq!(evaluate(&found.preperiod, &found.period, radix), value);
            prop_assert!(found.period.is_empty() || found.preperiod.chars().last() != found.period.chars().last());
        }
    }
}
