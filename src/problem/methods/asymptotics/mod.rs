//! Typical sets, coding with a small loss, and Stein's test between two sources.

mod worked;

use std::sync::Arc;

use num_bigint::BigUint;
use num_traits::{One, Signed, Zero};

use super::divergence::put_divergence;
use crate::exact::{LogSum, Rational, Real, ceil_log, in_unit_interval, ratio, whole};
use crate::input::{Error, Result, number, quoted};
use crate::limits::Limit;
use crate::problem::dice::Dice;
use crate::problem::keys::*;
use crate::problem::results::sums;
use crate::problem::type_classes::{Chart, Classes, exponent};
use crate::problem::values::*;
use crate::problem::{Drawn, Method, Problem, Solution};
use crate::text::{Form, Text, formula, msg};
use crate::theory::divergence::divergence;
use crate::theory::source::Source;
use crate::theory::type_classes::{Cover, Hypotheses, Measure, Ranking};

static DELTA: Key = Key::new("delta", msg::key_delta, msg::help_delta, Holds::Text);
static EPSILON: Key = Key::new("epsilon", msg::key_epsilon, msg::help_epsilon, Holds::Text);

values! {
    SIZE = "size", value_size, "|A|", Count, define_typical_size;
    PROBABILITY = "probability", value_probability, "P(A)", Number, define_probability;
    PROBABILITY_AGAINST = "probability_against", value_probability_against, "Q(A)", Number, define_probability_against;
    LOWER_BOUND = "lower_bound", value_lower_bound, "", Number, define_lower_bound;
    UPPER_BOUND = "upper_bound", value_upper_bound, "", Number, define_upper_bound;
    FEWEST = "size", value_size, "s(k,ε)", Count, define_fewest;
    BITS = "bits", value_bits, "n(k,ε)", Count, define_bits;
    BETA_LOWER = "beta_lower", value_beta_lower, "", Number, define_beta_lower;
    BETA_UPPER = "beta_upper", value_beta_upper, "", Number, define_beta_upper;
    EXPONENT_LOWER = "exponent_lower", value_exponent_lower, "", Bits, define_exponent_lower;
    EXPONENT_UPPER = "exponent_upper", value_exponent_upper, "", Bits, define_exponent_upper;
}

/// The typical set.
pub static TYPICAL: Method = Method {
    name: "typical",
    title: msg::method_typical,
    about: msg::about_typical,
    inputs: &[&SOURCE, &AGAINST],
    options: &[&LENGTH, &DELTA, &NORMALIZE, &ALPHABET, &TEXT],
    values: &[&ENTROPY, &DIVERGENCE, &SIZE, &PROBABILITY, &PROBABILITY_AGAINST, &LOWER_BOUND, &UPPER_BOUND],
    asks: &["entropy", "divergence", "size", "probability", "probability_against"],
    example: &[("source", "a=1/3 b=2/3"), ("length", "6"), ("delta", "1/6")],
    solve: solve_typical,
    drill: |dice| drill(dice, "delta", &["0.2", "0.25", "0.3", "0.4"]),
};

/// Coding with a loss.
pub static LOSSY: Method = Method {
    name: "lossy",
    title: msg::method_lossy,
    about: msg::about_lossy,
    inputs: &[&SOURCE],
    options: &[&LENGTH, &EPSILON, &NORMALIZE, &ALPHABET, &TEXT],
    values: &[&FEWEST, &BITS, &RATE, &PROBABILITY, &ENTROPY],
    asks: &["size", "bits", "rate"],
    example: &[("source", "a=0.9 b=0.1"), ("length", "4"), ("epsilon", "0.1")],
    solve: solve_lossy,
    drill: |dice| drill(dice, "epsilon", &["0.05", "0.1", "0.2", "0.25"]),
};

/// Stein's lemma.
pub static STEIN: Method = Method {
    name: "stein",
    title: msg::method_stein,
    about: msg::about_stein,
    inputs: &[&SOURCE, &AGAINST],
    values: &[&BETA_LOWER, &BETA_UPPER, &DIVERGENCE, &EXPONENT_LOWER, &EXPONENT_UPPER, &PROBABILITY],
    asks: &["divergence", "beta_upper", "beta_lower"],
    example: &[("source", "a=3/4 b=1/4"), ("against", "uniform"), ("length", "3"), ("epsilon", "1/4")],
    solve: solve_stein,
    drill: |dice| {
        let against = ("against", dice.pick(&["1/2 1/2", "1/4 3/4", "1/3 2/3"]).into());
        [drill(dice, "epsilon", &["0.1", "0.2", "0.25"]), vec![against]].concat()
    },
    ..LOSSY
};

