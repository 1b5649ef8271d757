//! One way of reading a list: a value for each symbol.

use std::collections::HashSet;

use crate::input::shape::Cell;
use crate::input::{Error, Result, encoding, names};
use crate::text::{Text, msg};

/// One value and the symbol it is for.
#[derive(Clone, Debug)]
pub struct Entry<'a> {
    /// The symbol, if the list names them.
    pub name: Option<Cell<'a>>,
    pub value: Cell<'a>,
    /// Other ways of writing it, from a chain such as `a = 1/4 = 0.25`.
    pub restated: Vec<Cell<'a>>,
}

impl<'a> Entry<'a> {
    /// An entry that is not restated.
    pub fn new(name: Option<&Cell<'a>>, value: &Cell<'a>) -> Self {
        Entry { name: name.cloned(), value: value.clone(), restated: Vec::new() }
    }

    /// Reads the value, placing any error on it.
    pub fn read<T>(&self, read: impl FnOnce(&str) -> Result<T>) -> Result<T> {
        read(&self.value.text).map_err(|error| error.within(self.value.span.clone()))
    }
}

/// One way of reading a list: either all its entries are named, or none is.
#[derive(Clone, Debug, Default)]
pub struct Reading<'a> {
    /// The entries, in typed order.
    pub entries: Vec<Entry<'a>>,
    /// A total that is not the sum of the values.
    pub wrong_total: Option<Cell<'a>>,
    /// Whether the header says that the values are percentages.
    pub(super) in_percent: bool,
    /// What was passed over or converted.
    pub notes: Vec<Text>,
    /// Whether a glance at the text could suggest something else.
    pub needs_showing: bool,
}

impl<'a> Reading<'a> {
    pub(super) fn of(entries: Vec<Entry<'a>>) -> Self {
        Reading { entries, ..Reading::default() }
    }

    /// The names, if the list has any.
    pub fn symbols(&self) -> Result<Option<Vec<String>>> {
        let symbols = distinct_symbols(self.entries.iter().filter_map(|entry| entry.name.as_ref()))?;
        Ok((!symbols.is_empty()).then_some(symbols))
    }

    /// Its first entries, written so that they can be read in one way only.
    pub fn outline(&self) -> Text {
        let entries = self.entries.iter().map(|entry| {
            // The commas of a formula such as C(4,2) are no decimal marks.
            let comma = if entry.value.text.contains('(') { "," } else { "." };
            let value = entry.value.text.replace(',', comma).replace(' ', "");
            match entry.name.as_ref().map(symbol_of) {
                Some(name) if name.contains([' ', ',', '=']) => format!("\"{name}\"={value}"),
                Some(name) => format!("{name}={value}"),
                None => value,
            }
        });
        msg::quoted(Text::some(entries, " ", 8))
    }
}

/// The variable and the value of a label such as `X=0`.
pub(super) fn event<'b>(label: &'b Cell) -> Option<(&'b str, &'b str)> {
    let (variable, value) = label.text.split_once('=')?;
    let is_variable = !variable.trim().is_empty() && variable.trim().chars().all(char::is_alphanumeric);
    (is_variable && !label.quoted && !value.trim().is_empty()).then(|| (variable.trim(), value.trim()))
}

/// The symbol that a label names.
pub(super) fn symbol_of(label: &Cell) -> String {
    if label.quoted {
        return encoding::clean(&label.text.replace('\r', "\u{e000}")).replace('\u{e000}', "\r");
    }
    names::symbol(event(label).map_or(&label.text, |(_, value)| value))
}

/// The symbols that some labels name, which must be distinct.
pub fn distinct_symbols<'a: 'b, 'b>(labels: impl Iterator<Item = &'b Cell<'a>> + Clone) -> Result<Vec<String>> {
    let symbols: Vec<String> = labels.clone().map(symbol_of).collect();
    let mut seen = HashSet::with_capacity(symbols.len());
    for (symbol, label) in symbols.iter().zip(labels) {
        if symbol.is_empty() {
            return Err(Error::at(label.span.clone(), msg::sign_without_symbol()));
        }
        if !seen.insert(symbol) {
            return Err(Error::at(label.span.clone(), msg::repeated_symbol(msg::quoted(Text::symbol(symbol)))));
        }
    }
    Ok(symbols)
}
