//! An answer in terms of a parameter, which says a plain answer for each of its values.

use std::cmp::Ordering;

use itertools::Itertools;

use super::grammar::{self, Link, MOST_PARTS, Relation};
use super::token::{self, Token, written};
use super::vocabulary::Class;
use crate::exact::Rational;
use crate::input::formula::{self, Expr, NoNames, evaluate};
use crate::input::parameter::{Layout, Template, formula_in};
use crate::input::{Result, number, quoted};
use crate::text::{Style, Text, formula, msg};

const RELATIONS: [char; 6] = ['<', '>', '≤', '≥', '=', '≠'];
/// Other names of the binary entropy.
const BINARY_ENTROPIES: [&str; 11] = ["H", "H2", "H_2", "H₂", "Hb", "H_b", "h2", "h_2", "h₂", "hb", "h_b"];
/// A longer answer is no formula that someone typed.
const LONGEST: usize = 2_000;

/// One term of a chain.
#[derive(Clone, Debug)]
enum Term {
    /// A name, or a number that does not depend on the parameter.
    Plain(String),
    /// A formula, between its lead-in and its unit.
    Formula { before: String, formula: Expr, after: String },
}

/// `1/3 ≤ p < 1`.
#[derive(Clone, Debug)]
struct Condition {
    sides: Vec<Expr>,
    signs: Vec<char>,
}

/// A chain, and the values for which it is claimed.
#[derive(Clone, Debug)]
struct Case {
    chain: Vec<Term>,
    condition: Option<Condition>,
}

#[derive(Clone, Debug)]
enum Shape {
    /// A number: the first case that applies gives it.
    Cases(Vec<Case>),
    /// Several numbers.
    List(Template),
}

/// An answer that uses the parameter.
#[derive(Clone, Debug)]
pub struct General {
    name: String,
    shape: Shape,
}

impl General {
    /// Reads a number, if it is given in terms of `name`.
    pub fn number(text: &str, name: &str) -> Result<Option<General>> {
        if text.len() > LONGEST || !text.contains(name) {
            return Ok(None);
        }
        let tokens = token::cut(text)?;
        let cases = match by_cases(&tokens, name) {
            Some(cases) => Some(cases),
            None => claim(text, &tokens, name)?.map(|chain| vec![Case { chain, condition: None }]),
        };
        Ok(cases.map(|cases| General { name: name.into(), shape: Shape::Cases(cases) }))
    }

    /// The readings of a list in terms of `name`: a space parts two values, or else `2 p` and `p (1-p)` are products.
    pub fn lists(text: &str, name: &str) -> Vec<General> {
        let with_coefficients = ('0'..='9')
            .fold(text.to_string(), |text, digit| text.replace(&format!("{digit} {name}"), &format!("{digit}{name}")));
        let with_factors = with_coefficients.replace(&format!("{name} ("), &format!("{name}("));
        let texts = [text, &with_coefficients, &with_factors].into_iter().dedup();
        let templates = texts.map(|text| Template::new(text, name, Layout::Named)).filter(|found| !found.is_plain());
        templates.map(|template| General { name: name.into(), shape: Shape::List(template) }).collect()
    }

    /// What it says for one value of the parameter. Only for the `given` value are its plain numbers kept.
    pub fn at(&self, value: &Rational, given: &Rational) -> Result<String> {
        let cases = match &self.shape {
            Shape::List(template) => return Ok(template.fill(value)?.text),
            Shape::Cases(cases) => cases,
        };
        let applies = |case: &&Case| case.condition.as_ref().is_none_or(|condition| condition.holds(&self.name, value));
        let case = cases.iter().find(applies).ok_or_else(msg::no_case_applies)?;
        let has_formula = case.chain.iter().any(|term| matches!(term, Term::Formula { .. }));
        let mut written = Vec::new();
        for term in &case.chain {
            match term {
                Term::Plain(text) if value == given || !has_formula => written.push(text.clone()),
                Term::Plain(_) => {}
                Term::Formula { before, formula, after } => {
                    let figures = formula.substituted(&self.name, value);
                    let text = Style::default().string(&figures.text());
                    evaluate(&figures, &text, &NoNames).map_err(|_| msg::formula_undefined(quoted(&text)))?;
                    let text = if after.starts_with('%') { format!("({text})") } else { text };
                    written.push(format!("{before} {text} {after}"));
                }
            }
        }
        Ok(written.join(" = "))
    }

    /// How it was understood.
    pub fn shown(&self) -> Text {
        match &self.shape {
            Shape::List(template) => template.shown(),
            Shape::Cases(cases) => Text::list(cases.iter().map(Case::shown), " ; "),
        }
    }
}