fn drill(dice: &mut Dice, margin: &'static str, margins: &[&str]) -> Drawn {
    let source = dice.pick(&["a=3/4 b=1/4", "a=2/3 b=1/3", "a=0.8 b=0.2", "a=0.9 b=0.1", "a=0.7 b=0.3", "a=0.6 b=0.4"]);
    let length = dice.by_level([2, 4, 6]) + dice.between(0, 1);
    vec![("source", source.into()), ("length", length.to_string()), (margin, dice.pick(margins).into())]
}

fn ranking(problem: &Problem, source: &Source, rival: Option<&Source>) -> Result<Arc<Ranking>> {
    problem.required(&LENGTH, |text| {
        Ok(Arc::new(Ranking::new(Hypotheses::new(source, rival), number::bounded(text, 1, Limit::SequenceLength)?)?))
    })
}

fn epsilon(problem: &Problem) -> Result<Rational> {
    problem.required(&EPSILON, |text| {
        Some(number::rational(text)?)
            .filter(in_unit_interval)
            .ok_or_else(|| msg::not_in_unit_interval(quoted(text)).into())
    })
}

fn brief(value: impl Into<Real>) -> Text {
    Text::number(value, Form::Brief)
}

fn exact(value: impl Into<Real>) -> Text {
    Text::number(value, Form::Exact)
}

fn ranked(ranking: &Ranking, relative: bool) -> Text {
    let order = if relative { msg::ranked_by_ratio() } else { msg::ranked_by_probability() };
    formula!("{} {}", msg::step_classes(ranking.classes(), ranking.length), order)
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
    solution.derive(&LOWER_BOUND, &[measure, &PROBABILITY], move |given| {
        let factor = given[1].fraction().filter(|factor| !factor.is_negative())?;
        Some(bound(&factor, (given[0].fraction()? * whole(sign) + &above).into(), length))
    });
    solution.derive(&UPPER_BOUND, &[measure], move |given| {
        Some(bound(&Rational::one(), (given[0].fraction()? * whole(sign) + &below).into(), length))
    });
    let formulas = if relative {
        ["Q(A) ≥ P(A)·2^(−n(D+δ))", "Q(A) ≤ 2^(−n(D−δ))"]
    } else {
        ["|A| ≥ P(A)·2^(n(H−δ))", "|A| ≤ 2^(n(H+δ))"]
    };
    solution.evidence.extend([LOWER_BOUND.name, UPPER_BOUND.name].into_iter().zip(formulas.map(Text::notation)));
}

