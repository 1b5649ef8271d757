//! The words around a value. Each is known, or is shown as not marked, or could change the value and is refused.

use super::token::{Token, has_any, has_figure, leaves};
use super::unit::Unit;
use super::vocabulary::Class;

/// Words that deny a value or make another of it.
pub const CHANGES: &[Class] = &[Class::Negation, Class::Changing];
/// Words that need not be shown back.
const KNOWN: &[Class] = &[
    Class::Filler,
    Class::Hedge,
    Class::Result,
    Class::Noun,
    Class::Opening,
    Class::Per,
    Class::Rounding,
    Class::Equals,
    Class::Copula,
    Class::Binary,
];

/// A term, taken apart.
#[derive(Clone, Copy)]
pub struct Phrase<'a> {
    /// The words before the value.
    pub lead: &'a [Token],
    pub body: &'a [Token],
    /// The words after it.
    pub tail: &'a [Token],
}

impl<'a> Phrase<'a> {
    /// Finds the value in `on trouve 2,25 bits par symbole`. Without figures, it may be a word for a number.
    pub fn of(tokens: &'a [Token]) -> Phrase<'a> {
        let tokens = unquoted(tokens);
        let is_in_words = !has_figure(tokens);
        let is_value = |at: usize| {
            let (word, after) = (&tokens[at], tokens.get(at + 1));
            // "Un code existe" counts nothing.
            let counts = !word.is(Class::One) || after.is_none_or(|next| next.is_any(&[Class::Single, Class::Noun]));
            is_in_words && counts && word.is_any(&[Class::Number, Class::One, Class::Zero, Class::Infinity])
        };
        let is_lead = |at: usize| {
            let is_before_value = tokens
                .get(at + 1)
                .is_some_and(|next| !next.gap.is_empty() && (next.is_figure() || next.key().is_some()));
            let is_letter = tokens[at].key().is_some() && !tokens[at].is(Class::Function) && is_before_value;
            (tokens[at].is_prose() || is_letter || tokens[at].is_sign("-") && at > 0 && tokens[at].gap.is_empty())
                && !is_value(at)
        };
        let start = (0..tokens.len()).find(|&at| !is_lead(at)).unwrap_or(tokens.len());
        let first_value = (start..tokens.len()).find(|&at| is_value(at) || has_figure(&tokens[at..=at]));
        let starts_tail = |at: &usize| {
            let is_before_operand = tokens.get(at + 1).is_some_and(|next| next.is_figure() || next.inside().is_some());
            let is_short_unit = !is_before_operand && Unit::starting(&tokens[*at..]).is_some();
            tokens[*at].is_prose() && !tokens[*at].is(Class::Percent) || is_short_unit
        };
        let end = first_value.and_then(|first| (first + 1..tokens.len()).find(starts_tail)).unwrap_or(tokens.len());
        Phrase { lead: &tokens[..start], body: &tokens[start..end], tail: &tokens[end..] }
    }

    /// Whether its words leave the value as it is.
    pub fn is_harmless(&self) -> bool {
        // In "the entropy + 1", the words are an operand.
        let is_operand = !self.lead.is_empty()
            && matches!(self.body, [sign, next, ..] if sign.is_sign("+") || sign.is_sign("-−") && !next.gap.is_empty());
        !has_any(self.lead, CHANGES) && !is_operand && is_harmless_after(self.tail)
    }
}

/// Tokens without the quotation marks around them.
fn unquoted(mut tokens: &[Token]) -> &[Token] {
    const QUOTES: &str = "\"'“”‘«»";
    while let [first, rest @ ..] = tokens
        && first.is_sign(QUOTES)
    {
        tokens = rest;
    }
    while let [rest @ .., last] = tokens
        && last.is_sign(QUOTES)
    {
        tokens = rest;
    }
    tokens
}

/// Whether the words after a value leave it as it is. The first must be known, or name things: `halved` is neither.
pub fn is_harmless_after(tail: &[Token]) -> bool {
    let words = leaves(tail);
    let Some(first) = words.first() else { return true };
    let names_things =
        first.key().is_some_and(|key| key.len() > 3 && (key.ends_with(['s', 'x']) || key.ends_with("ent")));
    // "4 more words" are four.
    let adds = matches!(words[..], [more, noun, ..] if more.key() == Some("more") && noun.is(Class::Noun));
    let is_known = first.is_any(KNOWN) || names_things || adds || Unit::starting(tail).is_some();
    let changes = words.iter().skip(usize::from(adds)).any(|word| word.is_any(CHANGES) || word.is_sign("+*×±"))
        || words.windows(2).any(|pair| pair[0].is(Class::Per) && pair[1].is(Class::Number) && !pair[1].is(Class::One));
    let is_rounding = words.iter().any(|word| word.is(Class::Rounding));
    let is_explained = |at: usize| {
        let (before, after) = (words[at - 1], words[at..].iter().find(|word| word.key().is_some()));
        let counts_things =
            after.is_some_and(|next| next.is(Class::Noun)) && before.is(Class::Opening) && !before.is(Class::To);
        before.is(Class::Measure) || counts_things || words[at].gap.is_empty() && before.key().is_none()
    };
    is_known && !changes && (is_rounding || (1..words.len()).filter(|&at| words[at].is_figure()).all(is_explained))
}

/// Whether some words around a value say more than is understood, so that they must be shown as not marked.
pub fn has_unknown_word(tokens: &[Token]) -> bool {
    leaves(tokens)
        .into_iter()
        .any(|word| word.is_prose() && !word.is_any(KNOWN) && Unit::starting(std::slice::from_ref(word)).is_none())
}
