//! `check`: marks answers given as flags or in files.

use crate::formulas::{Solve, Stated};
use std::ffi::OsString;
use std::io;
use std::io::Write;
use std::path::{Path, PathBuf};

use clap::ArgMatches;

use super::{Failure, Options, Outcome, target};
use crate::check::class::{Class, Credit, Grades, Paper};
use crate::document::class::{ClassFile, ClassReport};
use crate::document::marks::Marked;
use crate::document::{class, marks};
use crate::exercise::Exercise;
use crate::exercise::contents::contents;
use crate::exercise::drill::Drill;
use crate::input::quoted;
use crate::methods;
use crate::render::{Format, json};
use crate::store::handed_in::{self, HandedIn};
use crate::text::{Text, formula, msg};

/// An answer given with `--answer`.
struct Flag {
    name: String,
    answer: String,
}

fn flags(matches: &ArgMatches) -> Result<Vec<Flag>, Failure> {
    let flag = |argument| {
        let text = target::text_of(argument)?;
        let (name, answer) = text.split_once('=').ok_or_else(|| msg::answer_needs_name(quoted(&text)))?;
        Ok(Flag { name: name.trim().into(), answer: answer.into() })
    };
    matches.get_many::<OsString>("answer").into_iter().flatten().map(flag).collect()
}

fn paths<'a>(matches: &'a ArgMatches, name: &str) -> Vec<&'a PathBuf> {
    matches.get_many::<PathBuf>(name).into_iter().flatten().collect()
}

/// The answer files, those of a folder in its place.
fn files(matches: &ArgMatches) -> Result<Vec<HandedIn>, Failure> {
    let mut files = Vec::new();
    for path in paths(matches, "answers") {
        files.extend(if path.is_dir() { handed_in::folder(path)? } else { vec![handed_in::file(path)] });
    }
    Ok(files)
}

fn credit(matches: &ArgMatches) -> Result<Credit, Failure> {
    let share = |name: &str| {
        let typed = matches.get_one::<String>(name).map(String::as_str);
        Credit::share(typed).map_err(|error| msg::labelled(format!("--{name}"), error.message))
    };
    Ok(Credit { close: share("close")?, follows: share("follows")? })
}

/// The exercises that the teacher sets, in the order of their sheet. None if the files are to say.
fn exercises(matches: &ArgMatches, options: &Options, has_files: bool) -> Result<Vec<Exercise>, Failure> {
    let targets = paths(matches, "target");
    let is_method = |target: &Path| methods::named(&target.to_string_lossy()).is_ok();
    let chapter = |target: &Path| {
        if is_method(target) || target.is_file() { Ok(Vec::new()) } else { options.search_path.chapter_files(target) }
    };
    if let [only] = targets[..]
        && chapter(only)?.is_empty()
    {
        let exercise = target::exercise(matches, options)?;
        // A method without data stands for its drills, as it does for `sheet`.
        let is_open = has_files && is_method(only) && exercise.problem.entries().next().is_none();
        return Ok(if is_open && exercise.problem.solve().is_err() { Vec::new() } else { vec![exercise] });
    }
    if target::has_keys(matches) {
        return Err(msg::keys_need_one_target().into());
    }
    let mut exercises = Vec::new();
    for target in targets {
        let files = chapter(target)?;
        if is_method(target) {
            return Err(msg::name_the_drill(target.display().to_string()).into());
        } else if files.is_empty() {
            exercises.push(options.search_path.open(target)?);
        }
        for listed in contents(files) {
            exercises.push(listed.exercise.map_err(|faults| Text::list(faults, formula!("\n")))?);
        }
    }
    Ok(exercises)
}

/// The drill or the exercise of the library that has this id.
fn from_library(id: &str, options: &Options) -> Option<Exercise> {
    if let Some(drill) = Drill::named(&id.to_lowercase().replace(' ', "")) {
        return drill.exercise().ok();
    }
    options.search_path.all().ok()?.iter().find(|file| file.id.eq_ignore_ascii_case(id))?.open().ok()
}

fn with_flags(class: &mut Class, mut paper: Paper, flags: &[Flag]) -> Result<Paper, Text> {
    for flag in flags.iter() {
        class.answer(&mut paper, &flag.name, &flag.answer)?;
    }
    Ok(paper)
}

