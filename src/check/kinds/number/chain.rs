//! One statement about a number: terms that are said to be equal, perhaps on one side of a comparison.

use super::term::{Numerals, Term};
use crate::exact;
use crate::input::answer::grammar::{self, MOST_PARTS, Relation};
use crate::input::answer::names::{Names, Subject};
use crate::input::answer::phrase::{CHANGES, Phrase, has_unknown_word};
use crate::input::answer::token::{Token, has_any, has_figure, leaves, written};
use crate::input::answer::vocabulary::Class;
use crate::input::{Result, quoted};
use crate::text::msg;

/// The sort of number that a question is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    Measure,
    /// A share of 1.
    Share,
    /// A whole number.
    Count,
    /// A point of [0, 1), which may be given in binary.
    Point,
    /// A lower bound, which may be given as `β ≥ 5/12`.
    LowerBound,
    UpperBound,
}

/// Terms that are said to be equal.
#[derive(Default)]
pub struct Chain {
    /// Those that are numbers.
    pub terms: Vec<Term>,
    /// What the others say that it is about.
    pub subject: Subject,
    /// Its words that were not understood.
    pub unmarked: Vec<String>,
    /// Whether it stands in an inequality that is false.
    pub has_false_relation: bool,
}

/// Reads the chain of one statement.
pub struct ChainReader<'a> {
    pub sort: Sort,
    pub names: &'a Names<'a>,
    pub numerals: Numerals,
}

impl ChainReader<'_> {
    /// Reads `7/8 ≤ 1` or `H ≤ L = 2.28 < H + 1` as the side that is asked for.
    pub fn read(&self, tokens: &[Token]) -> Result<Chain> {
        let (terms, (label, _)) = (grammar::terms(tokens), grammar::label(tokens));
        if terms.len() > MOST_PARTS {
            return Err(msg::answer_too_long().into());
        }
        let (mut sides, mut signs) = (vec![Chain::default()], Vec::new());
        for (index, term) in terms.iter().enumerate() {
            if let Some(Relation::Compares(sign)) = term.relation {
                signs.push(sign);
                sides.push(Chain::default());
            }
            let ends_side =
                terms.get(index + 1).is_none_or(|next| matches!(next.relation, Some(Relation::Compares(_))));
            let side = &mut sides[signs.len()];
            if index == 0 && !label.is_empty() {
                self.add_name(side, term)?;
            } else if let Err(error) = self.add_number(side, term.tokens) {
                let is_claim = ends_side && (term.relation.is_none() || !side.terms.is_empty());
                if !is_symbolic(term.tokens, is_claim) {
                    return Err(error);
                }
                self.add_name(side, term)?;
            }
        }
        let holds = |(sign, pair): (&char, &[Chain])| holds(pair[0].terms.last(), *sign, pair[1].terms.first());
        let has_false_relation = !signs.iter().zip(sides.windows(2)).all(holds);
        let chain = sides.swap_remove(bounding_side(&sides, &signs, self.sort).unwrap_or_else(|| claimed_side(&sides)));
        if chain.terms.is_empty() {
            let text = quoted(&written(tokens));
            return Err(if signs.is_empty() { msg::not_a_number(text) } else { msg::only_a_bound(text) }.into());
        }
        Ok(Chain { has_false_relation, ..chain })
    }

    fn add_name(&self, side: &mut Chain, term: &grammar::Term) -> Result<()> {
        let is_no = matches!(term.tokens, [word] if word.is(Class::No));
        let speaks_of_value = side.terms.is_empty() && !is_no || term.relation == Some(Relation::Is);
        if speaks_of_value && has_any(term.tokens, CHANGES)
            || term.relation.is_none() && self.names.is_made_from_asked(term.tokens)
        {
            return Err(msg::only_a_bound(quoted(&written(term.tokens))).into());
        }
        let subject = self.names.subject(term.tokens);
        if term.relation.is_none()
            || side.subject == Subject::Unnamed && !has_figure(term.tokens)
            || subject == Subject::Asked
        {
            side.subject = subject;
        }
        side.unmarked
            .extend((subject == Subject::Prose && has_unknown_word(term.tokens)).then(|| written(term.tokens)));
        Ok(())
    }

    fn add_number(&self, side: &mut Chain, tokens: &[Token]) -> Result<()> {
        if let Some(terms) = self.restated(tokens) {
            side.terms.extend(terms);
        } else {
            side.terms.push(Term::read(tokens, self.numerals)?);
        }
        let Phrase { lead, tail, .. } = Phrase::of(tokens);
        for words in [lead, tail] {
            // "1,4 % de redondance" is named by what follows it, but "4 mots" only counts.
            let subject = self.names.subject(words);
            let is_name = std::ptr::eq(words, lead)
                || (words.len() > 1 || self.sort != Sort::Count)
                    && subject >= Subject::Other
                    && side.terms[0].unit.is_none();
            if side.subject == Subject::Unnamed && is_name {
                side.subject = subject;
            }
            side.unmarked.extend((subject < Subject::Akin && has_unknown_word(words)).then(|| written(words)));
        }
        Ok(())
    }

    /// The two terms of `0.986 (98.6 %)`. In `1 (0.4) + 2 (0.6)`, each bracket is a factor.
    fn restated(&self, tokens: &[Token]) -> Option<[Term; 2]> {
        let (group, outside) = tokens.split_last()?;
        let inside = group.inside()?;
        let is_percent = inside.last()?.is_sign("%");
        if !(is_percent || group.text.starts_with('(') && !group.gap.is_empty()) {
            return None;
        }
        let terms = [Term::read(outside, self.numerals).ok()?, Term::read(inside, self.numerals).ok()?];
        let is_sum = inside.iter().any(|token| token.is_sign("+-−") || token.text.contains("log"));
        let is_factor = is_sum
            || outside.iter().any(|token| token.inside().is_some()) && outside.iter().any(|token| token.is_sign("+"));
        (!is_factor || terms[0].agrees_with(&terms[1])).then_some(terms)
    }
}

