//! A source given by the parts of [0, 1) that its symbols take: `a [0, 0.4), b [0.4, 1)`, `a [0 ; 0,4[`.

use std::ops::Range;

use itertools::Itertools;
use num_traits::{One, Signed, Zero};

use super::{Sum, TypedSource};
use crate::exact::{self, Rational, compare};
use crate::input::number::{self, looks_numeric};
use crate::input::quotes::quotation;
use crate::input::roles::distinct_symbols;
use crate::input::shape::Cell;
use crate::input::{Error, Result, quoted};
use crate::limits::Limit;
use crate::text::{Form, Text, msg};
use crate::theory::source::{Source, default_names, over_common_denominator};
use crate::work::checkpoint;

/// What may stand between a name and its interval, or between two entries.
const SEPARATORS: &str = ",;:=|&{}$\\→↦∈";
/// The most commas in an interval: one between its ends, and a decimal one in each.
const MOST_COMMAS: usize = 3;

/// The words before the first interval, between each two, and after the last.
type Gaps<'a> = Vec<Vec<Cell<'a>>>;

struct Interval {
    low: Rational,
    high: Rational,
}

/// The source, if the text gives one by intervals. Classes with their counts, as in `[0, 10) 5`, are no such text.
pub fn read(text: &str) -> Option<Result<TypedSource>> {
    let (cells, gaps) = text.contains(['[', ']']).then(|| cut(text)).filter(|(cells, _)| cells.len() > 1)?;
    let names = names(&gaps);
    if names.is_none() && gaps.iter().flatten().any(|word| looks_numeric(&word.text)) {
        return None;
    }
    let intervals = ends_of_all(&cells);
    // Closed brackets also hold lists, so they must look like parts of [0, 1].
    let is_closed = |cell: &Cell| cell.text.starts_with('[') && cell.text.ends_with(']');
    let are_parts = |all: &Vec<Interval>| all.iter().any(|part| part.high.is_one() && part.low.is_positive());
    if cells.iter().all(is_closed) && !intervals.as_ref().is_ok_and(are_parts) {
        return None;
    }
    let Some((names, heading)) = names else { return Some(Err(msg::intervals_need_names().into())) };
    Some(intervals.and_then(|intervals| source(&cells, &intervals, &names, heading)))
}

/// The intervals of a text, and the words around them.
fn cut(text: &str) -> (Vec<Cell<'_>>, Gaps<'_>) {
    let (mut intervals, mut gaps, mut words, mut at) = (Vec::new(), Vec::new(), Vec::new(), 0);
    let separates = |glyph: char| glyph.is_whitespace() || SEPARATORS.contains(glyph);
    while let Some(first) = text[at..].chars().next() {
        let rest = &text[at..];
        at += if let Some(length) = interval_length(rest) {
            intervals.push(Cell::slice(text, at..at + length));
            gaps.push(std::mem::take(&mut words));
            length
        } else if let Some((name, length)) = quotation(rest) {
            words.push(Cell { text: name.into(), quoted: true, span: at..at + length });
            length
        } else if rest.starts_with("->") {
            2
        } else if separates(first) {
            first.len_utf8()
        } else {
            let ends = |&(offset, glyph): &(usize, char)| {
                separates(glyph) || "[](".contains(glyph) || rest[offset..].starts_with("->")
            };
            let length = rest.char_indices().skip(1).find(ends).map_or(rest.len(), |(offset, _)| offset);
            words.push(Cell::slice(text, at..at + length));
            length
        };
    }
    words.pop_if(|last| last.text == "." && !last.quoted);
    gaps.push(words);
    let is_filler = |word: &Cell| !word.quoted && (["and", "et"].contains(&&*word.text) || word.text.starts_with("--"));
    gaps.iter_mut().filter(|gap| gap.len() > 1).for_each(|gap| gap.retain(|word| !is_filler(word)));
    (intervals, gaps)
}

/// The length of the interval that starts a text. Two round brackets hold a pair.
fn interval_length(text: &str) -> Option<usize> {
    let rest = text.strip_prefix(['[', ']', '('])?;
    let mut depth = 0;
    let (end, closing) = rest.char_indices().take(2 * Limit::Digits.max()).find(|&(_, glyph)| {
        depth += i32::from(glyph == '(') - i32::from(glyph == ')');
        !(0..=1).contains(&depth) || "[]\n".contains(glyph)
    })?;
    let is_closed = "[]".contains(closing) || closing == ')' && !text.starts_with('(');
    let (low, high) = rest[..end].split_once([',', ';'])?;
    (is_closed && looks_numeric(low.trim()) && !high.trim().is_empty()).then_some(end + 2)
}

