//! One clause about a number: terms that are said to be equal, perhaps on one side of a relation.

use super::claim::{after_lead_in, terms};
use super::clause::MOST_PARTS;
use super::quantity::{Flaw, Sort, Stated, Wanted};
use super::spelling;
use super::term::{Numerals, Term};
use super::words::{self, MODIFIERS, NEGATIONS};
use crate::exact;
use crate::input::{Error, Result, quoted};
use crate::text::msg;

const RELATIONS: [char; 5] = ['<', '>', '≤', '≥', '≠'];

/// Whom a chain is about.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Subject {
    /// It has no name.
    #[default]
    Unnamed,
    /// Its name is not that of the question.
    Other,
    /// It has the name of the question.
    Wanted,
}

/// Terms that are said to be equal.
#[derive(Default)]
pub struct Chain {
    /// Those that are numbers.
    pub terms: Vec<Term>,
    /// What its names say.
    pub subject: Subject,
    /// Whether it stands in an inequality that is false.
    pub has_false_relation: bool,
}

/// Reads the chain of one clause.
pub struct Reader<'a> {
    /// What is asked for.
    pub wanted: Wanted<'a>,
    /// How digits are taken.
    pub numerals: Numerals,
}

impl Reader<'_> {
    /// Reads `7/8 ≤ 1` or `H ≤ L = 2.28 < H + 1` as the side that is asked for.
    pub fn relation(&self, text: &str) -> Result<Chain> {
        let text = after_lead_in(text);
        let opened = match last_brackets(text) {
            Some((outside, inside)) if inside.starts_with(RELATIONS) => format!("{outside} {inside}"),
            _ => text.into(),
        };
        let signs: Vec<&str> = opened.matches(RELATIONS).collect();
        if signs.len() + terms(&opened).len() > MOST_PARTS {
            return Err(msg::answer_too_long().into());
        }
        let mut sides = opened
            .split(RELATIONS)
            .map(|side| self.chain(&self.without_brackets(side.trim())))
            .collect::<Result<Vec<_>>>()?;
        let holds = |(sign, pair): (&&str, &[Chain])| holds(pair[0].terms.last(), sign, pair[1].terms.first());
        let has_false_relation = !signs.iter().zip(sides.windows(2)).all(holds);
        let side = bounding_side(&sides, &signs, self.wanted.sort).unwrap_or_else(|| claimed_side(&sides));
        let chain = sides.swap_remove(side);
        if chain.terms.is_empty() {
            let reason =
                if signs.is_empty() { msg::not_a_number(quoted(text)) } else { msg::only_a_bound(quoted(text)) };
            return Err(reason.into());
        }
        Ok(Chain { has_false_relation, ..chain })
    }

    /// Writes `0.986 (98.6 %)` as the chain that it is.
    fn without_brackets(&self, text: &str) -> String {
        let Some((outside, inside)) = last_brackets(text) else { return text.into() };
        let last = |text: &str| Term::read(terms(text).last()?, self.numerals).ok();
        let Some((one, other)) = last(outside).zip(last(inside)) else { return text.into() };
        let is_sum = inside.contains(['+', '-', '−']) || inside.contains("log");
        // In "1 (0.4) + 2 (0.6)", each bracket is a factor.
        let is_factor = is_sum || (outside.contains(" (") && outside.contains('+'));
        if is_factor && !one.agrees_with(&other) { text.into() } else { format!("{outside} = {inside}") }
    }

    /// Reads `L = Σ p·l = 57/25 ≈ 2.28`. Terms in letters are names.
    fn chain(&self, text: &str) -> Result<Chain> {
        let mut chain = Chain::default();
        let texts = terms(text);
        for (index, &text) in texts.iter().enumerate() {
            let is_last = index + 1 == texts.len();
            if index == 0 && !is_last && self.is_formula_of_wanted(text) {
                return Err(msg::only_a_bound(quoted(text)).into());
            }
            let is_label = !is_last && index == 0 && is_label(text);
            match Term::read(self.after_name(text), self.numerals) {
                Ok(term) if !is_label => chain.terms.push(term),
                Err(error) if !is_symbolic(text, is_last && (index == 0 || !chain.terms.is_empty())) => {
                    return Err(error);
                }
                _ if NEGATIONS.occur_in(text) || (MODIFIERS.occur_in(text) && !text.contains("log")) => {
                    return Err(Error::from(msg::only_a_bound(quoted(text))));
                }
                _ if self.is_wanted(text) => chain.subject = Subject::Wanted,
                _ if text
                    .split_whitespace()
                    .any(|word| words::is_prose(word) && word.chars().all(char::is_alphabetic)) => {}
                _ => chain.subject = chain.subject.max(Subject::Other),
            }
        }
        Ok(chain)
    }

    /// The number in `H 2.25`.
    fn after_name<'t>(&self, text: &'t str) -> &'t str {
        let named =
            text.split_once(' ').filter(|(name, rest)| self.is_wanted(name) && rest.starts_with(char::is_numeric));
        named.map_or(text, |(_, rest)| rest)
    }

    /// Whether a name is the notation of the question. `H(X)` and `H` go together, but not `H(X)` and `H(Y)`.
    fn is_wanted(&self, name: &str) -> bool {
        let name = name.replace(' ', "");
        if self.wanted.notation.split_once('(').is_some_and(|(letter, _)| letter == name) {
            return true;
        }
        let rest = name.strip_prefix(self.wanted.notation).filter(|_| !self.wanted.notation.is_empty());
        rest.is_some_and(|rest| rest.is_empty() || (rest.starts_with('(') && rest.find(')') == Some(rest.len() - 1)))
    }

    /// Whether a name is like `H/2` or `−H`: made from what is asked for, and so not it.
    fn is_formula_of_wanted(&self, name: &str) -> bool {
        let rest = name.replacen(self.wanted.notation, "", 1);
        rest.len() < name.len()
            && !rest.contains(char::is_alphabetic)
            && rest.contains(['+', '-', '−', '/', '*'])
            && !self.is_wanted(name)
    }

    /// Whether a term may follow another in a chain.
    pub fn restates(&self, earlier: &Term, later: &Term) -> bool {
        if earlier.unit != later.unit
            && let Some((one, other)) = earlier.in_bits().zip(later.in_bits())
        {
            return one.agrees_with(&other);
        }
        let is_other_measure =
            (earlier.unit.is_some() && later.is_percent()) || (earlier.is_percent() && later.unit.is_some());
        is_other_measure || earlier.agrees_with(later) || (self.wanted.sort == Sort::Count && later.rounds_off(earlier))
    }

    /// Picks the term to judge: the last for a count, the first for a point, and else the longest decimal.
    pub fn settle(&self, chain: Chain) -> Result<Stated> {
        let mut terms = chain.terms;
        let agrees = terms.windows(2).all(|pair| self.restates(&pair[0], &pair[1]));
        // In "0.6 bit (20 %)", only one of the two is of the sort that is asked for.
        if terms.iter().any(|term| term.unit.is_some()) && terms.iter().any(Term::is_percent) {
            terms.retain(|term| term.is_percent() == (self.wanted.sort == Sort::Share));
        }
        // In "1.5 bits = 1.04 nats", the first unit is the one that is judged.
        let unit = terms.iter().find_map(|term| term.unit);
        let converted = terms.iter().position(|term| term.unit.is_some() && term.unit != unit);
        terms.truncate(converted.unwrap_or(terms.len()));
        let finest = terms.iter().enumerate().rev().filter_map(|(index, term)| Some((term.last_digit()?, index)));
        let finest = finest.min_by(|one, other| one.0.cmp(other.0)).map(|(_, index)| index);
        let last = terms.len().checked_sub(1).ok_or_else(msg::no_claim)?;
        let judged = match self.wanted.sort {
            _ if !agrees => last,
            Sort::Count => last,
            Sort::Point => 0,
            _ => finest.unwrap_or(last),
        };
        let mut term = terms.remove(judged);
        term.unit = unit;
        let flaw = (!agrees).then_some(Flaw::UnequalTerms).or(chain.has_false_relation.then_some(Flaw::FalseRelation));
        Ok(Stated { term, restated: terms, flaw })
    }
}

