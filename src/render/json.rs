//! JSON, whose names and shapes scripts rely on. See `docs/command-line.md`.

use std::io::{self, Write};

use serde::ser::{Serialize, SerializeMap, Serializer};
use serde_json::json;

use super::SolutionReport;
use crate::exact::{Real, decimal};
use crate::problem::values::Value;
use crate::problem::view::Table;
use crate::text::{Medium, Style, Text, glyphs};

struct JsonValue<'a>(&'a Value, &'a Style);

impl Serialize for JsonValue<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let JsonValue(value, style) = *self;
        match value {
            Value::Null => serializer.serialize_none(),
            Value::Quantity(number) => {
                let exact = if let Real::Infinite = number {
                    Some("inf".into())
                } else {
                    number.rational().map(ToString::to_string)
                };
                serializer.collect_map([("exact", exact), ("decimal", Some(decimal::fixed(number, style.digits)))])
            }
            Value::Integer(number) => number.serialize(serializer),
            Value::Bool(holds) => holds.serialize(serializer),
            Value::Digits(digits) => style.letters.spell(digits).serialize(serializer),
            Value::Symbols(text) => text.serialize(serializer),
            Value::List(items) => serializer.collect_seq(items.iter().map(|item| JsonValue(item, style))),
            Value::Map(entries) => {
                serializer.collect_map(entries.iter().map(|(name, value)| (name, JsonValue(value, style))))
            }
        }
    }
}

/// A list that is written as it is made.
struct Streamed<F>(F);

impl<F: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for Streamed<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0())
    }
}

struct JsonTable<'a> {
    title: Text,
    table: Table<'a>,
    style: Style,
}

impl Serialize for JsonTable<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let JsonTable { title, table, style } = self;
        let strings = |cells: Vec<Text>| cells.iter().map(|cell| style.string(cell)).collect::<Vec<_>>();
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("title", &style.string(title))?;
        map.serialize_entry("columns", &strings(table.headers.clone()))?;
        map.serialize_entry("rows", &Streamed(|| (0..table.rows).map(|row| strings(table.full_row(row)))))?;
        map.end()
    }
}

struct JsonSolution<'a>(SolutionReport<'a>, Style);

impl Serialize for JsonSolution<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let JsonSolution(report, style) = *self;
        let solution = report.solution;
        let values =
            Value::Map(solution.values.iter().map(|(spec, value)| (spec.name.into(), value.clone())).collect());
        let wanted = report.tables().filter(|(_, table)| report.steps || table.ruling.is_none());
        let tables = wanted.map(|(title, table)| JsonTable { title, table, style });
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("method", report.exercise.problem.method.name)?;
        map.serialize_entry("values", &JsonValue(&values, &style))?;
        map.serialize_entry("convention", &solution.convention.as_ref().map(|text| style.string(text)))?;
        map.serialize_entry(
            "variants",
            &solution.variants.map(|variants| json!({"current": variants.current, "count": variants.count})),
        )?;
        let evidence = solution.evidence.iter().map(|(name, text)| (name.to_string(), style.string(text).into()));
        map.serialize_entry("evidence", &evidence.collect::<serde_json::Map<_, _>>())?;
        map.serialize_entry("notes", &solution.notes.iter().map(|note| style.string(note)).collect::<Vec<_>>())?;
        map.serialize_entry(
            "errata",
            &report.exercise.errata().map(|erratum| style.string(&erratum)).collect::<Vec<_>>(),
        )?;
        map.serialize_entry("tables", &tables.collect::<Vec<_>>())?;
        if report.steps {
            map.serialize_entry("steps", &Streamed(|| report.reasons().map(|reason| style.string(&reason))))?;
        }
        map.end()
    }
}

/// JSON escapes only C0 controls by itself; the others can drive a terminal too.
struct Escaping {
    ascii: bool,
}

impl serde_json::ser::Formatter for Escaping {
    fn write_string_fragment<W: ?Sized + Write>(&mut self, writer: &mut W, fragment: &str) -> io::Result<()> {
        let needs_escape = |glyph: char| glyphs::is_hidden(glyph) || (self.ascii && !glyph.is_ascii());
        for piece in fragment.split_inclusive(needs_escape) {
            let last = piece.chars().next_back().filter(|&last| needs_escape(last));
            writer.write_all(&piece.as_bytes()[..piece.len() - last.map_or(0, char::len_utf8)])?;
            if let Some(glyph) = last {
                for unit in glyph.encode_utf16(&mut [0; 2]).iter() {
                    write!(writer, "\\u{unit:04x}")?;
                }
            }
        }
        Ok(())
    }
}

/// Writes any data as one line of JSON.
pub fn write_data(data: &impl Serialize, style: Style, out: &mut dyn Write) -> io::Result<()> {
    data.serialize(&mut serde_json::Serializer::with_formatter(&mut *out, Escaping { ascii: style.ascii }))?;
    writeln!(out)
}

/// Writes a solution.
pub fn write(report: SolutionReport, style: Style, out: &mut dyn Write) -> io::Result<()> {
    write_data(
        &JsonSolution(
            report,
            Style { ascii: false, medium: Medium::Script, letters: report.solution.letters, ..style },
        ),
        style,
        out,
    )
}
