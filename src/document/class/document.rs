//! The report on a class, to read: its marks, what needs a look, and the details that were asked for.

use itertools::Itertools;

use super::tally::{Tally, VERDICTS};
use super::{ClassFile, ClassReport, tally};
use crate::check::Verdict;
use crate::check::class::{Credit, Graded, Grades, Posed};
use crate::document::marks;
use crate::exercise::Points;
use crate::text::{Text, Tone, msg};
use crate::view::{BLANK, Block, Document, Group, Role, Section};

/// Columns of verdicts that fit on a page beside the marks, and in a table of their own.
const COLUMNS_BESIDE: usize = 8;
const COLUMNS_APART: usize = 10;

/// Lines of an answer, and characters of each, that are shown.
const MOST_LINES: usize = 40;
const LONGEST_LINE: usize = 400;

fn table(headers: Vec<Text>, rows: Vec<Vec<Text>>) -> Block<'static> {
    Block::table(headers, rows.len(), None, move |row| rows[row].clone())
}

/// `3 / 4`, with a fraction of a point in brackets.
fn out_of(earned: &Points, worth: &Points) -> Text {
    let side = |points: &Points| if points.is_decimal() { points.shown() } else { points.shown().bracketed() };
    Text::list([side(earned), side(worth)], " / ")
}

/// The path of a file without the folders that all the files share.
fn short_name<'a>(report: &ClassReport, row: &'a ClassFile) -> &'a str {
    let folders = row.file.rmatch_indices(['/', '\\']).map(|(place, _)| &row.file[..=place]);
    let shared = folders.into_iter().find(|folder| report.rows.iter().all(|other| other.file.starts_with(folder)));
    &row.file[shared.map_or(0, str::len)..]
}

/// What heads the column of a question.
fn short_label(posed: &Posed) -> &String {
    posed.number.as_ref().unwrap_or(&posed.name)
}

/// The sign of the verdict on each of some questions, blank for one that was not put.
fn signs(row: &ClassFile, labels: &[&String]) -> Vec<Text> {
    let answers = row.grades.as_ref().map_or(&[][..], |grades| &grades.answers);
    let mut signs = Vec::new();
    for label in labels {
        let answer = answers.iter().find(|answer| short_label(&answer.posed) == *label);
        signs.push(answer.map_or(Text::EMPTY, |answer| answer.mark.verdict.sign()));
    }
    signs
}

/// A row per file: whose it is, its points, and its verdicts on the questions of `labels`.
fn points_table(report: &ClassReport, labels: &[&String]) -> Block<'static> {
    let has_names = report.marked().any(|(_, grades)| !grades.student.is_empty());
    let has_exercises = !report.marked().map(|(_, grades)| &grades.exercises).all_equal();
    let mut headers = vec![msg::column_file()];
    headers.extend(has_names.then(msg::column_student));
    headers.extend(has_exercises.then(msg::column_exercise));
    headers.push(msg::column_points());
    headers.extend(labels.iter().copied().map(Text::from));

    let mut rows = Vec::new();
    for row in &report.rows {
        let (student, exercises, points) = match &row.grades {
            Ok(grades) => (
                Text::excerpt(&grades.student, 40),
                Text::some(&grades.exercises, " ", 2),
                out_of(&grades.points(), &grades.out_of()),
            ),
            Err(_) => (Text::EMPTY, Text::EMPTY, msg::not_marked().toned(Tone::Bad)),
        };
        let mut cells = vec![Text::from(short_name(report, row))];
        cells.extend(has_names.then_some(student));
        cells.extend(has_exercises.then_some(exercises));
        cells.push(points);
        cells.extend(signs(row, labels));
        rows.push(cells);
    }
    table(headers, rows)
}

/// A row per marked file, with nothing but its verdicts on the questions of `labels`.
fn verdicts_table(report: &ClassReport, labels: &[&String]) -> Block<'static> {
    let mut headers = vec![msg::column_file()];
    headers.extend(labels.iter().copied().map(Text::from));
    let mut rows = Vec::new();
    for (row, _) in report.marked() {
        let mut cells = vec![Text::from(short_name(report, row))];
        cells.extend(signs(row, labels));
        rows.push(cells);
    }
    table(headers, rows)
}

/// The points, with the verdicts beside them if they fit, and else in tables of their own.
fn marks_tables(report: &ClassReport) -> Vec<Block<'static>> {
    let answers = report.marked().flat_map(|(_, grades)| &grades.answers).filter(|answer| answer.posed.counts());
    let labels: Vec<&String> = answers.map(|answer| short_label(&answer.posed)).unique().collect();
    if labels.len() <= COLUMNS_BESIDE {
        return vec![points_table(report, &labels)];
    }
    let mut blocks = vec![points_table(report, &[])];
    for apart in labels.chunks(COLUMNS_APART) {
        blocks.extend([BLANK, verdicts_table(report, apart)]);
    }
    blocks
}

fn credit_line(credit: &Credit) -> Text {
    if credit.is_none() {
        msg::only_correct_earns()
    } else {
        msg::credit_earned(credit.close.shown(), credit.follows.shown())
    }
}

fn introduction(report: &ClassReport) -> Vec<Block<'static>> {
    let mut blocks = marks_tables(report);
    let legend = Text::list(VERDICTS.map(Verdict::label), "   ");
    let counted = msg::files_marked(report.marked().count(), report.rows.len());
    blocks.extend([BLANK, Block::Line(legend), Block::Line(Text::list([counted, credit_line(&report.credit)], " "))]);
    let proofs = report.marked().flat_map(|(_, grades)| &grades.proofs).map(|proof| &proof.posed);
    let proofs = proofs.unique_by(|posed| &posed.name).collect_vec();
    if !proofs.is_empty() {
        let worth: Points = proofs.iter().map(|posed| &posed.worth).sum();
        blocks
            .push(Block::Line(msg::proofs_left(Text::list(proofs.into_iter().map(short_label), ", "), worth.worded())));
    }
    blocks
}