/// The name of each interval, or none at all, and the words before them that name nothing.
fn names<'a, 'b>(gaps: &'b Gaps<'a>) -> Option<(Vec<&'b Cell<'a>>, &'b [Cell<'a>])> {
    let [first, between @ .., last] = &gaps[..] else { return None };
    let has_numbers = |words: &[Cell]| words.iter().any(|word| looks_numeric(&word.text));
    let inner = || between.iter().flatten();
    match (between.iter().map(Vec::len).all_equal_value().ok()?, &last[..]) {
        (0, []) if first.is_empty() || first.len() == between.len() + 1 && !has_numbers(first) => {
            Some((first.iter().collect(), &[]))
        }
        (1, []) => first.split_last().map(|(name, heading)| ([name].into_iter().chain(inner()).collect(), heading)),
        (1, [name]) if first.is_empty() && !gaps.iter().any(|gap| has_numbers(gap)) => {
            Some((inner().chain([name]).collect(), &[]))
        }
        _ => None,
    }
}

fn ends_of_all(cells: &[Cell]) -> Result<Vec<Interval>> {
    Limit::Symbols.check(cells.len())?;
    let (mut intervals, mut bits) = (Vec::new(), 0);
    for (index, cell) in cells.iter().enumerate() {
        checkpoint(index, cells.len());
        let interval =
            ends(&cell.text).ok_or_else(|| Error::at(cell.span.clone(), msg::not_a_part_of_one(quoted(&cell.text))))?;
        bits += interval.low.denom().bits().max(interval.high.denom().bits());
        Limit::SourceBits.check(bits)?;
        intervals.push(interval);
    }
    Ok(intervals)
}

/// The one way to cut an interval into two ends that rise within [0, 1]. Other commas are decimal.
fn ends(typed: &str) -> Option<Interval> {
    let inside = &typed[1..typed.len() - 1];
    let places = inside.match_indices(if inside.contains(';') { ';' } else { ',' }).map(|(at, _)| at).collect_vec();
    let end = |span: Range<usize>| number::rational(inside[span].trim()).ok();
    let cut_at = |&at: &usize| {
        let (low, high) = (end(0..at)?, end(at + 1..inside.len())?);
        let rises = !low.is_negative() && compare(&low, &high).is_le() && high.numer() <= high.denom();
        rises.then_some(Interval { low, high })
    };
    (places.len() <= MOST_COMMAS).then(|| places.iter().filter_map(cut_at).exactly_one().ok())?
}

/// The symbols come in the order of their intervals, which is the one that an arithmetic coder needs.
fn source(cells: &[Cell], intervals: &[Interval], names: &[&Cell], heading: &[Cell]) -> Result<TypedSource> {
    let shown = |end: &Rational| Text::number(end, Form::Natural);
    let order = |a: &Interval, b: &Interval| compare(&a.low, &b.low).then_with(|| compare(&a.high, &b.high));
    let places = (0..cells.len()).sorted_by(|&a, &b| order(&intervals[a], &intervals[b])).collect_vec();
    let (mut reached, mut before, mut widths) = (Rational::zero(), &cells[0], Vec::new());
    for &place in &places {
        let (Interval { low, high }, cell) = (&intervals[place], &cells[place]);
        if compare(low, &reached).is_gt() {
            return Err(Error::at(cell.span.clone(), msg::intervals_leave_gap(shown(&reached), shown(low))));
        }
        if compare(low, &reached).is_lt() {
            return Err(Error::at(
                cell.span.clone(),
                msg::source_intervals_overlap(quoted(&before.text), quoted(&cell.text)),
            ));
        }
        widths.push(exact::sum(high, &-low));
        (reached, before) = (high.clone(), cell);
    }
    if !reached.is_one() {
        return Err(Error::at(before.span.clone(), msg::intervals_leave_gap(shown(&reached), shown(&Rational::one()))));
    }
    let named = !names.is_empty();
    let symbols =
        if named { distinct_symbols(places.iter().map(|&place| names[place]))? } else { default_names(cells.len()) };
    let passed_over = (!heading.is_empty()).then(|| msg::passed_over(quoted(&Cell::joined(heading).text)));
    Ok(TypedSource {
        source: Source::new(symbols, over_common_denominator(&widths)?.0)?,
        named,
        sum: Sum::Probabilities(Rational::one()),
        notes: [msg::read_intervals()].into_iter().chain(passed_over).collect(),
    })
}
