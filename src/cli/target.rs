//! From TARGET and the flags of a problem to an exercise.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::ArgMatches;
use clap::parser::ValueSource;

use super::command::{BYTES_FILE, SAMPLES_FILE};
use super::{Failure, Options, command};
use crate::exercise::Exercise;
use crate::input::encoding;
use crate::methods;
use crate::problem::keys::{Holds, SAMPLES, SOURCE};
use crate::problem::reading::files::Given;
use crate::problem::{Method, Problem};
use crate::store::files;
use crate::text::msg;

/// TARGET, if it is a folder of exercises.
pub fn folder(matches: &ArgMatches) -> Option<PathBuf> {
    matches
        .get_one::<PathBuf>("target")
        .filter(|path| path.is_dir() && methods::named(&path.to_string_lossy()).is_err())
        .cloned()
}

/// The text of an argument, in whichever encoding the shell gave it.
pub fn text_of(argument: &OsString) -> Result<String, Failure> {
    Ok(encoding::decode(argument.as_encoded_bytes())?)
}

/// The value of a key's flag, which need not be declared if it was not typed.
fn given_as<'a, T: Clone + Send + Sync + 'static>(matches: &'a ArgMatches, flag: &str) -> Option<&'a T> {
    matches.try_get_one(flag).ok().flatten()
}

/// The source that `--samples-file` or `--bytes-file` gives.
fn counted_file(matches: &ArgMatches, method: &Method) -> Result<Option<Given>, Failure> {
    let file = |flag: &'static str| Some((flag, given_as::<PathBuf>(matches, flag)?));
    let Some((flag, path)) = file(SAMPLES_FILE).or_else(|| file(BYTES_FILE)) else { return Ok(None) };
    if method.key(SOURCE.name).is_err() {
        return Err(msg::counts_without_source(format!("--{}", flag.replace('_', "-")), method.name).into());
    }
    Ok(Some(files::read_with(path, if flag == BYTES_FILE { Given::bytes_file } else { Given::samples_file })?))
}

/// The keys given as flags or as files.
fn given_keys(matches: &ArgMatches, method: &Method) -> Result<Vec<Given>, Failure> {
    let mut given = Vec::from_iter(counted_file(matches, method)?);
    for key in command::all_keys() {
        let typed = |text: String| Given { key, text, remark: None };
        let file = given_as::<PathBuf>(matches, &format!("{}_file", key.name));
        if let Some(path) = file.filter(|_| key.name != SAMPLES.name) {
            given.push(files::read_with(path, |bytes| Given::text_file(key, bytes))?);
        } else if key.holds == Holds::Flag {
            if given_as(matches, key.name) == Some(&true) {
                given.push(typed("true".into()));
            }
        } else if let Some(argument) = given_as::<OsString>(matches, key.name) {
            given.push(typed(encoding::decode_unchanged(argument.as_encoded_bytes())?));
        }
    }
    Ok(given)
}

/// Whether any key of a problem is given.
pub fn has_keys(matches: &ArgMatches) -> bool {
    let flags = command::all_keys().flat_map(|key| [key.name.to_string(), format!("{}_file", key.name)]);
    let is_typed = |flag: &str| matches.value_source(flag) == Some(ValueSource::CommandLine);
    flags.chain([BYTES_FILE.into()]).any(|flag| matches.ids().any(|id| id.as_str() == flag) && is_typed(&flag))
}

/// The exercise that TARGET names, with the flags laid over its problem.
pub fn exercise(matches: &ArgMatches, options: &Options) -> Result<Exercise, Failure> {
    let target = matches.get_one::<PathBuf>("target").ok_or_else(|| msg::usage_missing("TARGET"))?;
    let mut exercise = options.search_path.open(target)?;
    let given = given_keys(matches, exercise.problem.method)?;
    let explicit: Vec<&str> = given.iter().map(|given| given.key.name).collect();
    let original = exercise.problem.clone();
    for given in &given {
        let (key, name) = (given.key, given.key.name);
        exercise.problem.give(given, &explicit)?;
        // A question keeps the keys that it sets for itself.
        let inherits =
            |problem: &&mut Problem| problem.method.key(name).is_ok() && problem.typed(key) == original.typed(key);
        for problem in exercise.questions.iter_mut().map(|question| &mut question.problem).filter(inherits) {
            problem.give(given, &explicit)?;
        }
    }
    if exercise.problem != original {
        // The statement, the printed figures and the progress belong to the original data.
        (exercise.id, exercise.statement) = (String::new(), None);
        for question in &mut exercise.questions {
            (question.printed, question.erratum) = (None, None);
        }
    }
    Ok(exercise)
}
