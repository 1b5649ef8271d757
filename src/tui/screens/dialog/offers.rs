//! The menus: another drill, and exports.

use crate::formulas::Solve;
use std::sync::Arc;

use super::menu::Menu;
use crate::document::{SolutionReport, WriteError};
use crate::exercise::Exercise;
use crate::exercise::drill::Drill;
use crate::problem::Method;
use crate::problem::dice::LEVELS;
use crate::render::Format;
use crate::store::progress::Progress;
use crate::text::{Style, Tone, formula, msg};
use crate::tui::message::{Content, FileToWrite, Message};

/// Offers another exercise of the method on screen, then every topic, weakest first.
pub fn drills(method: &'static Method, exercise_id: &str, progress: &Progress) -> Menu {
    let methods = [vec![method], progress.weakest_first()].concat();
    let row = |(index, method): (usize, &&Method)| match progress.standing(method) {
        _ if index == 0 => (msg::another_like_this(), (method.title)()),
        (0, 0) => ((method.title)(), msg::not_tried()),
        (right, wrong) => ((method.title)(), msg::standing(right, wrong)),
    };
    Menu {
        title: msg::pane_drills(),
        rows: methods.iter().enumerate().map(row).collect(),
        cursor: 0,
        options: (1..=LEVELS).map(msg::level).collect(),
        option: Drill::named(exercise_id).map_or(0, |drill| drill.level - 1),
        choose: Box::new(move |row, level| match Drill::fresh(methods[row], level + 1).exercise() {
            Ok(exercise) => Message::Open(Box::new(exercise)).then(Message::Practise),
            Err(error) => Message::tell(error.message, Tone::Bad),
        }),
    }
}

/// Offers the solution of `shown` in every format, then the student's `answers`, to the clipboard or to a file.
/// The name of a solution starts with `stem`.
pub fn exports(shown: Option<Arc<Exercise>>, stem: String, answers: FileToWrite, style: Style) -> Menu {
    use Format::{Csv, Dot, Html, Json, Latex, Markdown, Svg, Text};
    let (mut rows, mut files) = (Vec::new(), Vec::new());
    if let Some(exercise) = shown {
        let mut offer = |format: Format, about, style| {
            let content = export(exercise.clone(), format, Style { ascii: false, ..style });
            rows.push((formula!("{} (.{})", format.name(), format.extension()), about));
            files.push(FileToWrite { name: format!("{stem}.{}", format.extension()), taken: false, content });
        };
        for format in [Markdown, Latex, Svg, Dot, Csv, Text, Json, Html] {
            offer(format, format.about(), style);
        }
        offer(Csv, msg::export_for_spreadsheet(), Style { spreadsheet: true, ..style });
    }
    rows.push((msg::export_answers_name(), msg::export_answers()));
    files.push(answers);
    Menu {
        title: msg::pane_export(),
        rows,
        cursor: 0,
        options: vec![msg::to_file(), msg::to_clipboard()],
        option: 0,
        choose: Box::new(move |row, place| {
            let file = files[row].clone();
            if place == 0 { Message::Write(file) } else { Message::Copy(file.content) }
        }),
    }
}

fn export(exercise: Arc<Exercise>, format: Format, style: Style) -> Content {
    Arc::new(move || {
        let (solution, mut bytes) =
            (exercise.problem.solve().map_err(|error| msg::mend_problem_first(error.message))?, Vec::new());
        let report = SolutionReport { exercise: &exercise, solution: &solution, steps: false };
        match report.write(format, style, false, &mut bytes) {
            Ok(()) => Ok(bytes),
            Err(WriteError::Absent(why)) => Err(why),
            Err(WriteError::Output(error)) => Err(error.to_string().into()),
        }
    })
}
