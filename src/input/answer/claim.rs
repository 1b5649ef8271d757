//! What every answer has: a claim, perhaps a lead-in before it, and perhaps a remark after it.

use super::Read;
use super::clause::{self, Clause, Commas, Link};
use super::said::{self, Figures};
use super::words::{self, COPULAS, FILLERS, MODIFIERS, NEGATIONS, Words};
use crate::input::Result;
use crate::text::msg;

/// Ways to say that one does not answer.
const ABSTENTIONS: &[&str] = &[
    "pas sur",
    "non sur",
    "pas d idee",
    "pense pas",
    "no idea",
    "no clue",
    "no answer",
    "no time",
    "not sure",
    "not done",
    "not answered",
    "not attempted",
    "t know",
    "not know",
    "dunno",
    "idk",
    "aucune idee",
    "aucune reponse",
    "sais pas",
    "sais rien",
    "jsp",
    "non traite",
    "non traitee",
    "non repondu",
    "non fait",
    "pas fait",
    "pas traite",
    "pas trouve",
    "pas de reponse",
    "pas le temps",
    "sans reponse",
];
const EMPTY_SIGNS: [&str; 9] = ["", "∅", "-", "—", "ε", "()", "{}", "[]", "n/a"];
const NOTHING: Words =
    Words("none null nothing empty aucun aucune rien vide impossible inexistant* no non not pas cannot");
/// What there may be none of.
const THINGS: Words = Words(
    "such tel telle one any exist* possible prefix* word* mot* string* suite* sequence* witness temoin ambigu* \
     period* preperiod* reading* lecture* parse* solution* dummy dummies leaf leaves feuille* fictive* set ensemble \
     doesn left needed peut done",
);
/// Words that restate what comes before them, as `=` does.
const RESTATING: Words = Words("soit environ about approximately roughly");
/// Signs between the terms of a chain.
const EQUALS: [char; 9] = ['=', '≈', '≃', '≅', '~', '→', '⇒', '↦', '⟶'];

/// An answer without its lead-in, and its remark.
#[derive(Clone, Debug)]
pub struct Claim {
    /// What is to be judged.
    pub text: String,
    /// What is only shown.
    pub remark: Option<String>,
}

/// Parts an answer that lists things from its lead-in and its remark.
pub fn split(text: &str) -> Result<Claim> {
    refuse_abstention(text)?;
    let clauses = clause::cut(text, Commas::List)?;
    let first = clauses.iter().position(|clause| !matches!(clause.link, Link::Aside | Link::Reason));
    let first = first.ok_or_else(msg::no_claim)?;
    let next = clauses[first + 1..].iter().find(|clause| clause.link != Link::Aside);
    if next.is_some_and(|next| next.link == Link::Alternative) {
        return Err(said::two_claims(&clauses));
    }
    Ok(Claim { text: after_lead_in(&clauses[first].text).into(), remark: said::remark(&clauses, first) })
}

/// Refuses "no idea" and its like, which are neither "no" nor "none".
pub fn refuse_abstention(text: &str) -> Result<()> {
    if words::has_digit(text) {
        return Ok(());
    }
    let sentence = format!(" {} ", words::of(text).join(" "));
    let abstains = ABSTENTIONS.iter().any(|phrase| sentence.contains(&format!(" {phrase} ")));
    if abstains { Err(msg::not_an_answer().into()) } else { Ok(()) }
}

/// What follows "The message is" or "Réponse :".
pub fn after_lead_in(text: &str) -> &str {
    let opening = &text[..text.find(EQUALS).unwrap_or(text.len())];
    let is_copula = |&(at, run): &(usize, &str)| at > 0 && COPULAS.has(&words::fold(run));
    let copula = words::placed(opening).take(clause::MOST_PARTS).filter(is_copula).last();
    // A name and a colon may be the first item of a list.
    let is_heading = |&colon: &usize| !text[colon + 1..].contains(':') && !words::has_digit(&text[..colon]);
    let end = copula.map(|(at, run)| at + run.len()).or_else(|| opening.find(':').filter(is_heading));
    let Some(end) = end.filter(|_| text.starts_with(char::is_alphabetic)) else { return text };
    let rest = text[end..].trim_start_matches([' ', ':', '\n', '\u{a0}', '\u{202f}']);
    // In "the string 010 is ambiguous", the value comes first.
    let comments = words::has_digit(&text[..end]) && !words::has_digit(rest);
    if rest.is_empty() || comments || NEGATIONS.occur_in(&text[..end]) { text } else { rest }
}

