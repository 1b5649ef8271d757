//! Data whose typed form is a shorthand: named laws, rows of samples, and words that are partly known.

use itertools::Itertools;

use crate::input::source::Sum;
use crate::input::{law, names};
use crate::problem::Problem;
use crate::problem::keys::SOURCE;
use crate::text::{Text, Tone, msg};

/// A uniform source with more symbols is described instead of listed.
const MOST_LISTED: usize = 12;

/// The sentence for a law that has no table, or one that would say the same thing many times.
pub fn named_law(problem: &Problem) -> Option<Text> {
    let typed = Some(problem.typed(&SOURCE).trim()).filter(|typed| law::is_named(typed))?;
    let (name, argument) = typed.strip_suffix(')')?.split_once('(')?;
    let (name, argument) = (names::folded(name), argument.trim());
    if name.starts_with("geom") {
        return Some(msg::read_geometric(argument));
    }
    if !name.starts_with("uniform") {
        return None;
    }
    if problem.template(&SOURCE).is_some() {
        return Some(msg::data_uniform(argument));
    }
    let symbols = problem.typed_source().ok()?.source.symbols;
    let (first, last) = (Text::symbol(symbols.first()?), Text::symbol(symbols.last()?));
    (symbols.len() > MOST_LISTED).then(|| msg::data_uniform_from(symbols.len(), first, last))
}

/// The lines of a table of samples, if they are typed as a rectangle in which every word is counted.
pub fn samples(problem: &Problem, typed: &str, most: usize) -> Option<Vec<Vec<Text>>> {
    let rows = typed.split([';', '\n']).map(|row| row.split_whitespace().collect_vec());
    let rows = rows.filter(|row| !row.is_empty()).collect_vec();
    let width = rows.iter().map(Vec::len).all_equal_value().ok()?;
    let Sum::Counts(total) = problem.typed_source().ok()?.sum else { return None };
    if rows.len() < 2 || rows.len() * width > most || total != (rows.len() * width).into() {
        return None;
    }
    let head = [msg::data_column()].into_iter().chain((1..=width).map(Text::from)).map(|text| text.toned(Tone::Dim));
    let line = |(place, row): (usize, &Vec<&str>)| {
        [msg::data_row(place + 1).toned(Tone::Dim)].into_iter().chain(row.iter().map(|&word| word.into())).collect()
    };
    Some([head.collect()].into_iter().chain(rows.iter().enumerate().map(line)).collect())
}

/// The lines of a table of known words, if each is typed as `a=0?1`.
pub fn known_words(typed: &str) -> Option<Vec<Vec<Text>>> {
    let is_plain = |text: &str| !text.is_empty() && text.chars().all(|glyph| glyph.is_alphanumeric() || glyph == '?');
    let mut lines = vec![vec![msg::data_symbol().toned(Tone::Dim)], vec![msg::data_known_word().toned(Tone::Dim)]];
    for pair in typed.split_whitespace() {
        let (symbol, word) = pair.split_once('=').filter(|(symbol, word)| is_plain(symbol) && is_plain(word))?;
        lines[0].push(Text::symbol(symbol).toned(Tone::Strong));
        lines[1].push(word.into());
    }
    Some(lines)
}
