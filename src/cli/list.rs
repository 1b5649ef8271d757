//! `list`: the exercises in the order of their handouts, with progress.

use std::io::{self, Write};

use clap::ArgMatches;
use serde_json::{Value, json};

use super::{Options, Outcome};
use crate::exercise::contents::{ContentsLine, by_chapter};
use crate::render::{Format, csv, json, text};
use crate::store::draft_name;
use crate::store::progress::Progress;
use crate::text::{Style, Text, Tone, msg};
use crate::view::{BLANK, Block};

/// The columns of the CSV. Scripts count them, so a new one goes last.
const COLUMNS: [&str; 10] =
    ["id", "method", "title", "questions", "solved", "error", "number", "order", "chapter", "chapter_title"];

pub fn run(_: &ArgMatches, options: &Options, out: &mut dyn Write) -> Outcome {
    options.allow(&[Format::Json, Format::Csv])?;
    let style = options.style;
    let progress = Progress::read(options.search_path.folders.as_ref()).unwrap_or_else(|fault| {
        // The list is still of use without progress.
        let _ = text::write_plain(vec![Block::Line(fault)], style, &mut io::stderr());
        Progress::default()
    });
    let contents = options.search_path.contents()?;
    let records = || contents.iter().map(|listed| record(listed, &progress, style));
    match options.format {
        Format::Json => json::write_data(&json!({"exercises": records().collect::<Value>()}), style, out)?,
        Format::Csv => {
            let cell = |value: &Value| match value {
                Value::Null => String::new(),
                Value::String(text) => style.string(&text.into()),
                other => other.to_string(),
            };
            let rows = records().map(|record| COLUMNS.map(|column| cell(&record[column])).to_vec());
            csv::write_rows([COLUMNS.map(String::from).to_vec()].into_iter().chain(rows), style, out)?;
        }
        _ => {
            let chapters = by_chapter(&contents).flat_map(|chapter| {
                [BLANK, Block::Line(chapter[0].chapter().title().toned(Tone::Strong)), table(chapter, &progress)]
            });
            options.print(msg::pane_library(), chapters.skip(1).collect(), out)?;
        }
    }
    Ok(true)
}

/// One exercise, for a script.
fn record(listed: &ContentsLine, progress: &Progress, style: Style) -> Value {
    let mut record = match &listed.exercise {
        Ok(exercise) => json!({
            "id": listed.id,
            "method": exercise.problem.method.name,
            "title": style.string(&draft_name::title(exercise)),
            "questions": exercise.questions.len(),
            "solved": progress.done(exercise).solved,
            "number": listed.number,
            "order": exercise.order,
        }),
        Err(faults) => json!({"id": listed.id, "error": style.string(&faults[0])}),
    };
    record["chapter"] = listed.chapter().folder.into();
    record["chapter_title"] = style.string(&listed.chapter().title()).into();
    record
}

fn table<'a>(chapter: &'a [ContentsLine], progress: &'a Progress) -> Block<'a> {
    let headers = vec![
        msg::column_exercise(),
        msg::column_method(),
        msg::column_done(),
        msg::column_number(),
        msg::column_title(),
    ];
    Block::table(headers, chapter.len(), None, move |row| {
        let ContentsLine { id, number, exercise } = &chapter[row];
        match exercise {
            Ok(exercise) => vec![
                id.into(),
                exercise.problem.method.name.into(),
                progress.summary(exercise),
                number.as_ref().map_or(Text::EMPTY, Text::from),
                draft_name::title(exercise),
            ],
            Err(faults) => vec![id.into(), Text::EMPTY, Text::EMPTY, Text::EMPTY, faults[0].clone()],
        }
    })
}