/// What follows the words of prose that start a text, unless they deny or change it.
pub fn after_prose(text: &str) -> Option<&str> {
    let mut rest = text.trim();
    while let Some((first, after)) = rest.split_once(char::is_whitespace) {
        let is_word = first.chars().all(|glyph| glyph.is_alphabetic() || "'.-".contains(glyph))
            && first.starts_with(char::is_alphabetic);
        if !is_word || !(words::is_prose(first) || ["a", "à", "y", "I"].contains(&first)) {
            break;
        }
        if NEGATIONS.occur_in(first) || MODIFIERS.occur_in(first) {
            return None;
        }
        rest = after.trim_start();
    }
    Some(rest)
}

/// The terms of a chain such as `H(X) = 9/4 ≈ 2.25`, names included.
pub fn terms(text: &str) -> Vec<&str> {
    let mut terms = Vec::new();
    let (mut start, mut depth) = (0, 0usize);
    for (at, glyph) in text.char_indices() {
        depth = (depth + usize::from(glyph == '(')).saturating_sub(usize::from(glyph == ')'));
        let arrow = text[at..].starts_with("->").then_some(2);
        let sign = arrow.or_else(|| EQUALS.contains(&glyph).then(|| glyph.len_utf8()));
        if let Some(length) = sign.or_else(|| restating_word(text, at)).filter(|_| depth == 0 && at >= start) {
            terms.push(&text[start..at]);
            start = at + length;
        }
    }
    terms.push(&text[start..]);
    terms.into_iter().map(|term| term.trim().trim_end_matches(',').trim_end()).filter(|term| !term.is_empty()).collect()
}

/// The length of the word at a place, if it stands for `=` after a value.
fn restating_word(text: &str, at: usize) -> Option<usize> {
    let rest = &text[at..];
    if !(at == 0 || text[..at].ends_with(' ')) || !rest.starts_with(char::is_alphabetic) {
        return None;
    }
    let word = rest.split(' ').next()?;
    RESTATING.has(word).then_some(word.len())
}

/// Reads "none", "impossible", "il n'y en a pas" and their like.
pub fn nothing(text: &str) -> Option<Read<()>> {
    let bare = text.trim().trim_end_matches('.').trim_matches(['"', '\'']);
    if EMPTY_SIGNS.contains(&bare.to_lowercase().as_str()) {
        return Some(Read { value: (), remark: None });
    }
    let clauses = clause::cut(text, Commas::Cut).ok()?;
    let says_none = |text: &str| {
        let mut telling = words::of(text);
        telling.retain(|word| !FILLERS.has(word) && !THINGS.has(word));
        let denies = matches!(&telling[..], [word] if NOTHING.has(word)) || text.contains("doesn't exist");
        if denies || text == "∅" { Ok(()) } else { Err(msg::no_claim().into()) }
    };
    let said = said::only_claim(&clauses, Figures::AreRemarks, says_none).ok()?;
    // In "010, no prefix", the digits are the answer.
    let opens = said.clause == 0
        || clauses[said.clause].link == Link::Consequence
        || clauses[..said.clause].iter().all(|clause| !words::has_digit(&clause.text));
    let is_value = |clause: &Clause| {
        clause.link != Link::Aside && clause.text.chars().all(|glyph| glyph.is_numeric() || glyph == ' ')
    };
    let mut before_reason = clauses[said.clause + 1..].iter().take_while(|clause| clause.link != Link::Reason);
    let is_followed_by_value = before_reason.any(is_value);
    (opens && !is_followed_by_value).then(|| Read { value: (), remark: said::remark(&clauses, said.clause) })
}
