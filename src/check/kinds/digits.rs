//! Strings of digits: `101 100`, `ab → 0|10 = 010`, `(0,0001)₂`.

use itertools::Itertools;

use super::parts::in_order;
use crate::check::asked::Asked;
use crate::input::answer::grammar::{Relation, Term, terms};
use crate::input::answer::phrase::CHANGES;
use crate::input::answer::token::{Token, has_any, has_figure, written};
use crate::input::answer::vocabulary::Class;
use crate::input::spelling::Spelling;
use crate::input::{Error, Result, code, quoted};
use crate::problem::marking::named_code::Named;
use crate::problem::marking::{CORRECT, Judged, Verdict};
use crate::problem::values::Kind;
use crate::text::msg;
use crate::theory::decodability::Lexicon;

/// What digits are asked for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    /// Those after the point of a number, so that `0,01` is 01.
    AfterPoint,
    /// Any, so that `0,01` may also be the words 0 and 01.
    Anywhere,
}

/// Every reading of a string of digits, the likeliest first; there is at least one.
pub fn readings(tokens: &[Token], asked: &Asked) -> Result<Vec<String>> {
    let radix = asked.solution.setting.radix;
    if let Some(digits) = word_by_word(tokens, radix) {
        return Ok(vec![digits]);
    }
    let is_expanded = asked.solution.values.iter().any(|(spec, _)| spec.kind == Kind::Expansion);
    let as_fraction = chain(tokens, |term| digits(term, radix, Place::AfterPoint));
    if is_expanded || asked.marking().interval.is_some() {
        return Ok(vec![as_fraction?]);
    }
    let as_words = chain(tokens, |term| digits(term, radix, Place::Anywhere))
        .or_else(|error| in_symbols(tokens, asked).ok_or(error))?;
    // With a short word after it, the comma separates.
    Ok([as_words].into_iter().chain(as_fraction.ok().filter(|fraction| fraction.len() > 3)).dedup().collect())
}

/// The digits of `a → 0, b → 10, a → 0`, or of the lines of a doubling.
fn word_by_word(tokens: &[Token], radix: u32) -> Option<String> {
    let is_in_lines = tokens.iter().any(|token| token.is_sign(";\n"));
    let pieces =
        tokens.split(|token| token.is_sign(if is_in_lines { ";\n" } else { "," })).filter(|piece| !piece.is_empty());
    let chains = pieces.map(terms).collect_vec();
    let shape = |chain: &Vec<Term>| chain.iter().map(|term| term.relation).collect_vec();
    let word = |chain: &Vec<Term>| match &chain[..] {
        [name, .., word] if !name.tokens.iter().any(|token| token.is_prose() && name.tokens.len() > 1) => {
            code::word(&written(word.tokens), radix).ok()
        }
        _ => None,
    };
    (chains.len() > 1 && chains.iter().map(shape).all_equal()).then(|| chains.iter().map(word).collect())?
}

/// The digits that two different messages both give: `c4 = c1 c2`.
fn in_symbols(tokens: &[Token], asked: &Asked) -> Option<String> {
    let given = asked.marking().given_code().filter(|_| asked.kind == Kind::Witness)?;
    let spelling = Spelling::new(given.symbols, asked.solution.setting.spaced);
    let encoded = |term: &Term| given.code.encode(&spelling.places(&written(term.tokens)).ok()?).ok();
    let strings = terms(tokens).iter().map(encoded).collect::<Option<Vec<_>>>()?;
    (strings.len() > 1).then(|| strings.into_iter().all_equal_value().ok())?
}

