//! Data that come with their sentence, their question number, or a line for each cell.
//!
//! This is for the data of a problem. An answer is read strictly, since a word beside it may change what it means.

mod pieces;
mod search;
mod spans;
#[cfg(test)]
mod tests;

use itertools::Itertools;

use self::pieces::{Role, question_number};
pub use self::search::{Data, Found, Proof, find, is_alphabet};
use self::spans::Statement;
use super::number::looks_numeric;
use super::roles::is_title;
use super::shape::{Cell, Values, Wanted};
use super::{Error, Result, quoted};
use crate::text::{Text, msg};

/// How many characters of the data are quoted back.
const QUOTED: usize = 200;

/// What the `strict` reader makes of a text or, failing that, of the one span of it that proves itself.
pub fn read<T: Data>(text: &str, wanted: Wanted, strict: impl Fn(&str) -> Result<T>) -> Result<T> {
    let strict = |text: &str| match wanted {
        Wanted::List(values) => strict(&as_ratio(text, values).or_else(|| as_rows(text)).unwrap_or(text.into())),
        Wanted::Matrix => strict(text),
    };
    let whole = match lone_question_number(text) {
        None => strict(text),
        Some(end) => strict(&text[end..]).map_err(|error| error.shifted(end..text.len())).map(|mut data| {
            data.notes().push(msg::question_number_skipped(quoted(text[..end].trim())));
            data
        }),
    };
    let is_misread = |data: &T| has_clause_for_name(text, data) || (wanted != Wanted::Matrix && has_worded_pairs(text));
    if whole.as_ref().is_ok_and(|data| !is_misread(data)) {
        return whole;
    }
    let Some(Found { span, text: found, data, is_certain }) = find(text, wanted, strict) else { return whole };
    let shown =
        msg::quoted(Text::excerpt(&found.lines().map(|line| line.split_whitespace().join(" ")).join("; "), QUOTED));
    match data {
        Ok(mut data) if is_certain => {
            let rest = [&text[..span.start], &text[span.end..]].map(|part| part.split_whitespace().join(" "));
            let rest = rest.iter().filter(|part| part.contains(char::is_alphanumeric)).map(|part| quoted(part));
            let rest = rest.collect_vec();
            data.notes().push(msg::list_read_as(shown));
            data.notes().extend((!rest.is_empty()).then(|| msg::passed_over(Text::list(rest, ", "))));
            Ok(data)
        }
        Ok(_) => Err(Error { offer: Some(found.as_str().into()), ..Error::at(span, msg::data_offered(shown)) }),
        // The whole text may be a table under its title, whose own sum is the fault.
        Err(_) if whole.as_ref().is_err_and(|error| error.sum.is_some()) => whole,
        Err(error) => Err(Error::at(span, msg::data_found_faulty(shown, error.message))),
    }
}

/// The end of the number of a question before the data. Where there are several, they number the values.
fn lone_question_number(text: &str) -> Option<usize> {
    let title = text.find(' ').filter(|&end| is_title(&Cell::slice(text, 0..end))).unwrap_or(0);
    let end = title + question_number(&text[title..])?;
    let is_another = |word: &str| {
        let is_number = word.len() < 4 && word.ends_with('.') && looks_numeric(word);
        is_number || question_number(&format!("{word} ")).is_some()
    };
    // The last word may close the list or the sentence.
    (!text[end..].split_whitespace().rev().skip(1).any(is_another)).then_some(end)
}

/// Whether the strict reader took a clause for a name. In a table or in quotes, a name may be of any length.
fn has_clause_for_name(text: &str, data: &impl Data) -> bool {
    !text.trim().contains(['\n', '\t', '"']) && data.symbols().iter().any(|name| name.split(' ').count() > 3)
}

/// Whether a text has clauses such as `b par 10`, in which the strict reader takes every word for part of a name.
fn has_worded_pairs(text: &str) -> bool {
    text.len() <= search::LONGEST && {
        let statement = Statement { text, pieces: pieces::of(text) };
        statement.pieces.iter().any(|piece| piece.role == Role::Separator) && !statement.worded().is_empty()
    }
}

/// `4:3:2:1` with spaces for its colons. Two terms are a name and its value, unless they are weights.
fn as_ratio(text: &str, values: Values) -> Option<String> {
    let is_term = |term: &str| looks_numeric(term.trim()) && !term.trim().contains([' ', '\t', '\n', ',', ';', '=']);
    let least = if values == Values::Numbers { 2 } else { 3 };
    let terms = text.trim().trim_start_matches(['(', '[']).split(':');
    (terms.clone().all(is_term) && terms.count() >= least).then(|| text.replace(':', " "))
}

/// Names and values on alternate lines, as a table is copied from a web page, with each pair on one line.
fn as_rows(text: &str) -> Option<String> {
    let is_value = |line: &str| looks_numeric(line.trim()) && !line.trim_end_matches(['%', ' ']).trim().contains(' ');
    let is_name = |line: &str| !looks_numeric(line.trim()) && line.split_whitespace().count() < 4;
    let lines = text.split('\n').filter(|line| !line.trim().is_empty()).collect_vec();
    let has_header = lines.len() > 4 && is_name(lines[0]) && is_name(lines[1]);
    let is_pair = |pair: &[&str]| matches!(pair, [name, value] if is_name(name) && is_value(value));
    if lines.len() < 4 || text.contains(['\t', '=']) || !lines.chunks(2).skip(has_header.into()).all(is_pair) {
        return None;
    }
    // Only blanks are replaced, byte for byte, so that errors keep their place.
    let mut rows = text.to_string();
    let start = |line: &str| line.as_ptr() as usize - text.as_ptr() as usize;
    for pair in lines.chunks(2) {
        let gap = start(pair[0]) + pair[0].len()..start(pair[1]);
        rows.replace_range(gap.clone(), &format!("\t{}", " ".repeat(gap.len() - 1)));
    }
    Some(rows)
}
