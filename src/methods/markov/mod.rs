//! A Markov source: where it settles, and its entropy per symbol.

mod forecast;
#[cfg(test)]
mod tests;
mod views;

use itertools::Itertools;
use num_bigint::BigUint;
use num_traits::Zero;

use self::forecast::{DISTRIBUTION, Forecast, PATH, PROBABILITY, START, STEPS};
use crate::exact::{Rational, Real, ratio};
use crate::exact::{product, sum};
use crate::input::Result;
use crate::limits::Limit;
use crate::problem::figures::{Figures, figures};
use crate::problem::keys::*;
use crate::problem::values::*;
use crate::problem::worked::Worked;
use crate::problem::{Convention, Family, Method, Problem, Solution, sums};
use crate::text::{formula, msg};
use crate::theory::huffman::{Forest, Ties};
use crate::theory::markov::{in_lowest_terms, mean_row_entropy, stationary};
use crate::theory::source::{Source, entropy};

values! {
    STATIONARY = "stationary", value_stationary, "π", Each(&Number), define_stationary,
        asked(|_| msg::ask_stationary()).entry_asked(msg::ask_stationary_of);
    ENTROPY_RATE = "entropy_rate", value_entropy_rate, "H", Bits, define_entropy_rate,
        asked(|_| msg::ask_entropy_rate()).leading_to(&[&CODED_LENGTH]);
    MEMORYLESS = "stationary_entropy", value_stationary_entropy, "H(π)", Bits, define_stationary_entropy,
        asked(|_| msg::ask_stationary_entropy());
    CODED_LENGTH = "mean_length", value_mean_length, "L", Number, define_state_coding,
        asked(|_| msg::ask_state_coding()).in_unit(CodeDigits);
    STATE_ENTROPY = "state_entropy", value_state_entropy, "H(Y|x)", Each(&Bits), define_state_entropy,
        asked(|_| msg::ask_state_entropy()).entry_asked(msg::ask_entropy_after);
}

static CHAIN: Key = TRANSITIONS.adapted().laid_out(Layout::Transitions(TransitionsOf::Chain));

/// What `kraftbench solve markov` runs.
pub static METHOD: Method = Method {
    name: "markov",
    family: Family::Information,
    title: msg::method_markov,
    about: msg::about_markov,
    inputs: &[&CHAIN],
    options: &[&NORMALIZE, &ALPHABET, &START, &STEPS, &PATH],
    values: &[&STATIONARY, &ENTROPY_RATE, &MEMORYLESS, &STATE_ENTROPY, &DISTRIBUTION, &PROBABILITY],
    asks: &["stationary", "entropy_rate", "distribution", "probability"],
    example: &[("transitions", "1/2 1/2\n1 0")],
    solve,
    drill: |dice| {
        let (states, total) = dice.by_level([(2, 4), (2, 10), (3, 4)]);
        vec![("transitions", (0..states).map(|_| dice.row(states, total)).collect::<Vec<_>>().join("\n"))]
    },
};

struct Chain {
    states: Vec<String>,
    /// The weights of the transitions; every row has the same sum.
    rows: Vec<Vec<BigUint>>,
    /// The entropy of each row.
    entropies: Vec<Real>,
    /// None if the chain has several stationary laws.
    long_run: Option<LongRun>,
    forecast: Forecast,
}

/// Where a chain settles.
struct LongRun {
    law: Source,
    rate: Real,
}

impl Chain {
    fn new(states: Vec<String>, rows: Vec<Vec<BigUint>>) -> Result<Chain> {
        Limit::States.check(states.len())?;
        let reduced: Vec<Vec<BigUint>> = rows.iter().map(|row| in_lowest_terms(row)).collect();
        // The determinants of the balance equations have this many bits.
        let bits: u64 = reduced.iter().map(|row| row.iter().sum::<BigUint>().bits()).sum();
        Limit::Denominator.check(bits * states.len().div_ceil(8) as u64)?;
        let law = stationary(&reduced).map(|weights| Source::new(states.clone(), weights)).transpose()?;
        let long_run = law.map(|law| LongRun { rate: mean_row_entropy(&law, &rows).into(), law });
        let entropies = reduced.iter().map(|row| entropy(row).into()).collect();
        Ok(Chain { states, rows, entropies, long_run, forecast: Forecast::default() })
    }
}

