//! Arithmetic decoding: find the slice that holds the number, stretch that slice to [0, 1), and go on.
//!
//! The exact number grows with each symbol, so stretching it every time would be quadratic. Its leading bits are
//! enough to be sure of many symbols, their own leading bits of fewer, and so on down to a few machine words.

use num_bigint::BigUint;
use num_traits::One;

use super::{Interval, Model};
use crate::exact::{Rational, ratio};
use crate::work::checkpoint;

/// The bits of the number that are kept at each level, from the finest.
const PRECISIONS: [u64; 4] = [1 << 18, 1 << 15, 1 << 12, 1 << 9];
/// A longer rest is not reduced.
const REDUCED_BITS: u64 = 2048;

/// A fraction that is not reduced.
#[derive(Clone)]
struct Point {
    above: BigUint,
    below: BigUint,
}

/// Where the number is known to lie.
enum Position {
    At(Point),
    Between(Point, Point),
}

impl Point {
    fn of(number: &Rational) -> Point {
        Point { above: number.numer().magnitude().clone(), below: number.denom().magnitude().clone() }
    }

    /// Where it stands once `interval` is stretched to [0, 1).
    fn rescaled(&self, interval: &Interval) -> Point {
        let above = &self.above * &interval.scale - &interval.low * &self.below;
        Point { above, below: &self.below * &interval.width }
    }

    fn rounded_down(&self, bits: u64) -> Point {
        let dropped = self.below.bits().saturating_sub(bits);
        Point { above: &self.above >> dropped, below: (&self.below >> dropped) + u8::from(dropped > 0) }
    }

    /// It is never rounded past 1.
    fn rounded_up(&self, bits: u64) -> Point {
        let dropped = self.below.bits().saturating_sub(bits);
        let (above, below) = ((&self.above >> dropped) + u8::from(dropped > 0), &self.below >> dropped);
        if above < below { Point { above, below } } else { Point { above: BigUint::one(), below: BigUint::one() } }
    }
}

impl Position {
    fn ends(&self) -> (&Point, &Point) {
        match self {
            Position::At(point) => (point, point),
            Position::Between(under, over) => (under, over),
        }
    }

    fn rounded(&self, bits: u64) -> Position {
        let (under, over) = self.ends();
        Position::Between(under.rounded_down(bits), over.rounded_up(bits))
    }

    /// Where it stands once `interval` is stretched to [0, 1). Bounds keep `bits` bits.
    fn rescaled(&self, interval: &Interval, bits: u64) -> Position {
        match self {
            Position::At(point) => Position::At(point.rescaled(interval)),
            Position::Between(under, over) => {
                Position::Between(under.rescaled(interval), over.rescaled(interval)).rounded(bits)
            }
        }
    }
}

struct Decoder<'a> {
    model: &'a Model,
    length: usize,
    stop: Option<usize>,
    message: Vec<usize>,
}

impl Decoder<'_> {
    fn previous(&self) -> Option<usize> {
        self.message.last().copied()
    }

    fn is_done(&self) -> bool {
        self.message.len() == self.length || (self.stop.is_some() && self.previous() == self.stop)
    }

    /// The symbol whose slice holds a point; the last possible one for a point at 1.
    fn symbol_at(&self, point: &Point) -> usize {
        let row = self.model.row(self.previous());
        let total = &row[row.len() - 1];
        let weight = (&point.above * total / &point.below).min(total - 1u8);
        row.partition_point(|sum| *sum <= weight) - 1
    }

    fn sure_symbol(&self, position: &Position) -> Option<usize> {
        let (under, over) = position.ends();
        Some(self.symbol_at(under)).filter(|&symbol| symbol == self.symbol_at(over))
    }

    /// Reads as many symbols as a position of `bits` bits makes sure of, with the help of `coarser` precisions.
    fn read(&mut self, mut position: Position, bits: u64, coarser: &[u64]) {
        while !self.is_done() {
            checkpoint(self.message.len(), self.length);
            let (start, previous) = (self.message.len(), self.previous());
            if let [next, others @ ..] = coarser {
                self.read(position.rounded(*next), *next, others);
            }
            if self.message.len() == start {
                let Some(symbol) = self.sure_symbol(&position) else { return };
                self.message.push(symbol);
            }
            if !self.is_done() {
                position = position.rescaled(&self.model.interval(previous, &self.message[start..]), bits);
            }
        }
    }
}

impl Model {
    /// The message that a number of [0, 1) names: `length` symbols, or fewer if `stop` ends it.
    pub fn decode(&self, number: &Rational, length: usize, stop: Option<usize>) -> Vec<usize> {
        let mut decoder = Decoder { model: self, length, stop, message: Vec::new() };
        decoder.read(Position::At(Point::of(number)), u64::MAX, &PRECISIONS);
        decoder.message
    }

    /// The rescaled number r that is left once `read` is decoded.
    pub fn rest(&self, number: &Rational, read: &[usize]) -> Rational {
        let Point { above, below } = Point::of(number).rescaled(&self.interval(None, read));
        // Even a try at reducing it would be slow, and a fraction this long is only ever shown in decimals.
        if below.bits() > REDUCED_BITS { Rational::new_raw(above.into(), below.into()) } else { ratio(above, below) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::weights;

    #[test]
    fn messages_that_outrun_every_precision_are_decoded_from_both_ends() {
        let model = Model::new(&weights(&[1, 999_999_999, 3]), &[]).unwrap();
        let mixed = (0..25_000).map(|place: usize| place * place % 7 % 3);
        for tail in [0, 1, 2] {
            let message: Vec<usize> = mixed.clone().chain([tail; 500]).collect();
            let interval = model.interval(None, &message);
            assert!(interval.information() as u64 > PRECISIONS[0]);
            let last_inside = ratio((&interval.low + &interval.width) * 1_000u32 - 1u8, &interval.scale * 1_000u32);
            for number in [model.ends(&interval).0, last_inside] {
                assert!(model.decode(&number, message.len(), None) == message);
            }
        }
    }
}
