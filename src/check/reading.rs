//! Has an answer read as the kind of value that is asked for, and chooses among its readings.

use num_traits::ToPrimitive;

use super::answer::Answer;
use super::asked::Asked;
use super::judge;
use super::kinds::expansion::Expansion;
use super::kinds::nothing::{self, Denial};
use super::kinds::number::Quantity;
use super::kinds::table::Table;
use super::kinds::{digits, entries, indices, interval, message, parses, per_symbol, tokens, yes_no};
use crate::input::answer::claim::{self, Read};
use crate::input::answer::grammar::{self, Layout};
use crate::input::answer::list::ListOf;
use crate::input::answer::names::{Names, Synonyms};
use crate::input::answer::token::Token;
use crate::input::names::align;
use crate::input::spelling::{Spelling, symbols_of};
use crate::input::{Result, encoding, letters};
use crate::limits::Limit;
use crate::problem::marking::Verdict;
use crate::problem::values::{Kind, Value};
use crate::text::{Style, Text, msg};

/// Characters of a remark that are shown back to the student.
const LONGEST_REMARK: usize = 60;
/// Any answer may have this many bytes, and beyond them this many times those of the model answer.
const FREE_BYTES: usize = 64 << 10;
const TIMES_THE_MODEL: usize = 40;

/// An answer, and what was written around it.
pub struct Reading {
    /// What is judged.
    pub answer: Answer,
    /// What is only shown.
    pub remark: Option<Text>,
}

/// Reads an answer to what is asked.
pub fn answer(text: &str, asked: &Asked) -> Result<Answer> {
    Reading::of(text, asked).map(|reading| reading.answer)
}

impl Reading {
    /// Reads an answer to what is asked. Of several readings, a right or else a close one is preferred to the likeliest.
    pub fn of(text: &str, asked: &Asked) -> Result<Reading> {
        check_size(text, asked)?;
        let chosen = best(readings_in_letters(&encoding::clean(text), asked)?, |reading| &reading.value, asked)?;
        Ok(Reading { answer: chosen.value, remark: chosen.remark.map(|remark| Text::excerpt(&remark, LONGEST_REMARK)) })
    }
}

/// Reads a text that holds nothing but a list.
pub fn list_alone(text: &str, asked: &Asked) -> Result<Answer> {
    best(lists(text, asked, &spelling(asked, &asked.names()))?, |answer| answer, asked)
}

fn check_size(text: &str, asked: &Asked) -> Result<()> {
    Limit::FileBytes.check(text.len())?;
    let model = || match asked.marking().interval.as_ref() {
        Some([low, _]) => low.denom().bits() as usize,
        None => Style::default().string(&asked.model(usize::MAX)).len(),
    };
    if text.len() > FREE_BYTES && text.len() - FREE_BYTES > TIMES_THE_MODEL * model() {
        return Err(msg::answer_too_large().into());
    }
    Ok(())
}

/// The first right reading, or else the first close one, or else the likeliest.
fn best<T>(readings: Vec<T>, answer: impl Fn(&T) -> &Answer, asked: &Asked) -> Result<T> {
    let is_alone = readings.len() == 1;
    let worth = |reading: &T| {
        (!is_alone).then(|| judge::against(answer(reading), asked, asked.value).verdict.min(Verdict::Wrong))
    };
    Ok(readings.into_iter().min_by_key(worth).ok_or_else(msg::no_claim)?)
}

/// Every reading of an answer that may be written in the letters of the code.
fn readings_in_letters(text: &str, asked: &Asked) -> Result<Vec<Read<Answer>>> {
    if !asked.is_in_letters() {
        return readings(text, asked);
    }
    let as_words = letters::through(asked.solution.setting.letters, text, |digits| readings(digits, asked));
    // The readings of a string may be given as symbols, which can look like letters.
    match (asked.kind == Kind::Parses).then(|| readings(text, asked).ok()).flatten() {
        Some(as_symbols) => Ok(as_symbols.into_iter().chain(as_words.unwrap_or_default()).collect()),
        None => as_words,
    }
}

/// Every reading of an answer, the likeliest first.
fn readings(text: &str, asked: &Asked) -> Result<Vec<Read<Answer>>> {
    // In a message, any word can be meant as it stands.
    if asked.kind != Kind::Message {
        nothing::refuse_abstention(text)?;
    }
    let values = values(text, asked);
    let Some(denial) = nothing::read(text).filter(|_| !matches!(asked.kind, Kind::Message | Kind::YesNo)) else {
        return values;
    };
    let nothings = nothings(text, asked)?.into_iter().map(|answer| denial.clone().map(|_| answer));
    let is_measure =
        matches!(asked.kind, Kind::Bits | Kind::Number | Kind::Share) && !matches!(asked.value, Value::Null);
    Ok(match denial.value {
        Denial::Concluded if is_measure => values?,
        // In "No, the sum is 17/16", the denial answers another question.
        Denial::Outright if is_measure && values.is_ok() => values?,
        Denial::Concluded => values.unwrap_or_default().into_iter().chain(nothings).collect(),
        // With letters for symbols or for digits, "no" can be a word.
        Denial::Outright if text.trim().chars().all(char::is_alphabetic) => {
            nothings.chain(values.unwrap_or_default()).collect()
        }
        Denial::Outright => nothings.collect(),
    })
}

/// What "none" can mean.
fn nothings(text: &str, asked: &Asked) -> Result<Vec<Answer>> {
    let zero = || Quantity::read("0", Kind::Count).map(Answer::Quantity);
    Ok(match asked.kind {
        Kind::Count => vec![zero()?, Answer::Nothing],
        Kind::Bits | Kind::Number | Kind::Share if !text.to_lowercase().contains("impossible") => {
            vec![Answer::Nothing, zero()?]
        }
        Kind::Preperiod | Kind::Period if !matches!(asked.value, Value::Null) => vec![Answer::Digits(String::new())],
        _ => vec![Answer::Nothing],
    })
}

