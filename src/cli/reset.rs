//! `reset`: forgets the progress on an exercise, after asking.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::ArgMatches;

use super::{Failure, Options, Outcome, target};
use crate::exercise::Exercise;
use crate::exercise::drill::Drill;
use crate::input::{lists, quoted};
use crate::render::text::write_plain;
use crate::store::forget::EntriesToForget;
use crate::store::progress::{Progress, Update};
use crate::store::writer::{Save, Writer};
use crate::store::{identity, search_path};
use crate::text::{Text, msg};
use crate::view::Block;

/// Exercises named in the question before an ellipsis.
const MOST_NAMED: usize = 12;

/// The work on one exercise, and what to call that exercise.
struct Named {
    name: String,
    work: EntriesToForget,
}

fn named(exercise: &Exercise) -> Named {
    let name = if exercise.id.is_empty() { identity::key_of(exercise) } else { exercise.id.clone() };
    Named { name, work: EntriesToForget::on(exercise) }
}

/// The exercises of a folder or of a chapter; none if the target is neither.
fn collection(target: &Path, options: &Options) -> Result<Vec<Exercise>, Failure> {
    let chapter = format!("{}/", target.to_string_lossy().trim_end_matches('/'));
    let mut files = options.search_path.all()?;
    files.retain(|file| file.id.starts_with(&chapter));
    if target.is_dir() {
        // A file has one id in the library of its folder, and another when it is opened by its path.
        let inside = search_path::files_in(target)?;
        files.extend(inside.iter().map(|file| search_path::file_at(Path::new(&file.name))));
        files.extend(inside);
    }
    Ok(files.iter().filter_map(|file| file.open().ok()).collect())
}

/// All that a target stands for. A method without data stands for its drills and for the user's own problems.
fn targeted(
    target: &Path,
    matches: &ArgMatches,
    options: &Options,
    progress: &Progress,
) -> Result<Vec<Named>, Failure> {
    let mut all: Vec<Named> = collection(target, options)?.iter().map(named).collect();
    let exercise = match target::exercise(matches, options) {
        Err(_) if !all.is_empty() => return Ok(all),
        exercise => exercise?,
    };
    if !exercise.id.is_empty() || exercise.problem.entries().next().is_some() {
        return Ok(vec![named(&exercise)]);
    }
    all.extend(progress.keys_of_method(exercise.problem.method).into_iter().map(|key| {
        let drill = Drill::named(&key).and_then(|drill| drill.exercise().ok());
        Named { work: drill.as_ref().map_or_else(|| EntriesToForget::under(&key), EntriesToForget::on), name: key }
    }));
    Ok(all)
}

/// Asks on standard error, so that the question is seen even when the output is not.
fn is_confirmed(found: &[Named], options: &Options) -> Result<bool, Failure> {
    let names = Text::some(found.iter().map(|named| &named.name), ", ", MOST_NAMED);
    let question = [msg::reset_list(found.len(), names), msg::reset_question()].map(Block::Line);
    write_plain(question.into(), options.style, &mut io::stderr())?;
    let answer = io::stdin().lines().next().and_then(Result::ok).ok_or_else(msg::reset_unanswered)?;
    Ok(lists::yes_or_no(&answer).unwrap_or(false))
}

pub fn run(matches: &ArgMatches, options: &Options, out: &mut dyn Write) -> Outcome {
    options.allow(&[])?;
    let target = matches.get_one::<PathBuf>("target").ok_or_else(|| msg::usage_missing("TARGET"))?;
    let folders = &options.search_path.folders;
    let progress = Progress::read(folders.as_ref())?;
    let mut found = targeted(target, matches, options, &progress)?;
    found.retain(|named| progress.holds(&named.work));
    let outcome = if found.is_empty() {
        msg::reset_nothing(quoted(&target.to_string_lossy()))
    } else if matches.get_flag("yes") || is_confirmed(&found, options)? {
        let saves = found.into_iter().map(|named| Save::Progress(Update::Forget(named.work)));
        Writer::new(folders.clone()).save(saves).fault.map_or(Ok(msg::reset_done()), Err)?
    } else {
        msg::reset_declined()
    };
    options.print(msg::about_reset(), vec![Block::Line(outcome)], out)?;
    Ok(true)
}
