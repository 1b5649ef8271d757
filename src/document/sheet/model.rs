//! The right answer as it is printed: a table for what is listed, and words where what is typed has signs.

use super::MOST_PRINTED;
use super::givens::on_paper;
use super::questions::kind;
use crate::check::Marker;
use crate::document::data;
use crate::exercise::Question;
use crate::formulas::Stated;
use crate::problem::Solution;
use crate::problem::values::{Kind, Value};
use crate::text::{Form, Text, Tone, msg};
use crate::view::Block;

/// The names of the entries of a value, each with its own, if it has such entries.
fn entries<'a>(name: &str, value: &'a Value, solution: &'a Solution) -> Option<Vec<(&'a str, &'a Value)>> {
    let names = if solution.setting.by_column.contains(&name) {
        &solution.setting.column_names
    } else {
        &solution.setting.entry_names
    };
    match value {
        Value::Map(entries) => Some(entries.iter().map(|(name, value)| (name.as_str(), value)).collect()),
        Value::List(items) if items.len() == names.len() => Some(names.iter().map(String::as_str).zip(items).collect()),
        _ => None,
    }
}

/// The lines of a table with X in rows and Y in columns.
fn grid(rows: &[(&str, &Value)], solution: &Solution) -> Option<Vec<Vec<Text>>> {
    let head =
        [Text::from("X \\ Y")].into_iter().chain(solution.setting.column_names.iter().map(Text::symbol)).collect();
    let cell = |cell: &Value| cell.real().map_or("?".into(), |_| cell.item_text()).toned(Tone::Kept);
    let line = |(name, row): &(&str, &Value)| {
        [Text::symbol(*name)].into_iter().chain(row.items().into_iter().map(cell)).collect()
    };
    let is_whole = rows.iter().all(|(_, row)| row.items().len() == solution.setting.column_names.len());
    is_whole.then(|| [head].into_iter().chain(rows.iter().map(line)).collect())
}

/// The answer in terms of the parameter, if the exercise gives it as a formula.
fn general_formula(question: &Question) -> Option<Text> {
    let printed = question.printed.as_ref().filter(|_| question.general && question.erratum.is_none())?;
    Some(Text::notation(printed))
}

/// The answer as a table, if it gives something to each of several names.
pub fn tabulated(question: &Question, solution: &Solution) -> Option<Vec<Block<'static>>> {
    let (name, entry) = question.target();
    let spec = question.problem.value(name).ok().filter(|_| !question.general && !question.has_choices())?;
    let mut listed = entries(spec.name, solution.value(spec.name)?, solution)?;
    if spec.kind == Kind::Table && entry.is_none() {
        return Some(data::in_columns(grid(&listed, solution)?, on_paper()));
    }
    let headings = match (spec.kind, entry) {
        (Kind::Laws, Some(variable)) => {
            listed = entries(spec.name, listed.iter().find(|(name, _)| *name == variable)?.1, solution)?;
            [Text::symbol(variable), msg::data_probability()]
        }
        (Kind::Code, None) => [msg::data_symbol(), msg::data_word()],
        (Kind::Phrasebook, None) => [msg::key_phrase(), msg::data_word()],
        (Kind::Entries, None) => [msg::key_entry(), msg::key_index()],
        (Kind::Lengths, None) => [msg::data_symbol(), msg::data_word_length()],
        (Kind::Each(_), None) if spec.name == "entropies" => [msg::key_variable(), (spec.label)()],
        (Kind::Each(_), None) => [msg::data_symbol(), (spec.label)()],
        _ => return None,
    };
    let mut lines = headings.map(|heading| vec![heading]);
    lines[0].extend(listed.iter().map(|(name, _)| Text::symbol(*name)));
    lines[1].extend(listed.iter().map(|(_, value)| value.item_text().toned(Tone::Kept)));
    (!listed.is_empty()).then(|| data::in_columns(lines.into(), on_paper()))
}

/// The answer on a line. With `is_worked`, a chain of equalities follows it.
pub fn stated(marker: &Marker, index: usize, is_worked: bool) -> Option<Text> {
    let value = marker.solution(index).value(&marker.questions[index].ask);
    let as_usual = || general_formula(&marker.questions[index]).or_else(|| marker.model(index, MOST_PRINTED));
    let answer = match (kind(marker, index), value) {
        (Some(_), Some(Value::Null)) => msg::key_none(),
        (Some(Kind::Parses), Some(parses)) if !parses.items().is_empty() => {
            let readings = parses.items().into_iter().map(|parse| parse.text(MOST_PRINTED));
            Text::some(readings, msg::between_clauses(), MOST_PRINTED)
        }
        (Some(Kind::Tokens(_)), Some(tokens)) => {
            marker.solution(index).marking.forms.printed_tokens(tokens, MOST_PRINTED).or_else(as_usual)?
        }
        // A sum of logarithms is left to the working, since few students would write it.
        (Some(Kind::Bits | Kind::Number), Some(Value::Quantity(number)))
            if number.rational().is_none() && is_worked =>
        {
            Text::number(number.clone(), Form::Brief)
        }
        _ => as_usual()?,
    };
    Some(msg::labelled(msg::key_answer(), answer.toned(Tone::Kept)))
}
