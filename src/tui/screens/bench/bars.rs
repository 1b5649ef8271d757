//! The bars that stand beside the lines of a source.

use std::collections::HashMap;

use crate::exact::{Rational, ratio};
use crate::input::{WrongSum, names, source};
use crate::problem::Problem;
use crate::problem::keys::{Holds, Key};

/// A longer text gets no bars: reading it once more would be felt.
const LONGEST_TEXT: usize = 20_000;

/// For each line of a source, its value as a share of the largest.
///
/// Bars are found by the text of their line, so that none is drawn beside a line that has just changed.
pub type Bars = HashMap<String, Rational>;

/// The bars of a key, if it holds a source with one symbol on each line.
pub fn of(problem: &Problem, key: &Key, text: &str) -> Option<Bars> {
    if key.holds != Holds::Source || !problem.has(key) || text.len() > LONGEST_TEXT {
        return None;
    }
    // Rescaled, so that the bars are there while the sum is still short of 1.
    let figures = problem.template(key).map(|_| problem.in_figures());
    let typed = source::read(figures.as_ref().map_or(text, |plain| plain.typed(key)), WrongSum::Normalize).ok()?;
    let lines: Vec<&str> = text.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
    let names_its_symbol =
        |(line, symbol): (&&str, &String)| line.contains(symbol) || line.contains(&names::typeable(symbol));
    let in_step = lines.len() == typed.source.len()
        && (!typed.named || lines.iter().zip(&typed.source.symbols).all(names_its_symbol));
    let largest = typed.source.weights.iter().max().filter(|_| in_step && lines.len() > 1)?;
    let bar = |(line, weight): (&str, &num_bigint::BigUint)| (line.into(), ratio(weight.clone(), largest.clone()));
    Some(lines.into_iter().zip(&typed.source.weights).map(bar).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::keys::SOURCE;
    use crate::testing::problem;

    fn bars(text: &str) -> Option<Bars> {
        of(&problem("huffman", &[("source", text)]), &SOURCE, text)
    }

    #[test]
    fn a_line_has_a_bar_only_if_it_holds_one_symbol() {
        assert_eq!(bars("a 0.2\n\nb 0.8").unwrap()["a 0.2"], ratio(1, 4));
        assert_eq!(bars("1\n3").unwrap()["3"], ratio(1, 1));
        assert_eq!(bars("a\tb\n0.2\t0.8"), None);
        assert_eq!(bars("a=0.2 b=0.3\nc=0.5"), None);
    }
}
