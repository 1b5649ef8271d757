//! The rows of a code table: each symbol with its weight and its word, in the algorithm's order.

use compact_str::CompactString;
use num_bigint::BigUint;

use super::Coding;
use super::construction::Listed;
use crate::exact::Rational;
use crate::text::Text;

/// A copy of what a row is made from. A large source is scattered in memory, and is fetched far quicker all at once.
pub(super) struct Row {
    name: CompactString,
    weight: BigUint,
    word: CompactString,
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
        &self.rows.get_or_init(|| self.order.iter().map(copy).collect())[row]
    }

    /// The symbol on a row.
    pub(super) fn name(&self, row: usize) -> Text {
        Text::Symbol(self.row(row).name.clone())
    }

    /// Its weight.
    pub(super) fn weight(&self, row: usize) -> &BigUint {
        &self.row(row).weight
    }

    /// Its probability.
    pub(super) fn probability(&self, row: usize) -> Rational {
        self.blocks.source.share(self.weight(row))
    }

    /// Its word.
    pub fn word(&self, row: usize) -> &str {
        &self.row(row).word
    }
}