/// A row for each file or, without files, one for the flags.
fn rows(
    matches: &ArgMatches,
    options: &Options,
    set: &[Exercise],
    files: Vec<HandedIn>,
) -> Result<Vec<ClassFile>, Failure> {
    let library = |id: &str| from_library(id, options);
    let mut class = Class::new(&library);
    for exercise in set {
        class.set(exercise).map_err(|failure| Failure::in_question(*failure, exercise))?;
    }
    let (flags, credit) = (flags(matches)?, credit(matches)?);
    let mut papers = Vec::new();
    if !set.is_empty() {
        // A flag that names no question is the teacher's slip, and stops everything.
        let blank = class.blank();
        let paper = with_flags(&mut class, blank, &flags)?;
        if files.is_empty() {
            papers.push((String::new(), Ok(paper)));
        }
    }
    for HandedIn { path, text } in files {
        let file = path.display().to_string();
        let paper = match text {
            Ok(text) => {
                let paper = class.read(&text).and_then(|paper| with_flags(&mut class, paper, &flags));
                paper.map_err(|why| msg::labelled(&file, why))
            }
            Err(unreadable) => Err(unreadable),
        };
        papers.push((file, paper));
    }
    let mut rows = Vec::new();
    for (file, paper) in papers {
        let grades = paper.and_then(|paper| unless_empty(class.grade(&paper, &credit), set, &file));
        rows.push(ClassFile { file, grades });
    }
    Ok(rows)
}

/// Refuses grades that mark nothing, on a lone problem that has no questions of its own.
fn unless_empty(grades: Grades, set: &[Exercise], file: &str) -> Result<Grades, Text> {
    match set {
        [only] if grades.answers.is_empty() && only.questions.is_empty() => {
            let why = msg::nothing_to_check(Text::list(only.problem.usual_values(), ", "));
            Err(if file.is_empty() { why } else { msg::labelled(file, why) })
        }
        _ => Ok(grades),
    }
}

/// The marks, each written in the form of numbers of its own question's data.
fn in_own_numerals(grades: &Grades) -> Vec<Marked> {
    let mut marks = class::named_marks(grades);
    for ((_, mark), answer) in marks.iter_mut().zip(&grades.answers) {
        for text in [&mut mark.read_as, &mut mark.feedback] {
            *text = text.take().map(|text| text.typed(answer.posed.numerals));
        }
    }
    marks
}

/// Prints the marks of one student.
fn print_one(
    grades: &Grades,
    credit: &Credit,
    set: &[Exercise],
    options: &Options,
    out: &mut dyn Write,
) -> io::Result<()> {
    let (style, marks) = (options.style, in_own_numerals(grades));
    match options.format {
        Format::Json => json::write_data(&class::one_as_json(grades, style), style, out),
        Format::Csv => marks::write_one_as_csv(&class::named_marks(grades), style, out),
        _ => {
            let proofs: Vec<&str> = grades.proofs.iter().map(|proof| proof.posed.name.as_str()).collect();
            let mut blocks = marks::one_as_blocks(&marks, &proofs);
            blocks.extend(class::summary_of_one(grades, credit));
            let style = if let [only] = set { style.for_problem(&only.problem) } else { style };
            let title = if let [only] = set { only.heading() } else { msg::heading_given() };
            options.print_in(style, title, blocks, out)
        }
    }
}

fn print_class(report: &ClassReport, set: &[Exercise], options: &Options, out: &mut dyn Write) -> io::Result<()> {
    let style = options.style;
    match options.format {
        Format::Json => json::write_data(&class::as_json(report, style), style, out),
        Format::Csv => class::write_csv(report, style, out),
        format => {
            let title = if let [only] = set { msg::marks_title(only.heading()) } else { msg::marks_of_class() };
            let document = class::as_document(report, title);
            format.write_document(document, style, options.colors(&io::stdout()), out)
        }
    }
}

pub fn run(matches: &ArgMatches, options: &Options, out: &mut dyn Write) -> Outcome {
    options.allow(&[Format::Json, Format::Csv])?;
    let (feedback, by_question) = (matches.get_flag("feedback"), matches.get_flag("by_question"));
    if feedback && by_question && options.format == Format::Csv {
        return Err(msg::csv_holds_one_table().into());
    }
    let given = paths(matches, "answers");
    let set = exercises(matches, options, !given.is_empty())?;
    let rows = rows(matches, options, &set, files(matches)?)?;
    let report = ClassReport { rows, credit: credit(matches)?, feedback, by_question };
    let is_one = given.len() <= 1 && !given.iter().any(|path| path.is_dir()) && !feedback && !by_question;
    match report.rows.first().filter(|_| is_one).map(|row| &row.grades) {
        Some(Err(fault)) => return Err(fault.clone().into()),
        // In CSV, a file is a row even when it is alone.
        Some(Ok(grades)) if given.is_empty() || options.format != Format::Csv => {
            print_one(grades, &report.credit, &set, options, out)?
        }
        _ => print_class(&report, &set, options, out)?,
    }
    let faults: Vec<Text> = report.rows.iter().filter_map(|row| row.grades.as_ref().err().cloned()).collect();
    if !faults.is_empty() {
        out.flush()?;
        return Err(Text::list(faults, formula!("\n")).into());
    }
    Ok(report.rows.iter().flat_map(|row| &row.grades).all(|grades| grades.correct() == grades.answers.len()))
}
