//! The method of types, which the asymptotic methods share: sequences with the same counts are taken together.

pub mod sets;
pub mod views;

use std::sync::Arc;

use num_traits::One;
use views::{Chart, Classes};

use crate::exact::{Rational, Real, in_unit_interval};
use crate::input::{Result, number, quoted};
use crate::limits::Limit;
use crate::problem::dice::Dice;
use crate::problem::keys::{Holds, Key, LENGTH, Layout};
use crate::problem::values::values;
use crate::problem::{Drawn, Problem};
use crate::text::{Form, Text, formula, msg};
use crate::theory::source::Source;
use crate::theory::type_classes::{Cover, Hypotheses, Ranking};

/// The probability that a set may leave out.
pub static EPSILON: Key = Key::new("epsilon", msg::key_epsilon, msg::help_epsilon, Holds::Text)
    .laid_out(Layout::Number)
    .stated_as(|_| msg::data_epsilon());

values! {
    pub PROBABILITY = "probability", value_probability, "P(A)", Number, define_probability,
        asked(|_| msg::ask_kept_probability());
}

/// A biased bit, a short length, and one of `margins` for the key `margin`.
pub fn drill(dice: &mut Dice, margin: &'static str, margins: &[&str]) -> Drawn {
    let source = dice.pick(&["a=3/4 b=1/4", "a=2/3 b=1/3", "a=0.8 b=0.2", "a=0.9 b=0.1", "a=0.7 b=0.3", "a=0.6 b=0.4"]);
    let length = dice.by_level([2, 4, 6]) + dice.between(0, 1);
    vec![("source", source.into()), ("length", length.to_string()), (margin, dice.pick(margins).into())]
}

/// The classes of the sequences of the length that a problem gives.
pub fn ranking(problem: &Problem, source: &Source, rival: Option<&Source>) -> Result<Arc<Ranking>> {
    problem.required(&LENGTH, |text| {
        let length = number::bounded(text, 1, Limit::SequenceLength)?;
        Ok(Arc::new(Ranking::new(Hypotheses::new(source, rival), length)?))
    })
}

/// The probability that may be left out.
pub fn epsilon(problem: &Problem) -> Result<Rational> {
    problem.required(&EPSILON, |text| {
        let epsilon = number::rational(text)?;
        if in_unit_interval(&epsilon) { Ok(epsilon) } else { Err(msg::not_in_unit_interval(quoted(text)).into()) }
    })
}

/// A number in a step, after its sign.
pub fn brief(value: impl Into<Real>) -> Text {
    Text::number(value, Form::Brief)
}

/// A number in a step, in full.
pub fn exact(value: impl Into<Real>) -> Text {
    Text::number(value, Form::Exact)
}

/// The step that puts the classes in order.
pub fn ranked(ranking: &Ranking, relative: bool) -> Text {
    let order = if relative { msg::ranked_by_ratio() } else { msg::ranked_by_probability() };
    formula!("{} {}", msg::step_classes(ranking.classes(), ranking.length), order)
}

/// What a method says of the smallest set that is likely enough.
pub struct Covering {
    /// Whether sequences are ranked against a second source.
    pub relative: bool,
    /// The sentence that starts the steps.
    pub start: Text,
    /// The sentence of the last step.
    pub conclusion: Text,
    /// The plot against the length.
    pub chart: Chart,
    /// What that plot measures of the cover for a length.
    pub heights: fn(&Cover, usize) -> Vec<f64>,
}

/// The views of a cover.
pub fn show_cover(ranking: Arc<Ranking>, cover: &Cover, epsilon: Rational, covering: Covering) -> Classes {
    let Covering { relative, start, conclusion, chart, heights } = covering;
    let is_whole = cover.sequences == ranking.sequences(cover.whole_classes);
    let reasons = vec![
        start,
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
