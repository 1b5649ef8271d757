//! One key of a problem in a line of words.

use crate::exact::Real;
use crate::input::names::typeable;
use crate::input::number;
use crate::problem::Problem;
use crate::problem::keys::{Holds, Key, Layout, RADIX, SOURCE};
use crate::text::{Text, Tone, formula, msg};

/// A longer source is quoted as it was typed.
const MOST_SYMBOLS: usize = 26;

/// What a key says: a sentence, or a label and its value.
pub fn line(problem: &Problem, key: &'static Key, most: usize) -> Text {
    let text = if problem.has(key) { problem.typed(key) } else { key.default };
    let of_word = || key.statement.word(text)?.sentence.map(|sentence| sentence());
    (key.statement.sentence)(problem).or_else(of_word).unwrap_or_else(|| {
        let label = key.statement.label.map_or_else(key.label, |label| label(problem));
        msg::labelled(label.toned(Tone::Strong), value(problem, key, text, most))
    })
}

/// The text of a key as a value in words.
pub(super) fn value(problem: &Problem, key: &'static Key, text: &str, most: usize) -> Text {
    if let Some(template) = problem.template(key).filter(|_| problem.typed(key).len() <= most) {
        return (key.name == SOURCE.name).then(|| short_source(problem)).flatten().unwrap_or_else(|| template.shown());
    }
    let worded = match key.layout {
        _ if key.holds == Holds::Verbatim => Some(msg::quoted(Text::excerpt(text, most))),
        _ if key.is(&RADIX) && !problem.has(key) => problem.radix().ok().map(Text::from),
        _ if key.holds == Holds::Flag => Some(Text::yes_no(problem.normalizes().unwrap_or(false))),
        Layout::Law if key.is(&SOURCE) && text.len() <= most => short_source(problem),
        Layout::Profile => super::tables::profile(text).map(|counts| {
            Text::some(counts.into_iter().map(|(length, count)| msg::data_words_of_length(count, length)), ", ", most)
        }),
        Layout::Number => decimal(problem, key, text),
        _ => key.statement.word(text).and_then(|word| word.in_full).map(|in_full| in_full()),
    };
    worded.unwrap_or_else(|| as_typed(text, most))
}

/// A plain decimal takes the reader's decimal mark; a fraction or a formula stays as it was typed.
fn decimal(problem: &Problem, key: &Key, text: &str) -> Option<Text> {
    let is_plain = text.len() < 20 && text.trim().chars().all(|glyph| glyph.is_ascii_digit() || ".,".contains(glyph));
    let number = number::rational(text).ok().filter(|_| is_plain)?;
    Some(Text::Number(Real::from(number), problem.form_of(key)))
}

fn short_source(problem: &Problem) -> Option<Text> {
    let mut formulas = problem.formula_cells(&SOURCE)?.into_iter();
    let problem = &*problem.in_figures();
    let typed = problem.typed_source().ok().filter(|typed| typed.source.len() <= MOST_SYMBOLS)?;
    let values = super::tables::as_typed(&typed, problem.form_of(&SOURCE));
    let values = values.into_iter().map(|value| formulas.next().flatten().unwrap_or(value));
    let entries = typed.source.symbols.iter().zip(values).map(|(name, value)| formula!("{}={}", typeable(name), value));
    Some(Text::list(entries, "  "))
}

fn as_typed(text: &str, most: usize) -> Text {
    let lines = text.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "));
    Text::excerpt(&lines.filter(|line| !line.is_empty()).take(most).collect::<Vec<_>>().join(" ; "), most)
}