impl Case {
    fn shown(&self) -> Text {
        let mut formulas = self.chain.iter().filter_map(|term| match term {
            Term::Formula { formula, .. } => Some(formula.text()),
            Term::Plain(_) => None,
        });
        let claim = match (formulas.next_back(), self.chain.last()) {
            (Some(formula), _) => formula,
            (None, Some(Term::Plain(text))) => text.into(),
            _ => Text::EMPTY,
        };
        match &self.condition {
            Some(condition) => msg::case_if(claim, condition.shown()),
            None => claim,
        }
    }
}

impl Condition {
    fn read(text: &str, name: &str) -> Option<Condition> {
        let sides = text.split(RELATIONS).map(|side| formula::parse(side.trim(), &[name]).ok());
        let sides: Vec<Expr> = sides.collect::<Option<_>>()?;
        let signs: Vec<char> = text.chars().filter(|glyph| RELATIONS.contains(glyph)).collect();
        (!signs.is_empty() && sides.iter().any(|side| !side.names().is_empty())).then_some(Condition { sides, signs })
    }

    fn holds(&self, name: &str, value: &Rational) -> bool {
        let side = |side: &Expr| evaluate(&side.substituted(name, value), "", &NoNames).ok();
        let order = |pair: &[Expr]| side(&pair[0])?.minus(&side(&pair[1])?).ok()?.sign().ok();
        self.signs.iter().zip(self.sides.windows(2)).all(|(sign, pair)| {
            order(pair).is_some_and(|order| match order {
                Ordering::Less => "<≤≠".contains(*sign),
                Ordering::Equal => "=≤≥".contains(*sign),
                Ordering::Greater => ">≥≠".contains(*sign),
            })
        })
    }

    fn shown(&self) -> Text {
        let signs = self.signs.iter().map(|sign| formula!(" {} ", sign.to_string()));
        Text::Join(self.sides.iter().map(Expr::text).interleave(signs).collect())
    }
}

/// A claim, and what follows its "if".
fn split_condition(tokens: &[Token]) -> (&[Token], Option<&[Token]>) {
    let Some(at) = (1..tokens.len()).find(|&at| tokens[at].is(Class::Condition)) else { return (tokens, None) };
    (&tokens[..at - usize::from(tokens[at - 1].is_sign(","))], Some(&tokens[at + 1..]))
}

/// A plain answer without its "for p = 1/4", which must name the `given` value.
pub fn without_point<'a>(text: &'a str, name: &str, given: &Rational) -> Result<&'a str> {
    let tokens = if text.len() > LONGEST { Vec::new() } else { token::cut(text)? };
    let leaves = token::leaves(&tokens);
    let Some(condition) = leaves.iter().skip(1).find(|word| word.is(Class::Condition)) else { return Ok(text) };
    let stated =
        text[condition.span.end..].trim().strip_prefix(name).and_then(|rest| rest.trim_start().strip_prefix('='));
    match stated.and_then(|value| number::rational(value.trim_end_matches([')', '.'])).ok()) {
        Some(value) if value == *given => Ok(text[..condition.span.start].trim_end_matches([' ', ',', '('])),
        Some(_) => Err(msg::another_value(name, given).into()),
        None => Ok(text),
    }
}

/// The cases of an answer, apart by punctuation, "and" or "otherwise".
fn pieces(tokens: &[Token]) -> Vec<&[Token]> {
    let ends_case = |at: &usize| {
        let is_before_case = tokens.get(at + 1).is_none_or(|next| !next.gap.is_empty() && !next.is(Class::Condition));
        let token = &tokens[*at];
        token.is_sign(";\n") || token.is_sign(",.") && is_before_case || token.is_any(&[Class::And, Class::Otherwise])
    };
    let mut start = 0;
    let ends = (0..tokens.len()).filter(ends_case).chain([tokens.len()]);
    ends.map(|end| &tokens[std::mem::replace(&mut start, end + 1)..end]).filter(|piece| !piece.is_empty()).collect()
}

/// Reads `2 − p if p ≥ 1/3, (3 + p)/2 otherwise`.
fn by_cases(tokens: &[Token], name: &str) -> Option<Vec<Case>> {
    let case = |piece: &[Token]| {
        let (claim, condition) = split_condition(piece);
        let condition = match condition {
            Some(condition) => Some(Condition::read(&written(condition), name)?),
            None => None,
        };
        Some(Case { chain: chain(claim, name), condition })
    };
    let cases: Vec<Case> = pieces(tokens).into_iter().map(case).collect::<Option<_>>()?;
    let (_, earlier) = cases.split_last()?;
    // "0.81 for p = 1/4" only restates the given value.
    let is_range = |case: &Case| case.condition.as_ref().is_some_and(|condition| condition.signs != ['=']);
    (earlier.iter().all(|case| case.condition.is_some()) && cases.len() > 1 && cases.iter().any(is_range))
        .then_some(cases)
}

