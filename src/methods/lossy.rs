//! Coding with a small loss: only the likeliest sequences get a word.

use std::sync::Arc;

use num_bigint::BigUint;
use num_traits::One;

use crate::exact::{Rational, Real, ceil_log, ratio, whole};
use crate::input::Result;
use crate::methods::shared::type_classes::sets::Set;
use crate::methods::shared::type_classes::views::Chart;
use crate::methods::shared::type_classes::{
    Covering, EPSILON, PROBABILITY, brief, epsilon, exact, ranking, show_cover,
};
use crate::methods::shared::{entropy_slips, type_classes};
use crate::problem::figures::figures;
use crate::problem::keys::*;
use crate::problem::values::*;
use crate::problem::worked::{Unit, Worked};
use crate::problem::{Family, Method, Problem, Solution, sums};
use crate::text::{formula, msg};
use crate::theory::type_classes::{Cover, Ranking};

values! {
    FEWEST = "size", value_size, "s(k,ε)", Count, define_fewest,
        asked(|_| msg::ask_fewest());
    BITS = "bits", value_bits, "n(k,ε)", Count, define_bits,
        asked(|_| msg::ask_bits()).in_unit(CodeDigits);
}

/// What `kraftbench solve lossy` runs.
pub static METHOD: Method = Method {
    name: "lossy",
    family: Family::Information,
    title: msg::method_lossy,
    about: msg::about_lossy,
    inputs: &[&SOURCE],
    options: &[&LENGTH, &EPSILON, &NORMALIZE, &ALPHABET, &TEXT],
    values: &[&FEWEST, &BITS, &RATE, &PROBABILITY, &ENTROPY],
    asks: &["size", "bits", "rate"],
    example: &[("source", "a=0.9 b=0.1"), ("length", "4"), ("epsilon", "0.1")],
    solve,
    drill: |dice| type_classes::drill(dice, "epsilon", &["0.05", "0.1", "0.2", "0.25"]),
};

fn bits_for(size: &Rational) -> usize {
    ceil_log(2, size.numer().magnitude(), &BigUint::one())
}

fn solve(problem: &Problem) -> Result<Solution> {
    let (mut solution, typed) = Solution::of_source(problem)?;
    let (epsilon, ranking) = (epsilon(problem)?, ranking(problem, &typed.source, None)?);
    let (cover, length) = (ranking.cover(&epsilon), ranking.length);
    let (bits, entropy) = (bits_for(&cover.q), Real::from(typed.source.entropy()));
    solution.lead(&FEWEST, &cover.q);
    solution.lead(&BITS, bits);
    solution.lead(&RATE, ratio(bits, length));
    solution.put(&PROBABILITY, &cover.p);
    solution.lead(&ENTROPY, entropy.clone());
    solution.commentary.state(msg::convention_cover());
    solution.pitfalls.derive(&BITS, &[&FEWEST], |size| Some(bits_for(&size[0].fraction()?).into()));
    solution.pitfalls.formula(&RATE, &[&BITS], move |bits| Some(&bits[0] / whole(length)));
    let (floor, classes) =
        (cover.q.numer().bits() as usize - 1, ranking.measure(&ranking.hypotheses.q, 0..cover.whole_classes + 1));
    let source = Arc::new(typed.source);
    work_out(&mut solution, &ranking, &cover);
    solution.presentation.work_out(&ENTROPY, sums::entropy(source.clone()));
    entropy_slips::record(&mut solution, &ENTROPY, source);
    solution.pitfalls.slip(&BITS, msg::slip_floor(), move || Some(floor.into()));
    solution.pitfalls.slip(&FEWEST, msg::slip_whole_class(), move || Some((&classes).into()));
    let chart = Chart {
        title: msg::view_rate_by_length(),
        measured: vec![formula!("n(k,ε)/k")],
        levels: vec![(formula!("H"), entropy)],
    };
    let conclusion = msg::step_bits(exact(&cover.q), bits, brief(ratio(bits, length)));
    let heights = |cover: &Cover, length| vec![bits_for(&cover.q) as f64 / length as f64];
    let covering = Covering { relative: false, start: msg::about_lossy(), conclusion, chart, heights };
    Ok(show_cover(ranking, &cover, epsilon, covering).show(solution))
}

/// The smallest set that is likely enough, and the bits that number its sequences.
fn work_out(solution: &mut Solution, ranking: &Arc<Ranking>, cover: &Cover) {
    let (set, length) = (Set::of_cover(ranking, cover), ranking.length);
    solution.presentation.work_out(&FEWEST, set.size());
    solution.presentation.work_out(&PROBABILITY, set.probability());
    let bits = |known: &Values| vec![figures!("⌈log₂{}⌉", known.figures(&FEWEST))];
    solution.presentation.work_out(&BITS, Worked::new(formula!("⌈log₂s(k,ε)⌉"), bits).counting(Unit::Bits));
    let rate = move |known: &Values| vec![figures!("{}/{}", known.figures(&BITS), length)];
    solution.presentation.work_out(&RATE, Worked::new(formula!("n(k,ε)/k"), rate).counting(Unit::Bits));
    solution.presentation.fold(&[&PROBABILITY]);
}
