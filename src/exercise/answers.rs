//! Answer files: one `question id = answer` per line.

use toml_edit::TableLike;

use super::document::{Document, fields};
use crate::input::Result;

/// Keys that say whose answers these are and to what, unless a question has that id.
const HEADINGS: [&str; 6] = ["format", "name", "nom", "student", "exercise", "exercice"];

/// The answers of a file by name. `is_asked` knows the names that can be answered.
pub fn read(text: &str, is_asked: &dyn Fn(&str) -> bool) -> Result<Vec<(String, String)>> {
    let mut answers = match Document::parse(text) {
        Ok(document) => of_table(&document, document.root(), "", is_asked),
        Err(error) => unquoted(text, is_asked).ok_or(error)?,
    };
    answers.retain(|(name, _)| is_asked(name) || !is_heading(name));
    Ok(answers)
}

fn is_heading(name: &str) -> bool {
    HEADINGS.contains(&name.to_lowercase().as_str())
}

fn of_table(
    document: &Document,
    table: &dyn TableLike,
    path: &str,
    is_asked: &dyn Fn(&str) -> bool,
) -> Vec<(String, String)> {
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
            _ => vec![(name, document.typed(field.item, false))],
        }
    });
    answers.collect()
}

/// Answers that only lack TOML's quotes, such as `encoded = 0110`: every line must name a question, once.
fn unquoted(text: &str, is_asked: &dyn Fn(&str) -> bool) -> Option<Vec<(String, String)>> {
    let mut answers: Vec<(String, String)> = Vec::new();
    for line in text
        .lines()
        .map(str::trim)
        .filter(|line| !line.is_empty() && !line.starts_with('#') && !line.starts_with("```"))
    {
        let (name, answer) = line.split_once('=')?;
        let name = name.trim().trim_matches('"');
        let answer = match Document::parse(line) {
            Ok(document) => of_table(&document, document.root(), "", is_asked).pop()?.1,
            Err(_) if answer.matches('"').count() % 2 == 1 => return None,
            Err(_) => answer.split(" #").next()?.trim().trim_matches(['"', '“', '”', '«', '»']).trim().into(),
        };
        if !(is_asked(name) || is_heading(name)) || answers.iter().any(|(known, _)| known == name) {
            return None;
        }
        answers.push((name.into(), answer));
    }
    Some(answers)
}
