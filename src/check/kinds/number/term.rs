//! One term of a chain: a number, with the words before it and its unit.

use num_traits::{One, Signed};

use crate::exact::expansion::evaluate;
use crate::exact::{self, Rational, power_of_ten, whole};
use crate::input::answer::phrase::Phrase;
use crate::input::answer::token::{Token, leaves, written};
use crate::input::answer::unit::Unit;
use crate::input::answer::vocabulary::{self, Class};
use crate::input::number::{self, Number};
use crate::input::{Result, code, quoted};
use crate::limits::Limit;
use crate::text::msg;

/// How digits that could mean two things are taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Numerals {
    /// As they stand.
    Plain,
    /// `1,024` is a thousand and twenty-four.
    Grouped,
    /// `98.6` is a percentage.
    Percent,
    /// `011` is 3/8, and `0.011` a decimal.
    BareBits,
    /// `011` and `0.011` are both 3/8.
    Bits,
}

/// A number of an answer.
#[derive(Clone, Debug)]
pub struct Term {
    /// Its value; none for infinity.
    pub number: Option<Number>,
    /// The unit that it is said to be in.
    pub unit: Option<Unit>,
    /// The words after it.
    pub tail: String,
    /// Whether other words than a unit follow it: "8 words".
    pub has_noun: bool,
    /// Its exponent, if it is written as a power of 2.
    pub exponent: Option<Number>,
    /// How far off it may be, when it is a formula on rounded decimals.
    slack: Option<Rational>,
}

impl From<Number> for Term {
    fn from(number: Number) -> Term {
        Term { number: Some(number), unit: None, tail: String::new(), has_noun: false, exponent: None, slack: None }
    }
}

impl Term {
    /// Reads `about 2.25 bits`, `l'infini` or `four words`.
    pub fn read(tokens: &[Token], numerals: Numerals) -> Result<Term> {
        let phrase = Phrase::of(tokens);
        let spelt = |token: &Token| match token.key().and_then(vocabulary::number) {
            Some(number) => number.to_string(),
            None if token.is(Class::Zero) => "0".into(),
            None if token.is(Class::One) => "1".into(),
            None if token.is(Class::Infinity) => "∞".into(),
            None if token.is(Class::Percent) => "%".into(),
            None => token.text.clone(),
        };
        let body: String = phrase
            .body
            .iter()
            .filter(|token| !token.is(Class::Filler) || !token.is_prose() || token.is(Class::One))
            .map(|token| format!("{}{}", token.gap, spelt(token)))
            .collect();
        let typed = body.trim().trim_end_matches('…').trim_end();
        let is_infinite = typed.trim_start_matches(['+', ' ']) == "∞";
        let tail = phrase
            .tail
            .split_first()
            .filter(|(first, _)| first.is(Class::Single))
            .map_or(phrase.tail, |(_, rest)| rest);
        if typed.is_empty()
            || !(Phrase { tail, body: if is_infinite { &[] } else { phrase.body }, ..phrase }).is_harmless()
        {
            return Err(msg::not_a_number(quoted(&written(tokens))).into());
        }
        let number = if is_infinite { None } else { Some(numerals.read(typed)?) };
        let is_formula = number.as_ref().is_some_and(|number| number.precision.is_none());
        let unit = Unit::starting(tail);
        let has_noun = unit.is_none()
            && leaves(tail).first().is_some_and(|word| !word.is_any(&[Class::Hedge, Class::Opening, Class::Rounding]));
        let exponent = match phrase.body {
            [two, sign, rest @ ..] if two.text == "2" && sign.is_sign("^") => number::read(&written(rest)).ok(),
            _ => None,
        };
        Ok(Term {
            number,
            unit,
            tail: written(tail),
            has_noun,
            exponent,
            slack: finest_decimal(typed).filter(|_| is_formula),
        })
    }

    /// Whether it is a percentage.
    pub fn is_percent(&self) -> bool {
        self.number.as_ref().is_some_and(|number| number.percent)
    }

    /// What its last digit is worth, if it is a plain decimal.
    pub fn last_digit(&self) -> Option<&Rational> {
        Some(&self.number.as_ref()?.precision.as_ref()?.unit)
    }

    /// Whether two terms are different decimals, and not one value in two forms.
    pub fn is_other_decimal(&self, other: &Term) -> bool {
        let (Some(one), Some(two)) = (&self.number, &other.number) else { return false };
        let have_one_form = one.percent == two.percent && self.unit == other.unit;
        have_one_form && one.precision.is_some() && two.precision.is_some() && !exact::equal(&one.value, &two.value)
    }

    /// Whether it is a formula on decimals, which may have been rounded.
    pub fn is_worked_out(&self) -> bool {
        self.slack.is_some()
    }

