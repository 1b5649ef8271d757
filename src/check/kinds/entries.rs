//! The new entries of a dictionary: `ab=4`, `4: ab`, a table, or only the strings in order.

use super::parts::{in_order, integer};
use crate::input::alphabet::Entry;
use crate::input::answer::vocabulary::Class;
use crate::input::number::is_digits;
use crate::input::spelling::{Spelling, symbols_of};
use crate::input::{Result, alphabet, lists, quoted};
use crate::problem::marking::Start;
use crate::problem::marking::off_by_one::is_off_by_one;
use crate::problem::marking::{Judged, Verdict};
use crate::problem::values::Value;
use crate::text::msg;
use itertools::Itertools;

/// What stands for the empty phrase.
const EMPTY: [&str; 6] = ["", "∅", "ø", "ε", "ϵ", "λ"];

/// The lists of entries that a text may mean. Strings given alone are numbered from `first_new`.
pub fn readings(text: &str, spelling: &Spelling, start: Start, first_new: usize) -> Result<Vec<Vec<Entry>>> {
    let is_empty = |string: &str| {
        start == Start::EmptyPhrase
            && (EMPTY.contains(&string) || Class::NoSymbol.has(string))
            && !spelling.spells(string)
    };
    let is_known = |string: &str| start == Start::Alphabet && is_initial(string, spelling);
    let is_heading = |word: &str| spelling.is_open || !spelling.spells(word);
    let mut readings = Vec::new();
    let mut bodies = alphabet::bodies(&spelling.unpunctuated(text), is_heading)?;
    bodies.extend(spelling.loosened(text).map(|loose| lists::pieces(&loose)).transpose()?);
    for body in bodies {
        let layouts = alphabet::paired(&with_whole_strings(&body, spelling));
        for mut entries in layouts {
            entries.retain(|(string, index)| *index > 0 || !is_empty(string));
            let Some(entries) = spelt(entries, spelling).map(alphabet::by_index) else { continue };
            readings.push(if start == Start::Alphabet { without_the_alphabet(entries, spelling) } else { entries });
        }
        // A number is an index, unless the alphabet spells it and no sign says otherwise.
        let is_index = |piece: &String| is_digits(piece) && (is_heading(piece) || text.contains(['=', '→', '>']));
        if !body.iter().any(is_index) {
            let strings = body.into_iter().skip_while(|string| is_empty(string));
            let strings = spelt(strings.map(|string| (string, 0)).collect(), spelling).unwrap_or_default();
            let new = strings.into_iter().skip_while(|(string, _)| is_known(string));
            readings.push(new.map(|(string, _)| string).zip(first_new..).collect());
        }
    }
    readings.extend(in_a_trace(text, spelling)?);
    readings.retain(|entries: &Vec<Entry>| !entries.is_empty());
    if readings.is_empty() { Err(msg::not_entries(quoted(text)).into()) } else { Ok(readings) }
}

/// The table of a whole run, whose last two columns are the new entry and its index. Short rows add none.
fn in_a_trace(text: &str, spelling: &Spelling) -> Result<Vec<Vec<Entry>>> {
    let mut rows = lists::rows(text)?;
    let has_header = rows.first().is_some_and(|header| !header.iter().any(|piece| is_digits(piece)));
    if !has_header || rows.len() < 3 {
        return Ok(Vec::new());
    }
    rows.remove(0);
    let width = rows.iter().map(Vec::len).max().filter(|&width| width > 2);
    let full = rows.iter().filter(|row| Some(row.len()) == width);
    let cells = full.flat_map(|row| row[row.len() - 2..].to_vec()).collect_vec();
    let layouts = alphabet::paired(&cells).into_iter().filter_map(|entries| spelt(entries, spelling));
    let are_new = |entries: &Vec<Entry>| !entries.iter().any(|(string, _)| is_initial(string, spelling));
    Ok(layouts.filter(are_new).map(alphabet::by_index).collect())
}

/// Where symbols stand apart, `x1 x2 = 4` has one string and not two.
fn with_whole_strings(pieces: &[String], spelling: &Spelling) -> Vec<String> {
    let is_symbol = |piece: &String| spelling.spaced && !is_digits(piece);
    let alternates = pieces.iter().tuple_windows().filter(|(one, next)| is_digits(one) != is_digits(next)).count() > 1;
    pieces.chunk_by(|one, next| alternates && is_symbol(one) && is_symbol(next)).map(|run| run.join(" ")).collect()
}

fn spelt(entries: Vec<Entry>, spelling: &Spelling) -> Option<Vec<Entry>> {
    let written = |string: &str| spelling.written(string).ok().or_else(|| spelling.mistaken(string));
    let has_foreign_digits = |string: &str| is_digits(string) && !spelling.spells(string);
    let entry = |(string, index): Entry| Some((written(&string).filter(|_| !has_foreign_digits(&string))?, index));
    entries.into_iter().map(entry).collect()
}

fn is_initial(string: &str, spelling: &Spelling) -> bool {
    symbols_of(string, spelling.spaced).len() == 1
}

/// Leaves out the symbols that the dictionary started with, if they come first and in their order.
fn without_the_alphabet(entries: Vec<Entry>, spelling: &Spelling) -> Vec<Entry> {
    let initial = entries.iter().take_while(|(string, _)| is_initial(string, spelling));
    if !initial.filter_map(|(string, _)| spelling.places(string).ok()).is_sorted() {
        return entries;
    }
    entries.into_iter().skip_while(|(string, _)| is_initial(string, spelling)).collect()
}

/// The entries of a dictionary with their indices.
fn indexed(dictionary: &Value) -> Vec<(String, usize)> {
    let Value::Map(entries) = dictionary else { return Vec::new() };
    entries.iter().filter_map(|(name, index)| Some((name.to_string(), integer(index)?))).collect()
}

/// Judges the new entries of a dictionary.
pub fn judge(given: &[(String, usize)], right: &Value) -> Judged {
    let right = indexed(right);
    let numbers = |entries: &[(String, usize)]| entries.iter().map(|(_, index)| *index).collect::<Vec<_>>();
    let same_strings = given.iter().map(|(name, _)| name).eq(right.iter().map(|(name, _)| name));
    if same_strings && is_off_by_one(&numbers(given), &numbers(&right)) {
        return Verdict::Wrong.because(msg::slip_off_by_one());
    }
    in_order(given, &right, msg::entry_astray, msg::stops_early())
}
