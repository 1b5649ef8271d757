//! Finds the formulas that stand between `$` signs in prose, and leaves every other `$` alone.

use super::{Fault, Holes, Math, Row, parse};
use crate::text::{Text, msg};

/// A longer run between two `$` is prose.
const LONGEST_FORMULA: usize = 600;

/// A stretch of prose.
#[derive(Debug, PartialEq, Eq)]
pub enum Part<'a> {
    /// Shown as it is written.
    Words(&'a str),
    Formula(Row),
    /// What looks like a formula, with its `$` signs, but cannot be read. It is shown as it is written.
    Faulty(&'a str, Fault),
}

/// The words and the formulas of `prose`, in order.
pub fn parts<'a>(prose: &'a str, holes: Holes) -> Vec<Part<'a>> {
    let mut parts = Vec::new();
    let mut done = 0;
    for (open, _) in prose.match_indices('$') {
        let Some(source) = (open >= done).then(|| enclosed(prose, open)).flatten() else { continue };
        let end = open + source.len() + 2;
        let formula = match parse(source, holes) {
            // `"$" or "$"` quotes the sign itself.
            Ok(row) if matches!(row[..], [Math::Words(_)]) && source.starts_with('"') => continue,
            Ok(row) => Part::Formula(row),
            Err(fault) => Part::Faulty(&prose[open..end], fault),
        };
        parts.extend([Part::Words(&prose[done..open]), formula]);
        done = end;
    }
    parts.push(Part::Words(&prose[done..]));
    parts
}

/// The formula that the `$` at `open` starts. Its signs hug it and touch no word, which prices never do.
fn enclosed(prose: &str, open: usize) -> Option<&str> {
    let (source, after) = prose[open + 1..].split_once('$')?;
    let opens = !prose[..open].ends_with(|glyph: char| glyph.is_alphanumeric() || "$\\".contains(glyph))
        && source.starts_with(|glyph: char| !glyph.is_whitespace() && !",.;:)}/?!'’”»`".contains(glyph));
    let closes = source.ends_with(|glyph: char| !glyph.is_whitespace() && !",;:({/“«`".contains(glyph))
        && !after.starts_with(|glyph: char| glyph.is_alphanumeric() || glyph == '$');
    let ends_price_range = prose[..open].ends_with('-') && source.starts_with(|glyph: char| glyph.is_ascii_digit());
    (opens && closes && !ends_price_range && source.len() <= LONGEST_FORMULA && !source.contains('\n'))
        .then_some(source)
}

/// Why each formula of `prose` that cannot be read is shown as plain text.
pub fn faults(prose: &str) -> Vec<Text> {
    let explained = |part| match part {
        Part::Faulty(formula, Fault::Unmatched(sign)) => Some(msg::notation_unmatched(formula, sign)),
        Part::Faulty(formula, Fault::Incomplete(sign)) => Some(msg::notation_incomplete(formula, sign)),
        Part::Faulty(formula, Fault::Unknown(sign)) => Some(msg::notation_unknown(formula, sign)),
        Part::Faulty(formula, Fault::TooDeep) => Some(msg::notation_too_deep(formula)),
        Part::Words(_) | Part::Formula(_) => None,
    };
    parts(prose, Holes::None).into_iter().filter_map(explained).collect()
}
