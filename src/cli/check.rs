//! `check`: marks answers given as flags or in files.

use std::ffi::OsString;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::ArgMatches;

use super::{Failure, Options, Outcome, target};
use crate::check::{Mark, Marker, Verdict};
use crate::exercise::document::located;
use crate::exercise::{Exercise, Question, answers};
use crate::input::{names, quoted};
use crate::render::marks::{self, Marked, Paper};
use crate::render::{Format, json};
use crate::store::files;
use crate::text::{Text, formula, msg};

/// Answers by name.
type Answers = Vec<(String, String)>;

/// The question that a name stands for: by its id, else by the value that it asks for.
fn question_named(exercise: &Exercise, name: &str) -> Result<Question, Text> {
    let (questions, folded) = (&exercise.questions, names::folded(name));
    let known = questions.iter().find(|question| question.id == name);
    let known = known.or_else(|| questions.iter().find(|question| names::folded(&question.id) == folded));
    let known = known
        .or_else(|| questions.iter().find(|question| question.ask == name && question.problem == exercise.problem));
    if let Some(question) = known {
        return Ok(question.clone());
    }
    let (value, entry) = name.find('.').map_or((name, ""), |dot| name.split_at(dot));
    match exercise.problem.value(value) {
        Ok(spec) => Ok(Question::about(&exercise.problem, &format!("{}{entry}", spec.name))),
        Err(error) if questions.is_empty() => Err(error.message),
        Err(_) => Err(msg::unknown_question(
            quoted(name),
            names::suggestion(name, questions.iter().map(|question| &question.id)),
        )),
    }
}

fn flags(matches: &ArgMatches, exercise: &Exercise) -> Result<Answers, Failure> {
    let answer = |argument| {
        let text = target::text_of(argument)?;
        let (name, answer) = text.split_once('=').ok_or_else(|| msg::answer_needs_name(quoted(&text)))?;
        question_named(exercise, name.trim())?;
        Ok((name.trim().to_string(), answer.to_string()))
    };
    matches.get_many::<OsString>("answer").into_iter().flatten().map(answer).collect()
}

/// The answer files, those of a folder in its place.
fn paths(matches: &ArgMatches) -> Result<Vec<PathBuf>, Failure> {
    let mut paths = Vec::new();
    for path in matches.get_many::<PathBuf>("answers").into_iter().flatten() {
        let found = if path.is_dir() {
            files::toml_files(path).map_err(|error| files::failure(path, &error))?
        } else {
            vec![path.clone()]
        };
        if found.is_empty() {
            return Err(msg::no_toml_files(path.display().to_string()).into());
        }
        paths.extend(found);
    }
    Ok(paths)
}

fn read_file(path: &Path, exercise: &Exercise) -> Result<Answers, Text> {
    let text = files::read_text(path)?;
    answers::read(&text, &|name| question_named(exercise, name).is_ok())
        .map_err(|error| msg::labelled(path.display().to_string(), located(&error, &text)))
}

/// The exercise's questions, then one for each other value that is answered. A file cannot add
/// a question that the problem does not have, since that would stop the other files.
fn marker(exercise: &Exercise, flags: &Answers, filed: &[&Answers]) -> Result<Marker, Failure> {
    let mut questions = exercise.questions.clone();
    let mut tried: std::collections::HashSet<String> = questions.iter().map(|question| question.id.clone()).collect();
    let named = |(name, _): &(String, String)| question_named(exercise, name).ok();
    let solution = Arc::new(exercise.problem.solve().map_err(|error| Failure::in_problem(&error, exercise))?);
    let from_files =
        filed.iter().copied().flatten().filter_map(named).filter(|question| crate::check::can_ask(question, &solution));
    questions
        .extend(flags.iter().filter_map(named).chain(from_files).filter(|question| tried.insert(question.id.clone())));
    Marker::new(questions, Some((&exercise.problem, &solution)))
        .map_err(|failure| Failure::in_question(*failure, exercise))
}

