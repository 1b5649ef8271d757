//! Answer files: one `question = answer` per line, in TOML or as students write it.

mod label;
mod lines;
mod value;

use toml_edit::TableLike;

use super::toml_file::{Field, TomlFile, fields};
use crate::input::{line_and_column, names};
use crate::text::{Text, msg};
use label::Heading;
pub(crate) use label::Label;

/// Lines of a file that is not TOML.
const MOST_LINES: usize = 5000;

/// One thing that an answer file says.
#[derive(Clone, Debug)]
pub(crate) struct Entry {
    /// The line where it starts, from 1.
    pub line: usize,
    /// That line.
    pub typed: String,
    /// What it says.
    pub content: Content,
}

/// What a line of an answer file says.
#[derive(Clone, Debug)]
pub(crate) enum Content {
    /// The student's name, or a part of it.
    Student(String),
    /// The exercise that the answers below belong to.
    Exercise(String),
    /// An answer, to a question that may not exist.
    Answer {
        /// What names the question.
        label: Label,
        /// The answer.
        text: String,
        /// Why it cannot be told which question is meant.
        doubt: Option<Text>,
    },
    /// The answer on this line lacks its closing quote.
    UnclosedQuote,
    /// Nothing that can be marked.
    Odd,
}

/// How far an answer can run.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Extent {
    /// One number, word or choice.
    Value,
    /// Words or figures, which may come one to a line.
    List,
    /// A proof, which runs to the next question.
    Prose,
}

/// What the reader may know of a question. Its answer is no part of it.
pub(crate) struct Expected {
    /// Whether the exercise sets it, rather than the student offering it.
    pub is_set: bool,
    /// The names of what it asks for, folded.
    pub names: Vec<String>,
    /// Its wording in each language, which students copy.
    pub wordings: Vec<String>,
    /// How far its answer can run.
    pub extent: Extent,
    /// The symbols that its answer lists.
    pub symbols: Vec<String>,
}

impl Expected {
    /// Whether `text` is the question itself, copied or put in other words.
    fn is_wording(&self, text: &str) -> bool {
        let has_figures = text.contains(|glyph: char| glyph.is_ascii_digit() || glyph == '=');
        let only_asks = text.ends_with('?') && text.split_whitespace().count() > 4 && !has_figures;
        let letters = |text: &str| names::folded(text).replace(|glyph: char| !glyph.is_alphanumeric(), "");
        let is_title = self.extent == Extent::Value && self.names.contains(&names::folded(text));
        only_asks || is_title || self.wordings.iter().any(|wording| letters(wording) == letters(text))
    }
}

/// The questions that a file answers. `exercise` is the last heading above the line.
pub(crate) trait Questions {
    /// The question that a label names.
    fn expected(&self, exercise: Option<&str>, label: &Label) -> Option<Expected>;

    /// Whether a label that names no question was meant to.
    fn is_misnamed(&self, exercise: Option<&str>, label: &Label) -> bool;
}

/// The exercises that a file names, in its order.
pub(crate) fn exercises_named(text: &str) -> Vec<String> {
    text.lines().take(MOST_LINES).filter_map(lines::exercise_named).filter(|name| !name.is_empty()).collect()
}

/// Everything that a file says, whether or not it is TOML.
pub(crate) fn entries(text: &str, questions: &dyn Questions) -> Result<Vec<Entry>, Text> {
    let lines: Vec<&str> = text.lines().collect();
    match toml_entries(text, &lines, questions) {
        Some(entries) => Ok(entries),
        None if lines.len() > MOST_LINES => Err(msg::answer_file_too_long(MOST_LINES)),
        None => Ok(lines::read(&lines, questions)),
    }
}

/// The entries of a file that TOML reads as it is meant.
fn toml_entries(text: &str, lines: &[&str], questions: &dyn Questions) -> Option<Vec<Entry>> {
    let document = TomlFile::parse(text).ok()?;
    let expects = |label: &Label| questions.expected(None, label).is_some();
    let is_named = |name: &str| expects(&Label { typed: name.into(), number: None });
    let top = fields(document.root());
    // To TOML, `1.3 = yes` is a table, and a heading of Markdown is a comment.
    let is_numbered =
        |field: &Field| field.item.as_table().is_some_and(|table| table.is_dotted()) && !is_named(field.key);
    if top.is_empty() || top.iter().any(is_numbered) || exercises_named(text).len() > 1 {
        return None;
    }
    let entry = |Pair { name, answer, start }| {
        let (label, line) = (Label::new(&name), line_and_column(text, start).0);
        let content = match label.heading().filter(|_| !expects(&label)) {
            None => Content::Answer { label, text: answer, doubt: None },
            Some(Heading::Student) => Content::Student(answer),
            Some(Heading::Exercise) => Content::Exercise(answer),
            Some(Heading::Detail) => Content::Odd,
            Some(Heading::Format) => return None,
        };
        Some(Entry { line, typed: lines.get(line - 1)?.trim().into(), content })
    };
    Some(of_table(&document, document.root(), "", &is_named).into_iter().take(MOST_LINES).filter_map(entry).collect())
}

/// A key of TOML with its value.
struct Pair {
    name: String,
    answer: String,
    /// The byte where the key starts.
    start: usize,
}

fn of_table(document: &TomlFile, table: &dyn TableLike, path: &str, is_asked: &dyn Fn(&str) -> bool) -> Vec<Pair> {
    let answers = fields(table).into_iter().flat_map(|field| {
        let name = format!("{path}{}", field.key);
        match field.item.as_table_like() {
            Some(inner) if name == "answers" && !is_asked(&name) => of_table(document, inner, "", is_asked),
            // To TOML, `lengths.d = 3` is a table.
            Some(inner)
                if path.is_empty()
                    && inner.is_dotted()
                    && inner.iter().all(|(key, _)| is_asked(&format!("{name}.{key}"))) =>
            {
                of_table(document, inner, &format!("{name}."), is_asked)
            }
            _ => vec![Pair { name, answer: document.typed(field.item), start: field.span.start }],
        }
    });
    answers.collect()
}

/// The answers of a file by name, for tests that need no exercise.
#[cfg(test)]
pub fn read(text: &str, is_asked: &dyn Fn(&str) -> bool) -> Result<Vec<(String, String)>, Text> {
    struct ByName<'a>(&'a dyn Fn(&str) -> bool);

    impl Questions for ByName<'_> {
        fn expected(&self, _: Option<&str>, label: &Label) -> Option<Expected> {
            (self.0)(&label.typed).then(|| Expected {
                is_set: true,
                names: Vec::new(),
                wordings: Vec::new(),
                extent: Extent::List,
                symbols: Vec::new(),
            })
        }

        fn is_misnamed(&self, _: Option<&str>, _: &Label) -> bool {
            false
        }
    }

    let answer = |entry: Entry| match entry.content {
        Content::Answer { label, text, .. } => Some((label.typed, text)),
        _ => None,
    };
    Ok(entries(text, &ByName(is_asked))?.into_iter().filter_map(answer).collect())
}
