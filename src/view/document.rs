//! A document: titled sections of blocks, which text, Markdown, LaTeX and HTML each write in their own way.

use super::Block;
use crate::text::Text;

/// A heading and what stands under it, in the numerals of the heading if it has its own.
pub type Section<'a> = (Text, Vec<Block<'a>>);

/// A worked solution or a sheet.
pub struct Document<'a> {
    pub title: Text,
    /// What comes before the first heading.
    pub introduction: Vec<Block<'a>>,
    /// The rest.
    pub sections: Vec<Section<'a>>,
}
