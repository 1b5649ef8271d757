//! One term of a chain: a number, with the words before it and its unit.

use num_traits::{One, Signed};

use super::claim::after_prose;
use super::unit::{self, Unit};
use super::words::{self, Words};
use crate::exact::expansion::evaluate;
use crate::exact::{self, Rational, power_of_ten, whole};
use crate::input::number::{self, Number};
use crate::input::{Error, Result, code, names, quoted};
use crate::limits::Limit;
use crate::text::msg;

const INFINITY: Words = Words("inf infty infini infinie infinite infinity oo");
const SMALL_NUMBERS: [Words; 13] = [
    Words("zero nul nulle"),
    Words("one un une"),
    Words("two deux"),
    Words("three trois"),
    Words("four quatre"),
    Words("five cinq"),
    Words("six"),
    Words("seven sept"),
    Words("eight huit"),
    Words("nine neuf"),
    Words("ten dix"),
    Words("eleven onze"),
    Words("twelve douze"),
];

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
    /// The unit of information that it is said to be in.
    pub unit: Option<Unit>,
    /// Whether other words follow it: "8 words".
    pub has_noun: bool,
    /// How far off it may be, when it is a formula on rounded decimals.
    slack: Option<Rational>,
}

impl From<Number> for Term {
    fn from(number: Number) -> Term {
        Term { number: Some(number), unit: None, has_noun: false, slack: None }
    }
}

/// Whether text stands for infinity.
pub fn is_infinity(text: &str) -> bool {
    let word = words::fold(text.trim());
    let word = word.trim_start_matches("l'").trim_start_matches(['+', '\\', ' ']);
    word == "∞" || INFINITY.has(word)
}

impl Term {
    /// Reads `about 2.25 bits`, `l'infini` or `four words`.
    pub fn read(text: &str, numerals: Numerals) -> Result<Term> {
        let refused = || Error::from(msg::not_a_number(quoted(text)));
        let text = ["pour cent", "pourcents", "pourcent", "per cent", "percent"]
            .iter()
            .fold(names::undecorated(text).to_string(), |text, words| text.replace(words, "%"));
        let spelt = in_figures(&text);
        let (typed, tail) = unit::split(after_prose(&spelt).ok_or_else(refused)?);
        // In "the entropy + 1", the words are no lead-in.
        let is_operand = !spelt.trim().starts_with(typed) && (typed.starts_with("- ") || typed.starts_with('+'));
        if !unit::is_harmless(tail) || (is_operand && !is_infinity(typed)) {
            return Err(refused());
        }
        let typed = names::undecorated(typed.trim().trim_end_matches('…').trim_end_matches("...").trim());
        let number = if is_infinity(typed) { None } else { Some(numerals.read(typed)?) };
        let is_formula = number.as_ref().is_some_and(|number| number.precision.is_none());
        let unit = Unit::starting(tail);
        let slack = finest_decimal(typed).filter(|_| is_formula);
        Ok(Term { number, unit, has_noun: !tail.is_empty() && unit.is_none(), slack })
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

    /// The same amount in bits, if it has a unit.
    pub fn in_bits(&self) -> Option<Term> {
        let (bits, mut term) = (self.unit?.bits()?, self.clone());
        let number = term.number.as_mut()?;
        number.value *= &bits;
        number.exact = false;
        if let Some(precision) = &mut number.precision {
            precision.unit *= &bits;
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
        let gap = (&one.value - &two.value).abs();
        let is_within = |bound: &Rational| gap < *bound;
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

/// The text with its first number word in figures, if it has no figures.
fn in_figures(text: &str) -> String {
    if words::has_digit(text) {
        return text.into();
    }
    for (at, word) in words::placed(text) {
        let after = &text[at + word.len()..];
        if let Some(figure) = figure_of(&words::fold(word), after.trim()) {
            let before = text[..at].trim_end_matches("l'").trim_end_matches("L'");
            return format!("{before}{figure}{after}");
        }
    }
    text.into()
}

/// The number that a word stands for, given what comes `after` it.
fn figure_of(word: &str, after: &str) -> Option<String> {
    // "Un code existe" counts nothing.
    if SMALL_NUMBERS[1].has(word) && !(after.is_empty() || after.starts_with("seul") || unit::is_unit(after)) {
        return None;
    }
    match SMALL_NUMBERS.iter().position(|names| names.has(word)) {
        Some(number) => Some(number.to_string()),
        None => INFINITY.has(word).then(|| "∞".into()),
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
        if !words::has_digit(body) {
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
