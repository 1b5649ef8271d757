//! A Markov source: where it settles, and its entropy per symbol.

use num_bigint::BigUint;
use num_traits::{Signed, Zero};

use crate::exact::{LogSum, Rational, Real, ratio};
use crate::input::{Error, Result};
use crate::limits::Limit;
use crate::problem::keys::*;
use crate::problem::values::*;
use crate::problem::view::{BLANK, Block, Focus, Strip};
use crate::problem::worked::{Figures, Worked, figures};
use crate::problem::{Method, Problem, Solution, Working, sums};
use crate::text::{Form, Text, Tone, formula, msg};
use crate::theory::information::{mean_row_entropy, stationary};
use crate::theory::source::{Source, entropy};

values! {
    STATIONARY = "stationary", value_stationary, "π", Each(&Number), define_stationary;
    ENTROPY_RATE = "entropy_rate", value_entropy_rate, "H", Bits, define_entropy_rate;
    MEMORYLESS = "stationary_entropy", value_stationary_entropy, "H(π)", Bits, define_stationary_entropy;
}

/// The method.
pub static METHOD: Method = Method {
    name: "markov",
    title: msg::method_markov,
    about: msg::about_markov,
    inputs: &[&TRANSITIONS],
    options: &[&NORMALIZE, &ALPHABET],
    values: &[&STATIONARY, &ENTROPY_RATE, &MEMORYLESS],
    asks: &["stationary", "entropy_rate"],
    example: &[("transitions", "1/2 1/2\n1 0")],
    solve,
    drill: |dice| {
        let (states, total) = dice.by_level([(2, 4), (2, 10), (3, 4)]);
        vec![("transitions", (0..states).map(|_| dice.row(states, total)).collect::<Vec<_>>().join("\n"))]
    },
};

struct Chain {
    rows: Vec<Vec<BigUint>>,
    settled: Source,
    entropies: Vec<Real>,
    rate: Real,
}

/// −Σ π·log₂π for a student's shares, whose sum may be off 1 once they are rounded.
fn entropy_of_shares(shares: &Value) -> Option<Value> {
    let mut sum = LogSum::from(Rational::zero());
    for share in shares.items() {
        let share = share.fraction()?;
        if share.is_positive() {
            sum = sum.minus(&LogSum::log2(&share).times(&share));
        }
    }
    Some(sum.into())
}

fn solve(problem: &Problem) -> Result<Solution> {
    let names = problem.optional(&ALPHABET, crate::input::source::several_symbols)?;
    let table = problem.transitions(names.as_deref(), true)?;
    let (states, rows) = (table.from.len(), table.rows);
    Limit::States.check(states)?;
    // The determinants of the balance equations have this many bits.
    Limit::Denominator.check(rows[0].iter().sum::<BigUint>().bits() * (states * states.div_ceil(8)) as u64)?;
    let weights = stationary(&rows).ok_or_else(|| Error::from(msg::several_stationary()))?;
    let settled = Source::new(table.from, weights)?;
    let rate = Real::from(mean_row_entropy(&settled, &rows));
    let entropies: Vec<Real> = rows.iter().map(|row| entropy(row).into()).collect();
    let mut solution =
        Solution { convention: Some(msg::convention_from_row()), notes: table.notes, ..Solution::default() };
    solution.lead(&ENTROPY_RATE, rate.clone());
    solution.lead(&STATIONARY, Value::list((0..states).map(|state| settled.probability(state))));
    solution.put(&MEMORYLESS, settled.entropy());
    work_out(&mut solution, &settled, &entropies);
    solution.entry_names = settled.symbols.clone();
    let each = entropies.clone();
    solution.derive(&ENTROPY_RATE, &[&STATIONARY], move |given| {
        let terms = given[0]
            .items()
            .into_iter()
            .zip(&each)
            .map(|(share, bits)| Some(share.fraction()? * bits.approximation()?));
        terms.sum::<Option<Rational>>().map(Value::from)
    });
    let (memoryless, even) = (settled.entropy(), Source::new(settled.symbols.clone(), vec![1u8.into(); states])?);
    let unweighted = mean_row_entropy(&even, &rows);
    solution.slip(&ENTROPY_RATE, msg::slip_no_memory(), move || Some(memoryless.clone().into()));
    solution.slip(&ENTROPY_RATE, msg::slip_unweighted(), move || Some(unweighted.clone().into()));
    solution.derive(&MEMORYLESS, &[&STATIONARY], |given| entropy_of_shares(&given[0]));
    solution.confusion(&MEMORYLESS, &ENTROPY_RATE);
    solution.slip(&STATIONARY, msg::slip_uniform_states(), move || Some(Value::list(vec![ratio(1, states); states])));
    Ok(solution.shown_by(Chain { rows, settled, entropies, rate }))
}

