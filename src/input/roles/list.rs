//! From a grid to the readings of a list: which way its table runs, and where it starts.

use super::columns::Table;
use super::vocabulary::{heads_symbols, heads_values, is_head, is_prose, is_title};
use super::{Entry, Reading, amounts, sequence, titles, totals};
use crate::input::shape::{Cell, Grid, Notation, Ranked, Row, Values, transposed};
use crate::input::{Error, Result, quoted};
use crate::text::msg;

type Readings<'a> = Ranked<Result<Reading<'a>>>;

/// The ways of reading a grid as one value for each symbol.
pub fn readings<'a>(mut grid: Grid<'a>, values: Values, known: &[String]) -> Result<Readings<'a>> {
    titles::set_apart(&mut grid, values)?;
    titles::join_labels(&mut grid, values);
    let ranks = match grid.notation {
        Notation::Pairs => vec![vec![Ok(Reading::of(grid.rows.iter().map(pair).collect()))]],
        _ if grid.rows.len() < 2 => vec![vec![sequence::read(&grid.rows, values)]],
        _ => of_table(&mut grid, values, known)?,
    };
    let finish = |reading: Result<Reading<'a>>| finished(reading?, &grid, values, known);
    Ok(ranks.into_iter().map(|rank| rank.into_iter().map(finish).collect()).collect())
}

fn pair<'a>(row: &Row<'a>) -> Entry<'a> {
    Entry { restated: row[2..].to_vec(), ..Entry::new(Some(&row[0]), &row[1]) }
}

/// Adds what stood around the rows, and sets the total apart.
fn finished<'a>(mut reading: Reading<'a>, grid: &Grid<'a>, values: Values, known: &[String]) -> Result<Reading<'a>> {
    reading.notes.splice(0..0, titles::note(&grid.titles));
    if !grid.asides.is_empty() {
        reading.notes.push(msg::passed_over(quoted(&Cell::joined(&grid.asides).text)));
    }
    reading.needs_showing |= grid.rearranged;
    if values == Values::Numbers {
        let mut cells: Vec<&mut Cell> = reading.entries.iter_mut().map(|entry| &mut entry.value).collect();
        reading.notes.extend(amounts::close_thousands(&mut cells)?);
    }
    totals::set_apart(&mut reading, values, known)?;
    for entry in &mut reading.entries {
        if let Some(name) = entry.name.as_ref().filter(|_| entry.value.is_blank()) {
            return Err(Error::at(name.span.clone(), msg::no_value(quoted(&name.text))));
        }
        if values == Values::Wholes {
            entry.value = values.bare(&entry.value);
        }
    }
    let mut cells: Vec<&mut Cell> = reading.entries.iter_mut().map(|entry| &mut entry.value).collect();
    if let Some(factor) = &grid.factor {
        reading.notes.push(amounts::scale(&mut cells, factor)?);
    } else if values == Values::Numbers && (reading.in_percent || amounts::mentions_percent(&grid.titles)) {
        reading.notes.extend(amounts::as_percentages(&mut cells));
    }
    Ok(reading)
}

/// A table may run down or across. The way that its labels speak for is taken; a tie keeps both.
fn of_table<'a>(grid: &mut Grid<'a>, values: Values, known: &[String]) -> Result<Readings<'a>> {
    let width = find_top(grid, values)?;
    let is_even = square_up(grid, width, values);
    let in_order = || vec![vec![in_reading_order(&grid.rows, values)]];
    if !is_even || width < 2 {
        return Ok(in_order());
    }
    let across = transposed(&grid.rows[..if grid.rows.len() <= 64 { grid.rows.len() } else { 0 }]);
    let tables = [&grid.rows, &across].map(|rows| Table::new(rows, grid.notation, values, known));
    let rank = |table: &Table| (table.is_decided_by_header(), table.likelihood());
    let Some(best) = tables.iter().flatten().map(rank).max() else { return Ok(in_order()) };
    let mut ranks: Readings = vec![Vec::new(), Vec::new()];
    let likeliest = || tables.iter().flatten().filter(|table| rank(table) == best);
    for table in likeliest() {
        for (rank, more) in ranks.iter_mut().zip(table.readings()) {
            rank.extend(more);
        }
    }
    if likeliest().all(Table::may_be_plain_values) {
        ranks[0].push(in_reading_order(&grid.rows, values));
    }
    Ok(ranks)
}

