//! The information of a whole message: its symbols are independent, so their informations add up.

use std::collections::BTreeMap;

use super::MESSAGE_INFORMATION;
use crate::exact::{LogSum, Rational, Real, whole};
use crate::input::source::Sum;
use crate::input::{Result, message};
use crate::problem::figures::{Figures, figures};
use crate::problem::keys::{MESSAGE, SOURCE};
use crate::problem::values::{ENTROPY, INFORMATION, Value, Values};
use crate::problem::worked::Worked;
use crate::problem::{Problem, Solution};
use crate::text::{formula, msg};
use crate::theory::source::Source;

/// A symbol of the message, and how often it comes.
#[derive(Clone)]
struct Occurrences {
    symbol: usize,
    times: usize,
    probability: Rational,
}

/// Adds the information of the message, or else of the text or the samples that were counted.
pub(super) fn put(solution: &mut Solution, problem: &Problem, source: &Source, sum: &Sum) -> Result<()> {
    let mut times: BTreeMap<usize, usize> = BTreeMap::new();
    if let Some(message) = problem.optional(&MESSAGE, |text| message::read(text, &source.symbols))? {
        message.into_iter().for_each(|symbol| *times.entry(symbol).or_default() += 1);
    } else if let (Sum::Counts(total), false) = (sum, problem.has(&SOURCE)) {
        let count = |weight| usize::try_from(weight * total / &source.total).unwrap_or_default();
        times.extend(source.weights.iter().map(count).enumerate());
        solution.presentation.fold(&[&MESSAGE_INFORMATION]);
    } else {
        return Ok(());
    }
    let length = whole(times.values().sum::<usize>());
    let terms =
        times.into_iter().map(|(symbol, times)| Occurrences { symbol, times, probability: source.probability(symbol) });
    let terms: Vec<Occurrences> = terms.collect();
    solution.put(&MESSAGE_INFORMATION, information(source, &terms));

    let typical = source.entropy().times(&length);
    solution
        .pitfalls
        .slip(&MESSAGE_INFORMATION, msg::slip_length_times_entropy(), move || Some(typical.clone().into()));
    let once: Vec<Occurrences> = terms.iter().map(|term| Occurrences { times: 1, ..term.clone() }).collect();
    let once = information(source, &once);
    solution.pitfalls.slip(&MESSAGE_INFORMATION, msg::slip_repeats_left_out(), move || Some(once.clone().into()));
    if !problem.has(&MESSAGE) {
        solution.pitfalls.formula(&MESSAGE_INFORMATION, &[&ENTROPY], move |entropy| Some(&entropy[0] * &length));
    }
    let followed = terms.clone();
    solution.pitfalls.derive(&MESSAGE_INFORMATION, &[&INFORMATION], move |given| {
        let bits = given[0].items();
        let share = |term: &Occurrences| Some(bits.get(term.symbol)?.fraction()? * whole(term.times));
        followed.iter().map(share).sum::<Option<Rational>>().map(Value::from)
    });
    solution.presentation.work_out(&MESSAGE_INFORMATION, worked(terms));
    Ok(())
}

/// −Σ n·log₂p, which is infinite if the message holds an impossible symbol.
fn information(source: &Source, terms: &[Occurrences]) -> Real {
    if terms.iter().any(|term| source.weights[term.symbol].bits() == 0) {
        return Real::Infinite;
    }
    let length: usize = terms.iter().map(|term| term.times).sum();
    let below = terms.iter().map(|term| (source.weights[term.symbol].clone(), -num_bigint::BigInt::from(term.times)));
    LogSum::new(below.chain([(source.total.clone(), length.into())]), &1u8.into()).into()
}

fn worked(terms: Vec<Occurrences>) -> Worked {
    let substitute = move |_: &Values| {
        let term = |place: usize| figures!("log₂{}", &terms[place].probability).repeated(terms[place].times);
        vec![Figures::negated_sum(terms.len(), term)]
    };
    Worked::new(formula!("−Σ n·log₂p"), substitute).named(formula!("I")).remarking(msg::worked_occurrences())
}

#[cfg(test)]
mod tests {
    use crate::formulas::Solve;
    use crate::testing::{english, problem};

    fn information(keys: &[(&str, &str)]) -> Option<String> {
        problem("entropy", keys).solve().unwrap().value("message_information").map(|value| english(&value.text(1)))
    }

    #[test]
    fn the_informations_of_the_symbols_add_up() {
        assert_eq!(information(&[("source", "1/2 1/4 1/8 1/8"), ("message", "adda")]).unwrap(), "8");
        assert_eq!(information(&[("source", "1 0"), ("message", "ab")]).unwrap(), "∞");
        assert_eq!(information(&[("text", "abacabac")]).unwrap(), "12");
        assert_eq!(information(&[("source", "2 1 1")]), None);
    }
}
