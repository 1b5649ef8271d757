//! A table given cell by cell: `p(0,1) = 1/3`, `P(1|0) = 0.1`, or columns X, Y and p.

use std::collections::HashMap;

use itertools::Itertools;

use super::number::looks_numeric;
use super::roles::margins::Law;
use super::roles::rectangle::Rectangle;
use super::roles::{Entry, heads};
use super::shape::{self, Cell, Grid, Notation, Row, Values, Wanted};
use super::source::value_of;
use super::{Error, Result, names, quoted};
use crate::limits::Limit;
use crate::text::msg;

/// What stands between an event and its condition. French books also write a stroke.
const GIVEN: [&str; 5] = ["\\mid", "\\vert", "|", "∣", "/"];

/// One value, with the labels of its row and its column.
struct Placed<'a> {
    labels: [String; 2],
    value: Cell<'a>,
}

/// The table, if `text` gives it cell by cell.
pub fn read(text: &str, law: Law) -> Option<Result<Rectangle<'_>>> {
    let first_grid = |wanted| shape::grids(text, wanted).ok()?.into_iter().flatten().next();
    let terms = text.contains('(').then(|| first_grid(Wanted::List(Values::Numbers))).flatten();
    let (cells, titles) = match terms.and_then(|grid| Some((of_terms(&grid, law)?, grid.titles))) {
        Some(found) => found,
        None => first_grid(Wanted::Matrix).and_then(|grid| Some((of_columns(&grid)?, grid.titles)))?,
    };
    Some(cells.and_then(|cells| table(&cells, titles)))
}

/// The two events of `p(a, b)` or `P(Y=b | X=a)`, that of the row first, and whether it is a condition.
fn events(term: &str) -> Option<([&str; 2], bool)> {
    let inside = term.split_once('(')?.1.strip_suffix(')')?;
    match GIVEN.iter().find_map(|sign| inside.split_once(sign)) {
        Some((event, condition)) => Some(([condition.trim(), event.trim()], true)),
        None => inside.split([',', ';']).map(str::trim).collect_array().map(|events| (events, false)),
    }
}

/// The variable of an event, if it is named, and its value.
fn variable_and_value(event: &str) -> (&str, &str) {
    event.split_once('=').map_or(("", event), |(variable, value)| (variable.trim(), value.trim()))
}

fn of_terms<'a>(grid: &Grid<'a>, law: Law) -> Option<Result<Vec<Placed<'a>>>> {
    let terms = grid.rows.iter().map(|row| events(&row[0].text)).collect::<Option<Vec<_>>>()?;
    let &(first, has_condition) = terms.first().filter(|_| grid.notation == Notation::Pairs)?;
    let mut variables = first.map(|event| variable_and_value(event).0);
    if !has_condition && is_y_then_x(variables) {
        variables.reverse();
    }
    let place = |((events, is_conditional), row): (([&str; 2], bool), &Row<'a>)| {
        let mut events = events.map(variable_and_value);
        if !is_conditional && events[0].0 != variables[0] {
            events.reverse();
        }
        if is_conditional && law == Law::Joint {
            return Err(Error::at(row[0].span.clone(), msg::conditional_in_joint(quoted(&row[0].text))));
        }
        if is_conditional != has_condition || events.map(|(variable, _)| variable) != variables {
            return Err(Error::at(row[0].span.clone(), msg::unlike_term(quoted(&row[0].text))));
        }
        if row.len() > 2 {
            value_of(&Entry { restated: row[2..].to_vec(), ..Entry::new(None, &row[1]) })?;
        }
        Ok(Placed { labels: events.map(|(_, value)| names::symbol(value)), value: row[1].clone() })
    };
    Some(terms.iter().copied().zip(&grid.rows).map(place).collect())
}

fn is_y_then_x([first, second]: [&str; 2]) -> bool {
    first.eq_ignore_ascii_case("y") && second.eq_ignore_ascii_case("x")
}

