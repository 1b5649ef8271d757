//! The ways a number is written. Nothing rounded is ever shown after a bare `=`.

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::Numerals;
use super::glyphs::superscript;
use crate::exact::{Rational, Real, decimal, whole};

/// How to write a number. The examples are those of [`Numerals::Plain`]; other numerals have their say.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// `57/25`; `≈ 2.2477` when there is no short fraction.
    Exact,
    /// Like `Exact`, in lowest terms however the problem was typed.
    Fraction,
    /// Like `Exact`, but `0.46464` when the decimals end soon.
    Natural,
    /// A datum in the numerals of its own key, whatever those of the problem.
    Typed(Numerals),
    /// A probability as the weight of a node: like `Natural`, but a count if counts were typed.
    Weight,
    /// Like `Exact`, for a column: decimals are filled out to this many places.
    Padded(usize),
    /// `2.2800`, for a column.
    Decimal,
    /// `= 57/25` or `≈ 2.2477`.
    Brief,
    /// `= 57/25 = 2.28` or `= 2 − 3/4·log₂3 ≈ 0.8113`.
    Full,
    /// Like `Full`, without a leading `=`.
    Alone,
    /// `≈ 78.32 %` or `= 100 %`.
    Percent,
    /// The same, without a leading `=`.
    PercentAlone,
}

impl Form {
    /// The form of a column of multiples of `unit`, which all get as many decimals as it has.
    pub fn multiples_of(unit: &Rational) -> Form {
        decimal::places_needed(unit, BRIEF_DECIMALS).map_or(Form::Exact, Form::Padded)
    }
}

/// A longer fraction is no help to a reader; JSON always has it whole.
const LONGEST_FRACTION_BITS: u64 = 270;
/// The same for a fraction that shares its line with other figures.
const BRIEF_FRACTION_BITS: u64 = 40;
/// Decimals that take the place of a fraction in a result.
const BRIEF_DECIMALS: usize = 10;
const LONGEST_DECIMALS: usize = 24;
const LONGEST_CLOSED_FORM: usize = 44;

/// Writes `value` with a point as its decimal mark.
pub fn written(value: &Real, form: Form, digits: usize, numerals: Numerals) -> String {
    let number = Number { value, digits, numerals };
    let text = match form {
        Form::Brief | Form::Full | Form::Percent | Form::PercentAlone if value.is_infinite() => "= ∞".into(),
        _ if value.is_infinite() => "∞".into(),
        Form::Decimal => number.in_column(),
        Form::Padded(places) => number.padded(places).unwrap_or_else(|| written(value, Form::Exact, digits, numerals)),
        Form::Exact => number.exact(LONGEST_FRACTION_BITS).unwrap_or_else(|| number.about()),
        Form::Fraction => number.within(LONGEST_FRACTION_BITS).map_or_else(|| number.about(), Rational::to_string),
        Form::Natural | Form::Typed(_) => number.natural(),
        Form::Weight => number.count().unwrap_or_else(|| number.natural()),
        Form::Brief => number.exact(BRIEF_FRACTION_BITS).map_or_else(|| number.about(), |exact| format!("= {exact}")),
        Form::Full => number.full(),
        Form::Alone => number.full().trim_start_matches("= ").into(),
        Form::Percent => percent(value, digits),
        Form::PercentAlone => percent(value, digits).trim_start_matches("= ").into(),
    };
    if text.as_bytes().contains(&b'-') { text.replace('-', "−") } else { text }
}

/// A finite number about to be written.
struct Number<'a> {
    value: &'a Real,
    digits: usize,
    numerals: Numerals,
}

impl Number<'_> {
    fn within(&self, bits: u64) -> Option<&Rational> {
        self.value.rational().filter(|value| value.numer().bits() + value.denom().bits() <= bits)
    }

    fn about(&self) -> String {
        format!("≈ {}", rounded(self.value, self.digits))
    }

    /// All its decimals, if there are at most `most`.
    fn decimals(&self, most: usize) -> Option<String> {
        Some(decimal::fixed(self.value, decimal::places_needed(self.within(LONGEST_FRACTION_BITS)?, most)?))
    }

    /// Its decimals to `places`, if decimals are in use and these are all that it has.
    fn padded(&self, places: usize) -> Option<String> {
        self.decimals(places)
            .filter(|_| self.numerals == Numerals::Decimals)
            .map(|_| decimal::fixed(self.value, places))
    }

    /// Rounded. For readers it stays a decimal, like its neighbours, as long as a digit of it shows.
    fn in_column(&self) -> String {
        let scaled = decimal::round(self.value, self.digits as i64).unwrap_or_default();
        let is_small_but_seen = (1..=4).contains(&scaled.bits());
        if self.numerals != Numerals::Plain && is_small_but_seen {
            decimal::fixed(self.value, enough_places(self.value, self.digits))
        } else {
            rounded_to(self.value, &scaled, self.digits)
        }
    }

    fn count(&self) -> Option<String> {
        let Numerals::Counts(_) = self.numerals else { return None };
        Some(self.numerals.over_common(self.value.rational()?)?.0.to_string())
    }

    /// Its exact value in the numerals typed, or else as a fraction of at most `bits`.
    fn exact(&self, bits: u64) -> Option<String> {
        let typed = match self.numerals {
            Numerals::Decimals => {
                self.decimals(if bits > BRIEF_FRACTION_BITS { LONGEST_DECIMALS } else { BRIEF_DECIMALS })
            }
            Numerals::Plain | Numerals::Fractions => None,
            Numerals::Over(_) | Numerals::Counts(_) => {
                let proper = self.value.rational().filter(|value| !value.is_integer());
                let common = proper.and_then(|value| self.numerals.over_common(value));
                common.map(|(numerator, denominator)| format!("{numerator}/{denominator}"))
            }
        };
        typed.or_else(|| self.within(bits).map(Rational::to_string))
    }

    fn natural(&self) -> String {
        let decimals = (self.numerals == Numerals::Plain).then(|| self.decimals(LONGEST_DECIMALS)).flatten();
        decimals.or_else(|| self.exact(LONGEST_FRACTION_BITS)).unwrap_or_else(|| self.about())
    }

    fn full(&self) -> String {
        let Some(exact) = self.exact(LONGEST_FRACTION_BITS).or_else(|| closed_form(self.value)) else {
            return self.about();
        };
        match self.decimals(self.digits.max(BRIEF_DECIMALS)) {
            Some(decimals) if decimals == exact => format!("= {exact}"),
            Some(decimals) => format!("= {exact} = {decimals}"),
            None => format!("= {exact} {}", self.about()),
        }
    }
}