/// Every reading of an answer as a value of the asked kind.
fn values(text: &str, asked: &Asked) -> Result<Vec<Read<Answer>>> {
    let (names, radix) = (asked.labels(), asked.solution.setting.radix);
    let without_symbols = Names { symbols: &[], ..names.clone() };
    let of_digits = ListOf {
        names: &without_symbols,
        is_item: &|word| word.chars().all(|digit| digit.is_digit(radix)),
        is_counted: false,
    };
    match asked.kind {
        Kind::Bits | Kind::Number | Kind::Share | Kind::Count | Kind::IntervalPoint | Kind::Tag => {
            Ok(all(Quantity::readings(text, asked, &names)?, |reading| reading.map(Answer::Quantity)))
        }
        Kind::YesNo => {
            Ok(vec![yes_no::read(text, asked.spec().map_or(Synonyms::NONE, |spec| spec.synonyms))?.map(Answer::YesNo)])
        }
        Kind::Interval => {
            Ok(vec![interval::read(text, &without_symbols)?.map(|ends| Answer::Interval(Box::new(ends)))])
        }
        Kind::Digits | Kind::Shortest | Kind::Preperiod | Kind::Period | Kind::Witness => {
            among_words(text, asked, &of_digits, |tokens| Ok(all(digits::readings(tokens, asked)?, Answer::Digits)))
        }
        Kind::Expansion => among_words(text, asked, &of_digits, |tokens| {
            Ok(vec![Answer::Expansion(Expansion::read(tokens, text, radix)?)])
        }),
        _ => list_among_words(text, asked, &names),
    }
}

fn spelling<'a>(asked: &Asked<'a>, entries: &'a [String]) -> Spelling<'a> {
    let setting = &asked.solution.setting;
    Spelling::new(
        if is_by_name(asked) && setting.alphabet.is_empty() { entries } else { &setting.alphabet },
        setting.spaced,
    )
}

fn is_by_name(asked: &Asked) -> bool {
    matches!(asked.kind, Kind::Code | Kind::Lengths | Kind::Each(_))
}

/// Symbols may be any characters, so the whole text is tried as it was typed before it is taken apart.
fn list_among_words(text: &str, asked: &Asked, names: &Names) -> Result<Vec<Read<Answer>>> {
    let entries = asked.names();
    let spelling = spelling(asked, &entries);
    let error = match lists(text, asked, &spelling) {
        Ok(answers) => return Ok(all(answers, |value| Read { value, remark: None })),
        Err(error) => error,
    };
    let is_item = |word: &str| match spelling.places(word) {
        Ok(symbols) => symbols.len() == 1 || !is_by_name(asked),
        Err(_) => false,
    };
    let list = ListOf { names, is_item: &is_item, is_counted: is_by_name(asked) };
    let found = among_words(text, asked, &list, |tokens| lists(&list.plain(tokens), asked, &spelling));
    // An error in the whole text has its place there.
    found.map_err(|own| if error.span.is_some() && text.lines().count() > 1 { error } else { own })
}

/// The readings of the one list that an answer claims.
fn among_words(
    text: &str,
    asked: &Asked,
    list: &ListOf,
    read: impl Fn(&[Token]) -> Result<Vec<Answer>>,
) -> Result<Vec<Read<Answer>>> {
    let statements = grammar::statements(text, Layout::List(&|label| list.is_heading(label)))?;
    let shown = |answers: &Vec<Answer>| {
        answers.first().map(|answer| Style::default().string(&answer.value(asked).text(usize::MAX)))
    };
    let claim = claim::find(&statements, Some(list.names), |statement| list.find(statement, &read))?;
    let Read { value: answers, remark } = claim.agreed(|one, other| shown(one) == shown(other))?;
    Ok(all(answers, |value| Read { value, remark: remark.clone() }))
}

/// Every reading of a text that is a list.
fn lists(text: &str, asked: &Asked, spelling: &Spelling) -> Result<Vec<Answer>> {
    let (setting, marking) = (&asked.solution.setting, asked.marking());
    Ok(match asked.kind {
        Kind::Message => {
            all(message::readings(text, spelling)?, |written| Answer::Message(symbols_of(&written, setting.spaced)))
        }
        Kind::Indices => all(indices::readings(text, spelling, setting.first_new_index)?, |indices| {
            Answer::Indices(indices.iter().map(|index| index.to_usize().unwrap_or(usize::MAX)).collect())
        }),
        Kind::States => all(indices::states(text)?, Answer::Numbers),
        Kind::Numbers => vec![Answer::Numbers(indices::decoded(text)?)],
        Kind::Tokens(count) => {
            all(tokens::readings(text, count, marking.forms.token_form(), spelling)?, Answer::Tokens)
        }
        Kind::Entries => all(
            entries::readings(text, spelling, marking.forms.dictionary_start(), setting.first_new_index)?,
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
        Kind::Code => vec![Answer::Code(per_symbol::code(text, asked)?)],
        Kind::Lengths => vec![Answer::Lengths(per_symbol::lengths(text, asked)?)],
        Kind::Table => all(Table::readings(text, asked)?, Answer::Table),
        Kind::Each(&kind) => {
            let names = asked.names();
            let listed = per_symbol::numbers(text, &names, |value| Quantity::read(value, kind))?;
            vec![Answer::Each(align(listed.names.as_deref(), listed.values, &names)?)]
        }
        _ => return Err(asked.form().into()),
    })
}

fn all<T, U>(readings: Vec<T>, change: impl Fn(T) -> U) -> Vec<U> {
    readings.into_iter().map(change).collect()
}
