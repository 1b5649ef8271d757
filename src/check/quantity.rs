//! Numbers as answers: `H = 9/4 ≈ 2,25 bits`, and how near is near enough.

use itertools::Itertools;
use num_traits::{One, Signed, Zero};

use super::{CORRECT, Judged, Verdict};
use crate::exact::{Rational, Real, compare, power_of_ten, ratio, whole};
use crate::input::number::{self, Number};
use crate::input::{Result, names};
use crate::problem::values::Kind;
use crate::text::{Form, Text, msg};

mod slips;

/// How units start, in lower case and without accents.
const UNITS: [&str; 21] = [
    "bit", "bin", "b/", "sh", "sym", "digit", "chiffre", "trit", "lettre", "letter", "word", "mot", "bloc", "car",
    "char", "seq", "suite", "bps", "dummy", "feuille", "leaves",
];
/// Units of information that are not the bit.
const OTHER_UNITS: [&str; 3] = ["nat", "hartley", "dit"];
/// A formula with logarithms is equal to a value when they agree to this many digits.
const DIGITS_OF_A_FORMULA: i64 = 40;

/// Only this many terms at the end of a chain of equalities are read.
const LONGEST_CHAIN: usize = 12;

/// A number, as one answer gives it.
#[derive(Clone, Debug)]
pub struct Quantity {
    /// The last term of the chain; none for infinity.
    pub number: Option<Number>,
    /// The terms before it.
    earlier: Vec<Number>,
    /// Whether it is said to be in nats or hartleys.
    other_unit: bool,
}

impl From<Number> for Quantity {
    fn from(number: Number) -> Quantity {
        Quantity { number: Some(number), earlier: Vec::new(), other_unit: false }
    }
}

/// Whether a word starts a unit.
pub fn is_unit(word: &str) -> bool {
    let word = word.to_lowercase().replace('é', "e");
    UNITS.iter().chain(&OTHER_UNITS).any(|unit| word.starts_with(unit))
}

/// A number without its unit, and the unit.
fn split_unit(text: &str) -> (&str, &str) {
    let tail = text.rfind(|glyph: char| glyph.is_numeric()).unwrap_or(0);
    let unit = text[tail..].find(char::is_alphabetic).map(|start| tail + start);
    match unit.filter(|&start| start > 0 && (is_unit(&text[start..]) || text[start..].trim() == "b")) {
        Some(start) => (text[..start].trim_end_matches(['(', '[', ' ']), &text[start..]),
        None => (text, ""),
    }
}

/// The terms of `H(X) = 9/4 ≈ 2.25`, names included.
pub fn terms(text: &str) -> Vec<String> {
    let signs = ["\\approx", "\\simeq", "environ", "about", "approx."];
    let text =
        signs.iter().fold(text.replace("\\text", " ").replace("\\mathrm", " "), |text, sign| text.replace(sign, "="));
    let terms = text.split(['=', '≈', '≃', '≅', '~', ':']).map(|term| term.trim().trim_matches('$').trim());
    let terms: Vec<String> = terms.filter(|term| !term.is_empty()).tail(LONGEST_CHAIN).map(String::from).collect();
    if terms.is_empty() { vec![text] } else { terms }
}

/// Whether text stands for infinity.
pub fn is_infinity(text: &str) -> bool {
    let word = text.split_whitespace().next().unwrap_or_default().trim_start_matches(['+', '\\']).to_lowercase();
    ["∞", "inf", "infty", "infinity", "infinite", "infini", "infinie", "oo"].contains(&word.as_str())
}

impl Quantity {
    /// Reads a number of the given kind.
    pub fn read(text: &str, kind: Kind) -> Result<Quantity> {
        // A Kraft sum often comes with its conclusion: 7/8 < 1.
        let text =
            text.trim().trim_matches(['"', '“', '”', '«', '»']).replace("pour cent", "%").replace("percent", "%");
        let conclusion = ["<=", ">=", "<", ">", "≤", "≥", "⩽"]
            .iter()
            .find_map(|sign| text.rsplit_once(sign).filter(|(_, bound)| bound.trim() == "1"));
        let mut terms = terms(names::undecorated(conclusion.map_or(text.as_str(), |(sum, _)| sum).trim()));
        let last = terms.pop().unwrap_or_default();
        let read =
            |term: &str| number::read(split_unit(term).0.trim_end_matches(['…', '{', ' ']).trim_end_matches("..."));
        let mut number = if is_infinity(&last) { None } else { Some(read(&last)?) };
        if let Some(number) = &mut number {
            let plain = split_unit(&last).0.trim();
            if kind == Kind::Count
                && plain.len() > 4
                && plain.rsplit(['.', ',']).next().is_some_and(|end| end.len() == 3)
            {
                // In a count, 1,024 is no decimal.
                if let Ok(grouped) = number::read(&plain.replace(['.', ','], ""))
                    && !plain.starts_with('0')
                    && number.precision.is_some()
                {
                    *number = grouped;
                }
            }
            if kind == Kind::Share && number.value > Rational::one() && !number.percent && number.precision.is_some() {
                *number = as_percentage(number);
            }
        }
        let unit = split_unit(&last).1.to_lowercase();
        Ok(Quantity {
            number,
            earlier: terms.iter().filter_map(|term| read(term).ok()).collect(),
            other_unit: OTHER_UNITS.iter().any(|other| unit.starts_with(other)),
        })
    }

