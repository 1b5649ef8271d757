//! Writes an exercise as a file that [`super::load`] reads back.

use toml_edit::{Array, ArrayOfTables, DocumentMut, InlineTable, Item, Table, Value, value};

use super::{Choice, Exercise, FORMAT, Points, Question, USUAL_DIGITS};
use crate::problem::Problem;
use crate::text::{Prose, Style, glyphs};

/// A string in which no control character is written as itself.
fn string(text: &str) -> Value {
    if !text.chars().any(|glyph| glyph != '\n' && glyphs::is_hidden(glyph)) {
        return text.into();
    }
    let escape = |glyph: char| {
        if glyphs::is_hidden(glyph) || "\"\\".contains(glyph) {
            format!("\\u{:04X}", u32::from(glyph))
        } else {
            glyph.into()
        }
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>()).parse().unwrap_or_else(|_| text.into())
}

fn prose(prose: &Prose) -> Value {
    if prose.en == prose.fr {
        string(&prose.en)
    } else {
        InlineTable::from_iter([("en", string(&prose.en)), ("fr", string(&prose.fr))]).into()
    }
}

/// A TOML number where there is one for it, and otherwise a fraction in quotes.
fn points(points: &Points) -> Value {
    let written = Style::default().string(&points.shown());
    written.parse().unwrap_or_else(|_| string(&written))
}

fn put_prose<const N: usize>(table: &mut Table, fields: [(&str, &Option<Prose>); N]) {
    table.extend(fields.into_iter().filter_map(|(name, text)| Some((name, prose(text.as_ref()?)))));
}

/// The keys of `problem` that differ from `base`.
fn problem_table(problem: &Problem, base: Option<&Problem>) -> Table {
    let mut table = Table::new();
    if base.is_none_or(|base| base.method != problem.method) {
        table["method"] = value(problem.method.name);
    }
    let inherited = base.map_or_else(|| Problem::new(problem.method), |base| base.under(problem.method));
    let changed = problem.method.keys().filter(|key| problem.typed(key) != inherited.typed(key));
    table.extend(changed.map(|key| (key.name, string(problem.typed(key)))));
    table
}

fn choice_table(choice: &Choice) -> Table {
    let mut table = Table::from_iter([("text", prose(&choice.text))]);
    if choice.correct {
        table["correct"] = value(true);
    }
    put_prose(&mut table, [("reason", &choice.reason)]);
    table
}

fn question_table(question: &Question, base: &Problem) -> Table {
    let mut table = Table::from_iter([("id", string(&question.id)), ("ask", string(&question.ask))]);
    put_prose(
        &mut table,
        [("prompt", &question.prompt), ("erratum", &question.erratum), ("solution", &question.solution)],
    );
    if !question.hints.is_empty() {
        table["hints"] = value(Array::from_iter(question.hints.iter().map(prose)));
    }
    table.extend(question.printed.as_deref().map(|printed| ("printed", string(printed))));
    if !question.points.is_usual() {
        table["points"] = value(points(&question.points));
    }
    if question.digits != USUAL_DIGITS {
        table["digits"] = value(question.digits as i64);
    }
    table.extend(question.unit.as_deref().map(|unit| ("unit", string(unit))));
    if question.general {
        table["general"] = value(true);
    }
    table.extend(question.differs_from.as_deref().map(|id| ("differs_from", string(id))));
    if question.has_choices() {
        table["choices"] = Item::ArrayOfTables(question.choices.iter().map(choice_table).collect());
    }
    if question.problem != *base {
        table["problem"] = Item::Table(problem_table(&question.problem, Some(base)));
    }
    table
}

impl Exercise {
    /// The text of its file.
    pub fn to_toml(&self) -> String {
        let mut document = DocumentMut::new();
        document["format"] = value(FORMAT);
        document.extend(self.number.as_deref().map(|number| ("number", string(number))));
        document.extend(self.order.map(|order| ("order", Value::from(order as i64))));
        put_prose(
            &mut document,
            [("title", &self.title), ("reference", &self.reference), ("statement", &self.statement)],
        );
        document["problem"] = Item::Table(problem_table(&self.problem, None));
        document["question"] = Item::ArrayOfTables(ArrayOfTables::from_iter(
            self.questions.iter().map(|question| question_table(question, &self.problem)),
        ));
        document.to_string()
    }
}
