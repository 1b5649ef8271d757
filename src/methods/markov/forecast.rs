//! What a chain does from a given start: its law after some steps, and the probability of a message.

use num_bigint::BigUint;
use num_traits::Zero;

use super::Chain;
use crate::exact::{Rational, ratio};
use crate::input::names::Known;
use crate::input::{Error, Result, WrongSum, message, names, number, quoted, source};
use crate::limits::Limit;
use crate::problem::figures::Figures;
use crate::problem::keys::{Holds, Key, Layout};
use crate::problem::values::{Value, values};
use crate::problem::worked::Worked;
use crate::problem::{Convention, Problem, Solution, align};
use crate::text::{Form, Text, Tone, formula, msg};
use crate::theory::markov::{next_law, path_probability};
use crate::view::{Block, Focus};
use crate::work::checkpoint;

/// The first laws that are shown, before the last.
const FIRST_LAWS: usize = 9;
/// A law with longer fractions is shown in decimals.
const LONGEST_FRACTION_BITS: u64 = 24;

/// The present state, or its law.
pub static START: Key = Key::new("start", msg::key_start, msg::help_start, Holds::Text).laid_out(Layout::StateOrLaw);
/// A number of transitions.
pub static STEPS: Key = Key::new("length", msg::key_transition_count, msg::help_transition_count, Holds::Whole(0));
/// The states that come next.
pub static PATH: Key = Key::new("message", msg::key_message, msg::help_path, Holds::Verbatim).quotable();

values! {
    pub DISTRIBUTION = "distribution", value_distribution, "", Each(&Number), define_distribution,
        asked(ask_distribution).entry_asked(msg::ask_distribution_at);
    pub PROBABILITY = "probability", value_path_probability, "", Number, define_path_probability,
        asked(|_| msg::ask_path_probability());
}

fn ask_distribution(problem: &Problem) -> Text {
    msg::ask_distribution(if problem.has(&STEPS) { problem.typed(&STEPS).trim() } else { "1" })
}

/// The law of the state after some steps.
struct Stage {
    step: usize,
    weights: Vec<BigUint>,
}

impl Stage {
    fn shares(&self) -> Vec<Rational> {
        shares(&self.weights)
    }

    fn written(&self) -> Vec<Text> {
        let shares = self.shares();
        let is_short = shares.iter().all(|share| share.denom().bits() <= LONGEST_FRACTION_BITS);
        let form = if is_short { Form::Exact } else { Form::Decimal };
        shares.into_iter().map(|share| Text::number(share, form)).collect()
    }
}

fn shares(weights: &[BigUint]) -> Vec<Rational> {
    let total: BigUint = weights.iter().sum();
    weights.iter().map(|weight| ratio(weight.clone(), total.clone())).collect()
}

/// The laws that are shown, from the start on. There are none if no number of steps is asked for.
#[derive(Default)]
pub(super) struct Forecast {
    stages: Vec<Stage>,
}

/// Whether a problem asks what happens from its start.
pub(super) fn is_asked(problem: &Problem) -> bool {
    [&START, &STEPS, &PATH].into_iter().any(|key| problem.has(key))
}

/// Adds what happens from the start, which is the stationary law unless it is given.
pub(super) fn add(problem: &Problem, chain: &Chain, solution: &mut Solution) -> Result<Forecast> {
    let given = problem.optional(&START, |text| read_start(text, chain, problem.on_wrong_sum()?))?;
    let mut conventions = Vec::new();
    conventions.extend(given.is_none().then(msg::convention_stationary_start));
    let start = given.map_or_else(|| stationary_start(chain), Ok)?;
    let path = problem.optional(&PATH, |text| read_path(text, chain))?;
    let steps = problem.optional(&STEPS, |text| read_steps(text, chain))?;
    conventions.extend((steps.is_none() && path.is_none()).then(msg::convention_one_step));
    conventions.extend(path.is_some().then(msg::convention_path));
    solution.commentary.conventions.extend(conventions.into_iter().map(Convention::from));
    let steps = steps.or(path.is_none().then_some(1));
    let forecast = steps.map(|steps| add_distribution(solution, &chain.rows, &start, steps));
    if let Some(path) = path {
        add_probability(solution, &chain.rows, start, path);
    }
    Ok(forecast.unwrap_or_default())
}

fn stationary_start(chain: &Chain) -> Result<Vec<BigUint>> {
    let settled = chain.long_run.as_ref().ok_or_else(msg::several_stationary)?;
    Ok(settled.law.weights.clone())
}

