//! The values that a parameter may take, and the fixed points at which it is tried.

use std::collections::HashSet;

use itertools::Itertools;
use num_traits::{One, ToPrimitive};

use crate::exact::{self, Rational, ratio, whole};
use crate::input::{Result, number};
use crate::text::{Text, msg};

/// A range of at most this many whole numbers is tried in full.
const SHORT_RANGE: usize = 130;
/// Of a longer one, this many first values are tried.
const FIRST_VALUES: usize = 40;
/// Steps of the slider from one end of an interval to the other.
const NOTCHES: usize = 20;
/// Shares of an interval that make a readable counterexample. Each is also taken from the other end.
const PLAIN_SHARES: [(u32, u32); 8] = [(1, 2), (1, 4), (1, 3), (1, 10), (2, 5), (1, 5), (1, 100), (1, 1000)];
/// A prime number of even steps, whose ends no formula of a course favours.
const EVEN_STEPS: usize = 37;

/// One end of an interval.
#[derive(Clone, Debug)]
pub struct End {
    /// Where it is.
    pub at: Rational,
    /// Whether it belongs to the interval.
    pub is_included: bool,
}

/// The numbers between two ends.
#[derive(Clone, Debug)]
pub struct Interval {
    /// The lower end.
    pub low: End,
    /// The upper end, above the lower one.
    pub high: End,
    /// Whether only whole numbers count.
    pub is_whole: bool,
}

/// The two ends between brackets. A comma that could be a decimal mark gives way to any other separator.
fn ends(inside: &str) -> Option<(&str, &str)> {
    [";", ", ", ","].iter().find_map(|separator| inside.split(separator).collect_tuple())
}

impl Interval {
    /// Reads `(0, 1]`, `]0 ; 1]` or `2..40`.
    pub fn read(text: &str) -> Result<Interval> {
        let dotted = ["..=", "...", "..", "…"].iter().find_map(|dots| text.split_once(dots));
        let interval = match dotted {
            Some((low, high)) => Interval::of_wholes(low, high),
            None => Interval::in_brackets(text),
        };
        Ok(interval
            .filter(|interval| exact::compare(&interval.low.at, &interval.high.at).is_lt())
            .ok_or_else(msg::vary_bad_range)?)
    }

    fn of_wholes(low: &str, high: &str) -> Option<Interval> {
        let end = |text: &str| {
            let at = number::rational(text.trim_matches(['{', '}', '[', ']', ',', ' '])).ok()?;
            at.is_integer().then_some(End { at, is_included: true })
        };
        Some(Interval { low: end(low)?, high: end(high)?, is_whole: true })
    }

    fn in_brackets(text: &str) -> Option<Interval> {
        let (low, high) = ends(text.strip_prefix(['(', '[', ']'])?.strip_suffix([')', ']', '['])?)?;
        Some(Interval {
            low: End { at: number::rational(low.trim()).ok()?, is_included: text.starts_with('[') },
            high: End { at: number::rational(high.trim()).ok()?, is_included: text.ends_with(']') },
            is_whole: false,
        })
    }

    /// Whether the parameter may take a value.
    pub fn contains(&self, value: &Rational) -> bool {
        let is_at = |end: &End| end.is_included && exact::equal(&end.at, value);
        let is_inside = exact::compare(&self.low.at, value).is_lt() && exact::compare(value, &self.high.at).is_lt();
        (is_inside || is_at(&self.low) || is_at(&self.high)) && (value.is_integer() || !self.is_whole)
    }

    /// The interval in the reader's notation.
    pub fn text(&self) -> Text {
        let [low, high] = [&self.low, &self.high].map(|end| Text::fraction(&end.at));
        match (self.low.is_included, self.high.is_included) {
            _ if self.is_whole => Text::Join(vec!["{".into(), low, ", …, ".into(), high, "}".into()]),
            (true, true) => msg::range_closed(low, high),
            (true, false) => msg::range_open_above(low, high),
            (false, true) => msg::range_open_below(low, high),
            (false, false) => msg::range_open(low, high),
        }
    }

    fn width(&self) -> Rational {
        &self.high.at - &self.low.at
    }

    fn at_share(&self, share: Rational) -> Rational {
        &self.low.at + self.width() * share
    }

