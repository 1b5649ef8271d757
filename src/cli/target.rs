//! From TARGET and the flags of a problem to an exercise.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::ArgMatches;

use super::{Failure, Options, command};
use crate::exercise::Exercise;
use crate::input::encoding;
use crate::problem::keys::Holds;
use crate::problem::{Method, Problem};
use crate::store::files;
use crate::text::msg;

/// TARGET, if it is a folder of exercises.
pub fn folder(matches: &ArgMatches) -> Option<PathBuf> {
    matches
        .get_one::<PathBuf>("target")
        .filter(|path| path.is_dir() && Method::named(&path.to_string_lossy()).is_err())
        .cloned()
}

/// The text of an argument, in whichever encoding the shell gave it.
pub fn text_of(argument: &OsString) -> Result<String, Failure> {
    Ok(encoding::decode(argument.as_encoded_bytes())?)
}

/// The keys given as flags or as files.
fn given_keys(matches: &ArgMatches) -> Result<Vec<(&'static str, String)>, Failure> {
    let mut given = Vec::new();
    for key in command::all_keys() {
        let file = matches.try_get_one::<PathBuf>(&format!("{}_file", key.name)).ok().flatten();
        if let Some(path) = file {
            let text = files::read_text(path)?;
            // The line end that closes a file is not part of a message.
            given.push((key.name, text.strip_suffix('\n').unwrap_or(&text).into()));
        } else if key.holds == Holds::Flag {
            given.extend(matches.get_flag(key.name).then(|| (key.name, "true".into())));
        } else if let Some(argument) = matches.get_one::<OsString>(key.name) {
            given.push((key.name, text_of(argument)?));
        }
    }
    Ok(given)
}

/// The exercise that TARGET names, with the flags laid over its problem.
pub fn exercise(matches: &ArgMatches, options: &Options) -> Result<Exercise, Failure> {
    let target = matches.get_one::<PathBuf>("target").ok_or_else(|| msg::usage_missing("TARGET"))?;
    let mut exercise = options.search_path.open(target)?;
    let given = given_keys(matches)?;
    let explicit: Vec<&str> = given.iter().map(|(name, _)| *name).collect();
    let original = exercise.problem.clone();
    for (name, text) in &given {
        let key = original.method.key(name)?;
        exercise.problem.replace(key, text, &explicit);
        // A question keeps the keys that it sets for itself.
        let inherits =
            |problem: &&mut Problem| problem.method.key(name).is_ok() && problem.typed(key) == original.typed(key);
        exercise
            .questions
            .iter_mut()
            .map(|question| &mut question.problem)
            .filter(inherits)
            .for_each(|problem| problem.replace(key, text, &explicit));
    }
    if exercise.problem != original {
        // The statement, the printed figures and the progress belong to the original data.
        (exercise.id, exercise.statement) = (String::new(), None);
        exercise.questions.iter_mut().for_each(|question| (question.printed, question.erratum) = (None, None));
    }
    Ok(exercise)
}