/// The one value that `read` finds in the terms of a chain. What comes before an arrow is what was encoded.
pub fn chain<T: PartialEq>(tokens: &[Token], read: impl Fn(&str) -> Result<T>) -> Result<T> {
    let (terms, refused) = (terms(tokens), || Error::from(msg::not_digits(quoted(&written(tokens)))));
    let is_broken = terms.len() > 1 && tokens.iter().any(|token| token.is_sign("\n"));
    if is_broken || terms.iter().any(|term| matches!(term.relation, Some(Relation::Compares(_)))) {
        return Err(refused());
    }
    let is_result = |term: &Term| term.relation == Some(Relation::Arrow) && has_figure(term.tokens) && !is_length(term);
    // In `0.1 = 0.0001…`, the first term is the number that is expanded.
    let is_expanded = matches!(&terms[..], [number, .., digits]
        if number.tokens.iter().any(|token| token.is_sign(".,")) && written(number.tokens).len() < written(digits.tokens).len() && !is_length(digits) && has_figure(digits.tokens));
    let start = terms.iter().rposition(is_result).unwrap_or(usize::from(is_expanded));
    let (mut values, mut last_error) = (Vec::new(), None);
    for (index, term) in terms.iter().enumerate().skip(start) {
        let listed =
            term.tokens.iter().filter(|token| !token.is(Class::And) && !token.is_sign("\"“”«»")).cloned().collect_vec();
        let is_fraction = term.tokens.iter().filter(|token| token.is_sign("/")).count() == 1;
        let is_garbled = index > 0 && term.tokens[0].is_figure() && !is_length(term) && !is_fraction;
        match read(&written(&listed)) {
            Ok(value) => values.push(value),
            Err(_) if has_any(term.tokens, CHANGES) => return Err(refused()),
            Err(error) if is_garbled => return Err(error),
            Err(error) => last_error = Some(error),
        }
    }
    let Some(value) = values.pop() else { return Err(last_error.unwrap_or_else(refused)) };
    if values.iter().all(|other| *other == value) {
        Ok(value)
    } else {
        Err(msg::two_claims(quoted(&written(tokens))).into())
    }
}

/// Whether a term is like `21 bits`.
fn is_length(term: &Term) -> bool {
    matches!(term.tokens, [count, noun] if count.is_figure() && noun.is(Class::Noun))
}

/// The number in `(0.01)₂`.
pub fn without_radix(term: &str) -> &str {
    let is_lowered = |glyph: char| ('₀'..='₉').contains(&glyph);
    let body = term.trim().trim_end_matches(is_lowered);
    let body = ["_2", "_{2}"].iter().find_map(|mark| body.strip_suffix(mark)).unwrap_or(body);
    let inside = body.strip_prefix('(').and_then(|body| body.strip_suffix(')'));
    inside.filter(|inside| inside.starts_with("0.") || inside.starts_with("0,")).unwrap_or(body)
}

/// Digits, which may be written as the number that they stand for: `0.0111`.
fn digits(term: &str, radix: u32, place: Place) -> Result<String> {
    let spelt = without_radix(term).trim_end_matches(['…', '.']).replace("{,}", ",");
    let body = spelt.strip_prefix("0b").filter(|_| radix == 2).unwrap_or(&spelt);
    let after_point = body.strip_prefix("0.").or_else(|| body.strip_prefix('.')).filter(|rest| !rest.contains('.'));
    let after_comma = body.strip_prefix("0,").filter(|rest| !rest.contains(',') && !rest.starts_with(' '));
    let fraction = after_point.or(after_comma.filter(|_| place == Place::AfterPoint));
    // A point or a stroke that comes back stands between words.
    let is_separator = |glyph: char| "./+".contains(glyph) && body.match_indices(glyph).nth(1).is_some();
    let digits = code::digits(&fraction.unwrap_or(body).replace(is_separator, " "), radix)?;
    if digits.is_empty() { Err(msg::empty_word().into()) } else { Ok(digits) }
}

/// Judges a string of digits.
pub fn judge(given: &str, right: &str) -> Judged {
    in_order(given.as_bytes(), right.as_bytes(), msg::digit_astray, msg::stops_early())
}

/// Judges digits that are said to have two readings.
pub fn judge_witness(digits: &str, named: Named) -> Judged {
    match Lexicon::new(named.code).parses(digits, 2).as_deref() {
        Ok([]) => Verdict::Wrong.because(msg::witness_has_no_reading()),
        Ok([only]) => Verdict::Wrong.because(msg::one_reading(msg::quoted(named.reading(only)))),
        Ok(_) => CORRECT.and(named.two_readings(digits)),
        Err(&limit) => Verdict::Unreadable.because(Error::from(limit).message),
    }
}
