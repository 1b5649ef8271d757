//! Markov chains: the next state, the probability of a path, the stationary distribution and the entropy rate.
//!
//! Row `i` of the transitions is the law of the state that follows `i`. A stationary distribution is one that a
//! step leaves unchanged, and the entropy rate is the mean, under it, of the entropies of the rows.

use itertools::Itertools;
use num_bigint::{BigInt, BigUint};
use num_traits::{One, Zero};

use super::source::Source;
use crate::exact::{LogSum, Rational, gcd, power, ratio};
use crate::work::checkpoint;

/// Weights proportional to the law of the next state, when that of the present one is proportional to `law`.
/// All rows have the same sum.
pub fn next_law(law: &[BigUint], rows: &[Vec<BigUint>]) -> Vec<BigUint> {
    let into = |to: usize| law.iter().zip(rows).map(|(weight, row)| weight * &row[to]).sum();
    (0..rows.len()).map(into).collect()
}

/// The probability that the chain goes through `path`, whose first state has a law proportional to `first`.
/// All rows have the same sum.
pub fn path_probability(first: &[BigUint], rows: &[Vec<BigUint>], path: &[usize]) -> Rational {
    let Some(&start) = path.first() else { return ratio(1, 1) };
    let steps: BigUint = path.iter().tuple_windows().map(|(&from, &to)| &rows[from][to]).product();
    let all_paths = first.iter().sum::<BigUint>() * power(rows[0].iter().sum::<BigUint>(), path.len() - 1);
    ratio(&first[start] * steps, all_paths)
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

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{seeded, weights};

    #[test]
    fn the_law_after_some_steps_adds_up_the_paths_that_lead_there() {
        let (start, rows) = (weights(&[1, 0, 2]), [[1, 2, 3], [0, 6, 0], [4, 1, 1]].map(|row| weights(&row)));
        let law = (0..4).fold(start.clone(), |law, _| next_law(&law, &rows));
        for end in 0..3 {
            let paths = (0..5).map(|_| 0..3).multi_cartesian_product().filter(|path| path[4] == end);
            let sum: Rational = paths.map(|path| path_probability(&start, &rows, &path)).sum();
            assert_eq!(sum, ratio(law[end].clone(), law.iter().sum::<BigUint>()));
        }
    }

    #[test]
    fn a_chain_in_two_parts_has_no_single_stationary_distribution() {
        assert_eq!(stationary(&[weights(&[1, 0]), weights(&[0, 1])]), None);
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn a_stationary_distribution_is_left_unchanged(moves in vec(vec(0..4usize, 5), 4)) {
            let rows: Vec<Vec<BigUint>> = moves.iter().map(|row| (0..4).map(|to| row.iter().filter(|&&next| next == to).count().into()).collect()).collect();
            let reaches = |from: usize| (0..4).fold(vec![from], |seen, _| seen.iter().flat_map(|&state| moves[state].clone()).chain(seen.clone()).unique().collect());
            let is_unique = (0..4).any(|state| (0..4).all(|from| reaches(from).contains(&state)));
            prop_assert_eq!(stationary(&rows).is_some(), is_unique);
            if let Some(shares) = stationary(&rows) {
                for to in 0..4 {
                    prop_assert_eq!((0..4).map(|from| &shares[from] * &rows[from][to]).sum::<BigUint>(), &shares[to] * 5u8);
                }
            }
        }
    }
}
