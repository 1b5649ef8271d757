//! The total of a list, which is known by its label together with its arithmetic.

use super::reading::symbol_of;
use super::vocabulary::{is_total, may_be_total};
use super::{Cell, Entry, Reading, Values, amounts};
use crate::input::{Error, Result, quoted};
use crate::text::msg;

/// Takes the total out of the entries, if one of them is the total.
pub fn set_apart(reading: &mut Reading, values: Values, known: &[String]) -> Result<()> {
    let entries = &reading.entries;
    let label = |entry: &Entry| {
        let name = entry.name.as_ref().filter(|name| may_be_total(name) && !known.contains(&symbol_of(name)));
        name.is_some()
    };
    let labelled: Vec<usize> = (0..entries.len()).filter(|&index| label(&entries[index])).take(8).collect();
    if entries.len() < 3 || labelled.is_empty() {
        return Ok(());
    }
    let is_named_total = |index: usize| entries[index].name.as_ref().is_some_and(|name| !name.quoted && is_total(name));
    let cells: Vec<&Cell> = entries.iter().map(|entry| &entry.value).collect();
    let weights = if values == Values::Numbers { amounts::weights(&cells) } else { None };
    let is_sum = |&&index: &&usize| weights.as_ref().is_some_and(|all| &all[index] * 2u8 == all.iter().sum());
    let last = entries.len() - 1;
    let is_bare_footer = entries[last].name.as_ref().is_some_and(Cell::is_blank) && cells[last].is_blank();
    let agreed = labelled.iter().rfind(is_sum).copied();
    let Some(index) = agreed.or((labelled.contains(&last) && (is_named_total(last) || is_bare_footer)).then_some(last))
    else {
        return Ok(());
    };
    // A total of totals counts the same symbols twice.
    let subtotal = labelled.iter().find(|&&other| other != index && is_named_total(other) && agreed.is_none());
    if let Some(name) = subtotal.and_then(|&other| entries[other].name.as_ref()) {
        return Err(Error::at(name.span.clone(), msg::subtotal(quoted(&name.text))));
    }
    let Entry { name, value, .. } = reading.entries.remove(index);
    reading.notes.push(msg::total_skipped(quoted(&Cell::joined(name.iter().chain([&value])).text)));
    reading.wrong_total = (agreed.is_none() && values == Values::Numbers && !value.is_blank()).then_some(value);
    Ok(())
}
