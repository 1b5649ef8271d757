//! The typical set: the sequences whose information per symbol is near the entropy, or near the divergence.

use std::ops::Range;
use std::sync::Arc;

use num_traits::{One, Signed};

use super::divergence::put_divergence;
use crate::exact::{LogSum, Rational, Real, whole};
use crate::input::{Error, Result, number, quoted};
use crate::limits::Limit;
use crate::methods::shared::type_classes::sets::Set;
use crate::methods::shared::type_classes::views::{Chart, Classes, exponent};
use crate::methods::shared::type_classes::{PROBABILITY, brief, exact, ranked, ranking};
use crate::methods::shared::{entropy_slips, type_classes};
use crate::problem::figures::figures;
use crate::problem::keys::*;
use crate::problem::values::*;
use crate::problem::worked::Worked;
use crate::problem::{Family, Method, Problem, Solution, sums};
use crate::text::{Form, Text, formula, msg};
use crate::theory::divergence::divergence;
use crate::theory::type_classes::{Hypotheses, Measure, Ranking};

static DELTA: Key = Key::new("delta", msg::key_delta, msg::help_delta, Holds::Text)
    .laid_out(Layout::Number)
    .stated_as(|_| msg::data_delta());

values! {
    SIZE = "size", value_size, "|A|", Count, define_typical_size,
        asked(|_| msg::ask_typical_size());
    PROBABILITY_AGAINST = "probability_against", value_probability_against, "Q(A)", Number, define_probability_against,
        asked(|_| msg::ask_probability_against());
    LOWER_BOUND = "lower_bound", value_lower_bound, "", Number, define_lower_bound,
        asked(|problem| msg::ask_lower_bound(bounded(problem))).bounding(Below);
    UPPER_BOUND = "upper_bound", value_upper_bound, "", Number, define_upper_bound,
        asked(|problem| msg::ask_upper_bound(bounded(problem))).bounding(Above);
}

static TYPICAL_PROBABILITY: ValueSpec = PROBABILITY.asked(|_| msg::ask_typical_probability());

static SEQUENCE_LENGTH: Key = LENGTH.adapted().stated_as(|_| msg::data_sequence_length("n"));

/// What `kraftbench solve typical` runs.
pub static METHOD: Method = Method {
    name: "typical",
    family: Family::Information,
    title: msg::method_typical,
    about: msg::about_typical,
    inputs: &[&SOURCE, &AGAINST],
    options: &[&SEQUENCE_LENGTH, &DELTA, &NORMALIZE, &ALPHABET, &TEXT],
    values: &[&ENTROPY, &DIVERGENCE, &SIZE, &TYPICAL_PROBABILITY, &PROBABILITY_AGAINST, &LOWER_BOUND, &UPPER_BOUND],
    asks: &["entropy", "divergence", "size", "probability", "probability_against"],
    example: &[("source", "a=1/3 b=2/3"), ("length", "6"), ("delta", "1/6")],
    solve,
    drill: |dice| type_classes::drill(dice, "delta", &["0.2", "0.25", "0.3", "0.4"]),
};

/// What the theorem bounds.
fn bounded(problem: &Problem) -> &'static str {
    if problem.has(&AGAINST) { "Q(A)" } else { "|A|" }
}

/// factor·2^(−length·rate), unless that is too large or too small to write.
fn bound(factor: &Rational, rate: LogSum, length: usize) -> Value {
    let exponent = rate.times(&-whole(length));
    let within = |sign: i8| Real::from(exponent.times(&whole(sign))).compare(&whole(Limit::Denominator.max())).is_le();
    if within(1) && within(-1) { Real::power_of_two(factor, exponent).into() } else { Value::Null }
}

/// The theorem's bounds on Q(A), which is |A| when Q counts: P(A)·2^(−n(c + δ)) and 2^(−n(c − δ)).
fn put_bounds(
    solution: &mut Solution,
    centre: &LogSum,
    delta: &Rational,
    length: usize,
    probability: &Rational,
    relative: bool,
) {
    solution.put(&LOWER_BOUND, bound(probability, centre.shifted(delta), length));
    solution.put(&UPPER_BOUND, bound(&Rational::one(), centre.shifted(&-delta), length));
    let (measure, sign) = if relative { (&DIVERGENCE, 1) } else { (&ENTROPY, -1) };
    let (above, below) = (delta.clone(), -delta);
    solution.pitfalls.derive(&LOWER_BOUND, &[measure, &PROBABILITY], move |given| {
        let factor = given[1].fraction().filter(|factor| !factor.is_negative())?;
        Some(bound(&factor, (given[0].fraction()? * whole(sign) + &above).into(), length))
    });
    solution.pitfalls.derive(&UPPER_BOUND, &[measure], move |given| {
        Some(bound(&Rational::one(), (given[0].fraction()? * whole(sign) + &below).into(), length))
    });
    let formulas = if relative {
        ["Q(A) ≥ P(A)·2^(−n(D+δ))", "Q(A) ≤ 2^(−n(D−δ))"]
    } else {
        ["|A| ≥ P(A)·2^(n(H−δ))", "|A| ≤ 2^(n(H+δ))"]
    };
    solution
        .presentation
        .evidence
        .extend([LOWER_BOUND.name, UPPER_BOUND.name].into_iter().zip(formulas.map(Text::notation)));
}

