//! Reads a table of numbers: a joint distribution, or transitions.

use std::ops::Range;

use num_bigint::BigUint;
use num_traits::{One, Zero};

use super::entries::{Entry, Values, distinct_symbols};
use super::lexer::{self, Item};
use super::source::{is_count, value_of, wrong_sum};
use super::{Error, Result, joins, table};
use crate::exact::ratio;
use crate::limits::Limit;
use crate::text::msg;
use crate::theory::source::over_common_denominator;

/// A rectangle of numbers, as whole weights over one denominator.
#[derive(Clone, Debug)]
pub struct Matrix {
    /// The weights, row by row.
    pub rows: Vec<Vec<BigUint>>,
    /// The labels of the rows, if it has any.
    pub row_names: Option<Vec<String>>,
    /// The labels of the columns, if it has any.
    pub column_names: Option<Vec<String>>,
    one: BigUint,
    counts: bool,
    spans: Vec<Range<usize>>,
}

/// Reads a joint distribution: counts, or probabilities that add up to 1.
pub fn joint(text: &str, normalize: bool) -> Result<Matrix> {
    read(text, |matrix| {
        let total: BigUint = matrix.rows.iter().flatten().sum();
        match (total.is_zero(), matrix.counts || normalize || total == matrix.one) {
            (true, _) => Err(msg::all_zero().into()),
            (_, false) => Err(wrong_sum(&ratio(total, matrix.one.clone()))),
            _ => Ok(()),
        }
    })
}

/// Reads transitions, in which each row adds up to 1.
pub fn transitions(text: &str, normalize: bool) -> Result<Matrix> {
    read(text, |matrix| {
        for (index, (row, span)) in matrix.rows.iter().zip(&matrix.spans).enumerate() {
            let sum = ratio(row.iter().sum::<BigUint>(), matrix.one.clone());
            if !sum.is_one() && (sum.is_zero() || !normalize) {
                return Err(Error::at(span.clone(), msg::in_row(index + 1, wrong_sum(&sum).message)));
            }
        }
        Ok(())
    })
}

fn read(text: &str, check: impl Fn(&Matrix) -> Result<()>) -> Result<Matrix> {
    let apart = joins::spaced_numbers(&lexer::items(text)?);
    let tight = joins::decimal_commas(&apart);
    let attempt = |items: &[Item]| build(items).and_then(|matrix| check(&matrix).map(|()| matrix));
    // "1,0; 0,1" has no other separator, so its commas may well separate.
    let only_commas = rows(&apart).iter().all(|row| row.iter().skip(1).all(|item| item.gap.comma));
    let separated = only_commas && !tight.iter().all(|item| item.text.starts_with("0,"));
    match (attempt(&tight), separated.then(|| attempt(&apart))) {
        (Ok(matrix), Some(Ok(other))) if matrix.rows[0].len() == 1 => Ok(other),
        (Err(_), Some(other)) => other,
        (result, _) => result,
    }
}

/// Rows end at line ends and brackets; on a single line, at semicolons too.
fn rows<'a, 'b>(items: &'b [Item<'a>]) -> Vec<&'b [Item<'a>]> {
    let items = &items[items.iter().take(3).rposition(|item| item.gap.assign && item.gap.open).unwrap_or(0)..];
    let has_lines = items.iter().skip(1).any(|item| item.gap.line || item.gap.close);
    items.chunk_by(|_, item| !if has_lines { item.gap.line || item.gap.close } else { item.gap.cell }).collect()
}

fn build(items: &[Item]) -> Result<Matrix> {
    let is_value = |item: &Item| Values::Numbers.claims(item);
    let mut rows = rows(items);
    rows.retain(|row| !table::is_total(&row[0]));
    let last = *rows.last().ok_or_else(msg::empty_table)?;
    // A numbered header has a label in its corner, such as X\Y; its rows then start with a number too.
    let is_header = |row: &[Item]| {
        !is_value(&row[0])
            && (!row.iter().any(is_value)
                || is_value(&last[0])
                || row[0].text.contains(['\\', '/'])
                || table::is_heading(row, Values::Numbers))
    };
    let mut top = rows.iter().take_while(|row| is_header(row)).count();
    if top + 1 < rows.len()
        && rows[top].len() + 1 == last.len()
        && (!is_value(&last[0]) || rows[top][0].gap.cell)
        && is_value(&rows[top][0])
    {
        top += 1;
    }
    let (heading, body) = rows.split_at(top);
    let first = *body.first().ok_or_else(msg::empty_table)?;
    let header = heading.last().filter(|header| header.len() + 1 >= first.len() && header.len() <= first.len());
    let cornered = header.is_some_and(|header| {
        header.len() < first.len() || header[0].text.contains(['\\', '/']) || header.iter().any(is_value)
    });
    let labels = usize::from(cornered || body.iter().any(|row| !is_value(&row[0])));
    let totals = usize::from(header.is_some_and(|header| table::is_total(&header[header.len() - 1])));
    let width = first.len().saturating_sub(labels + totals);
    Limit::Symbols.check(width * body.len())?;
    let span = |row: &&[Item]| row[0].span.start..row[row.len() - 1].span.end;
    if let Some(row) = body.iter().find(|row| row.len() != first.len() || width == 0) {
        return Err(Error::at(span(row), msg::ragged_table(row.len() - labels, width)));
    }
    let cells: Vec<&Item> = body.iter().flat_map(|row| &row[labels..labels + width]).collect();
    let values = cells.iter().map(|item| value_of(&Entry::new(None, item))).collect::<Result<Vec<_>>>()?;
    let (weights, one) = over_common_denominator(&values)?;
    let column_names = header.and_then(|header| header[..header.len() - totals].rchunks_exact(width).next());
    Ok(Matrix {
        rows: weights.chunks(width).map(<[BigUint]>::to_vec).collect(),
        row_names: (labels == 1).then(|| distinct_symbols(body.iter().map(|row| &row[0]))).transpose()?,
        column_names: column_names.map(|names| distinct_symbols(names.iter())).transpose()?,
        one,
        counts: cells.iter().all(|item| is_count(&item.text)),
        spans: body.iter().map(span).collect(),
    })
}
