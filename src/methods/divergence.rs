//! The Kullback-Leibler divergence, both ways, and the cross entropy.

use std::sync::Arc;

use num_traits::Zero;

use crate::exact::{LogSum, Rational, Real};
use crate::input::Result;
use crate::methods::shared::entropy_slips;
use crate::problem::figures::{Figures, figures};
use crate::problem::keys::*;
use crate::problem::values::*;
use crate::problem::worked::Worked;
use crate::problem::{Convention, Family, Method, Problem, Solution, Working, sums};
use crate::text::{Form, Text, formula, msg};
use crate::theory::divergence::{cross_entropy, divergence};
use crate::theory::source::Source;
use crate::view::{BLANK, Block, Focus, Strip};

values! {
    REVERSE = "reverse_divergence", value_reverse_divergence, "D(q‖p)", Bits, define_reverse_divergence,
        asked(|_| msg::ask_divergence("D(q‖p)"));
    CROSS = "cross_entropy", value_cross_entropy, "", Bits, define_cross_entropy,
        asked(|_| msg::ask_cross_entropy());
}

/// What `kraftbench solve divergence` runs.
pub static METHOD: Method = Method {
    name: "divergence",
    family: Family::Information,
    title: msg::method_divergence,
    about: msg::about_divergence,
    inputs: &[&SOURCE, &AGAINST],
    options: &[&NORMALIZE, &ALPHABET, &TEXT],
    values: &[&DIVERGENCE, &REVERSE, &CROSS, &ENTROPY],
    asks: &["divergence", "reverse_divergence", "cross_entropy"],
    example: &[("source", "a=1/2 b=1/4 c=1/4"), ("against", "uniform")],
    solve,
    drill: |dice| {
        let (count, total) = dice.by_level([(2, 8), (3, 8), (4, 20)]);
        vec![("source", dice.letters(count, total)), ("against", dice.letters(count, total))]
    },
};

struct Divergence {
    p: Source,
    q: Source,
    total: Real,
    bars: [Strip<'static>; 2],
}

/// p·log₂(p/q) for one symbol.
fn term(p: &Source, q: &Source, symbol: usize) -> Real {
    match (p.information(symbol), q.information(symbol)) {
        (None, _) => Rational::zero().into(),
        (Some(own), other) => other.map(|other: LogSum| other.minus(&own).times(&p.probability(symbol))).into(),
    }
}

/// The symbols that have a term in a sum weighted by p.
fn support(p: &Source) -> Vec<usize> {
    (0..p.len()).filter(|&symbol| !p.weights[symbol].is_zero()).collect()
}

/// The terms of a finite D(p‖q), then their values.
fn divergence_figures(p: &Source, q: &Source) -> Vec<Figures> {
    let symbols = support(p);
    let written = |place: usize| {
        let (own, other) = (p.probability(symbols[place]), q.probability(symbols[place]));
        figures!("{}·log₂({}/{})", &own, &own, other)
    };
    let values = Figures::alike(|write| Figures::sum(symbols.len(), |place| write(term(p, q, symbols[place]))));
    vec![Figures::sum(symbols.len(), written), values]
}

fn cross_entropy_figures(p: &Source, q: &Source) -> Vec<Figures> {
    let symbols = support(p);
    let term = |place: usize| figures!("{}·log₂{}", p.probability(symbols[place]), q.probability(symbols[place]));
    vec![Figures::negated_sum(symbols.len(), term)]
}

/// Adds D(p‖q) under `spec`, with the symbol that makes it infinite and the slip of swapping its arguments.
pub fn put_divergence(solution: &mut Solution, spec: &'static ValueSpec, p: &Source, q: &Source) {
    solution.lead(spec, divergence(p, q));
    let forbidden = (0..p.len()).find(|&symbol| q.weights[symbol].is_zero() && !p.weights[symbol].is_zero());
    solution
        .presentation
        .evidence
        .extend(forbidden.map(|symbol| (spec.name, msg::only_one_gives(Text::symbol(&p.symbols[symbol])))));
    let pair = Arc::new([p.clone(), q.clone()]);
    let (swapped, worked) = (pair.clone(), pair.clone());
    let formula = if spec.name == REVERSE.name { formula!("Σ q·log₂(q/p)") } else { formula!("Σ p·log₂(p/q)") };
    solution.presentation.work_out(spec, Worked::new(formula, move |_| divergence_figures(&worked[0], &worked[1])));
    solution
        .pitfalls
        .slip(spec, msg::slip_swapped_arguments(), move || Some(divergence(&swapped[1], &swapped[0]).into()));
    solution.pitfalls.slip(spec, msg::slip_cross_entropy(), move || Some(cross_entropy(&pair[0], &pair[1]).into()));
}

fn solve(problem: &Problem) -> Result<Solution> {
    let (mut solution, typed) = Solution::of_source(problem)?;
    let (q, p) = (problem.against(&typed.source, &mut solution.commentary.notes)?, typed.source);
    put_divergence(&mut solution, &DIVERGENCE, &p, &q);
    put_divergence(&mut solution, &REVERSE, &q, &p);
    solution.put(&CROSS, cross_entropy(&p, &q));
    solution.put(&ENTROPY, p.entropy());
    solution.commentary.state(Convention::reworded(msg::convention_zero_terms(), [msg::clause_zero_terms()]));
    solution.pitfalls.formula(&CROSS, &[&ENTROPY, &DIVERGENCE], |given| Some(&given[0] + &given[1]));
    solution.pitfalls.formula(&DIVERGENCE, &[&CROSS, &ENTROPY], |given| Some(&given[0] - &given[1]));
    let (own, other) = (Arc::new(p.clone()), q.clone());
    entropy_slips::record(&mut solution, &ENTROPY, own.clone());
    solution.presentation.work_out(&ENTROPY, sums::entropy(own.clone()));
    solution
        .presentation
        .work_out(&CROSS, Worked::new(formula!("−Σ p·log₂q"), move |_| cross_entropy_figures(&own, &other)));
    let swapped = cross_entropy(&q, &p);
    solution.pitfalls.slip(&CROSS, msg::slip_swapped_arguments(), move || Some(swapped.clone().into()));
    let bars = [&p, &q].map(|source| Strip::shares(&p.symbols, &source.weights));
    Ok(solution.shown_by(Divergence { total: divergence(&p, &q).into(), p, q, bars }))
}

impl Working for Divergence {
    fn titles(&self) -> Vec<Text> {
        vec![msg::view_terms(), msg::view_distributions()]
    }

