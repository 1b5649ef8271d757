//! The report on a class as JSON and as CSV.

use std::io::{self, Write};

use itertools::Itertools;
use serde_json::{Value, json};

use super::tally::{Tally, VERDICTS};
use super::{ClassFile, ClassReport, named_marks, tally};
use crate::check::class::{Graded, Grades};
use crate::document::marks;
use crate::exact::{Real, decimal};
use crate::exercise::Points;
use crate::render::csv::{self, Cell};
use crate::text::{Style, Text};

/// Decimals of a sum of points whose digits do not end sooner.
const PLACES: usize = 4;

/// Points as a decimal with a point, for a spreadsheet to add up.
fn as_decimal(points: &Points) -> String {
    let places = decimal::places_needed(&points.0, 3 * PLACES).unwrap_or(PLACES);
    decimal::fixed(&Real::from(&points.0), places)
}

/// Puts points under `name` as a number, and under `name_exact` as a fraction.
pub fn put_points(object: &mut Value, name: &str, points: &Points) {
    object[name] = as_decimal(points).parse().unwrap_or(Value::Null);
    object[format!("{name}_exact")] = points.0.to_string().into();
}

/// One student's marks.
pub fn one_as_json(grades: &Grades, style: Style) -> Value {
    let proofs: Vec<&str> = grades.proofs.iter().map(|proof| proof.posed.name.as_str()).collect();
    let mut paper = marks::one_as_json(&named_marks(grades), &proofs, style);
    for (place, answer) in grades.answers.iter().enumerate() {
        let result = &mut paper["results"][place];
        result["number"] = json!(answer.posed.number);
        result["answer"] = json!(answer.typed);
        put_points(result, "points", &answer.earned);
        put_points(result, "out_of", &answer.posed.worth);
    }
    paper["student"] = json!(grades.student);
    paper["exercises"] = json!(grades.exercises);
    put_points(&mut paper, "points", &grades.points());
    put_points(&mut paper, "out_of", &grades.out_of());
    paper["proofs"] =
        grades.proofs.iter().map(|proof| json!({"name": proof.posed.name, "answer": proof.typed})).collect();
    paper["remarks"] = grades.remarks.iter().map(|remark| style.string(remark)).collect();
    paper
}

fn row_as_json(row: &ClassFile, style: Style) -> Value {
    let mut file = serde_json::Map::from_iter([("file".to_string(), json!(row.file))]);
    match row.grades.as_ref().map(|grades| one_as_json(grades, style)) {
        Ok(paper) => file.extend(paper.as_object().cloned().unwrap_or_default()),
        Err(fault) => file.extend([("error".to_string(), json!(style.string(fault)))]),
    }
    file.into()
}

fn tally_as_json(tally: &Tally, style: Style) -> Value {
    let posed = tally.posed;
    let mut question = json!({
        "exercise": posed.family,
        "name": posed.name,
        "number": posed.number,
        "prompt": style.string(&posed.wording),
        "papers": tally.papers(),
        "missed": tally.missed(),
    });
    for verdict in VERDICTS {
        question[verdict.name()] = tally.count(verdict).into();
    }
    put_points(&mut question, "mean_points", &tally.mean());
    put_points(&mut question, "out_of", &posed.worth);
    question
}

/// The whole report.
pub fn as_json(report: &ClassReport, style: Style) -> Value {
    let mut credit = json!({});
    put_points(&mut credit, "close", &report.credit.close);
    put_points(&mut credit, "follows", &report.credit.follows);
    json!({
        "files": report.rows.iter().map(|row| row_as_json(row, style)).collect::<Value>(),
        "questions": tally::by_question(report).iter().map(|tally| tally_as_json(tally, style)).collect::<Value>(),
        "credit": credit,
    })
}

type Cells = Vec<Cell>;

fn names<'a>(names: impl IntoIterator<Item = &'a str>) -> Cells {
    names.into_iter().map(|name| name.to_string().into()).collect()
}

fn words(text: impl Into<Text>, style: Style) -> Cell {
    style.string(&text.into()).into()
}

fn count(count: usize) -> Cell {
    Cell::Number(count.to_string())
}

fn points(points: &Points) -> Cell {
    Cell::Number(as_decimal(points))
}

