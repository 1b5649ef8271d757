//! How a Markov source is shown: its transitions, its balance equations, and its laws.

use num_bigint::BigUint;

use super::Chain;
use crate::exact::{Rational, ratio};
use crate::problem::Working;
use crate::text::{Form, Text, Tone, formula, msg};
use crate::view::{BLANK, Block, Focus, Strip};

impl Chain {
    fn name(&self, state: usize) -> Text {
        Text::symbol(&self.states[state])
    }

    fn step(&self, from: usize, to: usize) -> Rational {
        ratio(self.rows[from][to].clone(), self.rows[from].iter().sum::<BigUint>())
    }

    /// The steps before those of the forecast: the stationary law, then the entropy of each row.
    fn own_steps(&self) -> usize {
        self.rows.len() + 1
    }

    fn transitions(&self, focus: Focus) -> Block<'_> {
        let states = 0..self.rows.len();
        let names = states.clone().map(|state| self.name(state));
        let settled = self.long_run.as_ref().map(|long_run| &long_run.law);
        let last = settled.map(|_| formula!("π")).into_iter().chain([formula!("H(Y|x)")]);
        let headers = [formula!("x")].into_iter().chain(names).chain(last).collect();
        Block::table(headers, states.len(), focus.selected, move |from| {
            let steps = states.clone().map(|to| self.step(from, to).into());
            let share =
                settled.filter(|_| focus.step > 0).map(|law| Text::from(law.probability(from)).toned(Tone::Word));
            let bits = (focus.step > from + 1).then(|| Text::Number(self.entropies[from].clone(), Form::Decimal));
            [self.name(from)].into_iter().chain(steps).chain(share).chain(bits).collect()
        })
    }

    /// `π(a) = 1/2·π(a) + 1·π(b)`.
    fn balance(&self, to: usize) -> Block<'_> {
        let sources: Vec<usize> = (0..self.rows.len()).filter(|&from| self.rows[from][to] != BigUint::ZERO).collect();
        let terms = sources.iter().map(|&from| formula!("{}·π({})", self.step(from, to), self.name(from)));
        Block::Line(formula!(
            "π({}) = {}",
            self.name(to),
            if sources.is_empty() { "0".into() } else { Text::some(terms, Text::notation(" + "), 8) }
        ))
    }

    fn bars(&self, focus: Focus) -> Vec<Block<'_>> {
        let (state, mut blocks) = (focus.selected.unwrap_or(0), Vec::new());
        if let Some(long_run) = &self.long_run {
            let settled = Strip { lit: focus.selected, ..Strip::shares(&self.states, &long_run.law.weights) };
            blocks.extend([Block::Line(msg::in_the_long_run()), Block::Strips(vec![settled])]);
        }
        blocks.push(Block::Line(msg::slices_after(self.name(state))));
        blocks.push(Block::Strips(vec![Strip::shares(&self.states, &self.rows[state])]));
        blocks
    }

    fn reason_for_law(&self) -> Text {
        let Some(long_run) = &self.long_run else { return msg::no_long_run() };
        msg::step_stationary(Text::some((0..self.rows.len()).map(|state| long_run.law.probability(state)), " ", 8))
    }

    fn reason_for_state(&self, state: usize) -> Text {
        let bits = Text::Number(self.entropies[state].clone(), Form::Brief);
        let Some(long_run) = &self.long_run else { return msg::step_row_entropy(self.name(state), bits) };
        let sentence = msg::step_state(self.name(state), bits, long_run.law.probability(state));
        let total = msg::step_sum(formula!("H"), Text::Number(long_run.rate.clone(), Form::Brief));
        if state + 1 < self.rows.len() { sentence } else { formula!("{} {}", sentence, total) }
    }
}

impl Working for Chain {
    fn titles(&self) -> Vec<Text> {
        let forecast = (!self.forecast.is_empty()).then(msg::view_forecast);
        [msg::key_transitions(), msg::view_balance(), msg::view_distributions()].into_iter().chain(forecast).collect()
    }

    fn blocks(&self, view: usize, focus: Focus) -> Vec<Block<'_>> {
        match view {
            0 => vec![self.transitions(focus), BLANK, Block::Results],
            1 => (0..self.rows.len()).map(|to| self.balance(to)).chain([Block::Line(formula!("Σ π(x) = 1"))]).collect(),
            2 => self.bars(focus),
            _ => vec![self.forecast.table(&self.states, focus.step.saturating_sub(self.own_steps()), focus)],
        }
    }

    fn steps(&self) -> usize {
        self.own_steps() + self.forecast.steps()
    }

    fn reason(&self, done: usize) -> Text {
        match done {
            0 => msg::about_markov(),
            1 => self.reason_for_law(),
            _ if done <= self.own_steps() => self.reason_for_state(done - 2),
            _ => self.forecast.reason(done - self.own_steps()),
        }
    }

    fn items(&self) -> usize {
        self.rows.len()
    }

    fn item_at(&self, done: usize) -> Option<usize> {
        done.checked_sub(2).filter(|&state| state < self.rows.len())
    }
}