    fn blocks(&self, view: usize, focus: Focus) -> Vec<Block<'_>> {
        let Divergence { p, q, .. } = self;
        if view > 0 {
            let bars = self.bars.iter().zip(["p", "q"]);
            return bars
                .flat_map(|(bar, name)| {
                    [Block::Line(Text::notation(name)), Block::Strips(vec![bar.lighting(focus.selected)]), BLANK]
                })
                .take(5)
                .collect();
        }
        let headers = ["x", "p", "q", "p·log₂(p/q)", "q·log₂(q/p)"].map(Text::notation).into();
        let table = Block::table(headers, p.len(), focus.selected, move |row| {
            let mut cells = vec![Text::symbol(&p.symbols[row]), p.probability(row).into(), q.probability(row).into()];
            if row < focus.step {
                cells.extend([term(p, q, row), term(q, p, row)].map(|bits| Text::Number(bits, Form::Decimal)));
            }
            cells
        });
        vec![table, BLANK, Block::Results]
    }

    fn steps(&self) -> usize {
        self.p.len()
    }

    fn reason(&self, done: usize) -> Text {
        let Some(symbol) = done.checked_sub(1) else { return msg::about_divergence() };
        let (name, bits) = (Text::symbol(&self.p.symbols[symbol]), term(&self.p, &self.q, symbol));
        let sentence = match bits {
            _ if self.p.weights[symbol].is_zero() => msg::step_impossible(name),
            Real::Infinite => msg::step_infinite(name),
            _ => msg::step_divergence(
                name,
                self.p.probability(symbol),
                self.q.probability(symbol),
                Text::Number(bits, Form::Brief),
            ),
        };
        let total = msg::step_sum("D(p‖q)", Text::Number(self.total.clone(), Form::Brief));
        if done < self.steps() { sentence } else { formula!("{} {}", sentence, total) }
    }

    fn items(&self) -> usize {
        self.p.len()
    }

    fn item_at(&self, done: usize) -> Option<usize> {
        done.checked_sub(1)
    }
}
