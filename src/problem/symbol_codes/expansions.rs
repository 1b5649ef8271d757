//! The view of a symbol code as digits of numbers of [0, 1).

use num_bigint::BigUint;

use super::Coding;
use super::construction::Listed;
use crate::exact::{Rational, Real, expansion, power, ratio};
use crate::problem::methods::dyadic::{doubling_lines, written};
use crate::problem::view::{BLANK, Block, Focus};
use crate::text::{Form, Text, Tone, formula, msg};
use crate::theory::shannon::Point;

/// Digits of a period shown in a table.
const LONGEST_PERIOD: usize = 48;
/// Rows whose multiplications are printed.
const MOST_WORKED: usize = 64;

impl Coding {
    /// The point that gives each word, for the two codes that are read off an expansion.
    pub fn point(&self) -> Option<Point> {
        self.algorithm.point()
    }

    /// The source in the algorithm's order.
    pub fn listed(&self) -> Listed<'_> {
        Listed { source: &self.blocks.source, order: &self.order }
    }

    /// The word on a row.
    pub fn word(&self, row: usize) -> &str {
        &self.code.words[self.order[row]]
    }

    /// The view of the rows for which `known` holds, then the working for the selected one.
    pub(super) fn expansions<'a>(
        &'a self,
        sums: &'a [BigUint],
        focus: Focus,
        known: impl Fn(usize) -> bool + Clone + Sync + 'a,
    ) -> Vec<Block<'a>> {
        match self.point() {
            Some(point) => self.expanded_points(point, sums, focus, known),
            None => self.intervals(focus, known),
        }
    }

    /// The digits of `value`, with the first `kept` marked.
    fn expanded(&self, value: &Rational, kept: usize) -> Text {
        written(&expansion::expand(value, self.code.radix, LONGEST_PERIOD), kept)
    }

    fn digits_header(&self) -> Text {
        if self.code.radix == 2 { msg::column_binary() } else { msg::column_in_radix(self.code.radix) }
    }

    /// Each word after a point, beside the digits of its probability.
    pub(super) fn expanded_probabilities(&self) -> Block<'_> {
        let headers = vec![formula!("x"), msg::column_word_as_number(), formula!("p(x)"), self.digits_header()];
        Block::table(headers, self.order.len(), None, |row| {
            let probability = self.blocks.source.probability(self.order[row]);
            let number = formula!("0{}{}", msg::point(), Text::from(self.word(row)));
            vec![self.listed().name(row), number, (&probability).into(), self.expanded(&probability, 0)]
        })
    }

    /// Each word as a number and as an interval, and the digits of the probabilities.
    fn intervals<'a>(&'a self, focus: Focus, known: impl Fn(usize) -> bool + Sync + 'a) -> Vec<Block<'a>> {
        let (listed, radix) = (self.listed(), self.code.radix);
        let probability = move |row: usize| listed.source.probability(self.order[row]);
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
            cells.push(listed.name(row));
            if known(row) {
                let word = self.word(row);
                let (rank, parts) =
                    (BigUint::parse_bytes(word.as_bytes(), radix).unwrap_or_default(), power(radix, word.len()));
                let (end, start) = (ratio(&rank + 1u8, parts.clone()), Real::from(ratio(rank, parts)));
                let interval = Text::interval(Text::fraction(start.clone()), Text::fraction(end));
                cells.extend([Text::digits(word).toned(Tone::Word), Text::fraction(start), interval]);
            }
            if is_printed {
                cells.resize(4, Text::EMPTY);
                let probability = probability(row);
                let digits = self.expanded(&probability, 0);
                cells.extend([probability.into(), digits]);
            }
            cells
        };
        let mut blocks = vec![Block::table(headers, self.order.len(), focus.selected, cells)];
        if let Some(row) = focus.selected.filter(|&row| row < self.order.len()) {
            let value = Text::number(probability(row), Form::Brief);
            let digits = [" = ".into(), self.expanded(&probability(row), 0), " ".into(), msg::written_in_radix(radix)];
            let line = [formula!("p({})", listed.name(row)), " ".into(), value].into_iter().chain(digits);
            blocks.extend([BLANK, Block::Line(Text::Join(line.collect()))]);
        }
        blocks
    }

    /// The point that each word is read off, its digits, and the multiplications that give them.
    fn expanded_points<'a>(
        &'a self,
        point: Point,
        sums: &'a [BigUint],
        focus: Focus,
        known: impl Fn(usize) -> bool + Sync + 'a,
    ) -> Vec<Block<'a>> {
        let (listed, rows) = (self.listed(), self.order.len());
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
            let mut cells = vec![listed.name(row), (&value).into()];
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
