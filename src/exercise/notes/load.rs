//! Reads a file of notes, gathering every fault instead of stopping at the first.

use toml_edit::TableLike;

use super::{Kind, Note};
use crate::exercise::FORMAT;
use crate::exercise::load::{Loader, find};
use crate::exercise::toml_file::{Field, TomlFile};
use crate::input::{Error, names, quoted};
use crate::text::{Prose, msg};

const NOTE_KEYS: [&str; 14] = [
    "id",
    "kind",
    "title",
    "references",
    "keywords",
    "statement",
    "idea",
    "mistake",
    "example",
    "problem",
    "methods",
    "values",
    "exercises",
    "see",
];

/// Reads the notes of a file. Errors point into its text.
pub fn load(text: &str) -> Result<Vec<Note>, Vec<Error>> {
    let document = TomlFile::parse(text).map_err(|error| vec![error])?;
    let mut loader = Loader { document: &document, faults: Vec::new() };
    let fields = loader.fields(document.root(), "TOML", &["format", "note"]);
    if let Some(field) = find(&fields, "format").filter(|field| field.item.as_integer() != Some(FORMAT)) {
        loader.fault::<()>(field, msg::bad_format(FORMAT));
    }
    let mut notes = Vec::new();
    if let Some(list) = find(&fields, "note") {
        let tables = list.item.as_array_of_tables().or_else(|| loader.fault(list, msg::not_a_table(quoted(list.key))));
        notes.extend(tables.into_iter().flatten().filter_map(|table| loader.note(list, table)));
    }
    if loader.faults.is_empty() { Ok(notes) } else { Err(loader.faults) }
}

impl<'a> Loader<'a> {
    fn note(&mut self, list: &Field<'a>, table: &'a dyn TableLike) -> Option<Note> {
        let fields = self.fields(table, "[[note]]", &NOTE_KEYS);
        let start = fields.first().unwrap_or(list);
        let mut required = |name| find(&fields, name).or_else(|| self.fault(start, msg::note_lacks(quoted(name))));
        let [id, kind, problem] = ["id", "kind", "problem"].map(&mut required);
        let texts = ["title", "statement", "idea", "mistake", "example"].map(&mut required);
        let [title, statement, idea, mistake, example] = texts.map(|field| self.in_both_languages(field?));
        let [methods, values, exercises, see] = ["methods", "values", "exercises", "see"].map(|name| {
            let typed = find(&fields, name).map(|field| self.typed(field)).unwrap_or_default();
            typed.lines().map(String::from).collect()
        });
        let references = find(&fields, "references").and_then(|field| self.in_both_languages(field));
        let kind = kind.and_then(|field| self.note_kind(field));
        let problem = problem.and_then(|field| self.problem(field, None));
        Some(Note {
            id: self.typed(id?),
            kind: kind?,
            title: title?,
            references,
            keywords: find(&fields, "keywords").map(|field| self.typed(field)).unwrap_or_default(),
            statement: statement?,
            idea: idea?,
            mistake: mistake?,
            example: example?,
            problem: problem?,
            methods,
            values,
            exercises,
            see,
        })
    }

    fn note_kind(&mut self, field: &Field) -> Option<Kind> {
        let typed = self.typed(field);
        let unknown = || msg::unknown_note_kind(quoted(&typed), names::suggestion(&typed, Kind::ALL.map(Kind::name)));
        Kind::ALL.into_iter().find(|kind| kind.name() == typed).or_else(|| self.fault(field, unknown()))
    }

    /// Prose in which neither language stands in for the other, as it may in an exercise.
    fn in_both_languages(&mut self, field: &Field<'a>) -> Option<Prose> {
        let is_written =
            |lang| field.item.get(lang).and_then(|text| text.as_str()).is_some_and(|text| !text.is_empty());
        if !(is_written("en") && is_written("fr")) {
            return self.fault(field, msg::needs_both_languages(quoted(field.key)));
        }
        self.prose(field, field.item)
    }
}
