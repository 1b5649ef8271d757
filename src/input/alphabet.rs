//! The alphabet that a dictionary starts with, and strings listed with their indices.

use itertools::Itertools;

use super::code::after_label;
use super::number::is_digits;
use super::{Result, lists, names, quoted};
use crate::limits::Limit;
use crate::text::msg;

/// A string and its index in a dictionary.
pub type Entry = (String, usize);

/// Symbols that were given with their indices.
#[derive(Debug, PartialEq, Eq)]
pub struct Indexed {
    /// The symbols, by increasing index.
    pub symbols: Vec<String>,
    /// Their indices, which may leave gaps.
    pub indices: Vec<usize>,
}

/// Reads `x=0 y=1`, `0:x 1:y` or a table of the two. A plain list of symbols gives nothing.
pub fn indexed(text: &str) -> Result<Option<Indexed>> {
    let signs = text.matches(['=', ':', '→', '↦']).count() + text.matches("->").count();
    let has_pairs = text.matches('(').count() > 1 && text.contains([',', ';']);
    let rows = lists::rows(text)?;
    let is_table = rows.len() > 1 && rows.iter().any(|row| row.len() > 1) && text.contains(char::is_alphabetic);
    if signs < 2 && !has_pairs && !is_table {
        return Ok(None);
    }
    let layouts = layouts(text, |word| word.chars().count() > 1)?;
    let sorted = layouts.into_iter().filter(|entries| entries.len() > 1).map(by_index).collect_vec();
    // Indices that follow one another tell which side is which.
    let Some(entries) = sorted.iter().find(|entries| are_consecutive(entries)).or(sorted.first()) else {
        let is_plain = signs < 2 || !text.contains(|glyph: char| glyph.is_ascii_digit());
        return if is_plain { Ok(None) } else { Err(msg::not_an_indexed_alphabet().into()) };
    };
    if let Some((_, (symbol, index))) = entries.iter().tuple_windows().find(|(one, next)| one.1 == next.1) {
        return Err(msg::index_given_twice(quoted(symbol), *index).into());
    }
    Limit::Symbols.check(entries.len())?;
    let symbols: Vec<String> = entries.iter().map(|(name, _)| names::symbol(name)).collect();
    match symbols.iter().duplicates().next() {
        Some(twice) => Err(msg::symbol_named_twice(quoted(twice)).into()),
        None => Ok(Some(Indexed { symbols, indices: entries.iter().map(|(_, index)| *index).collect() })),
    }
}

/// Entries by increasing index.
pub fn by_index(mut entries: Vec<Entry>) -> Vec<Entry> {
    entries.sort_by_key(|(_, index)| *index);
    entries
}

fn are_consecutive(entries: &[Entry]) -> bool {
    entries.iter().tuple_windows().all(|(one, next)| one.1.checked_add(1) == Some(next.1))
}

/// The pieces of a list, with and without what may be its label, its header or the heads of its two rows.
pub fn bodies(text: &str, is_heading: impl Fn(&str) -> bool) -> Result<Vec<Vec<String>>> {
    let mut rows = lists::rows(text)?;
    for row in rows.iter_mut() {
        row.retain(|piece| !(lists::is_conjunction(piece) && is_heading(piece)));
    }
    let heads = |piece: &String| is_heading(piece) && !is_digits(piece);
    let mut bodies = vec![rows.concat()];
    let label = lists::pieces(&text[..after_label(text)])?;
    if label.iter().any(heads) || text[after_label(text)..].trim_start().starts_with('{') {
        bodies.extend(bodies[0].get(label.len()..).map(<[String]>::to_vec));
    }
    let is_header = |row: &&Vec<String>| row.iter().any(heads) && !row.iter().any(|piece| is_digits(piece));
    let headers = rows.iter().take(2).take_while(is_header).count();
    for start in 0..=headers {
        if start > 0 && start < rows.len() {
            bodies.push(rows[start..].concat());
        }
        if let [top, bottom] = &rows[start..] {
            bodies.extend(without_row_heads([top, bottom], &is_heading));
        }
    }
    Ok(bodies)
}

/// Two rows without the words that start them. The row of indices tells how many cells there are.
fn without_row_heads(rows: [&[String]; 2], is_heading: impl Fn(&str) -> bool) -> Option<Vec<String>> {
    let last_numbers = |row: &[String]| row.iter().rev().take_while(|piece| is_digits(piece)).count();
    let width = last_numbers(rows[0]).max(last_numbers(rows[1]));
    let mut cells = Vec::new();
    for row in rows {
        let (head, body) = row.split_at(row.len().checked_sub(width)?);
        let (first, more) = head.split_first()?;
        if is_digits(first) || !more.iter().all(|word| is_heading(word)) {
            return None;
        }
        cells.extend_from_slice(body);
    }
    Some(cells)
}

/// Every way of pairing the strings of a list with indices: side by side or in two rows, either coming first.
pub fn layouts(text: &str, is_heading: impl Fn(&str) -> bool) -> Result<Vec<Vec<Entry>>> {
    Ok(bodies(text, is_heading)?.iter().flat_map(|body| paired(body)).collect())
}

/// The ways of pairing some pieces, every one of which is used.
pub fn paired(pieces: &[String]) -> Vec<Vec<Entry>> {
    if pieces.is_empty() || !pieces.len().is_multiple_of(2) {
        return Vec::new();
    }
    let (top, bottom) = pieces.split_at(pieces.len() / 2);
    let alternate = |start: usize| pieces.iter().skip(start).step_by(2).collect_vec();
    let sides = [[alternate(0), alternate(1)], [top.iter().collect(), bottom.iter().collect()]];
    let zipped = |names: &[&String], indices: &[&String]| -> Option<Vec<Entry>> {
        names.iter().zip(indices).map(|(&name, index)| Some((name.clone(), index.parse().ok()?))).collect()
    };
    sides.iter().flat_map(|[left, right]| [zipped(left, right), zipped(right, left)]).flatten().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_alphabet_may_give_its_indices() {
        let forms = [
            "x=0 y=1",
            "y : 1, x : 0",
            "0 → x ; 1 → y",
            "D = {'x': 0, 'y': 1}",
            "(x, 0) (y, 1)",
            "x=0 et y=1",
            "x y\n0 1",
            "indice\tsymbole\n0\tx\n1\ty",
            "| symbol | x | y |\n|---|---|---|\n| index | 0 | 1 |",
        ];
        for text in forms {
            assert_eq!(
                indexed(text).unwrap(),
                Some(Indexed { symbols: vec!["x".into(), "y".into()], indices: vec![0, 1] }),
                "{text}"
            );
        }
    }

    #[test]
    fn a_plain_alphabet_has_none() {
        for text in ["x 0 y 1", "A = {x, y}", "x\ny", "0\n1", "0\n1\n2\n3", "a\nb\n0\n1"] {
            assert_eq!(indexed(text).unwrap(), None, "{text}");
        }
    }

    #[test]
    fn indices_may_leave_gaps() {
        let read = indexed("r=114 a=97 ␣=32").unwrap().unwrap();
        assert_eq!((read.symbols.concat(), read.indices), (" ar".into(), vec![32, 97, 114]));
    }

    #[test]
    fn a_symbol_and_an_index_come_once_each() {
        for text in ["x=1 y=1", "x=0 x=1", "x=0 y=1 z"] {
            assert!(indexed(text).is_err(), "{text}");
        }
    }
}