fn work_out(solution: &mut Solution, settled: &Source, entropies: &[Real]) {
    let (source, entropies, weights) = (settled.clone(), entropies.to_vec(), settled.weights.clone());
    let rate = Worked::new(formula!("Σ π(x)·H(Y|x)"), move |_| {
        vec![Figures::sum(source.len(), |state| figures!("{}·{}", source.probability(state), entropies[state].clone()))]
    });
    solution.work_out(&ENTROPY_RATE, rate);
    solution.work_out(&MEMORYLESS, Worked::new(formula!("−Σ π·log₂π"), move |_| sums::entropy_figures(&weights)));
    // It is a column of the table.
    solution.fold(&[&STATIONARY]);
}

impl Chain {
    fn name(&self, state: usize) -> Text {
        Text::symbol(&self.settled.symbols[state])
    }

    fn step(&self, from: usize, to: usize) -> Rational {
        ratio(self.rows[from][to].clone(), self.rows[from].iter().sum::<BigUint>())
    }

    /// `π(a) = 1/2·π(a) + 1·π(b)`.
    fn balance(&self, to: usize) -> Block<'_> {
        let sources: Vec<usize> = (0..self.rows.len()).filter(|&from| self.rows[from][to] != BigUint::ZERO).collect();
        let terms = sources.iter().map(|&from| formula!("{}·π({})", self.step(from, to), self.name(from)));
        Block::Line(formula!(
            "π({}) = {}",
            self.name(to),
            if sources.is_empty() { "0".into() } else { Text::some(terms, " + ", 8) }
        ))
    }
}

impl Working for Chain {
    fn titles(&self) -> Vec<Text> {
        vec![msg::key_transitions(), msg::view_balance(), msg::view_distributions()]
    }

    fn blocks(&self, view: usize, focus: Focus) -> Vec<Block<'_>> {
        let (states, symbols) = (0..self.rows.len(), &self.settled.symbols);
        match view {
            0 => {
                let headers = [formula!("x")]
                    .into_iter()
                    .chain(states.clone().map(|state| self.name(state)))
                    .chain([formula!("π"), formula!("H(Y|x)")]);
                let table = Block::table(headers.collect(), states.len(), focus.selected, move |from| {
                    let steps = states.clone().map(|to| self.step(from, to).into());
                    let share = (focus.step > 0).then(|| Text::from(self.settled.probability(from)).toned(Tone::Word));
                    let bits =
                        (focus.step > from + 1).then(|| Text::Number(self.entropies[from].clone(), Form::Decimal));
                    [self.name(from)].into_iter().chain(steps).chain(share).chain(bits).collect()
                });
                vec![table, BLANK, Block::Results]
            }
            1 => states.map(|to| self.balance(to)).chain([Block::Line(formula!("Σ π(x) = 1"))]).collect(),
            _ => {
                let state = focus.selected.unwrap_or(0);
                let settled = Strip { lit: focus.selected, ..Strip::shares(symbols, &self.settled.weights) };
                vec![
                    Block::Line(msg::in_the_long_run()),
                    Block::Strips(vec![settled]),
                    Block::Line(msg::slices_after(self.name(state))),
                    Block::Strips(vec![Strip::shares(symbols, &self.rows[state])]),
                ]
            }
        }
    }

    fn steps(&self) -> usize {
        self.rows.len() + 1
    }

    fn reason(&self, done: usize) -> Text {
        let Some(state) = done.checked_sub(2) else {
            let shares = Text::some((0..self.rows.len()).map(|state| self.settled.probability(state)), " ", 8);
            return if done == 0 { msg::about_markov() } else { msg::step_stationary(shares) };
        };
        let bits = Text::Number(self.entropies[state].clone(), Form::Brief);
        let sentence = msg::step_state(self.name(state), bits, self.settled.probability(state));
        let total = msg::step_sum("H", Text::Number(self.rate.clone(), Form::Brief));
        if done < self.steps() { sentence } else { formula!("{} {}", sentence, total) }
    }

    fn items(&self) -> usize {
        self.rows.len()
    }

    fn item_at(&self, done: usize) -> Option<usize> {
        done.checked_sub(2)
    }
}
