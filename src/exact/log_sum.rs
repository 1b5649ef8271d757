//! A rational plus rational multiples of base-2 logarithms: the shape of every entropy.
//!
//! Logarithms of pairwise coprime integers are independent over the rationals. Rewriting a sum
//! over such a basis therefore decides whether it is rational, and gives its exact form.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, OnceLock};

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::gcd::remove_factor;
use super::log::{self, ERROR, QUICK_BITS};
use super::{Rational, gcd, product, ratio, sum, whole};
use crate::work::checkpoint;

/// From this many terms on, a list is worth shortcuts.
const LONG_LIST: usize = 64;
/// The most logarithms that a shown formula has.
const FEW_LOGARITHMS: usize = 2;
/// Primes whose logarithms are looked for in a long list, before any costlier test.
const SMALL_PRIMES: [u32; 5] = [3, 5, 7, 11, 13];

/// `coefficient · log₂ argument`, as (argument, coefficient).
type Logarithm = (BigUint, BigInt);

/// Terms with distinct odd arguments above 1, shared between the multiples of a sum.
#[derive(Debug, Default)]
struct Logarithms {
    list: Vec<Logarithm>,
    /// The bounds found so far, by their number of bits.
    enclosed: Mutex<BTreeMap<u64, (BigInt, BigInt)>>,
    /// Whether the logarithm of each of [`SMALL_PRIMES`] remains in the sum.
    primes: [OnceLock<bool>; SMALL_PRIMES.len()],
    /// For a long list, whether more than [`FEW_LOGARITHMS`] remain over a coprime basis.
    stays_long: OnceLock<bool>,
}

/// `offset + scale · Σ coefficient · log₂ argument`.
#[derive(Clone, Debug)]
pub struct LogSum {
    offset: Rational,
    scale: Rational,
    terms: Arc<Logarithms>,
}

impl From<Rational> for LogSum {
    fn from(offset: Rational) -> Self {
        LogSum { offset, scale: Rational::one(), terms: Arc::default() }
    }
}

impl LogSum {
    /// `Σ coefficient · log₂ argument / denominator`. A zero argument counts for nothing, as in 0·log 0.
    pub fn new(terms: impl IntoIterator<Item = Logarithm>, denominator: &BigUint) -> Self {
        let mut odd: Vec<Logarithm> = terms.into_iter().filter(|(argument, _)| !argument.is_zero()).collect();
        let two = BigUint::from(2u8);
        let twos: BigInt =
            odd.iter_mut().map(|(argument, coefficient)| &*coefficient * remove_factor(argument, &two)).sum();
        LogSum {
            offset: ratio(twos, denominator.clone()),
            scale: ratio(1, denominator.clone()),
            terms: Arc::new(Logarithms { list: merged(odd), ..Logarithms::default() }),
        }
    }

    /// `log₂ value`, for a positive value.
    pub fn log2(value: &Rational) -> Self {
        let terms = [(value.numer(), 1), (value.denom(), -1)];
        LogSum::new(terms.map(|(n, sign)| (n.magnitude().clone(), sign.into())), &BigUint::one())
    }

    /// How many logarithms it is written with.
    pub fn count(&self) -> usize {
        self.terms.list.len()
    }

    /// The bits of the largest integer that it is written with.
    pub fn widest(&self) -> u64 {
        let terms = self.terms.list.iter().map(|(argument, coefficient)| argument.bits().max(coefficient.bits()));
        let fractions = [&self.offset, &self.scale].map(|part| part.numer().bits().max(part.denom().bits()));
        terms.chain(fractions).max().unwrap_or(0)
    }

    /// This sum times a rational.
    pub fn times(&self, factor: &Rational) -> Self {
        LogSum { offset: product(&self.offset, factor), scale: product(&self.scale, factor), terms: self.terms.clone() }
    }

    /// This sum plus a rational.
    pub fn shifted(&self, by: &Rational) -> Self {
        LogSum { offset: sum(&self.offset, by), ..self.clone() }
    }

