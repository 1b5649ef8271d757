//! TOML as people write it: keys in any case, and values read exactly as they were typed.

use std::ops::Range;

use toml_edit::{Item, TableLike, Value};

use crate::input::names::{folded, typeable};
use crate::input::{Error, Result, line_and_column, number, quoted};
use crate::limits::Limit;
use crate::problem::keys::Holds;
use crate::text::{Text, msg};

/// No problem within the limits needs more commas, signs and brackets.
const MOST_SEPARATORS: usize = 10 * Limit::Symbols.max();

/// What the strings of a list are.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Strings {
    Text,
    /// Names, which may need quotes once they are text.
    Symbols,
}

/// A parsed file with its text.
pub struct TomlFile<'a> {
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

/// The tables that a value is, or lists.
pub(super) fn tables(item: &Item) -> Vec<&dyn TableLike> {
    match item {
        Item::ArrayOfTables(tables) => tables.iter().map(|table| table as &dyn TableLike).collect(),
        Item::Value(Value::Array(items)) => {
            items.iter().filter_map(|item| Some(item.as_inline_table()? as &dyn TableLike)).collect()
        }
        other => other.as_table_like().into_iter().collect(),
    }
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

/// `[0,5, 0,5]` is valid TOML for four integers, and is meant as two halves.
fn has_decimal_commas(array: &str) -> bool {
    let items: Vec<&str> = array.trim_matches(['[', ']']).trim().trim_end_matches(',').split(',').collect();
    let is_decimal =
        |pair: &[&str]| matches!(pair, [units, decimals] if units.trim() == "0" && number::is_digits(decimals));
    let is_spaced = items.iter().any(|item| item.starts_with(' '));
    let are_decimals =
        if is_spaced { items.windows(2).any(is_decimal) } else { items.len() > 2 && items.chunks(2).all(is_decimal) };
    are_decimals && !array.contains(['#', '_', '\n'])
}

impl<'a> TomlFile<'a> {
    /// Parses a file.
    pub fn parse(text: &'a str) -> Result<TomlFile<'a>> {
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
        Ok(TomlFile { text, parsed })
    }

    /// The top-level table.
    pub fn root(&self) -> &dyn TableLike {
        self.parsed.as_table()
    }

    /// A value as the text that would be typed for it.
    pub fn typed(&self, item: &Item) -> String {
        self.typed_with(item, Strings::Text)
    }

    /// The same for a list whose strings are the names of symbols.
    pub fn typed_symbols(&self, item: &Item) -> String {
        self.typed_with(item, Strings::Symbols)
    }

    fn typed_with(&self, item: &Item, strings: Strings) -> String {
        match item {
            Item::Value(value) => self.value(value, strings),
            Item::Table(table) => self.table(table),
            Item::ArrayOfTables(tables) => tables.iter().map(|table| self.record(table)).collect::<Vec<_>>().join("\n"),
            Item::None => String::new(),
        }
    }

    /// Refuses a value whose TOML structure would be lost once it is text for a key that `holds` this.
    pub fn check_shape(&self, field: &Field, holds: Holds) -> Result<()> {
        let is_list = matches!(holds, Holds::Source | Holds::Code);
        let tables = tables(field.item);
        if !tables.is_empty() && !is_list && holds != Holds::Text {
            return Err(Error::at(field.span.clone(), msg::toml_not_a_list(quoted(field.key))));
        }
        for entry in tables.into_iter().flat_map(fields) {
            if let Some(inner) = entry.item.as_table_like() {
                let name = inner.iter().next().map_or(entry.key.into(), |(key, _)| format!("{}.{key}", entry.key));
                return Err(Error::at(entry.span, msg::toml_nested(quoted(entry.key), typeable(&name))));
            }
            if is_list && field.item.is_table_like() && !self.is_one_value(entry.item, holds) {
                return Err(Error::at(entry.span, msg::toml_one_value(quoted(entry.key))));
            }
        }
        Ok(())
    }

    /// Whether an item is one probability or one word, and so cannot run into the entries around it.
    fn is_one_value(&self, item: &Item, holds: Holds) -> bool {
        let text = self.typed(item);
        match holds {
            _ if text.trim().is_empty() || text.trim().contains('\n') => false,
            Holds::Code => text.trim().chars().all(char::is_alphanumeric),
            _ => text.trim() == "?" || text.split(['=', '≈']).all(|term| number::read(term.trim()).is_ok()),
        }
    }

    fn raw(&self, value: &Value) -> &str {
        value.span().and_then(|span| self.text.get(span)).unwrap_or_default()
    }

    fn table(&self, table: &dyn TableLike) -> String {
        self.entries(table, "").join("\n")
    }

    /// One line per value, whatever its depth: `x.a = 2` is one entry, named `x.a`.
    fn entries(&self, table: &dyn TableLike, path: &str) -> Vec<String> {
        let lines = |(key, item): (&str, &Item)| {
            let name = format!("{path}{key}");
            match item.as_table_like() {
                Some(inner) if !inner.is_empty() => self.entries(inner, &format!("{name}.")),
                _ => vec![format!("{} = {}", typeable(&name), self.typed(item).replace('\n', " "))],
            }
        };
        table.iter().flat_map(lines).collect()
    }

    /// `{symbol = "a", p = 0.5}`, or `{a = 0.5}`, in a list.
    fn record(&self, table: &dyn TableLike) -> String {
        let items: Vec<&Item> = table.iter().map(|(_, item)| item).collect();
        match items[..] {
            [symbol, value] if symbol.is_str() => {
                format!("{} = {}", typeable(symbol.as_str().unwrap_or_default()), self.typed(value))
            }
            _ => self.table(table),
        }
    }

    fn value(&self, value: &Value, strings: Strings) -> String {
        match value {
            Value::String(text) => text.value().clone(),
            // Only the written digits are exact: 0.1 is not a float here.
            Value::Float(_) | Value::Datetime(_) => self.raw(value).replace('_', ""),
            Value::Integer(_) if self.raw(value).starts_with("0b") => self.raw(value).into(),
            Value::Integer(number) => number.value().to_string(),
            Value::Boolean(holds) => holds.value().to_string(),
            Value::InlineTable(table) => self.table(table),
            Value::Array(items) => {
                let raw = self.raw(value);
                if items.iter().all(Value::is_integer) && has_decimal_commas(raw) {
                    return raw.trim_matches(['[', ']']).trim().trim_end_matches(',').into();
                }
                let symbol = |item: &Value| item.as_str().map_or_else(|| self.value(item, Strings::Text), typeable);
                let line = |item: &Value| match item {
                    Value::Array(cells) => format!("({})", cells.iter().map(symbol).collect::<Vec<_>>().join(", ")),
                    Value::InlineTable(table) => self.record(table),
                    _ if strings == Strings::Symbols => symbol(item),
                    _ => self.value(item, Strings::Text),
                };
                items.iter().map(line).collect::<Vec<_>>().join("\n")
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::exercise::{answers, load};
    use crate::testing::english;

    #[test]
    fn a_structure_that_text_would_lose_is_refused_at_its_place() {
        for (method, keys, place, cause) in [
            ("huffman", "[problem.source]\nx.a=2\ny=1", "x", "\"x.a\""),
            ("huffman", "[problem.source]\n0.5=2\ny=1", "0", "\"0.5\""),
            ("huffman", "source = {y=1, x={a=2}}", "x", "\"x.a\""),
            ("huffman", "[problem.source.x]\np=2", "x", "\"x.p\""),
            ("huffman", "[[problem.source]]\nx.a=2", "x", "\"x.a\""),
            ("huffman", "source = {x=[2, 3], y=1}", "x", "one value"),
            ("huffman", "source = {x='2 z=3', y=1}", "x", "one value"),
            ("huffman", "source = {x='', y=1}", "x", "one value"),
            ("classify", "code = {x='0 z=10', y='11'}", "x", "one value"),
            ("markov", "[problem.transitions]\nx.x=1", "x", "\"x.x\""),
            ("lz78", "message.a = 2", "message", "not a table"),
        ] {
            let text = format!("[problem]\nmethod = '{method}'\n{keys}");
            let fault = load("", &text).unwrap_err().remove(0);
            assert_eq!(&text[fault.span.unwrap()], place, "{keys}");
            assert!(english(&fault.message).contains(cause), "{keys}: {}", english(&fault.message));
        }
    }

    #[test]
    fn an_array_has_one_value_per_item() {
        for (array, symbols) in
            [("[100, 200]", 2), ("[100,200]", 2), ("[10,5]", 2), ("[10,20,30,40]", 4), ("[0,5, 0,5]", 2)]
        {
            let exercise = load("", &format!("[problem]\nmethod = 'entropy'\nsource = {array}")).unwrap();
            assert_eq!(exercise.problem.typed_source().unwrap().source.len(), symbols, "{array}");
        }
    }

    #[test]
    fn a_name_with_a_dot_is_one_symbol() {
        let text = "[problem]\nmethod = 'huffman'\n[problem.source]\n'x.a' = '1/4 = 0.25'\ny = '25 %'\nz = '?'";
        assert_eq!(load("", text).unwrap().problem.typed_source().unwrap().source.symbols, ["x.a", "y", "z"]);
        let read = answers::read("[code]\nx.a = '0'\ny = '1'", &|name| name == "code").unwrap();
        assert_eq!(read, [("code".into(), "\"x.a\" = 0\ny = 1".into())]);
    }
}
