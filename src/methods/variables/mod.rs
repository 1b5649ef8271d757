//! Random variables that are drawn or listed: the law and the entropy of each.

mod views;

use std::sync::Arc;

use num_bigint::BigUint;

use crate::exact::{LogSum, Real, ratio, whole};
use crate::input::variables::draw::Origin;
use crate::input::variables::{draw, outcomes};
use crate::input::{Error, Result};
use crate::problem::dice::Dice;
use crate::problem::keys::{Holds, Key, Layout, NORMALIZE};
use crate::problem::values::{Value, values};
use crate::problem::worked::Worked;
use crate::problem::{Convention, Drawn, Family, Method, Problem, Solution, sums};
use crate::text::{Text, formula, msg};
use crate::theory::source::entropy;
use crate::theory::variables::{Experiment, Variable};

static DRAW: Key = Key::new("draw", msg::key_draw, msg::help_draw, Holds::Text).laid_out(Layout::Draw);
static OUTCOMES: Key =
    Key::new("outcomes", msg::key_outcomes, msg::help_outcomes, Holds::Text).laid_out(Layout::Outcomes);

values! {
    LAWS = "laws", value_laws, "", Laws, define_laws,
        asked(|_| msg::ask_laws()).entry_asked(msg::ask_law_of);
    ENTROPIES = "entropies", value_entropies, "", Each(&Bits), define_entropies,
        asked(|_| msg::ask_entropies()).entry_asked(msg::ask_entropy_of_variable);
    ALL = "joint_entropy", value_joint_entropy, "", Bits, define_entropy_of_all,
        asked(|_| msg::ask_entropy_of_all());
}

/// What `kraftbench solve variables` runs.
pub static METHOD: Method = Method {
    name: "variables",
    family: Family::Information,
    title: msg::method_variables,
    about: msg::about_variables,
    inputs: &[&DRAW, &OUTCOMES],
    options: &[&NORMALIZE],
    values: &[&LAWS, &ENTROPIES, &ALL],
    asks: &["laws", "entropies", "joint_entropy"],
    example: &[("draw", "A ~ 1..4\nB ~ bernoulli(1/2)\nS = A + B")],
    solve,
    drill,
};

fn drill(dice: &mut Dice) -> Drawn {
    let (last_x, last_y) = dice.by_level([(1, 1), (2, 1), (3, 2)]);
    let last_x = last_x + dice.between(0, 1);
    let y = match dice.level {
        2 => format!("bernoulli({})", dice.pick(&["1/4", "1/3", "3/4"])),
        _ => format!("0..{last_y}"),
    };
    let z = dice.pick(&["X + Y", "X * Y", "max(X, Y)", "min(X, Y)", "abs(X - Y)", "(X + Y) mod 3"]);
    let asked = dice.by_level(["h = H(Z|X)", "h = H(Z|X); i = I(X;Z)", "h = H(X|Z); i = I(X;Y|Z)"]);
    vec![("draw", format!("X ~ 0..{last_x}; Y ~ {y}; Z = {z}")), ("let", asked.into())]
}

/// One variable, as it is shown.
struct Summary {
    name: String,
    origin: Origin,
    /// Its values, in order.
    values: Vec<String>,
    /// The weight of each.
    weights: Vec<BigUint>,
    entropy: Real,
}

impl Summary {
    fn of(name: &str, origin: Origin, variable: &Variable, experiment: &Experiment) -> Summary {
        let (order, law) = (variable.order(), experiment.chances.law(variable));
        Summary {
            name: name.into(),
            origin,
            values: order.iter().map(|&place| variable.values[place].to_string()).collect(),
            weights: order.iter().map(|&place| law[place].clone()).collect(),
            entropy: entropy(&law).into(),
        }
    }
}

/// The experiment, and its variables one by one.
struct Variables {
    experiment: Arc<Experiment>,
    summaries: Vec<Summary>,
    /// The weight of all the outcomes.
    total: BigUint,
}