fn solve(problem: &Problem) -> Result<Solution> {
    let (mut solution, typed) = Solution::of_source(problem)?;
    let source = typed.source;
    let rival = problem.has(&AGAINST).then(|| problem.against(&source, &mut solution.commentary.notes)).transpose()?;
    let delta = problem.required(&DELTA, |text| {
        let delta = number::rational(text)?;
        if delta.is_negative() { Err(msg::at_least(quoted(text), 0usize).into()) } else { Ok(delta) }
    })?;
    // The mean of (1/n)·log₂(P/Q): the divergence, or −H when Q counts.
    let centre = match &rival {
        Some(rival) => {
            divergence(&source, rival).ok_or_else(|| Error::from(msg::relative_set_undefined()).in_key(AGAINST.name))?
        }
        None => source.entropy().times(&whole(-1)),
    };
    let (ranking, relative) = (ranking(problem, &source, rival.as_ref())?, rival.is_some());
    let (Hypotheses { p, q, symbols }, length) = (&ranking.hypotheses, ranking.length);
    let inside = ranking.within(&centre, &delta);
    let (size, probability) =
        (ranking.measure(&Measure::counting(symbols.len()), inside.clone()), ranking.measure(p, inside.clone()));
    match &rival {
        Some(rival) => put_divergence(&mut solution, &DIVERGENCE, &source, rival),
        None => {
            solution.lead(&ENTROPY, source.entropy());
            entropy_slips::record(&mut solution, &ENTROPY, source.clone().into());
            solution.presentation.work_out(&ENTROPY, sums::entropy(source.clone().into()));
        }
    }
    solution.lead(&SIZE, &size);
    solution.lead(&PROBABILITY, &probability);
    if relative {
        solution.lead(&PROBABILITY_AGAINST, ranking.measure(q, inside.clone()));
    }
    put_bounds(&mut solution, &centre, &delta, length, &probability, relative);
    work_out(&mut solution, &ranking, inside.clone(), &delta);
    solution.commentary.state(msg::convention_closed());
    let classes = inside.len();
    solution.pitfalls.slip(&SIZE, msg::slip_classes_not_sequences(), move || Some(classes.into()));
    let set = TypicalSet { ranking, relative, inside, centre, delta };
    Ok(views(set, &size, &probability).show(solution))
}

/// The classes whose mean of log₂(P/Q) is within `delta` of `centre`.
struct TypicalSet {
    ranking: Arc<Ranking>,
    /// Whether Q is a second source, rather than a count.
    relative: bool,
    inside: Range<usize>,
    centre: LogSum,
    delta: Rational,
}

fn views(set: TypicalSet, size: &Rational, probability: &Rational) -> Classes {
    let TypicalSet { ranking, relative, inside, centre, delta } = set;
    let (limit, name, sign) = if relative { (centre.clone(), "D", -1.0) } else { (centre.times(&whole(-1)), "H", 1.0) };
    let [low, high] = [-&delta, delta.clone()].map(|shift| Real::from(limit.shifted(&shift)));
    let decimal = |value: &Real| Text::Number(value.clone(), Form::Decimal);
    let reasons = vec![
        if relative { msg::start_relative() } else { msg::about_typical() },
        ranked(&ranking, relative),
        msg::step_window(inside.len(), Text::notation(name), decimal(&low), decimal(&high)),
        msg::step_add_classes(exact(size), brief(probability)),
    ];
    let growth = Chart {
        title: msg::view_exponent(),
        measured: vec![Text::notation(if relative { "−log₂Q(A)/n" } else { "log₂|A|/n" })],
        levels: vec![(formula!("{} + δ", Text::notation(name)), high), (Text::notation(name), limit.into())],
    };
    let weight = Chart {
        title: msg::view_probability(),
        measured: vec![formula!("P(A)")],
        levels: vec![(msg::the_limit(), whole(1).into())],
    };
    let sample = Box::new(move |ranking: &Ranking| {
        let (inside, Hypotheses { p, q, .. }) = (ranking.within(&centre, &delta), &ranking.hypotheses);
        vec![
            sign * exponent(&ranking.measure(q, inside.clone()), ranking.length),
            Real::from(ranking.measure(p, inside)).position(),
        ]
    });
    let charts = vec![growth, weight];
    Classes { ranking, relative, inside, partly: None, length_letter: "n", reasons, charts, sample }
}

/// The typical set made of the classes `inside`, and the bounds of the theorem.
fn work_out(solution: &mut Solution, ranking: &Arc<Ranking>, inside: Range<usize>, delta: &Rational) {
    let set = Set::of_classes(ranking, inside);
    solution.presentation.work_out(&SIZE, set.size());
    solution.presentation.work_out(&PROBABILITY, set.probability());
    let (length, margin, same_margin) = (ranking.length, delta.clone(), delta.clone());
    let (bounded, lower, upper) = if solution.value(DIVERGENCE.name).is_some() {
        solution.presentation.work_out(&PROBABILITY_AGAINST, set.probability_against());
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
    solution.presentation.work_out(&LOWER_BOUND, lower.remarking(msg::worked_at_least(bounded.clone())));
    solution.presentation.work_out(&UPPER_BOUND, upper.remarking(msg::worked_at_most(bounded)));
    solution.presentation.fold(&[&LOWER_BOUND, &UPPER_BOUND]);
}
