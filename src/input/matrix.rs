//! Reads a table of numbers: a joint distribution, or transitions.

use std::ops::Range;

use num_bigint::BigUint;
use num_traits::{One, Zero};

pub use super::roles::margins::Law;
use super::roles::rectangle::Rectangle;
use super::roles::{Cell, Entry, amounts, distinct_symbols, margins};
use super::sentence::{self, Data, Proof};
use super::shape::{self, Grid, Notation, Row, Wanted};
use super::source::{complete, value_of, wrong_sum};
use super::{Error, Result, WrongSum, cells};
use crate::exact::{Rational, ratio};
use crate::limits::Limit;
use crate::text::{Text, msg};
use crate::theory::source::over_common_denominator;

/// A rectangle of numbers, as whole weights over one denominator.
#[derive(Clone, Debug)]
pub struct Matrix {
    /// The weights, row by row.
    pub rows: Vec<Vec<BigUint>>,
    /// The labels of the rows, if it has any.
    pub row_names: Option<Vec<String>>,
    /// The labels of the columns, if it has any.
    pub column_names: Option<Vec<String>>,
    /// What was passed over or converted.
    pub notes: Vec<Text>,
    one: BigUint,
    counts: bool,
    /// Whether some `?` took what its row lacked.
    is_completed: bool,
    /// The first cells as they were read, if some are more likely labels or margins than probabilities.
    doubt: Option<Text>,
    spans: Vec<Range<usize>>,
}

impl Data for Matrix {
    fn proof(&self) -> Proof {
        match (self.rows.len(), self.rows[0].len()) {
            (1, _) | (_, 1) => Proof::Nothing,
            _ if self.counts => Proof::Form,
            _ => Proof::Sum,
        }
    }

    fn count(&self) -> usize {
        self.rows.len()
    }

    fn symbols(&self) -> &[String] {
        self.row_names.as_deref().unwrap_or_default()
    }

    fn notes(&mut self) -> &mut Vec<Text> {
        &mut self.notes
    }
}

/// Reads a joint distribution: counts, or probabilities that add up to 1. Its rows are X.
pub fn joint(text: &str, on_wrong_sum: WrongSum) -> Result<Matrix> {
    sentence::read(text, Wanted::Matrix, |text| strict_joint(text, on_wrong_sum))
}

fn strict_joint(text: &str, on_wrong_sum: WrongSum) -> Result<Matrix> {
    read(text, Law::Joint, |matrix| {
        let total: BigUint = matrix.rows.iter().flatten().sum();
        if total.is_zero() {
            return Err(msg::all_zero().into());
        }
        if !matrix.counts && total != matrix.one && on_wrong_sum == WrongSum::Refuse {
            return Err(wrong_sum(&ratio(total, matrix.one.clone()), matrix.doubt.clone()));
        }
        Ok(())
    })
}

/// Reads transitions, in which each row adds up to 1. One `?` in a row takes what it lacks.
pub fn transitions(text: &str, on_wrong_sum: WrongSum) -> Result<Matrix> {
    sentence::read(text, Wanted::Matrix, |text| strict_transitions(text, on_wrong_sum))
}

fn strict_transitions(text: &str, on_wrong_sum: WrongSum) -> Result<Matrix> {
    read(text, Law::Conditional, |matrix| {
        for (index, (row, span)) in matrix.rows.iter().zip(&matrix.spans).enumerate() {
            let sum = ratio(row.iter().sum::<BigUint>(), matrix.one.clone());
            if !sum.is_one() && (sum.is_zero() || on_wrong_sum == WrongSum::Refuse) {
                let fault = wrong_sum(&sum, matrix.doubt.clone());
                return Err(Error::at(span.clone(), msg::in_row(index + 1, fault.message)));
            }
        }
        Ok(())
    })
}

/// Reads the transitions of a chain. Some books put the law of the next state in a column.
pub(crate) fn chain(text: &str, on_wrong_sum: WrongSum) -> Result<Matrix> {
    let strict = |text: &str| strict_transitions(text, on_wrong_sum).or_else(|error| by_columns(text).ok_or(error));
    sentence::read(text, Wanted::Matrix, strict)
}