    /// The total of two sums.
    pub fn plus(&self, other: &LogSum) -> Self {
        if other.terms.list.is_empty() {
            return self.shifted(&other.offset);
        }
        if self.terms.list.is_empty() {
            return other.shifted(&self.offset);
        }
        let spread = |sum: &LogSum, by: &BigInt| -> Vec<Logarithm> {
            let factor = sum.scale.numer() * by;
            sum.terms.list.iter().map(|(n, c)| (n.clone(), c * &factor)).collect()
        };
        // The least common denominator, since a product would square at each step of a long computation.
        let widening = ratio(self.scale.denom().clone(), other.scale.denom().clone());
        let terms = [spread(self, widening.denom()), spread(other, widening.numer())].concat();
        let denominator = self.scale.denom() * widening.denom();
        LogSum::new(terms, denominator.magnitude()).shifted(&sum(&self.offset, &other.offset))
    }

    /// The difference of two sums.
    pub fn minus(&self, other: &LogSum) -> Self {
        self.plus(&other.times(&whole(-1)))
    }

    /// The rational part and the (argument, coefficient) pairs over a coprime basis, or `None`
    /// when more than `most` logarithms remain.
    pub fn closed_form(&self, most: usize) -> Option<(Rational, Vec<(BigUint, Rational)>)> {
        let is_long = self.terms.list.len() > LONG_LIST && !self.scale.is_zero();
        let stays_long = || *self.terms.stays_long.get_or_init(|| self.over_basis(FEW_LOGARITHMS).is_none());
        // Most long sums are settled by a few small primes, without being copied.
        let ruled_out =
            is_long && most <= FEW_LOGARITHMS && (self.terms.has_more_primes_than(most) || (most > 0 && stays_long()));
        if ruled_out { None } else { self.over_basis(most) }
    }

    fn over_basis(&self, most: usize) -> Option<(Rational, Vec<(BigUint, Rational)>)> {
        let mut logs = Vec::new();
        let mut rest = if self.scale.is_zero() { Vec::new() } else { self.terms.list.clone() };
        while let Some((first, _)) = rest.first() {
            let element = basis_element(first.clone(), &rest);
            let coefficient = extract(&element, &mut rest);
            if !coefficient.is_zero() {
                if logs.len() == most {
                    return None;
                }
                logs.push((element, product(&self.scale, &whole(coefficient))));
            }
            rest = merged(rest);
        }
        logs.sort_by(|a, b| a.0.cmp(&b.0));
        Some((self.offset.clone(), logs))
    }

    /// The value, if it is rational.
    pub fn rational(&self) -> Option<Rational> {
        // The logarithm of a quotient of two distinct odd numbers is irrational.
        if matches!(&self.terms.list[..], [(_, a), (_, b)] if (a + b).is_zero()) && !self.scale.is_zero() {
            return None;
        }
        self.closed_form(0).map(|(offset, _)| offset)
    }

    /// `self / divisor`, if that is rational. The divisor must be irrational.
    pub fn rational_quotient(&self, divisor: &LogSum) -> Option<Rational> {
        let (mut above, mut below) = (self.terms.list.clone(), divisor.terms.list.clone());
        while let Some((first, _)) = below.first() {
            let element = basis_element(first.clone(), &[&above[..], &below[..]].concat());
            let (top, bottom) = (extract(&element, &mut above), extract(&element, &mut below));
            if !bottom.is_zero() {
                let quotient = product(&product(&self.scale, &divisor.scale.recip()), &ratio(top, bottom));
                return self.equals(&divisor.times(&quotient)).then_some(quotient);
            }
            below = merged(below);
        }
        None
    }

    /// Whether two sums have one value. Bounds tell most apart at far less cost than a basis.
    fn equals(&self, other: &LogSum) -> bool {
        let ((low, high), (other_low, other_high)) = (self.enclose(QUICK_BITS), other.enclose(QUICK_BITS));
        low <= other_high && other_low <= high && self.minus(other).rational().is_some_and(|gap| gap.is_zero())
    }

    /// Integers that bracket the value times `2^bits`; the bracket closes as `bits` grows.
    pub fn enclose(&self, bits: u64) -> (BigInt, BigInt) {
        let (low, high) = self.terms.enclose(bits);
        let (low, high) = if self.scale.is_negative() { (high, low) } else { (low, high) };
        let offset = (self.offset.numer() << bits).div_floor(self.offset.denom());
        let scaled = |bound: BigInt| (bound * self.scale.numer()).div_floor(self.scale.denom()) + &offset;
        (scaled(low), scaled(high) + 2)
    }