/// What stands before the brackets that end a text, and what they hold, unless they are a period or an argument.
fn last_brackets(text: &str) -> Option<(&str, &str)> {
    let pair = if text.ends_with("%]") { ['[', ']'] } else { ['(', ')'] };
    let body = text.strip_suffix(pair[1])?;
    let closes_last = |&at: &usize| spelling::closing(&text[at + 1..], pair) == Some(body.len() - at - 1);
    let at = body.rmatch_indices(pair[0]).map(|(at, _)| at).take(MOST_PARTS).find(closes_last)?;
    let (outside, inside) = (&body[..at], body[at + 1..].trim());
    (outside.ends_with(' ') || inside.ends_with('%')).then_some((outside.trim_end(), inside))
}

/// Whether the whole number that ends some words belongs to them: `words of length 4 = 8`.
fn is_label(text: &str) -> bool {
    let ends_whole = text.rsplit(' ').next().is_some_and(crate::input::number::is_digits);
    ends_whole && words::placed(text).next().is_some_and(|(at, run)| at == 0 && words::is_prose(run))
}

/// Whether a term that is no number can be passed over: a name, or a formula in letters or with dots.
fn is_symbolic(text: &str, ends_claim: bool) -> bool {
    let has_letters = text.contains(|glyph: char| glyph.is_alphabetic() || "…∑".contains(glyph)) || text.contains("..");
    let has_operator = text.contains(['+', '-', '−', '*', '×', '·', '/', '^', '(']);
    let has_prose = words::placed(text).any(|(_, run)| run.chars().count() > 3);
    let starts_with_figure = text.starts_with(char::is_numeric);
    let is_working = has_operator && !ends_claim && text.contains('+');
    (has_letters || is_working)
        && (has_operator || !starts_with_figure)
        && !(ends_claim && words::has_digit(text) && has_prose)
}

