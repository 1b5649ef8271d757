//! The size and the probability of a set of sequences, summed type by type.

use std::ops::Range;
use std::sync::Arc;

use num_bigint::BigUint;
use num_traits::One;

use crate::exact::Rational;
use crate::problem::figures::{Figures, figures};
use crate::problem::worked::Worked;
use crate::text::{Text, formula, msg};
use crate::theory::type_classes::{Cover, Hypotheses, Measure, Ranking};

/// Which measure of a hypotheses to take.
type Side = fn(&Hypotheses) -> &Measure;

/// Some type classes, of which the last may be taken only in part.
#[derive(Clone)]
pub struct Set {
    ranking: Arc<Ranking>,
    /// The ranks of the classes.
    pub ranks: Range<usize>,
    of_last: Option<BigUint>,
}

impl Set {
    /// Some whole classes.
    pub fn of_classes(ranking: &Arc<Ranking>, ranks: Range<usize>) -> Set {
        Set { ranking: ranking.clone(), ranks, of_last: None }
    }

    /// The sequences of a cover.
    pub fn of_cover(ranking: &Arc<Ranking>, cover: &Cover) -> Set {
        Set { ranking: ranking.clone(), ranks: 0..cover.whole_classes + 1, of_last: Some(cover.sequences.clone()) }
    }

    /// The sequences taken from the class of a term.
    fn taken(&self, term: usize) -> BigUint {
        let part = self.of_last.clone().filter(|_| term + 1 == self.ranks.len());
        part.unwrap_or_else(|| self.ranking.sequences(self.ranks.start + term))
    }

    /// The measure of one sequence of the class of a term.
    pub fn each(&self, side: Side, term: usize) -> Rational {
        self.ranking.of_class(side(&self.ranking.hypotheses), self.ranks.start + term, &BigUint::one())
    }

    /// |A|.
    pub fn size(&self) -> Worked {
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

    /// P(A).
    pub fn probability(&self) -> Worked {
        self.measure(formula!("Σ N(t)·P(t)"), |hypotheses| &hypotheses.p).remarking(msg::worked_type_probability())
    }

    /// Q(A).
    pub fn probability_against(&self) -> Worked {
        self.measure(formula!("Σ N(t)·Q(t)"), |hypotheses| &hypotheses.q)
    }
}
