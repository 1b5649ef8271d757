//! The value of an option, in the reader's language.

use super::settings;
use crate::input::names;
use crate::problem::Problem;
use crate::problem::keys::{Holds, Key};
use crate::text::{Text, msg};

/// Characters of a typed value before an ellipsis.
const MOST_SHOWN: usize = 40;

/// The value in a word or two, to stand beside the name of the option.
pub fn in_brief(problem: &Problem, key: &'static Key) -> Text {
    let text = if problem.has(key) { problem.typed(key) } else { key.default };
    let start: String = text.chars().take(2 * MOST_SHOWN).collect();
    match (key.name, names::folded(&start).as_str()) {
        _ if text.is_empty() => "–".into(),
        ("radix", _) if !problem.has(key) => problem.radix().map_or_else(|_| text.into(), Text::from),
        _ if key.holds == Holds::Verbatim => Text::excerpt(&start.replace('\n', " "), MOST_SHOWN),
        ("vary", _) => match problem.parameter() {
            Ok(Some(parameter)) => parameter.equal_to(&parameter.value),
            _ => Text::excerpt(&start, MOST_SHOWN),
        },
        ("let", _) if !problem.formula_names().is_empty() => {
            Text::some(problem.formula_names().into_iter().map(Text::symbol), ", ", MOST_SHOWN)
        }
        ("ties", "late") => msg::option_late(),
        ("ties", "early") => msg::option_early(),
        ("ties", "high") => msg::option_high(),
        ("ties", "low") => msg::option_low(),
        ("labels", "order") => msg::option_order(),
        ("labels", "heavy") => msg::option_heavy(),
        ("labels", "light") => msg::option_light(),
        ("labels", "canonical") => msg::option_canonical(),
        ("form", "triples") => msg::option_triples(),
        ("form", "lzss") => "LZSS".into(),
        ("literals", "fixed") => msg::option_fixed(),
        ("literals", "short") => msg::option_short(),
        ("unary", "usual") => msg::option_usual(),
        ("unary", "zeros") => msg::option_zeros(),
        ("unary", "ones") => msg::option_ones(),
        ("width", "growing") => msg::option_growing(),
        ("alphabet", "bytes") => msg::option_bytes(),
        _ => settings::value(problem, key, &start, MOST_SHOWN),
    }
}

/// The value in a whole line.
pub fn in_full(problem: &Problem, key: &'static Key) -> Text {
    settings::line(problem, key, MOST_SHOWN)
}
