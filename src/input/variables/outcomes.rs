//! Reads a table of outcomes: a column per variable, then the probability.

use itertools::Itertools;
use num_bigint::BigUint;
use num_traits::Zero;

use super::{datum, is_name};
use crate::exact::ratio;
use crate::input::roles::{Cell, Entry, Values, amounts};
use crate::input::shape::{self, Grid, Row, Wanted, transposed};
use crate::input::source::{value_of, wrong_sum};
use crate::input::{Error, Result, WrongSum, names, quoted};
use crate::limits::Limit;
use crate::text::msg;
use crate::theory::source::over_common_denominator;
use crate::theory::variables::{Experiment, Variable};

/// The names of the columns of a table that has no header.
const USUAL_NAMES: [&str; 3] = ["X", "Y", "Z"];

/// Reads outcomes, in the first layout that makes sense.
pub fn read(text: &str, on_wrong_sum: WrongSum) -> Result<Experiment> {
    let mut first_error = None;
    for grid in shape::grids(text, Wanted::Matrix)?.into_iter().flatten() {
        match build(grid, on_wrong_sum) {
            Ok(experiment) => return Ok(experiment),
            Err(error) => first_error = first_error.or(Some(error)),
        }
    }
    Err(first_error.unwrap_or_else(|| msg::empty_table().into()))
}

/// Whether a label is that of the probabilities: `p`, `P(x,y)`, `count`.
fn heads_weights(label: &Cell) -> bool {
    const STARTS: [&str; 10] = ["p(", "p_", "pr(", "prob", "count", "weight", "freq", "fréq", "effectif", "poids"];
    let label = label.text.to_lowercase();
    ["p", "pr", "%"].contains(&&*label) || STARTS.iter().any(|start| label.starts_with(start))
}

/// The rows of a grid, turned if need be so that the probabilities are a column.
fn upright(grid: Grid<'_>) -> Vec<Row<'_>> {
    let mut rows = grid.titles.into_iter().chain(grid.rows).filter(|row| !row.is_empty()).collect_vec();
    let is_sideways = rows.len() > 1 && rows.last().is_some_and(|last| heads_weights(&last[0]));
    if is_sideways && rows.iter().map(Vec::len).all_equal() && !rows[0].last().is_some_and(heads_weights) {
        rows = transposed(&rows);
    }
    rows
}

fn build(grid: Grid, on_wrong_sum: WrongSum) -> Result<Experiment> {
    let mut rows = upright(grid);
    let has_header = rows.first().is_some_and(|first| !Values::Numbers.occur_in(first));
    let header = has_header.then(|| rows.remove(0));
    let width = rows.first().ok_or_else(msg::empty_table)?.len();
    Limit::Outcomes.check(rows.len())?;
    Limit::Variables.check(width - 1)?;
    if let Some(row) = rows.iter().find(|row| row.len() != width) {
        return Err(Error::at(Cell::joined(row).span, msg::ragged_table(row.len(), width)));
    }
    if let Some(cell) = rows.iter().flatten().find(|cell| cell.is_blank()) {
        return Err(Error::at(cell.span.clone(), msg::empty_cell()));
    }
    let mut columns = transposed(&rows);
    let mut last = columns.pop().unwrap_or_default();
    let names = names_of(header.as_ref(), columns.len(), &last)?;
    if header.is_some_and(|header| amounts::mentions_percent(&[header])) {
        amounts::as_percentages(&mut last.iter_mut().collect_vec());
    }
    let variable = |column: &Row| Variable::of(column.iter().map(|cell| datum(&names::symbol(&cell.text))));
    Ok(Experiment::new(names, columns.iter().map(variable).collect(), weights(&last, on_wrong_sum)?))
}

/// The names of `count` variables. The column of `weights` needs no label, but must not be a variable.
fn names_of(header: Option<&Row>, count: usize, weights: &Row) -> Result<Vec<String>> {
    let Some(header) = header else {
        let usual = USUAL_NAMES.get(..count).filter(|_| count > 0).ok_or_else(msg::outcomes_need_header)?;
        return Ok(usual.iter().map(|name| name.to_string()).collect());
    };
    let is_weight = |label: &Cell| heads_weights(label) || label.text == "n" || !weights.iter().all(Cell::is_integer);
    let fits = header.len() == count || (header.len() == count + 1 && is_weight(&header[count]));
    if !fits || count == 0 {
        return Err(Error::at(Cell::joined(header).span, msg::outcomes_need_header()));
    }
    let labels = &header[..count];
    if let Some(label) = labels.iter().find(|label| !is_name(&label.text)) {
        return Err(Error::at(label.span.clone(), msg::not_a_variable_name(quoted(&label.text))));
    }
    if let Some(label) = labels.iter().duplicates_by(|label| &label.text).next() {
        return Err(Error::at(label.span.clone(), msg::variable_named_twice(quoted(&label.text))));
    }
    Ok(labels.iter().map(|label| label.text.to_string()).collect())
}

/// Counts, or probabilities that add up to 1.
fn weights(column: &Row, on_wrong_sum: WrongSum) -> Result<Vec<BigUint>> {
    let values = column.iter().map(|cell| value_of(&Entry::new(None, cell))).collect::<Result<Vec<_>>>()?;
    let (weights, one) = over_common_denominator(&values)?;
    let total: BigUint = weights.iter().sum();
    if total.is_zero() {
        return Err(msg::all_zero().into());
    }
    let are_counts = column.iter().all(|cell| amounts::is_count(&cell.text));
    if are_counts || on_wrong_sum == WrongSum::Normalize || total == one {
        Ok(weights)
    } else {
        Err(wrong_sum(&ratio(total, one), None))
    }
}