/// Three columns, or three rows, of which two hold labels.
fn of_columns<'a>(grid: &Grid<'a>) -> Option<Result<Vec<Placed<'a>>>> {
    let is_even = grid.rows.iter().map(Vec::len).all_equal();
    let across = if is_even && grid.rows.len() == 3 { shape::transposed(&grid.rows) } else { Vec::new() };
    let rows = [&grid.rows, &across].into_iter().find(|rows| is_list_of_cells(rows))?;
    let is_reversed = is_y_then_x([&rows[0][0].text, &rows[0][1].text]);
    let place = |row: &Row<'a>| {
        let mut labels = [&row[0], &row[1]].map(|label| names::symbol(&label.text));
        if is_reversed {
            labels.reverse();
        }
        match row.iter().find(|cell| cell.is_blank()) {
            Some(blank) => Err(Error::at(blank.span.clone(), msg::empty_cell())),
            None => Ok(Placed { labels, value: row[2].clone() }),
        }
    };
    Some(rows.iter().skip(usize::from(!looks_numeric(&rows[0][2].text))).map(place).collect())
}

/// The header says so, or two columns of words do. A matrix has no label twice, where a list of cells has.
fn is_list_of_cells(rows: &[Row]) -> bool {
    let [header, body @ ..] = rows else { return false };
    let is_value = |cell: &Cell| looks_numeric(&cell.text);
    if body.len() < 2 || rows.iter().any(|row| row.len() != 3) || !body.iter().all(|row| is_value(&row[2])) {
        return false;
    }
    let column = |index: usize| body.iter().map(move |row| &row[index]);
    let are_labels = |index| column(index).all(|cell| !is_value(cell) || cell.is_integer());
    let repeats = |index| !column(index).map(|cell| &cell.text).all_unique();
    let is_headed = !header.iter().any(|head| is_value(head) || head.is_blank());
    let variables = [&*header[0].text, &*header[1].text];
    let names_x_and_y = is_y_then_x(variables) || is_y_then_x([variables[1], variables[0]]);
    let is_weight = |head: &Cell| heads(head, Values::Numbers) || head.text.eq_ignore_ascii_case("n");
    let heads_weights = is_weight(&header[2]) && !is_weight(&header[0]) && !is_weight(&header[1]);
    let is_grid = repeats(0) && repeats(1) && body.iter().map(|row| (&row[0].text, &row[1].text)).all_unique();
    let is_announced = match (names_x_and_y, heads_weights) {
        (true, true) => true,
        (false, true) => repeats(0) && (body.len() > 3 || header[2].letters() > 1),
        _ => {
            is_grid
                && body.len() > 3
                && !header[2].text.eq_ignore_ascii_case("z")
                && (names_x_and_y || !column(0).any(is_value))
        }
    };
    are_labels(0) && are_labels(1) && ((is_headed && is_announced) || (is_grid && !column(1).any(is_value)))
}

/// The labels of one side: numbers and letters in their order, and words as they come.
fn labels<'c>(cells: &'c [Placed], side: usize) -> Vec<&'c str> {
    let mut labels = cells.iter().map(|cell| cell.labels[side].as_str()).unique().collect_vec();
    if labels.iter().all(|label| label.parse::<i64>().is_ok() || label.chars().count() == 1) {
        labels.sort_by_key(|label| (label.parse::<i64>().ok(), *label));
    }
    labels
}

fn table<'a>(cells: &[Placed<'a>], titles: Vec<Row<'a>>) -> Result<Rectangle<'a>> {
    let (rows, columns) = (labels(cells, 0), labels(cells, 1));
    Limit::Symbols.check(rows.len().saturating_mul(columns.len()))?;
    let mut values = HashMap::new();
    for Placed { labels: [row, column], value } in cells {
        if values.insert((row.as_str(), column.as_str()), value).is_some() {
            return Err(Error::at(value.span.clone(), msg::cell_given_twice(quoted(row), quoted(column))));
        }
    }
    let start = cells[0].value.span.start;
    let cell = |text: &str, quoted| Cell { text: text.to_string().into(), quoted, span: start..start };
    let value = |place| values.get(&place).map_or_else(|| cell("0", false), |&value| value.clone());
    let filled = rows.iter().map(|&row| columns.iter().map(|&column| value((row, column))).collect()).collect();
    let labels = |labels: &[&str]| labels.iter().map(|label| cell(label, true)).collect();
    let mut table = Rectangle::labelled(filled, labels(&rows), labels(&columns), titles);
    table.notes.push(msg::read_cell_by_cell(rows.len(), columns.len()));
    let missing = rows.len() * columns.len() - cells.len();
    table.notes.extend((missing > 0).then(|| msg::cells_left_out(missing)));
    Ok(table)
}