fn solve_typical(problem: &Problem) -> Result<Solution> {
    let (mut solution, typed) = Solution::of_source(problem)?;
    let source = typed.source;
    let rival = problem.has(&AGAINST).then(|| problem.against(&source, &mut solution.notes)).transpose()?;
    let delta = problem.required(&DELTA, |text| {
        Some(number::rational(text)?)
            .filter(|delta| !delta.is_negative())
            .ok_or_else(|| msg::at_least(quoted(text), 0usize).into())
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
            solution.entropy_slips(&ENTROPY, source.clone().into());
            solution.work_out(&ENTROPY, sums::entropy(source.clone().into()));
        }
    }
    solution.lead(&SIZE, &size);
    solution.lead(&PROBABILITY, &probability);
    if relative {
        solution.lead(&PROBABILITY_AGAINST, ranking.measure(q, inside.clone()));
    }
    put_bounds(&mut solution, &centre, &delta, length, &probability, relative);
    worked::typical(&mut solution, &ranking, inside.clone(), &delta);
    solution.convention = Some(msg::convention_closed());
    let classes = inside.len();
    solution.slip(&SIZE, msg::slip_classes_not_sequences(), move || Some(classes.into()));

    let (limit, name, sign) = if relative { (centre.clone(), "D", -1.0) } else { (source.entropy(), "H", 1.0) };
    let [low, high] = [-&delta, delta.clone()].map(|shift| Real::from(limit.shifted(&shift)));
    let decimal = |value: &Real| Text::Number(value.clone(), Form::Decimal);
    let reasons = vec![
        if relative { msg::start_relative() } else { msg::about_typical() },
        ranked(&ranking, relative),
        msg::step_window(classes, Text::notation(name), decimal(&low), decimal(&high)),
        msg::step_add_classes(exact(&size), brief(&probability)),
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
    Ok(Classes { ranking, relative, inside, partly: None, length_letter: "n", reasons, charts, sample }.show(solution))
}

/// The views of a cover, whose last step is `conclusion`.
fn covering(
    ranking: Arc<Ranking>,
    cover: &Cover,
    epsilon: Rational,
    relative: bool,
    conclusion: Text,
    chart: Chart,
    heights: fn(&Cover, usize) -> Vec<f64>,
) -> Classes {
    let is_whole = cover.sequences == ranking.sequences(cover.whole_classes);
    let reasons = vec![
        if relative { msg::about_stein() } else { msg::about_lossy() },
        ranked(&ranking, relative),
        msg::step_cover(
            cover.whole_classes,
            exact(cover.sequences.clone()),
            exact(Rational::one() - &epsilon),
            brief(&cover.p),
        ),
        conclusion,
    ];
    Classes {
        inside: 0..cover.whole_classes + usize::from(is_whole),
        partly: (!is_whole).then(|| exact(cover.sequences.clone())),
        length_letter: "k",
        sample: Box::new(move |ranking| heights(&ranking.cover(&epsilon), ranking.length)),
        charts: vec![chart],
        ranking,
        relative,
        reasons,
    }
}

fn bits_for(size: &Rational) -> usize {
    ceil_log(2, size.numer().magnitude(), &BigUint::one())
}

fn solve_lossy(problem: &Problem) -> Result<Solution> {
    let (mut solution, typed) = Solution::of_source(problem)?;
    let (epsilon, ranking) = (epsilon(problem)?, ranking(problem, &typed.source, None)?);
    let (cover, length) = (ranking.cover(&epsilon), ranking.length);
    let (bits, entropy) = (bits_for(&cover.q), Real::from(typed.source.entropy()));
    solution.lead(&FEWEST, &cover.q);
    solution.lead(&BITS, bits);
    solution.lead(&RATE, ratio(bits, length));
    solution.put(&PROBABILITY, &cover.p);
    solution.lead(&ENTROPY, entropy.clone());
    solution.convention = Some(msg::convention_cover());
    solution.derive(&BITS, &[&FEWEST], |size| Some(bits_for(&size[0].fraction()?).into()));
    solution.formula(&RATE, &[&BITS], move |bits| Some(&bits[0] / whole(length)));
    let (floor, classes) =
        (cover.q.numer().bits() as usize - 1, ranking.measure(&ranking.hypotheses.q, 0..cover.whole_classes + 1));
    let source = Arc::new(typed.source);
    worked::lossy(&mut solution, &ranking, &cover);
    solution.work_out(&ENTROPY, sums::entropy(source.clone()));
    solution.entropy_slips(&ENTROPY, source);
    solution.confusion(&RATE, &BITS);
    solution.confusion(&RATE, &ENTROPY);
    solution.slip(&BITS, msg::slip_floor(), move || Some(floor.into()));
    solution.slip(&FEWEST, msg::slip_whole_class(), move || Some((&classes).into()));
    let chart = Chart {
        title: msg::view_rate_by_length(),
        measured: vec![formula!("n(k,ε)/k")],
        levels: vec![(formula!("H"), entropy)],
    };
    let conclusion = msg::step_bits(exact(&cover.q), bits, brief(ratio(bits, length)));
    let heights = |cover: &Cover, length| vec![bits_for(&cover.q) as f64 / length as f64];
    Ok(covering(ranking, &cover, epsilon, false, conclusion, chart, heights).show(solution))
}

fn solve_stein(problem: &Problem) -> Result<Solution> {
    let (mut solution, typed) = Solution::of_source(problem)?;
    let (rival, source) = (problem.against(&typed.source, &mut solution.notes)?, typed.source);
    let (epsilon, ranking) = (epsilon(problem)?, ranking(problem, &source, Some(&rival))?);
    let (cover, length) = (ranking.cover(&epsilon), ranking.length);
    let decay = move |beta: &Rational| (!beta.is_zero()).then(|| LogSum::log2(beta).times(&ratio(-1, length)));
    let decimal =
        |beta: &Rational| Text::number(beta, if beta.denom().bits() < 16 { Form::Exact } else { Form::Decimal });
    solution.headline.push(formula!("{} ≤ β ≤ {}", decimal(&cover.fractional_q), decimal(&cover.q)));
    solution.put(&BETA_LOWER, &cover.fractional_q);
    solution.put(&BETA_UPPER, &cover.q);
    put_divergence(&mut solution, &DIVERGENCE, &source, &rival);
    for (spec, beta, from) in
        [(&EXPONENT_LOWER, &cover.q, &BETA_UPPER), (&EXPONENT_UPPER, &cover.fractional_q, &BETA_LOWER)]
    {
        solution.put(spec, decay(beta));
        solution.derive(spec, &[from], move |beta| {
            Some(decay(&beta[0].fraction().filter(|beta| !beta.is_negative())?).into())
        });
    }
    solution.put(&PROBABILITY, &cover.p);
    worked::stein(&mut solution, &ranking, &cover, &epsilon);
    solution.notes.push(msg::beta_is_bracketed());
    solution.convention = Some(msg::convention_bracket());
    let chart = Chart {
        title: msg::view_exponent(),
        measured: vec![msg::exponent_of_upper(), msg::exponent_of_lower()],
        levels: vec![(formula!("D(p‖q)"), divergence(&source, &rival).into())],
    };
    let conclusion = msg::step_beta(brief(&cover.q), brief(&cover.fractional_q));
    let heights = |cover: &Cover, length| vec![-exponent(&cover.q, length), -exponent(&cover.fractional_q, length)];
    Ok(covering(ranking, &cover, epsilon, true, conclusion, chart, heights).show(solution))
}
