//! The sums that many methods work out: an entropy, a Kraft sum, the length of some words.

use std::sync::Arc;

use num_bigint::BigUint;
use num_traits::{Signed, Zero};

use super::figures::{Figures, figures};
use super::worked::{Unit, Worked};
use crate::exact::{LogSum, Rational, power, ratio};
use crate::problem::values::Value;
use crate::text::{Text, formula, msg};
use crate::theory::code::profile;
use crate::theory::source::{Source, falling_order};

/// Words of an encoded message that are shown apart.
const MOST_WORDS_APART: usize = 40;
/// The share of a longer word stays a power.
const LONGEST_EXPANDED: usize = 12;

/// Each positive weight with the number of times that it comes, in order of appearance.
fn tally(weights: &[BigUint]) -> Vec<(&BigUint, usize)> {
    let mut times = vec![0; weights.len()];
    for equal in falling_order(weights).chunk_by(|&one, &other| weights[one] == weights[other]) {
        times[equal[0]] = equal.len();
    }
    weights.iter().zip(times).filter(|(weight, times)| *times > 0 && !weight.is_zero()).collect()
}

/// −Σ p·log₂p for the distribution proportional to `weights`, equal probabilities taken together.
pub fn entropy_figures(weights: &[BigUint]) -> Vec<Figures> {
    let (total, tally) = (weights.iter().sum::<BigUint>(), tally(weights));
    let probability = |term: usize| ratio(tally[term].0.clone(), total.clone());
    let term = |term: usize| figures!("{}·log₂{}", probability(term), probability(term)).repeated(tally[term].1);
    let bits = |term: usize| {
        let probability: Rational = probability(term);
        LogSum::log2(&probability).times(&-probability).into()
    };
    let values = Figures::alike(|write| Figures::sum(tally.len(), |term| write(bits(term)).repeated(tally[term].1)));
    vec![Figures::negated_sum(tally.len(), term), values]
}

/// −Σ p·log₂p for a student's shares, whose sum may be off 1 once they are rounded.
pub fn entropy_of_shares(shares: &Value) -> Option<Value> {
    let mut sum = LogSum::from(Rational::zero());
    for share in shares.items() {
        let share = share.fraction()?;
        if share.is_positive() {
            sum = sum.minus(&LogSum::log2(&share).times(&share));
        }
    }
    Some(sum.into())
}

/// The entropy of a source.
pub fn entropy(source: Arc<Source>) -> Worked {
    let (count, shared) = (source.len(), source.clone());
    let term = move |symbol: usize, _: &_| {
        let probability = shared.probability(symbol);
        probability.is_positive().then(|| figures!("−{}·log₂{}", &probability, &probability))
    };
    Worked::new(formula!("−Σ p·log₂p"), move |_| entropy_figures(&source.weights)).summing(count, term)
}

/// The Kraft sum, words of one length taken together.
pub fn kraft_sum(lengths: Arc<[usize]>, radix: u32) -> Worked {
    let shared = lengths.clone();
    Worked::new(formula!("Σ {}^(−l)", radix), move |_| {
        let counts: Vec<(usize, usize)> = profile(&lengths).into_iter().collect();
        let powers = |term: usize| figures!("{}^(−{})", radix, counts[term].0).repeated(counts[term].1);
        let share = |term: usize| figures!("{}/{}", counts[term].1, power(radix, counts[term].0));
        let is_short = counts.iter().all(|&(length, _)| length <= LONGEST_EXPANDED);
        let shares = is_short.then(|| Figures::sum(counts.len(), share));
        [Figures::sum(counts.len(), powers)].into_iter().chain(shares).collect()
    })
    .summing(shared.len(), move |word, _| Some(figures!("{}^(−{})", radix, shared[word])))
}

/// An encoded message with its words apart.
pub fn word_by_word(words: impl Iterator<Item = impl AsRef<str>>) -> Worked {
    let words = words.map(|word| Text::some_digits(word.as_ref(), MOST_WORDS_APART));
    Worked::in_words(msg::worked_word_by_word(Text::some(words, " ", MOST_WORDS_APART)))
}

/// The length of some words put end to end, those of one length taken together.
pub fn total_length(lengths: impl Fn() -> Vec<usize> + Send + Sync + 'static, radix: u32) -> Worked {
    let substitute = move |_: &_| {
        let counts: Vec<(usize, usize)> = profile(&lengths()).into_iter().collect();
        vec![Figures::sum(counts.len(), |term| figures!("{}·{}", counts[term].1, counts[term].0))]
    };
    Worked::new(formula!("Σ N(l)·l"), substitute)
        .named(formula!("B"))
        .counting(Unit::of_radix(radix))
        .remarking(msg::worked_words_by_length())
}
