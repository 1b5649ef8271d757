//! Sets of long sequences, counted by type class instead of listed.
//!
//! Sequences with the same count of each symbol are equally likely. Rank those classes by the
//! ratio P/Q: a typical set is then a run of neighbours, and the cheapest set that holds 1 − ε of P
//! is a run from the top. With Q counting sequences, the same code gives the plain typical set and
//! s(k, ε); with Q a second source, the relative typical set and Stein's β.

#[cfg(test)]
mod tests;

use std::cmp::{Ordering, Reverse};
use std::ops::Range;

use itertools::{EitherOrBoth, Itertools};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Zero};

use super::source::Source;
use crate::exact::log::{ERROR, quick_log2};
use crate::exact::{LogSum, Rational, power, ratio_over_power, whole};
use crate::limits::Limit;
use crate::work::checkpoint;

/// Few classes of huge numbers cost as much as this many ordinary ones.
const FEWEST_CLASSES_CHARGED: u64 = 2_000;

/// The (symbol, count) pairs of a type, by symbol, without the counts of zero.
pub type Type = Vec<(usize, usize)>;

/// A weight for each symbol, over a total.
#[derive(Clone, Debug)]
pub struct Measure {
    pub weights: Vec<BigUint>,
    /// What they are divided by.
    pub total: BigUint,
}

/// The symbols that P can give, weighed by P and by Q.
#[derive(Clone, Debug)]
pub struct Hypotheses {
    /// Their names.
    pub symbols: Vec<String>,
    /// Their probabilities, all positive.
    pub p: Measure,
    /// Their probabilities under the rival, or 1 for each.
    pub q: Measure,
}

/// The type classes of one length, by falling P/Q; among equals, the likelier first.
pub struct Ranking {
    /// The two measures.
    pub hypotheses: Hypotheses,
    /// The length of the sequences.
    pub length: usize,
    /// In an order in which neighbours differ little.
    types: Vec<Type>,
    order: Vec<usize>,
}

/// The run of classes from the top that just holds 1 − ε of P.
#[derive(Clone, Debug)]
pub struct Cover {
    /// How many classes are taken whole.
    pub whole_classes: usize,
    /// How many sequences of the next class are taken.
    pub sequences: BigUint,
    /// P of the set.
    pub p: Rational,
    /// Q of the set.
    pub q: Rational,
    /// Q when only the needed fraction of the last sequence counts.
    pub fractional_q: Rational,
}

impl Hypotheses {
    /// A source against a rival over the same symbols, or against plain counting.
    pub fn new(source: &Source, rival: Option<&Source>) -> Hypotheses {
        let kept: Vec<usize> = (0..source.len()).filter(|&symbol| !source.weights[symbol].is_zero()).collect();
        let measure = |source: &Source| Measure { weights: source.weights_in(&kept), total: source.total.clone() };
        Hypotheses {
            symbols: kept.iter().map(|&symbol| source.symbols[symbol].clone()).collect(),
            p: measure(source),
            q: rival.map_or_else(|| Measure::counting(kept.len()), measure),
        }
    }

    /// The number of classes of a length, and the bits of each of their weights.
    pub fn size(&self, length: usize) -> Result<(usize, usize), Limit> {
        let mut classes = 1;
        for symbol in 1..self.symbols.len() {
            classes = classes * (length + symbol) / symbol;
            Limit::TypeClasses.check(classes)?;
        }
        let bits = self.p.total.bits().max(self.q.total.bits()) * length as u64;
        Limit::ClassBits.check(bits * FEWEST_CLASSES_CHARGED.max(classes as u64))?;
        Ok((classes, bits as usize))
    }
}

/// The product of some consecutive numbers.
fn product(factors: Range<usize>) -> BigUint {
    if factors.len() < 16 {
        return factors.map(BigUint::from).product();
    }
    let middle = factors.start.midpoint(factors.end);
    product(factors.start..middle) * product(middle..factors.end)
}

/// The counts of one symbol in two types.
struct Difference {
    symbol: usize,
    old: usize,
    new: usize,
}

/// Each symbol whose count differs between two types.
fn differences<'a>(from: &'a Type, to: &'a Type) -> impl Iterator<Item = Difference> + 'a {
    let counts = from.iter().merge_join_by(to, |a, b| a.0.cmp(&b.0)).map(|pair| match pair {
        EitherOrBoth::Both(&(symbol, old), &(_, new)) => Difference { symbol, old, new },
        EitherOrBoth::Left(&(symbol, old)) => Difference { symbol, old, new: 0 },
        EitherOrBoth::Right(&(symbol, new)) => Difference { symbol, old: 0, new },
    });
    counts.filter(|count| count.old != count.new)
}

