//! Numbers as answers, and how near is near enough. `docs/answers.md` states the rules.

use num_traits::{One, Signed, Zero};

use crate::check::asked::Asked;
use crate::exact::LogSum;
use crate::exact::{self, Rational, Real, power_of_ten, ratio, whole};
use crate::exercise::USUAL_DIGITS;
use crate::input::Result;
use crate::input::answer::claim::Read;
use crate::input::answer::names::Names;
use crate::input::number::{Number, is_digits};
use crate::problem::marking::{CORRECT, Judged, Verdict};
use crate::problem::values::{Dimension, Kind, Side};
use crate::text::{Form, Numerals, Text, formula, msg};
use chain::Sort;
use scale::Scale;
use stated::{Flaw, Stated};
use term::{Term, as_percentage};

mod chain;
mod scale;
mod slips;
mod stated;
mod term;

/// A formula with logarithms is equal to a value when they agree to this many digits.
const DIGITS_OF_A_FORMULA: i64 = 40;

/// A number, as one answer gives it.
#[derive(Clone, Debug)]
pub struct Quantity {
    /// The term that is judged, in the unit of the question; none for infinity.
    pub number: Option<Number>,
    /// What was typed.
    stated: Box<Stated>,
    /// The conversion, if it was typed in another unit.
    scale: Option<Box<Scale>>,
}

impl From<Stated> for Quantity {
    fn from(stated: Stated) -> Quantity {
        Quantity { number: stated.term.number.clone(), stated: Box::new(stated), scale: None }
    }
}

impl From<Number> for Quantity {
    fn from(number: Number) -> Quantity {
        Stated::from(Term::from(number)).into()
    }
}

/// The sort of number that a kind of value is.
fn sort_of(kind: Kind) -> Sort {
    match kind {
        Kind::Share => Sort::Share,
        Kind::Count => Sort::Count,
        Kind::Tag => Sort::Point,
        _ => Sort::Measure,
    }
}

impl Quantity {
    /// The likeliest reading of a number of the given kind.
    pub fn read(text: &str, kind: Kind) -> Result<Quantity> {
        let readings = stated::read(text, sort_of(kind), &Names::default())?;
        Ok(readings.into_iter().next().ok_or_else(msg::no_claim)?.value.into())
    }

    /// Every reading of a number, in the unit of the question.
    pub fn readings(text: &str, asked: &Asked, names: &Names) -> Result<Vec<Read<Quantity>>> {
        let (spec, formula) = (asked.spec(), asked.solution.formulas.named(asked.name));
        let sort = match spec.and_then(|spec| spec.bound).filter(|_| asked.kind != Kind::Count) {
            Some(Side::Below) => Sort::LowerBound,
            Some(Side::Above) => Sort::UpperBound,
            None => sort_of(asked.kind),
        };
        let quotient = spec.filter(|spec| matches!(spec.unit, Dimension::Ratio)).and_then(|_| as_quotient(text));
        let mut readings = stated::read(quotient.as_deref().unwrap_or(text), sort, names)?;
        if let Some(formula) = formula {
            // A formula does not say what it counts. So `1,900` may be thousands, and `%` only its own unit.
            let bare = formula.is_percentage.then(|| stated::read(&text.replace('%', ""), sort, names).ok()).flatten();
            let grouped = stated::read(text, Sort::Count, names).unwrap_or_default();
            readings = bare.into_iter().flatten().chain(readings).chain(grouped).collect();
        }
        // Any point of the interval is a tag, so there is no one value for a faulty line to be close to.
        if asked.kind == Kind::Tag && readings.iter().any(|reading| reading.value.flaw.is_some()) {
            return Err(msg::terms_differ().into());
        }
        let converted = |reading: Read<Stated>| {
            let scales = Scale::all(&reading.value.term, asked).into_iter();
            scales.map(move |scale| reading.clone().map(|stated| Quantity::converted(stated, scale)))
        };
        Ok(readings.into_iter().flat_map(converted).collect())
    }

    fn converted(stated: Stated, scale: Option<Scale>) -> Quantity {
        let Some(scale) = scale else { return stated.into() };
        let number = stated.term.number.as_ref().map(|number| scale.convert(number));
        Quantity { number, stated: Box::new(stated), scale: Some(Box::new(scale)) }
    }

    /// The number that its line ends in, without the terms before it.
    pub fn result(&self) -> Quantity {
        Quantity { stated: Box::new(self.stated.term.clone().into()), ..self.clone() }
    }

    /// Whether it was typed in another unit than that of the question.
    pub fn is_converted(&self) -> bool {
        self.scale.is_some()
    }

    /// Whether it is a decimal with the `digits` that are needed, or a formula that stands for one.
    pub fn is_decimal_with(&self, digits: usize) -> bool {
        self.number.as_ref().is_some_and(|number| {
            has_enough_digits(number, digits) || number.precision.is_none() && self.stated.term.is_worked_out()
        })
    }

