//! LZSS tokens as books write them: `a b (2,4)`, `(0,a) (0,b) (1,2,4)` with flags, or `(0,0,a) (2,4,∅)`.
//!
//! A literal x is read as the tuple (0, 0, x), and a copy as (distance, length) with no symbol.

use std::ops::Range;

use super::code::after_label;
use super::lists::{self, Tuple};
use super::number::is_digits;
use super::shape::quotation;
use super::{Error, Result, message};
use crate::limits::Limit;
use crate::text::msg;

const OPENING: [char; 5] = ['(', '[', '{', '<', '⟨'];
const CLOSING: [char; 5] = [')', ']', '}', '>', '⟩'];
/// What stands in a copy for the symbol that it does not have.
const NO_SYMBOL: [&str; 7] = ["∅", "ε", "-", "–", "_", "null", "None"];

/// Tokens, each with its place in the text.
pub type Tokens = Vec<(Tuple, Range<usize>)>;

/// What stands in one pair of brackets, or one symbol outside any.
struct RawToken {
    fields: Vec<String>,
    bracketed: bool,
    span: Range<usize>,
}

/// The digits that announce a literal and a copy, which books choose either way.
#[derive(Clone, Copy)]
struct Flags {
    literal: &'static str,
    copy: &'static str,
}

const NOTATIONS: [Option<Flags>; 3] =
    [Some(Flags { literal: "0", copy: "1" }), Some(Flags { literal: "1", copy: "0" }), None];

/// The lists of tokens that a text may mean. Those that start with a literal, as a whole message does, come first.
pub fn readings(text: &str) -> Result<Vec<Tokens>> {
    let is_token = |tuple: &Tuple| match tuple.symbol {
        Some(_) => tuple.numbers == [0, 0],
        None => !tuple.numbers.contains(&0),
    };
    let as_triples = lists::tuples(text, 2).ok().filter(|tuples| tuples.iter().all(|(tuple, _)| is_token(tuple)));
    let mut readings = Vec::from_iter(as_triples);
    let pieces = pieces(text)?;
    let mut furthest = 0;
    for flags in NOTATIONS {
        match tokens(&pieces, flags) {
            Ok(tokens) => readings.push(tokens),
            Err(stuck) => furthest = furthest.max(stuck),
        }
    }
    if readings.is_empty() {
        return Err(Error::at(pieces[furthest].span.clone(), msg::not_an_lzss_token()));
    }
    readings.sort_by_key(|tokens| tokens[0].0.symbol.is_none());
    Ok(readings)
}

/// The tokens to decode. Digits that are set off unlike the letters, as in `AAB,4,1`, are a copy that lacks its brackets.
pub(crate) fn received(text: &str) -> Result<Tokens> {
    let pieces = pieces(text)?;
    let bare = || pieces.windows(2).filter(|pair| !pair[0].bracketed && !pair[1].bracketed);
    let gap = |pair: &[RawToken]| &text[pair[0].span.end..pair[1].span.start];
    let are_digits = |pair: &&[RawToken]| pair.iter().all(|piece| is_digits(&piece.fields[0]));
    if let Some(letters) = bare().find(|pair| !pair.iter().any(|piece| is_digits(&piece.fields[0])))
        && let Some(copy) =
            bare().filter(are_digits).find(|pair| !gap(pair).trim_matches('\n').is_empty() && gap(pair) != gap(letters))
    {
        return Err(Error::at(copy[0].span.start..copy[1].span.end, msg::copy_without_brackets()));
    }
    Ok(readings(text)?.swap_remove(0))
}

/// The tokens under one notation. The error is the first piece that does not fit it.
fn tokens(pieces: &[RawToken], flags: Option<Flags>) -> std::result::Result<Tokens, usize> {
    let (mut tokens, mut at) = (Vec::new(), 0);
    while let Some(first) = pieces.get(at) {
        let mut fields: Vec<&str> = first.fields.iter().map(String::as_str).collect();
        let mut last = first;
        if flags.is_some() && !first.bracketed {
            // A flag stands before its token, as in `0a 1(2,4)`. Before a digit it would be a literal itself.
            last = pieces.get(at + 1).filter(|next| next.bracketed || !is_digits(&next.fields[0])).ok_or(at)?;
            fields.extend(last.fields.iter().map(String::as_str));
        }
        tokens.push((token(&fields, flags).ok_or(at)?, first.span.start..last.span.end));
        at += if std::ptr::eq(first, last) { 1 } else { 2 };
    }
    Ok(tokens)
}

fn token(fields: &[&str], flags: Option<Flags>) -> Option<Tuple> {
    match (flags, fields) {
        (None, [symbol] | ["0", "0", symbol]) => literal(symbol),
        (None, [distance, length, nothing]) if NO_SYMBOL.contains(nothing) => copy(distance, length),
        (Some(flags), [flag, symbol]) if *flag == flags.literal => literal(symbol),
        (Some(flags), [flag, distance, length]) if *flag == flags.copy => copy(distance, length),
        (_, [distance, length]) => copy(distance, length),
        _ => None,
    }
}

fn literal(symbol: &str) -> Option<Tuple> {
    (message::characters(symbol).count() == 1).then(|| Tuple { numbers: vec![0, 0], symbol: Some(symbol.into()) })
}

