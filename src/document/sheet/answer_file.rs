//! The file in which a sheet is answered: the sheet as comments, and a line to fill under each question.

use std::path::Path;

use super::{SheetExercise, givens, head, questions};
use crate::check::Marker;
use crate::exercise::Exercise;
use crate::exercise::chapter::{Chapter, Place};
use crate::exercise::numbering::exercise_numbers;
use crate::render::text_page::{Room, TextPage};
use crate::text::{Style, Text, msg, plain};
use crate::view::Block;

/// Comments are wrapped, since an editor may not do it, and a mailer would leave half a line without its `#`.
const COMMENTS: Room = Room { text: 70, ..Room::STREAM };

/// An answer file, as it is written.
struct AnswerFile {
    text: String,
    style: Style,
}

/// What names an exercise on another machine: its id, or the stem of its file.
fn shared_name(exercise: &Exercise) -> Option<String> {
    let path = Path::new(&exercise.id);
    if path.is_absolute() {
        return Some(path.file_stem()?.to_string_lossy().into());
    }
    let is_private = exercise.id.is_empty() || Chapter::of(&exercise.id).place() == Place::Drafts;
    (!is_private).then(|| exercise.id.clone())
}

/// A string that reads back as it is.
fn quoted(text: &str) -> String {
    toml_edit::Value::from(text).to_string()
}

/// The name of each question: its number on the sheet, unless that could be taken for another question.
fn question_names(marker: &Marker, numbered: usize) -> Vec<String> {
    let questions = &marker.questions;
    let has_numbers_for_ids = questions.iter().any(|question| question.id.parse::<usize>().is_ok());
    let name = |place: usize| {
        if place < numbered && !has_numbers_for_ids {
            (place + 1).to_string()
        } else {
            toml_edit::Key::new(&questions[place].id).to_string()
        }
    };
    (0..questions.len()).map(name).collect()
}

/// How to write the answer to a question, with no key to press.
fn form(marker: &Marker, index: usize) -> Text {
    match &marker.questions[index] {
        question if question.is_proof() => msg::answer_file_proof(),
        question if question.has_choices() => msg::answer_file_choice(),
        _ => marker.form(index),
    }
}

impl AnswerFile {
    /// A file with its title, its instructions and its name line.
    fn new(title: Text, instructions: Text, style: Style) -> AnswerFile {
        let mut file = AnswerFile { text: String::new(), style };
        file.comment(vec![Block::Line(title), Block::Line(instructions)], style);
        file.text += "\n";
        file.field(&style.string(&msg::answer_file_name()), "");
        file
    }

    fn comment(&mut self, blocks: Vec<Block>, style: Style) {
        let page = TextPage::new(blocks, style, COMMENTS);
        for line in page.lines(0..page.height()) {
            self.text += format!("# {}", plain(&line)).trim_end();
            self.text += "\n";
        }
    }

    fn field(&mut self, name: &str, value: &str) {
        self.text += &format!("{name} = {value}\n");
    }

    /// Adds an exercise, whose first `numbered` questions are those of its sheet.
    fn exercise(&mut self, posed: SheetExercise, heading: Text, numbered: usize, answers: &[String]) {
        let style = self.style.for_problem(&posed.exercise.problem);
        self.text += "\n";
        self.comment(vec![Block::Line(heading)], style);
        if let Some(name) = shared_name(posed.exercise) {
            self.field(&style.string(&msg::answer_file_exercise()), &quoted(&name));
        }
        self.comment(givens::of_exercise(posed), style);
        for (index, name) in question_names(posed.marker, numbered).iter().enumerate() {
            let answer = answers.get(index).map_or("", |answer| answer.trim());
            self.text += "\n";
            self.comment(vec![questions::item(posed, index, None)], style);
            if answer.is_empty() {
                self.comment(vec![Block::Line(form(posed.marker, index))], style);
                self.field(name, "");
            } else {
                self.field(name, &quoted(answer));
            }
        }
    }
}

/// The file of a sheet, with no answer in it.
pub fn blank(title: Option<Text>, exercises: &[(Exercise, Marker)], style: Style) -> String {
    let numbers = exercise_numbers(exercises.iter().map(|(exercise, _)| exercise));
    let all = SheetExercise::all(exercises, &numbers);
    let instructions = Text::list([msg::answer_file_to_fill(), head::instructions(&all)], " ");
    let mut file = AnswerFile::new(title.unwrap_or_else(|| head::title(&all)), instructions, style);
    for posed in all {
        file.exercise(posed, posed.heading(), posed.marker.questions.len(), &[]);
    }
    file.text
}

/// The file of one exercise, with an answer for each question of `marker`, which may go beyond those of the sheet.
pub fn filled(exercise: &Exercise, marker: &Marker, answers: &[String], style: Style) -> String {
    let mut file = AnswerFile::new(msg::answer_file_title(), msg::answer_file_to_sign(), style);
    file.exercise(
        SheetExercise { number: "", exercise, marker },
        exercise.heading(),
        exercise.questions.len(),
        answers,
    );
    file.text
}
