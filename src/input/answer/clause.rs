//! Cuts an answer into clauses at its punctuation and linking words, and picks the one that is the claim.

use super::words::{self, MODIFIERS, Words};
use crate::input::{Error, Result, names, quoted};
use crate::text::msg;

/// No answer to one question has more clauses, or more terms in a chain.
pub const MOST_PARTS: usize = 64;

const REASONS: Words = Words("car because since puisque parce comme as cf avec with where when quand which qui voir");
const CONSEQUENCES: Words = Words("donc so hence thus therefore alors ainsi");
const ALTERNATIVES: Words = Words("or ou actually rather plutot sinon enfin");
const ADDITIONS: Words = Words("and et but mais");
/// Words after which a point ends no sentence.
const ABBREVIATIONS: Words = Words("env approx ex cf resp symb sym sig e g i b s f d p");

/// Other ways to write a sign.
const SPELLINGS: &[(&str, &str)] = &[
    ("$", ""),
    ("\\left", ""),
    ("\\rightarrow", "→"),
    ("\\right", ""),
    ("\\approx", "≈"),
    ("\\simeq", "≈"),
    ("\\sim", "≈"),
    ("\\leqslant", "≤"),
    ("\\geqslant", "≥"),
    ("\\leq", "≤"),
    ("\\geq", "≥"),
    ("\\le", "≤"),
    ("\\ge", "≥"),
    ("\\neq", "≠"),
    ("\\ne", "≠"),
    ("\\to", "→"),
    ("\\Rightarrow", "⇒"),
    ("\\implies", "⇒"),
    ("\\infty", "∞"),
    ("\\%", "%"),
    ("\\,", " "),
    ("\\;", " "),
    ("\\ ", " "),
    ("=/=", "≠"),
    ("<=>", "⇒"),
    ("-->", "→"),
    ("->", "→"),
    ("=>", "⇒"),
    ("<=", "≤"),
    (">=", "≥"),
    ("!=", "≠"),
    ("<>", "≠"),
    ("⩽", "≤"),
    ("⩾", "≥"),
    ("’", "'"),
    (" est inférieur à ", " < "),
    (" est inférieure à ", " < "),
    (" est supérieur à ", " > "),
    (" est supérieure à ", " > "),
    (" is less than ", " < "),
    (" is greater than ", " > "),
];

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

/// An answer without its quotes, emphasis and LaTeX dress, and with one spelling for each sign.
pub fn tidy(text: &str) -> String {
    let bare = names::undecorated(text.trim().trim_matches(['"', '“', '”', '«', '»']).trim());
    let mut text = SPELLINGS.iter().fold(bare.to_string(), |text, (from, to)| text.replace(from, to));
    for command in ["\\text{", "\\mathrm{", "\\textbf{", "\\mathbf{", "\\texttt{", "\\boxed{"] {
        let mut pieces = text.split(command);
        let start = pieces.next().unwrap_or_default().to_string();
        text = pieces.fold(start, |text, piece| text + " " + &without_closing_brace(piece));
    }
    text
}

fn without_closing_brace(text: &str) -> String {
    match closing(text, ['{', '}']) {
        Some(end) => format!("{} {}", &text[..end], &text[end + 1..]),
        None => text.into(),
    }
}

/// Where the bracket that was opened just before `text` closes.
pub fn closing(text: &str, [open, close]: [char; 2]) -> Option<usize> {
    let mut depth = 1;
    let end = text.char_indices().find(|&(_, glyph)| {
        depth += i32::from(glyph == open) - i32::from(glyph == close);
        depth == 0
    });
    end.map(|(at, _)| at)
}

