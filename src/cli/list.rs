//! `list`: the exercises, with progress.

use std::io::{self, Write};

use clap::ArgMatches;
use serde_json::{Value, json};

use super::{Options, Outcome};
use crate::exercise::Exercise;
use crate::problem::view::Block;
use crate::render::{Format, csv, json, text};
use crate::store::draft_name;
use crate::store::progress::Progress;
use crate::text::{Text, msg};

pub fn run(_: &ArgMatches, options: &Options, out: &mut dyn Write) -> Outcome {
    options.allow(&[Format::Json, Format::Csv])?;
    let style = options.style;
    let progress = Progress::read(options.search_path.folders.as_ref()).unwrap_or_else(|fault| {
        // The list is still of use without progress.
        let _ = text::write_blocks(vec![Block::Line(fault)], style, false, &mut io::stderr());
        Progress::default()
    });
    let rows: Vec<_> = options.search_path.all()?.into_iter().map(|file| (file.open(), file.id)).collect();
    if matches!(options.format, Format::Json | Format::Csv) {
        let row = |(exercise, id): &(Result<Exercise, Vec<Text>>, String)| match exercise {
            Ok(exercise) => json!({
                "id": id,
                "method": exercise.problem.method.name,
                "title": style.string(&draft_name::title(exercise)),
                "questions": exercise.questions.len(),
                "solved": progress.done(exercise).0,
            }),
            Err(faults) => json!({"id": id, "error": style.string(&faults[0])}),
        };
        let rows: Vec<Value> = rows.iter().map(row).collect();
        if options.format == Format::Json {
            json::write_data(&json!({"exercises": rows}), style, out)?;
        } else {
            let columns = ["id", "method", "title", "questions", "solved", "error"];
            let cell = |value: &Value| match value {
                Value::Null => String::new(),
                Value::String(text) => style.string(&text.into()),
                other => other.to_string(),
            };
            let cells = rows.iter().map(|row| columns.map(|column| cell(&row[column])).to_vec());
            csv::write_rows([columns.map(String::from).to_vec()].into_iter().chain(cells), out)?;
        }
        return Ok(true);
    }
    let table = Block::table(
        vec![msg::column_exercise(), msg::column_method(), msg::column_done(), msg::column_title()],
        rows.len(),
        None,
        |row| match &rows[row] {
            (Ok(exercise), id) => {
                vec![
                    id.into(),
                    exercise.problem.method.name.into(),
                    progress.summary(exercise),
                    draft_name::title(exercise),
                ]
            }
            (Err(faults), id) => vec![id.into(), Text::EMPTY, Text::EMPTY, faults[0].clone()],
        },
    );
    options.print(msg::pane_library(), vec![table], out)?;
    Ok(true)
}
