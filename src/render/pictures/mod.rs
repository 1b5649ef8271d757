//! Pictures drawn with characters, one file each. All have an ASCII form and read without colour.

mod gauge;
mod plot;
mod ruled;
mod strips;
mod tape;
pub mod tree;

pub use gauge::gauge;
pub use plot::plot;
pub use ruled::RuledTable;
pub use strips::strips;
pub use tape::tape;
pub use tree::tree_row;

use super::line::{Line, push};
use crate::text::{Style, Tone, glyphs};

fn draw(line: &mut Line, glyphs: &str, tone: Tone, style: Style) {
    // A free place is a dot; in ASCII the same character would otherwise mean "times".
    if style.ascii { push(line, &glyphs::to_ascii(&glyphs.replace('·', ".")), tone) } else { push(line, glyphs, tone) }
}