    /// The values that cut it into `steps` equal parts, from left to right.
    pub fn evenly(&self, steps: usize) -> Vec<Rational> {
        let points = (0..=steps).map(|step| self.at_share(ratio(step, steps)));
        let points = points.map(|point| if self.is_whole { point.round() } else { point });
        points.filter(|point| self.contains(point)).dedup_by(exact::equal).collect()
    }

    /// The same values in an order that spans the range wherever it is cut: the ends, the middle, the quarters.
    pub fn coarse_to_fine(&self, steps: usize) -> Vec<Rational> {
        let points = self.evenly(steps);
        let last = points.len().saturating_sub(1);
        let fineness = |rank: usize| if rank == last { 0 } else { usize::BITS - rank.trailing_zeros() };
        points.into_iter().enumerate().sorted_by_key(|(rank, _)| fineness(*rank)).map(|(_, point)| point).collect()
    }

    /// The trials, in rounds that each have their own allowance of work. The first ones are single values
    /// that span the range, so those are always tried.
    pub fn rounds(&self) -> Vec<Vec<Rational>> {
        let shares: &[_] = if self.is_whole { &[(0, 1), (1, 2), (1, 1)] } else { &[(1, 2), (1, 4), (3, 4)] };
        let across = shares.iter().map(|&(above, below)| self.at_share(ratio(above, below)));
        let across = across.map(|point| vec![if self.is_whole { point.round() } else { point }]);
        let mut seen = HashSet::new();
        let mut rounds = across.chain([self.landmarks(), self.coarse_to_fine(EVEN_STEPS)]).collect_vec();
        for round in &mut rounds {
            round.retain(|point| self.contains(point) && seen.insert(point.to_string()));
        }
        rounds
    }

    /// The values at which an answer is tried, the plainest first.
    pub fn trials(&self) -> Vec<Rational> {
        let points = self.landmarks().into_iter().chain(self.evenly(EVEN_STEPS));
        points.filter(|point| self.contains(point)).unique_by(Rational::to_string).collect()
    }

    /// Values that are plain, or where formulas tend to fail. Some lie outside the range.
    fn landmarks(&self) -> Vec<Rational> {
        let mut points = Vec::new();
        if self.is_whole {
            let is_short = self.width().to_integer().to_usize().is_some_and(|width| width < SHORT_RANGE);
            let count = if is_short { SHORT_RANGE } else { FIRST_VALUES };
            points.extend((0..count).map(|step| &self.low.at + whole(step)));
            // Lengths jump at the powers of two.
            points.extend((1..u32::BITS).flat_map(|power| [-1, 0, 1].map(|gap| whole((1i64 << power) + gap))));
        } else {
            let shares = PLAIN_SHARES.map(|(above, below)| ratio(above, below));
            let mirrored = shares.into_iter().flat_map(|share| [share.clone(), Rational::one() - share]);
            points.extend(mirrored.map(|share| self.at_share(share)));
        }
        points
    }

    /// The next stop of a slider above `value`, or below it. `home` is one of the stops.
    pub fn next_stop(&self, value: &Rational, by: isize, home: Option<Rational>) -> Option<Rational> {
        let mut stops = if self.is_whole { vec![value + whole(by.signum())] } else { self.evenly(NOTCHES) };
        stops.extend(home);
        let stops = stops.into_iter().filter(|stop| self.contains(stop));
        if by > 0 {
            stops.filter(|stop| exact::compare(stop, value).is_gt()).min_by(exact::compare)
        } else {
            stops.filter(|stop| exact::compare(stop, value).is_lt()).max_by(exact::compare)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_short_whole_range_is_tried_in_full_and_a_long_one_at_its_jumps() {
        assert_eq!(Interval::read("2..40").unwrap().trials(), (2..=40).map(whole).collect_vec());
        let long = Interval::read("1..5000").unwrap().trials();
        assert!([1, 1023, 1024, 1025, 5000].iter().all(|&point| long.contains(&whole(point))) && long.len() < 130);
    }

    #[test]
    fn an_open_end_is_never_reached() {
        let interval = Interval::read("(0, 1]").unwrap();
        assert!(!interval.trials().contains(&whole(0)) && interval.trials().contains(&whole(1)));
        assert_eq!(interval.next_stop(&ratio(1, 20), -1, None), None);
        assert_eq!(interval.next_stop(&ratio(19, 20), 1, None), Some(whole(1)));
        assert_eq!(interval.next_stop(&ratio(3, 10), 1, Some(ratio(1, 3))), Some(ratio(1, 3)));
    }
}