    /// Whether its line starts with a formula that gives `target`, and then contradicts it.
    pub fn starts_right(&self, target: &Real, digits: usize) -> bool {
        let first = self
            .stated
            .restated
            .first()
            .filter(|first| first.number.as_ref().is_some_and(|number| number.precision.is_none()));
        let is_right =
            |first: &Term| Quantity::from(Stated::from(first.clone())).judge(target, Kind::Number, digits).is_correct();
        self.stated.flaw == Some(Flaw::UnequalTerms) && first.is_some_and(is_right)
    }

    /// Whether two numbers are one, as far as their digits go.
    pub fn agrees_with(&self, other: &Quantity) -> bool {
        self.stated.term.agrees_with(&other.stated.term)
    }

    /// Its value.
    pub fn real(&self) -> Real {
        self.number.as_ref().map_or(Real::Infinite, |number| (&number.value).into())
    }

    /// How it was understood.
    pub fn shown(&self) -> Text {
        let typed = match &self.stated.term.number {
            None => Text::Number(Real::Infinite, Form::Natural),
            Some(number) if number.percent => formula!("{} %", Text::number(&number.value * whole(100), Form::Natural)),
            Some(number) if number.precision.is_none() && number.exact => Text::number(&number.value, Form::Exact),
            Some(number) => Text::number(&number.value, Form::Natural),
        };
        let converted = match &self.scale {
            Some(scale) => scale.shown(typed, &self.stated.term.tail),
            None => typed,
        };
        converted.typed(Numerals::Plain)
    }

    /// Whether it is `target`, written with two digits or more.
    pub fn is_about(&self, target: &Real) -> bool {
        self.stated.flaw.is_none() && self.judge(target, Kind::Number, 2).is_correct()
    }

    /// Whether its answer contradicts itself, and how.
    pub fn contradiction(&self) -> Option<Text> {
        self.stated.flaw.map(|flaw| match flaw {
            Flaw::UnequalTerms => msg::terms_differ(),
            Flaw::FalseRelation => msg::relation_is_false(),
        })
    }

    /// Judges it against `target`, with `digits` significant digits needed.
    pub fn judge(&self, target: &Real, kind: Kind, digits: usize) -> Judged {
        let as_typed = self.judge_terms(target, kind, digits);
        let judged = match &self.scale {
            None => as_typed,
            Some(scale) => match self.judge_terms(&scale.back(target), kind, digits) {
                converted if (!converted.is_correct() || scale.is_foreign) && as_typed.is_correct() => {
                    Verdict::Close.because(scale.wrong_unit())
                }
                converted => converted,
            },
        };
        match self.contradiction() {
            Some(contradiction) if judged.is_correct() => Verdict::Close.because(contradiction),
            _ => judged,
        }
    }

    /// Whether a term is `target` itself, and no rounding of it.
    fn states(&self, term: &Term, target: &Real) -> bool {
        let is_converted = self.scale.as_ref().is_some_and(|scale| !scale.is_exact());
        term.number.as_ref().is_some_and(|number| {
            is_equal(number, target) || (is_converted && is_equal(&Number { exact: false, ..number.clone() }, target))
        })
    }

    fn judge_terms(&self, target: &Real, kind: Kind, digits: usize) -> Judged {
        let Stated { term, restated, flaw } = &*self.stated;
        let Some(number) = &term.number else {
            return if target.is_infinite() { CORRECT } else { Verdict::Wrong.because(msg::value_is_finite()) };
        };
        if self.states(term, target) {
            return CORRECT;
        }
        if restated.iter().any(|other| self.states(other, target)) {
            let is_sound = *flaw != Some(Flaw::UnequalTerms) && is_rounded(number, target);
            return if is_sound { CORRECT } else { Verdict::Close.because(msg::chain_ends_wrong()) };
        }
        let is_right_elsewhere = |other: &Number| is_rounded(other, target) && has_enough_digits(other, digits);
        let mut others = restated.iter().filter_map(|other| other.number.as_ref());
        if *flaw == Some(Flaw::UnequalTerms) && kind != Kind::Count && others.any(is_right_elsewhere) {
            return Verdict::Close.because(msg::terms_differ());
        }
        let (rounded, near) = (is_rounded(number, target), is_near(number, target));
        let significant = number.precision.as_ref().map_or(0, |precision| precision.significant);
        if kind == Kind::Count {
            astray(number, target).and((rounded || near).then(msg::count_is_exact))
        } else if (rounded && has_enough_digits(number, digits))
            || (term.is_worked_out() && has_right_digits(number, target, digits))
            || term.exponent.as_ref().is_some_and(|exponent| is_right_exponent(exponent, target, digits))
        {
            CORRECT
        } else if rounded && (significant > 1 || near) || is_rounded_to_hundredths(number, target) {
            Verdict::Close.because(msg::more_digits(digits))
        } else if near {
            Verdict::Close.because(msg::last_digits_off())
        } else if kind == Kind::Share && !number.percent && Quantity::from(as_percentage(number)).is_about(target) {
            Verdict::Close.because(msg::percent_sign_missing())
        } else {
            astray(number, target).and(rounded.then(msg::one_digit_is_too_rough))
        }
    }

