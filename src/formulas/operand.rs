//! Finds the number that a name such as `lengths.d` picks out of a solution.

use crate::exact::Real;
use crate::input::names::typeable;
use crate::input::{formula, names, quoted};
use crate::problem::Solution;
use crate::problem::definitions::Operand;
use crate::problem::values::{Kind, Value, ValueSpec};
use crate::text::{Text, msg};

/// Entries that an error lists before an ellipsis.
const MOST_LISTED: usize = 12;
/// Entries that `sum` adds. Each is an operand, through which a student's own list is followed.
const MOST_ADDED: usize = 1024;

/// The entries after the name of a list, without their quotes: `d` in `lengths.d`.
fn entries_in(name: &str) -> Vec<&str> {
    let mut entries = Vec::new();
    let mut rest = name.find('.').map_or("", |dot| &name[dot..]);
    while let Some(text) = rest.strip_prefix('.') {
        let quote = text.chars().next().filter(|first| matches!(first, '"' | '\''));
        let inside = quote.and_then(|quote| text[1..].split_once(quote));
        let (entry, after) = inside.unwrap_or_else(|| text.split_at(text.find('.').unwrap_or(text.len())));
        entries.push(entry);
        rest = after;
    }
    entries
}

/// What the entries of a value are called. Those that have no name are counted from 1.
fn entry_names(value: &Value, spec: &ValueSpec, solution: &Solution) -> Vec<String> {
    match value {
        Value::Map(entries) => entries.iter().map(|(name, _)| name.to_string()).collect(),
        Value::List(items) if is_named(items, spec, solution) => solution.setting.entry_names.clone(),
        _ => (1..=value.items().len()).map(|place| place.to_string()).collect(),
    }
}

fn is_named(items: &[Value], spec: &ValueSpec, solution: &Solution) -> bool {
    matches!(spec.kind, Kind::Each(_)) && items.len() == solution.setting.entry_names.len()
}

/// Whether a value is a number, or has one among its entries or theirs.
pub fn holds_numbers(value: &Value) -> bool {
    value.items().iter().any(|item| item.items().iter().any(|inner| inner.real().is_some()))
}

fn not_a_number(name: &str, value: &Value, spec: &ValueSpec, solution: &Solution) -> Text {
    match (value, entry_names(value, spec, solution).first()) {
        (Value::Null, _) => msg::operand_is_missing(quoted(name)),
        (_, Some(first)) if holds_numbers(value) => {
            msg::operand_is_a_list(quoted(name), quoted(&format!("{name}.{}", typeable(first))))
        }
        _ => msg::operand_is_no_number(quoted(name)),
    }
}

/// The part of a value that `name` picks out, and the positions that lead to it.
fn part<'a>(
    name: &str,
    spec: &ValueSpec,
    whole: &'a Value,
    solution: &Solution,
) -> Result<(&'a Value, Vec<usize>), Text> {
    let (mut value, mut path) = (whole, Vec::new());
    for entry in entries_in(name) {
        if !matches!(value, Value::List(_) | Value::Map(_)) {
            return Err(msg::no_such_entries(quoted(name)));
        }
        let known = entry_names(value, spec, solution);
        let spelt = [entry.into(), names::symbol(entry), entry.replace('␣', " ")];
        let position = spelt.iter().find_map(|entry| known.iter().position(|known| known == entry));
        let listed = || Text::some(known.iter().map(|known| typeable(known)), " ", MOST_LISTED);
        let position = position.ok_or_else(|| msg::no_such_entry(quoted(entry), quoted(spec.name), listed()))?;
        value = value.items()[position];
        path.push(position);
    }
    Ok((value, path))
}

/// The number that `name` picks out of a value of `solution`, or why there is none.
pub fn within(name: &str, spec: &'static ValueSpec, whole: &Value, solution: &Solution) -> Result<Operand, Text> {
    let (value, path) = part(name, spec, whole, solution)?;
    let number = value.real().ok_or_else(|| not_a_number(name, value, spec, solution))?;
    operand(name, spec, path, &number)
}

/// Every number of the list or the table that `name` picks out. There are none if it picks out anything else.
pub fn all_within(
    name: &str,
    spec: &'static ValueSpec,
    whole: &Value,
    solution: &Solution,
) -> Result<Vec<Operand>, Text> {
    let (mut pending, mut operands) = (vec![part(name, spec, whole, solution)?], Vec::new());
    if pending[0].0.real().is_some() {
        return Ok(operands);
    }
    while let Some((value, path)) = pending.pop() {
        if matches!(value, Value::List(_) | Value::Map(_)) {
            let items = value.items().into_iter().enumerate().rev();
            pending.extend(items.map(|(position, item)| (item, [&path[..], &[position]].concat())));
        } else if operands.len() == MOST_ADDED {
            return Err(msg::list_too_long_to_add(quoted(name), MOST_ADDED));
        } else {
            let number = value.real().ok_or_else(|| msg::list_is_not_numbers(quoted(name)))?;
            let entry = format!("{name}[{}]", operands.len() + 1);
            operands.push(Operand { name: entry, ..operand(name, spec, path, &number)? });
        }
    }
    Ok(operands)
}

fn operand(name: &str, spec: &'static ValueSpec, path: Vec<usize>, number: &Real) -> Result<Operand, Text> {
    if number.is_infinite() {
        return Err(msg::operand_is_infinite(quoted(name)));
    }
    let value = formula::Value::try_from(number).map_err(|fault| fault.refusal(name).message)?;
    Ok(Operand { name: name.into(), spec: Some(spec), path, value })
}