fn copy(distance: &str, length: &str) -> Option<Tuple> {
    let positive = |field: &str| is_digits(field).then(|| field.parse().unwrap_or(usize::MAX)).filter(|&n| n > 0);
    Some(Tuple { numbers: vec![positive(distance)?, positive(length)?], symbol: None })
}

fn is_gap(glyph: char) -> bool {
    glyph.is_whitespace() || ",;|".contains(glyph)
}

/// Cuts the text into pieces, of which there is at least one.
fn pieces(text: &str) -> Result<Vec<RawToken>> {
    let body = without_outer_brackets(text[after_label(text)..].trim());
    let end = body.as_ptr() as usize - text.as_ptr() as usize + body.len();
    let (mut pieces, mut rest) = (Vec::new(), body.trim_start_matches(is_gap));
    while !rest.is_empty() {
        let (start, bracketed) = (end - rest.len(), rest.starts_with(OPENING));
        let fields = if bracketed { group(&mut rest) } else { bare_symbol(&mut rest) };
        let fields = fields.ok_or_else(|| Error::at(start..end, msg::not_an_lzss_token()))?;
        pieces.push(RawToken { fields, bracketed, span: start..end - rest.len() });
        Limit::Message.check(pieces.len())?;
        rest = rest.trim_start_matches(is_gap);
    }
    if pieces.is_empty() { Err(msg::empty_list().into()) } else { Ok(pieces) }
}

/// `[a, b, (2,4)]` without the brackets around the whole list.
fn without_outer_brackets(text: &str) -> &str {
    let inside = text.strip_prefix(['[', '{']).and_then(|rest| rest.strip_suffix([']', '}']));
    let opens_first = |inside: &&str| match (inside.find(OPENING), inside.find(CLOSING)) {
        (Some(opening), Some(closing)) => opening < closing,
        _ => false,
    };
    inside.filter(opens_first).unwrap_or(text)
}

fn bare_symbol(rest: &mut &str) -> Option<Vec<String>> {
    let start = &rest[..rest.char_indices().nth(16).map_or(rest.len(), |(end, _)| end)];
    let plain = || message::characters(start).next().map(|(_, symbol)| (symbol.replace('␣', " "), symbol.len()));
    let (symbol, length) = quotation(rest).or_else(plain).filter(|_| !rest.starts_with(CLOSING))?;
    *rest = &rest[length..];
    Some(vec![symbol])
}

/// The fields up to the bracket that closes the first; inner brackets only group them.
fn group(rest: &mut &str) -> Option<Vec<String>> {
    let (mut fields, mut depth) = (Vec::new(), 0);
    loop {
        *rest = rest.trim_start_matches(is_gap);
        if let Some(after) = rest.strip_prefix(OPENING) {
            (*rest, depth) = (after, depth + 1);
        } else if let Some(after) = rest.strip_prefix(CLOSING) {
            (*rest, depth) = (after, depth - 1);
            if depth == 0 {
                return Some(fields);
            }
        } else {
            let ends_word = |glyph| is_gap(glyph) || OPENING.contains(&glyph) || CLOSING.contains(&glyph);
            let word = || rest.find(ends_word).map(|length| (rest[..length].replace('␣', " "), length));
            let (field, length) = quotation(rest).or_else(word).filter(|_| fields.len() < 3)?;
            fields.push(field);
            *rest = &rest[length..];
        }
    }
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::*;

    fn likeliest(text: &str) -> String {
        let shown = |(tuple, _): &(Tuple, _)| tuple.symbol.clone().unwrap_or_else(|| format!("{:?}", tuple.numbers));
        readings(text).unwrap()[0].iter().map(shown).join("")
    }

    #[test]
    fn every_notation_gives_the_same_tokens() {
        let notations = [
            "a b (2,4) c",
            "ab<2, 4>c",
            "['a', 'b', (2, 4), 'c']",
            "(0,a) (0,b) (1,2,4) (0,c)",
            "(1,a) (1,b) (0,(2,4)) (1,c)",
            "(0,a) (0,b) (2,4) (0,c)",
            "0a 0b 1(2,4) 0c",
            "tokens: (0,0,a) (0,0,b) (2,4,∅) (0,0,c)",
            r#"[[0,0,"a"],[0,0,"b"],[2,4,null],[0,0,"c"]]"#,
        ];
        for text in notations {
            assert_eq!(likeliest(text), "ab[2, 4]c", "{text}");
        }
    }

    #[test]
    fn a_copy_without_brackets_is_not_decoded_as_digits() {
        for text in ["AABBB,4,1", "AABBB 4 1", "A A B 4,1"] {
            assert!(received(text).is_err(), "{text}");
        }
        assert_eq!(received("a b 4 1 (2,2)").unwrap().len(), 5);
    }

    #[test]
    fn digits_can_be_literals() {
        for text in ["0 1 (2,4)", "01(2,4)", "(0,0) (0,1) (1,2,4)", "(1,0) (1,1) (0,2,4)", "(0,0,0) (0,0,1) (2,4)"] {
            assert_eq!(likeliest(text), "01[2, 4]", "{text}");
        }
    }

    #[test]
    fn what_is_no_token_is_refused_at_its_place() {
        assert_eq!(readings("a b (2,4,c)").unwrap_err().span, Some(4..11));
        for text in ["", "a (2,4", "a 2,4)", "a (2,0)", "a ()"] {
            assert!(readings(text).is_err(), "{text}");
        }
    }
}
