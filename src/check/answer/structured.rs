//! Answers with several parts. Of the readings that a text allows, the one that serves the student is kept.

use std::collections::HashSet;

use num_traits::ToPrimitive;

use super::Answer;
use crate::check::asked::Asked;
use crate::check::judge;
use crate::check::judge::quantity::Quantity;
use crate::check::judge::table::Table;
pub use crate::input::answer::structured::symbols_of as split_message;
use crate::input::answer::structured::{Spelling, entries, message, numbers, parses, per_symbol, prose};
use crate::input::answer::{Read, claim};
use crate::input::names::{Known, align};
use crate::input::{Error, Result};
use crate::problem::values::Kind;
use crate::text::{Style, msg};
use crate::theory::code::Code;

/// Reads an answer that has several parts: the whole text if it can be, and else its claim.
pub fn with_remark(text: &str, asked: &Asked) -> Result<Read<Answer>> {
    let error = match read(text, asked) {
        Ok(value) => return Ok(Read { value, remark: None }),
        Err(error) => error,
    };
    if let Some((list, remark)) = prose::before_remark(text)
        && let Ok(value) = read(list, asked)
    {
        return Ok(Read { value, remark: Some(remark.into()) });
    }
    let Ok(claim) = claim::split(text) else { return Err(error) };
    let Ok(value) = read(&claim.text, asked) else { return Err(error) };
    // A remark that is itself such a list is more of the answer, or another one.
    let shown = |answer: &Answer| Style::default().string(&answer.shown(asked));
    let says_more = |remark: &str| {
        let other = read(remark.trim_end_matches(['?', '!', ' ']), asked);
        prose::retracts(remark) || other.is_ok_and(|other| shown(&other) != shown(&value))
    };
    let is_partial = prose::is_cut_short(&claim.text, text) || claim.remark.as_deref().is_some_and(says_more);
    if is_partial { Err(error) } else { Ok(Read { value, remark: claim.remark }) }
}

/// Reads a text that holds nothing but such an answer.
pub fn read(text: &str, asked: &Asked) -> Result<Answer> {
    let (solution, names) = (asked.solution, asked.names());
    let is_by_name =
        matches!(asked.kind, Kind::Code | Kind::Lengths | Kind::Each(_)) && solution.setting.alphabet.is_empty();
    let spelling = Spelling::new(if is_by_name { &names } else { &solution.setting.alphabet }, solution.setting.spaced);
    let reworded = || readings(&prose::reworded(text, &spelling), asked, &spelling).ok();
    let mut readings = readings(text, asked, &spelling).or_else(|error| reworded().ok_or(error))?;
    if readings.len() > 1 {
        readings.sort_by_cached_key(|answer| judge::against(answer, asked, asked.value).verdict);
    }
    readings.into_iter().next().ok_or_else(|| msg::empty_list().into())
}

/// Every reading of the text. Only the problem's data is looked at, never the right value.
fn readings(text: &str, asked: &Asked, spelling: &Spelling) -> Result<Vec<Answer>> {
    let (solution, marking) = (asked.solution, asked.marking());
    Ok(match asked.kind {
        Kind::Message => all(message::readings(text, spelling)?, |written| {
            Answer::Message(split_message(&written, solution.setting.spaced))
        }),
        Kind::Indices => all(numbers::indices(text, spelling)?, |indices| {
            Answer::Indices(indices.iter().map(|index| index.to_usize().unwrap_or(usize::MAX)).collect())
        }),
        Kind::States => all(numbers::states(text)?, Answer::Numbers),
        Kind::Numbers => vec![Answer::Numbers(numbers::decoded(text)?)],
        Kind::Tokens(count) => all(marking.forms.read_tokens(text, count, spelling)?, Answer::Tokens),
        Kind::Entries => all(
            entries::readings(text, spelling, marking.forms.dictionary_start(), solution.setting.first_new_index)?,
            Answer::Entries,
        ),
        Kind::Parses => match marking.given_code() {
            Some(given) => all(parses::readings(text, spelling, given.code)?, Answer::Parses),
            None => Vec::new(),
        },
        Kind::Phrasebook => {
            let (phrases, words) = per_symbol::phrasebook(text, spelling)?;
            vec![Answer::Phrasebook(phrases, words)]
        }
        Kind::Code => {
            let words = per_symbol::words(text, &nameable(asked), solution.setting.radix)?;
            vec![Answer::Code(match marking.forms.read_code(&words) {
                Some(code) => code?,
                None => Code { radix: solution.setting.radix, words: by_symbol(words, asked)? },
            })]
        }
        Kind::Lengths => vec![Answer::Lengths(by_symbol(per_symbol::lengths(text, &nameable(asked))?, asked)?)],
        Kind::Table => all(Table::readings(text, asked)?, Answer::Table),
        Kind::Each(&kind) => {
            let names = asked.names();
            let listed = per_symbol::numbers(text, &names, |value| Quantity::read(value, kind))?;
            vec![Answer::Each(align(listed.names.as_deref(), listed.values, &names)?)]
        }
        _ => return Err(Error::from(asked.form())),
    })
}

fn all<T>(readings: Vec<T>, answer: impl Fn(T) -> Answer) -> Vec<Answer> {
    readings.into_iter().map(answer).collect()
}

/// The symbols that need a word, then those that may be given one although they never occur.
fn nameable(asked: &Asked) -> Vec<String> {
    let needed: HashSet<&String> = asked.symbols().iter().collect();
    let impossible = asked.marking().typed_symbols.iter().filter(|symbol| !needed.contains(symbol));
    asked.symbols().iter().chain(impossible).cloned().collect()
}

/// Puts words or lengths in the order of the symbols. Those given to impossible symbols are left out.
fn by_symbol<T>(listed: per_symbol::Listed<T>, asked: &Asked) -> Result<Vec<T>> {
    let (symbols, typed) = (asked.symbols(), &asked.marking().typed_symbols);
    let Some(names) = listed.names.or_else(|| (listed.values.len() == typed.len()).then(|| typed.to_vec())) else {
        return align(None, listed.values, symbols);
    };
    let nameable = nameable(asked);
    let known = Known::new(&nameable);
    let is_needed = |name: &String| known.named(name).is_none_or(|place| place < symbols.len());
    let (names, values): (Vec<String>, Vec<T>) =
        names.into_iter().zip(listed.values).filter(|(name, _)| is_needed(name)).unzip();
    align(Some(&names), values, symbols)
}
