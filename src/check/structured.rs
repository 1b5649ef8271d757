//! Answers with several parts: messages, lists, dictionaries and codes.

use itertools::Itertools;

use super::answer::Answer;
use super::asked::Asked;
use super::quantity::{self, Quantity};
use crate::input::entries::{Readings, Values};
use crate::input::{Error, Result, code, lists, message, quoted};
use crate::limits::Limit;
use crate::problem::values::{Kind, Value};
use crate::problem::{Facts, align};
use crate::text::msg;
use crate::theory::code::Code;

/// Reads an answer that has several parts.
pub fn read(text: &str, asked: &Asked) -> Result<Answer> {
    let radix = asked.solution.radix;
    Ok(match asked.kind {
        Kind::Each(&kind) => Answer::Each(each(text, kind, &asked.names())?),
        Kind::Message => Answer::Message(symbols(text, asked)?),
        Kind::Indices => Answer::Indices(lists::indices(text)?.into_iter().map(|(index, _)| index).collect()),
        Kind::Tokens(numbers) => {
            Answer::Tokens(lists::tuples(text, numbers)?.into_iter().map(|(tuple, _)| tuple).collect())
        }
        Kind::Numbers => Answer::Numbers(lists::naturals(text)?.into_iter().map(|(number, _)| number).collect()),
        Kind::Phrasebook => {
            let (phrases, code) = code::read(text, 2)?;
            Answer::Phrasebook(phrases.ok_or_else(msg::name_the_phrases)?, code)
        }
        Kind::Entries => Answer::Entries(entries(text, asked)?),
        Kind::Code => {
            let is_dashed = text.trim().chars().all(|glyph| glyph.is_ascii_digit() || "-/".contains(glyph));
            let (names, code) = code::read(&text.replace(|glyph| is_dashed && "-/".contains(glyph), " "), radix)?;
            Answer::Code(Code { radix, words: by_symbol(names, code.words, asked)? })
        }
        Kind::Lengths => {
            let unit = text.trim_end().rsplit_once(' ').filter(|(_, last)| quantity::is_unit(last));
            let (names, lengths) = lists::lengths(unit.map_or(text, |(lengths, _)| lengths))?;
            Answer::Lengths(by_symbol(names, lengths, asked)?)
        }
        Kind::Parses => Answer::Parses(parses(text, asked)?),
        _ => return Err(asked.form().into()),
    })
}

fn each(text: &str, kind: Kind, names: &[String]) -> Result<Vec<Quantity>> {
    // The list reader knows numbers and `?`, so infinity travels as `?` and units are left out.
    let mut plain = String::new();
    for piece in text.split_inclusive([' ', '\n', '\t', ',', ';', '=', ':']) {
        let word = piece.trim_end_matches([' ', '\n', '\t', ',', ';', '=', ':']);
        let is_name = || names.iter().any(|name| name == word);
        plain += match word {
            _ if quantity::is_infinity(word) && !is_name() => "?",
            _ if quantity::is_unit(word) && !is_name() => "",
            _ => word,
        };
        plain += &piece[word.len()..];
    }
    let plain = plain.replace('≈', "=");
    let texts = Readings::new(&plain, Values::Numbers)?.choose(|reading| {
        let texts: Vec<String> = reading.entries.iter().map(|entry| entry.value.text.replace('?', "∞")).collect();
        texts.iter().try_for_each(|text| Quantity::read(text, kind).map(drop))?;
        align(reading.symbols()?.as_deref(), texts, names)
    })?;
    texts.iter().map(|text| Quantity::read(text, kind)).collect()
}

/// Puts words or lengths in the order of the symbols. Those given to impossible symbols are left out.
fn by_symbol<T>(names: Option<Vec<String>>, items: Vec<T>, asked: &Asked) -> Result<Vec<T>> {
    let symbols = asked.symbols();
    let typed: &[String] = match &asked.solution.facts {
        Facts::Coding(coding) => &coding.blocks.typed_symbols,
        _ => &[],
    };
    let Some(names) = names.or_else(|| (items.len() == typed.len()).then(|| typed.to_vec())) else {
        return align(None, items, symbols);
    };
    let possible: std::collections::HashSet<&String> = symbols.iter().collect();
    let impossible: std::collections::HashSet<&String> = typed.iter().filter(|name| !possible.contains(name)).collect();
    let (names, items): (Vec<String>, Vec<T>) =
        names.into_iter().zip(items).filter(|(name, _)| !impossible.contains(name)).unzip();
    align(Some(&names), items, symbols)
}

/// The symbols of a message as a solution writes it.
pub fn split_message(text: &str, spaced: bool) -> Vec<String> {
    if spaced {
        text.split_whitespace().map(String::from).collect()
    } else {
        message::characters(text).map(|(_, symbol)| symbol.into()).collect()
    }
}

