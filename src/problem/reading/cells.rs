//! Which cell of a table of data holds which formula.
//!
//! The readers of tables know only numbers. So a key is read for a few values of the parameter, and a
//! cell is given the formula that takes the same values.

use itertools::Itertools;

use crate::exact::{self, Rational};
use crate::input::formula::{Expr, NoNames, evaluate};
use crate::problem::Problem;
use crate::problem::keys::Key;
use crate::problem::reading::as_read::{AsRead, Read};
use crate::text::Text;

/// How many values must agree.
const PROBES: usize = 5;
/// Larger data are shown as they were typed.
const MOST_CELLS: usize = 400;

fn numbers(read: AsRead) -> Option<Vec<Rational>> {
    let number = |value| if let Read::Number(number) = value { Some(number) } else { None };
    read.rows.into_iter().flat_map(|row| row.values).map(number).collect()
}

impl Problem {
    /// The formula in each cell of a key, row after row, and none in a constant cell.
    /// It fails if a cell varies by no typed formula, as in `uniform(n)`.
    pub(crate) fn formula_cells(&self, key: &Key) -> Option<Vec<Option<Text>>> {
        let Some(template) = self.template(key) else { return Some(Vec::new()) };
        let varying = self.varying().ok()??;
        let parameter = &varying.parameter;
        let read = |value: &Rational| numbers(varying.at(value).ok()?.as_read(key)?);
        let given = read(&parameter.value).filter(|cells| cells.len() <= MOST_CELLS)?;
        let probes = parameter.interval.trials().into_iter().filter_map(|value| Some((read(&value)?, value)));
        let probes = probes.take(PROBES).collect_vec();
        if probes.len() < 2 || probes.iter().any(|(cells, _)| cells.len() != given.len()) {
            return None;
        }
        let fits = |formula: &Expr, cell: usize| {
            probes.iter().all(|(cells, value)| {
                let result = evaluate(&formula.substituted(&parameter.name, value), "", &NoNames);
                result.is_ok_and(|result| result.rational().is_some_and(|result| exact::equal(result, &cells[cell])))
            })
        };
        let content = |cell: usize| match probes.iter().all(|(cells, _)| exact::equal(&cells[cell], &given[cell])) {
            true => Some(None),
            false => template.formulas().find(|formula| fits(formula, cell)).map(|formula| Some(formula.text())),
        };
        (0..given.len()).map(content).collect()
    }
}
