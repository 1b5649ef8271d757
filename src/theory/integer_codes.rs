//! Prefix codes for the whole numbers, which need no bound on their size.
//!
//! Each word first says how long it is, then gives the number. Golomb's suits a geometric law;
//! Elias's, Levenshtein's and the zeta codes grow with the logarithm of the number.

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive, Zero};

use super::truncated_binary::{shape, truncated_word};
use crate::limits::Limit;

/// The bits of a number of [`Limit::Digits`] digits.
const MOST_BITS: usize = 3322;

/// A code for the whole numbers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Scheme {
    /// The quotient by this positive number in unary, then the remainder in truncated binary.
    /// Unary and Rice codes are those of 1 and of the powers of two.
    Golomb(BigUint),
    /// The number of bits in unary, then the bits.
    Gamma,
    /// The number of bits in gamma, then the bits after the first.
    Delta,
    /// Groups of bits, each giving the length of the next.
    Omega,
    /// The same, with the number of groups in unary first.
    Levenshtein,
    /// The number of groups of this many bits in unary, then truncated binary.
    Zeta(usize),
}

/// The digit that a unary part repeats; the other digit ends it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unary {
    /// 0…01
    Zeros,
    /// 1…10
    Ones,
}

impl Unary {
    /// The digit that is repeated.
    pub fn digit(self) -> &'static str {
        if self == Unary::Ones { "1" } else { "0" }
    }

    /// The opposite convention.
    pub fn other(self) -> Unary {
        if self == Unary::Ones { Unary::Zeros } else { Unary::Ones }
    }

    fn word(self, count: usize) -> String {
        self.digit().repeat(count) + self.other().digit()
    }

    /// Takes a unary part off the front of some bits, and returns its count.
    fn read(self, bits: &mut &str) -> Result<usize, Fault> {
        let count = bits.find(self.other().digit()).ok_or(Fault::Unfinished)?;
        *bits = &bits[count + 1..];
        Ok(count)
    }
}

/// Why bits are not a list of numbers.
#[derive(Debug, PartialEq, Eq)]
pub enum Fault {
    /// They end inside a word.
    Unfinished,
    /// The number passes a limit.
    TooLarge(Limit),
}

fn binary(number: &BigUint) -> String {
    number.to_str_radix(2)
}

/// `number` and the lengths that announce it, each the one before less its leading 1, smallest first.
fn groups(number: &BigUint) -> Vec<String> {
    let mut groups: Vec<String> = std::iter::successors(Some(binary(number)), |group| {
        (group.len() > 1).then(|| format!("{:b}", group.len() - 1))
    })
    .collect();
    groups.reverse();
    groups
}

/// The first number of the zeta range `level`, and how many it holds.
pub fn zeta_range(level: usize, width: usize) -> (BigUint, BigUint) {
    let start = BigUint::one() << (level * width);
    (start.clone(), (&start << width) - start)
}

impl Scheme {
    /// The smallest number that has a word.
    pub fn least(&self) -> usize {
        usize::from(!matches!(self, Scheme::Golomb(_) | Scheme::Levenshtein))
    }

    /// How its unary part is usually written, if it has one.
    pub fn usual_unary(&self) -> Option<Unary> {
        match self {
            Scheme::Golomb(_) | Scheme::Levenshtein => Some(Unary::Ones),
            Scheme::Gamma | Scheme::Delta | Scheme::Zeta(_) => Some(Unary::Zeros),
            Scheme::Omega => None,
        }
    }

    /// The parts of the word of a number, which is at least [`Scheme::least`].
    pub fn parts(&self, number: &BigUint, unary: Unary) -> Result<Vec<String>, Limit> {
        let bits = number.bits() as usize;
        Ok(match self {
            Scheme::Golomb(divisor) => {
                let quotient = (number / divisor).to_usize().ok_or(Limit::CodeDigits)?;
                Limit::CodeDigits.check(quotient)?;
                vec![unary.word(quotient), truncated_word(&(number % divisor), divisor)]
            }
            // The 1 that ends a run of zeros is also the leading 1 of the number.
            Scheme::Gamma if unary == Unary::Zeros => vec!["0".repeat(bits - 1), binary(number)],
            Scheme::Gamma => vec![unary.word(bits - 1), binary(number)[1..].into()],
            Scheme::Delta => [Scheme::Gamma.parts(&bits.into(), unary)?, vec![binary(number)[1..].into()]].concat(),
            Scheme::Omega => groups(number).into_iter().skip(1).chain(["0".into()]).collect(),
            Scheme::Levenshtein if number.is_zero() => vec![unary.word(0)],
            Scheme::Levenshtein => {
                let groups = groups(number);
                [unary.word(groups.len())].into_iter().chain(groups.iter().map(|group| group[1..].into())).collect()
            }
            Scheme::Zeta(width) => {
                let level = (bits - 1) / width;
                let (start, count) = zeta_range(level, *width);
                vec![unary.word(level), truncated_word(&(number - start), &count)]
            }
        })
    }

