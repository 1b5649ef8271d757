//! Yes or no, said outright or by the name of the property: `oui`, `not prefix`, `non singulier`.

use super::Read;
use super::clause::{self, Commas};
use super::said::{self, Figures};
use super::words::{self, FILLERS, NEGATIONS, Words};
use crate::input::{Result, quoted};
use crate::text::msg;

const YES: Words = Words("yes oui true vrai vraie yep yeah ouais si");
const NO: Words = Words("no non false faux fausse nope");
/// Words that start a sentence, so that a "no" before them stands alone.
const SUBJECTS: Words = Words("it the this they there not il elle ils elles le la les l ce c on pas");
/// Words that take back a "yes".
const DOUBTS: Words = Words("maybe perhaps peut if si unless sauf");

/// The words for a property.
#[derive(Clone, Copy)]
pub struct Synonyms {
    /// Words that say it holds.
    holds: Words,
    /// Words that say it fails.
    fails: Words,
    /// Words that go with those.
    with: Words,
}

/// Reads yes or no to the question whether a `property` holds.
pub fn read(text: &str, property: Option<&Synonyms>) -> Result<Read<bool>> {
    let outright = match words::fold(text.trim().trim_end_matches('.')).as_str() {
        "y" | "o" | "v" | "✓" => Some(true),
        "n" | "f" | "✗" => Some(false),
        _ => None,
    };
    if let Some(value) = outright {
        return Ok(Read { value, remark: None });
    }
    let clauses = clause::cut(after_question(text, property), Commas::Cut)?;
    let stance = |text: &str| stance(&words::of(text), property).ok_or_else(|| msg::not_yes_or_no(quoted(text)).into());
    let said = said::only_claim(&clauses, Figures::AreRemarks, stance)?;
    Ok(Read { value: said.claim, remark: said::remark(&clauses, said.clause) })
}

/// The answer in `prefix: no` or `Préfixe ? Non`.
fn after_question<'a>(text: &'a str, property: Option<&Synonyms>) -> &'a str {
    let Some((question, answer)) = text.split_once([':', '?', '=']) else { return text };
    let is_asked = property.is_some_and(|property| property.stance(&words::of(question)) == Some(true));
    let is_answered = words::of(answer).first().is_some_and(|word| YES.has(word) || NO.has(word));
    if is_asked && is_answered { answer } else { text }
}

/// What one clause says of the property, if anything.
fn stance(words: &[String], property: Option<&Synonyms>) -> Option<bool> {
    let telling: Vec<&str> = words.iter().map(String::as_str).filter(|word| !FILLERS.has(word)).collect();
    if let [word] = telling[..]
        && (YES.has(word) || NO.has(word))
    {
        // "There is no code" and "no code" deny something else than the question.
        return (words.last().is_some_and(|last| !last.starts_with("code")) || YES.has(word)).then(|| YES.has(word));
    }
    if let [word] = telling[..]
        && Words("pas not isn aren").has(word)
        && words.len() > 1
    {
        return Some(false);
    }
    let stated = |words: &[String]| property.and_then(|property| property.stance(words));
    let (first, rest) = words.split_first()?;
    let next = rest.first().map_or("", String::as_str);
    let opens_sentence = SUBJECTS.has(next) || words::has_digit(next);
    if !(YES.has(first) || (NO.has(first) && opens_sentence)) {
        return stated(words);
    }
    let holds = YES.has(first);
    let is_taken_back = stated(rest) == Some(!holds)
        || DOUBTS.has(next)
        || rest.last().is_some_and(|last| if holds { NO.has(last) } else { YES.has(last) });
    (!is_taken_back).then_some(holds)
}

impl Synonyms {
    /// Those of a value that is no property.
    pub const NONE: Synonyms = Synonyms::new("", "", "");

    /// Each argument is a list of words, in which `*` stands for any ending.
    pub const fn new(holds: &'static str, fails: &'static str, with: &'static str) -> Synonyms {
        Synonyms { holds: Words(holds), fails: Words(fails), with: Words(with) }
    }

    /// What a clause says that has only the name of the property, and perhaps a negation.
    fn stance(&self, words: &[String]) -> Option<bool> {
        let (mut named, mut is_denied) = (None, false);
        // "a is a prefix of b" is about two words, not about the code.
        if words.windows(2).any(|pair| self.holds.has(&pair[0]) && Words("of de d du").has(&pair[1])) {
            return None;
        }
        for word in words {
            if self.fails.has(word) {
                named = Some(false);
            } else if self.holds.has(word) {
                named = named.or(Some(true));
            } else if NEGATIONS.has(word) {
                is_denied = !is_denied;
            } else if !FILLERS.has(word) && !self.with.has(word) {
                return None;
            }
        }
        named.map(|holds| holds != is_denied)
    }
}
