//! Expansions, whole or in parts: any way to write the same digits is right.

use super::digits::{chain, without_radix};
use crate::check::asked::Asked;
use crate::exact::expansion::normal_form;
use crate::input::answer::token::{self, Token, leaves};
use crate::input::answer::vocabulary::Class;
use crate::input::{Result, code};
use crate::problem::marking::{CORRECT, Judged, Verdict};
use crate::problem::values::Value;
use crate::text::msg;

/// The digits after the point.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Expansion {
    pub preperiod: String,
    pub period: String,
    /// Whether it ends in dots instead of a period.
    pub goes_on: bool,
}

impl Expansion {
    /// Reads `1/6 = 0.0(01)` or `0,0010101…`, from some tokens of a whole `answer`.
    pub fn read(tokens: &[Token], answer: &str, radix: u32) -> Result<Expansion> {
        let mut read = chain(tokens, |term| {
            let (preperiod, period) =
                code::expansion(without_radix(term.trim_end_matches(['*', '^', 'ω', '∞'])), radix)?;
            Ok(Expansion { goes_on: period.is_empty() && term.contains('…'), preperiod, period })
        })?;
        // In "0.01001 with 1001 repeating", the remark is part of the answer.
        let whole = token::cut(answer)?;
        if read.period.is_empty()
            && !read.goes_on
            && token::has_any(&whole, &[Class::Repeating])
            && !token::has_any(&whole, &[Class::Negation])
        {
            let named = leaves(&whole).into_iter().rfind(|token| token.is_figure()).map(|figure| &figure.text);
            let period = named.filter(|period| {
                period.len() > 1 && period.len() < read.preperiod.len() && read.preperiod.ends_with(*period)
            });
            read.period = period.ok_or_else(msg::period_in_words)?.clone();
        }
        Ok(read)
    }

    /// How it was understood.
    pub fn written(&self) -> String {
        match self.period.as_str() {
            "" => format!("0.{}{}", self.preperiod, if self.goes_on { "…" } else { "" }),
            period => format!("0.{}({period})", self.preperiod),
        }
    }
}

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
pub fn whole(Expansion { preperiod, period, goes_on }: &Expansion, asked: &Asked) -> Judged {
    let right = expanded(asked);
    let normal = normal_form(preperiod, period, asked.solution.setting.radix);
    if (normal.0.as_str(), normal.1.as_str()) == right {
        return CORRECT;
    }
    let written = preperiod.len() + period.len();
    let astray =
        endless(preperiod, period).zip(endless(right.0, right.1)).take(written).position(|(one, other)| one != other);
    // Dots stand for a period that has been seen twice.
    let periods = written.saturating_sub(right.0.len()).checked_div(right.1.len()).unwrap_or(0);
    if *goes_on && astray.is_none() && periods > 0 {
        return if periods > 1 { CORRECT } else { Verdict::Close.because(msg::show_the_period()) };
    }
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
