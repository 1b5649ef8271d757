//! `lint`: validates exercise files and notes.

use std::io::Write;
use std::path::PathBuf;

use clap::ArgMatches;
use serde_json::json;

use super::{Options, Outcome};
use crate::check::lint::findings;
use crate::exercise::{library, notes};
use crate::render::{Format, json};
use crate::store::{files, search_path};
use crate::text::{Text, Tone, msg};
use crate::view::Block;

pub fn run(matches: &ArgMatches, options: &Options, out: &mut dyn Write) -> Outcome {
    options.allow(&[Format::Json])?;
    let paths: Vec<&PathBuf> =
        matches.get_many("path").into_iter().flatten().chain(&options.search_path.extra).collect();
    let mut all = if paths.is_empty() { [library::presets(), notes::files()].concat() } else { Vec::new() };
    for path in paths {
        if path.as_os_str() != "-" {
            std::fs::metadata(path).map_err(|error| files::failure(path, &error))?;
        }
        let found = if path.is_dir() { search_path::files_in(path)? } else { vec![search_path::file_at(path)] };
        if found.is_empty() {
            return Err(msg::no_toml_files(path.display().to_string()).into());
        }
        all.extend(found);
    }
    let found: Vec<(&String, Text)> =
        all.iter().flat_map(|file| findings(file).into_iter().map(|finding| (&file.name, finding))).collect();
    let style = options.style;
    if options.format == Format::Json {
        let rows: Vec<_> =
            found.iter().map(|(file, finding)| json!({"file": file, "message": style.string(finding)})).collect();
        json::write_data(&json!({"files": all.len(), "findings": rows}), style, out)?;
    } else {
        let summary = if found.is_empty() {
            msg::lint_clean(all.len()).toned(Tone::Good)
        } else {
            msg::lint_found(found.len(), all.len()).toned(Tone::Bad)
        };
        let lines = found.iter().map(|(_, finding)| finding.clone()).chain([summary]);
        options.print(msg::pane_library(), lines.map(Block::Line).collect(), out)?;
    }
    Ok(found.is_empty())
}
