//! Arithmetic coding: a whole message as one interval of [0, 1).
//!
//! Each symbol narrows the interval to its own slice, so the final width is the probability of the
//! message, and any number inside names it.

mod decoder;

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::source::cumulative;
use crate::exact::{Rational, cancel_over_power, ceil_log, lcm, ratio_over_power, word};
use crate::limits::Limit;
use crate::work::checkpoint;

/// The interval of a shorter message is not worth simplifying.
const SIMPLIFIED_FROM: usize = 64;

/// `[low, low + width) / scale`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Interval {
    /// Where it starts.
    pub low: BigUint,
    /// How wide it is.
    pub width: BigUint,
    /// What both are divided by.
    pub scale: BigUint,
}

/// The slices of the first symbol and, for a source with memory, of the symbol after each other.
#[derive(Clone, Debug)]
pub struct Model {
    /// Cumulative weights: for the start, then after each symbol.
    rows: Vec<Vec<BigUint>>,
    /// A multiple of every total, and of 2.
    base: BigUint,
}

impl Interval {
    /// The part of this interval that `inner` is of [0, 1).
    fn narrowed(&self, inner: &Interval) -> Interval {
        Interval {
            low: &self.low * &inner.scale + &self.width * &inner.low,
            width: &self.width * &inner.width,
            scale: &self.scale * &inner.scale,
        }
    }

    /// ⌈−log₂ width⌉.
    pub fn information(&self) -> usize {
        ceil_log(2, &self.scale, &self.width)
    }

    /// The first `length` bits of the middle.
    pub fn middle_bits(&self, length: usize) -> String {
        word(&(((&self.low * 2u8 + &self.width) << length) / (&self.scale * 2u8)), 2, length)
    }

    /// The first of the shortest words whose dyadic interval fits inside.
    pub fn shortest(&self) -> String {
        let first_from_low = |length: usize| (&self.low << length).div_ceil(&self.scale);
        let length = self.information().max(1);
        let first = first_from_low(length);
        if (&first + 1u8) * &self.scale <= (&self.low + &self.width) << length {
            word(&first, 2, length)
        } else {
            word(&first_from_low(length + 1), 2, length + 1)
        }
    }
}

impl Model {
    /// The model with these weights for the first symbol, and one row of `transitions` per symbol or none.
    pub fn new(first: &[BigUint], transitions: &[Vec<BigUint>]) -> Result<Model, Limit> {
        let rows: Vec<_> = [first].into_iter().chain(transitions.iter().map(Vec::as_slice)).map(cumulative).collect();
        let mut base = BigUint::from(2u8);
        for row in &rows {
            base = lcm(&base, &row[row.len() - 1]);
            Limit::Denominator.check(base.bits() - 1)?;
        }
        Ok(Model { rows, base })
    }

    /// Whether the slices depend on the symbol before.
    pub fn has_memory(&self) -> bool {
        self.rows.len() > 1
    }

    fn row(&self, previous: Option<usize>) -> &[BigUint] {
        previous.and_then(|symbol| self.rows.get(symbol + 1)).unwrap_or(&self.rows[0])
    }

    /// The longest message whose interval stays within the limit on precision.
    pub fn longest(&self) -> usize {
        let bits = self.rows.iter().map(|row| row[row.len() - 1].bits()).max().unwrap_or(1);
        Limit::IntervalBits.max() / bits as usize
    }

    /// The slice of [0, 1) that `symbol` has after `previous`.
    pub fn slice(&self, previous: Option<usize>, symbol: usize) -> Interval {
        let row = self.row(previous);
        Interval { low: row[symbol].clone(), width: &row[symbol + 1] - &row[symbol], scale: row[row.len() - 1].clone() }
    }

    /// The interval of a message that follows `previous`. Halving keeps the factors of each product alike in size.
    pub fn interval(&self, previous: Option<usize>, message: &[usize]) -> Interval {
        match message {
            [] => Interval { low: BigUint::zero(), width: BigUint::one(), scale: BigUint::one() },
            [symbol] => self.slice(previous, *symbol),
            _ => {
                checkpoint(0, 1);
                let (head, tail) = message.split_at(message.len() / 2);
                let mut interval = self.interval(previous, head).narrowed(&self.interval(head.last().copied(), tail));
                // Small common factors are cheap to remove here; left to pile up, they would take long divisions.
                if message.len() >= SIMPLIFIED_FROM {
                    cancel_over_power(&mut [&mut interval.low, &mut interval.width, &mut interval.scale], &self.base);
                }
                interval
            }
        }
    }

    /// A reduced fraction over the scale of one of this model's intervals, or twice that.
    pub fn fraction(&self, numerator: BigUint, scale: BigUint) -> Rational {
        ratio_over_power(numerator, scale, &self.base)
    }

    /// The start and the end of one of this model's intervals.
    pub fn ends(&self, interval: &Interval) -> (Rational, Rational) {
        let end = |numerator| self.fraction(numerator, interval.scale.clone());
        (end(interval.low.clone()), end(&interval.low + &interval.width))
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::exact::expansion::evaluate;
    use crate::exact::{power, ratio};
    use crate::testing::{seeded, weights};

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn arithmetic_coding_round_trips(rows in vec(vec(1..30u32, 3), 4), memory: bool, message in vec(0..3usize, 1..900)) {
            let rows: Vec<Vec<BigUint>> = rows.iter().map(|row| weights(row)).collect();
            let model = Model::new(&rows[0], if memory { &rows[1..] } else { &[] }).unwrap();
            let interval = model.interval(None, &message);
            let (low, high) = model.ends(&interval);
            for word in [interval.middle_bits(interval.information() + 1), interval.shortest()] {
                let start = evaluate(&word, "", 2);
                prop_assert!(&start + ratio(1, power(2u8, word.len())) <= high);
                prop_assert_eq!(&model.decode(&start, message.len(), None), &message);
            }
            prop_assert_eq!(&model.decode(&low, message.len(), None), &message);
            let stopped = message.split_inclusive(|&symbol| symbol == 2).next().unwrap();
            prop_assert_eq!(model.decode(&low, message.len(), Some(2)), stopped);
        }

        #[test]
        fn a_long_interval_is_the_one_found_symbol_by_symbol(counts in vec(1..30u32, 3), message in vec(0..3usize, 60..300)) {
            let model = Model::new(&weights(&counts), &[]).unwrap();
            let narrow = |interval: Interval, &symbol: &usize| interval.narrowed(&model.slice(None, symbol));
            let plain = message.iter().fold(model.interval(None, &[]), narrow);
            let end = |above: BigUint| ratio(above, plain.scale.clone()).to_string();
            let (low, high) = model.ends(&model.interval(None, &message));
            prop_assert_eq!(low.to_string(), end(plain.low.clone()));
            prop_assert_eq!(high.to_string(), end(&plain.low + &plain.width));
        }

        #[test]
        fn the_shortest_word_is_the_first_that_fits(counts in vec(1..9u32, 3), message in vec(0..3usize, 1..3)) {
            let model = Model::new(&weights(&counts), &[]).unwrap();
            let interval = model.interval(None, &message);
            let (low, high) = model.ends(&interval);
            let mut words = (1..12).flat_map(|length| (0..1u32 << length).map(move |value| (value, length)));
            let (value, length) = words.find(|&(value, length)| low <= ratio(value, 1 << length) && ratio(value + 1, 1 << length) <= high).unwrap();
            prop_assert_eq!(interval.shortest(), format!("{value:0length$b}"));
        }
    }
}