/// The clauses of a tidied answer.
pub fn cut(text: &str, commas: Commas) -> Result<Vec<Clause>> {
    let mut cutter = Cutter { clauses: Vec::new(), current: String::new(), link: Link::Next, asides: Vec::new() };
    let mut at = 0;
    while let Some(glyph) = text[at..].chars().next() {
        let (before, rest) = (&text[..at], &text[at..]);
        if let Some(length) = (glyph == '(').then(|| closing(&rest[1..], ['(', ')'])) {
            let length = length.map_or(rest.len(), |end| end + 2);
            cutter.bracket(&rest[..length], before);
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
        let has_prose = words::placed(inside).any(|(_, run)| words::is_prose(run) && run != "soit");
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
        let text = current.trim().trim_end_matches(['!', '?', ' ']);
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
            linking_word(rest, commas)
        }
        _ => None,
    }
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
    let phrases = [
        ("d'où", Link::Consequence),
        ("ce qui", Link::Reason),
        ("de largeur", Link::Reason),
        ("of width", Link::Reason),
        ("où ", Link::Reason),
    ];
    if let Some((phrase, link)) = phrases.iter().find(|(phrase, _)| rest.starts_with(phrase)) {
        return Some((*link, phrase.len()));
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

/// What one clause claims.
pub struct Said<T> {
    /// The position of the clause.
    pub clause: usize,
    /// Its claim.
    pub claim: T,
}

/// Whether a clause that starts with a digit may be a remark.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Figures {
    /// Yes: the answer is in words.
    AreRemarks,
    /// No: it may be a mistyped part of the answer.
    MustBeRead,
}

/// The claims among some clauses; there is at least one. Whatever follows "because" is a remark.
pub fn claims<T>(clauses: &[Clause], figures: Figures, read: impl Fn(&str) -> Result<T>) -> Result<Vec<Said<T>>> {
    let mut said: Vec<Said<T>> = Vec::new();
    let mut first_error = None;
    for (index, clause) in clauses.iter().enumerate() {
        match clause.link {
            Link::Reason if !said.is_empty() => break,
            Link::Reason | Link::Aside => continue,
            _ => {}
        }
        let follows_claim = said
            .last()
            .is_some_and(|last| clauses[last.clause + 1..index].iter().all(|between| between.link == Link::Aside));
        let leads_on = clauses[index + 1..].iter().any(|later| later.link == Link::Consequence);
        let is_stray = figures == Figures::MustBeRead
            && clause.link != Link::Consequence
            && (starts_with_figure(&clause.text) || (said.is_empty() && is_bound(&clause.text)))
            && !(said.is_empty() && leads_on);
        match read(&clause.text) {
            Ok(_) if clause.link == Link::Alternative && said.is_empty() && index > 0 => {
                return Err(two_claims(clauses));
            }
            Ok(claim) => said.push(Said { clause: index, claim }),
            Err(_) if clause.link == Link::Alternative && follows_claim => return Err(two_claims(clauses)),
            Err(error) if is_stray => return Err(error),
            Err(error) => first_error = first_error.or(Some(error)),
        }
    }
    if said.is_empty() { Err(first_error.unwrap_or_else(|| msg::no_claim().into())) } else { Ok(said) }
}

/// Whether text is like "between 2", whose other end is not to be taken for a claim.
fn is_bound(text: &str) -> bool {
    words::has_digit(text) && MODIFIERS.occur_in(text) && !text.contains('=')
}

/// The claim that all the clauses agree on.
pub fn only_claim<T: PartialEq>(
    clauses: &[Clause],
    figures: Figures,
    read: impl Fn(&str) -> Result<T>,
) -> Result<Said<T>> {
    let mut said = claims(clauses, figures, read)?;
    let first = said.remove(0);
    if said.iter().all(|other| other.claim == first.claim) { Ok(first) } else { Err(two_claims(clauses)) }
}

/// The error for an answer that says two things.
pub fn two_claims(clauses: &[Clause]) -> Error {
    let texts: Vec<&str> = clauses.iter().map(|clause| clause.text.as_str()).collect();
    msg::two_claims(quoted(&texts.join(" / "))).into()
}

/// The clauses around the claim, unless they only lead to it.
pub fn remark(clauses: &[Clause], claim: usize) -> Option<String> {
    let says_something = |index: usize| index > claim || (index < claim && words::of(&clauses[index].text).len() > 2);
    let others: Vec<&str> =
        (0..clauses.len()).filter(|&index| says_something(index)).map(|index| clauses[index].text.as_str()).collect();
    (!others.is_empty()).then(|| others.join(", "))
}
