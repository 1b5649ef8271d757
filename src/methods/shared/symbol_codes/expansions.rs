//! The view of a symbol code as digits of numbers of [0, 1).

use num_bigint::BigUint;
use num_traits::One;

use super::Coding;
use crate::exact::{Rational, Real, expansion, power, ratio};
use crate::methods::shared::expansions::{doubling_lines, written};
use crate::text::{Form, Text, Tone, formula, msg};
use crate::theory::shannon::Point;
use crate::view::{BLANK, Block, Focus};

/// Digits of a period shown in a table.
const LONGEST_PERIOD: usize = 48;
/// Rows whose multiplications are printed.
const MOST_WORKED: usize = 64;

/// The numbers whose digits start with `word` run from the first of these to the second.
fn ends_of_interval(word: &str, radix: u32) -> (Rational, Rational) {
    let long_rank = |_| BigUint::parse_bytes(word.as_bytes(), radix).unwrap_or_default();
    let (rank, parts) =
        (u64::from_str_radix(word, radix).map_or_else(long_rank, BigUint::from), power(radix, word.len()));
    (ratio(rank.clone(), parts.clone()), ratio(rank + 1u8, parts))
}

impl Coding {
    /// The point that gives each word, for the two codes that are read off an expansion.
    pub fn point(&self) -> Option<Point> {
        self.algorithm.point()
    }

    /// The digits of `value`, with the first `kept` marked.
    fn expanded(&self, value: &Rational, kept: usize) -> Text {
        // A lone symbol is certain, and 1 has no digits after its point.
        if value.is_one() {
            return "1".into();
        }
        written(&expansion::expand(value, self.code.radix, LONGEST_PERIOD), kept)
    }

    fn digits_header(&self) -> Text {
        if self.code.radix == 2 { msg::column_binary() } else { msg::column_in_radix(self.code.radix) }
    }

    /// Each word after a point, beside the digits of its probability.
    pub(super) fn expanded_probabilities(&self) -> Block<'_> {
        let headers = vec![formula!("x"), msg::column_word_as_number(), formula!("p(x)"), self.digits_header()];
        Block::table(headers, self.order.len(), None, |row| {
            let probability = self.probability(row);
            let number = formula!("0{}{}", msg::point(), Text::from(self.word(row)));
            let digits = self.expanded(&probability, 0);
            vec![self.name(row), number, probability.into(), digits]
        })
    }

    /// Each word as a number and as an interval, and the digits of the probabilities.
    pub(super) fn intervals<'a>(&'a self, focus: Focus, known: impl Fn(usize) -> bool + Sync + 'a) -> Vec<Block<'a>> {
        let radix = self.code.radix;
        let mut headers =
            vec![formula!("x"), msg::column_word(), msg::column_word_as_number(), msg::column_its_interval()];
        // On screen the digits of one probability stand under the table; print needs columns for them all.
        let is_printed = focus.selected.is_none();
        if is_printed {
            headers.extend([formula!("p(x)"), self.digits_header()]);
        }
        let columns = headers.len();
        let cells = move |row: usize| {
            let mut cells = Vec::with_capacity(columns);
            cells.push(self.name(row));
            if known(row) {
                let word = self.word(row);
                let (start, end) = ends_of_interval(word, radix);
                let start = Real::from(start);
                let interval = Text::interval(Text::fraction(start.clone()), Text::fraction(end));
                cells.extend([Text::digits(word).toned(Tone::Word), Text::fraction(start), interval]);
            }
            if is_printed {
                cells.resize(4, Text::EMPTY);
                let probability = self.probability(row);
                let digits = self.expanded(&probability, 0);
                cells.extend([probability.into(), digits]);
            }
            cells
        };
        let mut blocks = vec![Block::table(headers, self.order.len(), focus.selected, cells)];
        if let Some(row) = focus.selected.filter(|&row| row < self.order.len()) {
            let value = Text::number(self.probability(row), Form::Brief);
            let digits =
                [" = ".into(), self.expanded(&self.probability(row), 0), " ".into(), msg::written_in_radix(radix)];
            let line = [formula!("p({})", self.name(row)), " ".into(), value].into_iter().chain(digits);
            blocks.extend([BLANK, Block::Line(Text::Join(line.collect()))]);
        }
        blocks
    }

    /// The point that each word is read off, its digits, and the multiplications that give them.
    pub(super) fn expanded_points<'a>(
        &'a self,
        point: Point,
        sums: &'a [BigUint],
        focus: Focus,
        known: impl Fn(usize) -> bool + Sync + 'a,
    ) -> Vec<Block<'a>> {
        let rows = self.order.len();
        let name = if point == Point::Start { formula!("S(x)") } else { formula!("S+p/2") };
        let mut headers = vec![formula!("x"), name, self.digits_header()];
        // On screen the kept digits are marked in place; print needs a column for them.
        headers.extend(focus.selected.is_none().then(msg::column_kept));
        let worked: Vec<usize> = match focus.selected {
            Some(row) if row < rows && known(row) => vec![row],
            None if focus.working => (0..rows.min(MOST_WORKED)).collect(),
            _ => Vec::new(),
        };
        let table = Block::table(headers, rows, focus.selected, move |row| {
            let (value, word) = (point.of(sums, row), self.word(row));
            let mut cells = vec![self.name(row), (&value).into()];
            if known(row) {
                cells.extend([self.expanded(&value, word.len()), Text::digits(word).toned(Tone::Word)]);
            }
            cells
        });
        let working = worked.into_iter().flat_map(|row| {
            let symbol = &self.blocks.source.symbols[self.order[row]];
            [BLANK].into_iter().chain(doubling_lines(
                symbol,
                &point.of(sums, row),
                self.code.radix,
                self.word(row).len(),
            ))
        });
        [table].into_iter().chain(working).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formulas::Solve;
    use crate::testing::{english, problem};

    const VIEW: usize = 2;

    #[test]
    fn a_probability_of_one_is_one_in_any_radix() {
        for radix in ["2", "3"] {
            let solution = problem("huffman", &[("source", "a=1 b=0"), ("radix", radix)]).solve().unwrap();
            let (working, focus) = (&solution.working, solution.finished());
            for blocks in [working.blocks(VIEW, focus), working.blocks_for_scripts(VIEW, focus)] {
                let [Block::Table(table)] = &blocks[..] else { panic!("the view is not one table") };
                assert_eq!(table.full_row(0).last().map(english), Some("1".into()));
            }
        }
    }

    #[test]
    fn a_word_longer_than_a_machine_word_has_its_interval() {
        assert_eq!(ends_of_interval("011", 2), (ratio(3, 8), ratio(1, 2)));
        let parts = power(2u8, 70);
        assert_eq!(ends_of_interval(&"1".repeat(70), 2), (ratio(&parts - 1u8, parts), Rational::one()));
    }
}
