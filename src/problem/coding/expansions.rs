//! The view of a symbol code as digits of numbers of [0, 1).

use num_bigint::BigUint;

use super::construction::Listed;
use super::{Coding, Family};
use crate::exact::{Rational, expansion, power, ratio};
use crate::problem::methods::dyadic::{doubling_lines, written};
use crate::problem::view::{BLANK, Block, Focus};
use crate::text::{Text, Tone, formula, msg};
use crate::theory::shannon::Point;

/// Digits of a period shown in a table.
const LONGEST_PERIOD: usize = 48;

impl Coding {
    /// The point that gives each word, for the two codes that are read off an expansion.
    pub fn point(&self) -> Option<Point> {
        match self.family {
            Family::Shannon => Some(Point::Start),
            Family::Elias => Some(Point::Middle),
            _ => None,
        }
    }

    /// The source in the algorithm's order.
    pub fn listed(&self) -> Listed<'_> {
        Listed { source: &self.blocks.source, order: &self.order }
    }

    /// The word on a row.
    pub fn word(&self, row: usize) -> &str {
        &self.code.words[self.order[row]]
    }

    /// The expansions of the rows for which `known` holds, then the working for the selected one.
    pub(super) fn expansions<'a>(
        &'a self,
        sums: &'a [BigUint],
        focus: Focus,
        known: impl Fn(usize) -> bool + Clone + Sync + 'a,
    ) -> Vec<Block<'a>> {
        let (listed, radix) = (self.listed(), self.code.radix);
        let expanded = move |value: &Rational, kept| written(&expansion::expand(value, radix, LONGEST_PERIOD), kept);
        let digits = if radix == 2 { msg::column_binary() } else { msg::column_in_radix(radix) };
        let mut headers = match self.point() {
            Some(Point::Start) => vec![formula!("x"), formula!("S(x)"), digits, msg::column_kept()],
            Some(Point::Middle) => vec![formula!("x"), formula!("S+p/2"), digits, msg::column_kept()],
            None => vec![formula!("x"), msg::column_word_as_number(), formula!("p(x)"), digits],
        };
        // On screen the kept digits are marked in place; print needs a column for them.
        if focus.selected.is_some() && self.point().is_some() {
            headers.pop();
        }
        let selected = focus.selected.filter(|&row| row < self.order.len() && known(row));
        let table = Block::table(headers, self.order.len(), focus.selected, move |row| {
            let (name, word) = (listed.name(row), if known(row) { self.word(row) } else { "" });
            match self.point().map(|point| point.of(sums, row)) {
                Some(point) if known(row) => {
                    vec![name, (&point).into(), expanded(&point, word.len()), Text::from(word).toned(Tone::Word)]
                }
                Some(point) => vec![name, point.into()],
                None => {
                    let probability = listed.source.probability(self.order[row]);
                    let number = if known(row) {
                        formula!("0{}{}", msg::point(), Text::from(word).toned(Tone::Kept))
                    } else {
                        Text::EMPTY
                    };
                    vec![name, number, (&probability).into(), expanded(&probability, 0)]
                }
            }
        });
        let shown: Vec<usize> = match selected {
            Some(row) => vec![row],
            None if focus.working && focus.selected.is_none() && self.point().is_some() => {
                (0..self.order.len().min(64)).collect()
            }
            None => Vec::new(),
        };
        let working = shown.into_iter().flat_map(|row| {
            let word = self.word(row);
            let lines = match self.point() {
                Some(point) => doubling_lines(
                    &self.blocks.source.symbols[self.order[row]],
                    &point.of(sums, row),
                    radix,
                    word.len(),
                ),
                None => {
                    let start = expansion::evaluate(word, "", radix);
                    let end = &start + ratio(1, power(radix, word.len()));
                    let interval = Text::interval(Text::fraction(start), Text::fraction(end));
                    vec![Block::Line(msg::word_owns(listed.name(row), word, interval))]
                }
            };
            [BLANK].into_iter().chain(lines)
        });
        [table].into_iter().chain(working).collect()
    }
}
