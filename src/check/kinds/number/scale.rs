//! Converts an answer from the unit that it was given in to that of the question.

use num_traits::{CheckedDiv, One, Zero};

use super::term::Term;
use crate::check::asked::Asked;
use crate::exact::{Rational, Real};
use crate::input::answer::unit::{Amount, BIT, BYTE, Unit};
use crate::input::number::Number;
use crate::problem::values::{Dimension, Kind};
use crate::text::{Text, formula, msg};

/// How a number in another unit stands for the value that is asked.
#[derive(Clone, Debug)]
pub struct Scale {
    typed: Unit,
    /// The unit of the value; none for a share.
    wanted: Option<Unit>,
    /// That unit as the question writes it, if it does.
    declared: Option<String>,
    /// Whether the typed unit measures something else, so that no number is right in it.
    pub is_foreign: bool,
    /// What one typed unit is worth.
    factor: Rational,
    /// For a redundancy given as L − H, the entropy: the share is then (L − H)/L.
    entropy: Option<Rational>,
}

impl Scale {
    /// The conversions that the unit of a term may call for, the likeliest first; none leaves the number as it is.
    pub fn all(term: &Term, asked: &Asked) -> Vec<Option<Scale>> {
        let Some(typed) = term.unit.filter(|_| !term.is_percent()) else { return vec![None] };
        // "Kilo" is 1,024 to some.
        let units = [typed]
            .into_iter()
            .chain((typed.thousands > 0 && !typed.is_binary).then_some(Unit { is_binary: true, ..typed }));
        if asked.unit.is_some() || asked.kind == Kind::Bits || asked.solution.formulas.named(asked.name).is_none() {
            return units.map(|unit| Scale::of(unit, asked)).collect();
        }
        // A formula that declares no unit may be in this one, with or without its prefix.
        let plain = Unit {
            amount: if let Amount::Time(_) = typed.amount { Amount::Time(1000) } else { typed.amount },
            thousands: 0,
            ..typed
        };
        units
            .filter(|unit| !unit.multiple().is_one())
            .map(|unit| Scale::between(unit, plain, None))
            .chain([None])
            .collect()
    }

    fn of(typed: Unit, asked: &Asked) -> Option<Scale> {
        if let Some(declared) = asked.unit {
            return Scale::between(typed, Unit::read(declared).ok()?, Some(declared.into()));
        }
        let given = |name| asked.solution.value(name)?.fraction().filter(|value| !value.is_zero());
        let share =
            |factor, entropy| Some(Scale { typed, wanted: None, declared: None, is_foreign: false, factor, entropy });
        let wanted = match asked.spec().map_or(Dimension::OfItsKind, |spec| spec.unit) {
            _ if asked.kind == Kind::Bits => BIT,
            Dimension::BitsPerSecond => {
                return Scale::between(typed, Unit { per_seconds: Some(1), ..BIT.into() }, Some("bit/s".into()));
            }
            Dimension::ShareAbove(base) => return share(typed.bits()?, Some(given(base.name)?)),
            Dimension::ShareOf(whole) => return share(typed.bits()? / given(whole.name)?, None),
            Dimension::Uncoded if asked.solution.setting.symbol_bits.is_some() => BIT,
            Dimension::Uncoded | Dimension::CodeDigits => Amount::Digit(asked.solution.setting.radix),
            Dimension::OfItsKind | Dimension::Ratio => return None,
        };
        // Where nothing is timed, `b/s` is bits per symbol.
        Scale::between(Unit { per_seconds: None, ..typed }, wanted.into(), None)
    }

    fn between(typed: Unit, wanted: Unit, declared: Option<String>) -> Option<Scale> {
        let worth = typed.worth(wanted);
        let is_foreign = worth.is_none() || typed.per_seconds.is_some() && wanted.per_seconds.is_none();
        let factor = worth.filter(|_| !is_foreign).unwrap_or_else(Rational::one);
        (is_foreign || !factor.is_one()).then_some(Scale {
            typed,
            wanted: Some(wanted),
            declared,
            is_foreign,
            factor,
            entropy: None,
        })
    }

    /// Whether no logarithm was approximated.
    pub fn is_exact(&self) -> bool {
        let is_binary = |unit: Unit| matches!(unit.amount, Amount::Digit(radix) if radix.is_power_of_two());
        self.wanted.is_some_and(|wanted| is_binary(self.typed) && is_binary(wanted) || self.typed.bits().is_none())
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
    pub fn shown(&self, number: Text, as_typed: &str) -> Text {
        match self.typed.amount {
            _ if self.typed != self.typed.amount.into() => formula!("{} {}", number, as_typed),
            Amount::Time(_) => formula!("{} {}", number, as_typed),
            BIT => formula!("{} bits", number),
            Amount::Nat => formula!("{} nats", number),
            BYTE => msg::in_bytes(number),
            Amount::Digit(radix) => msg::in_digits(number, radix),
        }
    }

    /// What to say when the number would be right without its unit.
    pub fn wrong_unit(&self) -> Text {
        match (&self.declared, self.wanted.map(|unit| unit.amount)) {
            (Some(declared), _) => msg::unit_is(declared),
            (_, Some(Amount::Digit(radix))) if radix > 2 => msg::unit_is_digit(radix),
            (_, Some(_)) => msg::unit_is_bit(),
            (_, None) => msg::share_has_no_unit(),
        }
    }
}