/// The files that were not marked, and the odd lines of the others.
fn to_look_at(report: &ClassReport) -> Option<Section<'static>> {
    let mut blocks = Vec::new();
    for row in &report.rows {
        let named = |remark: &Text| msg::labelled(&row.file, remark.clone());
        match &row.grades {
            Ok(grades) => blocks.extend(grades.remarks.iter().map(named).map(Block::Line)),
            Err(fault) => blocks.push(Block::Line(fault.clone().toned(Tone::Bad))),
        }
    }
    (!blocks.is_empty()).then(|| (msg::heading_to_look_at(), blocks))
}

fn questions(report: &ClassReport) -> Section<'static> {
    let tallies = tally::by_question(report);
    let has_families = !tallies.iter().map(|tally| &tally.posed.family).all_equal();
    let row = |tally: &Tally| {
        let mut cells = Vec::from_iter(has_families.then(|| Text::from(&tally.posed.family)));
        cells.extend([short_label(tally.posed).into(), Text::list([tally.missed(), tally.papers()], " / ")]);
        cells.extend(VERDICTS.map(|verdict| Text::from(tally.count(verdict))));
        cells
    };
    let mut headers = Vec::from_iter(has_families.then(msg::column_exercise));
    headers.extend([msg::column_asked(), msg::column_missed_by()]);
    headers.extend(VERDICTS.map(Verdict::sign));
    let mut blocks = vec![table(headers, tallies.iter().map(row).collect()), BLANK];
    let worded = |tally: &Tally| item(tally.posed, None, Vec::new());
    blocks.extend(tallies.iter().filter(|tally| tally.missed() > 0).map(worded));
    (msg::heading_by_question(), blocks)
}

/// A question with some lines under it.
fn item(posed: &Posed, aside: Option<Text>, lines: Vec<Text>) -> Block<'static> {
    let label = Text::list(["(", short_label(posed).as_str(), ")"], "").toned(Tone::Strong);
    let lines = [posed.wording.clone()].into_iter().chain(lines);
    Group::block(Role::Item { label, aside }, lines.map(|line| Block::Line(line.typed(posed.numerals))).collect())
}

/// What a student wrote, line by line.
fn written(typed: &str) -> Vec<Text> {
    let lines = typed.lines().filter(|line| !line.trim().is_empty());
    let mut shown: Vec<Text> = lines.map(|line| Text::excerpt(&line.replace('\t', " "), LONGEST_LINE)).collect();
    if shown.len() > MOST_LINES {
        shown.splice(MOST_LINES.., [Text::from("…")]);
    }
    if let Some(first) = shown.first_mut() {
        *first = msg::answer_given(first.clone());
    }
    shown
}

fn answer(answer: &Graded) -> Block<'static> {
    let mark = &answer.mark;
    let mut lines = written(&answer.typed);
    // How a right answer was read is of no use to anyone.
    let said = marks::explanation(mark).skip(usize::from(mark.verdict == Verdict::Correct && mark.read_as.is_some()));
    lines.extend([mark.verdict.label()].into_iter().chain(said));
    item(&answer.posed, Some(out_of(&answer.earned, &answer.posed.worth)), lines)
}

/// One student's answers, each with its feedback.
fn feedback(file: &str, grades: &Grades) -> Section<'static> {
    let title = [grades.student.as_str(), file].into_iter().filter(|name| !name.is_empty());
    let title =
        if grades.student.is_empty() && file.is_empty() { msg::heading_given() } else { Text::list(title, " · ") };
    let score = msg::points_out_of(grades.points().worded(), grades.out_of().shown()).toned(Tone::Strong);
    let drills = grades.exercises.iter().filter(|id| id.starts_with("drill/")).map(Text::from);
    let mut blocks = vec![Block::Line(Text::list([score].into_iter().chain(drills), " · "))];
    blocks.extend(grades.remarks.iter().map(|remark| Block::Line(remark.clone().toned(Tone::Warn))));
    blocks.extend(grades.answers.iter().flat_map(|graded| [BLANK, answer(graded)]));
    for proof in grades.proofs.iter().filter(|proof| !proof.typed.is_empty()) {
        let aside = msg::left_to_mark(proof.posed.worth.worded());
        blocks.extend([BLANK, item(&proof.posed, Some(aside), written(&proof.typed))]);
    }
    (title, blocks)
}

/// The report under a title.
pub fn as_document(report: &ClassReport, title: Text) -> Document<'static> {
    let mut sections = Vec::from_iter(to_look_at(report));
    if report.by_question {
        sections.push(questions(report));
    }
    let papers = report.marked().filter(|_| report.feedback);
    sections.extend(papers.map(|(row, grades)| feedback(short_name(report, row), grades)));
    Document { title, introduction: introduction(report), sections }
}

/// What follows one student's marks: their points if these differ from a count, their name, their odd lines.
pub fn summary_of_one(grades: &Grades, credit: &Credit) -> Vec<Block<'static>> {
    let has_points = grades.answers.iter().any(|answer| answer.posed.counts() && !answer.posed.worth.is_usual());
    let score = msg::points_out_of(grades.points().worded(), grades.out_of().shown()).toned(Tone::Strong);
    let mut lines = Vec::from_iter((has_points || !credit.is_none()).then_some(score));
    if !grades.student.is_empty() {
        lines.push(msg::answers_of(&grades.student));
    }
    lines.extend(grades.remarks.iter().map(|remark| remark.clone().toned(Tone::Warn)));
    lines.into_iter().map(Block::Line).collect()
}