/// Fixed decimals, or a power of ten when those would hide the value or run too long.
fn rounded(value: &Real, digits: usize) -> String {
    rounded_to(value, &decimal::round(value, digits as i64).unwrap_or_default(), digits)
}

/// The same for a value that is known to round to `scaled` units of its last decimal.
fn rounded_to(value: &Real, scaled: &BigInt, digits: usize) -> String {
    let in_scientific = || {
        let (mantissa, exponent) = decimal::scientific(value, digits)?;
        Some(format!("{mantissa}·10{}", superscript(exponent)))
    };
    if scaled.bits() > 40 && value.compare(&whole(10i64.pow(15))).is_ge() {
        return in_scientific().unwrap_or_default();
    }
    if scaled.bits() > 7 {
        return decimal::with_point(scaled, digits);
    }
    let too_small = scaled.is_zero() || (digits >= 4 && *scaled.magnitude() < 10u8.into());
    too_small.then(in_scientific).flatten().unwrap_or_else(|| decimal::fixed(value, enough_places(value, digits)))
}

/// `places`, or more when a small number would keep fewer than the three digits that an answer needs.
fn enough_places(value: &Real, places: usize) -> usize {
    let is_enough = |more: &usize| {
        value.rational().is_some_and(|exact| decimal::places_needed(exact, *more).is_some())
            || decimal::round(value, *more as i64).is_some_and(|scaled| *scaled.magnitude() >= 100u8.into())
    };
    if places < 4 { places } else { (places..places + 12).find(is_enough).unwrap_or(places) }
}

fn percent(value: &Real, digits: usize) -> String {
    let digits = enough_places(value, digits).max(2);
    let needed = value.rational().and_then(|exact| decimal::places_needed(exact, digits));
    let places = needed.map_or(digits, |places| places.max(2));
    let scaled = decimal::round(value, places as i64).unwrap_or_default();
    format!("{} {} %", if needed.is_some() { '=' } else { '≈' }, decimal::with_point(&scaled, places - 2))
}

/// `2 − 3/4·log₂3`, when the form is that short.
fn closed_form(value: &Real) -> Option<String> {
    let (offset, logs) = value.logs()?.closed_form(2)?;
    let mut terms: Vec<_> = logs.into_iter().map(|(argument, times)| (times, format!("log₂{argument}"))).collect();
    if !offset.is_zero() {
        terms.insert(0, (offset, String::new()));
    }
    terms.sort_by_key(|(times, _)| times.is_negative());
    let mut text = String::new();
    for (times, log) in terms {
        text += match (text.is_empty(), times.is_negative()) {
            (true, false) => "",
            (true, true) => "−",
            (false, false) => " + ",
            (false, true) => " − ",
        };
        if log.is_empty() || !times.abs().is_one() {
            text += &times.abs().to_string();
            text += if log.is_empty() { "" } else { "·" };
        }
        text += &log;
    }
    (text.chars().count() <= LONGEST_CLOSED_FORM).then_some(text)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::ratio;

    #[test]
    fn the_numbers_of_a_column_look_alike() {
        let hundredths = Form::multiples_of(&ratio(1, 100));
        assert_eq!(written(&ratio(1, 5).into(), hundredths, 4, Numerals::Decimals), "0.20");
        assert_eq!(written(&ratio(1, 5).into(), hundredths, 4, Numerals::Fractions), "1/5");
        let small = |denominator: u32, numerals| written(&ratio(1, denominator).into(), Form::Decimal, 4, numerals);
        assert_eq!(small(10_000, Numerals::Decimals), "0.0001");
        assert_eq!(small(3_000, Numerals::Fractions), "0.000333");
        assert_eq!(small(100_000, Numerals::Decimals), "1.0000·10⁻⁵");
        assert_eq!(small(10_000, Numerals::Plain), "1.0000·10⁻⁴");
    }
}