/// A square matrix whose columns add up to 1, transposed.
fn by_columns(text: &str) -> Option<Matrix> {
    // A cell given by itself says which state it leaves.
    if cells::read(text, Law::Conditional).is_some() {
        return None;
    }
    let matrix = read(text, Law::Conditional, |matrix| {
        let columns = shape::transposed(&matrix.rows);
        let fits = !matrix.is_completed
            && columns.len() == matrix.rows.len()
            && columns.iter().all(|column| column.iter().sum::<BigUint>() == matrix.one);
        if fits { Ok(()) } else { Err(msg::empty_table().into()) }
    });
    let mut matrix = matrix.ok()?;
    matrix.rows = shape::transposed(&matrix.rows);
    std::mem::swap(&mut matrix.row_names, &mut matrix.column_names);
    matrix.notes.push(msg::read_by_columns());
    Some(matrix)
}

/// The likeliest matrix that passes `check`.
fn read(text: &str, law: Law, check: impl Fn(&Matrix) -> Result<()>) -> Result<Matrix> {
    if let Some(table) = cells::read(text, law) {
        let mut table = table?;
        let mut cells: Vec<&mut Cell> = table.rows.iter_mut().flatten().collect();
        table.notes.extend(amounts::close_thousands(&mut cells)?);
        return weigh(table, law).and_then(|matrix| check(&matrix).map(|()| matrix));
    }
    let mut first_error = None;
    for grid in shape::grids(text, Wanted::Matrix)?.into_iter().flatten() {
        match build(grid, law).and_then(|matrix| check(&matrix).map(|()| matrix)) {
            Ok(matrix) => return Ok(matrix),
            Err(error) => first_error = first_error.or(Some(error)),
        }
    }
    Err(first_error.unwrap_or_else(|| msg::empty_table().into()))
}

fn build(grid: Grid, law: Law) -> Result<Matrix> {
    let (factor, notation) = (grid.factor.clone(), grid.notation);
    let mut table = Rectangle::of(grid)?;
    let mut cells: Vec<&mut Cell> = table.rows.iter_mut().flatten().collect();
    // Margins may add a row and a column to the largest table.
    Limit::Symbols.check(cells.len() / 3)?;
    if notation != Notation::Nested {
        table.notes.extend(amounts::close_thousands(&mut cells)?);
    }
    margins::set_apart(&mut table, law)?;
    let mut cells: Vec<&mut Cell> = table.rows.iter_mut().flatten().collect();
    Limit::Symbols.check(cells.len())?;
    if let Some(factor) = &factor {
        table.notes.push(amounts::scale(&mut cells, factor)?);
    } else if amounts::mentions_percent(&table.headings) {
        table.notes.extend(amounts::as_percentages(&mut cells));
    }
    if table.has_y_in_rows() {
        table = table.transposed();
        table.notes.push(msg::rows_are_y());
    }
    weigh(table, law)
}

/// The numbers of a table whose margins are set apart.
fn weigh(table: Rectangle, law: Law) -> Result<Matrix> {
    let is_lacking = |cell: &Cell| law == Law::Conditional && cell.text == "?";
    let values =
        table.rows.iter().flatten().map(|cell| if is_lacking(cell) { Ok(Rational::zero()) } else { value(cell) });
    let (mut weights, one) = over_common_denominator(&values.collect::<Result<Vec<_>>>()?)?;
    for (index, (cells, row)) in table.rows.iter().zip(weights.chunks_mut(table.rows[0].len())).enumerate() {
        complete(cells.iter(), row, &one)
            .map_err(|error| Error { message: msg::in_row(index + 1, error.message), ..error })?;
    }
    let counts = table.rows.iter().flatten().all(|cell| amounts::is_count(&cell.text));
    let is_doubtful =
        !counts && weights.iter().any(|weight| *weight >= one) && weights.iter().any(|weight| *weight < one);
    let is_doubtful = is_doubtful && (law == Law::Joint || weights.iter().any(|weight| *weight > one));
    let names = |labels: &Option<Row>| labels.as_ref().map(|labels| distinct_symbols(labels.iter())).transpose();
    Ok(Matrix {
        rows: weights.chunks(table.rows[0].len()).map(<[BigUint]>::to_vec).collect(),
        row_names: names(&table.row_labels)?,
        column_names: names(&table.column_labels)?,
        one,
        counts,
        is_completed: table.rows.iter().flatten().any(is_lacking),
        doubt: is_doubtful.then(|| outline(&table.rows)),
        spans: table.rows.iter().map(extent).collect(),
        notes: table.notes,
    })
}

