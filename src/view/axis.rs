//! The axes of a chart, and the round numbers that are written along them.

use num_traits::{One, Zero};

use crate::exact::{Rational, Real, decimal, power_of_ten, whole};
use crate::text::{Text, msg};

/// Heights beyond this are drawn at the edge.
const FARTHEST: f64 = 1e15;
/// More decimals than any step has.
const MOST_PLACES: usize = 400;

/// A named range of numbers.
#[derive(Clone, Debug)]
pub struct Axis {
    /// What it measures.
    pub name: Text,
    /// Where it starts.
    pub low: Rational,
    /// Where it ends, above `low`.
    pub high: Rational,
    /// The least distance between two ticks: 1 on an axis that counts.
    pub finest: Rational,
}

/// A number written on an axis.
#[derive(Clone, Debug)]
pub struct Tick {
    /// Its place, from 0 at the start of the axis to 1 at its end.
    pub share: f64,
    /// The number.
    pub label: Text,
}

fn position(value: &Rational) -> f64 {
    Real::from(value).position()
}

/// The steps of 1, 2 or 5 times a power of ten, from below `least` upwards.
fn round_steps(least: f64) -> impl Iterator<Item = Rational> {
    let exponent = least.clamp(1e-300, 1e300).log10().floor() as i64;
    (exponent..).flat_map(|exponent| [1, 2, 5].map(|digit| whole(digit) * power_of_ten(exponent)))
}

/// `value` in decimals, whatever form the problem was typed in.
fn label(value: &Rational, places: usize) -> Text {
    let written = decimal::fixed(&Real::from(value), places).replace('-', "−");
    Text::list(written.split('.'), msg::point())
}

impl Axis {
    /// An axis for any number between two.
    pub fn between(name: Text, low: Rational, high: Rational) -> Axis {
        let high = if high > low { high } else { &low + Rational::one() };
        Axis { name, low, high, finest: Rational::zero() }
    }

    /// An axis for whole numbers.
    pub fn counting(name: Text, first: usize, last: usize) -> Axis {
        Axis { finest: Rational::one(), ..Axis::between(name, whole(first), whole(last)) }
    }

    /// The axis around some values that is cut into at most `most` round steps, or into two.
    pub fn around(name: Text, values: impl Iterator<Item = f64>, most: usize) -> Axis {
        let values = values.filter(|value| value.is_finite()).map(|value| value.clamp(-FARTHEST, FARTHEST));
        let (low, high) = values.fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)));
        let (low, high) = match high - low {
            ..0.0 => (0.0, 1.0),
            // Values that differ only by the noise of floats are one level.
            spread if spread <= high.abs().max(1e-3) * 1e-9 => {
                (low - high.abs().max(1.0) / 2.0, high + high.abs().max(1.0) / 2.0)
            }
            _ => (low, high),
        };
        let most = most.max(2);
        let fitted = |step: Rational| {
            let size = position(&step);
            let (bottom, top) = ((low / size + 1e-9).floor() as i64, (high / size - 1e-9).ceil() as i64);
            let (low, high) = (&step * whole(bottom), &step * whole(top.max(bottom + 1)));
            (top - bottom <= most as i64).then(|| Axis { name: name.clone(), low, high, finest: step })
        };
        let fitting = round_steps((high - low) / most as f64).find_map(fitted);
        fitting.unwrap_or_else(|| Axis::counting(name, 0, 1))
    }

    /// Where a value stands, from 0 at the start to 1 at the end.
    pub fn placer(&self) -> impl Fn(f64) -> f64 + use<> {
        let (low, length) = (position(&self.low), position(&(&self.high - &self.low)));
        move |value| ((value - low) / length).clamp(0.0, 1.0)
    }

    /// The round numbers that cut it into at most `most` steps.
    pub fn ticks(&self, most: usize) -> Vec<Tick> {
        let (length, most) = (&self.high - &self.low, most.max(2));
        let is_wide_enough = |step: &Rational| *step >= self.finest && step * whole(most) >= length;
        let step = round_steps(position(&length) / most as f64).find(is_wide_enough).unwrap_or_else(Rational::one);
        let places = decimal::places_needed(&step, MOST_PLACES).unwrap_or(0);
        let first = (&self.low / &step).ceil() * &step;
        let values = std::iter::successors(Some(first), |value| Some(value + &step));
        let tick =
            |value: Rational| Tick { share: position(&((&value - &self.low) / &length)), label: label(&value, places) };
        values.take_while(|value| *value <= self.high).map(tick).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::ratio;
    use crate::text::Style;

    fn labels(axis: &Axis, most: usize) -> String {
        Style::default().string(&Text::list(axis.ticks(most).into_iter().map(|tick| tick.label), " "))
    }

    #[test]
    fn ticks_are_round_numbers_and_whole_on_an_axis_that_counts() {
        assert_eq!(labels(&Axis::counting(Text::EMPTY, 1, 3), 10), "1 2 3");
        assert_eq!(labels(&Axis::counting(Text::EMPTY, 0, 60), 5), "0 20 40 60");
        assert_eq!(labels(&Axis::between(Text::EMPTY, ratio(-1, 3), ratio(1, 2)), 5), "−0.2 0.0 0.2 0.4");
    }

    #[test]
    fn an_axis_holds_its_values_however_odd() {
        let around = |values: &[f64]| labels(&Axis::around(Text::EMPTY, values.iter().copied(), 4), 4);
        assert_eq!(around(&[0.81, 1.9, f64::NAN]), "0.5 1.0 1.5 2.0");
        assert_eq!(around(&[1.0, 1.0]), "0.5 1.0 1.5");
        assert_eq!(around(&[-0.003, 0.001]), "−0.003 −0.002 −0.001 0.000 0.001");
        assert_eq!(around(&[f64::INFINITY]), "0.0 0.5 1.0");
    }
}
