//! The coders against their decoders, and the theorems' sets against listing every case.

use std::collections::HashMap;

use itertools::Itertools;
use num_bigint::BigUint;
use num_traits::Zero;
use proptest::collection::vec;
use proptest::prelude::*;

use super::arithmetic::Model;
use super::code::Code;
use super::decodability::{Ending, Lexicon};
use super::divergence::divergence;
use super::markov::stationary;
use super::source::{Source, default_names};
use super::type_classes::{Hypotheses, Measure, Ranking};
use crate::exact::expansion::evaluate;
use crate::exact::{LogSum, Rational, power, ratio, whole};
use crate::testing::{seeded, weights};

fn source(counts: &[u32]) -> Source {
    Source::new(default_names(counts.len()), weights(counts)).unwrap()
}

/// The number of readings of every string of at most `longest` digits that has any.
fn readings(words: &[String], longest: usize) -> Vec<HashMap<String, usize>> {
    let mut by_length = vec![HashMap::from([(String::new(), 1)])];
    for length in 1..=longest {
        let mut strings = HashMap::new();
        for word in words.iter().filter(|word| word.len() <= length) {
            for (start, count) in &by_length[length - word.len()] {
                *strings.entry(format!("{start}{word}")).or_default() += count;
            }
        }
        by_length.push(strings);
    }
    by_length
}

/// P and Q of every sequence that P can give.
fn sequences(p: &Source, q: &Source, length: usize) -> Vec<(Rational, Rational)> {
    let (p, q) = (p.extension(length).unwrap(), q.extension(length).unwrap());
    (0..p.len()).map(|block| (p.probability(block), q.probability(block))).filter(|pair| !pair.0.is_zero()).collect()
}

fn counts(size: impl Into<proptest::collection::SizeRange>) -> impl Strategy<Value = Vec<u32>> {
    vec(0..5u32, size).prop_filter("a source", |counts| counts.iter().any(|&count| count > 0))
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn unique_decodability_agrees_with_counting_readings(words in vec("[01]{1,4}", 1..5)) {
        let code = Code { radix: 2, words };
        let (all, witness) = (readings(&code.words, 13), Lexicon::new(&code).witness().unwrap());
        let shortest = all.iter().position(|strings| strings.values().any(|&count| count > 1));
        prop_assert_eq!(witness.as_ref().map(String::len), shortest);
        prop_assert_eq!(matches!(Lexicon::new(&code).rounds().1, Ending::Word(_)), witness.is_some());
        for (digits, &count) in all[6].iter().chain(witness.iter().filter_map(|digits| all[digits.len()].get_key_value(digits))) {
            let parses = Lexicon::new(&code).parses(digits, usize::MAX).unwrap();
            prop_assert_eq!(parses.iter().unique().count(), count);
            prop_assert!(parses.iter().all(|parse| code.encode(parse).unwrap() == *digits));
        }
    }

    #[test]
    fn arithmetic_coding_round_trips(rows in vec(vec(1..30u32, 3), 4), memory: bool, message in vec(0..3usize, 1..900)) {
        let rows: Vec<Vec<BigUint>> = rows.iter().map(|row| weights(row)).collect();
        let model = Model::new(&rows[0], if memory { &rows[1..] } else { &[] }).unwrap();
        let interval = model.interval(None, &message);
        let (low, high) = model.ends(&interval);
        for word in [interval.middle_bits(interval.information() + 1), interval.shortest()] {
            let start = evaluate(&word, "", 2);
            prop_assert!(crate::exact::compare(&(&start + ratio(1, power(2u8, word.len()))), &high).is_le());
            prop_assert_eq!(&model.decode(&start, message.len(), None), &message);
        }
        prop_assert_eq!(&model.decode(&low, message.len(), None), &message);
        let stopped = message.split_inclusive(|&symbol| symbol == 2).next().unwrap();
        prop_assert_eq!(model.decode(&low, message.len(), Some(2)), stopped);
    }

    #[test]
    fn the_shortest_word_is_the_first_that_fits(counts in vec(1..9u32, 3), message in vec(0..3usize, 1..3)) {
        let model = Model::new(&weights(&counts), &[]).unwrap();
        let interval = model.interval(None, &message);
        let (low, high) = model.ends(&interval);
        let mut words = (1..12).flat_map(|length| (0..1u32 << length).map(move |value| (value, length)));
        let (value, length) = words.find(|&(value, length)| low <= ratio(value, 1 << length) && ratio(value + 1, 1 << length) <= high).unwrap();
        prop_assert_eq!(interval.shortest(), format!("{value:0length$b}"));
    }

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

#[test]
fn classes_too_close_for_estimates_are_ranked_exactly() {
    let near = power(10u8, 40);
    let source = Source::new(default_names(2), vec![near.clone(), near + 1u8]).unwrap();
    assert_eq!(Ranking::new(Hypotheses::new(&source, None), 5).unwrap().class(0), &[(1, 5)]);
}

#[test]
fn a_chain_in_two_parts_has_no_single_stationary_distribution() {
    assert_eq!(stationary(&[weights(&[1, 0]), weights(&[0, 1])]), None);
}