fn blanks(count: usize) -> Cells {
    names(std::iter::repeat_n("", count))
}

/// What a marked file has in the table of files, after its name.
fn file_cells(grades: &Grades, questions: &[&String], style: Style) -> Cells {
    let mut cells = Cells::new();
    for name in questions {
        let answer = grades.answers.iter().find(|answer| answer.posed.name == **name);
        cells.push(answer.map_or("", |answer| answer.mark.verdict.name()).to_string().into());
    }
    cells.extend([
        count(grades.correct()),
        count(grades.answers.len()),
        words("", style),
        words(&grades.student, style),
        words(grades.exercises.join(" "), style),
        points(&grades.points()),
        points(&grades.out_of()),
        words(Text::list(grades.remarks.iter().cloned(), " "), style),
    ]);
    cells
}

/// A row per file, and a column per question.
fn by_file(report: &ClassReport, style: Style) -> Vec<Cells> {
    let answers = report.marked().flat_map(|(_, grades)| &grades.answers);
    let questions: Vec<&String> = answers.map(|answer| &answer.posed.name).unique().collect();
    let mut header = names(["file"]);
    header.extend(questions.iter().map(|name| words(*name, style)));
    header.extend(names(["correct", "total", "error", "student", "exercise", "points", "out_of", "remarks"]));
    let mut rows = vec![header];
    for row in &report.rows {
        let mut cells = vec![words(&row.file, style)];
        match &row.grades {
            Ok(grades) => cells.extend(file_cells(grades, &questions, style)),
            Err(fault) => {
                cells.extend(blanks(questions.len() + 2));
                cells.push(words(fault.clone(), style));
                cells.extend(blanks(5));
            }
        }
        rows.push(cells);
    }
    rows
}

/// A row per answer.
fn by_answer(report: &ClassReport, style: Style) -> Vec<Cells> {
    let header =
        ["file", "student", "name", "number", "answer", "verdict", "points", "out_of", "read_as", "feedback", "error"];
    let mut rows = vec![names(header)];
    for row in &report.rows {
        let grades = match &row.grades {
            Ok(grades) => grades,
            Err(fault) => {
                let mut cells = vec![words(&row.file, style)];
                cells.extend(blanks(header.len() - 2));
                cells.push(words(fault.clone(), style));
                rows.push(cells);
                continue;
            }
        };
        let cells = |answer: &Graded| {
            vec![
                words(&row.file, style),
                words(&grades.student, style),
                words(&answer.posed.name, style),
                words(answer.posed.number.clone().unwrap_or_default(), style),
                words(answer.typed.lines().join(" ; "), style),
                words(answer.mark.verdict.name(), style),
                points(&answer.earned),
                points(&answer.posed.worth),
                words(answer.mark.read_as.clone().unwrap_or(Text::EMPTY), style),
                words(answer.mark.feedback.clone().unwrap_or(Text::EMPTY), style),
                words("", style),
            ]
        };
        rows.extend(grades.answers.iter().map(cells));
    }
    rows
}

/// A row per question.
fn by_question(report: &ClassReport, style: Style) -> Vec<Cells> {
    let start = ["exercise", "name", "number", "prompt", "papers", "missed"];
    let header =
        names(start.into_iter().chain(VERDICTS.map(|verdict| verdict.name())).chain(["mean_points", "out_of"]));
    let row = |tally: &Tally| {
        let posed = tally.posed;
        let mut cells = vec![
            words(&posed.family, style),
            words(&posed.name, style),
            words(posed.number.clone().unwrap_or_default(), style),
            words(posed.wording.clone(), style),
            count(tally.papers()),
            count(tally.missed()),
        ];
        cells.extend(VERDICTS.map(|verdict| count(tally.count(verdict))));
        cells.extend([points(&tally.mean()), points(&posed.worth)]);
        cells
    };
    [header].into_iter().chain(tally::by_question(report).iter().map(row)).collect()
}

/// Writes the one table that is asked for.
pub fn write_csv(report: &ClassReport, style: Style, out: &mut dyn Write) -> io::Result<()> {
    let rows = match report {
        ClassReport { feedback: true, .. } => by_answer(report, style),
        ClassReport { by_question: true, .. } => by_question(report, style),
        _ => by_file(report, style),
    };
    csv::write_rows(rows.into_iter(), style, out)
}
