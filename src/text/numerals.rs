//! Whether an exact number is shown as a decimal, a fraction or a count. The value is the same in all.

use num_traits::ToPrimitive;

use super::{Text, msg};
use crate::exact::Rational;

/// The way the numbers of a problem were typed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Numerals {
    /// Nothing is known, or the output is for scripts: each number takes its own form.
    #[default]
    Plain,
    /// `0.43`.
    Decimals,
    /// `1/2`, `1/8`: in lowest terms.
    Fractions,
    /// `27/64`, `4/64`: all over this denominator.
    Over(u64),
    /// Counts with this total.
    Counts(u64),
}

impl Numerals {
    /// The numerator and the denominator of `value` over the common denominator, if it can be put over it.
    pub(super) fn over_common(self, value: &Rational) -> Option<(i128, u64)> {
        let (Numerals::Over(common) | Numerals::Counts(common)) = self else { return None };

        let (numerator, denominator) = (value.numer().to_i64()?, value.denom().to_u64()?);
        (common % denominator == 0).then(|| (i128::from(numerator) * i128::from(common / denominator), common))
    }
}

/// The reader's choice, which one key goes round.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Numbers {
    /// As the problem was typed.
    #[default]
    AsTyped,
    /// Fractions in lowest terms.
    Fractions,
    /// Decimals, wherever they are exact.
    Decimals,
}

impl Numbers {
    /// The choice after this one.
    pub fn next(self) -> Numbers {
        match self {
            Numbers::AsTyped => Numbers::Fractions,
            Numbers::Fractions => Numbers::Decimals,
            Numbers::Decimals => Numbers::AsTyped,
        }
    }

    /// A sentence that says what it does.
    pub fn label(self) -> Text {
        match self {
            Numbers::AsTyped => msg::numbers_as_typed(),
            Numbers::Fractions => msg::numbers_as_fractions(),
            Numbers::Decimals => msg::numbers_as_decimals(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::ratio;
    use crate::text::{Form, Style};

    fn shown(typed: Numerals, form: Form, numerator: u32, denominator: u32) -> String {
        Style::default().with_typed(typed).string(&Text::number(ratio(numerator, denominator), form))
    }

    #[test]
    fn numbers_keep_the_form_typed() {
        assert_eq!(shown(Numerals::Decimals, Form::Exact, 43, 100), "0.43");
        assert_eq!(shown(Numerals::Decimals, Form::Full, 57, 25), "= 2.28");
        assert_eq!(shown(Numerals::Over(64), Form::Natural, 1, 16), "4/64");
        assert_eq!(shown(Numerals::Over(64), Form::Full, 5, 2), "= 160/64 = 2.5");
        assert_eq!(shown(Numerals::Fractions, Form::Weight, 27, 64), "27/64");
        assert_eq!(shown(Numerals::Counts(20), Form::Exact, 1, 4), "5/20");
        assert_eq!(shown(Numerals::Counts(20), Form::Weight, 1, 1), "20");
    }

    #[test]
    fn a_number_that_does_not_fit_the_form_stays_exact() {
        assert_eq!(shown(Numerals::Decimals, Form::Exact, 1, 3), "1/3");
        assert_eq!(shown(Numerals::Decimals, Form::Full, 1, 3), "= 1/3 ≈ 0.3333");
        assert_eq!(shown(Numerals::Over(64), Form::Exact, 1, 128), "1/128");
        assert_eq!(shown(Numerals::Over(64), Form::Exact, 1, 1), "1");
    }

    #[test]
    fn the_key_switches_everything_but_what_is_always_a_fraction() {
        let both = Text::list([Text::from(ratio(1, 4)), Text::fraction(ratio(1, 4))], " ");
        let mut style = Style::default().with_typed(Numerals::Over(8));
        for expected in ["2/8 1/4", "1/4 1/4", "0.25 1/4", "2/8 1/4"] {
            assert_eq!(style.string(&both), expected);
            style.numbers = style.numbers.next();
        }
    }
}