/// The chain that an answer claims, if it has a formula in `name`.
fn claim(text: &str, tokens: &[Token], name: &str) -> Result<Option<Vec<Term>>> {
    let is_general = |chain: &[Term]| chain.iter().any(|term| matches!(term, Term::Formula { .. }));
    // To the grammar of answers, the letters of a formula may look like prose.
    let whole = chain(split_condition(tokens).0, name);
    let is_bare =
        |term: &Term| matches!(term, Term::Formula { before, after, .. } if before.is_empty() && !after.contains(' '));
    if whole.last().is_some_and(is_bare) && pieces(tokens).len() == 1 {
        return Ok(Some(whole));
    }
    let statements = grammar::statements(text, grammar::Layout::Value)?;
    let claims = statements.iter().filter(|statement| statement.link != Link::Because);
    let chains =
        claims.map(|statement| (statement.link, chain(split_condition(&statement.tokens).0, name))).collect_vec();
    let mut general = chains.iter().filter(|(_, chain)| is_general(chain));
    let Some(first) = general.next() else { return Ok(None) };
    let others = general.collect_vec();
    if others.iter().any(|(link, _)| *link != Link::So) || chains.iter().any(|(link, _)| *link == Link::Or) {
        return Err(msg::several_formulas(name).into());
    }
    Ok(Some(others.last().unwrap_or(&first).1.clone()))
}

/// The terms of `L(p) = p + 2(1 − p) = 2 − p`.
fn chain(tokens: &[Token], name: &str) -> Vec<Term> {
    let equates =
        |token: &Token| Relation::of(token).is_some_and(|relation| !matches!(relation, Relation::Compares(_)));
    let texts = tokens.split(equates).map(written).filter(|text| !text.is_empty()).collect_vec();
    let term = |(index, text): (usize, &String)| {
        // In `p = 1/4` and `H(p) = …`, the first term is what is spoken of.
        let is_subject = index == 0 && texts.len() > 1;
        let spelt = if is_subject { text.to_string() } else { respelt(text, name) };
        let is_name =
            is_subject && text.split_whitespace().next_back() == Some(name) && !text.contains(['+', '-', '−']);
        formula_among_words(&spelt, name).filter(|_| !is_name).unwrap_or_else(|| Term::Plain(text.to_string()))
    };
    texts.iter().enumerate().take(MOST_PARTS).map(term).collect()
}

/// A term in the spelling of formulas: `h` for the binary entropy, and no point for a product.
fn respelt(text: &str, name: &str) -> String {
    let text = text.replace(&format!("H({name}, 1-{name})"), &format!("h({name})"));
    let text = text.replace(&format!("H({name},1-{name})"), &format!("h({name})"));
    let text = BINARY_ENTROPIES.iter().fold(text, |text, other| text.replace(&format!("{other}("), "h("));
    let text =
        ["l", "("].iter().fold(text, |text, next| text.replace(&format!("{name}.{next}"), &format!("{name}*{next}")));
    // Square brackets group like round ones, which is all that other readers expect.
    text.replace('[', "(").replace(']', ")")
}

/// The longest run of words that is a formula in `name`, if only prose stands around it.
fn formula_among_words(text: &str, name: &str) -> Option<Term> {
    // A final percent sign is the unit of the whole formula.
    if let Some(body) = text.strip_suffix('%').filter(|body| !body.contains('%')) {
        let Term::Formula { before, formula, after } = formula_among_words(body, name)? else { return None };
        return Some(Term::Formula { before, formula, after: format!("% {after}") });
    }
    let words: Vec<&str> = text.split_whitespace().collect();
    let is_prose = |word: &&&str| !word.contains(char::is_numeric) && word.starts_with(char::is_alphabetic);
    let lead_in = words.iter().take_while(is_prose).count().min(MOST_PARTS);
    let unit = words.iter().rev().take_while(|word| word.starts_with(char::is_alphabetic)).count().min(MOST_PARTS);
    let mut runs = (0..=lead_in).cartesian_product(0..=unit).filter(|(before, after)| before + after < words.len());
    runs.find_map(|(before, after)| {
        let (lead, rest) = words.split_at(before);
        let (run, tail) = rest.split_at(rest.len() - after);
        // In "the entropy − p", the words are an operand.
        if !lead.is_empty() && (run[0].starts_with(['+', '-', '−']) || run == [name]) {
            return None;
        }
        let formula = formula_in(name, &run.join(" "))?;
        Some(Term::Formula { before: lead.join(" "), formula, after: tail.join(" ") })
    })
}
