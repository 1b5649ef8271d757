//! A tree drawn with characters: from the top down as in the course, or sideways when it is too wide for that.

mod caption;
mod layout;
mod shapes;
mod sideways;
#[cfg(test)]
mod tests;
mod top_down;

use std::borrow::Cow;
use std::ops::Range;

pub use caption::texts;
use layout::Layout;
pub use shapes::shapes;
use sideways::Sideways;
use top_down::TopDown;

use crate::render::line::{self, Line, LineSink};
use crate::text::Style;
use crate::view::tree::Tree;

/// The width of a sideways tree is that of its first lines.
const MEASURED_LINES: usize = 64;

/// A number of columns and lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Size {
    /// The width.
    pub columns: usize,
    /// The height.
    pub lines: usize,
}

/// The room that a tree is drawn in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Frame {
    /// A pane: the tree is spread over it or compacted into it, and centred.
    Pane(Size),
    /// So many columns of a page without end: the tree takes those that it needs, from the left.
    Columns(usize),
}

enum Form {
    TopDown(TopDown),
    Sideways(Sideways),
}

/// A tree fitted to its room, ready to give any of its lines.
pub struct TreePicture<'a> {
    tree: Cow<'a, Tree>,
    lit: Option<usize>,
    style: Style,
    form: Form,
}

/// The size in which a tree is at ease, when it can have `most_columns`. A sideways tree may want more.
pub fn wanted_size(tree: &Tree, style: Style, most_columns: usize) -> Size {
    let picture = TreePicture::new(Cow::Borrowed(tree), None, style, Frame::Columns(most_columns));
    let measured = picture.lines(0..picture.height().min(MEASURED_LINES));
    Size { columns: measured.iter().map(|line| line::width(line)).max().unwrap_or(0), lines: picture.height() }
}

impl<'a> TreePicture<'a> {
    /// Fits a tree to a frame, with the path to the node `lit` marked.
    pub fn new(tree: Cow<'a, Tree>, lit: Option<usize>, style: Style, frame: Frame) -> TreePicture<'a> {
        let form = match Layout::fitting(&tree, style, frame) {
            Some(layout) => Form::TopDown(TopDown::draw(&tree, layout, lit, style, frame)),
            None => Form::Sideways(Sideways::of(&tree)),
        };
        TreePicture { tree, lit, style, form }
    }

    /// The number of lines.
    pub fn height(&self) -> usize {
        match &self.form {
            Form::TopDown(picture) => picture.lines.len(),
            Form::Sideways(outline) => outline.ends.len(),
        }
    }

    /// Some of its lines.
    pub fn lines(&self, range: Range<usize>) -> Vec<Line> {
        let mut lines = Vec::new();
        self.draw(range, &mut |line| lines.push(line.to_vec()));
        lines
    }

    /// The same lines one by one.
    pub fn draw(&self, range: Range<usize>, out: LineSink) {
        match &self.form {
            Form::TopDown(picture) => picture.lines[range].iter().for_each(|line| out(line)),
            Form::Sideways(outline) => outline.draw(&self.tree, range, self.lit, self.style, out),
        }
    }

    /// The last line of the node that is lit.
    pub fn lit_line(&self) -> Option<usize> {
        self.lit.map(|node| match &self.form {
            Form::TopDown(picture) => picture.last_line_of(node),
            Form::Sideways(outline) => outline.row_of(node),
        })
    }

    /// The symbol that is drawn at a place.
    pub fn item_at(&self, column: usize, line: usize) -> Option<usize> {
        let node = match &self.form {
            Form::TopDown(picture) => picture.node_at(column, line),
            Form::Sideways(outline) => outline.ends.get(line).copied(),
        };
        self.tree.item_on(node?)
    }
}
