//! From the slices of the symbols to the interval of a message, and from there to its codeword.

use std::sync::Arc;

use super::{CODEWORD, CODEWORD_LENGTH, HIGH, INTERVAL, LOW, MIDPOINT, SHORTEST, TAG, WIDTH};
use crate::exact::{self, Rational, expansion, power, ratio};
use crate::problem::Solution;
use crate::problem::figures::{Figures, figures};
use crate::problem::values::{Value, Values};
use crate::problem::worked::{Unit, Worked};
use crate::text::{Text, formula, msg};
use crate::theory::arithmetic::Model;

/// The interval of a longer word is not spelt out.
const LONGEST_SPELT: usize = 32;

/// A message under a model.
struct Message {
    model: Arc<Model>,
    symbols: Vec<usize>,
}

impl Message {
    /// The ends of the slice of the symbol at a position.
    fn slice(&self, position: usize) -> (Rational, Rational) {
        self.model.ends(&self.model.slice(self.symbols[..position].last().copied(), self.symbols[position]))
    }

    fn probability(&self, position: usize) -> Figures {
        let (start, end) = self.slice(position);
        (end - start).into()
    }

    /// The width of the interval before a position.
    fn width_before(&self, position: usize, known: &Values) -> Rational {
        // Undoing the last symbol spares a long message a second pass.
        let last = known.get(WIDTH.name).and_then(Value::fraction).filter(|_| position + 1 == self.symbols.len());
        let (start, end) = self.slice(position);
        if let Some(width) = last.filter(|_| start != end) {
            return exact::product(&width, &(end - start).recip());
        }
        let before = self.model.interval(None, &self.symbols[..position]);
        self.model.fraction(before.width, before.scale)
    }

    /// What the symbol at a position adds to the lower end.
    fn rise(&self, position: usize, known: &Values) -> Figures {
        figures!("{}·{}", self.width_before(position, known), self.slice(position).0)
    }
}

/// Records the way to every result, in the order in which they follow from one another.
pub fn work_out(solution: &mut Solution, model: Arc<Model>, symbols: &[usize]) {
    let (message, count) = (Arc::new(Message { model, symbols: symbols.to_vec() }), symbols.len());
    let factors = message.clone();
    let width = move |_: &Values| vec![Figures::product(count, " · ", |position| factors.probability(position))];
    let low = move |known: &Values| vec![Figures::sum(count, |position| message.rise(position, known))];
    let high = |known: &Values| vec![figures!("{} + {}", known.figures(&LOW), known.figures(&WIDTH))];
    let middle = |known: &Values| vec![figures!("({} + {})/2", known.figures(&LOW), known.figures(&HIGH))];
    let length = |known: &Values| {
        let width = known.get(WIDTH.name).and_then(Value::fraction);
        let bits = width.map(|width| figures!("⌈{}⌉ + 1", exact::LogSum::log2(&width.recip())));
        [figures!("⌈−log₂{}⌉ + 1", known.figures(&WIDTH))].into_iter().chain(bits).collect()
    };
    solution.presentation.work_out(&WIDTH, Worked::new(formula!("Π p(xᵢ)"), width).named(formula!("w")));
    let low = Worked::new(formula!("Σ wᵢ·S(xᵢ)"), low).remarking(msg::worked_lower_end());
    solution.presentation.work_out(&LOW, low.named(formula!("u")));
    solution.presentation.work_out(&HIGH, Worked::new(formula!("u + w"), high).named(formula!("v")));
    let middle = Worked::new(formula!("(u + v)/2"), middle).remarking(msg::worked_midpoint());
    solution.presentation.work_out(&MIDPOINT, middle.named(formula!("m")));
    let length = Worked::new(formula!("⌈−log₂w⌉ + 1"), length).counting(Unit::Bits);
    solution.presentation.work_out(&CODEWORD_LENGTH, length.named(formula!("l")));
    solution.presentation.work_out(&CODEWORD, Worked::in_words(msg::worked_codeword()));
    let shortest = solution.value(SHORTEST.name).and_then(Value::string).unwrap_or_default();
    let remark = if shortest.len() > LONGEST_SPELT {
        (SHORTEST.definition)()
    } else {
        let start = expansion::evaluate(shortest, "", 2);
        let end = &start + ratio(1, power(2u8, shortest.len()));
        msg::worked_shortest(Text::interval(Text::fraction(start), Text::fraction(end)))
    };
    solution.presentation.work_out(&SHORTEST, Worked::in_words(remark));
    solution.presentation.summarize(&INTERVAL);
    solution.presentation.fold(&[&WIDTH, &LOW, &HIGH, &MIDPOINT]);
    solution.presentation.omit(&TAG);
}
