//! A solution as JSON, whose names and shapes scripts rely on. See `docs/command-line.md`.

use std::io::{self, Write};

use serde::ser::{Serialize, SerializeMap, SerializeSeq, Serializer};
use serde_json::json;

use super::SolutionReport;
use crate::exact::long_digits;
use crate::exact::{Real, decimal};
use crate::problem::values::Value;
use crate::render::json::write_data;
use crate::text::{Medium, Style, Text};
use crate::view::Table;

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
                    number.rational().map(long_digits::written)
                };
                serializer.collect_map([("exact", exact), ("decimal", Some(decimal::fixed(number, style.digits)))])
            }
            Value::Integer(number) => number.serialize(serializer),
            Value::Bool(holds) => holds.serialize(serializer),
            Value::Digits(digits) if style.letters.are_digits() => digits.serialize(serializer),
            Value::Digits(digits) => style.letters.spell(digits).serialize(serializer),
            Value::Symbols(text) => text.serialize(serializer),
            Value::List(items) => serializer.collect_seq(items.iter().map(|item| JsonValue(item, style))),
            Value::Map(entries) => {
                serializer.collect_map(entries.iter().map(|(name, value)| (name.as_str(), JsonValue(value, style))))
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

/// The same for an object.
struct StreamedMap<F>(F);

impl<F: Fn() -> I, I: Iterator<Item = (K, V)>, K: Serialize, V: Serialize> Serialize for StreamedMap<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0())
    }
}

/// The cells of a row, as strings.
struct Cells<'a>(Vec<Text>, &'a Style);

impl Serialize for Cells<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Cells(cells, style) = self;
        let (mut list, mut string) = (serializer.serialize_seq(Some(cells.len()))?, String::with_capacity(64));
        for cell in cells {
            string.clear();
            style.write(cell, &mut |run, _| string += run);
            list.serialize_element(&string)?;
        }
        list.end()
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
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("title", &style.string(title))?;
        map.serialize_entry("columns", &Cells(table.headers.clone(), style))?;
        map.serialize_entry("rows", &Streamed(|| (0..table.rows).map(|row| Cells(table.full_row(row), style))))?;
        map.end()
    }
}

struct JsonSolution<'a>(SolutionReport<'a>, Style);

impl Serialize for JsonSolution<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let JsonSolution(report, style) = *self;
        let solution = report.solution;
        let values = || solution.values.iter().map(|(spec, value)| (spec.name, JsonValue(value, &style)));
        let wanted = report.tables().filter(|(_, table)| report.steps || table.ruling.is_none());
        let tables = wanted.map(|(title, table)| JsonTable { title, table, style });
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("method", report.exercise.problem.method.name)?;
        map.serialize_entry("values", &StreamedMap(values))?;
        map.serialize_entry("convention", &solution.commentary.convention().map(|text| style.string(&text)))?;
        map.serialize_entry(
            "variants",
            &solution.commentary.variants.map(|variants| json!({"current": variants.current, "count": variants.count})),
        )?;
        let evidence =
            solution.presentation.evidence.iter().map(|(name, text)| (name.to_string(), style.string(text).into()));
        map.serialize_entry("evidence", &evidence.collect::<serde_json::Map<_, _>>())?;
        map.serialize_entry(
            "notes",
            &solution.commentary.notes.iter().map(|note| style.string(note)).collect::<Vec<_>>(),
        )?;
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

/// Writes a solution.
pub fn write(report: SolutionReport, style: Style, out: &mut dyn Write) -> io::Result<()> {
    write_data(
        &JsonSolution(
            report,
            Style { ascii: false, medium: Medium::Script, letters: report.solution.setting.letters, ..style },
        ),
        style,
        out,
    )
}
