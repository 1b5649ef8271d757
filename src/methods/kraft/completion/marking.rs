//! Judges the completion of a partly given code, its single words, and a shortest free word.

use std::sync::Arc;

use itertools::Itertools;

use super::{SHORTEST_FREE, Statement};
use crate::input::names::Known;
use crate::input::{Error, Result, quoted};
use crate::limits::Limit;
use crate::problem::marking::Listed;
use crate::problem::marking::named_code::Named;
use crate::problem::marking::prefix_code::clash;
use crate::problem::marking::{CORRECT, Forms, Judge, Judged, Verdict};
use crate::text::{Text, msg};
use crate::theory::code::Code;
use crate::theory::completion::{Partial, departure, is_blank, total_length};

/// Digits of a word quoted in a sentence.
const LONGEST_QUOTED: usize = 24;

/// Every way to complete a code.
pub struct Completions {
    /// What is given.
    pub statement: Arc<Statement>,
    /// The fewest digits that a completion has in all.
    pub least_length: usize,
}

impl Forms for Completions {
    fn read_code(&self, words: &Listed<String>) -> Option<Result<Code>> {
        Some(whole_code(words, &self.statement))
    }
}

impl Judge for Completions {
    /// A completion whose added words could be shorter is valid all the same.
    fn judge_code(&self, code: &Code) -> Judged {
        let statement = &*self.statement;
        let fault = code.words.iter().enumerate().find_map(|(symbol, word)| misfit(statement, symbol, word));
        match (fault, clash(Named { symbols: &statement.symbols, code })) {
            (Some(fault), None) if is_permuted(statement, code) => {
                Verdict::Close.because(msg::lengths_permuted()).at(fault.faults)
            }
            (Some(fault), _) | (None, Some(fault)) => fault,
            (None, None) => {
                CORRECT.and((total_length(&code.words) > self.least_length).then(msg::completion_not_least))
            }
        }
    }

    fn judge_word(&self, symbol: usize, word: &str) -> Option<Judged> {
        let fault = misfit(&self.statement, symbol, word);
        Some(fault.unwrap_or_else(|| by_search(admits(&self.statement, &[(symbol, word)]))))
    }

    fn judge_digits(&self, name: &str, given: &str, right: &str) -> Option<Judged> {
        let before_adding = || Partial { more: 0, ..self.statement.partial.clone() };
        (name == SHORTEST_FREE.name).then(|| judge_shortest_free(before_adding(), given, right))
    }

    fn hold_together(&self, words: &[(usize, &str)], _: &[(usize, usize)]) -> bool {
        admits(&self.statement, words) != Ok(false)
    }
}

fn excerpt(word: &str) -> Text {
    Text::some_digits(word, LONGEST_QUOTED)
}

/// The whole code that an answer stands for. It may leave out the fixed words, or list them anywhere.
fn whole_code(listed: &Listed<String>, statement: &Statement) -> Result<Code> {
    let mut code = statement.fixed();
    let open = code.words.iter().positions(String::is_empty).collect_vec();
    let (count, mut words) = (code.words.len(), listed.values.clone());
    if let Some(names) = &listed.names {
        let known = Known::new(&statement.symbols);
        for (name, word) in names.iter().zip(words) {
            let symbols = || Text::some(statement.symbols.iter().map(Text::symbol), " ", 12);
            code.words[known.named(name).ok_or_else(|| msg::not_a_symbol(quoted(name), symbols()))?] = word;
        }
        return match code.words.iter().position(String::is_empty) {
            Some(symbol) => Err(msg::word_is_missing(Text::symbol(&statement.symbols[symbol])).into()),
            None => Ok(code),
        };
    }
    if words.len() == count {
        match without(&words, &code.words).filter(|_| !statement.is_named) {
            Some(others) => words = others,
            None => return Ok(Code { words, ..code }),
        }
    }
    if words.len() != open.len() {
        return Err(msg::completion_count(words.len(), count, open.len()).into());
    }
    open.into_iter().zip(words).for_each(|(symbol, word)| code.words[symbol] = word);
    Ok(code)
}

/// The other words of a list, if it holds all the `fixed` ones.
fn without(words: &[String], fixed: &[String]) -> Option<Vec<String>> {
    let mut due = fixed.iter().filter(|word| !word.is_empty()).counts();
    let mut others = Vec::new();
    for word in words {
        match due.get_mut(word) {
            Some(left) if *left > 0 => *left -= 1,
            _ => others.push(word.clone()),
        }
    }
    due.values().all(|&left| left == 0).then_some(others)
}

/// How the word of a symbol departs from what is set for it.
fn misfit(statement: &Statement, symbol: usize, word: &str) -> Option<Judged> {
    let (pattern, name) = (statement.partial.patterns.get(symbol)?, Text::symbol(&statement.symbols[symbol]));
    let feedback = if word.len() == pattern.len() {
        msg::fixed_digit_changed(departure(word, pattern)? + 1, name, excerpt(pattern))
    } else {
        msg::word_needs_length(name, pattern.len(), word.len())
    };
    Some(Verdict::Wrong.because(feedback).at([symbol]))
}

/// Whether the words would fit if those that only have a length were in another order.
fn is_permuted(statement: &Statement, code: &Code) -> bool {
    let patterns = &statement.partial.patterns;
    let (blank, others): (Vec<usize>, Vec<usize>) =
        (0..patterns.len()).partition(|&symbol| is_blank(&patterns[symbol]));
    let lengths = |words: &[String]| blank.iter().map(|&symbol| words[symbol].len()).sorted().collect_vec();
    lengths(&code.words) == lengths(patterns)
        && others.into_iter().all(|symbol| misfit(statement, symbol, &code.words[symbol]).is_none())
}

/// Whether some completion gives these symbols these words, which fit their patterns.
fn admits(statement: &Statement, words: &[(usize, &str)]) -> std::result::Result<bool, Limit> {
    let mut partial = statement.partial.clone();
    for &(symbol, word) in words {
        if symbol < statement.partial.patterns.len() {
            partial.patterns[symbol] = word.into();
        } else {
            partial.patterns.push(word.into());
            partial.more = partial.more.saturating_sub(1);
        }
    }
    partial.can_be_completed()
}

/// The verdict on a word, from the search for a completion that has it.
fn by_search(has_room: std::result::Result<bool, Limit>) -> Judged {
    match has_room {
        Ok(true) => CORRECT,
        Ok(false) => Verdict::Wrong.because(msg::word_leaves_no_room()),
        Err(limit) => Verdict::Unreadable.because(Error::from(limit).message),
    }
}

/// Judges a shortest word that is free beside `partial`. Any that is as short as the `first` will do.
pub fn judge_shortest_free(mut partial: Partial, word: &str, first: &str) -> Judged {
    if let Some(taken) = partial.patterns.iter().find(|taken| word.starts_with(*taken)) {
        let is_same = taken == word;
        return Verdict::Wrong.because(if is_same { msg::word_is_taken() } else { msg::under_a_word(excerpt(taken)) });
    }
    if let Some(longer) = partial.patterns.iter().find(|longer| longer.starts_with(word)) {
        return Verdict::Wrong.because(msg::above_a_word(excerpt(longer)));
    }
    partial.patterns.push(word.into());
    match by_search(partial.can_be_completed()) {
        judged if judged.is_correct() && word.len() > first.len() => Verdict::Wrong.because(msg::shorter_is_free()),
        judged => judged,
    }
}
