//! Expansions, whole or in parts: any way to write the same digits is right.

use crate::check::asked::Asked;
use crate::exact::expansion::normal_form;
use crate::problem::marking::{CORRECT, Judged, Verdict};
use crate::problem::values::Value;
use crate::text::msg;

/// The shortest preperiod and period of the number being expanded.
fn expanded<'a>(asked: &Asked<'a>) -> (&'a str, &'a str) {
    let part = |name| asked.solution.value(name).and_then(Value::string).unwrap_or_default();
    (part("preperiod"), part("period"))
}

/// The digits of an expansion, without end.
fn endless<'a>(preperiod: &'a str, period: &'a str) -> impl Iterator<Item = char> + 'a {
    preperiod.chars().chain(if period.is_empty() { "0" } else { period }.chars().cycle())
}

/// Judges a whole expansion by the number that it denotes.
pub fn whole(preperiod: &str, period: &str, asked: &Asked) -> Judged {
    let right = expanded(asked);
    let normal = normal_form(preperiod, period, asked.solution.setting.radix);
    if (normal.0.as_str(), normal.1.as_str()) == right {
        return CORRECT;
    }
    let written = preperiod.len() + period.len();
    let astray =
        endless(preperiod, period).zip(endless(right.0, right.1)).take(written).position(|(one, other)| one != other);
    Verdict::Wrong.because(match astray {
        Some(position) => msg::digit_astray(position + 1),
        None if period.is_empty() => msg::expansion_goes_on(),
        None => msg::period_misplaced(),
    })
}

/// A preperiod may run into the period, as long as it covers what does not repeat.
pub fn preperiod(digits: &str, asked: &Asked) -> Judged {
    let (preperiod, period) = expanded(asked);
    match digits.chars().zip(endless(preperiod, period)).position(|(one, other)| one != other) {
        Some(position) => Verdict::Wrong.because(msg::digit_astray(position + 1)),
        None if digits.len() < preperiod.len() => Verdict::Wrong.because(msg::period_starts_later()),
        None => CORRECT,
    }
}

/// A period may start anywhere in the cycle, and go round it several times.
pub fn period(digits: &str, asked: &Asked) -> Judged {
    let (_, right) = expanded(asked);
    let (_, cycle) = normal_form("", digits, asked.solution.setting.radix);
    if cycle.len() == right.len() && right.repeat(2).contains(&cycle) {
        CORRECT
    } else {
        Verdict::Wrong.because(msg::not_the_period())
    }
}
