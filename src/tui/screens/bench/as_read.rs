//! What is shown beside the input of how it was read.

use crate::problem::Problem;
use crate::problem::keys::{Key, Layout};
use crate::problem::reading::as_read::AsRead;
use crate::text::{Text, Tone, formula, msg};

/// More symbols than this never fit.
const MOST_SYMBOLS: usize = 60;

fn values(problem: &Problem, key: &Key, read: &AsRead) -> Text {
    let (count, width) = (read.rows.len(), read.rows.first().map_or(0, |row| row.values.len()));
    let label = match width {
        1 if matches!(key.layout, Layout::Number | Layout::WholeNumbers) => (key.label)(),
        1 => msg::symbols_read((key.label)(), count),
        _ => formula!("{}, {} × {}", (key.label)(), count, width),
    };
    let names = Text::some(read.columns.iter().map(Text::symbol), " ", MOST_SYMBOLS);
    let header = (!read.columns.is_empty()).then(|| formula!("({})", names));
    let form = problem.form_of(key);
    let rows = read.rows.iter().map(|row| row.text(form, MOST_SYMBOLS));
    msg::labelled(label.toned(Tone::Strong), Text::some(header.into_iter().chain(rows), "  ", MOST_SYMBOLS))
}

/// A paragraph for the values of each input that can be read, and one for each note on it.
pub fn lines(problem: &Problem) -> Vec<Text> {
    let problem = &*problem.in_figures();
    let mut lines = Vec::new();
    for key in problem.method.inputs {
        if let Some(read) = problem.as_read(key) {
            lines.push(values(problem, key, &read));
            lines.extend(read.notes.into_iter().map(|note| note.toned(Tone::Warn)));
        }
    }
    lines
}
