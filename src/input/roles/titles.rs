//! Lines above a table that are not part of it, and labels of several words.

use super::vocabulary::{heads, heads_symbols, heads_values, is_failure, is_head, is_title, may_be_total};
use crate::input::number::is_digits;
use crate::input::shape::{Cell, Grid, Notation, Row, Values};
use crate::input::{Error, Result, quoted};
use crate::text::{Text, msg};

/// Whether a line can be passed over. A symbol whose value is forgotten or mistyped cannot.
pub fn is_heading(line: &[Cell], values: Values) -> bool {
    if line.iter().skip(1).any(is_failure) {
        return false;
    }
    let filled: Vec<&Cell> = line.iter().filter(|cell| !cell.is_blank()).collect();
    let (Some(first), Some(last)) = (filled.first(), filled.last()) else { return true };
    let numbers = filled.iter().filter(|cell| values.claims(cell)).count();
    let words = filled.iter().filter(|cell| cell.letters() > 2 && !values.claims(cell)).count();
    if numbers == 0 {
        return words > 0 || filled.iter().all(|cell| is_head(cell)) || first.text.starts_with('#') && filled.len() > 1;
    }
    let is_numbered_title = is_title(first) && !first.quoted && (numbers == 1 || !values.claims(last));
    is_numbered_title || (words >= 2 && filled.len() > 2 * numbers && !values.claims(last))
}

/// The note that names the lines that were passed over, if there are any.
pub fn note(lines: &[Row]) -> Option<Text> {
    let heading = Cell::joined(lines.iter().flatten());
    (!heading.is_blank()).then(|| msg::heading_skipped(quoted(&heading.text)))
}

/// The refusal of a line that is neither a heading nor data.
pub fn stray(line: &[Cell], values: Values) -> Error {
    let whole = Cell::joined(line);
    let has_value = values.occur_in(line);
    let message = if has_value { msg::left_over(quoted(&whole.text)) } else { msg::no_value(quoted(&whole.text)) };
    Error::at(whole.span, message)
}

/// Moves to the titles those leading lines of running text that hold a number: `Exercise 2`.
/// Then checks that every title is one.
pub fn set_apart(grid: &mut Grid, values: Values) -> Result<()> {
    if grid.notation == Notation::Spaced {
        let has_value = |row: &Row| values.occur_in(row);
        let is_above =
            |row: &&Row| !has_value(row) || (is_heading(row, values) && !is_like_the_rest(row, &grid.rows, values));
        let above = grid.rows.iter().take(20).take_while(is_above).count().min(grid.rows.len().saturating_sub(1));
        let count = grid.rows[..above].iter().rposition(has_value).map_or(0, |last| last + 1);
        grid.titles.extend(grid.rows.drain(..count));
    }
    grid.titles.iter().find(|line| !is_heading(line, values)).map_or(Ok(()), |line| Err(stray(line, values)))
}

/// `table 3` among other counted words is a symbol, and so is `Question 1 5` above `Question 2 3`.
/// `Table 3` is not, if no other symbol has a capital.
fn is_like_the_rest(row: &Row, rows: &[Row], values: Values) -> bool {
    let pattern = |row: &Row| {
        let mut kinds: Vec<bool> = row.iter().map(|cell| values.claims(cell)).collect();
        kinds.dedup_by(|next, last| !*next && !*last);
        kinds
    };
    let others = || rows.iter().take(40).filter(|other| other[0].span != row[0].span);
    let is_alike = |other: &Row| pattern(other) == pattern(row);
    let has_capital = |row: &Row| row[0].text.starts_with(char::is_uppercase);
    let stands_out = has_capital(row) && !others().any(|other| has_capital(other) && !may_be_total(&other[0]));
    !stands_out && others().all(is_alike) && others().any(|other| other[0].letters() > 2)
}

/// Puts together the words of each label in running text: `New York 3`, `Code 2 0 10 11`, `X \ Y 0 1`.
pub fn join_labels(grid: &mut Grid, values: Values) {
    if grid.notation != Notation::Spaced || grid.rows.len() < 2 {
        return;
    }
    join_numbered_head(&mut grid.rows[0], values);
    let top = grid.rows.iter().rfind(|row| !values.occur_in(row));
    let width = top.map(|names| names.len() + usize::from(!is_head(&names[0])));
    let mut data: Vec<&mut Row> = grid.rows.iter_mut().filter(|row| values.occur_in(row)).collect();
    for row in &mut data {
        let words = row.iter().take_while(|cell| !values.claims(cell)).count();
        if is_phrase(&row[..words]) {
            join_first(row, words);
            grid.rearranged = true;
        }
    }
    let repeated = match &data[..] {
        [first, second, ..] if first[0].text == second[0].text && first[0].letters() > 1 => Some(first[0].text.clone()),
        _ => None,
    };
    for row in data {
        if has_numbered_label(row, repeated.as_deref(), width, values) {
            join_first(row, 2);
            grid.rearranged = true;
        }
    }
}

/// Joins the last head to its number, in a header such as `x Code 2`.
fn join_numbered_head(header: &mut Row, values: Values) {
    if let [first, .., word, number] = &header[..]
        && heads_values(word)
        && is_digits(&number.text)
        && header.iter().filter(|cell| values.claims(cell)).count() == 1
        && is_head(first)
    {
        let head = Cell::joined([word, number]);
        header.truncate(header.len() - 2);
        header.push(head);
    }
}

/// Whether some words make one label, and are not symbols side by side.
fn is_phrase(words: &[Cell]) -> bool {
    let binds = |word: &Cell| word.letters() > 1 || ["\\", "/"].contains(&&*word.text);
    words.len() > 1 && words.iter().any(binds) && !words.iter().any(|word| word.quoted)
}

/// A number belongs to the label when the word alone is `repeated`, or when the row passes `width` without it.
fn has_numbered_label(row: &Row, repeated: Option<&str>, width: Option<usize>, values: Values) -> bool {
    let [word, number, _, ..] = &row[..] else { return false };
    if values.claims(word) || !is_digits(&number.text) {
        return false;
    }
    let is_too_long = width.is_some_and(|width| row.len() == width + 1 && width > 2) && word.letters() > 2;
    let is_numbered_head = is_too_long && (heads_values(word) || heads_symbols(word) || is_title(word));
    let is_numbered_code = matches!(values, Values::Words(_)) && heads(word, values) && !values.fits(number);
    repeated == Some(&*word.text) || is_numbered_head || is_numbered_code
}

fn join_first(row: &mut Row, count: usize) {
    let label = Cell::joined(&row[..count]);
    row.splice(..count, [label]);
}
