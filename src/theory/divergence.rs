//! The Kullback-Leibler divergence, or relative entropy.
//!
//! A code made for a law q spends −log₂q bits on a symbol. If the symbols really follow p, its mean cost is the
//! cross-entropy, and what that adds to the entropy of p is the divergence D(p‖q), which is zero only when p = q.

use num_bigint::BigInt;
use num_traits::Zero;

use super::source::Source;
use crate::exact::LogSum;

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