impl Measure {
    /// The measure that counts sequences.
    pub fn counting(symbols: usize) -> Measure {
        Measure { weights: vec![BigUint::one(); symbols], total: BigUint::one() }
    }

    fn forbids(&self, class: &Type) -> bool {
        class.iter().any(|&(symbol, _)| self.weights[symbol].is_zero())
    }

    /// The weight of one sequence of a type.
    fn of_sequence(&self, class: &Type) -> BigUint {
        class.iter().map(|&(symbol, count)| power(self.weights[symbol].clone(), count)).product()
    }

    /// The weight of a sequence of type `to` over that of one of type `from`, a weight of 0 counting as 1.
    fn gain(&self, from: &Type, to: &Type) -> (BigUint, BigUint) {
        let (mut above, mut below) = (BigUint::one(), BigUint::one());
        for Difference { symbol, old, new } in
            differences(from, to).filter(|change| self.weights[change.symbol].bits() > 1)
        {
            *if new > old { &mut above } else { &mut below } *= power(self.weights[symbol].clone(), new.abs_diff(old));
        }
        (above, below)
    }
}

/// Every type, starting from the one with only the first symbol.
fn all_types(symbols: usize, length: usize) -> Vec<Type> {
    let next = |class: &Type| {
        let mut class = class.clone();
        let last = class.pop_if(|entry| entry.0 + 1 == symbols).map_or(0, |entry| entry.1);
        let (symbol, count) = class.pop()?;
        class.extend((count > 1).then_some((symbol, count - 1)));
        class.push((symbol + 1, last + 1));
        Some(class)
    };
    std::iter::successors(Some(vec![(0, length)]), next).collect()
}

impl Ranking {
    /// Ranks the classes of a positive length.
    pub fn new(hypotheses: Hypotheses, length: usize) -> Result<Ranking, Limit> {
        hypotheses.size(length)?;
        let (p, q) = (&hypotheses.p, &hypotheses.q);
        let types = all_types(hypotheses.symbols.len(), length);
        let logs = |measure: &Measure| -> Vec<i128> {
            measure.weights.iter().map(|weight| if weight.is_zero() { 0 } else { quick_log2(weight) }).collect()
        };
        let (p_logs, q_logs) = (logs(p), logs(q));
        // Classes that Q forbids come first, ranked by P alone.
        let estimate = |class: &Type| {
            let forbidden = q.forbids(class);
            let log = |symbol: usize| p_logs[symbol] - if forbidden { 0 } else { q_logs[symbol] };
            (forbidden, class.iter().map(|&(symbol, count)| log(symbol) * count as i128).sum::<i128>())
        };
        let estimates: Vec<(bool, i128)> = types.iter().map(estimate).collect();
        let mut order: Vec<usize> = (0..types.len()).collect();
        order.sort_by_key(|&class| Reverse(estimates[class]));
        // Estimates settle every pair but those within their error of one another.
        let doubt = 4 * i128::from(ERROR) * length as i128;
        let close =
            |&a: &usize, &b: &usize| estimates[a].0 == estimates[b].0 && estimates[a].1 - estimates[b].1 <= doubt;
        for run in order.chunk_by_mut(close) {
            run.sort_by(|&a, &b| {
                checkpoint(0, 1);
                let ((p_above, p_below), (q_above, q_below)) =
                    (p.gain(&types[a], &types[b]), q.gain(&types[a], &types[b]));
                let by_ratio =
                    if estimates[a].0 { Ordering::Equal } else { (&p_above * q_below).cmp(&(&p_below * q_above)) };
                by_ratio.then_with(|| p_above.cmp(&p_below))
            });
        }
        Ok(Ranking { hypotheses, length, types, order })
    }

    /// The number of classes.
    pub fn classes(&self) -> usize {
        self.order.len()
    }

    /// The type of a rank.
    pub fn class(&self, rank: usize) -> &Type {
        &self.types[self.order[rank]]
    }

    /// Gives `visit` the weight of each whole class. Each follows from the one before by small factors.
    fn weigh(&self, measure: &Measure, mut visit: impl FnMut(usize, &BigUint)) {
        let mut weight = power(measure.weights[0].clone().max(BigUint::one()), self.length);
        for (index, class) in self.types.iter().enumerate() {
            checkpoint(index, self.types.len());
            let before = &self.types[index.saturating_sub(1)];
            let (mut above, mut below) = measure.gain(before, class);
            for Difference { old, new, .. } in differences(before, class) {
                *if new > old { &mut below } else { &mut above } *= product(old.min(new) + 1..old.max(new) + 1);
            }
            weight = weight * above / below;
            if !measure.forbids(class) {
                visit(index, &weight);
            }
        }
    }

