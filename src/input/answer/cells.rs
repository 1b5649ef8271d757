//! The cells of an answer that is a table, in any layout of a matrix.

use itertools::Itertools;

use crate::input::answer::vocabulary::Class;
use crate::input::matrix::Law;
use crate::input::names::Known;
use crate::input::roles::rectangle::Rectangle;
use crate::input::roles::{amounts, distinct_symbols, margins};
use crate::input::shape::{self, Cell, Grid, Row, Wanted, transposed};
use crate::input::{Result, quoted};
use crate::limits::Limit;
use crate::text::{Text, msg};

/// How a cell without a value is handed to the reader of tables.
const UNDEFINED: &str = "?";
const SPELLINGS_OF_UNDEFINED: [&str; 7] = ["-", "–", "—", "∅", "*", "n/a", "0/0"];

/// The text of each cell, row by row. A cell that is said to be undefined, or left out, has none.
pub type Cells = Vec<Vec<Option<String>>>;

/// The names of the rows and of the columns of the table that is asked for.
#[derive(Clone, Copy)]
pub struct Axes<'a> {
    /// The values of X.
    pub rows: &'a [String],
    /// The values of Y.
    pub columns: &'a [String],
}

/// Every reading of a table. Labels put its cells in their places; without any, it stays as it is written.
pub fn layouts(text: &str, axes: Axes) -> Result<Vec<Cells>> {
    let (mut readings, mut first_error) = (Vec::new(), None);
    let marked = with_undefined_marked(text);
    for text in [text, &marked].into_iter().dedup() {
        let grids = shape::grids(text, Wanted::Matrix).map(|ranks| ranks.into_iter().flatten().collect_vec());
        let tables = grids.map_or_else(|error| vec![Err(error)], |grids| grids.into_iter().map(rectangle).collect());
        for table in tables {
            match table.and_then(|table| placed(table, axes)) {
                Ok(cells) => readings.push(cells),
                Err(error) => first_error = first_error.or(Some(error)),
            }
        }
    }
    first_error.filter(|_| readings.is_empty()).map_or(Ok(readings), Err)
}

fn with_undefined_marked(text: &str) -> String {
    const GAPS: [char; 10] = [' ', '\n', '\t', ',', ';', '|', '[', ']', '(', ')'];
    let marked = |piece: &str| {
        let word = piece.trim_end_matches(GAPS);
        let is_undefined = SPELLINGS_OF_UNDEFINED.contains(&&*word.to_lowercase()) || Class::Undefined.has(word);
        [if is_undefined { UNDEFINED } else { word }, &piece[word.len()..]].concat()
    };
    text.split_inclusive(GAPS).map(marked).collect()
}

fn rectangle(grid: Grid) -> Result<Rectangle> {
    let factor = grid.factor.clone();
    let mut table = Rectangle::of(grid)?;
    let mut cells: Vec<&mut Cell> = table.rows.iter_mut().flatten().collect();
    Limit::Symbols.check(cells.len() / 3)?;
    if let Some(factor) = &factor {
        amounts::scale(&mut cells, factor)?;
    } else if amounts::mentions_percent(&table.headings) {
        amounts::as_percentages(&mut cells);
    }
    Ok(table)
}

/// The cells of a table, without its margins, in the order of `axes`.
fn placed(mut table: Rectangle, axes: Axes) -> Result<Cells> {
    if table.rows.len() * table.rows[0].len() > axes.rows.len() * axes.columns.len() {
        margins::set_apart(&mut table, Law::Joint)?;
    }
    let fits = |labels: &Option<Row>, names| places(labels, names).is_ok_and(|places| places.is_some());
    let is_crossed = |labels, own, other| fits(labels, other) && !fits(labels, own);
    if table.has_y_in_rows()
        || is_crossed(&table.row_labels, axes.rows, axes.columns)
        || is_crossed(&table.column_labels, axes.columns, axes.rows)
    {
        table = table.transposed();
    }
    let text = |cell: &Cell| (!cell.is_blank() && cell.text != UNDEFINED).then(|| cell.text.to_string());
    let mut cells: Cells = table.rows.iter().map(|row| row.iter().map(text).collect()).collect();
    let is_bare = table.row_labels.is_none() && table.column_labels.is_none();
    if is_bare && cells.len() == 1 && cells[0].len() == axes.rows.len() * axes.columns.len() {
        return Ok(cells[0].chunks(axes.columns.len()).map(<[_]>::to_vec).collect());
    }
    cells = in_order(cells, &table.row_labels, axes.rows)?;
    Ok(transposed(&in_order(transposed(&cells), &table.column_labels, axes.columns)?))
}

/// The position of each label among `names`; `None` without labels.
fn places(labels: &Option<Row>, names: &[String]) -> Result<Option<Vec<usize>>> {
    let Some(labels) = labels else { return Ok(None) };
    let known = Known::new(names);
    let place = |label: &String| {
        let listed = || Text::some(names.iter().map(Text::symbol), " ", 12);
        known.named(label).ok_or_else(|| msg::not_a_symbol(quoted(label), listed()).into())
    };
    distinct_symbols(labels.iter())?.iter().map(place).collect::<Result<_>>().map(Some)
}

/// Lines in the order of `names`. Labels of the student's own, none of which the problem has, keep their order.
fn in_order(lines: Cells, labels: &Option<Row>, names: &[String]) -> Result<Cells> {
    let is_foreign = |label: &Cell| places(&Some(vec![label.clone()]), names).is_err();
    if labels.iter().flatten().all(is_foreign) {
        return Ok(lines);
    }
    let mut ordered = vec![vec![None; lines.first().map_or(0, Vec::len)]; names.len()];
    for (place, line) in places(labels, names)?.into_iter().flatten().zip(lines) {
        ordered[place] = line;
    }
    Ok(ordered)
}
