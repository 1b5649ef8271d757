//! The total of a list, which is known by its label together with its arithmetic.

use super::reading::symbol_of;
use super::vocabulary::{is_total, may_be_total};
use super::{Cell, Entry, Reading, Values, amounts};
use crate::input::{Error, Result, quoted};
use crate::text::msg;

/// More entries than this are not tried as the total.
const MOST_TRIED: usize = 8;

/// Takes the total out of the entries, if one of them is the total.
pub fn set_apart(reading: &mut Reading, values: Values, known: &[String]) -> Result<()> {
    let entries = &reading.entries;
    let labelled: Vec<usize> =
        (0..entries.len()).filter(|&index| has_label_of_total(&entries[index], known)).take(MOST_TRIED).collect();
    if entries.len() < 3 || labelled.is_empty() {
        return Ok(());
    }
    let last = entries.len() - 1;
    let agreed = if values == Values::Numbers { sum_of_the_others(entries, &labelled) } else { None };
    let index = match agreed {
        Some(index) => index,
        None if labelled.contains(&last) && is_footer(&entries[last]) => {
            refuse_subtotals(entries, &labelled)?;
            last
        }
        None => return Ok(()),
    };
    let Entry { name, value, .. } = reading.entries.remove(index);
    reading.notes.push(msg::total_skipped(quoted(&Cell::joined(name.iter().chain([&value])).text)));
    reading.wrong_total = (agreed.is_none() && values == Values::Numbers && !value.is_blank()).then_some(value);
    Ok(())
}

fn has_label_of_total(entry: &Entry, known: &[String]) -> bool {
    entry.name.as_ref().is_some_and(|name| may_be_total(name) && !known.contains(&symbol_of(name)))
}

/// The name of an entry, if it can only be that of a total.
fn name_of_total<'e, 'a>(entry: &'e Entry<'a>) -> Option<&'e Cell<'a>> {
    entry.name.as_ref().filter(|name| !name.quoted && is_total(name))
}

/// Whether a last entry is the total whatever it holds: it is called so, or it is blank.
fn is_footer(entry: &Entry) -> bool {
    let is_blank = entry.name.as_ref().is_some_and(Cell::is_blank) && entry.value.is_blank();
    is_blank || name_of_total(entry).is_some()
}

/// The last of the `labelled` entries that is the sum of all the others.
fn sum_of_the_others(entries: &[Entry], labelled: &[usize]) -> Option<usize> {
    let cells: Vec<&Cell> = entries.iter().map(|entry| &entry.value).collect();
    let weights = amounts::weights(&cells)?;
    let sum = weights.iter().sum();
    labelled.iter().copied().rfind(|&index| &weights[index] * 2u8 == sum)
}

/// A total of totals counts the same symbols twice.
fn refuse_subtotals(entries: &[Entry], labelled: &[usize]) -> Result<()> {
    for &index in labelled {
        if index + 1 < entries.len()
            && let Some(name) = name_of_total(&entries[index])
        {
            return Err(Error::at(name.span.clone(), msg::subtotal(quoted(&name.text))));
        }
    }
    Ok(())
}
