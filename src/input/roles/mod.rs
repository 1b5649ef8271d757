//! The role of each cell of a grid: label, value, title, header or total.
//!
//! Every cell gets one, and those that are passed over are named in a note. A text may have several
//! readings: the caller says which make sense, and two of one rank that do are an error.

pub(super) mod amounts;
mod columns;
mod list;
pub(super) mod margins;
mod reading;
pub(super) mod rectangle;
mod sequence;
#[cfg(test)]
mod tests;
mod titles;
mod totals;
mod vocabulary;

pub(super) use reading::distinct_symbols;
pub use reading::{Entry, Reading};
pub(super) use vocabulary::{heads, is_title};

use super::shape::{self, Ranked, Wanted};
pub use super::shape::{Cell, Values};
use super::{Error, Result};
use crate::limits::Limit;
use crate::text::{Text, msg};

/// A value, and what the user should know about how it was read.
#[derive(Clone, Debug)]
pub struct Noted<T> {
    pub value: T,
    /// What was passed over, and the reading itself when it is not plain from the text.
    pub notes: Vec<Text>,
}

/// What `build` makes of the one reading of `text` that makes sense. `known` lists the symbols to expect, if any.
pub fn read_list<T: PartialEq>(
    text: &str,
    values: Values,
    known: &[String],
    build: impl Fn(&Reading) -> Result<T>,
) -> Result<Noted<T>> {
    choose(&ranked_readings(text, values, known)?, &build)
}

/// The readings of every grid that a text may be, the likeliest first.
fn ranked_readings<'a>(text: &'a str, values: Values, known: &[String]) -> Result<Ranked<Result<Reading<'a>>>> {
    let mut readings: Ranked<Result<Reading>> = Vec::new();
    for grids in shape::grids(text, Wanted::List(values))? {
        let top = readings.len();
        for grid in grids {
            let ranks = list::readings(grid, values, known).unwrap_or_else(|error| vec![vec![Err(error)]]);
            readings.resize_with(readings.len().max(top + ranks.len()), Vec::new);
            for (rank, more) in readings[top..].iter_mut().zip(ranks) {
                rank.extend(more);
            }
        }
    }
    Ok(readings)
}

/// The first rank in which some reading makes sense decides. If none does, the likeliest gives the error.
fn choose<T: PartialEq>(readings: &Ranked<Result<Reading>>, build: &dyn Fn(&Reading) -> Result<T>) -> Result<Noted<T>> {
    let mut first_error: Option<Error> = None;
    for rank in readings {
        let mut chosen: Option<(T, &Reading)> = None;
        for reading in rank {
            let built = reading.as_ref().map_err(Error::clone).and_then(|reading| {
                Limit::Symbols.check(reading.entries.len())?;
                Ok((build(reading)?, reading))
            });
            match (built, &chosen) {
                (Err(error), _) => first_error = first_error.or(Some(error)),
                (Ok(sensible), None) => chosen = Some(sensible),
                (Ok((other, rival)), Some((value, reading))) if other != *value => {
                    return Err(msg::two_readings(reading.outline(), rival.outline()).into());
                }
                (Ok(_), Some(_)) => {}
            }
        }
        if let Some((value, reading)) = chosen {
            let mut notes = reading.notes.clone();
            if reading.needs_showing {
                notes.push(msg::list_read_as(reading.outline()));
            }
            return Ok(Noted { value, notes });
        }
    }
    Err(first_error.unwrap_or_else(|| msg::empty_list().into()))
}