/// The bytes that hold a row, whose cells may have been typed in any order.
fn extent(row: &Row) -> Range<usize> {
    let spans = || row.iter().map(|cell| &cell.span);
    spans().map(|span| span.start).min().unwrap_or(0)..spans().map(|span| span.end).max().unwrap_or(0)
}

fn value(cell: &Cell) -> Result<Rational> {
    if cell.is_blank() {
        return Err(Error::at(cell.span.clone(), msg::empty_cell()));
    }
    value_of(&Entry::new(None, cell))
}

fn outline(rows: &[Row]) -> Text {
    let line = |row: &Row| Text::some(row.iter().map(|cell| cell.text.replace(',', ".")), " ", 6);
    msg::quoted(Text::some(rows.iter().map(line), "; ", 3))
}

#[cfg(test)]
mod tests {
    use crate::input::testing::{assert_all, table};

    #[test]
    fn a_question_mark_takes_what_its_row_lacks() {
        let chain = |text: &str| match super::chain(text, super::WrongSum::Refuse) {
            Ok(matrix) => format!("{:?}", matrix.rows),
            Err(error) => format!("error: {}", crate::testing::english(&error.message)),
        };
        let forms = [
            "1/2 ?; ? 3/4",
            "? 0,5\n0,25 ?",
            "[[0.5, ?], [?, 0.75]]",
            "\tu\tv\nu\t?\t50 %\nv\t25 %\t75 %",
            "Y\\X\tu\tv\nu\t1/2\t1/4\nv\t?\t?",
            "\\frac{1}{4}\\begin{pmatrix} 2 & ? \\\\ ? & 3 \\end{pmatrix}",
        ];
        assert_all(chain, &forms.map(|form| (form, "[[2, 2], [1, 3]]")));
        assert_all(
            chain,
            &[
                ("1 ?; ? 0", "[[1, 0], [1, 0]]"),
                ("1/2 1/2; ? ?", "!Row 2: Only one"),
                ("3/4 1/2 ?; 0 0 1; 1 0 0", "!Row 1: Nothing is left"),
                ("1/2 ? 0; 1/2 1/2 1/2; 0 0 1/2", "!Row 2"),
            ],
        );
    }

    #[test]
    fn tables_are_read_with_their_labels_and_totals() {
        let forms = [
            "1/4 1/4; 1/2 0",
            "0,25 0,25\n0,5 0",
            "0,25;0,25\n0,5;0",
            "[[0.25, 0.25], [0.5, 0]]",
            "1,1;2,0",
            "X\\Y\t0\t1\n0\t1/4\t1/4\n1\t1/2\t0",
            "\ty1\ty2\tTotal\nx1\t1\t1\t2\nx2\t2\t0\t2\nTotal\t3\t1\t4",
            "Loi conjointe\n| | u | v |\n|---|---|---|\n| a | 25 % | 25 % |\n| b | 50 % | 0 |",
            "\\begin{pmatrix} \\frac14 & \\frac14 \\\\ \\frac12 & 0 \\end{pmatrix}",
            "\t0\t1\n0\t1/4\t1/4\n1\t1/2\t0",
            "1/4 1/4;\n1/2 0",
        ];
        assert_all(table, &forms.map(|form| (form, "[[1, 1], [2, 0]]")));
        assert_all(table, &[("1/4 1/4; 1/2", "!1 value where"), ("0,5 0,25; 0,1 0,1", "!19/20")]);
    }
}
