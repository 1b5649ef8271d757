//! The rows of a code table: each symbol with its weight and its word, in the algorithm's order.

use std::sync::OnceLock;

use compact_str::CompactString;
use num_bigint::BigUint;

use super::Coding;
use super::construction::Listed;
use crate::exact::Rational;
use crate::problem::view::halvings::NamedWord;
use crate::text::Text;

/// Rows that are copied at a time.
const PAGE: usize = 1024;

struct Row {
    name: CompactString,
    weight: BigUint,
    word: CompactString,
}

/// A copy of the rows, made page by page as they are read.
///
/// In the algorithm's order a large source is scattered in memory, and each view would wait for it again.
pub(super) struct Rows(Vec<OnceLock<Vec<Row>>>);

impl Rows {
    pub(super) fn unread(count: usize) -> Rows {
        Rows((0..count.div_ceil(PAGE)).map(|_| OnceLock::new()).collect())
    }
}

impl Coding {
    /// The source in the algorithm's order.
    pub fn listed(&self) -> Listed<'_> {
        Listed { source: &self.blocks.source, order: &self.order }
    }

    fn row(&self, row: usize) -> &Row {
        let source = &self.blocks.source;
        let copy = |&symbol: &usize| Row {
            name: source.symbols[symbol].as_str().into(),
            weight: source.weights[symbol].clone(),
            word: self.code.words[symbol].as_str().into(),
        };
        let page = row / PAGE;
        let copy_page = || self.order[page * PAGE..].iter().take(PAGE).map(copy).collect();
        &self.rows.0[page].get_or_init(copy_page)[row % PAGE]
    }

    /// The symbol on a row.
    pub fn name(&self, row: usize) -> Text {
        Text::Symbol(self.row(row).name.clone())
    }

    /// That symbol with its word.
    pub(super) fn named_word(&self, row: usize) -> NamedWord<'_> {
        let Row { name, word, .. } = self.row(row);
        NamedWord { symbol: self.order[row], name, word }
    }

    /// Its weight.
    pub(super) fn weight(&self, row: usize) -> &BigUint {
        &self.row(row).weight
    }

    /// Its probability.
    pub fn probability(&self, row: usize) -> Rational {
        self.blocks.source.share(self.weight(row))
    }

    /// Its word.
    pub fn word(&self, row: usize) -> &str {
        &self.row(row).word
    }
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::*;
    use crate::exact::ratio;
    use crate::problem::values::Value;
    use crate::problem::view::Block;
    use crate::testing::{english, problem};

    #[test]
    fn every_page_holds_its_own_symbols() {
        let count = 2 * PAGE + 3;
        let solution = problem("huffman", &[("source", &(1..=count).join("\n"))]).solve().unwrap();
        let Some(Block::Table(table)) = solution.blocks(0, solution.finished()).into_iter().next() else { panic!() };
        let words = solution.value("code").map(Value::items).unwrap();
        for weight in 1..=count {
            let cells = table.full_row(count - weight);
            assert_eq!(english(&cells[0]), format!("x{weight}"));
            assert_eq!(english(&cells[1]), ratio(weight, count * (count + 1) / 2).to_string());
            assert_eq!(Some(english(&cells[4]).as_str()), words[weight - 1].string());
        }
    }
}
