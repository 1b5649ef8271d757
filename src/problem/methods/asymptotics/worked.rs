//! The size and the probability of a set of sequences, summed type by type, and what follows from them.

use std::ops::Range;
use std::sync::Arc;

use num_bigint::BigUint;
use num_traits::One;

use super::*;
use crate::problem::results::worked::{Figures, Unit, Worked, figures};

/// Which measure of a hypotheses to take.
type Side = fn(&Hypotheses) -> &Measure;

/// Some type classes, of which the last may be taken only in part.
#[derive(Clone)]
struct Set {
    ranking: Arc<Ranking>,
    ranks: Range<usize>,
    of_last: Option<BigUint>,
}

impl Set {
    fn of_cover(ranking: &Arc<Ranking>, cover: &Cover) -> Set {
        Set { ranking: ranking.clone(), ranks: 0..cover.whole_classes + 1, of_last: Some(cover.sequences.clone()) }
    }

    /// The sequences taken from the class of a term.
    fn taken(&self, term: usize) -> BigUint {
        let part = self.of_last.clone().filter(|_| term + 1 == self.ranks.len());
        part.unwrap_or_else(|| self.ranking.sequences(self.ranks.start + term))
    }

    /// The measure of one sequence of the class of a term.
    fn each(&self, side: Side, term: usize) -> Rational {
        self.ranking.of_class(side(&self.ranking.hypotheses), self.ranks.start + term, &BigUint::one())
    }

    fn size(&self) -> Worked {
        let set = self.clone();
        Worked::new(formula!("Σ N(t)"), move |_| vec![Figures::sum(set.ranks.len(), |term| set.taken(term).into())])
            .remarking(msg::worked_types())
    }

    fn measure(&self, formula: Text, side: Side) -> Worked {
        let set = self.clone();
        Worked::new(formula, move |_| {
            vec![Figures::sum(set.ranks.len(), |term| figures!("{}·{}", set.taken(term), set.each(side, term)))]
        })
    }

    fn probability(&self) -> Worked {
        self.measure(formula!("Σ N(t)·P(t)"), |hypotheses| &hypotheses.p).remarking(msg::worked_type_probability())
    }

    fn probability_against(&self) -> Worked {
        self.measure(formula!("Σ N(t)·Q(t)"), |hypotheses| &hypotheses.q)
    }
}

/// The typical set made of the classes `inside`, and the bounds of the theorem.
pub fn typical(solution: &mut Solution, ranking: &Arc<Ranking>, inside: Range<usize>, delta: &Rational) {
    let set = Set { ranking: ranking.clone(), ranks: inside, of_last: None };
    solution.work_out(&SIZE, set.size());
    solution.work_out(&PROBABILITY, set.probability());
    let (length, margin, same_margin) = (ranking.length, delta.clone(), delta.clone());
    let (bounded, lower, upper) = if solution.value(DIVERGENCE.name).is_some() {
        solution.work_out(&PROBABILITY_AGAINST, set.probability_against());
        let lower = Worked::new(formula!("P(A)·2^(−n(D + δ))"), move |known| {
            let (probability, divergence) = (known.figures(&PROBABILITY), known.figures(&DIVERGENCE));
            vec![figures!("{}·2^(−{}·({} + {}))", probability, length, divergence, &margin)]
        });
        let upper = Worked::new(formula!("2^(−n(D − δ))"), move |known| {
            vec![figures!("2^(−{}·({} − {}))", length, known.figures(&DIVERGENCE), &same_margin)]
        });
        (formula!("Q(A)"), lower, upper)
    } else {
        let lower = Worked::new(formula!("P(A)·2^(n(H − δ))"), move |known| {
            let (probability, entropy) = (known.figures(&PROBABILITY), known.figures(&ENTROPY));
            vec![figures!("{}·2^({}·({} − {}))", probability, length, entropy, &margin)]
        });
        let upper = Worked::new(formula!("2^(n(H + δ))"), move |known| {
            vec![figures!("2^({}·({} + {}))", length, known.figures(&ENTROPY), &same_margin)]
        });
        (formula!("|A|"), lower, upper)
    };
    solution.work_out(&LOWER_BOUND, lower.remarking(msg::worked_at_least(bounded.clone())));
    solution.work_out(&UPPER_BOUND, upper.remarking(msg::worked_at_most(bounded)));
    solution.fold(&[&LOWER_BOUND, &UPPER_BOUND]);
}

/// The smallest set that is likely enough, and the bits that number its sequences.
pub fn lossy(solution: &mut Solution, ranking: &Arc<Ranking>, cover: &Cover) {
    let (set, length) = (Set::of_cover(ranking, cover), ranking.length);
    solution.work_out(&FEWEST, set.size());
    solution.work_out(&PROBABILITY, set.probability());
    let bits = |known: &Solution| vec![figures!("⌈log₂{}⌉", known.figures(&FEWEST))];
    solution.work_out(&BITS, Worked::new(formula!("⌈log₂s(k,ε)⌉"), bits).counting(Unit::Bits));
    let rate = move |known: &Solution| vec![figures!("{}/{}", known.figures(&BITS), length)];
    solution.work_out(&RATE, Worked::new(formula!("n(k,ε)/k"), rate).counting(Unit::Bits));
    solution.fold(&[&PROBABILITY]);
}

/// The two bounds on β, and their exponents.
pub fn stein(solution: &mut Solution, ranking: &Arc<Ranking>, cover: &Cover, epsilon: &Rational) {
    let (set, length, wanted) = (Set::of_cover(ranking, cover), ranking.length, Rational::one() - epsilon);
    solution.work_out(&PROBABILITY, set.probability().remarking(msg::worked_stein_types()));
    solution.work_out(&BETA_UPPER, set.probability_against().named(formula!("β₂")));
    let lower = Worked::new(formula!("β₂ − (P(A) − (1 − ε))·Q(t)/P(t)"), move |known| {
        let (upper, held, last) = (known.figures(&BETA_UPPER), known.figures(&PROBABILITY), set.ranks.len() - 1);
        let (p, q) = (set.each(|hypotheses| &hypotheses.p, last), set.each(|hypotheses| &hypotheses.q, last));
        vec![figures!("{} − ({} − {})·{}/{}", upper, held, &wanted, q, p)]
    });
    solution.work_out(&BETA_LOWER, lower.named(formula!("β₁")).remarking(msg::worked_last_sequence()));
    let exponents = [
        (&EXPONENT_LOWER, formula!("−(log₂β₂)/k"), &BETA_UPPER),
        (&EXPONENT_UPPER, formula!("−(log₂β₁)/k"), &BETA_LOWER),
    ];
    for (spec, formula, beta) in exponents {
        let exponent = move |known: &Solution| vec![figures!("−(log₂{})/{}", known.figures(beta), length)];
        solution.work_out(spec, Worked::new(formula, exponent));
    }
    solution.fold(&[&PROBABILITY, &EXPONENT_LOWER, &EXPONENT_UPPER]);
}
