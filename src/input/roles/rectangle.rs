//! The labels around a matrix: its header, its first column, and the corner that says which variable is which.

use itertools::Itertools;

use super::amounts::is_count;
use super::columns::{is_counting, is_range};
use super::reading::event;
use super::titles;
use super::vocabulary::{heads_symbols, is_failure, is_head, is_prose, is_title, may_be_total};
use crate::input::shape::{Cell, Grid, Notation, Row, Values, transposed};
use crate::input::{Error, Result, quoted};
use crate::text::{Text, msg};

/// Cells that should be numbers, and their labels.
#[derive(Clone, Debug)]
pub struct Rectangle<'a> {
    /// The cells, in rows of one length.
    pub rows: Vec<Row<'a>>,
    /// The label of each row.
    pub row_labels: Option<Row<'a>>,
    /// The label of each column.
    pub column_labels: Option<Row<'a>>,
    /// The cell above the labels of the rows.
    corner: Option<Cell<'a>>,
    /// The lines above, with the corner.
    pub headings: Vec<Row<'a>>,
    /// What was passed over.
    pub notes: Vec<Text>,
}

fn is_value(cell: &Cell) -> bool {
    Values::Numbers.claims(cell)
}

impl<'a> Rectangle<'a> {
    /// A table whose labels are known, under some lines of title.
    pub fn labelled(rows: Vec<Row<'a>>, row_labels: Row<'a>, column_labels: Row<'a>, headings: Vec<Row<'a>>) -> Self {
        let (row_labels, column_labels) = (Some(row_labels), Some(column_labels));
        let notes = Vec::from_iter(titles::note(&headings));
        Rectangle { rows, row_labels, column_labels, corner: None, headings, notes }
    }

    /// Finds the labels of a grid.
    pub fn of(mut grid: Grid<'a>) -> Result<Self> {
        titles::set_apart(&mut grid, Values::Numbers)?;
        titles::join_labels(&mut grid, Values::Numbers);
        let mut header = take_header(&mut grid)?;
        let mut rows = grid.rows;
        let width = rows[0].len();
        let mut is_labelled = has_row_labels(&rows, header.as_ref());
        let mut doubt = None;
        if let Some(header) = header.as_ref().filter(|header| !is_labelled && is_plain_words(header, width))
            && let Some(are_labels) = rising_numbers_are_labels(&rows)
        {
            let head = quoted(&header[0].text);
            doubt = Some(if are_labels { msg::column_of_labels(head) } else { msg::column_of_values(head) });
            is_labelled = are_labels;
        }
        // A last row of margins often has no label.
        if let [_, _, .., last] = &mut rows[..]
            && is_labelled
            && grid.notation == Notation::Spaced
            && last.len() + 1 == width
        {
            let place = last[0].span.clone();
            if is_value(&last[0]) {
                last.insert(0, Cell::empty(place.start))
            } else if may_be_total(&last[0]) {
                last.push(Cell::empty(place.end))
            }
        }
        let labels = usize::from(is_labelled);
        if let Some(row) = rows.iter().find(|row| row.len() != width || width == labels) {
            return Err(Error::at(Cell::joined(row).span, msg::ragged_table(row.len() - labels, width - labels)));
        }
        let row_labels = is_labelled.then(|| rows.iter_mut().map(|row| row.remove(0)).collect());
        let corner = header.as_mut().and_then(|header| {
            let has_one = is_labelled && (header.len() >= width || has_corner(header)) && header.len() > 1;
            has_one.then(|| header.remove(0))
        });
        let count = width - labels;
        let column_labels = match header {
            // The column of margins has no label either.
            Some(mut header) if header.len() + 1 == count && count > 2 => {
                header.push(Cell::empty(header[header.len() - 1].span.end));
                Some(header)
            }
            Some(header) if header.len() != count => {
                if !titles::is_heading(&header, Values::Numbers) {
                    return Err(Error::at(Cell::joined(&header).span, msg::row_mismatch(header.len(), count)));
                }
                grid.titles.push(corner.iter().cloned().chain(header).collect());
                None
            }
            header => header,
        };
        let notes = titles::note(&grid.titles).into_iter().chain(doubt).collect();
        grid.titles.push(corner.iter().cloned().collect());
        Ok(Rectangle { rows, row_labels, column_labels, corner, headings: grid.titles, notes })
    }