/// Rows that are not a table, after the header that they may have.
fn in_reading_order<'a>(rows: &[Row<'a>], values: Values) -> Result<Reading<'a>> {
    let is_header = !rows[0].iter().any(|cell| values.claims(cell)) && titles::is_heading(&rows[0], values);
    let (header, body) = rows.split_at(usize::from(is_header && rows.len() > 1));
    let mut reading = sequence::read(body, values)?;
    reading.notes.splice(0..0, titles::note(header));
    reading.needs_showing |= body.len() > 1
        && body.iter().any(|row| row.len() > 1)
        && reading.entries.iter().all(|entry| entry.name.is_none());
    Ok(reading)
}

/// Moves to the titles the rows without values that are not the top row of the table, and gives its width.
fn find_top(grid: &mut Grid, values: Values) -> Result<usize> {
    let has_value = |row: &Row| values.occur_in(row);
    let Some(first_data) = grid.rows.iter().position(has_value) else { return Ok(0) };
    let width = grid.rows[first_data..].iter().map(Vec::len).max().unwrap_or(0);
    let filled = |row: &Row| row.iter().filter(|cell| !cell.is_blank()).count();
    let Some(last) = first_data.checked_sub(1) else { return Ok(width) };
    let (top, data) = (&grid.rows[last], &grid.rows[first_data]);
    let is_known = is_prose(top) || top.iter().any(|cell| is_title(cell) || is_head(cell));
    // A lone word under a header, or beside an empty cell, is a symbol that lacks its value.
    let is_under_header =
        last > 0 && filled(&grid.rows[last - 1]) >= width.max(2) && grid.rows[last - 1].iter().any(is_head);
    let has_empty_cell = grid.notation == Notation::Delimited && top.len() > 1 && !top[0].is_blank();
    let is_lone = filled(top) == 1 && width > 1;
    if !is_known && (is_under_header || (is_lone && has_empty_cell && width == 2)) {
        return Err(titles::stray(&top[..1], values));
    }
    let is_labelled = !values.claims(&data[0]);
    let fits = match grid.notation {
        Notation::Spaced if is_prose(top) && (!is_labelled || heads_symbols(&data[0])) => false,
        Notation::Spaced => {
            let lacks_corner = top.len() + 1 == width && width > 2 && (is_labelled || grid.rows.len() > first_data + 1);
            let has_long_corner = top.len() > width && is_head(&top[0]) && is_across(&grid.rows[first_data..], values);
            (top.len() == width || lacks_corner || has_long_corner) && !is_title(&top[0])
                || top.len() == width && is_labelled && width > 2
        }
        _ => !is_lone || top[0].is_blank(),
    };
    if !fits && grid.rows.len() == first_data + 1 && top.len() > 1 && !is_known {
        let count = data.iter().filter(|cell| values.claims(cell)).count();
        if top.len().abs_diff(count) == 1 || !titles::is_heading(top, values) {
            return Err(Error::at(
                top[0].span.start..data[data.len() - 1].span.end,
                msg::row_mismatch(top.len(), count),
            ));
        }
    }
    let above: Vec<Row> = grid.rows.drain(..first_data - usize::from(fits)).collect();
    if let Some(line) = above.iter().find(|line| !titles::is_heading(line, values)) {
        return Err(titles::stray(line, values));
    }
    grid.titles.extend(above);
    Ok(width)
}

/// Whether some rows of data hold values for several symbols each.
fn is_across(data: &[Row], values: Values) -> bool {
    data.iter()
        .all(|row| heads_values(&row[0]) || (data.len() == 1 && row.len() > 1 && values.claims(&row[row.len() - 2])))
}

/// Gives every row `width` cells, where it is plain which are missing. Says whether that worked.
fn square_up(grid: &mut Grid, width: usize, values: Values) -> bool {
    let Some((top, body)) = grid.rows.split_first_mut() else { return false };
    let is_label_row = !values.occur_in(top);
    if is_label_row && top.len() > width && grid.notation == Notation::Spaced && width > 0 {
        let has_labels = body.iter().all(|row| !values.claims(&row[0]));
        let corner = Cell::joined(&top[..top.len() - width + usize::from(has_labels)]);
        if has_labels {
            top.splice(..=top.len() - width, [corner]);
        } else {
            top.drain(..top.len() - width);
            grid.titles.push(vec![corner]);
        }
    }
    let lacks_corner = is_label_row || body.iter().all(|row| heads_values(&row[0]) && values.claims(&top[0]));
    if top.len() + 1 == width && lacks_corner && body.iter().all(|row| row.len() == width) {
        top.insert(0, Cell::empty(top[0].span.start));
    }
    if grid.notation == Notation::Delimited {
        let width = width.max(top.len());
        for row in &mut grid.rows {
            row.resize(width, Cell::empty(row.last().map_or(0, |last| last.span.end)));
        }
    }
    grid.rows.iter().all(|row| row.len() == grid.rows[0].len())
}
