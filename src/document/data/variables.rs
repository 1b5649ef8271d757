//! Random variables as a statement gives them: a table of outcomes, and a line for each draw.

use crate::exact::ratio;
use crate::input::number;
use crate::input::variables::{draw, outcomes};
use crate::problem::Problem;
use crate::problem::keys::Key;
use crate::text::{Form, Numerals, Text, formula, msg};
use crate::view::Block;

/// The sentence for `A ~ 1..6` or `B ~ bernoulli(1/3)`.
fn drawn(statement: &str) -> Option<Text> {
    let (name, law) = statement.split_once('~').map(|(name, law)| (name.trim(), law.trim()))?;
    let name = Some(name).filter(|name| name.chars().all(char::is_alphanumeric))?;
    let variable = if name.len() == 1 { Text::notation(name) } else { name.into() };
    if let Some((low, high)) = law.split_once("..") {
        return Some(msg::data_draw_uniform(
            variable,
            low.trim().parse::<i64>().ok()?,
            high.trim().parse::<i64>().ok()?,
        ));
    }
    let chance = law.strip_prefix("bernoulli(")?.strip_suffix(')')?;
    let form = if chance.contains('/') { Numerals::Fractions } else { Numerals::Decimals };
    Some(msg::data_draw_bernoulli(variable, Text::number(number::rational(chance).ok()?, Form::Typed(form))))
}

/// One line per statement, cut after `most` characters.
pub fn draw(text: &str, most: usize) -> Vec<Block<'static>> {
    let line =
        |statement: &str| drawn(statement).unwrap_or_else(|| Text::excerpt(&statement.replace(" * ", " × "), most));
    draw::statements(text).into_iter().map(|span| Block::Line(line(&text[span]))).collect()
}

/// The outcomes that can occur, if they can be read and there are at most `most`.
pub fn outcomes(problem: &Problem, key: &Key, most: usize) -> Option<Vec<Block<'static>>> {
    let experiment = outcomes::read(problem.typed(key), problem.on_wrong_sum().ok()?).ok()?;
    let (count, total, form) = (experiment.outcomes(), experiment.chances.total(), problem.form_of(key));
    let headers = experiment.names.iter().map(Text::from).chain([formula!("p")]).collect();
    let row = move |outcome: usize| {
        let values = experiment.variables.iter().map(|variable| Text::symbol(variable.on(outcome).to_string()));
        values.chain([Text::number(ratio(experiment.chances.0[outcome].clone(), total.clone()), form)]).collect()
    };
    (count <= most).then(|| vec![Block::table(headers, count, None, row)])
}