    /// Whether the labels say that the rows are Y and the columns X: `Y\X`, `Y=0` or `y1`.
    pub fn has_y_in_rows(&self) -> bool {
        let sides = self.corner.as_ref().and_then(|corner| corner.text.split_once(['\\', '/']));
        match (sides, &self.row_labels, &self.column_labels) {
            (Some((rows, columns)), ..) => names_variable(rows, "y") && names_variable(columns, "x"),
            (None, Some(rows), Some(columns)) => are_values_of(rows, "y") && are_values_of(columns, "x"),
            _ => false,
        }
    }

    /// The same table with its rows and columns exchanged.
    pub fn transposed(self) -> Self {
        Rectangle {
            rows: transposed(&self.rows),
            row_labels: self.column_labels,
            column_labels: self.row_labels,
            ..self
        }
    }
}

/// Whether the first cell of each row is its label.
fn has_row_labels(rows: &[Row], header: Option<&Row>) -> bool {
    // A program that lacks a value writes `None`, with a capital.
    let is_label = |cell: &Cell| (!is_value(cell) || is_range(cell)) && (!is_failure(cell) || cell.text == "none");
    let words = rows.iter().filter(|row| is_label(&row[0])).count();
    let Some(header) = header else { return 2 * words > rows.len() };
    let is_numbered = !is_value(&header[0]) && header.iter().any(is_value);
    let lacks_corner = header.len() + 1 == rows[0].len() && is_counting(rows.iter().map(|row| &row[0]));
    words > 0 || has_corner(header) || is_numbered || lacks_corner
}

/// Whether a row has a word above each of `width` columns.
fn is_plain_words(row: &Row, width: usize) -> bool {
    row.len() == width && row.iter().all(|cell| cell.letters() > 2 && !is_value(cell))
}

/// If a first column of whole numbers rises, whether they are labels: they go by even steps, or stand beside fractions.
fn rising_numbers_are_labels(rows: &[Row]) -> Option<bool> {
    let numbers = rows.iter().map(|row| row[0].text.parse::<u64>().ok()).collect::<Option<Vec<_>>>()?;
    let steps = numbers.windows(2).map(|pair| pair[1].checked_sub(pair[0]).filter(|&step| step > 0));
    let steps = steps.collect::<Option<Vec<_>>>().filter(|steps| !steps.is_empty() && rows[0].len() > 2)?;
    let is_certain_move = |row: &Row| row[0].text == "1" && row[1..].iter().all(|cell| cell.text == "0");
    let has_fractions = rows.iter().flatten().any(|cell| is_value(cell) && !is_count(&cell.text));
    let is_regular = numbers == [0, 1] || (steps.len() > 1 && steps.iter().all_equal());
    Some((is_regular || has_fractions) && !rows.iter().any(is_certain_move))
}

fn has_corner(header: &Row) -> bool {
    header[0].is_blank() || is_corner(&header[0])
}

/// Whether a cell names the two variables, as `X\Y` does.
fn is_corner(cell: &Cell) -> bool {
    let sides = cell.text.split_once(['\\', '/', '|']);
    !is_value(cell)
        && sides.is_some_and(|(rows, columns)| !rows.is_empty() && !columns.is_empty() && !cell.text.contains('('))
}