    /// Takes one word off the front of some bits.
    pub fn read(&self, bits: &mut &str, unary: Unary) -> Result<BigUint, Fault> {
        let length = |number: &BigUint| {
            number.to_usize().filter(|&length| length < MOST_BITS).ok_or(Fault::TooLarge(Limit::Digits))
        };
        // The next `count` bits, under a leading 1.
        let under_one =
            |bits: &mut &str, count: usize| Ok(take(bits, length(&count.into())?)? + (BigUint::one() << count));
        match self {
            Scheme::Golomb(divisor) => Ok(unary.read(bits)? * divisor + truncated(bits, divisor)?),
            Scheme::Gamma => unary.read(bits).and_then(|count| under_one(bits, count)),
            Scheme::Delta => Scheme::Gamma.read(bits, unary).and_then(|count| under_one(bits, length(&(count - 1u8))?)),
            Scheme::Omega => {
                let mut number = BigUint::one();
                while take(bits, 1)?.is_one() {
                    number = under_one(bits, length(&number)?)?;
                }
                Ok(number)
            }
            Scheme::Levenshtein => {
                (0..unary.read(bits)?).try_fold(BigUint::zero(), |count, _| under_one(bits, length(&count)?))
            }
            Scheme::Zeta(width) => {
                let level = unary.read(bits)?;
                length(&(BigUint::from(level) * *width))?;
                let (start, count) = zeta_range(level, *width);
                Ok(start + truncated(bits, &count)?)
            }
        }
    }
}

fn take(bits: &mut &str, count: usize) -> Result<BigUint, Fault> {
    let (taken, rest) = bits.split_at_checked(count).ok_or(Fault::Unfinished)?;
    *bits = rest;
    Ok(BigUint::parse_bytes(taken.as_bytes(), 2).unwrap_or_default())
}

fn truncated(bits: &mut &str, count: &BigUint) -> Result<BigUint, Fault> {
    let (width, short) = shape(count);
    let start = take(bits, width.saturating_sub(1))?;
    if width == 0 || start < short { Ok(start) } else { Ok(start * 2u8 + take(bits, 1)? - short) }
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    fn words(scheme: Scheme, count: usize) -> String {
        words_with(scheme.usual_unary().unwrap_or(Unary::Ones), scheme, count)
    }

    fn words_with(unary: Unary, scheme: Scheme, count: usize) -> String {
        (scheme.least()..).take(count).map(|number| scheme.parts(&number.into(), unary).unwrap().concat()).join(" ")
    }

    #[test]
    fn the_other_digit_changes_only_the_unary_part() {
        assert_eq!(words_with(Unary::Ones, Scheme::Gamma, 6), "0 100 101 11000 11001 11010");
        assert_eq!(words_with(Unary::Ones, Scheme::Delta, 4), "0 1000 1001 10100");
        assert_eq!(words_with(Unary::Zeros, Scheme::Golomb(3u8.into()), 5), "10 110 111 010 0110");
        assert_eq!(words_with(Unary::Zeros, Scheme::Levenshtein, 4), "1 01 0010 0011");
    }

    #[test]
    fn the_first_words_are_the_published_ones() {
        assert_eq!(words(Scheme::Golomb(1u8.into()), 4), "0 10 110 1110");
        assert_eq!(words(Scheme::Golomb(5u8.into()), 7), "000 001 010 0110 0111 1000 1001");
        assert_eq!(words(Scheme::Gamma, 5), "1 010 011 00100 00101");
        assert_eq!(words(Scheme::Delta, 8), "1 0100 0101 01100 01101 01110 01111 00100000");
        assert_eq!(words(Scheme::Omega, 8), "0 100 110 101000 101010 101100 101110 1110000");
        assert_eq!(words(Scheme::Levenshtein, 9), "0 10 1100 1101 1110000 1110001 1110010 1110011 11101000");
        assert_eq!(words(Scheme::Zeta(2), 8), "10 110 111 01000 01001 01010 01011 011000");
        assert_eq!(words(Scheme::Zeta(1), 20), words(Scheme::Gamma, 20));
    }

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn integers_come_back(numbers in prop::collection::vec(1..3000u32, 1..8), parameter in 1..9usize, shift in 0..200usize, unary in prop::sample::select(&[Unary::Zeros, Unary::Ones])) {
            for scheme in [Scheme::Golomb(parameter.into()), Scheme::Gamma, Scheme::Delta, Scheme::Omega, Scheme::Levenshtein, Scheme::Zeta(parameter)] {
                let shift = if matches!(scheme, Scheme::Golomb(_)) { 0 } else { shift };
                let numbers = numbers.iter().map(|&number| BigUint::from(number) << shift).collect_vec();
                let bits: String = numbers.iter().flat_map(|number| scheme.parts(number, unary).unwrap()).collect();
                let mut rest = bits.as_str();
                prop_assert_eq!(&numbers.iter().map(|_| scheme.read(&mut rest, unary).unwrap()).collect_vec(), &numbers);
                prop_assert_eq!(scheme.read(&mut rest, unary), Err(Fault::Unfinished));
            }
        }
    }
}
