//! Stein's lemma: the least error of a test between two sources decays like their divergence.

use std::sync::Arc;

use num_traits::{One, Signed, Zero};

use super::divergence::put_divergence;
use crate::exact::{LogSum, Rational, ratio};
use crate::input::Result;
use crate::methods::shared::type_classes::sets::Set;
use crate::methods::shared::type_classes::views::{Chart, exponent};
use crate::methods::shared::type_classes::{self, Covering, EPSILON, PROBABILITY, brief, epsilon, ranking, show_cover};
use crate::problem::figures::figures;
use crate::problem::keys::*;
use crate::problem::values::*;
use crate::problem::worked::Worked;
use crate::problem::{Convention, Family, Method, Problem, Solution};
use crate::text::{Form, Text, formula, msg};
use crate::theory::divergence::divergence;
use crate::theory::type_classes::{Cover, Ranking};

values! {
    BETA_LOWER = "beta_lower", value_beta_lower, "", Number, define_beta_lower,
        asked(|_| msg::ask_beta_lower()).bounding(Below);
    BETA_UPPER = "beta_upper", value_beta_upper, "", Number, define_beta_upper,
        asked(|_| msg::ask_beta_upper()).bounding(Above);
    EXPONENT_LOWER = "exponent_lower", value_exponent_lower, "", Bits, define_exponent_lower,
        asked(|_| msg::ask_exponent_lower()).bounding(Below);
    EXPONENT_UPPER = "exponent_upper", value_exponent_upper, "", Bits, define_exponent_upper,
        asked(|_| msg::ask_exponent_upper()).bounding(Above);
}

/// What `kraftbench solve stein` runs.
pub static METHOD: Method = Method {
    name: "stein",
    family: Family::Information,
    title: msg::method_stein,
    about: msg::about_stein,
    inputs: &[&SOURCE, &AGAINST],
    options: &[&LENGTH, &EPSILON, &NORMALIZE, &ALPHABET, &TEXT],
    values: &[&BETA_LOWER, &BETA_UPPER, &DIVERGENCE, &EXPONENT_LOWER, &EXPONENT_UPPER, &PROBABILITY],
    asks: &["divergence", "beta_upper", "beta_lower"],
    example: &[("source", "a=3/4 b=1/4"), ("against", "uniform"), ("length", "3"), ("epsilon", "1/4")],
    solve,
    drill: |dice| {
        let against = ("against", dice.pick(&["1/2 1/2", "1/4 3/4", "1/3 2/3"]).into());
        [type_classes::drill(dice, "epsilon", &["0.1", "0.2", "0.25"]), vec![against]].concat()
    },
};

fn solve(problem: &Problem) -> Result<Solution> {
    let (mut solution, typed) = Solution::of_source(problem)?;
    let (rival, source) = (problem.against(&typed.source, &mut solution.commentary.notes)?, typed.source);
    let (epsilon, ranking) = (epsilon(problem)?, ranking(problem, &source, Some(&rival))?);
    let (cover, length) = (ranking.cover(&epsilon), ranking.length);
    let decay = move |beta: &Rational| (!beta.is_zero()).then(|| LogSum::log2(beta).times(&ratio(-1, length)));
    let decimal =
        |beta: &Rational| Text::number(beta, if beta.denom().bits() < 16 { Form::Exact } else { Form::Decimal });
    solution.presentation.headline.push(formula!("{} ≤ β ≤ {}", decimal(&cover.fractional_q), decimal(&cover.q)));
    solution.put(&BETA_LOWER, &cover.fractional_q);
    solution.put(&BETA_UPPER, &cover.q);
    put_divergence(&mut solution, &DIVERGENCE, &source, &rival);
    for (spec, beta, from) in
        [(&EXPONENT_LOWER, &cover.q, &BETA_UPPER), (&EXPONENT_UPPER, &cover.fractional_q, &BETA_LOWER)]
    {
        solution.put(spec, decay(beta));
        solution.pitfalls.derive(spec, &[from], move |beta| {
            Some(decay(&beta[0].fraction().filter(|beta| !beta.is_negative())?).into())
        });
    }
    solution.put(&PROBABILITY, &cover.p);
    work_out(&mut solution, &ranking, &cover, &epsilon);
    solution.commentary.notes.push(msg::beta_is_bracketed());
    solution.commentary.state(Convention::reworded(msg::convention_bracket(), [msg::clause_likelier_first()]));
    let chart = Chart {
        title: msg::view_exponent(),
        measured: vec![msg::exponent_of_upper(), msg::exponent_of_lower()],
        levels: vec![(formula!("D(p‖q)"), divergence(&source, &rival).into())],
    };
    let conclusion = msg::step_beta(brief(&cover.q), brief(&cover.fractional_q));
    let heights = |cover: &Cover, length| vec![-exponent(&cover.q, length), -exponent(&cover.fractional_q, length)];
    let covering = Covering { relative: true, start: msg::about_stein(), conclusion, chart, heights };
    Ok(show_cover(ranking, &cover, epsilon, covering).show(solution))
}

/// The two bounds on β, and their exponents.
fn work_out(solution: &mut Solution, ranking: &Arc<Ranking>, cover: &Cover, epsilon: &Rational) {
    let (set, length, wanted) = (Set::of_cover(ranking, cover), ranking.length, Rational::one() - epsilon);
    solution.presentation.work_out(&PROBABILITY, set.probability().remarking(msg::worked_stein_types()));
    solution.presentation.work_out(&BETA_UPPER, set.probability_against().named(formula!("β₂")));
    let lower = Worked::new(formula!("β₂ − (P(A) − (1 − ε))·Q(t)/P(t)"), move |known| {
        let (upper, held, last) = (known.figures(&BETA_UPPER), known.figures(&PROBABILITY), set.ranks.len() - 1);
        let (p, q) = (set.each(|hypotheses| &hypotheses.p, last), set.each(|hypotheses| &hypotheses.q, last));
        vec![figures!("{} − ({} − {})·{}/{}", upper, held, &wanted, q, p)]
    });
    solution.presentation.work_out(&BETA_LOWER, lower.named(formula!("β₁")).remarking(msg::worked_last_sequence()));
    let exponents = [
        (&EXPONENT_LOWER, formula!("−(log₂β₂)/k"), &BETA_UPPER),
        (&EXPONENT_UPPER, formula!("−(log₂β₁)/k"), &BETA_LOWER),
    ];
    for (spec, formula, beta) in exponents {
        let exponent = move |known: &Values| vec![figures!("−(log₂{})/{}", known.figures(beta), length)];
        solution.presentation.work_out(spec, Worked::new(formula, exponent));
    }
    solution.presentation.fold(&[&PROBABILITY, &EXPONENT_LOWER, &EXPONENT_UPPER]);
}