/// A message, less the label, quotes and separators that the right one does not contain.
fn symbols(text: &str, asked: &Asked) -> Result<Vec<String>> {
    let (Value::Symbols(right), spaced) = (asked.value, asked.solution.spaced) else { return Ok(Vec::new()) };
    Limit::Message.check(text.len() / 40)?;
    let text = if right.contains('␣') { text.into() } else { text.replace('␣', " ") };
    let body = if right.contains(['=', ':']) { &text } else { &text[code::after_label(&text)..] }.trim();
    let bare = body.trim_matches(|glyph: char| "\"'‘’“”«»\u{a0}".contains(glyph));
    // Spaces at the ends cannot be seen, nor can the gaps in x1x2x1 be missed.
    if [text.trim(), body, bare.trim()].contains(&right.trim()) || (spaced && bare == right.replace(' ', "")) {
        return Ok(split_message(right, spaced));
    }
    let is_padding =
        |glyph: char| (glyph.is_whitespace() || "\"'‘’“”«»,;|-·.()[]".contains(glyph)) && !right.contains(glyph);
    Ok(split_message(&bare.replace(is_padding, if spaced { " " } else { "" }), spaced))
}

/// New dictionary entries: `ab=4`, `4: ab`, or only the strings in order. The alphabet's may come first.
fn entries(text: &str, asked: &Asked) -> Result<Vec<(String, usize)>> {
    let right = super::sequence::indexed(asked.value);
    let pieces = lists::pieces(text)?;
    let first = right.first().map_or(usize::MAX, |(_, index)| *index);
    let is_new = |name: &String| split_message(name, asked.solution.spaced).len() > 1;
    let paired = |name: usize| -> Option<Vec<(String, usize)>> {
        let pairs = pieces.chunks(2).map(|pair| Some((pair.get(name)?.clone(), pair.get(1 - name)?.parse().ok()?)));
        let new = pairs.collect::<Option<Vec<_>>>()?.into_iter().filter(|(name, _)| is_new(name));
        Some(new.sorted_by_key(|(_, index)| *index).collect())
    };
    let in_order = pieces
        .iter()
        .filter(|name| is_new(name))
        .enumerate()
        .map(|(rank, name)| (name.clone(), first.saturating_add(rank)));
    let in_order = (!text.contains(['=', ':', '>', '→'])
        || right.iter().any(|(name, _)| name.contains(['=', ':', '>'])))
    .then(|| in_order.collect());
    let known: std::collections::HashSet<&String> = right.iter().map(|(name, _)| name).collect();
    let readings = [paired(0), paired(1), in_order].into_iter().flatten();
    let best = readings.min_by_key(|reading: &Vec<(String, usize)>| {
        (*reading != right, std::cmp::Reverse(reading.iter().filter(|(name, _)| known.contains(name)).count()))
    });
    best.ok_or_else(|| msg::not_entries(quoted(text)).into())
}

/// Readings of some digits. Of the ways to cut the list, one that gives equal strings of digits is preferred.
fn parses(text: &str, asked: &Asked) -> Result<Vec<Vec<usize>>> {
    let Facts::Lengths(symbols, _, Some(code)) = &asked.solution.facts else { return Ok(Vec::new()) };
    let is_symbol = |glyph: char| symbols.iter().any(|symbol| symbol.contains(glyph));
    let text = [" or ", " ou ", " and ", " et "].iter().fold(text.to_string(), |text, word| text.replace(word, ";"));
    let cut = |marks: &str| -> Result<Vec<Vec<usize>>> {
        let pieces = text.split(|glyph| marks.contains(glyph) && !is_symbol(glyph));
        let pieces = pieces.map(|piece| piece.replace(|glyph| "()[]{},·-|".contains(glyph) && !is_symbol(glyph), " "));
        pieces.filter(|piece| !piece.trim().is_empty()).map(|piece| message::read(&piece, symbols)).collect()
    };
    let cuts = ["|;\n/)]}", ";\n/)]}", "|;\n/,", "|;\n/, "].map(cut);
    let agree = |parses: &&Vec<Vec<usize>>| parses.iter().map(|parse| code.encode(parse).ok()).all_equal();
    let listed = |parse: &Vec<usize>| {
        asked.value.items().iter().any(|right| {
            right
                .items()
                .iter()
                .map(|symbol| symbol.string())
                .eq(parse.iter().map(|&symbol| Some(symbols[symbol].as_str())))
        })
    };
    let best = cuts.iter().flatten().min_by_key(|parses| (!parses.iter().any(listed), !agree(parses)));
    best.cloned()
        .ok_or_else(|| cuts.into_iter().find_map(Result::err).unwrap_or_else(|| Error::from(msg::empty_list())))
}
