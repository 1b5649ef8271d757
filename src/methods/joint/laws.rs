//! The laws that a joint table holds, as answers: its margins, its cells, and each variable given the other.

use std::sync::Arc;

use itertools::iproduct;
use num_bigint::BigUint;
use num_traits::{CheckedDiv, Zero};

use super::{BOTH, Joint, X, Y};
use crate::exact::{Rational, ratio};
use crate::input::shape::transposed;
use crate::input::variables::datum;
use crate::problem::values::{Value, values};
use crate::problem::{Solution, sums};
use crate::text::{Text, msg};
use crate::theory::variables::{Experiment, Variable};
use crate::work::checkpoint;

values! {
    pub MARGINAL_X = "marginal_x", value_marginal_x, "p(x)", Each(&Number), define_marginal_x,
        asked(|_| msg::ask_marginal(Text::notation("X")))
        .entry_asked(|entry| msg::ask_marginal_at(Text::notation("X"), entry));
    pub MARGINAL_Y = "marginal_y", value_marginal_y, "p(y)", Each(&Number), define_marginal_y,
        asked(|_| msg::ask_marginal(Text::notation("Y")))
        .entry_asked(|entry| msg::ask_marginal_at(Text::notation("Y"), entry));
    pub CELLS = "joint_table", value_joint_table, "p(x,y)", Table, define_joint_table,
        asked(|_| msg::ask_table(Text::notation("p(x,y)")))
        .entry_asked(|row| msg::ask_row(Text::notation("p(x,y)"), row));
    pub Y_GIVEN_X = "y_given_x_table", value_y_given_x_table, "p(y|x)", Table, define_y_given_x_table,
        asked(|_| msg::ask_table(Text::notation("p(y|x)")))
        .entry_asked(|row| msg::ask_row(Text::notation("p(y|x)"), row));
    pub X_GIVEN_Y = "x_given_y_table", value_x_given_y_table, "p(x|y)", Table, define_x_given_y_table,
        asked(|_| msg::ask_table(Text::notation("p(x|y)")))
        .entry_asked(|row| msg::ask_row(Text::notation("p(x|y)"), row));
}

/// Adds the laws to a solution, and lets `let` measure X and Y.
pub(super) fn add(solution: &mut Solution, joint: &Joint) {
    let shares =
        |weights: &[BigUint]| Value::list(weights.iter().map(|weight| ratio(weight.clone(), joint.total.clone())));
    solution.put(&MARGINAL_X, shares(&joint.row_sums));
    solution.put(&MARGINAL_Y, shares(&joint.column_sums));
    solution.put(&CELLS, divided(joint, |_, _| &joint.total));
    solution.put(&Y_GIVEN_X, divided(joint, |x, _| &joint.row_sums[x]));
    solution.put(&X_GIVEN_Y, divided(joint, |_, y| &joint.column_sums[y]));
    // Each stands in a view of its own.
    for spec in [&MARGINAL_X, &MARGINAL_Y, &CELLS, &Y_GIVEN_X, &X_GIVEN_Y] {
        solution.presentation.omit(spec);
    }
    solution.setting.entry_names = joint.cells.from.clone();
    solution.setting.column_names = joint.cells.to.clone();
    solution.setting.by_column.push(MARGINAL_Y.name);
    solution.formulas.experiment = Some(Arc::new(experiment(joint)));
    add_slips(solution);
    add_derivations(solution);
}

/// Each cell over its own divisor; it is undefined where that is zero.
fn divided<'a>(joint: &'a Joint, divisor: impl Fn(usize, usize) -> &'a BigUint) -> Value {
    let rows = &joint.cells.rows;
    let cell = |x: usize, y: usize| match divisor(x, y) {
        sum if sum.is_zero() => Value::Null,
        sum => ratio(rows[x][y].clone(), sum.clone()).into(),
    };
    let row = |x: usize| {
        checkpoint(x, rows.len());
        Value::list((0..rows[x].len()).map(|y| cell(x, y)))
    };
    Value::list((0..rows.len()).map(row))
}

/// One outcome per cell.
fn experiment(joint: &Joint) -> Experiment {
    let data = |labels: &[String]| labels.iter().map(|label| datum(label)).collect::<Vec<_>>();
    let (from, to) = (data(&joint.cells.from), data(&joint.cells.to));
    let x = Variable::of(iproduct!(&from, &to).map(|(x, _)| x.clone()));
    let y = Variable::of(iproduct!(&from, &to).map(|(_, y)| y.clone()));
    Experiment::new(vec!["X".into(), "Y".into()], vec![x, y], joint.cells.rows.concat())
}

fn turned(table: &Value) -> Value {
    let rows: Vec<Vec<&Value>> = table.items().into_iter().map(Value::items).collect();
    Value::list(transposed(&rows).into_iter().map(|row| Value::list(row.into_iter().cloned())))
}

fn add_slips(solution: &mut Solution) {
    for target in [&CELLS, &Y_GIVEN_X, &X_GIVEN_Y] {
        let table = solution.value(target.name).cloned();
        solution.pitfalls.slip(target, msg::slip_transposed(), move || table.as_ref().map(turned));
    }
    for (target, other) in [(&MARGINAL_X, &MARGINAL_Y), (&MARGINAL_Y, &MARGINAL_X)] {
        let swapped = solution.value(other.name).cloned();
        solution.pitfalls.slip(target, msg::slip_swapped_variables(), move || swapped.clone());
    }
}

fn numbers(list: &Value) -> Option<Vec<Rational>> {
    list.items().into_iter().map(Value::fraction).collect()
}

fn row_sums(table: &Value) -> Option<Value> {
    let sum = |row: &Value| Some(numbers(row)?.into_iter().sum::<Rational>().into());
    table.items().into_iter().map(sum).collect::<Option<_>>().map(Value::List)
}

/// Each row of a student's table over their own margin.
fn rows_over(table: &Value, margin: &Value) -> Option<Value> {
    let row = |(row, sum): (&Value, Rational)| {
        Some(Value::list(numbers(row)?.iter().map(|cell| cell.checked_div(&sum).map_or(Value::Null, Value::from))))
    };
    table.items().into_iter().zip(numbers(margin)?).map(row).collect::<Option<_>>().map(Value::List)
}

fn add_derivations(solution: &mut Solution) {
    solution.pitfalls.derive(&MARGINAL_X, &[&CELLS], |given| row_sums(&given[0]));
    solution.pitfalls.derive(&MARGINAL_Y, &[&CELLS], |given| row_sums(&turned(&given[0])));
    solution.pitfalls.derive(&Y_GIVEN_X, &[&CELLS, &MARGINAL_X], |given| rows_over(&given[0], &given[1]));
    solution
        .pitfalls
        .derive(&X_GIVEN_Y, &[&CELLS, &MARGINAL_Y], |given| Some(turned(&rows_over(&turned(&given[0]), &given[1])?)));
    solution.pitfalls.derive(&X, &[&MARGINAL_X], |given| sums::entropy_of_shares(&given[0]));
    solution.pitfalls.derive(&Y, &[&MARGINAL_Y], |given| sums::entropy_of_shares(&given[0]));
    solution.pitfalls.derive(&BOTH, &[&CELLS], |given| {
        sums::entropy_of_shares(&Value::list(given[0].items().into_iter().flat_map(Value::items).cloned()))
    });
}