    /// Its value.
    pub fn real(&self) -> Real {
        self.number.as_ref().map_or(Real::Infinite, |number| (&number.value).into())
    }

    /// How it was understood.
    pub fn shown(&self) -> Text {
        match &self.number {
            Some(number) if number.percent => {
                crate::text::formula!("{} %", Text::number(&number.value * whole(100), Form::Natural))
            }
            Some(number) if number.precision.is_none() && number.exact => Text::number(&number.value, Form::Exact),
            _ => Text::Number(self.real(), Form::Natural),
        }
    }

    /// Whether it is `target`, written with any number of digits.
    pub fn is_about(&self, target: &Real) -> bool {
        self.number
            .as_ref()
            .map_or(target.is_infinite(), |number| is_equal(number, target) || is_rounded(number, target))
    }

    /// Judges it against `target`, with `digits` significant digits needed.
    pub fn judge(&self, target: &Real, kind: Kind, digits: usize) -> Judged {
        let Some(number) = &self.number else {
            return if target.is_infinite() { CORRECT } else { Verdict::Wrong.because(msg::value_is_finite()) };
        };
        let wrong = || {
            Verdict::Wrong.because(if target.compare(&number.value).is_gt() {
                msg::number_too_small()
            } else {
                msg::number_too_large()
            })
        };
        let judged = if is_equal(number, target) {
            CORRECT
        } else if kind == Kind::Count {
            wrong().and((is_rounded(number, target) || is_near(number, target)).then(msg::count_is_exact))
        } else if is_rounded(number, target) {
            let enough = number.precision.as_ref().is_some_and(|precision| precision.significant >= digits);
            let stated = self.earlier.iter().any(|earlier| is_equal(earlier, target));
            if enough || stated { CORRECT } else { Verdict::Close.because(msg::more_digits(digits)) }
        } else if is_near(number, target) {
            Verdict::Close.because(msg::last_digits_off())
        } else if self.earlier.iter().any(|earlier| is_equal(earlier, target)) {
            Verdict::Close.because(msg::chain_ends_wrong())
        } else if kind == Kind::Share && !number.percent && Quantity::from(as_percentage(number)).is_about(target) {
            Verdict::Close.because(msg::percent_sign_missing())
        } else {
            wrong()
        };
        if self.other_unit && judged.is_correct() { Verdict::Close.because(msg::unit_is_bit()) } else { judged }
    }

    /// Judges a point of the interval between `ends`, which its digits must tell apart.
    pub fn judge_point(&self, target: &Rational, ends: [&Rational; 2], digits: usize) -> Judged {
        let real = Real::from(target);
        let judged = self.judge(&real, Kind::Number, digits);
        let Some(number) = &self.number else { return judged };
        if self.earlier.iter().chain([number]).any(|term| is_equal(term, &real)) {
            return judged;
        }
        let fits_another = ends.iter().any(|&end| compare(end, target).is_ne() && self.is_about(&end.into()));
        match (self.is_about(&real), fits_another) {
            (true, false) => judged,
            (true, true) => Verdict::Close.because(msg::digits_tell_ends_apart()),
            (false, _) if compare(&distance(&number.value, target, 2), &distance(ends[0], ends[1], 1)).is_lt() => {
                judged
            }
            (false, _) => Verdict::Wrong.because(if compare(&number.value, target).is_lt() {
                msg::number_too_small()
            } else {
                msg::number_too_large()
            }),
        }
    }
}

fn as_percentage(number: &Number) -> Number {
    let mut scaled = Number { value: &number.value / whole(100), percent: true, ..number.clone() };
    scaled.precision.iter_mut().for_each(|precision| precision.unit /= whole(100));
    scaled
}

/// `times · |a − b|`, not reduced: the ends of a long message's interval have a million digits.
fn distance(a: &Rational, b: &Rational, times: u8) -> Rational {
    Rational::new_raw((a.numer() * b.denom() - b.numer() * a.denom()).abs() * times, a.denom() * b.denom())
}

fn is_within(target: &Real, centre: &Rational, radius: &Rational) -> bool {
    target.compare(&(centre - radius)).is_ge() && target.compare(&(centre + radius)).is_le()
}

fn is_equal(number: &Number, target: &Real) -> bool {
    if number.exact {
        return target.rational().is_some_and(|target| compare(target, &number.value).is_eq());
    }
    let scale = if target.is_zero() { Rational::one() } else { number.value.abs() };
    is_within(target, &number.value, &(scale * power_of_ten(-DIGITS_OF_A_FORMULA)))
}

/// Whether rounding or truncating `target` gives these digits. A lone zero says nothing of a small number.
fn is_rounded(number: &Number, target: &Real) -> bool {
    let Some(precision) = number.precision.as_ref().filter(|_| !number.value.is_zero()) else { return false };
    let (value, unit) = (&number.value, &precision.unit);
    let truncated = if value.is_positive() {
        target.compare(value).is_ge() && target.compare(&(value + unit)).is_lt()
    } else {
        target.compare(value).is_le() && target.compare(&(value - unit)).is_gt()
    };
    truncated || is_within(target, value, &(unit / whole(2)))
}

/// Whether the number is within 0.5 % of `target`.
fn is_near(number: &Number, target: &Real) -> bool {
    let (one, other) = (&number.value * ratio(200, 201), &number.value * ratio(200, 199));
    is_within(target, &((&one + &other) / whole(2)), &((one - other).abs() / whole(2)))
}
