//! Pictures drawn with characters, one file each. All have an ASCII form and read without colour.

mod gauge;
mod halvings;
mod plot;
mod row;
mod ruled;
mod strips;
mod tape;
#[cfg(test)]
mod tests;

pub use gauge::gauge;
pub use halvings::halvings;
pub use plot::plot;
pub use ruled::RuledTable;
pub use strips::strips;
pub use tape::tape;

use super::tree_picture;
use super::tree_picture::Size;
use crate::text::Style;
use crate::view::Block;

/// The size in which a chart shows the shape of its curves.
const CHART: Size = Size { columns: 48, lines: 15 };
/// The columns of a bar whose sixteenths have a name each.
const BAR_COLUMNS: usize = 33;

/// The size in which a block is at ease when it can have `most_columns`, if it is a picture.
pub fn wanted_size(block: &Block, style: Style, most_columns: usize) -> Option<Size> {
    Some(match block {
        Block::Tree(drawn, _) => tree_picture::wanted_size(drawn, style, most_columns),
        Block::Strips(bars) => {
            let columns = BAR_COLUMNS.min(most_columns);
            Size { columns, lines: strips(bars, style, columns).len() }
        }
        Block::Halvings(words, _) => {
            let columns = halvings::wanted_columns(words).min(most_columns);
            Size { columns, lines: halvings(words, None, style, columns).len() }
        }
        // A tape slides in any width. A blank line sets it off from its tree.
        Block::Tape(_) => Size { columns: 0, lines: 3 },
        Block::Plot(_) => Size { columns: CHART.columns.min(most_columns), ..CHART },
        _ => return None,
    })
}
