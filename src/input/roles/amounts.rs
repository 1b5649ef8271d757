//! What a whole column says about its numbers: that they are counts, thousands, percentages or multiples.

use num_bigint::BigUint;
use num_traits::{One, Signed};

use crate::exact::{Rational, ratio, whole};
use crate::input::names::{folded, undecorated};
use crate::input::number::{self, is_digits};
use crate::input::shape::{Cell, Row};
use crate::input::{Error, Result, quoted};
use crate::limits::Limit;
use crate::text::{Text, msg};
use crate::theory::source::over_common_denominator;

/// Whether a value is written as a whole number, or as a program writes one: `4500.0`.
pub fn is_count(text: &str) -> bool {
    if is_digits(text) {
        return true;
    }
    let text = undecorated(text).trim_end_matches('.');
    // Three zeros may be a thousand.
    let units = [".0", ",0", ".00", ",00"].iter().find_map(|zeros| text.strip_suffix(zeros)).unwrap_or(text);
    units.chars().all(|glyph| glyph.is_ascii_digit() || glyph.is_whitespace())
}

/// The values of some cells over one denominator, if all are numbers and none is negative.
pub fn weights(cells: &[&Cell]) -> Option<Vec<BigUint>> {
    Some(over_common_denominator(&numbers(cells)?).ok()?.0)
}

/// The sum of some cells, on the same terms.
pub fn sum(cells: &[&Cell]) -> Option<Rational> {
    let (weights, one) = over_common_denominator(&numbers(cells)?).ok()?;
    Some(ratio(weights.iter().sum::<BigUint>(), one))
}

/// Whether each count is the same part of its total as the share beside it, up to rounding to a whole percentage.
pub fn are_proportional<'a: 'b, 'b>(pairs: impl Iterator<Item = (&'b Cell<'a>, &'b Cell<'a>)>) -> bool {
    let (counts, shares): (Vec<&Cell>, Vec<&Cell>) = pairs.unzip();
    let (Some(counts), Some(shares)) = (weights(&counts), weights(&shares)) else { return false };
    let (all_counts, all_shares): (BigUint, BigUint) = (counts.iter().sum(), shares.iter().sum());
    let tolerance = &all_counts * &all_shares / 150u8;
    let is_near = |(count, share): (&BigUint, &BigUint)| {
        let (first, second) = (count * &all_shares, share * &all_counts);
        first <= &second + &tolerance && second <= first + &tolerance
    };
    all_counts.bits() > 0 && counts.iter().zip(&shares).all(is_near)
}

fn numbers(cells: &[&Cell]) -> Option<Vec<Rational>> {
    let mut bits = 0;
    let read = |cell: &&Cell| {
        let value = number::rational(&cell.text).ok().filter(|value| !value.is_negative())?;
        bits += value.numer().bits().max(value.denom().bits());
        Limit::SourceBits.check(bits).ok().map(|()| value)
    };
    cells.iter().map(read).collect()
}

/// The separator of a number written in groups of three, such as `4,500` or `1.234.567`.
fn group_separator(text: &str) -> Option<char> {
    let separator = text.chars().find(|glyph| !glyph.is_ascii_digit()).filter(|glyph| ",.'’_".contains(*glyph))?;
    let mut groups = text.split(separator);
    let leads = groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'));
    (leads && groups.all(|group| group.len() == 3 && is_digits(group))).then_some(separator)
}

/// A cell without its commas, if they may mark thousands.
pub fn without_thousands<'a>(cell: &Cell<'a>) -> Cell<'a> {
    match group_separator(&cell.text) {
        Some(',') => Cell { text: cell.text.replace(',', "").into(), ..cell.clone() },
        _ => cell.clone(),
    }
}

/// Takes the separators out of `4,500`, when the other values are whole numbers too. Gives the note that says so.
pub fn close_thousands(cells: &mut [&mut Cell]) -> Result<Option<Text>> {
    let is_whole = |cell: &Cell| is_digits(&cell.text) || cell.is_blank();
    let Some(first) = cells.iter().find(|cell| !is_whole(cell)).map(|cell| (**cell).clone()) else { return Ok(None) };
    let Some(separator) = group_separator(&first.text) else { return Ok(None) };
    if !cells.iter().all(|cell| is_whole(cell) || group_separator(&cell.text) == Some(separator)) {
        return Ok(None);
    }
    let all: Vec<&Cell> = cells.iter().map(|cell| &**cell).collect();
    let has_millions = all.iter().any(|cell| cell.text.matches(separator).count() > 1);
    if !has_millions && ",.".contains(separator) {
        let is_distribution = sum(&all).is_some_and(|sum| sum.is_one() || sum == whole(100u8));
        if is_distribution || (separator == '.' && !all.iter().any(|cell| is_whole(cell))) {
            return Ok(None);
        }
        if separator == '.' {
            return Err(Error::at(first.span, msg::thousands_or_decimals(quoted(&first.text))));
        }
    }
    for cell in cells.iter_mut() {
        cell.text = cell.text.replace(separator, "").into();
    }
    Ok(Some(msg::read_thousands(quoted(&first.text), first.text.replace(separator, ""))))
}

/// Whether a title or a header says that the values are percentages.
pub fn mentions_percent(lines: &[Row]) -> bool {
    let says_so = |cell: &Cell| ["percent", "pourcent"].iter().any(|word| folded(&cell.text).contains(word));
    lines.iter().flatten().any(|cell| cell.text.contains('%') || says_so(cell))
}

/// Gives a percent sign to values that have none, unless they are counts or already fractions of 1.
pub fn as_percentages(cells: &mut [&mut Cell]) -> Option<Text> {
    let is_above_one = |cell: &&mut Cell| number::rational(&cell.text).is_ok_and(|value| value > Rational::one());
    let is_bare = |cell: &&mut Cell| !cell.text.contains(['%', '/']);
    if cells.iter().all(|cell| is_count(&cell.text)) || !cells.iter().all(is_bare) || !cells.iter().any(is_above_one) {
        return None;
    }
    for cell in cells.iter_mut().filter(|cell| cell.text != "?") {
        cell.text.to_mut().push('%');
    }
    Some(msg::read_percentages())
}

/// Multiplies every value by the factor that stood beside the list. Gives the note that says so.
pub fn scale(cells: &mut [&mut Cell], factor: &Cell) -> Result<Text> {
    let value = number::rational(&factor.text).map_err(|error| error.within(factor.span.clone()))?;
    for cell in cells.iter_mut().filter(|cell| cell.text != "?") {
        let product = number::rational(&cell.text).map_err(|error| error.within(cell.span.clone()))? * &value;
        cell.text = product.to_string().into();
    }
    Ok(msg::read_factor(value))
}
