//! Blocks that belong together on paper: a question with its data, or an answer with its working.

use super::Block;
use crate::text::{Text, Tone, msg};

/// Dots to write on, where a format can draw no line.
const DOTS: usize = 24;

/// Blocks that stay on one page if they fit on one.
pub struct Group<'a> {
    /// How they are set.
    pub role: Role,
    /// The blocks, among which may be other groups.
    pub blocks: Vec<Block<'a>>,
}

/// What a group is to its reader.
#[derive(Clone, Debug)]
pub enum Role {
    /// Nothing shows it. It also stays with the heading above it.
    Together,
    /// A question or a choice, indented.
    Item {
        /// What hangs at its left.
        label: Text,
        /// What stands at the right of its first line.
        aside: Option<Text>,
    },
    /// The answer of a key, set off from its question.
    Answer,
}

impl<'a> Group<'a> {
    /// A group, as a block.
    pub fn block(role: Role, blocks: Vec<Block<'a>>) -> Block<'a> {
        Block::Group(Group { role, blocks })
    }

    /// Its blocks, the aside of an item having joined its first line.
    pub fn with_aside_inline(mut self) -> Vec<Block<'a>> {
        if let Role::Item { aside: Some(aside), .. } = self.role {
            let aside = Text::list(["[".into(), aside, "]".into()], "").toned(Tone::Dim);
            match self.blocks.first_mut() {
                Some(Block::Line(first)) => *first = Text::list([first.clone(), aside], " "),
                _ => self.blocks.insert(0, Block::Line(aside)),
            }
        }
        self.blocks
    }
}

/// The labels of [`Block::Fields`], each followed by dots.
pub fn fields_line(labels: &[Text]) -> Text {
    Text::list(labels.iter().map(|label| msg::labelled(label.clone(), ".".repeat(DOTS))), "   ")
}
