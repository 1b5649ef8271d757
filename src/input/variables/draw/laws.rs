//! The laws that a variable is drawn from: a range, a set, a named law, or values with their probabilities.

use itertools::Itertools;
use num_bigint::BigInt;

use crate::exact::whole;
use crate::input::formula::{NoNames, parse_parameters};
use crate::input::source::{self, Sum};
use crate::input::variables::datum;
use crate::input::variables::evaluate::Evaluator;
use crate::input::variables::operation::{integer, number};
use crate::input::{Error, Result, WrongSum, law, names, quoted};
use crate::limits::Limit;
use crate::text::msg;
use crate::theory::variables::{Datum, Experiment, Law};

/// A law whose parameters may be earlier variables.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Family {
    Range,
    Bernoulli,
    Binomial,
}

/// Draws the variable `name` from the law `text`. `spent` is the work done before, and the result that done after.
pub fn draw(name: &str, text: &str, experiment: &mut Experiment, spent: usize) -> Result<usize> {
    let word = text.split(|glyph: char| !glyph.is_alphabetic()).next().unwrap_or_default();
    let after_word = text[word.len()..].trim_start();
    let has_arguments = after_word.starts_with(['(', '{', '[']);
    let (family, arguments) = match names::folded(word).as_str() {
        "bernoulli" | "bernouilli" | "bern" | "ber" if has_arguments => (Some(Family::Bernoulli), after_word),
        "binomial" | "binomiale" | "bin" if has_arguments => (Some(Family::Binomial), after_word),
        "uniform" | "uniforme" | "unif" | "u" if has_arguments => (Some(Family::Range), after_word),
        _ => (None, text),
    };
    let inside = unbracketed(arguments);
    let is_set = arguments.trim_start_matches('(').starts_with('{');
    let is_range = inside.contains("..") || inside.contains('…');
    let start = inside.as_ptr() as usize - text.as_ptr() as usize;
    let in_place = |error: Error| error.shifted(start..start + inside.len());
    // Square brackets make an interval of real numbers, unless dots count through it.
    if family == Some(Family::Range)
        && !is_range
        && arguments.trim_start_matches(['(', ' ']).starts_with('[')
        && inside.contains([',', ';'])
    {
        return Err(msg::law_is_continuous(quoted(text)).into());
    }
    if is_range || (family.is_some() && !is_set) {
        return draw_from(family.unwrap_or(Family::Range), name, inside, experiment, spent).map_err(in_place);
    }
    let is_plain_set = is_set && !inside.contains([':', '=', '→', '(']) && !inside.contains("->");
    experiment.draw(name, &[], |_| if is_plain_set { set(inside).map_err(in_place) } else { listed(text) })?;
    Ok(spent)
}

/// What stands inside the brackets around a text: `({1, 2})` gives `1, 2`.
fn unbracketed(text: &str) -> &str {
    let inside = |text, open, close| str::strip_prefix(text, open)?.strip_suffix(close).map(str::trim);
    let pairs = [('(', ')'), ('[', ']'), ('[', ']'), ('⟦', '⟧'), ('{', '}')];
    pairs.into_iter().fold(text, |text, (open, close)| inside(text, open, close).unwrap_or(text))
}

fn draw_from(family: Family, name: &str, text: &str, experiment: &mut Experiment, spent: usize) -> Result<usize> {
    let text = if family == Family::Range { text.into() } else { with_decimal_points(text) };
    let mut evaluator = Evaluator::new(&text, experiment, &NoNames, spent);
    let formulas = parse_parameters(&text, &evaluator.names())?;
    let parameters = formulas.iter().map(|formula| evaluator.variable(formula)).collect::<Result<Vec<_>>>()?;
    let (spent, has_dots) = (evaluator.spent, text.contains("..") || text.contains('…'));
    experiment.draw(name, &parameters, |values| match (family, values) {
        (Family::Range, [last]) => range(&1.into(), integer(last)?),
        (Family::Range, [first, last]) => range(integer(first)?, integer(last)?),
        (Family::Range, [first, second, last]) if has_dots && integer(first)? + 1 == *integer(second)? => {
            range(integer(first)?, integer(last)?)
        }
        (Family::Bernoulli, [p]) => successes(&format!("bernoulli({})", number(p)?)),
        (Family::Binomial, [n, p]) => successes(&format!("binomial({}; {})", integer(n)?, number(p)?)),
        _ => Err(msg::not_a_law(quoted(&text)).into()),
    })?;
    Ok(spent)
}

/// `0,3` as `0.3`, which has as many bytes.
fn with_decimal_points(text: &str) -> String {
    let is_decimal = |place: usize| {
        let after_zero = text[..place].strip_suffix('0').is_some_and(|before| !before.ends_with(char::is_alphanumeric));
        after_zero && text[place + 1..].starts_with(|next: char| next.is_ascii_digit())
    };
    text.char_indices().map(|(place, glyph)| if glyph == ',' && is_decimal(place) { '.' } else { glyph }).collect()
}

fn equally_likely(values: Vec<Datum>) -> Law {
    Law { weights: vec![1u8.into(); values.len()], values }
}

fn range(first: &BigInt, last: &BigInt) -> Result<Law> {
    if last < first {
        return Err(msg::empty_range(whole(first.clone()), whole(last.clone())).into());
    }
    let count = usize::try_from(last - first + 1).unwrap_or(usize::MAX);
    Limit::Outcomes.check(count)?;
    Ok(equally_likely((0..count).map(|offset| Datum::Number(whole(first + offset))).collect()))
}

/// A named law of the number of successes. Its text is made here, so an error has no place in it.
fn successes(text: &str) -> Result<Law> {
    let law = law::read(text).map_err(|error| Error { span: None, ..error })?;
    let law = law.ok_or_else(|| msg::not_a_law(quoted(text)))?;
    Ok(Law { values: law.outcomes().map(|count| Datum::Number(whole(count))).collect(), weights: law.weights()? })
}

/// `1, 1, 2, 3`: the faces of a die, some of which may be alike.
fn set(text: &str) -> Result<Law> {
    let separators: &[char] = [&[';'][..], &[',']].into_iter().find(|signs| text.contains(*signs)).unwrap_or(&[' ']);
    let faces = text.split(separators).map(str::trim).filter(|face| !face.is_empty());
    let values = faces.take(Limit::Outcomes.max() + 1).map(|face| datum(&names::symbol(face))).collect_vec();
    if values.is_empty() { Err(msg::empty_list().into()) } else { Ok(equally_likely(values)) }
}

/// Any source. Bare whole numbers could be values as well as counts.
fn listed(text: &str) -> Result<Law> {
    let is_one_word = !text.contains([' ', ',', '=', ':', '\n']) && !text.contains(|glyph: char| glyph.is_numeric());
    let not_a_law = || Error::from(msg::not_a_law(quoted(text)));
    let typed = source::read(text, WrongSum::Refuse).map_err(|error| if is_one_word { not_a_law() } else { error })?;
    if !typed.named && matches!(typed.sum, Sum::Counts(_)) {
        return Err(not_a_law());
    }
    Ok(Law { values: typed.source.symbols.iter().map(|symbol| datum(symbol)).collect(), weights: typed.source.weights })
}
