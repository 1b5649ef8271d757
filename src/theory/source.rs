//! A memoryless source, and what it costs to describe.
//!
//! A symbol of probability p carries −log₂p bits of information; the entropy is the mean of that.

use std::collections::HashSet;

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Zero};

use crate::exact::{LogSum, Rational, Real, gcd, lcm, power, ratio};
use crate::limits::Limit;

/// Named symbols with whole weights over one total, which is positive. Names are distinct.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Source {
    /// The symbols, in typed order.
    pub symbols: Vec<String>,
    /// Their weights.
    pub weights: Vec<BigUint>,
    /// The sum of the weights.
    pub total: BigUint,
}

/// `a` to `z`, or `x1` to `xN` when those are too few.
pub fn default_names(count: usize) -> Vec<String> {
    if count <= 26 { ('a'..='z').take(count).map(String::from).collect() } else { numbered("x", count) }
}

/// `stem1` to `stemN`.
pub fn numbered(stem: &str, count: usize) -> Vec<String> {
    (1..=count).map(|index| format!("{stem}{index}")).collect()
}

/// The numerators of non-negative `values` over their least common denominator, and that denominator.
pub fn over_common_denominator(values: &[Rational]) -> Result<(Vec<BigUint>, BigUint), Limit> {
    let mut common = BigUint::one();
    for denominator in values.iter().map(|value| value.denom().magnitude()) {
        if *denominator != common && !(&common % denominator).is_zero() {
            common = lcm(&common, denominator);
            check_size(values.len(), common.bits())?;
        }
    }
    let scaled = |value: &Rational| match (value.numer().magnitude(), value.denom().magnitude()) {
        (numerator, denominator) if *denominator == common => numerator.clone(),
        (numerator, denominator) => numerator * (&common / denominator),
    };
    Ok((values.iter().map(scaled).collect(), common))
}

fn check_size(symbols: usize, bits: u64) -> Result<(), Limit> {
    Limit::Symbols.check(symbols)?;
    Limit::Denominator.check(bits)?;
    Limit::SourceBits.check(symbols as u64 * bits)
}

/// The entropy of the distribution proportional to `weights`, which must not all be zero.
pub fn entropy(weights: &[BigUint]) -> LogSum {
    let total: BigUint = weights.iter().sum();
    let terms = weights.iter().map(|weight| (weight.clone(), -BigInt::from(weight.clone())));
    LogSum::new(terms.chain([(total.clone(), total.clone().into())]), &total)
}

/// The places of some weights from the heaviest down; equal ones keep their order.
pub fn falling_order(weights: &[BigUint]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..weights.len()).collect();
    order.sort_by(|&a, &b| weights[b].cmp(&weights[a]));
    order
}

/// The sums of the first 0, 1, … n weights.
pub fn cumulative<'a>(weights: impl IntoIterator<Item = &'a BigUint>) -> Vec<BigUint> {
    let mut sums = vec![BigUint::zero()];
    for weight in weights {
        sums.push(&sums[sums.len() - 1] + weight);
    }
    sums
}

impl Source {
    /// The source proportional to `weights`, which must not all be zero.
    pub fn new(symbols: Vec<String>, mut weights: Vec<BigUint>) -> Result<Source, Limit> {
        let mut common = BigUint::zero();
        for weight in &weights {
            if !common.is_one() {
                common = gcd(&common, weight);
            }
        }
        if !common.is_one() {
            weights.iter_mut().for_each(|weight| *weight /= &common);
        }
        let total: BigUint = weights.iter().sum();
        check_size(weights.len(), total.bits())?;
        Ok(Source { symbols, weights, total })
    }

    /// The number of symbols.
    pub fn len(&self) -> usize {
        self.symbols.len()
    }

    /// The probability that a weight stands for.
    pub fn share(&self, weight: &BigUint) -> Rational {
        ratio(weight.clone(), self.total.clone())
    }

    /// The probability of one symbol.
    pub fn probability(&self, symbol: usize) -> Rational {
        self.share(&self.weights[symbol])
    }

    /// −log₂p of one symbol; `None` when that is infinite.
    pub fn information(&self, symbol: usize) -> Option<LogSum> {
        let weight = &self.weights[symbol];
        let terms = [(self.total.clone(), 1.into()), (weight.clone(), (-1).into())];
        (!weight.is_zero()).then(|| LogSum::new(terms, &BigUint::one()))
    }

    /// The same as a number to show.
    pub fn surprise(&self, symbol: usize) -> Real {
        self.surprise_of(&self.weights[symbol])
    }

    /// The same for a symbol of this weight.
    pub fn surprise_of(&self, weight: &BigUint) -> Real {
        if weight.is_zero() { Real::Infinite } else { Real::log_ratio(&self.total, weight) }
    }

    /// The entropy in bits.
    pub fn entropy(&self) -> LogSum {
        entropy(&self.weights)
    }

    /// The symbols by falling probability; equal ones keep their typed order.
    pub fn sorted(&self) -> Vec<usize> {
        falling_order(&self.weights)
    }

    /// The weights of the symbols listed in `order`.
    pub fn weights_in(&self, order: &[usize]) -> Vec<BigUint> {
        order.iter().map(|&symbol| self.weights[symbol].clone()).collect()
    }

    /// The source without its symbols of probability 0, and their names.
    pub fn without_impossible(self) -> (Source, Vec<String>) {
        if !self.weights.iter().any(Zero::is_zero) {
            return (self, Vec::new());
        }
        let mut kept = Source { symbols: Vec::new(), weights: Vec::new(), total: self.total };
        let mut dropped = Vec::new();
        for (symbol, weight) in self.symbols.into_iter().zip(self.weights) {
            if weight.is_zero() {
                dropped.push(symbol);
            } else {
                kept.symbols.push(symbol);
                kept.weights.push(weight);
            }
        }
        (kept, dropped)
    }

    /// The source of blocks of `size` symbols, in lexicographic order.
    pub fn extension(&self, size: usize) -> Result<Source, Limit> {
        if size == 1 {
            return Ok(self.clone());
        }
        let count = u32::try_from(size).ok().and_then(|size| self.len().checked_pow(size)).ok_or(Limit::Symbols)?;
        check_size(count, (self.total.bits() - 1) * size as u64)?;
        let longest = self.symbols.iter().map(String::len).max().unwrap_or(0);
        Limit::SourceBits.check(count * size * longest)?;
        let mut weights = self.weights.clone();
        for _ in 1..size {
            weights = weights.iter().flat_map(|block| self.weights.iter().map(move |last| block * last)).collect();
        }
        let named = |separator: &str| {
            (1..size).fold(self.symbols.clone(), |blocks, _| {
                let grown = blocks
                    .iter()
                    .flat_map(|block| self.symbols.iter().map(move |last| format!("{block}{separator}{last}")));
                grown.collect::<Vec<_>>()
            })
        };
        // Joining a + ab and aa + b gives one name twice; such blocks need a separator.
        let distinct = |names: &Vec<String>| names.iter().collect::<HashSet<_>>().len() == count;
        let symbols = ["", "·", "\u{1f}"].into_iter().map(named).find(distinct).unwrap_or_else(|| default_names(count));
        Ok(Source { symbols, weights, total: power(self.total.clone(), size) })
    }
}
