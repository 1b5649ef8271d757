//! Random variables as a statement gives them: a table of outcomes, and a line for each draw.

use crate::exact::ratio;
use crate::input::variables::{draw, outcomes};
use crate::problem::Problem;
use crate::problem::keys::Key;
use crate::problem::view::Block;
use crate::text::{Text, formula};

/// One line per statement, cut after `most` characters.
pub fn draw(text: &str, most: usize) -> Vec<Block<'static>> {
    draw::statements(text).into_iter().map(|span| Block::Line(Text::excerpt(&text[span], most))).collect()
}

/// The outcomes that can occur, if they can be read and there are at most `most`.
pub fn outcomes(problem: &Problem, key: &Key, most: usize) -> Option<Vec<Block<'static>>> {
    let experiment = outcomes::read(problem.typed(key), problem.normalizes().ok()?).ok()?;
    let (count, total, form) = (experiment.outcomes(), experiment.chances.total(), problem.form_of(key));
    let headers = experiment.names.iter().map(Text::from).chain([formula!("p")]).collect();
    let row = move |outcome: usize| {
        let values = experiment.variables.iter().map(|variable| Text::symbol(variable.on(outcome).to_string()));
        values.chain([Text::number(ratio(experiment.chances.0[outcome].clone(), total.clone()), form)]).collect()
    };
    (count <= most).then(|| vec![Block::table(headers, count, None, row)])
}
