//! What a question is worth, and what an answer earns: exact numbers of points.

use std::iter::Sum;

use num_traits::{One, Signed, Zero};

use crate::exact::{Rational, decimal, whole};
use crate::input::{Result, number, quoted};
use crate::text::{Form, Numerals, Text, msg};

/// The most that one question can be worth.
const MOST_POINTS: usize = 1000;

/// The finest part of a point, which keeps sums short enough to be shown whole.
const FINEST_PART: usize = 1000;

/// A number of points. A question is worth one unless it says otherwise.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Points(pub(crate) Rational);

impl Default for Points {
    fn default() -> Points {
        Points(Rational::one())
    }
}

impl Points {
    /// Reads `2`, `1.5`, `1,5` or `1/3`.
    pub(crate) fn read(typed: &str) -> Result<Points> {
        let is_allowed = |value: &Rational| {
            !value.is_negative() && *value.denom() <= FINEST_PART.into() && *value <= whole(MOST_POINTS)
        };
        let value = number::rational(typed.trim()).ok().filter(is_allowed);
        value.map(Points).ok_or_else(|| msg::bad_points(quoted(typed), MOST_POINTS).into())
    }

    /// Whether it is the one point of a question that says nothing.
    pub fn is_usual(&self) -> bool {
        self.0.is_one()
    }

    /// Whether it is shown as a decimal.
    pub(crate) fn is_decimal(&self) -> bool {
        decimal::places_needed(&self.0, usize::from(u8::MAX)).is_some()
    }

    /// The number alone: a decimal if its digits end, and otherwise a fraction.
    pub fn shown(&self) -> Text {
        Text::number(self.0.clone(), Form::Typed(Numerals::Decimals))
    }

    /// The number with its unit, which French leaves in the singular below two.
    pub fn worded(&self) -> Text {
        if self.0 < whole(2) { msg::points_below_two(self.shown()) } else { msg::points_from_two(self.shown()) }
    }
}

impl<'a> Sum<&'a Points> for Points {
    fn sum<I: Iterator<Item = &'a Points>>(all: I) -> Points {
        Points(all.fold(Rational::zero(), |sum, points| sum + &points.0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exercise::load;
    use crate::testing::english;

    fn file(points: &str) -> String {
        format!("[problem]\nmethod = 'huffman'\nsource = '2 1 1'\n[[question]]\nask = 'code'\npoints = {points}")
    }

    #[test]
    fn points_are_read_exactly_and_saved() {
        for (typed, worded) in
            [("1", "1 point"), ("0.1", "0.1 points"), ("'2,5'", "2.5 points"), ("'1/3'", "1/3 points")]
        {
            let exercise = load("", &file(typed)).unwrap();
            assert_eq!(english(&exercise.questions[0].points.worded()), worded);
            assert_eq!(load("", &exercise.to_toml()).unwrap(), exercise);
        }
        let thirds = vec![Points::read("1/3").unwrap(); 3];
        assert!(thirds.iter().sum::<Points>().is_usual());
    }

    #[test]
    fn impossible_points_are_refused_at_their_key() {
        for typed in ["-1", "1001", "'many'", "'log2(3)'", "0.00001", "''"] {
            let text = file(typed);
            let fault = load("", &text).unwrap_err().remove(0);
            assert_eq!(&text[fault.span.unwrap()], "points", "{typed}");
        }
    }
}
