//! The laws that have a name: uniform, Bernoulli, binomial and geometric.
//!
//! Each is fixed by one or two numbers. All but the geometric law have finitely many outcomes.

use std::ops::RangeInclusive;

use num_bigint::BigUint;
use num_traits::One;

use super::source;
use crate::exact::{LogSum, Rational, power};
use crate::limits::Limit;

/// A law with finitely many outcomes, which are whole numbers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Law {
    /// 1 to `count`, equally likely.
    Uniform {
        /// The number of outcomes, at least 1.
        count: usize,
    },
    /// The number of successes in independent trials. With one trial, it is Bernoulli's law.
    Binomial {
        /// The number of trials.
        trials: usize,
        /// The probability that one succeeds.
        success: Rational,
    },
}

impl Law {
    /// Its outcomes.
    pub fn outcomes(&self) -> RangeInclusive<usize> {
        match self {
            Law::Uniform { count } => 1..=*count,
            Law::Binomial { trials, .. } => 0..=*trials,
        }
    }

    /// Whole numbers in proportion to the probabilities of the outcomes. Some may be 0.
    pub fn weights(&self) -> Result<Vec<BigUint>, Limit> {
        match self {
            Law::Uniform { count } => Limit::Symbols.check(*count).map(|()| vec![BigUint::one(); *count]),
            Law::Binomial { trials, success } => binomial_weights(*trials, success),
        }
    }
}

/// The weights of a success and of a failure.
fn odds(success: &Rational) -> [BigUint; 2] {
    let wins = success.numer().magnitude();
    [wins.clone(), success.denom().magnitude() - wins]
}

/// C(n, k)·aᵏ·bⁿ⁻ᵏ for each k, where a and b weigh a success and a failure.
fn binomial_weights(trials: usize, success: &Rational) -> Result<Vec<BigUint>, Limit> {
    Limit::Trials.check(trials)?;
    Limit::Denominator.check((success.denom().bits() - 1) * trials as u64)?;
    let [wins, losses] = odds(success);
    let mut ways = BigUint::one();
    let mut weights = Vec::new();
    for won in 0..=trials {
        weights.push(&ways * power(wins.clone(), won) * power(losses.clone(), trials - won));
        ways = ways * (trials - won) / (won + 1);
    }
    Ok(weights)
}

/// The rank of the first success in independent trials: P(k) = p(1 − p)ᵏ⁻¹ for k = 1, 2, …
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Geometric {
    /// The probability p that a trial succeeds, which is positive.
    pub success: Rational,
}

impl Geometric {
    /// The entropy h(p) of one trial.
    pub fn trial_entropy(&self) -> LogSum {
        source::entropy(&odds(&self.success))
    }

    /// h(p)/p: each trial brings h(p) bits, and there are 1/p of them on average.
    pub fn entropy(&self) -> LogSum {
        self.trial_entropy().times(&self.success.recip())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::{Real, ratio, whole};

    #[test]
    fn a_binomial_law_counts_the_sequences_of_trials() {
        for (trials, wins) in itertools::iproduct!(0..7usize, 0..=5u32) {
            let mut counted = vec![Rational::default(); trials + 1];
            for sequence in 0..1u32 << trials {
                let won = sequence.count_ones() as usize;
                counted[won] += ratio(power(wins, won) * power(5 - wins, trials - won), power(5u8, trials));
            }
            let weights = Law::Binomial { trials, success: ratio(wins, 5) }.weights().unwrap();
            let total: BigUint = weights.iter().sum();
            assert_eq!(weights.into_iter().map(|weight| ratio(weight, total.clone())).collect::<Vec<_>>(), counted);
        }
    }

    #[test]
    fn the_entropy_of_a_geometric_law_is_the_sum_of_its_series() {
        let entropy = |success| Real::from(Geometric { success }.entropy());
        assert_eq!(entropy(ratio(1, 2)).rational(), Some(&whole(2)));
        assert!(entropy(whole(1)).is_zero());
        let series: f64 = (0..200).map(|lost| 0.25 * 0.75f64.powi(lost)).map(|p| -p * p.log2()).sum();
        assert!((entropy(ratio(1, 4)).position() - series).abs() < 1e-9);
    }
}