/// A state, or a law over the states.
fn read_start(text: &str, chain: &Chain, on_wrong_sum: WrongSum) -> Result<Vec<BigUint>> {
    let states = &chain.states;
    if let Some(state) = Known::new(states).named(&names::symbol(text.trim())) {
        return Ok((0..states.len()).map(|other| u8::from(other == state).into()).collect());
    }
    match names::folded(text).as_str() {
        "uniform" | "uniforme" => return Ok(vec![1u8.into(); states.len()]),
        "stationary" | "stationnaire" => return stationary_start(chain),
        _ => {}
    }
    let neither = || Error::from(msg::not_a_start(quoted(text), Text::some(states.iter().map(Text::symbol), " ", 12)));
    if text.trim().chars().all(char::is_alphanumeric) {
        return Err(neither());
    }
    let typed = source::read(text, on_wrong_sum)?;
    align(typed.named.then_some(&typed.source.symbols), typed.source.weights, states)
}

/// Refuses a number of steps that would make the fractions, or the work on them, too large.
fn check_size(steps: usize, chain: &Chain) -> Result<()> {
    let bits = (chain.rows[0].iter().sum::<BigUint>() - 1u8).bits() * steps as u64;
    Ok(Limit::Denominator.check(bits * chain.states.len().div_ceil(8) as u64)?)
}

fn read_steps(text: &str, chain: &Chain) -> Result<usize> {
    let steps = number::bounded(text, 0, Limit::SequenceLength)?;
    check_size(steps, chain).map(|()| steps)
}

fn read_path(text: &str, chain: &Chain) -> Result<Vec<usize>> {
    let path = message::read(text, &chain.states)?;
    check_size(path.len(), chain).map(|()| path)
}

fn add_distribution(solution: &mut Solution, rows: &[Vec<BigUint>], start: &[BigUint], steps: usize) -> Forecast {
    let (mut stages, mut law, mut before) = (Vec::new(), start.to_vec(), None);
    for step in 0..steps {
        checkpoint(step, steps);
        stages.extend((step < FIRST_LAWS).then(|| Stage { step, weights: law.clone() }));
        let next = next_law(&law, rows);
        before = Some(std::mem::replace(&mut law, next));
    }
    solution.lead(&DISTRIBUTION, Value::list(shares(&law)));
    let after = next_law(&law, rows);
    solution
        .pitfalls
        .slip(&DISTRIBUTION, msg::slip_step_short(), move || before.as_ref().map(|law| Value::list(shares(law))));
    solution.pitfalls.slip(&DISTRIBUTION, msg::slip_step_over(), move || Some(Value::list(shares(&after))));
    stages.push(Stage { step: steps, weights: law });
    Forecast { stages }
}

fn add_probability(solution: &mut Solution, rows: &[Vec<BigUint>], start: Vec<BigUint>, path: Vec<usize>) {
    let first = next_law(&start, rows);
    solution.lead(&PROBABILITY, path_probability(&first, rows, &path));
    let (own_rows, own_path) = (rows.to_vec(), path.clone());
    solution.pitfalls.rival_value(&PROBABILITY, msg::rival_start_in_message(), move || {
        (!start[own_path[0]].is_zero()).then(|| path_probability(&start, &own_rows, &own_path).into())
    });
    let rows = rows.to_vec();
    let worked = Worked::new(formula!("p(x₁)·p(x₂|x₁)·…"), move |_| {
        let factor = |place: usize| {
            let law = place.checked_sub(1).map_or(&first, |before| &rows[path[before]]);
            ratio(law[path[place]].clone(), law.iter().sum::<BigUint>()).into()
        };
        vec![Figures::product(path.len(), "·", factor)]
    });
    solution.presentation.work_out(&PROBABILITY, worked.named(formula!("P")).remarking(msg::worked_first_of_path()));
}

impl Forecast {
    /// Whether there is no law to show.
    pub fn is_empty(&self) -> bool {
        self.stages.is_empty()
    }

    /// One step for each law after the start.
    pub fn steps(&self) -> usize {
        self.stages.len().saturating_sub(1)
    }

    /// Why the law that makes `done` of those steps is what it is.
    pub fn reason(&self, done: usize) -> Text {
        let stage = &self.stages[done];
        msg::step_next_law(stage.step, Text::some(stage.written(), " ", 8))
    }

    /// One row per law, for the first `done` steps.
    pub fn table(&self, states: &[String], done: usize, focus: Focus) -> Block<'_> {
        let headers = [formula!("n")].into_iter().chain(states.iter().map(Text::symbol)).collect();
        let lit = focus.selected.map(|_| done);
        Block::table(headers, self.stages.len().min(done + 1), lit, move |row| {
            let stage = &self.stages[row];
            [Text::from(stage.step).toned(Tone::Dim)].into_iter().chain(stage.written()).collect()
        })
    }
}