    /// The same amount in another unit, if its own can be converted.
    pub fn in_unit(&self, unit: Unit) -> Option<Term> {
        let (worth, mut term) = (self.unit?.worth(unit)?, self.clone());
        let number = term.number.as_mut()?;
        number.value *= &worth;
        number.exact = false;
        if let Some(precision) = &mut number.precision {
            precision.unit *= &worth;
        }
        Some(term)
    }

    /// Whether two terms are one value, as far as their digits go.
    pub fn agrees_with(&self, other: &Term) -> bool {
        let (Some(one), Some(two)) = (&self.number, &other.number) else {
            return self.number.is_none() && other.number.is_none();
        };
        if exact::equal(&one.value, &two.value) {
            return true;
        }
        let gap = exact::difference(&one.value, &two.value).abs();
        let is_within = |bound: &Rational| exact::compare(&gap, bound).is_lt();
        let is_near = is_within(&(one.value.abs() / whole(200)));
        // A lone whole digit is no rounding: 21/32 is not 1.
        let rounds = |number: &Number| {
            let Some(precision) = &number.precision else { return false };
            is_within(&precision.unit) && (is_near || precision.significant > 1 || !precision.unit.is_integer())
        };
        let is_loose = |term: &Term| term.slack.as_ref().is_some_and(|slack| is_near || is_within(slack));
        let is_same_formula = !(one.exact && two.exact) && is_within(&(one.value.abs() * power_of_ten(-40)));
        rounds(one) || rounds(two) || is_loose(self) || is_loose(other) || is_same_formula
    }

    /// Whether `self` is the whole number next to `earlier`, as in `2.58, so 3 bits`.
    pub fn rounds_off(&self, earlier: &Term) -> bool {
        let (Some(count), Some(earlier)) = (&self.number, &earlier.number) else { return false };
        !earlier.value.is_integer() && [earlier.value.ceil(), earlier.value.floor()].contains(&count.value)
    }
}

/// What the last digit of the longest decimal of a formula is worth.
fn finest_decimal(formula: &str) -> Option<Rational> {
    let places = |after: &str| after.bytes().take_while(u8::is_ascii_digit).count();
    let most = formula.split(['.', ',']).skip(1).map(places).max().filter(|&most| most > 0)?;
    Some(power_of_ten(-(most as i64)))
}

impl Numerals {
    fn read(self, typed: &str) -> Result<Number> {
        if let Some(value) = self.binary(typed)? {
            return Ok(Number { value, precision: None, ..number::read("0")? });
        }
        if self == Numerals::Grouped && is_grouped(typed) {
            return number::read(&typed.replace(['.', ',', '\''], ""));
        }
        let number = number::read(typed)?;
        let is_times_hundred =
            typed.strip_suffix("100").is_some_and(|rest| rest.trim_end().ends_with(['*', '×', 'x', '·']));
        let is_large =
            !number.percent && (number.precision.is_some() || is_times_hundred) && number.value > Rational::one();
        Ok(if self == Numerals::Percent && is_large { as_percentage(&number) } else { number })
    }

    /// The value of digits that are meant as a binary fraction.
    fn binary(self, typed: &str) -> Result<Option<Rational>> {
        let unmarked = ["₂", "_2", "_{2}"].iter().find_map(|mark| typed.strip_suffix(mark));
        let unmarked = unmarked.or_else(|| typed.strip_prefix("0b"));
        let body = unmarked.unwrap_or(typed);
        let body = body.strip_prefix('(').and_then(|body| body.strip_suffix(')')).unwrap_or(body);
        let has_point = body.contains(['.', ',']);
        let applies = match self {
            Numerals::Bits => true,
            Numerals::BareBits => unmarked.is_some() || !has_point,
            _ => unmarked.is_some() && has_point,
        };
        let Some((bits, period)) = applies.then(|| code::expansion(body, 2).ok()).flatten() else { return Ok(None) };
        if !body.contains(char::is_numeric) {
            return Ok(None);
        }
        Limit::Message.check(period.len())?;
        Limit::CodeDigits.check(bits.len())?;
        Ok(Some(evaluate(&bits, &period, 2)))
    }
}

/// Whether digits stand in threes, as in `1,048,576`.
fn is_grouped(typed: &str) -> bool {
    let Some((first, rest)) = typed.split_once(['.', ',', '\'']) else { return false };
    let is_three = |group: &str| group.len() == 3 && number::is_digits(group);
    number::is_digits(first)
        && first.len() <= 3
        && !first.starts_with('0')
        && rest.split(['.', ',', '\'']).all(is_three)
}

/// The same digits with a percent sign.
pub fn as_percentage(number: &Number) -> Number {
    let mut scaled = Number { value: &number.value / whole(100), percent: true, ..number.clone() };
    if let Some(precision) = &mut scaled.precision {
        precision.unit /= whole(100);
    }
    scaled
}
