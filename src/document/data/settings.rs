//! One key of a problem in a line of words.

use crate::exact::Real;
use crate::input::names::{self, typeable};
use crate::input::number;
use crate::problem::Problem;
use crate::problem::keys::{Holds, Key, SOURCE};
use crate::text::{Text, Tone, formula, msg};

/// A longer source is quoted as it was typed.
const MOST_SYMBOLS: usize = 26;

/// What a key says: a sentence, or a label and its value.
pub fn line(problem: &Problem, key: &'static Key, most: usize) -> Text {
    let text = if problem.has(key) { problem.typed(key) } else { key.default };
    sentence(problem, key, text)
        .unwrap_or_else(|| msg::labelled(label(problem, key).toned(Tone::Strong), value(problem, key, text, most)))
}

fn sentence(problem: &Problem, key: &Key, text: &str) -> Option<Text> {
    Some(match (key.name, names::folded(text).as_str()) {
        ("normalize", _) if problem.normalizes().unwrap_or(false) => msg::data_rescaled(),
        ("ties", "late") => msg::data_late(),
        ("ties", "early") => msg::data_early(),
        ("ties", "high") => msg::data_high(),
        ("ties", "low") => msg::data_low(),
        ("labels", "order") => msg::data_order(),
        ("labels", "heavy") => msg::data_heavy(),
        ("labels", "light") => msg::data_light(),
        ("labels", "canonical") => msg::data_canonical(),
        ("vary", _) => {
            let parameter = problem.parameter().ok()??;
            msg::data_varies(parameter.letter(), parameter.interval.text(), parameter.equal_to(&parameter.value))
        }
        ("form", "triples") => msg::data_triples(),
        ("form", "lzss") => msg::data_lzss(),
        ("literals", "fixed") => msg::data_fixed_literals(),
        ("literals", "short") => msg::data_short_literals(),
        ("variant", number) => msg::data_variant(number),
        _ => return (problem.method.particulars.key_sentence)(problem, key),
    })
}

/// What the key means under this method, where its short name on the workbench would not tell.
fn label(problem: &Problem, key: &Key) -> Text {
    let is_golomb = || problem.entries().any(|(key, text)| key.name == "scheme" && names::folded(text) == "golomb");
    if let Some(label) = (problem.method.particulars.key_label)(key) {
        return label;
    }
    match key.name {
        "length" => msg::data_sequence_length("k"),
        "value" => msg::data_numbers(),
        "text" => msg::data_text(),
        "decode" => msg::data_received(),
        "radix" => msg::data_radix(),
        "symbol_bits" => msg::data_symbol_bits(),
        "block" => msg::data_block(),
        "more" => msg::data_more(),
        "spare" => msg::data_spare(),
        "delta" => msg::data_delta(),
        "epsilon" => msg::data_epsilon(),
        "stop" => msg::data_stop(),
        "partition" => msg::data_groups(),
        "first_index" => msg::data_first_index(),
        "width" => msg::data_index_bits(),
        "reserved" => msg::data_reserved(),
        "min_match" => msg::data_min_match(),
        "window" => msg::data_window(),
        "lookahead" => msg::data_lookahead(),
        "scheme" => msg::data_scheme(),
        "parameter" => msg::data_parameter(if is_golomb() { "m" } else { "k" }),
        _ => (key.label)(),
    }
}

/// The text of a key as a value in words.
pub(super) fn value(problem: &Problem, key: &'static Key, text: &str, most: usize) -> Text {
    if let Some(template) = problem.template(key).filter(|_| problem.typed(key).len() <= most) {
        return (key.name == SOURCE.name).then(|| short_source(problem)).flatten().unwrap_or_else(|| template.shown());
    }
    let worded = match (key.name, names::folded(text).as_str()) {
        _ if key.holds == Holds::Verbatim => Some(msg::quoted(Text::excerpt(text, most))),
        ("radix", _) if !problem.has(key) => problem.radix().ok().map(Text::from),
        _ if key.holds == Holds::Flag => Some(Text::yes_no(problem.normalizes().unwrap_or(false))),
        ("alphabet", "bytes" | "octets") => Some(msg::data_bytes()),
        ("width", "growing" | "croissante" | "variable") => Some(msg::data_growing()),
        ("scheme", scheme) => scheme_name(scheme),
        ("source", _) if text.len() <= most => short_source(problem),
        ("profile", _) => super::tables::profile(text).map(|counts| {
            Text::some(counts.into_iter().map(|(length, count)| msg::data_words_of_length(count, length)), ", ", most)
        }),
        ("delta" | "epsilon" | "value", _) if !problem.method.particulars.lists_whole_numbers => {
            decimal(problem, key, text)
        }
        _ => None,
    };
    worded.unwrap_or_else(|| as_typed(text, most))
}

fn scheme_name(scheme: &str) -> Option<Text> {
    Some(match scheme {
        "unary" => msg::data_unary(),
        "gamma" => "Elias gamma".into(),
        "delta" => "Elias delta".into(),
        "omega" => "Elias omega".into(),
        "golomb" => "Golomb".into(),
        "rice" => "Rice".into(),
        "levenshtein" => "Levenshtein".into(),
        "zeta" => "Boldi-Vigna zeta".into(),
        _ => return None,
    })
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
