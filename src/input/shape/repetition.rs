//! Python's sums and multiples of lists.

use super::tokens::{Gap, Token};
use super::{Cell, MOST_CELLS};
use crate::input::number::is_digits;
use crate::input::{Error, Result};
use crate::limits::Limit;
use crate::text::msg;

/// Works out Python's `[0.5] + [0.25]*2`.
pub fn with_repetitions(tokens: Vec<Token<'_>>) -> Result<Vec<Token<'_>>> {
    let mut expanded = Vec::with_capacity(tokens.len());
    let mut size = 0;
    for run in tokens.chunk_by(|_, token| token.before.is_blank()) {
        let start = expanded.len();
        match repetitions(run) {
            Some(terms) => expanded.push(concatenation(run, &terms)?),
            None => expanded.extend_from_slice(run),
        }
        size += weight(&expanded[start..]);
        if size > MOST_CELLS {
            return Err(Limit::Symbols.into());
        }
    }
    Ok(expanded)
}

/// Whether Python could read a group as a list: no two items have only a space between them.
fn is_python(group: &Token) -> bool {
    let is_set_apart = |token: &Token| token.before != Gap::Space || token.cell.text.starts_with(['*', '/']);
    let inside = group.inside.as_deref().unwrap_or_default();
    group.cell.text.starts_with(['[', '(']) && inside.iter().skip(1).all(is_set_apart)
}

/// How many times each list of a run is taken, if the run is a sum of Python lists.
fn repetitions(run: &[Token]) -> Option<Vec<usize>> {
    let mut groups = run.iter().filter(|token| token.inside.is_some()).peekable();
    if run.len() < 2 || !groups.peek()?.cell.text.contains(['[', ',']) || !groups.all(is_python) {
        return None;
    }
    let pattern: String = run.iter().map(|token| if token.inside.is_some() { "§" } else { &token.cell.text }).collect();
    let times = |term: &str| {
        let count = if term == "§" { "1" } else { term.strip_prefix("§*").or_else(|| term.strip_suffix("*§"))? };
        is_digits(count).then(|| count.parse().unwrap_or(usize::MAX))
    };
    pattern.split('+').map(times).collect()
}

fn concatenation<'a>(run: &[Token<'a>], repetitions: &[usize]) -> Result<Token<'a>> {
    let mut items: Vec<Token> = Vec::new();
    let mut size = 0usize;
    for (list, &times) in run.iter().filter_map(|token| token.inside.as_ref()).zip(repetitions) {
        size = size.saturating_add(weight(list).saturating_mul(times));
        if size > MOST_CELLS {
            return Err(Limit::Symbols.into());
        }
        for _ in 0..times {
            let start = items.len();
            items.extend_from_slice(list);
            // A line end cannot be mistaken for a decimal comma.
            for item in items[start..].iter_mut().filter(|item| !item.before.is_blank()) {
                item.before = Gap::Line;
            }
            items[start].before = if start == 0 { Gap::None } else { Gap::Line };
        }
    }
    let span = run[0].cell.span.start..run[run.len() - 1].cell.span.end;
    if items.is_empty() {
        return Err(Error::at(span, msg::empty_list()));
    }
    Ok(Token { cell: Cell { text: "[…]".into(), quoted: false, span }, before: run[0].before, inside: Some(items) })
}

/// How many tokens there are, at every depth.
fn weight(tokens: &[Token]) -> usize {
    tokens.iter().map(|token| 1 + token.inside.as_deref().map_or(0, weight)).sum()
}