/// Takes out the rows above the numbers, and gives the one that labels the columns. At least one row is left.
fn take_header<'a>(grid: &mut Grid<'a>) -> Result<Option<Row<'a>>> {
    let first_data = grid.rows.iter().position(|row| row.iter().any(is_value)).ok_or_else(msg::empty_table)?;
    let (first, body) = (&grid.rows[first_data], &grid.rows[first_data + 1..]);
    // Among spaces, some words above a header of numbers may be as many as its cells and yet be a title.
    let is_header = |row: &Row| match grid.notation {
        Notation::Spaced => {
            is_plain_words(row, first.len()) && !is_counting(first[1..].iter()) && !is_title(&row[0]) && !is_prose(row)
        }
        _ => {
            row.len() == first.len()
                && row[1..].iter().all(|cell| cell.letters() > 0)
                && (first.len() > 2 || !is_head(&first[0]))
        }
    };
    let is_headed =
        !first[0].is_blank() && !is_corner(&first[0]) && grid.rows[..first_data].last().is_some_and(is_header);
    let is_numbered = !is_headed && is_numbered_header(&grid.rows[first_data..]);
    let may_be_data = !first[0].is_blank() && !is_corner(&first[0]) && !is_counting(first[1..].iter());
    if is_numbered && may_be_data && body.iter().any(|row| is_range(&row[0])) {
        let line = Cell::joined(first);
        return Err(Error::at(line.span, msg::labels_or_values(quoted(&line.text))));
    }
    let top = first_data + usize::from(is_numbered);
    let filled = |row: &Row| row.iter().filter(|cell| !cell.is_blank()).count();
    let mut above: Vec<Row> = grid.rows.drain(..top).collect();
    // A cross table from pandas names its columns in the corner, and its rows on the next line.
    let is_lone = |row: &Row| filled(row) == 1 && !row[0].is_blank() && !is_value(&row[0]);
    let mut variable = None;
    if top > first_data && is_lone(&grid.rows[0]) && grid.rows.len() > 1 {
        variable = Some(grid.rows.remove(0));
    } else if above.len() > 1
        && is_lone(&above[above.len() - 1])
        && filled(&above[above.len() - 2]) == grid.rows[0].len()
    {
        variable = above.pop().filter(|row| row.len() == 1 || row[0].letters() < 3);
        if variable.is_none() {
            return Err(Error::at(grid.rows[0][0].span.clone(), msg::ragged_table(grid.rows[0].len() - 1, 0usize)));
        }
    }
    let is_sentence = |row: &Row| grid.notation == Notation::Spaced && (is_prose(row) || is_title(&row[0]));
    let mut header =
        above.pop_if(|row| !is_sentence(row) && (filled(row) > 1 || row[0].is_blank() || grid.rows[0].len() == 1));
    if let (Some(header), Some(variable)) = (&mut header, variable) {
        header[0].text = format!("{}\\{}", variable[0].text, header[0].text).into();
    }
    let is_variable = |row: &Row| filled(row) == 1 && header.is_some();
    if let Some(line) = above.iter().find(|row| !is_variable(row) && !titles::is_heading(row, Values::Numbers)) {
        return Err(titles::stray(line, Values::Numbers));
    }
    grid.titles.extend(above);
    Ok(header)
}

fn names_variable(name: &str, variable: &str) -> bool {
    name.trim_matches([' ', '$', '\\']).eq_ignore_ascii_case(variable)
}

/// Whether each label is a value of a variable, as `Y=0` and `y1` are of Y.
fn are_values_of(labels: &Row, variable: &str) -> bool {
    let is_of_index = |glyph: char| glyph.is_numeric() || "_{}".contains(glyph);
    labels.iter().all(|label| match event(label) {
        Some((name, _)) => names_variable(name, variable),
        None => names_variable(label.text.trim_end_matches(is_of_index), variable),
    })
}

/// Whether the first of some rows, although it holds numbers, labels the columns.
fn is_numbered_header(rows: &[Row]) -> bool {
    let [first, body @ ..] = rows else { return false };
    let Some(next) = body.iter().find(|row| row.iter().any(is_value)) else { return false };
    let labels = || first.iter().filter(|cell| is_value(cell));
    if is_value(&first[0]) {
        let has_row_labels = body.iter().all(|row| !is_value(&row[0]))
            || is_counting(body.iter().map(|row| &row[0])) && is_counting(labels());
        return first.len() + 1 == next.len() && has_row_labels && first.iter().all(Cell::is_integer);
    }
    let has_fractions = body.iter().flat_map(|row| &row[1..]).any(|cell| is_value(cell) && !cell.is_integer());
    let is_variable = |cell: &Cell| ["X", "Y"].contains(&&*cell.text);
    let is_named = heads_symbols(&first[0]) || (is_variable(&first[0]) && !body.iter().any(|row| is_variable(&row[0])));
    let is_indices =
        labels().count() > 1 && is_counting(labels()) && labels().any(|cell| !["0", "1"].contains(&&*cell.text));
    first[0].is_blank()
        || is_corner(&first[0])
        || is_named
        || (is_value(&next[0])
            && body
                .iter()
                .all(|row| is_value(&row[0]) || may_be_total(&row[0]) || row.len() < first.len() || is_head(&row[0])))
        || (has_fractions && is_indices)
        || first[1..].iter().any(|cell| may_be_total(cell) && !cell.is_blank())
}
