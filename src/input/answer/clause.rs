//! Cuts an answer into clauses at its punctuation and linking words.

use super::spelling::{closing, tidy};
use super::words::{self, Words};
use crate::input::Result;
use crate::input::number::is_digits;
use crate::text::msg;

/// No answer to one question has more clauses, or more terms in a chain.
pub const MOST_PARTS: usize = 64;

const REASONS: Words = Words("car because since puisque parce comme as cf avec with where when quand which qui voir");
const CONSEQUENCES: Words = Words("donc so hence thus therefore alors ainsi");
const ALTERNATIVES: Words = Words("or ou actually rather plutot sinon enfin voire wait");
const ADDITIONS: Words = Words("and et but mais");
/// Phrases that start a remark.
const COMMENTS: &[&str] =
    &["ce qui", "où ", "de largeur", "of width", "peut se lire", "se lit", "can be read", "au lieu de", "instead of"];
/// Words after which a point ends no sentence.
const ABBREVIATIONS: Words = Words("env approx ex cf resp symb sym sig e g i b s f d p");

/// How a clause is tied to what comes before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Link {
    /// By nothing, by punctuation or by "and".
    Next,
    /// By "because".
    Reason,
    /// By "so".
    Consequence,
    /// By "or".
    Alternative,
    /// It is a heading, or words in brackets.
    Aside,
}

/// What commas, semicolons, line ends and "and" do.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Commas {
    /// They end a clause.
    Cut,
    /// They separate the items of a list.
    List,
}

/// A part of an answer.
#[derive(Clone, Debug)]
pub struct Clause {
    /// Its text, without its link.
    pub text: String,
    /// Its tie to what comes before.
    pub link: Link,
}

/// The clauses of an answer.
pub fn cut(text: &str, commas: Commas) -> Result<Vec<Clause>> {
    let text = &tidy(text);
    let mut cutter = Cutter { clauses: Vec::new(), current: String::new(), link: Link::Next, asides: Vec::new() };
    let mut at = 0;
    while let Some(glyph) = text[at..].chars().next() {
        let (before, rest) = (&text[..at], &text[at..]);
        if let Some(length) = (glyph == '(').then(|| closing(&rest[1..], ['(', ')'])) {
            let length = length.map_or(rest.len(), |end| end + 2);
            // The bracket that ends `[0, 1)` closes nothing.
            let length = length + usize::from(rest[..length].contains('[') && rest[length..].starts_with(')'));
            match &rest[..length] {
                item if commas == Commas::List && is_tuple(item) => cutter.current += item,
                group => cutter.bracket(group, before),
            }
            at += length;
        } else if let Some((link, length)) = link_at(before, rest, commas) {
            cutter.end_clause(link, glyph);
            at += length;
        } else {
            cutter.current.push(glyph);
            at += glyph.len_utf8();
        }
        if cutter.clauses.len() + cutter.asides.len() > MOST_PARTS {
            return Err(msg::answer_too_long().into());
        }
    }
    cutter.end_clause(Link::Next, '.');
    Ok(cutter.clauses)
}

struct Cutter {
    clauses: Vec<Clause>,
    current: String,
    link: Link,
    /// The words in brackets that were met in the current clause.
    asides: Vec<Clause>,
}

impl Cutter {
    /// Brackets stay in their clause, unless they hold words or an equation of their own.
    fn bracket(&mut self, group: &str, before: &str) {
        let inside = group[1..].strip_suffix(')').unwrap_or(&group[1..]).trim();
        let first = words::of(inside).into_iter().next().unwrap_or_default();
        let has_prose =
            words::placed(inside).any(|(_, run)| words::is_prose(run) && run != "soit") || is_abbreviated(inside);
        let is_equation = inside.find(['=', '<', '>', '≤', '≥', '≈']).is_some_and(|sign| sign > 0);
        let stands_apart = before.ends_with(char::is_whitespace) || (has_prose && before.ends_with(char::is_numeric));
        if !stands_apart
            || !(has_prose || is_equation || inside == "%" || (inside.contains(',') && lists_words(inside)))
        {
            self.current += group;
        } else if ALTERNATIVES.has(&first) {
            let rest = inside.split_once(' ').map_or("", |(_, rest)| rest);
            self.asides.push(Clause { text: rest.into(), link: Link::Alternative });
        } else {
            self.asides.push(Clause { text: inside.into(), link: Link::Aside });
        }
    }

    fn end_clause(&mut self, next: Link, mark: char) {
        let current = std::mem::take(&mut self.current);
        let text = current.trim().trim_end_matches(['!', '?', ' ', ',']);
        let text = if text.ends_with("..") { text } else { text.trim_end_matches('.') };
        // In "Code 2: yes", the 2 is no answer.
        let is_heading = mark == ':'
            && text.starts_with(char::is_alphabetic)
            && words::has_digit(text)
            && !text.contains(['=', '≈']);
        if !text.is_empty() {
            self.clauses.push(Clause { text: text.into(), link: if is_heading { Link::Aside } else { self.link } });
        }
        // In ", so" and "or, say,", the word is the link.
        if !text.is_empty() || next != Link::Next {
            self.link = next;
        }
        self.clauses.append(&mut self.asides);
    }
}