/// Marks one student's answers. A name that fits no question gets a row that says so.
fn mark(marker: &Marker, exercise: &Exercise, answers: &Answers) -> Vec<Marked> {
    let (mut placed, mut strays) = (vec![None; marker.questions.len()], Vec::new());
    for (name, answer) in answers {
        let place = question_named(exercise, name).and_then(|named| {
            marker
                .questions
                .iter()
                .position(|question| question.id == named.id)
                .ok_or_else(|| msg::value_not_given(quoted(name)))
        });
        match place {
            Ok(place) => placed[place] = Some(answer.as_str()),
            Err(why) => strays.push((
                name.clone(),
                Mark { verdict: Verdict::Unreadable, read_as: None, feedback: Some(why), tree: None },
            )),
        }
    }
    let marks = marker.questions.iter().zip(marker.mark(&placed)).enumerate();
    // Only the exercise's own questions can be missed; a value that someone else volunteered cannot.
    let kept = marks.filter(|(place, _)| *place < exercise.questions.len() || placed[*place].is_some());
    kept.filter_map(|(_, (question, mark))| Some((question.id.clone(), mark?))).chain(strays).collect()
}

/// The marks, each written in the form of numbers of its own question's data.
fn in_own_numerals(marks: &[Marked], marker: &Marker) -> Vec<Marked> {
    let mut marks = marks.to_vec();
    for (name, mark) in &mut marks {
        let Some(question) = marker.questions.iter().find(|question| question.id == *name) else { continue };
        for text in [&mut mark.read_as, &mut mark.feedback] {
            *text = text.take().map(|text| text.typed(question.problem.numerals()));
        }
    }
    marks
}

pub fn run(matches: &ArgMatches, options: &Options, out: &mut dyn Write) -> Outcome {
    options.allow(&[Format::Json, Format::Csv])?;
    let exercise = target::exercise(matches, options)?;
    let (flags, paths) = (flags(matches, &exercise)?, paths(matches)?);
    let read: Vec<Result<Answers, Text>> = paths.iter().map(|path| read_file(path, &exercise)).collect();
    let marker = marker(&exercise, &flags, &read.iter().flatten().collect::<Vec<_>>())?;
    let nothing = || msg::nothing_to_check(Text::list(exercise.problem.usual_values(), ", "));
    let marked = |answers: Answers| {
        let marks = mark(&marker, &exercise, &[answers, flags.clone()].concat());
        if marks.is_empty() && exercise.questions.is_empty() { Err(nothing()) } else { Ok(marks) }
    };
    let mut papers: Vec<Paper> = paths
        .iter()
        .zip(read)
        .map(|(path, read)| Paper { name: path.display().to_string(), marks: read.and_then(marked) })
        .collect();
    if papers.is_empty() {
        papers.push(Paper { name: String::new(), marks: marked(Vec::new()) });
    }
    let proofs: Vec<&str> =
        marker.questions.iter().filter(|question| question.is_proof()).map(|question| question.id.as_str()).collect();
    let style = options.style;
    let is_one =
        papers.len() == 1 && !matches.get_many::<PathBuf>("answers").into_iter().flatten().any(|path| path.is_dir());
    match (&papers[0].marks, options.format) {
        (Err(fault), _) if is_one => return Err(fault.clone().into()),
        (Ok(marks), Format::Json) if is_one => {
            json::write_data(&marks::one_as_json(marks, &proofs, style), style, out)?
        }
        (Ok(marks), Format::Csv) if is_one && paths.is_empty() => marks::write_one_as_csv(marks, style, out)?,
        (Ok(marks), format) if is_one && format != Format::Csv => options.print_in(
            style.for_problem(&exercise.problem),
            exercise.heading(),
            marks::one_as_blocks(&in_own_numerals(marks, &marker), &proofs),
            out,
        )?,
        (_, Format::Json) => json::write_data(&marks::class_as_json(&papers, style), style, out)?,
        (_, Format::Csv) => marks::write_class_as_csv(&papers, style, out)?,
        _ => options.print(exercise.heading(), marks::class_as_blocks(&papers), out)?,
    }
    let faults: Vec<Text> = papers.iter().filter_map(|paper| paper.marks.clone().err()).collect();
    if !faults.is_empty() {
        out.flush()?;
        return Err(Text::list(faults, formula!("\n")).into());
    }
    Ok(papers.iter().flat_map(|paper| paper.marks.iter().flatten()).all(|(_, mark)| mark.verdict == Verdict::Correct))
}