fn solve(problem: &Problem) -> Result<Solution> {
    let names = problem.optional(&ALPHABET, crate::input::source::several_symbols)?;
    let table = problem.transitions(names.as_deref())?;
    let mut chain = Chain::new(table.from, table.rows)?;
    let mut solution = Solution::default();
    solution.commentary.state(Convention::reworded(msg::convention_from_row(), []));
    solution.commentary.notes = table.notes;
    solution.setting.entry_names = chain.states.clone();
    match &chain.long_run {
        Some(long_run) => {
            add_long_run(&mut solution, long_run, &chain.entropies);
            add_pitfalls(&mut solution, &long_run.law);
            add_state_coding(&mut solution, &long_run.law, &chain.rows);
        }
        None if problem.has(&START) => solution.commentary.notes.push(msg::no_long_run()),
        None => return Err(msg::several_stationary().into()),
    }
    solution.put(&STATE_ENTROPY, Value::list(chain.entropies.iter().cloned()));
    // It is a column of the table.
    solution.presentation.omit(&STATE_ENTROPY);
    if forecast::is_asked(problem) {
        chain.forecast = forecast::add(problem, &chain, &mut solution)?;
    }
    Ok(solution.shown_by(chain))
}

fn add_long_run(solution: &mut Solution, long_run: &LongRun, entropies: &[Real]) {
    let (law, entropies, weights) = (long_run.law.clone(), entropies.to_vec(), long_run.law.weights.clone());
    solution.lead(&ENTROPY_RATE, long_run.rate.clone());
    solution.lead(&STATIONARY, Value::list((0..law.len()).map(|state| law.probability(state))));
    solution.put(&MEMORYLESS, law.entropy());
    let rate = Worked::new(formula!("Σ π(x)·H(Y|x)"), move |_| {
        vec![Figures::sum(law.len(), |state| figures!("{}·{}", law.probability(state), entropies[state].clone()))]
    });
    solution.presentation.work_out(&ENTROPY_RATE, rate);
    solution
        .presentation
        .work_out(&MEMORYLESS, Worked::new(formula!("−Σ π·log₂π"), move |_| sums::entropy_figures(&weights)));
    // It is a column of the table.
    solution.presentation.fold(&[&STATIONARY]);
}

/// The mean length when each state codes the next with its own Huffman code. A move that is certain takes no bit.
fn add_state_coding(solution: &mut Solution, law: &Source, rows: &[Vec<BigUint>]) {
    let mean_from = |row: &Vec<BigUint>| {
        let weights = row.iter().filter(|weight| !weight.is_zero()).cloned().sorted().rev().collect_vec();
        let lengths = if weights.len() > 1 { Forest::build(&weights, 2, Ties::High).lengths() } else { Vec::new() };
        ratio(
            weights.iter().zip(lengths).map(|(weight, length)| weight * length).sum::<BigUint>(),
            weights.iter().sum::<BigUint>(),
        )
    };
    let terms = rows.iter().enumerate().map(|(state, row)| (law.probability(state), mean_from(row))).collect_vec();
    solution.put_unlisted(
        &CODED_LENGTH,
        terms.iter().fold(Rational::zero(), |total, (share, mean)| sum(&total, &product(share, mean))),
    );
    let figures =
        move |_: &Values| vec![Figures::sum(terms.len(), |state| figures!("{}·{}", &terms[state].0, &terms[state].1))];
    solution.presentation.work_out(&CODED_LENGTH, Worked::new(formula!("Σ π(x)·L(x)"), figures));
    solution.presentation.omit(&CODED_LENGTH);
}

/// How the values follow from one another, and the usual ways to get them wrong.
fn add_pitfalls(solution: &mut Solution, law: &Source) {
    solution.pitfalls.derive(&ENTROPY_RATE, &[&STATIONARY, &STATE_ENTROPY], |given| {
        let pairs = given[0].items().into_iter().zip(given[1].items());
        pairs.map(|(share, bits)| Some(share.fraction()? * bits.fraction()?)).sum::<Option<Rational>>().map(Value::from)
    });
    solution.pitfalls.derive(&MEMORYLESS, &[&STATIONARY], |given| sums::entropy_of_shares(&given[0]));
    let (states, memoryless) = (law.len(), law.entropy());
    solution.pitfalls.slip(&ENTROPY_RATE, msg::slip_no_memory(), move || Some(memoryless.clone().into()));

    solution
        .pitfalls
        .slip(&STATIONARY, msg::slip_uniform_states(), move || Some(Value::list(vec![ratio(1, states); states])));
}
