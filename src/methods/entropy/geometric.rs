//! The entropy of a geometric law, in closed form, since its symbols cannot all be listed.

use num_traits::{One, Zero};

use super::{EXTENSION, MESSAGE_INFORMATION, PARTITION};
use crate::exact::{LogSum, Rational, Real, whole};
use crate::input::{Error, Result, lists};
use crate::methods::shared::stream::Stream;
use crate::problem::figures::figures;
use crate::problem::keys::{ALPHABET, MESSAGE};
use crate::problem::values::{ENTROPY, Values};
use crate::problem::worked::Worked;
use crate::problem::{Problem, Solution, Working};
use crate::text::{Form, Text, formula, msg};
use crate::theory::laws::Geometric;
use crate::view::{BLANK, Block, Focus};

/// The ranks that the table lists.
const FIRST_RANKS: usize = 8;

struct FirstRanks(Geometric);

/// Solves `entropy` for a geometric law.
pub(super) fn solve(problem: &Problem, law: Geometric) -> Result<Solution> {
    if let Some(key) = [&PARTITION, &ALPHABET, &EXTENSION].into_iter().find(|key| problem.has(key)) {
        return Err(Error::from(msg::geometric_without(key.mention())).in_key(key.name));
    }
    let (success, trial) = (law.success.clone(), law.trial_entropy());
    let notes = vec![msg::read_geometric(&success)];
    let mut solution = Solution::default();
    solution.commentary.sum = Some(msg::sum_is(1usize));
    solution.commentary.notes = notes;
    solution.setting.spaced = true;
    solution.lead(&ENTROPY, law.entropy());
    let one_trial = trial.clone();
    solution.pitfalls.slip(&ENTROPY, msg::slip_one_trial(), move || Some(one_trial.clone().into()));
    let substitute = move |_: &Values| {
        vec![figures!("h({})/({})", &success, &success), figures!("{}·{}", success.recip(), trial.clone())]
    };
    solution
        .presentation
        .work_out(&ENTROPY, Worked::new(formula!("h(p)/p"), substitute).remarking(msg::worked_geometric()));
    if let Some(trials) = problem.optional(&MESSAGE, read_trials)? {
        put_message(&mut solution, &law, trials);
    }
    Stream::read(problem)?.put_information(&mut solution, &ENTROPY, &law.entropy());
    Ok(solution.shown_by(FirstRanks(law)))
}

/// The trials that some ranks stand for.
struct Trials {
    won: Rational,
    lost: Rational,
}

fn read_trials(text: &str) -> Result<Trials> {
    let ranks = lists::naturals(text)?;
    if let Some((_, span)) = ranks.iter().find(|(rank, _)| rank.is_zero()) {
        return Err(Error::at(span.clone(), msg::geometric_from_one()));
    }
    let won = whole(ranks.len());
    Ok(Trials { lost: ranks.into_iter().map(|(rank, _)| whole(rank)).sum::<Rational>() - &won, won })
}

/// −log₂ of the probability of these trials.
fn information(law: &Geometric, trials: &Trials) -> Real {
    let of_successes = LogSum::log2(&law.success).times(&-&trials.won);
    match Rational::one() - &law.success {
        _ if trials.lost.is_zero() => of_successes.into(),
        failure if failure.is_zero() => Real::Infinite,
        failure => of_successes.minus(&LogSum::log2(&failure).times(&trials.lost)).into(),
    }
}

fn put_message(solution: &mut Solution, law: &Geometric, trials: Trials) {
    solution.put(&MESSAGE_INFORMATION, information(law, &trials));
    let (success, failure) = (law.success.clone(), Rational::one() - &law.success);
    let substitute = move |_: &Values| match trials.lost.is_zero() {
        true => vec![figures!("−{}·log₂{}", &trials.won, &success)],
        false => vec![figures!("−{}·log₂{} − {}·log₂{}", &trials.won, &success, &trials.lost, &failure)],
    };
    solution
        .presentation
        .work_out(&MESSAGE_INFORMATION, Worked::new(formula!("−Σ log₂P(k)"), substitute).named(formula!("I")));
}

impl Working for FirstRanks {
    fn titles(&self) -> Vec<Text> {
        vec![msg::view_information()]
    }

    fn blocks(&self, _: usize, _: Focus) -> Vec<Block<'_>> {
        let law = &self.0;
        let row = move |lost: usize| {
            if lost == FIRST_RANKS {
                return vec!["…".into(); 3];
            }
            let probability = &law.success * (Rational::one() - &law.success).pow(lost as i32);
            let bits = information(law, &Trials { won: Rational::one(), lost: whole(lost) });
            vec![(lost + 1).into(), probability.into(), Text::Number(bits, Form::Decimal)]
        };
        let headers = ["k", "P(k)", "−log₂P(k)"].map(Text::notation).into();
        vec![Block::table(headers, FIRST_RANKS + 1, None, row), BLANK, Block::Results]
    }
}

#[cfg(test)]
mod tests {
    use crate::formulas::Solve;
    use crate::testing::{english, problem};

    #[test]
    fn tossing_a_coin_until_it_lands_heads_takes_two_bits() {
        let solution = problem("entropy", &[("source", "geometric(1/2)"), ("message", "3 1 4")]).solve().unwrap();
        let value = |name| english(&solution.value(name).unwrap().text(1));
        assert_eq!([value("entropy"), value("message_information")], ["2", "8"]);
    }

    #[test]
    fn what_needs_a_list_of_symbols_is_refused() {
        let refusal = |method, keys| english(&problem(method, keys).solve().err().unwrap().message);
        assert!(refusal("huffman", &[("source", "geometric(1/2)")]).contains("only the method entropy"));
        assert!(refusal("entropy", &[("source", "geometric(1/2)"), ("partition", "1 | 2")]).contains("partition"));
    }
}