/// Whether brackets hold an item of a list, such as `(ab, 3)`, whose letters are no prose.
fn is_tuple(group: &str) -> bool {
    let parts: Vec<&str> = group.trim_matches(['(', ')']).split([',', ';']).map(str::trim).collect();
    parts.len() > 1 && parts.iter().any(|part| is_digits(part)) && !parts.iter().any(|part| part.contains(' '))
}

/// The link that starts `rest`, and its length.
fn link_at(before: &str, rest: &str, commas: Commas) -> Option<(Link, usize)> {
    let glyph = rest.chars().next()?;
    let after = &rest[glyph.len_utf8()..];
    let cuts = commas == Commas::Cut;
    let inside_number = before.ends_with(|last: char| last.is_numeric() || last == '{')
        && after.starts_with(|next: char| next.is_numeric() || "(}".contains(next));
    match glyph {
        '⇒' => Some((Link::Consequence, glyph.len_utf8())),
        ':' if cuts && starts_with_figure(before) && lists_words(after) => Some((Link::Reason, 1)),
        ',' | ':' if cuts && !inside_number => Some((Link::Next, 1)),
        '→' if cuts && starts_with_prose(after) => Some((Link::Consequence, glyph.len_utf8())),
        '∈' if before.contains(char::is_numeric) => Some((Link::Reason, glyph.len_utf8())),
        ';' | '\n' if cuts => Some((Link::Next, 1)),
        '.' | '!' | '?' | '…' if ends_sentence(before, after) => Some((Link::Next, glyph.len_utf8())),
        '—' | '–' | '-' if cuts && before.ends_with(' ') && starts_with_prose(after) => {
            Some((Link::Next, glyph.len_utf8()))
        }
        _ if glyph.is_alphabetic()
            && !before.ends_with(|last: char| last.is_alphanumeric() || "\\_/'".contains(last)) =>
        {
            linking_word(rest, commas).filter(|_| !(before.is_empty() && opens_lead_in(rest)))
        }
        _ => None,
    }
}

/// Whether text is like `2 d.p.` or `a c / b a`, in letters that are no variables of a formula.
fn is_abbreviated(text: &str) -> bool {
    let apart = |pair: &[char]| pair[0].is_alphabetic() && " .".contains(pair[1]) && pair[2].is_alphabetic();
    text.chars().collect::<Vec<_>>().windows(3).any(apart)
}

fn starts_with_figure(text: &str) -> bool {
    text.starts_with(char::is_numeric)
}

/// Whether text lists several codewords, as after a count: `2 (110, 111)`.
fn lists_words(text: &str) -> bool {
    let is_word = |word: &str| word.len() > 1 && word.bytes().all(|digit| b"012".contains(&digit));
    let mut items = text.split([' ', ',', ';']).filter(|item| !["", "et", "and"].contains(item));
    text.trim().contains(' ') && items.all(is_word)
}

/// "With the formula, 2.25" has no reason in it.
fn opens_lead_in(text: &str) -> bool {
    Words("avec with").has(&words::fold(text.split(' ').next().unwrap_or_default()))
}

fn starts_with_prose(text: &str) -> bool {
    let first = text.strip_prefix(' ').and_then(|text| text.split(|glyph: char| !glyph.is_alphabetic()).next());
    first.is_some_and(words::is_prose)
}

fn ends_sentence(before: &str, after: &str) -> bool {
    if !after.starts_with(char::is_whitespace) || !after.trim_start().starts_with(char::is_alphabetic) {
        return false;
    }
    let last = before.rsplit(|glyph: char| !glyph.is_alphabetic()).next().unwrap_or_default();
    !ABBREVIATIONS.has(&last.to_lowercase())
}

fn linking_word(rest: &str, commas: Commas) -> Option<(Link, usize)> {
    if rest.starts_with("d'où") {
        return Some((Link::Consequence, "d'où".len()));
    }
    if let Some(phrase) = COMMENTS.iter().find(|phrase| rest.starts_with(**phrase)) {
        return Some((Link::Reason, phrase.len()));
    }
    let run = rest.split(|glyph: char| !glyph.is_alphanumeric()).next()?;
    let word = words::fold(run);
    let link = match &word {
        word if REASONS.has(word) => Link::Reason,
        word if CONSEQUENCES.has(word) => Link::Consequence,
        word if ALTERNATIVES.has(word) => Link::Alternative,
        word if ADDITIONS.has(word) && commas == Commas::Cut => Link::Next,
        _ => return None,
    };
    Some((link, run.len()))
}
