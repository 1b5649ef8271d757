//! Converts an answer from the unit that it was given in to that of the question.

use num_traits::{CheckedDiv, One, Zero};

use crate::check::asked::Asked;
use crate::exact::{Rational, Real};
use crate::input::answer::unit::{BIT, Unit};
use crate::input::number::Number;
use crate::problem::values::{Dimension, Kind};
use crate::text::{Text, formula, msg};

/// How a number in another unit stands for the value that is asked.
#[derive(Clone, Debug)]
pub struct Scale {
    typed: Unit,
    /// The unit of the value; none for a share.
    wanted: Option<Unit>,
    /// What one typed unit is worth.
    factor: Rational,
    /// For a redundancy given as L − H, the entropy: the share is then (L − H)/L.
    entropy: Option<Rational>,
}

impl Scale {
    /// The conversion that a unit calls for, if any.
    pub fn of(typed: Unit, asked: &Asked) -> Option<Scale> {
        let given = |name| asked.solution.value(name)?.fraction().filter(|value| !value.is_zero());
        let share = |factor, entropy| Some(Scale { typed, wanted: None, factor, entropy });
        let wanted = match asked.spec().map_or(Dimension::OfItsKind, |spec| spec.unit) {
            _ if asked.kind == Kind::Bits => BIT,
            Dimension::ShareAbove(base) => return share(typed.bits()?, Some(given(base.name)?)),
            Dimension::ShareOf(whole) => return share(typed.bits()? / given(whole.name)?, None),
            Dimension::Uncoded if asked.solution.setting.symbol_bits.is_some() => BIT,
            Dimension::Uncoded | Dimension::CodeDigits => Unit::Digit(asked.solution.setting.radix),
            Dimension::OfItsKind | Dimension::Ratio => return None,
        };
        (typed != wanted).then_some(())?;
        Some(Scale { typed, wanted: Some(wanted), factor: typed.bits()? / wanted.bits()?, entropy: None })
    }

    /// Whether no logarithm was approximated.
    pub fn is_exact(&self) -> bool {
        let is_binary = |unit| matches!(unit, Some(Unit::Digit(radix)) if radix.is_power_of_two());
        is_binary(Some(self.typed)) && is_binary(self.wanted)
    }

    fn forward(&self, typed: &Rational) -> Rational {
        let scaled = typed * &self.factor;
        let share = self.entropy.as_ref().and_then(|entropy| scaled.checked_div(&(&scaled + entropy)));
        share.unwrap_or(scaled)
    }

    /// A typed number in the unit of the question.
    pub fn convert(&self, typed: &Number) -> Number {
        let value = self.forward(&typed.value);
        let mut number = Number { value, exact: typed.exact && self.is_exact(), ..typed.clone() };
        if let Some(precision) = &mut number.precision {
            precision.unit = self.forward(&(&typed.value + &precision.unit)) - &number.value;
        }
        number
    }

    /// A value of the question in the typed unit, where its digits are judged.
    pub fn back(&self, target: &Real) -> Real {
        let Some(value) = target.approximation() else { return target.clone() };
        let excess =
            self.entropy.as_ref().and_then(|entropy| (entropy * &value).checked_div(&(Rational::one() - &value)));
        (excess.unwrap_or(value) / &self.factor).into()
    }

    /// A number with the unit that it was typed in.
    pub fn shown(&self, number: Text) -> Text {
        match self.typed {
            BIT => formula!("{} bits", number),
            Unit::Nat => formula!("{} nats", number),
            Unit::Digit(256) => msg::in_bytes(number),
            Unit::Digit(radix) => msg::in_digits(number, radix),
        }
    }

    /// What to say when the number would be right without its unit.
    pub fn wrong_unit(&self) -> Text {
        match self.wanted {
            Some(Unit::Digit(radix)) if radix > 2 => msg::unit_is_digit(radix),
            Some(_) => msg::unit_is_bit(),
            None => msg::share_has_no_unit(),
        }
    }
}
