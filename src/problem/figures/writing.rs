//! Figures as they are read.

use super::{Addend, Figures, Writing};
use crate::exact::{Rational, Real, whole};
use crate::text::{Form, Text, formula};

fn written(number: Real, writing: Writing) -> Text {
    match (writing, number.rational()) {
        (Writing::Count, Some(count)) => count.to_string().into(),
        (Writing::Fraction, _) => Text::fraction(number),
        (Writing::Rounded, _) => Text::number(number, Form::Decimal),
        _ => Text::number(number, Form::Exact),
    }
}

impl Figures {
    /// The number, if that is all that it is, and how it is written.
    fn as_number(&self) -> Option<(&Real, Writing)> {
        match self {
            Figures::Number(number, writing) => Some((number, *writing)),
            Figures::Result(number) => Some((number, Writing::of(number))),
            _ => None,
        }
    }

    /// The same, if that number is negative.
    fn as_negative(&self) -> Option<(&Real, Writing)> {
        self.as_number().filter(|(number, _)| number.compare(&Rational::default()).is_lt())
    }

    /// How it is written. A negative number has brackets.
    pub fn text(&self) -> Text {
        if let Some((number, writing)) = self.as_negative() {
            return formula!("({})", written(number.clone(), writing));
        }
        match self {
            Figures::Number(number, writing) => written(number.clone(), *writing),
            Figures::Result(number) => written(number.clone(), Writing::of(number)),
            Figures::Pattern(template, parts) => Text::Formula(template, parts.iter().map(Figures::text).collect()),
            Figures::Sum(terms) => {
                Text::Join(terms.iter().enumerate().flat_map(|(place, term)| term.signed(place == 0)).collect())
            }
            Figures::Product(factors, sign) => Text::list(factors.iter().map(Figures::text), Text::notation(sign)),
            Figures::Repeated(times, term) => formula!("{}·{}", *times, term.text()),
            Figures::Shown { text, .. } => text.clone(),
        }
    }

    /// The figures after their `=` or `≈`.
    pub fn related(&self) -> Text {
        if self.is_rounded() { formula!("≈ {}", self.text()) } else { formula!("= {}", self.text()) }
    }
}

impl Addend {
    /// The term after its sign. A negative number that is added is written as its opposite taken away.
    fn signed(&self, is_first: bool) -> Vec<Text> {
        let opposite = self.figures.as_negative().filter(|_| !self.is_subtracted).and_then(|(number, writing)| {
            let of_logs = || Some(number.logs()?.times(&whole(-1)).into());
            Some(written(number.rational().map(|exact| Real::from(-exact)).or_else(of_logs)?, writing))
        });
        let is_minus = self.is_subtracted || opposite.is_some();
        let term = opposite.unwrap_or_else(|| self.figures.text());
        match (is_first, is_minus) {
            (true, true) => vec![formula!("−{}", term)],
            (true, false) => vec![term],
            (false, true) => vec![Text::notation(" − "), term],
            (false, false) => vec![Text::notation(" + "), term],
        }
    }
}