    fn weight(&self, measure: &Measure, ranks: Range<usize>) -> BigUint {
        let mut inside = vec![false; self.classes()];
        self.order[ranks].iter().for_each(|&index| inside[index] = true);
        let mut sum = BigUint::zero();
        self.weigh(measure, |index, weight| sum += if inside[index] { weight } else { &BigUint::ZERO });
        sum
    }

    fn share(&self, measure: &Measure, weight: BigUint) -> Rational {
        ratio_over_power(weight, power(measure.total.clone(), self.length), &measure.total)
    }

    /// The measure of a run of classes.
    pub fn measure(&self, measure: &Measure, ranks: Range<usize>) -> Rational {
        self.share(measure, self.weight(measure, ranks))
    }

    /// How many sequences a class has.
    pub fn sequences(&self, rank: usize) -> BigUint {
        let class = self.class(rank);
        let largest = class.iter().position_max_by_key(|entry| entry.1).unwrap_or(0);
        let others = class.iter().enumerate().filter(|(index, _)| *index != largest);
        product(class[largest].1 + 1..self.length + 1)
            / others.map(|(_, entry)| product(1..entry.1 + 1)).product::<BigUint>()
    }

    /// The measure of one class that has `sequences` sequences.
    pub fn of_class(&self, measure: &Measure, rank: usize, sequences: &BigUint) -> Rational {
        self.share(measure, measure.of_sequence(self.class(rank)) * sequences)
    }

    /// (1/n)·log₂(P/Q) of the sequences of a class; `None` when it is infinite.
    pub fn log_ratio(&self, rank: usize) -> Option<LogSum> {
        let (Hypotheses { p, q, .. }, class) = (&self.hypotheses, self.class(rank));
        let pair = |above: &BigUint, below: &BigUint, times: usize| {
            [(above.clone(), BigInt::from(times)), (below.clone(), -BigInt::from(times))]
        };
        let terms = class.iter().flat_map(|&(symbol, count)| pair(&p.weights[symbol], &q.weights[symbol], count));
        (!q.forbids(class))
            .then(|| LogSum::new(terms.chain(pair(&q.total, &p.total, self.length)), &self.length.into()))
    }

    /// The ranks whose [`Ranking::log_ratio`] is within `delta` of `centre`, both ends included.
    pub fn within(&self, centre: &LogSum, delta: &Rational) -> Range<usize> {
        let ranks: Vec<usize> = (0..self.classes()).collect();
        let side =
            |rank: usize, bound: &LogSum| self.log_ratio(rank).map_or(Ordering::Greater, |log| log.minus(bound).sign());
        let (top, bottom) = (centre.shifted(delta), centre.shifted(&-delta));
        ranks.partition_point(|&rank| side(rank, &top).is_gt())
            ..ranks.partition_point(|&rank| side(rank, &bottom).is_ge())
    }

    /// Takes sequences from the top until they hold 1 − `epsilon` of P, for `epsilon` in [0, 1).
    pub fn cover(&self, epsilon: &Rational) -> Cover {
        let Hypotheses { p, q, .. } = &self.hypotheses;
        let wanted = whole(1) - epsilon;
        // Weights are scaled by the denominator of ε, so that the target is whole.
        let (unit, target) =
            (wanted.denom().magnitude(), wanted.numer().magnitude() * power(p.total.clone(), self.length));
        let enough = target.div_ceil(unit);
        let mut weights = vec![BigUint::zero(); self.classes()];
        self.weigh(p, |index, weight| weights[index] = weight.clone());
        let (mut held, mut rank) = (BigUint::zero(), 0);
        while &held + &weights[self.order[rank]] < enough {
            held += &weights[self.order[rank]];
            rank += 1;
        }
        let (p_each, q_each) = (p.of_sequence(self.class(rank)), q.of_sequence(self.class(rank)));
        let (gap, step, spent) = (target - &held * unit, &p_each * unit, self.weight(q, 0..rank));
        let sequences = gap.div_ceil(&step);
        let factors =
            self.class(rank).iter().map(|&(symbol, _)| &p.weights[symbol]).product::<BigUint>() * unit * &q.total;
        Cover {
            whole_classes: rank,
            p: self.share(p, held + &sequences * p_each),
            q: self.share(q, &spent + &sequences * &q_each),
            fractional_q: ratio_over_power(
                spent * &step + gap * q_each,
                step * power(q.total.clone(), self.length),
                &factors,
            ),
            sequences,
        }
    }
}
