//! `drill` and `sheet`: exercises for a class.

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::PathBuf;

use clap::ArgMatches;

use super::{Failure, Options, Outcome, target};
use crate::check::Marker;
use crate::document::sheet::{self, Shows, answer_file};
use crate::exercise::Exercise;
use crate::exercise::contents::contents;
use crate::exercise::drill::{Asking, Drill};
use crate::input::{number, quoted};
use crate::methods;
use crate::problem::dice::LEVELS;
use crate::render::{Format, json, text};
use crate::text::{Medium, Prose, Style, Text, formula, msg};
use crate::view::Block;

/// Drills that one method can give to a sheet.
const MOST_DRILLS: usize = 100;

fn whole(matches: &ArgMatches, name: &str, most: usize) -> Result<usize, Failure> {
    let typed = matches.get_one::<String>(name).map_or("1", String::as_str);
    Ok(number::between(typed, 1, most).map_err(|error| msg::labelled(formula!("--{}", name), error.message))?)
}

fn seed(matches: &ArgMatches) -> Result<Option<u64>, Failure> {
    let read = |seed: &String| {
        seed.trim()
            .parse()
            .map_err(|_| msg::labelled("--seed", msg::out_of_range(quoted(seed), 0usize, u64::MAX.to_string())))
    };
    Ok(matches.get_one::<String>("seed").map(read).transpose()?)
}

pub fn drill(matches: &ArgMatches, options: &Options, out: &mut dyn Write) -> Outcome {
    options.allow(&[Format::Json])?;
    let method = methods::named(matches.get_one::<String>("method").map_or("", String::as_str))?;
    let fresh = Drill::fresh(method, whole(matches, "level", LEVELS)?);
    let exercise = Drill { seed: seed(matches)?.unwrap_or(fresh.seed), ..fresh }.exercise()?;
    match options.format {
        Format::Text => out.write_all(exercise.to_toml().as_bytes())?,
        _ => print(vec![exercise], None, Shows::Questions, options, out)?,
    }
    Ok(true)
}

fn solved(exercises: Vec<Exercise>) -> Result<Vec<(Exercise, Marker)>, Failure> {
    let solve = |exercise| {
        let marker =
            Marker::of(&exercise, Asking::Usual).map_err(|failure| Failure::in_question(*failure, &exercise))?;
        Ok((exercise, marker))
    };
    exercises.into_iter().map(solve).collect()
}

fn print(
    exercises: Vec<Exercise>,
    title: Option<Text>,
    shows: Shows,
    options: &Options,
    out: &mut dyn Write,
) -> Result<(), Failure> {
    let (solved, style) = (solved(exercises)?, options.style);
    let on_paper = Style { medium: Medium::Paper, ..style };
    Ok(match options.format {
        Format::Json => json::write_data(&sheet::as_json(&solved, shows, style), style, out),
        format => format.write_document(
            sheet::as_document(title, &solved, shows),
            on_paper,
            options.colors(&io::stdout()),
            out,
        ),
    }?)
}

/// The exercises that the targets stand for. Seeds count up from 1, so that a sheet and its key agree.
fn exercises(matches: &ArgMatches, options: &Options) -> Result<Vec<Exercise>, Failure> {
    let (level, count) = (whole(matches, "level", LEVELS)?, whole(matches, "count", MOST_DRILLS)?);
    let mut seeds = std::iter::successors(seed(matches)?.or(Some(1)), |seed| Some(seed.wrapping_add(1)));
    let mut exercises = Vec::new();
    for target in matches.get_many::<PathBuf>("target").into_iter().flatten() {
        let name = target.to_string_lossy();
        if let Ok(method) = methods::named(&name) {
            if options.search_path.chapter_files(target).is_ok_and(|files| !files.is_empty()) {
                let notice = Block::Line(msg::drill_or_chapter(&*name));
                // A notice that cannot be written must not cost the sheet.
                let _ = text::write_plain(vec![notice], options.style, &mut io::stderr());
            }
            for seed in seeds.by_ref().take(count) {
                exercises.push(Drill { method, level, seed }.exercise()?);
            }
            continue;
        }
        let files = options.search_path.chapter_files(target)?;
        if files.is_empty() {
            exercises.push(options.search_path.open(target)?);
        }
        for listed in contents(files) {
            exercises.push(listed.exercise.map_err(|faults| Text::list(faults, formula!("\n")))?);
        }
    }
    Ok(exercises)
}

pub fn run(matches: &ArgMatches, options: &Options, out: &mut dyn Write) -> Outcome {
    options.allow(&[Format::Json])?;
    let shows = match (matches.get_flag("steps"), matches.get_flag("solutions")) {
        (true, _) => Shows::Steps,
        (_, true) => Shows::Answers,
        _ => Shows::Questions,
    };
    let title = matches.get_one::<OsString>("title").map(target::text_of).transpose()?.map(Text::from);
    let mut exercises = exercises(matches, options)?;
    if matches.get_flag("no_titles") {
        // The title of a drill only tells its method and its seed, which its student needs.
        let written = exercises.iter_mut().filter(|exercise| Drill::named(&exercise.id).is_none());
        for exercise in written {
            exercise.title = Some(Prose::default());
        }
    }
    if !matches.get_flag("blank") {
        print(exercises, title, shows, options, out)?;
    } else if options.format == Format::Text {
        out.write_all(answer_file::blank(title, &solved(exercises)?, options.style).as_bytes())?;
    } else {
        return Err(msg::blank_is_text(options.format.name()).into());
    }
    Ok(true)
}
