//! `notes`: the definitions and theorems that match some words.

use std::io::{self, Write};

use clap::ArgMatches;
use itertools::Itertools;
use serde_json::{Value, json};

use super::{Options, Outcome};
use crate::document::note;
use crate::exercise::notes::{self, Note};
use crate::input::quoted;
use crate::render::{Format, csv, json};
use crate::text::{Text, Tone, msg};
use crate::view::{BLANK, Block, Document};

/// A terminal gets this many notes in full, and only the titles of any others.
const MOST_IN_FULL: usize = 3;

pub fn run(matches: &ArgMatches, options: &Options, out: &mut dyn Write) -> Outcome {
    options.allow(&[Format::Json, Format::Csv])?;
    let query = matches.get_many::<String>("words").into_iter().flatten().join(" ");
    let (found, style) = (notes::search(&query), options.style);
    match options.format {
        Format::Json => {
            let notes: Value = found.iter().map(|found| note::as_json(found, style)).collect();
            json::write_data(&json!({"notes": notes}), style, out)?;
        }
        Format::Csv => {
            let row = |note: &&Note| {
                let references = note.references.as_ref().map_or(Text::EMPTY, Text::from);
                vec![note.id.clone(), note.kind.name().into(), style.string(&note.heading()), style.string(&references)]
            };
            let head = ["id", "kind", "title", "references"].map(String::from).to_vec();
            csv::write_rows([head].into_iter().chain(found.iter().map(row)), style, out)?;
        }
        _ if found.is_empty() => {
            let lines = [msg::no_note_matches(quoted(&query)), msg::how_to_list_notes()];
            options.print(msg::notes_title(), lines.map(Block::Line).into(), out)?;
        }
        Format::Text if query.trim().is_empty() => options.print(msg::notes_title(), contents(&found), out)?,
        format => {
            let in_full = if format == Format::Text { found.len().min(MOST_IN_FULL) } else { found.len() };
            let (shown, others) = found.split_at(in_full);
            let mut sections: Vec<_> = shown.iter().map(|shown| (shown.heading(), note::printed(shown))).collect();
            if !others.is_empty() {
                sections.push((msg::other_notes(), contents(others)));
            }
            let document = Document { title: msg::notes_title(), introduction: Vec::new(), sections };
            format.write_document(document, style, options.colors(&io::stdout()), out)?;
        }
    }
    Ok(true)
}

/// A table of titles, and how to read one of them.
fn contents<'a>(notes: &'a [&'static Note]) -> Vec<Block<'a>> {
    let row = |row: usize| vec![Text::from(&notes[row].id), notes[row].kind.label(), notes[row].heading()];
    let headers = vec![msg::column_note(), msg::column_note_kind(), msg::column_title()];
    let table = Block::table(headers, notes.len(), None, row);
    vec![table, BLANK, Block::Line(msg::how_to_read_a_note().toned(Tone::Dim))]
}
