//! Two distributions at once: divergence, and the long run of a Markov chain.

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Zero};

use super::source::Source;
use crate::exact::{LogSum, gcd};
use crate::work::checkpoint;

/// −Σ p·log₂q: the mean cost of coding `p` with lengths made for `q`. `None` when it is infinite.
pub fn cross_entropy(p: &Source, q: &Source) -> Option<LogSum> {
    let pairs = || p.weights.iter().zip(&q.weights).filter(|(weight, _)| !weight.is_zero());
    let terms = pairs().map(|(weight, other)| (other.clone(), -BigInt::from(weight.clone())));
    let finite = pairs().all(|(_, other)| !other.is_zero());
    finite.then(|| LogSum::new(terms.chain([(q.total.clone(), p.total.clone().into())]), &p.total))
}

/// D(p‖q). `None` when it is infinite.
pub fn divergence(p: &Source, q: &Source) -> Option<LogSum> {
    Some(cross_entropy(p, q)?.minus(&p.entropy()))
}

/// Weights proportional to the distribution π with πP = π, where each row of P is a row of weights over its sum.
/// `None` when there are several such distributions.
pub fn stationary(rows: &[Vec<BigUint>]) -> Option<Vec<BigUint>> {
    // The unknowns are π(x) over the sum of row x, which keeps the coefficients as small as the typed counts.
    let rows: Vec<Vec<BigUint>> = rows.iter().map(|row| in_lowest_terms(row)).collect();
    let sums: Vec<BigInt> = rows.iter().map(|row| row.iter().sum::<BigUint>().into()).collect();
    let size = rows.len();
    // One balance equation follows from the others; a sum of 1 takes its place.
    let balance = |to: usize| {
        let flow =
            |from: usize| BigInt::from(rows[from][to].clone()) - if from == to { &sums[from] } else { &BigInt::ZERO };
        (0..size).map(flow).chain([BigInt::zero()]).collect()
    };
    let mut system: Vec<Vec<BigInt>> = (1..size).map(balance).chain([vec![BigInt::one(); size + 1]]).collect();
    // Bareiss: each division by the pivot before is exact, so no fraction is ever formed.
    let mut previous = BigInt::one();
    for column in 0..size {
        let pivot = (column..size).find(|&row| !system[row][column].is_zero())?;
        system.swap(column, pivot);
        let pivot = system[column].clone();
        for (_, row) in system.iter_mut().enumerate().filter(|(row, _)| *row != column) {
            checkpoint(column, size);
            for later in column + 1..=size {
                row[later] = (&row[later] * &pivot[column] - &row[column] * &pivot[later]) / &previous;
            }
        }
        previous = pivot[column].clone();
    }
    Some(system.iter().zip(&sums).map(|(row, sum)| row[size].magnitude() * sum.magnitude()).collect())
}

/// The smallest whole numbers in the same proportions as `weights`, which must not all be zero.
pub(crate) fn in_lowest_terms(weights: &[BigUint]) -> Vec<BigUint> {
    let common = weights.iter().fold(BigUint::zero(), |common, weight| gcd(&common, weight));
    weights.iter().map(|weight| weight / &common).collect()
}

/// Σ p(x)·H(row x), for rows that all have the same sum.
pub fn mean_row_entropy(source: &Source, rows: &[Vec<BigUint>]) -> LogSum {
    let total: BigUint = rows[0].iter().sum();
    let mut terms = Vec::new();
    for (weight, row) in source.weights.iter().zip(rows) {
        // Logarithms of small numbers are far cheaper to compare.
        let reduced = in_lowest_terms(row);
        terms.push((reduced.iter().sum(), BigInt::from(weight * &total)));
        terms.extend(reduced.into_iter().zip(row).map(|(small, cell)| (small, -BigInt::from(cell * weight))));
    }
    LogSum::new(terms, &(&source.total * &total))
}