/// The side of a relation that is asked for: the named one, the middle one, or the one compared with 1.
fn claimed_side(sides: &[Chain]) -> usize {
    let is_one = |side: &Chain| match &side.terms[..] {
        [term] => term.number.as_ref().is_some_and(|number| num_traits::One::is_one(&number.value)),
        _ => false,
    };
    let wanted = sides.iter().position(|side| side.subject == Subject::Wanted);
    wanted.unwrap_or(match sides {
        [_, _, _] => 1,
        [first, second] if is_one(first) && !second.terms.is_empty() => 1,
        _ => 0,
    })
}

/// The side that bounds a name from below or from above, if such a bound is asked for.
fn bounding_side(sides: &[Chain], signs: &[&str], sort: Sort) -> Option<usize> {
    let is_rising = ["<", "≤"].contains(signs.first().filter(|sign| **sign != "≠")?);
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

/// Whether a relation holds, as far as its sides are numbers.
fn holds(left: Option<&Term>, sign: &str, right: Option<&Term>) -> bool {
    let (Some(left), Some(right)) = (left, right) else { return true };
    let order = match (&left.number, &right.number) {
        (Some(left), Some(right)) => exact::compare(&left.value, &right.value),
        (left, right) => left.is_none().cmp(&right.is_none()),
    };
    match sign {
        "<" => order.is_lt(),
        ">" => order.is_gt(),
        "≤" => order.is_le(),
        "≥" => order.is_ge(),
        _ => order.is_ne(),
    }
}
