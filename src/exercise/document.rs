//! TOML as people write it: keys in any case, and values read exactly as they were typed.

use std::ops::Range;

use toml_edit::{Item, TableLike, Value};

use crate::input::names::{folded, typeable};
use crate::input::{Error, Result, line_and_column};
use crate::limits::Limit;
use crate::text::{Text, msg};

/// No problem within the limits needs more commas, signs and brackets.
const MOST_SEPARATORS: usize = 10 * Limit::Symbols.max();

/// A parsed file with its text.
pub struct Document<'a> {
    text: &'a str,
    parsed: toml_edit::Document<&'a str>,
}

/// A key of a table with its value.
pub struct Field<'a> {
    /// The key as written.
    pub key: &'a str,
    /// The key in lower case.
    pub name: String,
    /// Its value.
    pub item: &'a Item,
    /// Where the key stands.
    pub span: Range<usize>,
}

/// The fields of a table, in the order of the file.
pub fn fields(table: &dyn TableLike) -> Vec<Field<'_>> {
    let field = |(key, item)| Field {
        key,
        name: folded(key),
        item,
        span: table.key(key).and_then(toml_edit::Key::span).unwrap_or(0..0),
    };
    table.iter().map(field).collect()
}

/// An error of a file as `line 3, column 1: …`.
pub fn located(error: &Error, text: &str) -> Text {
    match &error.span {
        Some(span) => {
            let (line, column) = line_and_column(text, span.start);
            msg::at_line(line, column, error.message.clone())
        }
        None => error.message.clone(),
    }
}

impl<'a> Document<'a> {
    /// Parses a file.
    pub fn parse(text: &'a str) -> Result<Document<'a>> {
        // Parsing millions of values would take seconds and a gigabyte, only to refuse them.
        if text.bytes().filter(|byte| b",=[{".contains(byte)).count() > MOST_SEPARATORS {
            return Err(Limit::Symbols.into());
        }
        let parsed = toml_edit::Document::parse(text).map_err(|error| {
            let span = error.span().unwrap_or(0..0);
            let line = text.lines().nth(line_and_column(text, span.start).0 - 1).unwrap_or_default();
            let hint = if line.starts_with("```") {
                msg::toml_fence()
            } else if line.contains(['“', '”', '‘', '«']) {
                msg::toml_curly_quotes()
            } else if line.contains(['\u{a0}', '\u{202f}']) {
                msg::toml_hard_space()
            } else {
                msg::toml_quotes()
            };
            Error::at(span, msg::not_toml(error.message().trim().replace('\n', "; "), hint))
        })?;
        Ok(Document { text, parsed })
    }

    /// The top-level table.
    pub fn root(&self) -> &dyn TableLike {
        self.parsed.as_table()
    }

    /// A value as the text that would be typed for it. With `names`, strings in a list are symbols.
    pub fn typed(&self, item: &Item, names: bool) -> String {
        match item {
            Item::Value(value) => self.value(value, names),
            Item::Table(table) => self.table(table),
            Item::ArrayOfTables(tables) => tables.iter().map(|table| self.record(table)).collect::<Vec<_>>().join("\n"),
            Item::None => String::new(),
        }
    }

    fn raw(&self, value: &Value) -> &str {
        value.span().and_then(|span| self.text.get(span)).unwrap_or_default()
    }

    fn table(&self, table: &dyn TableLike) -> String {
        table
            .iter()
            .map(|(key, item)| format!("{} = {}", typeable(key), self.typed(item, false)))
            .collect::<Vec<_>>()
            .join("\n")
    }

    /// `{symbol = "a", p = 0.5}`, or `{a = 0.5}`, in a list.
    fn record(&self, table: &dyn TableLike) -> String {
        let items: Vec<&Item> = table.iter().map(|(_, item)| item).collect();
        match items[..] {
            [symbol, value] if symbol.is_str() => {
                format!("{} = {}", typeable(symbol.as_str().unwrap_or_default()), self.typed(value, false))
            }
            _ => self.table(table),
        }
    }

    fn value(&self, value: &Value, names: bool) -> String {
        match value {
            Value::String(text) => text.value().clone(),
            // Only the written digits are exact: 0.1 is not a float here.
            Value::Float(_) | Value::Datetime(_) => self.raw(value).replace('_', ""),
            Value::Integer(_) if self.raw(value).starts_with("0b") => self.raw(value).into(),
            Value::Integer(number) => number.value().to_string(),
            Value::Boolean(holds) => holds.value().to_string(),
            Value::InlineTable(table) => self.table(table),
            Value::Array(items) => {
                // [0,5, 0,5] is valid TOML for four integers, and is meant as two halves.
                let raw = self.raw(value);
                if items.iter().all(Value::is_integer) && raw.contains("0,") && !raw.contains(['#', '_', '\n']) {
                    return raw.trim_matches(['[', ']']).trim().trim_end_matches(',').into();
                }
                let symbol = |item: &Value| item.as_str().map_or_else(|| self.value(item, false), typeable);
                let line = |item: &Value| match item {
                    Value::Array(cells) => format!("({})", cells.iter().map(symbol).collect::<Vec<_>>().join(", ")),
                    Value::InlineTable(table) => self.record(table),
                    _ if names => symbol(item),
                    _ => self.value(item, false),
                };
                items.iter().map(line).collect::<Vec<_>>().join("\n")
            }
        }
    }
}