/// A draw may go on from a table of outcomes.
fn read(problem: &Problem) -> Result<Variables> {
    let on_wrong_sum = problem.on_wrong_sum()?;
    let listed = problem.optional(&OUTCOMES, |text| outcomes::read(text, on_wrong_sum))?;
    let mut experiment = listed.unwrap_or_else(Experiment::certain);
    let mut origins = vec![Origin::Listed; experiment.names.len()];
    origins.extend(problem.optional(&DRAW, |text| draw::read(text, &mut experiment))?.into_iter().flatten());
    if origins.is_empty() {
        return Err(Error::from(msg::missing_key(DRAW.mention(), (DRAW.help)())));
    }
    let summaries = itertools::izip!(&experiment.names, origins, &experiment.variables)
        .map(|(name, origin, variable)| Summary::of(name, origin, variable, &experiment))
        .collect();
    Ok(Variables { total: experiment.chances.total(), summaries, experiment: Arc::new(experiment) })
}

fn solve(problem: &Problem) -> Result<Solution> {
    let variables = read(problem)?;
    let Variables { experiment, summaries, total } = &variables;
    let mut solution = Solution::default();
    solution.formulas.experiment = Some(experiment.clone());
    solution.commentary.conventions.extend(conventions(summaries).map(Convention::from));
    let names = &experiment.names;
    let law = |summary: &Summary| {
        let shares = summary.weights.iter().map(|weight| ratio(weight.clone(), total.clone()).into());
        Value::by_symbol(&summary.values, shares)
    };
    solution.put(&LAWS, Value::by_symbol(names, summaries.iter().map(law)));
    solution.put(&ENTROPIES, Value::by_symbol(names, summaries.iter().map(|summary| summary.entropy.clone().into())));
    let joint_law = experiment.chances.joint_law(&experiment.variables);
    solution.lead(&ALL, entropy(&joint_law));
    let worked = Worked::new(formula!("−Σ p·log₂p"), move |_| sums::entropy_figures(&joint_law));
    solution.presentation.work_out(&ALL, worked.named(formula!("H({})", Text::some(names, ",", 8))));
    solution.pitfalls.derive(&ENTROPIES, &[&LAWS], |given| {
        given[0].items().into_iter().map(sums::entropy_of_shares).collect::<Option<_>>().map(Value::List)
    });
    add_slips(&mut solution, summaries);
    Ok(solution.shown_by(variables))
}

fn conventions(summaries: &[Summary]) -> impl Iterator<Item = Text> {
    let is_drawn = |summary: &&Summary| matches!(summary.origin, Origin::Drawn(_));
    let has_mod = |summary: &Summary| matches!(&summary.origin, Origin::Defined(text) if text.contains("mod"));
    let independence = (summaries.iter().filter(is_drawn).count() > 1).then(msg::convention_draws);
    independence.into_iter().chain(summaries.iter().any(has_mod).then(msg::convention_mod))
}

fn add_slips(solution: &mut Solution, summaries: &[Summary]) {
    let counts: Vec<usize> = summaries.iter().map(|summary| summary.values.len()).collect();
    let sizes = counts.clone();
    solution.pitfalls.slip(&LAWS, msg::slip_values_alike(), move || {
        Some(Value::list(sizes.iter().map(|&count| Value::list(vec![ratio(1, count); count]))))
    });
    solution.pitfalls.slip(&ENTROPIES, msg::slip_equally_likely(), move || {
        Some(Value::list(counts.iter().map(|&count| LogSum::log2(&whole(count)))))
    });
    let entropies: Vec<Real> = summaries.iter().map(|summary| summary.entropy.clone()).collect();
    solution.pitfalls.slip(&ALL, msg::slip_entropies_added(), move || {
        entropies.iter().map(Real::approximation).sum::<Option<crate::exact::Rational>>().map(Value::from)
    });
}
