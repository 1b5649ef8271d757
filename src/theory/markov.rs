//! A Markov chain, step by step: the law of its next state, and the probability of a path.
//!
//! Row `i` of the transitions is the law of the state that follows `i`. All rows have the same sum.

use itertools::Itertools;
use num_bigint::BigUint;

use crate::exact::{Rational, power, ratio};

/// Weights proportional to the law of the next state, when that of the present one is proportional to `law`.
pub fn next_law(law: &[BigUint], rows: &[Vec<BigUint>]) -> Vec<BigUint> {
    let into = |to: usize| law.iter().zip(rows).map(|(weight, row)| weight * &row[to]).sum();
    (0..rows.len()).map(into).collect()
}

/// The probability that the chain goes through `path`, whose first state has a law proportional to `first`.
pub fn path_probability(first: &[BigUint], rows: &[Vec<BigUint>], path: &[usize]) -> Rational {
    let Some(&start) = path.first() else { return ratio(1, 1) };
    let steps: BigUint = path.iter().tuple_windows().map(|(&from, &to)| &rows[from][to]).product();
    let all_paths = first.iter().sum::<BigUint>() * power(rows[0].iter().sum::<BigUint>(), path.len() - 1);
    ratio(&first[start] * steps, all_paths)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::weights;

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
}
