//! Yes or no, said outright or by the name of the property: `oui`, `not prefix`, `non singulier`.

use crate::input::answer::claim::{self, Read, Said};
use crate::input::answer::grammar::{self, Layout, Statement};
use crate::input::answer::names::Synonyms;
use crate::input::answer::token::{Token, leaves};
use crate::input::answer::vocabulary::{Class, fold};
use crate::input::{Result, quoted};
use crate::text::msg;

const FILLERS: &[Class] = &[Class::Filler, Class::Hedge];

/// Reads yes or no to the question whether a `property` holds.
pub fn read(text: &str, property: Synonyms) -> Result<Read<bool>> {
    match fold(text.trim().trim_end_matches('.')).as_str() {
        "y" | "o" | "v" | "✓" => return Ok(Read { value: true, remark: None }),
        "n" | "f" | "✗" => return Ok(Read { value: false, remark: None }),
        _ => {}
    }
    let said = |statement: &Statement| {
        let refused = || msg::not_yes_or_no(quoted(&statement.written())).into();
        said(&statement.tokens, property).ok_or_else(refused)
    };
    // In "Préfixe ? Non", the question is only repeated.
    let statements = grammar::statements(&text.replacen('?', ":", 1), Layout::Value)?;
    claim::find(&statements, None, said)?.agreed(bool::eq)
}

/// What a statement says, before its colon or after it: `non : 0 commence 01`, `préfixe : non`.
fn said(tokens: &[Token], property: Synonyms) -> Option<Said<bool>> {
    let Some(sign) = tokens.iter().position(|token| token.is_sign(":=→")) else {
        let is_named = by_name(&words(tokens), property).is_some();
        return stance(tokens, property)
            .map(|holds| Said::bare(holds).among(if is_named { &[] } else { &tokens[1..] }));
    };
    let (before, after) = (&tokens[..sign], &tokens[sign + 1..]);
    let is_question = by_name(&words(before), property) == Some(true);
    match (stance(before, property), stance(after, property)) {
        (None, answer) => answer.map(Said::bare),
        (Some(_), Some(answer)) if is_question && words(after)[0].is_any(&[Class::Yes, Class::No]) => {
            Some(Said::bare(answer))
        }
        (Some(first), second) => (second != Some(!first)).then(|| Said::bare(first).among(after)),
    }
}

fn words(tokens: &[Token]) -> Vec<&Token> {
    leaves(tokens).into_iter().filter(|token| token.key().is_some() || token.is_figure()).collect()
}

fn stance(tokens: &[Token], property: Synonyms) -> Option<bool> {
    let words = words(tokens);
    match words.iter().filter(|word| !word.is_any(FILLERS)).collect::<Vec<_>>()[..] {
        [word] if word.is(Class::Yes) => return Some(true),
        // "There is no code" may deny something else than the question.
        [word] if word.is(Class::No) && words.last()?.key()?.starts_with("code") => return by_name(&words, property),
        [word] if word.is(Class::No) => return Some(false),
        [word] if words.len() > 1 && ["pas", "not", "isn", "aren"].contains(&word.key()?) => return Some(false),
        _ => {}
    }
    let (first, rest) = words.split_first()?;
    let opens_sentence =
        rest.first().is_some_and(|next| next.is(Class::Subject) || next.text.contains(char::is_numeric));
    if !(first.is(Class::Yes) || first.is(Class::No) && opens_sentence) {
        return by_name(&words, property);
    }
    let holds = first.is(Class::Yes);
    let is_taken_back = by_name(rest, property) == Some(!holds)
        || rest.first().is_some_and(|next| next.is(Class::Doubt))
        || rest.last().is_some_and(|last| last.is(if holds { Class::No } else { Class::Yes }));
    (!is_taken_back).then_some(holds)
}

/// What some words say that hold only the name of the property, and perhaps a negation.
fn by_name(words: &[&Token], property: Synonyms) -> Option<bool> {
    let is_among = |list: &str, word: &Token| {
        let key = word.key().unwrap_or_default();
        list.split_whitespace()
            .any(|listed| listed.strip_suffix('*').map_or(listed == key, |stem| key.starts_with(stem)))
    };
    // "a is a prefix of b" is about two words, not about the code.
    if words.windows(2).any(|pair| is_among(property.holds, pair[0]) && pair[1].is(Class::Of)) {
        return None;
    }
    let (mut named, mut is_denied) = (None, false);
    for word in words {
        if is_among(property.fails, word) {
            named = Some(false);
        } else if is_among(property.holds, word) {
            named = named.or(Some(true));
        } else if word.is(Class::Negation) {
            is_denied = !is_denied;
        } else if !word.is_any(FILLERS) && !is_among(property.with, word) {
            return None;
        }
    }
    named.map(|holds| holds != is_denied)
}