/// Whether a term that is no number can be passed over: a name, or a formula in letters or with dots.
fn is_symbolic(tokens: &[Token], is_claim: bool) -> bool {
    let all = leaves(tokens);
    let has_letters = all.iter().any(|token| token.key().is_some() || token.is_sign("…∑"));
    let has_operator = tokens.iter().any(|token| token.is_sign("+-−*×·/^") || token.inside().is_some());
    let has_words = all.iter().any(|token| token.is_prose() && token.text.chars().count() > 3);
    let is_working = !is_claim && tokens.iter().any(|token| token.is_sign("+"));
    let starts_with_figure = tokens.first().is_some_and(Token::is_figure);
    tokens.is_empty()
        || (has_letters || is_working)
            && (has_operator || !starts_with_figure)
            && !(is_claim && has_figure(tokens) && has_words)
}

/// The side of a comparison that is asked for: the named one, the middle one, or the one compared with 1.
fn claimed_side(sides: &[Chain]) -> usize {
    let is_one = |side: &Chain| match &side.terms[..] {
        [term] => {
            side.subject == Subject::Unnamed
                && term.number.as_ref().is_some_and(|number| num_traits::One::is_one(&number.value))
        }
        _ => false,
    };
    let named = sides.iter().position(|side| side.subject == Subject::Asked);
    named.unwrap_or(match sides {
        [_, _, _] => 1,
        [first, second] if is_one(first) && !second.terms.is_empty() => 1,
        _ => 0,
    })
}

/// The side that bounds a name from below or from above, if such a bound is asked for.
fn bounding_side(sides: &[Chain], signs: &[char], sort: Sort) -> Option<usize> {
    let is_rising = "<≤".contains(*signs.first().filter(|sign| **sign != '≠')?);
    let is_before = match sort {
        Sort::LowerBound => is_rising,
        Sort::UpperBound => !is_rising,
        _ => return None,
    };
    let name = sides.iter().position(|side| side.terms.is_empty())?;
    let side = if is_before { name.checked_sub(1) } else { Some(name + 1) };
    // With no number on that side, the answer is the name alone, and is refused.
    Some(side.filter(|&side| side < sides.len()).unwrap_or(name))
}

/// Whether a comparison holds, as far as its sides are numbers.
fn holds(left: Option<&Term>, sign: char, right: Option<&Term>) -> bool {
    let (Some(left), Some(right)) = (left, right) else { return true };
    let order = match (&left.number, &right.number) {
        (Some(left), Some(right)) => exact::compare(&left.value, &right.value),
        (left, right) => left.is_none().cmp(&right.is_none()),
    };
    match sign {
        '<' => order.is_lt(),
        '>' => order.is_gt(),
        '≤' => order.is_le(),
        '≥' => order.is_ge(),
        _ => order.is_ne(),
    }
}