    /// How the value compares with zero.
    pub fn sign(&self) -> Ordering {
        let mut bits = QUICK_BITS;
        loop {
            let (low, high) = self.enclose(bits);
            if low.is_positive() || high.is_negative() {
                return low.cmp(&BigInt::ZERO);
            }
            if bits == QUICK_BITS
                && let Some(value) = self.rational()
            {
                return value.numer().cmp(&BigInt::ZERO);
            }
            bits *= 2;
        }
    }
}

impl Logarithms {
    /// Whether the logarithms of more than `most` of the [`SMALL_PRIMES`] remain.
    fn has_more_primes_than(&self, most: usize) -> bool {
        let primes = SMALL_PRIMES.iter().zip(&self.primes);
        let mut remaining = primes.filter(|(prime, known)| *known.get_or_init(|| !self.coefficient(**prime).is_zero()));
        remaining.nth(most).is_some()
    }

    /// The coefficient of the logarithm of an odd prime.
    fn coefficient(&self, prime: u32) -> BigInt {
        let factor = BigUint::from(prime);
        let times = |argument: &BigUint| remove_factor(&mut argument.clone(), &factor);
        self.list.iter().map(|(argument, coefficient)| coefficient * times(argument)).sum()
    }

    fn enclose(&self, bits: u64) -> (BigInt, BigInt) {
        if let Some(known) = self.enclosed.lock().ok().and_then(|enclosed| enclosed.get(&bits).cloned()) {
            return known;
        }
        // No lock is held meanwhile, since a cancelled job unwinds from here.
        let bounds = self.add_up(bits);
        if let Ok(mut enclosed) = self.enclosed.lock() {
            enclosed.insert(bits, bounds.clone());
        }
        bounds
    }

    fn add_up(&self, bits: u64) -> (BigInt, BigInt) {
        let middle: BigInt = if bits == QUICK_BITS {
            self.list.iter().map(|(argument, coefficient)| coefficient * log::quick_log2(argument)).sum()
        } else {
            let term = |(done, (argument, coefficient)): (usize, &Logarithm)| {
                checkpoint(done, self.list.len());
                coefficient * BigInt::from(log::log2(argument, bits))
            };
            self.list.iter().enumerate().map(term).sum()
        };
        let error = self.list.iter().map(|(_, coefficient)| coefficient.abs()).sum::<BigInt>() * ERROR;
        (&middle - &error, middle + error)
    }
}

/// Sorts by argument, adds up equal arguments and drops what is worth zero.
fn merged(mut terms: Vec<Logarithm>) -> Vec<Logarithm> {
    terms.sort_by(|a, b| a.0.cmp(&b.0));
    terms.dedup_by(|next, kept| {
        let same = next.0 == kept.0;
        if same {
            kept.1 += &next.1;
        }
        same
    });
    terms.retain(|(argument, coefficient)| !argument.is_one() && !coefficient.is_zero());
    terms
}

/// A divisor `e > 1` of `seed` such that each argument is a power of `e` times a number prime to `e`.
fn basis_element(mut seed: BigUint, terms: &[Logarithm]) -> BigUint {
    // A small prime qualifies at once, and reads best: 2·log₂3 rather than log₂9.
    if let Some(prime) = (3u32..200).step_by(2).find(|p| (&seed % p).is_zero()) {
        return prime.into();
    }
    while let Some(divisor) = terms.iter().find_map(|(argument, _)| {
        let mut rest = argument.clone();
        remove_factor(&mut rest, &seed);
        Some(gcd(&rest, &seed)).filter(|common| !common.is_one())
    }) {
        seed = divisor;
    }
    seed
}

/// Takes `element` out of every argument and returns the total coefficient of its logarithm.
fn extract(element: &BigUint, terms: &mut [Logarithm]) -> BigInt {
    checkpoint(0, 1);
    terms.iter_mut().map(|(argument, coefficient)| &*coefficient * remove_factor(argument, element)).sum()
}
