//! The few words that students put before, inside and after a list.

use super::{Spelling, is_label};
use crate::input::answer::{claim, unit};
use crate::input::number::is_digits;

/// Words that stand for a sign.
const SIGNS_IN_WORDS: [(&str, &str); 14] = [
    (" suivi de ", " puis "),
    (" followed by ", " then "),
    (" se décode en ", " = "),
    (" se décode ", " = "),
    (" se lit ", " = "),
    (" donne ", " = "),
    (" devient ", " = "),
    (" decodes to ", " = "),
    (" decodes as ", " = "),
    (" gives ", " = "),
    (" becomes ", " = "),
    (" donc ", " = "),
    (" d'où ", " = "),
    (" so ", " = "),
];
const COUNTED: [&str; 9] =
    ["indices", "indexes", "jetons", "tokens", "couples", "pairs", "triplets", "triples", "lectures"];

/// The text without the words that lead to the list ("On obtient"), and with signs for those inside it.
pub fn reworded(text: &str, spelling: &Spelling) -> String {
    let list = after_lead_in(text, spelling).unwrap_or(text);
    SIGNS_IN_WORDS.iter().fold(list.to_string(), |list, (words, sign)| list.replace(words, sign))
}

/// What follows the first words, unless they cast a doubt on it.
fn after_lead_in<'t>(text: &'t str, spelling: &Spelling) -> Option<&'t str> {
    let text = text.trim().trim_start_matches(['|', ' ']);
    let mut rest = ["On a ", "on a "].iter().find_map(|start| text.strip_prefix(start)).unwrap_or(text);
    while let Some((word, after)) = rest.split_once(char::is_whitespace) {
        let is_word = word.chars().all(|glyph| glyph.is_alphabetic() || "'’:".contains(glyph));
        if !is_word || spelling.spells(word) {
            break;
        }
        rest = after.trim_start();
    }
    let prose = &text[..text.len() - rest.len()];
    (is_label(prose) && claim::after_prose(&format!("{prose}0")) == Some("0")).then_some(rest)
}

/// A list and the short remark that closes it, which the list's own brackets and commas would hide.
pub fn before_remark(text: &str) -> Option<(&str, &str)> {
    before_count(text).or_else(|| before_aside(text))
}

/// `(ab, 3) (ba, 4) (voir le tableau)`.
fn before_aside(text: &str) -> Option<(&str, &str)> {
    let (list, aside) = text.trim_end().trim_end_matches('.').strip_suffix(')')?.rsplit_once(" (")?;
    let is_prose = aside.contains(' ') && is_label(aside) && !aside.contains(char::is_numeric) && !retracts(aside);
    (is_prose && list.ends_with(')')).then_some((list, aside))
}

/// Whether a claim is only the first of several items in brackets.
pub fn is_cut_short(claim: &str, text: &str) -> bool {
    let after = text.split_once(claim).map_or("", |(_, after)| after.trim_start_matches([' ', ',', ';']));
    let next = after.strip_prefix('(').and_then(|rest| rest.split(')').next()).unwrap_or_default();
    claim.ends_with(')') && next.contains(char::is_numeric) && next.contains([',', ';'])
}

/// `1 2 4, soit 3 indices`.
fn before_count(text: &str) -> Option<(&str, &str)> {
    let text = text.trim_end().trim_end_matches('.');
    let (before, noun) = text.rsplit_once(' ')?;
    let (before, count) = before.rsplit_once(' ')?;
    let is_named = COUNTED.contains(&noun) || (unit::is_unit(noun) && noun.len() > 3);
    // After a bare comma, `1, 3, 4 bits` is a list with its unit.
    let after_comma = || before.strip_suffix(',').filter(|_| !noun.starts_with("bit"));
    let list = [" soit", " i.e.", " so"].iter().find_map(|link| before.strip_suffix(link)).or_else(after_comma)?;
    (is_digits(count) && is_named).then(|| (list.trim_end_matches(','), &text[before.len() + 1..]))
}

/// Whether a remark takes back what was said.
pub fn retracts(remark: &str) -> bool {
    let remark = remark.trim_start_matches(['(', ' ']).to_lowercase();
    ["non,", "no,", "en fait", "actually", "plutôt", "rather"].iter().any(|start| remark.starts_with(start))
}