    /// Judges a point of the interval between `ends`. How far off it may be is a share of their distance.
    pub fn judge_point(&self, target: &Rational, ends: [&Rational; 2], digits: usize) -> Judged {
        let real = Real::from(target);
        let judged = self.judge(&real, Kind::Number, digits);
        let Some(number) = &self.number else { return judged };
        if self.stated.restated.iter().chain([&self.stated.term]).any(|term| self.states(term, &real)) {
            return judged;
        }
        let fits = |point: &Real| is_equal(number, point) || is_rounded(number, point);
        let fits_another = ends.iter().any(|&end| !exact::equal(end, target) && fits(&end.into()));
        let is_within =
            |share: u8| exact::compare(&distance(&number.value, target, share), &distance(ends[0], ends[1], 1)).is_le();
        let has_digits = number.precision.as_ref().is_some_and(|precision| precision.significant >= digits);
        match fits(&real) {
            _ if judged.verdict == Verdict::Wrong => judged,
            true if fits_another && (has_digits || is_within(4)) => {
                Verdict::Close.because(msg::digits_tell_ends_apart())
            }
            true if is_within(if has_digits { 4 } else { 10 }) => judged,
            true if has_digits && is_within(2) || is_within(4) && is_nearest(number, &real) => {
                Verdict::Close.because(msg::digits_too_rough_for_width())
            }
            false if is_within(20) => judged,
            _ => astray(number, &real),
        }
    }
}

/// A ratio that is written `8:3` or `2.67:1`, as one number.
fn as_quotient(text: &str) -> Option<String> {
    let (above, below) = text.rsplit_once(':').map(|(above, below)| (above.trim(), below.trim()))?;
    let is_ratio = above.ends_with(|last: char| last.is_ascii_digit()) && is_digits(below);
    is_ratio.then(|| if below == "1" { above.into() } else { format!("{above}/{below}") })
}

/// Whether rounding `target`, and not truncating it, gives these digits.
fn is_nearest(number: &Number, target: &Real) -> bool {
    number.precision.as_ref().is_some_and(|precision| is_within(target, &number.value, &(&precision.unit / whole(2))))
}

/// Whether `2^exponent` gives a target that is huge, tiny or no fraction, with the digits that are needed in its exponent.
fn is_right_exponent(exponent: &Number, target: &Real, digits: usize) -> bool {
    let size = || {
        target.approximation().filter(|size| {
            size.is_positive()
                && (target.rational().is_none() || size.numer().bits().abs_diff(size.denom().bits()) > 32)
        })
    };
    let has_digits = exponent.precision.as_ref().is_some_and(|precision| precision.significant >= digits);
    has_digits && size().is_some_and(|size| is_rounded(exponent, &LogSum::log2(&size).into()))
}

fn is_rounded_to_hundredths(number: &Number, target: &Real) -> bool {
    number.precision.as_ref().is_some_and(|precision| precision.unit == power_of_ten(-2))
        && !number.percent
        && is_nearest(number, target)
}

fn astray(number: &Number, target: &Real) -> Judged {
    let is_below = target.compare(&number.value).is_gt();
    let side = if is_below { msg::number_too_small() } else { msg::number_too_large() };
    // A missing bracket shows at once when the formula is written out.
    Verdict::Wrong.because(side).and(number.formula.clone().map(msg::formula_understood))
}

/// Two decimals do for the usual three digits, if two of the digits are significant: 0.32, 96 %, 0.67 %.
fn has_enough_digits(number: &Number, digits: usize) -> bool {
    let Some(precision) = &number.precision else { return false };
    let has_two_decimals = precision.unit == power_of_ten(-2) || (number.percent && precision.unit == power_of_ten(-4));
    precision.significant >= digits || (has_two_decimals && precision.significant >= 2 && digits <= USUAL_DIGITS)
}

/// Whether a formula on rounded decimals, such as `2.2477/2.28`, gives the digits that are needed.
fn has_right_digits(number: &Number, target: &Real, digits: usize) -> bool {
    let radius = exact::product(&number.value.abs(), &(power_of_ten(-(digits.max(USUAL_DIGITS) as i64)) / whole(2)));
    is_within(target, &number.value, &radius)
}

/// `times · |a − b|`, not reduced: the ends of a long message's interval have a million digits.
fn distance(a: &Rational, b: &Rational, times: u8) -> Rational {
    Rational::new_raw((a.numer() * b.denom() - b.numer() * a.denom()).abs() * times, a.denom() * b.denom())
}

fn is_within(target: &Real, centre: &Rational, radius: &Rational) -> bool {
    target.compare(&exact::difference(centre, radius)).is_ge() && target.compare(&exact::sum(centre, radius)).is_le()
}

fn is_equal(number: &Number, target: &Real) -> bool {
    if number.exact {
        return target.rational().is_some_and(|target| exact::equal(target, &number.value));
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
