//! The sets of the theorems, against listing every sequence.

use proptest::collection::vec;
use proptest::prelude::*;

use super::*;
use crate::exact::ratio;
use crate::testing::{seeded, weights};
use crate::theory::divergence::divergence;
use crate::theory::source::default_names;

fn source(counts: &[u32]) -> Source {
    Source::new(default_names(counts.len()), weights(counts)).unwrap()
}

/// P and Q of every sequence that P can give.
fn sequences(p: &Source, q: &Source, length: usize) -> Vec<(Rational, Rational)> {
    let (p, q) = (p.extension(length).unwrap(), q.extension(length).unwrap());
    (0..p.len()).map(|block| (p.probability(block), q.probability(block))).filter(|pair| !pair.0.is_zero()).collect()
}

fn counts(size: impl Into<proptest::collection::SizeRange>) -> impl Strategy<Value = Vec<u32>> {
    vec(0..5u32, size).prop_filter("a source", |counts| counts.iter().any(|&count| count > 0))
}

#[test]
fn classes_too_close_for_estimates_are_ranked_exactly() {
    let near = power(10u8, 40);
    let source = Source::new(default_names(2), vec![near.clone(), near + 1u8]).unwrap();
    assert_eq!(Ranking::new(Hypotheses::new(&source, None), 5).unwrap().class(0), &[(1, 5)]);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn typical_sets_agree_with_listing(p in counts(3), q in vec(1..4u32, 3), length in 1..5usize, sixths in 0..7) {
        let (p, q, delta) = (source(&p), source(&q), ratio(sixths, 6));
        let all = sequences(&p, &q, length);
        for (rival, centre) in [(None, p.entropy().times(&whole(-1))), (Some(&q), divergence(&p, &q).unwrap())] {
            let is_typical = |(own, other): &&(Rational, Rational)| {
                let gap = LogSum::log2(&if rival.is_some() { own / other } else { own.clone() }).times(&ratio(1, length)).minus(&centre);
                gap.shifted(&delta).sign().is_ge() && gap.shifted(&-&delta).sign().is_le()
            };
            let listed: Vec<_> = all.iter().filter(is_typical).collect();
            let ranking = Ranking::new(Hypotheses::new(&p, rival), length).unwrap();
            let inside = ranking.within(&centre, &delta);
            prop_assert_eq!(ranking.measure(&Measure::counting(3), inside.clone()), whole(listed.len()));
            prop_assert_eq!(inside.clone().map(|rank| ranking.sequences(rank)).sum::<BigUint>(), listed.len().into());
            prop_assert_eq!(ranking.measure(&ranking.hypotheses.p, inside), listed.iter().map(|pair| &pair.0).sum());
        }
    }

    #[test]
    fn the_smallest_likely_set_agrees_with_listing(p in counts(1..4), length in 1..6usize, tenths in 0..10) {
        let (p, epsilon) = (source(&p), ratio(tenths, 10));
        let mut left_out = whole(0);
        let rising = sequences(&p, &p, length).into_iter().map(|pair| pair.0).sorted();
        let kept = rising.filter(|probability| { left_out += probability; left_out > epsilon }).count();
        prop_assert_eq!(Ranking::new(Hypotheses::new(&p, None), length).unwrap().cover(&epsilon).q, whole(kept));
    }

    #[test]
    fn beta_is_bracketed((p, q, length) in prop_oneof![(counts(2), counts(2), 1..4usize), (counts(3), counts(3), 1..3usize)], tenths in 0..10) {
        let (p, q, wanted) = (source(&p), source(&q), ratio(10 - tenths, 10));
        let cover = Ranking::new(Hypotheses::new(&p, Some(&q)), length).unwrap().cover(&ratio(tenths, 10));
        let mut all = sequences(&p, &q, length);
        let sums = |set: &[&(Rational, Rational)]| set.iter().fold((whole(0), whole(0)), |sum, pair| (sum.0 + &pair.0, sum.1 + &pair.1));
        let beta = all.iter().powerset().map(|set| sums(&set)).filter(|sum| sum.0 >= wanted).map(|sum| sum.1).min().unwrap();
        prop_assert!(cover.fractional_q <= beta && beta <= cover.q);
        all.sort_by_key(|(own, other)| (other / own, -own));
        let taken = (1..).map(|count| all.iter().take(count).collect_vec()).find(|set| sums(set).0 >= wanted).unwrap();
        let ((held, spent), last) = (sums(&taken), taken[taken.len() - 1]);
        prop_assert_eq!((&spent - (held - wanted) / &last.0 * &last.1, spent), (cover.fractional_q, cover.q));
    }
}
