//! An interval as an answer: `[0.36, 0.48)`, `0,36 ≤ x < 0,48`, `entre 0,36 et 0,48`.

use super::Read;
use super::claim::{self, after_prose, terms};
use super::term::Term;
use super::words::{self, Words};
use crate::input::number::Number;
use crate::input::{Result, lists, quoted};
use crate::text::msg;

const OPENING: Words = Words("entre between from de");
const JOINING: Words = Words("et and to a");

/// Reads the two ends of an interval.
pub fn read(text: &str) -> Result<Read<[Number; 2]>> {
    let claim = claim::split(text)?;
    // Before an arrow stand the message, or the intervals that this one lies in.
    let body = claim.text.rsplit(['∈', '→']).next().unwrap_or_default();
    let refused = || msg::not_an_interval(quoted(text));
    let mut intervals = Vec::new();
    for term in named_ends(body).map_or_else(|| terms(body).into_iter().map(String::from).collect(), |ends| vec![ends])
    {
        match ends(&term) {
            Ok(ends) => intervals.push(ends),
            Err(_) if intervals.is_empty() && term.starts_with(char::is_alphabetic) => {}
            Err(_) => return Err(refused().into()),
        }
    }
    let agree = |pair: &[[Number; 2]]| {
        pair[0].iter().zip(&pair[1]).all(|(one, other)| Term::from(one.clone()).agrees_with(&other.clone().into()))
    };
    if !intervals.windows(2).all(agree) {
        return Err(msg::two_claims(quoted(text)).into());
    }
    // An interval is rounded after it is given exactly, not before.
    let value = intervals.into_iter().next().ok_or_else(refused)?;
    Ok(Read { value, remark: claim.remark })
}

/// `low = 0.36, high = 0.48` without its names.
fn named_ends(text: &str) -> Option<String> {
    let [_, middle, high] = text.split(['=', ':']).collect::<Vec<_>>()[..] else { return None };
    let low = &middle[..words::placed(middle).next()?.0];
    let low = low.trim_end_matches([' ', ',', ';', '\n']);
    (words::has_digit(low) && !low.contains(['[', '('])).then(|| format!("{low};{high}"))
}

fn ends(term: &str) -> Result<[Number; 2]> {
    let find = |listed: Words, text: &str| {
        let found = words::placed(text).filter(|(_, run)| listed.has(&words::fold(run))).last();
        found.map(|(at, run)| at..at + run.len())
    };
    let before_figures = &term[..term.find(char::is_numeric).unwrap_or(term.len())];
    let rest = match find(OPENING, before_figures) {
        Some(word) if after_prose(&format!("{} 0", &term[..word.start])).is_some() => &term[word.end..],
        _ => after_prose(term).ok_or_else(|| msg::not_an_interval(quoted(term)))?,
    };
    let mut plain = rest.to_string();
    if let Some(word) = find(JOINING, rest) {
        plain.replace_range(word, ";");
    }
    let (low, high) = lists::interval(&plain)?;
    Ok([low, high])
}
