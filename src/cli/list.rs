//! `list`: the exercises, with progress.

use std::io::{self, Write};

use clap::ArgMatches;
use serde_json::json;

use super::{Options, Outcome};
use crate::problem::view::Block;
use crate::render::{json, text};
use crate::text::{Text, msg};

pub fn run(_: &ArgMatches, options: &Options, out: &mut dyn Write) -> Outcome {
    let style = options.style;
    let rows: Vec<_> = options.shelves.all()?.into_iter().map(|file| (file.open(), file.id)).collect();
    if options.format == "json" {
        let row = |(exercise, id): &(Result<crate::exercise::Exercise, Vec<Text>>, String)| match exercise {
            Ok(exercise) => {
                json!({"id": id, "method": exercise.problem.method.name, "title": style.string(&exercise.heading())})
            }
            Err(faults) => json!({"id": id, "error": style.string(&faults[0])}),
        };
        json::write_data(&json!({"exercises": rows.iter().map(row).collect::<Vec<_>>()}), style, out)?;
        return Ok(true);
    }
    let table = Block::table(
        vec![msg::column_exercise(), msg::column_method(), msg::column_title()],
        rows.len(),
        None,
        |row| match &rows[row] {
            (Ok(exercise), id) => vec![id.into(), exercise.problem.method.name.into(), exercise.heading()],
            (Err(faults), id) => vec![id.into(), Text::EMPTY, faults[0].clone()],
        },
    );
    text::write_blocks(vec![table], style, options.colors(&io::stdout()), out)?;
    Ok(true)
}
