//! Values one after the other, in reading order: `2 1 1`, `a 2 b 1 c 1`, `a b c 2 1 1`.

use super::vocabulary::{heads_values, is_title};
use super::{Entry, Reading, titles};
use crate::input::number::is_digits;
use crate::input::shape::{Cell, Row, Values};
use crate::input::{Error, Result, quoted};
use crate::text::msg;

/// Reads rows in which each value stands after its name, if it has one.
pub fn read<'a>(rows: &[Row<'a>], values: Values) -> Result<Reading<'a>> {
    if let [row] = rows
        && let Some(reading) = in_two_parts(row, values)
    {
        return Ok(reading);
    }
    let mut entries = Vec::new();
    for row in rows {
        read_row(row, values, &mut entries)?;
    }
    let named = entries.iter().any(|entry| entry.name.is_some());
    match entries.iter().find(|entry| named && entry.name.is_none()) {
        Some(entry) => Err(Error::at(entry.value.span.clone(), msg::no_symbol(quoted(&entry.value.text)))),
        None => Ok(Reading::of(entries)),
    }
}

/// Words and then values: all the names, or a label such as `Probabilities`.
fn in_two_parts<'a>(row: &Row<'a>, values: Values) -> Option<Reading<'a>> {
    let (words, rest) = row.split_at(row.iter().position(|cell| values.claims(cell))?);
    if words.is_empty() || !rest.iter().all(|cell| values.claims(cell)) {
        return None;
    }
    if words.len() == rest.len() {
        return Some(Reading::of(words.iter().zip(rest).map(|(name, value)| Entry::new(Some(name), value)).collect()));
    }
    let is_label = rest.len() > 1 && (heads_values(&words[0]) || is_title(&words[0]));
    let notes = Vec::from_iter(titles::note(&[words.to_vec()]));
    let entries = rest.iter().map(|value| Entry::new(None, value)).collect();
    is_label.then(|| Reading { notes, needs_showing: true, ..Reading::of(entries) })
}

fn read_row<'a>(row: &Row<'a>, values: Values, entries: &mut Vec<Entry<'a>>) -> Result<()> {
    let mut cells = row.iter().filter(|cell| !cell.is_blank()).peekable();
    while let Some(cell) = cells.next() {
        let is_value = |next: &&Cell| values.claims(next);
        let is_quoted_name =
            cell.quoted && is_digits(&cell.text) && cells.peek().is_some_and(|next| !next.quoted && is_value(next));
        if values.claims(cell) && !is_quoted_name {
            entries.push(Entry::new(None, cell));
            continue;
        }
        let missing = || Error::at(cell.span.clone(), msg::no_value(quoted(&cell.text)));
        let mut entry = Entry::new(Some(cell), cells.next_if(is_value).ok_or_else(missing)?);
        // The digits of a codeword may be spaced out.
        while let Some(more) =
            cells.next_if(|next| matches!(values, Values::Words(_)) && is_value(next) && !next.quoted)
        {
            entry.value.absorb(" ", more);
        }
        entries.push(entry);
    }
    Ok(())
}
