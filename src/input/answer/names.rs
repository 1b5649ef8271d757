//! Tells whether a label names the value that is asked for, or another.

use std::cell::OnceCell;

use super::token::{self, Token, leaves, written};
use super::vocabulary::Class;
use crate::text::{Lang, Style, Text};

/// Two words that agree in so many letters are one: `entropy`, `entropie`.
const STEM: usize = 5;

/// What a statement is about, from the least likely to be the answer to the most.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Subject {
    /// It has no name.
    #[default]
    Unnamed,
    /// Words that name nothing known.
    Prose,
    /// A letter that stands for nothing known.
    Letter,
    /// Another value, or a symbol.
    Other,
    /// Something like the value that is asked for: `Lmoy`, `total`.
    Akin,
    Asked,
}

/// The names of one value.
#[derive(Clone, Default)]
pub struct Name {
    letters: Vec<&'static str>,
    label: Option<&'static (dyn Fn() -> Text + Sync)>,
    other_names: &'static str,
    /// Most answers have no label, so these are found only when one does.
    stems: OnceCell<Vec<String>>,
}

fn stems(tokens: &[Token]) -> Vec<String> {
    let telling =
        leaves(tokens).into_iter().filter(|word| word.is_prose() && !word.is_any(&[Class::Filler, Class::Hedge]));
    telling.filter_map(Token::key).map(|key| key.chars().take(STEM).collect()).collect()
}

/// A letter without what sets its index low, or bars it.
fn plain(letter: &str) -> String {
    crate::input::names::plain(letter)
        .replace([' ', '\u{304}', '\u{305}'], "")
        .replace("\\bar", "")
        .replace("\\overline", "")
}

impl Name {
    /// A value that is written with these letters, has this label, and goes by `other_names`, apart by spaces.
    pub fn new(
        letters: [&'static str; 2],
        label: &'static (dyn Fn() -> Text + Sync),
        other_names: &'static str,
    ) -> Name {
        Name { letters: letters.into(), label: Some(label), other_names, stems: OnceCell::new() }
    }

    fn letters(&self) -> impl Iterator<Item = String> {
        self.letters.iter().copied().chain(self.other_names.split(' ')).filter(|letter| !letter.is_empty()).map(plain)
    }

    fn shares(&self, typed: &[String]) -> usize {
        let own = || {
            let label =
                |lang| self.label.map(|label| Style { lang, ..Style::default() }.string(&label())).unwrap_or_default();
            stems(
                &token::cut(&format!("{} {} {}", label(Lang::En), label(Lang::Fr), self.other_names))
                    .unwrap_or_default(),
            )
        };
        typed.iter().filter(|stem| self.stems.get_or_init(own).contains(stem)).count()
    }
}

/// The names that an answer may use.
#[derive(Clone, Default)]
pub struct Names<'a> {
    pub asked: Name,
    pub others: Vec<Name>,
    /// The symbols of the problem, which label the terms of a sum.
    pub symbols: &'a [String],
}

impl Names<'_> {
    /// What a label is about.
    pub fn subject(&self, label: &[Token]) -> Subject {
        let last_prose = label.iter().rposition(Token::is_prose);
        let letter = match label {
            [_] => label,
            [_, group] if group.inside().is_some() => label,
            _ => &label[last_prose.map_or(0, |at| at + 1)..],
        };
        let is_filler = |token: &Token| token.is_any(&[Class::Filler, Class::Hedge]);
        let is_letter =
            letter.first().is_some_and(|first| first.key().is_some() && !(last_prose.is_some() && is_filler(first)));
        let by_letter = if is_letter { self.by_letter(&plain(&written(letter))) } else { Subject::Unnamed };
        match (by_letter, self.by_words(label)) {
            (Subject::Asked | Subject::Other, _) => by_letter,
            (_, by_words @ (Subject::Asked | Subject::Akin | Subject::Other)) => by_words,
            (Subject::Letter | Subject::Akin, by_words)
                if letter.len() == label.len() || by_words == Subject::Unnamed =>
            {
                by_letter
            }
            (_, by_words) => by_words,
        }
    }

    /// `H(X)` and `H` go together, but not `H(X)` and `H(Y)`.
    fn by_letter(&self, typed: &str) -> Subject {
        let is_own = |matches: &dyn Fn(&str) -> bool| self.asked.letters().any(|letter| matches(&letter));
        let has_argument = |long: &str, short: &str| {
            long.strip_prefix(short).is_some_and(|rest| rest.starts_with('(') && rest.find(')') == Some(rest.len() - 1))
        };
        if is_own(&|letter| letter == typed) {
            Subject::Asked
        } else if self.others.iter().flat_map(Name::letters).any(|letter| letter == typed)
            || self.symbols.iter().any(|symbol| symbol == typed)
        {
            Subject::Other
        } else if is_own(&|letter| has_argument(typed, letter) || has_argument(letter, typed)) {
            Subject::Asked
        } else if typed.len() <= STEM
            && is_own(&|letter| typed.starts_with(letter))
            && typed.chars().all(char::is_alphanumeric)
        {
            Subject::Akin
        } else {
            Subject::Letter
        }
    }

    fn by_words(&self, label: &[Token]) -> Subject {
        let typed = stems(label);
        let (own, rival) = (self.asked.shares(&typed), self.others.iter().map(|other| other.shares(&typed)).max());
        match rival.unwrap_or(0) {
            rival if rival > own => Subject::Other,
            rival if rival < own && own == typed.len() => Subject::Asked,
            _ if own > 0 || token::has_any(label, &[Class::Result]) => Subject::Akin,
            _ if typed.is_empty() => Subject::Unnamed,
            _ => Subject::Prose,
        }
    }

    /// Whether a label is like `H/2` or `H + 1`: made from what is asked for, and so not it.
    pub fn is_made_from_asked(&self, label: &[Token]) -> bool {
        let letters: Vec<&Token> = label.iter().filter(|token| token.key().is_some()).collect();
        label.iter().any(|token| token.is_sign("+-−/*×"))
            && matches!(letters[..], [letter] if self.asked.letters().any(|own| own == plain(&letter.text)))
    }
}

/// The words for a property. Each is a list of words in lower case and without accents, where `*` is any ending.
#[derive(Clone, Copy)]
pub struct Synonyms {
    /// Words that say it holds.
    pub holds: &'static str,
    /// Words that say it fails.
    pub fails: &'static str,
    /// Words that go with those.
    pub with: &'static str,
}

impl Synonyms {
    /// Those of a value that is no property.
    pub const NONE: Synonyms = Synonyms { holds: "", fails: "", with: "" };
}
