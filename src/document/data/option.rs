//! The value of an option, in the reader's language.

use super::settings;
use crate::formulas::Stated;
use crate::problem::Problem;
use crate::problem::keys::{Holds, Key, LET, VARY};
use crate::text::Text;

/// Characters of a typed value before an ellipsis.
const MOST_SHOWN: usize = 40;

/// The value in a word or two, to stand beside the name of the option.
pub fn in_brief(problem: &Problem, key: &'static Key) -> Text {
    let text = if problem.has(key) { problem.typed(key) } else { key.default };
    let start: String = text.chars().take(2 * MOST_SHOWN).collect();
    match key.statement.word(&start) {
        _ if text.is_empty() => "–".into(),
        Some(word) => (word.brief)(),
        None if key.holds == Holds::Verbatim => Text::excerpt(&start.replace('\n', " "), MOST_SHOWN),
        None if key.is(&VARY) => match problem.parameter() {
            Ok(Some(parameter)) => parameter.equal_to(&parameter.value),
            _ => Text::excerpt(&start, MOST_SHOWN),
        },
        None if key.is(&LET) && !problem.formula_names().is_empty() => {
            Text::some(problem.formula_names().into_iter().map(Text::symbol), ", ", MOST_SHOWN)
        }
        None => settings::value(problem, key, &start, MOST_SHOWN),
    }
}

/// The value in a whole line.
pub fn in_full(problem: &Problem, key: &'static Key) -> Text {
    settings::line(problem, key, MOST_SHOWN)
}
